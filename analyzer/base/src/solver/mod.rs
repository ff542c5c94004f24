//! The fixpoint solver that every analysis runs on. It knows unknowns, values and dependencies, and no programs.

mod demand;
mod lattice;
mod meter;
mod narrowing;
mod ration;

pub use demand::{Signal, Solver, System, Unknown};
pub use lattice::{Lattice, Narrowing};
pub use meter::{Exhausted, Meter, Progress};
pub use narrowing::{Bounded, Bounds};
pub use ration::Ration;
