//! From one module's text to a checked module, and from checked modules to the core language.
//!
//! The stages are `reading`, `resolve`, `types` and `lower`, and none calls an earlier one. `tree` holds what they
//! share. `checking` takes a module through the first three, and `checked` and `questions` lower a set of them.
//!
//! This crate is internal to `strictly`, and its interface may change in any release.

mod checked;
mod checking;
mod inspection;
mod lower;
mod questions;
mod reading;
mod resolve;
pub mod tree;
mod types;

pub use checked::{Checked, Omission};
pub use checking::{Answer, check};
pub use inspection::Inspection;
pub use lower::{Answering, Purpose};
pub use reading::{Header, Parsed, Prepared, Reach, Request};
