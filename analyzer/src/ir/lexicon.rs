//! Interned names, strings and integers.

use crate::support::slices::spread;
use crate::support::{OrderedSet, id};
use crate::text::CodePoint;
use cranelift_entity::{EntityRef, PrimaryMap};
use hashbrown::{DefaultHashBuilder, HashTable};
use num_bigint::BigInt;
use std::hash::BuildHasher;
use std::ops::Range;

id! {
    /// A name.
    Symbol,
    IntegerId,
    /// The content of a string literal.
    TextId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    /// Within the range of its type.
    Integer(IntegerId),
    /// The bits of an `f64`, which holds every `Float` too.
    Float(u64),
    Char(CodePoint),
    Text(TextId),
}

/// Integers that every lexicon has, so that test arguments can be made without changing it.
pub const SMALL_INTEGERS: [i8; 8] = [0, 1, 2, -1, 3, 4, -2, 10];

#[derive(Clone)]
pub struct Lexicon {
    /// All names, end to end.
    spelling: String,
    extents: PrimaryMap<Symbol, Range<u32>>,
    /// With their hashes, so that growing the table reads nothing else.
    symbols: HashTable<(Symbol, u32)>,
    hasher: DefaultHashBuilder,
    integers: OrderedSet<BigInt>,
    texts: OrderedSet<Box<[CodePoint]>>,
}

impl Default for Lexicon {
    fn default() -> Lexicon {
        let (spelling, extents, symbols, hasher, texts) = Default::default();
        Lexicon {
            spelling,
            extents,
            symbols,
            hasher,
            texts,
            integers: SMALL_INTEGERS.into_iter().map(BigInt::from).collect(),
        }
    }
}

impl Lexicon {
    pub fn intern(&mut self, name: &str) -> Symbol {
        self.find(name).unwrap_or_else(|| {
            let (start, hash) = (self.spelling.len() as u32, self.hash(name));
            self.spelling.push_str(name);
            let symbol = self.extents.push(start..self.spelling.len() as u32);
            self.symbols.insert_unique(spread(hash), (symbol, hash), |&(_, hash)| spread(hash));
            symbol
        })
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        let hash = self.hash(name);
        self.symbols.find(spread(hash), |&(symbol, other)| other == hash && &self[symbol] == name).map(|found| found.0)
    }

    fn hash(&self, name: &str) -> u32 {
        self.hasher.hash_one(name) as u32
    }

    pub fn find_integer(&self, value: &BigInt) -> Option<IntegerId> {
        self.integers.get_index_of(value).map(IntegerId::new)
    }

    pub fn intern_integer(&mut self, value: impl Into<BigInt>) -> IntegerId {
        IntegerId::new(self.integers.insert_full(value.into()).0)
    }

    pub fn intern_text(&mut self, text: impl IntoIterator<Item = impl Into<CodePoint>>) -> TextId {
        TextId::new(self.texts.insert_full(text.into_iter().map(Into::into).collect()).0)
    }
}

impl std::ops::Index<Symbol> for Lexicon {
    type Output = str;
    fn index(&self, symbol: Symbol) -> &str {
        let Range { start, end } = self.extents[symbol];
        &self.spelling[start as usize..end as usize]
    }
}

impl std::ops::Index<IntegerId> for Lexicon {
    type Output = BigInt;
    fn index(&self, integer: IntegerId) -> &BigInt {
        &self.integers[integer.index()]
    }
}

impl std::ops::Index<TextId> for Lexicon {
    type Output = [CodePoint];
    fn index(&self, text: TextId) -> &[CodePoint] {
        &self.texts[text.index()]
    }
}
