//! What criterion times, and how each sample is checked.

use super::sampler::Sampled;
use super::{Attempt, Estimate, Gap};
use crate::corpus::{Entry, Group};
use crate::error::Result;
use crate::facts::Kind;
use crate::output::units::Seconds;
use crate::survey::Survey;
use crate::variants::{EXACT, Selection};
use derive_more::Display;
use std::fmt;
use std::hint::black_box;
use std::time::{Duration, Instant};
use strictly::{Analysis, Cost, Data, Function, Options, Solver, Variant};

/// The tag of the programs that are also timed as a group of their own.
const REALISTIC: &str = "realistic";

/// Lower than the default, as every case is sampled at least ten times.
pub const SOLVER_BUDGET: u64 = 10_000_000;

/// A solver on a problem that at least one other can solve too.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Contest {
    pub name: &'static str,
    solver: Solver,
    variant: Variant,
    data: Data,
}

pub const CONTESTS: [Contest; 5] = [
    Contest { name: "frontier", solver: Solver::Frontier, variant: EXACT, data: Data::Deep },
    Contest { name: "kleene", solver: Solver::Kleene, variant: EXACT, data: Data::Deep },
    Contest { name: "frontier-flat", solver: Solver::Frontier, variant: Variant::FirstOrder, data: Data::Flat },
    Contest { name: "kleene-flat", solver: Solver::Kleene, variant: Variant::FirstOrder, data: Data::Flat },
    Contest { name: "bdd-flat", solver: Solver::Bdd, variant: Variant::FirstOrder, data: Data::Flat },
];

#[derive(Clone, Copy, Debug, PartialEq, Eq, Display)]
pub enum Work {
    /// From text to a typed program, the prelude included.
    #[display("front-end")]
    FrontEnd,
    #[display("variant/{_0}")]
    Variant(Variant),
    #[display("solver/{}", _0.name)]
    Solver(Contest),
}

impl Work {
    /// The front end, then each variant.
    pub fn all(variants: &[Variant]) -> Vec<Work> {
        [Work::FrontEnd].into_iter().chain(variants.iter().copied().map(Work::Variant)).collect()
    }
}

/// A group is timed as one case, so that its total has a confidence interval of its own.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Subject {
    Program(String),
    /// Every program that is not a real one. No page shows it, as it blends two groups.
    Corpus,
    Group(Group),
    Realistic,
}

pub struct Case<'a> {
    pub work: Work,
    pub subject: Subject,
    surveys: Vec<&'a Survey<'a>>,
}

impl<'a> Case<'a> {
    /// Every case of the programs that are not real ones, in a fixed order.
    pub fn all(surveys: &'a [Survey<'a>], selection: &Selection) -> Vec<Case<'a>> {
        let mut cases = Vec::new();
        let mut add = |works: &[Work], subject: Subject, surveys: Vec<&'a Survey<'a>>| {
            let works = works.iter().filter(|_| !surveys.is_empty());
            cases.extend(works.map(|&work| Case { work, subject: subject.clone(), surveys: surveys.clone() }));
        };
        let small = || surveys.iter().filter(|survey| survey.entry.group != Group::Real);
        let swept = Work::all(&selection.swept);
        add(&swept, Subject::Corpus, small().collect());
        for group in Group::ALL {
            add(&swept, Subject::Group(group), small().filter(|survey| survey.entry.group == group).collect());
        }
        if selection.compared.contains(&Variant::FirstOrder) {
            let realistic = small().filter(|survey| survey.entry.has_tag(REALISTIC)).collect();
            add(&[EXACT, Variant::FirstOrder].map(Work::Variant), Subject::Realistic, realistic);
        }
        let mut works = Work::all(&selection.compared);
        works.extend(CONTESTS.map(Work::Solver).into_iter().filter(|_| selection.is_whole));
        for survey in small() {
            add(&works, Subject::Program(survey.entry.name.clone()), vec![survey]);
        }
        cases
    }

    /// The one program of the case, unless it is a group's.
    pub fn entry(&self) -> Option<&'a Entry> {
        matches!(self.subject, Subject::Program(_)).then(|| self.surveys[0].entry)
    }

    /// Fixes the facts that samples must give, and tries the case once to see whether it hits a limit.
    pub fn prepare(&self) -> Result<Attempt<Trial<'a>>> {
        let base = Options::default().strictness_only(true);
        let mut trial = Trial { work: self.work, options: base, programs: Vec::new(), cost: Cost::default() };
        for survey in &self.surveys {
            let expected = match self.work {
                Work::FrontEnd => survey.under(EXACT).clone(),
                Work::Variant(variant) => {
                    trial.options = base.variant(variant);
                    survey.under(variant).clone()
                }
                Work::Solver(Contest { solver, variant, data, .. }) => {
                    let problem = base.variant(variant).data(data).budget(SOLVER_BUDGET);
                    trial.options = problem.solver(solver);
                    survey.entry.analyze(&problem)?
                }
            };
            if !is_exact(&expected) {
                return Ok(Attempt::Missing(Gap::Budget));
            }
            let cost = match survey.entry.program.analyze(&trial.options) {
                Ok(analysis) if is_exact(&analysis) => analysis.cost(),
                Ok(_) => return Ok(Attempt::Missing(Gap::Budget)),
                Err(strictly::Error::TooLarge(_)) => return Ok(Attempt::Missing(Gap::LatticeTooLarge)),
                Err(error) => return Err(survey.entry.error(error)),
            };
            trial.cost.evaluations += cost.evaluations;
            trial.cost.entries += cost.entries;
            trial.programs.push((survey.entry, expected));
        }
        Ok(Attempt::Measured(trial))
    }
}

