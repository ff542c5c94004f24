//! The core language, the lattices of its types, and its evaluator.
//!
//! This crate is internal to `strictly`, and its interface may change in any release.

pub mod eval;
pub mod ir;
pub mod lattice;
