//! From characters to tokens.

mod blanks;
mod literals;
mod signs;

use super::ast::{Feature, Literal, Name};
use super::textbook::Own;
use super::token::{Lexeme, Mark, Token};
use crate::preprocess::{Extension, Language};
use strictly_base::characters::{
    is_capital, is_operator_name, is_symbol, name_length, not_unicode, operator_length, plain_name_length,
};
use strictly_base::{Literals, Problem, Span, Symbol, stray_character};

const TAB_STOP: u32 = 8;

/// How a text is to be read.
#[derive(Clone, Copy)]
pub struct Reading<'a> {
    pub language: &'a Language,
    /// Characters outside ASCII were decoded by a guess.
    pub is_guessed: bool,
    /// `λ` and `→` are signs. In Haskell they are a letter and an operator.
    pub has_lambda_signs: bool,
    /// The notation of textbooks is read too.
    pub is_textbook: bool,
}

/// Between a lambda and its body, where `.` and `:` are punctuation: `λx:Base.x` has no qualified name in it.
#[derive(Clone, Copy)]
struct Binder {
    brackets: usize,
    typed: bool,
}

pub struct Lexer<'a> {
    text: &'a str,
    reading: Reading<'a>,
    at: usize,
    column: u32,
    starts_line: bool,
    binder: Option<Binder>,
    previous: Option<Token>,
    /// Where the last token that can end an operand ended. It tells `f !x` from `a ! i`.
    operand_end: Option<usize>,
    /// What the text defines, if it is read as a textbook's.
    own: Option<&'a Own>,
    pub literals: &'a mut Literals,
    /// One for each `Token::Invalid`, in order.
    pub problems: Vec<Problem>,
    /// A comment that hides the rest of the text.
    pub unclosed: Option<Problem>,
    /// The contents of the `BUILTIN` pragmas so far.
    pub pragmas: Vec<Span>,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a str, reading: Reading<'a>, own: Option<&'a Own>, literals: &'a mut Literals) -> Self {
        Lexer {
            text,
            reading,
            at: 0,
            column: 1,
            starts_line: true,
            binder: None,
            previous: None,
            operand_end: None,
            own,
            literals,
            problems: Vec::new(),
            unclosed: None,
            pragmas: Vec::new(),
        }
    }

    /// Goes back or on to where `first` starts a declaration.
    pub fn resume(&mut self, first: Lexeme) {
        (self.at, self.column, self.starts_line) = (first.span.start(), first.column, first.starts_line);
    }

    fn has(&self, extension: Extension) -> bool {
        self.reading.language.has(extension)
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

    #[inline(always)]
    pub fn next(&mut self) -> Option<Lexeme> {
        let pragma = self.skip_blanks();
        let (start, column, starts_line) = (self.at, self.column, self.starts_line);
        let token = match pragma.is_none().then(|| self.plain_token()).flatten() {
            Some((token, length)) => {
                (self.at, self.column) = (start + length, column + length as u32);
                token
            }
            None => self.other_token(pragma)?,
        };
        self.starts_line = false;
        self.follow(token);
        Some(Lexeme { token, span: Span::new(start, self.at), column, starts_line })
    }

    /// The commonest tokens: they are ASCII, lie on one line, and mean the same in every context.
    #[inline(always)]
    fn plain_token(&mut self) -> Option<(Token, usize)> {
        let rest = &self.text.as_bytes()[self.at..];
        let (mark, length) = match rest {
            [b'a'..=b'z' | b'A'..=b'Z' | b'_', ..] => return self.plain_name(rest),
            [digit @ b'0'..=b'9', b' ' | b')' | b',' | b']' | b'\n', ..] => {
                return Some((Token::Literal(Literal::Integer(self.literals.intern_integer(digit - b'0'))), 1));
            }
            [b':', b':', b' ', ..] if self.binder.is_none() => (Mark::HasType, 2),
            [b'+' | b'*' | b'$' | b'<' | b'>', b' ', ..] => return Some(self.plain_operator(1)),
            [b'=', b'=', b' ', ..] | [b'+', b'+', b' ', ..] => return Some(self.plain_operator(2)),
            [b'|', b' ', ..] => (Mark::Bar, 1),
            [b'(', ..] => (Mark::OpenParen, 1),
            [b')', ..] => (Mark::CloseParen, 1),
            [b']', ..] => (Mark::CloseBracket, 1),
            [b',', ..] => (Mark::Comma, 1),
            [b';', ..] => (Mark::Semicolon, 1),
            [b'=', b' ', ..] => (Mark::Equals, 1),
            [b'-', b'>', b' ', ..] => (Mark::Arrow, 2),
            _ => return None,
        };
        Some((Token::Mark(mark), length))
    }

    fn plain_operator(&mut self, length: usize) -> (Token, usize) {
        (Token::Operator(Symbol::new(&self.text[self.at..self.at + length]).into()), length)
    }

    #[inline(always)]
    fn plain_name(&mut self, rest: &[u8]) -> Option<(Token, usize)> {
        let length = plain_name_length(rest);
        if matches!(rest.get(length), Some(b'.' | b'#' | 0x80..)) {
            return None;
        }
        let word = self.text.get(self.at..self.at + length)?;
        let may_be_keyword = rest[0] == b'_' || rest[0].is_ascii_lowercase() && length > 1;
        if may_be_keyword && let Some(keyword) = self.keyword(word, false, self.at + length) {
            return Some((keyword, length));
        }
        let name = Symbol::new(word).into();
        Some((if rest[0].is_ascii_uppercase() { Token::Upper(name) } else { Token::Lower(name) }, length))
    }

    /// Takes the `pragma` that was found, or else any token.
    #[inline(never)]
    fn other_token(&mut self, pragma: Option<(Token, usize)>) -> Option<Token> {
        let (mut token, length) = match pragma {
            Some(pragma) => pragma,
            None => self.token(self.rest().chars().next()?),
        };
        let span = Span::new(self.at, self.at + length);
        let is_guess = self.reading.is_guessed && !self.text[span.range()].is_ascii();
        if is_guess && !matches!(token, Token::Invalid | Token::Pragma) {
            token = self.invalid(not_unicode(span), length).0;
        }
        self.advance(length);
        Some(token)
    }

    /// Keeps the context on which the next token depends.
    #[inline(always)]
    fn follow(&mut self, token: Token) {
        use Mark::*;
        (self.previous, self.operand_end) = (Some(token), token.ends_operand().then_some(self.at));
        let Token::Mark(mark) = token else { return };
        self.binder = match (mark, self.binder) {
            (Lambda, _) => Some(Binder { brackets: 0, typed: false }),
            (OpenParen | OpenBracket | OpenBrace, Some(binder)) => {
                Some(Binder { brackets: binder.brackets + 1, ..binder })
            }
            (CloseParen | CloseBracket | CloseBrace, Some(binder)) => {
                binder.brackets.checked_sub(1).map(|brackets| Binder { brackets, ..binder })
            }
            (BinderColon, Some(binder)) => Some(Binder { typed: true, ..binder }),
            (Arrow, Some(Binder { brackets: 0, typed: false })) | (BinderDot | Case | Cases | Equals, _) => None,
            (_, binder) => binder,
        };
    }

    fn token(&mut self, first: char) -> (Token, usize) {
        let rest = self.rest();
        let binding = self.binder.is_some_and(|binder| binder.brackets == 0);
        let width = first.len_utf8();
        match first {
            '_' => self.name(),
            '.' if binding => (Token::Mark(Mark::BinderDot), 1),
            ':' if binding => (Token::Mark(Mark::BinderColon), if rest.starts_with("::") { 2 } else { 1 }),
            '[' | '⟦' if let Some(quotation) = self.quotation() => quotation,
            '0'..='9' => self.number(0),
            '"' | '\'' => self.quoted(first),
            'λ' if self.reading.has_lambda_signs => (Token::Mark(Mark::Lambda), width),
            '𝜆' | '𝛌' | '𝝀' if self.reading.is_textbook => (Token::Mark(Mark::Lambda), width),
            '→' if self.reading.has_lambda_signs => (Token::Mark(Mark::Arrow), width),
            _ if first.is_alphabetic() => self.name(),
            _ if is_symbol(first) => self.textbook_sign().unwrap_or_else(|| self.sign()),
            _ => match Mark::reserved(&rest[..width]) {
                Some(mark) => (Token::Mark(mark), width),
                None => {
                    // One message for a run of them.
                    let length = rest.len() - rest.trim_start_matches(first).len();
                    let span = Span::new(self.at, self.at + width);
                    self.invalid(stray_character(first, span, self.reading.is_guessed), length)
                }
            },
        }
    }

    fn invalid(&mut self, problem: Problem, length: usize) -> (Token, usize) {
        self.problems.push(problem);
        (Token::Invalid, length)
    }

    fn word_length(&self, text: &str) -> usize {
        let length = name_length(text);
        match self.reading.has_lambda_signs.then(|| text[..length].find('λ')).flatten() {
            Some(lambda) => lambda,
            None => length + self.hashes(&text[length..]),
        }
    }

    /// The length of the `#` signs that end an unboxed name or literal.
    fn hashes(&self, text: &str) -> usize {
        let count = text.bytes().take_while(|&byte| byte == b'#').count();
        if count > 0 && self.has(Extension::MagicHash) { count } else { 0 }
    }

    /// The length of what makes a number unboxed, as in `1#` and `1#Word8`.
    fn unboxed_suffix(&self, text: &str) -> usize {
        match text.strip_prefix('#') {
            Some(name) if self.has(Extension::ExtendedLiterals) && name.starts_with(is_capital) => {
                1 + name_length(name)
            }
            _ => self.hashes(text),
        }
    }

    fn name(&mut self) -> (Token, usize) {
        let rest = self.rest();
        let (mut start, mut end) = (0, self.word_length(rest));
        let binder = self.binder.filter(|binder| binder.brackets == 0);
        while rest[start..].starts_with(is_capital) {
            let Some(after) = rest[end..].strip_prefix('.') else { break };
            let length = match after.chars().next() {
                // Among a lambda's patterns only a constructor can be qualified.
                Some(next) if binder.is_some_and(|binder| binder.typed || !is_capital(next)) => 0,
                Some(next) if next.is_alphabetic() || next == '_' => self.word_length(after),
                _ => operator_length(after),
            };
            if length == 0 {
                break;
            }
            (start, end) = (end + 1, end + 1 + length);
        }
        let text = &rest[start..end];
        if let Some(keyword) = self.keyword(text, start > 0, self.at + end) {
            return (keyword, end);
        }
        let module = (start > 0).then(|| Symbol::new(&rest[..start - 1]));
        let name = Name { module, base: Symbol::new(text) };
        let token = match text {
            _ if text.starts_with(is_capital) => Token::Upper(name),
            _ if is_operator_name(text) => Token::Operator(name),
            _ => Token::Lower(name),
        };
        (token, end)
    }

    /// `end` is the offset after `word`.
    fn keyword(&self, word: &str, is_qualified: bool, end: usize) -> Option<Token> {
        let mark = match word {
            "do" | "mdo" if is_qualified && self.has(Extension::QualifiedDo) => Mark::OtherDo,
            _ if is_qualified => return None,
            "mdo" if self.has(Extension::RecursiveDo) => Mark::OtherDo,
            "rec" if self.has(Extension::RecursiveDo) || self.has(Extension::Arrows) => Mark::Rec,
            "letrec" if self.own.is_some_and(|own| own.has_letrec) => Mark::Let,
            "proc" if self.has(Extension::Arrows) => Mark::Proc,
            "static" if self.has(Extension::StaticPointers) => return Some(Token::Unknown(Feature::Static)),
            "cases" if self.previous == Some(Token::Mark(Mark::Lambda)) && self.has(Extension::LambdaCase) => {
                (!self.text[end..].trim_start().starts_with("->")).then_some(Mark::Cases)?
            }
            _ => Mark::reserved(word)?,
        };
        Some(Token::Mark(mark))
    }
}
