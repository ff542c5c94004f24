//! The data lattices of `refined`, in which a value knows the constructors that it may have.
//!
//! A point has three parts, ordered and joined part by part:
//!
//! - a flag for each constructor that may stand at the top;
//! - for each slot, a bound on *every* field in it. A slot that no constructor fills is ⊥;
//! - for a recursive type, its *plain* point, that of the other variants, which keeps the *worst* field and the spine.
//!
//! Where the first two say nothing, the point is its plain point. So ⊤, ∞ and `0∈` are the same in both lattices.

use super::layout::Layouts;
use super::points::repeated;
use super::{Layout, Point, Points, Space, Storage, Tuple};
use crate::ir::{Role, Tag, TypeId, Types};
use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use std::rc::Rc;
use strictly_base::deep;

/// How much of a field its slot keeps.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kept {
    Whole,
    /// Whether it is defined, and for a function also whether it may return.
    Outside,
    /// The plain point speaks for it. Joining the elements of every list would make many points and few facts.
    Nothing,
}

pub struct Shape {
    /// An enumeration has one here too, with no slots.
    pub layout: Rc<Layout>,
    pub slots: Vec<Slot>,
    holds_function: bool,
}

#[derive(Clone, Copy)]
pub struct Slot {
    pub type_: TypeId,
    pub owner: Tag,
    pub kept: Kept,
}

pub type Shapes = SecondaryMap<TypeId, Option<Rc<Shape>>>;

pub fn shapes(types: &Types, layouts: &Layouts) -> Shapes {
    let (mut shapes, mut started) = (Shapes::new(), EntitySet::new());
    types.ids().for_each(|id| shape_out(types, layouts, id, &mut shapes, &mut started));
    shapes
}

fn shape_out(types: &Types, layouts: &Layouts, id: TypeId, shapes: &mut Shapes, started: &mut EntitySet<TypeId>) {
    let Some(data) = types.data(id).filter(|data| !data.is_sealed && started.insert(id)) else { return };
    let layout = match layouts[id].clone() {
        Some(layout) => layout,
        None if data.constructors.len() < 2 => return,
        None => {
            let constructors = data.constructors.values().map(|_| Vec::new()).collect();
            Rc::new(Layout { is_recursive: false, slots: Vec::new(), constructors, height: 1 })
        }
    };
    let (mut slots, mut holds_function) = (Vec::new(), false);
    for (owner, constructor) in &data.constructors {
        for field in constructor.fields.iter().filter(|field| field.role != Role::Recursive) {
            let is_function = field.role == Role::Plain && types.is_function(field.erased);
            let is_whole = is_function || layout.slots[slots.len()].is_some();
            if is_whole {
                deep(|| shape_out(types, layouts, field.erased, shapes, started));
            }
            let holds = is_function || is_whole && shapes[field.erased].as_ref().is_some_and(|one| one.holds_function);
            let kept = match () {
                () if layout.is_recursive && !holds => Kept::Nothing,
                () if is_whole => Kept::Whole,
                () => Kept::Outside,
            };
            holds_function |= holds;
            slots.push(Slot { type_: field.erased, owner, kept });
        }
    }
    shapes[id] = Some(Rc::new(Shape { layout, slots, holds_function }));
}

/// A point that is not ⊥, taken apart.
#[derive(Clone)]
pub struct Parts {
    pub plain: Point,
    pub flags: Tuple,
    pub slots: Tuple,
}

impl Parts {
    pub fn may_be(&self, tag: Tag) -> bool {
        self.flags[tag.index()] == Point::TOP
    }

    pub fn point(&self, points: &mut Points) -> Point {
        if !self.flags.contains(&Point::TOP) {
            return Point::BOTTOM;
        }
        let mut items = repeated(self.plain, 1);
        self.flags.iter().chain(&self.slots).for_each(|&item| items.push(item));
        points.known(&items)
    }
}

impl Shape {
    pub fn parts(&self, points: &Points, point: Point) -> Parts {
        let count = self.layout.constructors.len();
        match points.items(point) {
            [] => Parts {
                plain: point,
                flags: repeated(Point::TOP, count),
                slots: repeated(Point::TOP, self.slots.len()),
            },
            items => Parts { plain: items[0], flags: items[1..=count].into(), slots: items[count + 1..].into() },
        }
    }

