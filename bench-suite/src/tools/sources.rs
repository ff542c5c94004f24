//! A program's text, to be laid out in a scratch folder. Other programs are never let near a user's own files.

use crate::corpus::{Entry, GhcOptions, imported};
use crate::error::{Error, Result};
use crate::output::files::Scratch;
use itertools::Itertools;
use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};
use strictly::{Module, Source};

#[derive(Clone, PartialEq, serde::Serialize)]
pub struct Sources {
    /// By their paths within the folder.
    files: BTreeMap<String, String>,
    /// The main module, then those that it imports. The other files are included ones.
    pub modules: Vec<String>,
    /// Where imports are looked for.
    pub roots: Vec<String>,
    pub options: GhcOptions,
}

impl Sources {
    /// A program that has no file.
    pub fn generated(source: &Source) -> Sources {
        let (name, options) = ("Program.hs".to_owned(), GhcOptions::default());
        let files = [(name.clone(), source.text().into())].into();
        Sources { files, modules: vec![name], roots: vec![".".into()], options }
    }

    pub fn of(entry: &Entry) -> Result<Sources> {
        let (source, others) = (entry.module.source(), imported(&entry.module));
        let options = entry.ghc_options.with_package(source);
        let Some(main) = &entry.file else { return Ok(Sources { options, ..Sources::generated(source) }) };
        let roots: Vec<PathBuf> = others.iter().chain([&entry.module]).map(root).try_collect()?;
        let included = others.iter().chain([&entry.module]).flat_map(Module::included);
        let sources =
            others.iter().map(Module::source).chain(included).map(|one| (Path::new(one.name()), one)).collect_vec();
        let mut top = normal(main.parent().unwrap_or(main))?;
        for path in sources.iter().map(|one| one.0).chain(roots.iter().map(PathBuf::as_path)) {
            let path = normal(path)?;
            while !path.starts_with(&top) && top.pop() {}
        }
        // The dot keeps a name from reading as an option.
        let within = |path: &Path| {
            let path = normal(path)?;
            let inner = path.strip_prefix(&top).map_err(|_| Error::io("copy", &path, "it is on another drive"))?;
            Ok(Path::new(".").join(inner).to_string_lossy().into_owned())
        };
        // GHC knows only endings in lower case.
        let main = main.with_extension(main.extension().unwrap_or_default().to_ascii_lowercase());
        let all = || [(&*main, source)].into_iter().chain(sources.iter().copied());
        Ok(Sources {
            files: all().map(|(path, source)| Ok((within(path)?, source.text().into()))).collect::<Result<_>>()?,
            modules: all().take(1 + others.len()).map(|(path, _)| within(path)).try_collect()?,
            roots: roots.iter().unique().map(|root| within(root)).try_collect()?,
            options,
        })
    }

    pub fn lay_out(&self) -> Result<Scratch> {
        let scratch = Scratch::new()?;
        self.files.iter().try_for_each(|(path, text)| scratch.write(path, text).map(drop))?;
        Ok(scratch)
    }

    /// The same files as they now stand in `scratch`.
    pub fn read_back(&self, scratch: &Scratch) -> Result<Sources> {
        let mut changed = self.clone();
        for (name, text) in &mut changed.files {
            let path = scratch.path().join(name);
            *text = std::fs::read_to_string(&path).map_err(|cause| Error::io("read", &path, cause))?;
        }
        Ok(changed)
    }

    /// The arguments that name the program to `strictly`.
    pub fn for_analyser(&self) -> Vec<&str> {
        let roots = self.roots.iter().filter(|_| self.modules.len() > 1).flat_map(|root| ["-i", root]);
        self.modules.iter().map(String::as_str).chain(roots).chain(self.options.for_analyser()).collect()
    }
}

/// The folder under which a module lies at the path of its name, or else its own.
fn root(module: &Module) -> Result<PathBuf> {
    let (file, inner) = (normal(Path::new(module.source().name()))?, module.name().split('.').collect::<PathBuf>());
    let depth = if file.with_extension("").ends_with(&inner) { inner.iter().count() } else { 1 };
    Ok(file.ancestors().nth(depth).unwrap_or(&file).to_owned())
}

/// Absolute and without `..`. Links are not followed, so that a linked module stays beside its importer.
fn normal(path: &Path) -> Result<PathBuf> {
    let absolute = std::path::absolute(Path::new(".").join(path)).map_err(|cause| Error::io("read", path, cause))?;
    let mut normal = PathBuf::new();
    for part in absolute.components() {
        if part == Component::ParentDir {
            normal.pop();
        } else {
            normal.push(part);
        }
    }
    Ok(normal)
}
