//! The targets on generated and small programs.

use super::{Goal, Side, Target, Verdict};
use crate::family::Family;
use crate::measure::process::Usage;
use crate::measure::{Attempt, Gap, Subject, Work};
use crate::output::units::{Bytes, Seconds};
use crate::report::timings::Timings;
use crate::report::trials::{Analysed, Query, Race, Trials};
use crate::tools::Solved;
use crate::variants::EXACT;
use strictly::Variant;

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

fn against_earlier(Query { member, run }: &Query, earlier: &Attempt<Solved>) -> Target {
    let (now, earlier) = (counted(run, member.family()), counted(earlier, member.family()));
    let (now, earlier) = (Side::own(&now, time), Side::peer(&earlier, time));
    Target::new(&format!("query {member}"), "time, the earlier build ÷ this one", earlier, now, Goal::AtLeast(2.0))
}

/// The default budget is to end a run, exact or not.
fn budget(query: &Query, analysis: &Analysed) -> [Target; 2] {
    let target = |command: &str, own| {
        let subject = format!("{command} {}, to the end of the budget", query.member);
        Target::new(&subject, &format!("time ÷ {} s", QUERY_TIME.0), own, Side::time(QUERY_TIME), Goal::AtMost(1.0))
    };
    [
        target("query", Side::own(&query.run, |solved| time(&solved.usage))),
        target("analyze", Side::own(&analysis.run, time)),
    ]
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
    let limit = Side::memory(Some(Bytes::mib(1024)));
    targets.push(Target::new(&subject, "memory ÷ 1 GiB", peak, limit, Goal::AtMost(1.0)));
    let small = |compares, under, goal| {
        Target::new("analyze a ten-line file", compares, Side::own(&trials.ten_lines, time), under, goal)
    };
    targets.push(small("time ÷ 10 ms", Side::time(Seconds(0.01)), Goal::Below(1.0)));
    targets.push(small("time ÷ that of --version", Side::own(&trials.start, time), Goal::AtMost(2.0)));
    targets.push(against_earlier(&trials.against_earlier, &trials.earlier));
    targets.extend(budget(&trials.endless_query, &trials.endless_analysis));
    let realistic = |variant| match timings.find(&Subject::Realistic, Work::Variant(variant)) {
        Some(attempt) => Side::own(attempt, |sampled| Side::time(sampled.time.seconds)),
        None => Side::Unknown(Verdict::NotMeasured, Gap::Absent),
    };
    let (exact, cheaper) = (realistic(EXACT), realistic(Variant::FirstOrder));
    let compares = "time, higher-order ÷ first-order";
    targets.push(Target::new("the realistic programs", compares, exact, cheaper, Goal::AtMost(3.0)));
    targets
}

#[cfg(test)]
#[path = "families_tests.rs"]
mod tests;
