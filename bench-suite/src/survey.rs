//! One program analysed under several variants: the data behind checks, tables and timings.

use crate::corpus::Entry;
use crate::error::Result;
use crate::variants::EXACT;
use itertools::Itertools;
use strictly::{Analysis, Function, Options, Variant};

pub struct Survey<'a> {
    pub entry: &'a Entry,
    /// The exact variant comes first. Every analysis lists the same functions in the same order.
    analyses: Vec<(Variant, Analysis)>,
}

impl<'a> Survey<'a> {
    /// Analyses a program under the exact variant, under `variants` and under those that it has expectations for.
    pub fn new(entry: &'a Entry, variants: &[Variant]) -> Result<Survey<'a>> {
        let expected = entry.expectations.iter().map(|expectation| expectation.variant);
        let variants = [EXACT].iter().chain(variants).copied().chain(expected).unique();
        let analyses = variants.map(|variant| Ok((variant, entry.analyze(&Options::default().variant(variant))?)));
        Ok(Survey { entry, analyses: analyses.collect::<Result<_>>()? })
    }

    pub fn all(entries: &'a [Entry], variants: &[Variant]) -> Result<Vec<Survey<'a>>> {
        entries.iter().map(|entry| Survey::new(entry, variants)).collect()
    }

    pub fn analyses(&self) -> &[(Variant, Analysis)] {
        &self.analyses
    }

    pub fn under(&self, variant: Variant) -> &Analysis {
        let found = self.analyses.iter().find(|(surveyed, _)| *surveyed == variant);
        &found.expect("callers survey every variant that they ask about").1
    }

    /// The functions under the exact variant.
    pub fn functions(&self) -> &[Function] {
        self.under(EXACT).functions()
    }
}
