//! Sets of a function's slots.

use smallvec::{SmallVec, smallvec};
use strictly_base::solver::Lattice;

const WORD: usize = u64::BITS as usize;

/// One is copied at every call, so unlike a `FixedBitSet` a small one has no allocation.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Slots {
    count: usize,
    words: SmallVec<[u64; 1]>,
}

impl Slots {
    /// The empty set, of slots below `count`.
    pub fn none(count: usize) -> Slots {
        Slots { count, words: smallvec![0; count / WORD + 1] }
    }

    pub fn insert(&mut self, slot: usize) {
        self.words[slot / WORD] |= 1 << (slot % WORD);
    }

    pub fn insert_all(&mut self) {
        (0..self.count).for_each(|slot| self.insert(slot));
    }

    pub fn contains(&self, slot: usize) -> bool {
        slot < self.count && self.words[slot / WORD] >> (slot % WORD) & 1 == 1
    }

    pub fn present(&self) -> impl Iterator<Item = usize> {
        let (mut place, mut rest) = (0, self.words[0]);
        std::iter::from_fn(move || {
            while rest == 0 {
                place += 1;
                rest = *self.words.get(place)?;
            }
            let slot = place * WORD + rest.trailing_zeros() as usize;
            rest &= rest - 1;
            Some(slot)
        })
    }

    pub fn absent(&self) -> impl Iterator<Item = usize> {
        (0..self.count).filter(|&slot| !self.contains(slot))
    }
}

/// Inclusion, among the sets of one function.
pub struct Inclusion;

impl Lattice for Inclusion {
    type Value = Slots;

    fn join(&mut self, left: &Slots, right: &Slots) -> Slots {
        let mut both = left.clone();
        both.words.iter_mut().zip(&right.words).for_each(|(word, other)| *word |= other);
        both
    }

    fn is_top(&self, slots: &Slots) -> bool {
        slots.absent().next().is_none()
    }
}

#[test]
fn inclusion_obeys_the_lattice_laws_across_words() {
    let of = |members: &[usize]| {
        let mut slots = Slots::none(WORD + 2);
        members.iter().for_each(|&slot| slots.insert(slot));
        assert!(slots.present().eq(members.iter().copied()));
        slots
    };
    let all: Vec<usize> = (0..WORD + 2).collect();
    crate::laws::check(&mut Inclusion, &[&[][..], &[0], &[WORD - 1], &[0, WORD + 1], &all].map(of));
}
