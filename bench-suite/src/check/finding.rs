//! What a check can find.

use crate::error::Place;
use crate::facts::Spelled;
use itertools::Itertools;
use std::fmt;
use strictly::Variant;

/// A fact of one function of one program.
pub struct Claim {
    pub program: String,
    pub function: String,
    pub fact: Spelled,
}

/// Which side of a comparison has something that the other lacks.
#[derive(Clone, Copy)]
pub enum Change {
    Lost,
    Gained,
}

pub enum Finding {
    Program(Change, String),
    Function {
        change: Change,
        program: String,
        function: String,
    },
    Fact(Change, Claim, Vec<Variant>),
    /// The facts differ from the corpus's expectation at this place.
    Expectation(Change, Claim, Variant, Place),
    Order {
        claim: Claim,
        cheaper: Variant,
        dearer: Vec<Variant>,
    },
}

impl Change {
    fn word(self, lost: &'static str, gained: &'static str) -> &'static str {
        match self {
            Change::Lost => lost,
            Change::Gained => gained,
        }
    }
}

impl fmt::Display for Claim {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "program `{}`, function `{}`: {}", self.program, self.function, self.fact)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Finding::Program(change, program) => write!(out, "{}: program `{program}`", change.word("gone", "new")),
            Finding::Function { change, program, function } => {
                write!(out, "{}: program `{program}`, function `{function}`", change.word("gone", "new"))
            }
            Finding::Fact(change, claim, variants) => {
                write!(out, "{}: {claim} under {}", change.word("lost", "gained"), variants.iter().join(", "))
            }
            Finding::Expectation(change, claim, variant, place) => {
                write!(out, "{}: {claim} under {variant} ({place})", change.word("unmet", "unexpected"))
            }
            Finding::Order { claim, cheaper, dearer } => {
                write!(out, "out of order: {claim} under {cheaper} but not under {}", dearer.iter().join(", "))
            }
        }
    }
}
