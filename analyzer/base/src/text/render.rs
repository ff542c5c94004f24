//! Drawing one diagnostic with ariadne.

use super::Diagnostic;
use ariadne::{Color, Config, Label, Report, ReportKind};
use std::ops::Range;

/// Characters shown on each side of the place, since ariadne would print a line of any length.
const MARGIN: usize = 100;
pub const LAST_DRAWN_LINE: usize = 1_000_000;

/// A diagnostic with the part of its line that is worth showing.
pub struct Excerpt<'a> {
    file: &'a str,
    diagnostic: &'a Diagnostic,
    line: String,
    /// In characters of `line`.
    marked: Range<usize>,
}

impl<'a> Excerpt<'a> {
    pub fn new(diagnostic: &'a Diagnostic) -> Excerpt<'a> {
        let (source, span) = (&diagnostic.source, diagnostic.problem.span.unwrap_or_default());
        let (before, after) = source.text().split_at(source.text().floor_char_boundary(span.start()));
        let in_line = |character: &char| !matches!(character, '\n' | '\r');
        let mut line = window(before.chars().rev().take_while(in_line));
        line.reverse();
        let start = line.len();
        line.extend(window(after.chars().take_while(in_line)));
        let width = after.char_indices().take(MARGIN).take_while(|&(offset, _)| offset < span.range().len()).count();
        let end = (start + width).min(line.len()).max(start + 1);
        // A place at the end of the line needs a character to point at.
        line.resize(line.len().max(end), ' ');
        Excerpt { file: source.name(), diagnostic, line: line.into_iter().collect(), marked: start..end }
    }

    pub fn headline(&self) -> String {
        let (problem, place) = (&self.diagnostic.problem, self.diagnostic.place);
        let place = place.map(|(line, column)| format!(":{line}:{column}")).unwrap_or_default();
        let kind = if problem.is_error { "Error" } else { "Warning" };
        format!("{kind}: {}{place}: {}\n", self.file, printable(&problem.message))
    }

    pub fn render(&self, colour: bool) -> String {
        let problem = &self.diagnostic.problem;
        let (kind, tint) =
            if problem.is_error { (ReportKind::Error, Color::Red) } else { (ReportKind::Warning, Color::Yellow) };
        let message = printable(&problem.message);
        let Some((line, column)) = self.diagnostic.place else {
            let help = problem.help.as_ref().map_or(String::new(), |help| format!("Help: {help}\n"));
            return self.headline() + &help;
        };
        let plain = self.headline();
        if line > LAST_DRAWN_LINE {
            return plain;
        }
        // ariadne numbers the line by counting, so empty ones stand in for those before.
        let excerpt = ariadne::Source::from("\n".repeat(line - 1) + &self.line);
        let place = (self.file, self.marked.start + line - 1..self.marked.end + line - 1);
        let mut report = Report::build(kind, place.clone())
            .with_config(Config::default().with_color(colour))
            .with_message(&message)
            .with_label(Label::new(place).with_color(tint).with_message("here"));
        if let Some(help) = &problem.help {
            report.set_help(help);
        }

        let mut bytes = Vec::new();
        if report.finish().write((self.file, excerpt), &mut bytes).is_err() {
            return plain;
        }
        // ariadne counts columns in the excerpt, which may have lost its start.
        let at = |column: usize| format!("{}:{line}:{column}", self.file);
        String::from_utf8_lossy(&bytes).replacen(&at(self.marked.start + 1), &at(column), 1)
    }
}

fn window(characters: impl Iterator<Item = char>) -> Vec<char> {
    let mut shown: Vec<char> = characters.take(MARGIN + 1).map(visible).collect();
    if let Some(last) = shown.get_mut(MARGIN) {
        *last = '…';
    }
    shown
}

pub fn printable(text: &str) -> String {
    text.chars().map(visible).collect()
}

/// Control characters would drive the terminal, and ariadne would break the line at some.
fn visible(character: char) -> char {
    let breaks = matches!(character, '\u{2028}' | '\u{2029}');
    if character != '\t' && (character.is_control() || breaks) { '\u{fffd}' } else { character }
}
