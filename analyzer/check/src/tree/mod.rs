//! The resolved program: every module's declarations and code, in arenas that the later stages share.

mod basics;
mod classes;
mod code;
mod entities;
mod scope;
mod store;
mod term;
mod walk;

pub use basics::Basics;
pub use classes::{Class, Classes, Instance, InstanceId, Methods, Standard};
pub use code::{Bindings, Branch, Clause, Expr, ExprId, Guard, LocalId, Pattern, PatternId};
pub use entities::{
    Body, Constructor, ConstructorId, Data, Def, DefId, Field, Flaw, Kind, Role, Scheme, TyCon, TyConId,
};
pub use scope::{Entity, Exports, Found, Imported, Names, Scope};
pub use term::{Head, Pass, Rewrite, Several, Term, Terms, TypeVar};
pub use walk::Node;

use crate::library::Instances;
use cranelift_entity::{PrimaryMap, SecondaryMap};
use hashbrown::{HashMap, HashSet};
use smallvec::SmallVec;
use std::sync::Arc;
use strictly_base::Symbol;
use strictly_base::literals::Literals;
use strictly_base::support::{Few, id};
use strictly_base::text::{Problem, Span};
use strictly_syntax::Reading;
use strictly_syntax::ast::{Associativity, Fixity};
use strictly_syntax::preprocess::{Code, Extension};

id!(ModuleId);

/// As many expressions as a page of code and its part of the library have.
pub const SMALL_SIZE: usize = 3000;

pub type Listed = SmallVec<[InstanceId; 4]>;

impl ModuleId {
    /// The built-in module that all others rest on.
    pub const BASE: ModuleId = ModuleId(0);
}

/// A way to read a program. Each is tried only if those before it find errors, so valid Haskell keeps its meaning.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Dialect {
    /// As GHC 9.0 reads it.
    Haskell,
    /// A module that imports GHC's primitives has MagicHash, which a makefile may turn on unseen.
    Unboxed,
    /// A module that names no language is GHC2021.
    Modern,
    /// `Int` is `Integer`, `Num` implies `Eq` and `Show`, and `λ` is a lambda.
    Relaxed,
    /// And there is no monomorphism restriction.
    Unrestricted,
}

impl Dialect {
    pub fn is_relaxed(self) -> bool {
        self >= Dialect::Relaxed
    }

    pub fn reading(self, code: &Code) -> Reading<'_> {
        // In Haskell `if x = 0` and `Foo = 1` are slips, unless a lambda of a textbook shows otherwise.
        let has_lambda = |text: &str| text.contains(['λ', '𝜆']) || text.contains("\\lambda") || text.starts_with('\\');
        let is_textbook = self.is_relaxed() && (code.source.is_lambda_calculus() || has_lambda(code.text()));
        Reading {
            language: &code.language,
            is_guessed: code.source.is_guessed(),
            has_lambda_signs: self.is_relaxed(),
            is_textbook,
        }
    }
}

#[derive(Clone)]
pub struct Module {
    pub name: Symbol,
    pub code: Arc<Code>,
    pub is_built_in: bool,
    pub scope: Arc<Scope>,
    pub exports: Exports,
    /// Something that it imports, however indirectly, is unknown or doubtful. An error may then be ours, so it only
    /// skips its declaration.
    pub is_tolerant: bool,
    /// Code that we cannot read may use any of its definitions.
    pub has_unread_code: bool,
    /// The types of its `default` declaration.
    pub defaults: Option<Vec<Term>>,
    /// Its top-level definitions and methods, hidden ones too.
    pub defs: Vec<DefId>,
    pub instances: Vec<InstanceId>,
    pub errors: Vec<Problem>,
    /// Declarations other than definitions that are skipped.
    pub warnings: Vec<Problem>,
    /// Warnings of what is read, but may have been meant otherwise.
    pub doubts: Vec<Problem>,
    /// The modules that it imports and that were not found.
    pub missing: Vec<(Symbol, Span)>,
}

impl Module {
    pub fn new(name: Symbol, code: Arc<Code>, is_built_in: bool) -> Module {
        let (scope, exports, has_unread_code, defaults, defs, instances, errors, warnings, missing) =
            Default::default();
        let is_tolerant =
            !code.language.doubtful.is_empty() || code.language.untrusted.is_some() || !code.missing.is_empty();
        Module {
            name,
            code,
            is_built_in,
            scope,
            exports,
            is_tolerant,
            has_unread_code,
            defaults,
            defs,
            instances,
            errors,
            warnings,
            doubts: Vec::new(),
            missing,
        }
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.code.language.has(extension)
    }

    /// What `problem` does to the declaration that it is in. An error is recorded.
    pub fn flaw(&mut self, problem: Problem) -> Flaw {
        if self.is_tolerant || self.is_built_in || problem.is_limit {
            return Flaw::Skipped(Box::new(problem));
        }
        self.errors.push(problem);
        Flaw::Broken
    }
}

