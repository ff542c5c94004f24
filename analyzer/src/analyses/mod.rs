//! The analyses. Each is a lattice and its transfer functions on the one solver, in a folder of its own.

pub mod absence;
mod all;
pub mod strictness;
pub mod termination;

pub use all::{Findings, analyze};
