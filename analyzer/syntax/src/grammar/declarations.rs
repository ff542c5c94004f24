//! Equations, signatures, fixities and statements.

use super::blocks::block;
use super::combinators::{commas1, is, mark, nested, quiet, unless};
use super::names::{operator, variable};
use super::reader::{add_expr, place, with_place};
use super::types::Types;
use super::{Parse, Rule};
use crate::ast::{Associativity, Branches, Decl, Equation, Expr, ExprId, Literal, Statement};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;

/// A block of local declarations.
type Locals = Rule<Box<[Decl]>>;

pub(super) fn declarations(infix: &Rule<ExprId>, expression: &Rule<ExprId>, types: &Types) -> Locals {
    recursive(|locals| block(declaration(infix, expression, &locals.boxed(), types))).boxed()
}

pub(super) fn declaration(
    infix: &Rule<ExprId>,
    expression: &Rule<ExprId>,
    locals: &Locals,
    types: &Types,
) -> Rule<Decl> {
    // The names are looked at twice, so that an equation is not charged for a list of them.
    let starts_signature = variable().then(mark(Mark::HasType).or(mark(Mark::Comma))).ignored().rewind();
    let signature = starts_signature.ignore_then(commas1(variable())).then_ignore(mark(Mark::HasType));
    let declaration = choice((
        signature.then(types.whole.clone()).map(|(names, type_)| Decl::Signature(names, type_)),
        equation(Mark::Equals, infix, expression, locals).map(Decl::Equation),
        fixity(),
    ));
    declaration.labelled(Phrase::Declaration).boxed()
}

/// A left side, then bodies that each follow `separator`, then local declarations.
pub(super) fn equation(
    separator: Mark,
    infix: &Rule<ExprId>,
    expression: &Rule<ExprId>,
    locals: &Locals,
) -> Rule<Equation> {
    let body = mark(separator).ignore_then(expression.clone()).map(|body| Branches::from([(Vec::new(), body)]));
    let branches = body.or(guarded(separator, expression, locals));
    let locals = quiet(Mark::Where).ignore_then(nested(locals.clone())).or_not().map(Option::unwrap_or_default);
    group((infix.clone().labelled(Phrase::Pattern), branches, locals))
        .map_with(|(left, branches, locals), parsed| Equation { span: place(parsed), left, branches, locals })
        .boxed()
}

pub(super) fn guarded(separator: Mark, expression: &Rule<ExprId>, locals: &Locals) -> Rule<Branches> {
    let guards = commas1(statement(expression, locals)).delimited_by(mark(Mark::Bar), mark(separator));
    guards.then(expression.clone()).repeated().at_least(1).collect().boxed()
}

pub(super) fn statement(expression: &Rule<ExprId>, locals: &Locals) -> Rule<Statement> {
    let after = |sign| quiet(sign).ignore_then(expression.clone()).or_not();
    let plain = expression.clone().then(after(Mark::From)).map(|(left, source)| match source {
        Some(source) => Statement::Bind(left, source),
        None => Statement::Test(left),
    });
    // A guard's `let` is inside no expression, so it counts as a level itself.
    let let_ = quiet(Mark::Let).ignore_then(nested(locals.clone())).then(after(Mark::In));
    let let_ = let_.map_with(|(locals, body), parsed| match body {
        Some(body) => Statement::Test(add_expr(Expr::Let(locals, body), parsed)),
        None => Statement::Let(locals),
    });
    unless(is(Mark::Let)).ignore_then(plain).or(let_).boxed()
}

fn fixity() -> impl Parse<Decl> {
    let associativity = select! {
        Token::Mark(Mark::Infixl) => Associativity::Left,
        Token::Mark(Mark::Infixr) => Associativity::Right,
        Token::Mark(Mark::Infix) => Associativity::None,
    };
    let precedence = select! { Token::Literal(Literal::Integer(value)) => value }.map_with(with_place);
    let names = commas1(operator().labelled(Phrase::Operator).map(|name| name.base).map_with(with_place));
    group((associativity, precedence.or_not(), names)).map(|(side, level, names)| Decl::Fixity(side, level, names))
}
