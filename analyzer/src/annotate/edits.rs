//! Inserting bangs without changing how the file parses.

use crate::syntax::{Line, Outline, outline};
use crate::text::{Source, Span};

const PRAGMA: &str = "{-# LANGUAGE BangPatterns #-}";

/// Text to insert at an offset.
type Edit = (usize, String);

/// `source` with a bang before each of the sorted `places`.
pub fn with_bangs(source: &Source, places: &[Span]) -> String {
    let (text, Outline { lines, extensions }) = (source.text(), outline(source));
    let line_of = |place: &Span| lines.partition_point(|line| line.start <= place.start()) - 1;
    let mut edits: Vec<Edit> = Vec::new();
    for group in places.chunk_by(|left, right| line_of(left) == line_of(right)) {
        let number = line_of(&group[0]);
        let bangs: Vec<Edit> = group.iter().flat_map(|&place| bang(text, place, &lines[number])).collect();
        if let Some(shifts) = shifts(text, &lines[number..], &bangs) {
            edits.extend(shifts.into_iter().chain(bangs));
        }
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
/// `None` where that cannot be done safely.
fn shifts(text: &str, lines: &[Line], bangs: &[Edit]) -> Option<Vec<Edit>> {
    let Some(&(block, column)) = lines[0].blocks.iter().find(|&&(offset, _)| offset > bangs[0].0) else {
        return Some(Vec::new());
    };
    let moved = &lines[1..][..lines[1..].iter().take_while(|line| line.column >= column).count()];
    // A tab stop would absorb some of the shift.
    let has_tab = |line: &Line| line.blocks.last().is_some_and(|&(last, _)| text[line.start..last].contains('\t'));
    let has_any_tab = has_tab(&lines[0]) || moved.iter().any(has_tab);
    if has_any_tab && lines.len() > 1 && lines[1].column > lines[0].column
        || !moved.is_empty() && bangs.iter().any(|(offset, _)| *offset >= block)
    {
        return None;
    }
    let width = bangs.iter().map(|(_, insertion)| insertion.len()).sum();
    Some(moved.iter().map(|line| (line.start, " ".repeat(width))).collect())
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
