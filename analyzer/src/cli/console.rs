//! Files, the standard streams and exit statuses.

use super::progress;
use crate::{Diagnostics, Error};
use std::io::{self, IsTerminal, Write};

pub type Done<T = ()> = Result<T, Stop>;

/// Why a command ends early.
pub enum Stop {
    Error(Error),
    /// Wrong usage, or a file that cannot be read or written.
    Usage(String),
    /// Everything has been said; only this status remains.
    Status(u8),
    /// Nobody reads the output any more.
    Closed,
}

impl<E: Into<Error>> From<E> for Stop {
    fn from(error: E) -> Stop {
        Stop::Error(error.into())
    }
}

/// Says what went wrong, if anything did, and gives the exit status.
pub fn status(done: Done) -> u8 {
    let (status, message) = done.err().map(complaint).unwrap_or_default();
    say(&message);
    status
}

/// The exit status, and what to say.
pub fn complaint(stop: Stop) -> (u8, String) {
    match stop {
        Stop::Closed => (0, String::new()),
        Stop::Status(status) => (status, String::new()),
        Stop::Error(Error::Source(diagnostics)) => (1, drawn(&diagnostics)),
        Stop::Error(Error::NotText(diagnostics)) => (2, drawn(&diagnostics)),
        Stop::Error(Error::Options(message) | Error::File(message)) | Stop::Usage(message) => {
            (2, format!("Error: {message}\n"))
        }
        Stop::Error(other) => (1, format!("Error: {other}\n")),
    }
}

pub fn print(text: &str) -> Done {
    print_bytes(text.as_bytes())
}

pub fn print_bytes(bytes: &[u8]) -> Done {
    // The line of progress would be drawn over an unfinished one.
    if bytes.last().is_some_and(|&last| last != b'\n') {
        progress::stop();
    }
    let mut out = io::stdout().lock();
    progress::aside(|| out.write_all(bytes).and_then(|()| out.flush())).map_err(unwritten)
}

pub fn unwritten(error: io::Error) -> Stop {
    match error.kind() {
        io::ErrorKind::BrokenPipe => Stop::Closed,
        _ => Stop::Usage(format!("cannot write the output: {error}")),
    }
}

/// Leaves the last program of a run to the system, which frees it faster than its many parts are dropped.
pub fn abandon<T>(last: T) {
    std::mem::forget(last);
}

/// Writes to standard error. If that fails there is nowhere left to complain.
pub fn say(text: &str) {
    let _ = progress::aside(|| io::stderr().write_all(text.as_bytes()));
}

pub fn drawn(diagnostics: &Diagnostics) -> String {
    diagnostics.render(has_colour(&io::stderr()))
}

pub fn has_colour(stream: &impl IsTerminal) -> bool {
    stream.is_terminal() && std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty())
}
