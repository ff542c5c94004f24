//! What inference finds.

use crate::tree::{DefId, ExprId, LocalId, PatternId, Rewrite, Scheme, Term, Terms, Tree, TypeVar};
use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{EntitySet, SecondaryMap};
use hashbrown::{HashMap, HashSet};

#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum State {
    /// Written in the source, and not yet met.
    #[default]
    Written,
    Flexible,
    /// It stands for every type.
    Rigid,
    Solved(Term),
}

#[derive(Clone, Copy, Default)]
pub struct Variable {
    pub state: State,
    /// The depth of the outermost binding whose type holds it.
    pub level: u32,
    /// Unknown code may fix it.
    pub is_tainted: bool,
}

#[derive(Clone, Default)]
pub struct Typing {
    pub variables: SecondaryMap<TypeVar, Variable>,
    /// Of the definitions without a signature.
    pub inferred: SecondaryMap<DefId, Option<Scheme>>,
    /// The type that a definition's equations have. It shows the arrows that an unknown synonym hides.
    pub checked: SecondaryMap<DefId, PackedOption<Term>>,
    pub prepared: EntitySet<DefId>,
    /// The top-level definitions in which some value has a type that is unknown, or that unknown code fixes.
    pub meets_unknown: EntitySet<DefId>,
    pub exprs: SecondaryMap<ExprId, Term>,
    /// The type arguments of a use, as a `Many`. None within the callee's own group, where they are its variables.
    pub arguments: SecondaryMap<ExprId, PackedOption<Term>>,
    /// Of the patterns that test their subject.
    pub patterns: SecondaryMap<PatternId, Term>,
    pub locals: SecondaryMap<LocalId, Term>,
    /// Constraints without variables that are known to hold.
    pub(super) holding: HashSet<Term>,
    /// The type arguments and the type of a definition at one closed type, where its constraints are among those.
    pub(super) settled: HashMap<(DefId, Term), (Term, Term)>,
}

impl Typing {
    /// For a tree that `Tree::reserve` has made room in.
    pub fn with_room(exprs: usize) -> Typing {
        Typing {
            variables: SecondaryMap::with_capacity(exprs / 2),
            inferred: SecondaryMap::with_capacity(exprs / 8),
            exprs: SecondaryMap::with_capacity(exprs),
            arguments: SecondaryMap::with_capacity(exprs),
            ..Typing::default()
        }
    }

    /// Sizes the tables for the code so far, which is cheaper than growing them by each entry.
    pub fn make_room(&mut self, tree: &Tree) {
        self.exprs.resize(tree.exprs.len());
        self.arguments.resize(tree.exprs.len());
        self.patterns.resize(tree.patterns.len());
        self.locals.resize(tree.locals.len());
    }

    /// `term` with no solved variable left in it.
    pub fn solved(&self, terms: &mut Terms, term: Term) -> Term {
        let rule = |variable| {
            if let State::Solved(next) = self.variables[variable].state {
                Rewrite::Through(next)
            } else {
                Rewrite::Keep
            }
        };
        let pass = terms.new_pass();
        terms.rewrite(term, &rule, pass)
    }

    /// None if its type is unknown.
    pub fn scheme<'a>(&'a self, tree: &'a Tree, def: DefId) -> Option<&'a Scheme> {
        tree.defs[def].signature.as_ref().or(self.inferred[def].as_ref())
    }
}
