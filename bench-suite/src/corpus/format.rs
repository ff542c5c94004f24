//! A corpus file as it is written. Every later release must open it, so keys may only be added.

use super::GhcOptions;
use crate::error::Result;
use crate::family::Family;
use crate::names::Coverage;
use crate::yaml::Node;
use serde::de::{self, IgnoredAny};
use serde::{Deserialize, Deserializer};
use std::collections::BTreeMap;
use std::fmt;
use std::num::NonZeroUsize;
use std::path::PathBuf;
use strictly::Variant;

pub const VERSION: u64 = 3;

/// The keys that version 2 added, to a file and to a program.
const ADDED: [&str; 6] = ["origin", "arguments", "input", "input_file", "data", "ghc_options"];

/// What the expectations of a file may name.
pub fn coverage(version: u64) -> Coverage {
    if version < 3 { Coverage::TopLevel } else { Coverage::All }
}

/// A file that says `version: 1` must open in the releases that read only that.
pub fn check_keys(version: u64, root: Node, programs: usize) -> Result {
    let nodes = [root].into_iter().chain((0..programs).map(|index| root.key("programs").item(index)));
    let mut added =
        nodes.flat_map(|node| ADDED.into_iter().filter(move |key| node.has(key)).map(move |key| (node, key)));
    match added.next().filter(|_| version == 1) {
        Some((node, key)) => Err(node.key(key).place().error(format!("for `{key}`, start the file with `version: 2`"))),
        None => Ok(()),
    }
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub struct File {
    #[serde(rename = "version")]
    _version: IgnoredAny,
    pub origin: Option<String>,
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
    #[serde(default)]
    pub arguments: Vec<String>,
    pub input: Option<String>,
    pub input_file: Option<PathBuf>,
    #[serde(default)]
    pub data: Vec<PathBuf>,
    #[serde(default)]
    pub ghc_options: GhcOptions,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(deny_unknown_fields, expecting = "a mapping such as `{name: chain, size: 10}`")]
pub struct Generated {
    pub name: Family,
    pub size: usize,
    pub order: Option<usize>,
}

/// Facts by variant, then by function.
pub type Expected = BTreeMap<VariantKey, BTreeMap<String, Record>>;

/// Checked as it is read, so that a missing level is named before the values under it are found to be misplaced.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct VariantKey(pub String);

impl<'de> Deserialize<'de> for VariantKey {
    fn deserialize<D: Deserializer<'de>>(input: D) -> Result<VariantKey, D::Error> {
        input.deserialize_str(VariantKey(String::new()))
    }
}

impl de::Visitor<'_> for VariantKey {
    type Value = VariantKey;

    fn expecting(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str("a variant")
    }

    fn visit_str<E: de::Error>(self, key: &str) -> Result<VariantKey, E> {
        const SHAPE: &str = "write the variant, then the function, as in `higher-order: {f: {strict: [1]}}`";
        key.parse::<Variant>().map_err(|error| E::custom(format!("{error}; {SHAPE}")))?;
        Ok(VariantKey(key.to_owned()))
    }
}

/// The facts of one function, with the keys of `strictly analyze --format json`. A key left out is not checked.
#[derive(Default, Deserialize)]
#[serde(
    default,
    deny_unknown_fields,
    expecting = "a function's name and then its facts, as in `f: {strict: [1], joint: [[2, 3]]}`"
)]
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
