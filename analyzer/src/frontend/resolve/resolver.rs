//! The state of resolution, and looking names up.

use super::imports::Imports;
use super::scope::{Binding, Scope, TypeName, Unusable, Value};
use super::tree::{DefId, Expr, ExprId, Origin, Pattern, PatternId, Tree};
use super::{Cause, Flaw, Term};
use crate::frontend::syntax::ast::{self, Name};
use crate::ir::Symbol;
use crate::library;
use crate::support::clipped;
use crate::text::{Problem, Span, near_miss};
use hashbrown::HashMap;

/// Looking for a near miss reads every name, so only the first errors get one.
const MOST_HINTS: usize = 20;

pub struct Resolver<'a> {
    pub source: &'a ast::Tree,
    pub tree: &'a mut Tree,
    pub scope: &'a mut Scope,
    pub prelude: &'a Scope,
    pub imports: &'a mut Imports,
    pub problems: &'a mut Vec<Problem>,
    pub origin: Origin,
    /// The module is named Prelude.
    pub is_prelude: bool,
    /// For each binding group around this place, the definition of it that this place is in.
    pub inside: Vec<Option<DefId>>,
    /// The first flaw of the current top-level declaration.
    pub flaw: Option<Flaw>,
    /// The type variables of the current declaration's lambda annotations, which inference may fill in.
    pub flexible: HashMap<Symbol, Term>,
    /// The current declaration has a pattern whose variables we cannot tell.
    pub binds_unknown: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Namespace {
    Values,
    Types,
}

impl Resolver<'_> {
    pub fn text(&self, name: Symbol) -> &str {
        &self.tree.lexicon[name]
    }

    pub fn quoted(&self, name: Symbol) -> String {
        format!("`{}`", clipped(self.text(name), 60))
    }

    pub fn expr(&mut self, expr: Expr, span: Span) -> ExprId {
        self.tree.exprs.push((expr, span))
    }

    pub fn add_pattern(&mut self, pattern: Pattern, span: Span) -> PatternId {
        self.tree.patterns.push((pattern, span))
    }

    pub fn report(&mut self, problem: Problem) {
        self.problems.push(problem);
        self.flaw = Some(Flaw::Broken);
    }

    pub fn error(&mut self, span: Span, message: impl Into<String>) {
        self.report(Problem::error(span, message));
    }

    pub fn outside(&mut self, cause: Cause, span: Span) {
        // An IO action's signature comes first, but its `do` is what a reader knows it by.
        let is_clearer = cause == Cause::Feature(ast::Feature::Do)
            && matches!(self.flaw, Some(Flaw::Outside(Cause::Omitted(..), _)));
        if self.flaw.is_none() || is_clearer {
            self.flaw = Some(Flaw::Outside(cause, span));
        }
    }

    pub fn unusable(&mut self, why: Unusable, span: Span) {
        match why {
            Unusable::Broken => self.flaw = Some(Flaw::Broken),
            Unusable::Outside(cause) => self.outside(cause, span),
        }
    }

    /// Runs `work` and then forgets the names that it bound.
    pub fn scoped<R>(&mut self, work: impl FnOnce(&mut Self) -> R) -> R {
        let (mark, groups) = (self.scope.mark(), self.inside.len());
        let result = work(self);
        self.scope.restore(mark);
        self.inside.truncate(groups);
        result
    }

    pub fn is_constructor(&self, name: Name) -> bool {
        self.text(name.base).starts_with(|first: char| first == ':' || first.is_uppercase())
    }

    fn scope_of(&self, name: Name) -> Option<&Scope> {
        match name.module {
            None => Some(self.scope),
            Some(module) if self.imports.names_prelude(module) => Some(self.prelude),
            Some(module) if self.imports.own_name == Some(module) => Some(&self.imports.top_level),
            Some(_) => None,
        }
    }

    pub fn binding(&self, name: Name) -> Option<Binding> {
        self.scope_of(name)?.get(name.base)
    }

    /// What `name` means. `None` flaws the declaration.
    pub fn value(&mut self, name: Name, span: Span) -> Option<Value> {
        match self.binding(name).map(|binding| binding.value) {
            Some(Value::Unusable(why)) => self.unusable(why, span),
            Some(value) => return Some(value),
            None => self.unknown(name, span, Namespace::Values),
        }
        None
    }

    pub fn find_type_name(&self, name: Name) -> Option<&TypeName> {
        self.scope_of(name)?.types.get(&name.base)
    }

    pub fn type_name(&mut self, name: Name, span: Span) -> Option<TypeName> {
        match self.find_type_name(name).cloned() {
            Some(TypeName::Unusable(why)) => self.unusable(why, span),
            Some(found) => return Some(found),
            None => self.unknown(name, span, Namespace::Types),
        }
        None
    }

    fn unknown(&mut self, name: Name, span: Span, namespace: Namespace) {
        let omitted = library::omitted(self.text(name.base)).filter(|_| self.scope_of(name).is_some());
        let cause = omitted.map(|part| Cause::Omitted(name.base, part));
        if let Some(cause) = cause.or_else(|| self.imports.origin(name, self.is_constructor(name))) {
            return self.outside(cause, span);
        }
        if self.binds_unknown {
            return;
        }
        if let (Some(module), None) = (name.module, self.scope_of(name)) {
            let problem = Problem::error(span, format!("no module {} is imported", self.quoted(module)));
            return self.report(problem.help("to compose with a constructor, put spaces around the dot"));
        }
        let kind = match namespace {
            Namespace::Types => "type",
            Namespace::Values if self.is_constructor(name) => "constructor",
            Namespace::Values => "name",
        };
        let problem = Problem::error(span, format!("unknown {kind} {}", self.quoted(name.base)));
        self.report(match namespace {
            Namespace::Values if self.text(name.base) == "!=" => problem.help("write `/=` for \"not equal\""),
            Namespace::Values => self.suggest(problem, name.base, self.scope.value_names()),
            Namespace::Types => self.suggest(problem, name.base, self.scope.types.keys().copied()),
        });
    }

    /// Adds the candidate that `name` may be a slip for.
    pub fn suggest(&self, problem: Problem, name: Symbol, candidates: impl Iterator<Item = Symbol>) -> Problem {
        let candidates = candidates.map(|other| self.text(other));
        match (self.problems.len() < MOST_HINTS).then(|| near_miss(self.text(name), candidates)).flatten() {
            Some(near) => problem.help(format!("did you mean `{near}`?")),
            None => problem,
        }
    }

    /// A mention of `def`, recorded as a dependency of the member of its group that we are in.
    pub fn mention(&mut self, def: DefId, span: Span) -> ExprId {
        if let Some(&Some(user)) = self.inside.get(self.tree.defs[def].depth as usize) {
            let uses = &mut self.tree.defs[user].uses;
            if uses.last() != Some(&def) {
                uses.push(def);
            }
        }
        self.expr(Expr::Def(def), span)
    }

    /// The prelude's meaning of `name`, whatever the file calls by that name.
    pub fn prelude_function(&mut self, name: &str, span: Span) -> ExprId {
        let name = self.tree.lexicon.intern(name);
        match self.prelude.get(name).or(self.scope.get(name)).map(|binding| binding.value) {
            Some(Value::Def(def)) => self.mention(def, span),
            _ => unreachable!("the prelude defines what sugar needs"),
        }
    }
}
