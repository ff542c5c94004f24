//! How a caller supplies the files that a source refers to.

use strictly_base::Source;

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
