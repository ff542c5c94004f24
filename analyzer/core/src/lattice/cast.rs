//! A data point at another type of the same values, in which some parts are unknown.

use super::{Point, Space, Storage, Tuple};
use crate::ir::TypeId;
use strictly_base::deep;

impl Space<'_> {
    /// What both lattices keep carries over, and the rest is ⊤.
    pub fn cast(&mut self, point: Point, from: TypeId, to: TypeId) -> Point {
        if from == to || point == Point::TOP {
            return point;
        }
        // The least function may still be a value that `seq` accepts.
        if self.types.is_function(from) {
            return Point::TOP;
        }
        let layouts = self.layout(from).zip(self.layout(to));
        let Some((own, other)) = layouts.filter(|(own, other)| own.constructors == other.constructors) else {
            return Point::from_bit(point != Point::BOTTOM);
        };
        let mut slots = Tuple::from_slice(self.points.slots(point));
        if slots.is_empty() {
            return point;
        }
        let types = self.types;
        let fields = |type_| {
            types.data(type_).into_iter().flat_map(|data| data.constructors.values()).flat_map(|one| &one.fields)
        };
        for ((&place, source), target) in own.constructors.values().flatten().zip(fields(from)).zip(fields(to)) {
            let Storage::Slot(slot) = place else { continue };
            let value = deep(|| self.cast(slots[slot], source.erased, target.erased));
            slots[slot] = if other.slots[slot].is_some() { value } else { Point::from_bit(value != Point::BOTTOM) };
        }
        self.points.with_slots(&slots)
    }
}
