//! Ids that mean the same in every module, and the tables that they index.

use super::{Constructor, Def, Instance, Interface, Interfaces, Kept, TyCon};
use cranelift_entity::EntityRef;
use serde::{Deserialize, Serialize};
use std::marker::PhantomData;
use std::ops::{Index, IndexMut};
use strictly_base::id;
use strictly_base::stored::{Arena, Storable};

id! {
    /// The built-in modules have the even numbers.
    ModuleId,
    /// A place among one module's declarations of one kind.
    Ordinal,
}

impl ModuleId {
    /// The built-in module that all others rest on.
    pub const BASE: ModuleId = ModuleId::built_in(0);
    /// Holds the expression or type that a command asks about.
    pub const PROMPT: ModuleId = ModuleId(1);
    /// The home of work that declares nothing.
    pub const NONE: ModuleId = ModuleId(3);

    pub const fn built_in(place: usize) -> ModuleId {
        ModuleId(2 * place as u32)
    }

    pub const fn of_program(place: usize) -> ModuleId {
        ModuleId(2 * place as u32 + 5)
    }

    pub fn is_built_in(self) -> bool {
        self.0.is_multiple_of(2)
    }

    /// The argument of `built_in`.
    pub fn library_place(self) -> usize {
        self.index() / 2
    }
}

pub trait SharedId: Copy {
    type Entity: Storable + 'static;

    fn join(module: ModuleId, ordinal: Ordinal) -> Self;
    fn split(self) -> (ModuleId, Ordinal);
    fn among(interface: &Interface) -> &Declared<Self, Self::Entity>;
}

macro_rules! shared_ids {
    ($($(#[$doc:meta])* $name:ident => $table:ident: $entity:ty,)+) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
        pub struct $name {
            pub module: ModuleId,
            ordinal: Ordinal,
        }

        impl SharedId for $name {
            type Entity = $entity;

            fn join(module: ModuleId, ordinal: Ordinal) -> $name {
                $name { module, ordinal }
            }

            fn split(self) -> (ModuleId, Ordinal) {
                (self.module, self.ordinal)
            }

            fn among(interface: &Interface) -> &Declared<$name, $entity> {
                &interface.$table
            }
        }
    )+};
}

shared_ids! {
    /// A top-level, `let` or `where` definition, or a method.
    DefId => defs: Def,
    /// A type constructor, a synonym or a class.
    TyConId => tycons: TyCon,
    ConstructorId => constructors: Constructor,
    InstanceId => instances: Kept<Instance>,
}

/// The base module starts with these.
impl TyConId {
    pub const ARROW: TyConId = TyConId { module: ModuleId::BASE, ordinal: Ordinal(0) };
    pub const LIST: TyConId = TyConId { module: ModuleId::BASE, ordinal: Ordinal(1) };
    pub const EQUALITY: TyConId = TyConId { module: ModuleId::BASE, ordinal: Ordinal(2) };
    /// As in GHC.
    pub(super) const WIDEST_TUPLE: usize = 64;

    pub(super) fn tuple(width: usize) -> Option<TyConId> {
        (width <= TyConId::WIDEST_TUPLE).then(|| TyConId::join(ModuleId::BASE, Ordinal::new(3 + width)))
    }
}

impl ConstructorId {
    pub const NIL: ConstructorId = ConstructorId { module: ModuleId::BASE, ordinal: Ordinal(0) };
    pub const CONS: ConstructorId = ConstructorId { module: ModuleId::BASE, ordinal: Ordinal(1) };
}

/// Something for each of one module's declarations of one kind.
#[derive(Clone, Serialize, Deserialize)]
#[serde(bound(serialize = "V: Storable", deserialize = "'de: 'static"))]
pub struct Declared<Id, V> {
    module: ModuleId,
    items: Arena<Ordinal, V>,
    id: PhantomData<Id>,
}

impl<Id: SharedId, V: Storable> Declared<Id, V> {
    pub fn new(module: ModuleId, items: Vec<V>) -> Declared<Id, V> {
        Declared { module, items: items.into(), id: PhantomData }
    }

    pub fn push(&mut self, item: V) -> Id {
        Id::join(self.module, self.items.push(item))
    }

    pub fn count(&self) -> usize {
        self.items.len()
    }

    pub fn ids(&self) -> impl Iterator<Item = Id> + use<Id, V> {
        let module = self.module;
        (0..self.count()).map(move |place| Id::join(module, Ordinal::new(place)))
    }

    pub fn values(&self) -> impl Iterator<Item = &V> {
        self.items.values()
    }

    #[inline]
    fn ordinal(&self, id: Id) -> Ordinal {
        assert!(id.split().0 == self.module, "the id is of another module");
        id.split().1
    }
}

impl<Id: SharedId, V: Storable> Index<Id> for Declared<Id, V> {
    type Output = V;

    #[inline]
    fn index(&self, id: Id) -> &V {
        &self.items[self.ordinal(id)]
    }
}

impl<Id: SharedId, V: Storable> IndexMut<Id> for Declared<Id, V> {
    #[inline]
    fn index_mut(&mut self, id: Id) -> &mut V {
        let ordinal = self.ordinal(id);
        &mut self.items[ordinal]
    }
}

/// The declarations of one kind in every module. Only those of the module in hand can change.
pub struct Table<'a, Id: SharedId> {
    pub own: Declared<Id, Id::Entity>,
    others: Interfaces<'a>,
}

impl<'a, Id: SharedId> Table<'a, Id> {
    pub fn new(home: ModuleId, others: Interfaces<'a>) -> Table<'a, Id> {
        Table { own: Declared::new(home, Vec::new()), others }
    }
}

impl<Id: SharedId> Index<Id> for Table<'_, Id> {
    type Output = Id::Entity;

    #[inline]
    fn index(&self, id: Id) -> &Id::Entity {
        let (module, ordinal) = id.split();
        &if module == self.own.module { &self.own } else { Id::among(self.others.of(module)) }.items[ordinal]
    }
}

impl<Id: SharedId> IndexMut<Id> for Table<'_, Id> {
    #[inline]
    fn index_mut(&mut self, id: Id) -> &mut Id::Entity {
        &mut self.own[id]
    }
}
