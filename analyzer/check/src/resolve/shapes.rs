//! Reading the heads and constructors of declarations, which the parser takes for types.

use super::resolver::Resolver;
use strictly_base::Span;
use strictly_syntax::ast::{Constructor, Ident, Name, Type, TypeId};

/// A constructor as it is declared.
pub struct Shape<'a> {
    pub name: Ident,
    pub is_infix: bool,
    pub fields: Vec<(Option<Ident>, TypeId)>,
    pub binders: Vec<&'a [TypeId]>,
    pub contexts: Vec<TypeId>,
    /// In GADT syntax, the whole signature and its result.
    pub signed: Option<(TypeId, TypeId)>,
}

impl<'a> Resolver<'a, '_> {
    /// `written` without the quantifiers and contexts before it, and those.
    pub fn unqualified(&self, mut written: TypeId) -> (TypeId, Vec<&'a [TypeId]>, Vec<TypeId>) {
        let (mut binders, mut contexts) = (Vec::new(), Vec::new());
        loop {
            match &self.source.types[written].0 {
                Type::Forall(more, body) => {
                    binders.push(&more[..]);
                    written = *body;
                }
                Type::Qualified(context, body) => {
                    contexts.push(*context);
                    written = *body;
                }
                _ => return (written, binders, contexts),
            }
        }
    }

    /// The name and arguments in `T a b` or `a :+: b`, after any context.
    pub fn head(&self, written: TypeId) -> Option<(Name, Span, Vec<TypeId>)> {
        let (mut written, mut arguments) = (self.unqualified(written).0, Vec::new());
        loop {
            let (head, more) = match &self.source.types[written] {
                (Type::Constructor(name), span) => return Some((*name, *span, arguments)),
                (Type::Apply(head, more), _) => (*head, &more[..]),
                (Type::Infix(parts), _) if parts.len() == 3 => (parts[1], &[parts[0], parts[2]][..]),
                (Type::Kinded(inner, _) | Type::Inferred(inner), _) => (*inner, &[][..]),
                _ => return None,
            };
            arguments.splice(
                0..0,
                more.iter().copied().filter(|&one| !matches!(self.source.types[one].0, Type::KindArgument)),
            );
            written = head;
        }
    }

    /// The same, for a head that declares its name.
    pub fn declared_head(&mut self, written: TypeId) -> Option<(Ident, Vec<TypeId>)> {
        let head = self.head(written).filter(|(name, ..)| name.module.is_none());
        if head.is_none() {
            self.declaration(|this| {
                this.error(this.source.types[written].1, "expected a capital name and its parameters")
            });
        }
        head.map(|(name, span, arguments)| ((name.base, span), arguments))
    }

    /// None if it is not a constructor.
    pub fn shape(&self, constructor: &Constructor) -> Option<Shape<'a>> {
        let (Constructor::Plain(whole) | Constructor::Signed(_, whole)) = *constructor;
        let (mut body, binders, contexts) = self.unqualified(whole);
        let (name, is_infix, parts, signed) = match *constructor {
            Constructor::Plain(_) => {
                let (name, span, parts) =
                    self.head(body).filter(|&(name, ..)| name.module.is_none() && self.is_constructor(name))?;
                ((name.base, span), matches!(self.source.types[body].0, Type::Infix(_)), parts, None)
            }
            Constructor::Signed(name, _) => {
                let mut parts = Vec::new();
                while let Type::Arrow(field, rest) = self.source.types[body].0 {
                    parts.push(field);
                    body = rest;
                }
                (name, false, parts, Some((whole, body)))
            }
        };
        let fields = match parts.first().map(|&first| &self.source.types[first].0) {
            Some(Type::Record(named)) if parts.len() == 1 => {
                named.iter().map(|&(name, type_)| (Some(name), type_)).collect()
            }
            _ => parts.into_iter().map(|type_| (None, type_)).collect(),
        };
        Some(Shape { name, is_infix, fields, binders, contexts, signed })
    }
}
