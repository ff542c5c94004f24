//! The expressions that start with a keyword.

use super::declarations::{Separator, declarations, equation, guarded, statement};
use super::expressions::{atom, expression, starts_atom};
use super::steps::{Steps, nested};
use super::{Input, Parsed, types};
use crate::ast::{Equation, Expr, ExprId, Feature, Statement};
use crate::error::Phrase;
use crate::token::{Mark, Token};

#[inline(never)]
pub(super) fn form(input: &mut Input) -> Parsed<ExprId> {
    use Mark::*;
    let (first, unknown) = (input.here(), |feature| Expr::Unknown(feature, Box::default()));
    let expr = match input.next() {
        Some(Token::Mark(Lambda)) if input.take_rare(Case) => Expr::Case(None.into(), alternatives(input)?),
        Some(Token::Mark(Lambda)) if input.take_rare(Cases) => Expr::Cases(alternatives(input)?),
        Some(Token::Mark(Lambda)) => lambda(input)?,
        Some(Token::Mark(If)) if input.take_rare(BlockStart) || input.take_rare(OpenBrace) => ways(input)?,
        Some(Token::Mark(If)) => Expr::If(expression(input)?, branch(input, Then)?, branch(input, Else)?),
        Some(Token::Mark(Let)) => Expr::Let(declarations(input)?, input.expect(In).and_then(|()| expression(input))?),
        Some(Token::Mark(Case)) => {
            Expr::Case(expression(input)?.into(), input.expect(Of).and_then(|()| alternatives(input))?)
        }
        Some(Token::Mark(Do)) => Expr::Do(statements(input)?),
        Some(Token::Mark(OtherDo)) => statements(input).map(|_| unknown(Feature::OtherDo))?,
        // After `proc`, a command reads as an expression with `-<` for an operator.
        _ => lambda(input).map(|_| unknown(Feature::Arrow))?,
    };
    let span = input.since(first);
    Ok(input.expr(expr, span))
}

#[inline(never)]
fn lambda(input: &mut Input) -> Parsed<Expr> {
    let (first, mut parameters) = (input.here(), vec![input.labelled(Phrase::Pattern, atom)?]);
    while input.peek().is_some_and(starts_atom) {
        parameters.push(atom(input)?);
    }
    if !input.take(Mark::Arrow) && !input.take(Mark::BinderDot) {
        input.expect(Mark::BinderColon).map_err(|error| error.with_phrase(Phrase::Pattern))?;
        let type_ = types::type_(input)?;
        let span = input.expect(Mark::BinderDot).map(|()| input.since(first))?;
        parameters.iter_mut().for_each(|one| *one = input.expr(Expr::Typed(*one, type_), span));
    }
    Ok(Expr::Lambda(parameters.into(), expression(input)?))
}

/// In a `do` block, `then` and `else` may each start a statement.
fn branch(input: &mut Input, keyword: Mark) -> Parsed<ExprId> {
    input.take_rare(Mark::Semicolon);
    input.expect(keyword)?;
    expression(input)
}

#[inline(never)]
fn ways(input: &mut Input) -> Parsed<Expr> {
    let branches = guarded(input, Separator::Arrow)?;
    if !input.take(Mark::BlockEnd) {
        input.expect(Mark::CloseBrace)?;
    }
    Ok(Expr::MultiWayIf(branches))
}

#[inline(never)]
fn alternatives(input: &mut Input) -> Parsed<Box<[Equation]>> {
    input.block(|input| equation(input, Separator::Arrow))
}

#[inline(never)]
fn statements(input: &mut Input) -> Parsed<Box<[Statement]>> {
    input.block(|input| match input.take_rare(Mark::Rec) {
        true => nested(input, statements).map(|_| Statement::Recursive),
        false => statement(input, expression),
    })
}
