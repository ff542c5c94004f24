//! The code of a module, which no importer's check can see.

use super::{Clause, Declared, DefId, Expr, ExprId, InstanceId, LocalId, ModuleId, Pattern, PatternId, Term, TyConId};
use cranelift_entity::EntitySet;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::sync::Arc;
use strictly_base::stored::{Arena, Lazy};
use strictly_base::{Literals, OrderedMap, Problem, Span, Symbol};
use strictly_core::ir::Primitive;

#[derive(Clone, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Bodies {
    pub defs: Declared<DefId, Definition>,
    pub instances: Declared<InstanceId, Implementation>,
    pub locals: Arena<LocalId, Symbol>,
    pub exprs: Arena<ExprId, (Expr, Span)>,
    pub patterns: Arena<PatternId, (Pattern, Span)>,
    pub literals: Lazy<Literals>,
    /// The variables that are used as functions.
    #[serde(skip)]
    pub applied: EntitySet<LocalId>,
}

impl Bodies {
    pub fn new(module: ModuleId, literals: Literals) -> Bodies {
        let (defs, instances) = (Declared::new(module, Vec::new()), Declared::new(module, Vec::new()));
        let (locals, exprs, patterns) = (Arena::default(), Arena::default(), Arena::default());
        Bodies { defs, instances, locals, exprs, patterns, literals: literals.into(), applied: EntitySet::new() }
    }
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Definition {
    /// Of its name in its first equation.
    #[serde(skip)]
    pub span: Span,
    /// Of all its equations.
    #[serde(skip)]
    pub extent: Span,
    /// The signature as written, for a definition that is reported.
    #[serde(skip)]
    pub type_text: Option<Box<str>>,
    pub body: Body,
    pub author: Author,
    /// The members of its own group that it mentions.
    #[serde(skip)]
    pub uses: SmallVec<[DefId; 2]>,
    /// Its users take it for unknown.
    #[serde(skip)]
    pub flaw: Option<Flaw>,
}

impl Definition {
    pub fn skipped(&self) -> Option<&Problem> {
        if let Some(Flaw::Skipped(problem)) = &self.flaw { Some(problem) } else { None }
    }

    pub fn clauses(&self) -> Arc<[Clause]> {
        if let Body::Clauses(clauses) = &self.body { clauses.clone() } else { Arc::default() }
    }
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Author {
    #[default]
    Program,
    /// The library, or the front end for a derived instance.
    Library,
    /// The library, which says that it recurs on parts of its argument alone.
    Structural,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub enum Body {
    Clauses(Arc<[Clause]>),
    Primitive(Primitive),
    /// A method as its class declares it.
    Method {
        class: TyConId,
        default: Option<DefId>,
    },
    #[default]
    Unknown,
}

#[derive(Clone)]
pub enum Flaw {
    /// It may be valid, for all that we could tell.
    Skipped(Box<Problem>),
    /// It has an error, which has been recorded.
    Broken,
}

/// The part of an instance after its head.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Implementation {
    /// The head as written, for an instance whose methods are reported.
    #[serde(skip)]
    pub text: Option<Arc<str>>,
    pub methods: Methods,
    /// The front end or the library wrote its code.
    pub is_built_in: bool,
}

#[derive(Clone, Default, Serialize, Deserialize)]
pub enum Methods {
    /// The code for each method that has any.
    Written(OrderedMap<DefId, DefId>),
    /// Those of the class's instance at this other last argument.
    Via(Term),
    /// Still to be derived for this type. A finished module has none.
    Derived(TyConId),
    #[default]
    Unknown,
}
