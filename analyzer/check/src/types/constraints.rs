//! Solving class constraints, as far as the types are known.

use super::lookup::{Fit, Lookup, Matcher, candidates, find_instance, with_superclasses};
use super::mismatch::{Checked, past};
use super::unify::{Checker, Wanted};
use crate::tree::*;
use hashbrown::HashMap;
use strictly_base::SmallSet;

/// Instances may lead to ever larger constraints. Those past this depth are let pass.
const DEEPEST: u8 = 60;

impl Checker<'_, '_> {
    /// Adds a signature's context to what is given.
    pub fn give(&mut self, context: &[Term]) {
        for constraint in with_superclasses(self.tree, context) {
            self.given.push(constraint);
            let class = self.tree.terms.as_con(constraint);
            // It may hide an equality, or any class as a superclass.
            self.is_refined |= class.is_none_or(|class| class == TyConId::EQUALITY);
            if class.and_then(|class| self.tree.standard(class)) == Some(Standard::Num) {
                let arguments = self.tree.terms.parts(constraint);
                for class in self.tree.implied_by_num(self.unit) {
                    self.given.push(self.tree.terms.con(class, &arguments));
                }
            }
        }
    }

    /// Solves what has been wanted since `start`, and gives what waits on variables.
    pub fn simplify(&mut self, start: usize) -> Checked<Vec<Wanted>> {
        let mut waiting = self.wanted.split_off(start);
        while !waiting.is_empty() {
            let (mut pending, mut stuck, mut seen) = (waiting, Vec::new(), SmallSet::default());
            pending.reverse();
            let mut has_improved = false;
            while let Some(wanted) = pending.pop() {
                self.spend(1).map_err(|limit| past(limit, wanted.span))?;
                let constraint = self.tree.terms.solved(wanted.constraint);
                if self.tree.terms.is_closed(constraint) && self.holding.contains(&constraint)
                    || self.given.contains(&constraint)
                    || !seen.insert(constraint)
                {
                    continue;
                }
                let wanted = Wanted { constraint, ..wanted };
                has_improved |= self.improve(wanted)?;
                let improved = Wanted { constraint: self.tree.terms.solved(constraint), ..wanted };
                if !self.reduce(improved, &mut pending)? {
                    stuck.push(wanted);
                }
            }
            waiting = stuck;
            if !self.improve_together(&waiting)? && !has_improved {
                self.holding.extend(seen.into_iter().filter(|&constraint| self.tree.terms.is_closed(constraint)));
                break;
            }
        }
        Ok(waiting)
    }

    fn has_flexible(&mut self, term: Term) -> bool {
        self.unsolved(term).into_iter().any(|variable| self.flexible(self.tree.terms.variable(variable)).is_some())
    }

    /// Replaces a constraint by those that its instance needs. False if it must wait.
    fn reduce(&mut self, wanted: Wanted, pending: &mut Vec<Wanted>) -> Checked<bool> {
        let (constraint, arguments) = (wanted.constraint, self.tree.terms.parts(wanted.constraint));
        let is_followed = |&class: &TyConId| self.tree.class(class).is_some() && wanted.depth < DEEPEST;
        let Some(class) = self.tree.terms.as_con(constraint).filter(is_followed) else {
            self.taint(constraint);
            return Ok(true);
        };
        if matches!(arguments[..], [only] if self.flexible(only).is_some()) {
            return Ok(false);
        }
        let key = self.tree.key_argument(class, &arguments).map(|key| self.tree.terms.head(key));
        // As in GHC, no instance is used while the constraint may yet become one that is given.
        let may_match = |&given: &Term| {
            let own = self.tree.key_argument(class, self.tree.terms.arguments(given));
            self.tree.terms.as_con(given) == Some(class) && own.map(|own| self.tree.terms.head(own)) == key
        };
        if matches!(key, Some(Head::Con(_))) && self.given.iter().any(may_match) && self.has_flexible(constraint) {
            return Ok(false);
        }
        match find_instance(self.tree, class, &arguments) {
            Lookup::Found(id, values) => {
                let Instance { variables, context, .. } = self.tree.instance(id);
                for &needed in context.iter().rev() {
                    let constraint = self.tree.terms.instantiate(needed, &variables, &values);
                    pending.push(Wanted { constraint, is_literal: false, depth: wanted.depth + 1, ..wanted });
                }
                return Ok(true);
            }
            Lookup::Undecided if key != Some(Head::Unknown) && self.has_flexible(constraint) => return Ok(false),
            Lookup::Undecided
                if matches!(key, Some(Head::Var(_))) && self.tree.instances_at(class, None, None).is_empty() =>
            {
                self.lacks(wanted, class)?
            }
            Lookup::Undecided => {}
            Lookup::Missing => self.lacks(wanted, class)?,
        }
        self.taint(constraint);
        Ok(true)
    }

