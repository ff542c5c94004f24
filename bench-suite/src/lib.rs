//! The `strictly-bench` command, for a binary that adds a variant to it.
//!
//! Implement [`strictly::Approximation`], give it to [`strictly::Variant::register`], and call [`command_line`]. The
//! variant is then in the precision table, the baseline and the report.

#![warn(missing_docs)]

// Data flows one way: `yaml` → `corpus` → `survey` → `check` and `precision` → `measure` → `tools` → `worth` →
// `report` → `cli`.
mod check;
mod cli;
mod corpus;
mod error;
mod facts;
mod family;
mod input;
mod measure;
mod names;
mod output;
mod precision;
mod report;
mod settings;
mod survey;
mod tools;
mod variants;
mod worth;
mod yaml;

pub use cli::command_line;

/// The whole of the `cargo bench` target.
#[doc(hidden)]
pub fn cargo_bench(corpus: &std::path::Path, baseline: &std::path::Path) -> std::process::ExitCode {
    output::console::exit_code(measure::harness::cargo_bench(corpus, baseline))
}
