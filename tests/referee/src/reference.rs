//! GHC's answers, which survive the cases that it rejects or does not finish.

use crate::case::Case;
use crate::program::{self, Answers};
use crate::tools::{FILE, Tools};
use std::collections::BTreeMap;
use std::io;

#[derive(Default)]
pub struct Reference {
    pub answers: Answers,
    /// GHC's complaint about each case that has no answers.
    pub failed: BTreeMap<usize, String>,
}

/// Runs what `source` makes of the cases, again without those that fail until the rest succeed.
pub fn ask(
    tools: &Tools,
    cases: &[Case],
    mut source: impl FnMut(&[Case]) -> io::Result<String>,
) -> io::Result<Reference> {
    let (mut reference, mut waiting) = (Reference::default(), cases.to_vec());
    while !waiting.is_empty() {
        let text = source(&waiting)?;
        let output = tools.ghc(&text)?;
        reference.answers.extend(program::answers(&output.out));
        waiting.retain(|case| !case.names().all(|name| reference.answers.contains_key(&name)));
        let mut blamed = BTreeMap::new();
        let marker = format!("{FILE}:");
        for message in output.err.split(&marker).skip(1) {
            let line = message.trim_start_matches('(').split([':', ',']).next().and_then(|line| line.parse().ok());
            if let Some(case) = line.and_then(|line| program::case_at(&text, line)) {
                blamed.entry(case).or_insert_with(|| message.trim().to_owned());
            }
        }
        if let Some(first) = waiting.first().filter(|_| blamed.is_empty()) {
            if output.err.contains(&marker) || output.success {
                return Err(io::Error::other(format!("GHC fails outside the cases:\n{}", output.err)));
            }
            blamed.insert(first.number, output.err);
        }
        waiting.retain(|case| !blamed.contains_key(&case.number));
        reference.failed.extend(blamed);
    }
    Ok(reference)
}
