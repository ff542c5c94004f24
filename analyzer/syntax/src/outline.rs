//! The columns on which a file's layout depends, for tools that edit it.

use super::layout::{self, Layout};
use super::lexer::{Lexer, Reading};
use super::textbook::Own;
use super::token::{Mark, Token};
use strictly_base::Literals;

/// A line that has a token at its start.
pub struct Line {
    /// The offset and column of its first token.
    pub start: usize,
    pub column: u32,
    /// The offset and column of each later token that starts a layout block.
    pub blocks: Vec<(usize, u32)>,
}

/// A top-level declaration.
pub struct Declaration {
    pub start: usize,
    /// Its tokens after layout, without bangs and parentheses. Other tokens than marks are `None`.
    pub shape: Vec<Option<Mark>>,
}

pub struct Outline {
    pub lines: Vec<Line>,
    pub declarations: Vec<Declaration>,
}

pub fn outline(code: &str, reading: Reading) -> Outline {
    use Mark::*;
    let mut literals = Literals::default();
    let own = reading.is_textbook.then(|| Own::of(code, reading, &mut literals));
    let mut lexer = Lexer::new(code, reading, own.as_ref(), &mut literals);
    let (mut lines, mut opens, mut previous) = (Vec::<Line>::new(), false, Token::Invalid);
    let mut layout = Layout::for_module();
    while let Some(lexeme) = lexer.next() {
        layout.push(lexeme);
        opens |= (previous, lexeme.token) == (Token::Mark(If), Token::Mark(Bar));
        match lines.last_mut().filter(|_| !lexeme.starts_line) {
            Some(line) if opens && lexeme.token != Token::Mark(Mark::OpenBrace) => {
                line.blocks.push((lexeme.span.start(), lexeme.column))
            }
            Some(_) => {}
            None => lines.push(Line { start: lexeme.span.start(), column: lexeme.column, blocks: Vec::new() }),
        }
        opens = (previous, lexeme.token) == (Token::Mark(Lambda), Token::Mark(Case))
            || matches!(lexeme.token, Token::Mark(Let | Where | Of | Do | OtherDo | Rec | Cases));
        previous = lexeme.token;
    }
    layout.finish();
    let declaration = |layout::Declaration { tokens, .. }: &layout::Declaration| {
        let marks = tokens.iter().map(|&(token, _)| if let Token::Mark(mark) = token { Some(mark) } else { None });
        let shape =
            marks.filter(|mark| !matches!(mark, Some(Mark::Bang | Mark::OpenParen | Mark::CloseParen))).collect();
        Declaration { start: tokens[0].1.start(), shape }
    };
    Outline { lines, declarations: layout.items.iter().map(declaration).collect() }
}
