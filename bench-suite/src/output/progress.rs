//! Progress on standard error: a bar on a terminal, and a line for each stage in a log.

use super::console;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

/// One stage of a long run. Its bar goes when it is dropped.
pub struct Stage(ProgressBar);

impl Stage {
    pub fn new(title: &str, steps: usize) -> Stage {
        console::say(&format!("{title}: {steps} to measure"));
        // No ticking thread: it would compete with what is being timed.
        let style = ProgressStyle::with_template("{bar:30} {pos}/{len} {elapsed} {wide_msg}")
            .unwrap_or_else(|_| ProgressStyle::default_bar());
        Stage(ProgressBar::new(steps as u64).with_style(style).with_finish(ProgressFinish::AndClear))
    }

    pub fn step(&self, what: impl std::fmt::Display) {
        self.0.set_message(what.to_string());
        self.0.inc(1);
    }
}
