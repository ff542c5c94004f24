//! The branches that a `case` can take.

use super::semantics::{Backend, Evaluated, Semantics};
use strictly_core::ir::{Arm, ExprId, TypeId, VarId};
use strictly_core::lattice::{Point, repeated};

/// A branch's body, with the values of the variables that its pattern binds.
pub struct Branch<'a> {
    pub variables: &'a [VarId],
    pub values: &'a [Point],
    pub body: ExprId,
}

impl<B: Backend> Semantics<'_, B> {
    /// Visits each arm at each way to split `subject`, and then the default if it is reached, while `visit` says so.
    #[inline]
    pub fn branches(
        &mut self,
        (type_, subject): (TypeId, Point),
        (arms, default): (&[Arm], Option<ExprId>),
        mut visit: impl FnMut(&mut Self, Branch) -> Evaluated<bool>,
    ) -> Evaluated<()> {
        if subject == Point::BOTTOM {
            return Ok(());
        }
        let type_ = (subject != Point::TOP).then_some(type_);
        let shape = type_.and_then(|type_| self.space.shape(type_));
        let shaped = shape.as_ref().map(|shape| (shape, shape.parts(&self.space.points, subject)));
        let (layout, plain) = match &shaped {
            Some((shape, parts)) => {
                self.spend(parts.flags.len() + parts.slots.len())?;
                (Some(shape.layout.clone()), parts.plain)
            }
            None => (type_.and_then(|type_| self.space.layout(type_)), subject),
        };
        let may_be = |tag| shaped.as_ref().is_none_or(|(_, parts)| parts.may_be(tag));
        for &Arm { tag, fields: ref variables, body } in arms.iter().filter(|arm| may_be(arm.tag)) {
            let Some(layout) = &layout else {
                let tops = repeated(Point::TOP, variables.len());
                if !visit(self, Branch { variables, values: &tops, body })? {
                    return Ok(());
                }
                continue;
            };
            let mut splits = layout.splits(&mut self.space.points, tag, plain);
            while let Some(mut values) = splits.next(&mut self.space.points) {
                if let Some((shape, parts)) = &shaped {
                    for (value, &place) in values.iter_mut().zip(&layout.constructors[tag]) {
                        *value = self.field(shape, parts, place, *value);
                    }
                }
                self.spend(shaped.is_some().into())?;
                if !visit(self, Branch { variables, values: &values, body })? {
                    return Ok(());
                }
            }
        }
        let Some(body) = default else { return Ok(()) };
        let is_reached = layout.is_none_or(|layout| {
            let mut unlisted =
                layout.constructors.keys().filter(|tag| arms.binary_search_by_key(tag, |arm| arm.tag).is_err());
            unlisted.any(|tag| may_be(tag) && !layout.splits(&mut self.space.points, tag, plain).is_empty())
        });
        self.spend(0)?;
        if is_reached { visit(self, Branch { variables: &[], values: &[], body }).map(drop) } else { Ok(()) }
    }
}
