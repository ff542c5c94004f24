//! The corpus's times and memory.

use crate::corpus::Group;
use crate::error::Result;
use crate::measure::process::Usage;
use crate::measure::sampler::{self, Sampled};
use crate::measure::turns::{Plan, each_in_turn};
use crate::measure::{self, Attempt, Case, Effort, Estimate, Gap, Subject, Work};
use crate::output::progress::Stage;
use crate::survey::Survey;
use crate::tools::{Sources, Tools, analyser, ghc};
use crate::variants::Selection;
use itertools::Itertools;
use serde::{Serialize, Serializer};
use std::collections::HashMap;
use strictly::Variant;

#[derive(Default, Serialize)]
#[serde(transparent)]
pub struct Timings {
    pub cases: Vec<Timing>,
    /// GHC's first demand analysis of each Haskell program.
    #[serde(skip)]
    pub passes: HashMap<String, Attempt<Estimate>>,
}

#[derive(Serialize)]
pub struct Timing {
    pub subject: Subject,
    #[serde(serialize_with = "as_text")]
    pub work: Work,
    pub in_process: Attempt<Sampled>,
    /// `strictly analyze`, for one program under one variant.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub whole_process: Option<Attempt<Usage>>,
}

fn as_text<S: Serializer>(work: &Work, out: S) -> Result<S::Ok, S::Error> {
    out.collect_str(work)
}

/// The sum over `programs`. If one has no time, there is no sum.
pub fn total(programs: &[&str], time: impl Fn(&str) -> Attempt<Estimate>) -> Attempt<Estimate> {
    let times = programs.iter().map(|name| time(name).get().copied().map_err(Gap::clone));
    times.process_results(|times| times.reduce(Estimate::plus)).and_then(|sum| sum.ok_or(Gap::Absent)).into()
}

impl Timings {
    pub fn measure(surveys: &[Survey], selection: &Selection, tools: &Tools, effort: Effort) -> Result<Timings> {
        let cases = Case::all(surveys, selection);
        let sampled = sampler::collect(&cases, selection, effort)?;
        let timing =
            |(Case { subject, work, .. }, in_process)| Timing { subject, work, in_process, whole_process: None };
        let mut timings = Timings { cases: cases.into_iter().zip(sampled).map(timing).collect(), ..Timings::default() };
        let stage = Stage::new("Whole processes and GHC's pass", surveys.len());
        for survey in surveys {
            stage.step(&survey.entry.name);
            timings.add_program(survey, &selection.compared, tools, Plan::many(effort))?;
        }
        let real = surveys.iter().filter(|survey| survey.entry.group == Group::Real).collect_vec();
        timings.add_real_totals(&real, &selection.compared);
        Ok(timings)
    }

    /// All that is compared for one program is timed together, in the same spell of the machine.
    fn add_program(&mut self, survey: &Survey, variants: &[Variant], tools: &Tools, plan: Plan) -> Result {
        let (entry, sources) = (survey.entry, Sources::of(survey.entry)?);
        let (subject, is_real) = (Subject::Program(entry.name.clone()), entry.group == Group::Real);
        if entry.is_haskell() {
            self.passes.insert(entry.name.clone(), ghc::pass::time(tools.ghc.as_ref(), &sources, ghc::COMPILE_LIMIT)?);
        }
        if is_real {
            let works = Work::all(variants);
            let times = each_in_turn(plan, &works, |work, _| measure::once(survey, work))?;
            let timing =
                |(work, in_process)| Timing { subject: subject.clone(), work, in_process, whole_process: None };
            self.cases.extend(works.into_iter().zip(times).map(timing));
        }
        let run = |variant, plan| analyser::analyze(tools.strictly.as_ref(), &sources, variant, plan);
        for (&variant, run) in variants.iter().zip(each_in_turn(plan, variants, run)?) {
            // A real program counts with what the budget allowed, as its user would have it.
            let run = if is_real { run.and_then(|(usage, _)| Ok(usage)) } else { analyser::if_exact(run) };
            let is_own = |timing: &&mut Timing| timing.work == Work::Variant(variant) && timing.subject == subject;
            self.cases.iter_mut().filter(is_own).for_each(|timing| timing.whole_process = Some(run.clone()));
        }
        Ok(())
    }

    fn add_real_totals(&mut self, real: &[&Survey], variants: &[Variant]) {
        let add = |a: Sampled, b: Sampled| Sampled {
            time: a.time.plus(b.time),
            evaluations: a.evaluations + b.evaluations,
            entries: a.entries + b.entries,
        };
        for work in Work::all(variants) {
            let each =
                real.iter().filter_map(|survey| self.sampled(&Subject::Program(survey.entry.name.clone()), work));
            if let Some(sum) = each.copied().reduce(add) {
                let (subject, in_process) = (Subject::Group(Group::Real), Attempt::Measured(sum));
                self.cases.push(Timing { subject, work, in_process, whole_process: None });
            }
        }
    }

    fn case(&self, subject: &Subject, work: Work) -> Option<&Timing> {
        self.cases.iter().find(|timing| timing.work == work && timing.subject == *subject)
    }

    pub fn find(&self, subject: &Subject, work: Work) -> Option<&Attempt<Sampled>> {
        self.case(subject, work).map(|timing| &timing.in_process)
    }

    /// The figures of a case, unless it hit a limit.
    pub fn sampled(&self, subject: &Subject, work: Work) -> Option<&Sampled> {
        self.find(subject, work)?.get().ok()
    }

    /// A program's time in process.
    pub fn inner(&self, program: &str, work: Work) -> Attempt<Estimate> {
        or_absent(self.find(&Subject::Program(program.into()), work)).and_then(|sampled| Ok(sampled.time))
    }

    pub fn usage(&self, program: &str, variant: Variant) -> Attempt<Usage> {
        let case = self.case(&Subject::Program(program.into()), Work::Variant(variant));
        or_absent(case.and_then(|timing| timing.whole_process.as_ref()))
    }

    /// The time of a program's whole process.
    pub fn whole(&self, program: &str, variant: Variant) -> Attempt<Estimate> {
        self.usage(program, variant).and_then(|usage| Ok(usage.time))
    }

    pub fn pass(&self, program: &str) -> Attempt<Estimate> {
        or_absent(self.passes.get(program))
    }

    /// The whole-process run with the largest peak memory, or else one that has no figure.
    pub fn largest(&self, programs: &[&str], variant: Variant) -> Attempt<Usage> {
        let runs = programs.iter().map(|program| self.usage(program, variant));
        or_absent(runs.max_by_key(|run| run.get().map(|usage| usage.peak_bytes).map_err(drop)).as_ref())
    }
}

fn or_absent<T: Clone>(attempt: Option<&Attempt<T>>) -> Attempt<T> {
    attempt.cloned().unwrap_or(Attempt::Missing(Gap::Absent))
}
