//! Expressions and patterns with their names resolved and their sugar gone.
//!
//! Nodes are cheap to clone, so the checker can walk one while it records what it finds.

use super::{ConstructorId, DefId, Term};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::sync::Arc;
use strictly_base::{Few, Symbol, id};
use strictly_syntax::ast::Literal;

id! {
    ExprId,
    PatternId,
    /// A parameter or pattern variable.
    LocalId,
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Expr {
    Local(LocalId),
    Def(DefId),
    /// A library function that some syntax stands for.
    Implied(DefId),
    Constructor(ConstructorId),
    Literal(Literal),
    Apply(ExprId, Few<ExprId>),
    /// With some of its type arguments.
    Specialised(ExprId, Few<Term>),
    Lambda(Arc<[Clause]>),
    If(ExprId, ExprId, ExprId),
    Case(ExprId, Arc<[Clause]>),
    Let(Arc<Bindings>, ExprId),
    List(Few<ExprId>),
    Typed(ExprId, Term),
    /// A name that is unknown.
    Unknown(Symbol),
    /// A form that is, in words. It is applied to whatever it may evaluate.
    Unread(Symbol),
}

#[derive(Clone, Serialize, Deserialize)]
pub enum Pattern {
    Wildcard,
    Bind(LocalId, Option<PatternId>),
    Constructor(ConstructorId, Few<PatternId>),
    /// Fields by their places, in the order in which they are matched.
    Record(ConstructorId, Arc<[(usize, PatternId)]>),
    /// A character or a number. The flag negates it.
    Literal(Literal, bool),
    Bang(PatternId),
    /// A lazy one without variables. It is never tried, but it has a type.
    Unmatched(PatternId),
    Typed(PatternId, Term),
    View(ExprId, PatternId),
    /// This unknown expression decides whether it matches, and gives its fields.
    Unknown(ExprId, Few<PatternId>),
}

pub type PlacedFields = SmallVec<[(usize, PatternId); 4]>;

impl Pattern {
    /// The constructor that it tests for, and its fields by their places, in the order in which they are matched.
    pub fn constructed(&self) -> Option<(ConstructorId, PlacedFields)> {
        match self {
            Pattern::Constructor(constructor, fields) => {
                Some((*constructor, fields.iter().copied().enumerate().collect()))
            }
            Pattern::Record(constructor, fields) => Some((*constructor, fields[..].into())),
            _ => None,
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Clause {
    pub patterns: Few<PatternId>,
    /// Outermost first: the variables of lazy patterns, then `where`.
    pub locals: Vec<Bindings>,
    pub branches: Box<[Branch]>,
}

impl Clause {
    pub fn plain(patterns: impl Into<Few<PatternId>>, result: ExprId) -> Clause {
        Clause {
            patterns: patterns.into(),
            locals: Vec::new(),
            branches: Box::new([Branch { guards: Vec::new(), result }]),
        }
    }
}

#[derive(Serialize, Deserialize)]
pub struct Branch {
    pub guards: Vec<Guard>,
    pub result: ExprId,
}

#[derive(Serialize, Deserialize)]
pub enum Guard {
    Test(ExprId),
    Match(PatternId, ExprId),
    Let(Bindings),
}

/// Definitions that may all use each other.
#[derive(Default, Serialize, Deserialize)]
pub struct Bindings {
    pub defs: Vec<DefId>,
    /// What bangs on the bindings evaluate first.
    pub forced: Vec<ExprId>,
}
