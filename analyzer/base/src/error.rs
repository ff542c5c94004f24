//! Why a request was refused.

use crate::text::Diagnostics;
use derive_more::{Display, From};

/// Why a request was refused.
#[derive(Clone, Debug, Display, From)]
#[non_exhaustive]
pub enum Error {
    /// The program or the expression has errors.
    #[from]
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

impl std::error::Error for Error {}
