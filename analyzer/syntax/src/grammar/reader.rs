//! Running a rule over a declaration's tokens, and the state that rules share.

use super::combinators::rule;
use super::{Input, Parsed, expressions, items, types};
use crate::ast::{ExprId, Item, Remarks, Tree, TypeId};
use crate::error::SyntaxError;
use crate::preprocess::{Extension, Language};
use crate::token::Token;
use chumsky::Parser;
use chumsky::extra::SimpleState;
use chumsky::input::IterInput;
use strictly_base::Symbol;
use strictly_base::text::Span;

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

pub struct Builder {
    pub(super) tree: Tree,
    /// `pattern` starts a pattern synonym.
    pub(super) has_synonyms: bool,
    pub(super) depth: usize,
    /// Where the nesting limit was passed.
    pub(super) too_deep: Option<Span>,
    /// What was missed furthest into the declaration. chumsky would rank an error of a `rule` at that rule's start.
    pub(super) furthest: SyntaxError,
}

/// Parses declarations into one tree.
pub struct Reader(SimpleState<Builder>);

impl Reader {
    /// For a text of `length` bytes.
    pub fn new(language: &Language, length: usize) -> Reader {
        let mut tree = Tree::default();
        tree.reserve(length);
        Reader(SimpleState(Builder {
            tree,
            has_synonyms: language.has(Extension::PatternSynonyms),
            depth: 0,
            too_deep: None,
            furthest: SyntaxError::at(Span::default()),
        }))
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

    /// Where the nesting limit was passed, if that is why parsing failed.
    pub fn too_deep(&self) -> Option<Span> {
        self.0.too_deep
    }

    pub fn item(&mut self, tokens: &[(Token, Span)]) -> Parsed<Item> {
        self.parse(items::item, tokens)
    }

    pub fn expression(&mut self, tokens: &[(Token, Span)]) -> Parsed<ExprId> {
        self.parse(expressions::expression, tokens)
    }

    pub fn type_(&mut self, tokens: &[(Token, Span)]) -> Parsed<TypeId> {
        self.parse(types::type_, tokens)
    }

    fn parse<O: 'static>(&mut self, whole: fn(&mut Input) -> Parsed<O>, tokens: &[(Token, Span)]) -> Parsed<O> {
        (self.0.too_deep, self.0.furthest) = (None, SyntaxError::at(Span::default()));
        let end = tokens.last().map_or(0, |(_, span)| span.end());
        let stream = IterInput::new(tokens.iter().copied(), Span::new(end, end));
        match (rule(whole).parse_with_state(stream, &mut self.0).into_result(), self.0.too_deep) {
            (_, Some(span)) => Err(SyntaxError::at(span)),
            (parsed, None) => parsed.map_err(|errors| self.0.furthest.furthest(errors[0])),
        }
    }
}
