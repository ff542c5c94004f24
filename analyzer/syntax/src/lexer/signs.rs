//! Operators, and the signs whose meaning depends on the spaces around them or on an extension.

use super::Lexer;
use crate::ast::Feature;
use crate::preprocess::Extension::*;
use crate::token::{Mark, Token};
use strictly_base::characters::{continues_name, is_capital, is_symbol, name_length, operator_length};
use strictly_base::{Problem, Span, Symbol};

/// In a textbook these are no part of a longer operator, as in `x∧¬y`.
const SINGLE: [char; 8] = ['⊥', '⊤', '∞', '¬', '−', '∀', '∈', '↦'];

impl Lexer<'_> {
    /// A sign that a textbook means otherwise than Haskell does, unless the text defines it.
    pub(super) fn textbook_sign(&mut self) -> Option<(Token, usize)> {
        let (own, rest) = (self.own?, self.rest());
        let first = rest.chars().next().filter(|first| SINGLE.contains(first) || rest.starts_with(".\\"))?;
        let sign = &rest[..first.len_utf8()];
        if self.is_at_own_operator() {
            return None;
        }
        let token = match first {
            _ if own.defines(sign) => Token::Operator(Symbol::new(sign).into()),
            '⊥' | '⊤' | '∞' | '¬' => Token::Lower(Symbol::new(sign).into()),
            '∀' => Token::Lower(Symbol::new("forall").into()),
            '−' if !self.previous.is_some_and(Token::ends_operand) => Token::Mark(Mark::Minus),
            _ => Token::Operator(Symbol::new(sign).into()),
        };
        Some((token, sign.len()))
    }

    /// Whether the text defines the whole run of signs that starts here.
    fn is_at_own_operator(&self) -> bool {
        // Each sign of a run asks, so a long run is not read to its end.
        const LONGEST: usize = 64;
        let run = self.rest().chars().take(LONGEST).take_while(|&next| is_symbol(next));
        self.own.is_some_and(|own| own.defines(&self.rest()[..run.map(char::len_utf8).sum()]))
    }

    fn sign_length(&self) -> usize {
        let rest = self.rest();
        let stop = self.own.and_then(|_| rest.find(|next| !is_symbol(next) || SINGLE.contains(&next)));
        let cut = stop.filter(|&cut| cut > 0 && rest[cut..].starts_with(SINGLE) && !self.is_at_own_operator());
        cut.unwrap_or_else(|| operator_length(rest))
    }

    pub(super) fn sign(&mut self) -> (Token, usize) {
        let rest = self.rest();
        let (text, after) = rest.split_at(self.sign_length());
        let joined_left = self.operand_end == Some(self.at);
        // An unboxed literal takes its sign in.
        let is_sign = text == "-" && !joined_left && after.starts_with(|next: char| next.is_ascii_digit());
        if is_sign
            && self.has(MagicHash)
            && let found @ (Token::Unknown(_), _) = self.number(1)
        {
            return found;
        }
        let joined_right = || after.starts_with(|next| continues_name(next) || "([\"".contains(next));
        let is_prefix = || !joined_left && joined_right();
        let is_named = || after.starts_with(|next: char| next == '_' || next.is_alphabetic() && !is_capital(next));
        let unknown = |feature| (Token::Unknown(feature), text.len() + name_length(after));
        let is_unicode = || self.has(UnicodeSyntax) || self.reading.has_lambda_signs;
        let after_bracket =
            || self.previous == Some(Token::Mark(Mark::OpenParen)) && self.text[..self.at].ends_with('(');
        let mark = match text {
            "!" if is_prefix() => Some(Mark::Bang),
            "~" if is_prefix() => Some(Mark::Tilde),
            // The Report reads `x @p` as an as-pattern. Where `λ` is a lambda, so do we.
            "@" if is_prefix() && !self.reading.has_lambda_signs => Some(Mark::TypeAt),
            "@" => Some(Mark::At),
            "-" if is_sign && (self.has(NegativeLiterals) || self.has(LexicalNegation)) => {
                return self.number(1);
            }

            "-" if self.has(LexicalNegation) => is_prefix().then_some(Mark::Negate),
            "$" | "$$" if self.has(Quotes) && is_prefix() => Some(Mark::Splice),
            "." if self.has(OverloadedRecordDot) && is_named() => match joined_left {
                true => Some(Mark::Select),
                false => return unknown(Feature::RecordDot),
            },
            "?" if self.has(ImplicitParams) && is_named() => return unknown(Feature::ImplicitParameter),
            "#" | "#|" | "##" if after_bracket() && self.has(UnboxedTuples) => return (Token::Mark(Mark::Hash), 1),
            "#" if after.starts_with(')') && self.has(UnboxedTuples) => return (Token::Mark(Mark::CloseParen), 2),
            "#" if self.has(OverloadedLabels) && is_named() => return unknown(Feature::Label),
            // The multiplicity of an arrow makes no difference to its type here.
            "%" if self.has(LinearTypes)
                && is_prefix()
                && after[name_length(after)..].trim_start().starts_with("->") =>
            {
                return (Token::Pragma, 1 + name_length(after));
            }
            "∷" if is_unicode() => Some(Mark::HasType),
            "←" if is_unicode() => Some(Mark::From),
            "→" | "⊸" if is_unicode() && (text == "→" || self.has(LinearTypes)) => Some(Mark::Arrow),
            "⇒" if is_unicode() => Some(Mark::Implies),
            "∀" if self.has(UnicodeSyntax) => {
                return (Token::Lower(Symbol::new("forall").into()), text.len());
            }
            _ => Mark::reserved(text),
        };
        (mark.map_or_else(|| Token::Operator(Symbol::new(text).into()), Token::Mark), text.len())
    }

    /// A Template Haskell quotation or a quasi-quotation, whole, if one starts here.
    pub(super) fn quotation(&mut self) -> Option<(Token, usize)> {
        if !self.has(Quotes) && !self.has(QuasiQuotes) {
            return None;
        }
        let rest = self.rest();
        let (feature, length) = match rest.strip_prefix('[') {
            Some(inner) => {
                let is_in_name = |letter| continues_name(letter) || letter == '.';
                let (quoter, _) = inner.split_once(|letter| !is_in_name(letter))?;
                inner[quoter.len()..].strip_prefix('|')?;
                let is_variable = |last: &str| last.starts_with(|first: char| first.is_lowercase() || first == '_');
                match quoter {
                    "" | "e" | "d" | "t" | "p" if self.has(Quotes) => (Feature::Quote, quotation_length(rest)),
                    _ if self.has(QuasiQuotes) && quoter.rsplit('.').next().is_some_and(is_variable) => {
                        (Feature::Splice, inner[quoter.len() + 1..].find("|]").map(|end| quoter.len() + end + 4))
                    }
                    _ => return None,
                }
            }
            None => (Feature::Quote, rest.find('⟧').map(|end| end + '⟧'.len_utf8())),
        };
        Some(match length {
            Some(length) => (Token::Unknown(feature), length),
            None => {
                let problem = Problem::error(Span::new(self.at, self.at + 1), "this quotation is never closed");
                self.unclosed = Some(problem.clone());
                self.invalid(problem, rest.len())
            }
        })
    }
}

/// Quotations nest, through the splices inside them.
fn quotation_length(text: &str) -> Option<usize> {
    let mut depth = 0;
    for (at, _) in text.match_indices('|') {
        depth += usize::from(text[..at].trim_end_matches(['e', 'd', 't', 'p']).ends_with('['));
        if text[at + 1..].starts_with(']') {
            depth -= 1;
            if depth == 0 {
                return Some(at + 2);
            }
        }
    }
    None
}
