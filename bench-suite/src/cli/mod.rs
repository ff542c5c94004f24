//! The command line.

mod arguments;
mod check;
mod worth;

use crate::check::{Baseline, vetted};
use crate::corpus::Group;
use crate::error::{Error, Result};
use crate::family::Member;
use crate::measure::{Effort, sampler, watch};
use crate::output::console::{self, print};
use crate::output::{self, files};
use crate::precision::Precision;
use crate::report::{self, Report, Request};
use crate::survey::Survey;
use crate::tools::Tools;
use crate::variants::{self, Selection};
use crate::worth::Cache;
use arguments::{Arguments, Command, Format, Helper};
use clap::{CommandFactory, Parser};
use itertools::Itertools;
use std::process::ExitCode;
use std::time::Duration;

/// Runs the `strictly-bench` command on the process's arguments, with the variants that are
/// [registered](strictly::Variant::register).
///
/// Call it from `main`, and return its status. `report` starts the binary again, so `main` must do the same each time.
pub fn command_line() -> ExitCode {
    console::exit_code(Helper::try_parse().map_or_else(|_| dispatch(Arguments::parse().command), help))
}

fn dispatch(command: Command) -> Result {
    match command {
        Command::Precision(options) => precision(&options),
        Command::Check(options) => check::run(&options),
        Command::Worth(options) => worth::run(&options),
        Command::Report(options) => report(&options),
        Command::Family { name, size, order } => {
            print(&Member::checked(name, size, order).map_err(Error::Unusable)?.text())
        }
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "strictly-bench", &mut script);
            print(&String::from_utf8_lossy(&script))
        }
    }
}

fn help(helper: Helper) -> Result {
    match helper {
        Helper::Sample { directory } => sampler::serve(&directory),
        Helper::Watch { milliseconds, output, program, arguments } => {
            print(&output::json(&watch::watch(&program, &arguments, &output, Duration::from_millis(milliseconds))?))
        }
    }
}

fn precision(options: &arguments::Precision) -> Result {
    let corpus = options.corpus.load()?.tagged(&options.tags.tags)?;
    let asked = options.variants.iter().copied().unique().collect_vec();
    let variants = &if asked.is_empty() { variants::compared() } else { asked };
    let surveys = Survey::all_with(&corpus.entries, variants, options.settings)?;
    let precision = Precision::new(&surveys, &corpus.unreadable, |_| variants)?;
    if let Some(name) = options.table {
        let table = precision.table(name).ok_or(Error::Unusable("that table has no rows for this corpus".into()))?;
        return print(&match options.format {
            Format::Table => table.text(),
            Format::Markdown => table.markdown(),
            Format::Latex => table.latex(),
            Format::Csv => table.csv(),
            Format::Json => return Err(Error::Unusable("JSON has no tables, so it does not go with --table".into())),
        });
    }
    let precision = if options.totals { precision.totals_only() } else { precision };
    print(&match options.format {
        Format::Table => precision.text(),
        Format::Markdown => precision.markdown(),
        Format::Latex => precision.latex(),
        Format::Csv => precision.csv(),
        Format::Json => output::json(&precision),
    })
}

fn report(options: &arguments::Report) -> Result {
    let mut corpus = options.corpus.load()?.tagged(&options.tags.tags)?;
    for entry in corpus.entries.iter_mut().filter(|entry| entry.group == Group::Real && entry.origin.is_none()) {
        entry.origin = options.origin.clone();
    }
    let mut stored = options.baseline.as_deref().map(Baseline::read).transpose()?;
    if let Some(stored) = stored.as_mut().filter(|_| !options.tags.tags.is_empty()) {
        stored.programs.0.retain(|name, _| corpus.entries.iter().any(|entry| entry.name == *name));
    }
    let arguments::Building { cache, strictly, ghc } = &options.building;
    let tools =
        Tools::find(strictly.as_deref(), options.earlier.as_deref(), options.horsat2.as_deref(), ghc.as_deref())?;
    let (page, cache) = (options.out.join(report::PAGE), Cache::open(cache.as_deref())?);
    files::probe(&page)?;
    let (selection, effort) = (Selection::new(&options.variants), Effort::new(options.quick));
    let surveys = vetted(&corpus, &selection, stored.as_ref())?;
    let request = Request { selection, effort, with_families: !options.corpus_only, tools, cache };
    files::replace_all(&Report::measure(&corpus, &surveys, request)?.files(&options.out))?;
    console::say(&format!("Wrote {}.", page.display()));
    Ok(())
}
