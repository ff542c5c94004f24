//! The `strictly` command, as a whole process.

use super::{Solved, Sources, Tool, bounded};
use crate::error::{Error, Result};
use crate::family::{Answer, Member, QUESTION};
use crate::measure::process::{self, Usage};
use crate::measure::turns::Plan;
use crate::measure::{Attempt, Gap};
use crate::output::files::Scratch;
use crate::variants::EXACT;
use serde::Deserialize;
use std::process::{Command, Stdio};
use std::time::Duration;
use strictly::Variant;

const ANNOTATE_LIMIT: Duration = Duration::from_secs(300);

#[derive(PartialEq, Deserialize)]
struct Value {
    value: Answer,
    exact: bool,
}

#[derive(PartialEq, Deserialize)]
struct Analysed {
    functions: Vec<Function>,
}

#[derive(PartialEq, Deserialize)]
struct Function {
    exact: bool,
}

impl Tool {
    /// Whether this build of `strictly` has the variant, which another crate may have added to this process only.
    pub(super) fn knows(&self, variant: Variant) -> bool {
        let asked = || {
            let arguments = ["lattice", "Int", "--variant", &variant.to_string()];
            Command::new(&self.path).args(arguments).stdin(Stdio::null()).output()
        };
        !Variant::registered().contains(&variant) || asked().is_ok_and(|output| output.status.success())
    }
}

/// Times `strictly query` on the family's question. A wrong answer is an error.
pub fn query(tool: Option<&Tool>, member: Member, variant: Variant, plan: Plan) -> Result<Attempt<Solved>> {
    let Some(tool) = tool.filter(|tool| tool.knows(variant)) else { return Ok(Attempt::Missing(Gap::Absent)) };
    let sources = Sources::generated(&member.source());
    let scratch = sources.lay_out()?;
    let arguments = ["query", &sources.modules[0], QUESTION, "--variant", &variant.to_string(), "--format", "json"];
    let solved = process::measure(&tool.path, &arguments, &scratch, plan, |text| serde_json::from_str(text).ok())?
        .and_then(|(usage, Value { value, exact })| Ok(Solved { usage, answer: value, exact }));
    if let Ok(&Solved { answer, exact, .. }) = solved.get() {
        // An approximation may fail to see that a call is undefined, but never the reverse.
        let is_excused = answer == Answer::MayReturn && !(exact && variant == EXACT);
        if answer != member.family().answer() && !is_excused {
            let message = format!("strictly gives the wrong answer, {answer}, for {member} under {variant}");
            return Err(Error::Failed(message));
        }
    }
    Ok(solved)
}

/// Times `strictly analyze`, and says whether every function is exact.
pub fn analyze(tool: Option<&Tool>, sources: &Sources, variant: Variant, plan: Plan) -> Result<Attempt<(Usage, bool)>> {
    let Some(tool) = tool.filter(|tool| tool.knows(variant)) else { return Ok(Attempt::Missing(Gap::Absent)) };
    let variant = variant.to_string();
    let arguments = [vec!["analyze"], sources.for_analyser(), vec!["--variant", &variant, "--format", "json"]].concat();
    let read = |text: &str| {
        let modules: Vec<Analysed> = text.lines().map(|line| serde_json::from_str(line).ok()).collect::<Option<_>>()?;
        (modules.len() == sources.modules.len()).then_some(modules)
    };
    Ok(process::measure(&tool.path, &arguments, &sources.lay_out()?, plan, read)?.and_then(|(usage, modules)| {
        Ok((usage, modules.iter().flat_map(|module| &module.functions).all(|function| function.exact)))
    }))
}

/// Counts a run that is not exact as one that hit the budget.
pub fn if_exact(run: Attempt<(Usage, bool)>) -> Attempt<Usage> {
    run.and_then(|(usage, is_exact)| is_exact.then_some(usage).ok_or(Gap::Budget))
}

/// Times `strictly --version`, which is the cost of starting at all.
pub fn start(tool: Option<&Tool>, plan: Plan) -> Result<Attempt<Usage>> {
    let Some(tool) = tool else { return Ok(Attempt::Missing(Gap::Absent)) };
    let run = process::measure(&tool.path, &["--version"], &Scratch::new()?, plan, |_| Some(()))?;
    Ok(run.and_then(|(usage, ())| Ok(usage)))
}

/// The program after `strictly annotate --write`.
pub fn annotate(tool: Option<&Tool>, sources: &Sources) -> Result<Attempt<Sources>> {
    let Some(tool) = tool else { return Ok(Attempt::Missing(Gap::Absent)) };
    let (scratch, mut command) = (sources.lay_out()?, Command::new(&tool.path));
    command.args(["annotate", "--write"]).args(sources.for_analyser()).current_dir(scratch.path()).stdin(Stdio::null());
    let ended = bounded::run(&mut command, ANNOTATE_LIMIT, |_| Some("`strictly annotate` refuses it".into()))?;
    let annotated = sources.read_back(&scratch)?;
    Ok(ended.map(|_| annotated).into())
}
