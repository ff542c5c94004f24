//! An expression or a type that a command asks about, as a module in the scope of the first target.

use crate::Checked;
use crate::lower::{Answering, Purpose, lower_question, lower_type};
use crate::resolve::{resolve_question, resolve_type};
use crate::tree::*;
use crate::types::{check_module, has_instance};
use hashbrown::HashMap;
use itertools::Itertools;
use std::sync::Arc;
use strictly_base::{Diagnostics, Limit, Literals, Problem, Source, Span};
use strictly_core::ir::{self, TypeId, Types};
use strictly_syntax::ast::Space;
use strictly_syntax::preprocess::Code;
use strictly_syntax::{Candidate, Own, Reading, Taken, parse_expression, parse_type};

/// Each costs up to two more checks of the whole expression.
const MOST_CANDIDATES: usize = 64;

/// An expression as a well-typed definition.
struct Question {
    module: Module,
    def: DefId,
    has_show: bool,
    /// What may be points in it.
    candidates: Vec<Candidate>,
}

impl Checked {
    /// The core program whose one root is a closed expression. Like a module, that may need a relaxed dialect.
    pub fn lower_expression(&self, text: &str, purpose: Purpose) -> Result<(ir::Program, Answering), Diagnostics> {
        let own = self.unit(self.targets[0]).dialect;
        let dialects = || [own, own.max(Dialect::Relaxed)].into_iter().dedup();
        let Question { module, def, has_show, .. } = self.question(text, own, None).or_else(|errors| {
            let relaxed = dialects().skip(1).find_map(|dialect| self.question(text, dialect, None).ok());
            let mut with_points = dialects().filter(|_| purpose != Purpose::Run);
            relaxed.or_else(|| with_points.find_map(|dialect| self.with_points(text, dialect))).ok_or(errors)
        })?;
        self.beside(module, |modules, members| lower_question(modules, members, def, has_show, purpose))
    }

    /// A type, erased, with its variables opaque.
    pub fn lower_type(&self, text: &str) -> Result<(Types, TypeId), Diagnostics> {
        let (mut tree, mut unit) = self.prompt("<type>", text, self.unit(self.targets[0]).dialect);
        let (reading, mut literals) = (Reading { has_lambda_signs: true, ..unit.reading() }, Literals::default());
        let (syntax, written) =
            parse_type(text, reading, &mut literals).map_err(|problem| unit.code.diagnostics([problem]))?;
        let mut bodies = Bodies::new(ModuleId::PROMPT, literals);
        let Some(scheme) = resolve_type(&mut tree, &mut bodies, &mut unit, &syntax, written) else {
            return Err(unit.code.diagnostics(unit.errors.iter().chain(&unit.warnings).cloned()));
        };
        let (scheme, typing) = (tree.terms.keep(scheme), Typing::new(ModuleId::PROMPT, &bodies));
        let module = Module { id: tree.home, imports: Vec::new(), interface: tree.finish(&unit), bodies, typing, unit };
        self.beside(module, |modules, members| lower_type(modules, members, &scheme))
    }

    /// The start of a module with the target's scope, and `text` for its source.
    fn prompt(&self, name: &str, text: &str, dialect: Dialect) -> (Tree<'_>, Unit) {
        let target = self.unit(self.targets[0]);
        let mut tree = Tree::new(ModuleId::PROMPT, self.modules.interfaces(), &self.targets[..1]);
        if dialect.is_relaxed() {
            tree.terms.integers = tree.unified_integers();
        }
        let code = Arc::new(Code::plain(Source::new(name, text), target.code.language.clone()));
        let (scope, defaults, integer_name) = (target.scope.clone(), target.defaults.clone(), target.integer_name);
        // Nothing is analysed without its question, so every fault is an error.
        (tree, Unit { scope, defaults, integer_name, is_tolerant: false, ..Unit::new(target.name, code, dialect) })
    }

