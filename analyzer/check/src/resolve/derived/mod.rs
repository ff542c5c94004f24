//! The code of derived instances, as Haskell text in which the constructors are `C0`, `C1` and so on.
//!
//! Each method evaluates what GHC's does, in GHC's order, and calls the same methods of the fields' instances.

mod containers;

use crate::tree::{Constructor, Standard, Tree, TyConId};
use itertools::Itertools;
use std::fmt::Display;
use strictly_base::text::{CodePoint, is_operator_name};

/// Whether the variables of a lambda or an equation are evaluated.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Binders {
    Lazy,
    Strict,
}

impl Binders {
    fn forcing(self, variables: impl IntoIterator<Item = impl Display>, body: String) -> String {
        let forced = variables.into_iter().filter(|_| self == Binders::Strict);
        forced.fold(body, |rest, variable| format!("seq {variable} ({rest})"))
    }
}

/// The equations of the instance. None if it cannot be derived as GHC would.
pub fn equations(tree: &Tree, class: Standard, data: TyConId, binders: Binders) -> Option<Vec<String>> {
    let constructors: Vec<&Constructor> =
        tree.data(data).constructors.iter().map(|&id| &tree.constructors[id]).collect();
    let is_enumeration = constructors.iter().all(|constructor| constructor.fields.is_empty());
    let writer = Writer { tree, data, is_enumeration, constructors, binders };
    match (class, &writer.constructors[..]) {
        (_, []) => None,
        (Standard::Eq, _) => Some(writer.eq()),
        (Standard::Ord, _) => Some(writer.ord()),
        (Standard::Enum, _) if is_enumeration => Some(writer.enumeration()),
        (Standard::Bounded, all) if is_enumeration || all.len() == 1 => Some(writer.bounded()),
        (Standard::Ix, all) if is_enumeration || all.len() == 1 => Some(writer.ix()),
        (Standard::Show, _) => Some(writer.constructors.iter().map(|one| writer.show(one)).collect()),
        (Standard::Read, all) => {
            Some(vec![format!("readsPrec d s = primVeil ({})", all.iter().map(|one| writer.read(one)).join(" ++ "))])
        }
        (Standard::Functor | Standard::Foldable | Standard::Traversable, _) => writer.container(class),
        _ => None,
    }
}

struct Writer<'a> {
    tree: &'a Tree,
    data: TyConId,
    constructors: Vec<&'a Constructor>,
    is_enumeration: bool,
    binders: Binders,
}

/// A piece of a constructor's text.
enum Word {
    Token(String),
    Space,
    /// A field, and the precedence at which it stands.
    Field(usize, u8),
}

fn pattern(constructor: &Constructor, letter: &str) -> String {
    applied(constructor, (0..constructor.fields.len()).map(|place| format!("{letter}{place}")))
}

fn applied(constructor: &Constructor, fields: impl Iterator<Item = String>) -> String {
    format!("(C{}{})", constructor.index, fields.map(|field| format!(" {field}")).join(""))
}

fn quoted(text: &str) -> String {
    format!("\"{}\"", text.chars().map(|letter| CodePoint::from(letter).escaped('"') + "\\&").join(""))
}

fn lines<const N: usize>(lines: [&str; N]) -> Vec<String> {
    lines.map(String::from).into()
}

