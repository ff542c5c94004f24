//! The pragmas before a file's first token, which are the only ones that GHC takes its language from.

use super::Language;
use super::options::{Effect, effects};
use strictly_base::characters::comment_length;

/// A macro's name, and its value unless it is to be undefined.
pub type Definition = (String, Option<String>);

/// Follows the header's pragmas, and gives the macros that they define.
pub fn read_header(text: &str, language: &mut Language) -> Vec<Definition> {
    let (mut rest, mut macros) = (text.trim_start(), Vec::new());
    loop {
        let length = match () {
            () if rest.starts_with("{-") => comment_length(rest).unwrap_or(rest.len()),
            () if rest.starts_with("--") || rest.starts_with("#!") => rest.find(['\n', '\r']).unwrap_or(rest.len()),
            () => return macros,
        };
        if let Some(pragma) = rest[..length].strip_prefix("{-#").and_then(|inner| inner.strip_suffix("#-}")) {
            follow(pragma.trim_start(), language, &mut macros);
        }
        rest = rest[length..].trim_start();
    }
}

fn follow(pragma: &str, language: &mut Language, macros: &mut Vec<Definition>) {
    let (keyword, rest) = pragma.split_once(char::is_whitespace).unwrap_or((pragma, ""));
    match &*keyword.to_uppercase() {
        "LANGUAGE" => without_comments(rest).replace(',', " ").split_whitespace().for_each(|name| language.apply(name)),
        "OPTIONS" | "OPTIONS_GHC" => {
            for effect in effects(
                rest.lines().filter(|line| !line.starts_with('#')).flat_map(str::split_whitespace).map(unquoted),
            ) {
                match effect {
                    Effect::Extension(name) => language.apply(name),
                    Effect::Define((name, value)) => macros.push((name.into(), Some(value.into()))),
                    Effect::Undefine(name) => macros.push((name.into(), None)),
                    Effect::Distrust(cause) => language.untrusted = Some(cause),
                    // A file that is then not found is unknown.
                    Effect::IncludeFolder(_) | Effect::SourceFolder(_) => {}
                }
            }
        }
        _ => {}
    }
}

fn unquoted(word: &str) -> &str {
    word.strip_prefix('"').and_then(|rest| rest.strip_suffix('"')).unwrap_or(word)
}

/// Lines for the preprocessor go too: the header is read again once it has run.
fn without_comments(mut text: &str) -> String {
    let mut plain = String::new();
    while let Some(start) = text.find(['{', '-', '#']) {
        plain.extend([&text[..start], " "]);
        text = &text[start..];
        let length = if text.starts_with("{-") { comment_length(text) } else { text.find(['\n', '\r']) };
        text = &text[length.unwrap_or(text.len())..];
    }
    plain + text
}
