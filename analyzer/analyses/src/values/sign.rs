//! The rule of signs (Rosendahl, section 1.3).

use super::flat::{Class, FlatLattice};
use super::interval::{Bound, Interval};
use std::fmt;

pub type Signs = FlatLattice<Sign>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Sign {
    Negative,
    Zero,
    Positive,
}

impl Class for Sign {
    const NAME: &str = "sign";

    fn of(interval: &Interval) -> Option<Sign> {
        let (low, high) = interval.bounds()?;
        match () {
            () if *high < Bound::ZERO => Some(Sign::Negative),
            () if *low > Bound::ZERO => Some(Sign::Positive),
            () => (low == high).then_some(Sign::Zero),
        }
    }

    fn members(&self) -> Interval {
        match self {
            Sign::Negative => Interval::at_most(Bound::at(-1)),
            Sign::Zero => Interval::only(0),
            Sign::Positive => Interval::at_least(Bound::at(1)),
        }
    }
}

impl fmt::Display for Sign {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(match self {
            Sign::Negative => "neg",
            Sign::Zero => "zero",
            Sign::Positive => "pos",
        })
    }
}