impl Writer<'_> {
    /// An equation for each constructor that has fields, and `otherwise` where that leaves any pair out.
    fn pairwise(&self, method: &str, fields: impl Fn(usize) -> String, otherwise: &str) -> Vec<String> {
        let equation = |one: &&Constructor| {
            format!("{method} {} {} = {}", pattern(one, "a"), pattern(one, "b"), fields(one.fields.len()))
        };
        let rest = (self.constructors.len() > 1).then(|| format!("{method} a b = {otherwise} a b"));
        self.constructors.iter().filter(|one| !one.fields.is_empty()).map(equation).chain(rest).collect()
    }

    fn eq(&self) -> Vec<String> {
        if self.is_enumeration {
            return lines(["(==) = primEqual", "(/=) = primNotEqual"]);
        }
        let all = |count: usize| {
            let tests: String = (0..count - 1).map(|place| format!("if a{place} == b{place} then ")).collect();
            format!("{tests}a{0} == b{0}{1}", count - 1, " else False".repeat(count - 1))
        };
        self.pairwise("(==)", all, "primEqual")
    }

    fn ord(&self) -> Vec<String> {
        /// GHC writes `<` out for a type with at most this many constructors.
        const FEW: usize = 6;
        if self.is_enumeration {
            return lines([
                "compare = primCompare",
                "(<) = primLess",
                "(<=) = primLessEqual",
                "(>) = primGreater",
                "(>=) = primGreaterEqual",
            ]);
        }
        let chain = |count: usize, last: &str, less: &str, greater: &str| {
            let step = |place| format!("case compare a{place} b{place} of {{ LT -> {less}; GT -> {greater}; EQ -> ");
            format!("{}{last} a{1} b{1}{2}", (0..count - 1).map(step).join(""), count - 1, " }".repeat(count - 1))
        };
        let mut all = self.pairwise("compare", |count| chain(count, "compare", "LT", "GT"), "primCompare");
        if self.constructors.len() <= FEW {
            all.extend(self.pairwise("(<)", |count| chain(count, "(<)", "True", "False"), "primLess"));
            all.extend(lines(["a <= b = not (b < a)", "a > b = b < a", "a >= b = not (a < b)"]));
        }
        all
    }

    fn enumeration(&self) -> Vec<String> {
        let last = format!("C{}", self.constructors.len() - 1);
        let mut all = lines(["fromEnum = primConvert", "toEnum = primToEnum"]);
        all.push(format!("enumFrom a = enumFromTo a {last}"));
        all.push(format!("enumFromThen a b = enumFromThenTo a b (if primGreater a b then C0 else {last})"));
        all
    }

    fn bounded(&self) -> Vec<String> {
        let bound = |method: &str, one: &Constructor| {
            format!("{method} = {}", applied(one, one.fields.iter().map(|_| method.into())))
        };
        vec![bound("minBound", self.constructors[0]), bound("maxBound", self.constructors[self.constructors.len() - 1])]
    }

    fn ix(&self) -> Vec<String> {
        if self.is_enumeration {
            return lines(["range = rangeOfTags", "index = indexOfTags", "inRange = inRangeOfTags"]);
        }
        let (only, places) = (self.constructors[0], 0..self.constructors[0].fields.len());
        let (bounds, value) = (format!("({}, {})", pattern(only, "l"), pattern(only, "u")), pattern(only, "i"));
        let offset = |sum: String, at| format!("index (l{at}, u{at}) i{at} + rangeSize (l{at}, u{at}) * ({sum})");
        vec![
            format!(
                "range {bounds} = [{value} | {}]",
                places.clone().map(|at| format!("i{at} <- range (l{at}, u{at})")).join(", ")
            ),
            format!(
                "inRange {bounds} {value} = {}",
                places.clone().map(|at| format!("inRange (l{at}, u{at}) i{at}")).join(" && ")
            ),
            format!(
                "index b@{bounds} i@{value} = if inRange b i then {} else outOfRange",
                places.fold("0".into(), offset)
            ),
        ]
    }

    /// The constructor's text, and the precedence above which it is put in parentheses.
    fn words(&self, constructor: &Constructor) -> (Vec<Word>, Option<u8>) {
        let (name, token) = (constructor.name.text(), |text: &str| Word::Token(text.into()));
        let named = |name: &str| {
            if is_operator_name(name) { vec![token("("), token(name), token(")")] } else { vec![token(name)] }
        };
        let (count, own) = (constructor.fields.len(), constructor.fixity.precedence);
        let mut words = Vec::new();
        if self.tree.is_tuple(self.data) {
            words.push(token("("));
            (0..count).for_each(|place| {
                words.extend((place > 0).then(|| token(",")).into_iter().chain([Word::Field(place, 0)]))
            });
            words.push(token(")"));
            return (words, None);
        }
        if constructor.is_infix {
            let operator =
                if is_operator_name(name) { vec![token(name)] } else { vec![token("`"), token(name), token("`")] };
            words.extend(
                [Word::Field(0, own + 1), Word::Space]
                    .into_iter()
                    .chain(operator)
                    .chain([Word::Space, Word::Field(1, own + 1)]),
            );
            return (words, Some(own));
        }
        words = named(name);
        for (place, field) in constructor.fields.iter().enumerate() {
            let Some(selector) = field.selector else {
                words.extend([Word::Space, Word::Field(place, 11)]);
                continue;
            };
            words.extend(if place == 0 { [Word::Space, token("{")] } else { [token(","), Word::Space] });
            words.extend(named(self.tree.name(selector)).into_iter().chain([
                Word::Space,
                token("="),
                Word::Space,
                Word::Field(place, 0),
            ]));
            words.extend((place + 1 == count).then(|| token("}")));
        }
        (words, (count > 0).then_some(10))
    }

    fn show(&self, constructor: &Constructor) -> String {
        let (words, precedence) = self.words(constructor);
        let (mut calls, mut text) = (Vec::new(), String::new());
        for word in words {
            match word {
                Word::Token(token) => text += &token,
                Word::Space => text += " ",
                Word::Field(place, inner) => {
                    calls.push(format!("walkText {} (", quoted(&std::mem::take(&mut text))));
                    calls.push(format!("showsPrec {inner} a{place} ("));
                }
            }
        }
        let rest = precedence.map_or("s".into(), |own| format!("(if d > {own} then ')' : s else s)"));
        let body = format!("{}walkText {} {rest}{}", calls.concat(), quoted(&text), ")".repeat(calls.len()));
        let body = precedence.map_or(body.clone(), |own| format!("openIf (d > {own}) ({body})"));
        format!("showsPrec d {} s = {}", pattern(constructor, "a"), self.after(&["d"], body))
    }

    fn read(&self, constructor: &Constructor) -> String {
        let (words, precedence) = self.words(constructor);
        let steps: Vec<String> = (words.into_iter().filter(|word| !matches!(word, Word::Space)).zip(0..))
            .map(|(word, at)| match word {
                Word::Field(place, inner) => format!("(a{place}, s{}) <- readsPrec {inner} s{at}", at + 1),
                Word::Token(token) => format!("({}, s{}) <- lex s{at}", quoted(&token), at + 1),
                Word::Space => String::new(),
            })
            .collect();
        let is_record = constructor.fields.iter().any(|field| field.selector.is_some());
        let needs_brackets = precedence.filter(|_| !is_record).map_or("False".into(), |own| format!("(d > {own})"));
        format!(
            "readParen {needs_brackets} (\\s0 -> [({}, s{}) | {}]) s",
            pattern(constructor, "a"),
            steps.len(),
            steps.join(", ")
        )
    }

    /// Under `Strict`, GHC 9.0 puts bangs in derived code too, and later versions do not. So `body` runs after
    /// `variables` are evaluated, and nothing is claimed of it.
    fn after(&self, variables: &[&str], body: String) -> String {
        if self.binders == Binders::Lazy {
            return body;
        }
        let field = self.tree.data(self.data).is_newtype.then_some("a0");
        format!("primVeil ({})", self.binders.forcing(variables.iter().copied().chain(field), body))
    }
}
