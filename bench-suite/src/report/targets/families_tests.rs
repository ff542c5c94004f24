//! Verdicts on made-up figures.

use super::Verdict::{Met, Missed, NotMeasured};
use super::*;
use crate::family::{Answer, Member};
use crate::measure::Estimate;

fn usage(seconds: f64, mib: u64) -> Usage {
    Usage { time: Estimate::median(vec![Seconds(seconds)]), peak_bytes: Some(Bytes::mib(mib)) }
}

fn answered(seconds: f64, mib: u64, answer: Answer, exact: bool) -> Attempt<Solved> {
    Attempt::Measured(Solved { usage: usage(seconds, mib), answer, exact })
}

fn solved(seconds: f64, mib: u64) -> Attempt<Solved> {
    answered(seconds, mib, Answer::Undefined, true)
}

/// The verdicts on time and memory where three times faster is wanted.
fn verdicts(strictly: Attempt<Solved>, horsat2: Attempt<Solved>) -> Vec<Verdict> {
    let targets = race(&Race { member: Member::tower(3, 10), wanted_speedup: 3.0, strictly, horsat2 });
    targets.iter().map(|target| target.verdict).collect()
}

#[test]
fn a_race_is_judged_on_its_ratios() {
    assert_eq!(verdicts(solved(1.0, 80), solved(3.0, 80)), [Met, Missed]);
    assert_eq!(verdicts(solved(1.0, 79), solved(2.9, 80)), [Missed, Met]);
}

#[test]
fn a_fast_answer_that_is_not_exact_misses() {
    assert_eq!(verdicts(answered(0.1, 1, Answer::Undefined, false), solved(9.0, 80)), [Missed, Missed]);
}

#[test]
fn a_peer_that_is_absent_or_disagrees_decides_nothing() {
    assert_eq!(verdicts(solved(1.0, 1), Attempt::Missing(Gap::Absent)), [NotMeasured; 2]);
    assert_eq!(verdicts(solved(1.0, 1), answered(9.0, 80, Answer::MayReturn, true)), [NotMeasured; 2]);
}

#[test]
fn a_stopped_peer_gives_only_a_lower_bound() {
    let stopped = || Attempt::Missing(Gap::TimeLimit(Seconds(20.0)));
    assert_eq!(verdicts(solved(1.0, 1), stopped()), [Met, NotMeasured]);
    assert_eq!(verdicts(solved(10.0, 1), stopped()), [NotMeasured; 2]);
}

#[test]
fn scaling_compares_the_large_run_with_the_small() {
    let run = |size, usage| Analysed { member: Member::new(Family::Chain, size), run: Attempt::Measured(usage) };
    let targets = scaling(&[run(10, usage(0.5, 10)), run(100, usage(7.0, 130))]);
    assert_eq!(targets.map(|target| (target.ratio, target.verdict)), [(Some(14.0), Missed), (Some(13.0), Met)]);
}
