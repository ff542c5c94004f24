//! Finding a program's files as GHC does.

use super::arguments::Flags;
use super::console::{Done, Stop, drawn, read, say};

use super::package::{Packages, Settings};
use crate::{Import, Loaded, Loader, Program, Source};
use hashbrown::HashMap;
use itertools::Itertools;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use strictly_base::support::listed;
use strictly_check::Checked;
use strictly_check::tree::ModuleId;

/// Where a source came from, and so where its own imports and included files are looked for.
#[derive(Clone, Default)]
struct Origin {
    path: PathBuf,
    /// The root of the module that the search started from.
    first_root: Option<PathBuf>,
    package: Rc<Settings>,
}

pub struct Files {
    flags: Settings,
    /// The text of `-e`.
    term: Option<String>,
    packages: Packages,

    /// What the system has said, since every module that imports another asks the same of it.
    real_folders: HashMap<PathBuf, Option<PathBuf>>,
    is_file: HashMap<PathBuf, bool>,
    /// By the real path of the folder and the file's name, so that one file has one source.
    sources: HashMap<PathBuf, Source>,
    origins: HashMap<String, Origin>,
}

impl Files {
    pub fn new(flags: Flags) -> Done<Files> {
        let source_folders: Vec<PathBuf> = flags.import_folders.iter().flat_map(std::env::split_paths).collect();
        if let Some(absent) = source_folders.iter().chain(&flags.include_folders).find(|folder| !folder.is_dir()) {
            return Err(Stop::Usage(format!("{} is not a folder", absent.display())));
        }
        let term = flags.term;
        let flags = Settings {
            source_folders,
            include_folders: flags.include_folders,
            extensions: flags.extensions,
            macros: flags.macros,
        };
        let (packages, real_folders, is_file, sources, origins) = Default::default();
        Ok(Files { flags, term, packages, real_folders, is_file, sources, origins })
    }

    /// A source with the settings of its package and of the flags.
    pub fn open(&mut self, path: &Path) -> Done<Source> {
        let term = self.term.as_deref().filter(|_| path == Path::new(Source::TERM));
        let folder = path.parent().filter(|folder| *folder != Path::new("")).unwrap_or(Path::new("."));
        let real = self
            .real_folders
            .entry_ref(folder)
            .or_insert_with(|| folder.canonicalize().ok())
            .as_ref()
            .filter(|_| path != Path::new("-") && term.is_none())
            .map(|folder| folder.join(path.file_name().unwrap_or_default()));
        if let Some(known) = real.as_ref().and_then(|real| self.sources.get(real)) {
            return Ok(known.clone());
        }
        let mut source = term.map_or_else(|| read(path), |term| Ok(Source::new(Source::TERM, term)))?;

        let package = real
            .as_ref()
            .map(|real| self.packages.settings(real))
            .transpose()
            .map_err(Stop::Usage)?
            .unwrap_or_default();
        for settings in [&*package, &self.flags] {
            source = settings.extensions.iter().fold(source, |source, name| source.extension(name));
            source = settings
                .macros
                .iter()
                .map(|one| one.split_once('=').unwrap_or((one, "1")))
                .fold(source, |source, (name, value)| source.define(name, value));
        }
        self.origins.insert(source.name().to_owned(), Origin { path: path.to_owned(), first_root: None, package });
        self.sources.extend(real.map(|real| (real, source.clone())));
        Ok(source)
    }

    pub fn check(&mut self, path: &Path) -> Done<Checked> {
        Ok(Checked::of(&self.open(path)?, self)?)
    }

    /// Compiles a program, and warns of what it leaves out.
    pub fn compile(&mut self, path: &Path) -> Done<Program> {
        let program = Program::compile_with(&self.open(path)?, self)?;
        say(&(drawn(&program.warnings()) + &missing_imports(&program.checked, program.checked.targets[0])));
        Ok(program)
    }
}

/// The modules that one imports and that were not found.
pub fn missing(checked: &Checked, module: ModuleId) -> impl Iterator<Item = &str> {
    checked.tree.modules[module].missing.iter().map(|&(name, _)| name.text()).unique()
}

pub fn missing_imports(checked: &Checked, module: ModuleId) -> String {
    match listed(missing(checked, module), "or") {
        names if names.is_empty() => names,
        names => {
            let file = checked.tree.modules[module].code.source.name();
            format!(
                "Warning: {file}: no source is found for {names}, so what comes from there is unknown; -i names a folder to search\n"
            )
        }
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

fn reason(stop: Stop) -> String {
    match stop {
        Stop::Usage(message) => message,
        Stop::NotText(diagnostics) => {
            diagnostics.iter().map(|one| format!("{}: {}", one.file(), one.message())).join("; ")
        }
        _ => String::new(),
    }
}

impl Loader for Files {
    fn import(&mut self, import: &Import) -> Loaded {
        let origin = self.origins.get(import.importer.name()).cloned().unwrap_or_default();
        // Standard input has no folder, and the working directory's files may have nothing to do with it.
        let own = (origin.path.file_name().is_some_and(|name| name != "-" && name != Source::TERM))
            .then(|| root(&origin.path, import.importer_module));
        let folders = origin
            .first_root
            .iter()
            .chain(&own)
            .chain(&self.flags.source_folders)
            .chain(&origin.package.source_folders);
        let relative: PathBuf = import.module.split('.').collect();
        let mut paths = folders
            .unique()
            .cartesian_product(["hs", "lhs"])
            .map(|(folder, ending)| folder.join(&relative).with_extension(ending));
        let Some(path) = paths.find(|path| *self.is_file.entry_ref(path).or_insert_with(|| path.is_file())) else {
            return Ok(None);
        };
        let known = self.origins.len();
        let source = self.open(&path).map_err(reason)?;
        if let Some(new) = (self.origins.len() > known).then(|| self.origins.get_mut(source.name())).flatten() {
            new.first_root = origin.first_root.or(own);
        }
        Ok(Some(source))
    }

    fn include(&mut self, name: &str, includer: &Source) -> Loaded {
        let origin = self.origins.get(includer.name()).cloned().unwrap_or_default();
        let beside = origin.path.parent().map(Path::to_owned);
        let mut paths = beside
            .iter()
            .chain(&self.flags.include_folders)
            .chain(&origin.package.include_folders)
            .map(|folder| folder.join(name));
        let Some(path) = paths.find(|path| path.is_file()) else { return Ok(None) };
        let source = read(&path).map_err(reason)?;
        self.origins.entry(source.name().to_owned()).or_insert(Origin { path, ..origin });
        Ok(Some(source))
    }
}
