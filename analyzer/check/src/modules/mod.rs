//! Finding a program's modules, and taking each through the front end after those that it imports.

mod graph;
mod loader;
mod reading;

pub use graph::Graph;
pub use loader::{Import, Loaded, Loader, Supplied};
pub use reading::imported_sources;
