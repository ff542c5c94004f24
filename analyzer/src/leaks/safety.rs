//! Proving that a cure keeps the meaning, or finding a call that it changes.

use super::Safety;
use super::reading::equations;
use crate::annotate::{Analysed, lazy_name};
use crate::{Error, Options};
use hashbrown::{HashMap, HashSet};
use itertools::Itertools;
use std::cell::LazyCell;
use strictly_analyses::facts::Fact;
use strictly_analyses::strictness::Driver;
use strictly_analyses::verify::Refuter;
use strictly_check::tree::{DefId, ExprId};

/// What makes a cure safe.
#[derive(Clone, Copy)]
pub enum Obligation {
    /// The function is strict in this parameter, counted from 0.
    Parameter(DefId, usize),
    /// The step is strict in its accumulator. The last step then needs every value before it, as `foldl'` does.
    Step(ExprId),
}

/// Each obligation comes after the place of its top-level definition.
pub fn judge(
    analysed: &Analysed,
    all: &[(usize, Option<Obligation>)],
    options: &Options,
) -> Result<Vec<Safety>, Error> {
    let steps = all.iter().filter_map(|&(owner, obligation)| match obligation? {
        Obligation::Step(step) => Some((analysed.defs[owner], step)),
        Obligation::Parameter(..) => None,
    });
    let strict = strict_steps(analysed, &steps.collect_vec(), options)?;
    let refuter = LazyCell::new(|| Refuter::new(analysed.core));
    let safety = |&(owner, obligation): &(usize, Option<Obligation>)| match obligation {
        Some(Obligation::Step(step)) if strict.contains(&step) => Safety::Proved,
        Some(Obligation::Parameter(def, place)) => parameter(analysed, &refuter, owner, def, place),
        _ => Safety::Unproved,
    };
    Ok(all.iter().map(safety).collect())
}

fn parameter(analysed: &Analysed, refuter: &Refuter, owner: usize, def: DefId, place: usize) -> Safety {
    let (tree, fact) = (&analysed.inspect(), Fact::Strict(place + 1));
    let (clauses, own) = (equations(tree, def), (analysed.defs[owner], &analysed.functions[owner]));
    let function = [own].into_iter().chain(analysed.locals(owner)).find(|one| one.0 == def).map(|one| one.1);
    // A bang before the call is complete is one that `seq` can see.
    if function.is_some_and(|one| one.certain.contains(&fact) && one.arity() == clauses[0].patterns.len()) {
        return Safety::Proved;
    }
    // With a bang in every equation, no call returns on an undefined argument.
    let text = tree.unit.code.text();
    if def != own.0 || clauses.iter().any(|clause| lazy_name(tree, clause.patterns[place], text).is_none()) {
        return Safety::Unproved;
    }
    let found = refuter.refute(analysed.core, &analysed.roots[owner], &fact);
    found.counterexample().map_or(Safety::Unproved, Safety::Changes)
}

/// The steps that are strict in their first argument, with nothing assumed. Each is analysed as a local function.
fn strict_steps(analysed: &Analysed, steps: &[(DefId, ExprId)], options: &Options) -> Result<HashSet<ExprId>, Error> {
    if steps.is_empty() {
        return Ok(HashSet::new());
    }
    let mut checked = analysed.checked.with_named(analysed.module, steps.iter().copied());
    let (core, _) = checked.lower(&steps.iter().map(|one| one.0).dedup().collect_vec())?;
    let by_span: HashMap<_, ExprId> =
        steps.iter().map(|&(_, step)| (checked.modules[analysed.module].bodies.exprs[step].1, step)).collect();
    let mut instances = Vec::new();
    for (root, local) in core.roots.iter().flat_map(|root| root.locals.iter().map(move |local| (root, local))) {
        let Some(&step) = by_span.get(&local.span) else { continue };
        instances.extend(local.within(root.unassuming).map(|function| (step, function)));
    }
    let outcomes = Driver::new(&core, options, None)?.facts(&instances.iter().map(|one| one.1).collect_vec())?;
    let mut strict: HashSet<ExprId> = instances.iter().map(|one| one.0).collect();
    for (&(step, function), outcome) in instances.iter().zip(outcomes) {
        // An accumulator that is a function would give the step more arguments, and `seq` can tell the difference.
        let is_complete = core.parameter_types(function).count() == 2;
        if !is_complete || outcome.is_none_or(|(facts, _)| !facts.contains(&Fact::Strict(1))) {
            strict.remove(&step);
        }
    }
    Ok(strict)
}
