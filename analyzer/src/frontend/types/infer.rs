//! Checking expressions and patterns against the type that their place expects.

use super::mismatch::{Checked, past};
use super::unify::{Checker, Clash};
use crate::frontend::resolve::tree::{Clause, DefId, Expr, ExprId, Guard, Pattern, PatternId};
use crate::frontend::resolve::{Class, Classes, ConstructorId, DataId, Head, Term};
use crate::frontend::syntax::ast::Literal;
use crate::support::deep;
use crate::text::Span;
use smallvec::SmallVec;

type Several = SmallVec<[Term; 4]>;

impl Checker<'_> {
    fn check(&mut self, expr: ExprId, expected: Term) -> Checked {
        self.typing.exprs[expr] = expected;
        deep(|| self.check_here(expr, expected))
    }

    fn check_here(&mut self, expr: ExprId, expected: Term) -> Checked {
        let &(ref kind, span) = &self.tree.exprs[expr];
        match kind {
            Expr::Local(_) | Expr::Def(_) | Expr::Constructor(_) | Expr::Literal(_) => {
                let found = self.infer(expr)?;
                self.expect(expected, found, span)
            }
            Expr::Apply(head, arguments) => {
                let function = self.infer(*head)?;
                let (parameters, result) =
                    self.split(function, arguments.iter().map(|&one| self.tree.exprs[one].1), "argument")?;
                for (&argument, parameter) in arguments.iter().zip(parameters) {
                    self.check(argument, parameter)?;
                }
                self.expect(expected, result, span)
            }
            Expr::Lambda(clauses) => self.function(clauses, expected),
            Expr::If(test, yes, no) => {
                self.test(*test)?;
                self.check(*yes, expected)?;
                self.check(*no, expected)
            }
            Expr::Case(subject, clauses) => {
                let subject = self.infer(*subject)?;
                clauses.iter().try_for_each(|clause| self.clause(clause, &[subject], expected))
            }
            Expr::Let(bindings, body) => {
                self.bindings(bindings)?;
                self.check(*body, expected)
            }
            Expr::List(elements) => {
                let element = self.data_arguments(self.tree.known.list, expected, span)?[0];
                elements.iter().try_for_each(|&one| self.check(one, element))
            }
            Expr::Typed(inner, term) => {
                self.check(*inner, *term)?;
                self.expect(expected, *term, span)
            }
            Expr::Missing => Ok(()),
        }
    }

    pub fn infer(&mut self, expr: ExprId) -> Checked<Term> {
        let &(ref kind, span) = &self.tree.exprs[expr];
        let term = match *kind {
            Expr::Local(local) => self.typing.locals[local],
            Expr::Def(def) => self.instantiate(def, span)?,
            Expr::Literal(literal) => self.literal(literal),
            Expr::Constructor(constructor) => {
                let data = self.tree.constructors[constructor].data;
                let (arguments, result) = self.fresh_data(data);
                let fields = self.fields(constructor, &arguments, span)?;
                fields.into_iter().rev().fold(result, |result, field| self.terms.arrow(field, result))
            }
            _ => {
                let term = self.fresh(Classes::default());
                self.check(expr, term)?;
                term
            }
        };
        self.typing.exprs[expr] = term;
        Ok(term)
    }

    fn instantiate(&mut self, def: DefId, span: Span) -> Checked<Term> {
        let (count, term) = (self.typing.schemes[def].variables.len(), self.typing.schemes[def].term);
        if self.is_relaxed && self.typing.folds.contains(def) {
            return Ok(self.fresh(Classes::default()));
        }
        if count == 0 {
            return Ok(term);
        }
        self.spend(self.terms.size(term)).map_err(|limit| past(limit, span))?;
        let fresh: Several = (0..count).map(|place| self.fresh(self.declared_classes(def, place))).collect();
        let variables = &self.typing.schemes[def].variables;
        Ok(self.terms.substitute(term, &|variable| variables.binary_search(&variable).ok().map(|place| fresh[place])))
    }

    fn declared_classes(&self, def: DefId, place: usize) -> Classes {
        match &self.tree.defs[def].signature {
            Some(signature) => signature.variables[place].1,
            None => self.typing.variables[self.typing.schemes[def].variables[place]].classes,
        }
    }

    fn literal(&mut self, literal: Literal) -> Term {
        match literal {
            Literal::Integer(_) => self.fresh(Class::Num.into()),
            Literal::Char(_) => self.terms.leaf(Head::Char),
            Literal::Text(_) => {
                let character = self.terms.leaf(Head::Char);
                self.terms.make(Head::Data(self.tree.known.list), &[character])
            }
        }
    }

    fn fresh_data(&mut self, data: DataId) -> (Several, Term) {
        let arguments: Several =
            self.tree.datas[data].parameters.iter().map(|_| self.fresh(Classes::default())).collect();
        let term = self.terms.make(Head::Data(data), &arguments);
        (arguments, term)
    }

    fn fields(&mut self, constructor: ConstructorId, arguments: &[Term], span: Span) -> Checked<Vec<Term>> {
        let size =
            self.tree.constructors[constructor].fields.iter().map(|field| self.terms.size(field.term)).sum::<usize>();
        self.spend(size + arguments.len()).map_err(|limit| past(limit, span))?;
        Ok(self.tree.field_terms(self.terms, constructor, arguments))
    }

    /// The arguments of `expected` as an instance of `data`.
    fn data_arguments(&mut self, data: DataId, expected: Term, span: Span) -> Checked<Several> {
        let expected = self.find(expected);
        if self.terms.head(expected) == Head::Data(data) {
            return Ok(self.terms.parts(expected));
        }
        let (arguments, found) = self.fresh_data(data);
        self.expect(expected, found, span).map(|()| arguments)
    }

    /// One parameter type of `function` for each of `places`, and what remains.
    fn split(&mut self, function: Term, places: impl Iterator<Item = Span>, what: &str) -> Checked<(Several, Term)> {
        let (mut parameters, mut rest) = (Several::new(), function);
        for span in places {
            rest = self.find(rest);
            if self.terms.head(rest) != Head::Arrow {
                let [from, to] = [(); 2].map(|()| self.fresh(Classes::default()));
                let arrow = self.terms.arrow(from, to);
                rest = match self.unify(rest, arrow) {
                    Ok(()) => arrow,
                    Err(Clash::Different(..) | Clash::NoInstance(Class::Num | Class::Integral, _)) => {
                        return Err(self.too_many(what, parameters.len(), function, span));
                    }
                    Err(clash) => return Err(self.explain(clash, rest, arrow, span)),
                };
            }
            parameters.push(self.terms.arguments(rest)[0]);
            rest = self.terms.arguments(rest)[1];
        }
        Ok((parameters, rest))
    }

    fn test(&mut self, test: ExprId) -> Checked {
        let bool = self.terms.leaf(Head::Data(self.tree.known.bool));
        self.check(test, bool)
    }

    pub fn function(&mut self, clauses: &[Clause], expected: Term) -> Checked {
        let Some(first) = clauses.first() else { return Ok(()) };
        let (parameters, result) =
            self.split(expected, first.patterns.iter().map(|&one| self.tree.patterns[one].1), "parameter")?;
        clauses.iter().try_for_each(|clause| self.clause(clause, &parameters, result))
    }

    fn clause(&mut self, clause: &Clause, parameters: &[Term], result: Term) -> Checked {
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
        Ok(())
    }

    fn pattern(&mut self, pattern: PatternId, expected: Term) -> Checked {
        let &(ref kind, span) = &self.tree.patterns[pattern];
        deep(|| match kind {
            Pattern::Wildcard => Ok(()),
            Pattern::Bind(local, inner) => {
                self.typing.locals[*local] = expected;
                inner.map_or(Ok(()), |inner| self.pattern(inner, expected))
            }
            Pattern::Constructor(constructor, fields) => {
                let arguments = self.data_arguments(self.tree.constructors[*constructor].data, expected, span)?;
                let terms = self.fields(*constructor, &arguments, span)?;
                fields.iter().zip(terms).try_for_each(|(&field, term)| self.pattern(field, term))
            }
            Pattern::Literal(Literal::Integer(_)) => {
                // Matching a number compares it.
                let found = self.fresh(Classes::from(Class::Num).union(Class::Eq.into()));
                self.expect(expected, found, span)
            }
            Pattern::Literal(literal) => {
                let found = self.literal(*literal);
                self.expect(expected, found, span)
            }
            Pattern::Bang(inner) => self.pattern(*inner, expected),
            Pattern::Typed(inner, term) => {
                self.expect(expected, *term, span).and_then(|()| self.pattern(*inner, *term))
            }
        })
    }
}
