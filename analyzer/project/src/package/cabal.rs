//! The syntax of `.cabal` and `cabal.project` files and of script headers: layout, braces and comments.

use super::entries::{DEEPEST, Entry, Fault, text_of};
use std::path::Path;
use strictly_base::clipped;

const LARGEST: usize = 4 << 20;

pub fn read(file: &Path) -> Result<Vec<Entry>, String> {
    parse(&text_of(file, LARGEST)?, 1).map_err(|fault| fault.within(file))
}

/// The block that a line such as `{- cabal:` opens in a script.
pub fn script_block(text: &str, opening: &str) -> Option<Result<Vec<Entry>, Fault>> {
    let mut lines = text.contains(opening).then(|| text.lines().map(str::trim_end))?;
    let line = 1 + lines.position(|line| line == opening)?;
    let unclosed = || Fault { line, message: format!("`{opening}` has no line with `-}}` alone after it") };
    let length = lines.clone().position(|line| line == "-}").ok_or_else(unclosed);
    Some(length.and_then(|length| parse(&lines.take(length).collect::<Vec<_>>().join("\n"), line + 1)))
}

fn parse(text: &str, line: usize) -> Result<Vec<Entry>, Fault> {
    let mut reader = Reader { rest: text, line, indent: Some(0) };
    let entries = reader.entries(0, 0)?;
    if reader.rest.is_empty() { Ok(entries) } else { Err(reader.fault("this `}` closes nothing")) }
}

struct Reader<'a> {
    rest: &'a str,
    line: usize,
    /// None once something has been read on this line.
    indent: Option<usize>,
}

impl<'a> Reader<'a> {
    fn fault(&self, message: &str) -> Fault {
        Fault { line: self.line, message: message.to_owned() }
    }

    /// Passes spaces, line ends and comments.
    fn skip(&mut self) {
        loop {
            let length = match self.rest.chars().next() {
                Some('\n') => {
                    (self.line, self.indent) = (self.line + 1, Some(0));
                    1
                }
                Some(' ' | '\t') => {
                    self.indent = self.indent.map(|indent| indent + 1);
                    1
                }
                _ if self.rest.starts_with("--") => self.rest.find('\n').unwrap_or(self.rest.len()),
                _ => return,
            };
            self.rest = &self.rest[length..];
        }
    }

    /// Reads up to the first place on this line whose text `is_end` accepts.
    fn until(&mut self, is_end: impl Fn(&str) -> bool) -> &'a str {
        let end = self.rest.char_indices().find(|&(at, letter)| letter == '\n' || is_end(&self.rest[at..]));
        let taken;
        (taken, self.rest) = self.rest.split_at(end.map_or(self.rest.len(), |(at, _)| at));
        self.indent = self.indent.filter(|_| taken.is_empty());
        taken
    }

    fn eat(&mut self, sign: char) -> bool {
        self.rest.strip_prefix(sign).map(|rest| (self.rest, self.indent) = (rest, None)).is_some()
    }

    /// What `inner` reads between braces, if one comes next. After a section's brace that starts its line, Cabal counts
    /// indentation anew: in `} else {` the word stands at column 1, and may belong to an outer `if`.
    fn braced<T>(
        &mut self,
        is_section: bool,
        inner: impl FnOnce(&mut Self) -> Result<T, Fault>,
    ) -> Result<Option<T>, Fault> {
        let eat = |this: &mut Self, sign| {
            let restarts = is_section && this.indent.is_some();
            this.eat(sign).then(|| this.indent = restarts.then_some(0)).is_some()
        };
        let unclosed = self.fault("this `{` is not closed");
        if !eat(self, '{') {
            return Ok(None);
        }
        let found = inner(self)?;
        if eat(self, '}') { Ok(Some(found)) } else { Err(unclosed) }
    }

    fn entries(&mut self, least: usize, depth: usize) -> Result<Vec<Entry>, Fault> {
        if depth > DEEPEST {
            return Err(self.fault(&format!("past the nesting limit of {DEEPEST} levels")));
        }
        let mut found = Vec::new();
        loop {
            self.skip();
            if self.rest.is_empty() || self.rest.starts_with('}') || self.indent.is_some_and(|indent| indent < least) {
                return Ok(found);
            }
            let (line, indent) = (self.line, self.indent);
            let name = self
                .until(|rest| !rest.starts_with(|letter: char| letter.is_alphanumeric() || "-_.'".contains(letter)));
            self.until(|rest| !rest.starts_with([' ', '\t']));
            if !name.is_empty() && self.eat(':') {
                found.push(Entry::field(line, name, &self.value(indent)?));
                continue;
            }
            // Within a word, such as a flag's name, two dashes start no comment.
            let is_end =
                |rest: &str| rest.starts_with(['{', '}']) || rest.starts_with(" --") || rest.starts_with("\t--");
            let text = if self.rest.starts_with("--") { "" } else { self.until(is_end) };
            if name.is_empty() {
                return Err(self.fault(&format!(
                    "`{}` is neither a field nor a section",
                    clipped(if text.is_empty() { "{" } else { text }, 40)
                )));
            }
            self.skip();
            let body = match (self.braced(true, |this| this.entries(0, depth + 1))?, indent) {
                (Some(body), _) => body,
                (None, Some(indent)) => self.entries(indent + 1, depth + 1)?,
                (None, None) => {
                    return Err(Fault {
                        line,
                        message: format!("`{}` needs a line of its own, or braces", clipped(name, 40)),
                    });
                }
            };
            found.push(Entry::section(line, name, text, body));
        }
    }

    /// `indent` is that of the field's name, if it starts its line. Only a whole line of a value is a comment.
    fn value(&mut self, indent: Option<usize>) -> Result<String, Fault> {
        let is_brace = |rest: &str| rest.starts_with(['{', '}']);
        let lines = |this: &mut Self, goes_on: &dyn Fn(&Self) -> bool, is_end: &dyn Fn(&str) -> bool| {
            let mut text = String::new();
            while !this.rest.is_empty() && goes_on(this) {
                text.extend([this.until(is_end), "\n"]);
                this.skip();
            }
            text
        };
        self.skip();
        let braced = self.braced(false, |this| {
            this.skip();
            Ok(lines(this, &|this| !is_brace(this.rest), &is_brace))
        })?;
        Ok(braced.unwrap_or_else(|| match indent {
            Some(own) => lines(self, &|this| this.indent.is_none_or(|indent| indent > own), &|_| false),
            None => lines(self, &|this| this.indent.is_none() && !is_brace(this.rest), &is_brace),
        }))
    }
}
