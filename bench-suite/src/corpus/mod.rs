//! A corpus: the programs that a directory of YAML files lists.

mod entry;
mod expectation;
mod format;
mod imports;

pub use entry::Entry;
pub use expectation::Expectation;

use crate::error::{Error, Place, Result};
use crate::input::Header;
use crate::yaml::Document;
use std::collections::HashMap;
use std::path::{Path, PathBuf};

/// The entries of every corpus file in a directory, or of one file. There is at least one, and no name comes twice.
pub fn load(path: &Path) -> Result<Vec<Entry>> {
    let mut loader = Loader::default();
    for file in files(path)? {
        if let Err(error) = loader.add(&file) {
            loader.errors.push(error);
        }
    }
    Error::all(loader.errors)?;
    if loader.entries.is_empty() {
        return Err(Error::Failed(format!("the corpus {} is empty: no .yaml file lists a program", path.display())));
    }
    Ok(loader.entries)
}

/// In the order of their names, so that output does not depend on the file system.
fn files(path: &Path) -> Result<Vec<PathBuf>> {
    if path.is_file() {
        return Ok(vec![path.to_owned()]);
    }
    let listed = std::fs::read_dir(path).and_then(|entries| entries.map(|entry| Ok(entry?.path())).collect());
    let mut files: Vec<PathBuf> = listed.map_err(|cause| Error::io("read the corpus", path, cause))?;
    files.retain(|file| {
        let name = file.file_name().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
        // Editors and archivers leave hidden files with the same ending.
        !name.starts_with('.') && (name.ends_with(".yaml") || name.ends_with(".yml"))
    });
    files.sort();
    Ok(files)
}

#[derive(Default)]
struct Loader {
    entries: Vec<Entry>,
    names: HashMap<String, Place>,
    errors: Vec<Error>,
}

impl Loader {
    fn add(&mut self, file: &Path) -> Result {
        let document = Document::read(file)?;
        let root = document.root();
        document.parse::<Header>()?.accept("corpus", format::VERSION, &root.key("version").place())?;
        for (index, listing) in document.parse::<format::File>()?.programs.into_iter().enumerate() {
            let node = root.key("programs").item(index);
            let place = node.key("name").place();
            if let Some(first) = self.names.get(&listing.name) {
                self.errors.push(place.error(format!("duplicate name `{}`; it is also at {first}", listing.name)));
                continue;
            }
            self.names.insert(listing.name.clone(), place);
            match Entry::load(listing, node) {
                Ok(entry) => self.entries.push(entry),
                Err(error) => self.errors.push(error),
            }
        }
        Ok(())
    }
}
