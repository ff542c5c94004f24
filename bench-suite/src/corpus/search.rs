//! Loading a program through the analyser's own `Project`.

use super::GhcOptions;
use crate::error::{Error, Result};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};
use strictly::{Module, Project};

/// The folders of `-i`.
#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Search(pub Vec<PathBuf>);

impl Search {
    pub fn project(&self, options: &GhcOptions) -> Project {
        options.applied(self.0.iter().fold(Project::new(), Project::import_folder), Project::extension, Project::define)
    }

    pub fn module(&self, file: &Path, options: &GhcOptions) -> Result<Module> {
        self.project(options).module(file).map_err(unreadable)
    }
}

pub fn unreadable(error: strictly::Error) -> Error {
    Error::Unusable(match &error {
        strictly::Error::NotText(problems) if let Some(first) = problems.iter().next() => {
            format!("cannot read {}: {}", first.file(), first.message())
        }
        other => other.to_string(),
    })
}

/// The modules that `module` leads to, in order of their files' names.
pub fn imported(module: &Module) -> Vec<Module> {
    let (mut found, mut pending) = (BTreeMap::new(), module.imports());
    while let Some(next) = pending.pop() {
        if found.insert(next.source().name().to_owned(), next.clone()).is_none() {
            pending.extend(next.imports());
        }
    }
    found.into_values().collect()
}
