//! Finding a program's modules, and keeping each checked until something that it rests on changes.
//!
//! This is the only crate that reads a program's files. It is internal to `strictly`, and its interface may change in
//! any release.

mod cache;
mod files;
mod folders;
mod graph;
mod library;
mod loader;
mod package;
mod parallel;

pub use cache::Cache;
pub use files::{Files, Setup, read};
pub use folders::{linked_folders, programs_in};
pub use library::library_name;
pub use loader::{Import, Loaded, Loader};
pub use package::assignment;
