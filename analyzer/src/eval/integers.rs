//! Unbounded integers, with machine words where they fit.

use super::heap::Cell;
use crate::ir::Arithmetic;
use num_bigint::BigInt;
use num_integer::Integer;
use num_traits::{ToPrimitive, Zero};
use std::borrow::Cow;

impl From<&BigInt> for Cell {
    fn from(value: &BigInt) -> Cell {
        value.to_i64().map_or_else(|| Cell::Big(value.clone().into()), Cell::Small)
    }
}

impl Cell {
    /// The number of an integer, character or constructor: its `fromEnum`.
    pub fn number(&self) -> Cow<'_, BigInt> {
        match self {
            Cell::Big(value) => Cow::Borrowed(value),
            Cell::Small(value) => Cow::Owned((*value).into()),
            Cell::Char(character) => Cow::Owned(u32::from(*character).into()),
            Cell::Constructed(tag, _) => Cow::Owned(tag.as_u32().into()),
            _ => unreachable!("a typed program numbers only evaluated data"),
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

/// `None` is division by zero.
pub fn calculate(operation: Arithmetic, left: &Cell, right: &Cell) -> Option<Cell> {
    if let (&Cell::Small(left), &Cell::Small(right)) = (left, right) {
        // No operation on two 64-bit words overflows 128 bits.
        let result = operate(operation, &i128::from(left), &i128::from(right))?;
        return Some(i64::try_from(result).map_or_else(|_| Cell::from(&BigInt::from(result)), Cell::Small));
    }
    operate(operation, &*left.number(), &*right.number()).map(|result| Cell::from(&result))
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
