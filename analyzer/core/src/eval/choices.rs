//! Where a run gets its non-deterministic choices.

use num_bigint::BigUint;

pub trait Choices {
    /// A natural number, below `bound` if there is one. A bound is at least 1.
    fn pick(&mut self, bound: Option<&BigUint>) -> BigUint;
}

/// Pseudo-random choices, the same for the same seed.
pub struct Seeded {
    generator: fastrand::Rng,
    pub has_chosen: bool,
}

impl Seeded {
    pub fn new(seed: u64) -> Seeded {
        Seeded { generator: fastrand::Rng::with_seed(seed), has_chosen: false }
    }
}

impl Choices for Seeded {
    fn pick(&mut self, bound: Option<&BigUint>) -> BigUint {
        self.has_chosen = true;
        let Some(bound) = bound else {
            // Geometric, so any number can come and most are small.
            return std::iter::repeat_with(|| self.generator.u8(..8)).take_while(|&throw| throw > 0).count().into();
        };
        // Sixty-four spare bits make the bias of the remainder negligible.
        let words = std::iter::repeat_with(|| self.generator.u32(..)).take(bound.bits().div_ceil(32) as usize + 2);
        BigUint::new(words.collect()) % bound
    }
}
