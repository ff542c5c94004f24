//! What the solver asks of a domain of values.

/// A join-semilattice. The implementing type holds whatever tables its values point into.
pub trait Lattice {
    type Value: Clone + PartialEq;

    fn join(&mut self, left: &Self::Value, right: &Self::Value) -> Self::Value;

    /// Whether nothing lies above `value`, so that an unknown which reaches it is final.
    fn is_top(&self, _value: &Self::Value) -> bool {
        false
    }
}
