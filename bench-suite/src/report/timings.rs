//! The corpus's times and memory.

use crate::error::Result;
use crate::measure::process::Usage;
use crate::measure::sampler::{self, Sampled};
use crate::measure::turns::Plan;
use crate::measure::{Attempt, Case, Effort, Subject, Work};
use crate::output::progress::Stage;
use crate::survey::Survey;
use crate::tools::{Tools, analyser};
use crate::variants::COMPARED;
use serde::{Serialize, Serializer};
use std::path::Path;
use strictly::Variant;

#[derive(Serialize)]
#[serde(transparent)]
pub struct Timings(pub Vec<Timing>);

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

fn as_text<S: Serializer>(work: &Work, out: S) -> std::result::Result<S::Ok, S::Error> {
    out.collect_str(work)
}

impl Timings {
    pub fn measure(corpus: &Path, surveys: &[Survey], tools: &Tools, effort: Effort) -> Result<Timings> {
        let cases = Case::all(surveys);
        let sampled = sampler::collect(corpus, &cases, effort)?;
        let stage = Stage::new("Peak memory", surveys.len() * COMPARED.len());
        let plan = Plan { runs: effort.pick(1, 3), ..Plan::careful(effort) };
        let timing = |(case, in_process): (Case, _)| {
            let whole_process = match (case.entry(), case.work) {
                (Some(entry), Work::Variant(variant)) => {
                    stage.step(&case);
                    Some(analyser::analyze_entry(tools.strictly.as_ref(), entry, variant, plan)?)
                }
                _ => None,
            };
            Ok(Timing { subject: case.subject, work: case.work, in_process, whole_process })
        };
        cases.into_iter().zip(sampled).map(timing).collect::<Result<_>>().map(Timings)
    }

    pub fn find(&self, subject: &Subject, work: Work) -> Option<&Attempt<Sampled>> {
        self.0.iter().find(|timing| timing.work == work && timing.subject == *subject).map(|timing| &timing.in_process)
    }

    /// The figures of a case, unless it hit a limit.
    pub fn sampled(&self, subject: &Subject, work: Work) -> Option<&Sampled> {
        self.find(subject, work)?.get().ok()
    }

    /// The whole-process run with the largest peak memory under a variant, or else one that has no figure.
    pub fn largest(&self, variant: Variant) -> Option<&Attempt<Usage>> {
        let runs = self.0.iter().filter(|timing| timing.work == Work::Variant(variant));
        runs.filter_map(|timing| timing.whole_process.as_ref())
            .max_by_key(|attempt| attempt.get().map(|usage| usage.peak_bytes).map_err(drop))
    }
}
