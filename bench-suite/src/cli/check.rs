//! `strictly-bench check`.

use super::arguments::{Check, CheckFormat};
use crate::check::{self, Baseline, Finding, Skip, Terms};
use crate::corpus::{Corpus, Unreadable};
use crate::error::{Error, Result};
use crate::input;
use crate::names::{Coverage, named};
use crate::output::console::{print, say};
use crate::output::{self, files};
use crate::precision::Precision;
use crate::survey::Survey;
use crate::variants::{EXACT, Selection};
use itertools::Itertools;
use serde::Serialize;
use std::path::Path;

const TABLE: &str = "precision.md";

/// What `--format json` prints.
#[derive(Serialize)]
struct Outcome<'a> {
    version: u32,
    passed: bool,
    programs: usize,
    functions: usize,
    expectations: usize,
    findings: Vec<&'a Finding>,
    skipped: Vec<Skip>,
    unreadable: &'a [Unreadable],
}

pub fn run(options: &Check) -> Result {
    let corpus = options.corpus.load()?;
    let mut stored = stored(&options.baseline, options.update)?;
    let terms = Terms::new(options.settings, &options.variants, stored.as_ref());
    // A check of only some of the baseline's variants does not stand for its table.
    let has_table =
        options.variants.is_empty() || stored.as_ref().is_some_and(|stored| stored.variants.0 == terms.variants);
    if let Some(stored) = &mut stored {
        if !options.update {
            terms.fit(stored)?;
        }
        stored.narrow(&options.variants);
    }
    let surveys = check::survey(&corpus, &Selection::new(&terms.variants), terms.settings, stored.as_ref())?;
    let skipped = corpus.entries.iter().flat_map(Skip::all).collect_vec();
    skipped.iter().for_each(|skip| say(&format!("Warning: skipped: {skip}")));
    surveys.iter().for_each(warn);
    let broken = check::broken(&surveys);
    let changes = stored.as_ref().map_or(Vec::new(), |stored| check::since(stored, &surveys, &corpus.unreadable));
    let functions = surveys.iter().map(|survey| survey.functions().len()).sum();
    if let Some(stored) = stored.filter(|_| !options.update) {
        note_coverage(&options.baseline, &stored, &surveys);
        if has_table {
            warn_of_table(&options.baseline, &corpus, &surveys, &terms);
        }
    }
    let verdict = judge(options, functions, &broken, &changes)
        .and_then(|()| if options.update { write(&options.baseline, &corpus, &surveys, &terms) } else { Ok(()) });
    let outcome = Outcome {
        version: 1,
        passed: verdict.is_ok(),
        programs: corpus.entries.len(),
        functions,
        expectations: corpus.entries.iter().map(|entry| entry.expectations.len()).sum(),
        findings: broken.iter().chain(&changes).collect(),
        skipped,
        unreadable: &corpus.unreadable,
    };
    print(&match options.format {
        CheckFormat::Json => output::json(&outcome),
        CheckFormat::Text if outcome.passed && !options.update => {
            outcome.findings.iter().map(|finding| format!("{finding}\n")).join("") + &outcome.summary()
        }
        CheckFormat::Text => outcome.findings.iter().map(|finding| format!("{finding}\n")).join(""),
    })?;
    verdict
}

impl Outcome<'_> {
    fn summary(&self) -> String {
        let Outcome { programs, functions, expectations, .. } = self;
        let left_out = [("Definitions skipped", self.skipped.len()), ("Programs unreadable", self.unreadable.len())];
        let left_out =
            left_out.iter().filter(|(_, count)| *count > 0).map(|(what, count)| format!(" {what}: {count}."));
        let left_out: String = left_out.collect();
        let verdict = if self.findings.is_empty() { "No change" } else { "Only gains" };
        format!(
            "{verdict}. Programs: {programs}. Functions: {functions}. Expectations met: {expectations}.{left_out}\n"
        )
    }
}

fn judge(
    Check { baseline, update, allow_gains, .. }: &Check,
    functions: usize,
    broken: &[Finding],
    changes: &[Finding],
) -> Result {
    let count = changes.iter().filter(|change| !(*allow_gains && change.is_gain())).count();
    let advice =
        if *update { "nothing was written, as --update never overrides these" } else { "--update cannot accept these" };
    Err(Error::Failed(if !broken.is_empty() {
        format!("facts against an expectation or the variants' order: {}; {advice}", broken.len())
    } else if functions == 0 {
        "there is nothing to check: the corpus has no definition that is not skipped".into()
    } else if !update && count > 0 {
        let baseline = baseline.display();
        format!("differences from {baseline}: {count}; if they are intended, run again with --update")
    } else {
        return Ok(());
    }))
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
    let is_exact = |analysis: &strictly::Analysis| analysis.functions().iter().all(strictly::Function::is_exact);
    let inexact = survey.analyses().iter().filter(|(_, analysis)| !is_exact(analysis));
    let variants = inexact.map(|(variant, _)| variant).join(", ");
    if !variants.is_empty() {
        let problem = format!("the budget ran out under {variants}, so its facts may change with the solver's speed");
        say(&format!("Warning: {}", survey.entry.error(problem)));
    }
}

fn note_coverage(path: &Path, stored: &Baseline, surveys: &[Survey]) {
    let count = |coverage| surveys.iter().map(|survey| named(survey.under(EXACT), coverage).len()).sum::<usize>();
    let unchecked = count(Coverage::All) - count(stored.coverage());
    if unchecked > 0 {
        say(&format!(
            "Note: {} has version 1, which leaves out methods and local functions: {unchecked} here. \
             Run with --update to take them in.",
            path.display()
        ));
    }
}

fn table_text(corpus: &Corpus, surveys: &[Survey], terms: &Terms) -> Result<String> {
    Ok(Precision::new(surveys, &corpus.unreadable, |_| &terms.variants)?.markdown())
}

/// The table has the solver's costs, which may change with no fact changed, so this is no failure.
fn warn_of_table(baseline: &Path, corpus: &Corpus, surveys: &[Survey], terms: &Terms) {
    let table = baseline.with_file_name(TABLE);
    let is_current = input::read_data(&table, input::LARGEST_FILE)
        .and_then(|stored| Ok(stored == input::plain(&table_text(corpus, surveys, terms)?)));
    match is_current {
        Ok(true) => {}
        Ok(false) => say(&format!("Warning: {} is not what --update would write", table.display())),
        Err(error) => say(&format!("Warning: {} is not what --update would write: {error}", table.display())),
    }
}

fn write(path: &Path, corpus: &Corpus, surveys: &[Survey], terms: &Terms) -> Result {
    let table = path.with_file_name(TABLE);
    if table == path {
        return Err(Error::Unusable(format!("the baseline cannot be named {TABLE}, as the table beside it is")));
    }
    let baseline = Baseline::new(surveys, terms).text()?;
    files::replace_all(&[(table.clone(), table_text(corpus, surveys, terms)?), (path.to_owned(), baseline)])?;
    say(&format!("Wrote {} and {}.", path.display(), table.display()));
    Ok(())
}
