//! The `strictly` command: the only part of the project that prints.

mod analyze;
mod arguments;
mod batch;
mod classic;
mod console;
mod execute;
mod explain;
mod files;
mod inspect;
mod leaks;
mod progress;
mod rewrite;
mod subject;
mod term;
mod trace;
mod world;

use arguments::{Arguments, Command};
use clap::CommandFactory;
use console::{Done, print};
use files::Files;
use std::mem::ManuallyDrop;
use std::process::ExitCode;

/// Runs the `strictly` command on the process's arguments, with the variants that are
/// [registered](crate::Variant::register). Call it from `main`, on the main thread, and return its status.
pub fn command_line() -> ExitCode {
    strictly_base::stack_starts_here();
    let Arguments { command, flags } = term::arguments();
    progress::start();
    let done = Files::new(flags).and_then(|files| dispatch(command, &mut ManuallyDrop::new(files)));
    progress::stop();
    ExitCode::from(console::status(done))
}

fn dispatch(command: Command, files: &mut Files) -> Done {
    match command {
        Command::Analyze { files: paths, settings, format } => {
            analyze::analyze(files, &paths, &settings.options(), format)
        }
        Command::Query { question, reading, settings, format } => {
            files.read_as(&question.file, &reading)?;
            analyze::query(files, &question, &settings.options(), format.format)
        }
        Command::Compare { file, variants, effort, markup } => {
            analyze::compare(files, &file, &variants, &effort.options(), markup.format)
        }
        Command::Explain(request) => explain::explain(files, &request),
        Command::Annotate(arguments) => rewrite::annotate(files, &arguments),
        Command::Leaks(arguments) => leaks::leaks(files, &arguments),
        Command::Frontier { definition, reading, settings, markup, drawing } => {
            files.read_as(&definition.file, &reading)?;
            inspect::frontier(files, &definition, &settings.options(), markup.format, drawing.into())
        }
        Command::Trace { file, name, demand, reading, variant, effort, markup } => {
            files.read_as(&file, &reading)?;
            let options = effort.options().variant(variant.variant);
            match demand {
                Some(expression) => trace::demand(files, &file, &expression, &options, markup.format),
                None => trace::trace(files, &file, &name.unwrap_or_default(), &options, markup.format),
            }
        }
        Command::Lattice { type_, file, data, variant, drawing } => {
            inspect::lattice(files, &type_, file.as_deref(), (data.data.into(), variant), drawing.into())
        }
        Command::Export { question } => inspect::export(files, &question),
        Command::Run(run) => execute::run(files, &run),
        Command::Verify { file, settings, format } => execute::verify(files, &file, &settings.options(), format.format),
        Command::Values(values) => classic::values(files, &values),
        Command::Live { file, format } => classic::live(&file, format.format),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "strictly", &mut script);
            print(&String::from_utf8_lossy(&script))
        }
    }
}
