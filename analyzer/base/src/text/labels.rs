//! Drawing several labelled places of one source with ariadne.

use super::render::{LAST_DRAWN_LINE, printable};
use super::{Source, Span};
use ariadne::{Color, Config, Report, ReportKind};
use itertools::Itertools;
use std::cmp::Reverse;

/// A line is drawn up to this many characters. Labels beyond are listed instead.
const WIDEST: usize = 160;

pub struct Label<'a> {
    pub line: usize,
    pub span: Span,
    pub message: &'a str,
}

impl Source {
    fn line_start(&self, offset: usize) -> usize {
        self.text()[..self.text().floor_char_boundary(offset)].rfind(['\n', '\r']).map_or(0, |end| end + 1)
    }

    /// The column of an offset, in characters from 1.
    pub fn column(&self, offset: usize) -> usize {
        1 + self.text()[self.line_start(offset)..self.text().floor_char_boundary(offset)].chars().count()
    }
}

/// The lines that have labels, and no others. A label that spans lines is drawn on its first.
pub fn draw(source: &Source, mut labels: Vec<Label>, colour: bool) -> String {
    // From right to left within a line, so that no arrows cross.
    labels.sort_by_key(|label| (label.line, Reverse(label.span)));
    let (drawn, listed): (Vec<Label>, Vec<Label>) = labels
        .into_iter()
        .partition(|label| label.line <= LAST_DRAWN_LINE && source.column(label.span.start()) < WIDEST);
    let line = |label: &Label| {
        let column = source.column(label.span.start());
        format!("  {}:{}:{column}: {}\n", source.name(), label.line, printable(label.message))
    };
    match picture(source, &drawn, colour) {
        Some(picture) => picture + &listed.iter().map(line).join(""),
        None => drawn.iter().chain(&listed).map(line).collect(),
    }
}

fn picture(source: &Source, labels: &[Label], colour: bool) -> Option<String> {
    // ariadne numbers lines by counting, so empty ones stand in for those that are not shown.
    let (mut excerpt, mut number, mut ranges) = (String::new(), 1, Vec::new());
    for on_line in labels.chunk_by(|left, right| left.line == right.line) {
        excerpt += &"\n".repeat(on_line[0].line - number);
        number = on_line[0].line;
        let (offset, rest) = (excerpt.chars().count(), &source.text()[source.line_start(on_line[0].span.start())..]);
        let text = crate::support::clipped(rest.split(['\n', '\r']).next()?, WIDEST);
        for label in on_line {
            let start = source.column(label.span.start()) - 1;
            let width = source.text().get(label.span.range())?.chars().take(WIDEST).count();
            ranges.push(offset + start..offset + (start + width).min(text.chars().count()).max(start));
        }
        excerpt += &printable(&text);
    }
    let (name, mut bytes) = (source.name(), Vec::new());
    let label = |((label, range), order): ((&Label, _), i32)| {
        ariadne::Label::new((name, range))
            .with_order(order)
            .with_color(Color::Cyan)
            .with_message(printable(label.message))
    };
    Report::build(ReportKind::Advice, (name, ranges.iter().min_by_key(|range| range.start)?.clone()))
        .with_config(Config::default().with_color(colour))
        .with_labels(labels.iter().zip(ranges).zip(0..).map(label))
        .finish()
        .write((name, ariadne::Source::from(excerpt)), &mut bytes)
        .ok()?;
    // The first line is ariadne's heading, and the caller has its own.
    Some(String::from_utf8_lossy(&bytes).lines().skip(1).map(|line| line.trim_end().to_owned() + "\n").collect())
}
