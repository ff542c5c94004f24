//! The programs of a folder that no YAML file describes.
//!
//! A program is a file that no other imports, with all that it imports.

use super::entry::Entry;
use super::imports::Imports;
use crate::error::{Error, Result};
use crate::input;
use itertools::Itertools;
use serde::Serialize;
use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use walkdir::{DirEntry, WalkDir};

/// A program in a folder that cannot be read or has errors. The others are still measured.
#[derive(Clone, Serialize)]
pub struct Unreadable {
    pub name: String,
    pub reason: String,
}

pub fn is_program(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ["hs", "lhs", "lam"].iter().any(|known| ending.eq_ignore_ascii_case(known)))
}

/// Every entry under a folder that `strictly analyze` would look at.
fn walk(folder: &Path) -> impl Iterator<Item = std::result::Result<DirEntry, walkdir::Error>> {
    let is_wanted = |entry: &DirEntry| {
        let name = entry.file_name().to_string_lossy();
        entry.depth() == 0 || !name.starts_with('.') && name != "dist-newstyle"
    };
    WalkDir::new(folder).sort_by_file_name().into_iter().filter_entry(is_wanted)
}

pub fn has_programs(folder: &Path) -> bool {
    walk(folder).flatten().any(|entry| is_program(entry.path()))
}

/// With slashes on every system, as names are stored in baselines.
fn name(folder: &Path, file: &Path) -> String {
    file.strip_prefix(folder).unwrap_or(file).iter().map(|part| part.to_string_lossy()).join("/")
}

/// One spelling for each file. A link is a file of its own, since its imports are looked for beside it.
fn identity(file: &Path) -> PathBuf {
    let folder = file.parent().and_then(|folder| folder.canonicalize().ok());
    folder.map_or(file.to_owned(), |folder| folder.join(file.file_name().unwrap_or_default()))
}

struct Candidate {
    path: PathBuf,
    uses: Vec<PathBuf>,
}

/// The programs, in order of name.
pub fn load(folder: &Path) -> (Vec<Entry>, Vec<Unreadable>) {
    let (mut entries, mut unreadable, mut pending) = (Vec::new(), Vec::new(), BTreeMap::new());
    for found in walk(folder) {
        match found.map(DirEntry::into_path) {
            // A broken link is named below, and a pipe would never end.
            Ok(path) if is_program(&path) && (path.is_file() || !path.exists()) => {
                let uses = Imports::used_directly(&path).iter().map(|used| identity(used)).collect();
                pending.insert(identity(&path), Candidate { path, uses });
            }
            Ok(_) => {}
            Err(cause) => unreadable
                .push(Unreadable { name: name(folder, cause.path().unwrap_or(folder)), reason: cause.to_string() }),
        }
    }
    // The modules of a program that has errors come up again in the next round.
    while !pending.is_empty() {
        let used: HashSet<PathBuf> = pending.values().flat_map(|candidate| candidate.uses.clone()).collect();
        let mut roots = pending.extract_if(.., |file, _| !used.contains(file)).collect_vec();
        if roots.is_empty() {
            // Only cycles are left.
            roots.extend(pending.pop_first());
        }
        for (_, Candidate { path, .. }) in roots {
            let name = name(folder, &path);
            match program(&name, &path) {
                Ok(entry) => {
                    entry.imports.files().for_each(|(file, _)| drop(pending.remove(&identity(file))));
                    entries.push(entry);
                }
                Err(error) => unreadable.push(Unreadable { name, reason: error.to_string() }),
            }
        }
    }
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    unreadable.sort_by(|a, b| a.name.cmp(&b.name));
    (entries, unreadable)
}

/// An error is one line, as a folder may have many.
fn program(name: &str, path: &Path) -> Result<Entry> {
    let mut entry = Entry::found(name, path, input::read(path, input::LARGEST_FILE)?).map_err(|diagnostics| {
        let first = diagnostics.iter().find(|diagnostic| diagnostic.is_error());
        Error::Failed(first.map_or("it has errors".into(), |first| {
            let line = first.line().map_or(String::new(), |line| format!(":{line}"));
            format!("{}{line}: {}", first.file(), first.message())
        }))
    })?;
    entry.tags.extend(name.split_once('/').map(|(outermost, _)| outermost.to_owned()));
    Ok(entry)
}
