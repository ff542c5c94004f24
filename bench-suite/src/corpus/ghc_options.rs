//! The options that GHC needs for a program. Those that change what its text means reach the analyser too.

use itertools::Itertools;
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

    /// Gives them to a source or a project.
    pub(super) fn applied<T>(&self, to: T, extension: fn(T, &str) -> T, define: fn(T, &str, &str) -> T) -> T {
        self.for_analyser().fold(to, |to, option| match option.split_at(2) {
            ("-X", name) => extension(to, name),
            (_, definition) => {
                let (name, value) = definition.split_once('=').unwrap_or((definition, "1"));
                define(to, name, value)
            }
        })
    }

    /// With what `source` has from its package first, for a copy that lies in none.
    pub fn with_package(&self, source: &Source) -> GhcOptions {
        let macros = source.macros().iter().map(|(name, value)| format!("-D{name}={value}"));
        let own = self.applied(Source::new("", ""), Source::extension, Source::define);
        let extensions =
            source.extensions().iter().dropping_back(own.extensions().len()).map(|name| format!("-X{name}"));
        GhcOptions(extensions.chain(macros.dropping_back(own.macros().len())).chain(self.0.clone()).collect())
    }
}
