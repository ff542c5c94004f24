//! Numbers, characters and strings.

use super::Lexer;
use crate::frontend::syntax::ast::Literal;
use crate::frontend::syntax::token::Token;
use crate::support::limits::Limit;
use crate::text::escape;
use crate::text::{Problem, Span};
use num_bigint::BigInt;

impl Lexer<'_> {
    pub(super) fn number(&mut self) -> (Token, usize) {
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

    pub(super) fn quoted(&mut self, quote: char) -> (Token, usize) {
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
