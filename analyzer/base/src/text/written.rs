//! A point of a lattice as it is printed. Which point it is depends on the type at which it stands.

use crate::text::characters::{continues_name, is_capital, name_length, operator_length};

/// Each opening bracket of a text is tried as a point, so this also bounds that work.
const DEEPEST: usize = 64;

pub enum Written<'t> {
    Bottom,
    Top,
    /// `0` or `1`.
    Bit(bool),
    Infinite,
    /// `0∈`.
    Elements(Box<Written<'t>>),
    /// `(0, 1)`. With one part, the brackets may only group.
    Slots(Vec<Written<'t>>),
    /// `{0 1 ↦ 1, 1 0 ↦ 1}`: the least function with these results at these arguments.
    Steps(Vec<(Vec<Written<'t>>, Written<'t>)>),
    /// `Nothing|Just(0)`.
    Alternatives(Vec<(&'t str, Vec<Written<'t>>)>),
    /// `‹1∈ as (:) all ≤ (⊤)›`, where either list may be left out.
    Bounded {
        plain: Box<Written<'t>>,
        constructors: Vec<&'t str>,
        bounds: Vec<Written<'t>>,
    },
}

impl<'t> Written<'t> {
    /// The point with which `text` starts, and its length.
    pub fn parse(text: &'t str) -> Option<(Written<'t>, usize)> {
        let mut parser = Parser { rest: text };
        let point = parser.point(0)?;
        Some((point, text.len() - parser.rest.len()))
    }
}

struct Parser<'t> {
    rest: &'t str,
}

impl<'t> Parser<'t> {
    fn joined(&mut self, sign: &str) -> bool {
        self.rest.strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn spaced(&mut self, sign: &str) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn point(&mut self, mut depth: usize) -> Option<Written<'t>> {
        self.rest = self.rest.trim_start();
        let mut point = match () {
            () if depth >= DEEPEST => return None,
            () if let Some(first) = self.constructor() => return self.alternatives(first, depth + 1),
            () if self.joined("(") => Written::Slots(self.fields(depth + 1)?),
            () if self.joined("{") => Written::Steps(self.steps(depth + 1)?),
            () if self.joined("‹") => self.bounded(depth + 1)?,
            () if self.joined("⊥") => Written::Bottom,
            () if self.joined("⊤") => Written::Top,
            () if self.joined("∞") => Written::Infinite,
            () if name_length(self.rest) != 1 => return None,
            () if self.joined("0") => Written::Bit(false),
            () => self.joined("1").then_some(Written::Bit(true))?,
        };
        // In `0∈xs` the sign is an operator.
        let is_operand = |next: char| continues_name(next) || "([\"⊥⊤∞".contains(next);
        while let Some(rest) = self.rest.strip_prefix('∈').filter(|rest| !rest.starts_with(is_operand)) {
            (point, self.rest, depth) = (Written::Elements(Box::new(point)), rest, depth + 1);
            if depth >= DEEPEST {
                return None;
            }
        }
        Some(point)
    }

    /// A constructor's name, as it is written before its fields.
    fn constructor(&mut self) -> Option<&'t str> {
        let length = match self.rest {
            rest if rest.starts_with(is_capital) => name_length(rest),
            rest if rest.starts_with("[]") => 2,
            rest if rest.starts_with("(:") => {
                Some(1 + operator_length(&rest[1..])).filter(|&end| rest[end..].starts_with(')'))? + 1
            }
            _ => return None,
        };
        let name;
        (name, self.rest) = self.rest.split_at(length);
        Some(name)
    }

    /// One or more parts with commas between, and then `close`.
    fn separated<T>(&mut self, close: &str, part: impl Fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut parts = vec![part(self)?];
        while self.spaced(",") {
            parts.push(part(self)?);
        }
        self.spaced(close).then_some(parts)
    }

    fn fields(&mut self, depth: usize) -> Option<Vec<Written<'t>>> {
        self.separated(")", |this| this.point(depth))
    }

    fn steps(&mut self, depth: usize) -> Option<Vec<(Vec<Written<'t>>, Written<'t>)>> {
        if self.spaced("}") {
            return Some(Vec::new());
        }
        self.separated("}", |this| {
            let mut arguments = vec![this.point(depth)?];
            while !this.spaced("↦") {
                arguments.push(this.point(depth)?);
            }
            Some((arguments, this.point(depth)?))
        })
    }

    fn alternatives(&mut self, mut name: &'t str, depth: usize) -> Option<Written<'t>> {
        let mut all = Vec::new();
        loop {
            all.push((name, if self.joined("(") { self.fields(depth)? } else { Vec::new() }));
            if !self.joined("|") {
                return Some(Written::Alternatives(all));
            }
            name = self.constructor()?;
        }
    }

    fn bounded(&mut self, depth: usize) -> Option<Written<'t>> {
        let (plain, mut constructors) = (Box::new(self.point(depth)?), Vec::new());
        while self.spaced(if constructors.is_empty() { "as" } else { "|" }) {
            self.rest = self.rest.trim_start();
            constructors.push(self.constructor()?);
        }
        let bounds = match self.spaced("all") {
            true => (self.spaced("≤") && self.spaced("(")).then(|| self.fields(depth))??,
            false => Vec::new(),
        };
        self.spaced("›").then_some(Written::Bounded { plain, constructors, bounds })
    }
}
