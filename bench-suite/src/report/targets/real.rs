//! The targets on real programs.

use super::{Goal, Side, Target, Verdict};
use crate::measure::{Attempt, Estimate, Gap, Work};
use crate::precision::Total;
use crate::report::timings::{Timings, total};
use crate::variants::EXACT;
use itertools::Itertools;
use strictly::Variant;

fn own(time: &Attempt<Estimate>) -> Side {
    Side::own(time, |time| Side::time(time.seconds))
}

/// `programs` are the names of those in `real`.
pub fn judge(real: &Total, programs: &[&str], timings: &Timings) -> Vec<Target> {
    let mut targets: Vec<Target> = against_ghc(programs, timings).into();
    targets.push(worst(programs, timings));
    let sum = |variant| own(&total(programs, |name| timings.whole(name, variant)));
    let exact = real
        .under(Variant::Refined)
        .map_or(String::new(), |tally| format!(", exact on {}", tally.exact.with_percent()));
    targets.push(Target::new(
        &format!("the real programs under refined{exact}"),
        "time of the whole processes ÷ that under higher-order",
        sum(Variant::Refined),
        sum(EXACT),
        Goal::AtMost(3.0),
    ));
    targets
}

fn against_ghc(programs: &[&str], timings: &Timings) -> [Target; 2] {
    let compiled = programs.iter().copied().filter(|name| timings.pass(name).get().is_ok()).collect_vec();
    let subject = format!("the real programs that GHC compiles ({} of {})", compiled.len(), programs.len());
    let pass = Side::peer(&total(&compiled, |name| timings.pass(name)), |time| Side::time(time.seconds));
    let target = |what: &str, time, most| {
        let compares = format!("time of {what} ÷ GHC's first demand analysis");
        Target::new(&subject, &compares, own(&time), pass.clone(), Goal::AtMost(most))
    };
    [
        target("the whole processes", total(&compiled, |name| timings.whole(name, EXACT)), 1.0),
        target("the solver", total(&compiled, |name| timings.inner(name, Work::Variant(EXACT))), 0.25),
    ]
}

/// A program that hits a limit is worse than any ratio.
fn worst(programs: &[&str], timings: &Timings) -> Target {
    let target = |name: &str, exact, cheaper| {
        let compares = "time of the whole process, higher-order ÷ first-order";
        Target::new(&format!("the worst real program{name}"), compares, own(&exact), own(&cheaper), Goal::AtMost(5.0))
    };
    let badness =
        |target: &Target| target.ratio.unwrap_or(if target.verdict == Verdict::Missed { f64::INFINITY } else { 0.0 });
    let each = programs
        .iter()
        .map(|name| target(&format!(", {name}"), timings.whole(name, EXACT), timings.whole(name, Variant::FirstOrder)));
    let worst =
        each.filter(|target| target.verdict != Verdict::NotMeasured).max_by(|a, b| badness(a).total_cmp(&badness(b)));
    worst.unwrap_or_else(|| target("", Attempt::Missing(Gap::Absent), Attempt::Missing(Gap::Absent)))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::measure::Subject;
    use crate::measure::process::Usage;
    use crate::measure::sampler::Sampled;
    use crate::output::units::Seconds;
    use crate::report::timings::Timing;

    /// Each program with its whole processes under the two variants, and GHC's pass. Its solver takes a tenth.
    fn timings(programs: &[(&str, [f64; 2], Option<f64>)]) -> Timings {
        let (estimate, mut timings) = (|seconds| Estimate::median(vec![Seconds(seconds)]), Timings::default());
        for &(name, wholes, pass) in programs {
            for (variant, whole) in [EXACT, Variant::FirstOrder].into_iter().zip(wholes) {
                timings.cases.push(Timing {
                    subject: Subject::Program(name.into()),
                    work: Work::Variant(variant),
                    in_process: Attempt::Measured(Sampled { time: estimate(whole / 10.0), evaluations: 0, entries: 0 }),
                    whole_process: Some(Attempt::Measured(Usage { time: estimate(whole), peak_bytes: None })),
                });
            }
            timings.passes.insert(name.into(), pass.map(estimate).ok_or(Gap::Failed("no".into())).into());
        }
        timings
    }

    #[test]
    fn sums_leave_out_what_ghc_does_not_compile_and_the_worst_program_does_not() {
        let timings =
            timings(&[("a", [10.0, 5.0], Some(2.0)), ("b", [20.0, 20.0], Some(18.0)), ("c", [60.0, 10.0], None)]);
        let judged = against_ghc(&["a", "b", "c"], &timings).map(|target| (target.ratio, target.verdict));
        assert_eq!(judged, [(Some(1.5), Verdict::Missed), (Some(0.15), Verdict::Met)]);
        let worst = worst(&["a", "c", "b"], &timings);
        assert_eq!((worst.subject.as_str(), worst.ratio), ("the worst real program, c", Some(6.0)));
    }
}