    /// The point that a constructor builds. Its `plain` point counts only if the type is recursive.
    pub fn construct(&self, points: &mut Points, tag: Tag, fields: &[Point], plain: Point) -> Point {
        let mut flags = repeated(Point::BOTTOM, self.layout.constructors.len());
        flags[tag.index()] = Point::TOP;
        let mut slots: Tuple = self.slots.iter().map(|slot| Point::from_bit(slot.kept == Kept::Nothing)).collect();
        for (&place, &field) in self.layout.constructors[tag].iter().zip(fields) {
            match place {
                Storage::Slot(slot) => slots[slot] = points.join(slots[slot], field),
                Storage::Recursive if field == Point::BOTTOM => {}
                Storage::Recursive => {
                    for (place, slot) in slots.iter_mut().enumerate().filter(|(_, slot)| **slot != Point::TOP) {
                        let inner = points.items(field).get(1 + flags.len() + place).copied();
                        *slot = points.join(*slot, inner.unwrap_or(Point::TOP));
                    }
                }
            }
        }
        Parts { plain, flags, slots }.point(points)
    }
}

impl Space<'_> {
    /// The greatest point below `point` that also lies below the `plain` one. A function whose plain bit is ⊥ is
    /// at most `least`.
    pub fn restricted(&mut self, type_: TypeId, point: Point, plain: Point, least: Point) -> Point {
        if plain == Point::TOP || point == Point::BOTTOM {
            return point;
        }
        let Some(shape) = self.shape(type_).filter(|_| plain != Point::BOTTOM) else {
            return if self.types.is_function(type_) { least } else { Point::BOTTOM };
        };
        let mut parts = shape.parts(&self.points, point);
        if shape.layout.is_recursive {
            parts.plain = self.points.meet(parts.plain, plain);
            return parts.point(&mut self.points);
        }
        let bounds = Tuple::from_slice(self.points.slots(plain));
        // A plain point is below ⊤ only in the slots of the constructor that built it.
        for (slot, _) in shape.slots.iter().zip(&bounds).filter(|(_, bound)| **bound != Point::TOP) {
            let own = parts.flags[slot.owner.index()];
            parts.flags.fill(Point::BOTTOM);
            parts.flags[slot.owner.index()] = own;
        }
        for (place, slot) in shape.slots.iter().enumerate() {
            let own = if parts.may_be(slot.owner) { parts.slots[place] } else { Point::BOTTOM };
            parts.slots[place] = deep(|| self.restricted(slot.type_, own, bounds[place], least));
        }
        parts.point(&mut self.points)
    }

    /// One field of a record that is not ⊥, as a split would give it. `None` where that takes a split.
    pub fn selected(&self, type_: TypeId, record: Point, field: usize) -> Option<Point> {
        self.layout(type_).filter(|layout| !layout.is_recursive && layout.constructors.len() == 1)?;
        match (self.points.items(record), self.points.slots(record)) {
            ([Point::TOP, _flag, slots @ ..], _) => Some(slots[field]),
            (_, slots @ [_, ..]) if self.shape(type_).is_none() => Some(slots[field]),
            _ => (record == Point::TOP).then_some(record),
        }
    }

    /// A question's argument in this space. It may be a plain point, such as a pair with one part undefined.
    pub fn sharpened(&mut self, type_: TypeId, point: Point) -> Point {
        let is_plain = !self.points.slots(point).is_empty() && self.shape(type_).is_some();
        if is_plain { self.restricted(type_, Point::TOP, point, Point::BOTTOM) } else { point }
    }

    /// The functions that a value is or holds, each with its type.
    pub fn functions_in(&self, type_: TypeId, point: Point, found: &mut Vec<(TypeId, Point)>) {
        if self.types.is_function(type_) {
            found.push((type_, point));
        } else if let Some(shape) = self.shape(type_).filter(|shape| shape.holds_function && point != Point::BOTTOM) {
            let slots = shape.slots.iter().zip(shape.parts(&self.points, point).slots);
            for (slot, inner) in slots.filter(|(slot, _)| slot.kept == Kept::Whole) {
                deep(|| self.functions_in(slot.type_, inner, found));
            }
        }
    }
}
