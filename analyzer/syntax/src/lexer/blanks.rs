//! White space, comments and pragmas.

use super::Lexer;
use crate::token::{Mark, Token};
use strictly_base::characters::{comment_length, is_symbol, line_length};
use strictly_base::{Problem, Span};

/// The pragmas that GHC's lexer makes tokens of, so that they count for layout. Any other is a comment.
const PLACED: &str = "INLINE NOINLINE NOTINLINE INLINABLE INLINEABLE OPAQUE SPECIALISE SPECIALIZE RULES DEPRECATED \
    WARNING ANN MINIMAL COMPLETE SCC UNPACK NOUNPACK OVERLAPPING OVERLAPPABLE OVERLAPS INCOHERENT CTYPE";

const BUILTIN: &str = "{-# BUILTIN ";

impl Lexer<'_> {
    /// Moves to the next token. Gives it, with its length, if it is a pragma.
    #[inline(always)]
    pub(super) fn skip_blanks(&mut self) -> Option<(Token, usize)> {
        let bytes = self.text.as_bytes();
        // Nearly every token follows one space or none.
        if bytes.get(self.at) == Some(&b' ') {
            (self.at, self.column) = (self.at + 1, self.column + 1);
        }
        if matches!(bytes.get(self.at), Some(b'$'..=b',' | b'.'..=b'z')) { None } else { self.skip_more() }
    }

    #[inline(never)]
    fn skip_more(&mut self) -> Option<(Token, usize)> {
        let bytes = self.text.as_bytes();
        loop {
            match bytes[self.at..] {
                // Indentation, and the prose of a literate file.
                [b' ', b' ', ..] => {
                    let length = bytes[self.at..].iter().take_while(|&&byte| byte == b' ').count();
                    (self.at, self.column) = (self.at + length, self.column + length as u32);
                }
                [b' ', ..] => (self.at, self.column) = (self.at + 1, self.column + 1),
                [b'\n', ..] => (self.at, self.column, self.starts_line) = (self.at + 1, 1, true),
                [b'\t', ..] => self.advance(1),
                [b'-', b'-', ..] | [b'{', b'-', ..] | [b'#', b'!', ..] | [..=b' ' | 0x80.., ..] => {
                    return self.skip_comments();
                }
                _ => return None,
            }
        }
    }

    /// The same where a comment or a rare blank may come.
    #[inline(never)]
    fn skip_comments(&mut self) -> Option<(Token, usize)> {
        loop {
            let rest = self.rest().trim_start();
            self.advance(self.rest().len() - rest.len());
            let is_comment = rest.starts_with("--") && !rest.trim_start_matches('-').starts_with(is_symbol);
            if is_comment || rest.starts_with("#!") && self.column == 1 {
                // The end of the line sets the column.
                self.at += line_length(rest);
                continue;
            }
            if !rest.starts_with("{-") {
                return None;
            }
            let length = comment_length(rest).unwrap_or_else(|| {
                let span = Span::new(self.at, self.at + 2);
                self.unclosed = Some(Problem::error(span, "this comment is never closed with `-}`"));
                rest.len()
            });
            if let Some(content) = rest[..length].strip_prefix(BUILTIN).and_then(|inner| inner.strip_suffix("#-}")) {
                let start = self.at + BUILTIN.len();
                self.pragmas.push(Span::new(start, start + content.len()));
            }
            match self.pragma(&rest[..length]) {
                Some(token) => return Some((token, length)),
                None => self.advance(length),
            }
        }
    }

    fn pragma(&self, comment: &str) -> Option<Token> {
        let inner = comment.strip_prefix("{-#").filter(|_| self.previous.is_some())?.trim_start();
        let word = inner.split(|letter: char| !letter.is_alphanumeric() && letter != '_').next()?;
        if word.eq_ignore_ascii_case("SOURCE") {
            return Some(Token::Mark(Mark::Boot));
        }
        PLACED.split(' ').any(|known| known.eq_ignore_ascii_case(word)).then_some(Token::Pragma)
    }
}
