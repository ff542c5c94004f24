//! The expressions between parentheses, square brackets and braces.

use super::combinators::{commas, mark, parenthesized, rare, rule};
use super::declarations::statement;
use super::expressions::{expression, infix, joint, starts_expression};
use super::names::{lone_operator, operator, starts_operator};
use super::steps::Steps;
use super::{Input, Parsed};
use crate::ast::{Expr, ExprId, Feature, Fields, Piece};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;

/// An expression, or a view pattern.
fn viewed(input: &mut Input) -> Parsed<ExprId> {
    let (first, mut views, mut last) = (input.here(), Vec::new(), expression(input)?);
    while input.take_rare(Mark::Arrow) {
        views.push(std::mem::replace(&mut last, expression(input)?));
    }
    let span = input.since(first);
    Ok(views.into_iter().rev().fold(last, |pattern, view| input.expr(Expr::View(view, pattern), span)))
}

/// `rule`, if an expression starts here.
#[inline]
fn optional(input: &mut Input, rule: impl FnOnce(&mut Input) -> Parsed<ExprId>) -> Parsed<Option<ExprId>> {
    if input.peek().is_some_and(starts_expression) {
        return rule(input).map(Some);
    }
    let lack = input.lacks(Phrase::Expression);
    input.miss(lack);
    Ok(None)
}

/// The braces of a record construction, update or pattern.
pub(super) fn record(input: &mut Input) -> Parsed<Fields> {
    let name = select! { Token::Lower(name) => name }.or(parenthesized(rule(operator))).labelled(Phrase::Name);
    let value = mark(Mark::Equals).ignore_then(rule(viewed)).or_not();
    let field =
        name.map_with(|name, extra| (name, extra.span())).then(value).map(|((name, span), value)| (name, span, value));
    let rest = rare(Mark::Comma).or_not().ignore_then(rare(Mark::Dots).map_with(|(), extra| extra.span())).or_not();
    let fields = commas(field).then(rest).map(|(named, rest)| Fields { named, rest });
    input.parse(fields.delimited_by(mark(Mark::OpenBrace), mark(Mark::CloseBrace)))
}

/// Grouping, tuples, sections and operators as names, after the opening parenthesis.
pub(super) fn parentheses(input: &mut Input) -> Parsed<Expr> {
    let expr = match input.peek() {
        Some(Token::Mark(Mark::Hash)) => unboxed(input)?,
        Some(token) if starts_operator(token) => match lone_operator(input) {
            Some(name) => Expr::Name(name),
            // A minus starts a negation.
            None if token == Token::Mark(Mark::Minus) => tuple(input)?,
            None => right_section(input)?,
        },
        _ => tuple(input)?,
    };
    input.expect(Mark::CloseParen).map(|()| expr)
}

#[inline]
fn tuple(input: &mut Input) -> Parsed<Expr> {
    let first = optional(input, viewed)?;
    match first {
        _ if input.take(Mark::Comma) => longer(input, first),
        Some(only) => Ok(Expr::Paren(only)),
        None => Ok(Expr::Tuple(Box::default())),
    }
}

#[inline(never)]
fn longer(input: &mut Input, first: Option<ExprId>) -> Parsed<Expr> {
    Ok(Expr::Tuple([first].into_iter().chain(input.commas(|input| optional(input, viewed))?).collect()))
}

#[inline(never)]
fn right_section(input: &mut Input) -> Parsed<Expr> {
    let (first, mut pieces) = (input.here(), vec![joint(input)?]);
    let operand = infix(input)?;
    let tree = &mut input.state().tree;
    match tree.exprs[operand].0 {
        Expr::Infix(more) => pieces.extend_from_slice(tree.pieces(more)),
        _ => pieces.push(Piece::Operand(operand)),
    }
    let (pieces, span) = (tree.add_pieces(&pieces), input.since(first));
    Ok(Expr::Paren(input.expr(Expr::Infix(pieces), span)))
}

#[inline(never)]
fn unboxed(input: &mut Input) -> Parsed<Expr> {
    let separator = select! { Token::Mark(Mark::Comma | Mark::Bar) => () };
    let parts = rule(|input| optional(input, viewed)).separated_by(separator).collect::<Vec<_>>();
    let parts = input.parse(rare(Mark::Hash).ignore_then(parts))?;
    Ok(Expr::Unknown(Feature::Unboxed, parts.into_iter().flatten().collect()))
}

/// Lists, ranges and comprehensions, after the opening bracket.
pub(super) fn square(input: &mut Input) -> Parsed<Expr> {
    let expr = match optional(input, viewed)? {
        None => Expr::List(Box::default()),
        Some(first) if input.take(Mark::Bar) => comprehension(input, first)?,
        Some(first) => listed(input, first)?,
    };
    input.expect(Mark::CloseBracket).map(|()| expr)
}

fn comprehension(input: &mut Input, element: ExprId) -> Parsed<Expr> {
    let mut branches = Vec::new();
    while branches.is_empty() || input.take(Mark::Bar) {
        branches.push(input.commas(|input| statement(input, expression))?.into_vec());
    }
    Ok(Expr::Comprehension(element, branches.into()))
}

fn listed(input: &mut Input, from: ExprId) -> Parsed<Expr> {
    let mut elements = vec![from];
    loop {
        if elements.len() <= 2 && input.take(Mark::Dots) {
            return Ok(Expr::Range { from, then: elements.get(1).copied(), to: optional(input, expression)? });
        }
        if !input.take(Mark::Comma) {
            return Ok(Expr::List(elements.into()));
        }
        elements.push(viewed(input)?);
    }
}
