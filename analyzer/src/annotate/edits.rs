//! Inserting bangs without changing how the file parses.

use crate::frontend::preprocess::{Code, Extension};
use crate::frontend::syntax::{Line, Outline, Reading, outline};
use crate::text::{Source, Span};

const PRAGMA: &str = "{-# LANGUAGE BangPatterns #-}";

/// Text to insert at an offset.
type Edit = (usize, String);

/// The source with a bang before each of the sorted `places` of its code, but for those that a macro gave and those
/// in declarations whose layout would break.
pub fn with_bangs(code: &Code, reading: Reading, mut places: Vec<Span>) -> String {
    /// Declarations on one line can break each other, so a second try may find more.
    const TRIES: usize = 4;
    let original = outline(code.text(), reading);
    for _ in (0..TRIES).filter(|_| code.language.stated(Extension::BangPatterns) != Some(false)) {
        let edits = edits(code, &original, &places);
        // A tab stop, a string gap or a line between braces can defeat the shifting, so the result is read again.
        let (before, after) =
            (&original.declarations, outline(&edited(code.text(), edits.clone()), reading).declarations);
        let is_same = |number: usize| after.get(number).is_some_and(|new| new.shape == before[number].shape);
        if before.len() == after.len() && (0..before.len()).all(is_same) {
            let is_needed = !edits.is_empty() && !code.language.has(Extension::BangPatterns);
            let written = edits.into_iter().map(|(offset, text)| (offset_in_source(code, offset, &text), text));
            return edited(
                code.source.text(),
                pragma(&code.source).filter(|_| is_needed).into_iter().chain(written).collect(),
            );
        }
        places.retain(|place| is_same(before.partition_point(|declaration| declaration.start <= place.start()) - 1));
    }
    code.source.text().to_owned()
}

/// A closing bracket goes with the text before it, and anything else with the text after.
fn offset_in_source(code: &Code, offset: usize, insertion: &str) -> usize {
    if insertion == ")" {
        code.written(Span::new(offset - 1, offset)).end()
    } else {
        code.written(Span::new(offset, offset + 1)).start()
    }
}

fn edits(code: &Code, Outline { lines, .. }: &Outline, places: &[Span]) -> Vec<Edit> {
    let line_of = |place: &Span| lines.partition_point(|line| line.start <= place.start()) - 1;
    let mut edits: Vec<Edit> = Vec::new();
    for group in places.chunk_by(|left, right| line_of(left) == line_of(right)) {
        let (number, written) = (line_of(&group[0]), group.iter().filter(|&&place| code.copied_from(place).is_some()));
        let bangs: Vec<Edit> = written.flat_map(|&place| bang(code.text(), place, &lines[number])).collect();
        let shifts = if bangs.is_empty() { Vec::new() } else { shifts(&lines[number..], &bangs) };
        // Lines that the preprocessor left out would not move with the others.
        if shifts.last().is_none_or(|&(last, _)| code.copied_from(Span::new(bangs[0].0, last + 1)).is_some()) {
            edits.extend(shifts.into_iter().chain(bangs));
        }
    }
    edits
}

fn edited(text: &str, mut edits: Vec<Edit>) -> String {
    // Stable, so a line's indentation comes before a bang at its start.
    edits.sort_by_key(|(offset, _)| *offset);
    let (mut result, mut done) = (String::with_capacity(text.len()), 0);
    for (offset, insertion) in edits {
        result.extend([&text[done..offset], &insertion]);
        done = offset;
    }
    result + &text[done..]
}

/// A bang must follow a space or an opening mark, or it is read as an operator.
fn bang(text: &str, place: Span, line: &Line) -> Vec<Edit> {
    match text[..place.start()].chars().next_back() {
        Some('\\') => vec![(place.start(), " !".into())],
        Some(before) if place.start() != line.start && (before.is_whitespace() || "λ(".contains(before)) => {
            vec![(place.start(), "!".into())]
        }
        _ => vec![(place.start(), "(!".into()), (place.end(), ")".into())],
    }
}

/// A block that starts later on the first line moves right with the bangs, so its other lines must move too.
fn shifts(lines: &[Line], bangs: &[Edit]) -> Vec<Edit> {
    let Some(&(block, column)) = lines[0].blocks.iter().find(|&&(offset, _)| offset > bangs[0].0) else {
        return Vec::new();
    };
    let width = bangs.iter().filter(|(offset, _)| *offset < block).map(|(_, insertion)| insertion.len()).sum();
    lines[1..].iter().take_while(|line| line.column >= column).map(|line| (line.start, " ".repeat(width))).collect()
}

fn pragma(source: &Source) -> Option<Edit> {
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
