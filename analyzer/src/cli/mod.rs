//! The `strictly` command: the only part of the crate that reads files or prints.

mod analyze;
mod arguments;
mod classic;
mod console;
mod execute;
mod inspect;

use arguments::{Arguments, Command};
use clap::{CommandFactory, Parser};
use console::{Done, print};
use std::process::ExitCode;

/// Runs the command on the process's arguments.
pub fn command_line() -> ExitCode {
    ExitCode::from(console::status(dispatch(Arguments::parse().command)))
}

fn dispatch(command: Command) -> Done {
    match command {
        Command::Analyze { files, settings, format } => analyze::analyze(&files, &settings.options(), format.format),
        Command::Query { question, settings, format } => analyze::query(&question, &settings.options(), format.format),
        Command::Compare { file, variants, effort } => analyze::compare(&file, &variants, &effort.options()),
        Command::Annotate { file, settings } => analyze::annotate(&file, &settings.options()),
        Command::Frontier { definition, settings } => inspect::frontier(&definition, &settings.options()),
        Command::Trace { definition, variant, effort } => {
            inspect::trace(&definition, &effort.options().variant(variant.variant))
        }
        Command::Lattice { type_, file, data, dot } => inspect::lattice(&type_, file.as_deref(), data.data.into(), dot),
        Command::Export { question } => inspect::export(&question),
        Command::Run(run) => execute::run(&run),
        Command::Verify { file, settings, format } => execute::verify(&file, &settings.options(), format.format),
        Command::Values(values) => classic::values(&values),
        Command::Live { file, format } => classic::live(&file, format.format),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "strictly", &mut script);
            print(&String::from_utf8_lossy(&script))
        }
    }
}
