//! Results as text or JSON.

mod captions;
mod compare;
mod explanation;
mod json;
mod live;
mod names;
mod tables;
mod text;
mod values;
mod verdicts;

pub use compare::comparison;
pub use explanation::Explainer;
pub use json::{JSON_VERSION, json_line, json_report};
pub use live::{live_json, live_text};
pub use names::Names;
pub use tables::{frontier_text, lattice_text, trace_text};
pub use text::text_report;
pub use values::{values_json, values_text};
pub use verdicts::Verification;
