//! Results of GHC that depend only on their inputs, kept in a folder with a file for each.

use crate::error::Result;
use crate::output::files::{self, Scratch};
use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};
use sha2::{Digest as _, Sha256};
use std::path::{Path, PathBuf};

/// Part of every key. A release that stores or measures differently raises it, and so reads no older result.
const VERSION: u32 = 1;

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Digest(String);

impl Digest {
    pub fn of_bytes(bytes: &[u8]) -> Digest {
        Digest(Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect())
    }

    pub fn of(value: &impl Serialize) -> Digest {
        Digest::of_bytes(crate::output::json(&(VERSION, value)).as_bytes())
    }
}

pub enum Cache {
    Kept(PathBuf),
    /// Even one run asks for some results twice.
    Passing(Scratch),
}

impl Cache {
    pub fn open(folder: Option<&Path>) -> Result<Cache> {
        let Some(folder) = folder else { return Scratch::new().map(Cache::Passing) };
        files::probe(&folder.join("result.json"))?;
        Ok(Cache::Kept(folder.to_owned()))
    }

    fn path(&self, key: &Digest) -> PathBuf {
        let folder = match self {
            Cache::Kept(folder) => folder,
            Cache::Passing(scratch) => scratch.path(),
        };
        folder.join(format!("{}.json", key.0))
    }

    /// A damaged file is as good as none.
    pub fn get<T: DeserializeOwned>(&self, key: &Digest) -> Option<T> {
        serde_json::from_slice(&std::fs::read(self.path(key)).ok()?).ok()
    }

    pub fn put(&self, key: &Digest, value: &impl Serialize) -> Result {
        files::replace_all(&[(self.path(key), crate::output::json(value))])
    }
}
