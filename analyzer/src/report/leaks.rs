//! Space leaks, as text or JSON.

use super::json::{JSON_VERSION, json_line};
use super::names::title;
use crate::annotate::Analysed;
use crate::leaks::{Leak, Safety};
use itertools::Itertools;
use serde_json::json;
use strictly_base::{Insertion, clipped, inserted};
use strictly_syntax::preprocess::Code;

const LONGEST_LINE: usize = 200;

fn code<'a>(analysed: &Analysed<'a>) -> &'a Code {
    &analysed.checked.unit(analysed.module).code
}

/// The line and the column, in characters, of an offset in the source.
fn position(code: &Code, offset: usize) -> (usize, usize) {
    let (number, line) = code.source.line_at(offset);
    (number, 1 + code.source.text()[line.start..offset].chars().count())
}

pub fn leaks_json(analysed: &Analysed, leaks: &[Leak]) -> String {
    let code = code(analysed);
    let insertion = |(offset, text): &Insertion| {
        let (line, column) = position(code, *offset);
        json!({"line": line, "column": column, "text": text})
    };
    let entry = |leak: &Leak| {
        let (line, column) = position(code, code.written(leak.span).start());
        let witness = if let Safety::Changes(found) = &leak.safety { Some(found) } else { None };
        json!({
            "function": analysed.functions[leak.owner].name(),
            "line": line,
            "name": leak.name,
            "safe": matches!(leak.safety, Safety::Proved),
            "column": column,
            "loop": leak.through,
            "edit": leak.cure.advice,
            "insertions": leak.cure.insertions.iter().sorted_by_key(|one| one.0).map(insertion).collect_vec(),
            "witness": witness.map(|found| &found.call),
            "seed": witness.and_then(|found| found.seed),
        })
    };
    let leaks = leaks.iter().map(entry).collect_vec();
    json_line(&json!({"version": JSON_VERSION, "file": code.source.name(), "leaks": leaks}))
}

pub fn leaks_text(analysed: &Analysed, leaks: &[Leak]) -> String {
    leaks.iter().map(|leak| paragraph(analysed, leak).join("\n  ") + "\n\n").collect()
}

fn paragraph(analysed: &Analysed, leak: &Leak) -> Vec<String> {
    let (code, Leak { name, through, cure, .. }) = (code(analysed), leak);
    let start = code.written(leak.span).start();
    let ((line, column), function) = (position(code, start), title(&analysed.functions[leak.owner]));
    let what = if leak.is_part {
        format!("`{name}`, a lazy part of the accumulator, gains a thunk in each round of `{through}`")
    } else if name == through {
        format!("`{name}` leaves a thunk in each round")
    } else {
        format!("`{name}` gains a thunk in each round of `{through}`")
    };
    let mut lines = vec![
        format!("{}:{line}:{column}: in {function}, {what}", code.source.name()),
        quoted(code, start, &[]),
        format!("edit: {}", cure.advice),
    ];
    let visible = cure.insertions.iter().filter(|(_, text)| !text.trim().is_empty()).map(|one| one.0).sorted();
    let changed = visible.dedup_by(|&left, &right| code.source.line_at(left).0 == code.source.line_at(right).0);
    lines.extend(changed.map(|offset| quoted(code, offset, &cure.insertions)));
    lines.push(match &leak.safety {
        Safety::Proved => "The edit is proved safe.".into(),
        Safety::Unproved => "The edit is not proved safe: it may force a value that nothing needs.".into(),
        Safety::Changes(found) => {
            let seed = found.seed.map(|seed| format!(" with --seed {seed}")).unwrap_or_default();
            format!("The edit is not safe: `{}` returns now{seed}, and would not after it.", found.call)
        }
    });
    lines
}

/// The line of the source that holds `offset`, with those of `insertions` that fall in it.
fn quoted(code: &Code, offset: usize, insertions: &[Insertion]) -> String {
    let (number, line) = code.source.line_at(offset);
    let own = insertions.iter().filter(|(at, _)| (line.start..=line.end).contains(at));
    let own = own.map(|(at, text)| (at - line.start, text.clone())).collect_vec();
    let text = clipped(&inserted(&code.source.text()[line], &own), LONGEST_LINE);
    format!("{number:>5} | {}", text.replace(|one: char| one.is_control() && one != '\t', " "))
}
