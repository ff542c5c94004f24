//! Macros, as the traditional preprocessor that GHC runs expands them.
//!
//! A quote hides the rest of its line up to its mate, a prime in a name too. `/**/` vanishes, and so pastes names.

use super::body::Body;
use fixedbitset::FixedBitSet;
use hashbrown::HashMap;
use smallvec::SmallVec;
use std::borrow::Cow;
use std::rc::Rc;
use strictly_base::{Limit, counted};

/// Why expansion stopped.
pub type Refusal = String;

struct Macro {
    /// How many parameters it has, if it has brackets for them.
    arity: Option<usize>,
    body: Body,
}

type Arguments<'a> = SmallVec<[Cow<'a, str>; 4]>;

#[derive(Default)]
pub struct Macros {
    defined: HashMap<String, Rc<Macro>>,
    /// A bit for the `initial` of each name that has been defined. Most names are ruled out by it.
    initials: FixedBitSet,
    /// Those that are being expanded.
    active: Vec<Rc<Macro>>,
    /// The bytes that macros and included files have given.
    produced: usize,
}

fn is_name_part(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() || byte == b'_'
}

/// A small number from the first byte of a name and its length.
fn initial(name: &str) -> usize {
    usize::from(name.bytes().next().unwrap_or_default()) * 16 + name.len() % 16
}

/// The C name or number at the start of `text`, and the rest.
pub fn split_name(text: &str) -> (&str, &str) {
    text.split_at(text.bytes().take_while(|&byte| is_name_part(byte)).count())
}

/// The length of the backslash and line end that `text` starts with, if it does.
pub fn continuation(text: &str) -> Option<usize> {
    let rest = text.strip_prefix('\\')?.trim_start_matches([' ', '\t']);
    let rest = rest.strip_prefix("\r\n").or_else(|| rest.strip_prefix(['\n', '\r']))?;
    Some(text.len() - rest.len())
}

/// The length of the comment that `text` starts with, if it does.
pub fn comment(text: &str) -> Option<usize> {
    text.strip_prefix("/*").map(|inner| inner.find("*/").map_or(text.len(), |end| end + 4))
}

/// What comes next in a text.
pub enum Part {
    Copied(usize),
    /// This many bytes give this text.
    Replaced(usize, String),
}

impl Macros {
    /// Follows `#define text`.
    pub fn define(&mut self, text: &str) -> Result<(), Refusal> {
        let (name, rest) = split_name(text.trim_start());
        if name.is_empty() {
            return Err("`#define` needs a name".into());
        }
        let (parameters, body) = match rest.strip_prefix('(').and_then(|rest| rest.split_once(')')) {
            Some((list, body)) => (Some(list.replace(',', " ")), body),
            None => (None, rest),
        };
        let names = parameters.as_deref().unwrap_or_default().split_whitespace();
        let arity = parameters.is_some().then(|| names.clone().count());
        let body = Body::new(body.trim(), names);
        self.initials.grow_and_insert(initial(name));
        self.defined.insert(name.to_owned(), Rc::new(Macro { arity, body }));
        Ok(())
    }

    pub fn undefine(&mut self, name: &str) {
        self.defined.remove(name);
    }

    pub fn is_defined(&self, name: &str) -> bool {
        self.get(name).is_some()
    }

    #[inline]
    fn get(&self, name: &str) -> Option<&Rc<Macro>> {
        self.initials.contains(initial(name)).then(|| self.defined.get(name)).flatten()
    }

    pub fn produce(&mut self, bytes: usize) -> Result<(), Refusal> {
        /// So that many empty expansions count too.
        const LEAST: usize = 16;
        self.produced += bytes.max(LEAST);
        Limit::Expansion.check(self.produced).map_err(|limit| format!("this goes {limit}"))
    }

    /// The first part of `text`, which is not empty. `quote` is the quote that is open, before and after.
    pub fn next(&mut self, text: &str, quote: &mut Option<u8>) -> Result<Part, Refusal> {
        let first = text.as_bytes()[0];
        let character = |text: &str| text.chars().next().map_or(0, char::len_utf8);
        if let Some(length) = continuation(text).or_else(|| comment(text).filter(|_| quote.is_none())) {
            return Ok(Part::Replaced(length, String::new()));
        }
        match first {
            b'\n' | b'\r' => *quote = None,
            b'\\' if text[1..].starts_with(['\\', '"', '\'']) && continuation(&text[1..]).is_none() => {
                return Ok(Part::Copied(2));
            }
            b'"' | b'\'' if quote.is_none() => *quote = Some(first),
            _ if *quote == Some(first) => *quote = None,
            _ if quote.is_none() && is_name_part(first) => return self.name(text),
            _ => {}
        }
        let length = character(text);
        // A line's end is a part by itself where a directive may follow it.
        let more = if matches!(text.as_bytes(), [b'\n' | b'\r', b'#', ..]) {
            0
        } else {
            self.inert(&text[length..], quote.is_some())
        };
        Ok(Part::Copied(length + more))
    }

