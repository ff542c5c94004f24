//! One pass over a file's events, for what serde_yaml does not do: it expands aliases without bound, lets a repeated
//! key win silently, and forgets lines.

use crate::error::{Place, Result};
use crate::output::units::Bytes;
use std::collections::HashMap;
use std::path::Path;
use yaml_rust2::parser::{Event, Parser};
use yaml_rust2::scanner::TScalarStyle;

const DEEPEST: usize = 32;
const LARGEST_EXPANSION: Bytes = Bytes::mib(32);
/// What a value counts towards the expansion besides its text, so that empty ones are not free.
const VALUE_BYTES: u64 = 16;

/// The lines of a value and of everything in it.
#[derive(Default)]
pub struct Outline {
    /// For a value in a mapping, the line of its key.
    line: usize,
    /// Where the text of a `|` block starts.
    block_line: Option<usize>,
    items: Vec<Outline>,
    keys: HashMap<String, usize>,
}

impl Outline {
    pub fn new(path: &Path, text: &str) -> Result<Outline> {
        check_characters(path, text)?;
        let mut reader =
            Reader { path, text, parser: Parser::new_from_str(text), expanded: 0, anchors: HashMap::new() };
        let mut root = None;
        loop {
            match reader.next()? {
                (Event::StreamEnd, _) => return root.ok_or_else(|| Place::new(path, 1).error("the file is empty")),
                (Event::DocumentStart, line) if root.is_some() => {
                    return Err(reader.place(line).error("a second YAML document; a file holds one"));
                }
                (Event::StreamStart | Event::DocumentStart | Event::DocumentEnd, _) => {}
                (event, line) => root = Some(reader.value(event, line, 1)?),
            }
        }
    }

    pub fn root<'a>(&'a self, path: &'a Path) -> Node<'a> {
        Node { path, outline: self }
    }
}

fn check_characters(path: &Path, text: &str) -> Result {
    for (text, line) in text.lines().zip(1..) {
        // YAML 1.1 breaks lines at these and 1.2 does not, so the two parsers would see different documents.
        if text.contains(['\u{85}', '\u{2028}', '\u{2029}']) {
            return Err(Place::new(path, line).error("a Unicode line separator; use an ordinary line break"));
        }
        if text.contains(|character: char| character.is_control() && character != '\t') {
            let problem = "a control character; if the file is in a legacy code page, save it as UTF-8";
            return Err(Place::new(path, line).error(problem));
        }
    }
    Ok(())
}

/// A value in a file. Asking for a part that is not spelled out there, as behind an alias, gives the value itself.
#[derive(Clone, Copy)]
pub struct Node<'a> {
    path: &'a Path,
    outline: &'a Outline,
}

impl<'a> Node<'a> {
    pub fn item(self, index: usize) -> Node<'a> {
        Node { outline: self.outline.items.get(index).unwrap_or(self.outline), ..self }
    }

    pub fn key(self, key: &str) -> Node<'a> {
        self.outline.keys.get(key).map_or(self, |&index| self.item(index))
    }

    pub fn has(self, key: &str) -> bool {
        self.outline.keys.contains_key(key)
    }

    pub fn place(self) -> Place {
        Place::new(self.path, self.outline.line)
    }

    /// Where the first line of a text value stands.
    pub fn text_place(self) -> Place {
        Place::new(self.path, self.outline.block_line.unwrap_or(self.outline.line))
    }
}

struct Reader<'a> {
    path: &'a Path,
    text: &'a str,
    parser: Parser<std::str::Chars<'a>>,
    /// The size so far with every alias written out.
    expanded: u64,
    /// The expanded size of each finished anchor.
    anchors: HashMap<usize, u64>,
}

impl Reader<'_> {
    fn place(&self, line: usize) -> Place {
        Place::new(self.path, line)
    }

    fn too_deep(&self, line: usize) -> crate::error::Error {
        self.place(line).error(format!("past the YAML nesting limit of {DEEPEST} levels"))
    }

    fn next(&mut self) -> Result<(Event, usize)> {
        self.parser.next_token().map(|(event, marker)| (event, marker.line())).map_err(|error| {
            let line = error.marker().line();
            // The mark may be on the value before the tab.
            let mut rest = self.text.lines().zip(1..).skip(line.saturating_sub(1));
            let tabbed = rest.find(|(text, _)| text.trim_start_matches(' ').starts_with('\t')).map(|(_, line)| line);
            match (error.info(), tabbed) {
                // The scanner reads ahead through brackets, and so meets its own, higher, limit first.
                ("recursion limit exceeded", _) => self.too_deep(line),
                (problem, Some(tabbed)) if tabbed == line || problem.contains("tab") => {
                    self.place(tabbed).error("a tab indents this line; YAML needs spaces")
                }
                (problem, _) => self.place(line).error(problem),
            }
        })
    }

    fn grow(&mut self, bytes: u64, line: usize) -> Result {
        self.expanded += bytes;
        if self.expanded > LARGEST_EXPANSION.0 {
            return Err(self.place(line).error(format!("past the YAML expansion limit of {LARGEST_EXPANSION}")));
        }
        Ok(())
    }

    fn value(&mut self, event: Event, line: usize, depth: usize) -> Result<Outline> {
        if depth > DEEPEST {
            return Err(self.too_deep(line));
        }
        let (before, mut outline) = (self.expanded, Outline { line, ..Outline::default() });
        self.grow(VALUE_BYTES, line)?;
        let anchor = match event {
            Event::Alias(anchor) => {
                let size = self.anchors.get(&anchor).copied();
                self.grow(
                    size.ok_or_else(|| self.place(line).error("an alias inside the value that it names"))?,
                    line,
                )?;
                return Ok(outline);
            }
            Event::Scalar(text, style, anchor, _) => {
                if style == TScalarStyle::Plain && text.starts_with(['“', '‘']) && text.ends_with(['”', '’']) {
                    return Err(self.place(line).error("curly quotes do not quote in YAML; use straight ones"));
                }
                if style == TScalarStyle::Literal {
                    // The parser marks the first line that is not blank.
                    outline.block_line = Some(line.saturating_sub(text.chars().take_while(|&c| c == '\n').count()));
                }
                self.grow(text.len() as u64, line)?;
                anchor
            }
            Event::SequenceStart(anchor, _) => loop {
                match self.next()? {
                    (Event::SequenceEnd, _) => break anchor,
                    (event, line) => outline.items.push(self.value(event, line, depth + 1)?),
                }
            },
            Event::MappingStart(anchor, _) => {
                self.mapping(&mut outline, depth + 1)?;
                anchor
            }
            _ => return Err(self.place(line).error("expected a value")),
        };
        self.anchors.insert(anchor, self.expanded - before);
        Ok(outline)
    }

    fn mapping(&mut self, outline: &mut Outline, depth: usize) -> Result {
        loop {
            let (event, line) = self.next()?;
            let key = match &event {
                Event::MappingEnd => return Ok(()),
                Event::Scalar(key, ..) => key.clone(),
                _ => return Err(self.place(line).error("a key must be text, not an alias, a list or a mapping")),
            };
            if let Some(&first) = outline.keys.get(&key) {
                let first = outline.items[first].line;
                return Err(self.place(line).error(format!("repeated key `{key}`; it is also on line {first}")));
            }
            self.value(event, line, depth)?;
            let (event, value_line) = self.next()?;
            outline.keys.insert(key, outline.items.len());
            outline.items.push(Outline { line, ..self.value(event, value_line, depth)? });
        }
    }
}
