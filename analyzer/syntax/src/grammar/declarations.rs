//! Equations, signatures, fixities and statements.

use super::blocks::block;
use super::combinators::{commas1, is, mark, nested, quiet, unless, when};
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
    // With a right side, it is a pattern binding whose pattern has a type.
    let typed = signature.then(types.whole.clone()).map_with(with_place);
    let starts_right = |token| matches!(token, Token::Mark(Mark::Equals | Mark::Bar));
    let signature = typed.then(when(starts_right, right_side(Mark::Equals, expression, locals))).map_with(
        |(((names, type_), head), right), parsed| match (right, &names[..]) {
            (Some((branches, locals)), &[(name, span)]) => {
                let exprs = &mut parsed.state().tree.exprs;
                let variable = exprs.push((Expr::Name(name.into()), span));
                let left = exprs.push((Expr::Typed(variable, type_), head));
                Some(Decl::Equation(Equation { span: place(parsed), left, branches, locals }))
            }
            (Some(_), _) => None,
            (None, _) => Some(Decl::Signature(names, type_)),
        },
    );
    let signature = signature.filter(Option::is_some).unwrapped();
    let declaration =
        choice((signature, equation(Mark::Equals, infix, expression, locals).map(Decl::Equation), fixity()));
    declaration.labelled(Phrase::Declaration).boxed()
}

/// A left side, then bodies that each follow `separator`, then local declarations.
pub(super) fn equation(
    separator: Mark,
    infix: &Rule<ExprId>,
    expression: &Rule<ExprId>,
    locals: &Locals,
) -> Rule<Equation> {
    infix
        .clone()
        .labelled(Phrase::Pattern)
        .then(right_side(separator, expression, locals))
        .map_with(|(left, (branches, locals)), parsed| Equation { span: place(parsed), left, branches, locals })
        .boxed()
}

fn right_side(separator: Mark, expression: &Rule<ExprId>, locals: &Locals) -> Rule<(Branches, Box<[Decl]>)> {
    let body = mark(separator).ignore_then(expression.clone()).map(|body| Branches::from([(Vec::new(), body)]));
    let branches = body.or(guarded(separator, expression, locals));
    branches
        .then(quiet(Mark::Where).ignore_then(nested(locals.clone())).or_not().map(Option::unwrap_or_default))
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
    // The fixities of types are not followed.
    let space = select! { Token::Mark(space @ (Mark::Data | Mark::Type)) => space };
    group((associativity, precedence.or_not(), space.or_not(), names)).map(|(side, level, space, names)| {
        Decl::Fixity(side, level, if space == Some(Mark::Type) { Vec::new() } else { names })
    })
}
