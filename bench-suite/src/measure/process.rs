//! The time and memory of whole processes, over repeated runs.

use super::turns::{Plan, Pooled, repeated};
use super::watch::Ending;
use super::{Attempt, Estimate, Gap};
use crate::error::{Error, Result};
use crate::output::files::Scratch;
use crate::output::units::{Bytes, known};
use itertools::Itertools;
use serde::Serialize;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

#[derive(Clone, Copy, Debug, Serialize)]
pub struct Usage {
    pub time: Estimate,
    /// The largest resident size of any run, where the system tells.
    pub peak_bytes: Option<Bytes>,
}

impl Usage {
    pub fn peak(&self) -> String {
        known(self.peak_bytes)
    }
}

impl Pooled for Usage {
    fn pooled(runs: Vec<Usage>) -> Result<Usage, Gap> {
        let time = Estimate::pooled(runs.iter().map(|run| run.time).collect())?;
        Ok(Usage { time, peak_bytes: runs.iter().filter_map(|run| run.peak_bytes).max() })
    }
}

impl<T: PartialEq> Pooled for (Usage, T) {
    fn pooled(mut runs: Vec<Self>) -> Result<Self, Gap> {
        if !runs.iter().map(|(_, answer)| answer).all_equal() {
            return Err(Gap::Failed("the answer changed between runs".into()));
        }
        let usage = Usage::pooled(runs.iter().map(|&(usage, _)| usage).collect())?;
        Ok((usage, runs.swap_remove(0).1))
    }
}

/// Times `program` in `scratch`. `read` makes an answer of its output, which must be the same on every run.
pub fn measure<T: PartialEq>(
    program: &Path,
    arguments: &[&str],
    scratch: &Scratch,
    plan: Plan,
    read: impl Fn(&str) -> Option<T>,
) -> Result<Attempt<(Usage, T)>> {
    let output = scratch.path().join("output");
    let failed = |how: &str| Ok(Attempt::Missing(Gap::Failed(how.to_owned())));
    repeated(plan, |plan| {
        let ending = watched(program, arguments, scratch, &output, plan.limit);
        let usage = match ending.map_err(|cause| Error::io("time", program, cause))? {
            Ending::TimedOut => return Ok(Attempt::Missing(plan.time_limit())),
            Ending::Failed(how) => return failed(&how),
            Ending::Finished { time, peak } => Usage { time: Estimate::median(vec![time]), peak_bytes: peak },
        };
        let text = std::fs::read(&output).map_err(|cause| Error::io("read", &output, cause))?;
        let Some(answer) = read(&String::from_utf8_lossy(&text)) else { return failed("no answer in its output") };
        Ok(Attempt::Measured((usage, answer)))
    })
}

fn watched(
    program: &Path,
    arguments: &[&str],
    scratch: &Scratch,
    output: &Path,
    limit: Duration,
) -> std::io::Result<Ending> {
    let watcher = Command::new(std::env::current_exe()?)
        .args(["watch", &limit.as_millis().to_string()])
        .args([std::path::absolute(output)?.as_path(), Path::new("--"), program])
        .args(arguments)
        .current_dir(scratch.path())
        .output()?;
    serde_json::from_slice(&watcher.stdout).map_err(|_| {
        std::io::Error::other(String::from_utf8_lossy(&watcher.stderr).trim().trim_start_matches("Error: "))
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::output::units::Seconds;

    fn run(seconds: f64, peak: u64, answer: char) -> (Usage, char) {
        (Usage { time: Estimate::median(vec![Seconds(seconds)]), peak_bytes: Some(Bytes(peak)) }, answer)
    }

    #[test]
    fn runs_give_their_median_time_and_largest_memory_if_they_agree() {
        let (usage, answer) = Pooled::pooled(vec![run(9.0, 1, 'a'), run(1.0, 7, 'a'), run(2.0, 3, 'a')]).unwrap();
        assert_eq!((usage.time.seconds, usage.peak_bytes, answer), (Seconds(2.0), Some(Bytes(7)), 'a'));
        let gap = Pooled::pooled(vec![run(1.0, 1, 'a'), run(1.0, 1, 'b')]).unwrap_err();
        assert_eq!(gap, Gap::Failed("the answer changed between runs".into()));
    }
}
