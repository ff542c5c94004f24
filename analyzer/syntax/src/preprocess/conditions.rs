//! The expressions of `#if`.

use super::macros::{Macros, Refusal, split_name};

use strictly_base::{Build, Limit, Reached, Version, clipped, deep};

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

/// Decides conditions for one version of GHC.
pub struct Judge<'a> {
    pub macros: &'a mut Macros,
    pub build: &'a Build,
    pub ghc: &'a Version,
    /// A package whose version has been guessed.
    pub guessed: Option<String>,
}

impl Judge<'_> {
    /// Whether `name` is a macro, or one that a build tool would define for a package.
    fn is_defined(&self, name: &str) -> bool {
        let package = name.strip_prefix("MIN_VERSION_").or_else(|| name.strip_prefix("VERSION_"));
        self.macros.is_defined(name) || package.is_some_and(|package| self.build.has_macros(self.ghc, package))
    }

    pub fn holds(&mut self, condition: &str) -> Result<bool, Refusal> {
        let plain = without_defined(self, condition);
        let expanded = self.macros.expand(&plain)?;
        let text = without_defined(self, &expanded);
        let mut reader = Reader { judge: self, rest: &text, depth: 0, counts: true };
        let value = reader.conditional().filter(|_| reader.rest.trim().is_empty());
        value
            .map(|value| value != 0)
            .ok_or_else(|| format!("`{}` is not a condition with a value", clipped(text.trim(), 60)))
    }
}

/// `text` with the answer in place of each `defined NAME`.
fn without_defined(judge: &Judge, mut text: &str) -> String {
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
        result += if judge.is_defined(name) { " 1 " } else { " 0 " };
        text = inner.and(rest.trim_start().strip_prefix(')')).unwrap_or(rest);
    }
    result
}

struct Reader<'a, 'j> {
    judge: &'a mut Judge<'j>,
    /// False in an operand that C does not evaluate.
    counts: bool,
    rest: &'a str,
    depth: usize,
}

impl Reader<'_, '_> {
    fn unless(&mut self, is_skipped: bool, read: impl FnOnce(&mut Self) -> Option<i64>) -> Option<i64> {
        let outer = self.counts;
        self.counts &= !is_skipped;
        let value = self.nested(read);
        self.counts = outer;
        value
    }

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
        let yes = self.unless(test == 0, Self::conditional).filter(|_| self.eat(":"))?;
        self.unless(test != 0, Self::conditional).map(|no| if test != 0 { yes } else { no })
    }

    fn binary(&mut self, level: usize) -> Option<i64> {
        let Some(signs) = LEVELS.get(level) else { return self.nested(Self::operand) };
        let mut left = self.binary(level + 1)?;
        while let Some(&sign) = signs.iter().find(|sign| self.eat(sign)) {
            let right = self.unless(sign == if left == 0 { "&&" } else { "||" }, |this| this.binary(level + 1))?;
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
                _ if right == 0 && self.counts => return None,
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
            *part = self.conditional().filter(|_| self.eat(end))?.try_into().ok()?;
        }
        let reached = self.judge.build.reaches(self.judge.ghc, package, wanted);
        if reached == Reached::Guessed && self.counts {
            self.judge.guessed = Some(package.replace('_', "-"));
        }
        Some((reached != Reached::Known(false)).into())
    }
}
