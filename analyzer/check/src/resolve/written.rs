//! Types as written, in signatures, annotations and declarations.

use super::resolver::Resolver;
use crate::tree::{Dialect, Head, Kind, Scheme, Several, Term, TyConId, TypeVar, Variable};
use strictly_base::{Few, Limit, Problem, SmallSet, Span, Symbol, counted, deep};
use strictly_core::ir::Number;
use strictly_syntax::ast::{BareType, Ident, Name, Type, TypeId};
use strictly_syntax::preprocess::Extension;

/// Where a type stands.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Position {
    /// As the type of values, so with all its arguments.
    Value,
    /// As an argument or a constraint.
    Other,
}

pub struct Signature {
    pub scheme: Scheme,
    /// The variables that are in scope in the definition.
    pub scoped: Vec<(Symbol, TypeVar)>,
}

impl Resolver<'_, '_> {
    /// Whether the variables of a class or instance head are in scope in its methods.
    pub fn has_scoped_variables(&self) -> bool {
        let language = &self.unit.code.language;
        let is_implied = self.unit.dialect == Dialect::Modern && !language.has_edition();
        language
            .stated(Extension::ScopedTypeVariables)
            .unwrap_or(is_implied || self.has(Extension::ScopedTypeVariables))
    }

    fn in_scope(&self, name: Symbol) -> Option<TypeVar> {
        self.locals.types.iter().rev().find(|&&(other, _)| other == name).map(|&(_, variable)| variable)
    }

    /// The variables of `written` that nothing in it binds, from left to right.
    pub fn free_variables(&self, written: TypeId) -> SmallSet<Symbol> {
        let mut free = SmallSet::default();
        self.collect_free(written, &mut Vec::new(), &mut free);
        free
    }

    fn collect_free(&self, written: TypeId, bound: &mut Vec<Symbol>, free: &mut SmallSet<Symbol>) {
        match &self.source.types[written].0 {
            Type::Variable(name) => free.extend((!bound.contains(name)).then_some(*name)),
            Type::Forall(binders, body) => {
                let outer = bound.len();
                bound.extend(binders.iter().filter_map(|&binder| self.binder(binder)).map(|(name, _)| name));
                deep(|| self.collect_free(*body, bound, free));
                bound.truncate(outer);
            }
            other => other.for_each_part(|part| deep(|| self.collect_free(part, bound, free))),
        }
    }

    /// The variable that a parameter of a declaration or a `forall` binds.
    pub fn binder(&self, written: TypeId) -> Option<Ident> {
        match self.source.types[written] {
            (Type::Variable(name), span) => Some((name, span)),
            (Type::Kinded(inner, _) | Type::Inferred(inner), _) => deep(|| self.binder(inner)),
            _ => None,
        }
    }

    /// Brings a new variable into scope that stands for every type.
    pub fn bind_rigid(&mut self, name: Symbol) -> TypeVar {
        let variable = self.tree.terms.rigid_variable(name);
        self.locals.types.push((name, variable));
        variable
    }

    pub fn bind_binders(&mut self, binders: &[TypeId]) -> Vec<TypeVar> {
        let names: Vec<Ident> = binders.iter().filter_map(|&binder| self.binder(binder)).collect();
        names.into_iter().map(|(name, _)| self.bind_rigid(name)).collect()
    }

    /// The variables of `written` that a signature would quantify.
    pub fn unbound(&self, written: TypeId) -> Vec<Symbol> {
        // In the lambda calculus a binder's annotation scopes over other annotations only.
        let counts = |variable: TypeVar| !self.unit.dialect.is_relaxed() || self.tree.terms[variable].name.is_some();
        self.free_variables(written).into_iter().filter(|&name| !self.in_scope(name).is_some_and(counts)).collect()
    }

