//! The binders of a lambda with a dot: `λ(x:a) (f g:a→b). e` and `\lambda x. e`.

use super::scopes::Search;
use super::{Rewriter, Rewritten, mark_at};
use crate::layout::Tokens;
use crate::token::{Mark, Token};
use strictly_base::characters::{is_capital, type_meant};
use strictly_base::{Limit, Problem, Span};

/// Types that a list pattern could not hold, as the library has no constructor of the name.
const TYPES: [&str; 16] = [
    "Int", "Integer", "Base", "Nat", "ℕ", "ℤ", "𝔹", "Bool", "Char", "String", "Double", "Float", "Word", "Maybe",
    "Either", "Ordering",
];

/// `(x y : T)`, by the places of its brackets and its colon.
struct Group {
    open: usize,
    colon: usize,
    close: usize,
}

impl Rewriter<'_> {
    pub(super) fn binders(&mut self, mut tokens: Tokens) -> Rewritten {
        use Mark::*;
        let (mut search, mut dropped, mut shared) = (Search::default(), Vec::new(), Vec::new());
        // Inner lambdas come first, so that a name in their types is known not to be a use.
        for lambda in (0..tokens.len()).rev() {
            if mark_at(&tokens, lambda) != Some(Lambda) || matches!(mark_at(&tokens, lambda + 1), Some(Case | Cases)) {
                continue;
            }
            let ends_head = |token| matches!(token, Token::Mark(BinderDot | BinderColon | Arrow));
            let head = search.end(&tokens, lambda + 1, ends_head)?;
            let dot = match mark_at(&tokens, head) {
                Some(BinderColon) => search.end(&tokens, head, |token| token == Token::Mark(BinderDot))?,
                _ => head,
            };
            if mark_at(&tokens, dot) != Some(BinderDot) {
                continue;
            }
            self.doubt_types(&tokens[head..dot]);
            let mut place = lambda + 1;
            let is_command = self.text[tokens[lambda].1.start()..].starts_with("\\lambda") && head > lambda + 2;
            if is_command && self.is_at(&tokens, place, "lambda") && !search.uses(&tokens, dot + 1, tokens[place].0)? {
                dropped.push(place);
            }
            while place < head {
                let (open, group) = (place, self.group(&tokens, place, &mut search)?);
                place = group.as_ref().map_or(open, |group| group.close) + 1;
                let Some(group) = group else {
                    self.capital_binder(&tokens, open);
                    if matches!(mark_at(&tokens, open), Some(OpenParen | OpenBracket)) {
                        place = search.closer(&tokens, open)? + 1;
                    }
                    continue;
                };
                if self.is_typed(&tokens, &group, dot, &mut search)? {
                    tokens[group.colon].0 = Token::Mark(HasType);
                    self.doubt_types(&tokens[group.colon..group.close]);
                    (open + 1..group.colon).for_each(|name| self.capital_binder(&tokens, name));
                    shared.extend((group.colon > open + 2).then_some(group));
                } else {
                    self.doubt_pattern(&tokens, &group, dot, &mut search)?;
                }
            }
        }
        Ok(ungrouped(&tokens, dropped, shared))
    }

    fn group(&self, tokens: &Tokens, open: usize, search: &mut Search) -> Result<Option<Group>, Problem> {
        if mark_at(tokens, open) != Some(Mark::OpenParen) {
            return Ok(None);
        }
        let is_name = |token| {
            matches!(token, Token::Lower(_) | Token::Mark(Mark::Underscore | Mark::Bang)) || self.is_letter(token)
        };
        let colon = open + 1 + tokens[open + 1..].iter().take_while(|&&(token, _)| is_name(token)).count();
        if colon == open + 1 || !self.is_at(tokens, colon, ":") {
            return Ok(None);
        }
        let close = search.end(tokens, colon + 1, |_| false)?;
        Ok((mark_at(tokens, close) == Some(Mark::CloseParen) && close > colon + 1).then_some(Group {
            open,
            colon,
            close,
        }))
    }

    /// Whether it is a capital letter that no constructor has for its name.
    fn is_letter(&self, token: Token) -> bool {
        let (word, Some(own)) = (self.word(token), self.own) else { return false };
        word.starts_with(is_capital) && is_short(word) && !own.has_imports && !own.defines(word)
    }

    /// Makes a variable of the `F` in `λF. F x`.
    fn capital_binder(&mut self, tokens: &Tokens, place: usize) {
        if let (Token::Upper(name), true) = (tokens[place].0, self.is_letter(tokens[place].0)) {
            self.remarks.capitals.insert(name.base);
        }
    }

    fn is_typed(&self, tokens: &Tokens, group: &Group, dot: usize, search: &mut Search) -> Result<bool, Problem> {
        let tail = &tokens[group.colon + 1..group.close];
        if tail.iter().any(|&(token, _)| self.word(token).starts_with(':')) {
            return Ok(false);
        }
        let names = tokens[group.open + 1..group.colon].iter().map(|&(token, _)| token);
        let names: Vec<Token> = names.filter(|&token| token != Token::Mark(Mark::Bang)).collect();
        Ok(match *tail {
            _ if names.len() > 1 && !matches!(names[0], Token::Upper(_)) => true,
            [(letter @ Token::Lower(_), _)] if is_short(self.word(letter)) => {
                names.contains(&letter) || !search.uses(tokens, dot + 1, letter)?
            }
            _ => self.is_only_a_type(tail),
        })
    }

    /// Whether it could not match the rest of a list.
    fn is_only_a_type(&self, tail: &[(Token, Span)]) -> bool {
        use Mark::*;
        let is_type = |token| {
            let word = self.word(token);
            token == Token::Mark(Arrow)
                || word == "×"
                || TYPES.contains(&word) && !self.own.is_some_and(|own| own.defines(word))
        };
        let inside = tail.iter().map(|&(token, _)| token).find(|&token| token != Token::Mark(OpenParen));
        match inside {
            Some(Token::Upper(_) | Token::Mark(CloseParen)) => true,
            Some(Token::Lower(_)) if tail.iter().any(|&(token, _)| token == Token::Mark(Comma)) => {
                !tail.iter().any(|&(token, _)| token == Token::Mark(At))
            }
            _ => tail.iter().any(|&(token, _)| is_type(token)),
        }
    }

    /// Warns of a type variable that is spelt like a type.
    fn doubt_types(&mut self, written: &[(Token, Span)]) {
        for &(token, span) in written {
            if let Some(meant) = type_meant(self.word(token)) {
                let message = format!("`{}` is a type variable here, so it fits any type", self.word(token));
                self.remarks.doubts.push(Problem::warning(span, message).help(format!("write `{meant}` for the type")));
            }
        }
    }

    /// Warns of a list pattern that may have been meant as a typed binder.
    fn doubt_pattern(
        &mut self,
        tokens: &Tokens,
        group: &Group,
        dot: usize,
        search: &mut Search,
    ) -> Result<(), Problem> {
        let (name, meant) = match tokens[group.colon + 1..group.close] {
            [(name, _)] => (name, type_meant(self.word(name)).map(String::from)),
            [
                (Token::Mark(Mark::OpenBracket), _),
                (name @ Token::Lower(_), _),
                (Token::Mark(Mark::CloseBracket), _),
            ] => (name, Some(format!("[{}]", self.word(name)))),
            _ => return Ok(()),
        };
        if let Some(meant) = meant
            && !search.uses(tokens, dot + 1, name)?
        {
            let (span, variable) = (tokens[group.open].1.to(tokens[group.close].1), tokens[group.colon - 1].1);
            let help = format!("for a typed binder, write `({} :: {meant})`", &self.text[variable.range()]);
            self.remarks.doubts.push(Problem::warning(span, "this is read as a list pattern").help(help));
        }
        Ok(())
    }
}

/// One letter, with any primes or digits after it.
pub(super) fn is_short(word: &str) -> bool {
    word.starts_with(char::is_alphabetic) && word.chars().skip(1).all(|mark| mark == '\'' || mark.is_numeric())
}

/// The tokens without those `dropped`, and with `(x :: T) (y :: T)` for each `(x y :: T)`.
fn ungrouped(tokens: &Tokens, mut dropped: Vec<usize>, mut shared: Vec<Group>) -> Tokens {
    dropped.sort_unstable();
    shared.sort_unstable_by_key(|group| group.open);
    let mut result = Tokens::with_capacity(tokens.len());
    for (place, &token) in tokens.iter().enumerate().filter(|(place, _)| dropped.binary_search(place).is_err()) {
        result.push(token);
        let around = shared[..shared.partition_point(|group| group.open < place)].last();
        // Past the limit the parser refuses the declaration, so no more is copied.
        let has_room = Limit::DeclarationSize.check(result.len()).is_ok();
        if let Some(group) =
            around.filter(|group| place + 1 < group.colon && has_room && token.0 != Token::Mark(Mark::Bang))
        {
            result.extend(tokens[group.colon..=group.close].iter().chain([&tokens[group.open]]));
        }
    }
    result
}
