//! The state of resolving one module, and what every part of it uses.

use super::locals::{Locals, Value};
use super::specials::Specials;
use crate::tree::*;
use hashbrown::{HashMap, HashSet};
use smallvec::{SmallVec, smallvec};

use std::sync::Arc;
use strictly_base::{Few, Problem, Span, Symbol, clipped, near_miss};
use strictly_syntax::ast::{self, Feature, Fixity, Ident};
use strictly_syntax::preprocess::Extension;

/// Hints are searched for only among the errors that are shown.
const MOST_HINTS: usize = 20;

pub struct Resolver<'a, 'w> {
    pub tree: &'a mut Tree<'w>,
    pub bodies: &'a mut Bodies,
    pub unit: &'a mut Unit,
    pub source: &'a ast::Tree,
    pub specials: Specials,
    pub locals: Locals,
    /// For each group of bindings around, the member that we are in.
    pub inside: SmallVec<[Option<DefId>; 4]>,
    /// Of the current top-level declaration.
    pub flaw: Option<Flaw>,
    /// The module's synonyms: their heads, and the bodies that are still to be resolved.
    pub synonyms: HashMap<TyConId, (ast::TypeId, Option<ast::TypeId>)>,
    /// The variables of a method's signature in an instance, which are taken for the unknown type.
    pub unfollowed: HashSet<TypeVar>,
    /// The classes and types that have a kind signature or a role annotation.
    pub remarked: HashSet<TyConId>,
    hints: usize,
}

impl<'a, 'w> Resolver<'a, 'w> {
    pub fn new(tree: &'a mut Tree<'w>, bodies: &'a mut Bodies, unit: &'a mut Unit, source: &'a ast::Tree) -> Self {
        Resolver {
            tree,
            bodies,
            unit,
            source,
            specials: Specials::default(),
            locals: Locals::default(),
            inside: smallvec![None],
            flaw: None,
            synonyms: HashMap::new(),
            unfollowed: HashSet::new(),
            remarked: HashSet::new(),
            hints: 0,
        }
    }

    /// Of the module in hand or of any under it.
    pub fn manner(&self, module: ModuleId) -> Manner {
        if module == self.tree.home { self.unit.manner() } else { self.tree.others.of(module).manner }
    }

    /// The names that such a module declares.
    pub fn names_of(&self, module: ModuleId) -> &Arc<Names> {
        if module == self.tree.home { &self.unit.scope.own } else { &self.tree.others.of(module).own }
    }

    pub fn own_mut(&mut self) -> &mut Names {
        Arc::make_mut(&mut self.scope_mut().own)
    }

    pub fn scope_mut(&mut self) -> &mut Scope {
        Arc::make_mut(&mut self.unit.scope)
    }

    pub fn has(&self, extension: Extension) -> bool {
        self.unit.code.language.has(extension)
    }

    pub fn quoted(&self, name: Symbol) -> String {
        format!("`{}`", clipped(name.text(), 60))
    }

