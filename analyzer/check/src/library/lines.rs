//! What a line of a built-in module is, told without the lexer. The build script shares this file.

/// The offset of each line but the first.
pub fn line_starts(text: &str) -> impl Iterator<Item = usize> {
    text.match_indices('\n').map(|(end, _)| end + 1)
}

#[inline]
pub fn first_word(text: &str) -> &str {
    &text[..text.bytes().position(|byte| byte <= b' ').unwrap_or(text.len())]
}

/// What `line` has before its `::`, if it is a signature.
#[inline]
pub fn signature_start(line: &str) -> Option<&str> {
    let mut end = first_word(line).len();
    while line.as_bytes()[..end].ends_with(b",") {
        end += 1 + first_word(&line[end + 1..]).len();
    }
    (end > 0 && line.as_bytes()[end..].starts_with(b" :: ")).then(|| &line[..end])
}
