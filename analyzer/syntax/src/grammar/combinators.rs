//! What the rules are made of.

use super::{Extra, Input, Parse};
use crate::error::SyntaxError;
use crate::token::{Mark, Token};
use chumsky::input::InputRef;
use chumsky::prelude::*;
use smallvec::SmallVec;
use strictly_base::{Limit, Symbol, deep};

/// A set of tokens.
pub(super) trait Class: Fn(Token) -> bool + Copy + 'static {}
impl<F: Fn(Token) -> bool + Copy + 'static> Class for F {}

pub(super) fn is(mark: Mark) -> impl Class {
    move |token| matches!(token, Token::Mark(found) if found == mark)
}

/// A token of `class`. An error does not name it.
pub(super) fn token(class: impl Class) -> impl Parse<()> {
    select! { token if class(token) => () }
}

pub(super) fn mark(mark: Mark) -> impl Parse<()> {
    just(Token::Mark(mark)).ignored()
}

/// A mark that is never said to be expected: it could seldom come, or a label stands for it.
pub(super) fn quiet(mark: Mark) -> impl Parse<()> {
    token(is(mark))
}

pub(super) fn word(word: Symbol) -> impl Parse<()> {
    token(move |token| matches!(token, Token::Lower(name) if name == word.into()))
}

/// Whether `part` is there.
pub(super) fn flag<O: 'static>(part: impl Parse<O>) -> impl Parse<bool> {
    part.or_not().map(|found| found.is_some())
}

/// Looks at the next token, which must be of `class`.
pub(super) fn ahead(class: impl Class) -> impl Parse<()> {
    empty().and_is(token(class))
}

/// Looks at the next token, which must not be of `class`. Unlike `not`, it seldom makes an error on its way to success.
pub(super) fn unless(class: impl Class) -> impl Parse<()> {
    ahead(move |token| !class(token)).or(any().not())
}

/// `part` if the next token `starts` it. Unlike `or_not`, this fails if the part does.
pub(super) fn when<O: 'static>(starts: impl Class, part: impl Parse<O>) -> impl Parse<Option<O>> {
    let absent = ahead(move |token| !starts(token)).map(|()| None);
    choice((absent, ahead(starts).ignore_then(part).map(Some), any().not().map(|()| None)))
}

/// A `part` for as long as the next token `starts` one. Unlike `repeated`, this fails if a part does.
pub(super) fn many<O: 'static>(starts: impl Class, part: impl Parse<O>) -> impl Parse<Option<SmallVec<[O; 2]>>> {
    let parts = part.separated_by(ahead(starts)).at_least(1).collect();
    when(starts, parts.then_ignore(unless(starts)))
}

pub(super) fn commas<O: 'static>(part: impl Parse<O>) -> impl Parse<Vec<O>> {
    part.separated_by(mark(Mark::Comma)).collect()
}

pub(super) fn commas1<O: 'static>(part: impl Parse<O>) -> impl Parse<Vec<O>> {
    part.separated_by(mark(Mark::Comma)).at_least(1).collect()
}

pub(super) fn parenthesized<O: 'static>(inner: impl Parse<O>) -> impl Parse<O> {
    inner.delimited_by(mark(Mark::OpenParen), mark(Mark::CloseParen))
}

/// The parts of an unboxed tuple or sum, between its parentheses.
pub(super) fn unboxed<O: 'static>(part: impl Parse<O>) -> impl Parse<Box<[O]>> {
    let parts = part.or_not().separated_by(quiet(Mark::Comma).or(quiet(Mark::Bar))).collect::<Vec<_>>();
    quiet(Mark::Hash).ignore_then(parts).map(|parts| parts.into_iter().flatten().collect())
}

/// `rule` as one level of nesting, with room on the stack. Every recursion of the grammar passes through here.
pub(super) fn nested<O: 'static>(rule: impl Parse<O>) -> impl Parse<O> {
    // `custom` would move the rule's error to its own start. Under `or_not` it stays in its place, and outranks ours.
    let attempt = rule.or_not();
    custom(move |input: &mut InputRef<'static, '_, Input, Extra>| {
        let (depth, failure) = (input.state().depth, SyntaxError::at(*input.cursor().inner()));
        // The outermost phrase is inside no other.
        if Limit::Nesting.check(depth.saturating_sub(1)).is_err() {
            input.state().too_deep.get_or_insert(failure);
            return Err(failure);
        }
        input.state().depth = depth + 1;
        let parsed = deep(|| input.parse(&attempt));
        input.state().depth = depth;
        parsed?.ok_or(failure)
    })
}
