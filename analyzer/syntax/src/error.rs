//! The parser's error type: a few words, because one is made for every alternative that fails.

use super::token::{Mark, Token};
use chumsky::DefaultExpected;
use chumsky::input::Input;
use chumsky::label::LabelError;
use chumsky::span::SimpleSpan;
use chumsky::util::MaybeRef;
use strictly_base::characters::typography;
use strictly_base::{Problem, Span, clipped, listed, stray_character};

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
    /// The index of the token that was found.
    index: u32,
    /// Bit sets of the expected marks and phrases.
    marks: u64,
    phrases: u8,
}

impl<'t, I: Input<'t, Token = Token, Span = SimpleSpan>> chumsky::error::Error<'t, I> for SyntaxError {
    fn merge(self, other: Self) -> Self {
        SyntaxError { marks: self.marks | other.marks, phrases: self.phrases | other.phrases, ..self }
    }
}

impl<'t, I: Input<'t, Token = Token, Span = SimpleSpan>> LabelError<'t, I, DefaultExpected<'t, Token>> for SyntaxError {
    fn expected_found<E: IntoIterator<Item = DefaultExpected<'t, Token>>>(
        expected: E,
        _: Option<MaybeRef<'t, Token>>,
        span: SimpleSpan,
    ) -> Self {
        expected.into_iter().fold(SyntaxError::at(span.start), |error, one| match one {
            DefaultExpected::Token(token) => match *token {
                Token::Mark(mark) => SyntaxError { marks: error.marks | 1 << mark as u8, ..error },
                _ => error,
            },
            DefaultExpected::EndOfInput => error.with_phrase(Phrase::End),
            _ => error,
        })
    }
}

impl<'t, I: Input<'t, Token = Token, Span = SimpleSpan>> LabelError<'t, I, Phrase> for SyntaxError {
    fn expected_found<E: IntoIterator<Item = Phrase>>(
        expected: E,
        _: Option<MaybeRef<'t, Token>>,
        span: SimpleSpan,
    ) -> Self {
        expected.into_iter().fold(SyntaxError::at(span.start), SyntaxError::with_phrase)
    }

    fn label_with(&mut self, phrase: Phrase) {
        (self.marks, self.phrases) = (0, 1 << phrase as u8);
    }
}

impl SyntaxError {
    pub fn at(index: usize) -> SyntaxError {
        SyntaxError { index: index as u32, marks: 0, phrases: 0 }
    }

    fn with_phrase(self, phrase: Phrase) -> SyntaxError {
        SyntaxError { phrases: self.phrases | 1 << phrase as u8, ..self }
    }

    pub fn span(self, tokens: &[(Token, Span)]) -> Span {
        let end = tokens.last().map_or(0, |(_, span)| span.end());
        tokens.get(self.index as usize).map_or(Span::new(end, end), |&(_, span)| span)
    }

    /// Whether this is an error of its own after `first`. Where a block could end, layout might yet have closed it.
    pub fn is_further_than(self, first: SyntaxError) -> bool {
        self.index > first.index && !self.expects(Mark::BlockEnd)
    }

    fn expects(self, mark: Mark) -> bool {
        self.marks & 1 << mark as u8 != 0
    }

    fn expects_phrase(self, phrase: Phrase) -> bool {
        self.phrases & 1 << phrase as u8 != 0
    }

    pub fn explain(self, tokens: &[(Token, Span)], text: &str) -> Problem {
        use Mark::*;
        let marks = Mark::ALL.iter().filter(|&&mark| self.expects(mark)).map(|mark| mark.describe());
        let phrases = PHRASES.iter().filter(|(phrase, _)| self.expects_phrase(*phrase));
        let expected = listed(marks.chain(phrases.map(|(_, name)| *name)), "or");
        let own = self.span(tokens);
        // A block that a token on the same line closes is better blamed on that token.
        let index = self.index as usize;
        let closer = (index..tokens.len()).find(|&next| tokens[next].0 != Token::Mark(BlockEnd));
        let is_on_line =
            |next: Span| !next.range().is_empty() && !text[own.start()..next.start()].contains(['\n', '\r']);
        let place = closer.filter(|&next| is_on_line(tokens[next].1)).or((index < tokens.len()).then_some(index));
        let span = place.map_or(own, |place| tokens[place].1);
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
