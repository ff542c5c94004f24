//! How time, work and memory grow with the size of each family.

use crate::error::{Error, Result};
use crate::family::{Family, Member, QUESTION};
use crate::measure::turns::Plan;
use crate::measure::{Attempt, Effort, Gap};
use crate::output::progress::Stage;
use crate::tools::{Solved, Tools, analyser, horsat};
use serde::Serialize;
use strictly::{Options, Program, Variant};

/// Each family with its sizes. A quick report leaves out the last two.
const SHAPES: [(Member, [usize; 6]); 17] = [
    (Member::new(Family::Chain, 1), LONG),
    (Member::new(Family::Ring, 1), LONG),
    (Member::tower(3, 1), LONG),
    (Member::tower(5, 1), LONG),
    (Member::new(Family::Nest, 1), [3, 10, 30, 100, 300, 1000]),
    (Member::new(Family::Rotate, 2), [4, 16, 64, 256, 1024, 4096]),
    (Member::new(Family::Pairs, 1), [4, 8, 12, 32, 128, 512]),
    (Member::new(Family::Shuffle, 3), [4, 6, 8, 16, 32, 64]),
    (Member::new(Family::Counter, 1), [2, 4, 8, 12, 16, 24]),
    (Member::new(Family::Options, 1), WIDE),
    (Member::new(Family::State, 1), WIDE),
    (Member::new(Family::Setters, 1), WIDE),
    (Member::new(Family::Derived, 1), WIDE),
    (Member::new(Family::Compose, 1), DEEP),
    (Member::new(Family::Lambdas, 1), DEEP),
    (Member::new(Family::Lets, 1), DEEP),
    (Member::new(Family::Wheres, 1), LONG),
];
const LONG: [usize; 6] = [30, 100, 300, 1000, 10_000, 30_000];
const WIDE: [usize; 6] = [3, 10, 30, 100, 300, 1000];
const DEEP: [usize; 6] = [10, 30, 100, 300, 1000, 3000];

#[derive(Serialize)]
pub struct Growth {
    pub family: String,
    pub curves: Vec<Curve>,
}

#[derive(Serialize)]
pub struct Curve {
    /// A variant of strictly, or the peer.
    pub solver: String,
    pub points: Vec<Step>,
}

#[derive(Serialize)]
pub struct Step {
    #[serde(flatten)]
    pub member: Member,
    pub run: Attempt<Solved>,
    pub evaluations: Option<u64>,
    pub entries: Option<u64>,
}

pub fn measure(tools: &Tools, variants: &[Variant], effort: Effort) -> Result<Vec<Growth>> {
    let (count, plan) = (effort.pick(4, 6), Plan::brief(effort));
    let stage = Stage::new("Growth curves", SHAPES.len() * count * (variants.len() + 1));
    let growth = |(shape, sizes): &(Member, [usize; 6])| {
        let members = || sizes[..count].iter().map(|&size| shape.with_size(size));
        let mut curves = Vec::new();
        for &variant in variants {
            let mut points =
                climb(members(), &stage, |member| analyser::query(tools.strictly.as_ref(), member, variant, plan))?;
            points.iter_mut().filter(|step| step.run.get().is_ok()).try_for_each(|step| step.count_work(variant))?;
            curves.push(Curve { solver: variant.to_string(), points });
        }
        let points =
            climb(members(), &stage, |member| horsat::Question::new(tools.horsat2.as_ref(), member)?.time(plan))?;
        curves.push(Curve { solver: "HorSat2".into(), points });
        Ok(Growth { family: shape.shape(), curves })
    };
    SHAPES.iter().map(growth).collect()
}

/// Runs members in order of size until one hits a limit. The rest are listed as not run.
fn climb(
    members: impl Iterator<Item = Member>,
    stage: &Stage,
    run: impl Fn(Member) -> Result<Attempt<Solved>>,
) -> Result<Vec<Step>> {
    let mut steps: Vec<Step> = Vec::new();
    for member in members {
        stage.step(member);
        let run = match steps.last().map(|step| step.run.get()) {
            None | Some(Ok(Solved { exact: true, .. }) | Err(Gap::Absent)) => run(member)?,
            Some(_) => Attempt::Missing(Gap::NotRun),
        };
        steps.push(Step { member, run, evaluations: None, entries: None });
    }
    Ok(steps)
}

impl Step {
    /// Whether it finished within the budget, and still does not see that the call is undefined.
    pub fn is_lost(&self) -> bool {
        self.run.get().is_ok_and(|solved| solved.exact && solved.answer != self.member.family().answer())
    }

    /// The command does not print its work, so the library is asked the same question.
    fn count_work(&mut self, variant: Variant) -> Result {
        let program = Program::compile(&self.member.source()).map_err(strictly::Error::from);
        let answer = program.and_then(|program| program.query(QUESTION, &Options::default().variant(variant)));
        let cost = answer.map_err(|error| Error::Failed(format!("{}: {error}", self.member)))?.cost;
        (self.evaluations, self.entries) = (Some(cost.evaluations), Some(cost.entries));
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::family::Answer;
    use crate::measure::Estimate;
    use crate::measure::process::Usage;
    use crate::output::units::Seconds;

    #[test]
    fn an_answer_is_lost_only_where_the_exact_one_differs_and_the_budget_held() {
        let is_lost = |(family, exact)| {
            let usage = Usage { time: Estimate::median(vec![Seconds(1.0)]), peak_bytes: None };
            let run = Attempt::Measured(Solved { usage, answer: Answer::MayReturn, exact });
            Step { member: Member::new(family, 3), run, evaluations: None, entries: None }.is_lost()
        };
        let cases = [(Family::Chain, true), (Family::Chain, false), (Family::Counter, true)];
        assert_eq!(cases.map(is_lost), [true, false, false]);
    }

    #[test]
    fn sizes_past_a_limit_are_listed_but_not_run() {
        let members = [1, 2, 3].map(|size| Member::new(Family::Chain, size));
        let steps = climb(members.into_iter(), &Stage::new("test", 3), |_| Ok(Attempt::Missing(Gap::Budget))).unwrap();
        let gaps: Vec<_> = steps.iter().map(|step| step.run.get().unwrap_err().clone()).collect();
        assert_eq!(gaps, [Gap::Budget, Gap::NotRun, Gap::NotRun]);
    }
}
