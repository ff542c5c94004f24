//! Record construction, update and selection, which become positional.

use super::locals::Value;
use super::resolver::Resolver;
use crate::tree::*;
use itertools::Itertools;
use std::sync::Arc;
use strictly_base::{Few, OrderedMap, Problem, Span, Symbol};
use strictly_syntax::ast::{self, Fields, Ident, Name};
use strictly_syntax::preprocess::Extension;

/// What record syntax says about one field of a constructor.
#[derive(Clone, Copy)]
pub enum Given {
    Written(ast::ExprId),
    /// The variable of the field's own name, by a pun.
    Pun(Ident),
    /// The same, by `..`.
    Implied(Ident),
    Nothing,
}

impl Resolver<'_, '_> {
    fn field_name(&self, field: &Field) -> Option<Symbol> {
        field.selector.map(|selector| self.tree.defs[selector].name)
    }

    /// Each field's place and what is given for it: first the named ones, in the order written. The error is a name
    /// that is not one of the fields, or stands twice.
    pub fn given(&self, constructor: ConstructorId, fields: &Fields) -> Result<Vec<(usize, Given)>, Ident> {
        let declared = &self.tree.constructors[constructor].fields;
        let (mut given, mut is_named) = (Vec::new(), vec![false; declared.len()]);
        for &(Name { base, .. }, span, value) in &fields.named {
            let place = declared.iter().position(|field| self.field_name(field) == Some(base));
            let place = place.filter(|&place| !std::mem::replace(&mut is_named[place], true)).ok_or((base, span))?;
            given.push((place, value.map_or(Given::Pun((base, span)), Given::Written)));
        }
        for (place, field) in declared.iter().enumerate().filter(|&(place, _)| !is_named[place]) {
            let is_in_scope = |&selector: &DefId| {
                let (name, scope) = (self.tree.defs[selector].name, &self.unit.scope);
                scope.has(name, Entity::Def(selector))
                    || scope.has(name, Entity::Unknown)
                    || !self.manner(selector.module).has_selectors
            };
            let name = field.selector.filter(is_in_scope).map(|selector| self.tree.defs[selector].name);
            given.push((place, name.zip(fields.rest).map_or(Given::Nothing, Given::Implied)));
        }
        Ok(given)
    }

    pub fn not_a_field(&mut self, (name, span): Ident, constructor: ConstructorId) {
        let Constructor { name: owner, fields, .. } = self.tree.constructors[constructor].clone();
        let names: Vec<Symbol> = fields.iter().filter_map(|field| self.field_name(field)).collect();
        let message = match names.contains(&name) {
            true => format!("the field {} is given twice", self.quoted(name)),
            false => format!("{} has no field {}", self.quoted(owner), self.quoted(name)),
        };
        let problem = self.suggest(Problem::error(span, message), name, |_| names);
        self.report(problem);
    }

    pub fn record(&mut self, head: ast::ExprId, fields: &Fields, span: Span) -> ExprId {
        match self.source.exprs[head] {
            (ast::Expr::Name(name), span) if self.is_constructor(name) => {
                if let Value::Constructor(constructor) = self.value(name, span) {
                    return self.construction(constructor, fields, span);
                }
                let (head, mut parts) = (self.name(name, span), self.field_values(fields));
                parts.extend(if fields.rest.is_some() { self.surroundings(span) } else { Vec::new() });
                // Even with no fields, it may be more than the constructor as a function.
                let applied = self.expr(Expr::Unread(name.base), span);
                self.apply(applied, &[&[head], &parts[..]].concat(), span)
            }
            _ => self.update(head, fields, span),
        }
    }

    fn field_values(&mut self, fields: &Fields) -> Vec<ExprId> {
        let value = |&(name, span, value): &(Name, Span, Option<ast::ExprId>)| match value {
            Some(written) => self.expression(written),
            None => self.name(name.base.into(), span),
        };
        fields.named.iter().map(value).collect()
    }

    fn construction(&mut self, constructor: ConstructorId, fields: &Fields, span: Span) -> ExprId {
        let mut values = vec![ExprId::default(); self.tree.constructors[constructor].fields.len()];
        let given = self.given(constructor, fields).map_err(|name| self.not_a_field(name, constructor));
        for (place, given) in given.unwrap_or_default() {
            values[place] = match given {
                Given::Written(written) => self.expression(written),
                Given::Pun((name, span)) => self.name(name.into(), span),
                Given::Implied((name, span)) if self.locals.get(name).is_some() || self.is_veiled(name.into()) => {
                    self.name(name.into(), span)
                }
                Given::Implied(_) | Given::Nothing => self.failure("Missing field in record construction", span),
            };
        }
        self.construct(constructor, &values, span)
    }

    fn failure(&mut self, message: &str, span: Span) -> ExprId {
        let message = self.string(message, span);
        self.implied("error", &[message], span)
    }

    /// What a field's name means in an update, where no local variable hides it.
    fn updated_field(&mut self, name: Name, span: Span) -> Entity {
        let (found, scope) = (self.global(ast::Space::Values, name), &self.unit.scope);
        match found {
            // Types choose among the fields of one name, and one of those may be out of our sight.
            Ok(entity)
                if self.has(Extension::DuplicateRecordFields)
                    && (scope.open.contains(&name.module)
                        || scope.imported(ast::Space::Values, name).iter().any(|&other| other != entity)) =>
            {
                Entity::Unknown
            }
            Ok(Entity::Def(def)) if matches!(self.tree.defs[def].role, Role::Selector(_)) => Entity::Def(def),
            _ if let Some(def) = self.without_selector(name) => Entity::Def(def),
            Ok(entity) => entity,
            Err(lack) => {
                self.lacking(lack, ast::Space::Values, name, span);
                Entity::Unknown
            }
        }
    }

