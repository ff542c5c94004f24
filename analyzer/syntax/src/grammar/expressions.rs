//! Expressions, which include patterns.

use super::brackets::{parentheses, record, square};
use super::forms::form;
use super::names::{operator, starts_operator};
use super::steps::{Steps, nested};
use super::{Input, Parsed, types};
use crate::ast::{Expr, ExprId, Feature, Piece};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use smallvec::SmallVec;
use strictly_base::text::Span;

pub(super) fn expression(input: &mut Input) -> Parsed<ExprId> {
    let (first, expr) = (input.here(), infix(input)?);
    if !input.take_rare(Mark::HasType) {
        return Ok(expr);
    }
    let (type_, span) = (types::type_(input)?, input.since(first));
    Ok(input.expr(Expr::Typed(expr, type_), span))
}

/// An expression without a type annotation.
pub(super) fn infix(input: &mut Input) -> Parsed<ExprId> {
    nested(input, chain)
}

#[inline]
fn chain(input: &mut Input) -> Parsed<ExprId> {
    let first = input.here();
    if input.next_mark() == Some(Mark::Minus) {
        return operations(input, first, None);
    }
    let operand = application(input)?;
    if input.peek().is_some_and(starts_operator) { operations(input, first, Some(operand)) } else { Ok(operand) }
}

/// A chain that starts at `first`, after its `leading` operand if that has been taken.
#[inline(never)]
fn operations(input: &mut Input, first: Span, mut leading: Option<ExprId>) -> Parsed<ExprId> {
    let mut pieces = SmallVec::<[Piece; 5]>::new();
    loop {
        let sign = input.here();
        if leading.is_none() && input.take_rare(Mark::Minus) {
            pieces.push(Piece::Negation(sign));
        }
        pieces.push(Piece::Operand(leading.take().map_or_else(|| application(input), Ok)?));
        if !input.peek().is_some_and(starts_operator) {
            break;
        }
        pieces.push(joint(input)?);
        // A left section ends with its operator.
        if input.next_mark() == Some(Mark::CloseParen) {
            break;
        }
    }
    let (span, pieces) = (input.since(first), input.state().tree.add_pieces(&pieces));
    Ok(input.expr(Expr::Infix(pieces), span))
}

/// What stands between two operands.
pub(super) fn joint(input: &mut Input) -> Parsed<Piece> {
    let first = input.here();
    operator(input).map(|name| Piece::Operator(name, input.since(first)))
}

#[inline]
fn application(input: &mut Input) -> Parsed<ExprId> {
    let (first, head) = (input.here(), argument(input)?);
    if !input.peek().is_some_and(starts_argument) {
        return Ok(head);
    }
    applied(input, first, head)
}

#[inline(never)]
fn applied(input: &mut Input, first: Span, head: ExprId) -> Parsed<ExprId> {
    let mut arguments = SmallVec::<[ExprId; 4]>::new();
    while input.peek().is_some_and(starts_argument) {
        arguments.push(argument(input)?);
    }
    let span = input.since(first);
    Ok(input.expr(Expr::Apply(head, arguments[..].into()), span))
}

#[inline]
fn argument(input: &mut Input) -> Parsed<ExprId> {
    if input.peek().is_some_and(starts_form) { form(input) } else { atom(input) }
}

pub(super) fn starts_expression(token: Token) -> bool {
    starts_argument(token) || matches!(token, Token::Mark(Mark::Minus))
}

#[inline]
fn starts_argument(token: Token) -> bool {
    starts_atom(token) || starts_form(token)
}

#[inline]
fn starts_form(token: Token) -> bool {
    use Mark::*;
    matches!(token, Token::Mark(Lambda | If | Let | Case | Do | OtherDo | Proc))
}

#[inline]
pub(super) fn starts_atom(token: Token) -> bool {
    use Mark::*;
    match token {
        Token::Mark(mark) => {
            matches!(mark, OpenParen | OpenBracket | Underscore | Bang | Tilde | TypeAt | Negate | Splice | Tick)
        }
        other => !matches!(other, Token::Operator(_)),
    }
}

pub(super) fn atom(input: &mut Input) -> Parsed<ExprId> {
    let first = input.here();
    let Some(token) = input.peek().filter(|&token| starts_atom(token)) else {
        return Err(input.lacks(Phrase::Expression));
    };
    input.skip();
    let expr = match token {
        Token::Lower(name) | Token::Upper(name) if input.next_mark() != Some(Mark::At) => {
            input.expr(Expr::Name(name), first)
        }
        Token::Literal(literal) => input.expr(Expr::Literal(literal), first),
        _ => {
            let expr =
                if matches!(token, Token::Mark(Mark::OpenParen)) { parentheses(input)? } else { rarer(input, token)? };
            let span = input.since(first);
            input.expr(expr, span)
        }
    };
    if matches!(input.next_mark(), Some(Mark::OpenBrace | Mark::Select)) { suffixes(input, expr) } else { Ok(expr) }
}

/// The other atoms, after their `first` token.
#[inline(never)]
fn rarer(input: &mut Input, first: Token) -> Parsed<Expr> {
    Ok(match first {
        Token::Lower(name) => {
            input.expect(Mark::At).and_then(|()| nested(input, atom)).map(|inner| Expr::As(name.base, inner))?
        }
        Token::Upper(name) => Expr::Name(name),
        Token::Mark(Mark::OpenBracket) => square(input)?,
        Token::Mark(Mark::Underscore) => Expr::Wildcard,
        Token::Mark(Mark::Bang) => Expr::Bang(nested(input, atom)?),
        Token::Mark(Mark::Tilde) => Expr::Lazy(nested(input, atom)?),
        Token::Mark(Mark::Negate) => Expr::Negate(nested(input, atom)?),
        Token::Mark(Mark::TypeAt) => Expr::TypeArgument(types::atom(input)?),
        _ => Expr::Unknown(unread(input, first)?, Box::default()),
    })
}

/// Moves past an atom whose meaning is unknown, after its `first` token.
fn unread(input: &mut Input, first: Token) -> Parsed<Feature> {
    match (first, input.peek()) {
        (Token::Unknown(feature), _) => Ok(feature),
        (Token::Mark(Mark::Splice), _) => nested(input, atom).map(|_| Feature::Splice),
        (Token::Mark(Mark::Tick), Some(Token::Lower(_))) => {
            input.skip();
            Ok(Feature::Quote)
        }
        (Token::Mark(Mark::Tick), _) => types::atom(input).map(|_| Feature::Quote),
        _ => Err(input.lacks(Phrase::Expression)),
    }
}

/// What follows an atom and binds tighter than application. The atom and each step have the place of the whole.
#[inline(never)]
fn suffixes(input: &mut Input, atom: ExprId) -> Parsed<ExprId> {
    let (first, mut layers) = (input.state().tree.exprs[atom].1, vec![atom]);
    loop {
        let inner = layers[layers.len() - 1];
        let expr = match input.next_mark() {
            Some(Mark::OpenBrace) => Expr::Record(inner, Box::new(record(input)?)),
            Some(Mark::Select) => {
                input.skip();
                input.next().ok_or_else(|| input.lacks(Phrase::Name))?;
                Expr::Unknown(Feature::RecordDot, Box::new([inner]))
            }
            _ => {
                let span = input.since(first);
                layers.into_iter().for_each(|layer| input.state().tree.exprs[layer].1 = span);
                return Ok(inner);
            }
        };
        layers.push(input.expr(expr, first));
    }
}
