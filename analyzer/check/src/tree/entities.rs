//! Definitions, types and constructors.

use super::{Class, Clause, InstanceId, ModuleId, Term, TypeVar};
use smallvec::SmallVec;
use std::sync::Arc;
use strictly_base::Symbol;
use strictly_base::support::Few;
use strictly_base::support::id;
use strictly_base::text::{Problem, Span};
use strictly_core::ir::{Number, Primitive};
use strictly_syntax::ast::Fixity;

id! {
    /// A top-level, `let` or `where` definition, or a method.
    DefId,
    /// A type constructor, a synonym or a class.
    TyConId,
    ConstructorId,
}

impl TyConId {
    pub const ARROW: TyConId = TyConId(0);
    pub const LIST: TyConId = TyConId(1);
    pub const EQUALITY: TyConId = TyConId(2);
}

impl ConstructorId {
    pub const NIL: ConstructorId = ConstructorId(0);
    pub const CONS: ConstructorId = ConstructorId(1);
}

/// A polymorphic type. An instance of a definition is one type for each of the variables, in this order.
#[derive(Clone, Default)]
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

#[derive(Clone)]
pub struct Def {
    pub name: Symbol,
    /// Of its name in its first equation.
    pub span: Span,
    pub module: ModuleId,
    /// How many groups of bindings lie around its own.
    pub depth: u32,
    pub role: Role,
    pub fixity: Fixity,
    pub signature: Option<Scheme>,
    /// The signature as written, for a definition that is reported.
    pub type_text: Option<Box<str>>,
    pub body: Body,
    /// The members of its own group that it mentions.
    pub uses: SmallVec<[DefId; 4]>,
    /// Its users take it for unknown.
    pub flaw: Option<Flaw>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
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

#[derive(Clone)]
pub enum Body {
    Clauses(Arc<[Clause]>),
    Primitive(Primitive),
    /// A method as its class declares it.
    Method {
        class: TyConId,
        default: Option<DefId>,
    },
    /// A field's selector, whose clauses are made when it is first used.
    Selector,
    /// Library text that is read when it is first used.
    Deferred(&'static str),
    Unknown,
}

#[derive(Clone)]
pub enum Flaw {
    /// It may be valid, for all that we could tell.
    Skipped(Box<Problem>),
    /// It has an error, which has been recorded.
    Broken,
}

impl Def {
    pub fn clauses(&self) -> Arc<[Clause]> {
        if let Body::Clauses(clauses) = &self.body { clauses.clone() } else { Arc::default() }
    }
}

#[derive(Clone)]
pub struct TyCon {
    pub name: Symbol,
    pub module: ModuleId,
    pub kind: Kind,
}

#[derive(Clone)]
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
    Synonym(Option<Scheme>),
    Class(Class),
    /// A family.
    Unknown,
}

#[derive(Clone, Default)]
pub struct Data {
    pub parameters: Few<TypeVar>,
    pub constructors: Vec<ConstructorId>,
    pub selectors: Vec<DefId>,
    pub is_newtype: bool,
    /// Its kind is written, so it may take more arguments than it has parameters.
    pub has_kind: bool,
}

#[derive(Clone)]
pub struct Constructor {
    pub name: Symbol,
    pub data: TyConId,
    /// Its place among its type's constructors.
    pub index: usize,
    pub fixity: Fixity,
    /// It was declared between its fields.
    pub is_infix: bool,
    pub fields: Arc<[Field]>,
    /// As a function.
    pub scheme: Scheme,
    /// Matching it tells something about types: it has a context, or its own result type.
    pub refines: bool,
}

impl Constructor {
    pub fn new(name: Symbol, data: TyConId) -> Constructor {
        let (index, is_infix, fields, scheme, refines) = Default::default();
        Constructor { name, data, index, fixity: Fixity::DEFAULT, is_infix, fields, scheme, refines }
    }
}

#[derive(Clone, Copy, Default)]
pub struct Field {
    /// Over the type's parameters. An existential variable is the unknown type.
    pub term: Term,
    /// The same, but cut where the type recurs at growing arguments.
    pub kept: Term,
    pub selector: Option<DefId>,
    pub is_strict: bool,
    /// Its type mentions the one that holds it, or one that leads to that.
    pub leads_back: bool,
}
