//! Some checked modules, with all that they import, as one program.

use crate::lower::{Purpose, lower};
use crate::tree::{DefId, Module, ModuleId, Modules, Role, Unit};
use hashbrown::HashMap;
use itertools::Itertools;
use std::sync::Arc;
use strictly_base::{Diagnostics, OrderedSet, Problem, Source, clipped};
use strictly_core::ir;
use strictly_syntax::preprocess::guess_warning;

/// A copy shares the modules.
#[derive(Clone)]
pub struct Checked {
    pub modules: Arc<Modules>,
    /// The program's own, each before those that it is the first to import.
    pub members: Vec<ModuleId>,
    /// The modules that were asked for, in that order.
    pub targets: Vec<ModuleId>,
    /// The definitions that have passed a limit when they were lowered.
    too_large: HashMap<DefId, Problem>,
}

/// A definition that is left out of the analysis.
pub struct Omission<'a> {
    pub name: &'a str,
    pub instance: Option<&'a str>,
    pub problem: &'a Problem,
}

impl Module {
    /// For a method, the head of its instance.
    pub(crate) fn instance_head(&self, def: DefId) -> Option<&str> {
        let Role::Method(id) = self.interface.defs[def].role else { return None };
        self.bodies.instances[id].text.as_deref()
    }
}

impl Checked {
    pub fn new(modules: Arc<Modules>, targets: Vec<ModuleId>) -> Checked {
        let (mut members, mut pending) = (OrderedSet::default(), targets.iter().copied().rev().collect_vec());
        while let Some(next) = pending.pop() {
            if !next.is_built_in() && members.insert(next) {
                pending.extend(modules[next].imports.iter().rev());
            }
        }
        Checked { modules, members: members.into_iter().collect(), targets, too_large: HashMap::new() }
    }

    pub fn unit(&self, module: ModuleId) -> &Unit {
        &self.modules[module].unit
    }

    pub fn source(&self) -> &Source {
        &self.unit(self.targets[0]).code.source
    }

    pub fn name(&self, def: DefId) -> &'static str {
        self.modules[def.module].interface.defs[def].name.text()
    }

    pub fn role(&self, def: DefId) -> Role {
        self.modules[def.module].interface.defs[def].role
    }

    /// A top-level name as it is told apart from those of the first target.
    pub fn qualified(&self, module: ModuleId, name: &str) -> String {
        if module == self.targets[0] { name.to_owned() } else { format!("{}.{name}", self.unit(module).name.text()) }
    }

    pub fn errors_of(&self, module: ModuleId) -> Option<Diagnostics> {
        self.unit(module).diagnosed_errors()
    }

    pub fn errors(&self) -> Option<Diagnostics> {
        let all: Vec<Diagnostics> = self.members.iter().filter_map(|&id| self.errors_of(id)).collect();
        (!all.is_empty()).then(|| Diagnostics::joined(all))
    }

    /// A module's named definitions and then its methods, each in source order, skipped ones too.
    fn reported(&self, module: ModuleId) -> impl Iterator<Item = DefId> {
        let Module { unit, bodies, .. } = &self.modules[module];
        let defs = unit.defs.iter().copied().filter(|&def| matches!(self.role(def), Role::Named | Role::Method(_)));
        defs.sorted_by_key(|&def| (self.role(def) != Role::Named, bodies.defs[def].span))
    }

    /// Those of them that are analysed.
    pub fn supported(&self, module: ModuleId) -> impl Iterator<Item = DefId> {
        let defs = &self.modules[module].bodies.defs;
        self.reported(module).filter(|&def| defs[def].flaw.is_none() && !self.too_large.contains_key(&def))
    }

    pub fn omissions(&self, module: ModuleId) -> impl Iterator<Item = Omission<'_>> {
        let (reported, module) = (self.reported(module), &self.modules[module]);
        reported.filter_map(|def| {
            let problem = module.bodies.defs[def].skipped().or_else(|| self.too_large.get(&def))?;
            Some(Omission { name: self.name(def), instance: module.instance_head(def), problem })
        })
    }

    /// A warning for each Haskell file of the program that is read in another dialect.
    pub fn departures(&self) -> Diagnostics {
        let units = self.members.iter().map(|&id| self.unit(id));
        Diagnostics::joined(units.map(|unit| unit.code.diagnostics(unit.departure.clone())))
    }

    /// The warning for the first condition that a guess at a version has decided. One for GHC's comes first.
    pub fn guess(&self) -> Option<Diagnostics> {
        let guesses = self.members.iter().map(|&id| &self.unit(id).code).filter_map(|code| {
            Some((&code.source, code.source.build.guess.as_deref().map(guess_warning).or(code.guess.clone())?))
        });
        let (source, problem) = guesses.min_by_key(|(_, problem)| problem.help.is_some())?;
        Some(Diagnostics::new(source, vec![problem]))
    }

    /// What a module's analysis leaves out.
    pub fn warnings(&self, id: ModuleId) -> Diagnostics {
        let module = self.unit(id);
        let warn = |what: String, problem: &Problem| Problem {
            is_error: false,
            message: format!("{what} is skipped: {}", problem.message),
            ..problem.clone()
        };
        let skipped =
            self.omissions(id).map(|omission| warn(format!("`{}`", clipped(omission.name, 60)), omission.problem));
        let unread = module.warnings.iter().map(|problem| warn("a declaration".into(), problem));
        let doubts = module.doubts.iter().unique_by(|doubt| doubt.span).cloned();
        let missing = module.code.missing.iter().map(|(name, span)| {
            Problem::warning(*span, format!("`{}` is not found, so its macros are not defined", clipped(name, 100)))
                .help("-I names a folder to search")
        });
        Diagnostics::new(
            &module.code.source,
            skipped.chain(unread).chain(doubts).map(|problem| module.code.located(problem)).chain(missing).collect(),
        )
    }

    /// The core program for `defs`, and the definitions of its roots. One that passes a limit is skipped instead.
    pub fn lower(&mut self, defs: &[DefId]) -> Result<(ir::Program, Vec<DefId>), Diagnostics> {
        self.lower_for(Purpose::Analysis, defs)
    }

    pub fn lower_for(&mut self, purpose: Purpose, defs: &[DefId]) -> Result<(ir::Program, Vec<DefId>), Diagnostics> {
        let (core, outcomes) = lower(&self.modules, &self.members, defs, purpose).map_err(|limit| {
            Diagnostics::new(self.source(), vec![Problem::whole(format!("the program goes {limit}"))])
        })?;
        for (&def, outcome) in defs.iter().zip(outcomes) {
            let span = self.modules[def.module].bodies.defs[def].span;
            self.too_large.extend(outcome.err().map(|limit| (def, Problem::limit(span, limit))));
        }
        Ok((core, defs.iter().copied().filter(|def| !self.too_large.contains_key(def)).collect()))
    }
}
