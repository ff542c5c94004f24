//! Criterion's figures for the report. It prints as it goes and cannot be told not to, so it runs in a child process.

use super::turns::Pooled;
use super::{Attempt, Case, Effort, Estimate, Gap, Subject, Work, harness};
use crate::corpus;
use crate::error::{Error, Result};
use crate::output::console;
use crate::output::files::Scratch;
use crate::output::progress::Stage;
use crate::output::units::Seconds;
use crate::survey::Survey;
use crate::variants::Selection;
use criterion::Criterion;
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::fs::{self, File};
use std::io::{BufRead, BufReader};
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;

/// Starts the child's own lines, among criterion's.
const MARK: &str = "sampled: ";
const JOB: &str = "job.json";

#[derive(Clone, Copy, Serialize, Deserialize)]
pub struct Sampled {
    pub time: Estimate,
    /// Zero for the front end.
    pub evaluations: u64,
    pub entries: u64,
}

impl Pooled for Sampled {
    fn pooled(runs: Vec<Sampled>) -> Result<Sampled, Gap> {
        match runs[..] {
            // Criterion's own interval is the only one there is.
            [only] => Ok(only),
            _ => Ok(Sampled { time: Estimate::pooled(runs.iter().map(|run| run.time).collect())?, ..runs[0] }),
        }
    }
}

/// How many times each group's case is timed.
pub fn rounds(effort: Effort) -> usize {
    effort.pick(1, 7)
}

/// Places in `cases`, in the order of timing. The groups' times are compared with each other, so they take turns.
fn schedule(cases: &[Case], effort: Effort) -> Vec<usize> {
    let is_compared = |&place: &usize| matches!(cases[place].subject, Subject::Group(_) | Subject::Realistic);
    let (groups, rest): (Vec<_>, Vec<_>) = (0..cases.len()).partition(is_compared);
    [groups.repeat(rounds(effort)), rest].concat()
}

/// The samples of one timing of a case, and the time for all of them.
pub fn plan(effort: Effort, is_group: bool) -> (usize, Duration) {
    let (samples, milliseconds) =
        if is_group { effort.pick((10, 10), (10, 250)) } else { effort.pick((10, 10), (20, 100)) };
    (samples, Duration::from_millis(milliseconds))
}

/// What the child needs to arrive at the same cases.
#[derive(Serialize, Deserialize)]
struct Job {
    listings: Vec<PathBuf>,
    search: corpus::Search,
    programs: Vec<String>,
    /// Empty for the whole selection.
    variants: Vec<String>,
    effort: Effort,
}

/// Has a child process time `cases`, which are [`Case::all`] under `selection`.
pub fn collect(cases: &[Case], selection: &Selection, effort: Effort) -> Result<Vec<Attempt<Sampled>>> {
    if cases.is_empty() {
        return Ok(Vec::new());
    }
    let entries = || cases.iter().filter_map(Case::entry);
    let job = Job {
        listings: entries().map(|entry| entry.place.file.clone()).unique().collect(),
        search: entries().next().map(|entry| entry.search.clone()).unwrap_or_default(),
        programs: entries().map(|entry| entry.name.clone()).dedup().collect(),
        variants: selection.compared.iter().filter(|_| !selection.is_whole).map(ToString::to_string).collect(),
        effort,
    };
    let turns = schedule(cases, effort);
    let (scratch, stage) = (Scratch::new()?, Stage::new("Timing the corpus", turns.len()));
    let log = scratch.path().join("log");
    let run = || {
        fs::write(scratch.path().join(JOB), serde_json::to_vec(&job)?)?;
        let mut child = Command::new(std::env::current_exe()?)
            .args(["sample", "--"])
            .arg(scratch.path())
            // Without this, criterion runs cargo to find a directory.
            .env("CRITERION_HOME", scratch.path())
            .stdout(Stdio::piped())
            .stderr(File::create(&log)?)
            .spawn()?;
        let mut results = Vec::new();
        for line in child.stdout.take().into_iter().flat_map(|out| BufReader::new(out).lines()) {
            if let (Some(json), Some(&place)) = (line?.strip_prefix(MARK), turns.get(results.len())) {
                results.push((place, serde_json::from_str::<Attempt<Sampled>>(json)?));
                stage.step(&cases[place]);
            }
        }
        Ok((child.wait()?, results))
    };
    let (status, results) =
        run().map_err(|cause: std::io::Error| Error::Unusable(format!("cannot run criterion: {cause}")))?;
    if status.success() && results.len() == turns.len() {
        let mut runs = vec![Attempt::Measured(Vec::new()); cases.len()];
        results.into_iter().for_each(|(place, result)| runs[place].add(result));
        return Ok(runs.into_iter().map(Attempt::pooled).collect());
    }
    let log = fs::read_to_string(&log).unwrap_or_default();
    let cause = log.rsplit_once("Error: ").map_or(status.to_string(), |(_, cause)| cause.trim().to_owned());
    Err(Error::Failed(format!("timing stopped after {} of {} runs: {cause}", results.len(), turns.len())))
}

