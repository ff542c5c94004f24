//! Calls of named functions: where a variant's policy is applied.

use super::semantics::{Backend, Evaluated, Semantics, Wanted};
use crate::variant::Policy;
use smallvec::SmallVec;
use strictly_core::ir::FunctionId;
use strictly_core::lattice::{Point, Tuple};

impl<B: Backend> Semantics<'_, B> {
    /// The arguments of a question about `function`, as points of this variant's lattices.
    pub fn asked(&mut self, function: FunctionId, arguments: &[Point]) -> Tuple {
        let typed = self.program.parameter_types(function).zip(arguments);
        typed.map(|(type_, &argument)| self.space.sharpened(type_, argument)).collect()
    }

    pub fn call(&mut self, function: FunctionId, arguments: &[Point]) -> Evaluated {
        let captures = &self.program.functions[function].captures;
        if captures.is_empty() && self.loses_nothing {
            return self.spend(arguments.len()).and_then(|()| B::entry(self, function, arguments));
        }
        let mut key = Tuple::new();
        captures.iter().for_each(|&variable| key.push(self.environment[variable]));
        arguments.iter().for_each(|&argument| key.push(argument));
        self.call_under(&*self.policy.clone(), function, key, |this, key| B::entry(this, function, key))
    }

    /// Does `work` as the body of a call with these arguments, or of none.
    #[inline]
    pub fn as_caller<R>(&mut self, arguments: Option<&[Point]>, work: impl FnOnce(&mut Self) -> R) -> R {
        if self.caller.is_none() && (self.loses_nothing || !self.policy.sees_callers()) {
            return work(self);
        }
        let outer = std::mem::replace(&mut self.caller, arguments.map(low_places));
        let result = work(self);
        self.caller = outer;
        result
    }

    /// The value of a call under `policy`, from those of the keys that it hands to `entry`.
    #[inline]
    pub fn call_under(
        &mut self,
        policy: &dyn Policy,
        function: FunctionId,
        mut key: Tuple,
        mut entry: impl FnMut(&mut Self, &[Point]) -> Evaluated,
    ) -> Evaluated {
        self.spend(key.len())?;
        if !policy.loses_nothing() {
            self.round(policy, function, &mut key)?;
        }
        if policy.bound().is_none() {
            return entry(self, &key);
        }
        let captured = self.program.functions[function].captures.len();
        let arity = key.len() - captured;
        let low: SmallVec<[usize; 8]> = (0..arity).filter(|&place| key[captured + place] != Point::TOP).collect();
        let Some(parts) = policy.parts(&low, arity, self.caller.as_deref()) else { return entry(self, &key) };
        let (mut raised, mut value) = (key.clone(), Point::TOP);
        for places in parts {
            self.spend(key.len())?;
            raised[captured..].fill(Point::TOP);
            places.into_iter().for_each(|place| raised[captured + place] = key[captured + place]);
            let part = self.in_tail(None, |this| entry(this, &raised))?;
            value = self.space.points.meet(value, part);
            if value == Point::BOTTOM {
                break;
            }
        }
        Ok(value)
    }

    /// Makes each function in `key` one bit if the policy says so, and in any case makes the greatest one `TOP`.
    pub fn round(&mut self, policy: &dyn Policy, function: FunctionId, key: &mut [Point]) -> Evaluated<()> {
        let program = self.program;
        let kept =
            if policy.rounds_functions() { self.first_rounded(policy, function).unwrap_or(key.len()) } else { 0 };
        for (point, type_) in key.iter_mut().zip(program.slot_types(function)).skip(kept) {
            if matches!(*point, Point::TOP | Point::BOTTOM) || !program.types.is_function(type_) {
                continue;
            }
            if policy.rounds_functions() {
                *point = Point::from_bit(
                    self.apply(*point, type_, &self.constant_arguments(type_, Point::TOP))? != Point::BOTTOM,
                );
            } else if self.wanting(Wanted::Whole, |this| {
                this.apply(*point, type_, &this.constant_arguments(type_, Point::BOTTOM))
            })? == Point::TOP
            {
                // A frontier shows that it is ⊤ only once it has been sampled at the least arguments.
                *point = Point::TOP;
            }
        }
        Ok(())
    }
}

pub fn low_places(arguments: &[Point]) -> Box<[usize]> {
    (0..arguments.len()).filter(|&place| arguments[place] != Point::TOP).collect()
}
