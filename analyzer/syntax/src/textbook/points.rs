//! Points of lattices as they are printed, such as `0∈` and `{1 ↦ 1}`. Each becomes `primPoint "TEXT" HINT`.
//!
//! The analysis reads the text against the lattice of the call's type. The hint is a term that is there only for its
//! type: it makes `0∈` a list where nothing else says what it is.

use super::{Own, Rewriter, mark_at};
use crate::ast::Literal;
use crate::layout::Tokens;
use crate::token::{Mark, Token};
use strictly_base::{Span, Symbol, Written};

/// No expression has these, unless the program defines them.
const SIGNS: [&str; 5] = ["∈", "↦", "∞", "‹", "{}"];

/// How to take a text that has the form of a point.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Taken {
    AsExpression,
    /// At the type that its form suggests.
    Hinted,
    /// At any type.
    Open,
}

/// A text that has the form of a point.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Candidate {
    pub offset: usize,
    /// It cannot be an expression too, as `1` and `Just(0)` can.
    pub is_certain: bool,
}

impl Rewriter<'_> {
    pub(super) fn points(&mut self, tokens: &mut Tokens, own: &Own) {
        let whole = tokens.iter().map(|&(_, span)| span).reduce(Span::to).and_then(|span| self.text.get(span.range()));
        if own.points.is_none() && !whole.is_some_and(|text| SIGNS.iter().any(|sign| text.contains(sign))) {
            return;
        }
        let (mut result, mut place) = (Tokens::new(), 0);
        while place < tokens.len() {
            let Some((written, end, candidate)) = self.candidate(tokens, place, own) else {
                result.push(tokens[place]);
                place += 1;
                continue;
            };
            let taken = match &own.points {
                Some(chosen) => chosen.get(&candidate.offset).copied().unwrap_or(Taken::Open),
                None if !candidate.is_certain => Taken::AsExpression,
                None if mark_at(tokens, end) == Some(Mark::HasType) => Taken::Open,
                None => Taken::Hinted,
            };
            self.remarks.points.push(candidate);
            if taken == Taken::AsExpression {
                result.extend_from_slice(&tokens[place..end]);
            } else {
                let span = tokens[place].1.to(tokens[end - 1].1);
                let text = Token::Literal(Literal::Text(self.literals.intern_text(self.text[span.range()].chars())));
                let mut writer = Writer { rewriter: self, tokens: &mut result, span };
                writer.put("( primPoint");
                writer.tokens.push((text, span));
                writer.hint(if taken == Taken::Hinted { &written } else { &Written::Top });
                writer.put(")");
            }
            place = end;
        }
        *tokens = result;
    }

    /// The point that starts at `place`, and the place after it.
    fn candidate<'t>(&self, tokens: &Tokens, place: usize, own: &Own) -> Option<(Written<'t>, usize, Candidate)>
    where
        Self: 't,
    {
        let offset = tokens[place].1.start();
        // The rest of a chain of alternatives is not tried again.
        let is_inside = matches!(tokens[place].0, Token::Upper(_)) && self.text[..offset].ends_with('|');
        let (written, length) = (!is_inside).then(|| Written::parse(&self.text[offset..]))??;
        let (text, stop) = (&self.text[offset..offset + length], offset + length);
        let is_part = |&&(token, span): &&(Token, Span)| {
            span.start() < stop && !matches!(token, Token::Mark(Mark::BlockStart | Mark::NextItem | Mark::BlockEnd))
        };
        let end = place + tokens[place..].iter().take_while(is_part).count();
        let mut signs = SIGNS.into_iter().filter(|sign| text.contains(sign));
        let is_certain = signs.clone().next().is_some();
        let is_other = match &written {
            Written::Bottom | Written::Top => true,
            Written::Alternatives(all) => all.len() == 1 && all[0].1.is_empty(),
            Written::Steps(steps) => steps.is_empty() && self.opens_block_or_record(tokens, place),
            // It may be an operator that an import supplies.
            Written::Infinite => own.has_imports && !self.is_phrase,
            _ => false,
        };
        let is_whole = end > place && tokens[end - 1].1.end() == stop;
        (is_whole && !is_other && !signs.any(|sign| own.defines(sign))).then_some((
            written,
            end,
            Candidate { offset, is_certain },
        ))
    }

    fn opens_block_or_record(&self, tokens: &Tokens, brace: usize) -> bool {
        use Mark::*;
        match tokens[..brace] {
            [.., (Token::Upper(_) | Token::Mark(Where | Of | Let | Do | OtherDo | Case | Cases | Rec), _)] => true,
            [.., (operator, _), (Token::Mark(CloseParen), _)] => self.word(operator).starts_with(':'),
            _ => false,
        }
    }
}

/// The term being written for the point at `span`.
struct Writer<'r, 'a> {
    rewriter: &'r mut Rewriter<'a>,
    tokens: &'r mut Tokens,
    span: Span,
}

impl Writer<'_, '_> {
    /// Writes marks, the variable `#x`, and names of the base module, with spaces between.
    fn put(&mut self, words: &str) {
        for word in words.split_whitespace() {
            let token = match Mark::reserved(word) {
                Some(mark) => Token::Mark(mark),
                None if word == "#x" => Token::Lower(Symbol::new(word).into()),
                None => Token::Lower(self.rewriter.base(word)),
            };
            self.tokens.push((token, self.span));
        }
    }

    fn separated<T>(&mut self, parts: &[T], write: impl Fn(&mut Self, &T)) {
        for (place, part) in parts.iter().enumerate() {
            self.put(if place > 0 { "," } else { "" });
            write(self, part);
        }
    }

    /// A term that has the type of each part.
    fn any_of<T>(&mut self, parts: &[T], write: impl Fn(&mut Self, &T)) {
        self.put("( \\ [ #x ] -> #x ) [");
        self.separated(parts, write);
        self.put("]");
    }

    /// A term of the most general type that the form suggests.
    fn hint(&mut self, written: &Written) {
        self.put("(");
        match written {
            Written::Bottom | Written::Top | Written::Bit(_) => self.put("undefined"),
            Written::Infinite => self.put("[ ]"),
            Written::Elements(element) => {
                self.put("[");
                self.hint(element);
                self.put("]");
            }
            Written::Slots(parts) => self.separated(parts, Self::hint),
            Written::Steps(steps) if steps.is_empty() => self.put("\\ _ -> undefined"),
            Written::Steps(steps) => self.any_of(steps, |this, (arguments, result)| {
                for argument in arguments {
                    this.put("\\ #x -> seq [ #x ,");
                    this.hint(argument);
                    this.put("] (");
                }
                this.hint(result);
                this.put(&") ".repeat(arguments.len()));
            }),
            Written::Alternatives(all) => self.any_of(all, |this, (name, fields)| {
                this.constructor(name);
                fields.iter().for_each(|field| this.hint(field));
            }),
            Written::Bounded { plain, bounds, .. } => match &bounds[..] {
                // The plain point has a function as one bit, so the bound tells more.
                [bound] => {
                    self.put("[");
                    self.hint(bound);
                    self.put("]");
                }
                _ => self.hint(plain),
            },
        }
        self.put(")");
    }

    fn constructor(&mut self, name: &str) {
        if name == "[]" {
            return self.put("[ ]");
        }
        let word = Symbol::new(name.trim_matches(['(', ')'])).into();
        self.put("(");
        self.tokens.push((if name.starts_with('(') { Token::Operator(word) } else { Token::Upper(word) }, self.span));
        self.put(")");
    }
}
