//! `strictly-bench check`.

use super::arguments::Check;
use crate::check::{self, Baseline, Finding};
use crate::corpus;
use crate::error::{Error, Result};
use crate::output::console::{print, say};
use crate::output::files;
use crate::precision::Precision;
use crate::survey::Survey;
use crate::variants::COMPARED;
use itertools::Itertools;
use std::path::Path;

const TABLE: &str = "precision.md";

pub fn run(Check { corpus, baseline: path, update }: &Check) -> Result {
    let entries = corpus::load(&corpus.path)?;
    let stored = stored(path, *update)?;
    let surveys = check::survey(&entries, &COMPARED, stored.as_ref())?;
    surveys.iter().for_each(warn);
    let broken = check::broken(&surveys);
    let changes = stored.as_ref().map_or(Vec::new(), |stored| check::since(stored, &surveys));
    print(&broken.iter().chain(&changes).map(|finding: &Finding| format!("{finding}\n")).join(""))?;
    if !broken.is_empty() {
        let advice = if *update {
            "nothing was written, as --update never overrides these"
        } else {
            "--update cannot accept these"
        };
        return Err(Error::Failed(format!(
            "facts against an expectation or the variants' order: {}; {advice}",
            broken.len()
        )));
    }
    if *update {
        return write(path, &surveys);
    }
    if !changes.is_empty() {
        return Err(Error::Failed(format!(
            "differences from {}: {}; if they are intended, run again with --update",
            path.display(),
            changes.len()
        )));
    }
    let functions: usize = surveys.iter().map(|survey| survey.functions().len()).sum();
    let expectations: usize = entries.iter().map(|entry| entry.expectations.len()).sum();
    print(&format!(
        "No change. Programs: {}. Functions: {functions}. Expectations met: {expectations}.\n",
        entries.len()
    ))
}

/// A file that does not read as a baseline is never overwritten: it may be newer, or something else altogether.
fn stored(path: &Path, is_update: bool) -> Result<Option<Baseline>> {
    match (path.try_exists().unwrap_or(true), is_update) {
        (true, false) => Baseline::read(path).map(Some),
        (true, true) => Baseline::read(path).map(Some).map_err(|error| {
            error.reword(|message| format!("{message}\nIt is left as it is. Delete it to start afresh."))
        }),
        (false, false) => Err(Error::io("read", path, "there is no such baseline; run with --update to make it")),
        (false, true) => Ok(None),
    }
}

fn warn(survey: &Survey) {
    let inexact = survey
        .analyses()
        .iter()
        .filter(|(_, analysis)| analysis.functions().iter().any(|function| !function.is_exact()));
    let variants = inexact.map(|(variant, _)| variant).join(", ");
    if !variants.is_empty() {
        let problem = format!("the budget ran out under {variants}, so its facts may change with the solver's speed");
        say(&format!("Warning: {}", survey.entry.error(problem)));
    }
}

fn write(path: &Path, surveys: &[Survey]) -> Result {
    let table = path.with_file_name(TABLE);
    if table == path {
        return Err(Error::Unusable(format!("the baseline cannot be named {TABLE}, as the table beside it is")));
    }
    let baseline = Baseline::new(surveys, &COMPARED).text()?;
    files::replace_all(&[
        (table.clone(), Precision::new(surveys, &COMPARED)?.markdown()),
        (path.to_owned(), baseline),
    ])?;
    say(&format!("Wrote {} and {}.", path.display(), table.display()));
    Ok(())
}
