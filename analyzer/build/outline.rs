//! Cutting a built-in module by its lines, so that a program pays to parse only what it uses.
//!
//! A declaration starts in the first column, a function with its signature. A class's members are indented by two,
//! and its signatures come first.

use crate::chunk::{Chunk, InstanceChunk, Subject};
use crate::lines::{first_word, line_starts, signature_start};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Outline {
    pub skeleton: String,
    pub exported: String,
    pub chunks: Vec<Chunk>,
    /// By class.
    pub instances: BTreeMap<&'static str, Vec<InstanceChunk>>,
}

#[derive(Clone, Copy)]
enum Start {
    /// With its names.
    Signature(&'static str),
    Class,
    Instance,
    Data,
    Header,
    Other,
}

pub fn outline(texts: &[&'static str]) -> Outline {
    let mut outline = Outline::default();
    for text in texts {
        let (mut from, mut kind) = (0, Start::Other);
        for (at, next) in line_starts(text).filter_map(|at| Some((at, start(&text[at..])?))) {
            outline.add(kind, &text[from..at]);
            (from, kind) = (at, next);
        }
        outline.add(kind, &text[from..]);
    }
    // Derived ones first: where `Int` is `Integer`, one is dropped if it repeats any that is listed.
    outline
        .instances
        .values_mut()
        .for_each(|list| list.sort_by_key(|one| matches!(one, InstanceChunk::Written { .. })));
    outline
}

/// The kind of declaration that `line` starts, if any.
fn start(line: &'static str) -> Option<Start> {
    Some(match first_word(line) {
        "" => return None,
        "class" => Start::Class,
        "instance" => Start::Instance,
        "data" | "newtype" => Start::Data,
        "module" => Start::Header,
        "import" | "infix" | "infixl" | "infixr" | "type" | "deriving" => Start::Other,
        word if word.ends_with(',') || line.as_bytes()[word.len()..].starts_with(b" :") => {
            Start::Signature(signature_start(line)?)
        }
        _ => return None,
    })
}

/// What a declaration's first line has after its keyword and context.
fn head(text: &'static str) -> &'static str {
    let line = text[first_word(text).len() + 1..].lines().next().unwrap_or_default();
    let line = line.strip_suffix(" where").unwrap_or(line);
    // A context has no `=` of its own.
    line.find('=').and_then(|at| line[at..].strip_prefix("=> ")).unwrap_or(line)
}

impl Outline {
    fn add(&mut self, start: Start, text: &'static str) {
        match start {
            Start::Signature(names) => self.chunks.extend(listed(names).map(|name| Chunk::Function { name, text })),
            Start::Class => {
                let members = line_starts(text).filter_map(|at| text[at..].strip_prefix("  "));
                let methods = members.filter_map(signature_start).flat_map(listed).collect::<Vec<_>>().join(" ").leak();
                self.chunks.push(Chunk::Class { name: first_word(head(text)), methods, text });
            }
            Start::Instance => {
                let head = head(text);
                self.instances
                    .entry(first_word(head))
                    .or_default()
                    .push(InstanceChunk::Written { subject: subject(head), text })
            }
            Start::Data => self.add_data(text),
            Start::Header => self.add_header(text),
            Start::Other => self.add_code(text),
        }
    }

    /// Takes the plain variables and operators out of the export list.
    fn add_header(&mut self, text: &str) {
        let Some((open, close)) = text.find('(').zip(text.rfind(") where")) else { return self.add_code(text) };
        let mut depth = 0;
        let entries = text[open + 1..close].split(|sign| {
            depth += i32::from(sign == '(') - i32::from(sign == ')');
            depth == 0 && sign == ','
        });
        let is_plain = |entry: &&str| match entry.strip_prefix('(') {
            Some(operator) => !operator.starts_with(|first: char| first == ':' || first.is_uppercase()),
            None => entry.starts_with(char::is_lowercase) && !entry.contains(char::is_whitespace),
        };
        let (plain, others): (Vec<_>, Vec<_>) = entries.map(str::trim).partition(is_plain);
        self.exported = plain.into_iter().flat_map(listed).collect::<Vec<_>>().join(" ");
        self.add_code(&[&text[..=open], &others.join(", "), &text[close..]].concat());
    }

    fn add_code(&mut self, text: &str) {
        let lines = text.lines().filter(|line| !line.trim().is_empty() && !line.starts_with("-- "));
        self.skeleton.extend(lines.flat_map(|line| [line, "\n"]));
    }

    fn add_data(&mut self, text: &'static str) {
        let (data, mut parts) = (first_word(head(text)), text.split(" deriving "));
        self.add_code(parts.next().unwrap_or_default());
        for clause in parts {
            let list = ["newtype ", "stock "].iter().find_map(|word| clause.strip_prefix(word)).unwrap_or(clause);
            let list =
                list.strip_prefix('(').and_then(|list| list.split_once(')')).map_or(first_word(list), |both| both.0);
            for class in listed(list) {
                self.instances.entry(class).or_default().push(InstanceChunk::Derived { data, clause });
            }
        }
    }
}

/// Only the last type of a head is ever in brackets.
fn subject(head: &'static str) -> Subject {
    match head.find(['(', '[']).map(|start| &head[start..]) {
        None => Subject::Named(head.split_ascii_whitespace().next_back().unwrap_or(head)),
        Some("()") => Subject::Tuple(0),
        Some(last) if last.starts_with('[') => Subject::List,
        Some(last) if last.contains('>') => Subject::Arrow,
        Some(last) if last.contains(',') => Subject::Tuple(1 + last.matches(',').count()),
        Some(last) => Subject::Named(first_word(&last[1..])),
    }
}

/// The words of a list such as `(+), negate` or `(Eq, Ord)`, without commas and brackets.
fn listed(list: &str) -> impl Iterator<Item = &str> {
    list.split_ascii_whitespace().map(|word| word.trim_matches([',', '(', ')']))
}
