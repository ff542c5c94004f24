//! Literate Haskell, in Bird's style or LaTeX's.

use super::Problem;
use super::characters::lines;

/// `text` with a space for each byte of prose. Lines for the C preprocessor stay.
pub fn code(text: &str) -> Result<String, Problem> {
    let (mut code, mut at) = (vec![b' '; text.len()], 0);
    let (mut in_block, mut any, mut is_continued, mut after_return) = (false, false, false, false);
    for (content, end) in lines(text) {
        in_block = in_block && !content.trim_start().starts_with("\\end{code}");
        let is_directive = is_continued || super::directive(content).is_some();
        if (content, end) != ("", "\n") || !after_return {
            is_continued = is_directive && content.ends_with('\\');
        }
        after_return = end == "\r";
        let kept = if in_block || is_directive { content } else { content.strip_prefix('>').unwrap_or("") };
        any |= !kept.is_empty();
        let start = at + content.len() - kept.len();
        at += content.len() + end.len();
        code[start..at].copy_from_slice(&text.as_bytes()[start..at]);
        in_block |= content.trim_start().starts_with("\\begin{code}");
    }
    if !any && !text.trim().is_empty() {
        let help = "start code lines with `>` or put them in \\begin{code}, or name the file .hs";
        return Err(Problem::whole("this literate file has no code").help(help));
    }
    Ok(String::from_utf8(code).expect("lines are cut only after an ASCII mark"))
}
