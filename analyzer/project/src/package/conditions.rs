//! The conditions and common stanzas of a description, for one GHC on 64-bit Linux.

use super::entries::{DEEPEST, Entry, Fault, separates_names};
use super::ranges::{contains, formula};
use hashbrown::HashMap;
use strictly_base::{Version, clipped, grouped};

/// Common stanzas may import each other, and the text that this leads to is bounded.
const MOST_BYTES: usize = 16 << 20;

/// By their names in lower case.
pub type Flags = HashMap<String, bool>;

/// Reads `NAME`, `+NAME` or `-NAME`.
pub fn assignment(word: &str) -> (String, bool) {
    (word.trim_start_matches(['+', '-']).to_lowercase(), !word.starts_with('-'))
}

#[derive(Default)]
pub struct Chooser<'a> {
    pub ghc: Option<Version>,
    pub flags: Flags,
    /// None in a project file, where `import` names another file.
    pub common: Option<HashMap<&'a str, &'a [Entry]>>,
    /// The first condition that the guess at GHC's version has decided.
    pub guess: Option<String>,
    pub bytes: usize,
}

impl<'a> Chooser<'a> {
    /// Adds the entries that hold to `chosen`. As in Cabal, those under a condition come last, wherever they stand.
    pub fn choose(&mut self, entries: &'a [Entry], depth: usize, chosen: &mut Vec<&'a Entry>) -> Result<(), Fault> {
        let mut taken = Vec::new();
        self.sort(entries, depth, chosen, &mut taken)?;
        taken.into_iter().try_for_each(|branch| self.choose(branch, depth + 1, chosen))
    }

    /// Parts the entries, with those of the stanzas that they import, into plain ones and the branches that are taken.
    fn sort(
        &mut self,
        entries: &'a [Entry],
        depth: usize,
        chosen: &mut Vec<&'a Entry>,
        taken: &mut Vec<&'a [Entry]>,
    ) -> Result<(), Fault> {
        // Whether a branch of the `if` before has been taken.
        let mut is_decided = None;
        for entry in entries {
            self.bytes += 16 + entry.text.len();
            if self.bytes > MOST_BYTES {
                return Err(
                    entry.fault(format!("past the limit of {} bytes with stanzas written out", grouped(MOST_BYTES)))
                );
            }
            if depth > DEEPEST {
                return Err(
                    entry.fault(format!("past the nesting limit of {DEEPEST} levels, as in a cycle of imports"))
                );
            }
            let before = is_decided.take();
            match (&*entry.name, &entry.body, &self.common) {
                ("import", None, Some(common)) => {
                    let absent = |name| entry.fault(format!("no common stanza `{}` comes before", clipped(name, 40)));
                    let names = entry.text.split(separates_names).filter(|name| !name.is_empty());
                    let stanzas: Vec<_> = names
                        .map(|name| common.get(name).copied().ok_or_else(|| absent(name)))
                        .collect::<Result<_, _>>()?;
                    stanzas.into_iter().try_for_each(|stanza| self.sort(stanza, depth + 1, chosen, taken))?;
                }
                (keyword @ ("if" | "elif" | "else"), Some(body), _) => {
                    // Cabal passes a branch that has no `if`.
                    let before = keyword != "if" && before.unwrap_or(true);
                    let is_taken = !before && (keyword == "else" && entry.text.is_empty() || self.holds(entry)?);
                    is_decided = (keyword != "else").then_some(before || is_taken);
                    taken.extend(is_taken.then_some(&body[..]));
                }
                _ => chosen.push(entry),
            }
        }
        Ok(())
    }

    fn holds(&mut self, entry: &Entry) -> Result<bool, Fault> {
        let plain = entry.text.split_whitespace().collect::<String>().to_lowercase();
        let under = |ghc: &Version| formula(&plain, &|text| test(text, &self.flags, ghc), 0);
        let written = clipped(&entry.text, 60);
        let holds = under(&self.ghc.clone().unwrap_or_else(Version::guessed_ghc));
        if self.ghc.is_none() && self.guess.is_none() && Version::series().any(|ghc| under(&ghc) != holds) {
            self.guess = Some(format!("the package's condition `{written}`"));
        }
        holds.ok_or_else(|| {
            entry.fault(format!("`{written}` is not a condition on the system, the compiler or a declared flag"))
        })
    }
}

fn test(text: &str, flags: &Flags, ghc: &Version) -> Option<bool> {
    match text.strip_suffix(')').and_then(|call| call.split_once('(')) {
        Some(("flag", name)) => flags.get(name).copied(),
        Some(("os", name)) => Some(name == "linux"),
        Some(("arch", name)) => Some(["x86_64", "amd64"].contains(&name)),
        Some(("impl", compiler)) => match compiler.strip_prefix("ghc") {
            Some(range) if !range.starts_with(char::is_alphabetic) => contains(range, ghc),
            _ => Some(false),
        },
        _ => text.parse().ok(),
    }
}
