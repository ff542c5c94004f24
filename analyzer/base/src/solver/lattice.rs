//! What the solver asks of a domain of values.

/// A join-semilattice. The implementing type holds whatever tables its values point into.
pub trait Lattice {
    type Value: Clone + PartialEq;

    fn join(&mut self, left: &Self::Value, right: &Self::Value) -> Self::Value;

    /// Whether nothing lies above `value`, so that an unknown which reaches it is final.
    fn is_top(&self, _value: &Self::Value) -> bool {
        false
    }

    /// Something above both, such that repeated widening cannot rise for ever. At finite height the join will do.
    #[inline]
    fn widen(&mut self, old: &Self::Value, new: &Self::Value) -> Self::Value {
        self.join(old, new)
    }
}

/// A lattice in which what widening overshot can be taken back.
pub trait Narrowing: Lattice {
    fn bottom(&self) -> Self::Value;

    fn meet(&mut self, left: &Self::Value, right: &Self::Value) -> Self::Value;

    /// Something between the meet and `old`, such that repeated narrowing cannot fall for ever.
    fn narrow(&mut self, old: &Self::Value, new: &Self::Value) -> Self::Value {
        self.meet(old, new)
    }
}
