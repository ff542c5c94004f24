//! Class declarations.

use super::bindings::Equations;
use super::resolver::Resolver;
use super::specials::Special;
use crate::tree::*;
use hashbrown::{HashMap, HashSet};
use strictly_base::{Few, Symbol};
use strictly_syntax::ast::{Decl, Dependency, Ident, Item, Space, TypeBody, TypeId};

pub fn decls(members: &[Item]) -> impl Iterator<Item = &Decl> {
    members.iter().filter_map(|member| if let Item::Decl(decl) = member { Some(decl) } else { None })
}

pub fn signatures(members: &[Item]) -> impl Iterator<Item = (Ident, TypeId)> {
    let each = decls(members)
        .filter_map(|decl| if let Decl::Signature(names, type_) = decl { Some((names, *type_)) } else { None });
    each.flat_map(|(names, type_)| names.iter().map(move |&name| (name, type_)))
}

impl<'a> Resolver<'a, '_> {
    pub fn declare_class(&mut self, head: TypeId, members: &[Item]) -> Option<TyConId> {
        let (name, _) = self.declared_head(head)?;
        for member in members {
            if let Item::Type(head, TypeBody::Family | TypeBody::Remark | TypeBody::Data(_) | TypeBody::Synonym(_)) =
                member
                && let Some((name, ..)) = self.head(*head)
            {
                self.own_mut().insert((Space::Types, name.base), Entity::Unknown);
            }
        }
        let standard = Standard::named(name.0.text()).filter(|_| self.specials.has(Special::Standard, name.0));
        let kind = Kind::Class(Class { standard, ..Class::default() });
        let class = self.tree.tycons.own.push(TyCon { name: name.0, kind });
        self.declare(Space::Types, name, Entity::Type(class));
        for (name, _) in signatures(members) {
            let method = self.new_def(name, Role::Hidden);
            self.bodies.defs[method].body = Body::Method { class, default: None };
            self.declare(Space::Values, name, Entity::Def(method));
            self.tree.class_mut(class).methods.push(method);
        }
        Some(class)
    }

    /// Gives the class its head, and its methods their types.
    pub fn define_class(&mut self, class: TyConId, head: TypeId, dependencies: &[Dependency], members: &[Item]) {
        self.scoped(|this| {
            let parameters = this.bind_binders(&this.head(head).map(|head| head.2).unwrap_or_default());
            if this.remarked.contains(&class) || this.hides_variables(head) {
                this.unorder(&parameters);
            }
            let contexts = this.unqualified(head).2;
            let superclasses =
                this.declaration(|this| contexts.into_iter().flat_map(|one| this.context(one)).collect());
            let places = |names: &[Symbol]| -> Vec<usize> {
                (0..parameters.len())
                    .filter(|&place| names.contains(&this.tree.terms.name(parameters[place])))
                    .collect()
            };
            let dependencies = dependencies.iter().map(|one| (places(&one.from), places(&one.to))).collect();
            let superclasses = this.tree.terms.keep(superclasses.unwrap_or_default());
            let (own, declared) = (this.tree.terms.keep(parameters[..].into()), this.tree.class_mut(class));
            (declared.parameters, declared.superclasses, declared.dependencies) = (own, superclasses, dependencies);
            for (method, (_, written)) in declared.methods.clone().into_iter().zip(signatures(members)) {
                this.sign_method(class, &parameters, method, written);
            }
        });
    }

    /// Gives a method a type whose first variables are the class's `parameters`, which are in scope.
    fn sign_method(&mut self, class: TyConId, parameters: &[TypeVar], method: DefId, written: TypeId) {
        let own = self.tree.terms.con(class, &self.tree.terms.variable_terms(parameters));
        let scheme = self.declaration(|this| this.signature(written).scheme);
        let Scheme { variables, context, term } = scheme.unwrap_or_else(|| self.tree.terms.unknown().into());
        let variables = parameters.iter().chain(&variables).copied().collect();
        let context = [own].iter().chain(&context).copied().collect();
        self.tree.sign(method, Some(Scheme { variables, context, term }));
    }

    pub fn methods_by_name(&self, class: TyConId) -> HashMap<Symbol, DefId> {
        let methods = self.tree.class(class).into_iter().flat_map(|class| &class.methods);
        methods.map(|&method| (self.tree.defs[method].name, method)).collect()
    }

    pub fn define_defaults(&mut self, class: TyConId, members: &'a [Item]) {
        if !decls(members).any(|decl| matches!(decl, Decl::Equation(_))) {
            return;
        }
        let methods = self.methods_by_name(class);
        let generic =
            members.iter().filter_map(|one| if let Item::DefaultSignature(names) = one { Some(names) } else { None });
        let generic: HashSet<Symbol> = generic.flatten().map(|&(name, _)| name).collect();
        for (name, equations) in self.method_equations(members) {
            let Some(&method) = methods.get(&name.0) else {
                self.not_a_method(name, class);
                continue;
            };
            // A default with a signature of its own asks for instances that the method's type does not show.
            self.define_default(class, method, name, (!generic.contains(&name.0)).then_some(&equations));
        }
    }

    /// Without `equations` the default is unknown.
    fn define_default(&mut self, class: TyConId, method: DefId, name: Ident, equations: Option<&Equations<'a>>) {
        let def = self.new_def(name, Role::Hidden);
        self.bodies.defs[method].body = Body::Method { class, default: Some(def) };
        let signature = self.tree.scheme(method);
        self.tree.sign(def, signature);
        let Some(equations) = equations else { return };
        let parameters = self.tree.parameters(class);
        self.define(def, |this| {
            this.bind_head(&parameters);
            this.equations(def, equations)
        });
        self.unit.defs.push(def);
    }

    /// Brings the variables of a class or instance head into scope for a method, if the language says so.
    pub fn bind_head(&mut self, variables: &Few<TypeVar>) {
        if self.has_scoped_variables() {
            self.locals.types.extend(variables.iter().map(|&variable| (self.tree.terms.name(variable), variable)));
        }
    }

    pub fn not_a_method(&mut self, (name, span): Ident, class: TyConId) {
        let message = format!("{} is not a method of {}", self.quoted(name), self.quoted(self.tree.tycons[class].name));
        let problem = strictly_base::Problem::error(span, message);
        let problem = self.suggest(problem, name, |this| this.methods_by_name(class).into_keys().collect());
        self.declaration(|this| this.report(problem));
    }
}
