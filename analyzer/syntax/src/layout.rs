//! Haskell's layout rule, as a pass over tokens that also cuts the file into top-level declarations.
//!
//! The Report closes a block wherever the parser would otherwise fail. This pass foresees the usual cases, by knowing
//! which bracket or keyword each closing token belongs to. For the others, `again` lays a declaration out anew.

use super::lexer::Lexer;
use super::token::{Lexeme, Mark, Token};
use std::ops::ControlFlow;
use strictly_base::{Limit, Span};

pub type Tokens = Vec<(Token, Span)>;

/// A top-level declaration.
#[derive(Default)]
pub struct Declaration {
    pub tokens: Tokens,
    /// Its first lexeme, and where its last ends.
    first: Option<Lexeme>,
    end: usize,
    /// The column of the top-level block.
    column: u32,
}

impl Declaration {
    /// The tokens when a block is also closed before each of `places`. None if the last has no block to close.
    pub fn again(&self, places: &[Span], mut lexer: Lexer) -> Option<Tokens> {
        let top = Context { opener: Opener::Indented(Block::Top, Phase::Head), column: self.column };
        let mut layout = Layout { stack: vec![top], closings: places.to_vec(), ..Layout::default() };
        lexer.resume(self.first?);
        while let Some(lexeme) = lexer.next().filter(|lexeme| lexeme.span.end() <= self.end) {
            layout.push(lexeme);
        }
        layout.finish();
        layout.items.pop().filter(|_| layout.closings.is_empty() && layout.items.is_empty()).map(|item| item.tokens)
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Block {
    Top,
    Let,
    Where,
    Of,
    Do,
    /// The guards of a multi-way `if`, which have no separators.
    Ways,
}

/// How far the current item of a block has got.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Phase {
    Head,
    Guard,
    Body,
    GuardedBody,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Opener {
    Indented(Block, Phase),
    Braced(Option<Block>),
    Bracket,
    If,
    Case,
}

#[derive(Clone, Copy)]
struct Context {
    opener: Opener,
    /// The column of the innermost block; 0 between braces, where lines mean nothing.
    column: u32,
}

#[derive(Default)]
pub struct Layout {
    stack: Vec<Context>,
    /// The block that the next token starts.
    opening: Option<Block>,
    /// The last token put out closed a `let` block, so an `in` has nothing left to close.
    let_closed: bool,
    previous_end: usize,
    current: Tokens,
    first: Option<Lexeme>,
    /// The tokens before which a block is still to be closed, once for each mention.
    closings: Vec<Span>,
    /// Finished top-level declarations.
    pub items: Vec<Declaration>,
}

impl Layout {
    /// `default` is layout for a lone expression.
    pub fn for_module() -> Layout {
        Layout { opening: Some(Block::Top), ..Layout::default() }
    }

    /// Reads until a declaration ends, or the lexer has met so many problems. Gives the place of the last lexeme, and
    /// None at the end of the text.
    pub fn advance(&mut self, lexer: &mut Lexer, most_problems: usize) -> Option<Span> {
        loop {
            let lexeme = lexer.next()?;
            self.push(lexeme);
            if !self.items.is_empty() || lexer.problems.len() >= most_problems {
                return Some(lexeme.span);
            }
        }
    }

    pub fn push(&mut self, lexeme: Lexeme) {
        if self.begin(lexeme).is_break() {
            return;
        }
        if self.current.is_empty() {
            self.first = Some(lexeme);
        }
        self.close_at(lexeme.span);
        match lexeme.token {
            Token::Mark(mark) => self.mark(mark, lexeme.span),
            Token::Pragma => {}
            token => self.put(token, lexeme.span),
        }
    }

    /// Opens the block or the item that `lexeme` is the first of. A block's own brace needs no more.
    fn begin(&mut self, lexeme: Lexeme) -> ControlFlow<()> {
        let is_first = self.stack.is_empty() && self.previous_end == 0;
        if is_first && matches!(lexeme.token, Token::Mark(Mark::Module)) {
            self.opening = None;
        }
        let follows_if = matches!(self.current.last(), Some((Token::Mark(Mark::If), _)));
        if follows_if && lexeme.token == Token::Mark(Mark::Bar) {
            self.stack.pop();
            self.opening = Some(Block::Ways);
        }
        match self.opening.take() {
            Some(block) if lexeme.token == Token::Mark(Mark::OpenBrace) => {
                self.stack.push(Context { opener: Opener::Braced(Some(block)), column: 0 });
                if block != Block::Top {
                    self.put(lexeme.token, lexeme.span);
                }
                return ControlFlow::Break(());
            }
            // As in GHC, a `do` block may line up with the block around it.
            Some(block) if lexeme.column + u32::from(block == Block::Do) > self.column() => {
                self.open(block, lexeme.column)
            }
            Some(block) => {
                self.open(block, 0);
                self.pop();
                self.new_line(lexeme);
            }
            None => self.new_line(lexeme),
        }
        ControlFlow::Continue(())
    }

    fn close_at(&mut self, place: Span) {
        while let (Some(found), Some(Opener::Indented(block, _))) =
            (self.closings.iter().position(|&span| span == place), self.top())
            && block != Block::Top
        {
            self.closings.swap_remove(found);
            self.pop();
        }
    }

    pub fn finish(&mut self) {
        if let Some(block) = self.opening.take() {
            self.open(block, 0);
        }
        while let Some(opener) = self.top() {
            if opener == Opener::Braced(Some(Block::Top)) {
                // The parser rejects this, which reports the missing brace.
                self.put_virtual(Mark::BlockEnd);
            }
            self.pop();
        }
        self.end_item();
    }

    fn top(&self) -> Option<Opener> {
        self.stack.last().map(|context| context.opener)
    }

    fn column(&self) -> u32 {
        self.stack.last().map_or(0, |context| context.column)
    }

    fn put(&mut self, token: Token, span: Span) {
        // One token past the limit is enough for the parser to refuse the declaration.
        if Limit::DeclarationSize.check(self.current.len()).is_ok() {
            self.current.push((token, span));
        }
        (self.previous_end, self.let_closed) = (span.end(), false);
    }

    fn put_virtual(&mut self, mark: Mark) {
        self.put(Token::Mark(mark), Span::new(self.previous_end, self.previous_end));
    }

    fn end_item(&mut self) {
        if !self.current.is_empty() {
            let (tokens, first) = (std::mem::take(&mut self.current), self.first);
            let column = self.stack.first().map_or(0, |top| top.column);
            self.items.push(Declaration { tokens, first, end: self.previous_end, column });
        }
    }

    fn open(&mut self, block: Block, column: u32) {
        self.stack.push(Context { opener: Opener::Indented(block, Phase::Head), column });
        if block != Block::Top {
            self.put_virtual(Mark::BlockStart);
        }
    }

    fn enter(&mut self, opener: Opener) {
        if Limit::DeclarationSize.check(self.stack.len()).is_ok() {
            self.stack.push(Context { opener, column: self.column() });
        }
    }

    fn pop(&mut self) {
        if let Some(Context { opener: Opener::Indented(block, _), .. }) = self.stack.pop()
            && block != Block::Top
        {
            self.put_virtual(Mark::BlockEnd);
            self.let_closed = block == Block::Let;
        }
    }

    fn set_phase(&mut self, new: Phase) {
        if let Some(Context { opener: Opener::Indented(_, phase), .. }) = self.stack.last_mut() {
            *phase = new;
        }
    }

    /// Closes the innermost indented blocks for as long as `closes` holds of them.
    fn close_while(&mut self, closes: impl Fn(Block, Phase) -> bool) {
        while matches!(self.top(), Some(Opener::Indented(block, phase)) if block != Block::Top && closes(block, phase))
        {
            self.pop();
        }
    }

    fn new_line(&mut self, lexeme: Lexeme) {
        use Mark::*;
        if !lexeme.starts_line {
            return;
        }
        let continues = matches!(lexeme.token, Token::Mark(Then | Else | Of | In | Comma | CloseParen | CloseBracket));
        let cannot_start = continues || matches!(lexeme.token, Token::Operator(_) | Token::Mark(Where | Backtick));
        while lexeme.column <= self.column() {
            let aligned = lexeme.column == self.column();
            match self.top() {
                _ if aligned && continues => return,
                Some(Opener::Indented(Block::Top, _)) => {
                    self.stack[0].column = lexeme.column;
                    return self.end_item();
                }
                Some(Opener::Indented(Block::Ways, _)) if aligned => return,
                Some(Opener::Indented(..)) if aligned && !cannot_start => {
                    self.set_phase(Phase::Head);
                    return self.put_virtual(NextItem);
                }
                _ => self.pop(),
            }
        }
    }

    fn mark(&mut self, mark: Mark, span: Span) {
        use Mark::*;
        let after_lambda = matches!((mark, self.current.last()), (Case | Cases, Some((Token::Mark(Lambda), _))));
        self.close_before(mark);
        match (mark, self.top()) {
            (Semicolon, Some(Opener::Indented(Block::Top, _) | Opener::Braced(Some(Block::Top)))) => {
                return self.end_item();
            }
            (CloseBrace, Some(Opener::Braced(Some(Block::Top)))) => {
                self.end_item();
                self.stack.pop();
                return;
            }
            _ => self.put(Token::Mark(mark), span),
        }
        match (mark, self.top()) {
            (OpenParen | OpenBracket, _) => self.enter(Opener::Bracket),
            (OpenBrace, _) => self.stack.push(Context { opener: Opener::Braced(None), column: 0 }),
            (If, _) => self.enter(Opener::If),
            (Case | Cases, _) if after_lambda => self.opening = Some(Block::Of),
            (Case, _) => self.enter(Opener::Case),
            (CloseParen | CloseBracket, Some(Opener::Bracket)) | (Else, Some(Opener::If)) => self.pop(),
            (CloseBrace, Some(Opener::Braced(block))) => {
                self.pop();
                self.let_closed = block == Some(Block::Let);
            }
            (Of, opener) => {
                if opener == Some(Opener::Case) {
                    self.pop();
                }
                self.opening = Some(Block::Of);
            }
            (Where, None) if matches!(self.current.first(), Some((Token::Mark(Module), _))) => {
                self.end_item();
                self.opening = Some(Block::Top);
            }
            (Where, _) => self.opening = Some(Block::Where),
            (Let, _) => self.opening = Some(Block::Let),
            (Do | OtherDo | Rec, _) => self.opening = Some(Block::Do),
            (Semicolon, _) => self.set_phase(Phase::Head),
            (Bar, _) => self.set_phase(Phase::Guard),
            (Equals | Arrow, Some(Opener::Indented(block, phase)))
                if (mark == Arrow) == matches!(block, Block::Of | Block::Ways) =>
            {
                match phase {
                    Phase::Head => self.set_phase(Phase::Body),
                    Phase::Guard => self.set_phase(Phase::GuardedBody),
                    Phase::Body | Phase::GuardedBody => {}
                }
            }
            _ => {}
        }
    }

    /// Closes the blocks that cannot hold `mark`.
    fn close_before(&mut self, mark: Mark) {
        use Mark::*;
        let in_body = |phase| matches!(phase, Phase::Body | Phase::GuardedBody);
        match mark {
            CloseParen | CloseBracket | CloseBrace | Then | Else | Of => self.close_while(|_, _| true),
            Comma => self.close_while(|block, phase| block == Block::Do || in_body(phase)),
            Bar => self.close_while(|block, phase| block == Block::Do || phase == Phase::Body && block != Block::Where),
            Where => self.close_while(|block, _| matches!(block, Block::Do | Block::Ways)),
            In if !self.let_closed => {
                self.close_while(|block, _| block != Block::Let);
                if matches!(self.top(), Some(Opener::Indented(Block::Let, _))) {
                    self.pop();
                }
            }
            _ => {}
        }
    }
}