    /// Whether GHC's type arguments for `written` may not be its variables as we find them: it has a binder in braces,
    /// or a kind with a variable.
    pub fn hides_variables(&self, written: TypeId) -> bool {
        let mut pending = vec![written];
        while let Some(next) = pending.pop() {
            match self.source.types[next].0 {
                Type::Inferred(_) => return true,
                Type::Kinded(_, kind) if !self.free_variables(kind).is_empty() => return true,
                Type::Forall(ref binders, body) => pending.extend(binders.iter().chain([&body])),
                ref other => other.for_each_part(|part| pending.push(part)),
            }
        }
        false
    }

    pub fn unorder(&mut self, variables: &[TypeVar]) {
        variables.iter().for_each(|&variable| self.tree.terms[variable].is_unordered = true);
    }

    /// Brings the variables of `written` into scope, and gives them, its context and what remains.
    pub fn quantify(&mut self, mut written: TypeId) -> (Vec<TypeVar>, Vec<Term>, TypeId) {
        let mut variables: Vec<TypeVar> = self.unbound(written).into_iter().map(|name| self.bind_rigid(name)).collect();
        let (mut context, whole) = (Vec::new(), written);
        loop {
            written = match &self.source.types[written].0 {
                Type::Forall(binders, body) => {
                    variables.extend(self.bind_binders(binders));
                    *body
                }
                Type::Qualified(constraints, body) => {
                    context.extend(self.context(*constraints));
                    *body
                }
                _ => {
                    if !variables.is_empty() && self.hides_variables(whole) {
                        self.unorder(&variables);
                    }
                    return (variables, context, written);
                }
            };
        }
    }

    pub fn signature(&mut self, written: TypeId) -> Signature {
        // A `forall` that no extension allows must be GHC2021's.
        let is_modern = !self.has(Extension::ExplicitForAll) && !self.unit.code.language.has_edition();
        let scopes =
            matches!(self.source.types[written].0, Type::Forall(..)) && (is_modern || self.has_scoped_variables());
        self.scoped(|this| {
            let outer = this.locals.types.len();
            let (mut variables, mut context, body) = this.quantify(written);
            let mut term = this.term(body, Position::Value);
            // A synonym may hide a quantifier. Its variables are renamed, since all its uses share them.
            while let (Head::Forall, &[bound, ..]) = (this.tree.terms.head(term), this.tree.terms.arguments(term)) {
                let shared = this.tree.terms.variables(bound);
                let own: Vec<TypeVar> =
                    shared.iter().map(|&one| this.tree.terms.rigid_variable(this.tree.terms.name(one))).collect();
                let terms = &mut this.tree.terms;
                let renamed = terms.instantiate(term, &shared, &terms.variable_terms(&own));
                for (&copy, &original) in own.iter().zip(&shared) {
                    terms[copy] = terms[original];
                }
                variables.extend(own);
                context.extend(terms.arguments(terms.arguments(renamed)[1]));
                term = terms.arguments(renamed)[2];
            }
            let scoped = if scopes { this.locals.types[outer..].to_vec() } else { Vec::new() };
            Signature { scheme: Scheme { variables: variables.into(), context: context.into(), term }, scoped }
        })
    }

    /// The type of a pattern. A variable that is not in scope comes into scope, and stands for a type to be inferred.
    pub fn annotation(&mut self, written: TypeId) -> Term {
        for name in self.free_variables(written) {
            if self.in_scope(name).is_none() {
                self.locals.types.push((name, self.tree.terms.new_variable(Variable::default()).0));
            }
        }
        self.term(written, Position::Value)
    }

    pub fn context(&mut self, written: TypeId) -> Vec<Term> {
        let (mut pending, mut context) = (vec![self.term(written, Position::Other)], Vec::new());
        while let Some(next) = pending.pop() {
            match self.tree.terms.as_con(next).map(|tycon| (tycon, &self.tree.tycons[tycon].kind)) {
                Some((tycon, _)) if self.tree.is_tuple(tycon) => {
                    pending.extend(self.tree.terms.arguments(next).iter().rev())
                }
                Some((_, Kind::Class(_) | Kind::Equality)) | None => context.push(next),
                Some((tycon, _)) => {
                    let message = format!("{} is a type, not a class", self.quoted(self.tree.tycons[tycon].name));
                    self.error(self.source.types[written].1, message);
                }
            }
        }
        context
    }

