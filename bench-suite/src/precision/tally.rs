//! How much of the exact analysis a variant proves, and at what cost.

use crate::facts::Kind;
use crate::output::units;
use crate::survey::Survey;
use serde::Serialize;
use std::collections::BTreeMap;
use std::fmt;
use std::ops::AddAssign;
use strictly::{Fact, Variant};

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub struct Share {
    pub proved: u64,
    pub of: u64,
}

impl Share {
    fn count(&mut self, is_proved: bool) {
        *self += Share { proved: is_proved.into(), of: 1 };
    }

    pub fn percent(self) -> Option<f64> {
        units::percent(self.proved as f64, self.of as f64)
    }

    pub fn with_percent(self) -> String {
        format!("{self} ({})", units::shown_percent(self.percent()))
    }
}

impl AddAssign for Share {
    fn add_assign(&mut self, other: Share) {
        self.proved += other.proved;
        self.of += other.of;
    }
}

impl fmt::Display for Share {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        write!(out, "{}/{}", self.proved, self.of)
    }
}

/// Thunks that the evaluator allocates for a program's `run` expression.
#[derive(Clone, Copy, Debug, Default, Serialize)]
pub struct Thunks {
    pub by_need: u64,
    /// With the arguments that the variant proves strict passed by value.
    pub by_value: u64,
}

impl Thunks {
    pub fn percent_saved(self) -> Option<f64> {
        units::percent(self.by_need as f64 - self.by_value as f64, self.by_need as f64)
    }
}

#[derive(Clone, Debug, Serialize)]
pub struct Tally {
    #[serde(serialize_with = "crate::variants::by_name")]
    pub variant: Variant,
    /// The exact variant's strictness facts that this one proves.
    pub facts: Share,
    /// Its strictness facts that the exact variant does not prove.
    pub further: u64,
    pub kinds: BTreeMap<Kind, Share>,
    /// The arguments with no laziness witness that this variant proves strict.
    pub unrefuted: Share,
    pub evaluations: u64,
    pub entries: u64,
    /// Functions for which the budget forced a cheaper analysis.
    pub inexact: u64,
    /// The functions and instance methods for which it did not.
    pub exact: Share,
    pub thunks: Option<Thunks>,
}

impl Tally {
    pub fn empty(variant: Variant) -> Tally {
        let (facts, unrefuted, exact) = Default::default();
        let kinds = Kind::STRICTNESS.map(|kind| (kind, Share::default())).into();
        Tally {
            variant,
            facts,
            further: 0,
            exact,
            kinds,
            unrefuted,
            evaluations: 0,
            entries: 0,
            inexact: 0,
            thunks: None,
        }
    }

    /// `unrefuted` holds, for each function, the strictness facts that no run contradicts.
    pub fn new(survey: &Survey, variant: Variant, unrefuted: &[Vec<Fact>], thunks: Option<Thunks>) -> Tally {
        let analysis = survey.under(variant);
        let cost = analysis.cost();
        let mut tally = Tally { evaluations: cost.evaluations, entries: cost.entries, thunks, ..Tally::empty(variant) };
        for ((exact, own), unrefuted) in survey.functions().iter().zip(analysis.functions()).zip(unrefuted) {
            for fact in exact.facts() {
                if let Some(share) = Kind::of(fact).and_then(|kind| tally.kinds.get_mut(&kind)) {
                    share.count(own.proves(fact));
                    tally.facts.count(own.proves(fact));
                }
            }
            unrefuted.iter().for_each(|fact| tally.unrefuted.count(own.proves(fact)));
            tally.inexact += u64::from(!own.is_exact());
            let is_strictness = |fact: &&Fact| Kind::of(fact).is_some_and(|kind| Kind::STRICTNESS.contains(&kind));
            tally.further += own.facts().iter().filter(is_strictness).filter(|fact| !exact.proves(fact)).count() as u64;
        }
        analysis.functions().iter().chain(analysis.methods()).for_each(|own| tally.exact.count(own.is_exact()));
        tally
    }

    pub fn plus(mut self, other: &Tally) -> Tally {
        self.facts += other.facts;
        self.further += other.further;
        self.exact += other.exact;
        self.unrefuted += other.unrefuted;
        self.kinds.iter_mut().for_each(|(kind, share)| *share += other.kinds[kind]);
        self.evaluations += other.evaluations;
        self.entries += other.entries;
        self.inexact += other.inexact;
        if let Some(more) = other.thunks {
            let thunks = self.thunks.get_or_insert_default();
            thunks.by_need += more.by_need;
            thunks.by_value += more.by_value;
        }
        self
    }
}
