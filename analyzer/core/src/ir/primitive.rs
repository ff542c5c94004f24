//! The operations that cannot be written in the language. The type that one works at is that of its expression.

use serde::de::DeserializeOwned;
use serde::de::value::{Error, StrDeserializer};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Div,
    Mod,
    Quot,
    Rem,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
}

impl Comparison {
    /// Whether it holds of two operands in this order.
    pub fn holds(self, order: std::cmp::Ordering) -> bool {
        match self {
            Comparison::Equal => order.is_eq(),
            Comparison::NotEqual => order.is_ne(),
            Comparison::Less => order.is_lt(),
            Comparison::LessEqual => order.is_le(),
            Comparison::Greater => order.is_gt(),
            Comparison::GreaterEqual => order.is_ge(),
        }
    }
}

/// An operation on one number or character. It is strict, and never fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Unary {
    Exp,
    Log,
    Sqrt,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
    Log1p,
    Expm1,
    /// The two parts of `decodeFloat`.
    Mantissa,
    Exponent,
    /// An integer's decimal digits, after a minus if it is negative.
    Digits,
    /// A character's Unicode category, as its place in `GeneralCategory`.
    Category,
    Upper,
    Lower,
}

/// An operation on two numbers. It is strict, and never fails.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Binary {
    Divide,
    Power,
    /// The floating number nearest to a quotient of two integers.
    Ratio,
    /// `encodeFloat`.
    Encode,
    And,
    Or,
    Xor,
    /// Left, or right by a negative count.
    Shift,
}

/// A constant of a number type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extent {
    Least,
    Greatest,
    Bits,
}

/// What an `IO` action does when it is run. The action itself is a value, which forces none of its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Effect {
    Return,
    Bind,
    /// Of an `IOError` and its message.
    Throw,
    Catch,
    /// An action that `run` does not perform, with its name.
    Refuse,
    Output,
    ErrorOutput,
    /// Gives the reference that holds the rest of standard input.
    Input,
    /// Whether characters on standard input, or on standard output, are single bytes from now on.
    BinaryInput,
    BinaryOutput,
    ReadFile,
    Arguments,
    NewReference,
    ReadReference,
    WriteReference,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Primitive {
    Arithmetic(Arithmetic),
    Negate,
    Unary(Unary),
    Binary(Binary),
    Extent(Extent),
    /// From a number, a character or a constructor's tag to a number. It wraps, rounds or truncates.
    Convert,
    /// From a number to the character or constructor that has it, which may fail.
    ToEnum,
    /// Of numbers, characters, or the tags of constructors.
    Comparison(Comparison),
    Compare,
    Action(Effect),
    /// The same value at another type. At most one of the two is a function type.
    Cast,
    /// Its operand, of which the analyses are to claim nothing, because GHC's code for it differs from ours.
    Veil,
    /// A value with a context, which is a function of its dictionary: `seq` does not evaluate it, and any use does.
    Delay,
    /// The point of a lattice that its first operand spells. The second only gives it a type.
    Point,
    Seq,
    Error,
    Undefined,
    Choose,
    Random,
    AnyNat,
}

impl Primitive {
    /// The primitive that the library declares under this name. Most are `prim` and the name of their variant.
    pub fn named(name: &str) -> Option<Primitive> {
        fn variant<T: DeserializeOwned>(name: &str) -> Option<T> {
            T::deserialize(StrDeserializer::<Error>::new(name.strip_prefix("prim")?)).ok()
        }
        match name {
            "primHide" => Some(Primitive::Veil),
            "seq" | "primMeet" => Some(Primitive::Seq),
            "error" => Some(Primitive::Error),
            "undefined" | "primZero" => Some(Primitive::Undefined),
            "choose" | "primChoice" => Some(Primitive::Choose),
            "random" => Some(Primitive::Random),
            "anyNat" | "primOne" => Some(Primitive::AnyNat),
            _ => variant(name)
                .or(variant(name).map(Primitive::Arithmetic))
                .or(variant(name).map(Primitive::Unary))
                .or(variant(name).map(Primitive::Binary))
                .or(variant(name).map(Primitive::Extent))
                .or(variant(name).map(Primitive::Comparison))
                .or(variant(name).map(Primitive::Action)),
        }
    }

    pub fn arity(self) -> usize {
        use Primitive::*;
        match self {
            Undefined | AnyNat | Extent(_) | Action(Effect::Input | Effect::Arguments) => 0,
            Action(Effect::Bind | Effect::Throw | Effect::Catch | Effect::WriteReference) => 2,
            Negate | Unary(_) | Convert | ToEnum | Cast | Veil | Delay | Error | Action(_) => 1,
            Arithmetic(_) | Binary(_) | Comparison(_) | Compare | Seq | Choose | Random | Point => 2,
        }
    }
}
