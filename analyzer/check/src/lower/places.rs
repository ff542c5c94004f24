//! Recording where each expression comes from.

use super::lowering::{Lowered, Lowering, Purpose};
use crate::tree::{self, Author, DefId, Definition, ModuleId, Pattern, PatternId};
use cranelift_entity::SecondaryMap;
use hashbrown::HashMap;
use std::sync::Arc;
use strictly_base::{Span, ahead};
use strictly_core::ir::{ExprId, FunctionId, Place, SourceId, VarId};
use strictly_syntax::preprocess::Code;

#[derive(Default)]
pub struct Cursor {
    /// The text of the top-level definition being lowered, unless that is not the program's.
    code: Option<(SourceId, Arc<Code>)>,
    sources: SecondaryMap<ModuleId, Option<SourceId>>,
    /// The place that new expressions get.
    pub here: Option<Place>,
    /// The first pattern that tests each subject, in the match being lowered.
    pub tested: HashMap<VarId, Place>,
}

impl Lowering<'_> {
    fn place(&self, span: Span) -> Option<Place> {
        let (source, code) = self.cursor.code.as_ref().filter(|_| !span.range().is_empty())?;
        Some(Place { source: *source, span: code.written(span) })
    }

    /// Does `work`, which lowers the equations of `function`, at the name of its definition.
    pub fn in_definition<R>(&mut self, function: FunctionId, def: DefId, work: impl FnOnce(&mut Self) -> R) -> R {
        let (unit, &Definition { span, author, .. }) = (&self.module.unit, self.definition(def));
        if self.program.functions[function].parent.is_none() {
            let may_have_points = def.module == ModuleId::PROMPT || unit.dialect.is_relaxed();
            let is_wanted = self.purpose != Purpose::Facts || may_have_points;
            self.cursor.code = (is_wanted && author == Author::Program).then(|| {
                let (code, sources) = (&unit.code, &mut self.program.places.sources);
                let source = self.cursor.sources[def.module].get_or_insert_with(|| sources.push(code.source.clone()));
                (*source, code.clone())
            });
        }
        if let Some(place) = self.place(span) {
            *ahead(&mut self.program.places.functions, function) = Some(place);
        }
        self.within(span, work)
    }

    /// Does `work` at the place of `expr`.
    pub fn in_expression<R>(&mut self, expr: tree::ExprId, work: impl FnOnce(&mut Self) -> R) -> R {
        self.within(self.module.bodies.exprs[expr].1, work)
    }

    fn within<R>(&mut self, span: Span, work: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.cursor.here;
        self.cursor.here = self.place(span).or(outer);
        let result = work(self);
        self.cursor.here = outer;
        result
    }

    /// Moves `expr` to the current place.
    pub fn placed(&mut self, expr: ExprId) -> ExprId {
        if self.cursor.here.is_some() {
            *ahead(&mut self.program.places.exprs, expr) = self.cursor.here;
        }
        expr
    }

    pub fn note_pattern(&mut self, pattern: PatternId, subject: VarId) {
        let (ref kind, span) = self.module.bodies.patterns[pattern];
        if matches!(kind, Pattern::Constructor(..) | Pattern::Record(..) | Pattern::Literal(..) | Pattern::Bang(_))
            && let Some(place) = self.place(span)
        {
            self.cursor.tested.entry(subject).or_insert(place);
        }
    }

    /// Makes an expression at the pattern that tests `subject`.
    pub fn at_pattern(&mut self, subject: VarId, make: impl FnOnce(&mut Self) -> Lowered) -> Lowered {
        let expr = make(self)?;
        if let Some(&place) = self.cursor.tested.get(&subject) {
            self.program.places.exprs[expr] = Some(place);
        }
        Ok(expr)
    }
}
