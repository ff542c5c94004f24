//! The strict arguments that strictly and GHC find in the corpus's Haskell programs.

use super::timings::Timings;
use crate::corpus::Group;
use crate::error::Result;
use crate::measure::{Attempt, Gap};
use crate::output::progress::Stage;
use crate::output::units::Seconds;
use crate::survey::Survey;
use crate::tools::Sources;
use crate::tools::ghc::signatures;
use crate::worth::Workshop;
use derive_more::{Add, Display};
use itertools::Itertools;
use serde::Serialize;
use std::collections::BTreeMap;
use strictly::{Fact, Function};

#[derive(Serialize)]
pub struct Module {
    pub program: String,
    pub group: Group,
    pub comparison: Attempt<Comparison>,
}

#[derive(Serialize)]
pub struct Comparison {
    pub ghc_seconds: Seconds,
    /// How many arguments both find strict.
    pub both: u64,
    pub only_strictly: Vec<Argument>,
    pub only_ghc: Vec<Argument>,
    /// Functions that are not exported, or that GHC inlined before the pass. They count for neither side.
    pub without_signature: u64,
    pub by_sort: BTreeMap<Sort, Agreement>,
}

/// Only on plain functions do the two answer the same question.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Display)]
#[serde(rename_all = "lowercase")]
#[display(rename_all = "lowercase")]
pub enum Sort {
    Plain,
    /// GHC assumes nothing of a method.
    Overloaded,
    /// GHC speaks of running an action, and strictly of evaluating it.
    Action,
}

impl Sort {
    pub const ALL: [Sort; 3] = [Sort::Plain, Sort::Overloaded, Sort::Action];
}

/// Counts of strict arguments.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Add)]
pub struct Agreement {
    pub both: u64,
    pub only_strictly: u64,
    pub only_ghc: u64,
}

impl Agreement {
    pub fn sum<'a>(comparisons: impl IntoIterator<Item = &'a Comparison>, sort: Sort) -> Agreement {
        let each = comparisons.into_iter().filter_map(|comparison| comparison.by_sort.get(&sort));
        each.fold(Agreement::default(), |sum, &more| sum + more)
    }
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Argument {
    pub function: String,
    pub position: usize,
    pub sort: Sort,
}

pub fn measure(surveys: &[Survey], timings: &Timings, workshop: &Workshop) -> Result<Vec<Module>> {
    let haskell = surveys.iter().filter(|survey| survey.entry.is_haskell()).collect_vec();
    let stage = Stage::new("GHC's signatures", haskell.len());
    let module = |survey: &Survey| {
        let entry = survey.entry;
        stage.step(&entry.name);
        let comparison = workshop.dump(&Sources::of(entry)?)?.and_then(|dump| {
            compare(survey.functions(), &dump, timings.pass(&entry.name).get().map_err(Gap::clone)?.seconds)
        });
        Ok(Module { program: entry.name.clone(), group: entry.group, comparison })
    };
    haskell.into_iter().map(module).collect()
}

fn compare(functions: &[Function], dump: &str, ghc_seconds: Seconds) -> Result<Comparison, Gap> {
    let signatures = signatures::parse(dump)?;
    let (only_strictly, only_ghc, by_sort) = Default::default();
    let mut found = Comparison { ghc_seconds, both: 0, only_strictly, only_ghc, without_signature: 0, by_sort };
    for function in functions {
        let Some(signature) = signatures.get(function.name()) else {
            found.without_signature += 1;
            continue;
        };
        let sort = match (signature.is_overloaded(), signature.is_action(function.arity())) {
            (true, _) => Sort::Overloaded,
            (false, true) => Sort::Action,
            (false, false) => Sort::Plain,
        };
        let counts = found.by_sort.entry(sort).or_default();
        for position in 1..=function.arity() {
            let argument = Argument { function: function.name().to_owned(), position, sort };
            match (function.proves(&Fact::Strict(position)), signature.is_strict(position)) {
                (true, true) => (counts.both, found.both) = (counts.both + 1, found.both + 1),
                (true, false) => {
                    counts.only_strictly += 1;
                    found.only_strictly.push(argument);
                }
                (false, true) => {
                    counts.only_ghc += 1;
                    found.only_ghc.push(argument);
                }
                (false, false) => {}
            }
        }
    }
    Ok(found)
}

#[cfg(test)]
mod tests {
    use super::*;
    use strictly::{Options, Program, Source};

    #[test]
    fn differences_are_found_in_both_directions_and_counted_by_sort() {
        let text = "f x y z = x + y\ng x = x\nh x = x\nsay x = putStrLn x";
        let program = Program::compile(&Source::new("m.hs", text)).unwrap();
        let dump = "TYPE SIGNATURES\n  f :: forall a b. Num a => a -> a -> b -> a\n  h :: a -> a\n  say :: String -> Job\n\
                    ==== Strictness signatures ====\nM.f: <S,U><S,U><L,U><S,U>\nM.h: <1L>\nM.say: <1L><L>\n";
        let found = compare(program.analyze(&Options::default()).unwrap().functions(), dump, Seconds(1.0)).unwrap();
        assert_eq!((found.both, found.without_signature), (2, 1));
        assert_eq!(found.only_strictly, [Argument { function: "f".into(), position: 2, sort: Sort::Overloaded }]);
        let counts = Sort::ALL.map(|sort| Agreement::sum([&found], sort));
        assert_eq!(counts.map(|one| [one.both, one.only_strictly, one.only_ghc]), [[1, 0, 0], [1, 1, 1], [0, 0, 1]]);
    }
}
