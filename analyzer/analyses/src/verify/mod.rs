//! Testing facts by running calls on generated arguments.

mod generate;
mod refute;
mod sample;

pub use refute::{Counterexample, Finding, Refuter};
