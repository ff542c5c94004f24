//! What is worth saying about a function that never returns.

use super::absence::Liveness;
use super::all::SIMPLE_BUDGET;
use super::strictness::{Reason, Reasoner};
use crate::facts::{Analysis, Fact};
use crate::options::Options;
use hashbrown::HashMap;
use strictly_base::solver::Meter;
use strictly_core::ir::{FunctionId, Program};

/// Where each of `functions` loops or fails. These are extras, so they share a small part of the budget.
pub fn endings(
    program: &Program,
    functions: impl Iterator<Item = FunctionId>,
    options: &Options,
) -> HashMap<FunctionId, Reason> {
    let (mut reasoner, share) = (None, options.budget(options.steps() / 30));
    let ending = |function| {
        let reasoner = reasoner.get_or_insert_with(|| Reasoner::new(program, &share));
        Some((function, reasoner.reason(function, &Fact::Diverges, &options.variant)?))
    };
    functions.filter_map(ending).collect()
}

/// Leaves out the facts about arguments that such a function never evaluates. They are true, but say nothing.
pub fn drop_idle_facts(program: &Program, analysis: &mut Analysis) {
    let mut liveness = Liveness::new(program, Meter::new(SIMPLE_BUDGET, None));
    for (root, function) in program.roots.iter().zip(&mut analysis.all).filter(|(_, one)| one.proves(&Fact::Diverges)) {
        let Ok(live) = liveness.live_slots(root.function) else { return };
        function.facts.retain(|fact| fact.positions().iter().all(|position| live.contains(position - 1)));
    }
}
