//! `.cabal` files.

use super::Component;
use super::conditions::{Flags, holds};
use hashbrown::HashMap;
use strictly_base::deep;

/// Common stanzas may import each other, and the lines that this leads to are bounded.
const MOST_LINES: usize = 1_000_000;

#[derive(Clone, Copy)]
struct Line<'a> {
    indent: usize,
    text: &'a str,
}

/// Each line that no other holds, with the lines that are indented under it.
fn entries<'a>(mut lines: &'a [Line<'a>]) -> impl Iterator<Item = (&'a str, &'a [Line<'a>])> {
    std::iter::from_fn(move || {
        let (first, rest) = lines.split_first()?;
        let inner;
        (inner, lines) = rest.split_at(rest.iter().take_while(|line| line.indent > first.indent).count());
        Some((first.text, inner))
    })
}

/// The field's name in lower case and its words, unless the entry is a section.
fn field(head: &str, inner: &[Line]) -> Option<(String, Vec<String>)> {
    let (name, value) = head.split_once(':').filter(|(name, _)| !name.trim().contains([' ', '(']))?;
    let mut words = Vec::new();
    for text in [value].into_iter().chain(inner.iter().map(|line| line.text)) {
        for (place, part) in text.split('"').enumerate() {
            let is_separator = |letter: char| place % 2 == 0 && (letter == ',' || letter.is_whitespace());
            words.extend(part.split(is_separator).filter(|word| !word.is_empty()).map(String::from));
        }
    }
    Some((name.trim().to_lowercase(), words))
}

/// A section's keyword in lower case, and what follows it.
fn section(head: &str) -> (String, &str) {
    let head = head.split(" --").next().unwrap_or(head).trim_matches(['{', '}', ' ']);
    let (keyword, rest) =
        head.split_at(head.find(|letter: char| !letter.is_alphabetic() && letter != '-').unwrap_or(head.len()));
    (keyword.to_lowercase(), rest.trim())
}

struct Reader<'a> {
    flags: Flags,
    common: HashMap<String, &'a [Line<'a>]>,
    lines_read: usize,
}

pub fn components(text: &str) -> Result<Vec<Component>, String> {
    let lines = text.lines().map(|line| Line { indent: line.len() - line.trim_start().len(), text: line.trim() });
    let lines: Vec<Line> =
        lines.filter(|line| !matches!(line.text, "" | "{" | "}") && !line.text.starts_with("--")).collect();
    let sections =
        || entries(&lines).filter(|&(head, _)| field(head, &[]).is_none()).map(|(head, inner)| (section(head), inner));
    let mut reader = Reader { flags: Flags::new(), common: HashMap::new(), lines_read: 0 };
    for ((_, name), inner) in sections().filter(|((keyword, _), _)| keyword == "flag") {
        let default = entries(inner).filter_map(|(head, inner)| field(head, inner)).find(|(name, _)| name == "default");
        reader.flags.insert(
            name.to_lowercase(),
            default.is_none_or(|(_, words)| words.iter().any(|word| word.eq_ignore_ascii_case("true"))),
        );
    }
    let mut found = Vec::new();
    for ((keyword, name), inner) in sections() {
        match &*keyword {
            "common" => _ = reader.common.insert(name.to_owned(), inner),
            "library" | "executable" | "test-suite" | "benchmark" | "foreign-library" => {
                let mut component = Component { is_library: keyword == "library", ..Component::default() };
                reader.fill(&mut component, inner)?;
                found.push(component);
            }
            _ => {}
        }
    }
    Ok(found)
}

impl<'a> Reader<'a> {
    fn fill(&mut self, component: &mut Component, lines: &'a [Line<'a>]) -> Result<(), String> {
        self.lines_read += 100 + lines.len();
        if self.lines_read > MOST_LINES {
            return Err("its stanzas import each other without end".into());
        }
        let mut is_decided = true;
        for (head, inner) in entries(lines) {
            let bodies = match (field(head, inner), section(head)) {
                (Some((name, words)), _) if name == "import" => {
                    words.iter().filter_map(|word| self.common.get(word).copied()).collect()
                }
                (Some((name, words)), _) => {
                    component.set(&name, words.into_iter());
                    continue;
                }
                (None, (keyword, condition)) => {
                    is_decided &= keyword != "if";
                    let is_taken = !is_decided && (keyword == "else" || holds(condition, &self.flags)?);
                    is_decided |= is_taken;
                    Vec::from_iter(is_taken.then_some(inner))
                }
            };
            bodies.into_iter().try_for_each(|body| deep(|| self.fill(component, body)))?;
        }
        Ok(())
    }
}
