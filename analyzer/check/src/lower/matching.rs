//! From patterns to tests.
//!
//! Each position inside a subject has one variable for the whole match. A pattern variable is then just a name for
//! a position, and a clause's body is lowered once however many leaves reach it.

use super::lowering::{Lowered, Lowering};
use crate::tree::{self, Pattern, PatternId, Term};
use cranelift_entity::EntityRef;
use hashbrown::HashMap;
use smallvec::SmallVec;
use strictly_base::{Few, ahead, deep};
use strictly_core::ir::{ExprId, Literal, Tag, TypeId, VarId};
use strictly_syntax::ast;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Shape {
    Constructor(Tag),
    /// Two different ones are never equal.
    Literal(Literal),
    /// Anything, once it is evaluated: a bang pattern.
    Evaluated,
}

#[derive(Clone, Copy)]
pub enum Test {
    Is(VarId, Shape),
    /// Gives later tests of the same clause a new subject.
    Bind(VarId, ExprId),
}

pub type Tests = SmallVec<[Test; 2]>;

/// The variables for the fields of each position that is split.
pub type Positions = HashMap<(VarId, Tag), Few<VarId>>;

impl Lowering<'_> {
    /// Flattens `pattern` into tests, and names positions by its variables.
    pub fn tests(
        &mut self,
        pattern: PatternId,
        subject: VarId,
        positions: &mut Positions,
        tests: &mut Tests,
    ) -> Lowered<()> {
        self.overhead += 1;
        if let Pattern::Bind(local, _) = self.module.bodies.patterns[pattern].0 {
            self.locals[local] = subject;
            ahead(&mut self.program.variable_names, subject).get_or_insert(self.module.bodies.locals[local]);
        }
        if let Pattern::Wildcard | Pattern::Bind(_, None) = self.module.bodies.patterns[pattern].0 {
            return Ok(());
        }
        self.note_pattern(pattern, subject);
        let kind = &self.module.bodies.patterns[pattern].0;
        deep(|| match *kind {
            Pattern::Wildcard | Pattern::Unmatched(_) | Pattern::Bind(_, None) => Ok(()),
            Pattern::Bind(_, Some(inner)) | Pattern::Typed(inner, _) => self.tests(inner, subject, positions, tests),
            Pattern::Bang(inner) => {
                let before = tests.len();
                self.tests(inner, subject, positions, tests)?;
                if !matches!(tests.get(before), Some(&Test::Is(first, _)) if first == subject) {
                    tests.insert(before, Test::Is(subject, Shape::Evaluated));
                }
                Ok(())
            }
            Pattern::Literal(literal, is_negated) => {
                let term = self.closed(self.module.typing.patterns[pattern]);
                self.literal_tests(literal, is_negated, term, subject, positions, tests)
            }
            Pattern::View(view, inner) => {
                let type_ = self.type_of(self.module.typing.patterns[pattern])?;
                let viewed = self.call_on(view, subject, type_).map(|value| self.bound(value, tests))?;
                self.tests(inner, viewed, positions, tests)
            }
            Pattern::Unknown(matcher, ref fields) => self.unknown_tests(matcher, fields, subject, positions, tests),
            Pattern::Constructor(..) | Pattern::Record(..) => {
                self.constructor_tests(pattern, kind, subject, positions, tests)
            }
        })
    }

    fn bound(&mut self, value: ExprId, tests: &mut Tests) -> VarId {
        let variable = self.variable(self.program.type_of(value));
        tests.push(Test::Bind(variable, value));
        variable
    }

    /// The subject, or a cast of it, at the type that a pattern has.
    fn subject_at(&mut self, subject: VarId, type_: TypeId, tests: &mut Tests) -> Lowered<VarId> {
        if self.program.variables[subject].type_ == type_ {
            return Ok(subject);
        }
        let cast = self.read(subject).and_then(|value| self.fit(value, type_))?;
        Ok(self.bound(cast, tests))
    }

    fn must_hold(&mut self, condition: ExprId, positions: &mut Positions, tests: &mut Tests) {
        let (variable, yes) = (self.bound(condition, tests), Tag::new(1));
        positions.insert((variable, yes), Few::default());
        tests.push(Test::Is(variable, Shape::Constructor(yes)));
    }

    fn literal_tests(
        &mut self,
        literal: ast::Literal,
        is_negated: bool,
        term: Term,
        subject: VarId,
        positions: &mut Positions,
        tests: &mut Tests,
    ) -> Lowered<()> {
        let type_ = self.erased(term)?;
        let subject = self.subject_at(subject, type_, tests)?;
        let has_equality =
            !matches!(self.tree.terms.head(term), tree::Head::Opaque(assumed) if !assumed.has(tree::Standard::Eq));
        if let Some(plain) = self.plain_literal(literal, is_negated, term).filter(|_| has_equality) {
            tests.push(Test::Is(subject, Shape::Literal(plain)));
            return Ok(());
        }
        let mut value = self.literal(literal, term)?;
        if is_negated {
            value = self.call_method("negate", term, &[value], type_)?;
        }
        let (operands, bool) = ([self.read(subject)?, value], self.erased(self.tree.basics.bool)?);
        self.call_method("==", term, &operands, bool).map(|condition| self.must_hold(condition, positions, tests))
    }

    /// It may evaluate its subject or not, may match or not, and its fields may be anything.
    fn unknown_tests(
        &mut self,
        matcher: tree::ExprId,
        fields: &[PatternId],
        subject: VarId,
        positions: &mut Positions,
        tests: &mut Tests,
    ) -> Lowered<()> {
        let (bool, unknown) = (self.erased(self.tree.basics.bool)?, self.tree.terms.unknown());
        self.call_on(matcher, subject, bool).map(|condition| self.must_hold(condition, positions, tests))?;
        for &field in fields {
            let value = self.erased(unknown).and_then(|unknown| self.call_on(matcher, subject, unknown))?;
            let variable = self.bound(value, tests);
            self.tests(field, variable, positions, tests)?;
        }
        Ok(())
    }

    fn constructor_tests(
        &mut self,
        pattern: PatternId,
        kind: &Pattern,
        subject: VarId,
        positions: &mut Positions,
        tests: &mut Tests,
    ) -> Lowered<()> {
        let Some((constructor, parts)) = kind.constructed() else { return Ok(()) };
        let tree::Constructor { data, index, .. } = self.tree.constructors[constructor];
        if self.tree.data(data).is_newtype {
            return self.tests(parts[0].1, subject, positions, tests);
        }
        let (type_, tag) = (self.type_of(self.module.typing.patterns[pattern])?, Tag::new(index));
        let (subject, types) = (self.subject_at(subject, type_, tests)?, self.field_types(type_, tag)?);
        tests.push(Test::Is(subject, Shape::Constructor(tag)));
        let fresh = || types.into_iter().map(|type_| self.variable(type_)).collect();
        let variables = positions.entry((subject, tag)).or_insert_with(fresh).clone();
        parts.into_iter().try_for_each(|(place, part)| self.tests(part, variables[place], positions, tests))
    }
}
