//! The types of numbers that the machine has.

use num_bigint::BigInt;
use num_integer::Integer;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Number {
    Integer,
    /// Wraps around.
    Sized {
        bits: u8,
        is_signed: bool,
    },
    Float,
    Double,
    /// A type variable in class `Integral`. It runs as `Integer`, and may be `Int`.
    Whole,
}

impl Number {
    pub const INT: Number = Number::Sized { bits: 64, is_signed: true };

    /// The number type that the library declares under this name.
    pub fn named(name: &str) -> Option<Number> {
        let sized = |prefix, is_signed| {
            let bits = name.strip_prefix(prefix)?;
            Some(Number::Sized { bits: if bits.is_empty() { 64 } else { bits.parse().ok()? }, is_signed })
        };
        match name {
            "Integer" => Some(Number::Integer),
            "Float" => Some(Number::Float),
            "Double" => Some(Number::Double),
            _ => sized("Int", true).or_else(|| sized("Word", false)),
        }
    }

    pub fn is_floating(self) -> bool {
        matches!(self, Number::Float | Number::Double)
    }

    /// The least and the greatest value of a type that wraps.
    pub fn range(self) -> Option<(i128, i128)> {
        let Number::Sized { bits, is_signed } = self else { return None };
        let least = if is_signed { -(1 << (bits - 1)) } else { 0 };
        Some((least, least + (1 << bits) - 1))
    }

    /// The value of this type that `value` wraps to.
    pub fn wrapped(self, value: BigInt) -> BigInt {
        let Some((least, greatest)) = self.range() else { return value };
        (value - least).mod_floor(&BigInt::from(greatest - least + 1)) + least
    }

    /// The value of this floating type that is nearest to `value`.
    pub fn rounded(self, value: f64) -> f64 {
        if self == Number::Float { f64::from(value as f32) } else { value }
    }
}
