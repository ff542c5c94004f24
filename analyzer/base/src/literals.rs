//! The strings and integers of one module or program.

use crate::support::{OrderedSet, id};
use crate::text::CodePoint;
use cranelift_entity::EntityRef;
use num_bigint::BigInt;
use serde::{Deserialize, Serialize};

id! {
    IntegerId,
    /// The content of a string literal.
    TextId,
}

/// Integers that every table has, so that test arguments can be made without changing it.
pub const SMALL_INTEGERS: [i8; 8] = [0, 1, 2, -1, 3, 4, -2, 10];

/// Equal values have equal ids.
#[derive(Clone, Serialize, Deserialize)]
pub struct Literals {
    integers: OrderedSet<BigInt>,
    texts: OrderedSet<Box<[CodePoint]>>,
}

impl Default for Literals {
    fn default() -> Literals {
        Literals { integers: SMALL_INTEGERS.into_iter().map(BigInt::from).collect(), texts: OrderedSet::default() }
    }
}

impl Literals {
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

impl std::ops::Index<IntegerId> for Literals {
    type Output = BigInt;
    fn index(&self, integer: IntegerId) -> &BigInt {
        &self.integers[integer.index()]
    }
}

impl std::ops::Index<TextId> for Literals {
    type Output = [CodePoint];
    fn index(&self, text: TextId) -> &[CodePoint] {
        &self.texts[text.index()]
    }
}
