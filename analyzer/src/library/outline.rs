//! Cutting a built-in module by its lines, so that a program pays to parse only what it uses.
//!
//! A declaration starts in the first column, a function with its signature. A class's members are indented by two,
//! and its signatures come first.

use super::modules::texts;
use crate::text::characters::line_length;

/// A declaration that is parsed when it is first needed.
pub enum Chunk {
    Function { name: &'static str, text: &'static str },
    Class { name: &'static str, methods: Vec<&'static str>, text: &'static str },
    Instance { class: &'static str, subject: Subject, text: &'static str },
}

/// The constructor of an instance's last type.
#[derive(Clone, Copy)]
pub enum Subject {
    Named(&'static str),
    List,
    Function,
    Tuple(usize),
}

#[derive(Default)]
pub struct Outline {
    /// The header, imports, fixities and types, which are parsed at once.
    pub skeleton: String,
    pub chunks: Vec<Chunk>,
}

/// None if no module of this name is built in.
pub fn outline(name: &str) -> Option<Outline> {
    let (mut outline, texts) = (Outline::default(), texts(name));
    for text in &texts {
        let mut start = 0;
        for at in line_starts(text).filter(|&at| starts_declaration(&text[at..])) {
            outline.add(&text[start..at]);
            start = at;
        }
        outline.add(&text[start..]);
    }
    (!texts.is_empty()).then_some(outline)
}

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

/// The offset of each line but the first.
fn line_starts(text: &str) -> impl Iterator<Item = usize> {
    memchr::memchr_iter(b'\n', text.as_bytes()).map(|end| end + 1)
}

fn first_word(text: &str) -> &str {
    &text[..text.bytes().take_while(|byte| !byte.is_ascii_whitespace()).count()]
}

fn starts_declaration(line: &'static str) -> bool {
    if line.starts_with([' ', '\n']) {
        return false;
    }
    let is_keyword = matches!(
        first_word(line),
        "module"
            | "import"
            | "infix"
            | "infixl"
            | "infixr"
            | "data"
            | "newtype"
            | "type"
            | "deriving"
            | "class"
            | "instance"
    );
    is_keyword || signature_start(line).is_some()
}

/// What `line` has before its `::`, if it is a signature.
fn signature_start(line: &'static str) -> Option<&'static str> {
    let mut end = first_word(line).len();
    while line[..end].ends_with(',') {
        end += 1 + first_word(&line[end + 1..]).len();
    }
    (end > 0 && line[end..].starts_with(" :: ")).then(|| &line[..end])
}

/// The names that `line` gives a type.
fn signed_names(line: &'static str) -> impl Iterator<Item = &'static str> {
    let bare = |name: &'static str| name.strip_prefix('(').and_then(|name| name.strip_suffix(')')).unwrap_or(name);
    let names = signature_start(line).map(str::split_ascii_whitespace).into_iter().flatten();
    names.map(move |name| bare(name.strip_suffix(',').unwrap_or(name)))
}

impl Outline {
    fn add(&mut self, text: &'static str) {
        let head = || {
            let line = &text[..line_length(text)];
            let line = line.strip_suffix(" where").unwrap_or(line);
            // A context has no `=` of its own.
            line.split_once('=')
                .and_then(|(_, rest)| rest.strip_prefix("> "))
                .or(line.split_once(' ').map(|(_, head)| head))
                .unwrap_or(line)
        };
        match first_word(text) {
            "class" => {
                let methods =
                    line_starts(text).filter_map(|at| text[at..].strip_prefix("  ")).flat_map(signed_names).collect();
                self.chunks.push(Chunk::Class { name: first_word(head()), methods, text });
            }
            "instance" => {
                let head = head();
                self.chunks.push(Chunk::Instance { class: first_word(head), subject: subject(head), text })
            }
            _ if signature_start(text).is_some() => {
                self.chunks.extend(signed_names(text).map(|name| Chunk::Function { name, text }))
            }
            _ => self.skeleton += text,
        }
    }
}

/// Only the last type of a head is ever in brackets.
fn subject(head: &'static str) -> Subject {
    match head.find(['(', '[']).map(|start| &head[start..]) {
        None => Subject::Named(head.rsplit(' ').next().unwrap_or(head)),
        Some("()") => Subject::Tuple(0),
        Some(last) if last.starts_with('[') => Subject::List,
        Some(last) if last.contains("->") => Subject::Function,
        Some(last) if last.contains(',') => Subject::Tuple(1 + last.matches(',').count()),
        Some(last) => Subject::Named(first_word(&last[1..])),
    }
}
