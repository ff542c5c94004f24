//! The text that the lexer reads, and the way back from it to the text as written.

use super::Language;
use strictly_base::{Diagnostics, Problem, Source, Span};

/// A source without its prose, and after the C preprocessor. The spans of later stages are places in `text`.
#[derive(Clone)]
pub struct Code {
    pub source: Source,
    pub language: Language,
    /// None where the code is the source's own text.
    pub(super) text: Option<String>,
    /// In order. Empty where every offset stays.
    pub(super) pieces: Vec<Piece>,
    /// Included files that were not found, at their places as written.
    pub missing: Vec<(String, Span)>,
    /// Those that were.
    pub included: Vec<Source>,
    /// The warning for the first condition that a guess at a version has decided, at its place as written.
    pub guess: Option<Problem>,
}

/// A stretch of code, which reaches to the next.
#[derive(Clone, Copy)]
pub(super) struct Piece {
    pub start: usize,
    pub written: Span,
    /// False for what a macro or an included file gave.
    pub is_copy: bool,
}

impl Code {
    /// Code that needs no preprocessing.
    pub fn plain(source: Source, language: Language) -> Code {
        Code {
            source,
            language,
            text: None,
            pieces: Vec::new(),
            missing: Vec::new(),
            included: Vec::new(),
            guess: None,
        }
    }

    pub fn text(&self) -> &str {
        self.text.as_deref().unwrap_or(self.source.text())
    }

    fn piece(&self, offset: usize) -> Option<Piece> {
        self.pieces.get(self.pieces.partition_point(|piece| piece.start <= offset).checked_sub(1)?).copied()
    }

    /// The place in the source that `span` came from.
    #[inline]
    pub fn written(&self, span: Span) -> Span {
        if self.pieces.is_empty() { span } else { self.traced(span) }
    }

    fn traced(&self, span: Span) -> Span {
        let origin = |offset: usize| match self.piece(offset) {
            Some(piece) if piece.is_copy => {
                let start = piece.written.start() + offset - piece.start;
                Span::new(start, start + 1)
            }
            Some(piece) => piece.written,
            None => Span::new(offset, offset + 1),
        };
        let start = origin(span.start()).start();
        Span::new(start, if span.range().is_empty() { start } else { origin(span.end() - 1).end() })
    }

    /// The same, unless some of `span` came from a macro or an included file.
    pub fn copied_from(&self, span: Span) -> Option<Span> {
        let (first, last) = (self.piece(span.start()), self.piece(span.end().saturating_sub(1).max(span.start())));
        first
            .zip(last)
            .is_none_or(|(first, last)| first.is_copy && first.start == last.start)
            .then(|| self.written(span))
    }

    /// The line of the source on which `span` starts.
    pub fn line(&self, span: Span) -> usize {
        self.source.line_at(self.written(span).start()).0
    }

    /// `problem`, moved from the code to the source.
    pub fn located(&self, problem: Problem) -> Problem {
        Problem { span: problem.span.map(|span| self.written(span)), ..problem }
    }

    pub fn diagnostics(&self, problems: impl IntoIterator<Item = Problem>) -> Diagnostics {
        Diagnostics::new(&self.source, problems.into_iter().map(|problem| self.located(problem)).collect())
    }
}
