//! What the facts are worth: each program built by GHC as it is and with the bangs of `strictly annotate`.

mod cache;
mod summary;
mod tables;
mod workshop;

pub use cache::Cache;
pub use summary::{Effect, Summary};
pub use workshop::Workshop;

use crate::corpus::{Entry, Group};
use crate::error::Result;
use crate::measure::{Attempt, Gap};
use crate::output::progress::Stage;
use crate::tools::ghc::executable::{Heap, Level};
use crate::tools::{Sources, Tool, analyser};
use derive_more::Display;
use serde::Serialize;
use workshop::Run;

#[derive(Serialize)]
pub struct Worth {
    version: u32,
    /// For each group and level at which some program was compared.
    pub summaries: Vec<Summary>,
    pub programs: Vec<Row>,
}

#[derive(Serialize)]
pub struct Row {
    pub program: String,
    pub group: Group,
    pub level: Level,
    /// False if `annotate` changed nothing.
    pub has_bangs: bool,
    pub outcome: Outcome,
}

#[derive(Serialize, Display)]
#[serde(rename_all = "snake_case")]
pub enum Outcome {
    /// The output is equal.
    #[display("the output is equal")]
    Compared { plain: Heap, annotated: Heap },
    /// There is no plain run to compare with.
    Missing(Gap),
    /// The two plain builds already differ in their output.
    #[display("its output varies even without bangs")]
    Unrepeatable,
    /// Only the annotated program fails.
    #[display("ONLY WITH BANGS, {_0}")]
    Broken(Gap),
    #[display("THE OUTPUT DIFFERS")]
    OutputDiffers,
}

impl Outcome {
    /// Whether the bangs may have changed the program's meaning.
    pub fn is_alarming(&self) -> bool {
        matches!(self, Outcome::Broken(_) | Outcome::OutputDiffers)
    }
}

impl Worth {
    /// Of the entries that have a `main`.
    pub fn measure(entries: &[Entry], strictly: Option<&Tool>, workshop: &Workshop) -> Result<Worth> {
        let (stage, mut programs) = (Stage::new("Building and running", entries.len()), Vec::new());
        for entry in entries {
            stage.step(&entry.name);
            if entry.is_executable()? {
                programs.extend(rows(entry, strictly, workshop)?);
            }
        }
        Ok(Worth { version: 1, summaries: Summary::all(&programs), programs })
    }

    pub fn alarms(&self) -> impl Iterator<Item = &Row> {
        self.programs.iter().filter(|row| row.outcome.is_alarming())
    }
}

fn rows(entry: &Entry, strictly: Option<&Tool>, workshop: &Workshop) -> Result<Vec<Row>> {
    let plain = Sources::of(entry)?;
    let annotated = analyser::annotate(strictly.filter(|_| workshop.ghc.is_some()), &plain)?;
    let has_bangs = annotated.get().is_ok_and(|annotated| *annotated != plain);
    let row = |level, outcome| Row { program: entry.name.clone(), group: entry.group, level, has_bangs, outcome };
    let missing = |gap: &Gap| Ok(Level::ALL.map(|level| row(level, Outcome::Missing(gap.clone()))).into());
    let annotated = match annotated.get() {
        Ok(annotated) => annotated,
        Err(gap) => return missing(gap),
    };
    let run = |sources, level| workshop.run(sources, level, &entry.launch);
    // What fails when fully optimised is not tried again.
    let optimised = run(&plain, Level::Optimised)?;
    if let Err(gap) = optimised.get() {
        return missing(gap);
    }
    let befores = [run(&plain, Level::NoStrictness)?, optimised];
    let is_repeatable = !matches!(&befores, [Attempt::Measured(a), Attempt::Measured(b)] if a.output != b.output);
    let compare = |before: &Run, after| match after {
        Attempt::Missing(gap) => Outcome::Broken(gap),
        Attempt::Measured(Run { heap, output }) if output == before.output => {
            Outcome::Compared { plain: before.heap, annotated: heap }
        }
        Attempt::Measured(_) if is_repeatable => Outcome::OutputDiffers,
        Attempt::Measured(_) => Outcome::Unrepeatable,
    };
    // Unchanged sources have the key of the plain build, and so are not built again.
    let at_level = |(level, before): (Level, &Attempt<Run>)| match before.get() {
        Ok(before) => Ok(row(level, compare(before, run(annotated, level)?))),
        Err(gap) => Ok(row(level, Outcome::Missing(gap.clone()))),
    };
    Level::ALL.into_iter().zip(&befores).map(at_level).collect()
}
