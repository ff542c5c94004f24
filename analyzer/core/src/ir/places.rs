//! Where the core program's parts stand in the text as written.

use super::{ExprId, FunctionId};
use cranelift_entity::{PrimaryMap, SecondaryMap};
use strictly_base::{Source, Span, id};

id!(SourceId);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Place {
    pub source: SourceId,
    pub span: Span,
}

/// Built-in and derived code has no places. Code that a form stands for has the place of that form.
#[derive(Clone, Default)]
pub struct Places {
    pub sources: PrimaryMap<SourceId, Source>,
    /// A test that a pattern makes stands at the pattern.
    pub exprs: SecondaryMap<ExprId, Option<Place>>,
    /// Each function's name in its first equation.
    pub functions: SecondaryMap<FunctionId, Option<Place>>,
}

impl Places {
    pub fn line(&self, place: Place) -> usize {
        self.sources[place.source].line_at(place.span.start()).0
    }

    pub fn text(&self, place: Place) -> &str {
        self.sources[place.source].text().get(place.span.range()).unwrap_or_default()
    }
}
