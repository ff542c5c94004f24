//! What every layer of `strictly` uses: names, source text and its diagnostics, small containers, and the solver.
//!
//! This crate is internal to `strictly`, and its interface may change in any release.

mod build;
mod error;
mod literals;
pub mod solver;
mod support;
mod symbol;
mod text;
mod version;

pub use build::{Build, Dependency, Mixin, Reached, Renaming, Visible};
pub use error::Error;
pub use literals::*;
pub use support::*;
pub use symbol::Symbol;
pub use text::*;
pub use version::Version;