#[derive(Clone)]
pub struct Tree {
    pub dialect: Dialect,
    pub literals: Literals,
    pub terms: Terms,
    pub basics: Basics,
    pub modules: PrimaryMap<ModuleId, Module>,
    pub tycons: PrimaryMap<TyConId, TyCon>,
    pub constructors: PrimaryMap<ConstructorId, Constructor>,
    pub instances: PrimaryMap<InstanceId, Instance>,
    /// By class: those of the library that are not yet among them.
    pub unlisted_instances: SecondaryMap<TyConId, Vec<(ModuleId, Instances)>>,
    /// By class, and by the constructor of the class's key argument.
    pub instance_index: HashMap<(TyConId, Option<TyConId>), Listed>,
    /// The same, divided further by `Tree::second_key`, so that a lookup does not try thousands of heads.
    pub finer_index: HashMap<(TyConId, Option<TyConId>, Option<TyConId>), Listed>,
    pub defs: PrimaryMap<DefId, Def>,
    pub locals: PrimaryMap<LocalId, Symbol>,
    pub exprs: PrimaryMap<ExprId, (Expr, Span)>,
    pub patterns: PrimaryMap<PatternId, (Pattern, Span)>,
    /// The variables that signatures and declarations bind, which stand for every type, by their written names.
    pub rigid: HashMap<TypeVar, Symbol>,
    /// The variables of a method's signature in an instance, which are taken for the unknown type.
    pub unfollowed: HashSet<TypeVar>,
    /// What the relaxed dialects call their one integer type: the first of its names that the program uses.
    pub integer_name: Option<Symbol>,
    tuples: HashMap<usize, TyConId>,
}

impl Tree {
    pub fn new(dialect: Dialect) -> Tree {
        /// The base module has nearly this many.
        const NAMES: usize = 896;
        let (terms, modules, tycons, constructors, instances, instance_index, finer_index) = Default::default();
        let (defs, locals, exprs, patterns, rigid, unfollowed, integer_name, tuples) = Default::default();
        let mut tree = Tree {
            dialect,
            literals: Literals::default(),
            terms,
            basics: Basics::default(),
            modules,
            tycons,
            constructors,
            instances,
            unlisted_instances: SecondaryMap::new(),
            instance_index,
            finer_index,
            defs,
            locals,
            exprs,
            patterns,
            rigid,
            unfollowed,
            integer_name,
            tuples,
        };
        // Most are the base module's.
        tree.defs.reserve(SMALL_SIZE / 4);
        tree.reserve(SMALL_SIZE);
        tree.tycons.reserve(SMALL_SIZE / 16);
        tree.constructors.reserve(SMALL_SIZE / 16);
        tree.instances.reserve(SMALL_SIZE / 8);
        tree.instance_index.reserve(SMALL_SIZE / 32);
        tree.finer_index.reserve(SMALL_SIZE / 32);
        let [arrow, equality] = ["->", "~"].map(|name| Symbol::new(name));
        tree.tycons.push(TyCon { name: arrow, module: ModuleId::BASE, kind: Kind::Arrow });
        let list = tree.data_type("[]", 1);
        let element = tree.parameter_terms(list)[0];
        let whole = tree.terms.con(list, &[element]);
        tree.plain_constructor(list, "[]", &[]);
        tree.plain_constructor(list, ":", &[element, whole]);
        tree.constructors[ConstructorId::CONS].fixity = Fixity { associativity: Associativity::Right, precedence: 5 };
        tree.tycons.push(TyCon { name: equality, module: ModuleId::BASE, kind: Kind::Equality });
        tree
    }

    /// Makes room for the code of this many more expressions. An arena that moves is copied to fresh pages.
    pub fn reserve(&mut self, exprs: usize) {
        self.exprs.reserve(exprs);
        self.terms.reserve(exprs);
        self.patterns.reserve(exprs / 2);
        self.locals.reserve(exprs / 4);
        self.defs.reserve(exprs / 8);
    }

    fn data_type(&mut self, name: &str, arity: usize) -> TyConId {
        let (name, letter) = (Symbol::new(name), Symbol::new("a"));
        let data = Data { parameters: (0..arity).map(|_| self.rigid_variable(letter)).collect(), ..Data::default() };
        self.tycons.push(TyCon { name, module: ModuleId::BASE, kind: Kind::Data(data) })
    }

    fn plain_constructor(&mut self, data: TyConId, name: &str, fields: &[Term]) {
        let (variables, arguments) = (self.data(data).parameters.clone(), self.parameter_terms(data));
        let result = self.terms.con(data, &arguments);
        let scheme = Scheme { variables, context: Few::default(), term: self.terms.function(fields, result) };
        let fields = fields.iter().map(|&term| Field { term, kept: term, ..Field::default() }).collect();
        let name = Symbol::new(name);
        self.add_constructor(Constructor { fields, scheme, ..Constructor::new(name, data) });
    }

