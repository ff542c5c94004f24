//! Constant propagation (Rosendahl, section 5).

use super::flat::{Class, FlatLattice};
use super::interval::Interval;
use num_bigint::BigInt;

pub type Constants = FlatLattice<BigInt>;

impl Class for BigInt {
    const NAME: &str = "constant";

    fn of(interval: &Interval) -> Option<BigInt> {
        interval.single().cloned()
    }

    fn members(&self) -> Interval {
        Interval::only(self.clone())
    }
}
