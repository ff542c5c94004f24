//! The corpus's cases under criterion.

use super::Attempt;
use super::case::{Case, Trial};
use crate::check::{self, Baseline};
use crate::corpus;
use crate::error::Result;
use crate::output::console;
use crate::variants::Selection;
use criterion::{Criterion, SamplingMode};
use std::path::Path;
use std::time::Duration;

/// Samples a trial. A wrong answer ends the process at once, before criterion can print or save its time.
pub fn bench(criterion: &mut Criterion, group: &str, name: &str, trial: &Trial) {
    let sample = |iterations| {
        trial.sample(iterations).unwrap_or_else(|error| {
            console::say(&format!("Error: {error}"));
            std::process::exit(error.status().into())
        })
    };
    let mut group = criterion.benchmark_group(group);
    // Equal samples: growing ones would make the slow cases take minutes.
    group.sampling_mode(SamplingMode::Flat).bench_function(name, |bencher| bencher.iter_custom(sample));
    group.finish();
}

/// Runs the cases that criterion's command line selects.
pub fn cargo_bench(corpus: &Path, baseline: &Path) -> Result {
    // There are hundreds of cases, so criterion's own eight seconds for each would make hours.
    let mut criterion = Criterion::default()
        .sample_size(20)
        .warm_up_time(Duration::from_millis(100))
        .measurement_time(Duration::from_millis(400))
        .nresamples(10_000)
        .configure_from_args();
    let (corpus, stored, selection) =
        (corpus::load(&[corpus], &Default::default())?, Baseline::read(baseline)?, Selection::whole());
    let surveys = check::vetted(&corpus, &selection, Some(&stored))?;
    let mut limited = Vec::new();
    for case in Case::all(&surveys, &selection) {
        let name = case.to_string();
        match (case.prepare()?, name.split_once('/')) {
            (Attempt::Measured(trial), Some((group, rest))) => bench(&mut criterion, group, rest, &trial),
            (attempt, _) => limited.extend(attempt.get().err().map(|gap| format!("{name} ({gap})"))),
        }
    }
    criterion.final_summary();
    if !limited.is_empty() {
        console::say(&format!("Cases that cannot be timed: {}", limited.join(", ")));
    }
    Ok(())
}
