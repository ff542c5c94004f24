//! `Float` and `Double`.

use super::heap::Cell;
use crate::ir::{Arithmetic, Binary, Number, Unary};
use num_bigint::BigInt;
use num_traits::{Float, Signed, ToPrimitive, Zero};

impl Cell {
    pub fn float(&self, number: Number) -> f64 {
        match self {
            Cell::Float(value) => number.rounded(*value),
            Cell::Small(value) if number == Number::Float => f64::from(*value as f32),
            Cell::Small(value) => *value as f64,
            other => ratio(&other.number(), &1.into(), number),
        }
    }
}

pub fn calculate(operation: Arithmetic, left: f64, right: f64) -> f64 {
    match operation {
        Arithmetic::Add => left + right,
        Arithmetic::Subtract => left - right,
        Arithmetic::Multiply => left * right,
        Arithmetic::Div | Arithmetic::Quot => (left / right).trunc(),
        Arithmetic::Mod | Arithmetic::Rem => left % right,
    }
}

/// A function of the reals, at the precision of the type.
pub fn apply(operation: Unary, value: f64, number: Number) -> Option<f64> {
    if number == Number::Float { real(operation, value as f32).map(f64::from) } else { real(operation, value) }
}

fn real<F: Float>(operation: Unary, value: F) -> Option<F> {
    // The standard library's own inverse hyperbolic functions lose digits.
    let precisely = |function: fn(f64) -> f64| F::from(function(value.to_f64()?));
    Some(match operation {
        Unary::Exp => value.exp(),
        Unary::Log => value.ln(),
        Unary::Sqrt => value.sqrt(),
        Unary::Sin => value.sin(),
        Unary::Cos => value.cos(),
        Unary::Tan => value.tan(),
        Unary::Asin => value.asin(),
        Unary::Acos => value.acos(),
        Unary::Atan => value.atan(),
        Unary::Sinh => value.sinh(),
        Unary::Cosh => value.cosh(),
        Unary::Tanh => value.tanh(),
        Unary::Asinh => precisely(libm::asinh)?,
        Unary::Acosh => precisely(libm::acosh)?,
        Unary::Atanh => precisely(libm::atanh)?,
        Unary::Log1p => value.ln_1p(),
        Unary::Expm1 => value.exp_m1(),
        _ => return None,
    })
}

/// The digits of the mantissa, and the exponent of the least positive number.
fn precision(number: Number) -> (i64, i64) {
    if number == Number::Float { (24, -149) } else { (53, -1074) }
}

/// As `decodeFloat` has it: the mantissa of any number but zero has all its digits.
pub fn decode(value: f64, number: Number) -> (i64, i64) {
    let (mantissa, exponent, sign) =
        if number == Number::Float { (value as f32).integer_decode() } else { value.integer_decode() };
    let spare = i64::from(mantissa.leading_zeros()) - (64 - precision(number).0);
    if mantissa == 0 { (0, 0) } else { (i64::from(sign) * (mantissa << spare) as i64, i64::from(exponent) - spare) }
}

/// The nearest number to the quotient, and the even one of two.
fn ratio(above: &BigInt, below: &BigInt, number: Number) -> f64 {
    if above.is_zero() || below.is_zero() {
        return above.signum().to_f64().unwrap_or(0.0) / below.signum().to_f64().unwrap_or(0.0);
    }
    let ((digits, least), (top, bottom)) = (precision(number), (above.magnitude(), below.magnitude()));
    let scaled = |exponent: i64| {
        if exponent < 0 { (top << -exponent, bottom.clone()) } else { (top.clone(), bottom << exponent) }
    };
    let guess = top.bits() as i64 - bottom.bits() as i64 - digits;
    let (top, bottom) = scaled(guess);
    let exponent = (guess + i64::from((top / bottom).bits() as i64 > digits)).max(least);
    let (top, bottom) = scaled(exponent);
    let (whole, twice_rest) = ((&top / &bottom).to_u64().unwrap_or(0), (top % &bottom) << 1u8);
    let mantissa = whole + u64::from(twice_rest > bottom || twice_rest == bottom && whole % 2 == 1);
    let magnitude = number.rounded(libm::ldexp(mantissa as f64, exponent.min(5000) as i32));
    if above.is_negative() == below.is_negative() { magnitude } else { -magnitude }
}

pub fn combine(operation: Binary, left: &Cell, right: &Cell, number: Number) -> Option<f64> {
    Some(number.rounded(match operation {
        Binary::Divide => left.float(number) / right.float(number),
        Binary::Power if number == Number::Float => {
            f64::from((left.float(number) as f32).powf(right.float(number) as f32))
        }
        Binary::Power => left.float(number).powf(right.float(number)),
        Binary::Ratio => ratio(&left.number(), &right.number(), number),
        Binary::Encode => {
            let (mantissa, one) = (left.number(), BigInt::from(1));
            // Any exponent further out gives zero or infinity too.
            let exponent = right.number().to_i64().unwrap_or(0).clamp(-2000 - mantissa.bits() as i64, 2000);
            if exponent < 0 {
                ratio(&mantissa, &(one << -exponent), number)
            } else {
                ratio(&(&*mantissa << exponent), &one, number)
            }
        }
        _ => return None,
    }))
}
