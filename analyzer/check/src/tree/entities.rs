//! What a module declares of definitions, types and constructors.

use super::{Class, ConstructorId, DefId, InstanceId, Kept, Term, TyConId, TypeVar};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use strictly_base::{Few, Symbol};
use strictly_core::ir::Number;
use strictly_syntax::ast::Fixity;

/// A polymorphic type. An instance of a definition is one type for each of the variables, in this order.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Scheme {
    pub variables: Few<TypeVar>,
    pub context: Few<Term>,
    pub term: Term,
}

impl From<Term> for Scheme {
    fn from(term: Term) -> Scheme {
        Scheme { term, ..Scheme::default() }
    }
}

#[derive(Clone, Hash, Serialize, Deserialize)]
pub struct Def {
    pub name: Symbol,
    /// How many groups of bindings lie around its own.
    pub depth: u32,
    pub role: Role,
    pub fixity: Fixity,
    /// None if its type is unknown.
    pub scheme: Option<Kept<Scheme>>,
    /// Otherwise its scheme is inferred.
    pub is_signed: bool,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Role {
    /// Written with equations or in a pattern binding.
    Named,
    /// Made by the front end, or declared without code that we could analyse.
    Hidden,
    /// Of a field of this type.
    Selector(TyConId),
    /// The code of a method in this instance.
    Method(InstanceId),
    /// The expression that a command asks about.
    Question,
}

#[derive(Clone, Hash, Serialize, Deserialize)]
pub struct TyCon {
    pub name: Symbol,
    pub kind: Kind,
}

#[derive(Clone, Hash, Serialize, Deserialize)]
pub enum Kind {
    Arrow,
    /// The constraint `a ~ b`.
    Equality,
    Number(Number),
    Char,
    /// `IO`, or a reference.
    Action,
    Data(Data),
    /// None until it has been resolved.
    Synonym(Option<Kept<Scheme>>),
    Class(Class),
    /// A family.
    Unknown,
}

#[derive(Clone, Default, Hash, Serialize, Deserialize)]
pub struct Data {
    pub parameters: Kept<Few<TypeVar>>,
    pub constructors: Vec<ConstructorId>,
    pub selectors: Vec<DefId>,
    pub is_newtype: bool,
    pub is_tuple: bool,
    /// Its constructors are not GHC's, so its lattice is 0 < 1.
    pub is_sealed: bool,
    /// Its kind is written, so it may take more arguments than it has parameters.
    pub has_kind: bool,
    /// It has a role annotation or a kind signature, which is not followed.
    pub has_remark: bool,
}

#[derive(Clone, Default, Hash, Serialize, Deserialize)]
pub struct Constructor {
    pub name: Symbol,
    pub data: TyConId,
    /// Its place among its type's constructors.
    pub index: usize,
    pub fixity: Fixity,
    /// It was declared between its fields.
    pub is_infix: bool,
    pub fields: Arc<[Field]>,
    /// As a function. None until its type is defined.
    pub scheme: Option<Kept<Scheme>>,
    /// Matching it tells something about types: it has a context, or its own result type.
    pub refines: bool,
}

#[derive(Clone, Copy, Hash, Serialize, Deserialize)]
pub struct Field {
    /// Over the type's parameters. An existential variable is the unknown type.
    pub term: Kept<Term>,
    /// The same, but cut where the type recurs at growing arguments.
    pub kept: Kept<Term>,
    pub selector: Option<DefId>,
    pub is_strict: bool,
    /// Its type mentions the one that holds it, or one that leads to that.
    pub leads_back: bool,
}

impl Field {
    pub fn new(term: Kept<Term>) -> Field {
        Field { term, kept: term, selector: None, is_strict: false, leads_back: false }
    }
}
