//! Names, interned once for the whole process so that modules can share them.
//!
//! A symbol's number depends on which thread came first, so symbols are ordered and stored by their text.

use hashbrown::{DefaultHashBuilder, HashTable};
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::cmp::Ordering;
use std::fmt;
use std::hash::BuildHasher;
use std::sync::{LazyLock, Mutex, MutexGuard, PoisonError};

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Symbol(u32);

/// Names that a parser can have as constants.
const FIRST: [&str; 16] = [
    "->",
    "anyclass",
    "as",
    "family",
    "forall",
    "hiding",
    "pattern",
    "qualified",
    "role",
    "safe",
    "stock",
    "via",
    "-",
    ".",
    "!",
    "*",
];

/// Threads that read different names seldom wait for each other.
const SHARDS: usize = 16;

#[derive(Default)]
struct Table {
    /// Never freed. Reading takes no lock.
    texts: boxcar::Vec<&'static str>,
    shards: [Mutex<HashTable<(&'static str, Symbol)>>; SHARDS],
    hasher: DefaultHashBuilder,
}

static TABLE: LazyLock<Table> = LazyLock::new(|| {
    let table = Table::default();
    FIRST.iter().for_each(|name| _ = table.intern(name));
    table
});

impl Table {
    fn shard(&self, hash: u64) -> MutexGuard<'_, HashTable<(&'static str, Symbol)>> {
        self.shards[(hash >> 32) as usize % SHARDS].lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn intern(&self, text: &str) -> Symbol {
        let hash = self.hasher.hash_one(text);
        let add = || {
            let kept: &str = String::from(text).leak();
            (kept, Symbol(self.texts.push(kept) as u32))
        };
        let mut shard = self.shard(hash);
        shard.entry(hash, |one| one.0 == text, |one| self.hasher.hash_one(one.0)).or_insert_with(add).get().1
    }
}

impl Symbol {
    pub fn new(text: &str) -> Symbol {
        TABLE.intern(text)
    }

    /// One of `FIRST`. For constants, where any other name fails to compile.
    pub const fn first(name: &str) -> Symbol {
        let mut place = 0;
        while !FIRST[place].eq_ignore_ascii_case(name) {
            place += 1;
        }
        Symbol(place as u32)
    }

    pub fn text(self) -> &'static str {
        TABLE.texts[self.0 as usize]
    }
}

impl Ord for Symbol {
    fn cmp(&self, other: &Symbol) -> Ordering {
        self.text().cmp(other.text())
    }
}

impl PartialOrd for Symbol {
    fn partial_cmp(&self, other: &Symbol) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for Symbol {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        self.text().fmt(out)
    }
}

impl Serialize for Symbol {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(self.text())
    }
}

impl<'de> Deserialize<'de> for Symbol {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Symbol, D::Error> {
        <&str>::deserialize(deserializer).map(Symbol::new)
    }
}
