//! Checking clauses and their patterns.

use super::mismatch::{Checked, past};
use super::unify::Checker;
use crate::tree::*;
use strictly_base::{Span, deep};
use strictly_syntax::ast::Literal;

impl Checker<'_, '_> {
    /// Gives the type that the clauses have, with an arrow for each of their parameters.
    pub fn function(&mut self, clauses: &[Clause], expected: Term) -> Checked<Term> {
        let first = clauses.first().map_or(&[][..], |first| &first.patterns);
        let place = |bodies: &Bodies, at: usize| bodies.patterns[first[at]].1;
        let (mut parameters, result) = self.split(expected, (first.len(), place), Self::for_definition, "parameter")?;
        // A function that unknown code supplies may be polymorphic, as the one that `mask` does is.
        for (at, parameter) in parameters.iter_mut().enumerate() {
            let term = self.find(*parameter);
            let is_applied = |clause: &Clause| clause.patterns.get(at).is_some_and(|&one| self.is_applied(one));
            if self.flexible(term).is_some_and(|variable| self.tree.terms[variable].is_tainted)
                && clauses.iter().any(is_applied)
            {
                *parameter = self.tree.terms.unknown();
            }
        }
        clauses.iter().try_for_each(|clause| self.clause(clause, &parameters, result))?;
        Ok(self.tree.terms.function(&parameters, result))
    }

    fn is_applied(&self, mut pattern: PatternId) -> bool {
        while let Pattern::Bang(inner) = self.bodies.patterns[pattern].0 {
            pattern = inner;
        }
        matches!(self.bodies.patterns[pattern].0, Pattern::Bind(local, _) if self.bodies.applied.contains(local))
    }

    pub fn clause(&mut self, clause: &Clause, parameters: &[Term], result: Term) -> Checked {
        let was_refined = self.is_refined;
        clause.patterns.iter().zip(parameters).try_for_each(|(&pattern, &term)| self.pattern(pattern, term))?;
        clause.locals.iter().try_for_each(|bindings| self.bindings(bindings))?;
        for branch in &clause.branches {
            for guard in &branch.guards {
                match guard {
                    Guard::Test(test) => self.test(*test)?,
                    Guard::Let(bindings) => self.bindings(bindings)?,
                    Guard::Match(pattern, subject) => {
                        self.infer(*subject).and_then(|subject| self.pattern(*pattern, subject))?
                    }
                }
            }
            self.check(branch.result, result)?;
        }
        self.is_refined = was_refined;
        Ok(())
    }

    fn pattern(&mut self, pattern: PatternId, expected: Term) -> Checked {
        let (kind, span) = self.bodies.patterns[pattern].clone();
        deep(|| match kind {
            Pattern::Wildcard => Ok(()),
            Pattern::Bind(local, inner) => {
                self.locals[local] = expected;
                inner.map_or(Ok(()), |inner| self.pattern(inner, expected))
            }
            Pattern::Literal(literal, _) => {
                let found = self.literal(literal, span);
                if !matches!(literal, Literal::Char(_)) {
                    self.want_class(self.tree.basics.eq, found, span);
                }
                self.typing.patterns[pattern] = found;
                self.expect(expected, found, span)
            }
            Pattern::Bang(inner) | Pattern::Unmatched(inner) => self.pattern(inner, expected),
            Pattern::Typed(inner, term) => {
                self.adopt(term);
                self.expect(expected, term, span).and_then(|()| self.pattern(inner, term))
            }
            Pattern::View(view, inner) => {
                let result = self.fresh();
                let function = self.tree.terms.arrow(expected, result);
                self.typing.patterns[pattern] = result;
                self.check(view, function).and_then(|()| self.pattern(inner, result))
            }
            Pattern::Unknown(matcher, fields) => {
                self.infer(matcher)?;
                self.taint(expected);
                self.is_refined = true;
                let unknown = self.tree.terms.unknown();
                fields.iter().try_for_each(|&field| self.pattern(field, unknown))
            }
            Pattern::Constructor(..) | Pattern::Record(..) => self.constructed(pattern, &kind, expected, span),
        })
    }

    fn constructed(&mut self, pattern: PatternId, kind: &Pattern, expected: Term, span: Span) -> Checked {
        let Some((constructor, parts)) = kind.constructed() else { return Ok(()) };
        let Constructor { data, ref fields, refines, .. } = self.tree.constructors[constructor];
        let (fields, parameters) = (fields.clone(), self.tree.parameters(data));
        let arguments = self.data_arguments(data, expected, span)?;
        self.typing.patterns[pattern] = self.tree.terms.con(data, &arguments);
        if refines {
            self.is_refined = true;
            arguments.iter().for_each(|&argument| self.taint(argument));
        }
        for (place, part) in parts {
            let field = self.tree.terms.read(&fields[place].term);
            self.spend(self.tree.terms.size(field)).map_err(|limit| past(limit, span))?;
            let term = self.tree.terms.instantiate(field, &parameters, &arguments);
            self.pattern(part, term)?;
        }
        Ok(())
    }
}
