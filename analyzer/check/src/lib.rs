//! From source text to the core language.
//!
//! The stages are `preprocess`, `syntax`, `modules`, `resolve`, `types` and `lower`.
//!
//! `tree` holds what the last three share. `checked` runs the stages, and `questions` adds to a finished program.

mod checked;
mod inspection;
mod library;
mod lower;
mod modules;
mod questions;
mod resolve;

#[cfg(test)]
mod tests;
pub mod tree;
mod types;

pub use checked::{Checked, Omission};
pub use lower::{Answering, Purpose};
pub use modules::{Import, Loaded, Loader, Supplied, imported_sources};
