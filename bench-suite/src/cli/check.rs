//! `strictly-bench check`.

use super::arguments::{Check, CheckFormat};
use crate::check::{self, Baseline, Finding, Skip};
use crate::corpus::{Corpus, Unreadable};
use crate::error::{Error, Result};
use crate::output::console::{print, say};
use crate::output::{self, files};
use crate::precision::Precision;
use crate::survey::Survey;
use crate::variants::{Selection, compared};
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
    let stored = stored(&options.baseline, options.update)?;
    let surveys = check::survey(&corpus, &Selection::new(&compared()), stored.as_ref())?;
    let skipped = corpus.entries.iter().flat_map(Skip::all).collect_vec();
    skipped.iter().for_each(|skip| say(&format!("Warning: skipped: {skip}")));
    surveys.iter().for_each(warn);
    let broken = check::broken(&surveys);
    let changes = stored.as_ref().map_or(Vec::new(), |stored| check::since(stored, &surveys, &corpus.unreadable));
    let functions = surveys.iter().map(|survey| survey.functions().len()).sum();
    let verdict = judge(options, functions, &broken, &changes)
        .and_then(|()| if options.update { write(&options.baseline, &corpus, &surveys) } else { Ok(()) });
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
        CheckFormat::Text if outcome.passed && !options.update => outcome.summary(),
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
        format!(
            "No change. Programs: {programs}. Functions: {functions}. Expectations met: {expectations}.{left_out}\n"
        )
    }
}

fn judge(Check { baseline, update, .. }: &Check, functions: usize, broken: &[Finding], changes: &[Finding]) -> Result {
    let advice =
        if *update { "nothing was written, as --update never overrides these" } else { "--update cannot accept these" };
    Err(Error::Failed(if !broken.is_empty() {
        format!("facts against an expectation or the variants' order: {}; {advice}", broken.len())
    } else if functions == 0 {
        "there is nothing to check: the corpus has no definition that is not skipped".into()
    } else if !update && !changes.is_empty() {
        let (baseline, count) = (baseline.display(), changes.len());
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

fn write(path: &Path, corpus: &Corpus, surveys: &[Survey]) -> Result {
    let table = path.with_file_name(TABLE);
    if table == path {
        return Err(Error::Unusable(format!("the baseline cannot be named {TABLE}, as the table beside it is")));
    }
    let variants = compared();
    let baseline = Baseline::new(surveys, &variants).text()?;
    files::replace_all(&[
        (table.clone(), Precision::new(surveys, &corpus.unreadable, |_| &variants)?.markdown()),
        (path.to_owned(), baseline),
    ])?;
    say(&format!("Wrote {} and {}.", path.display(), table.display()));
    Ok(())
}
