//! The benchmark report: measured once, then written as JSON, Markdown and SVG.

mod against_ghc;
mod corpus_sections;
mod family_sections;
mod growth;
mod method;
mod plots;
mod targets;
mod timings;
mod trials;

use crate::error::Result;
use crate::measure::{Effort, Machine};
use crate::output::page::Page;
use crate::output::{self, console};
use crate::precision::{Precision, Tally};
use crate::survey::Survey;
use crate::tools::Tools;
use crate::variants;
use serde::Serialize;
use std::path::{Path, PathBuf};
use strictly::Variant;
use timings::Timings;

pub const PAGE: &str = "report.md";

#[derive(Serialize)]
pub struct Report {
    version: u32,
    release: &'static str,
    is_optimised: bool,
    effort: Effort,
    machine: Machine,
    tools: Tools,
    functions: u64,
    programs: Vec<String>,
    /// Over the whole corpus, for each variant.
    precision: Vec<Tally>,
    timings: Timings,
    ghc: Vec<against_ghc::Module>,
    families: Option<Families>,
}

/// The part of a report that does not depend on the corpus.
#[derive(Serialize)]
struct Families {
    targets: Vec<targets::Target>,
    trials: trials::Trials,
    growth: Vec<growth::Growth>,
}

impl Report {
    /// `surveys` are those of `corpus`, under [`variants::swept`].
    pub fn measure(
        corpus: &Path,
        surveys: &[Survey],
        tools: Tools,
        effort: Effort,
        with_families: bool,
    ) -> Result<Report> {
        let is_optimised = !cfg!(debug_assertions);
        if !is_optimised {
            console::say("Warning: this is a debug build, so its times mean little; build with --release.");
        }
        let machine = Machine::this();
        let precision = Precision::new(surveys, &variants::swept())?;
        let timings = Timings::measure(corpus, surveys, &tools, effort)?;
        let ghc = against_ghc::measure(surveys, &tools, effort)?;
        let families = || -> Result<Families> {
            let trials = trials::Trials::measure(&tools, effort)?;
            Ok(Families {
                targets: targets::judge(&trials, &timings),
                trials,
                growth: growth::measure(&tools, effort)?,
            })
        };
        Ok(Report {
            version: 1,
            release: env!("CARGO_PKG_VERSION"),
            families: with_families.then(families).transpose()?,
            functions: precision.functions(),
            programs: precision.programs.into_iter().map(|row| row.name).collect(),
            precision: precision.totals,
            is_optimised,
            effort,
            machine,
            tools,
            timings,
            ghc,
        })
    }

    /// Every file of the report under `directory`. The page comes last, after all that it links to.
    pub fn files(&self, directory: &Path) -> Vec<(PathBuf, String)> {
        let mut draft = Draft { page: Page::new("Benchmark report"), files: Vec::new() };
        method::introduce(self, &mut draft.page);
        corpus_sections::precision_and_time(self, &mut draft);
        if let Some(families) = &self.families {
            family_sections::targets(families, &mut draft.page);
            family_sections::growth(&families.growth, &mut draft);
        }
        corpus_sections::programs(self, &mut draft);
        corpus_sections::ghc(self, &mut draft.page);
        method::describe(self, &mut draft.page);
        let last = [("report.json".to_owned(), output::json(self)), (PAGE.to_owned(), draft.page.finish())];
        draft.files.into_iter().chain(last).map(|(name, text)| (directory.join(name), text)).collect()
    }

    fn tally(&self, variant: Variant) -> Option<&Tally> {
        self.precision.iter().find(|tally| tally.variant == variant)
    }
}

/// The page so far, with the plots that it shows.
struct Draft {
    page: Page,
    files: Vec<(String, String)>,
}

impl Draft {
    fn show(&mut self, name: &str, figure: &output::chart::Figure) {
        let path = format!("plots/{name}.svg");
        self.page.image(&figure.title, &path);
        self.files.push((path, figure.svg()));
    }
}
