//! From the values of calls to facts.

use super::oracle::Oracle;
use super::semantics::Evaluated;
use super::sieve::Sieve;
use crate::facts::Fact;
use crate::variant::Policy;
use itertools::Itertools;
use strictly_base::deep;
use strictly_core::ir::{FunctionId, Program, TypeId};
use strictly_core::lattice::Point;

/// Asks about one function, with every argument at ⊤ that is not mentioned.
pub struct Prober<'a, 'p> {
    pub oracle: &'a mut dyn Oracle<'p>,
    pub function: FunctionId,
    pub parameters: Vec<TypeId>,
    /// Whether to try large sets of arguments, which under a bounded variant cost more than they save.
    pub may_group: bool,
    arguments: Vec<Point>,
    /// The call is ⊥ at ⊤, and so everywhere.
    diverges: bool,
}

impl<'a, 'p> Prober<'a, 'p> {
    pub fn new(oracle: &'a mut dyn Oracle<'p>, program: &Program, function: FunctionId, policy: &dyn Policy) -> Self {
        let parameters: Vec<TypeId> = program.parameter_types(function).collect();
        let (arguments, may_group) = (vec![Point::TOP; parameters.len()], policy.bound().is_none());
        Prober { oracle, function, may_group, arguments, parameters, diverges: false }
    }

    /// The value of the call with `point` at each of `places`, which count from 0.
    pub fn value(&mut self, places: &[usize], point: Point) -> Evaluated {
        self.at(places, point, |this| this.oracle.ask(this.function, &this.arguments))
    }

    fn at<R>(&mut self, places: &[usize], point: Point, question: impl FnOnce(&mut Self) -> R) -> R {
        places.iter().for_each(|&place| self.arguments[place] = point);
        let value = question(self);
        places.iter().for_each(|&place| self.arguments[place] = Point::TOP);
        value
    }

    pub fn is_undefined(&mut self, places: &[usize], point: Point) -> Evaluated<bool> {
        Ok(self.diverges || self.at(places, point, |this| this.oracle.is_undefined(this.function, &this.arguments))?)
    }

    pub fn facts(&mut self, policy: &dyn Policy, joint: usize) -> Evaluated<Vec<Fact>> {
        let mut facts = Vec::new();
        if self.is_undefined(&[], Point::BOTTOM)? {
            self.diverges = true;
            facts.push(Fact::Diverges);
        }
        let mut arguments = Sieve::new(self.parameters.len(), self.may_group);
        while let Some(place) = arguments.next(|places| self.is_undefined(&places.collect_vec(), Point::BOTTOM))? {
            facts.push(Fact::Strict(place + 1));
            // The deeper facts imply strictness, so only a strict argument can have them.
            self.inside(place, &mut facts)?;
        }
        let lazy = arguments.passed;
        // Past its bound a variant takes a meet, which is ⊥ only if one of its parts is.
        let largest = joint.min(policy.bound().unwrap_or(usize::MAX)).min(lazy.len());
        let mut search = JointSearch { found: Vec::new(), chosen: Vec::new() };
        (2..=largest).try_for_each(|size| search.extend(self, &lazy, size))?;
        facts.sort();
        let joint = search.found.into_iter().map(|set| Fact::Joint(set.into_iter().map(|place| place + 1).collect()));
        let after_strict = facts.partition_point(|fact| matches!(fact, Fact::Diverges | Fact::Strict(_)));
        facts.splice(after_strict..after_strict, joint);
        Ok(facts)
    }

    fn inside(&mut self, place: usize, facts: &mut Vec<Fact>) -> Evaluated<()> {
        let (type_, space) = (self.parameters[place], self.oracle.space());
        let (Some(layout), is_list) = (space.layout(type_), space.types.element(type_).is_some()) else {
            return Ok(());
        };
        let lacking = |this: &mut Self, slots| {
            let point = this.oracle.space().points.with_range(layout.slots.len(), slots, Point::BOTTOM);
            this.is_undefined(&[place], point)
        };
        if layout.is_recursive && self.is_undefined(&[place], Point::INFINITE)? {
            facts.push(Fact::Spine(place + 1));
            if is_list && lacking(self, 0..1)? {
                facts.push(Fact::Elements(place + 1));
            }
        }
        if !layout.is_recursive && layout.constructors.len() == 1 {
            let mut fields = Sieve::new(layout.slots.len(), true);
            while let Some(slot) = fields.next(|slots| lacking(self, slots))? {
                facts.push(Fact::Field(place + 1, slot + 1));
            }
        }
        Ok(())
    }
}

/// Finds the minimal sets of lazy arguments that make the call ⊥, smallest first.
struct JointSearch {
    found: Vec<Vec<usize>>,
    chosen: Vec<usize>,
}

impl JointSearch {
    /// Tries every way to add `missing` of `candidates` to the chosen set.
    fn extend(&mut self, prober: &mut Prober, candidates: &[usize], missing: usize) -> Evaluated<()> {
        prober.oracle.meter().spend(1 + self.found.len())?;
        if self.found.iter().any(|set| set.iter().all(|place| self.chosen.contains(place))) {
            return Ok(());
        }
        if missing == 0 {
            if prober.is_undefined(&self.chosen, Point::BOTTOM)? {
                self.found.push(self.chosen.clone());
            }
            return Ok(());
        }
        for first in 0..(candidates.len() + 1).saturating_sub(missing) {
            // If the call returns with all that remain undefined, it does so with fewer. That is asked at
            // 0, 1, 3, 7, … so that it costs little where it prunes nothing.
            let is_due = prober.may_group && (first + 1).is_power_of_two() && candidates.len() - first > missing;
            if is_due && !prober.is_undefined(&[&self.chosen, &candidates[first..]].concat(), Point::BOTTOM)? {
                break;
            }
            self.chosen.push(candidates[first]);
            deep(|| self.extend(prober, &candidates[first + 1..], missing - 1))?;
            self.chosen.pop();
        }
        Ok(())
    }
}
