//! Runs the lexer, layout and the grammar over a text.

use super::ast::{ExprId, Module, Remarks, Tree, TypeId};
use super::broken::{Errors, unreadable};
use super::grammar::{Grammar, Reader, Rule};
use super::layout::{Declaration, Layout};
use super::lexer::{Lexer, Reading};
use super::textbook::{Own, Rewriter};
use super::token::Token;
use strictly_base::{Limit, Literals, Problem, Span};

/// After this many errors the rest of the file is not read.
const MOST_ERRORS: usize = 10_000;
/// The errors that are kept of one declaration.
const MOST_IN_DECLARATION: usize = 20;
/// The tokens that may be parsed again to close the blocks of one declaration.
const MOST_REREAD: usize = 500_000;

/// The declarations of `text`. Those with errors are `Item::Broken`.
pub fn parse_module(text: &str, reading: Reading, literals: &mut Literals) -> Module {
    let mut reader = Reader::new(reading.language, text.len());
    let own = reading.is_textbook.then(|| Own::of(text, reading, literals));
    let mut remarks = Remarks { is_textbook: reading.is_textbook, ..Remarks::default() };
    let mut lexer = Lexer::new(text, reading, own.as_ref(), literals);
    let (mut layout, mut module, mut errors) = (Layout::for_module(), Module::default(), 0);
    // Each declaration is parsed as soon as it ends, so a large file's tokens are never all in memory.
    loop {
        let next = layout.advance(&mut lexer, MOST_ERRORS);
        let too_large =
            Limit::ProgramSize.check(reader.size()).and(Limit::Declarations.check(module.items.len())).err();
        if errors.max(lexer.problems.len()) >= MOST_ERRORS || too_large.is_some() {
            let span = next.unwrap_or(Span::new(text.len(), text.len()));
            let too_many = || Problem::error(span, "there are too many errors to read further");
            let last = too_large.map_or_else(too_many, |limit| Problem::limit(span, limit));
            module.problems.extend(lexer.problems.drain(..).chain([last]));
            break;
        }
        if next.is_none() {
            layout.finish();
        }
        let mut rewriter =
            Rewriter { text, literals: lexer.literals, own: own.as_ref(), remarks: &mut remarks, is_phrase: false };
        for declaration in &mut layout.items {
            let parsed = laid_out(&mut reader, |all| &all.item, declaration, &mut rewriter, reading, &lexer.problems);
            module.items.push(parsed.unwrap_or_else(|found| {
                errors += 1;
                unreadable(&declaration.tokens, found, reading.language, text)
            }));
        }
        layout.items.clear();
        if next.is_none() {
            break;
        }
    }
    module.problems.extend(lexer.unclosed);
    Module { tree: reader.finish(remarks), pragmas: lexer.pragmas, ..module }
}

/// `own` is what the program and the expression define.
pub fn parse_expression(
    text: &str,
    reading: Reading,
    own: &Own,
    literals: &mut Literals,
) -> Result<(Tree, ExprId), Problem> {
    parse_phrase(text, reading, own, literals, |all| &all.expression)
}

pub fn parse_type(text: &str, reading: Reading, literals: &mut Literals) -> Result<(Tree, TypeId), Problem> {
    parse_phrase(text, reading, &Own::default(), literals, |all| &all.type_)
}

fn parse_phrase<O>(
    text: &str,
    reading: Reading,
    own: &Own,
    literals: &mut Literals,
    rule: fn(&Grammar) -> &Rule<O>,
) -> Result<(Tree, O), Problem> {
    let mut reader = Reader::new(reading.language, text.len());
    let mut lexer = Lexer::new(text, reading, Some(own), literals);
    let mut layout = Layout::default();
    while let Some(lexeme) = lexer.next().filter(|_| lexer.problems.len() < MOST_ERRORS) {
        layout.push(lexeme);
    }
    layout.finish();
    if let Some(problem) = lexer.unclosed {
        return Err(problem);
    }
    let mut declaration = <[_; 1]>::try_from(layout.items).map(|[only]| only).unwrap_or_default();
    let mut remarks = Remarks { is_textbook: true, ..Remarks::default() };
    let mut rewriter =
        Rewriter { text, literals: lexer.literals, own: Some(own), remarks: &mut remarks, is_phrase: true };
    let phrase = laid_out(&mut reader, rule, &mut declaration, &mut rewriter, reading, &lexer.problems)
        .map_err(|errors| errors.first)?;
    Ok((reader.finish(remarks), phrase))
}

/// Parses a declaration. As the Report has it, a block is closed before a token that cannot go on with it.
fn laid_out<O>(
    reader: &mut Reader,
    rule: fn(&Grammar) -> &Rule<O>,
    declaration: &mut Declaration,
    rewriter: &mut Rewriter,
    reading: Reading,
    lexical: &[Problem],
) -> Result<O, Errors> {
    rewriter.rewrite(&mut declaration.tokens)?;
    let tokens = &declaration.tokens;
    if let Some(&(_, span)) = tokens.iter().find(|&&(token, _)| token == Token::Invalid) {
        let place = lexical.partition_point(|problem| problem.span.is_some_and(|own| own.start() < span.start()));
        return Err(lexical.get(place).cloned().unwrap_or_else(|| Problem::error(span, "this cannot be read")).into());
    }
    Limit::DeclarationSize.check(tokens.len()).map_err(|limit| Problem::limit(tokens[0].1, limit))?;
    let first = match reader.parse(rule, tokens) {
        Ok(parsed) => return Ok(parsed),
        Err(error) => error,
    };
    if reader.is_too_deep() {
        return Err(Problem::limit(first.span(tokens), Limit::Nesting).into());
    }
    let mut closings = vec![first.span(tokens)];
    while closings.len() * tokens.len() < MOST_REREAD {
        let lexer = Lexer::new(rewriter.text, reading, rewriter.own, rewriter.literals);
        let Some(mut tokens) = declaration.again(&closings, lexer) else { break };
        rewriter.rewrite(&mut tokens)?;
        match reader.parse(rule, &tokens) {
            Ok(parsed) => return Ok(parsed),
            Err(error) => closings.push(error.span(&tokens)),
        }
    }
    let further = reader.recover(rule, tokens).into_iter().filter(|error| error.is_further_than(first));
    let explained = [first].into_iter().chain(further).map(|error| error.explain(tokens, rewriter.text));
    let mut problems: Vec<_> = explained.take(MOST_IN_DECLARATION).collect();
    // A stray closing bracket cuts a block's item short, and is then met again after the block.
    problems.dedup_by_key(|problem| problem.span);
    Err(Errors { first: problems.remove(0), further: problems })
}
