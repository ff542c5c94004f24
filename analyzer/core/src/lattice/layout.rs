//! Which fields of a data type its lattice keeps, and where.

use crate::ir::{DataType, Role, Tag, TypeId, Types};
use cranelift_entity::{EntitySet, PrimaryMap, SecondaryMap};
use std::rc::Rc;
use strictly_base::deep;

/// A field whose own lattice is taller than this is kept as one bit. Types that share parts can be exponentially tall.
const TALLEST_FIELD: usize = 1000;

/// The lattice of a data type: ⊥, then ∞ if it is recursive, then the product of its slots.
pub struct Layout {
    pub is_recursive: bool,
    /// The non-recursive fields of all constructors: each one's type, or `None` if it is kept as one bit.
    pub slots: Vec<Option<TypeId>>,
    pub constructors: PrimaryMap<Tag, Vec<Storage>>,
    pub height: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Storage {
    Recursive,
    Slot(usize),
}

/// The layout of each type that has one. The others are functions, or 0 < 1.
pub type Layouts = SecondaryMap<TypeId, Option<Rc<Layout>>>;

pub fn layouts(types: &Types) -> Layouts {
    let (mut layouts, mut started) = (Layouts::new(), EntitySet::new());
    types.ids().for_each(|id| lay_out(types, id, &mut layouts, &mut started));
    layouts
}

fn has_layout(data: &&DataType) -> bool {
    !data.is_sealed && data.constructors.values().any(|constructor| !constructor.fields.is_empty())
}

fn lay_out(types: &Types, id: TypeId, layouts: &mut Layouts, started: &mut EntitySet<TypeId>) {
    let Some(data) = types.data(id).filter(has_layout).filter(|_| started.insert(id)) else { return };
    let height = 1 + usize::from(data.is_recursive);
    let mut layout =
        Layout { is_recursive: data.is_recursive, slots: Vec::new(), constructors: PrimaryMap::new(), height };
    for constructor in data.constructors.values() {
        let mut places = Vec::new();
        for field in &constructor.fields {
            if field.role == Role::Recursive {
                places.push(Storage::Recursive);
                continue;
            }
            let kept = (field.role == Role::Plain && !types.is_function(field.erased)).then(|| {
                deep(|| lay_out(types, field.erased, layouts, started));
                // One that is still being laid out leads back here after all, as only an ill-kinded type can.
                let otherwise = if types.data(field.erased).filter(has_layout).is_some() { usize::MAX } else { 1 };
                layouts[field.erased].as_ref().map_or(otherwise, |inner| inner.height)
            });
            let kept = kept.filter(|&height| height <= TALLEST_FIELD);
            layout.height += kept.unwrap_or(1);
            places.push(Storage::Slot(layout.slots.len()));
            layout.slots.push(kept.map(|_| field.erased));
        }
        layout.constructors.push(places);
    }
    layouts[id] = Some(Rc::new(layout));
}