    /// Does `work` on the program with the module of a prompt.
    fn beside<R>(
        &self,
        prompt: Module,
        work: impl FnOnce(&Modules, &[ModuleId]) -> Result<R, Limit>,
    ) -> Result<R, Diagnostics> {
        let (mut modules, code) = (Modules::clone(&self.modules), prompt.unit.code.clone());
        modules.insert(prompt.into());
        work(&modules, &[&self.members[..], &[ModuleId::PROMPT]].concat())
            .map_err(|limit| code.diagnostics([Problem::limit(Span::new(0, code.text().len()), limit)]))
    }

    /// Lets the types decide what is a point, as `1` is in `not 1`, and whether `0∈` is a list.
    ///
    /// An open point fits any type. From there, each in turn gets the most usual reading that still fits.
    fn with_points(&self, text: &str, dialect: Dialect) -> Option<Question> {
        let mut chosen = HashMap::new();
        let open = self.question(text, dialect, Some(chosen.clone())).ok();
        let mut best = open.filter(|open| open.candidates.len() <= MOST_CANDIDATES)?;
        for Candidate { offset, is_certain } in std::mem::take(&mut best.candidates) {
            for taken in [Taken::AsExpression, Taken::Hinted].into_iter().skip(is_certain.into()) {
                chosen.insert(offset, taken);
                if let Ok(better) = self.question(text, dialect, Some(chosen.clone())) {
                    best = better;
                    break;
                }
                chosen.remove(&offset);
            }
        }
        Some(best)
    }

    fn question(
        &self,
        text: &str,
        dialect: Dialect,
        points: Option<HashMap<usize, Taken>>,
    ) -> Result<Question, Diagnostics> {
        let ((mut tree, mut unit), mut literals) = (self.prompt("<expression>", text, dialect), Literals::default());
        // A `λ` is a lambda, unless the program has it in a name.
        let is_letter = text.contains('λ')
            && !dialect.is_relaxed()
            && unit.scope.candidates(Space::Values, None).any(|name| name.text().contains('λ'));
        let reading = Reading { has_lambda_signs: !is_letter, is_textbook: !is_letter, ..unit.reading() };
        let own = Own { points, ..self.own(text, reading) };
        let (syntax, expr) =
            parse_expression(text, reading, &own, &mut literals).map_err(|problem| unit.code.diagnostics([problem]))?;
        let mut bodies = Bodies::new(ModuleId::PROMPT, literals);
        let def = resolve_question(&mut tree, &mut bodies, &mut unit, &syntax, expr);
        let mut typing = check_module(&mut tree, &mut bodies, &mut unit, &mut Unit::default());
        let skipped = bodies.defs[def].skipped().map(|problem| unit.code.diagnostics([problem.clone()]));
        skipped.or_else(|| unit.diagnosed_errors()).map_or(Ok(()), Err)?;
        let term = tree.terms.solved(typing.defs[def].checked.unwrap_or_default());
        let is_known = tree.terms.subterms(term, |_| true).all(|part| tree.terms.as_con(part).is_some());
        let has_show = is_known && has_instance(&mut tree, &mut bodies, &mut typing, def, "Show", term);
        let module = Module { id: tree.home, imports: Vec::new(), interface: tree.finish(&unit), bodies, typing, unit };
        Ok(Question { module, def, has_show, candidates: syntax.remarks.points.into_iter().unique().collect() })
    }

    /// What an expression and the program define, and so take from the notation of textbooks.
    fn own(&self, text: &str, reading: Reading) -> Own {
        let (unit, literals) = (self.unit(self.targets[0]), &mut Literals::default());
        // Outside brackets, `f ⊥ x = 0` would be a definition of `⊥`.
        let mut own = Own::of(&format!("({text}"), reading, literals);
        let operands = unit.reading().is_textbook.then(|| Own::of(unit.code.text(), reading, literals));
        for name in unit.scope.candidates(Space::Values, None) {
            let is_operand = operands.as_ref().is_some_and(|program| !program.names.contains(&name))
                && unit.scope.own.contains_key(&(Space::Values, name));
            own.names.extend((!is_operand).then_some(name));
        }
        own.types.extend(unit.scope.candidates(Space::Types, None));
        if let Some(program) = operands {
            own.constructors.extend(program.constructors);
            own.equations = program.equations;
        }
        own
    }
}
