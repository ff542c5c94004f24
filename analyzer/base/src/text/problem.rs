//! What a stage has to say about the text, before it is tied to lines.

use crate::support::Limit;
use serde::{Deserialize, Serialize};
use std::ops::Range;

/// A range of bytes in a source.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Span {
    start: u32,
    end: u32,
}

impl Span {
    pub fn new(start: usize, end: usize) -> Span {
        Span { start: start as u32, end: end.max(start) as u32 }
    }

    pub fn start(self) -> usize {
        self.start as usize
    }

    pub fn end(self) -> usize {
        self.end as usize
    }

    pub fn range(self) -> Range<usize> {
        self.start()..self.end()
    }

    /// The least span that covers both.
    pub fn to(self, other: Span) -> Span {
        Span { start: self.start.min(other.start), end: self.end.max(other.end) }
    }
}

impl chumsky::span::Span for Span {
    type Context = ();
    type Offset = usize;

    fn new((): (), range: Range<usize>) -> Span {
        Span::new(range.start, range.end)
    }
    fn context(&self) {}
    fn start(&self) -> usize {
        Span::start(*self)
    }
    fn end(&self) -> usize {
        Span::end(*self)
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Problem {
    pub is_error: bool,
    /// The text may be valid, and is only too large.
    pub is_limit: bool,
    pub message: String,
    pub span: Option<Span>,
    pub help: Option<String>,
}

impl Problem {
    pub fn error(span: Span, message: impl Into<String>) -> Problem {
        Problem { span: Some(span), ..Problem::whole(message) }
    }

    /// An error that has no one place.
    pub fn whole(message: impl Into<String>) -> Problem {
        Problem { is_error: true, is_limit: false, message: message.into(), span: None, help: None }
    }

    pub fn warning(span: Span, message: impl Into<String>) -> Problem {
        Problem { is_error: false, ..Problem::error(span, message) }
    }

    pub fn limit(span: Span, limit: Limit) -> Problem {
        Problem { is_limit: true, ..Problem::error(span, format!("this goes {limit}")) }
    }

    pub fn help(self, help: impl Into<String>) -> Problem {
        Problem { help: Some(help.into()), ..self }
    }
}

/// The closest candidate, if one is within a typing slip of `name`.
pub fn near_miss<'a>(name: &str, candidates: impl Iterator<Item = &'a str>) -> Option<&'a str> {
    const LONGEST: usize = 60;
    if name.len() > LONGEST {
        return None;
    }
    let (lower, slips) =
        (name.to_lowercase(), name.chars().count().div_ceil(4).min(name.chars().count().saturating_sub(1)));
    candidates
        .filter(|&other| other != name && other.len().abs_diff(name.len()) <= 2 * slips)
        .map(|other| (strsim::osa_distance(&lower, &other.to_lowercase()), other))
        .filter(|&(distance, _)| distance <= slips)
        .min()
        .map(|(_, other)| other)
}
