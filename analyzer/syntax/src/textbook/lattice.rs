//! Abstract equations, in which `0`, `1`, `∧` and `∨` are those of the lattice 0 < 1.
//!
//! Each becomes a term with that abstract value, so the analysis of the term solves the equation.

use super::{Own, Rewriter, Rewritten, mark_at};
use crate::ast::Literal;
use crate::layout::Tokens;
use crate::token::{Mark, Token};
use strictly_base::Problem;

/// These mean the same on points as on values.
const PLUMBING: [&str; 4] = [".", "∘", "$", ":"];

impl Rewriter<'_> {
    pub(super) fn lattice_terms(&mut self, tokens: &Tokens, own: &Own) -> Rewritten {
        use Mark::*;
        if matches!(mark_at(tokens, 0), Some(Module | Import | Data | Newtype | Type | Infix | Infixl | Infixr)) {
            return Ok(tokens.clone());
        }
        let mut result = Tokens::with_capacity(tokens.len());
        for &(token, span) in tokens {
            let (word, text) = (self.word(token), self.text.get(span.range()).unwrap_or_default());
            let abstracted = match token {
                Token::Literal(Literal::Integer(_)) if text == "0" => Token::Lower(self.base("primZero")),
                Token::Literal(Literal::Integer(_)) if text == "1" => Token::Lower(self.base("primOne")),
                Token::Operator(_) if own.defines(word) || PLUMBING.contains(&word) => token,
                Token::Operator(_) if matches!(word, "∧" | "⊓" | "&&") => Token::Operator(self.base("primMeet")),
                Token::Operator(_) if matches!(word, "∨" | "⊔" | "||") => Token::Operator(self.base("primChoice")),
                // With 0 for ⊥, `x = 0` and `x - 0` would be undefined, which nobody means.
                Token::Operator(_) | Token::Literal(Literal::Integer(_)) | Token::Mark(If | Minus) => {
                    let problem = Problem::error(span, format!("an abstract equation has no `{text}`"));
                    return Err(
                        problem.help("it has 0, 1, ∧, ∨, lambdas and calls; for a program, leave out --abstract")
                    );
                }
                _ => token,
            };
            result.push((abstracted, span));
        }
        Ok(result)
    }
}
