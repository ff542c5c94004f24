//! Running a rule over a declaration's tokens, and the tree that rules build.

use super::{Extra, GRAMMAR, Grammar, Input, Rule};
use crate::ast::{Expr, ExprId, Remarks, Tree, Type, TypeId};
use crate::error::SyntaxError;
use crate::layout::Tokens;
use crate::preprocess::{Extension, Language};
use crate::token::Token;
use chumsky::extra::SimpleState;
use chumsky::input::{MapExtra, Stream};
use chumsky::prelude::*;
use strictly_base::Span;

/// How many times over recovery may skip a declaration. Without a bound, nested broken items take quadratic time.
const MOST_SKIPS: usize = 4;

#[derive(Default)]
pub struct Builder {
    pub(super) tree: Tree,
    /// The declaration being parsed.
    pub(super) tokens: Tokens,
    /// `pattern` starts a pattern synonym.
    pub(super) has_synonyms: bool,
    pub(super) depth: usize,
    /// Where the nesting limit was passed.
    pub(super) too_deep: Option<SyntaxError>,
    /// How many more tokens recovery may skip.
    pub(super) allowance: usize,
}

/// What `map_with` tells of the phrase that has been parsed.
pub(super) type Parsed<'p> = MapExtra<'static, 'p, Input, Extra>;

/// Where in the text a phrase of one token or more stands.
#[inline]
pub(super) fn place(parsed: &mut Parsed) -> Span {
    let (range, tokens) = (parsed.span(), &parsed.state().tokens);
    Span::new(tokens[range.start].1.start(), tokens[range.end - 1].1.end())
}

#[inline]
pub(super) fn with_place<O>(phrase: O, parsed: &mut Parsed) -> (O, Span) {
    (phrase, place(parsed))
}

#[inline]
pub(super) fn add_expr(expr: Expr, parsed: &mut Parsed) -> ExprId {
    let node = with_place(expr, parsed);
    parsed.state().tree.exprs.push(node)
}

#[inline]
pub(super) fn add_type(type_: Type, parsed: &mut Parsed) -> TypeId {
    let node = with_place(type_, parsed);
    parsed.state().tree.types.push(node)
}

/// Parses declarations into one tree.
pub struct Reader(SimpleState<Builder>);

impl Reader {
    /// For a text of `length` bytes.
    pub fn new(language: &Language, length: usize) -> Reader {
        let mut builder = Builder { has_synonyms: language.has(Extension::PatternSynonyms), ..Builder::default() };
        builder.tree.reserve(length);
        Reader(SimpleState(builder))
    }

    pub fn finish(self, remarks: Remarks) -> Tree {
        let mut tree = self.0.0.tree;
        tree.remarks = remarks;
        tree
    }

    /// The nodes of the tree so far.
    pub fn size(&self) -> usize {
        self.0.tree.exprs.len() + self.0.tree.types.len()
    }

    /// Whether the nesting limit is why parsing failed.
    pub fn is_too_deep(&self) -> bool {
        self.0.too_deep.is_some()
    }

    /// The phrase, or its first error. Nothing is skipped, so a phrase is never partly read.
    pub fn parse<O>(&mut self, rule: fn(&Grammar) -> &Rule<O>, tokens: &Tokens) -> Result<O, SyntaxError> {
        let parsed = self.run(rule, tokens, 0).into_result().map_err(|errors| errors[0]);
        self.0.too_deep.map_or(parsed, Err)
    }

    /// The errors that are found by going on after each broken item of a block, in order.
    pub fn recover<O>(&mut self, rule: fn(&Grammar) -> &Rule<O>, tokens: &Tokens) -> Vec<SyntaxError> {
        let errors = self.run(rule, tokens, MOST_SKIPS * tokens.len()).into_errors();
        if self.is_too_deep() { Vec::new() } else { errors }
    }

    fn run<O>(
        &mut self,
        rule: fn(&Grammar) -> &Rule<O>,
        tokens: &Tokens,
        allowance: usize,
    ) -> ParseResult<O, SyntaxError> {
        (self.0.too_deep, self.0.allowance) = (None, allowance);
        self.0.tokens.clone_from(tokens);
        let input = Stream::from_iter(tokens.iter().map(|&(token, _)| token).collect::<Vec<Token>>());
        GRAMMAR.with(|grammar| rule(grammar).parse_with_state(input, &mut self.0))
    }
}
