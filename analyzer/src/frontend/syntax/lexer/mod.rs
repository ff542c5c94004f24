//! From characters to tokens.

mod literals;

use super::ast::Name;
use super::token::{Lexeme, Mark, Token};
use crate::ir::{Lexicon, Symbol};
use crate::text::characters::{
    continues_name, is_operator_name, is_symbol, name_length, not_unicode, operator_length, stray_character,
};
use crate::text::{Problem, Span};

const TAB_STOP: usize = 8;

/// Between a lambda and its body, where `.` and `:` are punctuation: `λx:Base.x` has no qualified name in it.
#[derive(Clone, Copy)]
struct Binder {
    brackets: usize,
    typed: bool,
}

pub struct Lexer<'a> {
    text: &'a str,
    at: usize,
    column: usize,
    starts_line: bool,
    /// Whether characters outside ASCII were decoded by a guess.
    guessed: bool,
    binder: Option<Binder>,
    /// Where the last token that can end an operand ended. It tells `f !x` from `a ! i`.
    operand_end: Option<usize>,
    pub lexicon: &'a mut Lexicon,
    pub problems: Vec<Problem>,
    /// The names in `LANGUAGE` pragmas.
    pub extensions: Vec<(Symbol, Span)>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, guessed: bool, lexicon: &'a mut Lexicon) -> Self {
        let at = if text.starts_with("#!") { text.find(['\n', '\r']).unwrap_or(text.len()) } else { 0 };
        let (problems, extensions) = Default::default();
        Lexer {
            text,
            at,
            column: 1,
            starts_line: true,
            guessed,
            binder: None,
            operand_end: None,
            lexicon,
            problems,
            extensions,
        }
    }

    fn rest(&self) -> &'a str {
        &self.text[self.at..]
    }

    fn advance(&mut self, length: usize) {
        for &byte in &self.text.as_bytes()[self.at..self.at + length] {
            match byte {
                b'\n' | b'\r' => (self.column, self.starts_line) = (1, true),
                b'\t' => self.column = self.column.next_multiple_of(TAB_STOP) + 1,
                0x80..0xc0 => {}
                _ => self.column += 1,
            }
        }
        self.at += length;
    }

    fn skip_blanks(&mut self) {
        loop {
            match self.text.as_bytes().get(self.at) {
                Some(b' ') => {
                    (self.at, self.column) = (self.at + 1, self.column + 1);
                    continue;
                }
                Some(byte) if byte.is_ascii_graphic() && !matches!(byte, b'-' | b'{') => return,
                _ => {}
            }
            let rest = self.rest().trim_start();
            self.advance(self.rest().len() - rest.len());
            if rest.starts_with("--") && !rest.trim_start_matches('-').starts_with(is_symbol) {
                self.advance(rest.find(['\n', '\r']).unwrap_or(rest.len()));
            } else if rest.starts_with("{-") {
                self.block_comment();
            } else {
                return;
            }
        }
    }

    fn block_comment(&mut self) {
        let rest = self.rest();
        let (mut depth, mut length) = (1, 2);
        while depth > 0 && length < rest.len() {
            match rest.as_bytes()[length..] {
                [b'{', b'-', ..] => (depth, length) = (depth + 1, length + 2),
                [b'-', b'}', ..] => (depth, length) = (depth - 1, length + 2),
                _ => length += 1,
            }
        }
        if depth > 0 {
            self.problems
                .push(Problem::error(Span::new(self.at, self.at + 2), "this comment is never closed with `-}`"));
        }
        let mut words = rest[..length].split(|letter: char| !letter.is_alphanumeric()).filter(|word| !word.is_empty());
        if rest.starts_with("{-#")
            && words.next().is_some_and(|word| ["LANGUAGE", "OPTIONS"].contains(&&*word.to_uppercase()))
        {
            let span = Span::new(self.at, self.at + length);
            // OPTIONS_GHC spells an extension -XName.
            self.extensions.extend(words.map(|word| (self.lexicon.intern(word.trim_start_matches('X')), span)));
        }
        self.advance(length);
    }

    pub fn next(&mut self) -> Option<Lexeme> {
        self.skip_blanks();
        let first = self.rest().chars().next()?;
        let (mut token, length) = self.token(first);
        let span = Span::new(self.at, self.at + length);
        if self.guessed && token != Token::Invalid && !self.text[span.range()].is_ascii() {
            self.problems.push(not_unicode(span));
            token = Token::Invalid;
        }
        let lexeme = Lexeme { token, span, column: self.column, starts_line: self.starts_line };
        self.advance(length);
        self.starts_line = false;
        self.follow(token);
        Some(lexeme)
    }

    /// Keeps the context on which the next token depends.
    fn follow(&mut self, token: Token) {
        use Mark::*;
        self.operand_end = token.ends_operand().then_some(self.at);
        let Token::Mark(mark) = token else { return };
        self.binder = match (mark, self.binder) {
            (Lambda, _) => Some(Binder { brackets: 0, typed: false }),
            (OpenParen | OpenBracket, Some(binder)) => Some(Binder { brackets: binder.brackets + 1, ..binder }),
            (CloseParen | CloseBracket, Some(binder)) => {
                binder.brackets.checked_sub(1).map(|brackets| Binder { brackets, ..binder })
            }
            (BinderColon, Some(binder)) => Some(Binder { typed: true, ..binder }),
            (Arrow, Some(Binder { brackets: 0, typed: false })) | (BinderDot | Case | Equals, _) => None,
            (_, binder) => binder,
        };
    }

    fn token(&mut self, first: char) -> (Token, usize) {
        let rest = self.rest();
        let binding = self.binder.is_some_and(|binder| binder.brackets == 0);
        let width = first.len_utf8();
        match first {
            '.' if binding => (Token::Mark(Mark::BinderDot), 1),
            ':' if binding => (Token::Mark(Mark::BinderColon), if rest.starts_with("::") { 2 } else { 1 }),
            '(' => (Token::Mark(Mark::OpenParen), 1),
            ')' => (Token::Mark(Mark::CloseParen), 1),
            '0'..='9' => self.number(),
            '"' | '\'' => self.quoted(first),
            _ if first != 'λ' && (first.is_alphabetic() || first == '_') => self.name(binding),
            _ if first != '→' && is_symbol(first) => self.operator(),
            _ => match Mark::reserved(&rest[..width]) {
                Some(mark) => (Token::Mark(mark), width),
                None => {
                    // One message for a run of them.
                    let length = rest.len() - rest.trim_start_matches(first).len();
                    self.invalid(stray_character(first, Span::new(self.at, self.at + width), self.guessed), length)
                }
            },
        }
    }

    fn invalid(&mut self, problem: Problem, length: usize) -> (Token, usize) {
        self.problems.push(problem);
        (Token::Invalid, length)
    }

    fn name(&mut self, binding: bool) -> (Token, usize) {
        let rest = self.rest();
        let (mut start, mut end) = (0, name_length(rest));
        while !binding && rest[start..].starts_with(char::is_uppercase) {
            let Some(next) = rest[end..].strip_prefix('.').and_then(|after| after.chars().next()) else { break };
            let length = match next {
                _ if next != 'λ' && (next.is_alphabetic() || next == '_') => name_length(&rest[end + 1..]),
                _ if is_symbol(next) => operator_length(&rest[end + 1..]),
                _ => break,
            };
            (start, end) = (end + 1, end + 1 + length);
        }
        let text = &rest[start..end];
        if let (0, Some(mark)) = (start, Mark::reserved(text)) {
            return (Token::Mark(mark), end);
        }
        let name = Name {
            module: (start > 0).then(|| self.lexicon.intern(&rest[..start - 1])),
            base: self.lexicon.intern(text),
        };
        let token = match text {
            _ if text.starts_with(char::is_uppercase) => Token::Upper(name),
            _ if is_operator_name(text) => Token::Operator(name),
            _ => Token::Lower(name),
        };
        (token, end)
    }

    fn operator(&mut self) -> (Token, usize) {
        let rest = self.rest();
        let (text, after) = rest.split_at(operator_length(rest));
        let joined_left = self.operand_end == Some(self.at);
        let is_prefix = || !joined_left && after.starts_with(|next| continues_name(next) || "([\"".contains(next));
        let mark = match text {
            "!" if is_prefix() => Some(Mark::Bang),
            "~" if is_prefix() => Some(Mark::Tilde),
            "@" if is_prefix() => Some(Mark::TypeAt),
            "@" => Some(Mark::At),
            _ => Mark::reserved(text),
        };
        let operator = || Token::Operator(Name { module: None, base: self.lexicon.intern(text) });
        (mark.map_or_else(operator, Token::Mark), text.len())
    }
}
