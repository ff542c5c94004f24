//! The chumsky grammar.
//!
//! chumsky does not memoize, so no two alternatives share a prefix that can hold a nested expression.

mod brackets;
mod data;
mod declarations;
mod expressions;
mod headers;
mod items;
mod reader;
mod types;

pub use reader::Reader;

use types::type_;

use super::ast::{Expr, ExprId, Ident, Name, Tree, Type, TypeId};
use super::error::{Phrase, SyntaxError};
use super::token::{Mark, Token};
use crate::frontend::preprocess::{Extension, Language};
use crate::ir::{Lexicon, Symbol};
use crate::support::{deep, limits::Limit};
use crate::text::Span;
use chumsky::input::{InputRef, IterInput};
use chumsky::prelude::*;
use std::cell::{Cell, RefCell};

type Input<'t> = IterInput<Cursor<'t>, Span>;
/// The furthest error inside any `by_hand` rule.
type Furthest = extra::SimpleState<Option<SyntaxError>>;
type Extra = extra::Full<SyntaxError, Furthest, ()>;
type Rule<'t, O> = Boxed<'t, 't, Input<'t>, O, Extra>;

/// Shorthand for a parser of tokens.
trait Parse<'t, O>: Parser<'t, Input<'t>, O, Extra> + Clone + 't {}
impl<'t, O, P: Parser<'t, Input<'t>, O, Extra> + Clone + 't> Parse<'t, O> for P {}

/// A place among the builder's tokens. It borrows nothing else, so one grammar serves every declaration.
#[derive(Clone)]
struct Cursor<'t> {
    builder: &'t Builder,
    at: usize,
}

impl Iterator for Cursor<'_> {
    type Item = (Token, Span);

    #[inline]
    fn next(&mut self) -> Option<(Token, Span)> {
        self.at += 1;
        self.builder.tokens.borrow().get(self.at - 1).copied()
    }
}

/// Names that are keywords only in some places.
#[derive(PartialEq, Eq)]
struct Words {
    anyclass: Symbol,
    as_: Symbol,
    family: Symbol,
    forall: Symbol,
    hiding: Symbol,
    pattern: Symbol,
    qualified: Symbol,
    role: Symbol,
    safe: Symbol,
    stock: Symbol,
    via: Symbol,
    minus: Symbol,
    dot: Symbol,
    bang: Symbol,
    star: Symbol,
}

/// What the grammar reads, and what its actions write to.
struct Builder {
    tokens: RefCell<Vec<(Token, Span)>>,
    tree: RefCell<Tree>,
    words: Words,
    /// `pattern` starts a pattern synonym.
    has_synonyms: bool,
    depth: Cell<usize>,
    /// Where the nesting limit was passed.
    too_deep: Cell<Option<Span>>,
}

impl Builder {
    fn new(lexicon: &mut Lexicon, language: &Language) -> Builder {
        let [anyclass, as_, family, forall, hiding, pattern, qualified, role, safe, stock, via, minus, dot, bang, star] =
            [
                "anyclass",
                "as",
                "family",
                "forall",
                "hiding",
                "pattern",
                "qualified",
                "role",
                "safe",
                "stock",
                "via",
                "-",
                ".",
                "!",
                "*",
            ]
            .map(|word| lexicon.intern(word));
        let words = Words {
            anyclass,
            as_,
            family,
            forall,
            hiding,
            pattern,
            qualified,
            role,
            safe,
            stock,
            via,
            minus,
            dot,
            bang,
            star,
        };
        let (tokens, tree, depth, too_deep) = Default::default();
        Builder { tokens, tree, words, has_synonyms: language.has(Extension::PatternSynonyms), depth, too_deep }
    }

    fn expr(&self, expr: Expr, span: Span) -> ExprId {
        self.tree.borrow_mut().exprs.push((expr, span))
    }

    fn type_(&self, type_: Type, span: Span) -> TypeId {
        self.tree.borrow_mut().types.push((type_, span))
    }

    /// `rule` as one level of nesting. Every recursion of the grammar passes through here.
    fn nested<'t, O: 't>(&'t self, rule: impl Parse<'t, O>) -> impl Parse<'t, O> {
        by_hand(move |input| {
            if Limit::Nesting.check(self.depth.get()).is_err() {
                let span = next_span(input);
                self.too_deep.set(self.too_deep.get().or(Some(span)));
                return Err(SyntaxError::at(span));
            }
            self.depth.update(|depth| depth + 1);
            let result = deep(|| input.parse(&rule));
            self.depth.update(|depth| depth - 1);
            result
        })
    }
}

/// Moves past the next token and gives its place.
fn next_span<'t>(input: &mut InputRef<'t, '_, Input<'t>, Extra>) -> Span {
    let start = input.cursor();
    input.skip();
    input.span_since(&start)
}

/// Takes the next token if it `is_wanted` and the one after it `may_follow`.
///
/// Nearly every operand is one token. Each layer of rules on the way to it costs more than the token does.
#[inline]
fn take_lone<'t, O>(
    input: &mut InputRef<'t, '_, Input<'t>, Extra>,
    is_wanted: impl Fn(Token) -> Option<O>,
    may_follow: impl Fn(Token) -> bool,
) -> Option<(O, Span)> {
    let start = input.save();
    match input.next().and_then(is_wanted) {
        Some(found) if input.peek().is_none_or(may_follow) => Some((found, input.span_since(start.cursor()))),
        _ => {
            input.rewind(start);
            None
        }
    }
}

