//! The syntax tree. Patterns are parsed as expressions, and operators stay flat until their fixities are known.

use cranelift_entity::PrimaryMap;
use cranelift_entity::packed_option::PackedOption;
use hashbrown::HashSet;
use serde::{Deserialize, Serialize};
use strictly_base::{CodePoint, Few, IntegerId, Problem, Span, Symbol, TextId, id};

id!(ExprId, TypeId);

#[derive(Default)]
pub struct Tree {
    pub exprs: PrimaryMap<ExprId, (Expr, Span)>,
    pub types: PrimaryMap<TypeId, (Type, Span)>,
    pieces: Vec<Piece>,
    pub remarks: Remarks,
}

/// A run of a tree's pieces.
#[derive(Clone, Copy)]
pub struct Pieces(u32, u32);

impl Tree {
    pub fn add_pieces(&mut self, pieces: &[Piece]) -> Pieces {
        let start = self.pieces.len();
        self.pieces.extend_from_slice(pieces);
        Pieces(start as u32, self.pieces.len() as u32)
    }

    pub fn pieces(&self, Pieces(start, end): Pieces) -> &[Piece] {
        &self.pieces[start as usize..end as usize]
    }

    /// Makes room for the tree of a text of this many bytes.
    pub fn reserve(&mut self, length: usize) {
        self.exprs.reserve(length / 4);
        self.types.reserve((length / 12).max(16));
        // Most short texts have no operator.
        self.pieces.reserve(if length < 100 { 0 } else { length / 12 });
    }
}

/// What the notation of textbooks leaves for later stages.
#[derive(Default)]
pub struct Remarks {
    pub is_textbook: bool,
    /// The names with a capital that are variables.
    pub capitals: HashSet<Symbol>,
    /// Warnings of what may have been meant otherwise.
    pub doubts: Vec<Problem>,
    pub points: Vec<super::Candidate>,
}

#[derive(Default)]
pub struct Module {
    pub tree: Tree,
    pub items: Vec<Item>,
    /// What is wrong with the whole text, and not with one declaration.
    pub problems: Vec<Problem>,
    /// What follows `BUILTIN` in each such pragma. Only a built-in module's are followed.
    pub pragmas: Vec<Span>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Name {
    pub module: Option<Symbol>,
    pub base: Symbol,
}

impl From<Symbol> for Name {
    fn from(base: Symbol) -> Name {
        Name { module: None, base }
    }
}

/// An unqualified name where it is written.
pub type Ident = (Symbol, Span);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Literal {
    Integer(IntegerId),
    /// Digits, times ten to a power.
    Fraction(IntegerId, i32),
    Char(CodePoint),
    Text(TextId),
}

/// A form that is parsed, and whose meaning is unknown.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u32)]
pub enum Feature {
    Splice,
    Quote,
    Arrow,
    OtherDo,
    ImplicitParameter,
    Label,
    OtherLiteral,
    Unboxed,
    Static,
    RecordDot,
    Rebound,
}

impl Feature {
    pub fn describe(self) -> &'static str {
        match self {
            Feature::Splice => "a splice",
            Feature::Quote => "a quotation",
            Feature::Arrow => "arrow notation",
            Feature::OtherDo => "an extended do block",
            Feature::ImplicitParameter => "an implicit parameter",
            Feature::Label => "a label",
            Feature::OtherLiteral => "an extended literal",
            Feature::Unboxed => "an unboxed value",
            Feature::Static => "a static pointer",
            Feature::RecordDot => "a field selection",
            Feature::Rebound => "rebound syntax",
        }
    }

    /// Whether it may use or bind names that are not among its parts.
    pub fn hides_names(self) -> bool {
        matches!(self, Feature::Splice | Feature::Quote | Feature::Arrow | Feature::OtherDo | Feature::Rebound)
    }
}

pub type Branches = Box<[(Vec<Statement>, ExprId)]>;

pub enum Expr {
    /// A variable, a constructor or an operator.
    Name(Name),
    Literal(Literal),
    Apply(ExprId, Few<ExprId>),
    /// Operands and operators in source order. An operator comes first or last in a section.
    Infix(Pieces),
    /// A minus that binds tighter than application.
    Negate(ExprId),
    Paren(ExprId),
    Lambda(Few<ExprId>, ExprId),
    If(ExprId, ExprId, ExprId),
    MultiWayIf(Branches),
    /// `\case` has no subject.
    Case(PackedOption<ExprId>, Box<[Equation]>),
    /// `\cases`, whose left sides are patterns in a row.
    Cases(Box<[Equation]>),
    Let(Box<[Decl]>, ExprId),
    Do(Box<[Statement]>),
    /// A part that is left out makes a section.
    Tuple(Box<[Option<ExprId>]>),
    List(Box<[ExprId]>),
    Range {
        from: ExprId,
        then: Option<ExprId>,
        to: Option<ExprId>,
    },
    /// With one list of statements, or several side by side.
    Comprehension(ExprId, Box<[Vec<Statement>]>),
    Typed(ExprId, TypeId),
    TypeArgument(TypeId),
    Record(ExprId, Box<Fields>),
    Wildcard,
    As(Symbol, ExprId),
    Lazy(ExprId),
    Bang(ExprId),
    View(ExprId, ExprId),
    Unknown(Feature, Box<[ExprId]>),
}

pub struct Fields {
    /// A pun has no value.
    pub named: Vec<(Name, Span, Option<ExprId>)>,
    /// Where `..` stands.
    pub rest: Option<Span>,
}

#[derive(Clone, Copy)]
pub enum Piece {
    Operand(ExprId),
    Operator(Name, Span),
    Negation(Span),
}

pub enum Statement {
    Test(ExprId),
    Bind(ExprId, ExprId),
    Let(Box<[Decl]>),
    Recursive,
}

