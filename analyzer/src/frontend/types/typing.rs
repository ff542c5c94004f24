//! What inference finds out.

use crate::frontend::resolve::tree::{DefId, ExprId, LocalId};
use crate::frontend::resolve::{Classes, Rewrite, Term, Terms, TypeVar};
use cranelift_entity::{EntitySet, SecondaryMap};
use hashbrown::HashMap;

#[derive(Clone, Default)]
pub struct Typing {
    pub variables: SecondaryMap<TypeVar, Variable>,
    pub exprs: SecondaryMap<ExprId, Term>,
    pub(super) locals: SecondaryMap<LocalId, Term>,
    pub schemes: SecondaryMap<DefId, Scheme>,
    /// The top-level definitions whose lists may be any `Foldable` in Haskell.
    pub folds: EntitySet<DefId>,
}

#[derive(Clone, Copy)]
pub struct Variable {
    pub link: Option<Term>,
    /// How many definitions are around the outermost place that the variable is known at. Deeper ones generalize.
    pub(super) level: u32,
    pub(super) classes: Classes,
    /// A signature's variable, which stands for every type and so unifies with no other.
    pub(super) is_rigid: bool,
    /// It is one type for the whole file, and nothing that was checked says which.
    pub is_unknown: bool,
}

/// A variable of a lambda's annotation belongs to its top-level definition.
impl Default for Variable {
    fn default() -> Variable {
        Variable { link: None, level: 1, classes: Classes::default(), is_rigid: false, is_unknown: false }
    }
}

#[derive(Clone, Default)]
pub struct Scheme {
    /// Sorted.
    pub variables: Vec<TypeVar>,
    pub term: Term,
}

impl Typing {
    /// The classes in a definition's context.
    pub fn context(&self, def: DefId) -> Classes {
        self.schemes[def]
            .variables
            .iter()
            .fold(Classes::default(), |all, &variable| all.union(self.variables[variable].classes))
    }

    /// `term` with every solved variable replaced.
    pub fn solved(&self, terms: &mut Terms, term: Term) -> Term {
        terms.rewrite(
            term,
            &|variable| self.variables[variable].link.map_or(Rewrite::Keep, Rewrite::Through),
            &mut HashMap::new(),
        )
    }
}
