//! Monomorphic types.
//!
//! Expressions and variables have *erased* types, with no newtype in them. A *declared* type keeps its newtypes, for
//! printing values.

use super::Number;
use cranelift_entity::{EntityRef, PrimaryMap};
use derive_more::Index;
use strictly_base::{Symbol, id};

id! {
    TypeId,
    /// A constructor's place in its type. `False` and `[]` come first.
    Tag,
}

#[derive(Clone, Debug)]
pub enum Type {
    Number(Number),
    Char,
    /// A type variable of the definition being reported on. At run time its values are integers.
    Opaque,
    /// A type that is not known, or at which one that never settles is cut. Its values may be functions.
    Unknown,
    /// An `IO` action, or a reference.
    Action,
    Function(TypeId, TypeId),
    Data(Box<DataType>),
}

#[derive(Clone, Debug)]
pub struct DataType {
    pub notation: Notation,
    pub constructors: PrimaryMap<Tag, Constructor>,
    /// Some field has exactly this type.
    pub is_recursive: bool,
    /// The library hides its constructors, and ours are not GHC's, so nothing is said about its fields.
    pub is_sealed: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Notation {
    Plain,
    List,
    Tuple,
    /// Only in declared types.
    Newtype,
}

#[derive(Clone, Debug)]
pub struct Constructor {
    pub name: Symbol,
    /// The precedence, if it was declared between its fields.
    pub infix: Option<u8>,
    pub fields: Vec<Field>,
}

#[derive(Clone, Copy, Debug)]
pub struct Field {
    pub erased: TypeId,
    pub declared: TypeId,
    pub role: Role,
    pub is_strict: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Plain,
    /// Exactly the type that holds the field.
    Recursive,
    /// Another type that contains the one that holds the field.
    LeadsBack,
}

#[derive(Clone, Default, Index)]
pub struct Types(pub PrimaryMap<TypeId, Type>);

impl Types {
    pub fn ids(&self) -> impl Iterator<Item = TypeId> + use<> {
        self.0.keys()
    }

    pub fn is_function(&self, id: TypeId) -> bool {
        matches!(self[id], Type::Function(..))
    }

    pub fn data(&self, id: TypeId) -> Option<&DataType> {
        if let Type::Data(data) = &self[id] { Some(data) } else { None }
    }

    pub fn number(&self, id: TypeId) -> Option<Number> {
        if let Type::Number(number) = self[id] { Some(number) } else { None }
    }

    /// The type, then what remains after each argument.
    fn suffixes(&self, id: TypeId) -> impl Iterator<Item = TypeId> {
        std::iter::successors(Some(id), |&id| if let Type::Function(_, rest) = self[id] { Some(rest) } else { None })
    }

    /// The types of all the arguments that a value of this type takes.
    pub fn parameters(&self, id: TypeId) -> impl Iterator<Item = TypeId> {
        self.suffixes(id)
            .filter_map(|id| if let Type::Function(parameter, _) = self[id] { Some(parameter) } else { None })
    }

    /// The type after `count` arguments, or after all if it takes fewer.
    pub fn after(&self, id: TypeId, count: usize) -> TypeId {
        self.suffixes(id).take(count.saturating_add(1)).last().unwrap_or(id)
    }

    /// The type after every argument.
    pub fn result(&self, id: TypeId) -> TypeId {
        self.after(id, usize::MAX)
    }

    /// The element type of a list, as declared.
    pub fn element(&self, id: TypeId) -> Option<TypeId> {
        let list = self.data(id).filter(|data| data.notation == Notation::List)?;
        Some(list.constructors[Tag::new(1)].fields[0].declared)
    }
}