/// A binding or a `case` alternative.
pub struct Equation {
    /// From its left side to the end of its `where`.
    pub span: Span,
    pub left: ExprId,
    pub branches: Branches,
    pub locals: Box<[Decl]>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Associativity {
    Left,
    Right,
    None,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Fixity {
    pub associativity: Associativity,
    pub precedence: u8,
}

impl Fixity {
    pub const DEFAULT: Fixity = Fixity { associativity: Associativity::Left, precedence: 9 };
}

impl Default for Fixity {
    fn default() -> Fixity {
        Fixity::DEFAULT
    }
}

pub enum Decl {
    Signature(Vec<Ident>, TypeId),
    Fixity(Associativity, Option<(IntegerId, Span)>, Vec<Ident>),
    Equation(Equation),
}

pub enum Type {
    Variable(Symbol),
    Constructor(Name),
    Apply(TypeId, Few<TypeId>),
    /// Operands with operators between them.
    Infix(Box<[TypeId]>),
    Arrow(TypeId, TypeId),
    List(TypeId),
    Tuple(Box<[TypeId]>),
    /// `[]`, `(->)` or `(,)` before its arguments.
    Bare(BareType),
    Forall(Box<[TypeId]>, TypeId),
    /// A context and the type that it qualifies.
    Qualified(TypeId, TypeId),
    /// With its kind.
    Kinded(TypeId, TypeId),
    /// A binder in braces, which no type argument fills.
    Inferred(TypeId),
    KindArgument,
    Strict(TypeId),
    Lazy(TypeId),
    /// The fields of a constructor.
    Record(Box<[(Ident, TypeId)]>),
    Wildcard,
    /// A promoted, unboxed, literal or spliced type, with the types inside it.
    Unknown(Box<[TypeId]>),
}

impl Type {
    /// The types directly inside, from left to right, without binders and kinds.
    pub fn for_each_part(&self, mut visit: impl FnMut(TypeId)) {
        match self {
            Type::Apply(head, arguments) => [head].into_iter().chain(arguments).copied().for_each(visit),
            Type::Arrow(first, second) | Type::Qualified(first, second) => {
                [*first, *second].into_iter().for_each(visit)
            }
            Type::List(inner)
            | Type::Kinded(inner, _)
            | Type::Inferred(inner)
            | Type::Strict(inner)
            | Type::Lazy(inner)
            | Type::Forall(_, inner) => visit(*inner),
            Type::Infix(parts) | Type::Tuple(parts) | Type::Unknown(parts) => parts.iter().copied().for_each(visit),
            Type::Record(fields) => fields.iter().for_each(|&(_, field)| visit(field)),
            Type::Variable(_) | Type::Constructor(_) | Type::Bare(_) | Type::Wildcard | Type::KindArgument => {}
        }
    }
}

#[derive(Clone, Copy)]
pub enum BareType {
    List,
    Arrow,
    Tuple(usize),
}

/// A constructor as the type parser reads it.
pub enum Constructor {
    Plain(TypeId),
    Signed(Ident, TypeId),
}

#[derive(Clone, Copy)]
pub enum Strategy {
    Unstated,
    Stock,
    Newtype,
    AnyClass,
    Via(TypeId),
}

pub struct Data {
    pub is_newtype: bool,
    /// It may take more arguments than its head names.
    pub has_kind: bool,
    pub constructors: Vec<Constructor>,
    pub deriving: Vec<(Strategy, TypeId)>,
}

pub enum TypeBody {
    Synonym(TypeId),
    Data(Data),
    Family,
    /// Of a data family.
    Instance(Data),
    /// A kind, a role or a family's equation: nothing that we use.
    Remark,
}

/// The variables of a class that decide others.
pub struct Dependency {
    pub from: Vec<Symbol>,
    pub to: Vec<Symbol>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Space {
    Values,
    Types,
    Modules,
}

/// A name in an import or export list.
pub struct Entity {
    pub space: Space,
    pub name: Name,
    pub span: Span,
    /// The constructors, fields or methods in brackets after it.
    pub parts: Vec<Ident>,
    pub has_all_parts: bool,
}

pub struct Import {
    pub module: Name,
    pub span: Span,
    /// Of a boot file or from a named package, and so not the module that a search by name finds.
    pub origin: Origin,
    pub qualified: bool,
    pub alias: Option<Name>,
    pub hiding: bool,
    pub names: Option<Vec<Entity>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    Search,
    BootFile,
    Package(TextId),
}

pub enum Item {
    Header(Name, Option<Vec<Entity>>),
    Import(Box<Import>),
    Decl(Decl),
    /// The type's name applied to its parameters, and the rest.
    Type(TypeId, TypeBody),
    Class(TypeId, Vec<Dependency>, Box<[Item]>),
    /// In a class, the signature of default methods.
    DefaultSignature(Vec<Ident>),
    Instance(TypeId, Box<[Item]>),
    Deriving(Strategy, TypeId),
    Foreign(Option<(Ident, TypeId)>),
    /// The names that a pattern synonym declares.
    Synonym(Vec<Ident>),
    Default(TypeId),
    Splice,
    Broken(Box<Broken>),
}

/// A declaration that cannot be read.
pub struct Broken {
    /// Its first error, which is the reason to skip it.
    pub problem: Problem,
    /// The syntax errors in later items of its blocks.
    pub further: Vec<Problem>,
    /// The function that it seems to define.
    pub function: Option<Ident>,
    /// All that it may define.
    pub names: Vec<Symbol>,
    /// A header or an import, without which no name can be trusted.
    pub is_essential: bool,
    /// A fixity declaration, without which its operators cannot be grouped.
    pub is_fixity: bool,
}
