//! Running a command that is not timed, within limits on its time and output.

use crate::error::{Error, Result};
use crate::measure::Gap;
use crate::output::files::Scratch;
use crate::output::units::{Bytes, Seconds};
use std::fs::{self, File};
use std::io;
use std::path::Path;
use std::process::Command;
use std::time::{Duration, Instant};
use wait_timeout::ChildExt;

const MOST_OUTPUT: Bytes = Bytes::mib(256);
const LOOK_EVERY: Duration = Duration::from_millis(200);

pub struct Printed {
    pub out: Vec<u8>,
    pub err: Vec<u8>,
}

/// What the command printed, if it succeeded. `blame` words a failure, from its standard error.
pub fn run(
    command: &mut Command,
    limit: Duration,
    blame: impl FnOnce(&str) -> Option<String>,
) -> Result<Result<Printed, Gap>> {
    let scratch = Scratch::new()?;
    let [out, err] = ["out", "err"].map(|name| scratch.path().join(name));
    let attempt = || -> io::Result<_> {
        // Files, as a pipe could be held open by a child of the command.
        let mut child = command.stdout(File::create(&out)?).stderr(File::create(&err)?).spawn()?;
        let start = Instant::now();
        let status = loop {
            let finished = child.wait_timeout(LOOK_EVERY)?;
            let gap = if out.metadata()?.len() + err.metadata()?.len() > MOST_OUTPUT.0 {
                Gap::Failed(format!("it prints more than {MOST_OUTPUT}"))
            } else if let Some(status) = finished {
                break status;
            } else if start.elapsed() > limit {
                Gap::TimeLimit(Seconds(limit.as_secs_f64()))
            } else {
                continue;
            };
            child.kill().and_then(|()| child.wait())?;
            return Ok(Err(gap));
        };
        let printed = Printed { out: fs::read(&out)?, err: fs::read(&err)? };
        if status.success() {
            return Ok(Ok(printed));
        }
        Ok(Err(Gap::Failed(blame(&String::from_utf8_lossy(&printed.err)).unwrap_or(status.to_string()))))
    };
    attempt().map_err(|cause| Error::io("run", Path::new(command.get_program()), cause))
}

#[cfg(all(test, unix))]
mod tests {
    use super::*;

    #[test]
    fn a_command_that_never_ends_is_stopped() {
        let ending = run(Command::new("tail").args(["-f", "/dev/null"]), Duration::ZERO, |_| None).unwrap();
        assert_eq!(ending.err(), Some(Gap::TimeLimit(Seconds(0.0))));
    }
}
