//! The performance targets, judged on the figures of one run.

pub mod families;
pub mod real;

use crate::measure::{Attempt, Gap};
use crate::output::units::{Bytes, Seconds, rounded};
use derive_more::Display;
use serde::Serialize;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Display)]
#[display(rename_all = "lowercase")]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    Met,
    Missed,
    #[serde(rename = "not measured")]
    #[display("not measured")]
    NotMeasured,
}

/// Where a ratio has to lie.
#[derive(Clone, Copy, Serialize, Display)]
#[serde(rename_all = "snake_case")]
pub enum Goal {
    #[display("at least {_0}")]
    AtLeast(f64),
    #[display("at most {_0}")]
    AtMost(f64),
    #[display("below {_0}")]
    Below(f64),
}

#[derive(Serialize)]
pub struct Target {
    pub subject: String,
    /// The two quantities of the ratio, in words.
    pub compares: String,
    pub goal: Goal,
    /// Their values, or why one has none.
    pub figures: String,
    pub ratio: Option<f64>,
    pub verdict: Verdict,
}

/// One side of a ratio.
#[derive(Clone, Display)]
#[display("{_1}")]
enum Side {
    Known(f64, String),
    /// With the verdict that the gap leads to.
    Unknown(Verdict, Gap),
}

impl Side {
    fn time(time: Seconds) -> Side {
        Side::Known(time.0, time.to_string())
    }

    fn memory(peak: Option<Bytes>) -> Side {
        let unknown = Side::Unknown(Verdict::NotMeasured, Gap::Absent);
        peak.map_or(unknown, |peak| Side::Known(peak.0 as f64, peak.to_string()))
    }

    /// A figure of strictly's. A limit or a failure misses the target.
    fn own<T>(attempt: &Attempt<T>, side: impl Fn(&T) -> Side) -> Side {
        let verdict = |gap: &Gap| if *gap == Gap::Absent { Verdict::NotMeasured } else { Verdict::Missed };
        attempt.get().map_or_else(|gap| Side::Unknown(verdict(gap), gap.clone()), side)
    }

    /// A figure of a peer's. Its failure is no success of strictly's.
    fn peer<T>(attempt: &Attempt<T>, side: impl Fn(&T) -> Side) -> Side {
        attempt.get().map_or_else(|gap| Side::Unknown(Verdict::NotMeasured, gap.clone()), side)
    }
}

impl Target {
    fn new(subject: &str, compares: &str, over: Side, under: Side, goal: Goal) -> Target {
        let (ratio, verdict) = match (&over, &under) {
            (Side::Known(over, _), Side::Known(under, _)) => {
                let is_met = match goal {
                    Goal::AtLeast(bound) => over / under >= bound,
                    Goal::AtMost(bound) => over / under <= bound,
                    Goal::Below(bound) => over / under < bound,
                };
                (Some(over / under), if is_met { Verdict::Met } else { Verdict::Missed })
            }
            (Side::Unknown(Verdict::Missed, _), _) | (_, Side::Unknown(Verdict::Missed, _)) => (None, Verdict::Missed),
            _ => (None, Verdict::NotMeasured),
        };
        let figures = format!("{over} ÷ {under}");
        Target { subject: subject.into(), compares: compares.into(), goal, figures, ratio, verdict }
    }

    pub fn shown_ratio(&self) -> Option<String> {
        self.ratio.map(rounded)
    }
}
