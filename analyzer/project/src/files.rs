//! Finding a program's files as GHC does.

use crate::package::{Choices, Packages, Settings};
use crate::{Import, Loaded, Loader};
use hashbrown::HashMap;
use itertools::Itertools;
use std::io::Read;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use strictly_base::{Error, Source};

/// What holds for every file of a project.
#[derive(Default)]
pub struct Setup {
    /// They come after a package's own.
    pub flags: Settings,
    pub choices: Choices,
    /// What stands in for the contents of files, by their identities.
    edits: HashMap<PathBuf, Source>,
}

impl Setup {
    pub fn edit(&mut self, path: &Path, source: Option<Source>) {
        let identity = Places::default().identity(path);
        match source {
            Some(source) => self.edits.insert(identity, source),
            None => self.edits.remove(&identity),
        };
    }
}

/// Standard input and a term have no folder, and the working directory's files may have nothing to do with them.
fn is_placeless(path: &Path) -> bool {
    ["", "-", Source::TERM].map(Path::new).contains(&path)
}

/// What the system has said of folders, since every module that imports another asks the same of it.
#[derive(Default)]
struct Places(HashMap<PathBuf, Option<PathBuf>>);

impl Places {
    /// The real path of the folder with the file's name. A link is a file of its own, whose imports are beside it.
    fn identity(&mut self, path: &Path) -> PathBuf {
        let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        match self.0.entry_ref(folder).or_insert_with(|| folder.canonicalize().ok()) {
            Some(real) if !is_placeless(path) => real.join(path.file_name().unwrap_or_default()),
            _ => path.to_owned(),
        }
    }
}

/// Where a source came from, and so where its own imports and included files are looked for.
#[derive(Clone, Default)]
struct Origin {
    path: PathBuf,
    /// The root of the module that the search started from.
    first_root: Option<PathBuf>,
    package: Rc<Settings>,
}

/// One look at the disk, in which each file is read once.
pub struct Files<'a> {
    setup: &'a Setup,
    packages: Packages<'a>,
    places: Places,
    is_file: HashMap<PathBuf, bool>,
    /// By their identities.
    sources: HashMap<PathBuf, Source>,
    origins: HashMap<String, Origin>,
}

/// A file's text, or with `-` that of standard input.
pub fn read(path: &Path) -> Result<Source, Error> {
    let (name, metadata) = (path.to_string_lossy(), path.metadata().ok());
    if metadata.as_ref().is_some_and(|found| found.is_dir()) {
        return Err(Error::File(format!("cannot read {name}: it is a folder, and this command takes a file")));
    }
    let mut bytes =
        Vec::with_capacity(metadata.map_or(0, |found| found.len().min(Source::MAX_BYTES as u64)) as usize + 1);
    let reader: std::io::Result<Box<dyn Read>> = if name == "-" {
        Ok(Box::new(std::io::stdin()))
    } else {
        std::fs::File::open(path).map(|file| Box::new(file) as _)
    };
    // One byte past the limit is enough to refuse the file, however long it is.
    let result = reader.and_then(|reader| reader.take(Source::MAX_BYTES as u64 + 1).read_to_end(&mut bytes));
    result.map_err(|error| Error::File(format!("cannot read {name}: {error}")))?;
    Source::from_owned_bytes(&name, bytes).map_err(Error::NotText)
}

