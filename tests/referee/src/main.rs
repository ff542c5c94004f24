//! A differential test of `strictly` whose only reference is GHC. See `docs/referee.md`.

mod case;
mod classes;
mod data;
mod facts;
mod generate;
mod inputs;
mod judge;
mod library;
mod package;
mod partial;
mod program;
mod reference;
mod sample;
mod setting;
mod shrink;
mod syntax;
mod tools;
mod trial;
mod types;
mod values;

use clap::{Parser, Subcommand, ValueEnum};
use itertools::Itertools;
use judge::Check;
use library::Library;
use package::Package;
use setting::Setting;
use std::path::PathBuf;
use std::process::ExitCode;
use std::time::Duration;
use std::{env, io};
use tools::Tools;
use trial::{Counts, Trial};

/// Tests strictly against GHC on random programs
#[derive(Parser)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// The analyser [default: the strictly beside this program]
    #[arg(long, global = true, value_name = "PATH")]
    strictly: Option<PathBuf>,
    /// The compiler
    #[arg(long, global = true, value_name = "PATH", default_value = "ghc")]
    ghc: PathBuf,
    /// The time allowed for one run of either
    #[arg(long, global = true, value_name = "SECONDS", default_value_t = 120)]
    timeout: u64,
    /// The seed of the first program; the next ones count up from it
    #[arg(long, global = true, default_value_t = 0)]
    seed: u64,
    /// The functions in each program
    #[arg(long, global = true, value_name = "N", default_value_t = 200)]
    functions: usize,
    /// Where to write each fault as a program
    #[arg(long, global = true, value_name = "DIR", default_value = "target/referee")]
    faults: PathBuf,
    /// Shrink this many faults, and write later ones as found
    #[arg(long, global = true, value_name = "N", default_value_t = 10)]
    shrink: usize,
    /// Print the functions of each fault, and why GHC drops a case
    #[arg(long, global = true)]
    verbose: bool,
    /// Drop the cases that the analyser refuses, and report only wrong answers
    #[arg(long, global = true)]
    allow_refusals: bool,
}

#[derive(Subcommand)]
enum Command {
    /// Check the analyser on generated programs
    Test {
        /// How many programs to generate
        #[arg(long, value_name = "N", default_value_t = 10)]
        programs: u64,
        /// The commands to check
        #[arg(long, value_name = "LIST", value_delimiter = ',', default_value = "analyze,run,values,annotate")]
        commands: Vec<Checked>,
    },
    /// Check the facts about generated packages
    Packages {
        /// How many packages to generate
        #[arg(long, value_name = "N", default_value_t = 10)]
        programs: u64,
    },
    /// Check the functions and instances of the built-in modules against GHC's own
    Library {
        /// The modules to check [default: all in the folder]
        modules: Vec<String>,
        /// The source of the built-in modules
        #[arg(long, value_name = "DIR", default_value = "analyzer/project/library")]
        folder: PathBuf,
    },
    /// Write a generated program with GHC's answers, as STEM.hs, STEM.out and STEM.refuted
    Sample {
        /// The path of the files, without an extension
        stem: PathBuf,
    },
}

#[derive(Clone, Copy, ValueEnum)]
enum Checked {
    Analyze,
    Run,
    Values,
    Annotate,
}

fn execute(arguments: Arguments) -> io::Result<Counts> {
    let Arguments { command, strictly, ghc, timeout, seed, functions, faults, shrink, verbose, allow_refusals } =
        arguments;
    let beside = env::current_exe()?.with_file_name(format!("strictly{}", env::consts::EXE_SUFFIX));
    let tools = Tools::new(strictly.unwrap_or(beside), ghc, Duration::from_secs(timeout))?;
    if !matches!(command, Command::Packages { .. }) {
        program::write_support(tools.folder())?;
    }
    let mut trial = Trial {
        tools,
        checks: vec![],
        folder: faults,
        shrink,
        verbose,
        allow_refusals,
        counts: Counts::default(),
        package: None,
    };
    match command {
        Command::Test { programs, commands } => {
            for command in commands {
                trial.checks.extend(match command {
                    Checked::Analyze => judge::analyses(&trial.tools)?,
                    Checked::Run => vec![Check::Run],
                    Checked::Values => vec![Check::Values],
                    Checked::Annotate => vec![Check::Annotate],
                });
            }
            for seed in (0..programs).map(|offset| seed.wrapping_add(offset)) {
                trial.hear(&format!("seed{seed}"), generate::cases(seed, functions, Setting::of(seed)))?;
                eprintln!("after seed {seed}: {}", trial.counts);
            }
            println!("{}", trial.counts);
        }
        Command::Packages { programs } => {
            // A package bears on the front end, which the variants share.
            trial.checks = judge::analyses(&trial.tools)?.into_iter().take(2).collect();
            for seed in (0..programs).map(|offset| seed.wrapping_add(offset)) {
                trial.tools.packaged = Some(trial.package.insert(Package::random(seed)).install(&trial.tools)?);
                trial.hear(&format!("package{seed}"), generate::cases(seed, functions, Setting::Packaged))?;
                eprintln!("after seed {seed}: {}", trial.counts);
            }
            println!("{}", trial.counts);
        }
        Command::Library { modules, folder } => {
            trial.checks = [judge::analyses(&trial.tools)?, vec![Check::RunLazier]].concat();
            let mut library = Library::default();
            for module in if modules.is_empty() { library::modules(&folder)? } else { modules } {
                for cases in library.cases(&trial.tools, &module, seed)?.chunks(functions.max(1)) {
                    trial.hear(&module, cases.to_vec())?;
                }
                eprintln!("after {module}: {}", trial.counts);
            }
            println!("unknown to the analyser: {}", library.unknown.iter().join(" "));
            println!("not tried: {}", library.untried.iter().join(" "));
            println!("{}", trial.counts);
        }
        Command::Sample { stem } => {
            sample::write(&trial.tools, generate::cases(seed, functions, Setting::of(seed)), &stem)?
        }
    }
    Ok(trial.counts)
}

fn main() -> ExitCode {
    match execute(Arguments::parse()) {
        Ok(counts) => ExitCode::from(u8::from(counts.faults > 0)),
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::from(2)
        }
    }
}
