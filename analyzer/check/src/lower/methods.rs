//! What a use of a definition comes to: a function, a primitive, or something unknown.

use super::lowering::{Lowered, Lowering};
use super::view::View;
use crate::tree::*;
use crate::types::{Lookup, find_instance};
use strictly_core::ir::{FunctionId, Primitive};

/// A bound on instances that are derived by way of each other in a circle.
const LONGEST_CHAIN: usize = 2000;

#[derive(Clone, Copy)]
pub enum Target {
    Function(FunctionId),
    Primitive(Primitive),
    Constructor(ConstructorId),
    /// A method that its instance leaves out, and that has no default.
    Missing,
    Unknown,
}

/// A definition at closed type arguments.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Use {
    def: DefId,
    /// A `Many`.
    arguments: Term,
    view: View,
    is_structural: bool,
}

impl Lowering<'_> {
    pub fn target(&mut self, def: DefId, arguments: Term) -> Lowered<Target> {
        let used = Use { def, arguments, view: self.view, is_structural: false };
        let definition = self.definition(def);
        let may_lead_on = definition.author != Author::Program || matches!(definition.body, Body::Method { .. });
        match if may_lead_on { self.code_of(used) } else { self.followed(used) } {
            Ok(Use { def, arguments, view, is_structural }) => {
                self.instance(def, arguments, view, is_structural).map(Target::Function)
            }
            Err(target) => Ok(target),
        }
    }

    fn code_of(&mut self, used: Use) -> Result<Use, Target> {
        if let Some(&known) = self.progress.followed.get(&used) {
            return known;
        }
        let found = self.viewing(used.view, |this| this.followed(used));
        self.progress.followed.insert(used, found);
        found
    }

    /// The use of a definition with equations that methods and aliases lead to.
    fn followed(&mut self, mut current: Use) -> Result<Use, Target> {
        for _ in 0..LONGEST_CHAIN {
            let definition = self.definition(current.def);
            current = match definition.body {
                _ if definition.flaw.is_some() => return Err(Target::Unknown),
                Body::Primitive(primitive) => return Err(Target::Primitive(primitive)),
                Body::Method { class, .. } => self.method(&current, class).inspect_err(|target| {
                    if let Target::Unknown = target {
                        self.program.open_methods.insert(self.tree.defs[current.def].name);
                    }
                })?,
                Body::Clauses(_) => match self.alias(&current) {
                    Some(other) => other,
                    None => return Ok(current),
                },
                Body::Unknown => return Err(Target::Unknown),
            };
        }
        Err(Target::Unknown)
    }

    /// The library says `f = g` to give one function two names, and that must not count as a call.
    fn alias(&mut self, alias: &Use) -> Option<Use> {
        let (module, definition) = (&self.modules[alias.def.module], self.definition(alias.def));
        let (Body::Clauses(clauses), Author::Library) = (&definition.body, definition.author) else { return None };
        let [Clause { patterns, locals, branches }] = &clauses[..] else { return None };
        let ([], [], [Branch { guards, result }]) = (&patterns[..], &locals[..], &branches[..]) else { return None };
        let (&Expr::Def(def), true) = (&module.bodies.exprs[*result].0, guards.is_empty()) else { return None };
        let variables = self.tree.scheme(alias.def)?.variables;
        let arguments = module.typing.arguments[*result].map_or(self.tables.no_arguments, |many| {
            let general = self.tree.terms.import(module.id, many);
            let many = self.tree.terms.instantiate(general, &variables, &self.tree.terms.parts(alias.arguments));
            self.filled(many)
        });
        Some(Use { def, arguments, view: self.view, is_structural: false })
    }

    /// One step from a method towards its code.
    fn method(&mut self, method: &Use, class: TyConId) -> Result<Use, Target> {
        let count = self.tree.class(class).map_or(0, |class| class.parameters.count());
        let arguments = self.tree.terms.parts(method.arguments);
        let (own, others) = arguments.split_at_checked(count).ok_or(Target::Unknown)?;
        let standard = self.tree.standard(class);
        let many = |terms: &mut Terms, parts: &[&[Term]]| terms.make(Head::Many, &parts.concat());
        let at =
            |terms: &mut Terms, last| Use { arguments: many(terms, &[&own[..count - 1], &[last], others]), ..*method };
        if let (&[only], Some(standard)) = (own, standard)
            && let Head::Opaque(assumed) = self.tree.terms.head(only)
        {
            if !assumed.has(standard) || !self.tree.terms.arguments(only).is_empty() {
                return Err(Target::Unknown);
            }
            let wrapped = match standard {
                Standard::Foldable => self.tree.terms.con(TyConId::LIST, &[]),
                _ => self.tree.terms.con(self.tree.base_tycon("Assumed"), own),
            };
            return Ok(at(&mut self.tree.terms, wrapped));
        }
        let terms = &self.tree.terms;
        let searched = if self.progress.has_overlapped { own } else { &[] };
        let mut parts = searched.iter().flat_map(|&one| terms.subterms(one, |_| true));
        if parts.any(|part| matches!(terms.head(part), Head::Opaque(classes) if classes.is_overlapped())) {
            return Err(Target::Unknown);
        }
        drop(parts);
        let mut lookup = find_instance(&mut self.tree, class, own);
        if let (Lookup::Missing, Some(other)) = (&lookup, self.view.other()) {
            self.set_view(other);
            lookup = find_instance(&mut self.tree, class, own);
        }
        let Lookup::Found(id, values) = lookup else { return Err(Target::Unknown) };
        if self.view.sight.is_some() && !values.is_empty() && self.tree.instances[id].may_overlap() {
            return Err(Target::Unknown);
        }
        let (home, view) = (&self.modules[id.module], self.view);
        let Implementation { ref methods, is_built_in, .. } = home.bodies.instances[id];
        let is_structural = is_built_in && standard.is_some_and(Standard::is_structural);
        match (methods, &self.definition(method.def).body) {
            (Methods::Written(defs), _) if let Some(&def) = defs.get(&method.def) => {
                Ok(Use { def, arguments: many(&mut self.tree.terms, &[&values, others]), view, is_structural })
            }
            (Methods::Written(_), &Body::Method { default: Some(def), .. }) => {
                Ok(Use { def, view, is_structural, ..*method })
            }
            // A default may be hidden in a macro that we have not seen.
            (Methods::Written(_), _) if home.unit.code.missing.is_empty() => Err(Target::Missing),
            (&Methods::Via(term), _) => {
                let (general, variables) = (self.tree.terms.import(id.module, term), self.tree.instance(id).variables);
                let last = self.tree.terms.instantiate(general, &variables, &values);
                Ok(Use { view, ..at(&mut self.tree.terms, last) })
            }
            _ => Err(Target::Unknown),
        }
    }
}
