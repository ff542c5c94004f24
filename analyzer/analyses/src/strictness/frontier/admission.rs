//! The needs of function values that come with a question, and so from no closure.

use super::OnDemand;
use crate::strictness::oracle::Oracle;
use crate::strictness::semantics::Semantics;
use strictly_base::deep;
use strictly_core::ir::TypeId;
use strictly_core::lattice::{Point, Tuple};

impl Semantics<'_, OnDemand> {
    /// Applying `{{1 ↦ 1} ↦ 1}` to a closure looks at that closure at 1. Had the value been frozen from
    /// `\g -> g 1`, sampling it would have made that need.
    pub(super) fn admit(&mut self, function: TypeId, arguments: &[Point]) {
        let typed = self.program.types.parameters(function).zip(arguments.iter().copied());
        let given =
            self.functions_among(typed.filter(|&(_, argument)| !matches!(argument, Point::TOP | Point::BOTTOM)));
        given.into_iter().for_each(|(type_, value)| self.admit_function(type_, value));
    }

    pub(super) fn admit_function(&mut self, type_: TypeId, function: Point) {
        let types = &self.program.types;
        for (step, result) in self.steps(function) {
            for (inner, compared) in self.functions_among(types.parameters(type_).zip(step)) {
                deep(|| self.admit_compared(inner, compared));
            }
            for (inner, held) in self.functions_among([(types.result(type_), result)]) {
                deep(|| self.admit_function(inner, held));
            }
        }
    }

    /// Makes the needs that tell whether a closure is at least `compared`.
    fn admit_compared(&mut self, type_: TypeId, compared: Point) {
        let least = (compared == Point::TOP).then(|| (self.constant_arguments(type_, Point::BOTTOM), Point::TOP));
        for (tuple, result) in self.steps(compared).into_iter().chain(least) {
            self.observe(type_, &tuple);
            for (inner, held) in self.functions_among([(self.program.types.result(type_), result)]) {
                deep(|| self.admit_compared(inner, held));
            }
        }
    }

    fn steps(&self, function: Point) -> Vec<(Tuple, Point)> {
        self.space.points.steps(function).map(|(arguments, result)| (arguments.into(), result)).collect()
    }

    pub(super) fn functions_among(&self, values: impl IntoIterator<Item = (TypeId, Point)>) -> Vec<(TypeId, Point)> {
        let mut found = Vec::new();
        values.into_iter().for_each(|(type_, point)| self.space.functions_in(type_, point, &mut found));
        found
    }
}
