//! The variants: what one may change, and those that are built in.

use crate::own_variant::Registered;
use itertools::Itertools;
use std::fmt;
use std::num::NonZeroUsize;
use std::str::FromStr;
use strictly_base::{Error, clipped};
use strictly_core::lattice::Lattices;

/// Sets of arguments, each argument by its place from 0.
pub type Parts<'a> = Box<dyn Iterator<Item = Vec<usize>> + 'a>;

/// All that a variant changes: its lattices, and what it gives up at a call of a named function.
///
/// A policy sees no points and can only raise arguments to ⊤, so every one is sound.
pub trait Policy {
    fn lattices(&self) -> Lattices;

    /// Whether a function that is passed or captured becomes one bit.
    fn rounds_functions(&self) -> bool;

    /// Whether that is spared where unfolding the calls of non-recursive functions would spare it.
    fn unfolds(&self) -> bool;

    /// The most arguments below ⊤ that one call may follow. Without a bound, `parts` is not asked.
    fn bound(&self) -> Option<usize>;

    /// How to split a call of `arity` arguments, of which `low` are below ⊤. It is the meet of the calls that keep one
    /// part and raise the rest, and so ⊤ if there are no parts. `None` leaves it whole. `caller` is the `low`
    /// of the call whose body makes this one, for a policy that `sees_callers`.
    fn parts<'a>(&self, low: &'a [usize], arity: usize, caller: Option<&[usize]>) -> Option<Parts<'a>>;

    fn sees_callers(&self) -> bool;

    /// Whether lower arguments never give a greater value. If not, results depend on the order of evaluation.
    fn is_monotone(&self) -> bool;

    fn loses_nothing(&self) -> bool {
        !self.rounds_functions() && self.bound().is_none()
    }
}

/// How much an analysis may lose at calls of named functions. docs/variants.md defines each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Variant {
    /// `higher-order`: nothing is lost.
    #[default]
    HigherOrder,
    /// `higher-order:K`: at most K arguments below ⊤ are followed at once.
    HigherOrderBounded(NonZeroUsize),
    /// `first-order`: a function argument is one bit.
    FirstOrder,
    /// `widened:K`: first-order, with at most K arguments below ⊤ followed at once.
    Widened(NonZeroUsize),
    /// `widened-fast:K`: first-order; past K arguments below ⊤, they are followed one at a time.
    WidenedFast(NonZeroUsize),
    /// `dependence-free`: the same as `widened:1`.
    DependenceFree,
    /// `johnsson`: dependence-free, and a call whose arguments are all ⊤ is ⊤.
    Johnsson,
    /// `refined`: as `higher-order`, over lattices that follow functions inside data, know constructors, and tell an
    /// undefined function from one that never returns.
    Refined,
    /// `inlining`: first-order, after the calls of non-recursive functions are unfolded.
    Inlining,
    /// One that [`Variant::register`] has added.
    #[doc(hidden)]
    Registered(Registered),
}

const WIDENED_2: Variant = Variant::Widened(NonZeroUsize::new(2).unwrap());

/// The variants that reports compare by default, most precise first.
pub const LADDER: [Variant; 8] = [
    Variant::Refined,
    Variant::HigherOrder,
    Variant::Inlining,
    Variant::FirstOrder,
    Variant::Widened(NonZeroUsize::new(3).unwrap()),
    WIDENED_2,
    Variant::DependenceFree,
    Variant::Johnsson,
];

impl Variant {
    /// Whether this variant is certain to prove every fact that `other` proves, when both are exact.
    pub fn subsumes(self, other: Variant) -> bool {
        let bound = |variant: Variant| variant.bound().unwrap_or(usize::MAX);
        match self {
            _ if self == other => true,
            Variant::Refined => true,
            _ if other == Variant::Refined => false,
            _ if matches!(other, Variant::Registered(_)) => {
                self.bound().is_none() && (other.rounds_functions() || !self.rounds_functions())
            }
            Variant::Registered(_) => false,
            _ if other == Variant::Inlining => self == Variant::HigherOrder,
            Variant::Johnsson => false,
            Variant::WidenedFast(_) => other.rounds_functions() && bound(other) == 1,
            _ => bound(self) >= bound(other) && (other.rounds_functions() || !self.rounds_functions()),
        }
    }

