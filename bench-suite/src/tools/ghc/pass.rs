//! The time of GHC's first demand-analysis pass, by its own clock.

use super::{NO_MAIN, REFUSED, make};
use crate::error::{Error, Result};
use crate::measure::{Attempt, Estimate, Gap};
use crate::output::units::Seconds;
use crate::tools::{Sources, Tool};
use std::collections::BTreeMap;
use std::io::{BufRead, BufReader};
use std::process::Stdio;
use std::sync::mpsc;
use std::time::Duration;

/// One run, summed over the program's modules. No signature is printed, as GHC would count that as part of the pass.
pub fn time(tool: Option<&Tool>, sources: &Sources, limit: Duration) -> Result<Attempt<Estimate>> {
    let Some(tool) = tool else { return Ok(Attempt::Missing(Gap::Absent)) };
    let (scratch, cannot_run) = (sources.lay_out()?, |cause| Error::io("run", &tool.path, cause));
    let mut command = make(tool, sources, &scratch);
    command.args(NO_MAIN).arg("-ddump-timings").stdout(Stdio::piped()).stderr(Stdio::null());
    let mut child = command.spawn().map_err(cannot_run)?;
    let (output, modules, (sender, receiver)) = (child.stdout.take(), sources.modules.len(), mpsc::channel());
    std::thread::spawn(move || sender.send(output.and_then(|output| first_passes(BufReader::new(output), modules))));
    let result = receiver.recv_timeout(limit);
    // The rest of the last module's compilation would double the wait.
    child.kill().and_then(|()| child.wait()).map_err(cannot_run)?;
    Ok(match result {
        Ok(Some(time)) => Attempt::Measured(Estimate::median(vec![time])),
        Ok(None) => Attempt::Missing(Gap::Failed(REFUSED.into())),
        Err(_) => Attempt::Missing(Gap::TimeLimit(Seconds(limit.as_secs_f64()))),
    })
}

/// Reads until each of `modules` has had its first pass.
fn first_passes(output: impl BufRead, modules: usize) -> Option<Seconds> {
    let mut passes = BTreeMap::new();
    for line in output.lines().map_while(Result::ok) {
        // Later releases add to the name of the pass.
        let pass = line.strip_prefix("Demand analysis").and_then(|rest| rest.split_once('[')?.1.split_once(']'));
        let Some((module, figures)) = pass else { continue };
        let milliseconds: f64 = figures.split_once("time=")?.1.trim().parse().ok()?;
        passes.entry(module.to_owned()).or_insert(milliseconds);
        if passes.len() == modules {
            return Some(Seconds(passes.values().sum::<f64>() / 1e3));
        }
    }
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_first_pass_of_each_module_counts() {
        let output = "Demand analysis [M]: alloc=9 time=125.000\nDemand analysis [M]: alloc=9 time=7.0\n\
                      Parser [Main]: alloc=9 time=1.0\nDemand analysis [Main]: alloc=9 time=250.0\n";
        let sums = [1, 2, 3].map(|modules| first_passes(output.as_bytes(), modules));
        assert_eq!(sums, [Some(Seconds(0.125)), Some(Seconds(0.375)), None]);
    }
}
