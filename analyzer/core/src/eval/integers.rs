//! Integers of every size, with machine words where they fit.

use super::heap::Cell;
use crate::ir::{Arithmetic, Binary, Number};
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{FromPrimitive, ToPrimitive, Zero};
use std::borrow::Cow;

impl From<&BigInt> for Cell {
    fn from(value: &BigInt) -> Cell {
        value.to_i64().map_or_else(|| Cell::Big(value.clone().into()), Cell::Small)
    }
}

impl Cell {
    /// The number of an integer, character or constructor: its `fromEnum`. A floating one is truncated.
    pub fn number(&self) -> Cow<'_, BigInt> {
        match self {
            Cell::Big(value) => Cow::Borrowed(value),
            Cell::Small(value) => Cow::Owned((*value).into()),
            Cell::Char(character) => Cow::Owned(character.code().into()),
            Cell::Constructed(tag, _) => Cow::Owned(tag.as_u32().into()),
            // GHC decodes an infinity or a NaN as the huge number that its bits spell.
            Cell::Float(value) => Cow::Owned(BigInt::from_f64(*value).unwrap_or_else(|| {
                let (mantissa, exponent, sign) = num_traits::Float::integer_decode(*value);
                (BigInt::from(mantissa) * sign) << exponent
            })),
            _ => Cow::Owned(BigInt::ZERO),
        }
    }

    /// The machine words of a large integer, to which the cost of arithmetic is proportional.
    pub fn words(&self) -> usize {
        if let Cell::Big(value) = self { value.bits().div_ceil(64) as usize } else { 0 }
    }
}

/// The steps that an operation costs besides the usual one.
pub fn cost(operation: Arithmetic, left: &Cell, right: &Cell) -> usize {
    /// Word products that take about as long as a step.
    const PRODUCTS_PER_STEP: usize = 16;
    let products =
        if matches!(operation, Arithmetic::Add | Arithmetic::Subtract) { 0 } else { left.words() * right.words() };
    left.words() + right.words() + products / PRODUCTS_PER_STEP
}

/// The value of type `number` that `value` wraps to.
pub fn wrapped(value: Cell, number: Number) -> Cell {
    match (&value, number.range()) {
        (_, None) => value,
        (&Cell::Small(small), Some((least, greatest))) if (least..=greatest).contains(&small.into()) => value,
        _ => Cell::from(&number.wrapped(value.number().into_owned())),
    }
}

/// The error is a message.
pub fn calculate(operation: Arithmetic, left: &Cell, right: &Cell, number: Number) -> Result<Cell, &'static str> {
    let exact = match (left, right) {
        // No operation on two 64-bit words overflows 128 bits.
        (&Cell::Small(left), &Cell::Small(right)) => {
            operate(operation, &i128::from(left), &i128::from(right)).map(|result| {
                if number == Number::INT && operation == Arithmetic::Multiply {
                    Cell::Small(result as i64)
                } else {
                    from_wide(result)
                }
            })
        }
        _ => operate(operation, &*left.number(), &*right.number()).map(|result| Cell::from(&result)),
    };
    let exact = exact.ok_or("divide by zero")?;
    let result = wrapped(exact.clone(), number);
    let is_quotient = matches!(operation, Arithmetic::Div | Arithmetic::Quot);
    if is_quotient && matches!(right, Cell::Small(-1)) && result.number() != exact.number() {
        Err("arithmetic overflow")
    } else {
        Ok(result)
    }
}

pub fn from_wide(value: i128) -> Cell {
    i64::try_from(value).map_or_else(|_| Cell::from(&BigInt::from(value)), Cell::Small)
}

/// The steps that a shift costs, which are charged before it is made.
pub fn shift_cost(count: &Cell, number: Number) -> usize {
    if number.range().is_some() { 0 } else { count.number().to_usize().map_or(0, |count| count / 64) }
}

pub fn bitwise(operation: Binary, left: &Cell, right: &Cell, number: Number) -> Cell {
    let (left, right) = (&*left.number(), &*right.number());
    let result = match (operation, right.to_i64().unwrap_or(0)) {
        (Binary::And, _) => left & right,
        (Binary::Or, _) => left | right,
        (Binary::Xor, _) => left ^ right,
        (_, count @ ..0) => left >> count.unsigned_abs(),
        (_, count) => left << if number.range().is_some() { count.min(64) } else { count },
    };
    wrapped(Cell::from(&result), number)
}

fn operate<N: Integer + Clone>(operation: Arithmetic, left: &N, right: &N) -> Option<N> {
    Some(match operation {
        Arithmetic::Add => left.clone() + right.clone(),
        Arithmetic::Subtract => left.clone() - right.clone(),
        Arithmetic::Multiply => left.clone() * right.clone(),
        _ if Zero::is_zero(right) => return None,
        Arithmetic::Div => left.div_floor(right),
        Arithmetic::Mod => left.mod_floor(right),
        Arithmetic::Quot => left.div_rem(right).0,
        Arithmetic::Rem => left.div_rem(right).1,
    })
}
