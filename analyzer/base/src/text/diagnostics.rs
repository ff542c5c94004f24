//! Errors and warnings with their places.

use super::render::Excerpt;
use super::{Problem, Source};
use crate::support::{clipped, grouped};
use std::fmt;

/// How many diagnostics are shown before the rest are only counted.
const SHOWN: usize = 20;
const LONGEST_MESSAGE: usize = 600;

/// One error or warning.
#[derive(Clone, Debug)]
pub struct Diagnostic {
    pub(super) source: Source,
    pub(super) problem: Problem,
    /// Line and column.
    pub(super) place: Option<(usize, usize)>,
}

impl Diagnostic {
    /// Whether this is an error and not a warning.
    pub fn is_error(&self) -> bool {
        self.problem.is_error
    }

    /// What is wrong. The wording may change between releases.
    pub fn message(&self) -> &str {
        &self.problem.message
    }

    /// The name of the source that it is about.
    pub fn file(&self) -> &str {
        self.source.name()
    }

    /// The line, counted from 1, unless the whole file is meant.
    pub fn line(&self) -> Option<usize> {
        self.place.map(|(line, _)| line)
    }

    /// All the text that is meant, as offsets in bytes into [`Source::text`], unless the whole file is.
    pub fn span(&self) -> Option<std::ops::Range<usize>> {
        self.problem.span.map(|span| span.range())
    }

    /// The column in characters, counted from 1, unless the whole file is meant.
    pub fn column(&self) -> Option<usize> {
        self.place.map(|(_, column)| column)
    }
}

/// Errors or warnings, source by source and in the order of each. `Display` shows them with their source lines.
#[derive(Clone)]
pub struct Diagnostics {
    items: Vec<Diagnostic>,
}

impl Diagnostics {
    #[doc(hidden)]
    pub fn new(source: &Source, mut problems: Vec<Problem>) -> Diagnostics {
        problems.sort_by_key(|problem| problem.span);
        problems.dedup();
        let mut characters = source.text().char_indices().peekable();
        let (mut line, mut column, mut previous) = (1, 1, ' ');
        let locate = |mut problem: Problem| {
            problem.message = clipped(&problem.message, LONGEST_MESSAGE);
            problem.help = problem.help.map(|help| clipped(&help, LONGEST_MESSAGE));
            let place = problem.span.map(|span| {
                while let Some((_, character)) = characters.next_if(|&(offset, _)| offset < span.start()) {
                    match (previous, character) {
                        ('\r', '\n') => {}
                        (_, '\n' | '\r') => (line, column) = (line + 1, 1),
                        _ => column += 1,
                    }
                    previous = character;
                }
                (line, column)
            });
            Diagnostic { source: source.clone(), problem, place }
        };
        Diagnostics { items: problems.into_iter().map(locate).collect() }
    }

    #[doc(hidden)]
    pub fn joined(all: impl IntoIterator<Item = Diagnostics>) -> Diagnostics {
        Diagnostics { items: all.into_iter().flat_map(|part| part.items).collect() }
    }

    /// One short line for each, however many there are.
    #[doc(hidden)]
    pub fn lines(&self) -> String {
        self.items.iter().map(|item| Excerpt::new(item).headline()).collect()
    }

    /// Every diagnostic.
    pub fn iter(&self) -> impl ExactSizeIterator<Item = &Diagnostic> {
        self.items.iter()
    }

    #[doc(hidden)]
    pub fn render(&self, colour: bool) -> String {
        let show = |item| Excerpt::new(item).render(colour);
        let mut text: String = self.items.iter().take(SHOWN).map(show).collect();
        if self.items.len() > SHOWN {
            text += &format!("… and {} more\n", grouped(self.items.len() - SHOWN));
        }
        text
    }
}

impl fmt::Display for Diagnostics {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.write_str(self.render(false).trim_end())
    }
}

impl fmt::Debug for Diagnostics {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        fmt::Display::fmt(self, out)
    }
}

impl std::error::Error for Diagnostics {}
