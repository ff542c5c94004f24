//! What a build tool passes to GHC.

use std::path::PathBuf;
use std::rc::Rc;
use std::sync::Arc;
use strictly_base::{Build, Source};
use strictly_syntax::preprocess::{Effect, effects};

#[derive(Clone, Default)]
pub struct Settings {
    pub source_folders: Vec<PathBuf>,
    pub include_folders: Vec<PathBuf>,
    pub extensions: Vec<String>,
    /// Names and values.
    pub macros: Vec<(String, String)>,
    pub build: Arc<Build>,
    /// Those of the same package.
    pub libraries: Rc<[Library]>,
}

#[derive(Clone)]
pub struct Library {
    pub name: String,
    pub source_folders: Vec<PathBuf>,
}

impl Settings {
    pub fn build(&mut self) -> &mut Build {
        Arc::make_mut(&mut self.build)
    }

    /// Says that something is not understood, so that no module with these settings is trusted.
    pub fn distrust(&mut self, cause: String) {
        self.build().distrust.get_or_insert(cause);
    }

    /// Follows options of GHC's. Paths stay relative.
    pub fn follow(&mut self, options: &[String]) {
        for effect in effects(options.iter().map(String::as_str)) {
            match effect {
                Effect::Extension(name) => self.extensions.push(name.into()),
                Effect::Define((name, value)) => self.macros.push((name.into(), value.into())),
                Effect::Undefine(name) if self.macros.iter().any(|(defined, _)| defined == name) => {
                    self.macros.retain(|(defined, _)| defined != name)
                }
                Effect::Undefine(name) => self.distrust(format!("the option `-U{name}`, which is not followed here,")),
                Effect::IncludeFolder(folder) => self.include_folders.push(folder.into()),
                Effect::SourceFolder(folder) => self.source_folders.push(folder.into()),
                Effect::Distrust(cause) => self.distrust(cause),
            }
        }
    }

    /// The source with these extensions and macros after its own.
    pub fn applied(&self, source: Source) -> Source {
        let source = self.extensions.iter().fold(source, |source, name| source.extension(name));
        self.macros.iter().fold(source, |source, (name, value)| source.define(name, value))
    }
}
