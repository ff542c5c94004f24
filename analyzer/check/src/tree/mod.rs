//! What the stages after the parser share: a module's declarations and code, and the view of the modules under it.

mod basics;
mod bodies;
mod classes;
mod code;
mod entities;
mod ids;
mod instances;
mod interface;
mod kept;
mod module;
mod scope;
mod store;
mod term;
mod unit;
mod walk;

pub use basics::Basics;
pub use bodies::{Author, Bodies, Body, Definition, Flaw, Implementation, Methods};
pub use classes::{Class, Classes, Standard};
pub use code::{Bindings, Branch, Clause, Expr, ExprId, Guard, LocalId, Pattern, PatternId};
pub use entities::{Constructor, Data, Def, Field, Kind, Role, Scheme, TyCon};
pub use ids::{ConstructorId, Declared, DefId, InstanceId, ModuleId, Ordinal, Table, TyConId};
pub use instances::{Instance, Listed, Listing};
pub use interface::{Fingerprint, Interface, Manner};
pub use kept::{Integers, Kept, Portable};
pub use module::{Interfaces, Module, Modules, Typed, Typing};
pub use scope::{Entity, Exports, Found, Imported, Names, Scope};
pub use store::{State, Store, Variable};
pub use term::{Head, Pass, Rewrite, Several, Term, Terms, TypeVar};
pub use unit::{Dialect, Unit};
pub use walk::Node;

use strictly_base::stored::Arena;
use strictly_base::{Few, OrderedMap, OrderedSet, Symbol};

/// The declarations of the module in hand, over the interfaces of the others.
pub struct Tree<'a> {
    pub home: ModuleId,
    pub others: Interfaces<'a>,
    pub terms: Terms<'a>,
    pub basics: Basics,
    pub defs: Table<'a, DefId>,
    pub tycons: Table<'a, TyConId>,
    pub constructors: Table<'a, ConstructorId>,
    pub instances: Table<'a, InstanceId>,
    /// The module whose orphan instances count, if not all do.
    pub sight: Option<ModuleId>,
    /// These are as in `Interface`.
    pub named: usize,
    index: Arena<Ordinal, Listing>,
    orphans: OrderedSet<ModuleId>,
    tuples: OrderedMap<usize, TyConId>,
}

impl<'a> Tree<'a> {
    pub fn new(home: ModuleId, others: Interfaces<'a>, imports: &[ModuleId]) -> Tree<'a> {
        let imported = || imports.iter().map(|&module| others.of(module));
        let mut tree = Tree {
            home,
            others,
            terms: Terms::new(home, others),
            basics: Basics::default(),
            defs: Table::new(home, others),
            tycons: Table::new(home, others),
            constructors: Table::new(home, others),
            instances: Table::new(home, others),
            sight: None,
            named: 0,
            index: Arena::default(),
            orphans: imported().flat_map(|one| &one.orphans).copied().collect(),
            tuples: imported().flat_map(|one| &one.tuples).copied().collect(),
        };
        match home {
            ModuleId::BASE => tree.declare_basics(),
            _ => tree.find_basics((*others.of(ModuleId::BASE).own).clone()),
        }
        tree
    }

    pub fn finish(self, unit: &Unit) -> Interface {
        Interface {
            manner: unit.manner(),
            own: unit.scope.own.clone().into(),
            exports: unit.exports.clone().into(),
            named: self.named,
            defs: self.defs.own,
            tycons: self.tycons.own,
            constructors: self.constructors.own,
            instances: self.instances.own,
            index: self.index,
            orphans: self.orphans.into_iter().collect(),
            tuples: self.tuples.into_iter().collect(),
            store: self.terms.finish(),
        }
    }

    pub fn name(&self, def: DefId) -> &'static str {
        self.defs[def].name.text()
    }

    /// None if its type is unknown.
    #[inline]
    pub fn scheme(&mut self, def: DefId) -> Option<Scheme> {
        self.defs[def].scheme.as_ref().map(|scheme| self.terms.read(scheme))
    }

    pub fn set_scheme(&mut self, def: DefId, scheme: Option<Scheme>) {
        self.defs[def].scheme = scheme.map(|scheme| self.terms.keep(scheme));
    }

    pub fn sign(&mut self, def: DefId, signature: Option<Scheme>) {
        self.defs[def].is_signed = signature.is_some();
        self.set_scheme(def, signature);
    }

    pub fn add_constructor(&mut self, constructor: Constructor) -> ConstructorId {
        let Kind::Data(data) = &mut self.tycons[constructor.data].kind else {
            unreachable!("only data types have constructors")
        };
        let id = self.constructors.own.push(Constructor { index: data.constructors.len(), ..constructor });
        data.constructors.push(id);
        id
    }

    pub fn is_tuple(&self, tycon: TyConId) -> bool {
        self.as_data(tycon).is_some_and(|data| data.is_tuple)
    }

    pub fn as_data(&self, tycon: TyConId) -> Option<&Data> {
        if let Kind::Data(data) = &self.tycons[tycon].kind { Some(data) } else { None }
    }

    pub fn data(&self, tycon: TyConId) -> &Data {
        self.as_data(tycon).expect("a constructor's type is a data type")
    }

    /// Of a data type or a class. Any other has none.
    pub fn parameters(&mut self, tycon: TyConId) -> Few<TypeVar> {
        match &self.tycons[tycon].kind {
            Kind::Data(Data { parameters, .. }) | Kind::Class(Class { parameters, .. }) => self.terms.read(parameters),
            _ => Few::default(),
        }
    }

    pub fn parameter_terms(&mut self, tycon: TyConId) -> Several {
        let parameters = self.parameters(tycon);
        self.terms.variable_terms(&parameters)
    }

    /// The fields of all the constructors of a data type.
    pub fn fields(&self, data: TyConId) -> Vec<Field> {
        self.data(data).constructors.iter().flat_map(|&one| self.constructors[one].fields.iter().copied()).collect()
    }

    pub fn class(&self, tycon: TyConId) -> Option<&Class> {
        if let Kind::Class(class) = &self.tycons[tycon].kind { Some(class) } else { None }
    }

    pub fn class_mut(&mut self, tycon: TyConId) -> &mut Class {
        let Kind::Class(class) = &mut self.tycons[tycon].kind else { unreachable!("the caller has a class") };
        class
    }

    /// Over the class's parameters.
    pub fn superclasses(&mut self, tycon: TyConId) -> Few<Term> {
        if let Kind::Class(class) = &self.tycons[tycon].kind {
            self.terms.read(&class.superclasses)
        } else {
            Few::default()
        }
    }

    pub fn standard(&self, class: TyConId) -> Option<Standard> {
        self.class(class)?.standard
    }

    /// The constructors and fields of a type, or the methods of a class.
    pub fn subordinates(&self, tycon: TyConId) -> Vec<(Symbol, Entity)> {
        let def = |&def: &DefId| (self.defs[def].name, Entity::Def(def));
        match &self.tycons[tycon].kind {
            Kind::Data(data) => {
                let constructor = |&id: &ConstructorId| (self.constructors[id].name, Entity::Constructor(id));
                data.constructors.iter().map(constructor).chain(data.selectors.iter().map(def)).collect()
            }
            Kind::Class(class) => class.methods.iter().map(def).collect(),
            _ => Vec::new(),
        }
    }
}