    /// The meaning of a type. What has none is the unknown type.
    pub fn term(&mut self, written: TypeId, place: Position) -> Term {
        let term = match self.source.types[written] {
            (Type::Constructor(name), span) => self.named(name, span, &[], place),
            (Type::Variable(_), _) => self.applied(written, &[], place),
            (Type::Arrow(from, to), _) => {
                let (from, to) = deep(|| (self.term(from, Position::Value), self.term(to, Position::Value)));
                self.tree.terms.arrow(from, to)
            }
            _ => deep(|| self.applied(written, &[], place)),
        };
        if let Err(limit) = Limit::TypeSize.check(self.tree.terms.size(term)) {
            self.report(Problem::limit(self.source.types[written].1, limit));
            return self.tree.terms.unknown();
        }
        term
    }

    fn terms(&mut self, written: &[TypeId], place: Position) -> Several {
        written.iter().map(|&part| self.term(part, place)).collect()
    }

    fn applied(&mut self, written: TypeId, more: &[Term], place: Position) -> Term {
        let &(ref type_, span) = &self.source.types[written];
        let (head, mut all): (Head, Several) = match type_ {
            Type::Apply(head, arguments) => {
                let is_visible = |one: &TypeId| !matches!(self.source.types[*one].0, Type::KindArgument);
                let visible: Few<TypeId> = arguments.iter().copied().filter(is_visible).collect();
                let mut arguments = self.terms(&visible, Position::Other);
                arguments.extend(more.iter().copied());
                return deep(|| self.applied(*head, &arguments, place));
            }
            Type::Infix(parts) if self.is_product(parts) => {
                let factors: Vec<TypeId> = parts.iter().copied().step_by(2).collect();
                (Head::Con(self.tree.tuple(factors.len())), self.terms(&factors, place))
            }
            Type::Infix(parts) if parts.len() == 3 => {
                let arguments = [&self.terms(&[parts[0], parts[2]], Position::Other), more].concat();
                return self.applied(parts[1], &arguments, place);
            }
            Type::Constructor(name) => return self.named(*name, span, more, place),
            Type::Variable(name) => {
                let Some(variable) = self.in_scope(*name) else {
                    self.error(
                        span,
                        format!("the type variable {} is not a parameter of this declaration", self.quoted(*name)),
                    );
                    return self.tree.terms.unknown();
                };
                let function = if self.unfollowed.contains(&variable) {
                    self.tree.terms.unknown()
                } else {
                    self.tree.terms.variable(variable)
                };
                return self.tree.terms.apply(function, more);
            }
            Type::Kinded(inner, _) | Type::Inferred(inner) => {
                return deep(|| self.applied(*inner, more, Position::Other));
            }
            Type::Forall(..) | Type::Qualified(..) => return self.polymorphic(written, place),
            Type::Arrow(from, to) => (Head::Con(TyConId::ARROW), self.terms(&[*from, *to], Position::Value)),
            Type::List(element) => (Head::Con(TyConId::LIST), self.terms(&[*element], place)),
            Type::Tuple(parts) => (Head::Con(self.tree.tuple(parts.len())), self.terms(parts, place)),
            Type::Bare(BareType::List) => (Head::Con(TyConId::LIST), Several::new()),
            Type::Bare(BareType::Arrow) => (Head::Con(TyConId::ARROW), Several::new()),
            Type::Bare(BareType::Tuple(width)) => (Head::Con(self.tree.tuple(*width)), Several::new()),
            // The fixities of type operators are not followed.
            Type::Infix(_) | Type::Unknown(_) | Type::Wildcard | Type::KindArgument => {
                let variables = self.free_variables(written).into_iter().filter_map(|name| self.in_scope(name));
                (Head::Unknown, variables.map(|variable| self.tree.terms.variable(variable)).collect())
            }
            Type::Strict(_) | Type::Lazy(_) | Type::Record(_) => {
                self.error(span, "only a constructor can have strict or named fields");
                (Head::Unknown, Several::new())
            }
        };
        all.extend(more.iter().copied());
        match head {
            Head::Con(tycon) => self.saturated(tycon, &all, span, place),
            _ => self.tree.terms.make(head, &all),
        }
    }

