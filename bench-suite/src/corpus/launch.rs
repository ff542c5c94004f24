//! What a compiled program is run on.

use super::format::Listing;
use crate::error::{Error, Result};
use crate::yaml::Node;
use std::path::{Path, PathBuf};

#[derive(Default)]
pub struct Launch {
    pub arguments: Vec<String>,
    pub input: Input,
    /// Files and folders that it finds in its working directory.
    pub data: Vec<PathBuf>,
}

pub enum Input {
    Text(String),
    File(PathBuf),
}

impl Default for Input {
    fn default() -> Input {
        Input::Text(String::new())
    }
}

impl Launch {
    /// `beside` resolves a path that the listing names.
    pub(super) fn new(listing: &Listing, node: Node, beside: impl Fn(&Path) -> PathBuf) -> Result<Launch> {
        let existing = |key, path: &Path| {
            let path = beside(path);
            path.metadata().map_err(|cause| Error::io("read", &path, cause).at(&node.key(key).place()))?;
            Ok(path)
        };
        let input = match (&listing.input, &listing.input_file) {
            (Some(_), Some(_)) => {
                return Err(node.key("input").place().error("give `input` or `input_file`, not both"));
            }
            (text, None) => Input::Text(text.clone().unwrap_or_default()),
            (None, Some(path)) => Input::File(existing("input_file", path)?),
        };
        let data = listing.data.iter().map(|path| existing("data", path)).collect::<Result<_>>()?;
        Ok(Launch { arguments: listing.arguments.clone(), input, data })
    }
}
