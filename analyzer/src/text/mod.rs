//! Source text, and messages that point into it.

mod diagnostics;
mod literate;
mod problem;
mod render;
mod source;

pub use diagnostics::{Diagnostic, Diagnostics};
pub use problem::{Problem, Span, near_miss};
pub use source::Source;
