//! From characters to tokens.

use strictly_base::{Limit, Problem, Source, Span, stray_character};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Token {
    Name,
    Number,
    Minus,
    /// Any other binary operator. Liveness does not depend on which.
    Operator,
    Becomes,
    Colon,
    Semicolon,
    Open,
    Close,
    If,
    Then,
    Else,
    Goto,
}

/// A token with its place, which also gives its text.
pub type Lexeme = (Token, Span);

/// Of two symbols that start alike, the longer comes first.
pub const SPELLINGS: [(&str, Token); 19] = [
    (":=", Token::Becomes),
    (":", Token::Colon),
    (";", Token::Semicolon),
    ("(", Token::Open),
    (")", Token::Close),
    ("-", Token::Minus),
    ("+", Token::Operator),
    ("*", Token::Operator),
    ("=", Token::Operator),
    ("<=", Token::Operator),
    ("<>", Token::Operator),
    ("<", Token::Operator),
    (">=", Token::Operator),
    (">", Token::Operator),
    ("/=", Token::Operator),
    ("if", Token::If),
    ("then", Token::Then),
    ("else", Token::Else),
    ("goto", Token::Goto),
];

fn is_in_name(character: char) -> bool {
    let combining_accents = '\u{300}'..='\u{36f}';
    character.is_alphanumeric() || "_'".contains(character) || combining_accents.contains(&character)
}

pub fn tokens(source: &Source) -> Result<Vec<Lexeme>, Problem> {
    let (text, mut tokens) = (source.text(), Vec::<Lexeme>::new());
    let mut rest = text.trim_start();
    while let Some(first) = rest.chars().next() {
        if rest.starts_with("--") {
            rest = rest.trim_start_matches(|character| !matches!(character, '\n' | '\r')).trim_start();
            continue;
        }
        let start = text.len() - rest.len();
        let stray = |offset: usize, character: char| {
            let span = Span::new(start + offset, start + offset + character.len_utf8());
            stray_character(character, span, source.is_guessed())
        };
        let (token, length) = token(first, rest).ok_or_else(|| stray(0, first))?;
        let is_guess = |(_, character): &(usize, char)| source.is_guessed() && !character.is_ascii();
        if let Some((offset, character)) = rest[..length].char_indices().find(is_guess) {
            return Err(stray(offset, character));
        }
        let span = Span::new(start, start + length);
        if let Some(&(last, before)) = tokens.last()
            && parts_statements(last, token)
            && text[before.end()..start].contains(['\n', '\r'])
        {
            tokens.push((Token::Semicolon, span));
        }
        tokens.push((token, span));
        Limit::ProgramSize.check(tokens.len()).map_err(|limit| Problem::limit(span, limit))?;
        rest = rest[length..].trim_start();
    }
    Ok(tokens)
}

/// Whether one may end a statement and the other start one. No statement has the two side by side.
fn parts_statements(last: Token, next: Token) -> bool {
    use Token::*;
    matches!(last, Name | Number | Close) && matches!(next, Name | If | Goto | Open)
}

/// The token at the start of `rest`, and its length in bytes.
fn token(first: char, rest: &str) -> Option<(Token, usize)> {
    let run = |belongs: fn(char) -> bool| rest.len() - rest.trim_start_matches(belongs).len();
    if first.is_ascii_digit() {
        Some((Token::Number, run(|digit| digit.is_ascii_digit())))
    } else if first.is_alphabetic() || first == '_' {
        let word = &rest[..run(is_in_name)];
        Some((SPELLINGS.iter().find(|(keyword, _)| *keyword == word).map_or(Token::Name, |found| found.1), word.len()))
    } else {
        SPELLINGS.iter().find(|(symbol, _)| rest.starts_with(symbol)).map(|&(symbol, token)| (token, symbol.len()))
    }
}
