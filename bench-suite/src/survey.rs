//! One program analysed under several variants: the data behind checks, tables and timings.

use crate::corpus::Entry;
use crate::error::Result;
use crate::settings::Settings;
use crate::variants::EXACT;
use itertools::Itertools;
use strictly::{Analysis, Function, Options, Variant};

pub struct Survey<'a> {
    pub entry: &'a Entry,
    pub settings: Settings,
    /// The exact variant comes first. Every analysis lists the same functions in the same order.
    analyses: Vec<(Variant, Analysis)>,
    /// Expectations speak of the default settings, so under others they need analyses of their own.
    by_default: Vec<(Variant, Analysis)>,
}

impl<'a> Survey<'a> {
    /// Analyses a program under the exact variant, under `variants` and under those that it has expectations for.
    pub fn new(entry: &'a Entry, variants: &[Variant], settings: Settings) -> Result<Survey<'a>> {
        let analysed = |variants: Vec<Variant>, options: Options| -> Result<Vec<_>> {
            variants
                .into_iter()
                .unique()
                .map(|variant| Ok((variant, entry.analyze(&options.variant(variant))?)))
                .collect()
        };
        let expected = entry.expectations.iter().map(|expectation| expectation.variant).collect_vec();
        let (shared, apart) = if settings.is_default() { (expected, Vec::new()) } else { (Vec::new(), expected) };
        let analyses = analysed([&[EXACT], variants, &shared].concat(), settings.options())?;
        Ok(Survey { entry, settings, analyses, by_default: analysed(apart, Options::default())? })
    }

    pub fn all(entries: &'a [Entry], variants: &[Variant]) -> Result<Vec<Survey<'a>>> {
        Survey::all_with(entries, variants, Settings::default())
    }

    pub fn all_with(entries: &'a [Entry], variants: &[Variant], settings: Settings) -> Result<Vec<Survey<'a>>> {
        entries.iter().map(|entry| Survey::new(entry, variants, settings)).collect()
    }

    /// The analysis that the expectations for `variant` are about.
    pub fn expected(&self, variant: Variant) -> &Analysis {
        let found = self.by_default.iter().find(|(surveyed, _)| *surveyed == variant);
        found.map_or_else(|| self.under(variant), |(_, analysis)| analysis)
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
