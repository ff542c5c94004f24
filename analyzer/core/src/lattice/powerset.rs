//! Sets of small numbers, ordered by inclusion.

use fixedbitset::FixedBitSet;
use strictly_base::solver::Lattice;

/// The sets that are joined must have the same capacity.
#[derive(Default)]
pub struct Powerset;

impl Lattice for Powerset {
    type Value = FixedBitSet;

    fn join(&mut self, left: &FixedBitSet, right: &FixedBitSet) -> FixedBitSet {
        left | right
    }

    fn is_top(&self, set: &FixedBitSet) -> bool {
        set.is_full()
    }
}
