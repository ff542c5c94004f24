//! Writes a program with GHC's answers, for tests that have no GHC.

use crate::case::{self, Case};
use crate::setting::Setting;
use crate::tools::Tools;
use crate::{facts, program, reference};
use itertools::Itertools;
use std::path::Path;
use std::{fs, io};

/// Writes the program, what it prints, and the facts that this refutes, as `.hs`, `.out` and `.refuted`.
pub fn write(tools: &Tools, mut cases: Vec<Case>, stem: &Path) -> io::Result<()> {
    let expected = reference::ask(tools, &cases, |cases| Ok(program::source(cases)))?;
    // Without the others, a reader need not know what each report assumes.
    cases.retain(|case| {
        !expected.failed.contains_key(&case.number) && case.functions.iter().all(|function| function.meets_assumptions)
    });
    let (mut printed, mut refuted) = (String::new(), String::new());
    for case in &cases {
        for (function, name) in case.functions.iter().zip(case.names()) {
            let answers = &expected.answers[&name];
            let facts = facts::refuted(&case::rows(&function.inputs(case.seed)), answers);
            printed += &format!("{name}\t{}\n", answers.join("\t"));
            refuted += &format!("{name}\t{}\n", facts.keys().join("\t"));
        }
    }
    if cases.iter().any(|case| Setting::of(case.seed) == Setting::Imported) {
        program::write_support(stem.parent().unwrap_or(Path::new(".")))?;
    }
    fs::write(stem.with_extension("hs"), program::source(&cases))?;
    fs::write(stem.with_extension("out"), printed)?;
    fs::write(stem.with_extension("refuted"), refuted)
}
