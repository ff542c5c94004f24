//! A checked module, which never changes, and the set of those that are at hand.

use super::{Bodies, Declared, DefId, ExprId, Interface, ModuleId, PatternId, Term, Unit};
use cranelift_entity::SecondaryMap;
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use strictly_base::OrderedSet;
use strictly_base::stored::Arena;

#[derive(Clone, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Module {
    pub id: ModuleId,
    /// Those that were found.
    pub imports: Vec<ModuleId>,
    pub interface: Interface,
    pub bodies: Bodies,
    pub typing: Typing,
    /// A built-in module has nothing to say.
    #[serde(skip)]
    pub unit: Unit,
}

/// What inference finds about the code, in terms of the module's own store.
#[derive(Clone, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Typing {
    pub defs: Declared<DefId, Typed>,
    pub exprs: Arena<ExprId, Term>,
    /// The type arguments of a use, as a `Many`. None within the callee's own group, where they are its variables.
    pub arguments: Arena<ExprId, Option<Term>>,
    /// Of the patterns that test their subject.
    pub patterns: Arena<PatternId, Term>,
    /// The expressions whose place wants a type with a context.
    pub delayed: OrderedSet<ExprId>,
}

#[derive(Clone, Copy, Default, Serialize, Deserialize)]
pub struct Typed {
    /// The type that its equations have. It shows the arrows that an unknown synonym hides.
    pub checked: Option<Term>,
    /// Of a top-level definition: some value in it has a type that is unknown, or that unknown code fixes.
    pub meets_unknown: bool,
}

impl Typing {
    pub fn new(module: ModuleId, bodies: &Bodies) -> Typing {
        Typing {
            defs: Declared::new(module, vec![Typed::default(); bodies.defs.count()]),
            exprs: vec![Term::default(); bodies.exprs.len()].into(),
            arguments: vec![None; bodies.exprs.len()].into(),
            patterns: vec![Term::default(); bodies.patterns.len()].into(),
            delayed: OrderedSet::default(),
        }
    }
}

/// With each module, all that it imports.
#[derive(Clone, Default)]
pub struct Modules(SecondaryMap<ModuleId, Option<Arc<Module>>>);

impl Modules {
    pub fn insert(&mut self, module: Arc<Module>) {
        let id = module.id;
        self.0[id] = Some(module);
    }

    pub fn get(&self, id: ModuleId) -> Option<&Arc<Module>> {
        self.0[id].as_ref()
    }

    pub fn interfaces(&self) -> Interfaces<'_> {
        Interfaces(self)
    }
}

impl std::ops::Index<ModuleId> for Modules {
    type Output = Module;

    #[inline]
    fn index(&self, id: ModuleId) -> &Module {
        self.get(id).expect("a module comes with all that it refers to")
    }
}

/// Modules without their code.
#[derive(Clone, Copy)]
pub struct Interfaces<'a>(&'a Modules);

impl<'a> Interfaces<'a> {
    #[inline]
    pub fn of(self, module: ModuleId) -> &'a Interface {
        &self.0[module].interface
    }
}
