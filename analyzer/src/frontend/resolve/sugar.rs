//! Forms that are defined by simpler ones.

use super::patterns::Form;
use super::resolver::Resolver;
use super::tree::{Bindings, Clause, DefId, Expr, ExprId, LocalId, Pattern, PatternId};
use crate::frontend::syntax::ast::{self, Statement, Type};
use crate::support::deep;
use crate::text::Span;

/// What follows the elements that a comprehension's statements make.
#[derive(Clone, Copy)]
enum Rest {
    Nil,
    /// The generator's function, applied to the remainder of its list.
    Resume(DefId, LocalId),
}

impl<'a> Resolver<'a> {
    /// A variable that no name refers to.
    pub fn hidden_local(&mut self, span: Span) -> (LocalId, PatternId) {
        let local = self.tree.locals.push(self.tree.lexicon.intern("_"));
        (local, self.add_pattern(Pattern::Bind(local, None), span))
    }

    /// `(op e)` is `(\y x -> op x y) e`, which evaluates `e` at most once.
    pub fn right_section(&mut self, operator: ExprId, operand: ExprId, span: Span) -> ExprId {
        let [(right, right_pattern), (left, left_pattern)] = [(); 2].map(|()| self.hidden_local(span));
        let operands = [left, right].map(|local| self.expr(Expr::Local(local), span));
        let body = self.expr(Expr::Apply(operator, Box::new(operands)), span);
        let function = self.expr(Expr::Lambda(Box::new([Clause::plain([left_pattern], body)])), span);
        self.expr(Expr::Case(operand, Box::new([Clause::plain([right_pattern], function)])), span)
    }

    pub fn is_polymorphic(&self, written: ast::TypeId) -> bool {
        let any = |parts: &[ast::TypeId]| parts.iter().any(|&part| deep(|| self.is_polymorphic(part)));
        match &self.source.types[written].0 {
            Type::Variable(_) | Type::Qualified(..) => true,
            Type::Apply(head, arguments) => any(&[*head]) || any(arguments),
            Type::Arrow(from, to) => any(&[*from, *to]),
            Type::List(inner) | Type::Strict(inner) => any(&[*inner]),
            Type::Tuple(parts) => any(parts),
            Type::Constructor(_) | Type::Bare(_) | Type::Unsupported(_) => false,
        }
    }

    /// `e :: t` is `let v :: t; v = e in v`.
    pub fn annotated(&mut self, inner: ast::ExprId, type_: ast::TypeId, span: Span) -> ExprId {
        self.with_hidden(span, |this, def| {
            this.tree.defs[def].signature = Some(Box::new(this.signature(type_)));
            this.define(def, |this| Box::new([Clause::plain([], this.expression(inner))]));
            this.mention(def, span)
        })
    }

    /// `let v = … in body` for a hidden `v`, which `body` defines.
    fn with_hidden(&mut self, span: Span, body: impl FnOnce(&mut Self, DefId) -> ExprId) -> ExprId {
        self.scoped(|this| {
            this.inside.push(None);
            let def = this.hidden_def(span);
            let body = body(this, def);
            this.expr(Expr::Let(Box::new(Bindings { defs: vec![def], forced: Vec::new() }), body), span)
        })
    }

    /// Wadler's translation: a local recursive function for each generator, and no intermediate lists.
    pub fn comprehension(&mut self, element: ast::ExprId, statements: &'a [Statement], span: Span) -> ExprId {
        self.elements(element, statements, Rest::Nil, span)
    }

    fn elements(&mut self, element: ast::ExprId, statements: &'a [Statement], rest: Rest, span: Span) -> ExprId {
        let Some((first, others)) = statements.split_first() else {
            let cons = self.expr(Expr::Constructor(self.tree.cons()), span);
            let fields = [self.expression(element), self.rest(rest, span)];
            return self.expr(Expr::Apply(cons, Box::new(fields)), span);
        };
        let inner = |this: &mut Self, rest| deep(|| this.elements(element, others, rest, span));
        let expr = match first {
            Statement::Test(test) => Expr::If(self.expression(*test), inner(self, rest), self.rest(rest, span)),
            Statement::Let(decls) => {
                self.scoped(|this| Expr::Let(Box::new(this.local_bindings(decls)), inner(this, rest)))
            }
            Statement::Bind(pattern, list) => {
                let list = self.expression(*list);
                return self.with_hidden(span, |this, walk| {
                    this.define(walk, |this| this.generator(walk, *pattern, rest, span, inner));
                    let walk = this.mention(walk, span);
                    this.expr(Expr::Apply(walk, Box::new([list])), span)
                });
            }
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
        inner: impl Fn(&mut Self, Rest) -> ExprId,
    ) -> Box<[Clause]> {
        let nil = self.add_pattern(Pattern::Constructor(self.tree.nil(), Box::default()), span);
        let ended = Clause::plain([nil], self.rest(rest, span));
        let cell = |this: &mut Self, head: PatternId| {
            let (more, tail) = this.hidden_local(span);
            (
                this.add_pattern(Pattern::Constructor(this.tree.cons(), Box::new([head, tail])), span),
                Rest::Resume(walk, more),
            )
        };
        let matched = self.scoped(|this| {
            let (patterns, lazy) = this.patterns(&[Form::Whole(pattern)]);
            let (cell, resume) = cell(this, patterns[0]);
            Clause { locals: lazy.into_iter().collect(), ..Clause::plain([cell], inner(this, resume)) }
        });
        let wildcard = self.add_pattern(Pattern::Wildcard, span);
        let (cell, resume) = cell(self, wildcard);
        Box::new([ended, matched, Clause::plain([cell], self.rest(resume, span))])
    }

    fn rest(&mut self, rest: Rest, span: Span) -> ExprId {
        let expr = match rest {
            Rest::Nil => Expr::Constructor(self.tree.nil()),
            Rest::Resume(walk, more) => {
                Expr::Apply(self.mention(walk, span), Box::new([self.expr(Expr::Local(more), span)]))
            }
        };
        self.expr(expr, span)
    }
}
