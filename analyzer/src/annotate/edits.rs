//! Inserting bangs without changing how the file parses.

use strictly_base::{Insertion, Source, Span, inserted};
use strictly_syntax::preprocess::{Code, Extension};
use strictly_syntax::{Line, Outline, Reading, outline};

const PRAGMA: &str = "{-# LANGUAGE BangPatterns #-}";

/// What is to get a bang.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Kind {
    Parameter,
    LocalParameter,
    /// The name in `name = value`.
    Binding,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct BangSite {
    pub span: Span,
    pub kind: Kind,
}

/// What puts a bang before each of the sorted `places` of the code, but for those that a macro gave and those in
/// declarations whose layout would break. The offsets are the source's.
pub fn with_bangs(code: &Code, reading: Reading, mut places: Vec<BangSite>) -> Vec<Insertion> {
    /// Declarations on one line can break each other, so a later try may find more.
    const TRIES: usize = 5;
    let original = outline(code.text(), reading);
    for attempt in (0..TRIES).filter(|_| code.language.stated(Extension::BangPatterns) != Some(false)) {
        let edits = edits(code, &original, &places);
        // A tab stop, a string gap or a line between braces can defeat the shifting, so the result is read again.
        let (before, after) = (&original.declarations, outline(&inserted(code.text(), &edits), reading).declarations);
        let is_same = |number: usize| after.get(number).is_some_and(|new| new.shape == before[number].shape);
        if before.len() == after.len() && (0..before.len()).all(is_same) {
            let is_needed = !edits.is_empty() && !code.language.has(Extension::BangPatterns);
            let written = edits.into_iter().map(|edit| in_source(code, edit));
            return pragma(&code.source).filter(|_| is_needed).into_iter().chain(written).collect();
        }
        // A broken declaration gets one more try, with only its own parameters.
        places.retain(|place| {
            is_same(before.partition_point(|declaration| declaration.start <= place.span.start()) - 1)
                || attempt == 0 && place.kind == Kind::Parameter
        });
    }
    Vec::new()
}

/// The same for a person to review: there is no pragma, and the result is not read again.
pub fn unchecked_bangs(code: &Code, outline: &Outline, places: &[BangSite]) -> Vec<Insertion> {
    edits(code, outline, places).into_iter().map(|edit| in_source(code, edit)).collect()
}

/// A closing bracket goes with the text before it, and anything else with the text after.
fn in_source(code: &Code, (offset, text): Insertion) -> Insertion {
    if text == ")" {
        (code.written(Span::new(offset - 1, offset)).end(), text)
    } else {
        (code.written(Span::new(offset, offset + 1)).start(), text)
    }
}

fn edits(code: &Code, Outline { lines, .. }: &Outline, places: &[BangSite]) -> Vec<Insertion> {
    let line_of = |place: &BangSite| lines.partition_point(|line| line.start <= place.span.start()) - 1;
    let mut edits: Vec<Insertion> = Vec::new();
    for group in places.chunk_by(|left, right| line_of(left) == line_of(right)) {
        let (number, written) = (line_of(&group[0]), group.iter().filter(|one| code.copied_from(one.span).is_some()));
        let bangs: Vec<Insertion> = written.flat_map(|&place| bang(code.text(), place, &lines[number])).collect();
        let shifts = shifts(&lines[number..], &bangs);
        // Lines that the preprocessor left out would not move with the others.
        if shifts.last().is_none_or(|&(last, _)| code.copied_from(Span::new(bangs[0].0, last + 1)).is_some()) {
            edits.extend(shifts.into_iter().chain(bangs));
        }
    }
    edits
}

/// A bang must follow a space or an opening mark, or it is read as an operator.
fn bang(text: &str, BangSite { span, kind }: BangSite, line: &Line) -> Vec<Insertion> {
    let (start, before) = (span.start(), text[..span.start()].chars().next_back().unwrap_or(' '));
    let starts_equation = start == line.start || line.blocks.binary_search_by_key(&start, |block| block.0).is_ok();
    match before {
        '\\' => vec![(start, " !".into())],
        _ if kind == Kind::Binding && (before.is_whitespace() || "{;".contains(before)) => vec![(start, "!".into())],
        _ if kind == Kind::Binding => Vec::new(),
        _ if !starts_equation && (before.is_whitespace() || "λ(".contains(before)) => vec![(start, "!".into())],
        _ => vec![(start, "(!".into()), (span.end(), ")".into())],
    }
}

/// A block that starts later on the first line moves right with the bangs before it, so its other lines must move too.
fn shifts(lines: &[Line], bangs: &[Insertion]) -> Vec<Insertion> {
    let mut open = &lines[0].blocks[..];
    let shift = |line: &Line| {
        open = &open[..open.partition_point(|&(_, column)| column <= line.column)];
        let &(block, _) = open.last()?;
        let width = bangs.iter().filter(|(offset, _)| *offset < block).map(|(_, insertion)| insertion.len()).sum();
        (width > 0).then(|| (line.start, " ".repeat(width)))
    };
    lines[1..].iter().map_while(shift).collect()
}

fn pragma(source: &Source) -> Option<Insertion> {
    let text = source.text();
    let first_break = text.find(['\n', '\r']);
    let newline = first_break.map_or("\n", |at| if text[at..].starts_with("\r\n") { "\r\n" } else { &text[at..=at] });
    let offset = first_break.filter(|_| text.starts_with("#!")).map_or(0, |at| at + newline.len());
    match () {
        () if source.is_lambda_calculus() => None,
        () if source.is_literate() => Some((offset, format!("> {PRAGMA}{newline}{newline}"))),
        () => Some((offset, format!("{PRAGMA}{newline}"))),
    }
}
