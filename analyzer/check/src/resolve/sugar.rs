//! Forms that are defined by simpler ones.

use super::patterns::Form;
use super::resolver::Resolver;
use crate::tree::*;
use std::sync::Arc;
use strictly_base::{Few, Span, deep};
use strictly_syntax::ast::{self, Feature, Statement, Type};
use strictly_syntax::preprocess::Extension;

/// What follows the elements that a comprehension's statements make.
#[derive(Clone, Copy)]
enum Rest {
    Nil,
    /// The generator's function, applied to the remainder of its list.
    Resume(DefId, LocalId),
}

/// Resolves a comprehension's element where its statements' names are in scope.
type Element<'e, R> = &'e mut dyn FnMut(&mut R) -> ExprId;

impl<'a> Resolver<'a, '_> {
    /// `body` with a variable for `value`, which is then evaluated at most once.
    pub fn sharing(&mut self, value: ExprId, span: Span, body: impl FnOnce(&mut Self, LocalId) -> ExprId) -> ExprId {
        let (local, pattern) = self.hidden_local(span);
        let body = deep(|| body(self, local));
        self.expr(Expr::Case(value, Arc::new([Clause::plain([pattern], body)])), span)
    }

    /// A function of the `parts` that are left out. The others are shared by all its calls.
    fn section(&mut self, head: ExprId, parts: &[Option<ExprId>], span: Span) -> ExprId {
        let locals: Vec<(LocalId, PatternId)> = parts.iter().map(|_| self.hidden_local(span)).collect();
        let operands: Vec<ExprId> = locals.iter().map(|&(local, _)| self.expr(Expr::Local(local), span)).collect();
        let holes = parts.iter().zip(&locals).filter(|(part, _)| part.is_none()).map(|(_, &(_, pattern))| pattern);
        let call = self.apply(head, &operands, span);
        let mut result = self.lambda(holes.collect::<Few<_>>(), call, span);
        for (part, (_, pattern)) in parts.iter().zip(locals).rev() {
            if let Some(value) = *part {
                result = self.expr(Expr::Case(value, Arc::new([Clause::plain([pattern], result)])), span);
            }
        }
        result
    }

    pub fn right_section(&mut self, operator: ExprId, operand: ExprId, span: Span) -> ExprId {
        self.section(operator, &[None, Some(operand)], span)
    }

    /// `(e op)` is a lambda, which `seq` can tell from `op e`.
    pub fn left_section(&mut self, operator: ExprId, operand: ExprId, span: Span) -> ExprId {
        let is_postfix = self.has(Extension::PostfixOperators) || self.unit.dialect == Dialect::Modern;
        if is_postfix {
            self.apply(operator, &[operand], span)
        } else {
            self.section(operator, &[Some(operand), None], span)
        }
    }

    pub fn tuple(&mut self, parts: &[Option<ast::ExprId>], span: Span) -> ExprId {
        let constructor = self.tree.tuple_constructor(parts.len());
        let parts: Vec<Option<ExprId>> = parts.iter().map(|part| part.map(|part| self.expression(part))).collect();
        let (head, given) =
            (self.construct(constructor, &[], span), parts.iter().copied().flatten().collect::<Vec<_>>());
        if given.len() == parts.len() || given.is_empty() {
            self.apply(head, &given, span)
        } else {
            self.section(head, &parts, span)
        }
    }

    pub fn is_polymorphic(&self, written: ast::TypeId) -> bool {
        matches!(self.source.types[written].0, Type::Forall(..) | Type::Qualified(..))
            || !self.unbound(written).is_empty()
    }

    /// `e :: t` is `let v :: t; v = e in v`.
    pub fn annotated(&mut self, inner: ast::ExprId, type_: ast::TypeId, span: Span) -> ExprId {
        self.with_hidden(span, |this, def| {
            let signature = this.signature(type_);
            this.tree.sign(def, Some(signature.scheme));
            this.define(def, |this| {
                this.locals.types.extend(signature.scoped);
                Arc::new([Clause::plain([], this.expression(inner))])
            });
            this.mention(def, span)
        })
    }

    /// `let v = … in body` for a hidden `v`, which `body` defines.
    fn with_hidden(&mut self, span: Span, body: impl FnOnce(&mut Self, DefId) -> ExprId) -> ExprId {
        self.scoped(|this| {
            this.inside.push(None);
            let def = this.hidden_def(span);
            let body = body(this, def);
            this.expr(Expr::Let(Arc::new(Bindings { defs: vec![def], forced: Vec::new() }), body), span)
        })
    }

    /// A `do` block, or with an `element` a comprehension in any monad.
    pub fn block(&mut self, statements: &'a [Statement], element: Option<ast::ExprId>, span: Span) -> ExprId {
        let rest = |this: &mut Self| deep(|| this.block(&statements[1..], element, span));
        match (statements, element) {
            ([], Some(element)) => {
                let element = self.expression(element);
                self.implied("return", &[element], span)
            }
            ([Statement::Test(last)], None) => self.expression(*last),
            ([] | [_], None) => {
                self.error(span, "a `do` block must end with an expression");
                self.expr(Expr::Unknown(Default::default()), span)
            }
            ([Statement::Test(first), ..], _) => {
                let (first, span) = (self.expression(*first), self.source.exprs[*first].1);
                let operands =
                    [if element.is_some() { self.implied("guard", &[first], span) } else { first }, rest(self)];
                self.implied(">>", &operands, span)
            }
            ([Statement::Let(decls), ..], _) => self.scoped(|this| {
                let expr = Expr::Let(Arc::new(this.local_bindings(decls)), rest(this));
                this.expr(expr, span)
            }),
            ([Statement::Bind(pattern, action), ..], _) => {
                let (action, span) = (self.expression(*action), self.source.exprs[*pattern].1);
                let mut clauses = vec![self.clause_with(&[Form::Whole(*pattern)], rest)];
                if self.may_fail(clauses[0].patterns[0]) {
                    let (other, message) = (
                        self.add_pattern(Pattern::Wildcard, span),
                        self.string("Pattern match failure in do expression", span),
                    );
                    clauses.push(Clause::plain([other], self.implied("fail", &[message], span)));
                }
                let next = self.expr(Expr::Lambda(clauses.into()), span);
                self.implied(">>=", &[action, next], span)
            }
            ([Statement::Recursive, ..], _) => self.unread(Feature::OtherDo, &[], span),
        }
    }

    fn may_fail(&self, pattern: PatternId) -> bool {
        deep(|| match &self.bodies.patterns[pattern].0 {
            Pattern::Wildcard | Pattern::Unmatched(_) | Pattern::Bind(_, None) => false,
            Pattern::Bind(_, Some(inner))
            | Pattern::Bang(inner)
            | Pattern::Typed(inner, _)
            | Pattern::View(_, inner) => self.may_fail(*inner),
            Pattern::Literal(..) | Pattern::Unknown(..) => true,
            built @ (Pattern::Constructor(..) | Pattern::Record(..)) => {
                built.constructed().is_none_or(|(constructor, fields)| {
                    let siblings = &self.tree.data(self.tree.constructors[constructor].data).constructors;
                    siblings.len() > 1 || fields.iter().any(|&(_, field)| self.may_fail(field))
                })
            }
        })
    }

    /// Wadler's translation: a local recursive function for each generator, and no intermediate lists.
    pub fn comprehension(&mut self, element: ast::ExprId, branches: &'a [Vec<Statement>], span: Span) -> ExprId {
        match branches {
            [only] if self.has(Extension::MonadComprehensions) => self.block(only, Some(element), span),
            [only] => self.elements(&mut |this| this.expression(element), only, Rest::Nil, span),
            _ => self.side_by_side(element, branches, span),
        }
    }

    /// Each branch makes a list of tuples of its variables, and the lists are zipped.
    fn side_by_side(&mut self, element: ast::ExprId, branches: &'a [Vec<Statement>], span: Span) -> ExprId {
        let (mut lists, mut bound) = (Vec::new(), Vec::new());
        for statements in branches {
            let (mark, mut names) = (self.locals.mark(), Vec::new());
            let mut variables = |this: &mut Self| {
                names = this.locals.since(mark).collect();
                let values: Vec<ExprId> = names.iter().map(|&name| this.name(name.into(), span)).collect();
                let tuple = this.tree.tuple_constructor(values.len());
                this.construct(tuple, &values, span)
            };
            lists.push(self.elements(&mut variables, statements, Rest::Nil, span));
            bound.push(names);
        }
        self.scoped(|this| {
            let mut patterns = Vec::new();
            for names in bound {
                let fields = names.into_iter().map(|name| this.bound_pattern((name, span))).collect::<Few<_>>();
                let tuple = this.tree.tuple_constructor(fields.len());
                patterns.push(this.add_pattern(Pattern::Constructor(tuple, fields), span));
            }
            let pair = this.tree.tuple_constructor(2);
            let zipped = lists.into_iter().zip(patterns).rev().reduce(|(rest, others), (list, pattern)| {
                (
                    this.implied("zip", &[list, rest], span),
                    this.add_pattern(Pattern::Constructor(pair, [pattern, others].into()), span),
                )
            });
            let ((list, pattern), element) = (zipped.expect("a comprehension has a branch"), this.expression(element));
            let function = this.lambda([pattern], element, span);
            this.implied("map", &[function, list], span)
        })
    }

    fn elements(&mut self, element: Element<Self>, statements: &'a [Statement], rest: Rest, span: Span) -> ExprId {
        let Some((first, others)) = statements.split_first() else {
            let fields = [element(self), self.rest(rest, span)];
            return self.construct(ConstructorId::CONS, &fields, span);
        };
        let mut inner = |this: &mut Self, rest| deep(|| this.elements(element, others, rest, span));
        let expr = match first {
            Statement::Test(test) => Expr::If(self.expression(*test), inner(self, rest), self.rest(rest, span)),
            Statement::Let(decls) => {
                self.scoped(|this| Expr::Let(Arc::new(this.local_bindings(decls)), inner(this, rest)))
            }
            Statement::Bind(pattern, list) => {
                let list = self.expression(*list);
                return self.with_hidden(span, |this, walk| {
                    this.define(walk, |this| this.generator(walk, *pattern, rest, span, inner));
                    let walk = this.mention(walk, span);
                    this.apply(walk, &[list], span)
                });
            }
            Statement::Recursive => return self.unread(Feature::OtherDo, &[], span),
        };
        self.expr(expr, span)
    }

    /// `walk [] = rest; walk (pattern : more) = inner (walk more); walk (_ : more) = walk more`.
    fn generator(
        &mut self,
        walk: DefId,
        pattern: ast::ExprId,
        rest: Rest,
        span: Span,
        inner: impl FnOnce(&mut Self, Rest) -> ExprId,
    ) -> Arc<[Clause]> {
        let nil = self.add_pattern(Pattern::Constructor(ConstructorId::NIL, Few::default()), span);
        let ended = Clause::plain([nil], self.rest(rest, span));
        let cell = |this: &mut Self, head, tail| {
            this.add_pattern(Pattern::Constructor(ConstructorId::CONS, [head, tail].into()), span)
        };
        let [(more, tail), (skipped, other_tail)] = [(); 2].map(|()| self.hidden_local(span));
        let matched = self.clause_with(&[Form::Whole(pattern)], |this| inner(this, Rest::Resume(walk, more)));
        let matched = Clause { patterns: [cell(self, matched.patterns[0], tail)].into(), ..matched };
        let wildcard = self.add_pattern(Pattern::Wildcard, span);
        Arc::new([
            ended,
            matched,
            Clause::plain([cell(self, wildcard, other_tail)], self.rest(Rest::Resume(walk, skipped), span)),
        ])
    }

    fn rest(&mut self, rest: Rest, span: Span) -> ExprId {
        let Rest::Resume(walk, more) = rest else { return self.construct(ConstructorId::NIL, &[], span) };
        let (walk, more) = (self.mention(walk, span), self.expr(Expr::Local(more), span));
        self.apply(walk, &[more], span)
    }
}
