//! The size and height of a lattice, without making its points.

use super::Space;
use crate::ir::TypeId;
use hashbrown::HashMap;
use itertools::Itertools;
use num_bigint::BigUint;
use num_traits::ToPrimitive;
use std::ops::ControlFlow;
use strictly_base::{deep, grouped};

/// The most functions that are counted one by one.
const MOST_COUNTED: usize = 10_000_000;
/// A number of more bits is cut to a bound, so that towers of exponents stay cheap.
const MOST_BITS: u64 = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Size {
    pub count: BigUint,
    /// Otherwise `count` is a lower bound.
    pub is_exact: bool,
}

impl Size {
    pub(super) fn exactly(count: impl Into<BigUint>) -> Size {
        Size { count: count.into(), is_exact: true }
    }

    pub(super) fn less_one(self) -> Size {
        Size { count: self.count - 1u8, ..self }
    }

    pub(super) fn plus(self, other: &Size) -> Size {
        Size { count: self.count + &other.count, is_exact: self.is_exact && other.is_exact }
    }

    pub fn times(self, other: &Size) -> Size {
        let count = self.count * &other.count;
        let is_exact = self.is_exact && other.is_exact && count.bits() <= MOST_BITS;
        Size { count: count.min(BigUint::from(1u8) << MOST_BITS), is_exact }
    }

    pub fn one() -> Size {
        Size::exactly(1u8)
    }
}

impl std::fmt::Display for Size {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match (self.is_exact, self.count.bits()) {
            (true, _) => out.write_str(&grouped(&self.count)),
            (false, ..=40) => write!(out, "at least {}", grouped(&self.count)),
            (false, bits) => write!(out, "at least 2^{}", bits - 1),
        }
    }
}

/// Sizes already found.
#[derive(Default)]
pub struct Sizes(HashMap<TypeId, Size>);

impl Sizes {
    pub fn size(&mut self, space: &mut Space, type_: TypeId) -> Size {
        if let Some(known) = self.0.get(&type_) {
            return known.clone();
        }
        let size = deep(|| match space.layout(type_) {
            _ if space.types.is_function(type_) => self.functions(space, type_).plus(&undefined_function(space)),
            _ if let Some(shape) = space.shape(type_) => self.shaped_size(space, type_, &shape),
            Some(layout) => {
                let slot = |slot: &Option<TypeId>| slot.map_or(Size::exactly(2u8), |inner| self.size(space, inner));
                let product = layout.slots.iter().map(slot).fold(Size::one(), |product, size| product.times(&size));
                product.plus(&Size::exactly(1 + u8::from(layout.is_recursive)))
            }
            None => Size::exactly(2u8),
        });
        self.0.insert(type_, size.clone());
        size
    }

    /// The number of argument tuples of a type.
    pub fn tuples(&mut self, space: &mut Space, type_: TypeId) -> Size {
        space
            .types
            .parameters(type_)
            .fold(Size::one(), |product, parameter| product.times(&self.size(space, parameter)))
    }

    /// The number of steps in a longest chain.
    pub fn height(&mut self, space: &mut Space, type_: TypeId) -> Size {
        let result = match space.shape(space.types.result(type_)) {
            Some(shape) => self.shaped_height(space, &shape),
            None => Size::exactly(space.layout(space.types.result(type_)).map_or(1, |layout| layout.height)),
        };
        let height = self.tuples(space, type_).times(&result);
        if space.types.is_function(type_) { height.plus(&undefined_function(space)) } else { height }
    }

    fn functions(&mut self, space: &mut Space, function: TypeId) -> Size {
        let tuples = self.tuples(space, function);
        if tuples.is_exact
            && let Some(count) = space.count_functions(function, MOST_COUNTED)
        {
            return Size::exactly(count);
        }
        // Every subset of an antichain of tuples gives another function, and some rank has at least its share.
        let ranks = space
            .types
            .parameters(function)
            .fold(Size::one(), |sum, parameter| sum.plus(&self.height(space, parameter)));
        let known = space.width(function);
        let width = known.map(|width| width as u64).or((&tuples.count / &ranks.count).to_u64()).unwrap_or(MOST_BITS);
        let by_width = BigUint::from(1u8) << if ranks.is_exact { width.min(MOST_BITS) } else { 0 };
        let result = self.size(space, space.types.result(function));
        let counted = BigUint::from(if known.is_some() && result.count <= BigUint::from(super::listing::MOST_POINTS) {
            MOST_COUNTED
        } else {
            0
        });
        Size { count: by_width.max(tuples.count).max(result.count).max(counted), is_exact: false }
    }
}

/// The point that `refined` has below the monotone functions.
fn undefined_function(space: &Space) -> Size {
    Size::exactly(u8::from(space.points.lifts_functions()))
}

impl Space<'_> {
    /// The size of the largest rank of a function type's argument tuples.
    fn width(&mut self, function: TypeId) -> Option<usize> {
        let mut ranks: Vec<usize> = Vec::new();
        for covers in self.domain(function)?.covers {
            ranks.push(covers.first().map_or(0, |&below| ranks[below] + 1));
        }
        ranks.into_iter().counts().into_values().max()
    }

    /// The number of monotone functions, if it is at most `most` and they can be counted.
    pub(super) fn count_functions(&mut self, function: TypeId, most: usize) -> Option<usize> {
        self.width(function).filter(|&width| width <= most.ilog2() as usize)?;
        let (domain, results, mut count) = (self.domain(function)?, self.list(self.types.result(function)).ok()?, 0);
        let counted = self.each_function(&domain, &results, |_, _, _| {
            count += 1;
            if count > most { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        counted.is_continue().then_some(count)
    }
}
