//! Interned names, strings and integers.

use crate::support::{OrderedSet, id};
use cranelift_entity::EntityRef;
use num_bigint::BigInt;

id! {
    /// A name or the text of a string literal.
    Symbol,
    IntegerId,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Literal {
    Integer(IntegerId),
    Char(char),
    Text(Symbol),
}

/// Integers that every lexicon has, so that test arguments can be made without changing it.
pub const SMALL_INTEGERS: [i8; 8] = [0, 1, 2, -1, 3, 4, -2, 10];

#[derive(Clone)]
pub struct Lexicon {
    texts: OrderedSet<Box<str>>,
    integers: OrderedSet<BigInt>,
}

impl Default for Lexicon {
    fn default() -> Lexicon {
        Lexicon { texts: OrderedSet::default(), integers: SMALL_INTEGERS.into_iter().map(BigInt::from).collect() }
    }
}

impl Lexicon {
    pub fn intern(&mut self, text: &str) -> Symbol {
        self.find(text).unwrap_or_else(|| Symbol::new(self.texts.insert_full(text.into()).0))
    }

    pub fn find(&self, text: &str) -> Option<Symbol> {
        self.texts.get_index_of(text).map(Symbol::new)
    }

    pub fn find_integer(&self, value: &BigInt) -> Option<IntegerId> {
        self.integers.get_index_of(value).map(IntegerId::new)
    }

    pub fn intern_integer(&mut self, value: BigInt) -> IntegerId {
        IntegerId::new(self.integers.insert_full(value).0)
    }
}

impl std::ops::Index<Symbol> for Lexicon {
    type Output = str;
    fn index(&self, symbol: Symbol) -> &str {
        &self.texts[symbol.index()]
    }
}

impl std::ops::Index<IntegerId> for Lexicon {
    type Output = BigInt;
    fn index(&self, integer: IntegerId) -> &BigInt {
        &self.integers[integer.index()]
    }
}
