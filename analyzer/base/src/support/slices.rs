//! Interning of short sequences into one flat arena.

use super::id;
use cranelift_entity::{EntityRef, PrimaryMap, SecondaryMap};
use hashbrown::{DefaultHashBuilder, HashTable};
use std::hash::{BuildHasher, Hash};

id! {
    /// Heads that are used together. Their part of the index stays in the cache when the whole would not.
    Region,
}

/// Gives each distinct pair of a head and a slice a dense id, in order of first sight.
#[derive(Clone)]
pub struct Slices<Id: EntityRef, Head, Item> {
    entries: PrimaryMap<Id, Stored<Head>>,
    items: Vec<Item>,
    /// For each region, ids with their hashes, so that growing a table reads nothing else.
    index: SecondaryMap<Region, HashTable<(Id, u32)>>,
    hasher: DefaultHashBuilder,
}

#[derive(Clone, Copy)]
struct Stored<Head> {
    head: Head,
    start: u32,
    length: u32,
}

impl<Id: EntityRef, Head, Item> Default for Slices<Id, Head, Item> {
    fn default() -> Self {
        Self { entries: PrimaryMap::new(), items: Vec::new(), index: SecondaryMap::new(), hasher: Default::default() }
    }
}

/// The table takes its bucket from the low bits and its tag from the high ones.
pub fn spread(hash: u32) -> u64 {
    u64::from(hash) << 32 | u64::from(hash)
}

/// Mixes ids into a seeded hash, with one multiplication for each.
pub fn hash_with_ids(seed: u64, ids: &[impl EntityRef]) -> u32 {
    /// 2⁶⁴ divided by the golden ratio.
    const ODD: u64 = 0x9e37_79b9_7f4a_7c15;
    (ids.iter().fold(seed, |hash, id| (hash.rotate_left(26) ^ id.index() as u64).wrapping_mul(ODD)) >> 32) as u32
}

impl<Id: EntityRef, Head: Copy + Eq + Hash, Item: EntityRef> Slices<Id, Head, Item> {
    pub fn intern(&mut self, head: Head, slice: &[Item]) -> Id {
        self.intern_in(Region::default(), head, slice)
    }

    /// A head and a slice must always come with the same region.
    pub fn intern_in(&mut self, region: Region, head: Head, slice: &[Item]) -> Id {
        let hash = hash_with_ids(self.hasher.hash_one(head), slice);
        let same = |&(id, other): &(Id, u32)| other == hash && self.head(id) == head && self.items(id).iter().eq(slice);
        if let Some(&(id, _)) = self.index[region].find(spread(hash), same) {
            return id;
        }
        let id = self.entries.push(Stored { head, start: self.items.len() as u32, length: slice.len() as u32 });
        self.items.extend_from_slice(slice);
        self.index[region].insert_unique(spread(hash), (id, hash), |&(_, hash)| spread(hash));
        id
    }

    pub fn head(&self, id: Id) -> Head {
        self.entries[id].head
    }

    pub fn items(&self, id: Id) -> &[Item] {
        let stored = &self.entries[id];
        &self.items[stored.start as usize..][..stored.length as usize]
    }
}