impl<'a> Files<'a> {
    pub fn new(setup: &'a Setup) -> Files<'a> {
        Files {
            setup,
            packages: Packages::new(&setup.choices),
            places: Places::default(),
            is_file: HashMap::new(),
            sources: HashMap::new(),
            origins: HashMap::new(),
        }
    }

    /// A source with the settings of its package and of the flags.
    pub fn open(&mut self, path: &Path) -> Result<Source, Error> {
        let identity = self.places.identity(path);
        if let Some(known) = self.sources.get(&identity) {
            return Ok(known.clone());
        }
        let source = self.contents(path, &identity)?;
        let package = self.packages.settings(&identity, source.text()).map_err(Error::File)?;
        let mut source = self.setup.flags.applied(package.applied(source));
        source.build = package.build.clone();
        self.origins.insert(source.name().to_owned(), Origin { path: path.to_owned(), first_root: None, package });
        self.sources.insert(identity, source.clone());
        Ok(source)
    }

    /// Fails if the user has set a flag that none of the packages so far declares.
    pub fn check_flags(&self) -> Result<(), Error> {
        self.packages
            .stray_flag()
            .map_or(Ok(()), |flag| Err(Error::File(format!("no package of the program has a flag `{flag}`"))))
    }

    fn contents(&self, path: &Path, identity: &Path) -> Result<Source, Error> {
        self.setup.edits.get(identity).cloned().map_or_else(|| read(path), Ok)
    }

    fn exists(&mut self, path: &Path) -> bool {
        let mut is_edited =
            || !self.setup.edits.is_empty() && self.setup.edits.contains_key(&self.places.identity(path));
        *self.is_file.entry_ref(path).or_insert_with(|| path.is_file() || is_edited())
    }
}

/// The folder under which a module of this name, in this file, lies.
fn root(path: &Path, module: &str) -> PathBuf {
    let (folder, depth) = (path.parent().unwrap_or(Path::new("")), module.matches('.').count());
    let inner: PathBuf = module.split('.').take(depth).collect();
    match folder.ancestors().nth(depth).filter(|_| folder.ends_with(&inner)) {
        Some(root) => root.to_owned(),
        None if folder.join(".").canonicalize().is_ok_and(|real| real.ends_with(&inner)) => {
            folder.join(std::iter::repeat_n("..", depth).collect::<PathBuf>())
        }
        None => folder.to_owned(),
    }
}

fn reason(error: Error) -> String {
    match error {
        Error::NotText(diagnostics) => {
            diagnostics.iter().map(|one| format!("{}: {}", one.file(), one.message())).join("; ")
        }
        other => other.to_string(),
    }
}

impl Loader for Files<'_> {
    fn import(&mut self, import: &Import) -> Loaded {
        let origin = self.origins.get(import.importer.name()).cloned().unwrap_or_default();
        let own = (!is_placeless(&origin.path)).then(|| root(&origin.path, import.importer_module));
        let near = origin.first_root.iter().chain(&own);
        let folders = near.chain(&self.setup.flags.source_folders).chain(&origin.package.source_folders).unique();
        let (build, module) = (&origin.package.build, import.module);
        let libraries = origin.package.libraries.iter().filter(|library| build.may_import(&library.name, module));
        let of_libraries =
            libraries.flat_map(|library| &library.source_folders).map(|folder| (folder, build.real_module(module)));
        let places = folders.map(|folder| (folder, module)).chain(of_libraries);
        let mut paths = places
            .cartesian_product(["hs", "lhs"])
            .map(|((folder, module), ending)| folder.join(module.replace('.', "/")).with_extension(ending));
        let Some(path) = paths.find(|path| self.exists(path)) else { return Ok(None) };
        let known = self.origins.len();
        let source = self.open(&path).map_err(reason)?;
        if let Some(new) = (self.origins.len() > known).then(|| self.origins.get_mut(source.name())).flatten() {
            // A component does not see the modules of those that depend on it.
            let is_within = new.package.source_folders.is_empty() || Rc::ptr_eq(&new.package, &origin.package);
            new.first_root = origin.first_root.or(own).filter(|_| is_within);
        }
        Ok(Some(source))
    }

    fn include(&mut self, name: &str, includer: &Source) -> Loaded {
        let origin = self.origins.get(includer.name()).cloned().unwrap_or_default();
        let beside = origin.path.parent().map(Path::to_owned);
        let folders = beside.iter().chain(&self.setup.flags.include_folders).chain(&origin.package.include_folders);
        let Some(path) = folders.map(|folder| folder.join(name)).find(|path| self.exists(path)) else {
            return Ok(None);
        };
        let identity = self.places.identity(&path);
        let source = self.contents(&path, &identity).map_err(reason)?;
        self.origins.entry(source.name().to_owned()).or_insert(Origin { path, ..origin });
        Ok(Some(source))
    }
}
