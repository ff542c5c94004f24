//! A corpus file as it is written. Every later release must open it, so keys may only be added.

use crate::family::Family;
use serde::de::IgnoredAny;
use serde::{Deserialize, Deserializer};
use std::collections::BTreeMap;
use std::num::NonZeroUsize;
use std::path::PathBuf;

pub const VERSION: u64 = 1;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "version")]
    _version: IgnoredAny,
    pub programs: Vec<Listing>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields, expecting = "a program: a mapping with a `name` and its source")]
pub struct Listing {
    pub name: String,
    #[serde(default)]
    pub description: String,
    #[serde(default)]
    pub tags: Vec<String>,
    pub citation: Option<String>,
    pub source: Option<String>,
    pub file: Option<PathBuf>,
    pub family: Option<Generated>,
    pub run: Option<String>,
    #[serde(default)]
    pub expect: Expected,
    pub expect_file: Option<PathBuf>,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a mapping such as `{name: chain, size: 10}`")]
pub struct Generated {
    pub name: Family,
    pub size: usize,
    pub order: Option<usize>,
}

/// Facts by variant, then by function.
pub type Expected = BTreeMap<String, BTreeMap<String, Record>>;

/// The facts of one function, with the keys of `strictly analyze --format json`. A key left out is not checked.
#[derive(Default, Deserialize)]
#[serde(default, deny_unknown_fields, expecting = "facts such as `{strict: [1], joint: [[2, 3]]}`")]
pub struct Record {
    #[serde(deserialize_with = "given")]
    pub diverges: Option<bool>,
    #[serde(deserialize_with = "given")]
    pub strict: Option<Vec<NonZeroUsize>>,
    #[serde(deserialize_with = "given")]
    pub joint: Option<Vec<Vec<NonZeroUsize>>>,
    #[serde(deserialize_with = "given")]
    pub spine: Option<Vec<NonZeroUsize>>,
    #[serde(deserialize_with = "given")]
    pub elements: Option<Vec<NonZeroUsize>>,
    #[serde(deserialize_with = "given")]
    pub fields: Option<Vec<(NonZeroUsize, NonZeroUsize)>>,
    #[serde(deserialize_with = "given")]
    pub terminates: Option<bool>,
    #[serde(deserialize_with = "given")]
    pub absent: Option<Vec<NonZeroUsize>>,
}

/// Keeps a null from reading as a key left out, which would switch its check off.
fn given<'de, D: Deserializer<'de>, T: Deserialize<'de>>(input: D) -> Result<Option<T>, D::Error> {
    T::deserialize(input).map(Some)
}
