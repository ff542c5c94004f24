//! `deriving` clauses and `instance` declarations.

use super::resolver::Resolver;
use super::scope::{TypeName, Unusable};
use super::{Cause, Class, DataId, Head, TypeHead};
use crate::frontend::syntax::ast::{BareType, Name, Type, TypeId};

impl Resolver<'_> {
    pub fn derive(&mut self, data: DataId, written: TypeId) {
        let Some(class) = self.applied_name(written).and_then(|(name, _)| self.standard_class(name)) else { return };
        let is_enumeration =
            self.tree.datas[data].constructors.iter().all(|&one| self.tree.constructors[one].fields.is_empty());
        if matches!(class, Class::Eq | Class::Ord | Class::Show) || class == Class::Enum && is_enumeration {
            self.tree.datas[data].derived = self.tree.datas[data].derived.union(class.into());
        } else {
            self.tree.instances.insert((class, TypeHead::One(Head::Data(data))));
        }
    }

    fn standard_class(&self, name: Name) -> Option<Class> {
        let is_users =
            matches!(self.find_type_name(name), Some(TypeName::Unusable(Unusable::Outside(Cause::Class(_)))));
        Class::named(self.text(name.base)).filter(|_| !is_users)
    }

    /// Records that the file has its own instance of a class that the language knows.
    pub fn instance(&mut self, head: TypeId) {
        let Some((class, &[mut subject])) = self.applied_name(head) else { return };
        let Some(class) = self.standard_class(class) else { return };
        while let Type::Apply(inner, _) = self.source.types[subject].0 {
            subject = inner;
        }
        let head = match &self.source.types[subject].0 {
            Type::Arrow(..) | Type::Bare(BareType::Arrow) => Head::Arrow,
            Type::List(_) | Type::Bare(BareType::List) => Head::Data(self.tree.known.list),
            Type::Tuple(parts) => Head::Data(self.tree.tuple(parts.len())),
            Type::Bare(BareType::Tuple(width)) => Head::Data(self.tree.tuple(*width)),
            Type::Constructor(name) => match self.find_type_name(*name) {
                Some(TypeName::Base(head)) => *head,
                Some(TypeName::Data(data)) => Head::Data(*data),
                Some(TypeName::Synonym(_, term)) => self.tree.terms.head(*term),
                // Whatever mentions this type is skipped anyway.
                _ => return,
            },
            _ => Head::Opaque,
        };
        self.tree.instances.insert((
            class,
            if matches!(head, Head::Var(_) | Head::Opaque) { TypeHead::Every } else { TypeHead::One(head) },
        ));
    }
}
