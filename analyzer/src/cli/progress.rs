//! A line on the terminal for a command that takes long. It goes when the command ends.

use indicatif::{ProgressBar, ProgressDrawTarget, ProgressStyle};
use std::cell::Cell;
use std::io::{self, IsTerminal};
use std::rc::Rc;
use std::sync::OnceLock;
use std::time::Duration;
use strictly_base::grouped;
use strictly_base::solver::Progress;

const QUIET: Duration = Duration::from_millis(500);
const TICK: Duration = Duration::from_millis(100);

static LINE: OnceLock<ProgressBar> = OnceLock::new();

/// The line runs on its own thread, so it moves in every stage, whether or not that reports anything.
pub fn start() {
    let is_typed = io::stdin().is_terminal() && std::env::args_os().any(|argument| argument == "-");
    if !io::stderr().is_terminal() || is_typed {
        return;
    }
    let Ok(style) = ProgressStyle::with_template("{spinner} {elapsed} {prefix}{wide_msg}") else { return };
    let line = LINE.get_or_init(|| ProgressBar::hidden().with_style(style).with_message("reading"));
    // Without a thread there is no line, and nothing else is lost.
    let _ = std::thread::Builder::new().spawn(|| {
        std::thread::sleep(QUIET);
        line.set_draw_target(ProgressDrawTarget::stderr());
        line.enable_steady_tick(TICK);
    });
}

pub fn stop() {
    LINE.get().into_iter().for_each(ProgressBar::finish_and_clear);
}

/// Does `print` with the line out of the way.
pub fn aside<R>(print: impl FnOnce() -> R) -> R {
    match LINE.get() {
        Some(line) => line.suspend(print),
        None => print(),
    }
}

pub fn doing(what: &str) {
    LINE.get().into_iter().for_each(|line| line.set_message(what.to_owned()));
}

pub fn files_done(done: usize, all: usize) {
    LINE.get().into_iter().for_each(|line| line.set_prefix(format!("{done}/{all} ")));
}

/// Counts the steps of an analysis on the line.
pub fn progress(name: &str) -> Progress {
    LINE.get()?;
    let (what, spent) = (format!("analysing {name}"), Cell::new(0));
    doing(&what);
    Some(Rc::new(move |steps| {
        spent.set(spent.get() + steps);
        doing(&format!("{what}: {} steps", grouped(spent.get())));
    }))
}
