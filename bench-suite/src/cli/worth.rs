//! `strictly-bench worth`.

use super::arguments::{self, Format};
use crate::error::{Error, Result};
use crate::output::console::print;
use crate::output::{self, page::Page, table};
use crate::tools::{Sources, Tool};
use crate::worth::{Cache, Workshop, Worth};
use itertools::Itertools;

pub fn run(options: &arguments::Worth) -> Result {
    let entries = options.corpus.load()?.tagged(&options.tags.tags)?.entries;
    let building = &options.building;
    let needed = |tool: Option<Tool>, name: &str| {
        tool.ok_or_else(|| Error::Unusable(format!("there is no `{name}` on the PATH; give --{name} PATH")))
    };
    let strictly = needed(Tool::strictly(building.strictly.as_deref())?, "strictly")?;
    let ghc = needed(Tool::ghc(building.ghc.as_deref())?, "ghc")?;
    let workshop = Workshop { ghc: Some(&ghc), cache: Cache::open(building.cache.as_deref())? };
    let worth = Worth::measure(&entries, Some(&strictly), &workshop)?;
    if building.cache.is_some() {
        // A report wants the signatures of programs without a `main` too.
        for entry in entries.iter().filter(|entry| entry.is_haskell()) {
            workshop.dump(&Sources::of(entry)?)?;
        }
    }
    if worth.programs.is_empty() {
        return Err(Error::Failed("no program is a Haskell file with a `main` to run".into()));
    }
    print(&match options.format {
        Format::Table => table::all_as_text(&worth.tables()),
        Format::Markdown => Page::new("What the facts are worth").sections(&worth.tables()).text(),
        Format::Latex => table::all_as_latex(&worth.tables()),
        Format::Csv => worth.each_program().csv(),
        Format::Json => output::json(&worth),
    })?;
    match worth.alarms().map(|row| &row.program).dedup().join(", ") {
        names if names.is_empty() => Ok(()),
        names => Err(Error::Failed(format!("with bangs, these programs fail or give other output: {names}"))),
    }
}
