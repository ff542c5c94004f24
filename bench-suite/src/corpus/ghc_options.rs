//! The options that GHC needs for a program. Those that change what its text means reach the analyser too.

use serde::{Deserialize, Serialize};
use strictly::Source;

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct GhcOptions(pub Vec<String>);

impl GhcOptions {
    /// As `strictly` takes them.
    pub fn for_analyser(&self) -> impl Iterator<Item = &str> {
        let spelled = self.0.iter().map(|option| if option == "-cpp" { "-XCPP" } else { option });
        spelled.filter(|option| option.len() > 2 && (option.starts_with("-X") || option.starts_with("-D")))
    }

    pub(super) fn applied(&self, source: Source) -> Source {
        self.for_analyser().fold(source, |source, option| match option.split_at(2) {
            ("-X", extension) => source.extension(extension),
            (_, definition) => {
                let (name, value) = definition.split_once('=').unwrap_or((definition, "1"));
                source.define(name, value)
            }
        })
    }
}
