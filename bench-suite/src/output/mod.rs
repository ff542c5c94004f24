//! Getting results to people and to disk. Nothing here knows what is being measured.

pub mod console;
pub mod units;
