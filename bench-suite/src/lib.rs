//! The inside of the `strictly-bench` command. It has no Rust interface: use the `strictly` crate for that.

mod cli;
mod error;
mod family;
mod output;

#[doc(hidden)]
pub use cli::command_line;
