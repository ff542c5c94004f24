//! Points as text.

use super::{Point, Space};
use crate::ir::TypeId;
use crate::support::deep;
use itertools::Itertools;

impl Space<'_> {
    /// `0` and `1` at a flat type; `⊥`, `∞`, `(0, 1)` and Wadler's `0∈` for data; the steps of a function.
    pub fn show(&self, type_: TypeId, point: Point) -> String {
        deep(|| {
            if self.types.is_function(type_) {
                self.show_function(type_, point)
            } else {
                self.show_ground(Some(type_), point)
            }
        })
    }

    fn show_ground(&self, type_: Option<TypeId>, point: Point) -> String {
        let Some(layout) = type_.and_then(|type_| self.layout(type_)) else {
            return if point == Point::TOP { "1" } else { "0" }.into();
        };
        let values = self.points.slots(point).iter().copied().chain(std::iter::repeat(Point::TOP));
        let slots =
            || layout.slots.iter().zip(values).map(|(&slot, value)| deep(|| self.show_ground(slot, value))).join(", ");
        match (point, layout.is_recursive, layout.slots.len()) {
            (Point::BOTTOM, ..) => "⊥".into(),
            (Point::INFINITE, ..) => "∞".into(),
            (_, true, 0) => "⊤".into(),
            (_, true, 1) => format!("{}∈", slots()),
            (_, true, _) => format!("({})∈", slots()),
            (_, false, _) => format!("({})", slots()),
        }
    }

    fn show_function(&self, type_: TypeId, function: Point) -> String {
        if function == Point::TOP || function.is_bottom() {
            return if function == Point::TOP { "⊤" } else { "⊥" }.into();
        }
        let step = |(arguments, result)| {
            format!("{} ↦ {}", self.show_arguments(type_, arguments), self.show(self.types.result(type_), result))
        };
        format!("{{{}}}", self.points.steps(function).map(step).join(", "))
    }

    /// The arguments of a call at a function type, with spaces between.
    pub fn show_arguments(&self, function: TypeId, arguments: &[Point]) -> String {
        self.types.parameters(function).zip(arguments).map(|(type_, &argument)| self.show(type_, argument)).join(" ")
    }
}
