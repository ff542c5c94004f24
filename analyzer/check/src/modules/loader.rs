//! How a caller supplies the files that a source refers to.

use hashbrown::HashMap;
use strictly_base::text::Source;

/// A source, none if there is no such file, or why it cannot be read.
pub type Loaded = Result<Option<Source>, Box<dyn std::error::Error + Send + Sync>>;

/// One module's request for another.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Import<'a> {
    /// The name of the module that is wanted, such as `Data.Queue`.
    pub module: &'a str,
    /// The source that imports it.
    pub importer: &'a Source,
    /// The name of that source's own module.
    pub importer_module: &'a str,
}

/// Supplies the other files of a program. Two sources with the same name are taken for the same file.
pub trait Loader {
    /// The source of an imported module. Without one, a built-in module is used, or else its names are unknown.
    ///
    /// # Errors
    ///
    /// An error is reported at the import.
    fn import(&mut self, import: &Import) -> Loaded;

    /// The file that `includer` names in an `#include`.
    ///
    /// # Errors
    ///
    /// An error is reported at the directive.
    fn include(&mut self, path: &str, includer: &Source) -> Loaded {
        let _ = (path, includer);
        Ok(None)
    }
}

/// A function from a module's name to its source is a loader.
impl<F: FnMut(&str) -> Option<Source>> Loader for F {
    fn import(&mut self, import: &Import) -> Loaded {
        Ok(self(import.module))
    }
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Wanted {
    Module(String),
    File(String),
}

/// What a loader has answered, so that the program can be read again in another dialect, or without the loader.
#[derive(Clone, Default)]
pub struct Supplied(HashMap<(String, Wanted), Result<Option<Source>, String>>);

impl Supplied {
    fn answer(
        &mut self,
        asker: &Source,
        wanted: Wanted,
        ask: impl FnOnce() -> Loaded,
    ) -> Result<Option<Source>, String> {
        self.0
            .entry((asker.name().to_owned(), wanted))
            .or_insert_with(|| ask().map_err(|error| error.to_string()))
            .clone()
    }

    pub fn import(&mut self, loader: &mut dyn Loader, import: &Import) -> Result<Option<Source>, String> {
        self.answer(import.importer, Wanted::Module(import.module.to_owned()), || loader.import(import))
    }

    pub fn include(
        &mut self,
        loader: &mut dyn Loader,
        path: &str,
        includer: &Source,
    ) -> Result<Option<Source>, String> {
        self.answer(includer, Wanted::File(path.to_owned()), || loader.include(path, includer))
    }
}
