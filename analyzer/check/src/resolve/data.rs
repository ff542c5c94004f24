//! Declarations of data types and synonyms.

use super::resolver::Resolver;
use super::shapes::Shape;
use super::specials::Special;
use super::written::Position;
use crate::tree::*;
use hashbrown::HashMap;
use smallvec::SmallVec;
use strictly_base::{OrderedMap, Symbol, deep};
use strictly_core::ir::Number;
use strictly_syntax::ast::{self, Item, Space, Type, TypeBody, TypeId};
use strictly_syntax::preprocess::Extension;

impl<'a> Resolver<'a, '_> {
    /// Brings a type's names into scope. Gives it back if it is a data type, which is still to be defined.
    pub fn declare_type(&mut self, head: TypeId, body: &'a TypeBody) -> Option<(TyConId, &'a ast::Data)> {
        match body {
            TypeBody::Remark => return None,
            TypeBody::Instance(data) => {
                self.declare_unknown_constructors(data);
                return None;
            }
            _ => {}
        }
        let (name, parameters) = self.declared_head(head)?;
        let kind = match body {
            TypeBody::Synonym(_) => Kind::Synonym(None),
            TypeBody::Data(data) => self.data_kind(name.0, &parameters, data),
            _ => Kind::Unknown,
        };
        let tycon = self.tree.tycons.own.push(TyCon { name: name.0, kind });
        self.declare(Space::Types, name, Entity::Type(tycon));
        if self.hides_variables(head) {
            let parameters = self.tree.parameters(tycon);
            self.unorder(&parameters);
        }
        match body {
            TypeBody::Synonym(body) => _ = self.synonyms.insert(tycon, (head, Some(*body))),
            TypeBody::Data(data) => {
                self.declare_constructors(tycon, data);
                return Some((tycon, data));
            }
            _ => {}
        }
        None
    }

    fn data_kind(&mut self, name: Symbol, parameters: &[TypeId], data: &ast::Data) -> Kind {
        if self.specials.has(Special::Machine, name) {
            return Number::named(name.text())
                .map_or(if parameters.is_empty() { Kind::Char } else { Kind::Action }, Kind::Number);
        }
        let signed = data.constructors.iter().filter(|one| matches!(one, ast::Constructor::Signed(..)));
        let results = signed.filter_map(|one| self.head(self.shape(one)?.signed?.1));
        let arity = results.map(|(_, _, arguments)| arguments.len()).fold(parameters.len(), usize::max);
        let written = |place: usize| parameters.get(place).and_then(|&written| self.binder(written));
        let names: Vec<Symbol> = (0..arity).map(|place| written(place).map_or(Symbol::new("_"), |one| one.0)).collect();
        let parameters = names.into_iter().map(|name| self.tree.terms.rigid_variable(name)).collect();
        let (parameters, is_sealed) = (self.tree.terms.keep(parameters), self.specials.has(Special::Sealed, name));
        Kind::Data(Data {
            parameters,
            is_newtype: data.is_newtype,
            is_sealed,
            has_kind: data.has_kind,
            ..Data::default()
        })
    }

    fn declare_constructors(&mut self, tycon: TyConId, data: &ast::Data) {
        let mut selectors: OrderedMap<Symbol, DefId> = OrderedMap::default();
        for written in &data.constructors {
            let Some(shape) = self.shape(written) else {
                let (ast::Constructor::Plain(type_) | ast::Constructor::Signed(_, type_)) = *written;
                self.declaration(|this| {
                    this.error(this.source.types[type_].1, "expected a constructor and its fields")
                });
                continue;
            };
            let mut fields = Vec::with_capacity(shape.fields.len());
            for &(name, _) in &shape.fields {
                let selector =
                    name.map(|name| *selectors.entry(name.0).or_insert_with(|| self.declare_selector(name, tycon)));
                let unknown = self.tree.terms.unknown();
                fields.push(Field { selector, ..Field::new(self.tree.terms.keep(unknown)) });
            }
            let constructor = Constructor {
                is_infix: shape.is_infix,
                fields: fields.into(),
                name: shape.name.0,
                data: tycon,
                ..Constructor::default()
            };
            let constructor = self.tree.add_constructor(constructor);
            self.declare(Space::Values, shape.name, Entity::Constructor(constructor));
        }
        let Kind::Data(declared) = &mut self.tree.tycons[tycon].kind else { return };
        declared.selectors = selectors.into_values().collect();
        let is_single = matches!(declared.constructors[..], [only] if self.tree.constructors[only].fields.len() == 1);
        if declared.is_newtype && !is_single {
            declared.is_newtype = false;
            let span = data.constructors.first().and_then(|first| self.shape(first)).map(|shape| shape.name.1);
            let problem =
                strictly_base::Problem::error(span.unwrap_or_default(), "a newtype has one constructor with one field");
            self.unit.errors.push(problem);
        }
    }

    fn declare_selector(&mut self, name: ast::Ident, tycon: TyConId) -> DefId {
        let def = self.new_def(name, Role::Selector(tycon));

        if self.has(Extension::FieldSelectors) {
            self.declare(Space::Values, name, Entity::Def(def));
        }
        def
    }

    /// The constructors of a data family's instance may be a newtype's, at a type that we do not follow.
    fn declare_unknown_constructors(&mut self, data: &ast::Data) {
        for shape in data.constructors.iter().filter_map(|one| self.shape(one)).collect::<Vec<_>>() {
            let selectors = shape.fields.iter().filter_map(|&(name, _)| name);
            selectors.chain([shape.name]).for_each(|name| _ = self.declare_unknown(name));
        }
    }

    pub fn declare_associated(&mut self, members: &[Item]) {
        for member in members {
            if let Item::Type(_, TypeBody::Data(data) | TypeBody::Instance(data)) = member {
                self.declare_unknown_constructors(data);
            }
        }
    }

    pub fn define_synonyms(&mut self) {
        let mut pending: Vec<TyConId> = self.synonyms.keys().copied().collect();
        pending.sort_unstable();
        pending.into_iter().for_each(|synonym| self.define_synonym(synonym));
    }

    /// Resolves `tycon` if it is a synonym that waits for that.
    pub fn define_synonym(&mut self, tycon: TyConId) {
        let waiting = self.synonyms.get_mut(&tycon).and_then(|(head, body)| Some((*head, body.take()?)));
        let Some((head, body)) = waiting else { return };
        let (outer, parameters) = (std::mem::take(&mut self.locals.types), self.head(head).map(|head| head.2));
        let variables = self.bind_binders(&parameters.unwrap_or_default());
        let term = deep(|| self.declaration(|this| this.term(body, Position::Other)));
        self.locals.types = outer;
        self.tree.tycons[tycon].kind = match term {
            Some(term) => {
                Kind::Synonym(Some(self.tree.terms.keep(Scheme { variables: variables.into(), ..term.into() })))
            }
            None => Kind::Unknown,
        };
    }

    pub fn bind_parameters(&mut self, tycon: TyConId) {
        for &parameter in &self.tree.parameters(tycon) {
            self.locals.types.push((self.tree.terms.name(parameter), parameter));
        }
    }

    pub fn define_data(&mut self, tycon: TyConId, data: &ast::Data) {
        let constructors = self.tree.as_data(tycon).map(|data| data.constructors.clone()).unwrap_or_default();
        let shapes: SmallVec<[Shape; 2]> = data.constructors.iter().filter_map(|one| self.shape(one)).collect();
        for (constructor, shape) in constructors.into_iter().zip(shapes) {
            self.declaration(|this| this.define_constructor(constructor, &shape));
        }
    }

    fn define_constructor(&mut self, id: ConstructorId, shape: &Shape) {
        let tycon = self.tree.constructors[id].data;
        let (parameters, general) = (self.tree.parameters(tycon), self.tree.parameter_terms(tycon));
        let is_newtype = self.tree.data(tycon).is_newtype;
        let (variables, context, result) = match shape.signed {
            Some((whole, result)) => {
                let (variables, context, _) = self.quantify(whole);
                (variables, context, self.term(result, Position::Value))
            }
            None => {
                self.bind_parameters(tycon);
                let own: Vec<TypeVar> = shape.binders.iter().flat_map(|binders| self.bind_binders(binders)).collect();
                if shape.binders.iter().copied().flatten().any(|&binder| self.hides_variables(binder)) {
                    self.unorder(&own);
                }
                let context = shape.contexts.iter().flat_map(|&context| self.context(context)).collect();
                ([&parameters[..], &own].concat(), context, self.tree.terms.con(tycon, &general))
            }
        };
        // The variables that the result names plainly are the type's parameters. The others are existential.
        let mut plain = HashMap::new();
        for (&argument, &parameter) in self.tree.terms.arguments(result).iter().zip(&general) {
            plain.extend(self.tree.terms.as_variable(argument).map(|variable| (variable, parameter)));
        }
        let unknown = self.tree.terms.unknown();
        let values: Several =
            variables.iter().map(|variable| plain.get(variable).copied().unwrap_or(unknown)).collect();
        let (mut fields, mut terms) = (self.tree.constructors[id].fields.to_vec(), Several::new());
        for (field, &(_, written)) in fields.iter_mut().zip(&shape.fields) {
            let (inner, is_strict) = match self.source.types[written].0 {
                Type::Strict(inner) => (inner, true),
                Type::Lazy(inner) => (inner, false),
                _ => (written, self.has(Extension::StrictData)),
            };
            terms.push(self.term(inner, Position::Value));
            let term = self.tree.terms.instantiate(terms[terms.len() - 1], &variables, &values);
            let term = self.tree.terms.keep(term);
            *field = Field { term, kept: term, is_strict: is_strict && !is_newtype, ..*field };
        }
        let term = self.tree.terms.function(&terms, result);
        let constructor = &mut self.tree.constructors[id];
        constructor.refines = !context.is_empty() || plain.len() < parameters.len();
        constructor.scheme =
            Some(self.tree.terms.keep(Scheme { variables: variables.into(), context: context.into(), term }));
        constructor.fields = fields.into();
    }
}
