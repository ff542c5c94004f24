//! The columns on which a file's layout depends, for tools that edit it.

use super::layout::{Layout, Tokens};
use super::lexer::Lexer;
use super::token::{Mark, Token};
use crate::ir::Lexicon;
use crate::text::Source;

/// A line that has a token at its start.
pub struct Line {
    /// The offset and column of its first token.
    pub start: usize,
    pub column: usize,
    /// The offset and column of each later token that starts a layout block.
    pub blocks: Vec<(usize, usize)>,
}

/// A top-level declaration.
pub struct Declaration {
    pub start: usize,
    /// Its tokens after layout, without bangs and parentheses. Other tokens than marks are `None`.
    pub shape: Vec<Option<Mark>>,
}

pub struct Outline {
    pub lines: Vec<Line>,
    pub extensions: Vec<String>,
    pub declarations: Vec<Declaration>,
}

/// The outline of a source that has no errors.
pub fn outline(source: &Source) -> Outline {
    let (code, mut lexicon) = (source.code().unwrap_or_default(), Lexicon::default());
    let mut lexer = Lexer::new(&code, false, &mut lexicon);
    let (mut lines, mut opens) = (Vec::<Line>::new(), false);
    let mut layout = None;
    while let Some(lexeme) = lexer.next() {
        layout.get_or_insert_with(|| Layout::for_module(lexeme.token)).push(lexeme);
        match lines.last_mut().filter(|_| !lexeme.starts_line) {
            Some(line) if opens && lexeme.token != Token::Mark(Mark::OpenBrace) => {
                line.blocks.push((lexeme.span.start(), lexeme.column))
            }
            Some(_) => {}
            None => lines.push(Line { start: lexeme.span.start(), column: lexeme.column, blocks: Vec::new() }),
        }
        let is_lambda_case =
            lexeme.token == Token::Mark(Mark::Case) && code[..lexeme.span.start()].trim_end().ends_with(['\\', 'λ']);
        opens = is_lambda_case || matches!(lexeme.token, Token::Mark(Mark::Let | Mark::Where | Mark::Of | Mark::Do));
    }
    let mut layout = layout.unwrap_or_default();
    layout.finish();
    let declaration = |tokens: &Tokens| {
        let marks = tokens.iter().map(|&(token, _)| if let Token::Mark(mark) = token { Some(mark) } else { None });
        let shape =
            marks.filter(|mark| !matches!(mark, Some(Mark::Bang | Mark::OpenParen | Mark::CloseParen))).collect();
        Declaration { start: tokens[0].1.start(), shape }
    };
    let extensions = lexer.extensions.iter().map(|&(name, _)| lexer.lexicon[name].to_owned()).collect();
    Outline { lines, extensions, declarations: layout.items.iter().map(declaration).collect() }
}
