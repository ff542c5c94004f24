//! Programs of the core language.

use super::{Places, Primitive, Tag, TypeId, Types};
use cranelift_entity::{EntitySet, PrimaryMap, SecondaryMap};
use std::sync::Arc;
use strictly_base::{CodePoint, Few, IntegerId, Literals, Span, Symbol, TextId, id};

id! {
    ExprId,
    /// One instance of a top-level, `let` or `where` definition.
    FunctionId,
    /// A parameter or pattern variable. Each has one binder.
    VarId,
}

#[derive(Clone, Default)]
pub struct Program {
    pub literals: Literals,
    pub types: Types,
    pub exprs: PrimaryMap<ExprId, (Expr, TypeId)>,
    pub functions: PrimaryMap<FunctionId, Function>,
    pub variables: PrimaryMap<VarId, Variable>,
    /// The first name that the source gives each.
    pub variable_names: SecondaryMap<VarId, Option<Symbol>>,
    /// The definitions that were asked for, in that order.
    pub roots: Vec<Root>,
    /// The file's named top-level definitions that the roots lead to, in source order.
    pub definitions: Vec<Definition>,
    /// Unknown code may call the file's definitions without being handed them, through an instance or by name.
    pub is_called_back: bool,
    pub places: Places,
    /// The methods that are unknown at some use, because their instance is.
    pub open_methods: hashbrown::HashSet<Symbol>,
}

/// A top-level definition of the file, with a function for each type at which it is used.
#[derive(Clone)]
pub struct Definition {
    /// The arguments that its own type allows. An instance may take more.
    pub arity: usize,
    /// At least one.
    pub instances: Vec<FunctionId>,
}

/// A named definition. It may have no parameters, and fewer than its type allows.
#[derive(Clone)]
pub struct Function {
    pub name: Symbol,
    pub type_: TypeId,
    pub parameters: Few<VarId>,
    /// The variables around a local function that it reads, itself or through other local functions. Sorted.
    pub captures: Few<VarId>,
    pub body: ExprId,
    /// The function whose body has the `Let` that binds this one.
    pub parent: Option<FunctionId>,
    pub provenance: Provenance,
}

/// Where a function's code comes from, as far as the analyses care.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Provenance {
    Program,
    /// A module that may have unlifted bindings. They are evaluated at once, though they look lazy.
    Unlifted,
    Library,
    /// A derived or built-in `Eq`, `Ord` or `Show`. Such functions call each other only on parts of their arguments.
    Structural,
}

impl Function {
    pub fn is_built_in(&self) -> bool {
        matches!(self.provenance, Provenance::Library | Provenance::Structural)
    }
}

#[derive(Clone, Copy)]
pub struct Variable {
    pub type_: TypeId,
    /// The function whose parameter it is, or whose own body binds it.
    pub owner: FunctionId,
}

/// A definition at the instance with every type variable opaque.
#[derive(Clone)]
pub struct Root {
    pub function: FunctionId,
    /// As reports give it.
    pub name: String,
    /// Where its first equation starts.
    pub line: usize,
    /// Of all its equations, as written.
    pub extent: Span,
    /// The instance that it is a method of.
    pub instance: Option<String>,
    pub declared: TypeId,
    pub type_text: String,
    /// The names of its leading parameters, where the source gives them.
    pub parameter_names: Vec<Option<Symbol>>,
    /// The names in its own text that are taken as ⊤.
    pub unknown: Vec<Symbol>,
    /// The constraints of its context whose methods are taken to be as strict as at the integers.
    pub assumptions: Vec<Assumption>,
    /// The same definition with no assumption made.
    pub unassuming: FunctionId,
    /// At any depth, in source order.
    pub locals: Vec<super::Local>,
}

#[derive(Clone)]
pub struct Assumption {
    pub constraint: String,
    /// The root's definition with every other assumption made.
    pub without: FunctionId,
}

