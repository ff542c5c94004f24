//! The pragmas before a file's first token, which are the only ones that GHC takes its language from.

use super::Language;
use strictly_base::characters::comment_length;

/// What `-fglasgow-exts` turns on, of the extensions that make a difference here.
const GLASGOW: &str = "ExistentialQuantification ImplicitParams LiberalTypeSynonyms MagicHash PostfixOperators \
    RecursiveDo ScopedTypeVariables UnboxedTuples UnicodeSyntax";

pub fn glasgow() -> impl Iterator<Item = &'static str> {
    GLASGOW.split_whitespace()
}

/// Follows the header's pragmas, and gives the macros that they define.
pub fn read_header(text: &str, language: &mut Language) -> Vec<(String, String)> {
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

fn follow(pragma: &str, language: &mut Language, macros: &mut Vec<(String, String)>) {
    let (keyword, rest) = pragma.split_once(char::is_whitespace).unwrap_or((pragma, ""));
    match &*keyword.to_uppercase() {
        "LANGUAGE" => without_comments(rest).replace(',', " ").split_whitespace().for_each(|name| language.apply(name)),
        "OPTIONS" | "OPTIONS_GHC" => {
            for flag in rest.split_whitespace().map(|flag| flag.trim_matches('"')) {
                match (flag, flag.split_at_checked(2)) {
                    ("-cpp", _) => language.apply("CPP"),
                    ("-fglasgow-exts", _) => glasgow().for_each(|name| language.apply(name)),
                    ("-F", _) => language.untrusted = Some("a preprocessor of its own".into()),
                    (_, Some(("-X", name))) => language.apply(name),
                    (_, Some(("-D", definition))) => {
                        let (name, value) = definition.split_once('=').unwrap_or((definition, "1"));
                        macros.push((name.into(), value.into()));
                    }
                    _ => {}
                }
            }
        }
        _ => {}
    }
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
