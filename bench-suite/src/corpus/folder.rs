//! The programs of a folder that no YAML file describes.
//!
//! A program is a file that no other imports, with all that it imports.

use super::entry::Entry;
use super::search::{Search, imported, unreadable};
use itertools::Itertools;
use serde::Serialize;
use std::collections::{BTreeMap, HashSet};
use std::path::{Path, PathBuf};
use strictly::{Diagnostics, Module, Project, Source};

/// A program in a folder that cannot be read or has errors. The others are still measured.
#[derive(Clone, Serialize)]
pub struct Unreadable {
    pub name: String,
    pub reason: String,
}

pub fn is_program(path: &Path) -> bool {
    path.extension().is_some_and(|ending| ["hs", "lhs", "lam"].iter().any(|known| ending.eq_ignore_ascii_case(known)))
}

pub fn has_programs(folder: &Path) -> bool {
    Project::files_in(folder).iter().any(Result::is_ok)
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

/// The files that a module imports or includes itself.
fn used(module: &Module) -> Vec<PathBuf> {
    let imports = module.imports();
    let sources = imports.iter().map(Module::source).chain(module.included());
    sources.map(|source: &Source| identity(source.name().as_ref())).collect()
}

/// The programs, in order of name.
pub fn load(folder: &Path, search: &Search) -> (Vec<Entry>, Vec<Unreadable>) {
    let (paths, errors): (Vec<_>, Vec<_>) = Project::files_in(folder).into_iter().partition_result();
    let whole = |error: strictly::Error| Unreadable { name: folder.display().to_string(), reason: error.to_string() };
    let (mut entries, mut left_out, mut pending) =
        (Vec::new(), errors.into_iter().map(whole).collect_vec(), BTreeMap::new());
    for (module, path) in search.project(&Default::default()).modules(&paths).into_iter().zip(paths) {
        match module {
            Ok(module) => _ = pending.insert(identity(&path), (path, module)),
            Err(error) => {
                left_out.push(Unreadable { name: name(folder, &path), reason: unreadable(error).to_string() })
            }
        }
    }
    // The modules of a program that has errors come up again in the next round.
    while !pending.is_empty() {
        let wanted: HashSet<PathBuf> = pending.values().flat_map(|(_, module)| used(module)).collect();
        let mut roots = pending.extract_if(.., |file, _| !wanted.contains(file)).collect_vec();
        if roots.is_empty() {
            // Only files that include each other are left.
            roots.extend(pending.pop_first());
        }
        for (_, (path, module)) in roots {
            let name = name(folder, &path);
            match Entry::found(&name, &path, module.clone(), search) {
                Ok(mut entry) => {
                    for file in imported(&module).iter().chain([&module]).flat_map(used) {
                        pending.remove(&file);
                    }
                    entry.tags.extend(name.split_once('/').map(|(outermost, _)| outermost.to_owned()));
                    entries.push(entry);
                }
                Err(errors) => left_out.push(Unreadable { name, reason: first_error(&errors) }),
            }
        }
    }
    entries.sort_by(|a, b| a.name.cmp(&b.name));
    left_out.sort_by(|a, b| a.name.cmp(&b.name));
    (entries, left_out)
}

/// An error is one line, as a folder may have many.
fn first_error(errors: &Diagnostics) -> String {
    errors.iter().find(|diagnostic| diagnostic.is_error()).map_or("it has errors".into(), |first| {
        let line = first.line().map_or(String::new(), |line| format!(":{line}"));
        format!("{}{line}: {}", first.file(), first.message())
    })
}
