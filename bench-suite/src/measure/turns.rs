//! Repeating a run and pooling its figures. What is to be compared takes turns, so that a slow spell of the machine
//! falls on every side.

use super::{Attempt, Effort, Estimate, Gap};
use crate::error::Result;
use crate::output::units::Seconds;
use std::time::{Duration, Instant};

/// How often a command is run, and for how long.
#[derive(Clone, Copy)]
pub struct Plan {
    pub runs: usize,
    /// No further run starts once the runs so far have taken this long.
    pub enough: Seconds,
    /// A run is stopped after this long.
    pub limit: Duration,
}

impl Plan {
    /// For the figures that targets are judged on.
    pub fn careful(effort: Effort) -> Plan {
        let (runs, enough, limit) = effort.pick((3, 0.5, 20), (7, 20.0, 60));
        Plan { runs, enough: Seconds(enough), limit: Duration::from_secs(limit) }
    }

    /// For the many points of curves and tables.
    pub fn brief(effort: Effort) -> Plan {
        let (runs, enough, limit) = effort.pick((3, 0.1, 1), (7, 1.0, 5));
        Plan { runs, enough: Seconds(enough), limit: Duration::from_secs(limit) }
    }

    /// For each of many programs under each variant.
    pub fn many(effort: Effort) -> Plan {
        Plan { runs: effort.pick(1, 5), enough: Seconds(0.3), ..Plan::careful(effort) }
    }

    /// The first run is always wanted.
    fn wants_more(self, runs: usize, seconds: f64) -> bool {
        runs == 0 || runs < self.runs && seconds < self.enough.0
    }

    pub fn time_limit(self) -> Gap {
        Gap::TimeLimit(Seconds(self.limit.as_secs_f64()))
    }
}

/// A figure from one run that can be pooled with those from others.
pub trait Pooled: Sized {
    /// `runs` is not empty.
    fn pooled(runs: Vec<Self>) -> Result<Self, Gap>;
}

impl Pooled for Estimate {
    fn pooled(runs: Vec<Estimate>) -> Result<Estimate, Gap> {
        Ok(Estimate::median(runs.iter().map(|run| run.seconds).collect()))
    }
}

impl<T: Pooled> Attempt<Vec<T>> {
    /// One run without a figure leaves the whole without one.
    pub(super) fn add(&mut self, run: Attempt<T>) {
        match (self, run) {
            (Attempt::Measured(runs), Attempt::Measured(figure)) => runs.push(figure),
            (whole, Attempt::Missing(gap)) => *whole = Attempt::Missing(gap),
            (Attempt::Missing(_), Attempt::Measured(_)) => {}
        }
    }

    pub(super) fn pooled(self) -> Attempt<T> {
        self.and_then(T::pooled)
    }
}

/// Does `run` as often as `plan` says, or until it gives no figure.
pub fn repeated<T: Pooled>(plan: Plan, mut run: impl FnMut(Plan) -> Result<Attempt<T>>) -> Result<Attempt<T>> {
    let mut side = Side::new();
    while side.take_turn(plan, &mut run)? {}
    Ok(side.runs.pooled())
}

/// Runs each side as often as `plan` says, one run at a time. A side that gives no figure is not run again.
pub fn in_turn<A: Pooled, B: Pooled>(
    plan: Plan,
    mut first: impl FnMut(Plan) -> Result<Attempt<A>>,
    mut second: impl FnMut(Plan) -> Result<Attempt<B>>,
) -> Result<(Attempt<A>, Attempt<B>)> {
    let (mut firsts, mut seconds) = (Side::new(), Side::new());
    while firsts.take_turn(plan, &mut first)? | seconds.take_turn(plan, &mut second)? {}
    Ok((firsts.runs.pooled(), seconds.runs.pooled()))
}

/// As [`in_turn`], with a side for each of `items`.
pub fn each_in_turn<I: Copy, T: Pooled>(
    plan: Plan,
    items: &[I],
    mut run: impl FnMut(I, Plan) -> Result<Attempt<T>>,
) -> Result<Vec<Attempt<T>>> {
    let mut sides: Vec<Side<T>> = items.iter().map(|_| Side::new()).collect();
    for _ in 0..plan.runs {
        for (side, &item) in sides.iter_mut().zip(items) {
            side.take_turn(plan, &mut |plan| run(item, plan))?;
        }
    }
    Ok(sides.into_iter().map(|side| side.runs.pooled()).collect())
}

struct Side<T> {
    runs: Attempt<Vec<T>>,
    /// All that its turns took, which for a compiler is far more than the pass that is timed.
    spent: Duration,
}

impl<T: Pooled> Side<T> {
    fn new() -> Self {
        Side { runs: Attempt::Measured(Vec::new()), spent: Duration::ZERO }
    }

    /// Says whether it ran.
    fn take_turn(&mut self, plan: Plan, run: &mut impl FnMut(Plan) -> Result<Attempt<T>>) -> Result<bool> {
        if !self.runs.get().is_ok_and(|runs| plan.wants_more(runs.len(), self.spent.as_secs_f64())) {
            return Ok(false);
        }
        let start = Instant::now();
        self.runs.add(run(Plan { runs: 1, ..plan })?);
        self.spent += start.elapsed();
        Ok(true)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::cell::Cell;

    const PLAN: Plan = Plan { runs: 3, enough: Seconds(f64::INFINITY), limit: Duration::ZERO };

    /// Each run takes a second longer than the one before, whichever side it is on.
    fn slowing(runs: &Cell<u8>) -> Result<Attempt<Estimate>> {
        runs.set(runs.get() + 1);
        Ok(Attempt::Measured(Estimate::median(vec![Seconds(runs.get().into())])))
    }

    fn median(times: [f64; 3]) -> Attempt<Estimate> {
        Attempt::Measured(Estimate::median(times.map(Seconds).into()))
    }

    #[test]
    fn a_machine_that_slows_down_slows_both_sides() {
        let runs = Cell::new(0);
        let sides = in_turn(PLAN, |_| slowing(&runs), |_| slowing(&runs)).unwrap();
        assert_eq!(sides, (median([1.0, 3.0, 5.0]), median([2.0, 4.0, 6.0])));
        let sides = each_in_turn(PLAN, &['a', 'b'], |_, _| slowing(&runs)).unwrap();
        assert_eq!(sides, [median([7.0, 9.0, 11.0]), median([8.0, 10.0, 12.0])]);
    }

    #[test]
    fn an_absent_side_does_not_stop_the_other() {
        let runs = Cell::new(0);
        let sides = in_turn(PLAN, |_| Ok(Attempt::<Estimate>::Missing(Gap::Absent)), |_| slowing(&runs)).unwrap();
        assert_eq!(sides, (Attempt::Missing(Gap::Absent), median([1.0, 2.0, 3.0])));
    }

    #[test]
    fn with_no_time_to_spare_each_side_runs_once() {
        let runs = Cell::new(0);
        in_turn(Plan { enough: Seconds(0.0), ..PLAN }, |_| slowing(&runs), |_| slowing(&runs)).unwrap();
        assert_eq!(runs.get(), 2);
    }
}
