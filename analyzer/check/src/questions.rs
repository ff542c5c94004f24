//! An expression or a type that a command asks about, in the scope of the first target module.

use super::Checked;
use super::lower::{Answering, Purpose, lower_question, lower_type};
use super::resolve::{resolve_question, resolve_type};
use super::tree::{DefId, Dialect, Flaw, Module, ModuleId};
use super::types::check_module;
use hashbrown::HashMap;
use itertools::Itertools;
use std::sync::Arc;
use strictly_base::text::{Diagnostics, Problem, Source, Span};
use strictly_core::ir::{self, TypeId, Types};
use strictly_syntax::ast::Space;
use strictly_syntax::preprocess::Code;
use strictly_syntax::{Candidate, Own, Reading, Taken, parse_expression, parse_type};

/// Each costs up to two more checks of the whole expression.
const MOST_CANDIDATES: usize = 64;

impl Checked {
    /// A module with no definitions of its own, the target's scope, and `text` for its source.
    fn prompt(&mut self, name: &str, text: &str) -> (ModuleId, Arc<Code>) {
        let target = &self.tree.modules[self.targets[0]];
        let code = Arc::new(Code::plain(Source::new(name, text), target.code.language.clone()));
        let prompt = Module {
            scope: target.scope.clone(),
            defaults: target.defaults.clone(),
            ..Module::new(target.name, code.clone(), false)
        };
        // Nothing is analysed without its question, so every fault is an error.
        (self.tree.modules.push(Module { is_tolerant: false, ..prompt }), code)
    }

    /// The core program whose one root is a closed expression.
    pub fn lower_expression(&self, text: &str, purpose: Purpose) -> Result<(ir::Program, Answering), Diagnostics> {
        self.clone().ask(text, purpose)
    }

    /// The same, at the price of adding the expression to the program.
    ///
    /// Like a file, an expression may need a relaxed dialect. The program is then read again in it.
    pub fn ask(&mut self, text: &str, purpose: Purpose) -> Result<(ir::Program, Answering), Diagnostics> {
        let (source, faults) = (self.source().clone(), self.faults());
        let first = match self.checked(text, None) {
            Ok((def, _)) => return self.lowered(text, def, purpose),
            Err(errors) => errors,
        };
        let is_strict = !self.tree.dialect.is_relaxed();
        let mut relaxed = is_strict
            .then(|| Checked::in_dialect(Dialect::Relaxed, &[source], &mut self.supplied, &mut |_: &str| None))
            .filter(|relaxed| relaxed.faults() <= faults);
        if let Some(relaxed) = &mut relaxed
            && let Ok((def, _)) = relaxed.checked(text, None)
        {
            return relaxed.lowered(text, def, purpose);
        }
        for checked in [self].into_iter().chain(&mut relaxed).filter(|_| purpose != Purpose::Run) {
            if let Some(def) = checked.with_points(text) {
                return checked.lowered(text, def, purpose);
            }
        }
        Err(first)
    }

    /// Lets the types decide what is a point, as `1` is in `not 1`, and whether `0∈` is a list.
    ///
    /// An open point fits any type. From there, each in turn gets the most usual reading that still fits.
    fn with_points(&mut self, text: &str) -> Option<DefId> {
        let mut chosen = HashMap::new();
        let (mut def, candidates) = self.checked(text, Some(chosen.clone())).ok()?;
        if candidates.len() > MOST_CANDIDATES {
            return None;
        }
        for Candidate { offset, is_certain } in candidates {
            for taken in [Taken::AsExpression, Taken::Hinted].into_iter().skip(is_certain.into()) {
                chosen.insert(offset, taken);
                if let Ok((better, _)) = self.checked(text, Some(chosen.clone())) {
                    def = better;
                    break;
                }
                chosen.remove(&offset);
            }
        }
        Some(def)
    }

    /// The expression as a well-typed definition, with what may be points in it.
    fn checked(
        &mut self,
        text: &str,
        points: Option<HashMap<usize, Taken>>,
    ) -> Result<(DefId, Vec<Candidate>), Diagnostics> {
        let (module, code) = self.prompt("<expression>", text);
        let refuse = |problem| code.diagnostics([problem]);
        // A `λ` is a lambda, unless the program has it in a name.
        let is_letter = text.contains('λ')
            && !self.tree.dialect.is_relaxed()
            && self.tree.defs.keys().any(|def| self.tree.name(def).contains('λ'));
        let reading =
            Reading { has_lambda_signs: !is_letter, is_textbook: !is_letter, ..self.tree.dialect.reading(&code) };
        let own = Own { points, ..self.own(text, reading) };
        let (syntax, expr) = parse_expression(text, reading, &own, &mut self.tree.literals).map_err(refuse)?;
        let def = resolve_question(&mut self.tree, module, &syntax, expr);
        check_module(&mut self.tree, &mut self.typing, module);
        if let Some(Flaw::Skipped(problem)) = &self.tree.defs[def].flaw {
            return Err(refuse(Problem::clone(problem)));
        }
        self.errors_of(module).map_or(Ok((def, syntax.remarks.points.into_iter().unique().collect())), Err)
    }

    fn lowered(&mut self, text: &str, def: DefId, purpose: Purpose) -> Result<(ir::Program, Answering), Diagnostics> {
        lower_question(&mut self.tree, &mut self.typing, def, purpose).map_err(|limit| {
            self.tree.module_of(def).code.diagnostics([Problem::limit(Span::new(0, text.len()), limit)])
        })
    }

    /// What an expression and the program define, and so take from the notation of textbooks.
    fn own(&mut self, text: &str, reading: Reading) -> Own {
        // Outside brackets, `f ⊥ x = 0` would be a definition of `⊥`.
        let mut own = Own::of(&format!("({text}"), reading, &mut self.tree.literals);
        let module = &self.tree.modules[self.targets[0]];
        let is_textbook = self.tree.dialect.reading(&module.code).is_textbook;
        let operands = is_textbook.then(|| Own::of(module.code.text(), reading, &mut self.tree.literals));
        own.names.reserve(module.scope.own.len());
        for name in module.scope.candidates(Space::Values, None) {
            let is_operand = operands.as_ref().is_some_and(|program| !program.names.contains(&name))
                && module.scope.own.contains_key(&(Space::Values, name));
            own.names.extend((!is_operand).then_some(name));
        }
        own.constructors.extend(operands.into_iter().flat_map(|program| program.constructors));
        own
    }

    /// A type, erased, with its variables opaque.
    pub fn lower_type(&mut self, text: &str) -> Result<(Types, TypeId), Diagnostics> {
        let (module, code) = self.prompt("<type>", text);
        let reading = Reading { has_lambda_signs: true, ..self.tree.dialect.reading(&code) };
        let (syntax, written) =
            parse_type(text, reading, &mut self.tree.literals).map_err(|problem| code.diagnostics([problem]))?;
        let Some(scheme) = resolve_type(&mut self.tree, module, &syntax, written) else {
            let Module { errors, warnings, .. } = &self.tree.modules[module];
            return Err(code.diagnostics(errors.iter().chain(warnings).cloned()));
        };
        lower_type(&mut self.tree, &mut self.typing, &scheme)
            .map_err(|limit| code.diagnostics([Problem::limit(Span::new(0, text.len()), limit)]))
    }
}
