//! Loops over data, which could visit every subset of a record's fields.
//!
//! The value of `f k` is the join of what its body gives by itself with its tail calls `f k₁`, …, `f kₙ`. Every Kleene
//! iterate of `f` is monotone, so by induction on them neither of these rules changes the least fixpoint:
//!
//! 1. A tail call whose key is below `k` adds nothing.
//! 2. No tail call adds anything once the value covers `f (k ⊔ k₁ ⊔ … ⊔ kₙ)`.
//!
//! A frontier is right only at its needs, so keys are compared and joined only where they hold the same functions.

use super::OnDemand;
use crate::strictness::semantics::{Backend, Evaluated, Semantics, Tail};
use cranelift_entity::SecondaryMap;
use strictly_core::ir::{FunctionId, TypeId};
use strictly_core::lattice::{Point, Tuple};

/// A function is taken for a loop once it is being evaluated at this many keys at once.
const MANY_OPEN: u32 = 4;
/// How many other functions a turn of a loop is followed through.
const MOST_HELPERS: u8 = 2;

#[derive(Default)]
pub struct Loops {
    states: SecondaryMap<FunctionId, State>,
    /// The keys of the tail calls that the turns under way have put off.
    next: Vec<Tuple>,
}

#[derive(Clone, Copy, Default)]
struct State {
    open: u32,
    is_loop: bool,
}

impl Semantics<'_, OnDemand> {
    /// The right side of a named function's equation.
    #[inline]
    pub(super) fn called(&mut self, function: FunctionId, key: &[Point]) -> Evaluated {
        let State { open, is_loop } = self.backend.loops.states[function];
        if open + 1 == MANY_OPEN && !is_loop && self.may_loop(function) {
            self.backend.loops.states[function].is_loop = true;
            return Err(self.backend.solver.interrupt());
        }
        self.backend.loops.states[function].open += 1;
        let value = if is_loop { self.looped(function, key) } else { self.body(function, key) };
        self.backend.loops.states[function].open -= 1;
        value
    }

    fn may_loop(&self, function: FunctionId) -> bool {
        self.policy.is_monotone() && self.program.slot_types(function).any(|type_| self.space.layout(type_).is_some())
    }

    #[inline(never)]
    fn looped(&mut self, function: FunctionId, key: &[Point]) -> Evaluated {
        let (mut value, mut next) = self.turn(Tail { function, helpers: 0, is_last: false }, key)?;
        let types: Vec<TypeId> = self.program.slot_types(function).collect();
        next.retain(|other| !(self.are_alike(&types, other, key) && self.space.points.all_below(other, key)));
        let mut ceiling = Point::TOP;
        if value != Point::TOP && next.len() > 1 && next.iter().all(|other| self.are_alike(&types, other, key)) {
            let mut hull = Tuple::from_slice(key);
            for (own, &other) in next.iter().flat_map(|other| other.iter().enumerate()) {
                hull[own] = self.space.points.join(hull[own], other);
            }
            ceiling = OnDemand::entry(self, function, &hull)?;
            // One more turn from each key mostly reaches the ceiling, and makes no entries.
            let last = Tail { function, helpers: 0, is_last: true };
            value = self.join_until(value, ceiling, &next, |this, other| Ok(this.turn(last, other)?.0))?;
        }
        self.join_until(value, ceiling, &next, |this, other| OnDemand::entry(this, function, other))
    }

    fn join_until(
        &mut self,
        mut value: Point,
        ceiling: Point,
        keys: &[Tuple],
        term: impl Fn(&mut Self, &[Point]) -> Evaluated,
    ) -> Evaluated {
        for key in keys {
            if self.space.points.is_below(ceiling, value) {
                break;
            }
            let other = term(self, key)?;
            value = self.joined(value, other);
        }
        Ok(value)
    }

    /// The value of the body without the loop's tail calls, and the keys of those.
    fn turn(&mut self, tail: Tail, key: &[Point]) -> Evaluated<(Point, Vec<Tuple>)> {
        let outer = std::mem::take(&mut self.backend.loops.next);
        let value = self.in_tail(Some(tail), |this| this.body(tail.function, key));
        let next = std::mem::replace(&mut self.backend.loops.next, outer);
        Ok((self.joined(Point::BOTTOM, value?), next))
    }

    /// A call whose value is only joined into that of a loop's turn.
    #[inline(never)]
    pub(super) fn tail_call(&mut self, tail: Tail, function: FunctionId, key: &[Point]) -> Evaluated {
        if function == tail.function {
            self.backend.loops.next.push(key.into());
            Ok(Point::BOTTOM)
        } else if tail.helpers < MOST_HELPERS && !self.program.functions[function].is_built_in() {
            self.in_tail(Some(Tail { helpers: tail.helpers + 1, ..tail }), |this| this.body(function, key))
        } else {
            self.in_tail(None, |this| OnDemand::entry(this, function, key))
        }
    }

    fn are_alike(&self, types: &[TypeId], left: &[Point], right: &[Point]) -> bool {
        let functions = |key: &[Point]| self.functions_among(types.iter().copied().zip(key.iter().copied()));
        functions(left) == functions(right)
    }
}
