//! Comparing a corpus's facts with its expectations and its baseline.

mod baseline;
mod changes;
mod finding;
mod rules;

pub use baseline::Baseline;
pub use changes::since;
pub use finding::Finding;
pub use rules::broken;

use crate::corpus::Entry;
use crate::error::{Error, Result};
use crate::survey::Survey;
use strictly::Variant;

/// Surveys a corpus under `variants` and under those of the baseline, if there is one.
pub fn survey<'a>(entries: &'a [Entry], variants: &[Variant], stored: Option<&Baseline>) -> Result<Vec<Survey<'a>>> {
    Survey::all(entries, &[variants, stored.map_or(&[], |stored| &stored.variants.0)].concat())
}

/// As [`survey`], but fails on any finding: a fast wrong answer must not be timed.
pub fn vetted<'a>(entries: &'a [Entry], variants: &[Variant], stored: Option<&Baseline>) -> Result<Vec<Survey<'a>>> {
    let surveys = survey(entries, variants, stored)?;
    let findings = broken(&surveys).into_iter().chain(stored.into_iter().flat_map(|stored| since(stored, &surveys)));
    Error::all(findings.map(|finding| Error::Failed(finding.to_string())).collect())
        .map_err(|error| error.reword(|list| format!("nothing is timed while `strictly-bench check` fails\n{list}")))?;
    Ok(surveys)
}
