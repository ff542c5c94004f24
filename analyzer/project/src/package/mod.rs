//! What a `.cabal` or `package.yaml` file above a module says about it.

mod cabal;
mod conditions;
mod hpack;

use crate::read;
use hashbrown::HashMap;
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use strictly_base::Source;
use strictly_syntax::preprocess::glasgow;

/// What a build tool would pass to GHC.
#[derive(Clone, Default)]
pub struct Settings {
    pub source_folders: Vec<PathBuf>,
    pub include_folders: Vec<PathBuf>,
    pub extensions: Vec<String>,
    /// As `-D` takes them.
    pub macros: Vec<String>,
}

impl Settings {
    /// Follows one option of GHC's. Paths stay relative.
    pub fn follow(&mut self, option: &str) {
        match (option, option.split_at_checked(2)) {
            (_, Some(("-D", definition))) => self.macros.push(definition.into()),
            (_, Some(("-I", folder))) => self.include_folders.push(folder.into()),
            (_, Some(("-X", name))) => self.extensions.push(name.into()),
            ("-cpp", _) => self.extensions.push("CPP".into()),
            ("-fglasgow-exts", _) => self.extensions.extend(glasgow().map(String::from)),
            // As an extension that nobody has heard of, a preprocessor of its own is not trusted.
            ("-F", _) => self.extensions.push(option.into()),
            _ => {}
        }
    }

    pub fn applied(&self, source: Source) -> Source {
        let source = self.extensions.iter().fold(source, |source, name| source.extension(name));
        let macros = self.macros.iter().map(|one| one.split_once('=').unwrap_or((one, "1")));
        macros.fold(source, |source, (name, value)| source.define(name, value))
    }
}

/// A library, an executable, a test suite or a benchmark.
#[derive(Clone, Default)]
struct Component {
    is_library: bool,
    settings: Settings,
    /// Its modules and main file, as paths without endings.
    files: Vec<PathBuf>,
}

impl Component {
    /// Follows one field, under its name in either format. Paths stay relative.
    fn set(&mut self, field: &str, words: impl Iterator<Item = String>) {
        let settings = &mut self.settings;
        for word in words {
            match (field, word.split_at_checked(2)) {
                ("hs-source-dirs" | "hs-source-dir" | "source-dirs", _) => settings.source_folders.push(word.into()),
                ("include-dirs", _) => settings.include_folders.push(word.into()),
                ("default-language" | "language" | "default-extensions" | "extensions", _) => {
                    settings.extensions.push(word)
                }
                ("exposed-modules" | "other-modules", _) => self.files.push(word.split('.').collect()),
                ("main-is" | "main", _) => self.files.push(Path::new(&word).with_extension("")),
                ("ghc-options", _) | ("cpp-options", Some(("-D" | "-I", _))) => settings.follow(&word),
                _ => {}
            }
        }
    }

    fn placed(mut self, folder: &Path) -> Component {
        let Settings { source_folders, include_folders, .. } = &mut self.settings;
        source_folders.extend(source_folders.is_empty().then(PathBuf::new));
        for path in source_folders.iter_mut().chain(include_folders) {
            let joined = folder.join(&path);
            *path = joined.canonicalize().unwrap_or(joined);
        }
        self
    }

    /// How surely the file is one of its own. None if it is not under any source folder.
    fn claim(&self, file: &Path) -> Option<(bool, usize, bool)> {
        let under = |folder: &PathBuf| {
            let relative = file.strip_prefix(folder).ok()?.with_extension("");
            Some((self.files.contains(&relative), folder.as_os_str().len(), self.is_library))
        };
        self.settings.source_folders.iter().filter_map(under).max()
    }
}

/// The components of the nearest package above each folder that has been asked about.
#[derive(Default)]
pub struct Packages(HashMap<PathBuf, Result<Rc<[Component]>, String>>);

impl Packages {
    /// `file` is an absolute path. The error says which description cannot be read.
    pub fn settings(&mut self, file: &Path) -> Result<Rc<Settings>, String> {
        let components = self.above(file.parent())?;
        let claims = components.iter().rev().filter_map(|component| Some((component.claim(file)?, component)));
        let Some((_, own)) = claims.max_by_key(|&(claim, _)| claim) else { return Ok(Rc::default()) };
        let mut settings = own.settings.clone();
        let libraries = components.iter().filter(|component| component.is_library);
        settings.source_folders.extend(libraries.flat_map(|library| library.settings.source_folders.clone()));
        Ok(Rc::new(settings))
    }

    fn above(&mut self, folder: Option<&Path>) -> Result<Rc<[Component]>, String> {
        let Some(folder) = folder else { return Ok(Rc::default()) };
        if !self.0.contains_key(folder) {
            let found =
                description(folder).map_or_else(|| self.above(folder.parent()), |path| components(&path, folder));
            self.0.insert(folder.to_owned(), found);
        }
        self.0[folder].clone()
    }
}

/// A `.cabal` file comes first: where there are both, it is made from the other.
fn description(folder: &Path) -> Option<PathBuf> {
    let names = std::fs::read_dir(folder).ok()?.flatten().map(|entry| entry.file_name());
    let is_cabal =
        |name: &OsString| name.as_encoded_bytes().strip_suffix(b".cabal").is_some_and(|stem| !stem.is_empty());
    let found = names.filter(|name| (is_cabal(name) || name == "package.yaml") && folder.join(name).is_file());
    found.min_by_key(|name| (!is_cabal(name), name.clone())).map(|name| folder.join(name))
}

fn components(path: &Path, folder: &Path) -> Result<Rc<[Component]>, String> {
    let source = read(path).map_err(|_| format!("cannot read {} as text", path.display()))?;
    let text = source.text().replace("\r\n", "\n").replace('\r', "\n").replace('\u{a0}', " ");
    let found = if path.ends_with("package.yaml") { hpack::components(&text) } else { cabal::components(&text) };
    let found = found.map_err(|why| format!("cannot read {}: {why}", path.display()))?;
    Ok(found.into_iter().map(|component| component.placed(folder)).collect())
}
