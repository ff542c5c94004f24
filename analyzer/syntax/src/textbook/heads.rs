//! The top-level functions that are written with their parameters in brackets, as first-order papers do.

use super::scopes::Search;
use super::{Own, is_joined, mark_at};
use crate::layout::Tokens;
use crate::token::{Lexeme, Mark, Token};
use hashbrown::{HashMap, HashSet};
use strictly_base::{Span, Symbol};

/// What a term such as `not(true) ≡ false` may pass without the program's defining it.
const CONSTANTS: [&str; 10] =
    ["true", "false", "⊥", "⊤", "undefined", "otherwise", "pi", "minBound", "maxBound", "anyNat"];

/// `f(x, y)` and the sign after it.
struct Head {
    place: usize,
    name: Symbol,
    /// Those that are plain variables.
    variables: Vec<Symbol>,
    count: usize,
    sign: Option<Token>,
}

impl Own {
    /// Fills in `equations` and `tupled`.
    pub(super) fn find_heads(&mut self, lexemes: &[Lexeme]) {
        let tokens: Tokens = lexemes.iter().map(|lexeme| (lexeme.token, lexeme.span)).collect();
        let (starts, equivalence) = (starts(lexemes), Token::Operator(Symbol::new("≡").into()));
        let heads: Vec<Head> = starts.iter().filter_map(|&start| head(&tokens, start)).collect();
        let has_sign = |sign| heads.iter().filter(move |head| head.sign == Some(sign));
        let is_plain =
            |&(start, end): &(usize, usize)| defining_sign(&tokens[start..end]).is_some_and(|sign| sign != equivalence);
        let ends = starts.iter().skip(1).copied().chain([tokens.len()]);
        let plain = starts.iter().copied().zip(ends).filter(is_plain);
        let defined: HashSet<Symbol> = plain.filter_map(|(start, _)| variable(&tokens, start)).collect();
        // With nothing new in it, the line is a term that compares two values.
        let is_new = |name: &Symbol| !defined.contains(name) && !CONSTANTS.contains(&name.text());
        for head in has_sign(equivalence).filter(|head| is_new(&head.name) && head.variables.iter().any(is_new)) {
            self.equations.insert(head.name);
            self.names.extend(head.variables.iter().chain([&head.name]));
        }
        let tupled = has_sign(Token::Mark(Mark::Equals)).filter(|head| head.count > 1);
        self.tupled = only_given_tuples(&tokens, tupled.rev().map(|head| (head.name, head.place)).collect());
    }
}

/// The sign that ends a declaration's left side: the first outside all brackets, unless a keyword comes before it.
pub(super) fn defining_sign(tokens: &[(Token, Span)]) -> Option<Token> {
    use Mark::*;
    let mut depth = 0usize;
    for &(token, _) in tokens {
        match token {
            Token::Mark(OpenParen | OpenBracket) => depth += 1,
            Token::Mark(CloseParen | CloseBracket) => depth = depth.saturating_sub(1),
            _ if depth > 0 => {}
            Token::Mark(Lambda | If | Let | Case | Do) => break,
            Token::Mark(Equals | Bar) => return Some(token),
            Token::Operator(name) if matches!(name.base.text(), "≡" | ":=") => return Some(token),
            _ => {}
        }
    }
    None
}

fn variable(tokens: &Tokens, place: usize) -> Option<Symbol> {
    match tokens.get(place)?.0 {
        Token::Lower(name) if name.module.is_none() => Some(name.base),
        _ => None,
    }
}

/// Where the top-level declarations start. A semicolon after a block has opened may be the block's.
fn starts(lexemes: &[Lexeme]) -> Vec<usize> {
    use Mark::*;
    let (mut starts, mut has_block) = (Vec::new(), false);
    for (place, lexeme) in lexemes.iter().enumerate() {
        if lexeme.starts_line && lexeme.column <= lexemes[0].column {
            starts.push(place);
            has_block = false;
        }
        match lexeme.token {
            Token::Mark(Let | Where | Of | Do | Case | OpenBrace) => has_block = true,
            Token::Mark(Semicolon) if !has_block => starts.push(place + 1),
            _ => {}
        }
    }
    starts
}

fn head(tokens: &Tokens, place: usize) -> Option<Head> {
    let (name, ends) = (variable(tokens, place)?, part_ends(tokens, place + 1)?);
    let alone = |&end: &usize| {
        let start = end - 1 - usize::from(mark_at(tokens, end - 2) == Some(Mark::Bang));
        let is_whole = start == place + 2 || ends.binary_search(&(start - 1)).is_ok();
        let wildcard = (mark_at(tokens, end - 1) == Some(Mark::Underscore)).then(|| Symbol::new("_"));
        variable(tokens, end - 1).or(wildcard).filter(|_| is_whole)
    };
    let sign = tokens.get(ends.last()? + 1).map(|&(token, _)| token);
    Some(Head { place, name, variables: ends.iter().filter_map(alone).collect(), count: ends.len(), sign })
}

/// The places of the commas and of the closing bracket, if a bracket opens at `open`.
fn part_ends(tokens: &Tokens, open: usize) -> Option<Vec<usize>> {
    /// Calls nest, and each is searched to its end, so a search is kept short.
    const LONGEST: usize = 2000;
    if mark_at(tokens, open) != Some(Mark::OpenParen) {
        return None;
    }
    let (mut search, mut ends, mut next) = (Search::default(), Vec::new(), open);
    while next == open || mark_at(tokens, next) == Some(Mark::Comma) {
        next = search.within(LONGEST).end(tokens, next + 1, |_| false).ok()?;
        ends.push(next);
    }
    (mark_at(tokens, next) == Some(Mark::CloseParen)).then_some(ends)
}

/// Of the functions defined at these places, the offsets of those that look as if they took several arguments.
fn only_given_tuples(tokens: &Tokens, mut defined: HashMap<Symbol, usize>) -> HashSet<usize> {
    let mut called = HashSet::new();
    for place in 0..tokens.len() {
        let Some(name) = variable(tokens, place).filter(|name| defined.contains_key(name)) else { continue };
        match part_ends(tokens, place + 1).filter(|ends| ends.len() > 1) {
            Some(ends)
                if is_joined(tokens, place) || mark_at(tokens, ends[ends.len() - 1] + 1) != Some(Mark::Equals) =>
            {
                called.insert(name);
            }
            Some(_) => {}
            None => _ = defined.remove(&name),
        }
    }
    defined.into_iter().filter(|(name, _)| called.contains(name)).map(|(_, place)| tokens[place].1.start()).collect()
}
