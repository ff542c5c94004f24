//! Results as text or JSON.

mod compare;
mod json;
mod names;
mod tables;
mod text;
mod verdicts;

pub use compare::comparison;
pub use json::{JSON_VERSION, json_line, json_report};
pub use tables::{frontier_text, lattice_text, trace_text};
pub use text::text_report;
pub use verdicts::Verification;
