//! Why a command fails, and where.

use derive_more::Display;
use std::fmt;
use std::path::{Path, PathBuf};

pub type Result<T = (), E = Error> = std::result::Result<T, E>;

#[derive(Debug, Display)]
pub enum Error {
    /// An input has errors, or a check failed.
    Failed(String),
    /// Wrong usage, or a file that cannot be read or written.
    Unusable(String),
}

impl Error {
    pub fn io(action: &str, path: &Path, cause: impl fmt::Display) -> Error {
        Error::Unusable(format!("cannot {action} {}: {cause}", path.display()))
    }

    pub fn status(&self) -> u8 {
        match self {
            Error::Failed(_) => 1,
            Error::Unusable(_) => 2,
        }
    }

    /// The same kind of error in other words.
    pub fn reword(self, change: impl FnOnce(String) -> String) -> Error {
        match self {
            Error::Failed(message) => Error::Failed(change(message)),
            Error::Unusable(message) => Error::Unusable(change(message)),
        }
    }

    pub fn at(self, place: &Place) -> Error {
        self.reword(|message| format!("{place}: {message}"))
    }

    /// Fails with the first of `errors` and a count of the rest, under the gravest status.
    pub fn all(errors: Vec<Error>) -> Result {
        const SHOWN: usize = 20;
        let mut lines: Vec<String> = errors.iter().take(SHOWN).map(Error::to_string).collect();
        if errors.len() > SHOWN {
            lines.push(format!("… and {} more", errors.len() - SHOWN));
        }
        errors.into_iter().max_by_key(Error::status).map_or(Ok(()), |error| Err(error.reword(|_| lines.join("\n"))))
    }
}

/// A line of a file, counted from 1.
#[derive(Clone, Debug, Display)]
#[display("{}:{line}", file.display())]
pub struct Place {
    pub file: PathBuf,
    pub line: usize,
}

impl Place {
    pub fn new(file: &Path, line: usize) -> Place {
        Place { file: file.to_owned(), line }
    }

    /// An error at this place. A message may quote a huge value, so its middle is cut out.
    pub fn error(&self, message: impl fmt::Display) -> Error {
        const KEPT: usize = 200;
        let mut characters: Vec<char> = message.to_string().chars().collect();
        if characters.len() > 2 * KEPT {
            characters.splice(KEPT..characters.len() - KEPT, ['…']);
        }
        Error::Failed(format!("{self}: {}", String::from_iter(characters)))
    }
}
