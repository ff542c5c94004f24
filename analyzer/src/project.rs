//! Programs on disk.

use crate::{Error, Module, Source};
use std::path::{Path, PathBuf};
use strictly_base::Version;
use strictly_project::{Cache, Files, Setup};

/// Finds modules as GHC does, with the settings of the packages that they lie in, and keeps them checked.
///
/// Each request looks at the disk anew. A module is checked again only if its text, its settings or an interface that
/// it imports has changed, and modules that do not depend on each other are checked in parallel.
///
/// ```
/// use strictly::{Fact, Options, Project, Source};
///
/// let mut project = Project::new().extension("BangPatterns");
/// project.edit(Source::new("Force.hs", "module Force where\nforce !x y = y"));
/// project.edit(Source::new("Main.hs", "import Force\nboth a b = force a b"));
/// let analysis = project.module("Main.hs")?.program()?.analyze(&Options::default())?;
/// assert!(analysis.function("both").unwrap().proves(&Fact::Strict(1)));
/// # Ok::<(), strictly::Error>(())
/// ```
#[derive(Default)]
pub struct Project {
    setup: Setup,
    cache: Cache,
}

impl Project {
    /// A project with no settings of its own.
    pub fn new() -> Project {
        Project::default()
    }

    /// Adds a folder to search for modules, after the importer's own root, as GHC's `-i` does.
    #[must_use]
    pub fn import_folder(mut self, folder: impl Into<PathBuf>) -> Project {
        self.setup.flags.source_folders.push(folder.into());
        self
    }

    /// Adds a folder to search for the files of `#include`, as GHC's `-I` does.
    #[must_use]
    pub fn include_folder(mut self, folder: impl Into<PathBuf>) -> Project {
        self.setup.flags.include_folders.push(folder.into());
        self
    }

    /// Turns on a language extension in every module, after those of its package.
    #[must_use]
    pub fn extension(mut self, name: &str) -> Project {
        self.setup.flags.extensions.push(name.to_owned());
        self
    }

    /// Defines a macro for the C preprocessor in every module, after those of its package.
    #[must_use]
    pub fn define(mut self, name: &str, value: &str) -> Project {
        self.setup.flags.macros.push((name.to_owned(), value.to_owned()));
        self
    }

    /// Reads every module as this release of GHC would, such as `9.6` or `9.10.1`, whatever its project names.
    ///
    /// # Errors
    ///
    /// When it is no release from 9.0 to 9.12.
    pub fn ghc(mut self, version: &str) -> Result<Project, Error> {
        let known = version.parse().ok().and_then(Version::supported_ghc);
        let unknown = || Error::Options(format!("`{version}` is not a release of GHC from 9.0 to 9.12"));
        self.setup.choices.ghc = Some(known.ok_or_else(unknown)?);
        Ok(self)
    }

    /// Sets a flag of the packages that declare it. It is an error, when a module is asked for, if none does.
    #[must_use]
    pub fn flag(mut self, name: &str, is_on: bool) -> Project {
        self.setup.choices.flags.push((name.to_lowercase(), is_on));
        self
    }

    /// Takes `source` for the module or included file whose path is its name. That file need not exist.
    pub fn edit(&mut self, source: Source) {
        self.setup.edit(&PathBuf::from(source.name()), Some(source));
    }

    /// Goes back to what the disk has for a file.
    pub fn revert(&mut self, path: impl AsRef<Path>) {
        self.setup.edit(path.as_ref(), None);
    }

    /// The `.hs`, `.lhs` and `.lam` files under a folder, in order of name, and the folders that cannot be read.
    /// Hidden folders and those of build tools are passed.
    pub fn files_in(folder: impl AsRef<Path>) -> Vec<Result<PathBuf, Error>> {
        strictly_project::programs_in(folder.as_ref()).collect()
    }

    /// The module in a file, checked. The path `-` is standard input.
    ///
    /// # Errors
    ///
    /// When the file or its package's description cannot be read. Errors in the program are [`Module::errors`].
    pub fn module(&mut self, path: impl AsRef<Path>) -> Result<Module, Error> {
        self.modules(&[path]).remove(0)
    }

    /// The same for each of several files.
    pub fn modules(&mut self, paths: &[impl AsRef<Path>]) -> Vec<Result<Module, Error>> {
        let mut files = Files::new(&self.setup);
        let opened: Vec<_> = paths.iter().map(|path| files.open(path.as_ref())).collect();
        let sources: Vec<Source> = opened.iter().flatten().cloned().collect();
        let (modules, ids) = self.cache.update(&sources, &mut files);
        let mut ids = ids.into_iter();
        let mut next = || Module { modules: modules.clone(), id: ids.next().expect("each source has an id") };
        opened
            .into_iter()
            .map(|source| source.map(|_| next()).and_then(|module| files.check_flags().map(|()| module)))
            .collect()
    }
}
