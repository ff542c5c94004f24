//! Puts cases together as a program that prints its own partial results, a line for each function.

use crate::case::{Case, Step};
use crate::inputs;
use crate::setting::Setting;
use crate::types::Type;
use itertools::Itertools;
use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;
use std::{fs, io};

const PRAGMAS: &str = include_str!("haskell/pragmas.hs");
const HEADER: &str = include_str!("haskell/header.hs");
const HARNESS: &str = include_str!("haskell/harness.hs");
const SUPPORT: &str = include_str!("haskell/support.hs");
const MARK: &str = "-- Case ";
const END: &str = "-- The inputs";

/// The printed results of each function, in the order of `case::rows`.
pub type Answers = BTreeMap<String, Vec<String>>;

pub fn source(cases: &[Case]) -> String {
    let mut pools: Vec<Type> = vec![];
    let (mut body, mut tables) = (String::new(), String::new());
    for case in cases {
        body += &format!("{MARK}{}\n{}", case.number, case.definitions());
        for (function, name) in case.functions.iter().zip(case.names()) {
            let calls = function.steps().into_iter().fold(format!("[{name} :: {}]", function.ty), |calls, step| {
                let ty = match step {
                    Step::Apply(ty) => ty,
                    Step::Unwrap(runner) => return format!("(map {runner} {calls})"),
                };
                let index = pools.iter().position(|known| *known == ty).unwrap_or_else(|| {
                    pools.push(ty);
                    pools.len() - 1
                });
                format!("(feed {calls} {} inputs{index})", function.width())
            });
            body += &format!("try_{name} = table \"{name}\" {calls}\n");
            tables += &format!("  try_{name} :\n");
        }
        body.push('\n');
    }
    body += &format!("{END}\n");
    for (index, ty) in pools.iter().enumerate() {
        let values = inputs::pool(ty, cases[0].seed).into_iter().map(|input| input.text).join(", ");
        body += &format!("inputs{index} :: [{ty}]\ninputs{index} = [{values}]\n");
    }
    body += &format!("\ntables :: [IO ()]\ntables =\n{tables}  []\n");
    body += "\nmain :: IO ()\nmain = hSetBuffering stdout (BlockBuffering Nothing) >> sequence_ tables\n";
    let pragma = match cases.first().map_or(Setting::Plain, |case| case.setting) {
        Setting::Imported => return format!("{PRAGMAS}{HEADER}{}import Support\n\n{body}", imports(&body)),
        Setting::Packaged => {
            return format!("{PRAGMAS}{HEADER}{}import Built\nimport Support\n\n{body}", imports(&body));
        }
        Setting::Pragma(names) => format!("{{-# LANGUAGE {names} #-}}\n"),
        Setting::Plain => String::new(),
    };
    let support = needed_support(&body);
    format!("{pragma}{PRAGMAS}{HEADER}{}\n{body}\n{support}\n{HARNESS}", imports(&format!("{body}{support}")))
}

/// Writes the module that a program imports under `Setting::Imported`.
pub fn write_support(folder: &Path) -> io::Result<()> {
    let text = format!("{PRAGMAS}module Support where\n{HEADER}{}\n{SUPPORT}\n{HARNESS}", imports(SUPPORT));
    fs::write(folder.join("Support.hs"), text)
}

/// The names, with their qualifiers, and then the operators.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let names = text.split(|letter: char| !letter.is_alphanumeric() && !"_'.".contains(letter));
    let operators = text.split(|letter: char| !letter.is_ascii_punctuation() || "()[]{},;`".contains(letter));
    names.chain(operators).filter(|word| !word.is_empty())
}

/// An import for each module whose full name qualifies something.
fn imports(text: &str) -> String {
    let qualified = words(text).filter(|word| {
        ["Data.", "Control.", "GHC.", "Numeric.", "System.", "Text."].iter().any(|top| word.starts_with(top))
    });
    let module =
        |word: &str| word.split('.').dropping_back(1).take_while(|part| part.starts_with(char::is_uppercase)).join(".");
    qualified.map(module).sorted().dedup().map(|module| format!("import qualified {module}\n")).collect()
}

/// The paragraphs of `SUPPORT` that `body` needs. The first line of each lists the words that call for it.
fn needed_support(body: &str) -> String {
    let paragraphs = SUPPORT.split("\n\n").filter_map(|text| text.strip_prefix("-- For ")?.split_once('\n'));
    let (mut used, mut waiting, mut needed) = (words(body).collect::<BTreeSet<_>>(), paragraphs.collect_vec(), vec![]);
    while let Some(index) = waiting.iter().position(|(names, _)| names.split(' ').any(|name| used.contains(name))) {
        let (_, text) = waiting.remove(index);
        used.extend(words(text));
        needed.push(text.trim_end());
    }
    needed.iter().map(|text| format!("{text}\n\n")).collect()
}

/// The number of the case that holds a line of `source`, counted from 1.
pub fn case_at(source: &str, line: usize) -> Option<usize> {
    let mark = source.lines().take(line).filter(|line| line.starts_with(MARK) || line.starts_with(END)).last()?;
    mark.strip_prefix(MARK)?.parse().ok()
}

/// Reads the complete lines of a program's output.
pub fn answers(output: &str) -> Answers {
    let table = |line: &str| {
        let mut cells = line.strip_suffix('\n')?.split('\t').map(str::to_owned);
        Some((cells.next()?, cells.collect()))
    };
    output.split_inclusive('\n').filter_map(table).collect()
}

#[cfg(test)]
mod tests {
    use super::{imports, needed_support};

    #[test]
    fn a_name_is_found_whatever_touches_it() {
        for body in ["f (x@Dot) = 0", "f !Dot = 0", "f = -width x", "f = [Dot]"] {
            assert!(needed_support(body).starts_with("data Shape"), "{body}");
        }
        assert!(needed_support("f = (:*) 1").starts_with("data Half"));
        assert_eq!(needed_support("f = Dots"), "");
        assert_eq!(imports("f x@Data.Map.Tip = (Data.Map.!) x"), "import qualified Data.Map\n");
    }
}
