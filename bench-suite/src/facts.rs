//! The kinds of fact, and how a fact is spelled.

use derive_more::Display;
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::fmt;
use strictly::Fact;

/// Named as the keys of `strictly analyze --format json`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Display)]
#[serde(rename_all = "lowercase")]
#[display(rename_all = "lowercase")]
pub enum Kind {
    Diverges,
    Strict,
    Joint,
    Spine,
    Elements,
    Fields,
    Terminates,
    Absent,
}

impl Kind {
    /// The kinds on which variants can differ.
    pub const STRICTNESS: [Kind; 6] =
        [Kind::Diverges, Kind::Strict, Kind::Joint, Kind::Spine, Kind::Elements, Kind::Fields];

    /// Whether variants can differ on `fact`.
    pub fn is_strictness(fact: &Fact) -> bool {
        Kind::of(fact).is_some_and(|kind| Kind::STRICTNESS.contains(&kind))
    }

    /// `None` for a kind that the analyser gained after the stored formats were fixed.
    pub fn of(fact: &Fact) -> Option<Kind> {
        Some(match fact {
            Fact::Diverges => Kind::Diverges,
            Fact::Strict(_) => Kind::Strict,
            Fact::Joint(_) => Kind::Joint,
            Fact::Spine(_) => Kind::Spine,
            Fact::Elements(_) => Kind::Elements,
            Fact::Field(..) => Kind::Fields,
            Fact::Terminates => Kind::Terminates,
            Fact::Absent(_) => Kind::Absent,
            _ => return None,
        })
    }
}

/// A fact as baselines and messages spell it. The analyser's own wording is free to change; this is not.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(try_from = "String", into = "String")]
pub struct Spelled(pub Fact);

impl fmt::Display for Spelled {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Fact::Diverges => write!(out, "diverges"),
            Fact::Strict(position) => write!(out, "strict {position}"),
            Fact::Joint(positions) => write!(out, "joint {}", positions.iter().join(",")),
            Fact::Spine(position) => write!(out, "spine {position}"),
            Fact::Elements(position) => write!(out, "elements {position}"),
            Fact::Field(position, field) => write!(out, "field {position}.{field}"),
            Fact::Terminates => write!(out, "terminates"),
            Fact::Absent(position) => write!(out, "absent {position}"),
            newer => newer.fmt(out),
        }
    }
}

impl From<Spelled> for String {
    fn from(fact: Spelled) -> String {
        fact.to_string()
    }
}

impl TryFrom<String> for Spelled {
    type Error = String;

    fn try_from(text: String) -> Result<Spelled, String> {
        let unknown = || format!("unknown fact `{text}`");
        let mut words = text.split([' ', ',', '.']);
        let word = words.next().unwrap_or_default();
        let numbers: Vec<usize> = words.map(str::parse).try_collect().map_err(|_| unknown())?;
        Ok(Spelled(match (word, numbers.as_slice()) {
            _ if numbers.contains(&0) => return Err(unknown()),
            ("diverges", []) => Fact::Diverges,
            ("strict", &[position]) => Fact::Strict(position),
            ("joint", [_, _, ..]) if numbers.is_sorted_by(|a, b| a < b) => Fact::Joint(numbers),
            ("spine", &[position]) => Fact::Spine(position),
            ("elements", &[position]) => Fact::Elements(position),
            ("field", &[position, field]) => Fact::Field(position, field),
            ("terminates", []) => Fact::Terminates,
            ("absent", &[position]) => Fact::Absent(position),
            _ => return Err(unknown()),
        }))
    }
}
