//! Building data points, and taking them apart.

use super::points::repeated;
use super::{Layout, Point, Points, Storage, Tuple};
use crate::ir::Tag;
use itertools::Itertools;
use smallvec::{SmallVec, smallvec};
use std::ops::Range;
use strictly_base::deep;

/// The fields that can take one lack, and what each then is.
type Parties = SmallVec<[(usize, Point); 2]>;

/// The maximal tuples of fields with which one constructor builds something no greater than a subject.
///
/// The subject is the meet of some meet-irreducible points, its *lacks*. A construction is the meet of its own
/// slots and its recursive fields, and in a distributive lattice it is below a lack only if one of those is. So the
/// tuples are the ways to hand each lack to one party.
pub struct Splits {
    lacks: SmallVec<[Parties; 2]>,
    width: usize,
    choice: Option<SmallVec<[usize; 4]>>,
}

impl Splits {
    pub fn is_empty(&self) -> bool {
        self.choice.is_none()
    }

    pub fn next(&mut self, points: &mut Points) -> Option<Tuple> {
        let choice = self.choice.as_mut()?;
        let mut fields: Tuple = repeated(Point::TOP, self.width);
        for (parties, &chosen) in self.lacks.iter().zip(choice.iter()) {
            let (field, lack) = parties[chosen];
            fields[field] = points.meet(fields[field], lack);
        }
        points.work += self.width + self.lacks.len();
        match (0..choice.len()).find(|&place| choice[place] + 1 < self.lacks[place].len()) {
            Some(place) => {
                choice[..place].fill(0);
                choice[place] += 1;
            }
            None => self.choice = None,
        }
        Some(fields)
    }
}

impl Layout {
    /// The point that a constructor builds. A field kept as one bit must be ⊥ or ⊤ already.
    pub fn construct(&self, points: &mut Points, tag: Tag, fields: &[Point]) -> Point {
        if fields.iter().all(|&field| field == Point::TOP) {
            return Point::TOP;
        }
        let (mut slots, mut rest): (Tuple, _) = (repeated(Point::TOP, self.slots.len()), Point::TOP);
        for (&place, &field) in self.constructors[tag].iter().zip(fields) {
            match place {
                Storage::Recursive if field == Point::BOTTOM || field == Point::INFINITE => return Point::INFINITE,
                Storage::Recursive => rest = points.meet(rest, field),
                Storage::Slot(slot) => slots[slot] = field,
            }
        }
        let own = points.with_slots(&slots);
        points.meet(own, rest)
    }

    /// The ways to split `subject`, which is not ⊥, by the constructor `tag`.
    pub fn splits(&self, points: &mut Points, tag: Tag, subject: Point) -> Splits {
        let places = &self.constructors[tag];
        let recursive: SmallVec<[usize; 4]> = places.iter().positions(|&place| place == Storage::Recursive).collect();
        let slot_of = |(field, &place)| if let Storage::Slot(slot) = place { Some((field, slot)) } else { None };
        let mut own_slots = places.iter().enumerate().filter_map(slot_of).peekable();
        let mut lacks = SmallVec::<[Parties; 2]>::new();
        if subject == Point::INFINITE {
            lacks.push(recursive.iter().map(|&field| (field, Point::INFINITE)).collect());
        }
        points.work += self.slots.len();
        for (slot, value) in
            Tuple::from_slice(points.slots(subject)).into_iter().enumerate().filter(|&(_, value)| value != Point::TOP)
        {
            // Slots are numbered in the order of the fields, so one pass finds them all.
            let own = own_slots.peeking_take_while(|&(_, own)| own <= slot).last().filter(|&(_, own)| own == slot);
            let own = own.map(|(field, _)| field);
            if recursive.is_empty() {
                lacks.push(own.map(|field| (field, value)).into_iter().collect());
                continue;
            }
            for lack in irreducibles(points, value) {
                let whole = points.with_slot(self.slots.len(), slot, lack);
                lacks.push(
                    own.map(|field| (field, lack))
                        .into_iter()
                        .chain(recursive.iter().map(|&field| (field, whole)))
                        .collect(),
                );
            }
        }
        let choice = lacks.iter().all(|parties| !parties.is_empty()).then(|| smallvec![0; lacks.len()]);
        Splits { lacks, width: places.len(), choice }
    }
}

impl Points {
    /// The data point of `width` slots that is ⊤ in all but one.
    pub fn with_slot(&mut self, width: usize, slot: usize, value: Point) -> Point {
        self.with_range(width, slot..slot + 1, value)
    }

    pub fn with_range(&mut self, width: usize, range: Range<usize>, value: Point) -> Point {
        let mut slots: Tuple = smallvec![Point::TOP; width];
        slots[range].fill(value);
        self.with_slots(&slots)
    }
}

/// The minimal meet-irreducible points above `point`.
fn irreducibles(points: &mut Points, point: Point) -> Tuple {
    if point == Point::BOTTOM || point == Point::INFINITE {
        return smallvec![point];
    }
    let (slots, mut all) = (Tuple::from_slice(points.slots(point)), Tuple::new());
    for (slot, &value) in slots.iter().enumerate() {
        for lack in deep(|| irreducibles(points, value)) {
            all.push(points.with_slot(slots.len(), slot, lack));
        }
    }
    all
}
