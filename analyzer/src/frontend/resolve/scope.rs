//! What each name means at the current place.

use super::tree::{DefId, LocalId};
use super::{Cause, Classes, ConstructorId, DataId, Head, Term, TypeVar};
use crate::frontend::syntax::ast::{Associativity, Fixity};
use crate::ir::Symbol;
use cranelift_entity::SecondaryMap;
use hashbrown::HashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Value {
    Local(LocalId),
    Def(DefId),
    Constructor(ConstructorId),
    Unusable(Unusable),
}

#[derive(Clone, PartialEq, Eq)]
pub enum TypeName {
    /// `Int` or `Char`.
    Base(Head),
    Data(DataId),
    Synonym(Vec<TypeVar>, Term),
    Class(Classes),
    Unusable(Unusable),
}

/// A name whose use flaws a definition.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Unusable {
    Broken,
    Outside(Cause),
}

#[derive(Clone, Copy)]
pub struct Binding {
    pub value: Value,
    pub fixity: Option<Fixity>,
}

pub const DEFAULT_FIXITY: Fixity = Fixity { associativity: Associativity::Left, precedence: 9 };

/// One binding a name, with an undo log for the bindings that inner scopes hide.
#[derive(Clone, Default)]
pub struct Scope {
    values: SecondaryMap<Symbol, Option<Binding>>,
    hidden: Vec<(Symbol, Option<Binding>)>,
    pub types: HashMap<Symbol, TypeName>,
}

/// A point to which a scope can return.
pub struct Mark(usize);

impl Scope {
    pub fn get(&self, name: Symbol) -> Option<Binding> {
        self.values[name]
    }

    pub fn bind(&mut self, name: Symbol, value: Value) {
        let old = self.values[name].replace(Binding { value, fixity: None });
        self.hidden.push((name, old));
    }

    pub fn unbind(&mut self, name: Symbol) {
        self.values[name] = None;
    }

    pub fn set_fixity(&mut self, name: Symbol, fixity: Fixity) {
        if let Some(binding) = &mut self.values[name] {
            binding.fixity = Some(fixity);
        }
    }

    pub fn mark(&self) -> Mark {
        Mark(self.hidden.len())
    }

    pub fn restore(&mut self, mark: Mark) {
        for (name, old) in self.hidden.drain(mark.0..).rev() {
            self.values[name] = old;
        }
    }

    /// The names bound since `mark`.
    pub fn since(&self, mark: &Mark) -> impl Iterator<Item = Symbol> {
        self.hidden[mark.0..].iter().map(|&(name, _)| name)
    }

    pub fn value_names(&self) -> impl Iterator<Item = Symbol> {
        self.values.iter().filter(|(_, binding)| binding.is_some()).map(|(name, _)| name)
    }
}
