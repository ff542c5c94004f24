//! The laws of a join-semilattice, as one suite that every lattice's tests call.

use std::fmt::Debug;
use strictly_base::solver::Lattice;

/// Checks the laws on every pair and triple of `samples`, of which the first must be ⊥.
pub fn check<L: Lattice<Value: Debug>>(lattice: &mut L, samples: &[L::Value]) {
    for a in samples {
        assert_eq!(lattice.join(a, a), *a, "join is idempotent");
        assert_eq!(lattice.join(&samples[0], a), *a, "⊥ is the unit of join");
        for b in samples {
            let both = lattice.join(a, b);
            assert_eq!(both, lattice.join(b, a), "join is commutative");
            assert!(!lattice.is_top(a) || both == *a, "⊤ absorbs {b:?}");
            for c in samples {
                let rest = lattice.join(b, c);
                assert_eq!(lattice.join(&both, c), lattice.join(a, &rest), "join is associative");
            }
        }
    }
}
