//! One timed run of a command, from a small process of its own.
//!
//! The kernel's figure for a child's peak memory starts from its parent's, and covers all children so far. So the
//! report, which is large and has many, starts a fresh watcher for each run.

use crate::error::{Error, Result};
use crate::output::units::{Bytes, Seconds};
use serde::{Deserialize, Serialize};
use std::ffi::OsString;
use std::fs::File;
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use wait_timeout::ChildExt;

pub const MEMORY_LIMIT: Bytes = Bytes::mib(4096);

#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Ending {
    Finished { time: Seconds, peak: Option<Bytes> },
    TimedOut,
    Failed(String),
}

/// Runs `program` with its standard output going to the file `output`.
pub fn watch(program: &Path, arguments: &[OsString], output: &Path, limit: Duration) -> Result<Ending> {
    let output = File::create(output).map_err(|cause| Error::io("write", output, cause))?;
    let cannot_run = |cause| Error::io("run", program, cause);
    let mut command = Command::new(program);
    command.args(arguments).stdin(Stdio::null()).stdout(output).stderr(Stdio::null());
    memory::cap();
    let start = Instant::now();
    let mut child = command.spawn().map_err(cannot_run)?;
    Ok(match child.wait_timeout(limit).map_err(cannot_run)? {
        Some(status) if status.success() => {
            Ending::Finished { time: Seconds(start.elapsed().as_secs_f64()), peak: memory::peak() }
        }
        Some(status) => Ending::Failed(status.to_string()),
        None => {
            child.kill().and_then(|()| child.wait()).map_err(cannot_run)?;
            Ending::TimedOut
        }
    })
}

#[cfg(unix)]
mod memory {
    use super::{Bytes, MEMORY_LIMIT};
    use nix::sys::resource::{Resource, UsageWho, getrusage, setrlimit};

    /// Children inherit the limit. Setting it fails only where a lower one is in force, or none can be.
    pub fn cap() {
        let _ = setrlimit(Resource::RLIMIT_AS, MEMORY_LIMIT.0 as _, MEMORY_LIMIT.0 as _);
    }

    pub fn peak() -> Option<Bytes> {
        let unit = if cfg!(target_vendor = "apple") { 1 } else { 1024 };
        Some(Bytes(u64::try_from(getrusage(UsageWho::RUSAGE_CHILDREN).ok()?.max_rss()).ok()? * unit))
    }
}

#[cfg(not(unix))]
mod memory {
    pub fn cap() {}

    pub fn peak() -> Option<super::Bytes> {
        None
    }
}
