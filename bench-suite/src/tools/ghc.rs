//! GHC's first demand-analysis pass on a Haskell module.

use super::Tool;
use super::analyser::save;
use crate::error::{Error, Result};
use crate::measure::turns::Plan;
use crate::measure::{Attempt, Estimate, Gap};
use crate::output::files::Scratch;
use crate::output::units::Seconds;
use std::io::{BufRead, BufReader};
use std::process::{Command, Stdio};
use std::sync::mpsc;
use strictly::Source;

/// The types tell how many class dictionaries lead each signature, and the width keeps each on one line.
const FLAGS: [&str; 6] = ["-O", "-S", "-fforce-recomp", "-ddump-timings", "-ddump-types", "-dppr-cols=1000000"];
const SIGNATURES: &str = "-ddump-str-signatures";

/// One run of the pass, by GHC's own clock. No signature is printed, as GHC would count that as part of the pass.
pub fn time(tool: Option<&Tool>, source: &Source, plan: Plan) -> Result<Attempt<Estimate>> {
    Ok(first_pass(tool, source, &[], plan)?.and_then(|(time, _)| Ok(Estimate::median(vec![time]))))
}

/// The time of the pass, and everything that GHC prints up to its end, signatures included.
pub fn dump(tool: Option<&Tool>, source: &Source, plan: Plan) -> Result<Attempt<(Seconds, String)>> {
    first_pass(tool, source, &[SIGNATURES], plan)
}

/// GHC is stopped after the pass, as the rest of the compilation would double the wait.
fn first_pass(tool: Option<&Tool>, source: &Source, flags: &[&str], plan: Plan) -> Result<Attempt<(Seconds, String)>> {
    let Some(tool) = tool else { return Ok(Attempt::Missing(Gap::Absent)) };
    let (scratch, cannot_run) = (Scratch::new()?, |cause| Error::io("run", &tool.path, cause));
    let mut child = Command::new(&tool.path)
        .args(FLAGS)
        .args(flags)
        .arg(save(source, &scratch)?)
        .current_dir(scratch.path())
        .env("TMPDIR", scratch.path())
        .env("GHC_CHARENC", "UTF-8")
        .stdin(Stdio::null())
        .stdout(Stdio::piped())
        .stderr(Stdio::null())
        .spawn()
        .map_err(cannot_run)?;
    let (output, (sender, receiver)) = (child.stdout.take(), mpsc::channel());
    std::thread::spawn(move || sender.send(output.and_then(|output| read_to_pass(BufReader::new(output)))));
    let result = receiver.recv_timeout(plan.limit);
    child.kill().and_then(|()| child.wait()).map_err(cannot_run)?;
    Ok(match result {
        Ok(Some(pass)) => Attempt::Measured(pass),
        Ok(None) => Attempt::Missing(Gap::Failed("GHC does not compile it".into())),
        Err(_) => Attempt::Missing(plan.time_limit()),
    })
}

fn read_to_pass(output: impl BufRead) -> Option<(Seconds, String)> {
    let mut dump = String::new();
    for line in output.lines().map_while(std::result::Result::ok) {
        if let Some((_, milliseconds)) =
            line.strip_prefix("Demand analysis [").and_then(|rest| rest.split_once("time="))
        {
            return Some((Seconds(milliseconds.trim().parse::<f64>().ok()? / 1e3), dump));
        }
        dump += &line;
        dump.push('\n');
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_first_pass_is_read() {
        let output = "M.f: <S,U>\nDemand analysis [M]: alloc=9 time=125.000\nDemand analysis [M]: alloc=9 time=7.0\n";
        assert_eq!(read_to_pass(output.as_bytes()), Some((Seconds(0.125), "M.f: <S,U>\n".into())));
        assert_eq!(read_to_pass("Parser [M]: alloc=9 time=1.0\n".as_bytes()), None);
    }
}
