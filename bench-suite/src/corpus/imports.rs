//! The other files of a program: the modules and headers beside it.

use super::GhcOptions;
use crate::input;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use strictly::{Diagnostics, Import, Loaded, Loader, Program, Source};

/// Each place is looked at once, so that compiling again, as a timed run does, reads nothing from the disk.
#[derive(Clone, Default)]
pub struct Imports {
    /// The program's own file. One that is inline or generated has nothing beside it.
    file: Option<PathBuf>,
    options: GhcOptions,
    root: Option<PathBuf>,
    modules: Looked,
    headers: Looked,
}

type Looked = BTreeMap<PathBuf, Option<Source>>;

impl Imports {
    pub fn beside(file: Option<&Path>, options: GhcOptions) -> Imports {
        Imports { file: file.map(Path::to_owned), options, ..Imports::default() }
    }

    /// The files that one file imports or includes itself, as far as it can be read.
    pub fn used_directly(file: &Path) -> Vec<PathBuf> {
        let mut shallow = Shallow(Imports::beside(Some(file), GhcOptions::default()));
        // Its errors are reported when the program that it is in is compiled.
        let _ = input::read(file, input::LARGEST_FILE).map(|source| Program::compile_with(&source, &mut shallow));
        shallow.0.files().map(|(path, _)| path.clone()).collect()
    }

    /// The definitions of every module count as the program's.
    pub fn compile(&mut self, source: &Source) -> Result<Program, Diagnostics> {
        Program::compile_whole(source, self)
    }

    /// The folder in which imports are looked for, if there are any.
    pub fn root(&self) -> Option<&Path> {
        self.root.as_deref()
    }

    pub fn modules(&self) -> impl Iterator<Item = (&PathBuf, &Source)> {
        found(&self.modules)
    }

    /// The imported modules and the included files.
    pub fn files(&self) -> impl Iterator<Item = (&PathBuf, &Source)> {
        self.modules().chain(found(&self.headers))
    }
}

fn found(looked: &Looked) -> impl Iterator<Item = (&PathBuf, &Source)> {
    looked.iter().filter_map(|(path, source)| Some((path, source.as_ref()?)))
}

/// As in GHC, the module `A.B` in `src/A/B.hs` has its imports under `src`.
fn root(file: &Path, module: &str) -> PathBuf {
    let (folder, depth) = (file.parent().unwrap_or(Path::new("")), module.matches('.').count());
    let inner: PathBuf = module.split('.').take(depth).collect();
    folder.ancestors().nth(depth).filter(|_| folder.ends_with(inner)).unwrap_or(folder).to_owned()
}

fn look(looked: &mut Looked, path: PathBuf) -> Loaded {
    if let Some(known) = looked.get(&path) {
        return Ok(known.clone());
    }
    let read = path.is_file().then(|| input::read(&path, input::LARGEST_FILE));
    let source = read.transpose().map_err(|error| error.to_string())?;
    looked.insert(path, source.clone());
    Ok(source)
}

impl Loader for Imports {
    fn import(&mut self, import: &Import) -> Loaded {
        let Some(file) = &self.file else { return Ok(None) };
        // The first to ask is the program's own file.
        let root = self.root.get_or_insert_with(|| root(file, import.importer_module));
        let path = root.join(import.module.split('.').collect::<PathBuf>());
        let found = match look(&mut self.modules, path.with_extension("hs"))? {
            None => look(&mut self.modules, path.with_extension("lhs"))?,
            found => found,
        };
        Ok(found.map(|source| self.options.applied(source)))
    }

    fn include(&mut self, path: &str, includer: &Source) -> Loaded {
        match self.file {
            Some(_) => look(&mut self.headers, Path::new(includer.name()).with_file_name(path)),
            None => Ok(None),
        }
    }
}

/// Finds a file's imports without following them.
struct Shallow(Imports);

impl Loader for Shallow {
    fn import(&mut self, import: &Import) -> Loaded {
        self.0.import(import).map(|_| None)
    }

    fn include(&mut self, path: &str, includer: &Source) -> Loaded {
        self.0.include(path, includer)
    }
}
