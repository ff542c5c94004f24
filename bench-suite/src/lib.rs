//! The inside of the `strictly-bench` command. It has no Rust interface: use the `strictly` crate for that.
//!
//! Data flows one way: `yaml` → `corpus` → `survey` → `check` and `precision` → `measure` → `tools` → `worth` →
//! `report` → `cli`.

#![warn(missing_docs)]

mod check;
mod cli;
mod corpus;
mod error;
mod facts;
mod family;
mod input;
mod measure;
mod output;
mod precision;
mod report;
mod survey;
mod tools;
mod variants;
mod worth;
mod yaml;

#[doc(hidden)]
pub use cli::command_line;

/// The whole of the `cargo bench` target.
#[doc(hidden)]
pub fn cargo_bench(corpus: &std::path::Path, baseline: &std::path::Path) -> std::process::ExitCode {
    output::console::exit_code(measure::harness::cargo_bench(corpus, baseline))
}
