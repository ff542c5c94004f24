//! Equations, signatures, fixities and the statements of guards.

use super::{Builder, Parse, Rule, block, mark, operator, variable};
use crate::frontend::syntax::ast::{Associativity, Decl, Equation, ExprId, Literal, Statement, TypeId};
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
            let names = variable(builder).separated_by(mark(Mark::Comma)).at_least(1).collect();
            let signature = names
                .then_ignore(mark(Mark::HasType))
                .then(self.type_.clone())
                .map(|(names, type_)| Decl::Signature(names, type_));
            let equation = self.equation(Mark::Equals, block(builder.nested(declaration)).boxed()).map(Decl::Equation);
            choice((signature, fixity(builder), equation)).labelled(Phrase::Declaration).boxed()
        })
        .boxed()
    }

    /// A left side, then bodies that each follow `separator`, then local declarations.
    pub fn equation(&self, separator: Mark, declarations: Rule<'t, Box<[Decl]>>) -> Rule<'t, Equation> {
        let body = mark(separator).ignore_then(self.expression.clone());
        // A type annotation in an alternative's guard would swallow the arrow after it.
        let operand = if separator == Mark::Arrow { &self.infix } else { &self.expression };
        let guard = self.statement(operand.clone(), declarations.clone());
        let guards = mark(Mark::Bar).ignore_then(guard.separated_by(mark(Mark::Comma)).at_least(1).collect());
        let branches =
            body.clone().map(|body| vec![(Vec::new(), body)]).or(guards.then(body).repeated().at_least(1).collect());
        let locals = mark(Mark::Where).ignore_then(declarations).or_not().map(Option::unwrap_or_default);
        let left = self.infix.clone().labelled(Phrase::Pattern);
        left.then(branches).then(locals).map(|((left, branches), locals)| Equation { left, branches, locals }).boxed()
    }

    pub fn statement(&self, operand: Rule<'t, ExprId>, declarations: Rule<'t, Box<[Decl]>>) -> Rule<'t, Statement> {
        let builder = self.builder;
        let let_ = mark(Mark::Let)
            .ignore_then(declarations)
            .then(mark(Mark::In).ignore_then(self.expression.clone()).or_not());
        let let_ = let_.map_with(|(declarations, body), extra| match body {
            Some(body) => {
                Statement::Test(builder.expr(crate::frontend::syntax::ast::Expr::Let(declarations, body), extra.span()))
            }
            None => Statement::Let(declarations),
        });
        let other = operand.clone().then(mark(Mark::From).ignore_then(operand).or_not());
        let other =
            other.map(|(left, right)| right.map_or(Statement::Test(left), |right| Statement::Bind(left, right)));
        // Without the look-ahead, a bad `let` would be parsed twice at each level.
        let_.or(mark(Mark::Let).not().ignore_then(other)).labelled(Phrase::Expression).boxed()
    }
}

fn fixity<'t>(builder: &'t Builder) -> impl Parse<'t, Decl> {
    let associativity = select! {
        Token::Mark(Mark::Infixl) => Associativity::Left,
        Token::Mark(Mark::Infixr) => Associativity::Right,
        Token::Mark(Mark::Infix) => Associativity::None,
    };
    let precedence = select! { Token::Literal(Literal::Integer(value)) = extra => (value, extra.span()) };
    let names = operator(builder)
        .map_with(|name, extra| (name.base, extra.span()))
        .separated_by(mark(Mark::Comma))
        .at_least(1)
        .collect();
    associativity
        .then(precedence.or_not())
        .then(names)
        .map(|((associativity, precedence), names)| Decl::Fixity(associativity, precedence, names))
}
