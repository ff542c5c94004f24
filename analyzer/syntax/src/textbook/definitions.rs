//! Definitions as textbooks write them: `K := e`, `f : T`, a bare term, and `=` as a test.

use super::{Own, Rewriter, mark_at};
use crate::layout::Tokens;
use crate::token::{Mark, Token};
use strictly_base::{Problem, Span, Symbol};

/// The name of a term that has none.
pub const BARE_TERM: &str = "it";
/// The constructors with fields that need no import.
const CONSTRUCTORS: [&str; 3] = ["Just", "Left", "Right"];

/// What a token stands in, and so what an `=` means.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Within {
    /// The left side of a definition.
    Head,
    /// Its right side, with the offset at which the innermost expression starts.
    Body(usize),
    /// A definition with guards, where `=` may end one.
    Guards,
    /// Brackets, or the condition of an `if`.
    Brackets,
    Condition,
    Alternatives(usize),
    Record,
}

impl Rewriter<'_> {
    pub(super) fn definitions(&mut self, mut tokens: Tokens, own: &Own) -> Tokens {
        use Mark::*;
        let keyword = mark_at(&tokens, 0).filter(|_| !self.is_phrase);
        match keyword {
            Some(Module | Import | Data | Newtype | Type | Deriving | Foreign | Default | Infix | Infixl | Infixr) => {
                return tokens;
            }
            Some(Class | Instance) => {}
            _ if self.is_phrase || self.head(&mut tokens, 0, own) => {}
            _ => {
                let (name, span) = (Token::Lower(Symbol::new(BARE_TERM).into()), tokens[0].1);
                tokens.splice(0..0, [(name, span), (Token::Mark(Equals), span)]);
            }
        }
        let mut stack = vec![if self.is_phrase { Within::Brackets } else { Within::Head }];
        for place in 0..tokens.len() {
            let (Some(mark), Some(&within)) = (mark_at(&tokens, place), stack.last()) else { continue };
            let (top, next) = (stack.len() - 1, tokens.get(place + 1).map_or(0, |next| next.1.start()));
            let starts_row =
                matches!(mark_at(&tokens, place.wrapping_sub(2)), Some(BlockStart | OpenBrace | NextItem | Semicolon));
            if mark == Arrow && starts_row && matches!(within, Within::Alternatives(_)) {
                self.doubt_truth(&tokens[place - 1..place]);
            }
            match (mark, within) {
                (OpenParen | OpenBracket, _) => stack.push(Within::Brackets),
                (If, _) if !matches!(mark_at(&tokens, place + 1), Some(BlockStart | OpenBrace)) => {
                    stack.push(Within::Condition)
                }
                (BlockStart | OpenBrace, _) => stack.push(match mark_at(&tokens, place.wrapping_sub(1)) {
                    Some(Let | Where) => Within::Head,
                    Some(Of | Case | Cases | Do | If) => Within::Alternatives(next),
                    _ => Within::Record,
                }),
                (CloseParen | CloseBracket | CloseBrace | BlockEnd, _) | (Then, Within::Condition) => _ = stack.pop(),
                (NextItem | Semicolon, Within::Body(_) | Within::Guards) => stack[top] = Within::Head,
                (Bar, Within::Head) => stack[top] = Within::Guards,
                (Equals, Within::Head) | (BinderDot | Arrow | Else | In, Within::Body(_)) => {
                    stack[top] = Within::Body(next)
                }
                (NextItem | Arrow | BinderDot, Within::Alternatives(_)) => stack[top] = Within::Alternatives(next),
                (Equals, _) if self.compares(within, tokens[place].1.start()) => {
                    tokens[place].0 = Token::Operator(self.base("=="));
                    if let Within::Body(start) | Within::Alternatives(start) = &mut stack[top] {
                        *start = next;
                    }
                }
                _ => {}
            }
            if matches!(mark, BlockStart | OpenBrace | NextItem | Semicolon) && stack.last() == Some(&Within::Head) {
                self.head(&mut tokens, place + 1, own);
            }
        }
        tokens
    }

    /// Whether the `=` at this offset is a test. On a later line it may be a definition that is indented too far.
    fn compares(&self, within: Within, offset: usize) -> bool {
        match within {
            Within::Brackets | Within::Condition => true,
            Within::Body(start) | Within::Alternatives(start) => {
                self.text.get(start..offset).is_some_and(|before| !before.contains(['\n', '\r']))
            }
            Within::Head | Within::Guards | Within::Record => false,
        }
    }

    /// Rewrites the left side of the declaration at `start`. False if it has none, and so is a term.
    fn head(&mut self, tokens: &mut Tokens, start: usize, own: &Own) -> bool {
        use Mark::*;
        let (mut depth, mut end, mut assign) = (0usize, start, None);
        while let Some(&(token, _)) = tokens.get(end) {
            match token {
                Token::Mark(OpenParen | OpenBracket | OpenBrace) => depth += 1,
                Token::Mark(CloseParen | CloseBracket | CloseBrace) if depth > 0 => depth -= 1,
                Token::Mark(Let | Where | BlockStart) => break,
                _ if depth > 0 => {}
                Token::Mark(Equals | Bar | HasType | Lambda | If | Case | Do) => break,
                Token::Mark(NextItem | Semicolon | BlockEnd | CloseBrace) => break,
                _ if self.word(token) == ":=" => assign = assign.or(Some(end)),
                _ => {}
            }
            end += 1;
        }
        let has_sign = matches!(mark_at(tokens, end), Some(Equals | Bar | HasType)) && depth == 0;
        let is_constructor = has_sign && (own.has_imports || own.defines(":="));
        if let Some(assign) = assign.filter(|_| !is_constructor) {
            (tokens[assign].0, end) = (Token::Mark(Equals), assign);
        } else if !has_sign {
            let Some(colon) = self.signature_colon(tokens, start) else { return false };
            (tokens[colon].0, end) = (Token::Mark(HasType), colon);
        }
        let is_signature = mark_at(tokens, end) == Some(HasType);
        // A term may have a type, as in `f x :: Int`.
        if is_signature && self.names_end(tokens, start) != end {
            return false;
        }
        self.doubt_truth(tokens.get(start + 1..end).filter(|_| !is_signature).unwrap_or_default());
        let has_operator = tokens[start..end].split(|&(token, _)| token == Token::Mark(OpenParen)).take(1).any(|row| {
            row.iter().any(|&(token, _)| matches!(token, Token::Operator(_) | Token::Mark(Backtick | OpenBrace)))
        });
        for (token, _) in &mut tokens[start..if is_signature { end } else { end.min(start + 1) }] {
            let Token::Upper(name) = *token else { continue };
            // With parameters it may be a pattern binding, as in `Just x = e`.
            let may_match =
                end > start + 1 && !is_signature && (own.has_imports || CONSTRUCTORS.contains(&self.word(*token)));
            if name.module.is_none() && !has_operator && !may_match && !own.constructors.contains(&name.base) {
                *token = Token::Lower(name);
                self.remarks.capitals.insert(name.base);
            }
        }
        true
    }

    /// Warns of `true` and `false` as patterns, where they are variables.
    fn doubt_truth(&mut self, patterns: &[(Token, Span)]) {
        for &(token, span) in patterns {
            let constructor = match self.word(token) {
                "true" | "tt" => "True",
                "false" | "ff" => "False",
                _ => continue,
            };
            let problem = Problem::warning(span, "this is a new variable here, so it matches anything");
            self.remarks.doubts.push(problem.help(format!("write `{constructor}` to match the constant")));
        }
    }

    fn signature_colon(&self, tokens: &Tokens, start: usize) -> Option<usize> {
        Some(self.names_end(tokens, start)).filter(|&colon| colon > start && self.is_at(tokens, colon, ":"))
    }

    /// The place after the names that start at `place`, with commas between them.
    fn names_end(&self, tokens: &Tokens, mut place: usize) -> usize {
        loop {
            place += match tokens.get(place).map(|&(token, _)| token) {
                Some(Token::Lower(_) | Token::Upper(_)) => 1,
                Some(Token::Mark(Mark::OpenParen)) if mark_at(tokens, place + 2) == Some(Mark::CloseParen) => 3,
                _ => return place,
            };
            if mark_at(tokens, place) != Some(Mark::Comma) {
                return place;
            }
            place += 1;
        }
    }
}
