//! Numbers, characters and strings.

use super::Lexer;
use crate::ast::{Feature, Literal};
use crate::preprocess::Extension::*;
use crate::token::{Mark, Token};
use num_bigint::{BigInt, Sign};
use smallvec::SmallVec;
use strictly_base::{CodePoint, Limit, Problem, Span, escape};

impl Lexer<'_> {
    /// The end of the digits of the token that start at `start`, which is `start` if there are none.
    fn digits_end(&self, start: usize, radix: u32) -> usize {
        let is_part = |&byte: &u8| char::from(byte).is_digit(radix) || byte == b'_' && self.has(NumericUnderscores);
        let rest = &self.rest()[start..];
        start + rest[..rest.bytes().take_while(is_part).count()].trim_end_matches('_').len()
    }

    /// The end of the digits that follow one of `prefixes` at `start`, which is `start` if there are none.
    fn part_end(&self, start: usize, prefixes: &[&str], radix: u32) -> usize {
        let has_digits = |prefix: &&&str| {
            self.rest()[start..]
                .strip_prefix(**prefix)
                .is_some_and(|more| more.starts_with(|one: char| one.is_digit(radix)))
        };
        prefixes.iter().find(has_digits).map_or(start, |prefix| self.digits_end(start + prefix.len(), radix))
    }

    /// A number after `sign` bytes of minus.
    pub(super) fn number(&mut self, sign: usize) -> (Token, usize) {
        let rest = self.rest();
        let has_digits = |radix| self.digits_end(sign + 2, radix) > sign + 2;
        let radix = match rest.as_bytes()[sign..] {
            [b'0', b'x' | b'X', ..] if has_digits(16) => 16,
            [b'0', b'o' | b'O', ..] if has_digits(8) => 8,
            [b'0', b'b' | b'B', ..] if has_digits(2) && self.has(BinaryLiterals) => 2,
            _ => 10,
        };
        let start = if radix == 10 { sign } else { sign + 2 };
        let whole = self.digits_end(start, radix);
        let (point, end) = match radix {
            10 if matches!(rest.as_bytes().get(whole), Some(b'.' | b'e' | b'E' | b'_')) => {
                let point = self.part_end(whole, &["."], 10);
                (point, self.part_end(point, &["e", "E", "e-", "E-", "e+", "E+", "_e", "_e-", "_e+"], 10))
            }
            16 if self.has(HexFloatLiterals) => {
                (whole, self.part_end(self.part_end(whole, &["."], 16), &["p", "P", "p-", "P-", "p+", "P+"], 10))
            }
            _ => (whole, whole),
        };
        let exponent =
            if point == end { 0 } else { rest[point..end].replace(['e', 'E', '_'], "").parse().unwrap_or(i32::MAX) };
        let hashes = self.unboxed_suffix(&rest[end..]);
        if hashes > 0 || radix == 16 && end > whole {
            return (Token::Unknown(Feature::OtherLiteral), end + hashes);
        }
        if let Err(limit) = Limit::Digits.check(end.max(exponent.unsigned_abs() as usize)) {
            return self.invalid(Problem::limit(Span::new(self.at, self.at + end), limit), end);
        }
        let digits = || rest[start..point].chars().filter_map(|digit| digit.to_digit(radix));
        let small = digits().try_fold(0u64, |sum, digit| sum.checked_mul(radix.into())?.checked_add(digit.into()));
        let value = small.map(BigInt::from).unwrap_or_else(|| {
            BigInt::from_radix_be(Sign::Plus, &digits().map(|digit| digit as u8).collect::<Vec<_>>(), radix)
                .unwrap_or_default()
        });
        let is_negative_zero = sign > 0 && value == BigInt::ZERO;
        let value = if sign > 0 { -value } else { value };
        let exponent = exponent - rest[whole..point].bytes().filter(u8::is_ascii_digit).count() as i32;
        let scale = || BigInt::from(10).pow(exponent.unsigned_abs());
        if is_negative_zero {
            // It is a negation, which a floating number can tell from zero.
            return (Token::Mark(Mark::Negate), sign);
        }
        let literal = match self.has(NumDecimals) {
            _ if end == whole => Literal::Integer(self.literals.intern_integer(value)),
            true if exponent >= 0 => Literal::Integer(self.literals.intern_integer(value * scale())),
            true if &value % scale() == BigInt::ZERO => Literal::Integer(self.literals.intern_integer(value / scale())),
            _ => Literal::Fraction(self.literals.intern_integer(value), exponent),
        };
        (Token::Literal(literal), end)
    }

    pub(super) fn quoted(&mut self, quote: char) -> (Token, usize) {
        let rest = self.rest();
        let is_character =
            || rest[1..].starts_with('\\') || rest.chars().nth(2) == Some('\'') && !rest.starts_with("''");
        if quote == '\'' && (self.has(Quotes) || self.has(DataKinds)) && !is_character() {
            return (Token::Mark(Mark::Tick), if rest.starts_with("''") { 2 } else { 1 });
        }
        let is_multiline = rest.starts_with("\"\"\"") && self.has(MultilineStrings);
        let delimiter = &rest[..if is_multiline { 3 } else { 1 }];
        let (mut content, mut length, mut bad_escape) = (SmallVec::<[CodePoint; 32]>::new(), delimiter.len(), None);
        while !rest[length..].starts_with(delimiter) {
            let Some(next) = rest[length..].chars().next().filter(|next| is_multiline || !matches!(next, '\n' | '\r'))
            else {
                let message = format!("this literal has no closing {quote} on its line");
                return self.invalid(Problem::error(Span::new(self.at, self.at + length), message), length);
            };
            length += next.len_utf8();
            match (next == '\\').then(|| escape(&rest[length..])) {
                Some(Some((character, width))) => {
                    content.extend(character);
                    length += width;
                }
                Some(None) => bad_escape = bad_escape.or(Some(self.at + length)),
                None => content.push(next.into()),
            }
        }
        length += delimiter.len();
        if let Some(end) = bad_escape {
            return self.invalid(Problem::error(Span::new(end - 1, end), "this is not a known escape"), length);
        }
        let hashes = self.hashes(&rest[length..]);
        match (quote, &content[..]) {
            _ if hashes > 0 || is_multiline => (Token::Unknown(Feature::OtherLiteral), length + hashes),
            ('"', _) => (Token::Literal(Literal::Text(self.literals.intern_text(content))), length),
            (_, &[character]) => (Token::Literal(Literal::Char(character)), length),
            _ => {
                let problem =
                    Problem::error(Span::new(self.at, self.at + length), "a character literal holds one character");
                self.invalid(problem.help("strings go in double quotes"), length)
            }
        }
    }
}
