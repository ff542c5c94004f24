//! Types as written, in signatures, annotations and fields.

use super::resolver::Resolver;
use super::scope::TypeName;
use super::tree::{Origin, Signature};
use super::{Cause, Classes, Head, Term, TypeVar};
use crate::frontend::syntax::ast::{BareType, Name, Type, TypeId};
use crate::ir::Symbol;
use crate::support::limits::Limit;
use crate::support::{OrderedMap, counted, deep};
use crate::text::{Problem, Span};

/// What a type variable means where a type is written.
pub enum Variables<'v> {
    /// In a signature, where the first mention declares it.
    Quantified(&'v mut OrderedMap<Symbol, TypeVar>),
    /// In a type declaration, where it must be a parameter.
    /// `partial_at` is the head of a synonym's body, which Haskell lets lack arguments.
    Parameters { names: &'v OrderedMap<Symbol, TypeVar>, partial_at: Option<Span> },
    /// In a lambda's annotation, where it stands for a type to be inferred.
    Flexible,
}

impl<'a> Resolver<'a> {
    pub fn signature(&mut self, written: TypeId) -> Signature {
        let (mut names, mut body, mut context) = (OrderedMap::default(), written, Vec::new());
        while let Type::Qualified(constraints, rest) = self.source.types[body].0 {
            match &self.source.types[constraints].0 {
                Type::Tuple(parts) => context.extend_from_slice(parts),
                _ => context.push(constraints),
            }
            body = rest;
        }
        let term = self.term(body, &mut Variables::Quantified(&mut names));
        let mut variables: Vec<_> = names.values().map(|&variable| (variable, Classes::default())).collect();
        for constraint in context {
            if let Some((name, classes)) = self.constraint(constraint)
                && let Some(place) = names.get_index_of(&name)
            {
                variables[place].1 = variables[place].1.union(classes);
            }
        }
        let text = (self.origin == Origin::File && self.inside.len() == 1).then(|| {
            let mut text = String::new();
            self.write_type(written, Place::Top, &mut text);
            text
        });
        Signature { variables, term, text, is_trusted: self.is_prelude }
    }

    fn constraint(&mut self, constraint: TypeId) -> Option<(Symbol, Classes)> {
        let span = self.source.types[constraint].1;
        let Some((class, arguments)) = self.applied_name(constraint) else {
            self.error(span, "expected a class and a type variable, such as `Eq a`");
            return None;
        };
        let TypeName::Class(classes) = self.type_name(class, span)? else {
            self.error(span, format!("{} is a type, not a class", self.quoted(class.base)));
            return None;
        };
        if let [argument] = arguments
            && let Type::Variable(name) = self.source.types[*argument].0
        {
            return Some((name, classes));
        }
        self.outside(Cause::Context, span);
        None
    }

    /// The name and arguments in `T a b` or `context => T a b`.
    pub fn applied_name(&self, mut written: TypeId) -> Option<(Name, &'a [TypeId])> {
        while let Type::Qualified(_, rest) = self.source.types[written].0 {
            written = rest;
        }
        let (head, arguments) = match &self.source.types[written].0 {
            Type::Apply(head, arguments) => (*head, &arguments[..]),
            _ => (written, &[][..]),
        };
        if let Type::Constructor(name) = self.source.types[head].0 { Some((name, arguments)) } else { None }
    }

    /// The meaning of a type. A flawed one gets a stand-in.
    pub fn term(&mut self, written: TypeId, variables: &mut Variables) -> Term {
        deep(|| self.applied(written, &[], variables)).unwrap_or_else(|| self.tree.terms.leaf(Head::Int))
    }

    fn terms(&mut self, written: &[TypeId], variables: &mut Variables) -> Vec<Term> {
        written.iter().map(|&part| self.term(part, variables)).collect()
    }

    fn applied(&mut self, written: TypeId, arguments: &[TypeId], variables: &mut Variables) -> Option<Term> {
        let &(ref type_, span) = &self.source.types[written];
        let list = Head::Data(self.tree.known.list);
        let (head, wanted, parts): (Head, usize, &[TypeId]) = match type_ {
            Type::Apply(head, first) => return deep(|| self.applied(*head, &[first, arguments].concat(), variables)),
            Type::Constructor(name) => return self.named(*name, span, arguments, variables),
            Type::Variable(name) if arguments.is_empty() => return self.variable(*name, span, variables),
            Type::Arrow(from, to) => (Head::Arrow, 2, &[*from, *to]),
            Type::List(element) => (list, 1, &[*element]),
            Type::Tuple(parts) => (Head::Data(self.tree.tuple(parts.len())), parts.len(), parts),
            Type::Bare(BareType::List) => (list, 1, &[]),
            Type::Bare(BareType::Arrow) => (Head::Arrow, 2, &[]),
            Type::Bare(BareType::Tuple(width)) => (Head::Data(self.tree.tuple(*width)), *width, &[]),
            Type::Variable(_) | Type::Qualified(..) | Type::Unsupported(_) | Type::Strict(_) => {
                match type_ {
                    Type::Variable(_) => self.outside(Cause::HigherKind, span),
                    Type::Unsupported(feature) => self.outside(Cause::Feature(*feature), span),
                    Type::Qualified(..) => self.outside(Cause::Context, span),
                    _ => self.error(span, "only a constructor's field can be marked strict"),
                }
                return None;
            }
        };
        self.check_arity(None, span, wanted, parts.len() + arguments.len(), variables)?;
        let mut parts = self.terms(parts, variables);
        parts.extend(self.terms(arguments, variables));
        Some(self.tree.terms.make(head, &parts))
    }

    fn check_arity(
        &mut self,
        name: Option<Symbol>,
        span: Span,
        wanted: usize,
        given: usize,
        variables: &Variables,
    ) -> Option<()> {
        if given == wanted {
            return Some(());
        }
        if given < wanted && matches!(variables, Variables::Parameters { partial_at: Some(head), .. } if *head == span)
        {
            self.outside(Cause::HigherKind, span);
        } else {
            let name = name.map_or("this type".into(), |name| self.quoted(name));
            self.error(span, format!("{name} takes {}, but has {given}", counted(wanted, "type argument")));
        }
        None
    }

    fn named(&mut self, name: Name, span: Span, arguments: &[TypeId], variables: &mut Variables) -> Option<Term> {
        let found = self.type_name(name, span)?;
        let wanted = match &found {
            TypeName::Base(_) => 0,
            TypeName::Data(data) => self.tree.datas[*data].parameters.len(),
            TypeName::Synonym(parameters, _) => parameters.len(),
            TypeName::Class(_) | TypeName::Unusable(_) => {
                self.error(span, format!("{} is a class, not a type", self.quoted(name.base)));
                return None;
            }
        };
        self.check_arity(Some(name.base), span, wanted, arguments.len(), variables)?;
        let arguments = self.terms(arguments, variables);
        let term = match found {
            TypeName::Data(data) => self.tree.terms.make(Head::Data(data), &arguments),
            TypeName::Synonym(parameters, body) => self
                .tree
                .terms
                .substitute(body, &|variable| parameters.binary_search(&variable).ok().map(|place| arguments[place])),
            TypeName::Base(head) => {
                if head == Head::Int && self.origin == Origin::File {
                    self.tree.integer_name.get_or_insert(name.base);
                }
                self.tree.terms.leaf(head)
            }
            TypeName::Class(_) | TypeName::Unusable(_) => return None,
        };
        let within =
            Limit::TypeSize.check(self.tree.terms.size(term)).and(Limit::ProgramSize.check(self.tree.terms.len()));
        within.map_err(|limit| self.report(Problem::limit(span, limit))).ok().map(|()| term)
    }

    fn variable(&mut self, name: Symbol, span: Span, variables: &mut Variables) -> Option<Term> {
        let terms = &mut self.tree.terms;
        let variable = match variables {
            Variables::Flexible => return Some(*self.flexible.entry(name).or_insert_with(|| terms.new_variable().1)),
            Variables::Quantified(names) => *names.entry(name).or_insert_with(|| terms.new_variable().0),
            Variables::Parameters { names, .. } => match names.get(&name) {
                Some(&parameter) => parameter,
                None => {
                    self.error(
                        span,
                        format!("the type variable {} is not a parameter of this type", self.quoted(name)),
                    );
                    return None;
                }
            },
        };
        self.tree.variable_names.insert(variable, name);
        Some(self.tree.terms.leaf(Head::Var(variable)))
    }

    /// A type with its own names and only the brackets that it needs.
    fn write_type(&self, written: TypeId, place: Place, out: &mut String) {
        let each = |parts: &[TypeId], separator: &str, place, out: &mut String| {
            for (index, &part) in parts.iter().enumerate() {
                out.push_str(if index > 0 { separator } else { "" });
                deep(|| self.write_type(part, place, out));
            }
        };
        let type_ = &self.source.types[written].0;
        let (open, close) = match type_ {
            Type::List(_) => ("[", "]"),
            Type::Tuple(_) | Type::Bare(BareType::Arrow | BareType::Tuple(_)) => ("(", ")"),
            Type::Arrow(..) | Type::Qualified(..) if place != Place::Top => ("(", ")"),
            Type::Apply(..) if place == Place::Argument => ("(", ")"),
            _ => ("", ""),
        };
        out.push_str(open);
        match type_ {
            Type::Variable(name) | Type::Constructor(Name { base: name, .. }) => out.push_str(self.text(*name)),
            Type::Apply(head, arguments) => each(&[&[*head], &arguments[..]].concat(), " ", Place::Argument, out),
            Type::Arrow(left, right) | Type::Qualified(left, right) => {
                each(&[*left], "", Place::Left, out);
                out.push_str(if matches!(type_, Type::Arrow(..)) { " -> " } else { " => " });
                each(&[*right], "", Place::Top, out);
            }
            Type::List(inner) | Type::Strict(inner) => each(&[*inner], "", Place::Top, out),
            Type::Tuple(parts) => each(parts, ", ", Place::Top, out),
            Type::Bare(BareType::List) => out.push_str("[]"),
            Type::Bare(BareType::Arrow) => out.push_str("->"),
            Type::Bare(BareType::Tuple(width)) => out.push_str(&",".repeat(width - 1)),
            Type::Unsupported(_) => {}
        }
        out.push_str(close);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Top,
    Left,
    Argument,
}
