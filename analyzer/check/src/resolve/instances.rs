//! Instance declarations.

use super::bindings::Equations;
use super::classes::{decls, signatures};
use super::deferred::{add_instance, need_class, need_def};
use super::resolver::Resolver;
use super::written::Position;
use crate::tree::*;
use hashbrown::HashMap;
use std::sync::Arc;
use strictly_base::support::Few;
use strictly_base::support::counted;
use strictly_syntax::ast::{Decl, Ident, Item, TypeId};

impl<'a> Resolver<'a> {
    /// An instance with this head and unknown methods. None if its class is unknown. Its variables stay in scope.
    pub fn instance_head(&mut self, written: TypeId) -> Option<Instance> {
        let (variables, context, head) = self.quantify(written);
        let (term, span) = (self.term(head, Position::Other), self.source.types[head].1);
        let (class, arguments) = (self.tree.terms.as_con(term)?, self.tree.terms.parts(term));
        need_class(self.tree, class);
        match self.tree.class(class).map(|class| class.parameters.len()) {
            Some(wanted) if wanted == arguments.len() => {}
            Some(wanted) => {
                self.error(span, format!("an instance of this class has {}", counted(wanted, "type")));
                return None;
            }
            None => {
                self.error(span, format!("{} is a type, not a class", self.quoted(self.tree.tycons[class].name)));
                return None;
            }
        }
        let (variables, context, arguments) = (variables.into(), context.into(), arguments[..].into());
        let (module, is_built_in, methods) = (self.module, self.this().is_built_in, Methods::Unknown);
        Some(Instance { class, module, span, variables, context, arguments, text: None, methods, is_built_in })
    }

    /// Adds an instance, or fills in a `deferred` one.
    pub fn instance(&mut self, written: TypeId, members: &'a [Item], deferred: Option<InstanceId>) {
        let text = (!self.this().is_built_in).then(|| self.type_text(self.unqualified(written).0).into());
        let id = match (self.declaration(|this| this.instance_head(written)).flatten(), deferred) {
            (Some(instance), Some(id)) => {
                self.tree.instances[id] = instance;
                id
            }
            (Some(instance), None) => add_instance(self.tree, Instance { text, ..instance }),
            (None, Some(id)) => return self.tree.instances[id].methods = Methods::Unknown,
            (None, None) => return self.instance_of_unknown(written, text, members),
        };
        self.define_methods(id, members);
    }

    /// The methods of an unknown class are analysed all the same, at an unknown type.
    fn instance_of_unknown(&mut self, written: TypeId, text: Option<Arc<str>>, members: &'a [Item]) {
        let variables: Few<TypeVar> =
            self.unbound(written).into_iter().map(|name| self.tree.rigid_variable(name)).collect();
        let (class, module, span, methods) =
            (TyConId::EQUALITY, self.module, self.source.types[written].1, Methods::Unknown);
        let (context, arguments, is_built_in) = Default::default();
        let instance = Instance {
            class,
            module,
            span,
            variables: variables.clone(),
            context,
            arguments,
            text,
            methods,
            is_built_in,
        };
        let id = self.tree.instances.push(instance);
        for (name, equations) in self.method_equations(members) {
            let scheme = Scheme { variables: variables.clone(), ..self.tree.terms.unknown().into() };
            self.define_method(id, name, scheme, &equations, members);
        }
    }

    pub fn define_methods(&mut self, id: InstanceId, members: &'a [Item]) {
        let Instance { class, variables, .. } = self.tree.instances[id].clone();
        let (mut written, mut is_whole) = (HashMap::new(), true);
        let methods = if members.is_empty() { HashMap::new() } else { self.methods_by_name(class) };
        for (name, equations) in self.method_equations(members) {
            let Some(def) =
                methods.get(&name.0).and_then(|&method| self.define_for(id, method, name, &equations, members))
            else {
                // GHC's class may have a method that ours lacks, on which the defaults of the others rest.
                let is_ours = self.tree.modules[self.tree.tycons[class].module].is_built_in;
                if is_ours
                    && !self.this().is_built_in
                    && (self.this().is_tolerant || self.lookup(name.0.into()).is_ok())
                {
                    let scheme = Scheme { variables: variables.clone(), ..self.tree.terms.unknown().into() };
                    self.define_method(id, name, scheme, &equations, members);
                } else {
                    self.not_a_method(name, class);
                }
                is_whole = false;
                continue;
            };
            if let Some(earlier) = written.insert(methods[&name.0], def) {
                let message = format!("{} is defined twice", self.quoted(name.0));
                self.within(def, |this| this.error(name.1, message));
                self.tree.defs[earlier].flaw = self.tree.defs[def].flaw.clone();
            }
        }
        self.tree.instances[id].methods = if is_whole { written.into() } else { Methods::Unknown };
    }

    /// Gives a method of the class its code in the instance. None if the method has no type.
    pub fn define_for(
        &mut self,
        id: InstanceId,
        method: DefId,
        name: Ident,
        equations: &Equations<'a>,
        members: &[Item],
    ) -> Option<DefId> {
        need_def(self.tree, method);
        let Instance { class, variables, context, arguments, .. } = self.tree.instances[id].clone();
        let (general, parameters) =
            (self.tree.defs[method].signature.clone()?, self.tree.class(class)?.parameters.clone());
        let mut at_instance = |term| self.tree.terms.instantiate(term, &parameters, &arguments);
        let context = context.iter().copied().chain(general.context[1..].iter().map(|&one| at_instance(one))).collect();
        let variables = variables.iter().chain(&general.variables[parameters.len()..]).copied().collect();
        let scheme = Scheme { variables, context, term: at_instance(general.term) };
        Some(self.define_method(id, name, scheme, equations, members))
    }

    fn define_method(
        &mut self,
        id: InstanceId,
        name: Ident,
        scheme: Scheme,
        equations: &Equations<'a>,
        members: &[Item],
    ) -> DefId {
        let def = self.new_def(name, Role::Method(id));
        self.tree.defs[def].signature = Some(scheme);
        let (variables, stated) =
            (self.tree.instances[id].variables.clone(), signatures(members).find(|(other, _)| other.0 == name.0));
        self.define(def, |this| {
            this.bind_head(&variables);
            // Only its variables matter, which the method's code may use. What they stand for is not followed.
            if let Some((_, written)) = stated.filter(|&(_, written)| !this.unqualified(written).1.is_empty()) {
                for (name, _) in this.signature(written).scoped {
                    this.locals.types.push((name, this.tree.unknown_variable()));
                }
            }
            this.equations(def, equations)
        });
        self.this_mut().defs.push(def);
        def
    }

    /// The equations in a class or instance, by method.
    pub fn method_equations(&mut self, members: &'a [Item]) -> Vec<(Ident, Equations<'a>)> {
        let mut methods: Vec<(Ident, Equations)> = Vec::new();
        for decl in decls(members) {
            let Decl::Equation(equation) = decl else { continue };
            match (self.function_head(equation.left), methods.last_mut()) {
                (Some((name, parameters)), Some((last, clauses))) if last.0 == name.0 && !parameters.is_empty() => {
                    clauses.push((parameters, equation));
                }
                (Some((name, parameters)), _) => methods.push((name, vec![(parameters, equation)])),
                (None, _) => {
                    let span = self.source.exprs[equation.left].1;
                    self.declaration(|this| this.error(span, "a method cannot be bound by a pattern"));
                }
            }
        }
        methods
    }
}
