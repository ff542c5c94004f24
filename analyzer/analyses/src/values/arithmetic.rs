//! Arithmetic and comparison on intervals. Each operation is strict, and a division by zero has no outcome.

use super::interval::{Bound, Interval};
use num_integer::Integer;
use strictly_core::ir::{Arithmetic, Comparison};

impl Bound {
    fn signum(&self) -> i8 {
        self.cmp(&Bound::ZERO) as i8
    }

    fn infinite(signum: i8) -> Bound {
        match signum {
            ..0 => Bound::MinusInfinity,
            0 => Bound::ZERO,
            1.. => Bound::PlusInfinity,
        }
    }

    /// Two infinities must have the same sign.
    fn plus(&self, other: &Bound) -> Bound {
        match (self, other) {
            (Bound::Finite(left), Bound::Finite(right)) => Bound::Finite(left + right),
            (Bound::Finite(_), infinite) | (infinite, _) => infinite.clone(),
        }
    }

    fn times(&self, other: &Bound) -> Bound {
        match (self, other) {
            (Bound::Finite(left), Bound::Finite(right)) => Bound::Finite(left * right),
            _ => Bound::infinite(self.signum() * other.signum()),
        }
    }

    /// `divisor` is not zero.
    fn divided(&self, divisor: &Bound, rounding: Rounding) -> Bound {
        let signum = self.signum() * divisor.signum();
        match (self, divisor, rounding) {
            (Bound::Finite(left), Bound::Finite(right), Rounding::Down) => Bound::Finite(left.div_floor(right)),
            (Bound::Finite(left), Bound::Finite(right), Rounding::ToZero) => Bound::Finite(left / right),
            (_, Bound::Finite(_), _) => Bound::infinite(signum),
            // A huge divisor leaves a tiny fraction.
            (.., Rounding::Down) => Bound::at(signum.min(0)),
            (.., Rounding::ToZero) => Bound::ZERO,
        }
    }
}

/// `div` and `mod` round down; `quot` and `rem` round towards zero.
#[derive(Clone, Copy)]
enum Rounding {
    Down,
    ToZero,
}

impl Interval {
    pub fn calculate(&self, operation: Arithmetic, right: &Interval) -> Interval {
        match operation {
            Arithmetic::Add => self.plus(right),
            Arithmetic::Subtract => self.minus(right),
            Arithmetic::Multiply => self.corners(right, Bound::times),
            Arithmetic::Div => right.each_sign(|divisor| self.quotient(divisor, Rounding::Down)),
            Arithmetic::Quot => right.each_sign(|divisor| self.quotient(divisor, Rounding::ToZero)),
            Arithmetic::Mod => right.each_sign(|divisor| self.remainder(divisor, Rounding::Down)),
            Arithmetic::Rem => right.each_sign(|divisor| self.remainder(divisor, Rounding::ToZero)),
        }
    }

    pub fn plus(&self, right: &Interval) -> Interval {
        self.with(right, |[a, b], [c, d]| Interval::new(a.plus(c), b.plus(d)))
    }

    pub fn minus(&self, right: &Interval) -> Interval {
        self.plus(&right.negated())
    }

    pub fn negated(&self) -> Interval {
        let negated = |bound: &Bound| bound.times(&Bound::at(-1));
        self.bounds().map_or(Interval::NONE, |(low, high)| Interval::new(negated(high), negated(low)))
    }

    /// For an operation that only rises or only falls in each operand, while the other stays put.
    fn corners(&self, right: &Interval, operation: impl Fn(&Bound, &Bound) -> Bound) -> Interval {
        self.with(right, |[a, b], [c, d]| {
            let mut corners = [(a, c), (a, d), (b, c), (b, d)].map(|(left, right)| operation(left, right));
            corners.sort();
            let [low, .., high] = corners;
            Interval::new(low, high)
        })
    }

    /// The outcomes for the negative and for the positive members.
    fn each_sign(&self, outcome: impl Fn(&Interval) -> Interval) -> Interval {
        let [negative, positive] = [Interval::at_most(Bound::at(-1)), Interval::at_least(Bound::at(1))]
            .map(|half| outcome(&self.intersection(&half)));
        negative.hull(&positive)
    }

    fn quotient(&self, divisor: &Interval, rounding: Rounding) -> Interval {
        self.corners(divisor, |left, right| left.divided(right, rounding))
    }

    fn remainder(&self, divisor: &Interval, rounding: Rounding) -> Interval {
        let (zero, magnitudes) = (Interval::only(0), divisor.hull(&divisor.negated()));
        let smaller =
            Interval::ANY.such_that(Comparison::Less, &magnitudes).such_that(Comparison::Greater, &magnitudes);
        // `mod` has the sign of the divisor, and `rem` that of the dividend.
        let signed = match rounding {
            Rounding::Down => divisor.hull(&zero),
            Rounding::ToZero => self.hull(&zero),
        };
        let by_definition = self.minus(&self.quotient(divisor, rounding).corners(divisor, Bound::times));
        by_definition.intersection(&smaller).intersection(&signed)
    }

    /// The members `x` for which `x comparison y` holds of some `y` in `right`.
    pub fn such_that(&self, comparison: Comparison, right: &Interval) -> Interval {
        let Some((low, high)) = right.bounds() else { return Interval::NONE };
        let below = || self.intersection(&Interval::at_most(high.plus(&Bound::at(-1))));
        let above = || self.intersection(&Interval::at_least(low.plus(&Bound::at(1))));
        match comparison {
            Comparison::Equal => self.intersection(right),
            Comparison::NotEqual => below().hull(&above()),
            Comparison::Less => below(),
            Comparison::Greater => above(),
            Comparison::LessEqual => self.intersection(&Interval::at_most(high.clone())),
            Comparison::GreaterEqual => self.intersection(&Interval::at_least(low.clone())),
        }
    }
}
