//! Puts programs through every check, keeps the counts, and writes out the faults.

use crate::case::Case;
use crate::judge::{Check, Fault, Judge, Symptom};
use crate::package::Package;
use crate::tools::{FILE, Tools};
use crate::{program, reference, shrink};
use derive_more::Display;
use itertools::Itertools;
use std::path::PathBuf;
use std::{fs, io};

#[derive(Default, Display)]
#[display("{functions} functions, {calls} calls, {facts} facts, {dropped} cases dropped, {faults} faults")]
pub struct Counts {
    functions: usize,
    calls: usize,
    facts: usize,
    /// Cases that GHC rejects or does not finish, and refusals that are allowed.
    dropped: usize,
    pub faults: usize,
}

pub struct Trial {
    pub tools: Tools,
    pub checks: Vec<Check>,
    pub folder: PathBuf,
    /// How many faults to shrink. Later ones are written as found.
    pub shrink: usize,
    pub verbose: bool,
    /// Whether a refusal goes unreported.
    pub allow_refusals: bool,
    pub counts: Counts,
    pub package: Option<Package>,
}

impl Trial {
    /// `label` starts the names of the files that are written.
    pub fn hear(&mut self, label: &str, mut cases: Vec<Case>) -> io::Result<()> {
        let expected = reference::ask(&self.tools, &cases, |cases| Ok(program::source(cases)))?;
        for case in cases.extract_if(.., |case| expected.failed.contains_key(&case.number)) {
            self.counts.dropped += 1;
            if self.verbose {
                eprintln!("dropped:\n{}{}\n", case.definitions(), expected.failed[&case.number]);
            }
        }
        for name in cases.iter().flat_map(Case::names) {
            self.counts.functions += 1;
            self.counts.calls += expected.answers[&name].len();
        }
        for check in self.checks.clone() {
            let mut judge = Judge { tools: &self.tools, expected: &expected.answers, facts: 0 };
            let faults = judge.check(&check, &cases)?;
            self.counts.facts += judge.facts;
            // One fault usually fails the later checks too.
            cases.retain(|case| faults.iter().all(|fault| fault.case.number != case.number));
            for fault in faults {
                if self.allow_refusals && fault.symptom == Symptom::Refused {
                    self.counts.dropped += 1;
                } else {
                    self.record(label, fault)?;
                }
            }
        }
        Ok(())
    }

    fn record(&mut self, label: &str, fault: Fault) -> io::Result<()> {
        let stem = self.folder.join(format!("{label}-{}", fault.case.number));
        let path = if self.package.is_some() { stem.join(FILE) } else { stem.with_added_extension("hs") };
        let fault = if self.counts.faults < self.shrink { shrink::shrink(&self.tools, fault)? } else { fault };
        self.counts.faults += 1;
        let description = fault.description.split_whitespace().join(" ");
        println!("{}: {description}", path.display());
        if self.verbose {
            println!("{}", fault.case.definitions());
        }
        fs::create_dir_all(&self.folder)?;
        self.package.as_ref().map_or_else(|| program::write_support(&self.folder), |package| package.write(&stem))?;
        fs::write(path, format!("-- {description}\n{}", program::source(&[fault.case])))
    }
}
