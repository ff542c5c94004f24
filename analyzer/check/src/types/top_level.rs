//! Checking a module's definitions, each apart from the failures of the others.

use super::defaulting::Ambiguity;
use super::mismatch::{Checked, Failure};
use super::unify::Checker;
use super::{State, Typing};
use crate::resolve::need_def;
use crate::tree::*;
use strictly_base::Symbol;
use strictly_base::text::Span;
use strictly_syntax::ast::Space;

/// The steps that a definition still gets when the module's have run out.
const LEAST_WORK: usize = 20_000;

/// Checks the definitions of a module of the program. One that fails gets a flaw.
pub fn check_module(tree: &mut Tree, typing: &mut Typing, module: ModuleId) {
    let defs = tree.modules[module].defs.clone();
    typing.prepared.extend(defs.iter().copied());
    let mut checker = Checker::new(tree, typing, module);
    let (groups, signed) = checker.ordered(&defs);
    for group in groups {
        let start = checker.assume(&group);
        group.iter().for_each(|&def| checker.attempt(def, |this| this.definition(def)));
        if group.iter().any(|&def| checker.typing.meets_unknown.contains(def)) {
            checker.typing.meets_unknown.extend(group.iter().copied());
        }
        if let Err(failure) = checker.generalize(&group, start) {
            checker.wanted.truncate(start);
            checker.fail(failure.owner.unwrap_or(group[0]), *failure);
            group.iter().for_each(|&def| checker.forget_type(def));
        }
        group.iter().for_each(|&def| {
            if checker.tree.defs[def].flaw.is_some() {
                checker.forget_type(def)
            }
        });
    }
    signed.into_iter().for_each(|def| checker.attempt(def, |this| this.signed(def)));
    checker.settle_main();
    checker.settle_restricted();
    // A pattern binding's variables are skipped with it.
    for def in defs {
        let is_whole = |&&used: &&DefId| tree.defs[used].role == Role::Hidden && tree.name(used) == "_";
        let whole = tree.defs[def].uses.iter().find(is_whole).and_then(|&whole| tree.defs[whole].flaw.clone());
        tree.defs[def].flaw = tree.defs[def].flaw.take().or(whole);
    }
}

/// Makes a top-level definition ready for lowering. The library's are resolved and checked only now.
pub fn prepare(tree: &mut Tree, typing: &mut Typing, def: DefId) {
    if tree.defs[def].depth > 0 || !typing.prepared.insert(def) {
        return;
    }
    need_def(tree, def);
    if matches!(tree.defs[def].body, Body::Clauses(_)) {
        // The context of a derived instance is not worked out in full.
        let is_derived =
            matches!(tree.defs[def].role, Role::Method(id) if !tree.modules[tree.instances[id].module].is_built_in);
        Checker { is_refined: is_derived, ..Checker::new(tree, typing, ModuleId::BASE) }
            .attempt(def, |this| this.signed(def));
    }
}

/// Whether a type without variables is known to be in a class of the base module.
pub fn has_instance(tree: &mut Tree, typing: &mut Typing, class: &str, term: Term) -> bool {
    let mut checker = Checker::new(tree, typing, ModuleId::BASE);
    checker.want_class(checker.tree.base_tycon(class), term, Span::default());
    checker.simplify(0).is_ok_and(|waiting| waiting.is_empty())
}

impl Checker<'_> {
    fn attempt(&mut self, def: DefId, check: impl FnOnce(&mut Self) -> Checked) {
        let start = self.wanted.len();
        (self.owner, self.most_work) = (def, self.most_work.max(self.work + LEAST_WORK));
        if self.tree.defs[def].flaw.is_some() {
            return self.lose_sight_of(def);
        }
        if let Err(failure) = check(self) {
            (self.level, self.is_refined) = (0, false);
            self.wanted.truncate(start);
            self.given.clear();
            self.fail(def, *failure);
        }
    }

    fn fail(&mut self, def: DefId, failure: Failure) {
        if self.tree.defs[def].flaw.is_none() {
            self.tree.defs[def].flaw = Some(self.tree.modules[self.module].flaw(failure.problem));
        }
        self.lose_sight_of(def);
    }

    /// Code that is not checked may fix its own type, and the restricted variables of what it uses.
    fn lose_sight_of(&mut self, def: DefId) {
        for other in self.tree.defs[def].uses.clone().into_iter().chain([def]) {
            if let Some(term) = self.typing.inferred[other].as_ref().map(|scheme| scheme.term) {
                self.taint(term);
            }
        }
    }

    /// Its type may be only half inferred.
    fn forget_type(&mut self, def: DefId) {
        let Some(scheme) = self.typing.inferred[def].clone() else { return };
        self.taint(scheme.term);
        if self.tree.defs[def].flaw.is_some() {
            self.typing.inferred[def] = None;
        }
    }

    /// The `main` of a program is an `IO` action, which settles a monad that nothing else does.
    fn settle_main(&mut self) {
        let (module, literals) = (&self.tree.modules[self.module], &self.tree.literals);
        let name = Some(Symbol::new("main")).filter(|_| module.name.text() == "Main");
        let Some(&Entity::Def(main)) = name.and_then(|name| module.scope.own.get(&(Space::Values, name))) else {
            return;
        };
        let Some(term) = self.typing.inferred[main].as_ref().map(|scheme| scheme.term) else { return };
        let (term, io) = (self.find(term), self.tree.base_type("IO"));
        if let (Head::Apply, &[monad, _]) = (self.tree.terms.head(term), self.tree.terms.arguments(term))
            && let Some(variable) = self.flexible(monad).filter(|&variable| !self.typing.variables[variable].is_tainted)
        {
            self.typing.variables[variable].state = State::Solved(io);
        }
    }

    /// A definition whose constraint fails is set aside, and the others are tried again.
    fn settle_restricted(&mut self) {
        loop {
            let all = self.wanted.clone();
            let result = self.simplify(0).and_then(|waiting| self.settle(waiting, None, Ambiguity::Restricted));
            let Err(failure) = result else { return };
            let Some(owner) = failure.owner else { return all.iter().for_each(|wanted| self.taint(wanted.constraint)) };
            self.fail(owner, *failure);
            all.iter().filter(|wanted| wanted.owner == owner).for_each(|wanted| self.taint(wanted.constraint));
            self.wanted = all.into_iter().filter(|wanted| wanted.owner != owner).collect();
        }
    }
}
