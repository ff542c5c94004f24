//! The lattices of one program's types.

use super::layout::{Layouts, layouts};
use super::{Layout, Listings, Points};
use crate::ir::{TypeId, Types};
use crate::options::Data;
use std::rc::Rc;

pub struct Space<'p> {
    pub types: &'p Types,
    pub points: Points,
    layouts: Rc<Layouts>,
    pub(super) listings: Listings,
}

impl<'p> Space<'p> {
    pub fn new(types: &'p Types, data: Data) -> Space<'p> {
        let layouts = if data == Data::Flat { Layouts::new() } else { layouts(types) };
        Space { types, points: Points::default(), layouts: Rc::new(layouts), listings: Listings::default() }
    }

    /// The same lattices with none of their points made.
    pub fn emptied(&self) -> Space<'p> {
        Space {
            types: self.types,
            points: Points::default(),
            layouts: self.layouts.clone(),
            listings: Listings::default(),
        }
    }

    pub fn layout(&self, type_: TypeId) -> Option<Rc<Layout>> {
        self.layouts[type_].clone()
    }

    /// Whether the lattice is 0 < 1.
    pub fn is_flat(&self, type_: TypeId) -> bool {
        !self.types.is_function(type_) && self.layouts[type_].is_none()
    }
}
