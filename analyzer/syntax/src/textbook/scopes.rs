//! How far phrases reach, and what they mention, told from tokens alone.

use super::mark_at;
use crate::layout::Tokens;
use crate::token::{Mark, Token};
use strictly_base::{Limit, Problem};

/// Searches tokens, and counts them, since the bodies of nested binders overlap.
#[derive(Default)]
pub struct Search {
    steps: usize,
}

impl Search {
    /// Gives up after this many more steps.
    pub fn within(&mut self, steps: usize) -> &mut Search {
        self.steps = Limit::TypeWork.value() - steps;
        self
    }

    /// The place of the first token from `start` on that ends the phrase, or that `stops` outside all brackets.
    pub fn end(&mut self, tokens: &Tokens, start: usize, stops: impl Fn(Token) -> bool) -> Result<usize, Problem> {
        use Mark::*;
        let (mut open, mut place) = (Vec::new(), start);
        while let Some(&(_, span)) = tokens.get(place).filter(|&&(token, _)| !(open.is_empty() && stops(token))) {
            self.steps += 1;
            Limit::TypeWork.check(self.steps).map_err(|_| Problem::limit(span, Limit::Nesting))?;
            let awaits = |mark| open.last() == Some(&mark);
            match mark_at(tokens, place) {
                Some(mark @ (OpenParen | OpenBracket | OpenBrace | BlockStart | If | Let | Case)) => open.push(mark),
                Some(Else) if awaits(If) => _ = open.pop(),
                Some(In) if awaits(Let) => _ = open.pop(),
                Some(Of) if awaits(Case) => _ = open.pop(),
                Some(CloseParen | CloseBracket | CloseBrace | BlockEnd) => {
                    // A keyword may lack its partner, as `let` does in a `do` block.
                    match open.iter().rposition(|mark| !matches!(mark, If | Let | Case)) {
                        Some(bracket) => open.truncate(bracket),
                        None => break,
                    }
                }
                Some(Then | Else | In | Of | Where | Comma | Semicolon | NextItem | Bar) if open.is_empty() => break,
                _ => {}
            }
            place += 1;
        }
        Ok(place)
    }

    /// The place of the bracket that closes the one at `open`.
    pub fn closer(&mut self, tokens: &Tokens, open: usize) -> Result<usize, Problem> {
        let mut place = self.end(tokens, open + 1, |_| false)?;
        while mark_at(tokens, place) == Some(Mark::Comma) {
            place = self.end(tokens, place + 1, |_| false)?;
        }
        Ok(place)
    }

    /// Whether the phrase at `start` has `name` as a variable that no lambda in it binds.
    pub fn uses(&mut self, tokens: &Tokens, start: usize, name: Token) -> Result<bool, Problem> {
        use Mark::*;
        let (end, mut place) = (self.end(tokens, start, |_| false)?, start);
        // While the parameters of an inner lambda are read, whether they have the name.
        let mut is_hidden = None;
        while place < end {
            let next = place + 1;
            place = match (tokens[place].0, is_hidden) {
                (Token::Mark(HasType | BinderColon), _) => {
                    self.end(tokens, next, |token| matches!(token, Token::Mark(BinderDot | Equals)))?
                }
                (Token::Mark(BinderDot | Arrow | Case | Cases), Some(hides)) => {
                    is_hidden = None;
                    if hides { self.end(tokens, next, |_| false)? } else { next }
                }
                (token, None) if token == name => return Ok(true),
                (token, _) => {
                    is_hidden = is_hidden.map(|hides| hides || token == name);
                    is_hidden = is_hidden.or((token == Token::Mark(Lambda)).then_some(false));
                    next
                }
            };
        }
        Ok(false)
    }
}
