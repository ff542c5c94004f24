//! The time and memory of whole processes, over repeated runs.

use super::watch::Ending;
use super::{Attempt, Effort, Estimate, Gap};
use crate::error::{Error, Result};
use crate::output::files::Scratch;
use crate::output::units::{Bytes, Seconds, known};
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

/// How often a command is run, and for how long.
#[derive(Clone, Copy)]
pub struct Plan {
    pub runs: usize,
    /// No further run starts once the runs so far have taken this long.
    pub enough: Seconds,
    /// A run is stopped after this long.
    pub limit: Duration,
}

impl Plan {
    /// For the figures that targets are judged on.
    pub fn careful(effort: Effort) -> Plan {
        let (runs, enough, limit) = effort.pick((3, 0.5, 20), (7, 20.0, 60));
        Plan { runs, enough: Seconds(enough), limit: Duration::from_secs(limit) }
    }

    /// For the many points of curves and tables.
    pub fn brief(effort: Effort) -> Plan {
        let (runs, enough, limit) = effort.pick((3, 0.1, 1), (7, 1.0, 5));
        Plan { runs, enough: Seconds(enough), limit: Duration::from_secs(limit) }
    }

    /// The first run is always wanted.
    pub(super) fn wants_more(self, runs: usize, seconds: f64) -> bool {
        runs == 0 || runs < self.runs && seconds < self.enough.0
    }

    pub fn time_limit(self) -> Gap {
        Gap::TimeLimit(Seconds(self.limit.as_secs_f64()))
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
    let (mut times, mut peak_bytes, mut first) = (Vec::new(), None, None);
    loop {
        match watched(program, arguments, scratch, &output, plan.limit)
            .map_err(|cause| Error::io("time", program, cause))?
        {
            Ending::TimedOut => return Ok(Attempt::Missing(plan.time_limit())),
            Ending::Failed(how) => return failed(&how),
            Ending::Finished { time, peak } => {
                times.push(time);
                peak_bytes = peak_bytes.max(peak);
            }
        }
        let text = std::fs::read(&output).map_err(|cause| Error::io("read", &output, cause))?;
        let Some(answer) = read(&String::from_utf8_lossy(&text)) else { return failed("no answer in its output") };
        if first.as_ref().is_some_and(|first| *first != answer) {
            return Ok(Attempt::Missing(Gap::changed_answer()));
        }
        if !plan.wants_more(times.len(), times.iter().map(|time| time.0).sum()) {
            return Ok(Attempt::Measured((Usage { time: Estimate::median(times), peak_bytes }, answer)));
        }
        first = Some(answer);
    }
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
