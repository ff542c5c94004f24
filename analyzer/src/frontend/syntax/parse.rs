//! Runs the lexer, layout and the grammar over a source.

use super::ast::{ExprId, Item, Module, Tree, TypeId};
use super::grammar::{self, Builder, Furthest, Rule};
use super::layout::{Layout, Tokens};
use super::lexer::Lexer;
use super::token::{Mark, Token};
use crate::ir::{Lexicon, Symbol};
use crate::support::limits::Limit;
use crate::text::{Problem, Source, Span};
use chumsky::Parser;
use chumsky::input::Input;

/// Tokens read before they are parsed and dropped, so that a large file's tokens are never all in memory.
const BATCH: usize = 1 << 15;
/// After this many errors the rest of the file is not read.
const MOST_ERRORS: usize = 10_000;

/// The declarations of `source`. Those with errors are `Item::Broken`. `None` when the file was not read to its end.
pub fn parse_module(source: &Source, lexicon: &mut Lexicon, problems: &mut Vec<Problem>) -> Option<Module> {
    let code = source.code().map_err(|problem| problems.push(problem)).ok()?;
    let builder = Builder::new(lexicon);
    let mut lexer = Lexer::new(&code, source.is_guessed(), lexicon);
    let mut next = lexer.next();
    let mut layout = next.map(|first| Layout::for_module(first.token)).unwrap_or_default();
    let mut items = Vec::new();
    while next.is_some() && problems.len() < MOST_ERRORS {
        for _ in 0..BATCH {
            let Some(lexeme) = next else { break };
            layout.push(lexeme);
            next = lexer.next();
        }
        if next.is_none() {
            layout.finish();
        }
        let batch = std::mem::take(&mut layout.items);
        let rule = grammar::item(&builder);
        for tokens in &batch {
            items.push(
                parse(&builder, &rule, tokens, &code, problems).unwrap_or_else(|| Item::Broken(defined_names(tokens))),
            );
        }
        problems.append(&mut lexer.problems);
        let tree = builder.tree.borrow();
        if let (Err(limit), Some(lexeme)) = (Limit::ProgramSize.check(tree.exprs.len() + tree.types.len()), next) {
            problems.push(Problem::limit(lexeme.span, limit));
            return None;
        }
    }
    problems.append(&mut lexer.problems);
    next.is_none().then(|| Module { tree: builder.tree.take(), items, extensions: lexer.extensions })
}

pub fn parse_expression(source: &Source, lexicon: &mut Lexicon) -> Result<(Tree, ExprId), Vec<Problem>> {
    parse_phrase(source, lexicon, grammar::expression)
}

pub fn parse_type(source: &Source, lexicon: &mut Lexicon) -> Result<(Tree, TypeId), Vec<Problem>> {
    parse_phrase(source, lexicon, grammar::type_)
}

fn parse_phrase<O>(
    source: &Source,
    lexicon: &mut Lexicon,
    rule: for<'t> fn(&'t Builder) -> Rule<'t, O>,
) -> Result<(Tree, O), Vec<Problem>> {
    let code = source.code().map_err(|problem| vec![problem])?;
    let builder = Builder::new(lexicon);
    let mut lexer = Lexer::new(&code, source.is_guessed(), lexicon);
    let mut layout = Layout::default();
    while let Some(lexeme) = lexer.next().filter(|_| lexer.problems.len() < MOST_ERRORS) {
        layout.push(lexeme);
    }
    layout.finish();
    let (tokens, mut problems) = (layout.items.concat(), lexer.problems);
    let phrase = parse(&builder, &rule(&builder), &tokens, &code, &mut problems);
    match phrase {
        Some(phrase) if problems.is_empty() => Ok((builder.tree.take(), phrase)),
        _ => Err(problems),
    }
}

fn parse<'t, O>(
    builder: &Builder,
    rule: &Rule<'t, O>,
    tokens: &'t Tokens,
    text: &str,
    problems: &mut Vec<Problem>,
) -> Option<O> {
    if tokens.iter().any(|&(token, _)| token == Token::Invalid) {
        return None;
    }
    if let Err(limit) = Limit::DeclarationSize.check(tokens.len()) {
        problems.push(Problem::limit(tokens[0].1, limit));
        return None;
    }
    let end = tokens.last().map_or(0, |(_, span)| span.end());
    let mut inner = Furthest::from(None);
    let (output, errors) =
        rule.parse_with_state(tokens[..].split_token_span(Span::new(end, end)), &mut inner).into_output_errors();
    if let Some(span) = builder.too_deep.take() {
        problems.push(Problem::limit(span, Limit::Nesting));
        return None;
    }
    problems
        .extend(errors.first().map(|&error| inner.map_or(error, |inner| inner.furthest(error)).explain(tokens, text)));
    output
}

/// The names that a declaration with a syntax error may define, so that their uses are not errors too.
fn defined_names(tokens: &Tokens) -> Vec<Symbol> {
    let is_keyword = matches!(tokens.first(), Some((Token::Mark(mark), _)) if *mark != Mark::OpenParen);
    let ends_head =
        |token: Token| !is_keyword && matches!(token, Token::Mark(Mark::Equals | Mark::Bar | Mark::HasType));
    let is_function = matches!(tokens.first(), Some((Token::Lower(_), _)));
    let mut names = Vec::new();
    for (place, &(token, _)) in tokens.iter().enumerate().take_while(|(_, (token, _))| !ends_head(*token)) {
        let in_backticks = place > 0 && tokens[place - 1].0 == Token::Mark(Mark::Backtick);
        match token {
            Token::Lower(name) if place == 0 || in_backticks || !is_function => names.push(name.base),
            Token::Operator(name) if place <= 1 || !is_function => names.push(name.base),
            Token::Upper(name) if is_keyword => names.push(name.base),
            _ => {}
        }
    }
    names
}
