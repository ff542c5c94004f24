//! The operations that cannot be written in the language.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Arithmetic {
    Add,
    Subtract,
    Multiply,
    Div,
    Mod,
    Quot,
    Rem,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessEqual,
    Greater,
    GreaterEqual,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Arithmetic(Arithmetic),
    Negate,
    FromIntegral,
    Comparison(Comparison),
    Compare,
    Show,
    FromEnum,
    ToEnum,
    /// Never evaluates its first operand, which only names a type.
    InRange,
    Seq,
    Error,
    Undefined,
    Choose,
    Random,
    AnyNat,
}

impl Primitive {
    pub fn named(name: &str) -> Option<Primitive> {
        use {Arithmetic::*, Comparison::*};
        Some(match name {
            "+" => Primitive::Arithmetic(Add),
            "-" => Primitive::Arithmetic(Subtract),
            "*" => Primitive::Arithmetic(Multiply),
            "div" => Primitive::Arithmetic(Div),
            "mod" => Primitive::Arithmetic(Mod),
            "quot" => Primitive::Arithmetic(Quot),
            "rem" => Primitive::Arithmetic(Rem),
            "==" => Primitive::Comparison(Equal),
            "/=" => Primitive::Comparison(NotEqual),
            "<" => Primitive::Comparison(Less),
            "<=" => Primitive::Comparison(LessEqual),
            ">" => Primitive::Comparison(Greater),
            ">=" => Primitive::Comparison(GreaterEqual),
            "negate" => Primitive::Negate,
            "fromIntegral" => Primitive::FromIntegral,
            "compare" => Primitive::Compare,
            "show" => Primitive::Show,
            "fromEnum" => Primitive::FromEnum,
            "toEnum" => Primitive::ToEnum,
            "primInRange" => Primitive::InRange,
            "seq" => Primitive::Seq,
            "error" => Primitive::Error,
            "undefined" => Primitive::Undefined,
            "choose" => Primitive::Choose,
            "random" => Primitive::Random,
            "anyNat" => Primitive::AnyNat,
            _ => return None,
        })
    }

    pub fn arity(self) -> usize {
        use Primitive::*;
        match self {
            Undefined | AnyNat => 0,
            Negate | FromIntegral | Show | FromEnum | ToEnum | Error => 1,
            Arithmetic(_) | Comparison(_) | Compare | InRange | Seq | Choose | Random => 2,
        }
    }
}
