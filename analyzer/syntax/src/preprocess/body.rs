//! The body of a macro, with holes for its arguments.

use super::macros::split_name;
use hashbrown::HashMap;
use std::borrow::Cow;

#[derive(Default)]
pub struct Body {
    /// Without its parameters and comments.
    text: String,
    holes: Vec<Hole>,
}

struct Hole {
    offset: usize,
    argument: usize,
}

impl Body {
    /// A parameter makes a hole inside quotes too.
    pub fn new<'a>(mut written: &str, parameters: impl Iterator<Item = &'a str>) -> Body {
        let (mut body, mut places) = (Body::default(), HashMap::new());
        parameters.enumerate().for_each(|(place, name)| _ = places.entry(name).or_insert(place));
        while let Some(first) = written.chars().next() {
            if let Some(rest) = written.strip_prefix("/**/") {
                written = rest;
                continue;
            }
            let (name, _) = split_name(written);
            let (part, rest) = written.split_at(name.len().max(first.len_utf8()));
            match places.get(name) {
                Some(&argument) => body.holes.push(Hole { offset: body.text.len(), argument }),
                None => body.text += part,
            }
            written = rest;
        }
        body
    }

    /// The length of what `filled` gives, but an empty argument counts as a byte.
    pub fn cost(&self, arguments: &[Cow<str>]) -> usize {
        self.text.len() + self.holes.iter().map(|hole| arguments[hole.argument].len().max(1)).sum::<usize>()
    }

    pub fn filled(&self, arguments: &[Cow<str>]) -> String {
        let (mut result, mut copied) = (String::with_capacity(self.text.len()), 0);
        for hole in &self.holes {
            result.extend([&self.text[copied..hole.offset], &arguments[hole.argument]]);
            copied = hole.offset;
        }
        result + &self.text[copied..]
    }
}
