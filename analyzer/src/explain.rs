//! A verdict and a reason for each fact of one definition, and for each argument that has none.

use crate::Error;
use crate::analyses::Analyser;
use crate::analyses::strictness::{Driver, Reason, Reasoner};
use crate::facts::{Fact, Function};
use crate::ir::{Program, Root};
use crate::options::{Options, Variant};
use crate::solver::Progress;
use crate::verify::{Counterexample, Refuter};
use itertools::Itertools;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Verdict {
    Proved,
    /// This finer variant proves it.
    Lost(Variant),
    Unproved,
}

pub struct Explanation {
    pub fact: Fact,
    pub verdict: Verdict,
    /// None where the budget ran out.
    pub reason: Option<Reason>,
    pub witness: Option<Counterexample>,
}

pub struct Explained {
    pub function: Function,
    pub asked: Variant,
    /// The variant that gave the facts, unless every one ran out of steps.
    pub used: Option<Variant>,
    pub explanations: Vec<Explanation>,
}

/// Explains what is known of the argument at `position`, or of all.
pub fn explain(
    program: &Program,
    root: &Root,
    position: Option<usize>,
    options: &Options,
    progress: Progress,
) -> Result<Explained, Error> {
    let mut findings = Analyser::new(program, options, progress.clone())?.analyze(std::slice::from_ref(root), false)?;
    let (function, used) = (findings.analysis.all.swap_remove(0), findings.variants[0]);
    let finer = match used {
        Some(used) if !options.variant.subsumes(Variant::HigherOrder) => {
            let mut driver = Driver::new(program, &options.variant(Variant::HigherOrder), progress)?;
            driver.facts(&[root.function])?.swap_remove(0).filter(|(_, variant)| variant.subsumes(used))
        }
        _ => None,
    };
    let (finer_facts, finest) = finer.map_or((Vec::new(), used), |(facts, variant)| (facts, Some(variant)));
    let lost = finer_facts.iter().filter(|fact| !function.proves(fact));
    let facts = function.facts().iter().chain(lost).cloned().chain((1..=function.arity()).map(Fact::Strict));
    let is_asked = |fact: &Fact| position.is_none_or(|one| *fact == Fact::Diverges || fact.positions().contains(&one));

    let reasoner = |variant: Option<Variant>| variant.map(|one| (Reasoner::new(program, &options.variant(one)), one));
    let (mut own, mut exact, refuter) = (reasoner(used), reasoner(finest), Refuter::new(program));
    let explanation = |fact: Fact| {
        let verdict = match finest {
            _ if function.proves(&fact) => Verdict::Proved,
            Some(finest) if finer_facts.contains(&fact) => Verdict::Lost(finest),
            _ => Verdict::Unproved,
        };
        // Every fact of a function that never returns has that for its reason.
        let question = if function.proves(&Fact::Diverges) { &Fact::Diverges } else { &fact };
        let reason = match (verdict, &fact) {
            (_, Fact::Terminates) => Some(Reason::default()),
            (Verdict::Proved, _) => own.as_mut().and_then(|(own, used)| own.reason(root.function, question, *used)),
            (Verdict::Lost(_), _) => {
                exact.as_mut().zip(used).and_then(|((exact, _), used)| exact.reason(root.function, question, used))
            }
            (Verdict::Unproved, _) => {
                exact.as_mut().and_then(|(exact, finest)| exact.reason(root.function, question, *finest))
            }
        };
        let witness = (verdict == Verdict::Unproved).then(|| refuter.refute(program, root, &fact).counterexample());
        Explanation { fact, verdict, reason, witness: witness.flatten() }
    };
    let explanations = facts.filter(is_asked).sorted().dedup().map(explanation).collect();
    Ok(Explained { function, asked: options.variant, used, explanations })
}
