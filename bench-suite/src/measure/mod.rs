//! Timing: in this process with criterion, and of whole processes.

mod case;
pub mod harness;
mod machine;
pub mod process;
pub mod sampler;
pub mod turns;
pub mod watch;

pub use case::{CONTESTS, Case, SOLVER_BUDGET, Subject, Work, once};
pub use machine::Machine;

use crate::output::table::Cell;
use crate::output::units::{Seconds, rounded};
use derive_more::Display;
use serde::{Deserialize, Serialize};
use std::fmt;

/// How long to spend on each figure.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Effort {
    Quick,
    Full,
}

impl Effort {
    pub fn new(is_quick: bool) -> Effort {
        if is_quick { Effort::Quick } else { Effort::Full }
    }

    pub fn pick<T>(self, quick: T, full: T) -> T {
        match self {
            Effort::Quick => quick,
            Effort::Full => full,
        }
    }
}

/// A time with its confidence interval.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Estimate {
    pub seconds: Seconds,
    pub low: Seconds,
    pub high: Seconds,
    pub confidence: f64,
    pub samples: usize,
}

impl Estimate {
    /// The median of one or more times. Whatever their distribution, the true median lies outside their range only
    /// if all fall on one side of it, which gives the confidence.
    pub fn median(mut times: Vec<Seconds>) -> Estimate {
        times.sort_by(|a, b| a.0.total_cmp(&b.0));
        let samples = times.len();
        let seconds = Seconds(times[(samples - 1) / 2].0.midpoint(times[samples / 2].0));
        let confidence = 1.0 - 0.5_f64.powi(samples as i32 - 1);
        Estimate { seconds, low: times[0], high: times[samples - 1], confidence, samples }
    }

    /// Two things done one after the other. The ends of their intervals add up, which errs on the wide side.
    pub fn plus(self, other: Estimate) -> Estimate {
        let (confidence, samples) = (self.confidence.min(other.confidence), self.samples.max(other.samples));
        let (seconds, low, high) = (self.seconds + other.seconds, self.low + other.low, self.high + other.high);
        Estimate { seconds, low, high, confidence, samples }
    }
}

impl fmt::Display for Estimate {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let in_unit = |time: Seconds| rounded(time.0 * self.seconds.scaled().0 / self.seconds.0);
        match self.samples {
            1 => write!(out, "{} (one run)", self.seconds),
            _ => write!(out, "{} ({}–{})", self.seconds, in_unit(self.low), in_unit(self.high)),
        }
    }
}

/// Why there is no figure.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize, Display)]
#[serde(rename_all = "snake_case")]
pub enum Gap {
    /// The program to be timed is not installed.
    #[display("absent")]
    Absent,
    #[display("limit: over {_0}")]
    TimeLimit(Seconds),
    #[display("limit: budget")]
    Budget,
    #[display("limit: lattice size")]
    LatticeTooLarge,
    /// How the process ended, or what was wrong with its output.
    #[display("failed: {_0}")]
    Failed(String),
    /// A smaller program of the family already hit a limit.
    #[display("not run: past a limit")]
    NotRun,
}

/// A measurement, or why there is none. Either way it goes in the report.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Attempt<T> {
    Measured(T),
    Missing(Gap),
}

impl<T> From<Result<T, Gap>> for Attempt<T> {
    fn from(result: Result<T, Gap>) -> Attempt<T> {
        result.map_or_else(Attempt::Missing, Attempt::Measured)
    }
}

impl<T> Attempt<T> {
    pub fn get(&self) -> std::result::Result<&T, &Gap> {
        match self {
            Attempt::Measured(value) => Ok(value),
            Attempt::Missing(gap) => Err(gap),
        }
    }

    pub fn and_then<U>(self, next: impl FnOnce(T) -> std::result::Result<U, Gap>) -> Attempt<U> {
        match self {
            Attempt::Measured(value) => next(value).into(),
            Attempt::Missing(gap) => Attempt::Missing(gap),
        }
    }

    /// A table cell with a part of the measurement, or the reason for its absence.
    pub fn cell<D: fmt::Display>(&self, part: impl FnOnce(&T) -> D) -> Cell {
        self.get().map_or_else(Cell::figure, |value| Cell::figure(part(value)))
    }

    /// As [`Attempt::cell`], for a row that gives the reason elsewhere.
    pub fn cell_or_dash<D: fmt::Display>(&self, part: impl FnOnce(&T) -> D) -> Cell {
        Cell::maybe(self.get().ok().map(part))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_range_of_six_runs_is_an_interval_for_their_median() {
        let estimate = Estimate::median([6.0, 1.0, 2.0, 40.0, 4.0, 0.5].map(Seconds).into());
        assert_eq!((estimate.to_string().as_str(), estimate.confidence), ("3.00 s (0.50–40.0)", 31.0 / 32.0));
    }
}
