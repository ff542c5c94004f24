//! The `strictly-bench` command, run as a user runs it.

mod check;
mod corpus;
mod families;
mod folders;
mod inner;
mod modules;
mod precision;
#[cfg(unix)]
mod report;
mod sandbox;
mod settings;
mod usage;
#[cfg(unix)]
mod worth;
