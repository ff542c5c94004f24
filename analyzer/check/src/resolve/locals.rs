//! The names that are bound inside a top-level declaration.

use crate::tree::{ConstructorId, DefId, LocalId, TypeVar};
use hashbrown::HashMap;
use strictly_base::Symbol;

/// Most scopes are smaller than this.
const SEARCHED: usize = 8;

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
    /// The entry of `places` that it hides.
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
    /// The place of each name's innermost binding, but for the first few bindings. Those are searched.
    places: HashMap<Symbol, usize>,
    /// A pattern that we cannot read may have bound any name again, but for those from this place on.
    veiled: Option<usize>,
    pub types: Vec<(Symbol, TypeVar)>,
}

impl Locals {
    pub fn bind(&mut self, name: Symbol, value: Value) {
        let place = self.bindings.len();
        let hidden = (place >= SEARCHED).then(|| self.places.insert(name, place)).flatten();
        self.bindings.push(Binding { name, value, hidden });
    }

    pub fn get(&self, name: Symbol) -> Option<Value> {
        self.place(name).map(|place| self.bindings[place].value)
    }

    #[inline]
    fn place(&self, name: Symbol) -> Option<usize> {
        let searched = &self.bindings[..self.bindings.len().min(SEARCHED)];
        self.places.get(&name).copied().or_else(|| searched.iter().rposition(|binding| binding.name == name))
    }

    /// Whether the name may mean something other than it seems to.
    pub fn is_veiled(&self, name: Symbol) -> bool {
        self.veiled.is_some_and(|start| self.place(name).is_none_or(|place| place < start))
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
        for binding in self.bindings.iter().skip(mark.values.max(SEARCHED)).rev() {
            match binding.hidden {
                Some(place) => self.places.insert(binding.name, place),
                None => self.places.remove(&binding.name),
            };
        }
        self.bindings.truncate(mark.values);
        self.types.truncate(mark.types);
        self.veiled = mark.veiled;
    }
}
