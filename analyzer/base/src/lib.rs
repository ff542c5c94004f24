//! What every layer of `strictly` uses: names, source text and its diagnostics, small containers, and the solver.
//!
//! This crate is internal to `strictly`, and its interface may change in any release.

mod error;
pub mod literals;
pub mod solver;
pub mod support;
mod symbol;
pub mod text;

pub use error::Error;
pub use symbol::Symbol;
