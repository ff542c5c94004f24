//! Binding groups: the order of inference, signatures, and generalisation.

use super::defaulting::Ambiguity;
use super::lookup::with_superclasses;
use super::mismatch::{Checked, past};
use super::unify::{Checker, Wanted};
use crate::tree::*;
use hashbrown::HashMap;
use strictly_base::{Few, Limit, SmallSet, components};
use strictly_syntax::preprocess::Extension;

impl Checker<'_, '_> {
    pub fn bindings(&mut self, bindings: &Bindings) -> Checked {
        let (groups, signed) = self.ordered(&bindings.defs);
        for group in groups {
            let start = self.assume(&group);
            group.iter().try_for_each(|&def| self.definition(def))?;
            self.generalize(&group, start)?;
        }
        signed.into_iter().try_for_each(|def| self.signed(def))?;
        bindings.forced.iter().try_for_each(|&forced| self.infer(forced).map(drop))
    }

    /// The definitions without signatures, in groups that must be inferred together, and then the others.
    pub fn ordered(&self, defs: &[DefId]) -> (Vec<Vec<DefId>>, Vec<DefId>) {
        let (signed, unsigned): (Vec<DefId>, Vec<DefId>) = defs.iter().partition(|&&def| self.tree.defs[def].is_signed);
        if unsigned.len() <= 1 {
            return (unsigned.into_iter().map(|only| vec![only]).collect(), signed);
        }
        let places: HashMap<DefId, usize> = unsigned.iter().copied().zip(0..).collect();
        let needs = |(from, &def): (usize, &DefId)| {
            self.bodies.defs[def].uses.iter().filter_map(|used| places.get(used)).map(move |&to| (from, to))
        };
        let groups = components(unsigned.len(), unsigned.iter().enumerate().flat_map(needs));
        (groups.into_iter().map(|group| group.into_iter().map(|place| unsigned[place]).collect()).collect(), signed)
    }

    /// Within its group a definition has one type. Gives the place where the group's constraints will start.
    pub fn assume(&mut self, group: &[DefId]) -> usize {
        self.level += 1;
        for &def in group {
            let term = self.fresh();
            self.tree.set_scheme(def, Some(term.into()));
        }
        self.level -= 1;
        self.wanted.len()
    }

    pub fn definition(&mut self, def: DefId) -> Checked {
        let (clauses, term) = (self.bodies.defs[def].clauses(), self.tree.scheme(def).map(|scheme| scheme.term));
        self.level += 1;
        let checked = self.function(&clauses, term.unwrap_or_default());
        self.level -= 1;
        checked.map(|found| self.typing.defs[def].checked = Some(found))
    }

    pub fn signed(&mut self, def: DefId) -> Checked {
        let Scheme { variables, context, .. } = self.tree.scheme(def).unwrap_or_default();
        for &variable in variables.iter().filter(|_| self.level > 0) {
            self.tree.terms[variable] =
                Variable { state: State::Rigid, level: self.level + 1, is_tainted: false, ..self.tree.terms[variable] };
        }
        let (start, outer, was_refined) = (self.wanted.len(), self.given.len(), self.is_refined);
        self.give(&context);
        self.definition(def)?;
        let waiting = self.simplify(start)?;
        let remaining = self.settle(waiting, Some(self.level), Ambiguity::Inner)?;
        // Once its context is out of scope, what that might have supplied is no error.
        let excused = |wanted: Wanted| Wanted { is_refined: wanted.is_refined || !context.is_empty(), ..wanted };
        self.wanted.extend(remaining.into_iter().map(excused));
        self.given.truncate(outer);
        self.is_refined = was_refined;
        Ok(())
    }

    fn is_restricted(&self, group: &[DefId]) -> bool {
        let is_plain =
            |&def: &DefId| self.bodies.defs[def].clauses().first().is_some_and(|clause| clause.patterns.is_empty());
        let applies = self.unit.dialect != Dialect::Unrestricted && self.unit.has(Extension::MonomorphismRestriction);
        applies && group.iter().any(is_plain)
    }

    /// The variables of `term` that nothing outside the group holds.
    fn inner_variables(&mut self, term: Term) -> impl Iterator<Item = TypeVar> + use<> {
        let mut variables = self.unsolved(term);
        variables.retain(|&mut one| {
            self.tree.terms[one].state == State::Flexible && self.tree.terms[one].level > self.level
        });
        variables.into_iter()
    }

