//! The fixpoint solver that every analysis runs on. It knows unknowns, values and dependencies, and no programs.

mod demand;
mod lattice;
mod meter;
mod ration;

pub use demand::{Signal, Solver, System, Unknown};
pub use lattice::Lattice;
pub use meter::{Exhausted, Meter, Progress};
pub use ration::Ration;
