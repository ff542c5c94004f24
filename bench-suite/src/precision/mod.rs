//! The precision table: what each variant proves of each program.

mod evidence;
mod tables;
mod tally;

use derive_more::Add;
pub use tables::TableName;
use tally::Share;
pub use tally::Tally;

use crate::corpus::{Group, Unreadable};
use crate::error::Result;
use crate::facts::Kind;
use crate::settings::Settings;
use crate::survey::Survey;
use itertools::Itertools;
use serde::Serialize;
use strictly::Variant;

#[derive(Serialize)]
pub struct Precision {
    version: u32,
    #[serde(skip)]
    settings: Settings,
    /// Over all programs, for the readers of earlier releases. No table shows it, as it blends the groups.
    totals: Vec<Tally>,
    pub groups: Vec<Total>,
    pub tags: Vec<Total>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub programs: Vec<Row>,
    pub unreadable: Vec<Unreadable>,
}

#[derive(Serialize)]
pub struct Row {
    pub name: String,
    description: String,
    pub group: Group,
    tags: Vec<String>,
    citation: Option<String>,
    #[serde(skip)]
    origin: Option<String>,
    #[serde(flatten)]
    pub size: Size,
    pub variants: Vec<Tally>,
}

/// What is the same under every variant.
#[derive(Clone, Copy, Serialize, Add)]
pub struct Size {
    pub functions: u64,
    /// Definitions that are outside the language.
    pub skipped: u64,
    arguments: u64,
    terminates: u64,
    absent: u64,
}

/// The programs of one group, or those of them with one tag.
#[derive(Serialize)]
pub struct Total {
    pub group: Group,
    #[serde(skip_serializing_if = "Option::is_none")]
    tag: Option<String>,
    pub origins: Vec<String>,
    pub programs: u64,
    #[serde(flatten)]
    pub size: Size,
    pub variants: Vec<Tally>,
}

impl Precision {
    /// `variants` gives the columns of each group.
    pub fn new<'v>(
        surveys: &[Survey],
        unreadable: &[Unreadable],
        variants: impl Fn(Group) -> &'v [Variant],
    ) -> Result<Precision> {
        let rows = surveys.iter().map(|survey| Row::new(survey, variants(survey.entry.group)));
        let programs = rows.collect::<Result<Vec<_>>>()?;
        let total = |group, tag: Option<&String>| {
            let is_in = |row: &&Row| row.group == group && tag.is_none_or(|tag| row.tags.contains(tag));
            Total::new(group, tag.cloned(), &programs.iter().filter(is_in).collect_vec())
        };
        let tags = programs.iter().flat_map(|row| row.tags.iter().map(|tag| (row.group, tag))).sorted().dedup();
        Ok(Precision {
            version: 1,
            settings: surveys.first().map(|survey| survey.settings).unwrap_or_default(),
            totals: sum(programs.iter().map(|row| &row.variants[..])),
            groups: Group::ALL.into_iter().filter_map(|group| total(group, None)).collect(),
            tags: tags.filter_map(|(group, tag)| total(group, Some(tag))).collect(),
            unreadable: unreadable.to_vec(),
            programs,
        })
    }

    pub fn names(&self, group: Group) -> Vec<&str> {
        self.programs.iter().filter(|row| row.group == group).map(|row| row.name.as_str()).collect()
    }

    pub fn totals_only(self) -> Precision {
        Precision { programs: Vec::new(), ..self }
    }
}

/// Adds up each column.
pub fn sum<'a>(rows: impl Iterator<Item = &'a [Tally]>) -> Vec<Tally> {
    let add =
        |sums: Vec<Tally>, row: Vec<Tally>| sums.into_iter().zip(&row).map(|(sum, more)| sum.plus(more)).collect();
    rows.map(<[Tally]>::to_vec).reduce(add).unwrap_or_default()
}

impl Total {
    fn new(group: Group, tag: Option<String>, rows: &[&Row]) -> Option<Total> {
        Some(Total {
            group,
            tag,
            origins: rows.iter().filter_map(|row| row.origin.clone()).unique().collect(),
            programs: rows.len() as u64,
            size: rows.iter().map(|row| row.size).reduce(|sum, more| sum + more)?,
            variants: sum(rows.iter().map(|row| &row.variants[..])),
        })
    }

    pub fn under(&self, variant: Variant) -> Option<&Tally> {
        self.variants.iter().find(|tally| tally.variant == variant)
    }
}

impl Row {
    fn new(survey: &Survey, variants: &[Variant]) -> Result<Row> {
        let (entry, functions) = (survey.entry, survey.functions());
        let unrefuted = evidence::unrefuted(survey);
        let thunks = variants.iter().zip(evidence::thunks(survey, variants)?);
        let facts = || functions.iter().flat_map(|function| function.facts());
        let count = |kind| facts().filter(|fact| Kind::of(fact) == Some(kind)).count() as u64;
        Ok(Row {
            name: entry.name.clone(),
            description: entry.description.clone(),
            group: entry.group,
            tags: entry.tags.clone(),
            citation: entry.citation.clone(),
            origin: entry.origin.clone().filter(|_| entry.group == Group::Real),
            size: Size {
                functions: functions.len() as u64,
                skipped: entry.program.skipped().len() as u64,
                arguments: functions.iter().map(|function| function.arity() as u64).sum(),
                terminates: count(Kind::Terminates),
                absent: count(Kind::Absent),
            },
            variants: thunks.map(|(&variant, thunks)| Tally::new(survey, variant, &unrefuted, thunks)).collect(),
        })
    }
}
