//! The chumsky grammar.
//!
//! chumsky backtracks and does not memoize, so two rules keep parsing linear. No two alternatives share a prefix that
//! can nest. And where the phrase around it could take the same tokens, an optional part is read with `when` or `many`,
//! which do not give back what they have started.

mod blocks;
mod brackets;
mod combinators;
mod data;
mod declarations;
mod expressions;
mod forms;
mod headers;
mod items;
mod names;
mod reader;
mod types;

pub use reader::Reader;

use crate::ast::{ExprId, Item, TypeId};
use crate::error::SyntaxError;
use crate::token::Token;
use chumsky::input::Stream;
use chumsky::prelude::*;
use reader::Builder;

/// It borrows nothing, so one grammar serves every declaration. Its spans count tokens.
type Input = Stream<std::vec::IntoIter<Token>>;
type Extra = extra::Full<SyntaxError, extra::SimpleState<Builder>, ()>;

/// A parser that is cheap to share, and whose code is compiled once.
pub type Rule<O> = Boxed<'static, 'static, Input, O, Extra>;

/// Shorthand for a parser of tokens.
trait Parse<O>: Parser<'static, Input, O, Extra> + Clone + 'static {}
impl<O, P: Parser<'static, Input, O, Extra> + Clone + 'static> Parse<O> for P {}

/// The rules that a text can be parsed by.
pub struct Grammar {
    pub item: Rule<Item>,
    pub expression: Rule<ExprId>,
    pub type_: Rule<TypeId>,
}

thread_local! {
    static GRAMMAR: Grammar = {
        let types = types::Types::new();
        let terms = expressions::Terms::new(&types);
        Grammar { item: items::item(&terms, &types), expression: terms.expression, type_: types.whole }
    };
}

#[cfg(test)]
mod tests;
