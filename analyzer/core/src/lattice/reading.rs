//! Points from text: the inverse of `notation`.
//!
//! A form that says more than a lattice keeps is rounded up. So a question keeps its meaning under every variant.

use super::{Frontier, Kept, Point, Shape, Space, Storage, Tuple};
use crate::ir::{DataType, Field, Role, Tag, TypeId};
use cranelift_entity::EntityRef;
use strictly_base::{TextId, Written, prefix_name};

/// Some part of what is written is no point of this type.
#[derive(Clone, Copy, Debug)]
pub struct Misfit(pub TypeId);

pub type Read<T = Point> = Result<T, Misfit>;

/// The fields that have slots, in the order of those.
fn slot_fields(data: &DataType) -> impl Iterator<Item = (Tag, &Field)> {
    let all = data.constructors.iter().flat_map(|(tag, one)| one.fields.iter().map(move |field| (tag, field)));
    all.filter(|(_, field)| field.role != Role::Recursive)
}

impl<'p> Space<'p> {
    /// The point that a literal of the program spells.
    pub fn literal(&mut self, type_: TypeId, text: TextId) -> Read {
        if let Some(&known) = self.written.get(&(type_, text)) {
            return known;
        }
        let spelling: String = self.literals[text].iter().filter_map(|letter| letter.char()).collect();
        let point = Written::parse(&spelling).ok_or(Misfit(type_)).and_then(|(written, _)| self.read(type_, &written));
        self.written.insert((type_, text), point);
        point
    }

    pub fn read(&mut self, type_: TypeId, written: &Written) -> Read {
        match (self.ungrouped(type_, written), self.shape(type_)) {
            (Written::Steps(steps), _) if self.types.is_function(type_) => self.read_steps(type_, steps),
            (written, Some(shape)) => self.read_shaped(type_, &shape, written),
            (written, None) => self.read_plain(type_, written),
        }
    }

