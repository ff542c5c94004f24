//! Expressions, which include patterns.

use super::brackets::{parentheses, record, square};
use super::forms::form;
use super::names::{operator, starts_operator};
use super::steps::{Steps, nested};
use super::{Input, Parsed, types};
use crate::frontend::syntax::ast::{Expr, ExprId, Feature, Piece};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use smallvec::SmallVec;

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

fn chain(input: &mut Input) -> Parsed<ExprId> {
    let (first, mut pieces) = (input.here(), SmallVec::<[Piece; 8]>::new());
    loop {
        let sign = input.here();
        if input.take_rare(Mark::Minus) {
            pieces.push(Piece::Negation(sign));
        }
        let operand = application(input)?;
        let goes_on = input.peek().is_some_and(starts_operator);
        if pieces.is_empty() && !goes_on {
            return Ok(operand);
        }
        pieces.push(Piece::Operand(operand));
        if goes_on {
            pieces.push(joint(input)?);
        }
        // A left section ends with its operator.
        if !goes_on || input.next_mark() == Some(Mark::CloseParen) {
            let span = input.since(first);
            return Ok(input.expr(Expr::Infix(pieces[..].into()), span));
        }
    }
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
    let mut arguments = SmallVec::<[ExprId; 8]>::new();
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
        Token::Lower(name) if input.take_rare(Mark::At) => Expr::As(name.base, nested(input, atom)?),
        Token::Lower(name) | Token::Upper(name) => Expr::Name(name),
        Token::Literal(literal) => Expr::Literal(literal),
        Token::Mark(Mark::OpenParen) => parentheses(input)?,
        Token::Mark(Mark::OpenBracket) => square(input)?,
        Token::Mark(Mark::Underscore) => Expr::Wildcard,
        Token::Mark(Mark::Bang) => Expr::Bang(nested(input, atom)?),
        Token::Mark(Mark::Tilde) => Expr::Lazy(nested(input, atom)?),
        Token::Mark(Mark::Negate) => Expr::Negate(nested(input, atom)?),
        Token::Mark(Mark::TypeAt) => Expr::TypeArgument(types::atom(input)?),
        _ => Expr::Unknown(unread(input, token)?, Box::default()),
    };
    let span = input.since(first);
    let expr = input.expr(expr, span);
    if matches!(input.next_mark(), Some(Mark::OpenBrace | Mark::Select)) { suffixes(input, expr) } else { Ok(expr) }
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
