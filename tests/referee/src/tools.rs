//! Runs GHC and the analyser.

use crate::package::FOR_GHC;
use std::fs::{self, File};
use std::io;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};
use std::time::Duration;
use tempfile::TempDir;
use wait_timeout::ChildExt;

pub const FILE: &str = "Main.hs";

pub struct Output {
    pub success: bool,
    pub out: String,
    pub err: String,
}

pub struct Tools {
    strictly: PathBuf,
    ghc: PathBuf,
    timeout: Duration,
    folder: TempDir,
    /// In a package, the pragma that gives GHC the settings of the main module.
    pub packaged: Option<String>,
}

impl Tools {
    pub fn new(strictly: PathBuf, ghc: PathBuf, timeout: Duration) -> io::Result<Tools> {
        // Both run in another folder. A bare name is left for PATH.
        let absolute = |path: PathBuf| if path.components().count() > 1 { std::path::absolute(path) } else { Ok(path) };
        Ok(Tools {
            strictly: absolute(strictly)?,
            ghc: absolute(ghc)?,
            timeout,
            folder: TempDir::new()?,
            packaged: None,
        })
    }

    /// Where both run.
    pub fn folder(&self) -> &Path {
        self.folder.path()
    }

    /// Interprets `main`, with the settings of its package if it has one.
    pub fn ghc(&self, source: &str) -> io::Result<Output> {
        match &self.packaged {
            Some(pragma) => self.interpret(&format!("{pragma}{source}"), &["-i", &format!("-i{FOR_GHC}")]),
            None => self.ghc_alone(source),
        }
    }

    pub fn ghc_alone(&self, source: &str) -> io::Result<Output> {
        self.interpret(source, &[])
    }

    /// Even without optimisation GHC would move a lambda over a `case`, which `seq` can tell.
    fn interpret(&self, source: &str, search: &[&str]) -> io::Result<Output> {
        let flags = ["-ignore-dot-ghci", "-w", "-O0", "-fpedantic-bottoms"];
        // The simplifier and the collector would take half the time.
        let quick = ["-fmax-simplifier-iterations=1", "+RTS", "-A600m", "-O1g", "-M3g", "-RTS"];
        self.run(Command::new(&self.ghc).args(flags).args(search).args(quick).args(["-e", "main", FILE]), source)
    }

    /// What a module of GHC's libraries exports, with each signature on one line.
    pub fn browse(&self, module: &str) -> io::Result<String> {
        let flags = ["-ignore-dot-ghci", "-dppr-cols=1000", "-e", &format!(":browse {module}")];
        let output = self.run(Command::new(&self.ghc).args(flags), "")?;
        if output.success { Ok(output.out) } else { Err(io::Error::other(output.err)) }
    }

    /// The source is in `FILE`.
    pub fn strictly(&self, source: &str, arguments: &[&str]) -> io::Result<Output> {
        self.run(Command::new(&self.strictly).args(arguments), source)
    }

    fn run(&self, command: &mut Command, source: &str) -> io::Result<Output> {
        let [file, out, err] = [FILE, "out", "err"].map(|name| self.folder.path().join(name));
        fs::write(file, source)?;
        command.current_dir(&self.folder).env("LC_ALL", "C.UTF-8").stdin(Stdio::null());
        let started = command.stdout(File::create(&out)?).stderr(File::create(&err)?).spawn();
        let program = command.get_program().display();
        let mut child = started.map_err(|error| io::Error::other(format!("cannot run {program}: {error}")))?;
        let status = child.wait_timeout(self.timeout)?;
        let read = |path| fs::read(path).map(|bytes| String::from_utf8_lossy(&bytes).into_owned());
        let Some(status) = status else {
            child.kill()?;
            child.wait()?;
            return Ok(Output { success: false, out: read(out)?, err: "timed out".into() });
        };
        Ok(Output { success: status.success(), out: read(out)?, err: read(err)? })
    }
}
