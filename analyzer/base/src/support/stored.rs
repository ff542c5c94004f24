//! Containers that are decoded only as far as they are read.
//!
//! The built-in modules are checked when the program is built, and lie in it encoded. A run reads little of them.

use cranelift_entity::EntityRef;
use serde::de::DeserializeOwned;
use serde::ser::Error;
use serde::{Deserialize, Deserializer, Serialize, Serializer};
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut, Index, IndexMut};
use std::sync::OnceLock;

/// The items of an arena that are decoded together.
const PAGE: usize = 32;

pub trait Storable: Serialize + DeserializeOwned {}
impl<T: Serialize + DeserializeOwned> Storable for T {}

pub fn encode(value: &impl Serialize) -> Result<Vec<u8>, postcard::Error> {
    postcard::to_allocvec(value)
}

pub fn decode<T: Deserialize<'static>>(bytes: &'static [u8]) -> T {
    postcard::from_bytes(bytes).expect("this build has encoded it")
}

/// One value.
#[derive(Clone)]
pub struct Lazy<T> {
    bytes: &'static [u8],
    value: OnceLock<T>,
}

impl<T> From<T> for Lazy<T> {
    fn from(value: T) -> Lazy<T> {
        Lazy { bytes: &[], value: value.into() }
    }
}

impl<T: Storable> Deref for Lazy<T> {
    type Target = T;

    fn deref(&self) -> &T {
        self.value.get_or_init(|| decode(self.bytes))
    }
}

impl<T: Storable> DerefMut for Lazy<T> {
    fn deref_mut(&mut self) -> &mut T {
        self.value.get_mut().expect("what is stored never changes")
    }
}

impl<T: Storable> Serialize for Lazy<T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_bytes(&encode(&**self).map_err(S::Error::custom)?)
    }
}

impl<'de: 'static, T> Deserialize<'de> for Lazy<T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Lazy<T>, D::Error> {
        Ok(Lazy { bytes: Deserialize::deserialize(deserializer)?, value: OnceLock::new() })
    }
}

/// Items by dense ids. One that was decoded has only pages, and cannot change.
#[derive(Clone)]
pub struct Arena<K, V> {
    items: Vec<V>,
    encoded: Encoded<'static>,
    pages: Box<[OnceLock<Box<[V]>>]>,
    key: PhantomData<K>,
}

#[derive(Clone, Default, Serialize, Deserialize)]
struct Encoded<'a> {
    length: usize,
    /// Of each page.
    starts: Vec<u32>,
    bytes: &'a [u8],
}

impl<K, V> From<Vec<V>> for Arena<K, V> {
    fn from(items: Vec<V>) -> Arena<K, V> {
        Arena { items, encoded: Encoded::default(), pages: Box::default(), key: PhantomData }
    }
}

impl<K, V> Default for Arena<K, V> {
    fn default() -> Arena<K, V> {
        Vec::new().into()
    }
}

impl<K: EntityRef, V: Storable> Arena<K, V> {
    pub fn len(&self) -> usize {
        self.items.len() + self.encoded.length
    }

    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    pub fn reserve(&mut self, more: usize) {
        self.items.reserve(more);
    }

    pub fn push(&mut self, item: V) -> K {
        self.items.push(item);
        K::new(self.items.len() - 1)
    }

    /// The items from the first of which `is_before` does not hold. They must be sorted by that.
    pub fn starting(&self, is_before: impl Fn(&V) -> bool) -> impl Iterator<Item = &V> {
        let (mut low, mut high) = (0, self.len());
        while low < high {
            let middle = low.midpoint(high);
            if is_before(&self[K::new(middle)]) { low = middle + 1 } else { high = middle }
        }
        (low..self.len()).map(|place| &self[K::new(place)])
    }

    pub fn values(&self) -> impl Iterator<Item = &V> {
        (0..self.len()).map(|place| &self[K::new(place)])
    }

    #[inline(never)]
    fn paged(&self, place: usize) -> &V {
        let Encoded { ref starts, bytes, .. } = self.encoded;
        &self.pages[place / PAGE].get_or_init(|| decode(&bytes[starts[place / PAGE] as usize..]))[place % PAGE]
    }
}

impl<K: EntityRef, V: Storable> Index<K> for Arena<K, V> {
    type Output = V;

    fn index(&self, key: K) -> &V {
        self.items.get(key.index()).unwrap_or_else(|| self.paged(key.index()))
    }
}

impl<K: EntityRef, V: Storable> IndexMut<K> for Arena<K, V> {
    fn index_mut(&mut self, key: K) -> &mut V {
        &mut self.items[key.index()]
    }
}

impl<K: EntityRef, V: Storable> Serialize for Arena<K, V> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let (mut starts, mut bytes) = (Vec::new(), Vec::new());
        for page in self.values().collect::<Vec<_>>().chunks(PAGE) {
            starts.push(bytes.len() as u32);
            bytes.extend(encode(&page).map_err(S::Error::custom)?);
        }
        Encoded { length: self.len(), starts, bytes: &bytes }.serialize(serializer)
    }
}

impl<'de: 'static, K, V> Deserialize<'de> for Arena<K, V> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Arena<K, V>, D::Error> {
        let encoded = Encoded::deserialize(deserializer)?;
        let pages = encoded.starts.iter().map(|_| OnceLock::new()).collect();
        Ok(Arena { encoded, pages, ..Arena::default() })
    }
}

#[test]
fn an_arena_comes_back_whole_and_decodes_only_the_page_that_is_read() {
    use super::slices::Region;
    let items: Vec<usize> = (0..3 * PAGE + 1).map(|place| 300 * place).collect();
    let arena: Arena<Region, usize> = decode(encode(&Arena::<Region, _>::from(items.clone())).unwrap().leak());
    assert_eq!(arena[Region::new(PAGE)], 300 * PAGE);
    assert_eq!(arena.pages.iter().map(|page| page.get().is_some()).collect::<Vec<_>>(), [false, true, false, false]);
    assert!(arena.values().eq(&items) && arena.starting(|&item| item < 601).eq(&items[3..]));
}
