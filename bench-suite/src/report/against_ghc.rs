//! The strict arguments that strictly and GHC find in the corpus's Haskell files.

use crate::error::Result;
use crate::measure::turns::Plan;
use crate::measure::{Attempt, Effort};
use crate::output::progress::Stage;
use crate::output::units::Seconds;
use crate::survey::Survey;
use crate::tools::{Tools, ghc, signatures};
use serde::Serialize;
use strictly::{Fact, Function};

#[derive(Serialize)]
pub struct Module {
    pub program: String,
    pub comparison: Attempt<Comparison>,
}

#[derive(Serialize)]
pub struct Comparison {
    pub ghc_seconds: Seconds,
    /// How many arguments both find strict.
    pub both: u64,
    pub only_strictly: Vec<Argument>,
    pub only_ghc: Vec<Argument>,
    /// Functions that GHC inlined or dropped before the pass. They count for neither side.
    pub without_signature: u64,
}

#[derive(Debug, PartialEq, Serialize)]
pub struct Argument {
    pub function: String,
    pub position: usize,
}

pub fn measure(surveys: &[Survey], tools: &Tools, effort: Effort) -> Result<Vec<Module>> {
    let is_haskell = |survey: &&Survey| {
        let extension = survey.entry.file.as_ref().and_then(|file| file.extension());
        // GHC is stopped within the first module that it compiles, so it cannot be given several.
        survey.entry.imports.is_empty()
            && extension
                .is_some_and(|extension| ["hs", "lhs"].iter().any(|known| extension.eq_ignore_ascii_case(known)))
    };
    let stage = Stage::new("GHC", surveys.iter().filter(is_haskell).count());
    let module = |survey: &Survey| {
        stage.step(&survey.entry.name);
        let dump = ghc::dump(tools.ghc.as_ref(), &survey.entry.source, Plan::careful(effort))?;
        let comparison = dump.and_then(|(time, dump)| Ok(compare(survey.functions(), &dump, time)));
        Ok(Module { program: survey.entry.name.clone(), comparison })
    };
    surveys.iter().filter(is_haskell).map(module).collect()
}

fn compare(functions: &[Function], dump: &str, ghc_seconds: Seconds) -> Comparison {
    let signatures = signatures::parse(dump);
    let mut found =
        Comparison { ghc_seconds, both: 0, only_strictly: Vec::new(), only_ghc: Vec::new(), without_signature: 0 };
    for function in functions {
        let Some(signature) = signatures.get(function.name()) else {
            found.without_signature += 1;
            continue;
        };
        for position in 1..=function.arity() {
            let argument = Argument { function: function.name().to_owned(), position };
            match (function.proves(&Fact::Strict(position)), signature.is_strict(position)) {
                (true, true) => found.both += 1,
                (true, false) => found.only_strictly.push(argument),
                (false, true) => found.only_ghc.push(argument),
                (false, false) => {}
            }
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;
    use strictly::{Options, Program, Source};

    #[test]
    fn differences_are_found_in_both_directions() {
        let program = Program::compile(&Source::new("m.hs", "f x y z = x + y\ng x = x")).unwrap();
        let dump = "TYPE SIGNATURES\n  f :: forall a b. Num a => a -> a -> b -> a\n\
                    ==== Strictness signatures ====\nM.f: <S,U><S,U><L,U><S,U>\n";
        let found = compare(program.analyze(&Options::default()).unwrap().functions(), dump, Seconds(1.0));
        let argument = |position| vec![Argument { function: "f".into(), position }];
        assert_eq!((found.both, found.without_signature), (1, 1));
        assert_eq!((found.only_strictly, found.only_ghc), (argument(2), argument(3)));
    }
}