/// A `custom` rule whose error keeps its place. chumsky would rank it at the rule's start, below a shallower error.
fn by_hand<'t, O: 't>(
    rule: impl Fn(&mut InputRef<'t, '_, Input<'t>, Extra>) -> Result<O, SyntaxError> + Clone + 't,
) -> impl Parse<'t, O> {
    custom(move |input| {
        let start = input.save();
        rule(input).map_err(|error| {
            input.rewind(start);
            let Some(inner) = error.past(next_span(input)) else { return error };
            let furthest: &mut Furthest = input.state();
            furthest.0 = Some(furthest.0.map_or(inner, |other| other.furthest(inner)));
            inner
        })
    })
}

/// `rule` for as long as the next token `starts` it.
///
/// Unlike `repeated`, this makes no failing attempt at the end, which was most of the parser's time.
fn while_next<'t, O: 't>(
    starts: impl Fn(Token) -> bool + Clone + 't,
    rule: impl Parse<'t, O>,
) -> impl Parse<'t, Vec<O>> {
    by_hand(move |input| {
        let mut all = Vec::new();
        while input.peek().is_some_and(&starts) {
            all.push(input.parse(&rule)?);
        }
        Ok(all)
    })
}

/// `rare` if the next token `starts` it, and otherwise `usual`, without a failing attempt at either.
fn by_first<'t, O: 't>(
    starts: impl Fn(Token) -> bool + Clone + 't,
    rare: impl Parse<'t, O>,
    usual: impl Parse<'t, O>,
) -> impl Parse<'t, O> {
    by_hand(move |input| if input.peek().is_some_and(&starts) { input.parse(&rare) } else { input.parse(&usual) })
}

/// `rule` if the next token is `first`.
fn if_next<'t, O: 't>(first: Mark, rule: impl Parse<'t, O>) -> impl Parse<'t, Option<O>> {
    by_hand(move |input| if input.peek() == Some(Token::Mark(first)) { input.parse(&rule).map(Some) } else { Ok(None) })
}

fn mark<'t>(mark: Mark) -> impl Parse<'t, ()> {
    just(Token::Mark(mark)).ignored()
}

/// A mark that could seldom come, and so is never said to be expected.
fn rare<'t>(mark: Mark) -> impl Parse<'t, ()> {
    select! { Token::Mark(found) if found == mark => () }
}

fn commas<'t, O: 't>(part: impl Parse<'t, O>) -> impl Parse<'t, Vec<O>> {
    part.separated_by(mark(Mark::Comma)).collect()
}

fn commas1<'t, O: 't>(part: impl Parse<'t, O>) -> impl Parse<'t, Vec<O>> {
    part.separated_by(mark(Mark::Comma)).at_least(1).collect()
}

/// Tokens that are not used, up to the end of the declaration that they are in.
fn remainder<'t>() -> impl Parse<'t, Vec<(Token, Span)>> {
    by_hand(|input| {
        use Mark::*;
        let (mut skipped, mut depth) = (Vec::new(), 0usize);
        while let Some(token) = input.peek() {
            match token {
                Token::Mark(OpenBrace | BlockStart) => depth += 1,
                Token::Mark(CloseBrace | BlockEnd | Semicolon | NextItem) if depth == 0 => break,
                Token::Mark(CloseBrace | BlockEnd) => depth -= 1,
                _ => {}
            }
            skipped.push((token, next_span(input)));
        }
        Ok(skipped)
    })
}

fn word<'t>(word: Symbol) -> impl Parse<'t, ()> {
    just(Token::Lower(word.into())).ignored()
}

fn parenthesized<'t, O: 't>(inner: impl Parse<'t, O>) -> impl Parse<'t, O> {
    inner.delimited_by(mark(Mark::OpenParen), mark(Mark::CloseParen))
}

/// An operator, or a name in backticks.
fn operator<'t>(builder: &'t Builder) -> impl Parse<'t, Name> {
    let symbolic = select! { Token::Operator(name) => name, Token::Mark(Mark::Minus) => builder.words.minus.into() };
    let named = select! { Token::Lower(name) => name, Token::Upper(name) => name };
    symbolic
        .or(named.labelled(Phrase::Name).delimited_by(mark(Mark::Backtick), mark(Mark::Backtick)))
        .labelled(Phrase::Operator)
}

/// A variable being declared: a name, or an operator in parentheses.
fn variable<'t>(builder: &'t Builder) -> impl Parse<'t, Ident> {
    let plain = select! { Token::Lower(Name { module: None, base }) => base };
    plain
        .or(parenthesized(operator(builder)).map(|name| name.base))
        .map_with(|name, extra| (name, extra.span()))
        .labelled(Phrase::Name)
}

/// Items between braces, written or implied by layout.
fn block<'t, O: 't>(item: impl Parse<'t, O>) -> impl Parse<'t, Box<[O]>> {
    let separator = mark(Mark::Semicolon).or(mark(Mark::NextItem)).repeated().at_least(1);
    item.separated_by(separator)
        .allow_leading()
        .allow_trailing()
        .collect::<Vec<_>>()
        .then_ignore(mark(Mark::Semicolon).repeated())
        .delimited_by(mark(Mark::OpenBrace).or(mark(Mark::BlockStart)), mark(Mark::CloseBrace).or(mark(Mark::BlockEnd)))
        .map(Vec::into_boxed_slice)
}