    pub(crate) fn built_in(text: &str) -> Option<Variant> {
        Some(match text.split_once(':').map_or((text, None), |(name, bound)| (name, Some(bound.parse()))) {
            ("refined", None) => Variant::Refined,
            ("higher-order", None) => Variant::HigherOrder,
            ("inlining", None) => Variant::Inlining,
            ("first-order", None) => Variant::FirstOrder,
            ("dependence-free", None) => Variant::DependenceFree,
            ("johnsson", None) => Variant::Johnsson,
            ("higher-order", Some(Ok(bound))) => Variant::HigherOrderBounded(bound),
            ("widened", Some(Ok(bound))) => Variant::Widened(bound),
            ("widened-fast", Some(Ok(bound))) => Variant::WidenedFast(bound),
            _ => return None,
        })
    }

    /// What to try when the budget runs out.
    pub(crate) fn cheaper(self) -> Option<Variant> {
        [Variant::HigherOrder, Variant::FirstOrder, WIDENED_2, Variant::DependenceFree]
            .into_iter()
            .find(|&other| self.subsumes(other) && !other.subsumes(self))
    }
}

impl Policy for Variant {
    fn lattices(&self) -> Lattices {
        if *self == Variant::Refined { Lattices::Refined } else { Lattices::Plain }
    }

    fn rounds_functions(&self) -> bool {
        match self {
            Variant::Refined | Variant::HigherOrder | Variant::HigherOrderBounded(_) => false,
            Variant::Registered(own) => own.rounds_functions(),
            _ => true,
        }
    }

    fn unfolds(&self) -> bool {
        *self == Variant::Inlining
    }

    fn bound(&self) -> Option<usize> {
        match self {
            Variant::Refined | Variant::HigherOrder | Variant::Inlining | Variant::FirstOrder => None,
            Variant::HigherOrderBounded(most) | Variant::Widened(most) | Variant::WidenedFast(most) => Some(most.get()),
            Variant::DependenceFree | Variant::Johnsson => Some(1),
            Variant::Registered(_) => Some(usize::MAX),
        }
    }

    fn parts<'a>(&self, low: &'a [usize], arity: usize, caller: Option<&[usize]>) -> Option<Parts<'a>> {
        if let Variant::Registered(own) = self {
            return Some(Box::new(own.parts(low, arity, caller).into_iter()));
        }
        let is_skipped = *self == Variant::Johnsson && low.is_empty() && arity > 0;
        let bound = self.bound().filter(|&bound| low.len() > bound || is_skipped)?;
        Some(Box::new(low.iter().copied().combinations(if self.is_monotone() { bound } else { 1 })))
    }

    fn sees_callers(&self) -> bool {
        matches!(self, Variant::Registered(_))
    }

    fn is_monotone(&self) -> bool {
        !matches!(self, Variant::WidenedFast(_) | Variant::Registered(_))
    }
}

impl fmt::Display for Variant {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(&match self {
            Variant::Refined => "refined".into(),
            Variant::HigherOrder => "higher-order".into(),
            Variant::HigherOrderBounded(bound) => format!("higher-order:{bound}"),
            Variant::Inlining => "inlining".into(),
            Variant::FirstOrder => "first-order".into(),
            Variant::Widened(bound) => format!("widened:{bound}"),
            Variant::WidenedFast(bound) => format!("widened-fast:{bound}"),
            Variant::DependenceFree => "dependence-free".into(),
            Variant::Johnsson => "johnsson".into(),
            Variant::Registered(own) => own.name().into(),
        })
    }
}

impl FromStr for Variant {
    type Err = Error;

    fn from_str(text: &str) -> Result<Variant, Error> {
        let registered = || Variant::registered().into_iter().find(|own| own.to_string() == text);
        Variant::built_in(text).or_else(registered).ok_or_else(|| {
            let own: String = Variant::registered().iter().map(|own| format!("{own}, ")).collect();
            let known = "refined, higher-order, inlining, first-order, dependence-free, johnsson, or widened:K, widened-fast:K or higher-order:K with K at least 1";
            Error::Options(format!("unknown variant `{}`: expected {own}{known}", clipped(text, 40)))
        })
    }
}
