//! The commands that run programs.

use super::analyze::findings;
use super::arguments::{Format, Run};
use super::console::{Done, Stop, load, print, read, say};
use crate::report::Verification;
use crate::support::{clipped, counted, grouped};
use crate::{Options, Outcome, Program, RunOptions};
use std::path::Path;

const LONGEST_MESSAGE: usize = 2000;

pub fn run(arguments: &Run) -> Done {
    let (program, expression) = (Program::compile(&read(&arguments.question.file)?)?, &arguments.question.expression);
    let options = RunOptions::default().fuel(arguments.fuel).seed(arguments.seed);
    let options = arguments.by_value.map_or(options, |variant| options.by_value(Options::default().variant(variant)));
    let stats = |steps, thunks| {
        say(&if arguments.stats { format!("steps: {steps}\nthunks: {thunks}\n") } else { String::new() })
    };
    if arguments.all {
        let outcomes = program.run_all(expression, &options)?;
        let verdict = if outcomes.is_complete {
            "the list is complete"
        } else {
            "the list may be incomplete: not every run was followed to its end"
        };
        print(&outcomes.found.iter().map(|outcome| format!("{outcome}\n")).collect::<String>())?;
        say(&format!("{}; {verdict}\n", counted(outcomes.found.len(), "outcome")));
        stats(outcomes.steps, outcomes.thunks);
        return Ok(());
    }
    let run = program.run(expression, &options)?;
    match &run.outcome {
        Outcome::Value(value) => print(&format!("{value}\n"))?,
        Outcome::OutOfFuel => {
            say(&format!("out of fuel after {} steps; --fuel raises the limit\n", grouped(run.steps)))
        }
        other => say(&(clipped(&other.to_string(), LONGEST_MESSAGE) + "\n")),
    }
    stats(run.steps, run.thunks);
    Err(Stop::Status((!matches!(run.outcome, Outcome::Value(_))).into()))
}

pub fn verify(file: &Path, options: &Options, format: Format) -> Done {
    let program = load(file)?;
    let findings = findings(&program, options, false)?;
    let verification = Verification::new(&program, &findings.analysis);
    print(&if format == Format::Json { verification.json() } else { verification.text() })?;
    Err(Stop::Status((verification.contradictions() > 0).into()))
}
