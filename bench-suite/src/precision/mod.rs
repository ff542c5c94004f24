//! The precision table: what each variant proves of each program.

mod evidence;
mod tables;
mod tally;

use tally::Share;
pub use tally::Tally;

use crate::error::Result;
use crate::facts::Kind;
use crate::survey::Survey;
use serde::Serialize;
use strictly::Variant;

#[derive(Serialize)]
pub struct Precision {
    version: u32,
    /// Over all programs, one for each variant.
    pub totals: Vec<Tally>,
    pub programs: Vec<Row>,
}

#[derive(Serialize)]
pub struct Row {
    pub name: String,
    description: String,
    tags: Vec<String>,
    citation: Option<String>,
    pub functions: u64,
    /// Definitions that are outside the language.
    skipped: u64,
    arguments: u64,
    /// These two are the same under every variant, and so stay out of the tallies.
    terminates: u64,
    absent: u64,
    pub variants: Vec<Tally>,
}

impl Precision {
    pub fn new(surveys: &[Survey], variants: &[Variant]) -> Result<Precision> {
        let programs = surveys.iter().map(|survey| Row::new(survey, variants)).collect::<Result<Vec<_>>>()?;
        let total =
            |(index, &variant)| programs.iter().fold(Tally::empty(variant), |sum, row| sum.plus(&row.variants[index]));
        Ok(Precision { version: 1, totals: variants.iter().enumerate().map(total).collect(), programs })
    }

    pub fn functions(&self) -> u64 {
        self.programs.iter().map(|row| row.functions).sum()
    }
}

impl Row {
    fn new(survey: &Survey, variants: &[Variant]) -> Result<Row> {
        let (entry, functions) = (survey.entry, survey.functions());
        let unrefuted = evidence::unrefuted(survey);
        let thunks = variants.iter().zip(evidence::thunks(entry, variants)?);
        let facts = || functions.iter().flat_map(|function| function.facts());
        let count = |kind| facts().filter(|fact| Kind::of(fact) == Some(kind)).count() as u64;
        Ok(Row {
            name: entry.name.clone(),
            description: entry.description.clone(),
            tags: entry.tags.clone(),
            citation: entry.citation.clone(),
            functions: functions.len() as u64,
            skipped: entry.program.skipped().len() as u64,
            arguments: functions.iter().map(|function| function.arity() as u64).sum(),
            terminates: count(Kind::Terminates),
            absent: count(Kind::Absent),
            variants: thunks.map(|(&variant, thunks)| Tally::new(survey, variant, &unrefuted, thunks)).collect(),
        })
    }
}
