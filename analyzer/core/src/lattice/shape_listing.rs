//! Listing and counting the data lattices of `refined`.

use super::shape::{Kept, Parts, Shape, Slot};
use super::{Lattices, Listing, MOST_POINTS, Point, Size, Sizes, Space, tuples};
use crate::ir::TypeId;
use std::rc::Rc;
use strictly_base::deep;

fn chain(points: &[Point]) -> Rc<Listing> {
    Rc::new(Listing::new(points.to_vec()))
}

impl Space<'_> {
    /// The points of a slot that is not kept whole.
    fn outline(&self, slot: Slot) -> &'static [Point] {
        match slot.kept {
            Kept::Nothing => &[Point::TOP],
            _ if self.types.is_function(slot.type_) => &[Point::BOTTOM, Point::UNSAMPLED, Point::TOP],
            _ => &[Point::BOTTOM, Point::TOP],
        }
    }

    /// Whether no constructor that the point allows can build it, as with `‹∞ as []›`. Only ⊥ lies under it then.
    pub fn is_hollow(&mut self, type_: TypeId, point: Point) -> bool {
        let Some(shape) = self.shape(type_).filter(|_| point != Point::BOTTOM) else { return false };
        let parts = shape.parts(&self.points, point);
        let mut allowed = shape.layout.constructors.keys().filter(|&tag| parts.may_be(tag));
        allowed.all(|tag| shape.layout.splits(&mut self.points, tag, parts.plain).is_empty())
    }

    /// Each point after all those below it. None if there are too many.
    pub(super) fn shaped_points(&mut self, type_: TypeId, shape: &Shape) -> Option<Vec<Point>> {
        let (count, is_recursive) = (shape.layout.constructors.len(), shape.layout.is_recursive);
        let plain = if is_recursive { self.plain_points(Some(type_))?.split_off(1) } else { vec![Point::TOP] };
        let mut factors = vec![chain(&plain)];
        factors.resize(1 + count, chain(&[Point::BOTTOM, Point::TOP]));
        for &slot in &shape.slots {
            factors.push(if slot.kept == Kept::Whole {
                self.list(slot.type_).ok()?
            } else {
                chain(self.outline(slot))
            });
        }
        let mut points = vec![Point::BOTTOM];
        for items in tuples(&factors, MOST_POINTS)? {
            let parts = Parts { plain: items[0], flags: items[1..=count].into(), slots: items[count + 1..].into() };
            let is_filled = |(slot, value): (&Slot, &Point)| parts.may_be(slot.owner) || *value == Point::BOTTOM;
            if parts.flags.contains(&Point::TOP)
                && (is_recursive || shape.slots.iter().zip(&parts.slots).all(is_filled))
            {
                points.push(parts.point(&mut self.points));
            }
        }
        Some(points)
    }
}

impl Sizes {
    pub(super) fn shaped_size(&mut self, space: &mut Space, type_: TypeId, shape: &Shape) -> Size {
        let mut products = vec![Size::one(); shape.layout.constructors.len()];
        for &slot in &shape.slots {
            let size = match slot.kept {
                Kept::Whole => self.size(space, slot.type_),
                _ => Size::exactly(space.outline(slot).len()),
            };
            let product = &mut products[slot.owner.as_u32() as usize];
            *product = size.times(product);
        }
        if !shape.layout.is_recursive {
            return products.into_iter().fold(Size::one(), |all, one| all.times(&one.plus(&Size::one())));
        }
        let sets = products.iter().fold(Size::one(), |sets, _| sets.times(&Size::exactly(2u8)));
        let plain = Sizes::default().size(&mut space.anew(Lattices::Plain), type_);
        products.iter().fold(sets.less_one().times(&plain.less_one()), Size::times).plus(&Size::one())
    }

    pub(super) fn shaped_height(&mut self, space: &mut Space, shape: &Shape) -> Size {
        let layout = &shape.layout;
        let own = layout.constructors.len() + if layout.is_recursive { layout.height - 1 } else { 0 };
        shape.slots.iter().fold(Size::exactly(own), |sum, &slot| match slot.kept {
            Kept::Whole => sum.plus(&deep(|| self.height(space, slot.type_))),
            _ => sum.plus(&Size::exactly(space.outline(slot).len() - 1)),
        })
    }
}
