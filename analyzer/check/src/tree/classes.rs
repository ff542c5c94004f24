//! Classes and instances.

use super::{DefId, ModuleId, Term, TyConId, TypeVar};
use hashbrown::HashMap;
use std::sync::Arc;
use strictly_base::support::Few;
use strictly_base::support::id;
use strictly_base::text::Span;

id!(InstanceId);

#[derive(Clone, Default)]
pub struct Class {
    pub standard: Option<Standard>,
    pub parameters: Few<TypeVar>,
    pub superclasses: Few<Term>,
    /// The places of parameters that decide others, and of those.
    pub dependencies: Arc<[(Vec<usize>, Vec<usize>)]>,
    pub methods: Vec<DefId>,
    /// Library text whose head is read when the class is first used. Until then only the methods' names are known.
    pub deferred: Option<&'static str>,
    /// The library text of its signatures, from which each is read when it is first needed.
    pub unread_signatures: &'static str,
    /// The library text of its defaults, from which each is read when it is first needed.
    pub unread_defaults: Option<&'static str>,
}

#[derive(Clone)]
pub struct Instance {
    pub class: TyConId,
    pub module: ModuleId,
    pub span: Span,
    pub variables: Few<TypeVar>,
    pub context: Few<Term>,
    pub arguments: Few<Term>,
    /// The head as written, for an instance whose methods are reported.
    pub text: Option<Arc<str>>,
    pub methods: Methods,
    /// The front end or the library wrote its code.
    pub is_built_in: bool,
}

#[derive(Clone)]
pub enum Methods {
    Written {
        /// The code for each method that has any.
        defs: Arc<HashMap<DefId, DefId>>,
        /// Library text from which each is read when it is first needed.
        unread: Option<&'static str>,
    },
    /// Those of the class's instance at this other last argument.
    Via(Term),
    /// To be derived for this type when one is first used.
    Derived(TyConId),
    /// Library text, head and all, that is read when the instance is first looked for.
    Deferred(&'static str),
    /// Likewise, for a clause that derives it for this type.
    DeferredClause(TyConId, &'static str),
    Unknown,
}

impl From<HashMap<DefId, DefId>> for Methods {
    fn from(defs: HashMap<DefId, DefId>) -> Methods {
        Methods::Written { defs: Arc::new(defs), unread: None }
    }
}

/// A built-in class that is derived, defaulted or assumed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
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
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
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
