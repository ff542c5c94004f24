//! Small tools that every stage uses and that know nothing about programs.

mod few;
mod graph;
mod limits;
pub mod slices;
mod small_set;
mod stack;
pub mod stored;

pub use few::Few;
pub use graph::components;
pub use limits::Limit;
pub use small_set::SmallSet;
pub use stack::{deep, stack_starts_here};

use cranelift_entity::{EntityRef, SecondaryMap};
use itertools::Itertools;

/// A set that keeps insertion order, so that hash order never reaches a result.
pub type OrderedSet<T> = indexmap::IndexSet<T, hashbrown::DefaultHashBuilder>;
/// A map that keeps insertion order.
pub type OrderedMap<K, V> = indexmap::IndexMap<K, V, hashbrown::DefaultHashBuilder>;

/// The entry for a key that is likely new. Indexing would grow the map by one entry at a time.
pub fn ahead<K: EntityRef, V: Clone>(map: &mut SecondaryMap<K, V>, key: K) -> &mut V {
    if map.get(key).is_none() {
        map.resize(key.index() + 128);
    }
    &mut map[key]
}

/// Declares an index into an arena.
#[macro_export]
macro_rules! id {
    ($($(#[$doc:meta])* $name:ident),+ $(,)?) => {$(
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, serde::Serialize, serde::Deserialize)]
        pub struct $name(u32);
        cranelift_entity::entity_impl!($name);
    )+};
}
pub use id;

/// A number with its thousands set off by commas.
pub fn grouped(number: impl ToString) -> String {
    let digits = number.to_string();
    digits.as_bytes().rchunks(3).rev().map(String::from_utf8_lossy).join(",")
}

/// "a", "a and b" or "a, b and c", with the given conjunction.
pub fn listed<T: ToString>(items: impl IntoIterator<Item = T>, conjunction: &str) -> String {
    let mut items: Vec<String> = items.into_iter().map(|item| item.to_string()).collect();
    match items.pop() {
        Some(last) if !items.is_empty() => format!("{} {conjunction} {last}", items.join(", ")),
        last => last.unwrap_or_default(),
    }
}

/// The first `most` names, and then a count of the others.
pub fn first_few(mut names: Vec<String>, most: usize) -> Vec<String> {
    if names.len() > most {
        names.splice(most.., [format!("{} more", grouped(names.len() - most))]);
    }
    names
}

/// "1 argument" or "2 arguments".
pub fn counted(count: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// `text`, cut to `length` characters and an ellipsis if it is longer.
pub fn clipped(text: &str, length: usize) -> String {
    match text.char_indices().nth(length) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
