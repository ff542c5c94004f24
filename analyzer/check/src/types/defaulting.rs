//! Choosing types for the variables that nothing fixes.

use super::lookup::{Lookup, find_instance};
use super::mismatch::Checked;
use super::unify::{Checker, Wanted};
use crate::tree::*;
use smallvec::SmallVec;
use strictly_base::OrderedMap;
use strictly_syntax::preprocess::Extension;

/// The flexible variables of one constraint.
type Held = SmallVec<[TypeVar; 4]>;

/// Whose variables are being settled.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Ambiguity {
    /// They are in no definition's type.
    Inner,
    /// The monomorphism restriction has kept them to the end of the module.
    Restricted,
    Question,
}

impl Checker<'_, '_> {
    /// Settles the variables deeper than `level` in the `waiting` constraints, and gives the constraints that remain.
    pub fn settle(&mut self, waiting: Vec<Wanted>, level: Option<u32>, ambiguity: Ambiguity) -> Checked<Vec<Wanted>> {
        let (mut by_variable, mut remaining) = (OrderedMap::<TypeVar, Vec<Wanted>>::default(), Vec::new());
        let mut held: Vec<Held> = waiting.iter().map(|wanted| self.unsolved(wanted.constraint)).collect();
        held.iter_mut().for_each(|all| all.retain(|&mut one| self.tree.terms[one].state == State::Flexible));
        if let Some(level) = level {
            self.float(&held, level);
        }
        for (wanted, mut own) in waiting.into_iter().zip(held) {
            own.retain(|&mut one| level.is_none_or(|level| self.tree.terms[one].level > level));
            remaining.extend(own.is_empty().then_some(wanted));
            own.into_iter().for_each(|variable| by_variable.entry(variable).or_default().push(wanted));
        }
        for (variable, wanted) in by_variable {
            let term = self.tree.terms.variable(variable);
            match self.default_for(variable, &wanted, ambiguity)? {
                Some(chosen) => self.tree.terms[variable].state = State::Solved(chosen),
                None => self.taint(term),
            }
        }
        Ok(remaining)
    }

    /// Hands to the scope around the variables that one of its own may yet decide, as `m` does `s` in `MonadState s m`.
    fn float(&mut self, held: &[Held], level: u32) {
        let mut linked: Vec<&Held> = held.iter().filter(|all| all.len() > 1).collect();
        let variables = &mut self.tree.terms;
        while let Some(place) = linked.iter().position(|all| all.iter().any(|&one| variables[one].level <= level)) {
            for &one in linked.swap_remove(place) {
                variables[one].level = variables[one].level.min(level);
            }
        }
    }

    /// None where GHC must know something that we do not.
    fn default_for(&mut self, variable: TypeVar, wanted: &[Wanted], ambiguity: Ambiguity) -> Checked<Option<Term>> {
        let (module, terms) = (&*self.unit, &self.tree.terms);
        let on_it = |wanted: &Wanted| {
            terms.as_con(wanted.constraint).filter(|_| terms.arguments(wanted.constraint) == [terms.variable(variable)])
        };
        let Some(classes) = wanted.iter().map(on_it).collect::<Option<Vec<TyConId>>>() else { return Ok(None) };
        let is_standard = classes.iter().all(|&class| class.module.is_built_in());
        let is_numeric = classes.iter().any(|&class| self.tree.standard(class).is_some_and(Standard::is_numeric));
        let is_extended = module.has(Extension::ExtendedDefaultRules)
            || module.has(Extension::OverloadedStrings) && module.defaults.is_some();
        let is_hidden = ambiguity == Ambiguity::Restricted && module.has_unread_code;
        let names: &[&str] = match ambiguity {
            _ if self.tree.terms[variable].is_tainted || is_hidden => return Ok(None),
            Ambiguity::Question => &["Integer", "Double", "IO"],
            _ if is_numeric && (is_standard || is_extended) => &["Integer", "Double"],
            _ if module.is_tolerant || is_extended || !is_standard => return Ok(None),
            Ambiguity::Restricted => return Err(self.ambiguous(wanted[0])),
            // GHC would refuse the program.
            Ambiguity::Inner => &["Integer"],
        };
        let types = match module.defaults.clone().filter(|_| is_numeric && ambiguity != Ambiguity::Question) {
            Some(declared) => self.tree.terms.read(&declared),
            None => {
                let list = self.tree.terms.con(TyConId::LIST, &[]);
                names.iter().map(|name| self.tree.base_type(name)).chain([list]).collect()
            }
        };
        for &term in &types {
            let mut lookups = classes.iter().map(|&class| find_instance(self.tree, class, &[term]));
            match lookups.find(|lookup| !matches!(lookup, Lookup::Found(..))) {
                None => return Ok(Some(term)),
                Some(Lookup::Missing) if self.is_surely_missing(term) => {}
                Some(_) => break,
            }
        }
        Ok(None)
    }

    /// Unknown code may give a type of the program's own the instance that we cannot see.
    fn is_surely_missing(&self, term: Term) -> bool {
        !self.unit.is_tolerant || self.tree.terms.as_con(term).is_some_and(|tycon| tycon.module == ModuleId::BASE)
    }
}
