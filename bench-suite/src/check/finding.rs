//! What a check can find.

use crate::corpus::{Entry, Unreadable};
use crate::error::Place;
use crate::facts::Spelled;
use itertools::Itertools;
use serde::{Serialize, Serializer};
use serde_json::json;
use std::fmt;
use strictly::Variant;

/// A fact of one function of one program.
pub struct Claim {
    pub program: String,
    pub function: String,
    pub fact: Spelled,
}

/// A definition that is not analysed.
#[derive(Serialize)]
pub struct Skip {
    pub program: String,
    pub function: String,
    /// For a method, the head of its instance.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub instance: Option<String>,
    pub reason: String,
}

impl Skip {
    pub fn all(entry: &Entry) -> impl Iterator<Item = Skip> {
        entry.program.skipped().into_iter().map(|skipped| Skip {
            program: entry.name.clone(),
            function: skipped.name,
            instance: skipped.instance,
            reason: skipped.reason,
        })
    }
}

impl fmt::Display for Skip {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let instance = self.instance.as_ref().map_or(String::new(), |head| format!(" of `{head}`"));
        write!(out, "program `{}`, function `{}`{instance}: {}", self.program, self.function, self.reason)
    }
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
    /// The program is still there, but cannot be read.
    Unreadable(Unreadable),
    /// The function is still there, but is no longer analysed.
    Skipped(Skip),
    Fact {
        change: Change,
        claim: Claim,
        variants: Vec<Variant>,
        /// A present fact entails it, as `strict 1` does the `joint 1,2` that it replaces.
        still_holds: bool,
    },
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

impl Finding {
    /// Whether nothing is known less for it.
    pub fn is_gain(&self) -> bool {
        match self {
            Finding::Program(change, _) | Finding::Function { change, .. } => matches!(change, Change::Gained),
            Finding::Fact { still_holds, .. } => *still_holds,
            _ => false,
        }
    }

    /// The word that starts its line.
    fn kind(&self) -> &'static str {
        match self {
            Finding::Program(change, _) | Finding::Function { change, .. } => change.word("gone", "new"),
            Finding::Unreadable(_) => "now unreadable",
            Finding::Skipped(_) => "now skipped",
            Finding::Fact { change, .. } => change.word("lost", "gained"),
            Finding::Expectation(change, ..) => change.word("unmet", "unexpected"),
            Finding::Order { .. } => "out of order",
        }
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}: ", self.kind())?;
        match self {
            Finding::Program(_, program) => write!(out, "program `{program}`"),
            Finding::Function { program, function, .. } => write!(out, "program `{program}`, function `{function}`"),
            Finding::Unreadable(Unreadable { name, reason }) => write!(out, "program `{name}`: {reason}"),
            Finding::Skipped(skip) => skip.fmt(out),
            Finding::Fact { claim, variants, .. } => write!(out, "{claim} under {}", variants.iter().join(", ")),
            Finding::Expectation(_, claim, variant, place) => write!(out, "{claim} under {variant} ({place})"),
            Finding::Order { claim, cheaper, dearer } => {
                write!(out, "{claim} under {cheaper} but not under {}", dearer.iter().join(", "))
            }
        }
    }
}

impl Serialize for Finding {
    fn serialize<S: Serializer>(&self, out: S) -> Result<S::Ok, S::Error> {
        let names = |variants: &[Variant]| variants.iter().map(Variant::to_string).collect_vec();
        let claimed = |Claim { program, function, fact }: &Claim, variants: &[Variant]| json!({"program": program, "function": function, "fact": fact, "variants": names(variants)});
        let mut object = match self {
            Finding::Program(_, program) => json!({"program": program}),
            Finding::Function { program, function, .. } => json!({"program": program, "function": function}),
            Finding::Unreadable(Unreadable { name, reason }) => json!({"program": name, "reason": reason}),
            Finding::Skipped(skip) => json!(skip),
            Finding::Fact { claim, variants, .. } => claimed(claim, variants),
            Finding::Expectation(_, claim, variant, _) | Finding::Order { claim, cheaper: variant, .. } => {
                claimed(claim, &[*variant])
            }
        };
        match self {
            Finding::Expectation(.., Place { file, line }) => {
                (object["file"], object["line"]) = (json!(file.to_string_lossy()), json!(line));
            }
            Finding::Order { dearer, .. } => object["not_under"] = json!(names(dearer)),
            _ => {}
        }
        (object["kind"], object["message"]) = (json!(self.kind()), json!(self.to_string()));
        object.serialize(out)
    }
}