/// The leaves of one decision tree may share a clause's body. Nothing else is shared.
#[derive(Clone)]
pub enum Expr {
    Variable(VarId),
    Function(FunctionId),
    Literal(Literal),
    /// At least one argument.
    Apply(ExprId, Few<ExprId>),
    /// At least one parameter.
    Lambda(Few<VarId>, ExprId),
    /// Local functions, which may all call each other.
    Let(Box<[FunctionId]>, ExprId),
    /// Names a value lazily, without recursion.
    Bind(VarId, ExprId, ExprId),
    If(ExprId, ExprId, ExprId),
    /// All fields are given, and lazy: strict ones have a `Seq` around the construction.
    Construct(Tag, Few<ExprId>),
    /// Arms sorted by tag, and a default if some constructor has none. A thin pointer keeps every node small.
    Case(VarId, Arc<Vec<Arm>>, Option<ExprId>),
    /// The first expression, or the second if the first reaches `FallThrough`.
    Try(ExprId, ExprId),
    /// A failed guard. It stands only in tail position of a `Try`'s first expression.
    FallThrough,
    /// No clause of this definition matched.
    NoMatch(Symbol),
    /// With all its operands.
    Primitive(Primitive, Few<ExprId>),
    /// A value that we know nothing about, by its name. It may evaluate any argument, and may not return.
    Unknown(Symbol),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    /// Within the range of its type.
    Integer(IntegerId),
    /// The bits of an `f64`, which holds every `Float` too.
    Float(u64),
    Char(CodePoint),
    Text(TextId),
}

#[derive(Clone)]
pub struct Arm {
    pub tag: Tag,
    pub fields: Few<VarId>,
    pub body: ExprId,
}

impl std::ops::Index<ExprId> for Program {
    type Output = Expr;
    fn index(&self, id: ExprId) -> &Expr {
        &self.exprs[id].0
    }
}

impl Program {
    pub fn type_of(&self, expr: ExprId) -> TypeId {
        self.exprs[expr].1
    }

    pub fn exprs(&self) -> impl ExactSizeIterator<Item = &Expr> {
        self.exprs.values().map(|(expr, _)| expr)
    }

    pub fn name(&self, function: FunctionId) -> &str {
        self.functions[function].name.text()
    }

    /// The types of every argument that a function takes.
    pub fn parameter_types(&self, function: FunctionId) -> impl Iterator<Item = TypeId> {
        self.types.parameters(self.functions[function].type_)
    }

    /// The types of a function's captured values and then its arguments.
    pub fn slot_types(&self, function: FunctionId) -> impl Iterator<Item = TypeId> {
        let captured = self.functions[function].captures.iter().map(|&variable| self.variables[variable].type_);
        captured.chain(self.parameter_types(function))
    }

    /// The number of a function's captured values and arguments together.
    pub fn slot_count(&self, function: FunctionId) -> usize {
        self.functions[function].captures.len() + self.parameter_types(function).count()
    }

    /// Visits `expr` and all inside it that is not yet `seen`, without entering local functions.
    pub fn walk(&self, expr: ExprId, seen: &mut EntitySet<ExprId>, mut visit: impl FnMut(&Expr)) {
        let mut pending = smallvec::SmallVec::<[ExprId; 16]>::from_slice(&[expr]);
        while let Some(next) = pending.pop() {
            if seen.insert(next) {
                visit(&self[next]);
                self[next].for_each_child(|child| pending.push(child));
            }
        }
    }

    pub fn root(&self, name: &str) -> Option<&Root> {
        self.roots.iter().find(|root| root.name == name && root.instance.is_none())
    }
}

impl Expr {
    /// The expressions directly inside, not counting the bodies of local functions.
    pub fn for_each_child(&self, mut visit: impl FnMut(ExprId)) {
        match self {
            Expr::Variable(_)
            | Expr::Function(_)
            | Expr::Literal(_)
            | Expr::FallThrough
            | Expr::NoMatch(_)
            | Expr::Unknown(_) => {}
            Expr::Lambda(_, only) | Expr::Let(_, only) => visit(*only),
            Expr::Bind(_, first, second) | Expr::Try(first, second) => [*first, *second].into_iter().for_each(visit),
            Expr::If(test, yes, no) => [*test, *yes, *no].into_iter().for_each(visit),
            Expr::Apply(head, arguments) => [head].into_iter().chain(arguments).copied().for_each(visit),
            Expr::Construct(_, parts) | Expr::Primitive(_, parts) => parts.iter().copied().for_each(visit),
            Expr::Case(_, arms, default) => arms.iter().map(|arm| arm.body).chain(*default).for_each(visit),
        }
    }

    /// The variables that this node binds.
    pub fn for_each_binder(&self, visit: impl FnMut(VarId)) {
        match self {
            Expr::Lambda(parameters, _) => parameters.iter().copied().for_each(visit),
            Expr::Bind(variable, ..) => [*variable].into_iter().for_each(visit),
            Expr::Case(_, arms, _) => arms.iter().flat_map(|arm| &arm.fields).copied().for_each(visit),
            _ => {}
        }
    }

    /// The variable that this node itself reads.
    pub fn read(&self) -> Option<VarId> {
        if let Expr::Variable(variable) | Expr::Case(variable, ..) = self { Some(*variable) } else { None }
    }
}
