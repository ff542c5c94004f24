//! What a rule that chooses by the next token is made of.

use super::{Input, Parsed};
use crate::ast::{Expr, ExprId, Type, TypeId};
use crate::error::{Phrase, SyntaxError};
use crate::token::{Mark, Token};
use smallvec::SmallVec;
use strictly_base::support::{deep, limits::Limit};
use strictly_base::text::Span;

pub(super) trait Steps: Sized {
    /// The place of the next token.
    fn here(&mut self) -> Span;
    /// From the start of `first` to the end of the last token taken.
    fn since(&mut self, first: Span) -> Span;
    fn next_mark(&mut self) -> Option<Mark>;
    /// Takes `mark` if it is next. An error here will not name it.
    fn take_rare(&mut self, mark: Mark) -> bool;
    /// Notes what an error here is to name.
    fn miss(&mut self, error: SyntaxError);
    fn expr(&mut self, expr: Expr, span: Span) -> ExprId;
    fn type_(&mut self, type_: Type, span: Span) -> TypeId;

    /// Takes `mark` if it is next.
    #[inline]
    fn take(&mut self, mark: Mark) -> bool {
        let is_taken = self.take_rare(mark);
        if !is_taken {
            let here = self.here();
            self.miss(SyntaxError::at(here).with_mark(mark));
        }
        is_taken
    }

    #[inline]
    fn expect(&mut self, mark: Mark) -> Parsed<()> {
        if self.take_rare(mark) { Ok(()) } else { Err(SyntaxError::at(self.here()).with_mark(mark)) }
    }

    fn lacks(&mut self, phrase: Phrase) -> SyntaxError {
        SyntaxError::at(self.here()).with_phrase(phrase)
    }

    /// `rule`, which is called `phrase` if it cannot even start.
    #[inline]
    fn labelled<O>(&mut self, phrase: Phrase, rule: impl FnOnce(&mut Self) -> Parsed<O>) -> Parsed<O> {
        let first = self.here();
        rule(self).map_err(|error| if error.span == first { SyntaxError::at(first).with_phrase(phrase) } else { error })
    }

    /// One `part` or more, with commas between them.
    #[inline]
    fn commas<O>(&mut self, mut part: impl FnMut(&mut Self) -> Parsed<O>) -> Parsed<SmallVec<[O; 4]>> {
        let mut parts = SmallVec::new();
        loop {
            parts.push(part(self)?);
            if !self.take(Mark::Comma) {
                return Ok(parts);
            }
        }
    }

    /// Items between braces, written or implied by layout.
    fn block<O>(&mut self, mut item: impl FnMut(&mut Self) -> Parsed<O>) -> Parsed<Box<[O]>> {
        use Mark::*;
        if !self.take_rare(BlockStart) {
            self.expect(OpenBrace)?;
        }
        let mut items = Vec::with_capacity(1);
        loop {
            let mut is_apart = items.is_empty();
            while self.take_rare(NextItem) || self.take_rare(Semicolon) {
                is_apart = true;
            }
            match self.next_mark() {
                Some(closer @ (BlockEnd | CloseBrace)) => return self.expect(closer).map(|()| items.into()),
                _ => {
                    let unclosed = SyntaxError::at(self.here()).with_mark(CloseBrace).with_mark(BlockEnd);
                    if !is_apart {
                        return Err(unclosed);
                    }
                    items.push(item(self).map_err(|error| error.furthest(unclosed))?);
                }
            }
        }
    }
}

impl Steps for Input<'_, '_> {
    #[inline]
    fn here(&mut self) -> Span {
        let start = self.save();
        self.skip();
        let span = self.span_since(start.cursor());
        self.rewind(start);
        span
    }

    #[inline]
    fn since(&mut self, first: Span) -> Span {
        let (_, _, end) = *self.cursor().inner();
        Span::new(first.start(), end.unwrap_or_default())
    }

    #[inline]
    fn next_mark(&mut self) -> Option<Mark> {
        if let Some(Token::Mark(mark)) = self.peek() { Some(mark) } else { None }
    }

    #[inline]
    fn take_rare(&mut self, mark: Mark) -> bool {
        let is_next = self.next_mark() == Some(mark);
        if is_next {
            self.skip();
        }
        is_next
    }

    #[inline]
    fn miss(&mut self, error: SyntaxError) {
        let furthest = &mut self.state().furthest;
        *furthest = furthest.furthest(error);
    }

    #[inline]
    fn expr(&mut self, expr: Expr, span: Span) -> ExprId {
        self.state().tree.exprs.push((expr, span))
    }

    #[inline]
    fn type_(&mut self, type_: Type, span: Span) -> TypeId {
        self.state().tree.types.push((type_, span))
    }
}

/// `rule` as one level of nesting. Every recursion of the grammar passes through here.
#[inline]
pub(super) fn nested<O>(input: &mut Input, rule: impl FnOnce(&mut Input) -> Parsed<O>) -> Parsed<O> {
    let depth = input.state().depth;
    // The outermost phrase is inside no other.
    if Limit::Nesting.check(depth.saturating_sub(1)).is_err() {
        let span = input.here();
        input.state().too_deep.get_or_insert(span);
        return Err(SyntaxError::at(span));
    }
    input.state().depth = depth + 1;
    let result = deep(|| rule(input));
    input.state().depth = depth;
    result
}
