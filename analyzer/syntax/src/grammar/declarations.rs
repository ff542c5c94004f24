//! Equations, signatures, fixities and statements.

use super::combinators::{commas1, rule};
use super::expressions::{expression, infix};
use super::names::{operator, variable};
use super::steps::{Steps, nested};
use super::{Input, Parsed, types};
use crate::ast::{Associativity, Branches, Decl, Equation, Expr, ExprId, Literal, Statement};
use crate::error::{Phrase, SyntaxError};
use crate::token::{Mark, Token};
use chumsky::prelude::*;

/// What stands before a body.
#[derive(Clone, Copy)]
pub(super) enum Separator {
    Equals,
    Arrow,
}

impl Separator {
    fn mark(self) -> Mark {
        match self {
            Separator::Equals => Mark::Equals,
            Separator::Arrow => Mark::Arrow,
        }
    }
}

pub(super) fn declarations(input: &mut Input) -> Parsed<Box<[Decl]>> {
    input.block(declaration)
}

pub(super) fn declaration(input: &mut Input) -> Parsed<Decl> {
    input.labelled(Phrase::Declaration, |input| {
        if matches!(input.next_mark(), Some(Mark::Infix | Mark::Infixl | Mark::Infixr)) {
            return fixity(input);
        }
        if !starts_signature(input) {
            return equation(input, Separator::Equals).map(Decl::Equation);
        }
        signature(input)
    })
}

#[inline(never)]
fn signature(input: &mut Input) -> Parsed<Decl> {
    let names = input.commas(variable)?.into_vec();
    input.expect(Mark::HasType)?;
    Ok(Decl::Signature(names, types::type_(input)?))
}

#[inline(never)]
fn starts_signature(input: &mut Input) -> bool {
    let start = input.save();
    let is_signature = variable(input).is_ok() && (input.take(Mark::HasType) || input.take(Mark::Comma));
    input.rewind(start);
    is_signature
}

/// A left side, then bodies that each follow `separator`, then local declarations.
pub(super) fn equation(input: &mut Input, separator: Separator) -> Parsed<Equation> {
    let (first, left) = (input.here(), input.labelled(Phrase::Pattern, infix)?);
    let branches: Branches = match input.take(separator.mark()) {
        true => Box::new([(Vec::new(), expression(input)?)]),
        false => guarded(input, separator)?,
    };
    let locals = if input.take_rare(Mark::Where) { nested(input, declarations)? } else { Box::default() };
    Ok(Equation { span: input.since(first), left, branches, locals })
}

#[inline(never)]
pub(super) fn guarded(input: &mut Input, separator: Separator) -> Parsed<Branches> {
    let operand = match separator {
        Separator::Equals => expression,
        Separator::Arrow => before_arrow,
    };
    let mut branches = Vec::new();
    input.expect(Mark::Bar)?;
    while branches.is_empty() || input.take(Mark::Bar) {
        let guards = input.commas(|input| statement(input, operand))?.into_vec();
        input.expect(separator.mark())?;
        branches.push((guards, expression(input)?));
    }
    Ok(branches.into())
}

/// A type would swallow the arrow after a guard, so there it counts only before another guard.
fn before_arrow(input: &mut Input) -> Parsed<ExprId> {
    let expr = expression(input)?;
    let is_typed = matches!(input.state().tree.exprs[expr].0, Expr::Typed(..));
    match input.next_mark() {
        Some(Mark::Comma | Mark::From) => Ok(expr),
        _ if is_typed => Err(SyntaxError::at(input.here())),
        _ => Ok(expr),
    }
}

pub(super) fn statement(input: &mut Input, operand: fn(&mut Input) -> Parsed<ExprId>) -> Parsed<Statement> {
    let first = input.here();
    if !input.take_rare(Mark::Let) {
        let left = operand(input)?;
        return Ok(if input.take_rare(Mark::From) {
            Statement::Bind(left, operand(input)?)
        } else {
            Statement::Test(left)
        });
    }
    // A guard's `let` is inside no expression, so it counts as a level itself.
    let declarations = nested(input, declarations)?;
    if !input.take_rare(Mark::In) {
        return Ok(Statement::Let(declarations));
    }
    let (body, span) = (expression(input)?, input.since(first));
    Ok(Statement::Test(input.expr(Expr::Let(declarations, body), span)))
}

#[inline(never)]
fn fixity(input: &mut Input) -> Parsed<Decl> {
    let associativity = select! {
        Token::Mark(Mark::Infixl) => Associativity::Left,
        Token::Mark(Mark::Infixr) => Associativity::Right,
        Token::Mark(Mark::Infix) => Associativity::None,
    };
    let precedence = select! { Token::Literal(Literal::Integer(value)) = extra => (value, extra.span()) };
    let names = commas1(rule(operator).map_with(|name, extra| (name.base, extra.span())));
    let ((associativity, precedence), names) = input.parse(associativity.then(precedence.or_not()).then(names))?;
    Ok(Decl::Fixity(associativity, precedence, names))
}