    fn open_data(&self, type_: TypeId) -> Option<&'p DataType> {
        self.types.data(type_).filter(|data| !data.is_sealed)
    }

    /// Without the brackets that only group. Those around the one slot of `Maybe Int` do more.
    fn ungrouped<'w>(&self, type_: TypeId, mut written: &'w Written<'w>) -> &'w Written<'w> {
        let has_one = self.open_data(type_).is_some_and(|data| !data.is_recursive && slot_fields(data).count() == 1);
        loop {
            written = match written {
                Written::Slots(parts) if parts.len() == 1 && !has_one => &parts[0],
                Written::Bounded { plain, constructors, bounds } if constructors.is_empty() && bounds.is_empty() => {
                    plain
                }
                _ => return written,
            };
        }
    }

    fn tag(&self, type_: TypeId, name: &str) -> Read<Tag> {
        let mut all = self.open_data(type_).into_iter().flat_map(|data| &data.constructors);
        all.find(|(_, one)| prefix_name(one.name.text()) == name).map(|(tag, _)| tag).ok_or(Misfit(type_))
    }

    fn read_steps(&mut self, type_: TypeId, steps: &[(Vec<Written>, Written)]) -> Read {
        let parameters: Vec<TypeId> = self.types.parameters(type_).collect();
        let mut frontier = Frontier::new(parameters.len());
        for (arguments, result) in steps {
            let rest = parameters.get(arguments.len()..).ok_or(Misfit(type_))?;
            let typed = parameters.iter().zip(arguments);
            let mut tuple = typed.map(|(&type_, argument)| self.read(type_, argument)).collect::<Read<Tuple>>()?;
            // A step may give a function of the remaining arguments.
            let result = self.read(self.types.after(type_, arguments.len()), result)?;
            if rest.is_empty() || result == Point::TOP {
                tuple.resize(parameters.len(), Point::BOTTOM);
                frontier.add(&tuple, result);
            } else {
                self.points.steps(result).for_each(|(more, value)| frontier.add(&[&tuple[..], more].concat(), value));
            }
        }
        Ok(frontier.finish(&mut self.points))
    }

    /// The point that the variants other than `refined` have.
    fn read_plain(&mut self, type_: TypeId, written: &Written) -> Read {
        let data = self.open_data(type_).filter(|data| data.constructors.values().any(|one| !one.fields.is_empty()));
        let point = match (self.ungrouped(type_, written), data) {
            (Written::Bottom, _) => return Ok(Point::BOTTOM),
            (Written::Top, _) => return Ok(Point::TOP),
            (&Written::Bit(bit), _) if !self.types.is_function(type_) && self.layout(type_).is_none() => {
                return Ok(Point::from_bit(bit));
            }
            (Written::Alternatives(all), _) if data.is_none_or(|data| !data.is_recursive) => {
                all.iter().try_fold(Point::BOTTOM, |sum, (name, fields)| {
                    let one = self.read_slots(type_, Some(self.tag(type_, name)?), fields)?;
                    Ok(self.points.join(sum, one))
                })?
            }
            (Written::Slots(parts), Some(DataType { is_recursive: false, .. })) => {
                self.read_slots(type_, None, parts)?
            }
            (Written::Infinite, Some(DataType { is_recursive: true, .. })) => Point::INFINITE,
            (Written::Elements(inner), Some(data)) if data.is_recursive => match &**inner {
                Written::Slots(parts) if slot_fields(data).count() != 1 => self.read_slots(type_, None, parts)?,
                only => self.read_slots(type_, None, std::slice::from_ref(only))?,
            },
            (Written::Bounded { plain, constructors, .. }, Some(DataType { is_recursive: true, .. })) => {
                constructors.iter().try_for_each(|name| self.tag(type_, name).map(drop))?;
                return self.read_plain(type_, plain);
            }
            _ => return Err(Misfit(type_)),
        };
        Ok(if self.layout(type_).is_some() { point } else { Point::TOP })
    }

    /// The plain point with `parts` in the slots of one constructor, or of all.
    fn read_slots(&mut self, type_: TypeId, owner: Option<Tag>, parts: &[Written]) -> Read {
        let (layout, mut parts, mut slots) = (self.layout(type_), parts.iter(), Tuple::new());
        for (tag, field) in self.open_data(type_).into_iter().flat_map(slot_fields) {
            let is_whole = layout.as_ref().is_some_and(|layout| layout.slots[slots.len()].is_some());
            let is_given = owner.is_none_or(|owner| owner == tag);
            slots.push(match if is_given { parts.next().ok_or(Misfit(type_))? } else { &Written::Top } {
                Written::Bit(false) => Point::BOTTOM,
                part if is_whole => self.read_plain(field.erased, part)?,
                part => Point::from_bit(!self.read_outline(field.erased, part)?.is_bottom()),
            });
        }
        parts.next().map_or(Ok(self.points.with_slots(&slots)), |_| Err(Misfit(type_)))
    }

    /// A field that some variant prints as one bit.
    fn read_outline(&mut self, type_: TypeId, written: &Written) -> Read {
        if let Written::Bit(bit) = *written { Ok(Point::from_bit(bit)) } else { self.read(type_, written) }
    }

    fn read_shaped(&mut self, type_: TypeId, shape: &Shape, written: &Written) -> Read {
        match written {
            Written::Bounded { plain, constructors, bounds } if shape.layout.is_recursive => {
                self.read_bounded(type_, shape, self.ungrouped(type_, plain), constructors, bounds)
            }
            _ if shape.layout.is_recursive => self.read_plain(type_, written),
            Written::Alternatives(all) => all.iter().try_fold(Point::BOTTOM, |sum, (name, fields)| {
                let one = self.read_construction(type_, shape, self.tag(type_, name)?, fields)?;
                Ok(self.points.join(sum, one))
            }),
            Written::Slots(fields) if shape.layout.constructors.len() == 1 => {
                self.read_construction(type_, shape, Tag::new(0), fields)
            }
            _ => {
                self.read_plain(type_, written).map(|plain| self.restricted(type_, Point::TOP, plain, Point::UNSAMPLED))
            }
        }
    }

    fn read_construction(&mut self, type_: TypeId, shape: &Shape, tag: Tag, fields: &[Written]) -> Read {
        let (places, mut values) = (&shape.layout.constructors[tag], Tuple::new());
        if places.len() != fields.len() {
            return Err(Misfit(type_));
        }
        for (&place, field) in places.iter().zip(fields) {
            let Storage::Slot(slot) = place else { return Err(Misfit(type_)) };
            let own = shape.slots[slot];
            let value = match field {
                // The plain bit of a function says only whether it may return.
                Written::Bit(false) if self.types.is_function(own.type_) => Point::UNSAMPLED,
                Written::Bit(true) if shape.layout.slots[slot].is_some() => self.read(own.type_, field)?,
                _ => self.read_outline(own.type_, field)?,
            };
            values.push(if own.kept == Kept::Whole || value.is_bottom() { value } else { Point::TOP });
        }
        Ok(shape.construct(&mut self.points, tag, &values, Point::TOP))
    }

    fn read_bounded(
        &mut self,
        type_: TypeId,
        shape: &Shape,
        plain: &Written,
        constructors: &[&str],
        bounds: &[Written],
    ) -> Read {
        let plain = self.read_plain(type_, plain)?;
        let whole: Vec<usize> = (0..shape.slots.len()).filter(|&slot| shape.slots[slot].kept == Kept::Whole).collect();
        if plain == Point::BOTTOM || !bounds.is_empty() && bounds.len() != whole.len() {
            return Err(Misfit(type_));
        }
        let mut parts = shape.parts(&self.points, plain);
        parts.flags.fill(Point::from_bit(constructors.is_empty()));
        for name in constructors {
            parts.flags[self.tag(type_, name)?.index()] = Point::TOP;
        }
        for (slot, bound) in whole.into_iter().zip(bounds) {
            parts.slots[slot] = self.read(shape.slots[slot].type_, bound)?;
        }
        Ok(parts.point(&mut self.points))
    }
}
