//! Operators and declared names.

use super::reader::WORDS;
use super::steps::Steps;
use super::{Input, Parsed};
use crate::ast::{Ident, Name};
use crate::error::Phrase;
use crate::token::{Mark, Token};

#[inline]
pub(super) fn starts_operator(token: Token) -> bool {
    matches!(token, Token::Operator(_) | Token::Mark(Mark::Minus | Mark::Backtick))
}

/// An operator, or a name in backticks.
pub(super) fn operator(input: &mut Input) -> Parsed<Name> {
    let name = match input.peek() {
        Some(Token::Operator(name)) => name,
        Some(Token::Mark(Mark::Minus)) => WORDS.minus.into(),
        Some(Token::Mark(Mark::Backtick)) => {
            input.skip();
            let Some(Token::Lower(name) | Token::Upper(name)) = input.peek() else {
                return Err(input.lacks(Phrase::Name));
            };
            input.skip();
            return input.expect(Mark::Backtick).map(|()| name);
        }
        _ => return Err(input.lacks(Phrase::Operator)),
    };
    input.skip();
    Ok(name)
}

/// Takes an operator if a closing parenthesis follows it.
pub(super) fn lone_operator(input: &mut Input) -> Option<Name> {
    let start = input.save();
    let name = operator(input).ok().filter(|_| input.next_mark() == Some(Mark::CloseParen));
    if name.is_none() {
        input.rewind(start);
    }
    name
}

/// A variable being declared: a name, or an operator in parentheses.
pub(super) fn variable(input: &mut Input) -> Parsed<Ident> {
    let first = input.here();
    match input.peek() {
        Some(Token::Lower(Name { module: None, base })) => {
            input.skip();
            Ok((base, first))
        }
        Some(Token::Mark(Mark::OpenParen)) => {
            input.skip();
            let name = operator(input)?;
            input.expect(Mark::CloseParen).map(|()| (name.base, input.since(first)))
        }
        _ => Err(input.lacks(Phrase::Name)),
    }
}
