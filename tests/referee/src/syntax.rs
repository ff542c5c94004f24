//! Source text with just enough structure to lay it out and to shrink it.

use crate::data::Constructor;
use crate::types::Type;
use derive_more::From;
use itertools::Itertools;

/// Names are unique in a case, so that scope can be checked without knowing the constructs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Name {
    Local(usize),
    /// One of the case's top-level functions.
    Top(char),
}

impl Name {
    pub fn spelled(self, case: usize) -> String {
        match self {
            Name::Local(number) => format!("x{number}"),
            Name::Top(letter) => format!("f{case}{letter}"),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Separator {
    Layout,
    Braces,
    Space,
    Comma,
}

#[derive(Clone, Debug, From)]
pub enum Syntax {
    #[from(String, &str)]
    Text(String),
    Bind(Name),
    Use(Name),
    /// The case's number, which keeps the names of its classes apart.
    CaseNumber,
    Sequence(Vec<Syntax>),
    /// Atomic, so that any other of its type can take its place.
    Expression(Type, Box<Syntax>),
    /// An expression whose context does not fix its type.
    Annotated(Type, Box<Syntax>),
    Pattern(Type, Box<Syntax>),
    /// Any item may go, as long as one is left.
    Items(Separator, Vec<Syntax>),
    Optional(Box<Syntax>),
}

/// A sequence of anything that converts to syntax.
macro_rules! syntax {
    ($($part:expr),*) => { $crate::syntax::Syntax::Sequence(vec![$($part.into()),*]) };
}
pub(crate) use syntax;

impl Syntax {
    pub fn constructed(constructor: &Constructor, fields: impl Iterator<Item = Syntax>) -> Syntax {
        Syntax::Sequence(constructor.punctuation().into_iter().map(Syntax::Text).interleave(fields).collect())
    }

    pub fn optional(self) -> Syntax {
        Syntax::Optional(Box::new(self))
    }

    pub fn children(&self) -> &[Syntax] {
        match self {
            Syntax::Text(_) | Syntax::Bind(_) | Syntax::Use(_) | Syntax::CaseNumber => &[],
            Syntax::Sequence(parts) | Syntax::Items(_, parts) => parts,
            Syntax::Expression(_, inner)
            | Syntax::Annotated(_, inner)
            | Syntax::Pattern(_, inner)
            | Syntax::Optional(inner) => std::slice::from_ref(inner),
        }
    }

    pub fn with_child(&self, index: usize, child: Syntax) -> Syntax {
        let mut changed = self.clone();
        match &mut changed {
            Syntax::Text(_) | Syntax::Bind(_) | Syntax::Use(_) | Syntax::CaseNumber => {}
            Syntax::Sequence(parts) | Syntax::Items(_, parts) => parts[index] = child,
            Syntax::Expression(_, inner)
            | Syntax::Annotated(_, inner)
            | Syntax::Pattern(_, inner)
            | Syntax::Optional(inner) => **inner = child,
        }
        changed
    }

    /// This node and all below it.
    pub fn nodes(&self) -> Vec<&Syntax> {
        let (mut found, mut next) = (vec![self], 0);
        while let Some(&node) = found.get(next) {
            found.extend(node.children());
            next += 1;
        }
        found
    }

    pub fn write(&self, case: usize, out: &mut String) {
        match self {
            Syntax::Text(text) => out.push_str(text),
            Syntax::Bind(name) | Syntax::Use(name) => out.push_str(&name.spelled(case)),
            Syntax::CaseNumber => out.push_str(&case.to_string()),
            Syntax::Annotated(ty, inner) if !matches!(inner.children(), [Syntax::Use(_)]) => {
                out.push('(');
                inner.write(case, out);
                out.push_str(&format!(" :: {ty})"));
            }
            Syntax::Items(separator, items) => {
                let column = out.chars().rev().take_while(|&letter| letter != '\n').count();
                let (open, between, close) = match separator {
                    Separator::Layout => ("", format!("\n{:column$}", ""), ""),
                    // The new line closes any layout block at the end of an item.
                    Separator::Braces => ("{ ", format!("\n{:column$}; ", ""), " }"),
                    Separator::Space => ("", " ".into(), ""),
                    Separator::Comma => ("", ", ".into(), ""),
                };
                for (index, item) in items.iter().enumerate() {
                    out.push_str(if index == 0 { open } else { &between });
                    item.write(case, out);
                }
                out.push_str(close);
            }
            _ => self.children().iter().for_each(|child| child.write(case, out)),
        }
    }
}
