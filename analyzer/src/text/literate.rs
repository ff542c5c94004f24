//! Literate Haskell, in Bird's style or LaTeX's.

use super::Problem;

/// `text` with a space for each byte of prose. Lines for the C preprocessor stay.
pub fn code(text: &str) -> Result<String, Problem> {
    let mut code = String::with_capacity(text.len());
    let (mut in_block, mut any, mut is_continued, mut after_return) = (false, false, false, false);
    for line in text.split_inclusive(['\n', '\r']) {
        let content = line.trim_end_matches(['\n', '\r']);
        in_block &= !content.trim_start().starts_with("\\end{code}");
        let is_directive = is_continued || super::directive(content).is_some();
        if line != "\n" || !after_return {
            is_continued = is_directive && content.ends_with('\\');
        }
        after_return = line.ends_with('\r');
        let kept = if in_block || is_directive { content } else { content.strip_prefix('>').unwrap_or("") };
        any |= !kept.is_empty();
        code.extend(std::iter::repeat_n(' ', content.len() - kept.len()));
        code.push_str(kept);
        code.push_str(&line[content.len()..]);
        in_block |= content.trim_start().starts_with("\\begin{code}");
    }
    if !any && !text.trim().is_empty() {
        let help = "start code lines with `>` or put them in \\begin{code}, or name the file .hs";
        return Err(Problem::whole("this literate file has no code").help(help));
    }
    Ok(code)
}
