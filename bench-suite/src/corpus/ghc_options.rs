//! The options that GHC needs for a program. Those that change what its text means reach the analyser too.

use serde::{Deserialize, Serialize};
use strictly::Source;

/// The part of `-fglasgow-exts` that makes a difference to the analyser.
const GLASGOW: &str = "-XExistentialQuantification -XImplicitParams -XLiberalTypeSynonyms -XMagicHash \
    -XPostfixOperators -XRecursiveDo -XScopedTypeVariables -XUnboxedTuples -XUnicodeSyntax";

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct GhcOptions(pub Vec<String>);

impl GhcOptions {
    /// As `strictly` takes them.
    pub fn for_analyser(&self) -> impl Iterator<Item = &str> {
        let spelled = self.0.iter().flat_map(|option| match &**option {
            "-cpp" => vec!["-XCPP"],
            "-fglasgow-exts" => GLASGOW.split_whitespace().collect(),
            other => vec![other],
        });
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
