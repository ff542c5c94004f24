//! The stages from text to the core language, run in order.

mod lower;
pub mod resolve;
pub mod syntax;
mod types;

use crate::frontend::resolve::tree::{DefId, Tree};
use crate::frontend::resolve::{Cause, Class, Environment, Flaw};
use crate::frontend::syntax::ast::Module;
use crate::frontend::syntax::{parse_expression, parse_module, parse_type};
use crate::frontend::types::{Typing, check_top_level};
use crate::ir::{self, TypeId, Types};
use crate::text::{Diagnostics, Problem, Source, Span};
use crate::{library, support::clipped};
use cranelift_entity::SecondaryMap;
use std::collections::VecDeque;
use std::sync::LazyLock;

/// A file that has no errors, with the prelude.
#[derive(Clone)]
pub struct Checked {
    pub source: Source,
    environment: Environment,
    typing: Typing,
    /// The file's named top-level definitions in source order, skipped ones too.
    defs: Vec<DefId>,
}

/// A definition that is left out of the analysis.
pub struct Omission<'a> {
    pub name: &'a str,
    pub reason: String,
    pub span: Span,
}

impl Checked {
    pub fn new(source: &Source) -> Result<Checked, Diagnostics> {
        static PRELUDE: LazyLock<Result<Checked, Diagnostics>> = LazyLock::new(Checked::prelude);
        let mut checked = Checked { source: source.clone(), ..PRELUDE.clone()? };
        let defs = checked.add_module(source, Environment::add_file)?;
        checked.skip_dependents(&defs);
        checked.defs = defs.into_iter().filter(|&def| !checked.tree().defs[def].is_hidden).collect();
        Ok(checked)
    }

    fn prelude() -> Result<Checked, Diagnostics> {
        let mut checked = Checked {
            source: Source::new("", ""),
            environment: Environment::new(),
            typing: Typing::default(),
            defs: Vec::new(),
        };
        for (name, text) in [("Builtin", library::BUILTIN), ("Prelude", library::PRELUDE)] {
            checked.add_module(&Source::new(name, text), Environment::add_prelude)?;
        }
        Ok(checked)
    }

    pub fn tree(&self) -> &Tree {
        &self.environment.tree
    }

    fn add_module(
        &mut self,
        source: &Source,
        resolve: impl FnOnce(&mut Environment, &Module, &mut Vec<Problem>) -> Vec<DefId>,
    ) -> Result<Vec<DefId>, Diagnostics> {
        let mut problems = Vec::new();
        let module = parse_module(source, &mut self.environment.tree.lexicon, &mut problems);
        let defs = module.map(|module| resolve(&mut self.environment, &module, &mut problems)).unwrap_or_default();
        check_top_level(&mut self.environment.tree, &mut self.typing, &defs, &mut problems);
        if problems.is_empty() { Ok(defs) } else { Err(Diagnostics::new(source, problems)) }
    }

    /// Breadth first, so that each reason leads to its cause by a shortest path.
    fn skip_dependents(&mut self, defs: &[DefId]) {
        let all = &mut self.environment.tree.defs;
        let mut skipped: VecDeque<DefId> = defs.iter().copied().filter(|&def| all[def].flaw.is_some()).collect();
        let mut users: SecondaryMap<DefId, Vec<DefId>> = SecondaryMap::new();
        for &def in defs.iter().filter(|_| !skipped.is_empty()) {
            all[def].uses.iter().for_each(|&used| users[used].push(def));
        }
        while let Some(def) = skipped.pop_front() {
            for &user in &users[def] {
                if all[user].flaw.is_none() {
                    let dependency = Flaw::Outside(Cause::Dependency(all[def].name), all[user].span);
                    all[user].flaw = if all[def].is_hidden { all[def].flaw } else { Some(dependency) };
                    skipped.push_back(user);
                }
            }
        }
    }

    /// The definitions that are analysed.
    pub fn supported(&self) -> impl Iterator<Item = DefId> {
        self.defs.iter().copied().filter(|&def| self.tree().defs[def].flaw.is_none())
    }

    /// Whether the file itself may use a definition at an instance that is lazier than its facts assume.
    pub fn may_meet_lazy_instance(&self, def: DefId) -> bool {
        let tree = self.tree();
        let has_other_foldable = tree.has_imports || tree.has_own_instance(Class::Foldable.into());
        tree.has_own_instance(self.typing.context(def)) || has_other_foldable && self.typing.folds.contains(def)
    }

    pub fn omissions(&self) -> impl Iterator<Item = Omission<'_>> {
        let Tree { defs, lexicon, .. } = self.tree();
        self.defs.iter().filter_map(move |&def| match defs[def].flaw? {
            Flaw::Outside(cause, span) => {
                Some(Omission { name: &lexicon[defs[def].name], reason: cause.describe(lexicon), span })
            }
            Flaw::Broken => None,
        })
    }

    pub fn warnings(&self) -> Diagnostics {
        let warn = |omission: Omission| {
            Problem::warning(omission.span, format!("`{}` is skipped: {}", clipped(omission.name, 60), omission.reason))
        };
        Diagnostics::new(&self.source, self.omissions().map(warn).collect())
    }

    /// The core program whose roots are the supported definitions.
    pub fn lower_all(&self) -> Result<ir::Program, Diagnostics> {
        self.lower(&self.supported().collect::<Vec<_>>())
    }

    pub fn lower(&self, roots: &[DefId]) -> Result<ir::Program, Diagnostics> {
        lower::lower(self.tree(), &self.typing, roots).map_err(|problem| Diagnostics::new(&self.source, vec![problem]))
    }

    /// The core program whose one root is a closed expression in the file's scope.
    pub fn lower_expression(&mut self, text: &str) -> Result<ir::Program, Diagnostics> {
        let source = Source::new("<expression>", text);
        let refuse = |problems| Diagnostics::new(&source, problems);
        let (syntax, expr) = parse_expression(&source, &mut self.environment.tree.lexicon).map_err(refuse)?;
        let mut problems = Vec::new();
        let def = self.environment.add_expression(&syntax, expr, &mut problems);
        check_top_level(&mut self.environment.tree, &mut self.typing, &[def], &mut problems);
        let Tree { defs, lexicon, .. } = self.tree();
        for &used in [def].iter().chain(&defs[def].uses) {
            if let Some(Flaw::Outside(cause, span)) = defs[used].flaw {
                problems.push(match cause.describe(lexicon) {
                    reason if used == def => Problem::error(span, reason),
                    reason => {
                        Problem::error(defs[def].span, format!("`{}` is skipped: {reason}", &lexicon[defs[used].name]))
                    }
                });
            }
        }
        if problems.is_empty() { self.lower(&[def]) } else { Err(refuse(problems)) }
    }

    /// A type in the file's scope, erased, with its variables opaque.
    pub fn lower_type(&mut self, text: &str) -> Result<(Types, TypeId), Diagnostics> {
        let source = Source::new("<type>", text);
        let refuse = |problems| Diagnostics::new(&source, problems);
        let (syntax, written) = parse_type(&source, &mut self.environment.tree.lexicon).map_err(refuse)?;
        let mut problems = Vec::new();
        match self.environment.add_type(&syntax, written, &mut problems) {
            Ok(term) => lower::lower_type(self.tree(), &self.typing, term)
                .map_err(|limit| refuse(vec![Problem::limit(Span::new(0, text.len()), limit)])),
            Err(Flaw::Outside(cause, span)) => {
                Err(refuse(vec![Problem::error(span, cause.describe(&self.tree().lexicon))]))
            }
            Err(Flaw::Broken) => Err(refuse(problems)),
        }
    }
}
