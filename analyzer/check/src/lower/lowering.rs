//! The state of lowering, and what every part of it uses.

use super::methods::{Target, Use};
use super::places::Cursor;
use super::view::{Reading, View, sights};
use crate::tree::{
    Classes, DefId, Definition, Head, Integers, LocalId, Module, ModuleId, Modules, Pass, Term, Tree, TypeVar,
};
use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{EntitySet, SecondaryMap};
use hashbrown::{HashMap, HashSet};
use strictly_base::{Few, Limit, Symbol};
use strictly_core::ir::{Expr, ExprId, FunctionId, Primitive, Program, TypeId, VarId, Variable};

/// An error gives up one instance of one top-level definition, which is then unknown.
pub type Lowered<T = ExprId> = Result<T, Limit>;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// As `Report`, with no places but those that a message about a point may need.
    Facts,
    /// As `Analysis`, without the code that only a run would enter.
    Report,
    Analysis,
    /// Polymorphic recursion is followed further, since a run stops where it is cut.
    Run,
}

/// One instance that has been asked for.
#[derive(Clone, Copy, Default)]
pub struct Request {
    pub def: DefId,
    /// Its type arguments, as a `Many`.
    pub arguments: Term,
    pub view: View,
    /// The instance that first asked for it.
    pub caller: PackedOption<FunctionId>,
}

/// The instances asked of one binding group while it is in scope.
#[derive(Default)]
pub struct Group {
    pub instances: HashMap<(DefId, Term, View), FunctionId>,
    /// In order of first use.
    pub wanted: Vec<FunctionId>,
    pub parent: Option<FunctionId>,
}

#[derive(Default)]
pub struct TypeTables {
    /// The types of the variables of the instances being lowered.
    pub bound: SecondaryMap<TypeVar, PackedOption<Term>>,
    /// Valid while `bound` stays the same.
    pub closing: Pass,
    /// What a variable stands for that no instance binds: one that unknown code may fix, and any other.
    pub unknown: Term,
    pub opaque: Term,
    pub no_arguments: Term,
    pub erased: SecondaryMap<Term, PackedOption<Term>>,
    /// The newtypes that were cut where they recur.
    pub recursive: EntitySet<Term>,
    pub converted: SecondaryMap<Term, PackedOption<TypeId>>,
    pub origins: SecondaryMap<TypeId, Term>,
    /// Of the fields of the library's types, which all code shares.
    pub view: View,
}

#[derive(Default)]
pub struct Progress {
    pub requests: SecondaryMap<FunctionId, Request>,
    /// The binding groups in scope, the top level first, and the one that each local definition is in.
    pub groups: Vec<Group>,
    pub group_of: HashMap<DefId, usize>,
    pub instantiated: HashSet<DefId>,
    /// Instances beyond the first of each definition.
    pub repeats: usize,
    /// Some root has a variable that is `Classes::OVERLAPPED`. Otherwise no type is searched for one.
    pub has_overlapped: bool,
    /// Where each use of a method or a built-in name has led.
    pub followed: HashMap<Use, Result<Use, Target>>,
    /// The top-level instances that were given up.
    pub abandoned: HashMap<FunctionId, Limit>,
    /// The names in each top-level instance's text that are unknown.
    pub unknown: SecondaryMap<FunctionId, Vec<Symbol>>,
}

pub struct Lowering<'a> {
    pub tree: Tree<'a>,
    pub modules: &'a Modules,
    /// The program's own, and how many expressions they have.
    pub members: &'a [ModuleId],
    pub size: usize,
    /// The one whose code is being lowered.
    pub module: &'a Module,
    pub view: View,
    pub sights: SecondaryMap<ModuleId, Option<ModuleId>>,
    pub unified: Integers,
    pub purpose: Purpose,
    pub program: Program,
    pub tables: TypeTables,
    pub progress: Progress,
    pub locals: SecondaryMap<LocalId, VarId>,
    /// The function being lowered, and the top-level one around it.
    pub current: FunctionId,
    pub outermost: FunctionId,
    /// Work that makes no expression, which counts towards the program's size all the same.
    pub overhead: usize,
    pub cursor: Cursor,
}

impl<'a> Lowering<'a> {
    pub fn new(modules: &'a Modules, members: &'a [ModuleId], purpose: Purpose) -> Lowering<'a> {
        let mut tree = Tree::new(ModuleId::NONE, modules.interfaces(), members);
        let size = members.iter().map(|&id| modules[id].bodies.exprs.len()).sum();
        let (unknown, opaque) = (tree.terms.unknown(), tree.terms.make(Head::Opaque(Classes::default()), &[]));
        let (closing, no_arguments) = (tree.terms.new_pass(), tree.terms.make(Head::Many, &[]));
        let is_relaxed = members.iter().all(|&id| modules[id].unit.dialect.is_relaxed());
        let view = View { reading: if is_relaxed { Reading::Relaxed } else { Reading::Haskell }, sight: None };
        Lowering {
            unified: tree.unified_integers(),
            tree,
            modules,
            members,
            size,
            module: &modules[ModuleId::BASE],
            view: View::default(),
            sights: sights(modules, members),
            purpose,
            program: Program::default(),
            tables: TypeTables { closing, unknown, opaque, no_arguments, view, ..TypeTables::default() },
            progress: Progress { groups: vec![Group::default()], ..Progress::default() },
            locals: SecondaryMap::new(),
            current: FunctionId::default(),
            outermost: FunctionId::default(),
            overhead: 0,
            cursor: Cursor::default(),
        }
    }

    pub fn definition(&self, def: DefId) -> &'a Definition {
        &self.modules[def.module].bodies.defs[def]
    }

    pub fn add(&mut self, expr: Expr, type_: TypeId) -> Lowered {
        /// A large program may have this many nodes for each of its own.
        const GROWTH: usize = 4;
        let size = self.program.exprs.len() + self.program.variables.len() + self.overhead;
        Limit::ProgramSize.check(size.saturating_sub(GROWTH * self.size))?;
        let added = self.program.exprs.push((expr, type_));
        Ok(self.placed(added))
    }

    pub fn variable(&mut self, type_: TypeId) -> VarId {
        self.program.variables.push(Variable { type_, owner: self.current })
    }

    /// New variables for the first `count` parameters of a function type.
    pub fn parameters(&mut self, function: TypeId, count: usize) -> Few<VarId> {
        let Program { types, variables, .. } = &mut self.program;
        let variable = |type_| variables.push(Variable { type_, owner: self.current });
        types.parameters(function).take(count).map(variable).collect()
    }

    pub fn read(&mut self, variable: VarId) -> Lowered {
        self.add(Expr::Variable(variable), self.program.variables[variable].type_)
    }

    pub fn seq(&mut self, first: ExprId, then: ExprId) -> Lowered {
        self.add(Expr::Primitive(Primitive::Seq, [first, then].into()), self.program.type_of(then))
    }

    /// `body` with a variable for `value`.
    pub fn named(&mut self, value: ExprId, body: impl FnOnce(&mut Self, VarId) -> Lowered) -> Lowered {
        if let Expr::Variable(variable) = self.program[value] {
            return body(self, variable);
        }
        let variable = self.variable(self.program.type_of(value));
        let body = body(self, variable)?;
        self.add(Expr::Bind(variable, value, body), self.program.type_of(body))
    }
}
