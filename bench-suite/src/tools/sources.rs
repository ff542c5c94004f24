//! A program's text, to be laid out in a scratch folder. Other programs are never let near a user's own files.

use crate::corpus::{Entry, GhcOptions};
use crate::error::{Error, Result};
use crate::output::files::Scratch;
use std::collections::BTreeMap;
use std::path::{Component, Path, PathBuf};
use strictly::Source;

#[derive(Clone, PartialEq, serde::Serialize)]
pub struct Sources {
    /// By their paths within the folder.
    files: BTreeMap<String, String>,
    /// The main module, then those that it imports. The other files are included ones.
    pub modules: Vec<String>,
    /// Where imports are looked for.
    pub root: String,
    pub options: GhcOptions,
}

impl Sources {
    /// A program that has no file.
    pub fn generated(source: &Source) -> Sources {
        let (name, options) = ("Program.hs".to_owned(), GhcOptions::default());
        Sources { files: [(name.clone(), source.text().into())].into(), modules: vec![name], root: ".".into(), options }
    }

    pub fn of(entry: &Entry) -> Result<Sources> {
        let options = entry.ghc_options.clone();
        let Some(main) = &entry.file else { return Ok(Sources { options, ..Sources::generated(&entry.source) }) };
        let root = normal(entry.imports.root().or(main.parent()).unwrap_or(main))?;
        let mut top = root.clone();
        for (path, _) in entry.imports.files() {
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
        let own = || [(&main, &entry.source)].into_iter();
        let files = own().chain(entry.imports.files()).map(|(path, source)| Ok((within(path)?, source.text().into())));
        let modules = own().chain(entry.imports.modules()).map(|(path, _)| within(path));
        Ok(Sources {
            files: files.collect::<Result<_>>()?,
            modules: modules.collect::<Result<_>>()?,
            root: within(&root)?,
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
        self.modules.iter().map(String::as_str).chain(self.options.for_analyser()).collect()
    }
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
