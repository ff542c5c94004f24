//! Checking expressions against the type that their place expects.

use super::mismatch::{Checked, past};
use super::unify::{Checker, Clash, Wanted};
use crate::tree::*;
use strictly_base::{Few, Span, deep};
use strictly_syntax::ast::Literal;
use strictly_syntax::preprocess::Extension;

impl Checker<'_, '_> {
    pub fn check(&mut self, expr: ExprId, expected: Term) -> Checked {
        if self.has_context(expected) {
            self.typing.delayed.insert(expr);
        }
        let expected = self.for_definition(expected);
        self.typing.exprs[expr] = expected;
        deep(|| self.check_here(expr, expected))
    }

    fn check_here(&mut self, expr: ExprId, expected: Term) -> Checked {
        let (ref kind, span) = self.bodies.exprs[expr];
        match *kind {
            Expr::Lambda(ref clauses) => {
                self.function(&clauses.clone(), expected).map(|found| self.typing.exprs[expr] = found)
            }
            Expr::If(test, yes, no) => {
                self.test(test)?;
                self.check(yes, expected)?;
                self.check(no, expected)
            }
            Expr::Case(subject, ref clauses) => {
                let (clauses, subject) = (clauses.clone(), self.infer(subject)?);
                clauses.iter().try_for_each(|clause| self.clause(clause, &[subject], expected))
            }
            Expr::Let(ref bindings, body) => {
                self.bindings(&bindings.clone())?;
                self.check(body, expected)
            }
            Expr::List(ref elements) => {
                let (elements, element) = (elements.clone(), self.data_arguments(TyConId::LIST, expected, span)?[0]);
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
        let (ref kind, span) = self.bodies.exprs[expr];
        let term = match *kind {
            Expr::Local(local) => self.locals[local],
            Expr::Def(_) | Expr::Implied(_) | Expr::Constructor(_) => self.instantiate(expr, &[], &[])?,
            Expr::Specialised(inner, ref types) => {
                let types = types.clone();
                types.iter().for_each(|&one| self.adopt(one));
                self.instantiate(inner, &types, &[])?
            }
            Expr::Literal(literal) => self.literal(literal, span),
            Expr::Unknown(_) | Expr::Unread(_) => self.fresh_with(true),
            Expr::Apply(head, ref arguments) => self.application(head, &arguments.clone())?,
            Expr::Typed(inner, term) => self.check(inner, term).map(|()| term)?,
            Expr::Lambda(_) | Expr::If(..) | Expr::Case(..) | Expr::Let(..) | Expr::List(_) => {
                let term = self.fresh();
                return self.check(expr, term).map(|()| term);
            }
        };
        Ok(self.inferred(expr, term))
    }

    /// Records the type of one use of a value whose type is `term`.
    fn inferred(&mut self, expr: ExprId, term: Term) -> Term {
        let term = self.for_use(term);
        if matches!(self.tree.terms.head(term), Head::Unknown) {
            self.typing.defs[self.owner].meets_unknown = true;
        }
        self.typed(expr, |_| term)
    }

    fn application(&mut self, head: ExprId, arguments: &[ExprId]) -> Checked<Term> {
        let function = match self.bodies.exprs[head].0 {
            Expr::Def(_) | Expr::Implied(_) | Expr::Constructor(_) => {
                self.instantiate(head, &[], arguments).map(|term| self.inferred(head, term))?
            }
            _ => deep(|| self.infer(head))?,
        };
        let place = |bodies: &Bodies, at: usize| bodies.exprs[arguments[at]].1;
        let (parameters, result) = self.split(function, (arguments.len(), place), Self::for_use, "argument")?;
        arguments.iter().zip(&parameters).try_for_each(|(&argument, &parameter)| self.check(argument, parameter))?;
        Ok(result)
    }

    /// The variable that is the whole first parameter of `function`, and the type of a first argument that settles it.
    ///
    /// That is so in `n + 1` and `x : xs`. It saves a variable, and the terms that would be made of it.
    fn settled_by(&mut self, function: Term, arguments: &[ExprId]) -> Option<(TypeVar, Term)> {
        let variable = self.tree.terms.as_variable(self.tree.terms.as_arrow(function)?.0)?;
        let Expr::Local(local) = self.bodies.exprs[*arguments.first()?].0 else { return None };
        let term = self.find(self.locals[local]);
        let is_plain = match self.tree.terms.head(term) {
            Head::Con(_) => self.tree.terms.is_closed(term),
            Head::Var(own) => {
                matches!(self.tree.terms[own], Variable { is_tainted: false, level, .. } if level <= self.level)
            }
            _ => false,
        };
        is_plain.then_some((variable, term))
    }

    /// The type of one use of a definition or constructor, with its `stated` type arguments, before `arguments`.
    fn instantiate(&mut self, expr: ExprId, stated: &[Term], arguments: &[ExprId]) -> Checked<Term> {
        let span = self.bodies.exprs[expr].1;
        let (scheme, def) = match self.bodies.exprs[expr].0 {
            Expr::Def(def) | Expr::Implied(def) => (self.tree.scheme(def), Some(def)),
            Expr::Constructor(constructor) => {
                (self.tree.constructors[constructor].scheme.as_ref().map(|scheme| self.tree.terms.read(scheme)), None)
            }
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
        let is_local = def.is_some_and(|def| self.tree.defs[def].depth > 0 && !self.tree.defs[def].is_signed);
        let is_doubtful = is_local && self.unit.has(Extension::MonoLocalBinds);
        let settled = self.settled_by(term, arguments);
        let key = def.zip(settled).map(|(def, (_, at))| (def, at)).filter(|_| variables.len() == 1 && !is_doubtful);
        if let Some(&(many, term)) = key.and_then(|key| self.settled.get(&key)) {
            self.typing.arguments[expr] = many.into();
            return Ok(self.typed(expr, |_| term));
        }
        let value = |&one: &TypeVar| match (is_doubtful || self.tree.terms[one].is_tainted, settled) {
            (false, Some((variable, term))) if variable == one => term,
            (is_tainted, _) => self.fresh_with(is_tainted),
        };
        let fresh: Few<Term> = variables.iter().map(value).collect();
        let (many, wanted) = (self.tree.terms.make(Head::Many, &fresh), self.wanted.len());
        self.typing.arguments[expr] = many.into();
        for &constraint in context.iter() {
            let constraint = self.tree.terms.instantiate(constraint, &variables, &fresh);
            self.want(constraint, span, false);
        }
        // The library's variables need not be in GHC's order, but the constrained ones are.
        let is_ours = !stated.is_empty() && def.is_some_and(|def| def.module.is_built_in());
        let is_constrained =
            |this: &Self, place| context.iter().any(|&one| this.tree.terms.variables(one).contains(&variables[place]));
        for (place, &stated) in stated.iter().enumerate() {
            if place >= fresh.len()
                || self.tree.terms[variables[place]].is_unordered
                || is_ours && !is_constrained(self, place)
            {
                fresh.iter().for_each(|&one| self.taint(one));
                break;
            }
            self.expect(stated, fresh[place], span)?;
        }
        let term = self.typed(expr, |this| this.tree.terms.instantiate(term, &variables, &fresh));
        let is_closed = self.tree.terms.is_closed(term) && self.tree.terms.is_closed(many);
        if let Some(key) = key.filter(|_| is_closed && self.wanted.len() == wanted) {
            self.settled.insert(key, (many, term));
        }
        Ok(term)
    }

    fn typed(&mut self, expr: ExprId, term: impl FnOnce(&mut Self) -> Term) -> Term {
        self.typing.exprs[expr] = term(self);
        self.typing.exprs[expr]
    }

    pub fn want(&mut self, constraint: Term, span: Span, is_literal: bool) {
        if !self.tree.terms.is_closed(constraint) || !self.holding.contains(&constraint) {
            let Checker { owner, is_refined, .. } = *self;
            self.wanted.push(Wanted { constraint, span, owner, is_literal, is_refined, depth: 0 });
        }
    }

    pub fn want_class(&mut self, class: TyConId, term: Term, span: Span) {
        let constraint = self.tree.terms.con(class, &[term]);
        self.want(constraint, span, true);
    }

    fn want_number(&mut self, number: Literal, term: Term, span: Span) {
        let Basics { num, fractional, .. } = self.tree.basics;
        self.want_class(if matches!(number, Literal::Integer(_)) { num } else { fractional }, term, span);
    }

    pub fn literal(&mut self, literal: Literal, span: Span) -> Term {
        match literal {
            Literal::Integer(_) | Literal::Fraction(..) => {
                let term = self.fresh();
                self.want_number(literal, term, span);
                term
            }
            Literal::Char(_) => self.tree.basics.character,
            Literal::Text(_) => self.tree.basics.text,
        }
    }

    /// The arguments of `expected` as an instance of `data`.
    pub fn data_arguments(&mut self, data: TyConId, expected: Term, span: Span) -> Checked<Several> {
        let (expected, arity) = (self.for_use(expected), self.tree.data(data).parameters.count());
        if self.tree.terms.as_con(expected) == Some(data) && self.tree.terms.arguments(expected).len() == arity {
            return Ok(self.tree.terms.parts(expected));
        }
        let arguments: Several = (0..arity).map(|_| self.fresh()).collect();
        let found = self.tree.terms.con(data, &arguments);
        self.expect(expected, found, span).map(|()| arguments)
    }

    /// One parameter type of `function` for each of `count` things, each of which has a `place`, and what remains.
    pub fn split(
        &mut self,
        function: Term,
        (count, place): (usize, impl Fn(&Bodies, usize) -> Span),
        open: impl Fn(&mut Self, Term) -> Term,
        what: &str,
    ) -> Checked<(Several, Term)> {
        let (mut parameters, mut rest) = (Several::new(), function);
        for at in 0..count {
            rest = open(self, rest);
            let (from, to) = match self.tree.terms.as_arrow(rest) {
                Some(parts) => parts,
                None => {
                    let [from, to] = [(); 2].map(|()| self.fresh());
                    let (arrow, span) = (self.tree.terms.arrow(from, to), place(self.bodies, at));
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
        self.check(test, self.tree.basics.bool)
    }
}
