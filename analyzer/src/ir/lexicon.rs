//! Interned names, strings and integers.

use crate::support::{OrderedSet, id};
use crate::text::CodePoint;
use cranelift_entity::EntityRef;
use num_bigint::BigInt;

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
    names: OrderedSet<Box<str>>,
    integers: OrderedSet<BigInt>,
    texts: OrderedSet<Box<[CodePoint]>>,
}

impl Default for Lexicon {
    fn default() -> Lexicon {
        let (names, texts) = Default::default();
        Lexicon { names, texts, integers: SMALL_INTEGERS.into_iter().map(BigInt::from).collect() }
    }
}

impl Lexicon {
    pub fn intern(&mut self, name: &str) -> Symbol {
        self.find(name).unwrap_or_else(|| Symbol::new(self.names.insert_full(name.into()).0))
    }

    pub fn find(&self, name: &str) -> Option<Symbol> {
        self.names.get_index_of(name).map(Symbol::new)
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
        &self.names[symbol.index()]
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
