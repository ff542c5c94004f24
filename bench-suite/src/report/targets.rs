//! The performance targets, judged on the figures of one run.

use super::timings::Timings;
use super::trials::{Analysed, Query, Race, Trials};
use crate::family::Family;
use crate::measure::process::Usage;
use crate::measure::{Attempt, Gap, Subject, Work};
use crate::output::units::{Bytes, Seconds, rounded};
use crate::tools::Solved;
use crate::variants::EXACT;
use serde::Serialize;
use std::fmt;
use strictly::Variant;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub enum Verdict {
    #[serde(rename = "met")]
    Met,
    #[serde(rename = "missed")]
    Missed,
    #[serde(rename = "not measured")]
    NotMeasured,
}

impl fmt::Display for Verdict {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(out)
    }
}

/// Where a ratio has to lie.
#[derive(Clone, Copy, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Goal {
    AtLeast(f64),
    AtMost(f64),
    Below(f64),
}

impl fmt::Display for Goal {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Goal::AtLeast(ratio) => write!(out, "at least {ratio}"),
            Goal::AtMost(ratio) => write!(out, "at most {ratio}"),
            Goal::Below(ratio) => write!(out, "below {ratio}"),
        }
    }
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
#[derive(Clone)]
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

impl fmt::Display for Side {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Side::Known(_, shown) => shown.fmt(out),
            Side::Unknown(_, gap) => gap.fmt(out),
        }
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

fn time(usage: &Usage) -> Side {
    Side::time(usage.time.seconds)
}

fn memory(usage: &Usage) -> Side {
    Side::memory(usage.peak_bytes)
}

/// Only an exact and right answer counts.
fn counted(run: &Attempt<Solved>, family: Family) -> Attempt<Usage> {
    run.clone().and_then(|solved| match solved {
        Solved { exact: false, .. } => Err(Gap::Budget),
        _ if solved.answer != family.answer() => Err(Gap::Failed("another answer".into())),
        _ => Ok(solved.usage),
    })
}

pub const QUERY_TIME: Seconds = Seconds(5.0);

pub fn query(Query { member, run }: &Query) -> Verdict {
    let own = Side::own(&counted(run, member.family()), time);
    Target::new("", "", own, Side::time(QUERY_TIME), Goal::AtMost(1.0)).verdict
}

fn race(race: &Race) -> Vec<Target> {
    let (subject, family) = (format!("query {}", race.member), race.member.family());
    let (own, peer) = (counted(&race.strictly, family), counted(&race.horsat2, family));
    let goal = Goal::AtLeast(race.wanted_speedup);
    let speed = |peer| Target::new(&subject, "time, HorSat2 ÷ strictly", peer, Side::own(&own, time), goal);
    let mut targets = vec![speed(Side::peer(&peer, time))];
    // A peer that was stopped gives a lower bound, which can show that the target is met but not that it is missed.
    if let Err(Gap::TimeLimit(limit)) = peer.get() {
        let bounded = speed(Side::Known(limit.0, format!("over {limit}")));
        if bounded.verdict == Verdict::Met {
            targets = vec![bounded];
        }
    }
    if family == Family::Tower {
        let (own, peer) = (Side::own(&own, memory), Side::peer(&peer, memory));
        targets.push(Target::new(&subject, "memory, strictly ÷ HorSat2", own, peer, Goal::Below(1.0)));
    }
    targets
}

fn scaling([small, large]: &[Analysed; 2]) -> [Target; 2] {
    let subject = format!("analyze {}, exact", large.member);
    let target = |what: &str, side: fn(&Usage) -> Side| {
        let (large, small) = (Side::own(&large.run, side), Side::own(&small.run, side));
        Target::new(&subject, &format!("{what} ÷ that at a tenth of the size"), large, small, Goal::AtMost(13.0))
    };
    [target("time", time), target("memory", memory)]
}

pub fn judge(trials: &Trials, timings: &Timings) -> Vec<Target> {
    let mut targets: Vec<Target> = trials.races.iter().flat_map(race).collect();
    targets.push(Target::new(
        &format!("analyze {}", trials.against_ghc.member),
        "time ÷ GHC's first demand analysis",
        Side::own(&trials.against_ghc.run, time),
        Side::peer(&trials.ghc_demand_analysis, |estimate| Side::time(estimate.seconds)),
        Goal::Below(1.0),
    ));
    targets.extend(trials.scaling.iter().flat_map(scaling));
    let (subject, peak) = (format!("analyze {}, exact", trials.largest.member), Side::own(&trials.largest.run, memory));
    targets.push(Target::new(
        &subject,
        "memory ÷ 1 GiB",
        peak,
        Side::memory(Some(Bytes::mib(1024))),
        Goal::AtMost(1.0),
    ));
    let small = Side::own(&trials.ten_lines, time);
    targets.push(Target::new(
        "analyze a ten-line file",
        "time ÷ 10 ms",
        small,
        Side::time(Seconds(0.01)),
        Goal::Below(1.0),
    ));
    let realistic = |variant| match timings.find(&Subject::Realistic, Work::Variant(variant)) {
        Some(attempt) => Side::own(attempt, |sampled| Side::time(sampled.time.seconds)),
        None => Side::Unknown(Verdict::NotMeasured, Gap::Absent),
    };
    let (exact, cheaper) = (realistic(EXACT), realistic(Variant::FirstOrder));
    targets.push(Target::new(
        "the realistic programs",
        "time, higher-order ÷ first-order",
        exact,
        cheaper,
        Goal::AtMost(3.0),
    ));
    targets
}

#[cfg(test)]
#[path = "targets_tests.rs"]
mod tests;