/// The child's side. The parent has checked the corpus.
pub fn serve(directory: &Path) -> Result {
    let path = directory.join(JOB);
    let job = fs::read(&path).and_then(|bytes| Ok(serde_json::from_slice(&bytes)?));
    let Job { listings, search, programs, variants, effort } = job.map_err(|cause| Error::io("read", &path, cause))?;
    let mut entries = corpus::load(&listings, &search)?.entries;
    entries.retain(|entry| programs.contains(&entry.name));
    let selection = Selection::new(&variants.iter().filter_map(|name| name.parse().ok()).collect_vec());
    let surveys = Survey::all(&entries, &selection.swept)?;
    let cases = Case::all(&surveys, &selection);
    for (turn, place) in schedule(&cases, effort).into_iter().enumerate() {
        let case = &cases[place];
        let result = match case.prepare()? {
            Attempt::Missing(gap) => Attempt::Missing(gap),
            Attempt::Measured(trial) => {
                let (samples, time) = plan(effort, case.entry().is_none());
                let criterion = Criterion::default().output_directory(directory).nresamples(2000);
                let mut criterion = criterion.sample_size(samples).warm_up_time(time / 4).measurement_time(time);
                // A number, as criterion rewrites names to make paths of them.
                let name = turn.to_string();
                harness::bench(&mut criterion, "case", &name, &trial);
                let time = mean(&directory.join("case").join(name).join("new/estimates.json"), samples)?;
                let cost = if case.work == Work::FrontEnd { Default::default() } else { trial.cost };
                Attempt::Measured(Sampled { time, evaluations: cost.evaluations, entries: cost.entries })
            }
        };
        console::print(&format!("\n{MARK}{}\n", serde_json::json!(result)))?;
    }
    Ok(())
}

/// The part that is used of criterion's private format. Times are in nanoseconds.
#[derive(Deserialize)]
struct Estimates {
    mean: Statistic,
}

#[derive(Deserialize)]
struct Statistic {
    point_estimate: f64,
    confidence_interval: Interval,
}

#[derive(Deserialize)]
struct Interval {
    confidence_level: f64,
    lower_bound: f64,
    upper_bound: f64,
}

fn mean(path: &Path, samples: usize) -> Result<Estimate> {
    let estimates = fs::read(path).and_then(|bytes| Ok(serde_json::from_slice::<Estimates>(&bytes)?));
    let Statistic { point_estimate, confidence_interval: interval } =
        estimates.map_err(|cause| Error::io("read", path, cause))?.mean;
    let [seconds, low, high] =
        [point_estimate, interval.lower_bound, interval.upper_bound].map(|time| Seconds(time / 1e9));
    Ok(Estimate { seconds, low, high, confidence: interval.confidence_level, samples })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn several_rounds_give_the_range_of_their_means_and_one_keeps_its_interval() {
        let round = |mean: f64| {
            let [seconds, low, high] = [mean, mean - 0.5, mean + 0.5].map(Seconds);
            Sampled { time: Estimate { seconds, low, high, confidence: 0.95, samples: 10 }, evaluations: 0, entries: 0 }
        };
        let shown = |rounds: &[Sampled]| Sampled::pooled(rounds.to_vec()).unwrap().time.to_string();
        assert_eq!(shown(&[round(2.0)]), "2.00 s (1.50–2.50)");
        assert_eq!(shown(&[2.0, 9.0, 3.0].map(round)), "3.00 s (2.00–9.00)");
    }

    #[test]
    fn criterions_estimates_read_back_as_the_time_it_was_given() {
        let scratch = Scratch::new().unwrap();
        let criterion = Criterion::default().output_directory(scratch.path()).sample_size(10).nresamples(1001);
        let mut criterion = criterion.warm_up_time(Duration::from_millis(1)).measurement_time(Duration::from_millis(1));
        // The runs are really counted, or criterion's warm-up would double their number for ever.
        let sample = |runs| (0..runs).map(|_| std::hint::black_box(Duration::from_micros(250))).sum();
        criterion.bench_function("fixed", |bencher| bencher.iter_custom(sample));
        let estimate = mean(&scratch.path().join("fixed/new/estimates.json"), 10).unwrap();
        assert_eq!((estimate.to_string().as_str(), estimate.confidence), ("250 µs (250–250)", 0.95));
    }
}
