//! The resolved tree: the prelude and one file in shared arenas.

pub use super::data::{Constructor, Data, Field};
use super::{Class, Classes, ConstructorId, DataId, Flaw, Head, Primitive, Term, Terms, TypeHead, TypeVar};
use crate::frontend::syntax::ast::Literal;
use crate::ir::{Lexicon, Symbol};
use crate::support::id;
use crate::text::Span;
use cranelift_entity::PrimaryMap;
use hashbrown::{HashMap, HashSet};

id! {
    ExprId,
    PatternId,
    /// A top-level or local definition.
    DefId,
    /// A variable bound by a pattern.
    LocalId,
}

#[derive(Clone, Default)]
pub struct Tree {
    pub lexicon: Lexicon,
    pub terms: Terms,
    pub exprs: PrimaryMap<ExprId, (Expr, Span)>,
    pub patterns: PrimaryMap<PatternId, (Pattern, Span)>,
    pub defs: PrimaryMap<DefId, Def>,
    pub locals: PrimaryMap<LocalId, Symbol>,
    pub datas: PrimaryMap<DataId, Data>,
    pub constructors: PrimaryMap<ConstructorId, Constructor>,
    /// Instances that the file writes itself, or derives in a way that the language does not know.
    pub instances: HashSet<(Class, TypeHead)>,
    /// The names of the variables in signatures.
    pub variable_names: HashMap<TypeVar, Symbol>,
    pub known: Known,
    pub restricts_monomorphism: bool,
    /// The file imports a module other than the Prelude.
    pub has_imports: bool,
    /// How the file first spells the integer type.
    pub integer_name: Option<Symbol>,
}

/// The types that the language's own constructs use.
#[derive(Clone, Default)]
pub struct Known {
    pub list: DataId,
    pub bool: DataId,
    pub tuples: HashMap<usize, DataId>,
    /// The prelude's `otherwise`, a guard that never fails.
    pub otherwise: Option<DefId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Prelude,
    File,
    /// An expression given on the command line.
    Question,
}

#[derive(Clone)]
pub struct Def {
    pub name: Symbol,
    pub span: Span,
    pub origin: Origin,
    /// How many binding groups are around its own; 0 at the top level.
    pub depth: u32,
    /// Made for a pattern binding or a piece of sugar, and never reported.
    pub is_hidden: bool,
    pub signature: Option<Box<Signature>>,
    pub body: Body,
    /// The definitions of its own group, or of the prelude, that it mentions.
    pub uses: Vec<DefId>,
    pub flaw: Option<Flaw>,
}

#[derive(Clone)]
pub struct Signature {
    pub variables: Vec<(TypeVar, Classes)>,
    pub term: Term,
    /// As written, for a top-level definition of the file.
    pub text: Option<String>,
    /// The prelude may use `Ord` on any number, since every number here is an integer.
    pub is_trusted: bool,
}

#[derive(Clone)]
pub enum Body {
    /// All with the same number of patterns. Empty until resolved.
    Clauses(Box<[Clause]>),
    Primitive(Primitive),
}

#[derive(Clone)]
pub struct Clause {
    pub patterns: Box<[PatternId]>,
    /// Lazy patterns, then `where`: each in scope in all that follows.
    pub locals: Vec<Bindings>,
    pub branches: Box<[Branch]>,
}

#[derive(Clone)]
pub struct Branch {
    pub guards: Vec<Guard>,
    pub result: ExprId,
}

#[derive(Clone)]
pub enum Guard {
    Test(ExprId),
    Match(PatternId, ExprId),
    Let(Bindings),
}

#[derive(Clone, Default)]
pub struct Bindings {
    pub defs: Vec<DefId>,
    /// What bang patterns force before the body.
    pub forced: Vec<ExprId>,
}

#[derive(Clone)]
pub enum Expr {
    Local(LocalId),
    Def(DefId),
    Constructor(ConstructorId),
    Literal(Literal),
    Apply(ExprId, Box<[ExprId]>),
    Lambda(Box<[Clause]>),
    If(ExprId, ExprId, ExprId),
    Case(ExprId, Box<[Clause]>),
    Let(Box<Bindings>, ExprId),
    List(Box<[ExprId]>),
    Typed(ExprId, Term),
    /// Stands in a definition that has a flaw.
    Missing,
}

