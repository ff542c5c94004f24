//! The command line.

use crate::error::Error;
use crate::family::{Family, Member};
use crate::output::console;
use clap::Parser;
use std::process::ExitCode;

#[derive(Parser)]
#[command(version, about)]
enum Command {
    /// Print one program of a benchmark family
    Family {
        name: Family,
        size: usize,
        #[arg(long, value_name = "K")]
        order: Option<usize>,
    },
}

/// Runs the command on the process's arguments.
pub fn command_line() -> ExitCode {
    let Command::Family { name, size, order } = Command::parse();
    let member = Member::checked(name, size, order).map_err(Error::Unusable);
    console::exit_code(member.and_then(|member| console::print(&member.text())))
}
