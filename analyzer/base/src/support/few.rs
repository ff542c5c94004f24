//! Short lists of ids that need no allocation.

use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::ops::Deref;
use std::sync::Arc;

const INLINE: usize = 3;

/// As wide as an item, since copies that straddle fields of different widths stall the processor.
#[derive(Clone, Copy)]
#[repr(u32)]
pub enum Length {
    Zero,
    One,
    Two,
    Three,
}

const LENGTHS: [Length; INLINE + 1] = [Length::Zero, Length::One, Length::Two, Length::Three];

/// A fixed list that is cheap to clone. It is no larger than a boxed slice, which a `SmallVec` is.
#[derive(Clone)]
pub enum Few<T> {
    Inline(Length, [T; INLINE]),
    Shared(Arc<Vec<T>>),
}

impl<T: Copy + Default> Default for Few<T> {
    fn default() -> Few<T> {
        Few::Inline(Length::Zero, Default::default())
    }
}

impl<T> Deref for Few<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        match self {
            Few::Inline(length, items) => &items[..*length as usize],
            Few::Shared(items) => items,
        }
    }
}

impl<'a, T> IntoIterator for &'a Few<T> {
    type Item = &'a T;
    type IntoIter = std::slice::Iter<'a, T>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<T: Copy + Default> From<&[T]> for Few<T> {
    fn from(items: &[T]) -> Few<T> {
        match items.len() {
            ..=INLINE => {
                Few::Inline(LENGTHS[items.len()], std::array::from_fn(|at| items.get(at).copied().unwrap_or_default()))
            }
            _ => Few::Shared(Arc::new(items.to_vec())),
        }
    }
}

impl<T: Copy + Default, const N: usize> From<[T; N]> for Few<T> {
    fn from(items: [T; N]) -> Few<T> {
        items[..].into()
    }
}

impl<T: Copy + Default> From<Vec<T>> for Few<T> {
    fn from(items: Vec<T>) -> Few<T> {
        if items.len() <= INLINE { items[..].into() } else { Few::Shared(Arc::new(items)) }
    }
}

impl<T: Copy + Default> FromIterator<T> for Few<T> {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Few<T> {
        let (mut items, mut first, mut length) = (items.into_iter(), [T::default(); INLINE], 0);
        while let Some(item) = items.next() {
            if length == INLINE {
                return Few::Shared(Arc::new(first.into_iter().chain([item]).chain(items).collect()));
            }
            (first[length], length) = (item, length + 1);
        }
        Few::Inline(LENGTHS[length], first)
    }
}

impl<T: Serialize> Serialize for Few<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (**self).serialize(serializer)
    }
}

impl<'de, T: Copy + Default + Deserialize<'de>> Deserialize<'de> for Few<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Few<T>, D::Error> {
        smallvec::SmallVec::<[T; INLINE]>::deserialize(deserializer).map(|items| items[..].into())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_way_to_make_one_keeps_its_items() {
        for length in 0..2 * INLINE as u32 {
            let items: Vec<u32> = (1..=length).collect();
            for few in [Few::from(&items[..]), Few::from(items.clone()), items.iter().copied().collect()] {
                assert_eq!(*few, *items);
            }
        }
        assert_eq!(size_of::<Few<u32>>(), 16);
    }
}
