//! Types as Haskell writes them.

use super::Typing;
use crate::frontend::resolve::tree::Tree;
use crate::frontend::resolve::{Class, Head, Term, Terms, TypeVar};
use crate::support::{OrderedMap, deep};
use itertools::Itertools;

/// Prints types that share their variables' names.
pub struct Printer<'a> {
    tree: &'a Tree,
    terms: &'a Terms,
    typing: &'a Typing,
    names: OrderedMap<TypeVar, String>,
    letters: usize,
    /// The length at which a type is cut short.
    longest: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Top,
    Left,
    Argument,
}

impl<'a> Printer<'a> {
    pub fn new(tree: &'a Tree, terms: &'a Terms, typing: &'a Typing, longest: usize) -> Printer<'a> {
        Printer { tree, terms, typing, names: OrderedMap::default(), letters: 0, longest }
    }

    /// Keeps the written names of the signature variables in `term` free for them.
    pub(super) fn reserve(&mut self, term: Term) {
        for variable in
            self.terms.variables(term).into_iter().filter(|&variable| self.typing.variables[variable].is_rigid)
        {
            let Some(&name) = self.tree.variable_names.get(&variable) else { continue };
            let mut name = self.tree.lexicon[name].to_owned();
            while self.names.iter().take(self.longest).any(|(&other, taken)| other != variable && *taken == name) {
                name.push('\'');
            }
            self.names.insert(variable, name);
        }
    }

    /// A term with no solved variables left in it.
    pub fn term(&mut self, term: Term) -> String {
        let mut text = String::new();
        self.write(term, Place::Top, &mut text);
        crate::support::clipped(&text, self.longest)
    }

    /// The term after its context.
    pub fn qualified(&mut self, term: Term) -> String {
        let body = self.term(term);
        let mut context = Vec::new();
        for (&variable, name) in &self.names {
            let classes = self.typing.variables[variable].classes;
            // Modern Haskell does not take Eq and Show from Num, so they stay.
            let is_implied = |class| {
                classes.iter().any(|other| {
                    other != class && other != Class::Num && class != Class::Show && other.implied().has(class)
                })
            };
            context.extend(classes.iter().filter(|&class| !is_implied(class)).map(|class| format!("{class} {name}")));
        }
        match &context[..] {
            [] => body,
            [only] => format!("{only} => {body}"),
            many => format!("({}) => {body}", many.iter().join(", ")),
        }
    }

    fn name(&mut self, variable: TypeVar) -> &str {
        while !self.names.contains_key(&variable) {
            let (letter, round) = (char::from(b'a' + (self.letters % 26) as u8), self.letters / 26);
            let name = if round == 0 { letter.to_string() } else { format!("{letter}{round}") };
            self.letters += 1;
            if round > 0 || !self.names.values().contains(&name) {
                self.names.insert(variable, name);
            }
        }
        &self.names[&variable]
    }

    fn write(&mut self, term: Term, place: Place, out: &mut String) {
        // A character has at most four bytes.
        if out.len() / 4 > self.longest {
            return;
        }
        let (tree, arguments) = (self.tree, self.terms.arguments(term));
        let (open, separator, inner, close) = match self.terms.head(term) {
            Head::Var(variable) => return out.push_str(self.name(variable)),
            Head::Int => return out.push_str(tree.integer_name.map_or("Int", |name| &tree.lexicon[name])),
            Head::Char => return out.push_str("Char"),
            Head::Opaque => return out.push('_'),
            Head::Data(data) if data == tree.known.list && self.terms.head(arguments[0]) == Head::Char => {
                return out.push_str("String");
            }
            Head::Data(data) if data == tree.known.list => ("[".to_owned(), "", Place::Top, "]"),
            Head::Data(data) if tree.is_tuple(data) => ("(".to_owned(), ", ", Place::Top, ")"),
            Head::Data(data) if arguments.is_empty() => return out.push_str(&tree.lexicon[tree.datas[data].name]),
            Head::Data(data) if place == Place::Argument => {
                (format!("({} ", &tree.lexicon[tree.datas[data].name]), " ", Place::Argument, ")")
            }
            Head::Data(data) => (format!("{} ", &tree.lexicon[tree.datas[data].name]), " ", Place::Argument, ""),
            Head::Arrow if place == Place::Top => (String::new(), " -> ", Place::Left, ""),
            Head::Arrow => ("(".to_owned(), " -> ", Place::Left, ")"),
        };
        out.push_str(&open);
        for (index, &argument) in arguments.iter().enumerate() {
            out.push_str(if index > 0 { separator } else { "" });
            deep(|| self.write(argument, if index > 0 && inner == Place::Left { Place::Top } else { inner }, out));
        }
        out.push_str(close);
    }
}
