//! What can be told of a declaration that does not parse.

use super::ast::{Broken, Ident, Item};
use super::layout::Tokens;
use super::token::{Mark, Token};
use crate::preprocess::{Extension, Language};
use strictly_base::Problem;

/// What is wrong with a declaration.
pub struct Errors {
    pub first: Problem,
    pub further: Vec<Problem>,
}

impl From<Problem> for Errors {
    fn from(first: Problem) -> Errors {
        Errors { first, further: Vec::new() }
    }
}

pub fn unreadable(tokens: &Tokens, errors: Errors, language: &Language, text: &str) -> Item {
    use Mark::*;
    let mut depth = 0usize;
    let with_depth = tokens.iter().map(|&(token, span)| {
        let before = depth;
        match token {
            Token::Mark(OpenParen | OpenBracket | OpenBrace | BlockStart) => depth += 1,
            Token::Mark(CloseParen | CloseBracket | CloseBrace | BlockEnd) => depth = depth.saturating_sub(1),
            _ => {}
        }
        (token, span, before)
    });
    let is_keyword = matches!(
        tokens[0].0,
        Token::Mark(Module | Import | Data | Newtype | Type | Class | Instance | Deriving | Foreign | Default)
    );
    let ends_head = |token, depth| !is_keyword && depth == 0 && matches!(token, Token::Mark(Equals | Bar | HasType));
    let head: Vec<_> = with_depth.take_while(|&(token, _, depth)| !ends_head(token, depth)).collect();
    let may_splice = language.has(Extension::Splices) || language.has(Extension::QuasiQuotes);
    if may_splice && !is_keyword && head.len() == tokens.len() {
        return Item::Splice;
    }
    let is_prefix = matches!(tokens[0].0, Token::Lower(_));
    let (mut names, mut operator): (_, Option<Ident>) = (Vec::new(), None);
    for (place, &(token, span, depth)) in head.iter().enumerate() {
        let in_backticks = place > 0 && head[place - 1].0 == Token::Mark(Backtick);
        let is_between = depth == 0 || place == 1 && head.get(2).is_some_and(|next| next.0 == Token::Mark(CloseParen));
        match token {
            Token::Lower(name) if in_backticks && depth == 0 => operator = operator.or(Some((name.base, span))),
            Token::Operator(name) if is_between && !text[span.range()].starts_with(':') => {
                operator = operator.or(Some((name.base, span)));
            }
            _ => {}
        }
        match token {
            Token::Lower(name) | Token::Operator(name) if !is_prefix || depth == 0 => Vec::push(&mut names, name.base),
            Token::Upper(name) if is_keyword => names.push(name.base),
            _ => {}
        }
    }
    let first = if let (Token::Lower(name), span) = tokens[0] { Some((name.base, span)) } else { None };
    let is_signature = tokens.get(head.len()).is_some_and(|&(token, _)| token == Token::Mark(HasType));
    let function = operator.or(first).filter(|_| !is_keyword);
    if is_prefix && !is_signature {
        names = function.iter().chain(&first).map(|&(name, _)| name).take(1).collect();
    }
    let is_fixity = matches!(tokens[0].0, Token::Mark(Infix | Infixl | Infixr));
    let is_essential = matches!(tokens[0].0, Token::Mark(Module | Import));
    Item::Broken(Box::new(Broken {
        problem: errors.first,
        further: errors.further,
        function,
        names,
        is_fixity,
        is_essential,
    }))
}
