//! Building a program with GHC, and what its run allocates.

use super::{COMPILE_LIMIT, NO_MAIN, complaint, make};
use crate::error::Result;
use crate::measure::Gap;
use crate::measure::watch::MEMORY_LIMIT;
use crate::output::files::Scratch;
use crate::output::units::Bytes;
use crate::tools::bounded::{self, Printed};
use crate::tools::{Sources, Tool};
use serde::{Deserialize, Serialize};
use std::fs::File;
use std::path::Path;
use std::process::Command;
use std::time::Duration;

pub const RUN_LIMIT: Duration = Duration::from_secs(120);

/// The types tell how many class dictionaries lead each signature, and the width keeps each on one line.
const DUMPS: [&str; 3] = ["-ddump-str-signatures", "-ddump-types", "-dppr-cols=1000000"];

/// With one generation every collection measures the live data, and with no timer every run is the same.
pub const RUNTIME: [&str; 3] = ["--machine-readable", "-G1", "-V0"];

const NAME: &str = "program.exe";

type Tried<T> = Result<Result<T, Gap>>;

/// Whether GHC's own strictness analysis is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Level {
    NoStrictness,
    Optimised,
}

impl Level {
    pub const ALL: [Level; 2] = [Level::NoStrictness, Level::Optimised];

    pub fn flags(self) -> &'static str {
        match self {
            Level::NoStrictness => "-O -fno-strictness",
            Level::Optimised => "-O",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Heap {
    pub allocated_bytes: Bytes,
    pub peak_residency_bytes: Bytes,
}

pub struct Executable {
    scratch: Scratch,
    /// The types and signatures that GHC printed on the way.
    pub dump: String,
}

fn compile(command: &mut Command) -> Tried<String> {
    let printed = bounded::run(command.args(DUMPS), COMPILE_LIMIT, complaint)?;
    Ok(printed.map(|printed| String::from_utf8_lossy(&printed.out).into_owned()))
}

/// The types and signatures of a program that need not have a `main`.
pub fn dump(tool: &Tool, sources: &Sources) -> Tried<String> {
    compile(make(tool, sources, &sources.lay_out()?).args(NO_MAIN))
}

impl Executable {
    pub fn build(tool: &Tool, sources: &Sources, level: Level) -> Tried<Executable> {
        let scratch = sources.lay_out()?;
        let link = |more: &[&str]| {
            compile(
                make(tool, sources, &scratch).args(level.flags().split(' ')).args(["-rtsopts", "-o", NAME]).args(more),
            )
        };
        let mut dump = link(&[])?;
        // A main module of another name has to be named, and GHC says its name only by compiling it.
        if matches!(&dump, Err(Gap::Failed(how)) if how.contains("redirected with -o")) {
            let output = compile(make(tool, sources, &scratch).args(NO_MAIN).arg("-fforce-recomp"))?;
            if let Some(module) = output.as_deref().ok().and_then(last_module) {
                dump = link(&["-main-is", module, "-fforce-recomp"])?;
            }
        }
        Ok(dump.map(|dump| Executable { scratch, dump }))
    }

    pub fn run(&self, arguments: &[String], input: File, folder: &Path) -> Tried<(Heap, Printed)> {
        let statistics = self.scratch.path().join("statistics");
        let mut command = Command::new(self.scratch.path().join(NAME));
        command
            .args(["+RTS", &format!("-t{}", statistics.display()), &format!("-M{}", MEMORY_LIMIT.0)])
            .args(RUNTIME)
            .arg("--RTS")
            .args(arguments)
            .current_dir(folder)
            // The encoding of its text changes what a program allocates.
            .env("LC_ALL", "C.UTF-8")
            .env_remove("GHCRTS")
            .stdin(input);
        Ok(bounded::run(&mut command, RUN_LIMIT, |_| None)?.and_then(|printed| {
            let heap = std::fs::read(&statistics).ok().and_then(|bytes| heap(&String::from_utf8_lossy(&bytes)));
            Ok((heap.ok_or_else(|| Gap::Failed("its run left no statistics".into()))?, printed))
        }))
    }
}

fn last_module(output: &str) -> Option<&str> {
    output.rsplit_once("] Compiling ")?.1.split_whitespace().next()
}

fn heap(statistics: &str) -> Option<Heap> {
    let figure = |name: &str| {
        let (_, rest) = statistics.rsplit_once(&format!("(\"{name}\", \""))?;
        rest.split('"').next()?.parse().ok().filter(|&bytes| bytes > 0).map(Bytes)
    };
    Some(Heap { allocated_bytes: figure("bytes allocated")?, peak_residency_bytes: figure("max_bytes_used")? })
}