    /// The length of what `text` starts with that can be no macro, quote, comment or line end.
    fn inert(&self, text: &str, is_quoted: bool) -> usize {
        let mut at = 0;
        while let Some(&byte) = text.as_bytes().get(at) {
            match byte {
                b'\n' | b'\r' | b'\\' | b'"' | b'\'' | b'/' => break,
                _ if is_quoted || !is_name_part(byte) => at += 1,
                _ => match split_name(&text[at..]).0 {
                    name if self.is_defined(name) => break,
                    name => at += name.len(),
                },
            }
        }
        at
    }

    fn name(&mut self, text: &str) -> Result<Part, Refusal> {
        let (name, rest) = split_name(text);
        let Some(definition) = self.get(name).cloned() else {
            return Ok(Part::Copied(name.len() + self.inert(rest, false)));
        };
        let (given, rest) = match (definition.arity, rest.trim_start().strip_prefix('(')) {
            (None, _) if self.active.iter().any(|other| Rc::ptr_eq(other, &definition)) => {
                return Err(format!("the macro `{name}` is defined by itself"));
            }
            (None, _) => (Arguments::new(), rest),
            (Some(_), None) => return Ok(Part::Copied(name.len())),
            (Some(arity), Some(list)) => {
                let (arguments, rest) =
                    arguments(list).ok_or_else(|| format!("the arguments of the macro `{name}` are never closed"))?;
                if arguments.len() != arity.max(1) {
                    let wanted = counted(arity, "argument");
                    return Err(format!("the macro `{name}` takes {wanted}, but is given {}", arguments.len()));
                }
                (arguments, rest)
            }
        };
        // Counted before it is built, since one step can multiply a text many times.
        self.produce(definition.body.cost(&given))?;
        let body = definition.body.filled(&given);
        self.active.push(definition);
        Limit::MacroDepth.check(self.active.len()).map_err(|limit| format!("the macro `{name}` goes {limit}"))?;
        let mut expanded = self.expand(&body)?;
        self.active.pop();
        // The expansion may end in the name of a macro whose arguments follow it.
        let start = expanded.len() - expanded.bytes().rev().take_while(|&byte| is_name_part(byte)).count();
        let takes_arguments = self.get(&expanded[start..]).is_some_and(|last| last.arity.is_some());
        let list = rest.trim_start().strip_prefix('(').filter(|_| takes_arguments).and_then(arguments);
        let Some((_, after)) = list else { return Ok(Part::Replaced(text.len() - rest.len(), expanded)) };
        let call = expanded.split_off(start) + &rest[..rest.len() - after.len()];
        Ok(Part::Replaced(text.len() - after.len(), expanded + &self.expand(&call)?))
    }

    pub fn expand(&mut self, mut text: &str) -> Result<String, Refusal> {
        let (mut result, mut quote) = (String::with_capacity(text.len()), None);
        while !text.is_empty() {
            let (length, replacement) = match self.next(text, &mut quote)? {
                Part::Copied(length) => (length, None),
                Part::Replaced(length, replacement) => (length, Some(replacement)),
            };
            result += replacement.as_deref().unwrap_or(&text[..length]);
            text = &text[length..];
        }
        Ok(result)
    }
}

/// The arguments up to the closing parenthesis, each on one line, and the text after it.
fn arguments(text: &str) -> Option<(Arguments<'_>, &str)> {
    let (mut all, mut start, mut depth, mut quote, mut is_escaped) = (Arguments::new(), 0, 0, None, false);
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            _ if std::mem::take(&mut is_escaped) => {}
            b'\\' => is_escaped = text[at + 1..].starts_with(['\\', '"', '\'']),
            _ if quote.is_some() => quote = quote.filter(|&open| open != byte && byte != b'\n'),
            b'"' | b'\'' => quote = Some(byte),
            b'(' => depth += 1,
            b')' if depth > 0 => depth -= 1,
            b')' | b',' if depth == 0 => {
                all.push(on_one_line(&text[start..at]));
                start = at + 1;
                if byte == b')' {
                    return Some((all, &text[start..]));
                }
            }
            _ => {}
        }
    }
    None
}

fn on_one_line(text: &str) -> Cow<'_, str> {
    if !text.bytes().any(|byte| matches!(byte, b'\n' | b'\r')) {
        return text.into();
    }
    text.replace("\\\n", "").replace("\\\r\n", "").replace(['\n', '\r'], " ").into()
}
