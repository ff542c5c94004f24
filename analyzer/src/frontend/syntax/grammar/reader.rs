//! The grammar, built once for a thread. Building it takes longer than parsing a page, and a program may need hundreds
//! of the library's declarations, one at a time.

use super::{Builder, Cursor, Furthest, Rule, expressions, items, types};
use crate::frontend::preprocess::Language;
use crate::frontend::syntax::ast::{ExprId, Item, Tree, TypeId};
use crate::frontend::syntax::error::SyntaxError;
use crate::frontend::syntax::token::Token;
use crate::ir::Lexicon;
use crate::text::Span;
use chumsky::Parser;
use chumsky::input::IterInput;
use std::cell::Cell;

type ItemRule<'t> = Rule<'t, Item>;

self_cell::self_cell!(
    struct Built {
        owner: Builder,
        #[not_covariant]
        dependent: ItemRule,
    }
);

thread_local! {
    static IDLE: Cell<Option<Built>> = const { Cell::new(None) };
}

/// Parses declarations into one tree.
pub struct Reader(Built);

impl Reader {
    pub fn new(lexicon: &mut Lexicon, language: &Language) -> Reader {
        let builder = Builder::new(lexicon, language);
        let fits = |other: &Builder| (&other.words, other.has_synonyms) == (&builder.words, builder.has_synonyms);
        let idle = IDLE.take().filter(|built| fits(built.borrow_owner()));
        Reader(idle.unwrap_or_else(|| Built::new(builder, items::item)))
    }

    pub fn finish(self) -> Tree {
        let tree = self.0.borrow_owner().tree.take();
        self.take_too_deep();
        IDLE.set(Some(self.0));
        tree
    }

    /// The nodes of the tree so far.
    pub fn size(&self) -> usize {
        let tree = self.0.borrow_owner().tree.borrow();
        tree.exprs.len() + tree.types.len()
    }

    /// Where the nesting limit was passed, if that is why parsing failed.
    pub fn take_too_deep(&self) -> Option<Span> {
        self.0.borrow_owner().too_deep.take()
    }

    pub fn item(&self, tokens: &[(Token, Span)]) -> Result<Item, SyntaxError> {
        self.0.with_dependent(|builder, rule| parse(builder, rule, tokens))
    }

    pub fn expression(&self, tokens: &[(Token, Span)]) -> Result<ExprId, SyntaxError> {
        let builder = self.0.borrow_owner();
        parse(builder, &expressions::parts(builder).expression, tokens)
    }

    pub fn type_(&self, tokens: &[(Token, Span)]) -> Result<TypeId, SyntaxError> {
        let builder = self.0.borrow_owner();
        parse(builder, &types::type_(builder), tokens)
    }
}

fn parse<'t, O>(builder: &'t Builder, rule: &Rule<'t, O>, tokens: &[(Token, Span)]) -> Result<O, SyntaxError> {
    tokens.clone_into(&mut builder.tokens.borrow_mut());
    let (end, mut inner) = (tokens.last().map_or(0, |(_, span)| span.end()), Furthest::from(None));
    let input = IterInput::new(Cursor { builder, at: 0 }, Span::new(end, end));
    match (rule.parse_with_state(input, &mut inner).into_result(), builder.too_deep.get()) {
        (_, Some(span)) => Err(SyntaxError::at(span)),
        (parsed, None) => parsed.map_err(|errors| inner.map_or(errors[0], |inner| inner.furthest(errors[0]))),
    }
}
