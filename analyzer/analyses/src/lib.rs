//! The analyses. Each is a lattice and its transfer functions on the one solver, in a folder of its own.

pub mod absence;
mod all;
mod endless;
pub mod explain;
pub mod facts;
#[cfg(test)]
mod lattice_tests;
#[cfg(test)]
mod laws;
pub mod live;
mod locals;
pub mod options;
mod own_variant;
pub mod strictness;
pub mod termination;
pub mod values;
pub mod variant;
pub mod verify;

pub use all::{Analyser, Findings};
pub use endless::drop_idle_facts;
pub use own_variant::{Approximation, Call};
