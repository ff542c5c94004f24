//! The command line.

mod arguments;
mod check;

use crate::check::{Baseline, vetted};
use crate::error::{Error, Result};
use crate::family::Member;
use crate::measure::{Effort, sampler, watch};
use crate::output::console::{self, print};
use crate::output::{self, files};
use crate::precision::Precision;
use crate::report::{self, Report};
use crate::survey::Survey;
use crate::tools::Tools;
use crate::{corpus, variants};
use arguments::{Arguments, Command, Format, Helper};
use clap::{CommandFactory, Parser};
use itertools::Itertools;
use std::process::ExitCode;
use std::time::Duration;

/// Runs the command on the process's arguments.
pub fn command_line() -> ExitCode {
    console::exit_code(Helper::try_parse().map_or_else(|_| dispatch(Arguments::parse().command), help))
}

fn dispatch(command: Command) -> Result {
    match command {
        Command::Precision(options) => precision(&options),
        Command::Check(options) => check::run(&options),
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
        Helper::Sample { quick, corpus, directory } => sampler::serve(&corpus, &directory, Effort::new(quick)),
        Helper::Watch { milliseconds, output, program, arguments } => {
            print(&output::json(&watch::watch(&program, &arguments, &output, Duration::from_millis(milliseconds))?))
        }
    }
}

fn precision(options: &arguments::Precision) -> Result {
    let mut entries = corpus::load(&options.corpus.path)?;
    if let Some(tag) = &options.tag {
        let known = entries.iter().flat_map(|entry| &entry.tags).sorted().dedup().join(", ");
        entries.retain(|entry| entry.has_tag(tag));
        if entries.is_empty() {
            return Err(Error::Unusable(format!("no program has the tag `{tag}`; the corpus has [{known}]")));
        }
    }
    let asked = options.variants.iter().copied().unique().collect_vec();
    let variants = if asked.is_empty() { &variants::COMPARED } else { asked.as_slice() };
    let precision = Precision::new(&Survey::all(&entries, variants)?, variants)?;
    print(&match options.format {
        Format::Table => precision.text(),
        Format::Markdown => precision.markdown(),
        Format::Csv => precision.csv(),
        Format::Json => output::json(&precision),
    })
}

fn report(options: &arguments::Report) -> Result {
    let entries = corpus::load(&options.corpus.path)?;
    let stored = options.baseline.as_deref().map(Baseline::read).transpose()?;
    let surveys = vetted(&entries, &variants::swept(), stored.as_ref())?;
    let tools = Tools::find(options.strictly.as_deref(), options.horsat2.as_deref(), options.ghc.as_deref())?;
    let page = options.out.join(report::PAGE);
    files::probe(&page)?;
    let report =
        Report::measure(&options.corpus.path, &surveys, tools, Effort::new(options.quick), !options.corpus_only)?;
    files::replace_all(&report.files(&options.out))?;
    console::say(&format!("Wrote {}.", page.display()));
    Ok(())
}
