//! Results as text or JSON.

mod captions;
mod compare;
mod drawing;
mod explanation;
mod graph;
mod iterates;
mod json;
mod leaks;
mod live;
mod names;
mod overview;
mod page;
mod tables;
mod text;
mod values;
mod verdicts;

pub use compare::{comparison, excess};
pub use drawing::Drawing;
pub use explanation::Explainer;
pub use graph::graph_page;
pub use iterates::trace_page;
pub use json::{JSON_VERSION, json_line, json_report};
pub use leaks::{leaks_json, leaks_text};
pub use live::{live_json, live_text};
pub use names::{Names, root_title};
pub use overview::overview;
pub use page::Markup;
pub use tables::{frontier_diagram, frontier_page, lattice_text};
pub use text::text_report;
pub use values::{history_text, values_json, values_text};
pub use verdicts::Verification;
