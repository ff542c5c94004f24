//! Declared types, and the classes that the language knows.

use super::{Term, TypeVar};
use crate::ir::Symbol;
use crate::support::id;

id!(DataId, ConstructorId);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Class {
    Eq,
    Ord,
    Enum,
    Num,
    Integral,
    Show,
    /// Known only to tell valid Haskell from a type error.
    Foldable,
}

impl Class {
    /// The classes that a context may name.
    pub const SUPPORTED: [Class; 6] = [Class::Eq, Class::Ord, Class::Enum, Class::Num, Class::Integral, Class::Show];

    pub fn named(name: &str) -> Option<Class> {
        Class::SUPPORTED.into_iter().chain([Class::Foldable]).find(|class| class.to_string() == name)
    }

    /// The class and its superclasses, as in Haskell 98, whose `Num` includes `Eq` and `Show`.
    pub fn implied(self) -> Classes {
        use Class::*;
        let more: &[Class] = match self {
            Ord => &[Eq],
            Num => &[Eq, Show],
            Integral => &[Eq, Ord, Enum, Num, Show],
            Eq | Enum | Show | Foldable => &[],
        };
        more.iter().fold(self.into(), |set: Classes, &class| set.union(class.into()))
    }
}

impl std::fmt::Display for Class {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        std::fmt::Debug::fmt(self, out)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Classes(u8);

impl From<Class> for Classes {
    fn from(class: Class) -> Classes {
        Classes(1 << class as u8)
    }
}

impl Classes {
    pub fn union(self, other: Classes) -> Classes {
        Classes(self.0 | other.0)
    }

    pub fn has(self, class: Class) -> bool {
        self.0 & Classes::from(class).0 != 0
    }

    pub fn is_empty(self) -> bool {
        self.0 == 0
    }

    pub fn iter(self) -> impl Iterator<Item = Class> {
        Class::SUPPORTED.into_iter().filter(move |&class| self.has(class))
    }

    pub fn implies(self, class: Class) -> bool {
        self.iter().any(|member| member.implied().has(class))
    }
}

/// What an instance declaration is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TypeHead {
    One(super::Head),
    /// `instance C a`.
    Every,
}

#[derive(Clone)]
pub struct Data {
    pub name: Symbol,
    pub parameters: Vec<TypeVar>,
    pub constructors: Vec<ConstructorId>,
    pub is_newtype: bool,
    pub is_record: bool,
    pub derived: Classes,
}

#[derive(Clone)]
pub struct Constructor {
    pub name: Symbol,
    pub data: DataId,
    /// Its place among its type's constructors.
    pub index: usize,
    pub fields: Vec<Field>,
    /// The precedence, if it was declared between its fields.
    pub infix: Option<u8>,
}

#[derive(Clone, Copy)]
pub struct Field {
    pub term: Term,
    pub is_strict: bool,
    /// The field's type mentions the declared type, directly or through other declarations.
    pub leads_back: bool,
}
