//! How the values of a type stand to the integers of an interval.
//!
//! An infinite bound at a type that wraps means the type's own bound. Whatever may wrap is `any`.

use super::interval::Interval;
use crate::ir::{Extent, Number, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Numbering {
    Unbounded,
    /// The integers from the first to the second.
    Within(i128, i128),
    /// A type variable, which may be `Int`, or may have numbers between the integers and NaN.
    Dense,
    /// Nothing is known of its values.
    None,
}

impl Numbering {
    pub fn of(type_: &Type) -> Numbering {
        let within =
            |number: Number| number.range().map_or(Numbering::Unbounded, |(low, high)| Numbering::Within(low, high));
        match type_ {
            Type::Number(Number::Whole) => within(Number::INT),
            Type::Number(number) if !number.is_floating() => within(*number),
            Type::Char => Numbering::Within(0, u32::from(char::MAX).into()),
            Type::Data(data) => Numbering::Within(0, data.constructors.len() as i128 - 1),
            Type::Opaque => Numbering::Dense,
            _ => Numbering::None,
        }
    }

    fn range(self) -> Interval {
        match self {
            Numbering::Within(low, high) => Interval::between(low, high),
            Numbering::Dense => Interval::between(i64::MIN, i64::MAX),
            Numbering::Unbounded | Numbering::None => Interval::ANY,
        }
    }

    fn holds(self, value: &Interval) -> bool {
        self != Numbering::None && value.intersection(&self.range()) == *value
    }

    /// Whether `operation` gives on these operands what it would on the integers.
    pub fn is_exact(self, operands: &[Interval], operation: impl Fn(&[Interval]) -> Interval) -> bool {
        let possible = |operand: &Interval| {
            if self == Numbering::Dense { operand.clone() } else { operand.intersection(&self.range()) }
        };
        self == Numbering::Unbounded || self.holds(&operation(&operands.iter().map(possible).collect::<Vec<_>>()))
    }

    pub fn wrapping(self, operands: &[Interval], operation: impl Fn(&[Interval]) -> Interval) -> Interval {
        let exact = operation(operands);
        if self.is_exact(operands, operation) { exact } else { exact.then(Interval::ANY) }
    }

    /// Whether each value of this type stays the same number when it is converted to `other`.
    pub fn fits(self, other: Numbering) -> bool {
        !matches!(self, Numbering::Dense | Numbering::None) && other.holds(&self.range())
    }

    pub fn converted(self, value: &Interval, from: Numbering) -> Interval {
        /// A range this small says more than an infinite bound does.
        const SMALL: i128 = 1 << 32;
        let possible = if from == Numbering::Dense { value.clone() } else { value.intersection(&from.range()) };
        match from {
            _ if from == Numbering::None || !self.holds(&possible) => value.then(Interval::ANY),
            Numbering::Within(_, high) if high < SMALL => possible,
            _ => value.clone(),
        }
    }

    pub fn extent(self, extent: Extent) -> Interval {
        match (self, extent) {
            (Numbering::Within(low, _), Extent::Least) => Interval::only(low),
            (Numbering::Within(_, high), Extent::Greatest) => Interval::only(high),
            _ => Interval::ANY,
        }
    }
}
