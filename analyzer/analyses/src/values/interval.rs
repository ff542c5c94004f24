//! Intervals of integers, a lattice of infinite height.

use super::Domain;
use derive_more::Display;
use num_bigint::BigInt;
use std::fmt;
use strictly_base::solver::{Lattice, Narrowing};

/// The size of the largest bound. Thirty squarings would otherwise fill the memory.
const MOST_BITS: u64 = 1024;

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Display)]
pub enum Bound {
    #[display("-inf")]
    MinusInfinity,
    Finite(BigInt),
    #[display("+inf")]
    PlusInfinity,
}

impl Bound {
    pub const ZERO: Bound = Bound::Finite(BigInt::ZERO);

    pub fn at(number: impl Into<BigInt>) -> Bound {
        Bound::Finite(number.into())
    }

    /// This bound if it is small enough, and otherwise the nearest one towards `infinity` that is.
    fn limited(self, infinity: Bound) -> Bound {
        match self {
            Bound::Finite(number) if number.bits() > MOST_BITS => {
                let largest = (BigInt::from(1) << MOST_BITS) - 1;
                match (number > BigInt::ZERO, infinity) {
                    (true, Bound::MinusInfinity) => Bound::Finite(largest),
                    (false, Bound::PlusInfinity) => Bound::Finite(-largest),
                    (_, infinity) => infinity,
                }
            }
            small => small,
        }
    }
}

/// The least and the greatest member, unless it is empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Interval(Option<(Bound, Bound)>);

impl Interval {
    pub const NONE: Interval = Interval(None);
    pub const ANY: Interval = Interval(Some((Bound::MinusInfinity, Bound::PlusInfinity)));

    pub fn new(low: Bound, high: Bound) -> Interval {
        Interval((low <= high).then(|| (low.limited(Bound::MinusInfinity), high.limited(Bound::PlusInfinity))))
    }

    pub fn between(low: impl Into<BigInt>, high: impl Into<BigInt>) -> Interval {
        Interval::new(Bound::at(low), Bound::at(high))
    }

    pub fn only(number: impl Into<BigInt> + Clone) -> Interval {
        Interval::between(number.clone(), number)
    }

    pub fn at_least(low: Bound) -> Interval {
        Interval::new(low, Bound::PlusInfinity)
    }

    pub fn at_most(high: Bound) -> Interval {
        Interval::new(Bound::MinusInfinity, high)
    }

    pub fn bounds(&self) -> Option<(&Bound, &Bound)> {
        self.0.as_ref().map(|(low, high)| (low, high))
    }

    pub fn is_none(&self) -> bool {
        self.0.is_none()
    }

    /// The member, if there is exactly one.
    pub fn single(&self) -> Option<&BigInt> {
        match &self.0 {
            Some((Bound::Finite(low), Bound::Finite(high))) if low == high => Some(low),
            _ => None,
        }
    }

    /// The outcome of an operation that is strict in this operand.
    pub fn then(&self, outcome: Interval) -> Interval {
        if self.is_none() { Interval::NONE } else { outcome }
    }

    /// `combine` on the bounds of both, or none if either is.
    pub fn with(&self, other: &Interval, combine: impl FnOnce([&Bound; 2], [&Bound; 2]) -> Interval) -> Interval {
        self.bounds().zip(other.bounds()).map_or(Interval::NONE, |(own, other)| combine(own.into(), other.into()))
    }

    pub fn hull(&self, other: &Interval) -> Interval {
        match (self.bounds(), other.bounds()) {
            (Some((a, b)), Some((c, d))) => Interval::new(a.min(c).clone(), b.max(d).clone()),
            (None, _) => other.clone(),
            (_, None) => self.clone(),
        }
    }

    pub fn intersection(&self, other: &Interval) -> Interval {
        self.with(other, |[a, b], [c, d]| Interval::new(a.max(c).clone(), b.min(d).clone()))
    }
}

impl fmt::Display for Interval {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self.bounds() {
            None => out.write_str("none"),
            Some((Bound::MinusInfinity, Bound::PlusInfinity)) => out.write_str("any"),
            Some((low, high)) => write!(out, "[{low}, {high}]"),
        }
    }
}

#[derive(Default)]
pub struct Intervals;

impl Lattice for Intervals {
    type Value = Interval;

    fn join(&mut self, left: &Interval, right: &Interval) -> Interval {
        left.hull(right)
    }

    /// A bound that moves goes to infinity.
    fn widen(&mut self, old: &Interval, new: &Interval) -> Interval {
        let Some(((a, b), (c, d))) = old.bounds().zip(new.bounds()) else { return old.hull(new) };
        let low = if c < a { Bound::MinusInfinity } else { a.clone() };
        Interval::new(low, if d > b { Bound::PlusInfinity } else { b.clone() })
    }
}

impl Narrowing for Intervals {
    fn bottom(&self) -> Interval {
        Interval::NONE
    }

    fn meet(&mut self, left: &Interval, right: &Interval) -> Interval {
        left.intersection(right)
    }

    /// Only an infinite bound moves.
    fn narrow(&mut self, old: &Interval, new: &Interval) -> Interval {
        old.with(new, |[a, b], [c, d]| {
            let (low, high) =
                (if *a == Bound::MinusInfinity { c } else { a }, if *b == Bound::PlusInfinity { d } else { b });
            Interval::new(low.clone(), high.clone())
        })
    }
}

impl Domain for Intervals {
    const NAME: &str = "interval";

    fn abstraction(interval: Interval) -> Interval {
        interval
    }

    fn meaning(value: &Interval) -> Interval {
        value.clone()
    }

    fn rounded(interval: Interval) -> Interval {
        interval
    }
}
