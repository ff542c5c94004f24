//! Families of programs that grow with a size, each hard for a solver in its own way, or ordinary but large.

mod ordinary;
mod sources;

use clap::ValueEnum;
use serde::{Deserialize, Serialize};
use std::fmt;
use std::ops::RangeInclusive;

/// The expression that benchmarks ask about every member.
pub const QUESTION: &str = "main 1 undefined";

/// A tower's types double in size with each order.
const ORDERS: RangeInclusive<usize> = 2..=12;
const DEFAULT_ORDER: usize = 3;

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Family {
    /// Continuation-passing functions, each calling the one before
    Chain,
    /// A binary counter in the arguments: exponentially many distinct calls
    Counter,
    /// Local recursive functions, nested
    Nest,
    /// A sum of choices between two arguments
    Pairs,
    /// Mutually recursive continuation-passing functions
    Ring,
    /// A function that rotates its arguments
    Rotate,
    /// Recursion over every permutation of a function's arguments
    Shuffle,
    /// Repeated doubling of a function of high order
    Tower,
    /// A loop with a clause for each field of a record
    Options,
    /// A state monad that modifies each field of a record
    State,
    /// A setter for each field of a record
    Setters,
    /// A record with derived instances
    Derived,
    /// A composition of functions
    Compose,
    /// Lambdas inside each other
    Lambdas,
    /// An action that binds and prints variables
    Lets,
    /// Local variables, each made from the one before
    Wheres,
}

impl Family {
    /// From the least size that has the family's shape to one that still fits the analyser's file size limit.
    fn sizes(self) -> RangeInclusive<usize> {
        match self {
            Family::Chain | Family::Ring | Family::Tower => 1..=200_000,
            Family::Counter => 1..=500,
            Family::Nest | Family::Pairs => 1..=100_000,
            Family::Rotate => 2..=100_000,
            Family::Shuffle => 3..=100_000,
            Family::Options | Family::State | Family::Setters | Family::Derived => 1..=10_000,
            Family::Compose | Family::Lambdas | Family::Lets | Family::Wheres => 1..=100_000,
        }
    }

    /// The exact abstract value of [`QUESTION`], at every size.
    pub fn answer(self) -> Answer {
        match self {
            Family::Counter | Family::Shuffle => Answer::MayReturn,
            _ => Answer::Undefined,
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(out)
    }
}

/// An abstract value of a flat type.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Answer {
    #[serde(rename = "0")]
    Undefined,
    #[serde(rename = "1")]
    MayReturn,
}

impl fmt::Display for Answer {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.serialize(out)
    }
}

/// One program of a family.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
pub struct Member {
    family: Family,
    size: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    order: Option<usize>,
}

impl Member {
    /// A member from a user's numbers.
    pub fn checked(family: Family, size: usize, order: Option<usize>) -> Result<Member, String> {
        let within = |what: &str, value: usize, range: RangeInclusive<usize>| {
            let message =
                || format!("the {what} of {family} is from {} to {}, not {value}", range.start(), range.end());
            range.contains(&value).then_some(value).ok_or_else(message)
        };
        let size = within("size", size, family.sizes())?;
        match (family, order) {
            (_, None) => Ok(Member::new(family, size)),
            (Family::Tower, Some(order)) => Ok(Member::tower(within("order", order, ORDERS)?, size)),
            (_, Some(_)) => Err(format!("{family} has no order; only tower has one")),
        }
    }

    pub const fn new(family: Family, size: usize) -> Member {
        Member { family, size, order: if matches!(family, Family::Tower) { Some(DEFAULT_ORDER) } else { None } }
    }

    pub const fn tower(order: usize, size: usize) -> Member {
        Member { family: Family::Tower, size, order: Some(order) }
    }

    pub fn family(self) -> Family {
        self.family
    }

    pub fn size(self) -> usize {
        self.size
    }

    pub fn with_size(self, size: usize) -> Member {
        Member { size, ..self }
    }

    /// The member's name without its size.
    pub fn shape(self) -> String {
        self.order.map_or_else(|| self.family.to_string(), |order| format!("{} (order {order})", self.family))
    }

    /// The program, as a Haskell module.
    pub fn text(self) -> String {
        match self.family {
            Family::Chain => sources::chain(self.size),
            Family::Counter => sources::counter(self.size),
            Family::Nest => sources::nest(self.size),
            Family::Pairs => sources::pairs(self.size),
            Family::Ring => sources::ring(self.size),
            Family::Rotate => sources::rotate(self.size),
            Family::Shuffle => sources::shuffle(self.size),
            Family::Tower => sources::tower(self.order.unwrap_or(DEFAULT_ORDER), self.size),
            Family::Options => ordinary::options(self.size),
            Family::State => ordinary::state(self.size),
            Family::Setters => ordinary::setters(self.size),
            Family::Derived => ordinary::derived(self.size),
            Family::Compose => ordinary::compose(self.size),
            Family::Lambdas => ordinary::lambdas(self.size),
            Family::Lets => ordinary::lets(self.size),
            Family::Wheres => ordinary::wheres(self.size),
        }
    }

    pub fn source(self) -> strictly::Source {
        strictly::Source::new(&format!("{}.hs", self.family), &self.text())
    }
}

impl fmt::Display for Member {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{} {}", self.shape(), crate::output::units::grouped(self.size as u64))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use strictly::{Options, Program};

    #[test]
    fn the_smallest_members_have_their_familys_answer() {
        let least = |&family: &Family| family.sizes().take(4).map(move |size| Member::new(family, size));
        let towers = (2..=6).map(|order| Member::tower(order, 2));
        for member in Family::value_variants().iter().flat_map(least).chain(towers) {
            let answer = Program::compile(&member.source()).unwrap().query(QUESTION, &Options::default()).unwrap();
            assert_eq!((answer.value, answer.is_exact), (member.family.answer().to_string(), true), "{member}");
        }
    }

    #[test]
    fn the_largest_members_fit_the_file_size_limit() {
        for &family in Family::value_variants() {
            let text = Member::new(family, *family.sizes().end()).text();
            assert!(strictly::Source::from_bytes("large.hs", text.as_bytes()).is_ok(), "{family}");
        }
    }
}
