//! Inserting bangs without changing how the file parses.

use crate::frontend::syntax::{Line, Outline, outline};
use crate::text::{Source, Span};

const PRAGMA: &str = "{-# LANGUAGE BangPatterns #-}";

/// Text to insert at an offset.
type Edit = (usize, String);

/// `source` with a bang before each of the sorted `places`, but for those in declarations whose layout would break.
pub fn with_bangs(source: &Source, mut places: Vec<Span>) -> String {
    /// Declarations on one line can break each other, so a second try may find more.
    const TRIES: usize = 4;
    let original = outline(source);
    for _ in (0..TRIES).filter(|_| !original.extensions.iter().any(|name| name == "NoBangPatterns")) {
        let text = edited(source, &original, &places);
        // A tab stop, a string gap or a line between braces can defeat the shifting, so the result is read again.
        let (before, after) = (&original.declarations, outline(&Source::new(source.name(), &text)).declarations);
        let is_same = |number: usize| after.get(number).is_some_and(|new| new.shape == before[number].shape);
        if before.len() == after.len() && (0..before.len()).all(is_same) {
            return text;
        }
        places.retain(|place| is_same(before.partition_point(|declaration| declaration.start <= place.start()) - 1));
    }
    source.text().to_owned()
}

fn edited(source: &Source, Outline { lines, extensions, .. }: &Outline, places: &[Span]) -> String {
    let text = source.text();
    let line_of = |place: &Span| lines.partition_point(|line| line.start <= place.start()) - 1;
    let mut edits: Vec<Edit> = Vec::new();
    for group in places.chunk_by(|left, right| line_of(left) == line_of(right)) {
        let number = line_of(&group[0]);
        let bangs: Vec<Edit> = group.iter().flat_map(|&place| bang(text, place, &lines[number])).collect();
        edits.extend(shifts(&lines[number..], &bangs).into_iter().chain(bangs));
    }
    if !edits.is_empty() && !extensions.iter().any(|name| name == "BangPatterns") {
        edits.splice(0..0, pragma(source));
    }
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
    let (text, name) = (source.text(), source.name().to_ascii_lowercase());
    let first_break = text.find(['\n', '\r']);
    let newline = first_break.map_or("\n", |at| if text[at..].starts_with("\r\n") { "\r\n" } else { &text[at..=at] });
    let offset = first_break.filter(|_| text.starts_with("#!")).map_or(0, |at| at + newline.len());
    match () {
        () if name.ends_with(".lam") => None,
        () if name.ends_with(".lhs") => Some((offset, format!("> {PRAGMA}{newline}{newline}"))),
        () => Some((offset, format!("{PRAGMA}{newline}"))),
    }
}
