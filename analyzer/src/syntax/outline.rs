//! The columns on which a file's layout depends, for tools that edit it.

use super::Lexicon;
use super::lexer::Lexer;
use super::token::{Mark, Token};
use crate::text::Source;

/// A line that has a token at its start.
pub struct Line {
    /// The offset and column of its first token.
    pub start: usize,
    pub column: usize,
    /// The offset and column of each later token that starts a layout block.
    pub blocks: Vec<(usize, usize)>,
}

pub struct Outline {
    pub lines: Vec<Line>,
    pub extensions: Vec<String>,
}

/// The outline of a source that has no errors.
pub fn outline(source: &Source) -> Outline {
    let (code, mut lexicon) = (source.code().unwrap_or_default(), Lexicon::default());
    let mut lexer = Lexer::new(&code, false, &mut lexicon);
    let (mut lines, mut opens) = (Vec::<Line>::new(), false);
    while let Some(lexeme) = lexer.next() {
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
    Outline { lines, extensions: lexer.extensions.iter().map(|&(name, _)| lexer.lexicon[name].to_owned()).collect() }
}
