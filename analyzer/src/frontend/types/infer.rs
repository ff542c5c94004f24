//! Checking expressions against the type that their place expects.

use super::mismatch::{Checked, past};
use super::unify::{Checker, Clash, Wanted};
use crate::frontend::preprocess::Extension;
use crate::frontend::resolve::need_def;
use crate::frontend::syntax::ast::Literal;
use crate::frontend::tree::*;
use crate::support::deep;
use crate::text::Span;
use smallvec::SmallVec;

impl Checker<'_> {
    pub fn check(&mut self, expr: ExprId, expected: Term) -> Checked {
        let expected = self.for_definition(expected);
        self.typing.exprs[expr] = expected;
        deep(|| self.check_here(expr, expected))
    }

    fn check_here(&mut self, expr: ExprId, expected: Term) -> Checked {
        let (kind, span) = self.tree.exprs[expr].clone();
        match kind {
            Expr::Lambda(clauses) => self.function(&clauses, expected).map(|found| self.typing.exprs[expr] = found),
            Expr::If(test, yes, no) => {
                self.test(test)?;
                self.check(yes, expected)?;
                self.check(no, expected)
            }
            Expr::Case(subject, clauses) => {
                let subject = self.infer(subject)?;
                clauses.iter().try_for_each(|clause| self.clause(clause, &[subject], expected))
            }
            Expr::Let(bindings, body) => {
                self.bindings(&bindings)?;
                self.check(body, expected)
            }
            Expr::List(elements) => {
                let element = self.data_arguments(TyConId::LIST, expected, span)?[0];
                self.typing.exprs[expr] = self.tree.terms.con(TyConId::LIST, &[element]);
                elements.iter().try_for_each(|&one| self.check(one, element))
            }
            // Most literals stand where their type is known, and then need no variable.
            Expr::Literal(number @ (Literal::Integer(_) | Literal::Fraction(..)))
                if self.tree.terms.head(expected) != Head::Unknown =>
            {
                self.want_number(number, expected, span);
                Ok(())
            }
            _ => {
                let found = self.infer(expr)?;
                self.expect(expected, found, span)
            }
        }
    }

    pub fn infer(&mut self, expr: ExprId) -> Checked<Term> {
        let (kind, span) = self.tree.exprs[expr].clone();
        let term = match kind {
            Expr::Local(local) => self.typing.locals[local],
            Expr::Def(_) | Expr::Implied(_) | Expr::Constructor(_) => self.instantiate(expr, &[])?,
            Expr::Specialised(inner, types) => {
                types.iter().for_each(|&one| self.adopt(one));
                self.instantiate(inner, &types)?
            }
            Expr::Literal(literal) => self.literal(literal, span),
            Expr::Unknown(_) | Expr::Unread(_) => self.fresh_with(true),
            Expr::Apply(head, arguments) => {
                let function = deep(|| self.infer(head))?;
                let places: SmallVec<[Span; 4]> = arguments.iter().map(|&one| self.tree.exprs[one].1).collect();
                let (parameters, result) = self.split(function, &places, Self::for_use, "argument")?;
                arguments
                    .iter()
                    .zip(parameters)
                    .try_for_each(|(&argument, parameter)| self.check(argument, parameter))?;
                result
            }
            Expr::Typed(inner, term) => self.check(inner, term).map(|()| term)?,
            Expr::Lambda(_) | Expr::If(..) | Expr::Case(..) | Expr::Let(..) | Expr::List(_) => {
                let term = self.fresh();
                return self.check(expr, term).map(|()| term);
            }
        };
        self.typing.exprs[expr] = self.for_use(term);
        if self.tree.terms.head(self.typing.exprs[expr]) == Head::Unknown {
            self.typing.meets_unknown.insert(self.owner);
        }
        Ok(self.typing.exprs[expr])
    }

    /// The type of one use of a definition or constructor, with its `stated` type arguments.
    fn instantiate(&mut self, expr: ExprId, stated: &[Term]) -> Checked<Term> {
        let span = self.tree.exprs[expr].1;
        let (scheme, def) = match self.tree.exprs[expr].0 {
            Expr::Def(def) | Expr::Implied(def) => {
                need_def(self.tree, def);
                (self.typing.scheme(self.tree, def).cloned(), Some(def))
            }
            Expr::Constructor(constructor) => (Some(self.tree.constructors[constructor].scheme.clone()), None),
            _ => return self.infer(expr).inspect(|&found| self.taint(found)),
        };
        let Some(Scheme { variables, context, term }) = scheme else {
            return Ok(self.typed(expr, |this| this.fresh_with(true)));
        };
        if variables.is_empty() {
            return Ok(self.typed(expr, |_| term));
        }
        self.spend(self.tree.terms.size(term)).map_err(|limit| past(limit, span))?;
        // GHC may not have generalised it, and then another use fixes these.
        let is_local = def.is_some_and(|def| self.tree.defs[def].depth > 0 && self.tree.defs[def].signature.is_none());
        let is_doubtful = is_local && self.tree.modules[self.module].has(Extension::MonoLocalBinds);
        let fresh: Several = variables
            .iter()
            .map(|&one| self.fresh_with(is_doubtful || self.typing.variables[one].is_tainted))
            .collect();
        self.typing.arguments[expr] = self.tree.terms.make(Head::Many, &fresh).into();
        for &constraint in context.iter() {
            let constraint = self.tree.terms.instantiate(constraint, &variables, &fresh);
            self.want(constraint, span, false);
        }
        // The library's variables need not be in GHC's order, but the constrained ones are.
        let is_ours = def.is_some_and(|def| self.tree.module_of(def).is_built_in);
        let is_constrained =
            |this: &Self, place| context.iter().any(|&one| this.tree.terms.variables(one).contains(&variables[place]));
        for (place, &stated) in stated.iter().enumerate() {
            if place >= fresh.len() || is_ours && !is_constrained(self, place) {
                fresh.iter().for_each(|&one| self.taint(one));
                break;
            }
            self.expect(stated, fresh[place], span)?;
        }
        Ok(self.typed(expr, |this| this.tree.terms.instantiate(term, &variables, &fresh)))
    }

    fn typed(&mut self, expr: ExprId, term: impl FnOnce(&mut Self) -> Term) -> Term {
        self.typing.exprs[expr] = term(self);
        self.typing.exprs[expr]
    }

    pub fn want(&mut self, constraint: Term, span: Span, is_literal: bool) {
        if !self.typing.holding.contains(&constraint) {
            self.wanted.push(Wanted {
                constraint,
                span,
                owner: self.owner,
                is_literal,
                is_refined: self.is_refined,
                depth: 0,
            });
        }
    }

    pub fn want_class(&mut self, class: &str, term: Term, span: Span) {
        let constraint = self.tree.terms.con(self.tree.base_tycon(class), &[term]);
        self.want(constraint, span, true);
    }

    fn want_number(&mut self, number: Literal, term: Term, span: Span) {
        self.want_class(if matches!(number, Literal::Integer(_)) { "Num" } else { "Fractional" }, term, span);
    }

    pub fn literal(&mut self, literal: Literal, span: Span) -> Term {
        match literal {
            Literal::Integer(_) | Literal::Fraction(..) => {
                let term = self.fresh();
                self.want_number(literal, term, span);
                term
            }
            Literal::Char(_) => self.tree.base_type("Char"),
            Literal::Text(_) => {
                let character = self.tree.base_type("Char");
                self.tree.terms.con(TyConId::LIST, &[character])
            }
        }
    }

    /// The arguments of `expected` as an instance of `data`.
    pub fn data_arguments(&mut self, data: TyConId, expected: Term, span: Span) -> Checked<Several> {
        let (expected, arity) = (self.for_use(expected), self.tree.data(data).parameters.len());
        if self.tree.terms.as_con(expected) == Some(data) && self.tree.terms.arguments(expected).len() == arity {
            return Ok(self.tree.terms.parts(expected));
        }
        let arguments: Several = (0..arity).map(|_| self.fresh()).collect();
        let found = self.tree.terms.con(data, &arguments);
        self.expect(expected, found, span).map(|()| arguments)
    }

    /// One parameter type of `function` for each of `places`, and what remains.
    pub fn split(
        &mut self,
        function: Term,
        places: &[Span],
        open: fn(&mut Self, Term) -> Term,
        what: &str,
    ) -> Checked<(Several, Term)> {
        let (mut parameters, mut rest) = (Several::new(), function);
        for &span in places {
            rest = open(self, rest);
            let (from, to) = match self.tree.terms.as_arrow(rest) {
                Some(parts) => parts,
                None => {
                    let [from, to] = [(); 2].map(|()| self.fresh());
                    let arrow = self.tree.terms.arrow(from, to);
                    match self.unify(rest, arrow) {
                        Ok(()) => (from, to),
                        Err(Clash::Different(..)) => return Err(self.too_many(what, parameters.len(), function, span)),
                        Err(clash) => return Err(self.explain(clash, rest, arrow, span)),
                    }
                }
            };
            parameters.push(from);
            rest = to;
        }
        Ok((parameters, rest))
    }

    pub fn test(&mut self, test: ExprId) -> Checked {
        let bool = self.tree.base_type("Bool");
        self.check(test, bool)
    }
}
