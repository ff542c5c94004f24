//! Source text, and messages that point into it.

pub mod characters;
mod diagnostics;
mod escape;
mod insertion;
mod labels;
mod literate;
pub mod markup;
mod problem;
mod render;
mod source;
mod written;

pub use characters::{directive, is_operator_name, prefix_name, stray_character};
pub use diagnostics::{Diagnostic, Diagnostics};
pub use escape::{CodePoint, escape};
pub use insertion::{Insertion, inserted, inserted_in_bytes};
pub use labels::{Label, draw};
pub use problem::{Problem, Span, near_miss};
pub use source::Source;
pub use written::Written;
