//! The standard streams.

use crate::error::{Error, Result};
use std::io::{self, Write};
use std::process::ExitCode;

/// Writes a result. A closed pipe is no error, and leaves the exit status of a failed check as it is.
pub fn print(text: &str) -> Result {
    let mut out = io::stdout().lock();
    match out.write_all(text.as_bytes()).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::Unusable(format!("cannot write the output: {error}")))
        }
        _ => Ok(()),
    }
}

/// Writes a line to standard error. If that fails there is nowhere left to complain.
pub fn say(line: &str) {
    let _ = writeln!(io::stderr(), "{line}");
}

/// Says what went wrong, if anything did.
pub fn exit_code(result: Result) -> ExitCode {
    let Err(error) = result else { return ExitCode::SUCCESS };
    say(&format!("Error: {error}"));
    error.status().into()
}
