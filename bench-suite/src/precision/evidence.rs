//! What running a program says about its facts.

use super::tally::Thunks;
use crate::error::Result;
use crate::survey::Survey;
use strictly::{Fact, Function, Outcome, RunOptions, Variant};

/// For each function, `Strict` of every argument that has no laziness witness.
pub fn unrefuted(survey: &Survey) -> Vec<Vec<Fact>> {
    let of = |function: &Function| {
        // A proved fact has no witness, so the search is spared.
        let stands =
            |fact: &Fact| function.proves(fact) || survey.entry.program.refute(function.name(), fact).is_none();
        (1..=function.arity()).map(Fact::Strict).filter(stands).collect()
    };
    survey.functions().iter().map(of).collect()
}

/// The thunks of the entry's `run` expression under each variant, all `None` if it has no such expression.
pub fn thunks(survey: &Survey, variants: &[Variant]) -> Result<Vec<Option<Thunks>>> {
    let entry = survey.entry;
    let Some(expression) = &entry.run else { return Ok(vec![None; variants.len()]) };
    let run = |options| entry.program.run(expression, &options).map_err(|error| entry.error(error));
    let by_need = run(RunOptions::default())?;
    if !matches!(by_need.outcome, Outcome::Value(_)) {
        return Err(entry.error(format!("`run` gives no value: {}", by_need.outcome)));
    }
    let under = |&variant: &Variant| {
        let by_value = run(RunOptions::default().by_value(survey.settings.options().variant(variant)))?;
        if by_value.outcome != by_need.outcome {
            return Err(entry.error(format!(
                "passing the arguments that {variant} proves strict by value changes `run` from {} to {}",
                by_need.outcome, by_value.outcome
            )));
        }
        Ok(Some(Thunks { by_need: by_need.thunks, by_value: by_value.thunks }))
    };
    variants.iter().map(under).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::corpus::Entry;
    use crate::{corpus, variants};
    use std::collections::BTreeSet;
    use std::path::Path;

    #[test]
    fn no_run_contradicts_a_fact_of_the_corpus_under_any_variant() {
        let programs = Path::new(env!("CARGO_MANIFEST_DIR")).join("../programs");
        let entries = corpus::load(&[programs], &Default::default()).unwrap().entries;
        let mut tested = 0;
        for survey in Survey::all(&entries, &variants::Selection::whole().swept).unwrap() {
            let functions = survey.analyses().iter().flat_map(|(_, analysis)| analysis.functions());
            let claims =
                functions.flat_map(|function| function.facts().iter().map(move |fact| (function.name(), fact)));
            for (function, fact) in claims.collect::<BTreeSet<_>>() {
                let Entry { name, program, .. } = survey.entry;
                assert_eq!(program.refute(function, fact), None, "{name}: {function}: {fact}");
                tested += 1;
            }
        }
        assert!(tested >= 400, "only {tested} facts were tested");
    }
}
