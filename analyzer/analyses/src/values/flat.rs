//! Flat lattices: unrelated points between `none` and `any`.

use super::Domain;
use super::interval::Interval;
use derive_more::Display;
use std::fmt;
use std::marker::PhantomData;
use strictly_base::solver::{Lattice, Narrowing};

/// A way to split the integers into intervals that do not overlap.
pub trait Class: Clone + PartialEq + fmt::Display {
    const NAME: &str;

    /// The class that holds all of `interval`, which is not empty.
    fn of(interval: &Interval) -> Option<Self>;

    fn members(&self) -> Interval;
}

#[derive(Clone, Debug, PartialEq, Display)]
#[display(rename_all = "lowercase")]
pub enum Flat<C> {
    None,
    Only(C),
    Any,
}

pub struct FlatLattice<C>(PhantomData<C>);

impl<C> Default for FlatLattice<C> {
    fn default() -> Self {
        FlatLattice(PhantomData)
    }
}

impl<C: Class> Lattice for FlatLattice<C> {
    type Value = Flat<C>;

    fn join(&mut self, left: &Flat<C>, right: &Flat<C>) -> Flat<C> {
        match (left, right) {
            (Flat::None, other) | (other, Flat::None) => other.clone(),
            _ if left == right => left.clone(),
            _ => Flat::Any,
        }
    }
}

impl<C: Class> Narrowing for FlatLattice<C> {
    fn bottom(&self) -> Flat<C> {
        Flat::None
    }

    fn meet(&mut self, left: &Flat<C>, right: &Flat<C>) -> Flat<C> {
        Self::abstraction(Self::meaning(left).intersection(&Self::meaning(right)))
    }
}

impl<C: Class> Domain for FlatLattice<C> {
    const NAME: &str = C::NAME;

    fn abstraction(interval: Interval) -> Flat<C> {
        if interval.is_none() { Flat::None } else { C::of(&interval).map_or(Flat::Any, Flat::Only) }
    }

    fn meaning(value: &Flat<C>) -> Interval {
        match value {
            Flat::None => Interval::NONE,
            Flat::Only(class) => class.members(),
            Flat::Any => Interval::ANY,
        }
    }
}
