//! `fix f. e` and `μf. e`, which become `fix λf. e`, and `let rec`.

use super::scopes::Search;
use super::{Own, Rewriter, Rewritten, is_joined, mark_at};
use crate::layout::Tokens;
use crate::token::{Mark, Token};
use strictly_base::characters::is_capital;
use strictly_base::{Problem, Symbol};

/// The Greek letter, the micro sign and the mathematical italic.
const MU: [char; 3] = ['μ', 'µ', '𝜇'];

impl Rewriter<'_> {
    pub(super) fn recursion(&mut self, tokens: &mut Tokens, own: &Own) -> Rewritten {
        self.let_rec(tokens);
        let (mut search, mut result) = (Search::default(), Tokens::with_capacity(tokens.len()));
        for place in 0..tokens.len() {
            let (token, span) = tokens[place];
            let Some((function, variable, after)) = self.fixpoint(tokens, place, own) else {
                result.push(tokens[place]);
                continue;
            };
            let Some(dot) = self.dot(tokens, function, variable, after, own, &mut search)? else {
                result.push((token, span));
                continue;
            };
            tokens[after].0 = Token::Mark(Mark::BinderColon);
            tokens[dot].0 = Token::Mark(Mark::BinderDot);
            result.extend([(function, span), (Token::Mark(Mark::Lambda), span)]);
            result.extend((after == place + 1).then_some((variable, span)));
        }
        Ok(result)
    }

    /// Drops the `rec` of `let rec f = e`, unless the declaration has a variable of that name.
    fn let_rec(&self, tokens: &mut Tokens) {
        let is_keyword = |place: usize| {
            mark_at(tokens, place.wrapping_sub(2)) == Some(Mark::Let)
                && matches!(tokens.get(place + 1), Some((Token::Lower(_) | Token::Upper(_), _)))
        };
        if (0..tokens.len()).filter(|&place| self.is_at(tokens, place, "rec")).all(is_keyword) {
            tokens.retain(|&(token, _)| self.word(token) != "rec");
        }
    }

    /// The function and the variable of what may be a binder at `place`, and the place after them.
    fn fixpoint(&mut self, tokens: &Tokens, place: usize, own: &Own) -> Option<(Token, Token, usize)> {
        let (token @ Token::Lower(_), _) = tokens[place] else { return None };
        let word = self.word(token);
        let (rest, is_own) = (word.strip_prefix(MU).or((word == "fix").then_some(""))?, own.defines(word));
        let (rest, is_named) = (rest.to_owned(), word == "fix" || is_own);
        let function = if is_named { token } else { Token::Lower(self.base("fix")) };
        match tokens.get(place + 1)?.0 {
            variable @ (Token::Lower(_) | Token::Upper(_)) if rest.is_empty() => Some((function, variable, place + 2)),
            _ if rest.is_empty() || is_own => None,
            _ => {
                let name = Symbol::new(&rest).into();
                Some((
                    function,
                    if rest.starts_with(is_capital) { Token::Upper(name) } else { Token::Lower(name) },
                    place + 1,
                ))
            }
        }
    }

    /// The place of the binder's dot, unless the dot composes, as in `fix step . g`.
    fn dot(
        &self,
        tokens: &Tokens,
        function: Token,
        variable: Token,
        after: usize,
        own: &Own,
        search: &mut Search,
    ) -> Result<Option<usize>, Problem> {
        let is_typed = self.is_at(tokens, after, ":");
        let dot = if is_typed { search.end(tokens, after, |token| self.word(token) == ".")? } else { after };
        if !self.is_at(tokens, dot, ".") {
            return Ok(None);
        }
        let is_form = matches!(mark_at(tokens, dot + 1), Some(Mark::Lambda | Mark::If | Mark::Let | Mark::Case));
        let is_punctuation = is_joined(tokens, dot - 1) && !is_joined(tokens, dot);
        let is_new = !own.defines(self.word(variable));
        // Only a `μ` that the program does not define stands for a qualified name.
        let is_mu = self.word(function).is_empty();
        let binds = is_mu && (is_form || is_punctuation)
            || match search.uses(tokens, dot + 1, variable)? {
                true => is_form || is_punctuation || is_new,
                false => is_new && is_form && is_joined(tokens, dot - 1),
            };
        Ok(binds.then_some(dot))
    }
}
