//! Every outcome of a non-deterministic expression.
//!
//! A run replays a script of choices and takes the first alternative after it. Scripts are tried breadth first, and
//! each gets little fuel before it gets more, so neither an endless run nor an endless choice hides the others.

use super::choices::Choices;
use super::{Code, Depth, Enclosed, Outcome, evaluate};
use crate::ir::ExprId;
use cranelift_entity::PrimaryMap;
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::collections::VecDeque;
use strictly_base::{OrderedSet, id};

const FIRST_FUEL: u64 = 1000;
const MOST_OUTCOMES: usize = 10_000;
const MOST_PICKS: usize = 2_000_000;
/// All runs together may take twice the fuel of one, and at least this.
const LEAST_TOTAL: u64 = 20_000_000;

/// The distinct ways in which an expression can end.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Outcomes {
    /// Values first, shortest first; then the other endings.
    pub found: Vec<Outcome>,
    /// Whether every run was followed to its end.
    pub is_complete: bool,
    /// The steps of all runs together.
    pub steps: u64,
    /// The thunks of all runs together.
    pub thunks: u64,
}

id!(PickId);

/// A choice, after the choices that led to it.
struct Pick {
    before: Option<PickId>,
    alternative: u64,
}

struct Script {
    /// Last first.
    planned: Vec<u64>,
    /// For each choice made, whether there is a next alternative.
    has_next: Vec<bool>,
}

impl Choices for Script {
    fn pick(&mut self, bound: Option<&BigUint>) -> BigUint {
        let alternative = self.planned.pop().unwrap_or(0);
        self.has_next.push(bound.and_then(ToPrimitive::to_u64).is_none_or(|bound| alternative + 1 < bound));
        alternative.into()
    }
}

struct Job {
    last: Option<PickId>,
    fuel: u64,
    /// Whether the alternative after the last pick has been queued already.
    is_retry: bool,
}

pub fn explore(code: Code, expr: ExprId, depth: Depth, fuel: u64) -> Outcomes {
    let (mut picks, mut found) = (PrimaryMap::<PickId, Pick>::new(), OrderedSet::default());
    let first = Job { last: None, fuel: FIRST_FUEL.min(fuel), is_retry: false };
    let (mut jobs, mut steps, mut thunks) = (VecDeque::from([first]), 0, 0);
    while steps < fuel.saturating_mul(2).max(LEAST_TOTAL) && found.len() < MOST_OUTCOMES && picks.len() < MOST_PICKS {
        let Some(job) = jobs.pop_front() else { break };
        let planned: Vec<u64> =
            std::iter::successors(job.last, |&pick| picks[pick].before).map(|pick| picks[pick].alternative).collect();
        let (length, mut script) = (planned.len(), Script { planned, has_next: Vec::new() });
        let run = evaluate(code, expr, depth, &mut script, &mut Enclosed::default(), job.fuel);
        (steps, thunks) = (steps + run.steps + 1, thunks + run.thunks);
        let mut last = job.last;
        for (place, &has_next) in
            script.has_next.iter().enumerate().skip(length.saturating_sub(usize::from(!job.is_retry))).take(MOST_PICKS)
        {
            if place >= length {
                last = Some(picks.push(Pick { before: last, alternative: 0 }));
            }
            if let Some(Pick { before, alternative }) = last.filter(|_| has_next).map(|pick| &picks[pick]) {
                let sibling = picks.push(Pick { before: *before, alternative: alternative + 1 });
                jobs.push_back(Job { last: Some(sibling), fuel: job.fuel, is_retry: false });
            }
        }
        if run.outcome == Outcome::OutOfFuel && job.fuel < fuel {
            jobs.push_back(Job { last, fuel: job.fuel.saturating_mul(4).min(fuel), is_retry: true });
        } else {
            found.insert(run.outcome);
        }
    }
    let mut found: Vec<Outcome> = found.into_iter().collect();
    let is_cut = |one: &Outcome| matches!(one, Outcome::OutOfFuel | Outcome::OutOfMemory | Outcome::Stopped(_));
    let is_complete = jobs.is_empty() && !found.iter().any(is_cut);
    let length = |outcome: &Outcome| if let Outcome::Value(value) = outcome { value.len() } else { usize::MAX };
    found.sort_by(|left, right| (length(left), left).cmp(&(length(right), right)));
    Outcomes { found, is_complete, steps, thunks }
}
