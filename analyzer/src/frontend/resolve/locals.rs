//! The names that are bound inside a top-level declaration.

use crate::frontend::tree::{ConstructorId, DefId, LocalId, TypeVar};
use crate::ir::Symbol;
use hashbrown::HashMap;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Value {
    Local(LocalId),
    Def(DefId),
    Constructor(ConstructorId),
    Unknown,
}

struct Binding {
    name: Symbol,
    value: Value,
    /// The place of the binding that it hides.
    hidden: Option<usize>,
}

#[derive(Clone, Copy)]
pub struct Mark {
    values: usize,
    types: usize,
    veiled: Option<usize>,
}

#[derive(Default)]
pub struct Locals {
    bindings: Vec<Binding>,
    places: HashMap<Symbol, usize>,
    /// A pattern that we cannot read may have bound any name again, but for those from this place on.
    veiled: Option<usize>,
    pub types: Vec<(Symbol, TypeVar)>,
}

impl Locals {
    pub fn bind(&mut self, name: Symbol, value: Value) {
        let hidden = self.places.insert(name, self.bindings.len());
        self.bindings.push(Binding { name, value, hidden });
    }

    pub fn get(&self, name: Symbol) -> Option<Value> {
        self.places.get(&name).map(|&place| self.bindings[place].value)
    }

    /// Whether the name may mean something other than it seems to.
    pub fn is_veiled(&self, name: Symbol) -> bool {
        self.veiled.is_some_and(|start| self.places.get(&name).is_none_or(|&place| place < start))
    }

    /// Casts doubt on every name that was in scope at `mark`.
    pub fn veil(&mut self, mark: Mark) {
        self.veiled = Some(mark.values);
    }

    /// All that is bound, hidden or not.
    pub fn values(&self) -> impl Iterator<Item = Value> {
        self.bindings.iter().map(|binding| binding.value)
    }

    pub fn names(&self) -> impl Iterator<Item = Symbol> {
        self.bindings.iter().map(|binding| binding.name)
    }

    pub fn mark(&self) -> Mark {
        Mark { values: self.bindings.len(), types: self.types.len(), veiled: self.veiled }
    }

    pub fn since(&self, mark: Mark) -> impl Iterator<Item = Symbol> {
        self.bindings[mark.values..].iter().map(|binding| binding.name)
    }

    pub fn restore(&mut self, mark: Mark) {
        for binding in self.bindings.drain(mark.values..).rev() {
            match binding.hidden {
                Some(place) => self.places.insert(binding.name, place),
                None => self.places.remove(&binding.name),
            };
        }
        self.types.truncate(mark.types);
        self.veiled = mark.veiled;
    }
}
