//! A module that has been checked.

use crate::{Diagnostics, Loader, Program, Source};
use std::sync::Arc;
use strictly_check::Checked;
use strictly_check::tree::{ModuleId, Modules, Unit};
use strictly_project::Cache;

/// A module that has been checked, with all that it imports. It never changes, and is cheap to clone.
#[derive(Clone)]
pub struct Module {
    pub(crate) modules: Arc<Modules>,
    pub(crate) id: ModuleId,
}

impl Module {
    /// Checks a source, with the modules and included files that `loader` supplies.
    pub fn check(source: &Source, loader: &mut dyn Loader) -> Module {
        let (modules, ids) = Cache::default().update(std::slice::from_ref(source), loader);
        Module { modules, id: ids[0] }
    }

    fn unit(&self) -> &Unit {
        &self.modules[self.id].unit
    }

    pub(crate) fn checked(&self) -> Checked {
        Checked::new(self.modules.clone(), vec![self.id])
    }

    /// The same, unless there are errors.
    pub(crate) fn accepted(&self) -> Result<Checked, Diagnostics> {
        let checked = self.checked();
        checked.errors().map_or(Ok(checked), Err)
    }

    /// The name in its header, or `Main`.
    pub fn name(&self) -> &str {
        self.unit().name.text()
    }

    /// Its text, with the settings that it was read under.
    pub fn source(&self) -> &Source {
        &self.unit().code.source
    }

    /// The files that it includes, at any depth.
    pub fn included(&self) -> &[Source] {
        &self.unit().code.included
    }

    /// The modules that it imports itself, other than built-in and missing ones.
    pub fn imports(&self) -> Vec<Module> {
        let own = self.modules[self.id].imports.iter().filter(|id| !id.is_built_in());
        own.map(|&id| Module { modules: self.modules.clone(), id }).collect()
    }

    /// The errors in it and in every module that it leads to, if there are any.
    pub fn errors(&self) -> Option<Diagnostics> {
        self.checked().errors()
    }

    /// Its own definitions, ready to be analysed.
    ///
    /// # Errors
    ///
    /// Its [errors](Module::errors), and a program that is past a limit as a whole.
    pub fn program(&self) -> Result<Program, Diagnostics> {
        Program::new(self.accepted()?)
    }

    /// As [`Module::program`], but the definitions of the modules that it leads to count too. Their names are
    /// qualified, as in `Data.Queue.push`, and their lines are those of their own sources.
    ///
    /// # Errors
    ///
    /// As for [`Module::program`].
    pub fn whole_program(&self) -> Result<Program, Diagnostics> {
        let mut checked = self.accepted()?;
        checked.targets.clone_from(&checked.members);
        Program::new(checked)
    }

    /// Those of its own definitions that have no errors. To them, one that has is unknown.
    ///
    /// # Errors
    ///
    /// When the program is past a limit as a whole.
    pub fn sound_program(&self) -> Result<Program, Diagnostics> {
        Program::new(self.checked())
    }
}
