//! From type terms to the core language's types.

use super::lowering::{Lowered, Lowering, TypeTables};
use crate::tree::{Classes, Data, Head, Kind, Rewrite, Standard, State, Term, TyConId, TypeVar, Variable};
use strictly_base::{Few, Limit, ahead, deep};
use strictly_core::ir::{Constructor, DataType, Field, Notation, Number, Role, Type, TypeId};

/// Newtypes are unwrapped inside each other this deep, unless they recur before.
const DEEPEST_NEWTYPE: usize = 1000;

/// The newtypes being unwrapped, and the outermost of them at which a cut has been made.
#[derive(Default)]
struct Unwrapping {
    stack: Vec<Term>,
    cut: Option<usize>,
    steps: usize,
}

impl Lowering<'_> {
    /// A type that was inferred in the current module, at the current instance.
    pub fn closed(&mut self, term: Term) -> Term {
        let term = self.tree.terms.import(self.module.id, term);
        self.filled(term)
    }

    /// One of our own terms at the current instance.
    pub fn filled(&mut self, term: Term) -> Term {
        let TypeTables { unknown, opaque, closing, .. } = self.tables;
        let rule = |variable, what: &Variable| match what.state {
            State::Flexible if !what.is_tainted => Rewrite::To(opaque),
            _ => Rewrite::To(self.tables.bound[variable].expand().unwrap_or(unknown)),
        };
        self.tree.terms.rewrite(term, &rule, closing)
    }

    /// Enters an instance, or leaves it if no `values` are given.
    pub fn bind(&mut self, variables: &[TypeVar], values: &[Term]) {
        for (place, &variable) in variables.iter().enumerate() {
            self.tables.bound[variable] = values.get(place).copied().into();
        }
        if !variables.is_empty() {
            self.tables.closing = self.tree.terms.new_pass();
        }
    }

    /// The core type of an inferred type, at the current instance.
    pub fn type_of(&mut self, term: Term) -> Lowered<TypeId> {
        let closed = self.closed(term);
        self.erased(closed)
    }

    pub fn erased(&mut self, closed: Term) -> Lowered<TypeId> {
        let term = self.erase(closed, &mut Unwrapping::default())?;
        self.declared(term)
    }

    pub fn base_type(&mut self, name: &str) -> Lowered<TypeId> {
        let term = self.tree.base_type(name);
        self.erased(term)
    }

    pub fn function_type(
        &mut self,
        parameters: impl DoubleEndedIterator<Item = TypeId>,
        result: TypeId,
    ) -> Lowered<TypeId> {
        let origins = &self.tables.origins;
        let term =
            parameters.rev().fold(origins[result], |rest, parameter| self.tree.terms.arrow(origins[parameter], rest));
        Limit::TypeSize.check(self.tree.terms.size(term))?;
        self.declared(term)
    }

    fn is_saturated(&self, tycon: TyConId, count: usize) -> bool {
        self.tree.as_data(tycon).map_or(tycon == TyConId::ARROW && count == 2, |data| data.parameters.count() == count)
    }

    fn erase(&mut self, term: Term, around: &mut Unwrapping) -> Lowered<Term> {
        if let Some(known) = self.tables.erased[term].expand() {
            return Ok(known);
        }
        around.steps += 1;
        Limit::TypeSize.check(self.tree.terms.size(term).max(around.steps))?;
        let (outer_cut, mut parts) = (around.cut.take(), self.tree.terms.parts(term));
        let result = match self.tree.terms.head(term) {
            Head::Con(tycon) if !self.is_saturated(tycon, parts.len()) => match self.tree.tycons[tycon].kind {
                Kind::Action => self.tree.terms.con(tycon, &[]),
                _ => term,
            },
            Head::Con(tycon) if self.tree.as_data(tycon).is_some_and(|data| data.is_newtype) => {
                self.unwrap(term, tycon, around)?
            }
            Head::Con(tycon) => {
                for part in &mut parts {
                    *part = deep(|| self.erase(*part, around))?;
                }
                self.tree.terms.con(tycon, &parts)
            }
            Head::Opaque(classes) if classes.has(Standard::Foldable) && parts.len() <= 1 => {
                let list = self.tree.terms.con(TyConId::LIST, &parts);
                deep(|| self.erase(list, around))?
            }
            Head::Opaque(classes) => {
                let none = Classes::default();
                let kept = if classes.has(Standard::Integral) { none.with(Standard::Integral) } else { none };
                self.tree.terms.make(Head::Opaque(kept), &[])
            }
            Head::Forall => deep(|| self.erase(parts[2], around))?,
            Head::Var(_) | Head::Apply | Head::Unknown | Head::Many => self.tree.terms.unknown(),
        };
        Limit::TypeSize.check(self.tree.terms.size(result))?;
        // A cut at a newtype further out makes the result depend on where we came from.
        around.cut = around.cut.filter(|&depth| depth < around.stack.len());
        if around.cut.is_none() {
            *ahead(&mut self.tables.erased, term) = result.into();
        }
        around.cut = around.cut.into_iter().chain(outer_cut).min();
        Ok(result)
    }

    fn unwrap(&mut self, term: Term, tycon: TyConId, around: &mut Unwrapping) -> Lowered<Term> {
        let is_too_deep = around.stack.len() > DEEPEST_NEWTYPE;
        if let Some(depth) = around.stack.iter().position(|&outer| outer == term || is_too_deep) {
            around.cut = Some(depth);
            self.tables.recursive.extend(around.stack[depth..].iter().copied());
            return Ok(self.tree.terms.unknown());
        }
        let inner = self.field_terms(tycon, 0, term)[0];
        around.stack.push(term);
        let result = deep(|| self.erase(inner, around));
        around.stack.pop();
        result
    }

    /// The fields of the constructor at `place`, in the closed type `term`.
    fn field_terms(&mut self, tycon: TyConId, place: usize, term: Term) -> Few<Term> {
        let (unknown, parameters, arguments) =
            (self.tree.terms.unknown(), self.tree.parameters(tycon), self.tree.terms.parts(term));
        let fields = self.tree.constructors[self.tree.data(tycon).constructors[place]].fields.clone();
        let kept: Few<Term> = self
            .viewing(self.tables.view, |this| fields.iter().map(|field| this.tree.terms.read(&field.kept)).collect());
        let value = |variable| {
            Some(parameters.iter().position(|&own| own == variable).map_or(unknown, |place| arguments[place]))
        };
        kept.iter().map(|&field| self.tree.terms.substitute(field, &value)).collect()
    }

    /// A closed type with its newtypes kept.
    pub fn declared(&mut self, closed: Term) -> Lowered<TypeId> {
        if let Some(known) = self.tables.converted[closed].expand() {
            return Ok(known);
        }
        Limit::ProgramSize.check(8 * self.program.types.0.len())?;
        // The id is known before the fields, which may mention it. If they fail, the type stays unknown.
        let id = self.program.types.0.push(Type::Unknown);
        (*ahead(&mut self.tables.converted, closed), *ahead(&mut self.tables.origins, id)) = (id.into(), closed);
        self.program.types.0[id] = deep(|| self.converted(closed))?;
        Ok(id)
    }

    fn converted(&mut self, term: Term) -> Lowered<Type> {
        let parts = self.tree.terms.parts(term);
        Ok(match self.tree.terms.head(term) {
            Head::Con(tycon) => match self.tree.tycons[tycon].kind {
                Kind::Number(number) => Type::Number(number),
                Kind::Char => Type::Char,
                Kind::Action => Type::Action,
                _ if !self.is_saturated(tycon, parts.len()) => Type::Unknown,
                Kind::Arrow => Type::Function(self.declared(parts[0])?, self.declared(parts[1])?),
                _ => self.data_type(tycon, term)?,
            },
            Head::Opaque(classes) if classes.has(Standard::Foldable) && parts.len() == 1 => {
                let list = self.tree.terms.con(TyConId::LIST, &parts);
                self.converted(list)?
            }
            Head::Opaque(classes) if classes.has(Standard::Integral) => Type::Number(Number::Whole),
            // No integer can stand for `m a`.
            Head::Opaque(_) if parts.is_empty() => Type::Opaque,
            _ => Type::Unknown,
        })
    }

    fn data_type(&mut self, tycon: TyConId, term: Term) -> Lowered<Type> {
        let (own, data) = (self.erase(term, &mut Unwrapping::default())?, self.tree.data(tycon).clone());
        let notation = match data {
            _ if tycon == TyConId::LIST => Notation::List,
            Data { is_tuple: true, .. } => Notation::Tuple,
            Data { is_newtype: true, .. } if self.tables.recursive.contains(term) => return Ok(Type::Unknown),
            Data { is_newtype: true, .. } => Notation::Newtype,
            _ => Notation::Plain,
        };
        let mut result =
            DataType { notation, constructors: Default::default(), is_recursive: false, is_sealed: data.is_sealed };
        for (place, &id) in data.constructors.iter().enumerate() {
            let (constructor, mut fields) = (self.tree.constructors[id].clone(), Vec::new());
            for (field, term) in constructor.fields.iter().zip(self.field_terms(tycon, place, term).iter().copied()) {
                let role = if notation != Notation::Newtype && self.erase(term, &mut Unwrapping::default())? == own {
                    Role::Recursive
                } else if field.leads_back {
                    Role::LeadsBack
                } else {
                    Role::Plain
                };
                result.is_recursive |= role == Role::Recursive;
                let (erased, declared) = (self.erased(term)?, self.declared(term)?);
                fields.push(Field { erased, declared, role, is_strict: field.is_strict });
            }

            let infix = constructor.is_infix.then_some(constructor.fixity.precedence);
            result.constructors.push(Constructor { name: constructor.name, infix, fields });
        }
        Ok(Type::Data(Box::new(result)))
    }
}