/// The name that `cargo bench` filters on.
impl fmt::Display for Case<'_> {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.subject {
            Subject::Program(name) => write!(out, "{}/{name}", self.work),
            Subject::Corpus => write!(out, "all-programs/{}", self.work),
            Subject::Group(group) => write!(out, "all-{group}/{}", self.work),
            Subject::Realistic => write!(out, "all-realistic/{}", self.work),
        }
    }
}

/// Times one run on a real program, which is long enough to need no criterion. It counts even if the budget runs out.
pub fn once(survey: &Survey, work: Work) -> Result<Attempt<Sampled>> {
    let variant = if let Work::Variant(variant) = work { variant } else { EXACT };
    let (options, expected) = (Options::default().strictness_only(true).variant(variant), survey.under(variant));
    let cost = if work == Work::FrontEnd { Cost::default() } else { expected.cost() };
    let time = Trial { work, options, programs: vec![(survey.entry, expected.clone())], cost }.sample(1)?;
    let time = Estimate::median(vec![Seconds(time.as_secs_f64())]);
    Ok(Attempt::Measured(Sampled { time, evaluations: cost.evaluations, entries: cost.entries }))
}

/// A case that is ready to be sampled.
pub struct Trial<'a> {
    work: Work,
    options: Options,
    programs: Vec<(&'a Entry, Analysis)>,
    pub cost: Cost,
}

impl Trial<'_> {
    /// The time of `iterations` runs, each from empty tables. Checking is outside the clock.
    pub fn sample(&self, iterations: u64) -> Result<Duration> {
        let mut total = Duration::ZERO;
        for iteration in 0..iterations {
            for (entry, expected) in &self.programs {
                let analysis = if self.work == Work::FrontEnd {
                    let start = Instant::now();
                    let program = black_box(black_box(entry).compile_again());
                    total += start.elapsed();
                    // Checking a compiled program takes a whole analysis, so once in a sample is enough.
                    if iteration > 0 {
                        continue;
                    }
                    program.and_then(|program| program.analyze(&self.options))
                } else {
                    let start = Instant::now();
                    let analysis = black_box(entry.program.analyze(black_box(&self.options)));
                    total += start.elapsed();
                    analysis
                };
                if let Some(function) = first_difference(expected, &analysis.map_err(|error| entry.error(error))?) {
                    return Err(entry.error(format!("{} gave wrong facts for `{function}`", self.work)));
                }
            }
        }
        Ok(total)
    }
}

fn is_exact(analysis: &Analysis) -> bool {
    analysis.functions().iter().all(Function::is_exact)
}

/// The first function whose strictness facts differ.
fn first_difference<'a>(expected: &'a Analysis, found: &Analysis) -> Option<&'a str> {
    let facts = |function: &Function| {
        function.facts().iter().filter(|fact| Kind::is_strictness(fact)).cloned().collect::<Vec<_>>()
    };
    let mut found = found.functions().iter();
    let differs = |function: &&Function| found.next().is_none_or(|other| facts(function) != facts(other));
    expected.functions().iter().find(differs).map(Function::name)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::output::files::Scratch;

    #[test]
    fn a_sample_with_other_facts_does_not_count() {
        let scratch = Scratch::new().unwrap();
        let corpus = r#"{version: 1, programs: [{name: p, source: "twice f x = f (f x)\ng x = twice (+ 1) x"}]}"#;
        let entries =
            crate::corpus::load(&[scratch.write("c.yaml", corpus).unwrap()], &Default::default()).unwrap().entries;
        let surveys = Survey::all(&entries, &[]).unwrap();
        for work in [Work::Variant(EXACT), Work::FrontEnd, Work::Solver(CONTESTS[1])] {
            let case = Case { work, subject: Subject::Corpus, surveys: vec![&surveys[0]] };
            let Attempt::Measured(mut trial) = case.prepare().unwrap() else { panic!("{work} hit a limit") };
            assert!(trial.sample(2).is_ok());
            // Faster, but it misses that g is strict.
            trial.options = trial.options.variant(Variant::Johnsson);
            assert!(trial.sample(2).unwrap_err().to_string().ends_with("gave wrong facts for `g`"));
        }
    }
}
