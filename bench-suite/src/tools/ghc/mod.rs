//! GHC: the time of its demand analysis, what that finds, and the programs that it builds.

mod demand;
pub mod executable;
pub mod pass;
pub mod signatures;

use super::{Sources, Tool};
use crate::output::files::Scratch;
use std::process::{Command, Stdio};
use std::time::Duration;

/// Large modules take minutes on a busy machine.
pub const COMPILE_LIMIT: Duration = Duration::from_secs(900);

/// Without this, GHC refuses a file that has neither a header nor `main`.
const NO_MAIN: [&str; 3] = ["-no-link", "-main-is", "No.Such.Module"];

const REFUSED: &str = "GHC does not compile it";

/// `ghc --make -O` on sources that are laid out in `scratch`.
fn make(tool: &Tool, sources: &Sources, scratch: &Scratch) -> Command {
    let mut command = Command::new(&tool.path);
    command
        .args(["--make", &sources.modules[0], "-i", &format!("-i{}", sources.roots.join(":"))])
        .args(["-outputdir", ".built", "-w"])
        .args(&sources.options.0)
        .arg("-O")
        .current_dir(scratch.path())
        .env("TMPDIR", scratch.path())
        .env("GHC_CHARENC", "UTF-8")
        .stdin(Stdio::null());
    command
}

/// GHC's first error, without its place, which is in a scratch folder.
fn complaint(errors: &str) -> Option<String> {
    const LONGEST: usize = 100;
    let (_, message) = errors.split_once("error:").or_else(|| errors.split_once(": "))?;
    let line = message.lines().map(|line| line.trim_start_matches([' ', '•'])).find(|line| !line.is_empty())?;
    Some(format!("{REFUSED}: {}", line.chars().take(LONGEST).collect::<String>()))
}
