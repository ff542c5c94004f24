//! Why a request was refused.

use crate::text::Diagnostics;
use std::fmt;

/// Why a request was refused.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Error {
    /// The program or the expression has errors.
    Source(Diagnostics),
    /// The options are unknown or do not go together.
    Options(String),
    /// The request is too large to answer, such as a lattice to list with too many points.
    TooLarge(String),
    /// A file, a folder or a package's description cannot be read.
    File(String),
    /// A file is not text, or is past the file size limit.
    NotText(Diagnostics),
}

impl From<Diagnostics> for Error {
    fn from(diagnostics: Diagnostics) -> Error {
        Error::Source(diagnostics)
    }
}

impl fmt::Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Error::Source(diagnostics) | Error::NotText(diagnostics) => diagnostics.fmt(out),
            Error::Options(message) | Error::TooLarge(message) | Error::File(message) => out.write_str(message),
        }
    }
}

impl std::error::Error for Error {}
