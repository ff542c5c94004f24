//! A corpus: the programs that YAML files list, or that lie in folders.

mod entry;
mod expectation;
mod folder;
mod format;
mod ghc_options;
mod group;
mod launch;
mod search;

pub use entry::Entry;
pub use expectation::Expectation;
pub use folder::Unreadable;
pub use ghc_options::GhcOptions;
pub use group::Group;
pub use launch::{Input, Launch};
pub use search::{Search, imported};

use crate::error::{Error, Place, Result};
use crate::input::{self, Header};
use crate::output::console::say;
use crate::yaml::Document;
use itertools::Itertools;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// It has at least one entry, and no name comes twice.
#[derive(Default)]
pub struct Corpus {
    pub entries: Vec<Entry>,
    pub unreadable: Vec<Unreadable>,
}

/// Each path is a corpus file, a folder of them, a program, or a folder of programs.
pub fn load(paths: &[impl AsRef<Path>], search: &Search) -> Result<Corpus> {
    let mut loader = Loader { search: search.clone(), ..Loader::default() };
    for path in paths.iter().map(AsRef::as_ref).unique() {
        if let Err(error) = loader.add(path) {
            loader.errors.push(error);
        }
    }
    let Loader { corpus, errors, .. } = loader;
    for Unreadable { name, reason } in &corpus.unreadable {
        say(&format!("Warning: `{name}` is left out: {reason}"));
    }
    Error::all(errors)?;
    if corpus.entries.is_empty() {
        let paths = paths.iter().map(|path| path.as_ref().display()).join(", ");
        return Err(Error::Failed(format!(
            "the corpus {paths} is empty: it has no .yaml file that lists a program, and no readable .hs, .lhs or .lam file"
        )));
    }
    Ok(corpus)
}

impl Corpus {
    /// Keeps the programs that have any of `tags`, or all if none is given.
    pub fn tagged(mut self, tags: &[String]) -> Result<Corpus> {
        let known = self.entries.iter().flat_map(|entry| &entry.tags).sorted().dedup().collect_vec();
        if let Some(tag) = tags.iter().find(|tag| !known.contains(tag)) {
            let known = known.iter().join(", ");
            return Err(Error::Unusable(format!("no program has the tag `{tag}`; the corpus has [{known}]")));
        }
        self.entries.retain(|entry| tags.is_empty() || tags.iter().any(|tag| entry.has_tag(tag)));
        Ok(self)
    }
}

fn is_yaml(file: &Path) -> bool {
    file.extension().is_some_and(|ending| ["yaml", "yml"].iter().any(|known| ending.eq_ignore_ascii_case(known)))
}

/// In the order of their names, so that output does not depend on the file system.
fn yaml_files(folder: &Path) -> Result<Vec<PathBuf>> {
    let listed = std::fs::read_dir(folder).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut files: Vec<PathBuf> = listed.map_err(|cause| Error::io("read the corpus", folder, cause))?;
    // Editors and archivers leave hidden files with the same ending.
    files.retain(|file| is_yaml(file) && !file.file_name().unwrap_or_default().to_string_lossy().starts_with('.'));
    files.sort();
    Ok(files)
}

/// A Haskell project has YAML files of other kinds, such as `stack.yaml`. A damaged file may be a corpus.
fn may_list_programs(file: &Path) -> bool {
    Document::read(file).map_or(true, |document| document.root().has("programs"))
}

#[derive(Default)]
struct Loader {
    search: Search,
    corpus: Corpus,
    names: HashMap<String, Place>,
    errors: Vec<Error>,
}

impl Loader {
    fn add(&mut self, path: &Path) -> Result {
        if !path.is_dir() && folder::is_program(path) {
            let name = path.file_name().unwrap_or_default().to_string_lossy();
            let entry = Entry::found(&name, path, self.search.module(path, &GhcOptions::default())?, &self.search);
            return self.add_found(entry.map_err(|errors| Error::Failed(format!("`{name}` has errors\n{errors}")))?);
        }
        let files = if path.is_file() { vec![path.to_owned()] } else { yaml_files(path)? };
        if path.is_file() || files.iter().any(|file| may_list_programs(file)) || !folder::has_programs(path) {
            let errors = files.iter().filter_map(|file| self.add_listed(file).err()).collect_vec();
            self.errors.extend(errors);
            return Ok(());
        }
        for file in files {
            say(&format!("Note: {} has no `programs`, so it is not read as a corpus.", file.display()));
        }
        let (entries, unreadable) = folder::load(path, &self.search);
        self.corpus.unreadable.extend(unreadable);
        entries.into_iter().try_for_each(|entry| self.add_found(entry))
    }

    /// Two folders may each have a `Main.hs`, so a name that is taken gives way to the whole path.
    fn add_found(&mut self, mut entry: Entry) -> Result {
        if self.names.contains_key(&entry.name) {
            entry.name = entry.place.file.to_string_lossy().replace('\\', "/");
        }
        self.claim(&entry.name, entry.place.clone())?;
        self.corpus.entries.push(entry);
        Ok(())
    }

    fn add_listed(&mut self, file: &Path) -> Result {
        const ADVICE: &str = "if it is a program, end its name with .hs, .lhs or .lam";
        let document = Document::read(file).map_err(|error| match error {
            Error::Failed(message) if !is_yaml(file) => {
                Error::Failed(format!("{message}; it is read as YAML, so {ADVICE}"))
            }
            other => other,
        })?;
        input::warn_of_guess(file);
        let root = document.root();
        if !root.has("version") && !root.has("programs") {
            return Err(root.place().error(format!("a corpus has `version: 1` and a list of `programs`; {ADVICE}")));
        }
        if !root.has("version") {
            return Err(root.place().error("the version is missing; start the file with `version: 1`"));
        }
        let version = document.parse::<Header>()?.accept("corpus", format::VERSION, &root.key("version").place())?;
        let format::File { origin, programs, .. } = document.parse()?;
        format::check_keys(version, root, programs.len())?;
        for (index, listing) in programs.into_iter().enumerate() {
            let node = root.key("programs").item(index);
            let claimed = self.claim(&listing.name, node.key("name").place());
            match claimed
                .and_then(|()| Entry::listed(listing, origin.as_deref(), format::coverage(version), node, &self.search))
            {
                Ok(entry) => self.corpus.entries.push(entry),
                Err(error) => self.errors.push(error),
            }
        }
        Ok(())
    }

    fn claim(&mut self, name: &str, place: Place) -> Result {
        if let Some(first) = self.names.get(name) {
            return Err(place.error(format!("duplicate name `{name}`; it is also at {first}")));
        }
        self.names.insert(name.to_owned(), place);
        Ok(())
    }
}
