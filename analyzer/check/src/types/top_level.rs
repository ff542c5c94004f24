//! Checking a module's definitions, each apart from the failures of the others.

use super::defaulting::Ambiguity;
use super::mismatch::{Checked, Failure};
use super::unify::Checker;
use crate::tree::*;
use strictly_base::{Span, Symbol};
use strictly_syntax::ast::Space;

/// The steps that a definition still gets when the module's have run out.
const LEAST_WORK: usize = 20_000;

/// Checks the definitions of a module, and those `generated` for it. One that fails gets a flaw.
pub fn check_module(tree: &mut Tree, bodies: &mut Bodies, unit: &mut Unit, generated: &mut Unit) -> Typing {
    let mut typing = Typing::new(tree.home, bodies);
    let mut checker = Checker::new(tree, bodies, unit, &mut typing);
    checker.written();
    checker.unit = generated;
    checker.wanted.clear();
    for def in checker.unit.defs.clone() {
        // The context of a derived instance is not worked out in full.
        checker.is_refined = matches!(checker.tree.defs[def].role, Role::Method(_));
        checker.attempt(def, |this| this.signed(def));
    }
    typing
}

/// Whether a type without variables, in the code of `owner`, is known to be in a class of the base module.
pub fn has_instance(
    tree: &mut Tree,
    bodies: &mut Bodies,
    typing: &mut Typing,
    owner: DefId,
    class: &str,
    term: Term,
) -> bool {
    let mut unit = Unit::default();
    let mut checker = Checker { owner, ..Checker::new(tree, bodies, &mut unit, typing) };
    checker.want_class(checker.tree.base_tycon(class), term, Span::default());
    checker.simplify(0).is_ok_and(|waiting| waiting.is_empty())
}

impl Checker<'_, '_> {
    fn written(&mut self) {
        let defs = self.unit.defs.clone();
        let (groups, signed) = self.ordered(&defs);
        groups.iter().for_each(|group| self.inferred_group(group));
        signed.into_iter().for_each(|def| self.attempt(def, |this| this.signed(def)));
        self.settle_main();
        self.settle_restricted();
        // A pattern binding's variables are skipped with it.
        for def in defs {
            let is_whole = |&&used: &&DefId| self.tree.defs[used].role == Role::Hidden && self.tree.name(used) == "_";
            let definitions = &mut self.bodies.defs;
            let whole = definitions[def].uses.iter().find(is_whole).and_then(|&whole| definitions[whole].flaw.clone());
            definitions[def].flaw = definitions[def].flaw.take().or(whole);
        }
    }

    fn inferred_group(&mut self, group: &[DefId]) {
        let start = self.assume(group);
        group.iter().for_each(|&def| self.attempt(def, |this| this.definition(def)));
        let meets_unknown = group.iter().any(|&def| self.typing.defs[def].meets_unknown);
        group.iter().for_each(|&def| self.typing.defs[def].meets_unknown = meets_unknown);
        if let Err(failure) = self.generalize(group, start) {
            self.wanted.truncate(start);
            self.fail(failure.owner.unwrap_or(group[0]), *failure);
            group.iter().for_each(|&def| self.forget_type(def));
        }
        for &def in group {
            if self.bodies.defs[def].flaw.is_some() {
                self.forget_type(def);
            }
        }
    }

    /// The type so far of a definition without a signature.
    fn unsigned_type(&mut self, def: DefId) -> Option<Term> {
        self.tree.scheme(def).filter(|_| !self.tree.defs[def].is_signed).map(|scheme| scheme.term)
    }

    fn attempt(&mut self, def: DefId, check: impl FnOnce(&mut Self) -> Checked) {
        let start = self.wanted.len();
        (self.owner, self.most_work) = (def, self.most_work.max(self.work + LEAST_WORK));
        if self.bodies.defs[def].flaw.is_some() {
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
        if self.bodies.defs[def].flaw.is_none() {
            // A name that the library leaves out may have a type that we could not infer.
            let is_ours = self.typing.defs[def].meets_unknown
                && self.bodies.nodes(Node::Def(def)).any(
                    |node| matches!(node, Node::Expr(expr) if matches!(self.bodies.exprs[expr].0, Expr::Unknown(_))),
                );
            self.bodies.defs[def].flaw =
                Some(if is_ours { Flaw::Skipped(failure.problem.into()) } else { self.unit.flaw(failure.problem) });
        }
        self.lose_sight_of(def);
    }

    /// Code that is not checked may fix its own type, and the restricted variables of what it uses.
    fn lose_sight_of(&mut self, def: DefId) {
        for other in self.bodies.defs[def].uses.clone().into_iter().chain([def]) {
            if let Some(term) = self.unsigned_type(other) {
                self.taint(term);
            }
        }
    }

    /// Its type may be only half inferred.
    fn forget_type(&mut self, def: DefId) {
        let Some(term) = self.unsigned_type(def) else { return };
        self.taint(term);
        if self.bodies.defs[def].flaw.is_some() {
            self.tree.set_scheme(def, None);
        }
    }

    /// The `main` of a program is an `IO` action, which settles a monad that nothing else does.
    fn settle_main(&mut self) {
        let main =
            self.unit.scope.own.get(&(Space::Values, Symbol::new("main"))).filter(|_| self.unit.name.text() == "Main");
        let Some(&Entity::Def(main)) = main.filter(|_| self.tree.home != ModuleId::PROMPT) else { return };
        let Some(term) = self.unsigned_type(main) else { return };
        let (term, io) = (self.find(term), self.tree.base_type("IO"));
        if let (Head::Apply, &[monad, _]) = (self.tree.terms.head(term), self.tree.terms.arguments(term))
            && let Some(variable) = self.flexible(monad).filter(|&variable| !self.tree.terms[variable].is_tainted)
        {
            self.tree.terms[variable].state = State::Solved(io);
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
