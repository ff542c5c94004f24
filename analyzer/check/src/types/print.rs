//! Types as Haskell writes them.

use crate::tree::{Head, Kind, Term, Tree, TyConId, TypeVar, Unit};
use itertools::Itertools;
use strictly_base::{OrderedMap, clipped, deep, prefix_name};
use strictly_core::ir::Number;

/// Prints types that share their variables' names. No solved variable may be left in them.
pub struct Printer<'a> {
    tree: &'a Tree<'a>,
    /// Of the module that the types are shown in.
    unit: &'a Unit,
    names: OrderedMap<TypeVar, String>,
    letters: usize,
    /// The length at which a type is cut short.
    longest: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Nesting {
    Top,
    Left,
    Argument,
}

impl<'a> Printer<'a> {
    pub fn new(tree: &'a Tree, unit: &'a Unit, longest: usize) -> Printer<'a> {
        Printer { tree, unit, names: OrderedMap::default(), letters: 0, longest }
    }

    /// Keeps the written names of the signature variables in `term` for them.
    pub fn reserve(&mut self, term: Term) {
        for variable in self.tree.terms.variables(term) {
            let Some(name) = self.tree.terms[variable].name else { continue };
            let mut name = name.text().to_owned();
            while self.names.iter().take(self.longest).any(|(&other, taken)| other != variable && *taken == name) {
                name.push('\'');
            }
            self.names.insert(variable, name);
        }
    }

    pub fn term(&mut self, term: Term) -> String {
        let mut text = String::new();
        self.write(term, Nesting::Top, &mut text);
        clipped(&text, self.longest)
    }

    /// The term after its context, which is sorted by variable and then by class.
    pub fn qualified(&mut self, context: &[Term], term: Term) -> String {
        let body = self.term(term);
        let order = |&constraint: &Term| {
            let first = self.tree.terms.variables(constraint).first().and_then(|first| self.names.get_index_of(first));
            let standard = self.tree.terms.as_con(constraint).and_then(|class| self.tree.standard(class));
            (first, standard.map_or(u8::MAX, |class| class as u8))
        };
        let context: Vec<Term> = context.iter().copied().sorted_by_key(order).collect();
        match context[..] {
            [] => body,
            [only] => format!("{} => {body}", self.term(only)),
            _ => format!("({}) => {body}", context.into_iter().map(|one| self.term(one)).join(", ")),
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

    fn tycon_name(&self, tycon: TyConId) -> String {
        match self.tree.tycons[tycon].kind {
            Kind::Number(Number::Integer) if self.unit.dialect.is_relaxed() => {
                self.unit.integer_name.map_or("Int", |name| name.text()).into()
            }
            _ => prefix_name(self.tree.tycons[tycon].name.text()),
        }
    }

    fn write(&mut self, term: Term, place: Nesting, out: &mut String) {
        // A character has at most four bytes.
        if out.len() / 4 > self.longest {
            return;
        }
        let (tree, mut arguments) = (self.tree, self.tree.terms.arguments(term));
        let is_char =
            |&term: &Term| tree.terms.as_con(term).is_some_and(|tycon| matches!(tree.tycons[tycon].kind, Kind::Char));
        let bracketed =
            |is_needed: bool, start: String| if is_needed { (format!("({start}"), ")") } else { (start, "") };
        let ((open, close), separator, inner) = match (tree.terms.head(term), arguments) {
            (Head::Var(variable), _) => return out.push_str(self.name(variable)),
            (Head::Unknown | Head::Opaque(_) | Head::Many, _) => return out.push('_'),
            (Head::Con(tycon), []) => return out.push_str(&self.tycon_name(tycon)),
            (Head::Con(TyConId::LIST), [element]) if is_char(element) => return out.push_str("String"),
            (Head::Con(TyConId::LIST), _) => (("[".to_owned(), "]"), "", Nesting::Top),
            (Head::Con(TyConId::ARROW), [_, _]) => {
                (bracketed(place != Nesting::Top, String::new()), " -> ", Nesting::Left)
            }
            (Head::Con(tycon), all) if tree.is_tuple(tycon) && tree.data(tycon).parameters.count() == all.len() => {
                (bracketed(true, String::new()), ", ", Nesting::Top)
            }
            (Head::Con(tycon), _) => {
                (bracketed(place == Nesting::Argument, self.tycon_name(tycon) + " "), " ", Nesting::Argument)
            }
            (Head::Apply, _) => (bracketed(place == Nesting::Argument, String::new()), " ", Nesting::Argument),
            (Head::Forall, all) => {
                let bound = tree.terms.arguments(all[0]).iter().map(|&one| self.term(one)).join(" ");
                arguments = &all[2..];
                (bracketed(place != Nesting::Top, format!("forall {bound}. ")), "", Nesting::Top)
            }
        };
        out.push_str(&open);
        for (index, &argument) in arguments.iter().enumerate() {
            out.push_str(if index > 0 { separator } else { "" });
            deep(|| self.write(argument, if index > 0 && inner == Nesting::Left { Nesting::Top } else { inner }, out));
        }
        out.push_str(close);
    }
}
