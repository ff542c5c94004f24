//! From type terms to monomorphic types.

use crate::frontend::resolve::tree::Tree;
use crate::frontend::resolve::{DataId, Head, Rewrite, Term, Terms, TypeVar};
use crate::frontend::types::Typing;
use crate::ir::{Constructor, DataType, Field, Notation, Role, Type, TypeId, Types};
use crate::support::deep;
use crate::support::limits::Limit;
use cranelift_entity::SecondaryMap;
use hashbrown::HashMap;

pub struct Monomorphizer<'a> {
    tree: &'a Tree,
    typing: &'a Typing,
    terms: Terms,
    pub types: Types,
    /// The types of the variables of the instances being lowered.
    bound: SecondaryMap<TypeVar, Option<Term>>,
    /// Valid while `bound` stays the same.
    memo: HashMap<Term, Term>,
    /// An ambiguous variable is an integer, as Haskell's defaulting has it.
    default: Term,
    unknown: Term,
    erased: SecondaryMap<Term, Option<Term>>,
    converted: SecondaryMap<Term, Option<TypeId>>,
}

/// The erased form of a type, with its variables opaque.
pub fn lower_type(tree: &Tree, typing: &Typing, term: Term) -> Result<(Types, TypeId), Limit> {
    let mut types = Monomorphizer::new(tree, typing);
    let term = types.opaque(term);
    types.erased(term).map(|id| (types.types, id))
}

impl<'a> Monomorphizer<'a> {
    pub fn new(tree: &'a Tree, typing: &'a Typing) -> Self {
        let mut terms = tree.terms.clone();
        let (default, unknown) = (terms.leaf(Head::Int), terms.leaf(Head::Opaque));
        let (types, bound, memo, erased, converted) = Default::default();
        Monomorphizer { tree, typing, terms, types, bound, memo, default, unknown, erased, converted }
    }

    pub fn opaque(&mut self, term: Term) -> Term {
        let rule = |variable| self.typing.variables[variable].link.map_or(Rewrite::To(self.unknown), Rewrite::Through);
        self.terms.rewrite(term, &rule, &mut HashMap::new())
    }

    pub fn bool(&mut self) -> Result<TypeId, Limit> {
        let term = self.terms.leaf(Head::Data(self.tree.known.bool));
        self.declared(term)
    }

    /// An inferred type at the current instance.
    pub fn closed(&mut self, term: Term) -> Term {
        let rule = |variable| match self.typing.variables[variable].link {
            Some(link) => Rewrite::Through(link),
            None if self.typing.variables[variable].is_unknown => Rewrite::To(self.unknown),
            None => Rewrite::To(self.bound[variable].unwrap_or(self.default)),
        };
        self.terms.rewrite(term, &rule, &mut self.memo)
    }

    /// Enters the instance in which `general`, over the sorted `variables`, is `instance`.
    pub fn bind(&mut self, variables: &[TypeVar], general: Term, instance: Term) {
        let (mut pending, mut seen) = (Vec::new(), hashbrown::HashSet::new());
        pending.extend((!variables.is_empty()).then_some((general, instance)));
        while let Some((general, instance)) = pending.pop() {
            match self.terms.head(general) {
                Head::Var(variable) if variables.binary_search(&variable).is_ok() => {
                    self.bound[variable] = Some(instance)
                }
                _ if self.terms.is_closed(general) || !seen.insert(general) => {}
                _ => pending.extend(
                    self.terms.arguments(general).iter().copied().zip(self.terms.arguments(instance).iter().copied()),
                ),
            }
        }
        self.forget(variables);
    }

    pub fn unbind(&mut self, variables: &[TypeVar]) {
        variables.iter().for_each(|&variable| self.bound[variable] = None);
        self.forget(variables);
    }

    fn forget(&mut self, changed: &[TypeVar]) {
        if !changed.is_empty() {
            self.memo = HashMap::new();
        }
    }

    /// The first parameter of a closed function type, as declared.
    pub fn declared_parameter(&mut self, function: Term) -> Result<TypeId, Limit> {
        self.declared(self.terms.arguments(function)[0])
    }

    pub fn erased(&mut self, closed: Term) -> Result<TypeId, Limit> {
        let term = self.erase(closed)?;
        self.declared(term)
    }

    fn erase(&mut self, term: Term) -> Result<Term, Limit> {
        if let Some(known) = self.erased[term] {
            return Ok(known);
        }
        Limit::TypeSize.check(self.terms.size(term))?;
        Limit::ProgramSize.check(self.terms.len() / 2)?;
        let mut parts = self.terms.parts(term);
        let result = match self.terms.head(term) {
            Head::Data(data) if self.tree.datas[data].is_newtype => {
                let inner = self.tree.field_terms(&mut self.terms, self.tree.datas[data].constructors[0], &parts)[0];
                deep(|| self.erase(inner))?
            }
            head => {
                for part in &mut parts {
                    *part = deep(|| self.erase(*part))?;
                }
                self.terms.make(head, &parts)
            }
        };
        Limit::TypeSize.check(self.terms.size(result))?;
        self.erased[term] = Some(result);
        Ok(result)
    }

    pub fn declared(&mut self, closed: Term) -> Result<TypeId, Limit> {
        if let Some(known) = self.converted[closed] {
            return Ok(known);
        }
        Limit::Instances.check(self.types.0.len() / 4)?;
        // The id is known before the fields, which may mention it.
        let id = self.types.0.push(Type::Opaque);
        self.converted[closed] = Some(id);
        let parts = self.terms.parts(closed);
        self.types.0[id] = deep(|| {
            Ok(match self.terms.head(closed) {
                Head::Int => Type::Int,
                Head::Char => Type::Char,
                Head::Opaque | Head::Var(_) => Type::Opaque,
                Head::Arrow => Type::Function(self.declared(parts[0])?, self.declared(parts[1])?),
                Head::Data(data) => Type::Data(Box::new(self.data_type(data, closed, &parts)?)),
            })
        })?;
        Ok(id)
    }

    fn data_type(&mut self, data: DataId, term: Term, arguments: &[Term]) -> Result<DataType, Limit> {
        let (tree, own) = (self.tree, self.erase(term)?);
        let notation = match () {
            () if data == tree.known.list => Notation::List,
            () if tree.is_tuple(data) => Notation::Tuple,
            () if tree.datas[data].is_newtype => Notation::Newtype,
            () => Notation::Plain,
        };
        let mut result = DataType { notation, constructors: Default::default(), is_recursive: false };
        for &id in &tree.datas[data].constructors {
            let (constructor, mut fields) = (&tree.constructors[id], Vec::new());
            for (field, term) in constructor.fields.iter().zip(tree.field_terms(&mut self.terms, id, arguments)) {
                let role = match () {
                    () if notation != Notation::Newtype && self.erase(term)? == own => Role::Recursive,
                    () if field.leads_back => Role::LeadsBack,
                    () => Role::Plain,
                };
                result.is_recursive |= role == Role::Recursive;
                fields.push(Field {
                    erased: self.erased(term)?,
                    declared: self.declared(term)?,
                    role,
                    is_strict: field.is_strict,
                });
            }
            result.constructors.push(Constructor { name: constructor.name, infix: constructor.infix, fields });
        }
        Ok(result)
    }
}