#[derive(Clone)]
pub enum Pattern {
    Wildcard,
    /// `x` or `x@pattern`.
    Bind(LocalId, Option<PatternId>),
    Constructor(ConstructorId, Box<[PatternId]>),
    /// An integer or a character; a string is a list of these.
    Literal(Literal),
    Bang(PatternId),
    Typed(PatternId, Term),
}

impl Clause {
    /// A clause without guards or local definitions.
    pub fn plain(patterns: impl Into<Box<[PatternId]>>, result: ExprId) -> Clause {
        Clause {
            patterns: patterns.into(),
            locals: Vec::new(),
            branches: Box::new([Branch { guards: Vec::new(), result }]),
        }
    }
}

impl Def {
    pub fn clauses(&self) -> &[Clause] {
        match &self.body {
            Body::Clauses(clauses) => clauses,
            Body::Primitive(_) => &[],
        }
    }
}

impl Tree {
    pub fn nil(&self) -> ConstructorId {
        self.datas[self.known.list].constructors[0]
    }

    pub fn cons(&self) -> ConstructorId {
        self.datas[self.known.list].constructors[1]
    }

    /// Whether the file has its own instance of one of `classes`, or of a superclass that a use of them may call.
    pub fn has_own_instance(&self, classes: Classes) -> bool {
        let may_call = |class| {
            classes.has(class)
                || class == Class::Eq && classes.has(Class::Ord)
                || classes.has(Class::Integral) && class == Class::Num
        };
        self.instances.iter().any(|&(class, _)| may_call(class))
    }

    pub fn is_tuple(&self, data: DataId) -> bool {
        self.known.tuples.get(&self.datas[data].parameters.len()) == Some(&data)
    }

    /// Declares the list type.
    pub(super) fn declare_list(&mut self) {
        let (variable, element) = self.terms.new_variable();
        let list = self.terms.make(Head::Data(self.datas.next_key()), &[element]);
        self.known.list = self.declare_builtin("[]", vec![variable], &[("[]", &[]), (":", &[element, list])]);
    }

    /// The tuple type of this width, which is declared when it is first used.
    pub(super) fn tuple(&mut self, width: usize) -> DataId {
        if let Some(&known) = self.known.tuples.get(&width) {
            return known;
        }
        let (variables, fields): (Vec<_>, Vec<_>) = (0..width).map(|_| self.terms.new_variable()).unzip();
        let name = format!("({})", ",".repeat(width.saturating_sub(1)));
        let data = self.declare_builtin(&name, variables, &[(&name, &fields)]);
        self.known.tuples.insert(width, data);
        data
    }

    fn declare_builtin(&mut self, name: &str, parameters: Vec<TypeVar>, alternatives: &[(&str, &[Term])]) -> DataId {
        let data = self.datas.next_key();
        let declare = |(index, &(name, fields)): (usize, &(&str, &[Term]))| {
            let fields = fields
                .iter()
                .map(|&term| Field { term, is_strict: false, leads_back: self.terms.head(term) == Head::Data(data) })
                .collect();
            self.constructors.push(Constructor { name: self.lexicon.intern(name), data, index, fields, infix: None })
        };
        let constructors = alternatives.iter().enumerate().map(declare).collect();
        let classes =
            [Class::Eq, Class::Ord, Class::Show].into_iter().chain(parameters.is_empty().then_some(Class::Enum));
        let derived = classes.fold(Classes::default(), |set, class| set.union(class.into()));
        self.datas.push(Data {
            name: self.lexicon.intern(name),
            parameters,
            constructors,
            is_newtype: false,
            is_record: false,
            derived,
        })
    }

    /// The types of a constructor's fields when its type has these arguments.
    pub fn field_terms(&self, terms: &mut Terms, constructor: ConstructorId, arguments: &[Term]) -> Vec<Term> {
        let constructor = &self.constructors[constructor];
        let parameters = &self.datas[constructor.data].parameters;
        // A declaration's parameters are made in order, so they are sorted.
        let replace = |variable| parameters.binary_search(&variable).ok().map(|place| arguments[place]);
        constructor.fields.iter().map(|field| terms.substitute(field.term, &replace)).collect()
    }
}
