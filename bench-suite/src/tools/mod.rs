//! The programs that are timed from outside: the `strictly` command and its peers.

pub mod analyser;
mod bounded;
pub mod ghc;
pub mod horsat;
mod sources;

pub use sources::Sources;

use crate::error::{Error, Result};
use crate::family::Answer;
use crate::measure::Gap;
use crate::measure::process::Usage;
use crate::measure::turns::Pooled;
use crate::output::console;
use serde::Serialize;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use strictly::Variant;

/// An installed program. Only its version is reported, as its path says nothing to a reader elsewhere.
#[derive(Serialize)]
pub struct Tool {
    #[serde(skip)]
    path: PathBuf,
    pub version: String,
}

#[derive(Serialize)]
pub struct Tools {
    pub strictly: Option<Tool>,
    /// Another build of `strictly`.
    pub earlier: Option<Tool>,
    pub horsat2: Option<Tool>,
    pub ghc: Option<Tool>,
}

/// A process's answer to the families' question.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Solved {
    #[serde(flatten)]
    pub usage: Usage,
    pub answer: Answer,
    /// False where the budget forced a cheaper analysis.
    pub exact: bool,
}

impl Pooled for Solved {
    fn pooled(runs: Vec<Solved>) -> Result<Solved, Gap> {
        let (usage, (answer, exact)) =
            Pooled::pooled(runs.iter().map(|run| (run.usage, (run.answer, run.exact))).collect())?;
        Ok(Solved { usage, answer, exact })
    }
}

impl Tools {
    /// Takes each from the path given, or else looks for it, and says which are absent.
    pub fn find(
        strictly: Option<&Path>,
        earlier: Option<&Path>,
        horsat2: Option<&Path>,
        ghc: Option<&Path>,
    ) -> Result<Tools> {
        let tools = Tools {
            strictly: Tool::strictly(strictly)?,
            earlier: earlier.map(|path| Tool::strictly(Some(path))).transpose()?.flatten(),
            horsat2: Tool::find("horsat2", horsat2, "HorSat2")?,
            ghc: Tool::ghc(ghc)?,
        };
        let searches = [
            (
                &tools.strictly,
                "strictly",
                "beside strictly-bench or on the PATH",
                "whole-process times and peak memory",
            ),
            (&tools.horsat2, "horsat2", "on the PATH", "its figures"),
            (&tools.ghc, "ghc", "on the PATH", "its figures"),
        ];
        for (_, name, places, figures) in searches.iter().filter(|(tool, ..)| tool.is_none()) {
            console::say(&format!("Note: no `{name}` {places}, so {figures} are marked absent; give --{name} PATH."));
        }
        let is_unknown = |variant: &Variant| tools.strictly.as_ref().is_some_and(|tool| !tool.knows(*variant));
        for variant in Variant::registered().into_iter().filter(is_unknown) {
            console::say(&format!(
                "Note: this `strictly` has no variant {variant}, so its whole-process figures are marked absent; \
                 give --strictly a binary that registers it."
            ));
        }
        Ok(tools)
    }
}

impl Tool {
    pub fn strictly(given: Option<&Path>) -> Result<Option<Tool>> {
        let own_directory = std::env::current_exe().ok().and_then(|own| Some(own.parent()?.to_owned()));
        let beside = own_directory.and_then(|directory| which::which(directory.join("strictly")).ok());
        Tool::find("strictly", given.or(beside.as_deref()), "strictly ")
    }

    pub fn ghc(given: Option<&Path>) -> Result<Option<Tool>> {
        Tool::find("ghc", given, "Glasgow")
    }

    /// `banner` is what the first line of its `--version` has, if it is the program meant.
    fn find(name: &str, given: Option<&Path>, banner: &str) -> Result<Option<Tool>> {
        let Some(path) = given.map(Path::to_owned).or_else(|| which::which(name).ok()) else { return Ok(None) };
        let cannot_run = |cause| Error::io("run", &path, cause);
        let absolute = std::path::absolute(&path).map_err(cannot_run)?;
        // HorSat2 has no such option, but prints its banner before it complains.
        let output = Command::new(&absolute).arg("--version").stdin(Stdio::null()).output().map_err(cannot_run)?;
        match String::from_utf8_lossy(&output.stdout).lines().next().filter(|line| line.contains(banner)) {
            Some(line) => Ok(Some(Tool { path: absolute, version: line.split(':').next().unwrap_or(line).to_owned() })),
            None => Err(Error::Unusable(format!("{} does not answer --version as {name} does", path.display()))),
        }
    }
}
