//! What the rarer rules are made of.

use super::steps::Steps;
use super::{Input, Parse, Parsed};
use crate::token::{Mark, Token};
use chumsky::prelude::*;
use strictly_base::Symbol;
use strictly_base::text::Span;

/// A function of the input as a combinator. An error past its start keeps its place.
pub(super) fn rule<'t, O: 't>(rule: impl Fn(&mut Input<'t, '_>) -> Parsed<O> + Clone + 't) -> impl Parse<'t, O> {
    custom(move |input: &mut Input<'t, '_>| {
        let first = input.here();
        rule(input).map_err(|error| error.past(first).inspect(|&inner| input.miss(inner)).unwrap_or(error))
    })
}

pub(super) fn mark<'t>(mark: Mark) -> impl Parse<'t, ()> {
    just(Token::Mark(mark)).ignored()
}

/// A mark that could seldom come, and so is never said to be expected.
pub(super) fn rare<'t>(mark: Mark) -> impl Parse<'t, ()> {
    select! { Token::Mark(found) if found == mark => () }
}

pub(super) fn word<'t>(word: Symbol) -> impl Parse<'t, ()> {
    just(Token::Lower(word.into())).ignored()
}

pub(super) fn commas<'t, O: 't>(part: impl Parse<'t, O>) -> impl Parse<'t, Vec<O>> {
    part.separated_by(mark(Mark::Comma)).collect()
}

pub(super) fn commas1<'t, O: 't>(part: impl Parse<'t, O>) -> impl Parse<'t, Vec<O>> {
    part.separated_by(mark(Mark::Comma)).at_least(1).collect()
}

pub(super) fn parenthesized<'t, O: 't>(inner: impl Parse<'t, O>) -> impl Parse<'t, O> {
    inner.delimited_by(mark(Mark::OpenParen), mark(Mark::CloseParen))
}

/// Tokens that are not used, up to the end of the declaration that they are in.
pub(super) fn remainder<'t>() -> impl Parse<'t, Vec<(Token, Span)>> {
    rule(|input| {
        use Mark::*;
        let (mut skipped, mut depth) = (Vec::new(), 0usize);
        while let Some(token) = input.peek() {
            match token {
                Token::Mark(OpenBrace | BlockStart) => depth += 1,
                Token::Mark(CloseBrace | BlockEnd | Semicolon | NextItem) if depth == 0 => break,
                Token::Mark(CloseBrace | BlockEnd) => depth -= 1,
                _ => {}
            }
            skipped.push((token, input.here()));
            input.skip();
        }
        Ok(skipped)
    })
}
