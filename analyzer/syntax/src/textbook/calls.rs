//! First-order equations and their calls: `f(x, y) ≡ e` becomes `f x y = e`, and `f(a, b)` becomes `(f (a) (b))`.

use super::heads::defining_sign;
use super::{Own, Rewriter, is_joined, mark_at};
use crate::layout::Tokens;
use crate::token::{Mark, Token};
use hashbrown::HashSet;
use strictly_base::{Problem, Span, Symbol};

/// The basic operations that an equation may call in the same way.
const BASIC: [&str; 8] = ["div", "mod", "quot", "rem", "min", "max", "choose", "random"];

/// A call whose closing bracket is still to come.
struct Open {
    /// The places, in the result, of the function and of the bracket before the present argument.
    function: usize,
    argument: usize,
    /// It is `?(…)`, whose meaning depends on the number of arguments.
    is_draw: bool,
    is_head: bool,
}

impl Rewriter<'_> {
    pub(super) fn calls(&mut self, tokens: &Tokens, own: &Own) -> Tokens {
        use Mark::*;
        self.doubt_tuple(tokens, own);
        let is_equation = !self.is_phrase
            && matches!(tokens.first(), Some(&(Token::Lower(name), _)) if own.equations.contains(&name.base))
            && mark_at(tokens, 1) == Some(OpenParen);
        let bound = if is_equation || !own.equations.is_empty() { self.bound(tokens) } else { HashSet::new() };
        // Every bracket and block that is open, with its call if it has one.
        let (mut result, mut stack, mut place) = (Tokens::new(), Vec::<(Mark, Option<Open>)>::new(), 0);
        while let Some(&(token, span)) = tokens.get(place) {
            let follows_operand = place > 0 && tokens[place - 1].0.ends_operand();
            let is_applied =
                mark_at(tokens, place + 1) == Some(OpenParen) && (is_joined(tokens, place) || !follows_operand);
            let is_draw = self.is_draw(tokens, place, own);
            let is_call = match token {
                Token::Lower(name) if name.module.is_some() => false,
                // Only an equation calls its parameters so. Elsewhere a variable may want its tuple.
                Token::Lower(name) if bound.contains(&name.base) => is_equation,
                Token::Lower(name) if own.equations.contains(&name.base) => true,
                Token::Lower(name) if own.has_imports || own.names.contains(&name.base) => false,
                Token::Lower(name) => name.base.text() == "cond" || is_equation && BASIC.contains(&name.base.text()),
                _ => is_draw,
            };
            place += 1;
            if is_draw {
                let unit = usize::from(self.is_at(tokens, place + 1, "Ω"));
                let has_nothing = is_applied && mark_at(tokens, place + 1 + unit) == Some(CloseParen);
                if has_nothing || !is_applied {
                    result.push((Token::Lower(self.base("anyNat")), span));
                    place += if has_nothing { 2 + unit } else { 0 };
                    continue;
                }
            }
            if is_call && is_applied {
                let is_head = is_equation && place == 1;
                result.extend((!is_head).then_some((Token::Mark(OpenParen), span)));
                let function = if is_draw { Token::Lower(self.base("primDraw")) } else { token };
                let open = Open { function: result.len(), argument: result.len() + 1, is_draw, is_head };
                result.extend([(function, span), (Token::Mark(OpenParen), span)]);
                stack.push((OpenParen, Some(open)));
                place += 1;
                continue;
            }
            match (token, stack.last_mut()) {
                (Token::Mark(Comma), Some((_, Some(open)))) => {
                    close_argument(&mut result, open, span);
                    if open.is_draw {
                        result[open.function].0 = Token::Lower(self.base("random"));
                    }
                    open.argument = result.len();
                    result.push((Token::Mark(OpenParen), span));
                    continue;
                }
                (Token::Mark(mark @ (OpenParen | OpenBracket | OpenBrace | BlockStart)), _) => stack.push((mark, None)),
                (Token::Mark(BlockEnd), Some((BlockStart, _))) => _ = stack.pop(),
                (Token::Mark(CloseParen | CloseBracket | CloseBrace), _) => {
                    // Layout has not yet closed the blocks that this bracket ends.
                    let closed = std::iter::from_fn(|| stack.pop()).find(|&(mark, _)| mark != BlockStart);
                    if let Some((_, Some(open))) = closed.filter(|_| token == Token::Mark(CloseParen)) {
                        close_argument(&mut result, &open, span);
                        if open.is_head {
                            let has_sign = self.is_at(tokens, place, "≡");
                            result.extend(has_sign.then(|| (Token::Mark(Equals), tokens[place].1)));
                            place += usize::from(has_sign);
                            continue;
                        }
                    }
                }
                _ => {}
            }
            result.push((token, span));
        }
        result
    }

    /// Whether this is a `?` that draws a number. Between two operands it chooses one of them.
    fn is_draw(&self, tokens: &Tokens, place: usize, own: &Own) -> bool {
        use Mark::*;
        if !self.is_at(tokens, place, "?") || own.has_imports || own.defines("?") {
            return false;
        }
        let has_right = match tokens.get(place + 1).map(|&(token, _)| token) {
            Some(Token::Mark(OpenParen)) => !is_joined(tokens, place) || place > 0 && is_joined(tokens, place - 1),
            Some(Token::Mark(mark)) => matches!(mark, OpenBracket | Lambda | If | Let | Case | Minus),
            Some(Token::Operator(_)) => self.is_at(tokens, place + 1, "?"),
            next => next.is_some(),
        };
        !(has_right && place > 0 && tokens[place - 1].0.ends_operand())
    }

    /// The parameters of a declaration and of the lambdas in it, and the names of its local definitions.
    fn bound(&self, tokens: &Tokens) -> HashSet<Symbol> {
        use Mark::*;
        let (mut bound, mut is_binding) = (HashSet::new(), !self.is_phrase && defining_sign(tokens).is_some());
        for (place, &(token, _)) in tokens.iter().enumerate().skip(usize::from(is_binding)) {
            match token {
                Token::Mark(Lambda) => is_binding = true,
                Token::Mark(Equals | Bar | Arrow | BinderDot | BinderColon | Case) => is_binding = false,
                Token::Operator(_) if matches!(self.word(token), "≡" | ":=") => is_binding = false,
                Token::Lower(name)
                    if is_binding || matches!(mark_at(tokens, place.wrapping_sub(2)), Some(Let | Where)) =>
                {
                    bound.insert(name.base);
                }
                _ => {}
            }
        }
        bound
    }

    fn doubt_tuple(&mut self, tokens: &Tokens, own: &Own) {
        let Some(&(token, span)) = tokens.first().filter(|first| own.tupled.contains(&first.1.start())) else { return };
        let name = self.word(token);
        let message = format!("`{name}` has one argument, a tuple, so no variant tells its parts apart");
        let help = format!("for a function of several arguments, write `{name}(…) ≡` in place of `{name}(…) =`");
        self.remarks.doubts.push(Problem::warning(span, message).help(help));
    }
}

/// Ends an argument. A name needs no brackets, and so stays a named parameter, and `f()` has no argument.
fn close_argument(result: &mut Tokens, open: &Open, span: Span) {
    let is_empty_call = open.argument == open.function + 1 && result.len() == open.argument + 1;
    if is_empty_call || matches!(result[open.argument..], [_, (Token::Lower(_), _)]) {
        result.remove(open.argument);
    } else {
        result.push((Token::Mark(Mark::CloseParen), span));
    }
}