    /// The one field of this name among the types in scope that were declared under `NoFieldSelectors`.
    fn without_selector(&self, name: Name) -> Option<DefId> {
        let scope = &self.unit.scope;
        let entities = scope
            .own
            .values()
            .copied()
            .chain(scope.imports.iter().flat_map(|one| one.names().map(|(_, entity)| entity)));
        let fields = entities.filter_map(|entity| match entity {
            Entity::Type(tycon) if !self.manner(tycon.module).has_selectors => {
                Some(&self.tree.as_data(tycon)?.selectors)
            }
            _ => None,
        });
        let only =
            fields.flatten().copied().filter(|&def| self.tree.defs[def].name == name.base).all_equal_value().ok();
        only.filter(|def| {
            def.module == self.tree.home && !self.has(Extension::DuplicateRecordFields)
                || !scope.open.contains(&name.module)
        })
    }

    fn update(&mut self, subject: ast::ExprId, fields: &Fields, span: Span) -> ExprId {
        let (subject, values) = (self.expression(subject), self.field_values(fields));
        let mut selectors = Vec::new();
        for &(name, span, _) in &fields.named {
            match self.updated_field(name, span) {
                Entity::Def(def) if matches!(self.tree.defs[def].role, Role::Selector(_)) => selectors.push(def),
                Entity::Def(_) if !self.unit.is_tolerant => {
                    self.error(span, format!("{} is not a field", self.quoted(name.base)))
                }
                _ => {
                    let head = self.expr(Expr::Unknown(name.base), span);
                    return self.apply(head, &[&[subject], &values[..]].concat(), span);
                }
            }
        }
        let has_all = |&one: &ConstructorId| {
            selectors
                .iter()
                .all(|&wanted| self.tree.constructors[one].fields.iter().any(|field| field.selector == Some(wanted)))
        };
        let constructors: Vec<ConstructorId> = match selectors.first().map(|&first| self.tree.defs[first].role) {
            Some(Role::Selector(data)) => self.tree.data(data).constructors.iter().copied().filter(has_all).collect(),
            _ => Vec::new(),
        };
        if constructors.is_empty() || selectors.len() < values.len() || fields.rest.is_some() {
            self.error(span, "an update needs fields that one constructor has, each by its name");
            return subject;
        }
        if self.has(Extension::Strict) && self.tree.data(self.tree.constructors[constructors[0]].data).is_newtype {
            // GHC 9.0 puts a bang on the pattern that it writes here, which a later version need not do.
            let forced = self.sharing(subject, span, |this, local| {
                let [first, second] = [(); 2].map(|()| this.expr(Expr::Local(local), span));
                let rebuilt = this.rebuilt(second, &constructors, &selectors, values, 0, span);
                this.implied("seq", &[first, rebuilt], span)
            });
            return self.implied("primVeil", &[forced], span);
        }
        self.rebuilt(subject, &constructors, &selectors, values, 0, span)
    }

    /// The `case` that an update stands for. With several constructors, the values from `shared` on get names first.
    fn rebuilt(
        &mut self,
        subject: ExprId,
        constructors: &[ConstructorId],
        selectors: &[DefId],
        mut values: Vec<ExprId>,
        shared: usize,
        span: Span,
    ) -> ExprId {
        if constructors.len() > 1 && shared < values.len() {
            return self.sharing(values[shared], span, |this, local| {
                values[shared] = this.expr(Expr::Local(local), span);
                this.rebuilt(subject, constructors, selectors, values, shared + 1, span)
            });
        }
        let mut clauses = Vec::new();
        for &constructor in constructors {
            let (mut patterns, mut parts) = (Vec::new(), Vec::new());
            for field in self.tree.constructors[constructor].fields.clone().iter() {
                let (local, pattern) = self.hidden_local(span);
                let part = match selectors.iter().position(|&updated| field.selector == Some(updated)) {
                    Some(place) if constructors.len() == 1 => values[place],
                    Some(place) => self.expr(self.bodies.exprs[values[place]].0.clone(), span),
                    None => self.expr(Expr::Local(local), span),
                };
                patterns.push(pattern);
                parts.push(part);
            }
            let pattern = self.add_pattern(Pattern::Constructor(constructor, patterns.into()), span);
            clauses.push(Clause::plain([pattern], self.construct(constructor, &parts, span)));
        }
        self.expr(Expr::Case(subject, clauses.into()), span)
    }

    /// Gives the selectors of a type of the module in hand their types and their code.
    pub fn define_selectors(&mut self, data: TyConId) {
        let mut selected: OrderedMap<DefId, (Vec<Clause>, Term)> = OrderedMap::default();
        for constructor in self.tree.data(data).constructors.clone() {
            for (place, field) in self.tree.constructors[constructor].fields.clone().iter().enumerate() {
                let Some(def) = field.selector else { continue };
                let span = self.bodies.defs[def].span;
                let (local, variable) = self.hidden_local(span);
                let pattern = self.add_pattern(Pattern::Record(constructor, Arc::new([(place, variable)])), span);
                let (clauses, result) = selected.entry(def).or_default();
                clauses.push(Clause::plain([pattern], self.expr(Expr::Local(local), span)));
                *result = self.tree.terms.read(&field.term);
            }
        }
        let (variables, arguments) = (self.tree.parameters(data), self.tree.parameter_terms(data));
        let subject = self.tree.terms.con(data, &arguments);
        for (def, (clauses, result)) in selected {
            let term = self.tree.terms.arrow(subject, result);
            self.tree.sign(def, Some(Scheme { variables: variables.clone(), context: Few::default(), term }));
            self.bodies.defs[def].body = Body::Clauses(clauses.into());
            self.unit.defs.push(def);
        }
    }
}