    fn polymorphic(&mut self, written: TypeId, place: Position) -> Term {
        self.scoped(|this| {
            let (variables, context, body) = this.quantify(written);
            let (body, terms) = (this.term(body, place), &mut this.tree.terms);

            if variables.is_empty() && context.is_empty() {
                return body;
            }
            let parts =
                [terms.make(Head::Many, &terms.variable_terms(&variables)), terms.make(Head::Many, &context), body];
            terms.make(Head::Forall, &parts)
        })
    }

    fn named(&mut self, name: Name, span: Span, arguments: &[Term], place: Position) -> Term {
        let Some(tycon) = self.tycon(name, span) else { return self.tree.terms.make(Head::Unknown, arguments) };
        if let Kind::Synonym(None) = self.tree.tycons[tycon].kind {
            self.define_synonym(tycon);
        }
        let tycon = self.tree.terms.integers.apply(tycon);
        let synonym = if let Kind::Synonym(Some(kept)) = &self.tree.tycons[tycon].kind {
            Some(self.tree.terms.read(kept))
        } else {
            None
        };
        let term = match (synonym, &self.tree.tycons[tycon].kind) {
            (Some(Scheme { ref variables, term, .. }), _) if arguments.len() >= variables.len() => {
                let (own, more) = arguments.split_at(variables.len());
                let body = self.tree.terms.instantiate(term, variables, own);
                self.tree.terms.apply(body, more)
            }
            (Some(Scheme { variables, .. }), _) => {
                if !self.unit.is_tolerant {
                    self.wrong_arity(tycon, variables.len(), arguments.len(), span);
                }
                self.tree.terms.make(Head::Unknown, arguments)
            }
            (_, Kind::Synonym(_)) => {
                let head = self.synonyms.get(&tycon).and_then(|&(head, _)| self.head(head));
                let message = format!("the type synonym {} is defined by itself", self.quoted(name.base));
                self.error(head.map_or(span, |(_, declared, _)| declared), message);
                self.tree.terms.unknown()
            }
            (_, Kind::Unknown) => self.tree.terms.make(Head::Unknown, arguments),
            _ => self.saturated(tycon, arguments, span, place),
        };
        let is_integer = |tycon: TyConId| matches!(self.tree.tycons[tycon].kind, Kind::Number(Number::Integer));
        if tycon.module.is_built_in() && self.tree.terms.as_con(term).is_some_and(is_integer) {
            self.unit.integer_name.get_or_insert(name.base);
        }
        term
    }

    /// Kinds are not checked, but the number of arguments is where it is plain to see.
    fn saturated(&mut self, tycon: TyConId, arguments: &[Term], span: Span, place: Position) -> Term {
        let wanted = match &self.tree.tycons[tycon].kind {
            Kind::Data(data) if !data.has_kind => Some(data.parameters.count()),
            Kind::Number(_) | Kind::Char => Some(0),
            Kind::Action => Some(1),
            Kind::Arrow => Some(2),
            Kind::Class(_) if place == Position::Value => {
                self.error(span, format!("{} is a class, not a type", self.quoted(self.tree.tycons[tycon].name)));
                return self.tree.terms.unknown();
            }
            _ => None,
        };
        if let Some(wanted) =
            wanted.filter(|&wanted| arguments.len() > wanted || place == Position::Value && arguments.len() < wanted)
        {
            self.wrong_arity(tycon, wanted, arguments.len(), span);
            return self.tree.terms.unknown();
        }
        self.tree.terms.con(tycon, arguments)
    }

    fn wrong_arity(&mut self, tycon: TyConId, wanted: usize, given: usize, span: Span) {
        let name = self.quoted(self.tree.tycons[tycon].name);
        self.error(span, format!("{name} takes {}, but is given {given}", counted(wanted, "type argument")));
    }
}