    pub fn generalize(&mut self, group: &[DefId], start: usize) -> Checked {
        let mut waiting = self.simplify(start)?;
        if self.tree.defs[group[0]].role == Role::Question {
            self.settle(waiting, None, Ambiguity::Question)?;
            // Its other variables are integers, as they would be at a prompt.
            let (term, integer) = (self.typing.defs[group[0]].checked, self.tree.base_type("Integer"));
            for variable in term.map(|term| self.inner_variables(term)).into_iter().flatten() {
                if !self.tree.terms[variable].is_tainted {
                    self.tree.terms[variable].state = State::Solved(integer);
                }
            }
            return Ok(());
        }
        let mut own = Vec::new();
        for &def in group {
            let term = self.tree.scheme(def).map(|scheme| scheme.term).unwrap_or_default();
            let term = self.tree.terms.solved(term);
            let size = self.tree.terms.size(term);
            Limit::TypeSize.check(size).map_err(|limit| past(limit, self.bodies.defs[def].span))?;
            own.push((def, term, self.inner_variables(term).collect::<SmallSet<TypeVar>>()));
        }
        let held: Vec<Few<TypeVar>> =
            waiting.iter().map(|wanted| self.inner_variables(wanted.constraint).collect()).collect();
        self.spread_taint(&held);
        let is_restricted = self.is_restricted(group);
        let kept_back: SmallSet<TypeVar> = held.iter().filter(|_| is_restricted).flatten().copied().collect();
        let mut is_quantified = vec![false; waiting.len()];
        for (def, term, mut variables) in own {
            self.spend(held.len()).map_err(|limit| past(limit, self.bodies.defs[def].span))?;
            let places = if is_restricted { Vec::new() } else { reached(&mut variables, &held) };
            if is_restricted {
                variables = variables.into_iter().filter(|variable| !kept_back.contains(variable)).collect();
            }
            places.iter().for_each(|&place| is_quantified[place] = true);
            let context: Vec<Term> =
                places.into_iter().map(|place| self.tree.terms.solved(waiting[place].constraint)).collect();
            let context = self.without_superclasses(&context).into();
            self.tree.set_scheme(def, Some(Scheme { variables: variables.into_iter().collect(), context, term }));
        }
        for &def in group {
            let Scheme { variables, term, .. } = self.tree.scheme(def).unwrap_or_default();
            variables.iter().for_each(|&one| {
                self.tree.terms[one] = Variable { state: State::Rigid, level: 0, ..self.tree.terms[one] }
            });
            // What the restriction holds back now belongs to the scope around.
            for variable in self.inner_variables(term) {
                self.tree.terms[variable].level = self.level;
            }
        }
        let mut place = 0..;
        waiting.retain(|_| !is_quantified[place.next().unwrap_or_default()]);
        let remaining = self.settle(waiting, Some(self.level), Ambiguity::Inner)?;
        self.wanted.extend(remaining);
        Ok(())
    }

    /// Through a constraint, a tainted variable may decide the others.
    fn spread_taint(&mut self, held: &[Few<TypeVar>]) {
        for variables in held.iter().filter(|variables| variables.len() > 1) {
            let is_tainted = variables.iter().any(|&one| self.tree.terms[one].is_tainted);
            variables.iter().for_each(|&one| self.tree.terms[one].is_tainted |= is_tainted);
        }
    }

    fn without_superclasses(&mut self, context: &[Term]) -> Vec<Term> {
        if context.len() < 2 {
            return context.to_vec();
        }
        let implied: SmallSet<Term> =
            context.iter().flat_map(|&one| with_superclasses(self.tree, &[one]).into_iter().skip(1)).collect();
        context.iter().copied().filter(|one| !implied.contains(one)).collect()
    }
}

/// The places of the constraints that hold one of `variables`, to which their other variables are added.
fn reached(variables: &mut SmallSet<TypeVar>, held: &[Few<TypeVar>]) -> Vec<usize> {
    loop {
        let before = variables.len();
        let places: Vec<usize> =
            (0..held.len()).filter(|&place| held[place].iter().any(|one| variables.contains(one))).collect();
        variables.extend(places.iter().flat_map(|&place| &held[place]).copied());
        if variables.len() == before {
            return places;
        }
    }
}
