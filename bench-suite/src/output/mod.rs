//! Getting results to people and to disk. Nothing here knows what is being measured.

mod axis;
pub mod chart;
pub mod console;
pub mod files;
pub mod page;
pub mod progress;
pub mod table;
pub mod units;

/// Indented JSON, with a final line break.
pub fn json(value: &impl serde::Serialize) -> String {
    serde_json::to_string_pretty(value).expect("every map that is written has text keys") + "\n"
}