    pub fn report(&mut self, problem: Problem) {
        let flaw = self.unit.flaw(problem);
        self.flaw.get_or_insert(flaw);
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Problem::error(span, message));
    }

    /// Does `work` for a declaration that is no definition. The result is None if that has a flaw.
    pub fn declaration<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> Option<R> {
        let outer = self.flaw.take();
        let result = self.scoped(work);
        let flaw = std::mem::replace(&mut self.flaw, outer);
        if let Some(Flaw::Skipped(problem)) = &flaw {
            self.unit.warnings.push(Problem::clone(problem));
        }
        flaw.is_none().then_some(result)
    }

    /// Adds the candidate that `name` may be a slip for.
    pub fn suggest(
        &mut self,
        problem: Problem,
        name: Symbol,
        candidates: impl FnOnce(&Self) -> Vec<Symbol>,
    ) -> Problem {
        self.hints += 1;
        let candidates = if self.hints <= MOST_HINTS { candidates(self) } else { Vec::new() };
        match near_miss(name.text(), candidates.into_iter().map(|other| other.text())) {
            Some(near) => problem.help(format!("did you mean `{near}`?")),
            None => problem,
        }
    }

    pub fn scoped<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> R {
        let (mark, depth) = (self.locals.mark(), self.inside.len());
        let result = work(self);
        self.locals.restore(mark);
        self.inside.truncate(depth);
        result
    }

    pub fn expr(&mut self, expr: Expr, span: Span) -> ExprId {
        self.bodies.exprs.push((expr, span))
    }

    pub fn add_pattern(&mut self, pattern: Pattern, span: Span) -> PatternId {
        self.bodies.patterns.push((pattern, span))
    }

    pub fn apply(&mut self, head: ExprId, arguments: &[ExprId], span: Span) -> ExprId {
        let functions = match self.bodies.exprs[head].0 {
            Expr::Def(def) if def.module.is_built_in() && self.tree.name(def) == "." => arguments,
            Expr::Def(def) if def.module.is_built_in() && matches!(self.tree.name(def), "$" | "$!") => {
                &arguments[..arguments.len().min(1)]
            }
            _ => &[head][..arguments.len().min(1)],
        };
        for &function in functions {
            if let Expr::Local(local) = self.bodies.exprs[function].0 {
                self.bodies.applied.insert(local);
            }
        }
        if arguments.is_empty() { head } else { self.expr(Expr::Apply(head, arguments.into()), span) }
    }

    pub fn lambda(&mut self, patterns: impl Into<Few<PatternId>>, body: ExprId, span: Span) -> ExprId {
        self.expr(Expr::Lambda(Arc::new([Clause::plain(patterns, body)])), span)
    }

    /// A call of a function of the base module.
    pub fn implied(&mut self, name: &str, arguments: &[ExprId], span: Span) -> ExprId {
        let head = self.expr(Expr::Implied(self.tree.base_def(name)), span);
        self.apply(head, arguments, span)
    }

    pub fn construct(&mut self, constructor: ConstructorId, fields: &[ExprId], span: Span) -> ExprId {
        let head = self.expr(Expr::Constructor(constructor), span);
        self.apply(head, fields, span)
    }

    pub fn string(&mut self, text: &str, span: Span) -> ExprId {
        let literal = ast::Literal::Text(self.bodies.literals.intern_text(text.chars()));
        self.expr(Expr::Literal(literal), span)
    }

    /// A variable that no name refers to.
    pub fn hidden_local(&mut self, span: Span) -> (LocalId, PatternId) {
        let local = self.bodies.locals.push(Symbol::new("_"));
        (local, self.add_pattern(Pattern::Bind(local, None), span))
    }

    pub fn new_def(&mut self, (name, span): Ident, role: Role) -> DefId {
        let author = if self.unit.is_built_in { Author::Library } else { Author::Program };
        self.bodies.defs.push(Definition { span, extent: span, author, ..Definition::default() });
        let depth = self.inside.len() as u32 - 1;
        self.tree.defs.own.push(Def { name, depth, role, fixity: Fixity::DEFAULT, scheme: None, is_signed: false })
    }

    pub fn hidden_def(&mut self, span: Span) -> DefId {
        let name = Symbol::new("_");
        self.new_def((name, span), Role::Hidden)
    }

    pub fn define(&mut self, def: DefId, clauses: impl FnOnce(&mut Self) -> Arc<[Clause]>) {
        self.bodies.defs[def].body = Body::Clauses(self.within(def, clauses));
    }

    /// Does `work` as part of `def`. A flaw anywhere in a top-level definition is that definition's.
    pub fn within<R>(&mut self, def: DefId, work: impl FnOnce(&mut Self) -> R) -> R {
        let depth = self.tree.defs[def].depth as usize;
        let outer = (depth == 0).then(|| std::mem::replace(&mut self.flaw, self.bodies.defs[def].flaw.take()));
        self.inside[depth] = Some(def);
        let result = self.scoped(work);
        self.inside[depth] = None;
        if let Some(outer) = outer {
            self.bodies.defs[def].flaw = std::mem::replace(&mut self.flaw, outer);
        }
        result
    }

    /// A mention of `def`, recorded as a dependency of the member of its group that we are in.
    pub fn mention(&mut self, def: DefId, span: Span) -> ExprId {
        if def.module == self.tree.home
            && let Some(&Some(user)) = self.inside.get(self.tree.defs[def].depth as usize)
        {
            self.bodies.defs[user].uses.push(def);
        }
        self.expr(Expr::Def(def), span)
    }

    pub fn value_expr(&mut self, value: Value, (name, span): Ident) -> ExprId {
        match value {
            Value::Def(def) => self.mention(def, span),
            Value::Local(local) => self.expr(Expr::Local(local), span),
            Value::Constructor(constructor) => self.expr(Expr::Constructor(constructor), span),
            Value::Unknown => self.expr(Expr::Unknown(name), span),
        }
    }

    /// Everything that is bound around here, which unknown code may evaluate and whose type it may fix.
    pub fn surroundings(&mut self, span: Span) -> Vec<ExprId> {
        let values: Vec<Value> = self.locals.values().collect();
        values.into_iter().map(|value| self.value_expr(value, (Symbol::default(), span))).collect()
    }

    /// A form whose meaning is unknown, with the parts of it that we can read.
    pub fn unread(&mut self, feature: Feature, parts: &[ExprId], span: Span) -> ExprId {
        let mut parts = parts.to_vec();
        if feature.hides_names() {
            self.unit.has_unread_code = true;
            parts.extend(self.surroundings(span));
        }
        let words = Symbol::new(feature.describe());
        let head = self.expr(Expr::Unread(words), span);
        self.apply(head, &parts, span)
    }
}
