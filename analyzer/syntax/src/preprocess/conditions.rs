//! The expressions of `#if`.

use super::macros::{Macros, Refusal, split_name};
use super::predefined::version;
use strictly_base::{Limit, clipped, deep};

/// From the loosest to the tightest. Within a level, an operator comes before those that it starts with.
const LEVELS: [&[&str]; 10] = [
    &["||"],
    &["&&"],
    &["|"],
    &["^"],
    &["&"],
    &["==", "!="],
    &["<=", ">=", "<", ">"],
    &["<<", ">>"],
    &["+", "-"],
    &["*", "/", "%"],
];

/// Whether `name` is a macro, or one that a build tool would define for a package.
pub fn is_defined(macros: &Macros, name: &str) -> bool {
    let package = name.strip_prefix("MIN_VERSION_").or_else(|| name.strip_prefix("VERSION_"));
    macros.is_defined(name) || package.and_then(version).is_some()
}

pub fn holds(macros: &mut Macros, condition: &str) -> Result<bool, Refusal> {
    let expanded = macros.expand(&without_defined(macros, condition))?;
    let text = without_defined(macros, &expanded);
    let mut reader = Reader { rest: &text, depth: 0 };
    let value = reader.conditional().filter(|_| reader.rest.trim().is_empty());
    value.map(|value| value != 0).ok_or_else(|| format!("`{}` is not a condition", clipped(text.trim(), 60)))
}

/// `text` with the answer in place of each `defined NAME`.
fn without_defined(macros: &Macros, mut text: &str) -> String {
    let mut result = String::new();
    while let Some(first) = text.chars().next() {
        let (word, rest) = split_name(text);
        if word != "defined" {
            let (copied, rest) = text.split_at(word.len().max(first.len_utf8()));
            (result, text) = (result + copied, rest);
            continue;
        }
        let inner = rest.trim_start().strip_prefix('(');
        let (name, rest) = split_name(inner.unwrap_or(rest).trim_start());
        result += if is_defined(macros, name) { " 1 " } else { " 0 " };
        text = inner.and(rest.trim_start().strip_prefix(')')).unwrap_or(rest);
    }
    result
}

struct Reader<'a> {
    rest: &'a str,
    depth: usize,
}

impl Reader<'_> {
    fn eat(&mut self, sign: &str) -> bool {
        // `|` is not the start of `||`, nor `<` of `<<`.
        let is_whole = |rest: &&str| !matches!(sign, "|" | "&" | "<" | ">") || !rest.starts_with(sign);
        self.rest.trim_start().strip_prefix(sign).filter(is_whole).map(|rest| self.rest = rest).is_some()
    }

    fn nested(&mut self, read: impl FnOnce(&mut Self) -> Option<i64>) -> Option<i64> {
        self.depth += 1;
        Limit::MacroDepth.check(self.depth).ok()?;
        let value = deep(|| read(self));
        self.depth -= 1;
        value
    }

    fn conditional(&mut self) -> Option<i64> {
        let test = self.binary(0)?;
        if !self.eat("?") {
            return Some(test);
        }
        let yes = self.nested(Self::conditional).filter(|_| self.eat(":"))?;
        self.nested(Self::conditional).map(|no| if test != 0 { yes } else { no })
    }

    fn binary(&mut self, level: usize) -> Option<i64> {
        let Some(signs) = LEVELS.get(level) else { return self.nested(Self::operand) };
        let mut left = self.binary(level + 1)?;
        while let Some(&sign) = signs.iter().find(|sign| self.eat(sign)) {
            let right = self.binary(level + 1)?;
            left = match sign {
                "||" => (left != 0 || right != 0).into(),
                "&&" => (left != 0 && right != 0).into(),
                "|" => left | right,
                "^" => left ^ right,
                "&" => left & right,
                "==" => (left == right).into(),
                "!=" => (left != right).into(),
                "<=" => (left <= right).into(),
                ">=" => (left >= right).into(),
                "<" => (left < right).into(),
                ">" => (left > right).into(),
                "<<" => left.wrapping_shl(right as u32),
                ">>" => left.wrapping_shr(right as u32),
                "+" => left.wrapping_add(right),
                "-" => left.wrapping_sub(right),
                "*" => left.wrapping_mul(right),
                // A division by zero may stand in an operand that does not count.
                "/" => left.checked_div(right).unwrap_or(0),
                _ => left.checked_rem(right).unwrap_or(0),
            };
        }
        Some(left)
    }

    fn operand(&mut self) -> Option<i64> {
        match ["(", "!", "-", "+", "~"].into_iter().find(|sign| self.eat(sign)) {
            Some("(") => return self.conditional().filter(|_| self.eat(")")),
            Some("!") => return self.nested(Self::operand).map(|value| (value == 0).into()),
            Some("-") => return self.nested(Self::operand).map(i64::wrapping_neg),
            Some("~") => return self.nested(Self::operand).map(|value| !value),
            Some(_) => return self.nested(Self::operand),
            None => {}
        }
        let word;
        (word, self.rest) = split_name(self.rest.trim_start());
        if word.starts_with(|first: char| first.is_ascii_digit()) {
            let digits = word.trim_end_matches(['u', 'U', 'l', 'L']);
            let hexadecimal = digits.strip_prefix("0x").or_else(|| digits.strip_prefix("0X"));
            let radix = if hexadecimal.is_some() { 16 } else { 10 - 2 * u32::from(digits.starts_with('0')) };
            return i64::from_str_radix(hexadecimal.unwrap_or(digits), radix).ok();
        }
        let Some(package) = word.strip_prefix("MIN_VERSION_").filter(|_| self.eat("(")) else {
            return (!word.is_empty()).then_some(0);
        };
        let mut wanted = [0; 3];
        for (part, end) in wanted.iter_mut().zip([",", ",", ")"]) {
            *part = self.conditional().filter(|_| self.eat(end))?;
        }
        Some(version(package).is_none_or(|version| version >= wanted).into())
    }
}
