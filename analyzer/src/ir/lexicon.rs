//! Interned names, strings and integers.

use crate::support::{OrderedSet, id};
use crate::text::CodePoint;
use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{EntityRef, PrimaryMap};
use hashbrown::{DefaultHashBuilder, HashTable};
use num_bigint::BigInt;
use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::Arc;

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

/// A name of up to seven bytes, with its length, or else a hash with the top bit set. Most names are short.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Key(u64);

impl Key {
    const HASHED: u64 = 1 << 63;
}

/// Names that every lexicon starts with, so that a parser need not look them up.
const FIRST_NAMES: [&str; 16] = [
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

impl Symbol {
    /// One of `FIRST_NAMES`. For constants, where any other name fails to compile.
    pub const fn first(name: &str) -> Symbol {
        let mut place = 0;
        while !FIRST_NAMES[place].eq_ignore_ascii_case(name) {
            place += 1;
        }
        Symbol(place as u32)
    }
}

#[derive(Clone, Default)]
struct Names {
    /// All of them, end to end.
    spelling: String,
    extents: PrimaryMap<Symbol, Range<u32>>,
    symbols: HashTable<(Key, Symbol)>,
}

#[derive(Clone)]
pub struct Lexicon {
    /// Shared, since each lowered program takes a copy and adds none.
    names: Arc<Names>,
    hasher: DefaultHashBuilder,
    integers: OrderedSet<BigInt>,
    digits: [PackedOption<IntegerId>; 10],
    texts: OrderedSet<Box<[CodePoint]>>,
}

impl Default for Lexicon {
    fn default() -> Lexicon {
        Lexicon::with_room(FIRST_NAMES.len())
    }
}

impl Lexicon {
    /// One that can take this many names before its tables move.
    pub fn with_room(names: usize) -> Lexicon {
        let (spelling, extents) = (String::with_capacity(8 * names), PrimaryMap::with_capacity(names));
        let names = Arc::new(Names { spelling, extents, symbols: HashTable::with_capacity(names) });
        let (integers, (hasher, digits, texts)) =
            (SMALL_INTEGERS.into_iter().map(BigInt::from).collect(), Default::default());
        let mut lexicon = Lexicon { names, hasher, integers, digits, texts };
        FIRST_NAMES.iter().for_each(|name| _ = lexicon.intern(name));
        lexicon
    }

    pub fn intern(&mut self, name: &str) -> Symbol {
        let key = self.key(name);
        self.under(key, name).unwrap_or_else(|| self.add(key, name))
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        self.under(self.key(name), name)
    }

    #[inline]
    fn key(&self, name: &str) -> Key {
        match name.len() {
            length @ ..8 => Key(name.bytes().fold(length as u64, |key, byte| key << 8 | u64::from(byte))),
            _ => Key(self.hasher.hash_one(name) | Key::HASHED),
        }
    }

    #[inline]
    fn under(&self, key: Key, name: &str) -> Option<Symbol> {
        let hash = self.hasher.hash_one(key);
        let found = match key.0 {
            ..Key::HASHED => self.names.symbols.find(hash, |&(other, _)| other == key),
            _ => self.names.symbols.find(hash, |&(other, symbol)| other == key && &self[symbol] == name),
        };
        found.map(|found| found.1)
    }

    fn add(&mut self, key: Key, name: &str) -> Symbol {
        let Names { spelling, extents, symbols } = Arc::make_mut(&mut self.names);
        let start = spelling.len() as u32;
        spelling.push_str(name);
        let symbol = extents.push(start..spelling.len() as u32);
        symbols.insert_unique(self.hasher.hash_one(key), (key, symbol), |&(key, _)| self.hasher.hash_one(key));
        symbol
    }

    pub fn intern_digit(&mut self, digit: u8) -> IntegerId {
        let id = self.digits[usize::from(digit)].expand().unwrap_or_else(|| self.intern_integer(digit));
        self.digits[usize::from(digit)] = id.into();
        id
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
        let Range { start, end } = self.names.extents[symbol];
        &self.names.spelling[start as usize..end as usize]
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
