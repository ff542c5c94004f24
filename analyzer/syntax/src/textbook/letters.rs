//! Capital letters as type variables, as in `λx:A. x`.

use super::scopes::Search;
use super::{Own, Rewriter, mark_at};
use crate::layout::Tokens;
use crate::token::{Mark, Token};
use strictly_base::{Problem, Symbol};

impl Rewriter<'_> {
    /// Makes a variable of each letter in a type that the program has no type for.
    pub(super) fn type_letters(&self, tokens: &mut Tokens, own: &Own) -> Result<(), Problem> {
        use Mark::*;
        if own.has_imports || matches!(mark_at(tokens, 0), Some(Data | Newtype | Type)) {
            return Ok(());
        }
        let (mut search, mut end) = (Search::default(), 0);
        for place in 0..tokens.len() {
            match tokens[place].0 {
                Token::Mark(HasType | BinderColon) if place >= end => {
                    end = search.end(tokens, place + 1, |token| matches!(token, Token::Mark(BinderDot | Equals)))?;
                }
                Token::Upper(name) if place < end && name.module.is_none() && is_free_letter(name.base, own) => {
                    tokens[place].0 = Token::Lower(name);
                }
                _ => {}
            }
        }
        Ok(())
    }
}

/// `ℕ`, `ℤ` and `𝔹` are types, and a plain `N` or `Z` is as likely to be meant for one.
fn is_free_letter(name: Symbol, own: &Own) -> bool {
    let text = name.text();
    super::binders::is_short(text) && !text.starts_with(['ℕ', 'ℤ', '𝔹', 'N', 'Z']) && !own.types.contains(&name)
}
