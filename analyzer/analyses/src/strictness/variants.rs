//! Calls of named functions: the only place where the variants differ.

use super::semantics::{Backend, Evaluated, Semantics, Wanted};
use itertools::Itertools;
use smallvec::SmallVec;
use strictly_core::ir::FunctionId;
use strictly_core::lattice::{Point, Tuple};
use strictly_core::options::Variant;

impl<B: Backend> Semantics<'_, B> {
    /// The arguments of a question about `function`, as points of this variant's lattices.
    pub fn asked(&mut self, function: FunctionId, arguments: &[Point]) -> Tuple {
        let typed = self.program.parameter_types(function).zip(arguments);
        typed.map(|(type_, &argument)| self.space.sharpened(type_, argument)).collect()
    }

    pub fn call(&mut self, function: FunctionId, arguments: &[Point]) -> Evaluated {
        let captures = &self.program.functions[function].captures;
        if captures.is_empty() && matches!(self.variant, Variant::HigherOrder | Variant::Refined) {
            return self.spend(arguments.len()).and_then(|()| B::entry(self, function, arguments));
        }
        let mut key = Tuple::new();
        captures.iter().for_each(|&variable| key.push(self.environment[variable]));
        arguments.iter().for_each(|&argument| key.push(argument));
        self.call_under(self.variant, function, key, |this, key| B::entry(this, function, key))
    }

    /// The value of a call under `variant`, from those of the keys that it hands to `entry`.
    #[inline]
    pub fn call_under(
        &mut self,
        variant: Variant,
        function: FunctionId,
        mut key: Tuple,
        mut entry: impl FnMut(&mut Self, &[Point]) -> Evaluated,
    ) -> Evaluated {
        let captures = &self.program.functions[function].captures;
        self.spend(key.len())?;
        if !matches!(variant, Variant::HigherOrder | Variant::Refined) {
            self.round(variant, function, &mut key)?;
        }
        let Some(bound) = variant.bound() else { return entry(self, &key) };
        let low: SmallVec<[usize; 8]> = (captures.len()..key.len()).filter(|&place| key[place] != Point::TOP).collect();
        if variant == Variant::Johnsson && low.is_empty() && key.len() > captures.len() {
            return Ok(Point::TOP);
        }
        if low.len() <= bound {
            return entry(self, &key);
        }
        let mut raised = key.clone();
        let mut value = Point::TOP;
        for places in low.iter().copied().combinations(variant.kept()) {
            self.spend(key.len())?;
            raised[captures.len()..].fill(Point::TOP);
            places.into_iter().for_each(|place| raised[place] = key[place]);
            let part = entry(self, &raised)?;
            value = self.space.points.meet(value, part);
            if value == Point::BOTTOM {
                break;
            }
        }
        Ok(value)
    }

    /// Makes each function in `key` one bit if the variant says so, and in any case makes the greatest one `TOP`.
    fn round(&mut self, variant: Variant, function: FunctionId, key: &mut [Point]) -> Evaluated<()> {
        let program = self.program;
        let captured = program.functions[function].captures.iter().map(|&variable| program.variables[variable].type_);
        for (point, type_) in key.iter_mut().zip(captured.chain(program.parameter_types(function))) {
            if matches!(*point, Point::TOP | Point::BOTTOM) || !program.types.is_function(type_) {
                continue;
            }
            if variant.rounds_functions() {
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
