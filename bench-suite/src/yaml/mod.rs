//! YAML files. This is the only module that uses serde_yaml.

mod outline;
mod wording;

pub use outline::Node;

use crate::error::{Place, Result};
use crate::input;
use crate::output::units::Bytes;
use outline::Outline;
use serde::de::DeserializeOwned;
use std::path::{Path, PathBuf};

const LARGEST_FILE: Bytes = Bytes::mib(2);

/// A file that is within the limits and repeats no key.
pub struct Document {
    path: PathBuf,
    text: String,
    outline: Outline,
}

impl Document {
    pub fn read(path: &Path) -> Result<Document> {
        let text = input::read_data(path, LARGEST_FILE)?;
        Ok(Document { outline: Outline::new(path, &text)?, path: path.to_owned(), text })
    }

    pub fn parse<T: DeserializeOwned>(&self) -> Result<T> {
        serde_yaml::from_str(&self.text).map_err(|error| {
            let (line, column) = error.location().map_or((1, 1), |location| (location.line(), location.column()));
            let message = error.to_string().replace(&format!(" at line {line} column {column}"), "");
            Place::new(&self.path, line).error(wording::plain(&message))
        })
    }

    /// Where the parts of the document stand, for errors that are found after parsing.
    pub fn root(&self) -> Node<'_> {
        self.outline.root(&self.path)
    }
}
