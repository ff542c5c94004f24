//! Operators and declared names.

use super::combinators::{mark, quiet};
use super::reader::with_place;
use super::{Parse, Rule};
use crate::ast::{Ident, Name};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;
use strictly_base::Symbol;

macro_rules! words {
    ($($field:ident $text:literal,)+) => {
        pub(super) struct Words { $(pub $field: Symbol,)+ }

        /// Names that are keywords only in some places.
        pub(super) const WORDS: Words = Words { $($field: Symbol::first($text),)+ };
    };
}

words! {
    anyclass "anyclass", as_ "as", family "family", forall "forall", hiding "hiding", pattern "pattern",
    qualified "qualified", role "role", safe "safe", stock "stock", via "via", minus "-", dot ".", bang "!", star "*",
}

pub(super) fn starts_operator(token: Token) -> bool {
    matches!(token, Token::Operator(_) | Token::Mark(Mark::Minus | Mark::Backtick))
}

/// An operator, or a name in backticks.
pub(super) fn operator() -> Rule<Name> {
    let symbol = select! { Token::Operator(name) => name, Token::Mark(Mark::Minus) => WORDS.minus.into() };
    let name = select! { Token::Lower(name) | Token::Upper(name) => name }.labelled(Phrase::Name);
    symbol.or(name.delimited_by(quiet(Mark::Backtick), mark(Mark::Backtick))).boxed()
}

pub(super) fn operator_in_parentheses() -> impl Parse<Name> {
    operator().labelled(Phrase::Operator).delimited_by(quiet(Mark::OpenParen), mark(Mark::CloseParen))
}

/// A variable being declared: a name, or an operator in parentheses.
pub(super) fn variable() -> Rule<Ident> {
    let name = select! { Token::Lower(Name { module: None, base }) => base };
    name.or(operator_in_parentheses().map(|name| name.base).labelled(Phrase::Name)).map_with(with_place).boxed()
}
