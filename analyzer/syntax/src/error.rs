//! The parser's error type: a few words, because one is made for every alternative that fails.

use super::token::{Mark, Token};
use chumsky::DefaultExpected;
use chumsky::input::Input;
use chumsky::label::LabelError;
use chumsky::util::MaybeRef;
use std::cmp::Ordering;
use strictly_base::support::{clipped, listed};
use strictly_base::text::characters::typography;
use strictly_base::text::{Problem, Span, stray_character};

/// A kind of phrase that the parser can expect.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Phrase {
    Expression,
    Pattern,
    Operator,
    Type,
    Name,
    Constructor,
    Declaration,
    End,
}

const PHRASES: [(Phrase, &str); 8] = [
    (Phrase::Expression, "an expression"),
    (Phrase::Pattern, "a pattern"),
    (Phrase::Operator, "an operator"),
    (Phrase::Type, "a type"),
    (Phrase::Name, "a name"),
    (Phrase::Constructor, "a constructor"),
    (Phrase::Declaration, "a declaration"),
    (Phrase::End, "the end of the declaration"),
];

#[derive(Clone, Copy)]
pub struct SyntaxError {
    pub span: Span,
    /// Bit sets of the expected marks and phrases.
    marks: u64,
    phrases: u8,
    /// It came from inside a `custom` rule, which chumsky takes to have failed at its start.
    is_inner: bool,
}

impl<'t, I: Input<'t, Token = Token, Span = Span>> chumsky::error::Error<'t, I> for SyntaxError {
    fn merge(self, other: Self) -> Self {
        self.furthest(other)
    }
}

impl<'t, I: Input<'t, Token = Token, Span = Span>> LabelError<'t, I, DefaultExpected<'t, Token>> for SyntaxError {
    fn expected_found<E: IntoIterator<Item = DefaultExpected<'t, Token>>>(
        expected: E,
        _: Option<MaybeRef<'t, Token>>,
        span: Span,
    ) -> Self {
        let mut error = SyntaxError::at(span);
        for one in expected {
            match one {
                DefaultExpected::Token(token) => {
                    if let Token::Mark(mark) = *token {
                        error = error.with_mark(mark);
                    }
                }
                DefaultExpected::EndOfInput => error = error.with_phrase(Phrase::End),
                _ => {}
            }
        }
        error
    }
}

impl<'t, I: Input<'t, Token = Token, Span = Span>> LabelError<'t, I, Phrase> for SyntaxError {
    fn expected_found<E: IntoIterator<Item = Phrase>>(expected: E, _: Option<MaybeRef<'t, Token>>, span: Span) -> Self {
        expected.into_iter().fold(SyntaxError::at(span), SyntaxError::with_phrase)
    }

    fn label_with(&mut self, phrase: Phrase) {
        if !self.is_inner {
            (self.marks, self.phrases) = (0, 1 << phrase as u8);
        }
    }
}

impl SyntaxError {
    pub fn at(span: Span) -> SyntaxError {
        SyntaxError { span, marks: 0, phrases: 0, is_inner: false }
    }

    pub fn with_mark(self, mark: Mark) -> SyntaxError {
        SyntaxError { marks: self.marks | 1 << mark as u8, ..self }
    }

    pub fn with_phrase(self, phrase: Phrase) -> SyntaxError {
        SyntaxError { phrases: self.phrases | 1 << phrase as u8, ..self }
    }

    /// This error marked as an inner one, if it lies past `first`.
    pub fn past(self, first: Span) -> Option<SyntaxError> {
        (self.span > first).then_some(SyntaxError { is_inner: true, ..self })
    }

    #[inline]
    pub fn furthest(self, other: SyntaxError) -> SyntaxError {
        match self.span.cmp(&other.span) {
            Ordering::Less => other,
            Ordering::Greater => self,
            Ordering::Equal => SyntaxError {
                span: self.span,
                marks: self.marks | other.marks,
                phrases: self.phrases | other.phrases,
                is_inner: self.is_inner || other.is_inner,
            },
        }
    }

    fn expects(self, mark: Mark) -> bool {
        self.marks & 1 << mark as u8 != 0
    }

    fn expects_phrase(self, phrase: Phrase) -> bool {
        self.phrases & 1 << phrase as u8 != 0
    }

    pub fn explain(self, tokens: &[(Token, Span)], text: &str) -> Problem {
        use Mark::*;
        // These could nearly always come, so naming them would not help.
        let noise = |mark| matches!(mark, OpenBrace | BlockStart | NextItem | Minus | Semicolon | Boot | Hash);
        let marks = Mark::ALL.iter().filter(|&&mark| self.expects(mark) && !noise(mark)).map(|mark| mark.describe());
        let phrases = PHRASES.iter().filter(|(phrase, _)| self.expects_phrase(*phrase));
        let expected = listed(marks.chain(phrases.map(|(_, name)| *name)), "or");
        let place = tokens.iter().position(|&(_, span)| span == self.span).map(|place| {
            // A block that a token on the same line closes is better blamed on that token.
            let closer = (place..tokens.len()).find(|&next| tokens[next].0 != Token::Mark(BlockEnd));
            closer
                .filter(|&next| {
                    !tokens[next].1.range().is_empty()
                        && !text[self.span.start()..tokens[next].1.start()].contains(['\n', '\r'])
                })
                .unwrap_or(place)
        });
        let span = place.map_or(Span::new(self.span.end(), self.span.end()), |place| tokens[place].1);
        let token = place.map(|place| tokens[place].0);
        let found = match token {
            Some(Token::Mark(mark @ (BlockStart | NextItem | BlockEnd))) => mark.describe().to_owned(),
            Some(_) => format!("`{}`", clipped(&text[span.range()], 30)),
            None => "the end of the declaration".to_owned(),
        };

        let message = if expected.is_empty() {
            format!("unexpected {found}")
        } else {
            format!("expected {expected}, found {found}")
        };
        let problem = Problem::error(span, message);
        if let Some(pasted) = text[span.range()].chars().next().filter(|&first| typography(first).is_some()) {
            return stray_character(pasted, span, false);
        }
        let follows_operand =
            place.and_then(|place| place.checked_sub(1)).is_some_and(|before| tokens[before].0.ends_operand());
        // In `f x | x = 0 = 1` the parser stumbles only at the second `=`, which the same hint explains.
        match token {
            Some(Token::Mark(Equals)) if self.expects(Arrow) && !self.expects(CloseParen) => {
                problem.help("write `->` here, or `==` to compare")
            }
            Some(Token::Mark(Equals)) if follows_operand => {
                problem.help("`=` defines; to compare, write `==`. A new definition must line up with the one before")
            }
            Some(Token::Mark(NextItem | BlockEnd)) | None if !self.expects(Equals) => {
                problem.help("a line that continues another must be indented further")
            }
            _ => problem,
        }
    }
}
