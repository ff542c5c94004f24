//! How much of the exact analysis a variant proves, and at what cost.

use crate::facts::Kind;
use crate::output::units;
use crate::survey::Survey;
use derive_more::{AddAssign, Display};
use serde::Serialize;
use std::collections::BTreeMap;
use strictly::{Cost, Fact, Variant};

#[derive(Clone, Copy, Debug, Default, Serialize, Display, AddAssign)]
#[display("{proved}/{of}")]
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

/// Thunks that the evaluator allocates for a program's `run` expression.
#[derive(Clone, Copy, Debug, Default, Serialize, AddAssign)]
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

#[derive(Clone, Debug, Serialize, Default)]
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
    /// `unrefuted` holds, for each function, the strictness facts that no run contradicts.
    pub fn new(survey: &Survey, variant: Variant, unrefuted: &[Vec<Fact>], thunks: Option<Thunks>) -> Tally {
        let analysis = survey.under(variant);
        let Cost { evaluations, entries, .. } = analysis.cost();
        let kinds = Kind::STRICTNESS.map(|kind| (kind, Share::default())).into();
        let mut tally = Tally { variant, kinds, evaluations, entries, thunks, ..Tally::default() };
        for ((exact, own), unrefuted) in survey.functions().iter().zip(analysis.functions()).zip(unrefuted) {
            for fact in exact.facts() {
                if let Some(share) = Kind::of(fact).and_then(|kind| tally.kinds.get_mut(&kind)) {
                    share.count(own.proves(fact));
                    tally.facts.count(own.proves(fact));
                }
            }
            unrefuted.iter().for_each(|fact| tally.unrefuted.count(own.proves(fact)));
            tally.inexact += u64::from(!own.is_exact());
            tally.further +=
                own.facts().iter().filter(|fact| Kind::is_strictness(fact) && !exact.proves(fact)).count() as u64;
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
            *self.thunks.get_or_insert_default() += more;
        }
        self
    }
}
