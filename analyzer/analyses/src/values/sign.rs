//! The rule of signs (Rosendahl, section 1.3).

use super::flat::{Class, FlatLattice};
use super::interval::{Bound, Interval};
use derive_more::Display;
use std::cmp::Ordering::{Greater, Less};

pub type Signs = FlatLattice<Sign>;

#[derive(Clone, Copy, Debug, PartialEq, Display)]
pub enum Sign {
    #[display("neg")]
    Negative,
    #[display("zero")]
    Zero,
    #[display("pos")]
    Positive,
}

impl Class for Sign {
    const NAME: &str = "sign";

    fn of(interval: &Interval) -> Option<Sign> {
        let (low, high) = interval.bounds()?;
        match (low.cmp(&Bound::ZERO), high.cmp(&Bound::ZERO)) {
            (_, Less) => Some(Sign::Negative),
            (Greater, _) => Some(Sign::Positive),
            _ => (low == high).then_some(Sign::Zero),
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
