//! Instance declarations.

use super::bindings::Equations;
use super::classes::{decls, signatures};
use super::resolver::Resolver;
use super::written::Position;
use crate::tree::*;
use hashbrown::HashMap;
use strictly_base::{Few, OrderedMap, counted};
use strictly_syntax::ast::{Decl, Ident, Item, TypeId};
use strictly_syntax::preprocess::Extension;

impl<'a> Resolver<'a, '_> {
    /// None if its class is unknown. Its variables stay in scope.
    pub fn instance_head(&mut self, written: TypeId) -> Option<Instance> {
        let (variables, context, head) = self.quantify(written);
        let (term, span) = (self.term(head, Position::Other), self.source.types[head].1);
        let (class, arguments) = (self.tree.terms.as_con(term)?, self.tree.terms.parts(term));
        match self.tree.class(class).map(|class| class.parameters.count()) {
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
        // The only pragmas that can stand before the head are those of overlapping.
        let before = &self.unit.code.text()[..self.source.types[written].1.start()];
        let may_overlap = self.has(Extension::OverlappingInstances)
            || before.rsplit("instance").next().is_some_and(|gap| gap.contains("{-#"));
        Some(Instance {
            class,
            variables: variables.into(),
            context: context.into(),
            arguments: arguments[..].into(),
            may_overlap,
        })
    }

    fn declare_instance(&mut self, head: Instance, rest: Implementation) -> InstanceId {
        self.bodies.instances.push(rest);
        self.tree.instances.own.push(self.tree.terms.keep(head))
    }

    /// The same, for one that can be looked up.
    pub fn add_instance(&mut self, head: Instance, rest: Implementation) -> InstanceId {
        let id = self.declare_instance(head, rest);
        self.unit.instances.push(id);
        id
    }

    pub fn instance(&mut self, written: TypeId, members: &'a [Item]) {
        let is_built_in = self.unit.is_built_in;
        let text = (!is_built_in).then(|| self.type_text(self.unqualified(written).0).into());
        let rest = Implementation { text, methods: Methods::Unknown, is_built_in };
        let Some(head) = self.declaration(|this| this.instance_head(written)).flatten() else {
            return self.instance_of_unknown(written, rest, members);
        };
        let id = self.add_instance(head, rest);
        self.define_methods(id, members);
    }

    /// The methods of an unknown class are analysed all the same, at an unknown type.
    fn instance_of_unknown(&mut self, written: TypeId, rest: Implementation, members: &'a [Item]) {
        let variables: Few<TypeVar> =
            self.unbound(written).into_iter().map(|name| self.tree.terms.rigid_variable(name)).collect();
        let head = Instance { class: TyConId::EQUALITY, variables: variables.clone(), ..Instance::default() };
        let id = self.declare_instance(head, rest);
        for (name, equations) in self.method_equations(members) {
            let scheme = Scheme { variables: variables.clone(), ..self.tree.terms.unknown().into() };
            self.define_method(id, name, scheme, &equations, members);
        }
    }

    pub fn define_methods(&mut self, id: InstanceId, members: &'a [Item]) {
        let Instance { class, variables, .. } = self.tree.instance(id);
        let (mut written, mut is_whole) = (OrderedMap::default(), true);
        let methods = if members.is_empty() { HashMap::new() } else { self.methods_by_name(class) };
        for (name, equations) in self.method_equations(members) {
            let Some(def) =
                methods.get(&name.0).and_then(|&method| self.define_for(id, method, name, &equations, members))
            else {
                // GHC's class may have a method that ours lacks, on which the defaults of the others rest.
                if class.module.is_built_in()
                    && !self.unit.is_built_in
                    && (self.unit.is_tolerant || self.lookup(name.0.into()).is_ok())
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
                self.bodies.defs[earlier].flaw = self.bodies.defs[def].flaw.clone();
            }
        }
        self.bodies.instances[id].methods = if is_whole { Methods::Written(written) } else { Methods::Unknown };
    }

    /// Gives a method of the class its code in the instance. None if the method has no type.
    fn define_for(
        &mut self,
        id: InstanceId,
        method: DefId,
        name: Ident,
        equations: &Equations<'a>,
        members: &[Item],
    ) -> Option<DefId> {
        let Instance { class, variables, context, arguments, .. } = self.tree.instance(id);
        let (general, parameters) = (self.tree.scheme(method)?, self.tree.parameters(class));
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
        self.tree.sign(def, Some(scheme));
        let (variables, stated) =
            (self.tree.instance(id).variables, signatures(members).find(|(other, _)| other.0 == name.0));
        self.define(def, |this| {
            this.bind_head(&variables);
            // Only its variables matter, which the method's code may use. What they stand for is not followed.
            if let Some((_, written)) = stated.filter(|&(_, written)| !this.unqualified(written).1.is_empty()) {
                for (name, _) in this.signature(written).scoped {
                    let (variable, _) = this.tree.terms.new_variable(Variable::default());
                    this.unfollowed.insert(variable);
                    this.locals.types.push((name, variable));
                }
            }
            this.equations(def, equations)
        });
        self.unit.defs.push(def);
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
