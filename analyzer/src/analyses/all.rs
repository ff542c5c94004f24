//! The analyses that `analyze` reports, run together.

use super::absence::Liveness;
use super::strictness::{Details, Driver};
use super::termination::Termination;
use crate::Error;
use crate::facts::{Analysis, Fact, Function};
use crate::ir::{FunctionId, Program};
use crate::options::{Options, Variant};
use crate::solver::{Exhausted, Meter, Progress};

/// Termination and absence take polynomial time, so the budget does not apply to them; this is only a backstop.
const SIMPLE_BUDGET: u64 = 200_000_000;

/// An analysis, with what the command line shows besides. The lists follow the program's roots.
pub struct Findings {
    pub analysis: Analysis,
    /// The variant that gave each function's strictness facts; `None` where every one ran out of steps.
    pub variants: Vec<Option<Variant>>,
    pub details: Vec<Option<Details>>,
}

pub fn analyze(
    program: &Program,
    options: &Options,
    with_details: bool,
    progress: Progress,
) -> Result<Findings, Error> {
    let roots: Vec<FunctionId> = program.roots.iter().map(|root| root.function).collect();
    let mut driver = Driver::new(program, options, progress)?;
    let outcomes = driver.facts(&roots)?;
    let cost = driver.cost();
    let variants: Vec<Option<Variant>> =
        outcomes.iter().map(|outcome| outcome.as_ref().map(|(_, variant)| *variant)).collect();
    let is_detailed = |variant: &Option<Variant>| with_details && *variant == Some(options.variant);
    let detailed: Vec<FunctionId> =
        roots.iter().zip(&variants).filter(|(_, variant)| is_detailed(variant)).map(|(&root, _)| root).collect();
    let mut found = driver.details(&detailed)?.into_iter();
    let details =
        variants.iter().map(|variant| is_detailed(variant).then(|| found.next()).flatten().flatten()).collect();
    drop(driver);

    let mut simple = (!options.strictness_only)
        .then(|| Termination::new(program, Liveness::new(program, Meter::new(SIMPLE_BUDGET, None))));
    let mut functions = Vec::with_capacity(roots.len());
    for (root, outcome) in program.roots.iter().zip(outcomes) {
        let mut is_exact = outcome.as_ref().is_some_and(|(_, variant)| *variant == options.variant);
        let mut facts = outcome.map(|(facts, _)| facts).unwrap_or_default();
        if !options.strictness_only {
            match simple.as_mut().ok_or(Exhausted).and_then(|simple| simple_facts(simple, root.function)) {
                Ok(more) => facts.extend(more),
                Err(Exhausted) => (simple, is_exact) = (None, false),
            }
        }
        let (name, arity) = (program.name(root.function).to_owned(), program.parameter_types(root.function).count());
        functions.push(Function { name, type_text: root.type_text.clone(), arity, facts, is_exact });
    }
    Ok(Findings { analysis: Analysis { functions, cost }, variants, details })
}

fn simple_facts(termination: &mut Termination, function: FunctionId) -> Result<Vec<Fact>, Exhausted> {
    let terminates = termination.terminates(function)?.then_some(Fact::Terminates);
    let live = termination.liveness.live_slots(function)?;
    Ok(terminates.into_iter().chain(live.zeroes().map(|slot| Fact::Absent(slot + 1))).collect())
}
