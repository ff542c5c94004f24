//! The syntax tree. Patterns are parsed as expressions, and operators stay flat until their fixities are known.

pub use crate::ir::Literal;
use crate::ir::{IntegerId, Symbol};
use crate::support::id;
use crate::text::Span;
use cranelift_entity::PrimaryMap;

id!(ExprId, TypeId);

#[derive(Default)]
pub struct Tree {
    pub exprs: PrimaryMap<ExprId, (Expr, Span)>,
    pub types: PrimaryMap<TypeId, (Type, Span)>,
}

#[derive(Default)]
pub struct Module {
    pub tree: Tree,
    pub items: Vec<Item>,
    pub extensions: Vec<Ident>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Name {
    pub module: Option<Symbol>,
    pub base: Symbol,
}

/// An unqualified name where it is written.
pub type Ident = (Symbol, Span);

/// Valid Haskell that the language leaves out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Feature {
    Do,
    Records,
    Float,
    TupleSection,
    MultiWayIf,
    TypeApplication,
    Forall,
    ViewPattern,
    Gadt,
}

pub enum Expr {
    /// A variable, a constructor or an operator.
    Name(Name),
    Literal(Literal),
    Apply(ExprId, Box<[ExprId]>),
    /// Operands and operators in source order. An operator comes first or last in a section.
    Infix(Box<[Piece]>),
    Paren(ExprId),
    Lambda(Box<[ExprId]>, ExprId),
    If(ExprId, ExprId, ExprId),
    /// `\case` has no subject.
    Case(Option<ExprId>, Box<[Equation]>),
    Let(Box<[Decl]>, ExprId),
    Tuple(Box<[ExprId]>),
    TupleConstructor(usize),
    List(Box<[ExprId]>),
    Range {
        from: ExprId,
        then: Option<ExprId>,
        to: Option<ExprId>,
    },
    Comprehension(ExprId, Box<[Statement]>),
    Typed(ExprId, TypeId),
    Wildcard,
    As(Symbol, ExprId),
    Lazy(ExprId),
    Bang(ExprId),
    /// Record syntax, with what stands after each `=`.
    Record(Box<[ExprId]>),
    Unsupported(Feature),
}

#[derive(Clone, Copy)]
pub enum Piece {
    Operand(ExprId),
    Operator(Name, Span),
    /// Subtraction after an operand, negation elsewhere.
    Minus(Span),
}

pub enum Statement {
    Test(ExprId),
    Bind(ExprId, ExprId),
    Let(Box<[Decl]>),
}

/// A binding or a `case` alternative.
pub struct Equation {
    pub left: ExprId,
    pub branches: Vec<(Vec<Statement>, ExprId)>,
    pub locals: Box<[Decl]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Fixity {
    pub associativity: Associativity,
    pub precedence: u8,
}

pub enum Decl {
    Signature(Vec<Ident>, TypeId),
    Fixity(Associativity, Option<(IntegerId, Span)>, Vec<Ident>),
    Equation(Equation),
}

pub enum Type {
    Variable(Symbol),
    Constructor(Name),
    Apply(TypeId, Box<[TypeId]>),
    Arrow(TypeId, TypeId),
    List(TypeId),
    Tuple(Box<[TypeId]>),
    /// `[]`, `(->)` or `(,)` before its arguments.
    Bare(BareType),
    /// A context and the type that it qualifies.
    Qualified(TypeId, TypeId),
    Strict(TypeId),
    Unsupported(Feature),
}

#[derive(Clone, Copy)]
pub enum BareType {
    List,
    Arrow,
    Tuple(usize),
}

pub struct Constructor {
    pub name: Ident,
    pub fields: Vec<TypeId>,
    /// The field names of a record.
    pub selectors: Option<Vec<Ident>>,
    pub infix: bool,
}

pub enum TypeBody {
    Synonym(TypeId),
    Data {
        newtype: bool,
        constructors: Vec<Constructor>,
        deriving: Vec<TypeId>,
    },
    /// A declaration in an extension's syntax, with every name that it mentions.
    Unsupported(Feature, Vec<Symbol>),
}

pub struct TypeDecl {
    /// The type's name applied to its parameters.
    pub head: TypeId,
    pub body: TypeBody,
}

/// A name in an import list.
pub struct Imported {
    pub name: Symbol,
    /// The constructors or methods in brackets after it; `None` for `(..)`.
    pub parts: Option<Vec<Symbol>>,
}

pub struct Import {
    pub module: Name,
    pub qualified: bool,
    pub alias: Option<Name>,
    pub hiding: bool,
    pub names: Option<Vec<Imported>>,
}

pub enum Item {
    Header(Name),
    Import(Import),
    Decl(Decl),
    Type(TypeDecl),
    Class(TypeId, Box<[Decl]>),
    Instance(TypeId),
    /// `foreign import`, by the name that it defines.
    Foreign(Option<Ident>),
    Default(TypeId),
    /// A declaration with a syntax error, and the names that it may have meant to define.
    Broken(Vec<Symbol>),
}
