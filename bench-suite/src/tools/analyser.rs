//! The `strictly` command, as a whole process.

use super::{Solved, Tool};
use crate::corpus::Entry;
use crate::error::{Error, Result};
use crate::family::{Answer, Member, QUESTION};
use crate::measure::process::{self, Usage};
use crate::measure::turns::Plan;
use crate::measure::{Attempt, Gap};
use crate::output::files::Scratch;
use crate::variants::EXACT;
use serde::Deserialize;
use std::path::PathBuf;
use strictly::{Source, Variant};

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

/// Writes a source as UTF-8, under a name that keeps it literate if it is, and gives that name.
pub(super) fn save(source: &Source, scratch: &Scratch) -> Result<&'static str> {
    let name = if source.name().to_ascii_lowercase().ends_with(".lhs") { "Program.lhs" } else { "Program.hs" };
    scratch.write(name, source.text()).map(|_| name)
}

/// Times `strictly query` on the family's question. A wrong answer is an error.
pub fn query(tool: Option<&Tool>, member: Member, variant: Variant, plan: Plan) -> Result<Attempt<Solved>> {
    let Some(tool) = tool else { return Ok(Attempt::Missing(Gap::Absent)) };
    let scratch = Scratch::new()?;
    let file = save(&member.source(), &scratch)?;
    let arguments = ["query", file, QUESTION, "--variant", &variant.to_string(), "--format", "json"];
    let solved = process::measure(&tool.path, &arguments, &scratch, plan, |text| serde_json::from_str(text).ok())?
        .and_then(|(usage, Value { value, exact })| Ok(Solved { usage, answer: value, exact }));
    if let Ok(&Solved { answer, exact, .. }) = solved.get() {
        // An approximation may fail to see that a call is undefined, but never the reverse.
        let is_excused = answer == Answer::MayReturn && !(exact && variant == EXACT);
        if answer != member.family().answer() && !is_excused {
            return Err(Error::Failed(format!(
                "strictly gives the wrong answer, {answer}, for {member} under {variant}"
            )));
        }
    }
    Ok(solved)
}

/// Times `strictly analyze`. A run that is not exact counts as one that hit the budget.
pub fn analyze(tool: Option<&Tool>, source: &Source, variant: Variant, plan: Plan) -> Result<Attempt<Usage>> {
    let Some(tool) = tool else { return Ok(Attempt::Missing(Gap::Absent)) };
    let scratch = Scratch::new()?;
    analyze_files(tool, &[save(source, &scratch)?], &scratch, variant, plan)
}

/// As [`analyze`], for a program of a corpus. One of several files is read where it lies.
pub fn analyze_entry(tool: Option<&Tool>, entry: &Entry, variant: Variant, plan: Plan) -> Result<Attempt<Usage>> {
    let Some(tool) = tool.filter(|_| !entry.imports.is_empty()) else {
        return analyze(tool, &entry.source, variant, plan);
    };
    let absolute = |path: &PathBuf| match std::path::absolute(path) {
        Ok(path) => Ok(path.to_string_lossy().into_owned()),
        Err(cause) => Err(Error::io("read", path, cause)),
    };
    let files: Vec<String> = entry.file.iter().chain(entry.imports.modules()).map(absolute).collect::<Result<_>>()?;
    analyze_files(tool, &files.iter().map(String::as_str).collect::<Vec<_>>(), &Scratch::new()?, variant, plan)
}

fn analyze_files(
    tool: &Tool,
    files: &[&str],
    scratch: &Scratch,
    variant: Variant,
    plan: Plan,
) -> Result<Attempt<Usage>> {
    let variant = variant.to_string();
    let arguments = [&["analyze"], files, &["--variant", &variant, "--format", "json"]].concat();
    let read = |text: &str| {
        let modules: Vec<Analysed> = text.lines().map(|line| serde_json::from_str(line).ok()).collect::<Option<_>>()?;
        (modules.len() == files.len()).then_some(modules)
    };
    Ok(process::measure(&tool.path, &arguments, scratch, plan, read)?.and_then(|(usage, modules)| {
        let mut functions = modules.iter().flat_map(|module| &module.functions);
        functions.all(|function| function.exact).then_some(usage).ok_or(Gap::Budget)
    }))
}
