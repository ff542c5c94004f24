//! Cutting a built-in module by its lines, so that a program pays to parse only what it uses.
//!
//! A declaration starts in the first column, a function with its signature. A class's signatures are indented by two.

use super::modules::texts;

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
        let (mut start, mut at) = (0, 0);
        for line in text.split_inclusive('\n') {
            if starts_declaration(line) {
                outline.add(&text[start..at]);
                start = at;
            }
            at += line.len();
        }
        outline.add(&text[start..]);
    }
    (!texts.is_empty()).then_some(outline)
}

fn first_word(text: &str) -> &str {
    &text[..text.bytes().take_while(|byte| !byte.is_ascii_whitespace()).count()]
}

fn starts_declaration(line: &'static str) -> bool {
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
    is_keyword || signed_names(line).next().is_some()
}

/// The names that `line` gives a type, if it is a signature.
fn signed_names(line: &'static str) -> impl Iterator<Item = &'static str> {
    let mut end = 0;
    while line[end..].starts_with(|first: char| !first.is_ascii_whitespace()) {
        let word = first_word(&line[end..]);
        end += word.len();
        if !word.ends_with(',') {
            break;
        }
        end += 1;
    }
    let names = line[end..].starts_with(" :: ").then(|| line[..end].split(", "));
    names.into_iter().flatten().map(|name| name.trim_matches(['(', ')']))
}

impl Outline {
    fn add(&mut self, text: &'static str) {
        let head = || {
            let line = text.lines().next().unwrap_or_default().trim_end_matches(" where");
            line.split_once("=> ").or(line.split_once(' ')).map_or(line, |(_, head)| head)
        };
        match first_word(text) {
            "class" => {
                let methods = text.lines().filter_map(|line| line.strip_prefix("  ")).flat_map(signed_names).collect();
                self.chunks.push(Chunk::Class { name: first_word(head()), methods, text });
            }
            "instance" => {
                self.chunks.push(Chunk::Instance { class: first_word(head()), subject: subject(head()), text })
            }
            _ if signed_names(text).next().is_some() => {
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
