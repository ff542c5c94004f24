//! From characters to tokens.

use super::ast::{Literal, Name};
use super::escape::escape;
use super::token::{Lexeme, Mark, Token};
use super::{Lexicon, Symbol};
use crate::support::limits::Limit;
use crate::text::{Problem, Span};
use num_bigint::BigInt;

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

fn is_symbol(character: char) -> bool {
    if character.is_ascii() {
        return matches!(character, '!' | '#'..='&' | '*' | '+' | '-'..='/' | ':' | '<'..='@' | '\\' | '^' | '|' | '~');
    }
    let mathematical = matches!(character, '\u{2190}'..='\u{22ff}' | '\u{25a0}'..='\u{27ff}' | '\u{2900}'..='\u{2aff}');
    (mathematical && character != '−') || "¬±·×÷•".contains(character)
}

#[inline]
fn continues_name(character: char) -> bool {
    let combining = matches!(character, '\u{300}'..='\u{36f}');
    (character.is_alphanumeric() && character != 'λ') || matches!(character, '_' | '\'') || combining
}

pub fn is_operator_name(name: &str) -> bool {
    name.starts_with(is_symbol)
}

/// A name as it stands before its arguments.
pub fn prefix_name(name: &str) -> String {
    if is_operator_name(name) { format!("({name})") } else { name.to_owned() }
}

/// Why `character` cannot start a token, in terms of where it probably came from.
pub fn stray_character(character: char, span: Span, guessed: bool) -> Problem {
    let code = format!("U+{:04X}", u32::from(character));
    let (what, help) = match character {
        '“' | '”' | '„' => ("curly quote", "word processors and papers curl quotes; type a straight \""),
        '‘' | '’' | '‚' | '´' | '′' => {
            ("curly quote", "word processors and papers curl quotes; type a straight ' or `")
        }
        '–' | '—' | '−' | '‐' | '‑' => ("typographic dash", "type - for minus, or -- for a comment"),
        '…' => ("ellipsis", "type two full stops for a range"),
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}' => ("invisible character", "delete it"),
        _ if guessed && !character.is_ascii() => return not_unicode(span),
        _ => return Problem::error(span, format!("unexpected character `{character}` ({code})")),
    };
    Problem::error(span, format!("unexpected {what} `{character}` ({code})")).help(help)
}

fn not_unicode(span: Span) -> Problem {
    Problem::error(span, "the file is not valid UTF-8, so this text outside a comment is ambiguous")
        .help("save the file as UTF-8")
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
        let end_of =
            |start: usize, belongs: fn(char) -> bool| rest.len() - rest[start..].trim_start_matches(belongs).len();
        let (mut start, mut end) = (0, end_of(0, continues_name));
        while !binding && rest[start..].starts_with(char::is_uppercase) {
            let Some(next) = rest[end..].strip_prefix('.').and_then(|after| after.chars().next()) else { break };
            let belongs = match next {
                _ if next != 'λ' && (next.is_alphabetic() || next == '_') => continues_name,
                _ if is_symbol(next) => is_symbol,
                _ => break,
            };
            (start, end) = (end + 1, end_of(end + 1, belongs));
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
        let after = rest.trim_start_matches(is_symbol);
        let text = &rest[..rest.len() - after.len()];
        let joined_left = self.operand_end == Some(self.at);
        let joined_right = after.starts_with(|next| continues_name(next) || "([\"".contains(next));
        let mark = match (text, joined_left, joined_right) {
            ("!", false, true) => Some(Mark::Bang),
            ("~", false, _) => Some(Mark::Tilde),
            ("@", false, true) => Some(Mark::TypeAt),
            ("@", ..) => Some(Mark::At),
            _ => Mark::reserved(text),
        };
        let operator = || Token::Operator(Name { module: None, base: self.lexicon.intern(text) });
        (mark.map_or_else(operator, Token::Mark), text.len())
    }

    fn number(&mut self) -> (Token, usize) {
        let rest = self.rest();
        let digits_end = |start: usize, radix: u32| {
            let run = rest[start..].split(|digit: char| !digit.is_digit(radix) && digit != '_').next().unwrap_or("");
            start + run.trim_end_matches('_').len()
        };
        let radix = match rest.as_bytes() {
            [b'0', b'x' | b'X', ..] if digits_end(2, 16) > 2 => 16,
            [b'0', b'o' | b'O', ..] if digits_end(2, 8) > 2 => 8,
            [b'0', b'b' | b'B', ..] if digits_end(2, 2) > 2 => 2,
            _ => 10,
        };
        let start = if radix == 10 { 0 } else { 2 };
        let whole = digits_end(start, radix);
        let mut end = whole;
        for prefixes in [&["."][..], &["e", "E", "e-", "E-", "e+", "E+"]] {
            let has_digits = |prefix: &&&str| {
                rest[end..]
                    .strip_prefix(**prefix)
                    .is_some_and(|more| more.starts_with(|digit: char| digit.is_ascii_digit()))
            };
            if let (10, Some(prefix)) = (radix, prefixes.iter().find(has_digits)) {
                end = digits_end(end + prefix.len(), 10);
            }
        }
        if end > whole {
            return (Token::Float, end);
        }
        if let Err(limit) = Limit::Digits.check(end) {
            return self.invalid(Problem::limit(Span::new(self.at, self.at + end), limit), end);
        }
        let digits = rest[start..end].trim_start_matches('_');
        let value = u64::from_str_radix(digits, radix)
            .map(BigInt::from)
            .ok()
            .or_else(|| BigInt::parse_bytes(digits.as_bytes(), radix));
        (Token::Literal(Literal::Integer(self.lexicon.intern_integer(value.unwrap_or_default()))), end)
    }

    fn quoted(&mut self, quote: char) -> (Token, usize) {
        let rest = self.rest();
        let (mut content, mut length, mut bad_escape) = (String::new(), 1, None);
        loop {
            let Some(next) = rest[length..].chars().next().filter(|next| !matches!(next, '\n' | '\r')) else {
                let message = format!("this literal has no closing {quote} on its line");
                return self.invalid(Problem::error(Span::new(self.at, self.at + length), message), length);
            };
            length += next.len_utf8();
            match next {
                _ if next == quote => break,
                '\\' => match escape(&rest[length..]) {
                    Some((character, width)) => {
                        content.extend(character);
                        length += width;
                    }
                    None => bad_escape = bad_escape.or(Some(self.at + length)),
                },
                _ => content.push(next),
            }
        }
        if let Some(end) = bad_escape {
            return self.invalid(Problem::error(Span::new(end - 1, end), "this is not a known escape"), length);
        }
        match (quote, content.parse()) {
            ('"', _) => (Token::Literal(Literal::Text(self.lexicon.intern(&content))), length),
            (_, Ok(character)) => (Token::Literal(Literal::Char(character)), length),
            _ => {
                let problem =
                    Problem::error(Span::new(self.at, self.at + length), "a character literal holds one character");
                self.invalid(problem.help("strings go in double quotes"), length)
            }
        }
    }
}