    pub fn add_constructor(&mut self, constructor: Constructor) -> ConstructorId {
        let (id, Kind::Data(data)) = (self.constructors.next_key(), &mut self.tycons[constructor.data].kind) else {
            unreachable!("only data types have constructors")
        };
        data.constructors.push(id);
        self.constructors.push(Constructor { index: data.constructors.len() - 1, ..constructor })
    }

    pub fn rigid_variable(&mut self, name: Symbol) -> TypeVar {
        let (variable, _) = self.terms.new_variable();
        self.rigid.insert(variable, name);
        variable
    }

    /// A variable that stands for a type which we do not follow.
    pub fn unknown_variable(&mut self) -> TypeVar {
        let (variable, _) = self.terms.new_variable();
        self.unfollowed.insert(variable);
        variable
    }

    pub fn tuple(&mut self, width: usize) -> TyConId {
        if let Some(&known) = self.tuples.get(&width) {
            return known;
        }
        let name = format!("({})", ",".repeat(width.saturating_sub(1)));
        let tuple = self.data_type(&name, width);
        self.plain_constructor(tuple, &name, &self.parameter_terms(tuple));
        *self.tuples.entry(width).or_insert(tuple)
    }

    pub fn tuple_constructor(&mut self, width: usize) -> ConstructorId {
        let tuple = self.tuple(width);
        self.data(tuple).constructors[0]
    }

    pub fn is_tuple(&self, tycon: TyConId) -> bool {
        self.as_data(tycon).is_some_and(|data| self.tuples.get(&data.parameters.len()) == Some(&tycon))
    }

    pub fn as_data(&self, tycon: TyConId) -> Option<&Data> {
        if let Kind::Data(data) = &self.tycons[tycon].kind { Some(data) } else { None }
    }

    pub fn data(&self, tycon: TyConId) -> &Data {
        self.as_data(tycon).expect("a constructor's type is a data type")
    }

    pub fn parameter_terms(&self, data: TyConId) -> Several {
        self.terms.variable_terms(&self.data(data).parameters)
    }

    pub fn class(&self, tycon: TyConId) -> Option<&Class> {
        if let Kind::Class(class) = &self.tycons[tycon].kind { Some(class) } else { None }
    }

    pub fn class_mut(&mut self, tycon: TyConId) -> &mut Class {
        let Kind::Class(class) = &mut self.tycons[tycon].kind else { unreachable!("the caller has a class") };
        class
    }

    /// The argument by which the instances of a class are found: one that decides the others, or else the last.
    pub fn key_argument(&self, class: TyConId, arguments: &[Term]) -> Option<Term> {
        let deciding = self.class(class)?.dependencies.first().and_then(|(from, _)| from.last());
        deciding.map_or(arguments.last(), |&place| arguments.get(place)).copied()
    }

    /// Another constructor in which a head and a constraint must agree, if both have one there.
    pub fn second_key(&self, class: TyConId, arguments: &[Term]) -> Option<TyConId> {
        let is_plain = self.class(class)?.dependencies.is_empty();
        let part = match arguments {
            [first, _, ..] if is_plain => *first,
            _ => *self.terms.arguments(self.key_argument(class, arguments)?).first()?,
        };
        self.terms.as_con(part)
    }

    pub fn add_instance(&mut self, key: Option<TyConId>, instance: Instance) -> InstanceId {
        self.instance_index.entry((instance.class, key)).or_default().push(self.instances.next_key());
        let finer = (instance.class, key, self.second_key(instance.class, &instance.arguments));
        self.finer_index.entry(finer).or_default().push(self.instances.next_key());
        self.modules[instance.module].instances.push(self.instances.next_key());
        self.instances.push(instance)
    }

    pub fn standard(&self, class: TyConId) -> Option<Standard> {
        self.class(class)?.standard
    }

    pub fn module_of(&self, def: DefId) -> &Module {
        &self.modules[self.defs[def].module]
    }

    pub fn name(&self, def: DefId) -> &str {
        self.defs[def].name.text()
    }

    /// The constructors and fields of a type, or the methods of a class.
    pub fn subordinates(&self, tycon: TyConId) -> Vec<(Symbol, Entity)> {
        let def = |&def: &DefId| (self.defs[def].name, Entity::Def(def));
        match &self.tycons[tycon].kind {
            Kind::Data(data) => {
                let constructor = |&id: &ConstructorId| (self.constructors[id].name, Entity::Constructor(id));
                data.constructors.iter().map(constructor).chain(data.selectors.iter().map(def)).collect()
            }
            Kind::Class(class) => class.methods.iter().map(def).collect(),
            _ => Vec::new(),
        }
    }
}
