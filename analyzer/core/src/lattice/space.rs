//! The lattices of one program's types.

use super::layout::{Layouts, layouts};
use super::reading::Read;
use super::shape::{Shapes, shapes};
use super::{Layout, Listings, Points, Shape};
use crate::ir::{TypeId, Types};
use hashbrown::HashMap;
use std::cell::OnceCell;
use std::rc::Rc;
use strictly_base::{Literals, TextId};

/// The lattices of data types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Data {
    /// Spines, elements and fields are followed.
    #[default]
    Deep,
    /// Every data type is 0 < 1.
    Flat,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Lattices {
    Plain,
    /// Data has a `Shape`, and the undefined function lies below the one that never returns.
    Refined,
}

pub struct Space<'p> {
    pub types: &'p Types,
    pub points: Points,
    pub(super) literals: &'p Literals,
    layouts: Rc<Layouts>,
    /// Made when `refined` first needs them. Flat data has none.
    shapes: Rc<OnceCell<Shapes>>,
    pub(super) listings: Listings,
    pub(super) written: HashMap<(TypeId, TextId), Read>,
}

impl<'p> Space<'p> {
    pub fn new(types: &'p Types, literals: &'p Literals, data: Data, lattices: Lattices) -> Space<'p> {
        let (layouts, shapes) = match data {
            Data::Flat => (Layouts::new(), OnceCell::from(Shapes::new())),
            Data::Deep => (layouts(types), OnceCell::new()),
        };
        let (points, (listings, written)) = (Points::new(lattices), Default::default());
        Space { types, points, literals, layouts: Rc::new(layouts), shapes: Rc::new(shapes), listings, written }
    }

    /// Other lattices of the same types, with none of their points made.
    pub fn anew(&self, lattices: Lattices) -> Space<'p> {
        let (points, (listings, written)) = (Points::new(lattices), Default::default());
        Space { points, layouts: self.layouts.clone(), shapes: self.shapes.clone(), listings, written, ..*self }
    }

    pub fn layout(&self, type_: TypeId) -> Option<Rc<Layout>> {
        self.layouts[type_].clone()
    }

    /// None but under `refined`.
    #[inline]
    pub fn shape(&self, type_: TypeId) -> Option<Rc<Shape>> {
        let all = || self.shapes.get_or_init(|| shapes(self.types, &self.layouts));
        (self.points.lattices == Lattices::Refined).then(|| all()[type_].clone())?
    }

    /// Whether the lattice is 0 < 1.
    pub fn is_flat(&self, type_: TypeId) -> bool {
        !self.types.is_function(type_) && self.layouts[type_].is_none() && self.shape(type_).is_none()
    }
}
