//! The fields and sections that every kind of description is read into.

use crate::read;
use std::path::Path;

/// Of sections, of brackets, and of files that include each other.
pub const DEEPEST: usize = 50;

#[derive(Clone)]
pub struct Entry {
    pub line: usize,
    /// In lower case.
    pub name: String,
    /// A field's value, or what follows a section's keyword.
    pub text: String,
    /// None for a field.
    pub body: Option<Vec<Entry>>,
}

/// Why a description cannot be read.
pub struct Fault {
    pub line: usize,
    pub message: String,
}

impl Entry {
    pub fn field(line: usize, name: &str, text: &str) -> Entry {
        Entry { line, name: name.to_lowercase(), text: text.trim().to_owned(), body: None }
    }

    pub fn section(line: usize, keyword: &str, text: &str, body: Vec<Entry>) -> Entry {
        Entry { body: Some(body), ..Entry::field(line, keyword, text) }
    }

    pub fn fault(&self, message: String) -> Fault {
        Fault { line: self.line, message }
    }
}

impl Fault {
    pub fn within(self, file: &Path) -> String {
        format!("cannot read {}: line {}: {}", file.display(), self.line, self.message)
    }
}

/// The value of the last field of this name.
pub fn value<'a>(entries: &'a [Entry], name: &str) -> Option<&'a str> {
    entries.iter().rfind(|entry| entry.name == name && entry.body.is_none()).map(|entry| &*entry.text)
}

/// A file's text with plain line ends and spaces, if it has no more than `most` bytes.
pub fn text_of(file: &Path, most: usize) -> Result<String, String> {
    let source = read(file).map_err(|_| format!("cannot read {} as text", file.display()))?;
    if source.text().len() > most {
        let line = 1 + source.text().bytes().take(most).filter(|&byte| byte == b'\n').count();
        return Err(Fault { line, message: format!("past the size limit of {} KiB", most >> 10) }.within(file));
    }
    Ok(source.text().replace("\r\n", "\n").replace('\r', "\n").replace('\u{a0}', " "))
}

/// Cabal's tokens: a string in quotes, or anything up to a separator, with the quotes that it holds.
pub fn tokens(mut text: &str, is_separator: fn(char) -> bool) -> Option<Vec<String>> {
    let mut found = Vec::new();
    loop {
        text = text.trim_start_matches(is_separator);
        let Some(quoted) = text.strip_prefix('"') else {
            let (word, rest) = text.split_at(text.find(is_separator).unwrap_or(text.len()));
            if word.is_empty() {
                return Some(found);
            }
            found.push(word.to_owned());
            text = rest;
            continue;
        };
        let (mut letters, mut word) = (quoted.chars(), String::new());
        loop {
            match letters.next()? {
                '"' => break,
                '\\' => word.push(letters.next().filter(|letter| "\"\\'".contains(*letter))?),
                letter => word.push(letter),
            }
        }
        found.push(word);
        text = letters.as_str();
    }
}

pub fn separates_names(letter: char) -> bool {
    letter == ',' || letter.is_whitespace()
}

/// The parts of a text between the signs that are in no bracket.
pub fn outside_brackets<'a>(text: &'a str, sign: &str) -> Vec<&'a str> {
    let (mut parts, mut start, mut depth) = (Vec::new(), 0, 0);
    for (at, character) in text.char_indices() {
        depth += i32::from("({".contains(character)) - i32::from(")}".contains(character));
        if depth == 0 && at >= start && text[at..].starts_with(sign) {
            parts.push(&text[start..at]);
            start = at + sign.len();
        }
    }
    parts.push(&text[start..]);
    parts
}
