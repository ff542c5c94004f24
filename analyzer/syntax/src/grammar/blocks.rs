//! Blocks, and skipping what is in them.

use super::combinators::{Class, ahead, mark, nested, token};
use super::{Parse, Rule};
use crate::token::{Mark, Token};
use chumsky::prelude::*;

fn opens_block(token: Token) -> bool {
    matches!(token, Token::Mark(Mark::BlockStart | Mark::OpenBrace))
}

fn closes_block(token: Token) -> bool {
    matches!(token, Token::Mark(Mark::BlockEnd | Mark::CloseBrace))
}

fn separates(token: Token) -> bool {
    matches!(token, Token::Mark(Mark::NextItem | Mark::Semicolon))
}

fn is_in_item(token: Token) -> bool {
    !closes_block(token) && !separates(token)
}

pub(super) fn braced<O: 'static>(inner: impl Parse<O>) -> impl Parse<O> {
    inner.delimited_by(token(opens_block), closer())
}

fn closer() -> impl Parse<()> {
    mark(Mark::BlockEnd).or(mark(Mark::CloseBrace))
}

/// Items between braces, written or implied by layout. While the reader recovers, a broken item is left out.
pub(super) fn block<O: 'static>(item: impl Parse<O>) -> Rule<Box<[O]>> {
    let whole = item.then_ignore(ahead(|token| !is_in_item(token)).or(closer()));
    let item = whole.map(Some).recover_with(via_parser(broken_item().map(|()| None)));
    let items = item.separated_by(token(separates).repeated().at_least(1)).allow_leading().allow_trailing();
    braced(items.collect::<Vec<_>>()).map(|items| items.into_iter().flatten().collect()).boxed()
}

/// Skips an item, if the reader has an allowance left for that.
fn broken_item() -> Rule<()> {
    let is_allowed = ahead(is_in_item).map_with(|(), parsed| parsed.state().allowance > 0).filter(|&is| is);
    let skipped = remainder().validate(|(), parsed, _| {
        let (length, builder) = (parsed.span().into_range().len(), parsed.state());
        builder.allowance = builder.allowance.saturating_sub(length);
    });
    is_allowed.ignore_then(skipped).boxed()
}

/// Skips to the end of the item, of a block or of the file, that it is in.
pub(super) fn remainder() -> Rule<()> {
    balanced(opens_block, closes_block).or(token(is_in_item)).repeated().boxed()
}

/// Skips from a token that `opens` to the one that `closes` it, or else to the end.
pub(super) fn balanced(opens: impl Class, closes: impl Class) -> impl Parse<()> {
    recursive(|group| {
        let inside = group.or(token(move |token| !closes(token))).repeated();
        nested(inside).delimited_by(token(opens), token(closes).or_not())
    })
}
