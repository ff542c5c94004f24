//! Classes of characters, and what to say about one that belongs to none.

use super::{Problem, Span};
use memchr::memchr2;
use unicode_general_category::{GeneralCategory, get_general_category};

pub fn is_symbol(character: char) -> bool {
    if character.is_ascii() {
        return matches!(character, '!' | '#'..='&' | '*' | '+' | '-'..='/' | ':' | '<'..='@' | '\\' | '^' | '|' | '~');
    }
    use GeneralCategory::*;
    let category = get_general_category(character);
    let is_sign = matches!(category, MathSymbol | CurrencySymbol | ModifierSymbol | OtherSymbol);
    let is_punctuation = matches!(category, ConnectorPunctuation | DashPunctuation | OtherPunctuation);
    (is_sign || is_punctuation) && character != '\u{fffd}'
}

pub fn continues_name(character: char) -> bool {
    let is_mark = || !character.is_ascii() && get_general_category(character) == GeneralCategory::NonspacingMark;
    character.is_alphanumeric() || matches!(character, '_' | '\'') || is_mark()
}

/// Whether a name that starts so is a constructor's or a module's.
pub fn is_capital(character: char) -> bool {
    character.is_uppercase()
        || !character.is_ascii() && get_general_category(character) == GeneralCategory::TitlecaseLetter
}

/// The length of the ASCII part of a name.
pub fn plain_name_length(bytes: &[u8]) -> usize {
    const IS_PART: [bool; 256] = {
        let (mut table, mut byte) = ([false; 256], 0u8);
        while byte.is_ascii() {
            table[byte as usize] = byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'\'');
            byte += 1;
        }
        table
    };
    bytes.iter().position(|&byte| !IS_PART[usize::from(byte)]).unwrap_or(bytes.len())
}

/// The length of the first line, without its end.
pub fn line_length(text: &str) -> usize {
    memchr2(b'\n', b'\r', text.as_bytes()).unwrap_or(text.len())
}

/// Each line, and the one character that ends it, if any.
pub fn lines(mut text: &str) -> impl Iterator<Item = (&str, &str)> {
    std::iter::from_fn(move || {
        let (line, rest) = (!text.is_empty()).then(|| text.split_at(line_length(text)))?;
        let end;
        (end, text) = rest.split_at(rest.len().min(1));
        Some((line, end))
    })
}

/// The length in bytes of the name that `text` starts with.
pub fn name_length(text: &str) -> usize {
    text.len() - text[plain_name_length(text.as_bytes())..].trim_start_matches(continues_name).len()
}

pub fn operator_length(text: &str) -> usize {
    text.len() - text.trim_start_matches(is_symbol).len()
}

/// The word and the rest of a line that is meant for the C preprocessor.
pub fn directive(line: &str) -> Option<(&str, &str)> {
    const WORDS: [&str; 13] = [
        "if", "ifdef", "ifndef", "elif", "else", "endif", "define", "undef", "include", "error", "warning", "line",
        "pragma",
    ];
    let rest = line.strip_prefix('#')?.trim_start();
    let (word, rest) = rest.split_at(rest.bytes().take_while(u8::is_ascii_lowercase).count());
    WORDS.contains(&word).then_some((word, rest))
}

pub fn is_operator_name(name: &str) -> bool {
    name.starts_with(is_symbol)
}

/// A name as it stands before its arguments.
pub fn prefix_name(name: &str) -> String {
    if is_operator_name(name) { format!("({name})") } else { name.to_owned() }
}

/// The type that a name in small letters, and so a type variable, is spelt like.
pub fn type_meant(name: &str) -> Option<&'static str> {
    Some(match name {
        "bool" | "boolean" => "Bool",
        "int" | "integer" => "Int",
        "nat" | "natural" => "Nat",
        "char" => "Char",
        "string" => "String",
        "unit" => "()",
        _ => return None,
    })
}

/// What a character that came from a word processor is, and what to type instead.
pub fn typography(character: char) -> Option<(&'static str, &'static str)> {
    Some(match character {
        '“' | '”' | '„' => ("curly quote", "word processors and papers curl quotes; type a straight \""),
        '‘' | '’' | '‚' | '´' | '′' => {
            ("curly quote", "word processors and papers curl quotes; type a straight ' or `")
        }
        '–' | '—' | '−' | '‐' | '‑' => ("typographic dash", "type - for minus, or -- for a comment"),
        '…' => ("ellipsis", "type two full stops for a range"),
        '\u{200b}'..='\u{200f}' | '\u{2060}' | '\u{feff}' | '\u{ad}' => ("invisible character", "delete it"),
        _ => return None,
    })
}

/// Why `character` has no meaning here, in terms of where it probably came from.
pub fn stray_character(character: char, span: Span, guessed: bool) -> Problem {
    let code = format!("U+{:04X}", u32::from(character));
    match typography(character) {
        Some((what, help)) => Problem::error(span, format!("unexpected {what} `{character}` ({code})")).help(help),
        None if guessed && !character.is_ascii() => not_unicode(span),
        None => Problem {
            help: form_meant(&character.to_string()).map(String::from),
            ..Problem::error(span, format!("unexpected character `{character}` ({code})"))
        },
    }
}

/// What to write for a name or sign of textbooks that is not read.
pub fn form_meant(word: &str) -> Option<&'static str> {
    Some(match word {
        "⟨" | "⟩" | "〈" | "〉" => "write a tuple as `(x, y)`",
        "‹" | "›" => "these enclose a point, such as `‹Just(0)›` or `‹1∈ as (:)›`",
        "↦" => "write a lambda as `λx. e`, and the steps of a point as `{0 1 ↦ 1, 1 0 ↦ 1}`",
        "≜" | "≝" | "≔" => "write a definition as `K := e`",
        "⊔" => "a term is concrete: `a ⊓ b` chooses, and so has the join of two abstract values",
        "Y" | "Θ" => "no typed term is a fixed-point combinator, so it is built in: write `fix`",
        "π₁" | "π₂" => "write `fst` and `snd`",
        "List" => "write the type of lists as `[a]`",
        _ if word.starts_with('Λ') => "types are inferred, so leave out `Λa.`",
        _ => return None,
    })
}

pub fn not_unicode(span: Span) -> Problem {
    Problem::error(span, "the file is not valid UTF-8, so this text outside a comment is ambiguous")
        .help("save the file as UTF-8")
}

/// The length in bytes of the nested comment that `text` starts with, unless it is never closed.
pub fn comment_length(text: &str) -> Option<usize> {
    let (mut depth, mut length) = (1, 2);
    while depth > 0 {
        match text.as_bytes().get(length..)? {
            [b'{', b'-', ..] => (depth, length) = (depth + 1, length + 2),
            [b'-', b'}', ..] => (depth, length) = (depth - 1, length + 2),
            rest => length += 1 + memchr2(b'{', b'-', rest.get(1..)?)?,
        }
    }
    Some(length)
}
