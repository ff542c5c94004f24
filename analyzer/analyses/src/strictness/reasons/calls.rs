//! Entering a named function, and what a variant gives up on the way in.

use super::super::calls::low_places;
use super::super::frontier::OnDemand;
use super::super::semantics::{Backend, Evaluated};
use super::marks::{Loss, Role};
use super::walk::{Call, Context, Goal, Origin, Value, ValueId, Walk};
use crate::variant::Policy;
use itertools::Itertools;
use std::rc::Rc;
use strictly_core::ir::{FunctionId, Place};
use strictly_core::lattice::{Point, Tuple};

/// The table entries that a call reads, and the value that it makes of them.
pub struct Reading {
    pub entries: Vec<(Tuple, Point)>,
    pub value: Point,
}

impl Walk<'_, '_> {
    /// The captured values and the arguments of a call.
    pub fn slots(&self, function: FunctionId, context: &Context) -> Vec<ValueId> {
        let captured = self.program.functions[function].captures.iter().map(|variable| context.scope[variable]);
        captured.chain(context.arguments.iter().copied()).collect()
    }

    /// The arguments below ⊤ of the call in whose body `context` is.
    pub fn caller(&self, context: &Context) -> Option<Box<[usize]>> {
        let Call { function, key, .. } = &self.calls[context.call?];
        Some(low_places(&key[self.program.functions[*function].captures.len()..]))
    }

    pub fn read(
        &mut self,
        policy: &dyn Policy,
        function: FunctionId,
        key: Tuple,
        context: &Context,
    ) -> Evaluated<Reading> {
        let mut entries = Vec::new();
        self.semantics.caller = self.caller(context).filter(|_| policy.sees_callers());
        let value = self.semantics.call_under(policy, function, key, |semantics, key| {
            OnDemand::entry(semantics, function, key).inspect(|&value| entries.push((key.into(), value)))
        });
        self.semantics.caller = None;
        Ok(Reading { entries, value: value? })
    }

    /// The function's body at `key`, or the mark for a call that is already under way.
    pub fn body(&mut self, function: FunctionId, key: Tuple, context: &Context) -> Result<Goal, Role> {
        let mut open =
            std::iter::successors(context.call, |&call| self.calls[call].outer).map(|call| &self.calls[call]);
        let definition = &self.program.functions[function];
        if let Some(same) = open.find(|call| call.function == function && call.key == key) {
            return Err(Role::Recurs { is_hidden: definition.is_built_in() && same.site == context.site });
        }
        let mut slots = self.slots(function, context);
        for (slot, &point) in slots.iter_mut().zip(&key) {
            let own = self.values[*slot].clone();
            if own.point != point {
                let origin = if point == Point::TOP { Origin::Raised } else { own.origin };
                *slot = self.values.push(Value { point, origin, ..own });
            }
        }
        let arguments = slots.split_off(definition.captures.len());
        let scope = Rc::new(definition.captures.iter().copied().zip(slots).collect());
        let call = Some(self.calls.push(Call { function, key, site: context.site, outer: context.call }));
        Ok(self.enter(&definition.parameters, definition.body, Context { scope, arguments, call, site: context.site }))
    }

    /// Why the policy gives a call more than its `exact` value.
    pub fn loss(
        &mut self,
        function: FunctionId,
        slots: &[ValueId],
        exact: Point,
        context: &Context,
    ) -> Evaluated<Loss> {
        let (key, solver) = (self.points(slots), self.semantics.policy.clone());
        let mut rounded = key.clone();
        if self.policy.rounds_functions() {
            self.semantics.round(self.policy, function, &mut rounded)?;
        }
        if OnDemand::entry(self.semantics, function, &rounded)? == exact {
            let captured = self.program.functions[function].captures.len();
            let low: Vec<usize> = rounded[captured..].iter().positions(|&point| point != Point::TOP).collect();
            let part = self
                .policy
                .parts(&low, key.len() - captured, self.caller(context).as_deref())
                .and_then(|mut parts| parts.next());
            let widened = |part: Vec<_>| Loss::Widened { low: self.places(&slots[captured..], &low), kept: part.len() };
            return Ok(part.map_or(Loss::Skipped, widened));
        }
        let raised: Vec<usize> =
            (0..key.len()).filter(|&slot| rounded[slot] == Point::TOP && key[slot] != Point::TOP).collect();
        let mut guilty = Vec::new();
        for &slot in &raised {
            let mut alone = key.clone();
            alone[slot] = Point::TOP;
            guilty.extend((self.read(&*solver, function, alone, context)?.value != exact).then_some(slot));
        }
        Ok(Loss::Rounded(self.places(slots, if guilty.is_empty() { &raised } else { &guilty })))
    }

    fn places(&self, slots: &[ValueId], chosen: &[usize]) -> Vec<Option<Place>> {
        let place = |&slot: &usize| match &self.values[slots[slot]].origin {
            Origin::Code(code) => self.place(code),
            _ => None,
        };
        chosen.iter().map(place).collect()
    }
}
