//! Checking a module's definitions, each apart from the failures of the others.

use super::Typing;
use super::mismatch::Failure;
use super::unify::Checker;
use crate::frontend::resolve::tree::{DefId, Origin, Tree};
use crate::frontend::resolve::{Cause, Class, Flaw, Head};
use crate::library;
use crate::text::Problem;

type Failures = Vec<(DefId, Failure)>;

/// Checks top-level definitions. One that fails gets a flaw, and the others are still checked.
///
/// Haskell's monomorphism restriction decides at which type a definition such as `none = filter (const False) []`
/// is shown, so facts depend on it. A program that checks only without it is not Haskell, and is accepted as it is.
pub fn check_top_level(tree: &mut Tree, typing: &mut Typing, defs: &[DefId], problems: &mut Vec<Problem>) {
    let (mut terms, before) = (std::mem::take(&mut tree.terms), typing.clone());
    let mut checker = Checker::new(tree, &mut terms, typing, tree.restricts_monomorphism);
    let mut failures = checker.module(defs);
    if checker.has_restricted && failures.iter().any(|(_, failure)| matches!(failure, Failure::Error(..))) {
        *typing = before;
        failures = Checker::new(tree, &mut terms, typing, false).module(defs);
    }
    tree.terms = terms;
    for (def, failure) in failures {
        tree.defs[def].flaw = Some(match failure {
            Failure::Outside(cause, span) => Flaw::Outside(cause, span),
            Failure::Error(problem, _) => {
                problems.push(problem);
                Flaw::Broken
            }
        });
    }
}

impl Checker<'_> {
    fn module(&mut self, defs: &[DefId]) -> Failures {
        let mut failures = Failures::new();
        for group in self.ordered(defs) {
            self.assume(&group);
            self.note_folds(&group);
            for &def in &group {
                self.instances = Default::default();
                let checked =
                    if self.tree.defs[def].flaw.is_none() { self.definition(def).map_err(Some) } else { Err(None) };
                if let Err(failure) = checked {
                    failures.extend(failure.map(|failure| (def, self.excuse_foldable(def, *failure))));
                    self.assume_anything(def);
                }
            }
            let is_restricted = self.is_restricted(&group);
            for &def in &group {
                if let Err(failure) = self.generalize(def, is_restricted) {
                    failures.push((def, *failure));
                    self.assume_anything(def);
                }
            }
            if self.spend(0).is_err() && !failures.is_empty() {
                return failures;
            }
        }
        if self.has_restricted {
            self.settle_restricted(defs, &mut failures);
        }
        self.shorten_links();
        failures
    }

    /// Gives types to the restricted variables that no checked use has fixed. A skipped use still may.
    fn settle_restricted(&mut self, defs: &[DefId], failures: &mut Failures) {
        let integer = self.terms.leaf(Head::Int);
        for &def in defs {
            let term = self.typing.solved(self.terms, self.typing.schemes[def].term);
            for variable in self.terms.variables(term) {
                let state = &mut self.typing.variables[variable];
                if state.level > 0 || state.is_rigid {
                    continue;
                }
                // Every standard number is as strict as an integer. Any other type could be a string or an enumeration.
                let is_number = state.classes.implies(Class::Num);
                (state.link, state.is_unknown) = (is_number.then_some(integer), !is_number);
                let classes = if is_number { Class::Num.into() } else { state.classes };
                let definition = &self.tree.defs[def];
                if self.tree.has_own_instance(classes)
                    && definition.flaw.is_none()
                    && !failures.iter().any(|(other, _)| *other == def)
                {
                    failures.push((def, Failure::Outside(Cause::UnknownType, definition.span)));
                }
            }
        }
        for &def in defs {
            self.typing.schemes[def].term = self.typing.solved(self.terms, self.typing.schemes[def].term);
        }
    }

    /// Finds the definitions that Haskell may type for every `Foldable`.
    fn note_folds(&mut self, group: &[DefId]) {
        let defs = &self.tree.defs;
        let folds = |&def: &DefId| match defs[def].origin {
            Origin::Prelude => library::is_foldable(&self.tree.lexicon[defs[def].name]),
            _ => defs[def].signature.is_none() && defs[def].uses.iter().any(|&used| self.typing.folds.contains(used)),
        };
        if group.iter().any(folds) {
            self.typing.folds.extend(group.iter().copied());
        }
    }

    /// `length (Just 1)` is valid Haskell. So a clash of a list with another `Foldable` only skips the definition, if
    /// it goes away when the functions that fold may have any type.
    fn excuse_foldable(&mut self, def: DefId, failure: Failure) -> Failure {
        let (Failure::Error(Problem { span: Some(span), .. }, Some((left, right))), list) =
            (&failure, Head::Data(self.tree.known.list))
        else {
            return failure;
        };
        let is_folded =
            *left == list && self.is_other_foldable(*right) || *right == list && self.is_other_foldable(*left);
        if !is_folded {
            return failure;
        }
        self.assume(&[def]);
        self.is_relaxed = true;
        let is_excused = self.definition(def).is_ok();
        self.is_relaxed = false;
        if is_excused { Failure::Outside(Cause::Foldable, *span) } else { failure }
    }
}
