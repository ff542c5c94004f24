//! Checking definitions in dependency order, and generalizing their types.

use super::mismatch::{Checked, past};
use super::typing::{Scheme, Variable};
use super::unify::Checker;
use crate::frontend::resolve::tree::{Bindings, DefId, Origin};
use crate::frontend::resolve::{Class, Classes};
use crate::support::graph::components;
use crate::support::limits::Limit;
use hashbrown::HashMap;

impl Checker<'_> {
    pub fn bindings(&mut self, bindings: &Bindings) -> Checked {
        for group in self.ordered(&bindings.defs) {
            self.assume(&group);
            group.iter().try_for_each(|&def| self.definition(def))?;
            let restricted = self.is_restricted(&group);
            group.iter().try_for_each(|&def| self.generalize(def, restricted))?;
        }
        bindings.forced.iter().try_for_each(|&forced| self.infer(forced).map(drop))
    }

    /// Whether the monomorphism restriction keeps the group's constrained variables from being generalized.
    pub fn is_restricted(&self, group: &[DefId]) -> bool {
        let is_plain =
            |&def: &DefId| self.tree.defs[def].clauses().first().is_some_and(|clause| clause.patterns.is_empty());
        // A question is nobody's to use, so its variables just default.
        let is_question = self.level == 0 && self.tree.defs[group[0]].origin == Origin::Question;
        self.restricts && !is_question && group.iter().any(is_plain)
    }

    /// Gives signed definitions their types, and sorts all into groups that must be inferred together.
    pub fn ordered(&mut self, defs: &[DefId]) -> Vec<Vec<DefId>> {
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
                    Variable { level: self.level + 1, classes, is_rigid: true, ..Variable::default() };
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
    pub fn assume(&mut self, group: &[DefId]) {
        self.level += 1;
        for &def in group.iter().filter(|&&def| self.tree.defs[def].signature.is_none()) {
            self.typing.schemes[def] = Scheme { variables: Vec::new(), term: self.fresh(Classes::default()) };
        }
        self.level -= 1;
    }

    /// Lets a definition that was not checked be used at any type, so that it causes no second error.
    pub fn assume_anything(&mut self, def: DefId) {
        if self.tree.defs[def].signature.is_none() {
            let (variable, term) = self.terms.new_variable();
            self.typing.schemes[def] = Scheme { variables: vec![variable], term };
        }
    }

    pub fn definition(&mut self, def: DefId) -> Checked {
        self.level += 1;
        let checked = self.function(self.tree.defs[def].clauses(), self.typing.schemes[def].term);
        self.level -= 1;
        checked
    }

    pub fn generalize(&mut self, def: DefId, restricted: bool) -> Checked {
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
                self.has_restricted = true;
            }
            state.level > self.level
        });
        variables.sort_unstable();
        self.typing.schemes[def] = Scheme { variables, term };
        Ok(())
    }
}
