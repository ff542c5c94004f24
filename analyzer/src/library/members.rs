//! Cutting a built-in class or instance into its head and its methods.

use super::lines::{line_starts, signature_start};
use itertools::Itertools;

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
    let names = |start: &str| start.split(' ').any(|word| word.trim_matches(['(', ')', ',']) == name);
    text.lines().filter_map(|line| line.strip_prefix("  ")).find(|line| signature_start(line).is_some_and(names))
}

/// The members of such `code` that may define `name`: those that have it before their first `=`.
pub fn members_naming(code: &str, name: &str) -> String {
    let starts_member = |&at: &usize| code[at..].strip_prefix("  ").is_some_and(|rest| !rest.starts_with(' '));
    let starts = [0].into_iter().chain(line_starts(code).filter(starts_member)).chain([code.len()]);
    let members = starts.tuple_windows().map(|(start, end)| &code[start..end]);
    let is_wanted = |member: &&str| {
        let mut left = member.split_ascii_whitespace().take_while(|&word| word != "=");
        left.any(|word| word.len() <= name.len() + 2 && word.trim_matches(['(', ')', '`']) == name)
    };
    members.filter(is_wanted).collect()
}
