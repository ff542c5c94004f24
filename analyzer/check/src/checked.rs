//! Some modules and all that they import, resolved and type-checked.

use super::lower::{Purpose, lower};
use super::modules::{Graph, Loader, Supplied};
use super::tree::{DefId, Dialect, Flaw, Module, ModuleId, Role, Tree};
use super::types::Typing;
use itertools::Itertools;
use strictly_base::support::clipped;
use strictly_base::text::{Diagnostics, Problem, Source};
use strictly_core::ir;
use strictly_syntax::preprocess::may_need_magic_hash;

#[derive(Clone)]
pub struct Checked {
    pub tree: Tree,
    pub(super) typing: Typing,
    /// The modules that were asked for, in that order.
    pub targets: Vec<ModuleId>,
    pub(super) supplied: Supplied,
}

/// A definition that is left out of the analysis.
pub struct Omission<'a> {
    pub name: &'a str,
    pub instance: Option<&'a str>,
    pub problem: &'a Problem,
}

impl Checked {
    /// Reads `sources` in the first dialect that has no fault with them. Errors stay with their modules.
    pub fn new(sources: &[Source], supplied: &mut Supplied, loader: &mut dyn Loader) -> Checked {
        let first = if sources.iter().all(Source::is_lambda_calculus) { Dialect::Relaxed } else { Dialect::Haskell };
        let mut best = Checked::in_dialect(first, sources, supplied, loader);
        let others = [Dialect::Unboxed, Dialect::Modern, Dialect::Relaxed, Dialect::Unrestricted];
        for dialect in others.into_iter().filter(|&later| later > first) {
            let faults = best.faults();
            if faults == 0 || !best.may_be_another_dialect() {
                break;
            }
            if dialect == Dialect::Unboxed && !best.modules().any(|(_, module)| may_need_magic_hash(&module.code)) {
                continue;
            }
            let other = Checked::in_dialect(dialect, sources, supplied, loader);
            // A program that stays refused is told its fewest errors. One that has only skips must lose them all.
            if other.faults() == 0 || other.faults() < faults && best.errors().is_some() && other.errors().is_some() {
                best = other;
            }
        }
        Checked { supplied: if sources.len() == 1 { supplied.clone() } else { Supplied::default() }, ..best }
    }

    /// One source that has no errors, nor have the modules that it imports.
    pub fn of(source: &Source, loader: &mut dyn Loader) -> Result<Checked, Diagnostics> {
        let checked = Checked::new(std::slice::from_ref(source), &mut Supplied::default(), loader);
        checked.errors().map_or(Ok(checked), Err)
    }

    pub(super) fn in_dialect(
        dialect: Dialect,
        sources: &[Source],
        supplied: &mut Supplied,
        loader: &mut dyn Loader,
    ) -> Checked {
        let mut graph = Graph::new(dialect, supplied, loader);
        let targets = sources.iter().map(|source| graph.load(source)).collect();
        Checked { tree: graph.tree, typing: graph.typing, targets, supplied: Supplied::default() }
    }

    /// The program's own modules, each before those that it imports.
    pub fn modules(&self) -> impl Iterator<Item = (ModuleId, &Module)> {
        self.tree.modules.iter().filter(|(_, module)| !module.is_built_in)
    }

    pub fn source(&self) -> &Source {
        &self.tree.modules[self.targets[0]].code.source
    }

    /// A top-level name as it is told apart from those of the first target.
    pub fn qualified(&self, module: ModuleId, name: &str) -> String {
        if module == self.targets[0] {
            name.to_owned()
        } else {
            format!("{}.{name}", self.tree.modules[module].name.text())
        }
    }

    fn faults_of(&self, module: &Module) -> usize {
        let skipped = module.defs.iter().filter_map(|&def| self.omission(def)).map(|omission| omission.problem);
        module.errors.iter().chain(&module.warnings).chain(skipped).filter(|problem| !problem.is_limit).count()
    }

    pub(super) fn faults(&self) -> usize {
        self.modules().map(|(_, module)| self.faults_of(module)).sum()
    }

    /// Code that names a doubtful extension was written for GHC.
    fn may_be_another_dialect(&self) -> bool {
        let is_plain =
            |module: &Module| module.code.language.doubtful.is_empty() && module.code.language.untrusted.is_none();
        self.modules().all(|(_, module)| self.faults_of(module) == 0 || is_plain(module))
    }

    pub fn errors_of(&self, module: ModuleId) -> Option<Diagnostics> {
        let module = &self.tree.modules[module];
        (!module.errors.is_empty()).then(|| module.code.diagnostics(module.errors.iter().cloned()))
    }

    pub fn errors(&self) -> Option<Diagnostics> {
        let all: Vec<Diagnostics> = self.modules().filter_map(|(id, _)| self.errors_of(id)).collect();
        (!all.is_empty()).then(|| Diagnostics::joined(all))
    }

    /// A module's named definitions and then its methods, each in source order, skipped ones too.
    fn reported(&self, module: ModuleId) -> Vec<DefId> {
        let defs = &self.tree.defs;
        let mut reported: Vec<DefId> = self.tree.modules[module]
            .defs
            .iter()
            .copied()
            .filter(|&def| matches!(defs[def].role, Role::Named | Role::Method(_)))
            .collect();
        reported.sort_by_key(|&def| (defs[def].role != Role::Named, defs[def].span));
        reported
    }

    /// Those of them that are analysed.
    pub fn supported(&self, module: ModuleId) -> impl Iterator<Item = DefId> {
        self.reported(module).into_iter().filter(|&def| self.tree.defs[def].flaw.is_none())
    }

    fn omission(&self, def: DefId) -> Option<Omission<'_>> {
        let Some(Flaw::Skipped(problem)) = &self.tree.defs[def].flaw else { return None };
        let instance = if let Role::Method(id) = self.tree.defs[def].role {
            self.tree.instances[id].text.as_deref()
        } else {
            None
        };
        Some(Omission { name: self.tree.name(def), instance, problem })
    }

    pub fn omissions(&self, module: ModuleId) -> impl Iterator<Item = Omission<'_>> {
        self.reported(module).into_iter().filter_map(|def| self.omission(def))
    }

    /// What a module's analysis leaves out.
    pub fn warnings(&self, id: ModuleId) -> Diagnostics {
        let module = &self.tree.modules[id];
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
        lower(&mut self.tree, &mut self.typing, defs, purpose)
            .map_err(|limit| Diagnostics::new(self.source(), vec![Problem::whole(format!("the program goes {limit}"))]))
    }
}
