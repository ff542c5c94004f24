//! Haskell types, as the templates write them.

use itertools::Itertools;
use std::collections::BTreeMap;
use std::fmt;

/// The type variable of a generated function about which nothing is known.
pub const OPAQUE: &str = "p";
/// The type variable of a generated function that has `Num` and `Ord`.
pub const NUMERIC: &str = "q";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Type {
    /// A constructor, or a variable that the surrounding signature has fixed.
    Fixed(String, Vec<Type>),
    /// A variable that each use chooses anew. Its letter stands for a class: see `classes`.
    Free(char, Vec<Type>),
}

pub type Substitution = BTreeMap<char, Type>;

impl Type {
    pub fn named(name: &str) -> Type {
        Type::Fixed(name.into(), vec![])
    }

    pub fn function(parameters: &[Type], result: &Type) -> Type {
        parameters.iter().rfold(result.clone(), |to, from| Type::Fixed("->".into(), vec![from.clone(), to]))
    }

    /// Reads a type that this crate wrote.
    pub fn of(text: &str) -> Type {
        Type::parse(text).unwrap_or_else(|| panic!("`{text}` is no type"))
    }

    pub fn parse(text: &str) -> Option<Type> {
        let marks = ["(", ")", "[", "]", ",", "->"];
        let spaced = marks.iter().fold(text.to_owned(), |text, mark| text.replace(mark, &format!(" {mark} ")));
        let mut tokens = spaced.split_whitespace().rev().collect_vec();
        arrow(&mut tokens).filter(|_| tokens.is_empty())
    }

    /// The outermost constructor, or nothing for a free variable.
    pub fn head(&self) -> &str {
        match self {
            Type::Fixed(name, _) => name,
            Type::Free(..) => "",
        }
    }

    pub fn arguments(&self) -> &[Type] {
        let (Type::Fixed(_, arguments) | Type::Free(_, arguments)) = self;
        arguments
    }

    pub fn applied(mut self, more: impl IntoIterator<Item = Type>) -> Type {
        let (Type::Fixed(_, arguments) | Type::Free(_, arguments)) = &mut self;
        arguments.extend(more);
        self
    }

    /// The parameters and the final result.
    pub fn uncurried(&self) -> (Vec<Type>, Type) {
        let (mut parameters, mut rest) = (vec![], self);
        while let ("->", [from, to]) = (rest.head(), rest.arguments()) {
            parameters.push(from.clone());
            rest = to;
        }
        (parameters, rest.clone())
    }

    pub fn free(&self) -> Vec<char> {
        let own = if let Type::Free(letter, _) = self { Some(*letter) } else { None };
        own.into_iter().chain(self.arguments().iter().flat_map(Type::free)).collect()
    }

    pub fn mentions(&self, name: &str) -> bool {
        self.head() == name || self.arguments().iter().any(|argument| argument.mentions(name))
    }

    pub fn substituted(&self, chosen: &Substitution) -> Type {
        let arguments = self.arguments().iter().map(|argument| argument.substituted(chosen));
        match self {
            Type::Fixed(name, _) => Type::named(name).applied(arguments),
            Type::Free(letter, _) => {
                chosen.get(letter).cloned().unwrap_or(Type::Free(*letter, vec![])).applied(arguments)
            }
        }
    }

    /// Replaces a signature's own two variables.
    pub fn instance(&self, opaque: &Type, numeric: &Type) -> Type {
        match self.head() {
            OPAQUE => opaque.clone(),
            NUMERIC => numeric.clone(),
            name => Type::named(name).applied(self.arguments().iter().map(|inner| inner.instance(opaque, numeric))),
        }
    }

    /// Extends `chosen` so that this type becomes `target`, if it can.
    pub fn matches(&self, target: &Type, chosen: &mut Substitution) -> bool {
        let Some(kept) = target.arguments().len().checked_sub(self.arguments().len()) else { return false };
        let (front, back) = target.arguments().split_at(kept);
        let head = Type::named(target.head()).applied(front.iter().cloned());
        let heads_agree = match self {
            Type::Fixed(name, _) => Type::named(name) == head,
            Type::Free(letter, _) => *chosen.entry(*letter).or_insert_with(|| head.clone()) == head,
        };
        heads_agree && self.arguments().iter().zip(back).all(|(own, other)| own.matches(other, chosen))
    }
}

fn eat(tokens: &mut Vec<&str>, mark: &str) -> bool {
    tokens.pop_if(|next| *next == mark).is_some()
}

fn arrow(tokens: &mut Vec<&str>) -> Option<Type> {
    let mut from = atom(tokens)?;
    while tokens.last().is_some_and(|next| ![")", "]", ",", "->"].contains(next)) {
        from = from.applied([atom(tokens)?]);
    }
    Some(if eat(tokens, "->") { Type::function(&[from], &arrow(tokens)?) } else { from })
}

fn atom(tokens: &mut Vec<&str>) -> Option<Type> {
    Some(match tokens.pop()? {
        "[" if eat(tokens, "]") => Type::named("[]"),
        "[" => Type::named("[]").applied([arrow(tokens).filter(|_| eat(tokens, "]"))?]),
        "(" if eat(tokens, ")") => Type::named("()"),
        "(" if eat(tokens, ",") => eat(tokens, ")").then(|| Type::named("(,)"))?,
        "(" => {
            let mut parts = vec![arrow(tokens)?];
            while eat(tokens, ",") {
                parts.push(arrow(tokens)?);
            }
            eat(tokens, ")").then_some(())?;
            match parts.len() {
                1 => parts.pop()?,
                count => Type::named(&format!("({})", ",".repeat(count - 1))).applied(parts),
            }
        }
        "String" => Type::of("[Char]"),
        name if name.starts_with(char::is_uppercase) => Type::named(name),
        name => Type::Free(name.chars().exactly_one().ok()?, vec![]),
    })
}

/// Always atomic, so that a type can stand anywhere.
impl fmt::Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let head = match self {
            Type::Fixed(name, _) => name.clone(),
            Type::Free(letter, _) => letter.to_string(),
        };
        match (head.as_str(), self.arguments()) {
            (_, []) => write!(out, "{head}"),
            ("[]", [element]) => write!(out, "[{element}]"),
            ("->", [from, to]) => write!(out, "({from} -> {to})"),
            (_, parts) if head.starts_with("(,") && parts.len() + 1 == head.len() => {
                write!(out, "({})", parts.iter().join(", "))
            }
            (_, arguments) => write!(out, "({head} {})", arguments.iter().join(" ")),
        }
    }
}
