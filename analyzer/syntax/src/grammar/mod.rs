//! The chumsky grammar.
//!
//! A rule is a function of the input, so nothing is built before a declaration needs it. The forms that make up most of
//! a program choose by the next token, since a failed alternative costs more than a token does. The others are
//! combinators, where no two alternatives share a prefix that can hold a nested expression: chumsky does not memoize.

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
mod steps;
mod types;

pub use reader::Reader;

use super::error::SyntaxError;
use super::token::Token;
use chumsky::input::{InputRef, IterInput};
use chumsky::{Parser, extra};
use reader::Builder;
use strictly_base::text::Span;

type Stream<'t> = IterInput<std::iter::Copied<std::slice::Iter<'t, (Token, Span)>>, Span>;
type Extra = extra::Full<SyntaxError, extra::SimpleState<Builder>, ()>;
type Input<'t, 'p> = InputRef<'t, 'p, Stream<'t>, Extra>;
type Parsed<O> = Result<O, SyntaxError>;

/// Shorthand for a parser of tokens.
trait Parse<'t, O>: Parser<'t, Stream<'t>, O, Extra> + Clone + 't {}
impl<'t, O, P: Parser<'t, Stream<'t>, O, Extra> + Clone + 't> Parse<'t, O> for P {}
