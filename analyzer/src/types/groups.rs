//! Checking definitions in dependency order, and generalizing their types.

use super::Typing;
use super::mismatch::{Checked, Failure, past};
use super::typing::{Scheme, Variable};
use super::unify::Checker;
use crate::resolve::tree::{Bindings, DefId, Tree};
use crate::resolve::{Class, Classes, Flaw};
use crate::support::graph::components;
use crate::support::limits::Limit;
use crate::text::Problem;
use hashbrown::{HashMap, HashSet};

/// Checks top-level definitions. One that fails gets a flaw, and the others are still checked.
pub fn check_top_level(tree: &mut Tree, typing: &mut Typing, defs: &[DefId], problems: &mut Vec<Problem>) {
    let mut terms = std::mem::take(&mut tree.terms);
    let mut checker = Checker { tree, terms: &mut terms, typing, level: 0, work: 0, instances: HashSet::new() };
    let mut failures = Vec::new();
    for group in checker.ordered(defs) {
        checker.assume(&group);
        for &def in &group {
            checker.instances = HashSet::new();
            let checked = if tree.defs[def].flaw.is_none() { checker.definition(def).map_err(Some) } else { Err(None) };
            if let Err(failure) = checked {
                failures.extend(failure.map(|failure| (def, failure)));
                checker.assume_anything(def);
            }
        }
        for &def in &group {
            if let Err(failure) = checker.generalize(def, false) {
                failures.push((def, failure));
                checker.assume_anything(def);
            }
        }
        if checker.spend(0).is_err() && !failures.is_empty() {
            break;
        }
    }
    checker.shorten_links();
    tree.terms = terms;
    for (def, failure) in failures {
        tree.defs[def].flaw = Some(match *failure {
            Failure::Outside(cause, span) => Flaw::Outside(cause, span),
            Failure::Error(problem, _) => {
                problems.push(problem);
                Flaw::Broken
            }
        });
    }
}

impl Checker<'_> {
    pub fn bindings(&mut self, bindings: &Bindings) -> Checked {
        for group in self.ordered(&bindings.defs) {
            self.assume(&group);
            group.iter().try_for_each(|&def| self.definition(def))?;
            // Haskell's monomorphism restriction, which keeps a local number one shared value.
            let is_plain =
                |&def: &DefId| self.tree.defs[def].clauses().first().is_some_and(|clause| clause.patterns.is_empty());
            let restricted = group.iter().any(is_plain);
            group.iter().try_for_each(|&def| self.generalize(def, restricted))?;
        }
        bindings.forced.iter().try_for_each(|&forced| self.infer(forced).map(drop))
    }

    /// Gives signed definitions their types, and sorts all into groups that must be inferred together.
    fn ordered(&mut self, defs: &[DefId]) -> Vec<Vec<DefId>> {
        let mut unsigned = HashMap::new();
        for (place, &def) in defs.iter().enumerate() {
            let Some(signature) = &self.tree.defs[def].signature else {
                unsigned.insert(def, place);
                continue;
            };
            for &(variable, classes) in &signature.variables {
                let classes = if signature.is_trusted && classes.has(Class::Num) {
                    classes.union(Class::Ord.into())
                } else {
                    classes
                };
                self.typing.variables[variable] =
                    Variable { link: None, level: self.level + 1, classes, is_rigid: true };
            }
            self.typing.schemes[def] = Scheme {
                variables: signature.variables.iter().map(|&(variable, _)| variable).collect(),
                term: signature.term,
            };
        }
        let needs = |(from, &def): (usize, &DefId)| {
            self.tree.defs[def].uses.iter().filter_map(|used| unsigned.get(used)).map(move |&to| (from, to))
        };
        let groups = components(defs.len(), defs.iter().enumerate().flat_map(needs));
        groups.into_iter().map(|group| group.into_iter().map(|place| defs[place]).collect()).collect()
    }

    /// Within its group, a definition without a signature has one type.
    fn assume(&mut self, group: &[DefId]) {
        self.level += 1;
        for &def in group.iter().filter(|&&def| self.tree.defs[def].signature.is_none()) {
            self.typing.schemes[def] = Scheme { variables: Vec::new(), term: self.fresh(Classes::default()) };
        }
        self.level -= 1;
    }

    /// Lets a definition that was not checked be used at any type, so that it causes no second error.
    fn assume_anything(&mut self, def: DefId) {
        if self.tree.defs[def].signature.is_none() {
            let (variable, term) = self.terms.new_variable();
            self.typing.schemes[def] = Scheme { variables: vec![variable], term };
        }
    }

    fn definition(&mut self, def: DefId) -> Checked {
        self.level += 1;
        let checked = self.function(self.tree.defs[def].clauses(), self.typing.schemes[def].term);
        self.level -= 1;
        checked
    }

    fn generalize(&mut self, def: DefId, restricted: bool) -> Checked {
        let term = self.typing.solved(self.terms, self.typing.schemes[def].term);
        let size = self.terms.size(term);
        let work = if self.terms.is_closed(term) { 0 } else { size };
        Limit::TypeSize
            .check(size)
            .and_then(|()| self.spend(work))
            .map_err(|limit| past(limit, self.tree.defs[def].span))?;
        if self.tree.defs[def].signature.is_some() {
            return Ok(());
        }
        let mut variables = self.terms.variables(term);
        variables.retain(|&variable| {
            let state = &mut self.typing.variables[variable];
            if restricted && !state.classes.is_empty() {
                state.level = state.level.min(self.level);
            }
            state.level > self.level
        });
        variables.sort_unstable();
        self.typing.schemes[def] = Scheme { variables, term };
        Ok(())
    }
}
