//! The notation of textbooks, rewritten to the plain one between layout and the grammar.
//!
//! Every new token has the place of one that was written, so messages point into the text.

mod binders;
mod calls;
mod definitions;
mod heads;
mod lattice;
mod letters;
mod own;
mod points;
mod recursion;
mod scopes;

pub use definitions::BARE_TERM;
pub use own::Own;
pub use points::{Candidate, Taken};

use super::ast::{Name, Remarks};
use super::layout::Tokens;
use super::token::{Mark, Token};
use strictly_base::{Literals, Problem, Symbol};

type Rewritten = Result<Tokens, Problem>;

pub struct Rewriter<'a> {
    pub text: &'a str,
    pub literals: &'a mut Literals,
    /// None in Haskell, where only the binders of a lambda with a dot are rewritten.
    pub own: Option<&'a Own>,
    pub remarks: &'a mut Remarks,
    /// The tokens are an expression or a type, and no declaration.
    pub is_phrase: bool,
}

impl Rewriter<'_> {
    pub fn rewrite(&mut self, tokens: &mut Tokens) -> Result<(), Problem> {
        if let Some(own) = self.own {
            *tokens = self.calls(tokens, own);
            *tokens = self.recursion(tokens, own)?;
        }
        if tokens.iter().any(|(token, _)| matches!(token, Token::Mark(Mark::BinderDot))) {
            *tokens = self.binders(tokens.clone())?;
        }
        if let Some(own) = self.own {
            self.points(tokens, own);
            *tokens = self.definitions(std::mem::take(tokens), own);
            self.type_letters(tokens, own)?;
            if own.is_abstract {
                *tokens = self.lattice_terms(tokens, own)?;
            }
        }
        Ok(())
    }

    /// The text of an unqualified name or operator, and nothing for another token.
    fn word(&self, token: Token) -> &str {
        match token {
            Token::Lower(name) | Token::Upper(name) | Token::Operator(name) if name.module.is_none() => {
                name.base.text()
            }
            _ => "",
        }
    }

    fn is_at(&self, tokens: &Tokens, place: usize, word: &str) -> bool {
        tokens.get(place).is_some_and(|&(token, _)| self.word(token) == word)
    }

    /// A name of the base module, which nothing in the program can hide.
    fn base(&mut self, name: &str) -> Name {
        Name { module: Some(Symbol::new(crate::BASE)), base: Symbol::new(name) }
    }
}

fn mark_at(tokens: &Tokens, place: usize) -> Option<Mark> {
    if let Some(&(Token::Mark(mark), _)) = tokens.get(place) { Some(mark) } else { None }
}

/// Whether no space follows the token at `place`.
fn is_joined(tokens: &Tokens, place: usize) -> bool {
    tokens.get(place + 1).is_some_and(|next| tokens[place].1.end() == next.1.start())
}
