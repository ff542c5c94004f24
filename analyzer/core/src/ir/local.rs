//! The `let` and `where` definitions inside a root.

use super::{FunctionId, Root};
use strictly_base::{Span, Symbol};

/// A local definition that is used. Nothing outside its root can call it, so these are all the instances it has.
#[derive(Clone)]
pub struct Local {
    pub name: Symbol,
    /// Of its name in its first equation.
    pub span: Span,
    pub line: usize,
    /// Of all its equations, as written.
    pub extent: Span,
    /// Empty unless it is a function.
    pub type_text: String,
    /// The arguments that every instance takes.
    pub arity: usize,
    pub parameter_names: Vec<Option<Symbol>>,
    pub unknown: Vec<Symbol>,
    /// It is bound by `name = value`, and is not polymorphic.
    pub is_variable: bool,
    /// Each after the instance of the root that it is in.
    pub instances: Vec<(FunctionId, FunctionId)>,
}

impl Local {
    /// Its instances inside one instance of the root.
    pub fn within(&self, top: FunctionId) -> impl Iterator<Item = FunctionId> {
        self.instances.iter().filter(move |one| one.0 == top).map(|one| one.1)
    }
}

impl Root {
    /// The definition under each set of assumptions. Some may be the same function.
    pub fn instances(&self) -> impl Iterator<Item = FunctionId> {
        [self.function, self.unassuming].into_iter().chain(self.assumptions.iter().map(|one| one.without))
    }

    pub fn local_functions(&self) -> impl Iterator<Item = &Local> {
        self.locals.iter().filter(|local| local.arity > 0)
    }
}
