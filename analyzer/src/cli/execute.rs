//! The commands that run programs.

use super::analyze::findings;
use super::arguments::{Format, Run};
use super::console::{Done, Stop, print, say};
use super::files::Files;
use super::progress;
use super::world::World;
use crate::program::evaluating;
use crate::report::Verification;
use crate::{Options, Outcome, RunOptions};
use std::path::Path;
use strictly_base::{clipped, counted, grouped};
use strictly_core::eval::{self, Depth, Seeded};

const LONGEST_MESSAGE: usize = 2000;
/// A whole program gets this many times the default fuel of an expression.
const ACTION_FUEL: u64 = 20;

pub fn run(files: &mut Files, arguments: &Run) -> Done {
    let (checked, expression) = (files.check(&arguments.question.file)?, &arguments.question.expression);
    let options = RunOptions::default().fuel(arguments.fuel.unwrap_or(RunOptions::default().fuel));
    let options = arguments.by_value.map_or(options, |variant| options.by_value(Options::default().variant(variant)));
    progress::doing("running");
    let stats = |steps, thunks| {
        say(&if arguments.stats { format!("steps: {steps}\nthunks: {thunks}\n") } else { String::new() })
    };
    if arguments.all {
        let outcomes = evaluating(&checked, expression, &options, |code, expr, depth| {
            eval::explore(code, expr, depth, options.fuel)
        })?;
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
    let mut world = World::new(&arguments.arguments);
    let (run, is_action) = evaluating(&checked, expression, &options, |code, expr, depth| {
        let is_action = matches!(depth, Depth::Performed);
        // An action has the terminal to itself.
        if is_action {
            progress::stop();
        }
        let fuel = arguments.fuel.unwrap_or(options.fuel * if is_action { ACTION_FUEL } else { 1 });
        (eval::evaluate(code, expr, depth, &mut Seeded::new(arguments.seed), &mut world, fuel), is_action)
    })?;
    world.finish()?;
    match &run.outcome {
        Outcome::Value(_) if is_action => {}
        Outcome::Value(value) => print(&format!("{value}\n"))?,
        Outcome::OutOfFuel => {
            say(&format!("out of fuel after {} steps; --fuel raises the limit\n", grouped(run.steps)))
        }
        other => say(&(clipped(&other.to_string(), LONGEST_MESSAGE) + "\n")),
    }
    stats(run.steps, run.thunks);
    Err(Stop::Status((!matches!(run.outcome, Outcome::Value(_))).into()))
}

pub fn verify(files: &mut Files, file: &Path, options: &Options, format: Format) -> Done {
    let program = files.compile(file)?;
    let findings = findings(&program, options)?;
    progress::doing("testing the facts");
    let verification = Verification::new(&program, &findings.analysis);
    print(&if format == Format::Json { verification.json() } else { verification.text() })?;
    Err(Stop::Status((verification.contradictions() > 0).into()))
}
