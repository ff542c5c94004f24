//! How the values of a type stand to the integers of an interval.
//!
//! An infinite bound at a type that wraps means the type's own bound. Whatever may wrap is `any`.

use super::interval::Interval;
use itertools::iproduct;
use strictly_core::ir::{Extent, Number, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Numbering {
    Unbounded,
    /// The integers from the first to the second.
    Within(i128, i128),
    /// A type variable in class `Integral`, which may be `Integer` or any type that wraps.
    Whole,
    /// Any other type variable. It may also have numbers between the integers, infinities and NaN.
    Dense,
    /// Nothing is known of its values.
    None,
}

impl Numbering {
    pub fn of(type_: &Type) -> Numbering {
        match type_ {
            Type::Number(Number::Whole) => Numbering::Whole,
            Type::Number(number) if !number.is_floating() => Numbering::whole(*number),
            Type::Char => Numbering::Within(0, u32::from(char::MAX).into()),
            Type::Data(data) => Numbering::Within(0, data.constructors.len() as i128 - 1),
            Type::Opaque => Numbering::Dense,
            _ => Numbering::None,
        }
    }

    fn whole(number: Number) -> Numbering {
        number.range().map_or(Numbering::Unbounded, |(low, high)| Numbering::Within(low, high))
    }

    /// The numbers that the type may have.
    fn range(self) -> Interval {
        match self {
            Numbering::Within(low, high) => Interval::between(low, high),
            _ => Interval::ANY,
        }
    }

    /// Whether the type is sure to have all of `value`.
    fn holds(self, value: &Interval) -> bool {
        let sure = match self {
            Numbering::None => return false,
            Numbering::Whole | Numbering::Dense => Interval::between(0, i8::MAX),
            Numbering::Unbounded | Numbering::Within(..) => self.range(),
        };
        value.intersection(&sure) == *value
    }

    /// An integer as a value of this type.
    pub fn literal(self, value: Interval) -> Interval {
        if self.holds(&value) { value } else { Interval::ANY }
    }

    /// Whether `operation` gives on these operands what it would on the integers.
    pub fn is_exact(self, operands: &[Interval], operation: impl Fn(&[Interval]) -> Interval) -> bool {
        let is_exact_at = |type_: Numbering| {
            let possible: Vec<Interval> = operands.iter().map(|one| one.intersection(&type_.range())).collect();
            type_.holds(&operation(&possible))
        };
        match self {
            Numbering::Unbounded => true,
            Numbering::Whole => iproduct!([8, 16, 32, 64], [true, false])
                .all(|(bits, is_signed)| is_exact_at(Numbering::whole(Number::Sized { bits, is_signed }))),
            // Infinity times zero is NaN.
            Numbering::Dense => operands.iter().all(|operand| self.holds(operand)) && is_exact_at(self),
            Numbering::Within(..) | Numbering::None => is_exact_at(self),
        }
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
        let possible = value.intersection(&from.range());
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