    /// An instance is missing. That is an error unless unknown code, or GHC's library, may have it.
    fn lacks(&mut self, wanted: Wanted, class: TyConId) -> Checked {
        let is_built_in = |tycon: TyConId| tycon.module.is_built_in();
        let key = self.tree.key_argument(class, self.tree.terms.arguments(wanted.constraint));
        let subject = key.and_then(|key| self.tree.terms.as_con(key));
        let is_complete = |tycon: TyConId| {
            let is_basic =
                self.tree.standard(class).is_some_and(|class| class.is_assumed() && class != Standard::Foldable);
            !is_built_in(class) || !is_built_in(tycon) || is_basic && tycon.module == ModuleId::BASE
        };
        let is_excused = wanted.is_refined || self.unit.is_tolerant || !subject.is_none_or(is_complete);
        if is_excused { Ok(()) } else { Err(self.no_instance(wanted, class)) }
    }

    /// Unifies what a constraint's own form, the givens and the instances decide. Says whether that solved anything.
    fn improve(&mut self, wanted: Wanted) -> Checked<bool> {
        let Some(class) = self.tree.terms.as_con(wanted.constraint) else { return Ok(false) };
        let arguments = self.tree.terms.parts(wanted.constraint);
        // One argument has no other to decide.
        if arguments.len() == 1 && self.tree.class(class).is_none_or(|class| class.dependencies.is_empty()) {
            return Ok(false);
        }
        let mut equal: Vec<(Term, Term)> = Vec::new();
        if let (TyConId::EQUALITY, &[left, right]) = (class, &arguments[..]) {
            equal.push((left, right));
        }

        for (from, to) in self.dependencies(class, &arguments) {
            for &given in self.given.iter().filter(|&&given| self.tree.terms.as_con(given) == Some(class)) {
                let others = self.tree.terms.arguments(given);
                if others.len() == arguments.len() && from.iter().all(|&place| others[place] == arguments[place]) {
                    equal.extend(to.iter().map(|&place| (others[place], arguments[place])));
                }
            }
            for id in candidates(self.tree, class, &arguments).unwrap_or_default() {
                let Instance { variables, arguments: head, .. } = self.tree.instance(id);
                let mut matcher = Matcher::new(&variables);
                if head.len() == arguments.len()
                    && matcher.all(&mut self.tree.terms, from.iter().map(|&place| (head[place], arguments[place])))
                        == Fit::Yes
                {
                    let values: Several =
                        matcher.values.iter().map(|value| value.unwrap_or_else(|| self.fresh())).collect();
                    equal.extend(to.iter().map(|&place| {
                        (self.tree.terms.instantiate(head[place], &variables, &values), arguments[place])
                    }));
                }
            }
        }
        Ok(!equal.is_empty() && self.equate(&equal, wanted)?)
    }

    /// The functional dependencies of a class that has all its arguments.
    fn dependencies(&self, class: TyConId, arguments: &[Term]) -> Vec<(Vec<usize>, Vec<usize>)> {
        let declared = self.tree.class(class).filter(|class| class.parameters.count() == arguments.len());
        declared.map(|class| class.dependencies.to_vec()).unwrap_or_default()
    }

    fn equate(&mut self, equal: &[(Term, Term)], wanted: Wanted) -> Checked<bool> {
        let (before, was_refined) =
            (self.tree.terms.solved(wanted.constraint), std::mem::replace(&mut self.is_refined, wanted.is_refined));
        let result = equal.iter().try_for_each(|&(expected, found)| self.expect(expected, found, wanted.span));
        self.is_refined = was_refined;
        result.map(|()| self.tree.terms.solved(before) != before)
    }

    /// Two constraints that agree in what decides must agree in what is decided.
    fn improve_together(&mut self, waiting: &[Wanted]) -> Checked<bool> {
        let (mut first, mut has_improved) = (HashMap::new(), false);
        for &wanted in waiting {
            let Some(class) = self.tree.terms.as_con(wanted.constraint) else { continue };
            let arguments = self.tree.terms.parts(wanted.constraint);
            for (number, (from, to)) in self.dependencies(class, &arguments).into_iter().enumerate() {
                let key: Several = from.iter().map(|&place| arguments[place]).collect();
                let others: &Several = first.entry((class, number, key)).or_insert_with(|| arguments.clone());
                let equal: Vec<_> = to.iter().map(|&place| (others[place], arguments[place])).collect();
                has_improved |= self.equate(&equal, wanted)?;
            }
        }
        Ok(has_improved)
    }
}
