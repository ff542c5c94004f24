//! Classes of characters, and what to say about one that belongs to none.

use crate::text::{Problem, Span};

pub fn is_symbol(character: char) -> bool {
    if character.is_ascii() {
        return matches!(character, '!' | '#'..='&' | '*' | '+' | '-'..='/' | ':' | '<'..='@' | '\\' | '^' | '|' | '~');
    }
    let mathematical = matches!(character, '\u{2190}'..='\u{22ff}' | '\u{25a0}'..='\u{27ff}' | '\u{2900}'..='\u{2aff}');
    (mathematical && character != '−') || "¬±·×÷•".contains(character)
}

#[inline]
pub fn continues_name(character: char) -> bool {
    let combining = matches!(character, '\u{300}'..='\u{36f}');
    (character.is_alphanumeric() && character != 'λ') || matches!(character, '_' | '\'') || combining
}

/// The length in bytes of the name that `text` starts with.
pub fn name_length(text: &str) -> usize {
    let plain = text.bytes().take_while(u8::is_ascii_alphanumeric).count();
    text.len() - text[plain..].trim_start_matches(continues_name).len()
}

pub fn operator_length(text: &str) -> usize {
    text.len() - text.trim_start_matches(is_symbol).len()
}

pub fn is_operator_name(name: &str) -> bool {
    name.starts_with(is_symbol)
}

/// A name as it stands before its arguments.
pub fn prefix_name(name: &str) -> String {
    if is_operator_name(name) { format!("({name})") } else { name.to_owned() }
}

/// Why `character` cannot start a token, in terms of where it probably came from.
pub fn stray_character(character: char, span: Span, guessed: bool) -> Problem {
    let code = format!("U+{:04X}", u32::from(character));
    let (what, help) = match character {
        '“' | '”' | '„' => ("curly quote", "word processors and papers curl quotes; type a straight \""),
        '‘' | '’' | '‚' | '´' | '′' => {
            ("curly quote", "word processors and papers curl quotes; type a straight ' or `")
        }
        '–' | '—' | '−' | '‐' | '‑' => ("typographic dash", "type - for minus, or -- for a comment"),
        '…' => ("ellipsis", "type two full stops for a range"),
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}' => ("invisible character", "delete it"),
        _ if guessed && !character.is_ascii() => return not_unicode(span),
        _ => return Problem::error(span, format!("unexpected character `{character}` ({code})")),
    };
    Problem::error(span, format!("unexpected {what} `{character}` ({code})")).help(help)
}

pub fn not_unicode(span: Span) -> Problem {
    Problem::error(span, "the file is not valid UTF-8, so this text outside a comment is ambiguous")
        .help("save the file as UTF-8")
}
