//! Equations, signatures, fixities and statements.

use super::{Builder, Parse, Rule, block, by_first, commas1, if_next, mark, operator, rare, variable};
use crate::frontend::syntax::ast::{Associativity, Branches, Decl, Equation, Expr, ExprId, Literal, Statement, TypeId};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use chumsky::prelude::*;

/// The rules that expressions and declarations share.
#[derive(Clone)]
pub(super) struct Parts<'t> {
    pub builder: &'t Builder,
    pub type_: Rule<'t, TypeId>,
    /// An expression without a type annotation.
    pub infix: Rule<'t, ExprId>,
    pub expression: Rule<'t, ExprId>,
}

impl<'t> Parts<'t> {
    pub fn declaration(&self) -> Rule<'t, Decl> {
        let builder = self.builder;
        recursive(|declaration| {
            let signature = commas1(variable(builder))
                .then_ignore(mark(Mark::HasType))
                .then(self.type_.clone())
                .map(|(names, type_)| Decl::Signature(names, type_));
            let equation = self.equation(Mark::Equals, block(builder.nested(declaration)).boxed()).map(Decl::Equation);
            let is_fixity = |token| matches!(token, Token::Mark(Mark::Infix | Mark::Infixl | Mark::Infixr));
            by_first(is_fixity, fixity(builder).boxed(), signature.or(equation)).labelled(Phrase::Declaration).boxed()
        })
        .boxed()
    }

    /// A left side, then bodies that each follow `separator`, then local declarations.
    pub fn equation(&self, separator: Mark, declarations: Rule<'t, Box<[Decl]>>) -> Rule<'t, Equation> {
        let body = mark(separator).ignore_then(self.expression.clone());
        let branches = body.map(|body| vec![(Vec::new(), body)]).or(self.guarded(separator, declarations.clone()));
        let locals = if_next(Mark::Where, any().ignore_then(declarations)).map(Option::unwrap_or_default);
        let left = self.infix.clone().labelled(Phrase::Pattern);
        left.then(branches).then(locals).map(|((left, branches), locals)| Equation { left, branches, locals }).boxed()
    }

    pub fn guarded(&self, separator: Mark, declarations: Rule<'t, Box<[Decl]>>) -> Rule<'t, Branches> {
        // A type would swallow the arrow after a guard, so there it counts only before another guard.
        let follower = select! { Token::Mark(Mark::Comma | Mark::From) => () }.rewind();
        let annotation = rare(Mark::HasType).ignore_then(self.type_.clone()).then_ignore(follower).or_not();
        let operand = if separator == Mark::Arrow { self.annotated(annotation) } else { self.expression.clone() };
        let guards = mark(Mark::Bar).ignore_then(commas1(self.statement(operand, declarations)));
        guards.then_ignore(mark(separator)).then(self.expression.clone()).repeated().at_least(1).collect().boxed()
    }

    pub fn annotated(&self, annotation: impl Parse<'t, Option<TypeId>>) -> Rule<'t, ExprId> {
        let builder = self.builder;
        let typed = self.infix.clone().then(annotation);
        typed
            .map_with(|(expr, type_), extra| {
                type_.map_or(expr, |type_| builder.expr(Expr::Typed(expr, type_), extra.span()))
            })
            .boxed()
    }

    pub fn statement(&self, operand: Rule<'t, ExprId>, declarations: Rule<'t, Box<[Decl]>>) -> Rule<'t, Statement> {
        let builder = self.builder;
        let body = if_next(Mark::In, any().ignore_then(self.expression.clone()));
        let let_ = any().ignore_then(declarations).then(body).map_with(|(declarations, body), extra| match body {
            Some(body) => Statement::Test(builder.expr(Expr::Let(declarations, body), extra.span())),
            None => Statement::Let(declarations),
        });
        let other = operand.clone().then(if_next(Mark::From, any().ignore_then(operand)));
        let other =
            other.map(|(left, right)| right.map_or(Statement::Test(left), |right| Statement::Bind(left, right)));
        by_first(|token| token == Token::Mark(Mark::Let), let_, other).labelled(Phrase::Expression).boxed()
    }
}

fn fixity<'t>(builder: &'t Builder) -> impl Parse<'t, Decl> {
    let associativity = select! {
        Token::Mark(Mark::Infixl) => Associativity::Left,
        Token::Mark(Mark::Infixr) => Associativity::Right,
        Token::Mark(Mark::Infix) => Associativity::None,
    };
    let precedence = select! { Token::Literal(Literal::Integer(value)) = extra => (value, extra.span()) };
    let names = commas1(operator(builder).map_with(|name, extra| (name.base, extra.span())));
    associativity
        .then(precedence.or_not())
        .then(names)
        .map(|((associativity, precedence), names)| Decl::Fixity(associativity, precedence, names))
}
