//! Cutting a built-in module by its lines, so that a program pays to parse only what it uses.
//!
//! A declaration starts in the first column, a function with its signature. A class's members are indented by two,
//! and its signatures come first.

use crate::chunk::{Chunk, ExportList, InstanceChunk, Leaning, Subject};
use crate::lines::{first_word, line_starts, signature_start};
use std::collections::BTreeMap;

#[derive(Default)]
pub struct Outline {
    pub skeleton: String,
    pub exported: ExportList,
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
    Fixity(Leaning),
    Other,
}

pub fn outline(texts: &[&'static str]) -> Outline {
    let mut outline = Outline::default();
    for text in texts {
        let (mut from, mut kind) = (0, start(text).unwrap_or(Start::Other));
        for (at, next) in line_starts(text).filter_map(|at| Some((at, start(&text[at..])?))) {
            outline.add(kind, &text[from..at]);
            (from, kind) = (at, next);
        }
        outline.add(kind, &text[from..]);
    }
    outline.chunks.sort_by_key(|chunk| matches!(chunk, Chunk::Fixity { .. }));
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
        "infixl" => Start::Fixity(Leaning::Left),
        "infixr" => Start::Fixity(Leaning::Right),
        "infix" => Start::Fixity(Leaning::Neither),
        "import" | "type" | "deriving" => Start::Other,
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
            Start::Signature(names) => {
                for written in names.split(", ") {
                    let text = [written, &text[names.len()..]].concat();
                    self.chunks.extend(listed(written).map(|name| Chunk::Function { name, text: bare(&text).leak() }));
                }
            }
            Start::Fixity(leaning) => {
                let line = text.lines().next().unwrap_or_default();
                let (digit, names) = line[first_word(line).len() + 1..].split_at(1);
                let names = listed(names).map(|name| name.trim_matches('`')).collect::<Vec<_>>().join(" ").leak();
                self.chunks.push(Chunk::Fixity { leaning, precedence: digit.as_bytes()[0] - b'0', names });
            }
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
            Start::Other => self.skeleton += &bare(text),
        }
    }

    /// Takes the names out of the export list.
    fn add_header(&mut self, text: &str) {
        let Some((open, close)) = text.find('(').zip(text.rfind(") where")) else {
            return self.skeleton += &bare(text);
        };
        let mut depth = 0;
        let entries = text[open + 1..close].split(|sign| {
            depth += i32::from(sign == '(') - i32::from(sign == ')');
            depth == 0 && sign == ','
        });
        let [mut values, mut types, mut wholes, mut others] = [const { Vec::new() }; 4];
        for entry in entries.map(str::trim) {
            match entry.split_at(entry.find('(').unwrap_or(entry.len())) {
                // Modules, qualified names and what may be a type operator need the parser.
                (name, _) if name.contains(['.', ' ']) || entry.starts_with("(:") => others.push(entry),
                (name, "(..)") if !name.is_empty() => wholes.push(name),
                (name, parts) if name.starts_with(char::is_uppercase) => {
                    types.push(name);
                    values.extend(listed(parts));
                }
                _ => values.extend(listed(entry)),
            }
        }
        let [values, types, wholes] = [values, types, wholes].map(|names| &*names.join(" ").leak());
        self.exported = ExportList { values, types, wholes };
        self.skeleton += &bare(&[&text[..=open], &others.join(", "), &text[close..]].concat());
    }

    fn add_data(&mut self, text: &'static str) {
        let (data, mut parts) = (first_word(head(text)), text.split(" deriving "));
        self.skeleton += &bare(parts.next().unwrap_or_default());
        for clause in parts {
            let list = ["newtype ", "stock "].iter().find_map(|word| clause.strip_prefix(word)).unwrap_or(clause);
            let strategy = &clause[..clause.len() - list.len()];
            let (list, via) = list.split_at(
                list.find(')').filter(|_| list.starts_with('(')).map_or(first_word(list).len(), |end| end + 1),
            );
            for class in listed(list) {
                let clause = bare(&[strategy, class, via].concat()).leak();
                self.instances.entry(class).or_default().push(InstanceChunk::Derived { data, clause });
            }
        }
    }
}

/// `text` without its blank lines and comment lines.
fn bare(text: &str) -> String {
    let lines = text.lines().filter(|line| !line.trim().is_empty() && !line.starts_with("-- "));
    lines.flat_map(|line| [line, "\n"]).collect()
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
