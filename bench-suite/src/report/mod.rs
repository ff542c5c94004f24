//! The benchmark report: measured once, then written as JSON, Markdown, LaTeX and SVG.

mod against_ghc;
mod growth;
mod pages;
mod plots;
mod targets;
mod timings;
mod trials;

use crate::corpus::{Corpus, Group};
use crate::error::Result;
use crate::measure::{Effort, Machine};
use crate::output::{self, console};
use crate::precision::{self, Precision, Tally, Total};
use crate::survey::Survey;
use crate::tools::Tools;
use crate::variants::Selection;
use crate::worth::{Cache, Workshop, Worth};
use itertools::Itertools;
use serde::Serialize;
use std::path::{Path, PathBuf};
use targets::Target;
use timings::Timings;

pub const PAGE: &str = "report.md";

pub struct Request {
    pub selection: Selection,
    pub effort: Effort,
    pub with_families: bool,
    pub tools: Tools,
    pub cache: Cache,
}

#[derive(Serialize)]
pub struct Report {
    version: u32,
    release: &'static str,
    is_optimised: bool,
    effort: Effort,
    machine: Machine,
    tools: Tools,
    /// These three are over the programs that are not real ones, for the readers of earlier releases.
    functions: u64,
    programs: Vec<String>,
    precision: Vec<Tally>,
    /// By group, tag and program.
    facts: Precision,
    timings: Timings,
    ghc: Vec<against_ghc::Module>,
    worth: Worth,
    real_targets: Vec<Target>,
    families: Option<Families>,
    #[serde(skip)]
    selection: Selection,
}

/// The part of a report that does not depend on the corpus.
#[derive(Serialize)]
struct Families {
    targets: Vec<Target>,
    trials: trials::Trials,
    growth: Vec<growth::Growth>,
}

impl Report {
    /// `surveys` are those of `corpus`, under the request's variants.
    pub fn measure(corpus: &Corpus, surveys: &[Survey], request: Request) -> Result<Report> {
        let Request { selection, effort, with_families, tools, cache } = request;
        let is_optimised = !cfg!(debug_assertions);
        if !is_optimised {
            console::say("Warning: this is a debug build, so its times mean little; build with --release.");
        }
        let machine = Machine::this();
        let facts = Precision::new(surveys, &corpus.unreadable, |group| selection.of(group))?;
        let workshop = Workshop { ghc: tools.ghc.as_ref(), cache };
        let worth = Worth::measure(&corpus.entries, tools.strictly.as_ref(), &workshop)?;
        let timings = Timings::measure(surveys, &selection, &tools, effort)?;
        let ghc = against_ghc::measure(surveys, &timings, &workshop)?;
        let families = || -> Result<Families> {
            let trials = trials::Trials::measure(&tools, effort)?;
            let growth = growth::measure(&tools, &selection.plotted, effort)?;
            Ok(Families { targets: targets::families::judge(&trials, &timings), trials, growth })
        };
        let real = facts.groups.iter().find(|total| total.group == Group::Real);
        let small = || facts.programs.iter().filter(|row| row.group != Group::Real);
        Ok(Report {
            version: 1,
            release: env!("CARGO_PKG_VERSION"),
            families: with_families.then(families).transpose()?,
            real_targets: real
                .map_or(Vec::new(), |real| targets::real::judge(real, &facts.names(real.group), &timings)),
            functions: small().map(|row| row.size.functions).sum(),
            programs: small().map(|row| row.name.clone()).collect(),
            precision: precision::sum(small().map(|row| &row.variants[..])),
            is_optimised,
            effort,
            machine,
            tools,
            facts,
            timings,
            ghc,
            worth,
            selection,
        })
    }

    /// Every file of the report under `directory`. The first page comes last, after all that it links to.
    pub fn files(&self, directory: &Path) -> Vec<(PathBuf, String)> {
        let files = [("report.json".to_owned(), output::json(self))].into_iter().chain(pages::all(self));
        files.map(|(name, text)| (directory.join(name), text)).collect()
    }

    /// Real programs first, if there are any.
    fn groups(&self) -> &[Total] {
        &self.facts.groups
    }

    fn targets(&self) -> Vec<&Target> {
        self.real_targets.iter().chain(self.families.iter().flat_map(|families| &families.targets)).collect_vec()
    }

    /// The programs of a group that both GHC and strictly analysed.
    fn compared(&self, group: Group) -> impl Iterator<Item = (&str, &against_ghc::Comparison)> {
        let modules = self.ghc.iter().filter(move |module| module.group == group);
        modules.filter_map(|module| Some((module.program.as_str(), module.comparison.get().ok()?)))
    }
}
