//! Cutting a built-in class or instance into its head and its methods.

use super::lines::{line_starts, signature_start};
use itertools::Itertools;
use memchr::{memchr, memchr_iter, memrchr};

/// The text of a class or instance up to its first line of code, and the rest if there is any.
pub fn split_code(text: &'static str) -> (&'static str, Option<&'static str>) {
    let is_code = |member: &'static str| !member.starts_with([' ', '-']) && signature_start(member).is_none();
    let start = line_starts(text).find(|&at| text[at..].strip_prefix("  ").is_some_and(is_code));
    // A head may go on over lines.
    match start.map(|at| text.split_at(at)).filter(|(before, _)| before.contains(" where\n")) {
        Some((before, code)) => (before, Some(code)),
        None => (text, None),
    }
}

/// The line that has the signature of `name`, among the lines of a class.
pub fn signature_naming(text: &'static str, name: &str) -> Option<&'static str> {
    mentions(text, name).find_map(|at| {
        let (start, end) =
            (line_start(text, at), memchr(b'\n', &text.as_bytes()[at..]).map_or(text.len(), |end| at + end));
        let line = text[start..end].strip_prefix("  ")?;
        signature_start(line).is_some_and(|names| at < start + 2 + names.len()).then_some(line)
    })
}

/// The members of such `code` that may define `name`: those that have it before their first `=`.
pub fn members_naming(code: &str, name: &str) -> String {
    let starts_member = |at: usize| code[at..].strip_prefix("  ").is_some_and(|rest| !rest.starts_with(' '));
    let is_on_left = |&(start, at): &(usize, usize)| {
        starts_member(start) && !code.as_bytes()[start..at].windows(3).any(|three| three == b" = ")
    };
    let starts = mentions(code, name).map(|at| (line_start(code, at), at)).filter(is_on_left).map(|(start, _)| start);
    let member = |start: usize| {
        let mut lines = memchr_iter(b'\n', &code.as_bytes()[start..]).map(|end| start + end + 1);
        &code[start..lines.find(|&next| starts_member(next)).unwrap_or(code.len())]
    };
    starts.dedup().map(member).collect()
}

/// The offsets at which `name` is a word of `text`, perhaps in brackets or backticks.
fn mentions(text: &str, name: &str) -> impl Iterator<Item = usize> {
    let (text, name) = (text.as_bytes(), name.as_bytes());
    let is_apart = |byte: Option<&u8>| byte.is_none_or(|byte| matches!(byte, b' ' | b'\n' | b'(' | b')' | b'`' | b','));
    memchr_iter(name[0], text).filter(move |&at| {
        is_apart(text[..at].last()) && is_apart(text.get(at + name.len())) && text[at..].starts_with(name)
    })
}

fn line_start(text: &str, at: usize) -> usize {
    memrchr(b'\n', &text.as_bytes()[..at]).map_or(0, |end| end + 1)
}
