//! Classes, and what is known of the built-in ones.

use super::{DefId, Kept, Term, TypeVar};
use serde::{Deserialize, Serialize};
use std::sync::Arc;
use strictly_base::Few;

#[derive(Clone, Default, Hash, Serialize, Deserialize)]
pub struct Class {
    pub standard: Option<Standard>,
    pub parameters: Kept<Few<TypeVar>>,
    pub superclasses: Kept<Few<Term>>,
    /// The places of parameters that decide others, and of those.
    pub dependencies: Arc<[(Vec<usize>, Vec<usize>)]>,
    pub methods: Vec<DefId>,
}

/// A built-in class that is derived, defaulted or assumed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Standard {
    Eq,
    Ord,
    Enum,
    Show,
    Num,
    Real,
    Integral,
    Fractional,
    Floating,
    RealFrac,
    RealFloat,
    Foldable,
    Bounded,
    Ix,
    Read,
    Functor,
    Traversable,
}

impl Standard {
    pub fn named(name: &str) -> Option<Standard> {
        use Standard::*;
        Some(match name {
            "Eq" => Eq,
            "Ord" => Ord,
            "Enum" => Enum,
            "Show" => Show,
            "Num" => Num,
            "Real" => Real,
            "Integral" => Integral,
            "Fractional" => Fractional,
            "Floating" => Floating,
            "RealFrac" => RealFrac,
            "RealFloat" => RealFloat,
            "Foldable" => Foldable,
            "Bounded" => Bounded,
            "Ix" => Ix,
            "Read" => Read,
            "Functor" => Functor,
            "Traversable" => Traversable,
            _ => return None,
        })
    }

    pub fn is_numeric(self) -> bool {
        use Standard::*;
        matches!(self, Num | Real | Integral | Fractional | Floating | RealFrac | RealFloat)
    }

    /// At a type variable its methods are taken to be those of the numbers, or of lists.
    pub fn is_assumed(self) -> bool {
        use Standard::*;
        self.is_numeric() || matches!(self, Eq | Ord | Enum | Show | Foldable)
    }

    pub fn is_derivable(self) -> bool {
        !self.is_numeric()
    }

    /// Its derived and built-in instances recur only on parts of their arguments.
    pub fn is_structural(self) -> bool {
        matches!(self, Standard::Eq | Standard::Ord | Standard::Show)
    }
}

/// What is known of the instances at a type variable: the standard classes that are assumed of it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Classes(u32);

impl Classes {
    /// The mark of a variable that stands inside a constraint, as in `C [a]`. A caller may meet that with an instance
    /// which overlaps the one that we see.
    pub const OVERLAPPED: Classes = Classes(1 << 31);

    pub fn is_overlapped(self) -> bool {
        self.0 & Classes::OVERLAPPED.0 != 0
    }

    pub fn has(self, class: Standard) -> bool {
        self.0 & 1 << class as u8 != 0
    }

    pub fn with(self, class: Standard) -> Classes {
        Classes(self.0 | 1 << class as u8)
    }
}
