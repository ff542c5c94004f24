//! Points as text.

use super::shape::Slot;
use super::{Kept, Point, Shape, Space};
use crate::ir::{Tag, TypeId};
use itertools::Itertools;
use strictly_base::{deep, prefix_name};

impl Space<'_> {
    /// `0` and `1` at a flat type; `⊥`, `∞`, `(0, 1)` and Wadler's `0∈` for data; the steps of a function.
    pub fn show(&self, type_: TypeId, point: Point) -> String {
        deep(|| {
            if self.types.is_function(type_) {
                self.show_function(type_, point)
            } else if let Some(shape) = self.shape(type_) {
                self.show_shaped(type_, &shape, point)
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
            // An expression `(⊥)` is ⊥ itself.
            (_, false, 1) if self.points.slots(point) == [Point::BOTTOM] => "(0)".into(),
            (_, false, _) => format!("({})", slots()),
        }
    }

    /// `Nothing|Just(0)`, or for a recursive type `‹0∈ as (:) all ≤ (…)›`.
    fn show_shaped(&self, type_: TypeId, shape: &Shape, point: Point) -> String {
        let Some(data) = self.types.data(type_).filter(|_| point != Point::BOTTOM) else {
            return self.show_ground(Some(type_), point);
        };
        let parts = shape.parts(&self.points, point);
        let slots = |owner: Option<Tag>| {
            let is_shown = |slot: &Slot| owner.map_or(slot.kept == Kept::Whole, |tag| slot.owner == tag);
            let shown = |(slot, &value): (&Slot, &Point)| match slot.kept {
                Kept::Outside if !self.types.is_function(slot.type_) => self.show_ground(None, value),
                _ => self.show(slot.type_, value),
            };
            shape.slots.iter().zip(&parts.slots).filter(|(slot, _)| is_shown(slot)).map(shown).join(", ")
        };
        let name = |tag: Tag| prefix_name(data.constructors[tag].name.text());
        let tags = data.constructors.keys().filter(|&tag| parts.may_be(tag));
        if shape.layout.is_recursive {
            let top = parts.flags.contains(&Point::BOTTOM).then(|| format!(" as {}", tags.map(name).join("|")));
            let all = parts.slots.iter().any(|&slot| slot != Point::TOP).then(|| format!(" all ≤ ({})", slots(None)));
            let plain = self.show_ground(Some(type_), parts.plain);
            return match (top, all) {
                (None, None) => plain,
                (top, all) => format!("‹{plain}{}{}›", top.unwrap_or_default(), all.unwrap_or_default()),
            };
        }
        let alternative = |tag| match slots(Some(tag)) {
            fields if fields.is_empty() => name(tag),
            // An expression `(⊥)` is ⊥ itself.
            fields if fields == "⊥" && data.constructors.len() == 1 => format!("{}(⊥)", name(tag)),
            fields if data.constructors.len() == 1 => format!("({fields})"),
            fields => format!("{}({fields})", name(tag)),
        };
        if point == Point::TOP && shape.slots.is_empty() { "1".into() } else { tags.map(alternative).join("|") }
    }

    fn show_function(&self, type_: TypeId, function: Point) -> String {
        if function == Point::UNSAMPLED && self.points.lifts_functions() {
            return "{}".into();
        }
        if function == Point::TOP || function.is_bottom() {
            return if function == Point::TOP { "⊤" } else { "⊥" }.into();
        }
        // Beyond the constants, ids follow the order in which points were made. The text must not.
        let step = |(arguments, result): (&[Point], Point)| {
            let shown = self.types.parameters(type_).zip(arguments).map(|(type_, &one)| self.show(type_, one));
            let ranks = arguments.iter().map(|one| one.as_u32().min(Point::INFINITE.as_u32() + 1));
            (ranks.zip(shown).collect_vec(), self.show(self.types.result(type_), result))
        };
        let steps = self.points.steps(function).map(step).sorted();
        let mut texts = steps.map(|(own, result)| format!("{} ↦ {result}", own.iter().map(|one| &one.1).join(" ")));
        format!("{{{}}}", texts.join(", "))
    }

    /// The arguments of a call at a function type, with spaces between.
    pub fn show_arguments(&self, function: TypeId, arguments: &[Point]) -> String {
        self.types.parameters(function).zip(arguments).map(|(type_, &argument)| self.show(type_, argument)).join(" ")
    }
}
