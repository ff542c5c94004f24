//! Comparing a corpus's facts with its expectations and its baseline.

mod baseline;
mod changes;
mod finding;
mod rules;
mod terms;

pub use baseline::Baseline;
pub use changes::since;
pub use finding::{Finding, Skip};
pub use rules::broken;
pub use terms::Terms;

use crate::corpus::Corpus;
use crate::error::{Error, Result};
use crate::settings::Settings;
use crate::survey::Survey;
use crate::variants::Selection;

/// Surveys each program under the variants of its group, and under those of the baseline if there is one.
pub fn survey<'a>(
    corpus: &'a Corpus,
    selection: &Selection,
    settings: Settings,
    stored: Option<&Baseline>,
) -> Result<Vec<Survey<'a>>> {
    let stored = stored.map_or(&[][..], |stored| &stored.variants.0);
    corpus
        .entries
        .iter()
        .map(|entry| Survey::new(entry, &[selection.of(entry.group), stored].concat(), settings))
        .collect()
}

/// As [`survey`], but fails on any finding: a fast wrong answer must not be timed.
pub fn vetted<'a>(corpus: &'a Corpus, selection: &Selection, stored: Option<&Baseline>) -> Result<Vec<Survey<'a>>> {
    if let Some(settings) = stored.map(|stored| stored.settings).filter(|settings| !settings.is_default()) {
        return Err(Error::Unusable(format!(
            "the baseline was made with {settings}, and only the default settings are timed"
        )));
    }
    let surveys = survey(corpus, selection, Settings::default(), stored)?;
    let changes = stored.into_iter().flat_map(|stored| since(stored, &surveys, &corpus.unreadable));
    let findings = broken(&surveys).into_iter().chain(changes);
    Error::all(findings.map(|finding| Error::Failed(finding.to_string())).collect())
        .map_err(|error| error.reword(|list| format!("nothing is timed while `strictly-bench check` fails\n{list}")))?;
    Ok(surveys)
}
