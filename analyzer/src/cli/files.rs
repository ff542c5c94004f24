//! The project that the flags describe.

use super::arguments::{Flags, ReadingChoice};
use super::console::{Done, Stop, drawn, say};
use crate::{Program, Project, Source};
use itertools::Itertools;
use std::path::{Path, PathBuf};
use strictly_base::listed;
use strictly_check::Checked;
use strictly_check::tree::Unit;
use strictly_project::assignment;
use strictly_syntax::preprocess::macro_definition;

pub struct Files(pub Project);

impl Files {
    pub fn new(flags: Flags) -> Done<Files> {
        let import_folders: Vec<PathBuf> = flags.import_folders.iter().flat_map(std::env::split_paths).collect();
        if let Some(absent) = import_folders.iter().chain(&flags.include_folders).find(|folder| !folder.is_dir()) {
            return Err(Stop::Usage(format!("{} is not a folder", absent.display())));
        }
        let mut project = import_folders.into_iter().fold(Project::new(), Project::import_folder);
        project = flags.include_folders.into_iter().fold(project, Project::include_folder);
        project = flags.extensions.iter().fold(project, |project, name| project.extension(name));
        for (name, value) in flags.macros.iter().map(|one| macro_definition(one)) {
            project = project.define(name, value);
        }
        project = flags.ghc.iter().try_fold(project, |project, version| project.ghc(version))?;
        for (name, is_on) in flags.package_flags.iter().map(|word| assignment(word)) {
            project = project.flag(&name, is_on);
        }
        flags.term.iter().for_each(|term| project.edit(Source::new(Source::TERM, term)));
        Ok(Files(project))
    }

    /// Settles how the file is read from now on.
    pub fn read_as(&mut self, path: &Path, reading: &ReadingChoice) -> Done {
        if reading.is_abstract {
            let source = self.0.module(path)?.source().clone();
            self.0.edit(source.into_abstract());
        }
        Ok(())
    }

    /// For a command that lowers only what it is asked about.
    pub fn check(&mut self, path: &Path) -> Done<Checked> {
        let checked = self.0.module(path)?.accepted()?;
        say(&[checked.departures()].iter().chain(&checked.guess()).map(drawn).join(""));
        let unit = checked.unit(checked.targets[0]);
        say(&drawn(&unit.code.diagnostics(unit.doubts.iter().unique_by(|doubt| doubt.span).cloned())));
        Ok(checked)
    }

    /// Compiles a program, and warns of what it leaves out.
    pub fn compile(&mut self, path: &Path) -> Done<Program> {
        let program = self.0.module(path)?.program()?;
        say(&(drawn(&program.warnings()) + &missing_imports(program.checked.unit(program.checked.targets[0]))));
        Ok(program)
    }
}

/// The modules that one imports and that were not found.
pub fn missing(unit: &Unit) -> impl Iterator<Item = &'static str> {
    unit.missing.iter().map(|&(name, _)| name.text()).unique()
}

pub fn missing_imports(unit: &Unit) -> String {
    no_source(&format!("{}: ", unit.code.source.name()), &listed(missing(unit), "or"))
}

pub fn no_source(place: &str, names: &str) -> String {
    if names.is_empty() {
        return String::new();
    }
    format!(
        "Warning: {place}no source is found for {names}, so what comes from there is unknown; -i names a folder to search\n"
    )
}
