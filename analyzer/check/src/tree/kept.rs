//! Types that lie in one module's store, and how other work takes a copy of them.

use super::{Head, Instance, ModuleId, Scheme, State, Term, Terms, TyConId, TypeVar, Variable};
use serde::{Deserialize, Serialize};
use std::hash::{Hash, Hasher};
use strictly_base::{Few, deep};

/// A value with terms in it. They mean nothing outside their module, so only `Terms::read` opens it.
#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Kept<T> {
    module: ModuleId,
    value: T,
}

/// The numbers of terms change with any edit, so a fingerprint hashes the copy that it reads.
impl<T> Hash for Kept<T> {
    fn hash<H: Hasher>(&self, _: &mut H) {}
}

impl<T> Kept<T> {
    pub fn new(module: ModuleId, value: T) -> Kept<T> {
        Kept { module, value }
    }
}

impl Kept<Few<TypeVar>> {
    pub fn count(&self) -> usize {
        self.value.len()
    }
}

impl Kept<Instance> {
    pub fn may_overlap(&self) -> bool {
        self.value.may_overlap
    }

    pub fn class(&self) -> TyConId {
        self.value.class
    }
}

/// Whether `Int` is a type of its own.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Integers {
    #[default]
    Distinct,
    /// The relaxed dialects read `Integer` wherever another module has `Int`.
    Unified { int: TyConId, integer: TyConId },
}

impl Integers {
    pub fn apply(self, tycon: TyConId) -> TyConId {
        match self {
            Integers::Unified { int, integer } if tycon == int => integer,
            _ => tycon,
        }
    }
}

pub trait Portable: Clone {
    fn copied(&self, from: ModuleId, to: &mut Terms) -> Self;
}

impl Portable for Term {
    fn copied(&self, from: ModuleId, to: &mut Terms) -> Term {
        to.import(from, *self)
    }
}

impl Portable for TypeVar {
    fn copied(&self, from: ModuleId, to: &mut Terms) -> TypeVar {
        to.import_variable(from, *self)
    }
}

impl<T: Portable + Copy + Default> Portable for Few<T> {
    fn copied(&self, from: ModuleId, to: &mut Terms) -> Few<T> {
        self.iter().map(|one| one.copied(from, to)).collect()
    }
}

impl Portable for Scheme {
    fn copied(&self, from: ModuleId, to: &mut Terms) -> Scheme {
        let (variables, context) = (self.variables.copied(from, to), self.context.copied(from, to));
        Scheme { variables, context, term: self.term.copied(from, to) }
    }
}

impl Portable for Instance {
    fn copied(&self, from: ModuleId, to: &mut Terms) -> Instance {
        let (variables, context) = (self.variables.copied(from, to), self.context.copied(from, to));
        Instance { variables, context, arguments: self.arguments.copied(from, to), ..*self }
    }
}

impl Terms<'_> {
    pub fn keep<T>(&self, value: T) -> Kept<T> {
        Kept::new(self.home, value)
    }

    #[inline]
    pub fn read<T: Portable>(&mut self, kept: &Kept<T>) -> T {
        if kept.module == self.home { kept.value.clone() } else { kept.value.copied(kept.module, self) }
    }

    /// A term of a finished module, with no solved variable left in it.
    pub fn import(&mut self, from: ModuleId, mut term: Term) -> Term {
        let store = &self.others.of(from).store;
        while let Head::Var(variable) = store.nodes[term].head {
            let State::Solved(next) = store.variables[variable].state else {
                let copy = self.import_variable(from, variable);
                return self.variable(copy);
            };
            term = next;
        }
        let (node, key) = (&store.nodes[term], (from, term, self.integers != Integers::Distinct));
        if let Some(&known) = self.imported.get(&key) {
            return known;
        }
        let arguments = deep(|| node.arguments.copied(from, self));
        let head = if let Head::Con(tycon) = node.head { Head::Con(self.integers.apply(tycon)) } else { node.head };
        let copy = self.make(head, &arguments);
        self.imported.insert(key, copy);
        copy
    }

    fn import_variable(&mut self, from: ModuleId, variable: TypeVar) -> TypeVar {
        if let Some(&known) = self.imported_variables.get(&(from, variable)) {
            return known;
        }
        let copy = self.new_variable(Variable { level: 0, ..self.others.of(from).store.variables[variable] }).0;
        self.imported_variables.insert((from, variable), copy);
        copy
    }
}
