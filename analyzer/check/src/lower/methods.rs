//! What a use of a definition comes to: a function, a primitive, or something unknown.

use super::lowering::{Lowered, Lowering};
use crate::resolve::{default_of, need_methods, written_in};
use crate::tree::*;
use crate::types::{Lookup, find_instance, prepare};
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
    is_structural: bool,
}

impl Lowering<'_> {
    pub fn target(&mut self, def: DefId, arguments: Term) -> Lowered<Target> {
        let used = Use { def, arguments, is_structural: false };
        let may_lead_on =
            self.tree.module_of(def).is_built_in || matches!(self.tree.defs[def].body, Body::Method { .. });
        match if may_lead_on { self.code_of(used) } else { self.followed(used) } {
            Ok(Use { def, arguments, is_structural }) => {
                self.instance(def, arguments, is_structural).map(Target::Function)
            }
            Err(target) => Ok(target),
        }
    }

    fn code_of(&mut self, used: Use) -> Result<Use, Target> {
        if let Some(&known) = self.progress.followed.get(&used) {
            return known;
        }
        let found = self.followed(used);
        self.progress.followed.insert(used, found);
        found
    }

    /// The use of a definition with equations that methods and aliases lead to.
    fn followed(&mut self, mut current: Use) -> Result<Use, Target> {
        for _ in 0..LONGEST_CHAIN {
            prepare(self.tree, self.typing, current.def);
            let definition = &self.tree.defs[current.def];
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
                Body::Selector | Body::Deferred(_) | Body::Unknown => return Err(Target::Unknown),
            };
        }
        Err(Target::Unknown)
    }

    /// The library says `f = g` to give one function two names, and that must not count as a call.
    fn alias(&mut self, alias: &Use) -> Option<Use> {
        let clauses = self.tree.module_of(alias.def).is_built_in.then(|| self.tree.defs[alias.def].clauses())?;
        let [Clause { patterns, locals, branches }] = &clauses[..] else { return None };
        let ([], [], [Branch { guards, result }]) = (&patterns[..], &locals[..], &branches[..]) else { return None };
        let (Expr::Def(def), true) = (self.tree.exprs[*result].0.clone(), guards.is_empty()) else { return None };
        let variables = self.tree.defs[alias.def].signature.as_ref()?.variables.clone();
        let general =
            self.typing.arguments[*result].expand().map(|many| self.typing.solved(&mut self.tree.terms, many));
        let many = general
            .map(|many| self.tree.terms.instantiate(many, &variables, &self.tree.terms.parts(alias.arguments)))
            .map(|many| self.closed(many));
        Some(Use { def, arguments: many.unwrap_or(self.tables.no_arguments), is_structural: false })
    }

    /// One step from a method towards its code.
    fn method(&mut self, method: &Use, class: TyConId) -> Result<Use, Target> {
        let count = self.tree.class(class).map_or(0, |class| class.parameters.len());
        let arguments = self.tree.terms.parts(method.arguments);
        let (own, others) = arguments.split_at_checked(count).ok_or(Target::Unknown)?;
        let standard = self.tree.standard(class);
        let many = |terms: &mut Terms, parts: &[&[Term]]| terms.make(Head::Many, &parts.concat());
        let at =
            |terms: &mut Terms, last| Use { arguments: many(terms, &[&own[..count - 1], &[last], others]), ..*method };
        if let (&[only], Some(standard)) = (own, standard)
            && let Head::Opaque(assumed) = self.tree.terms.head(only)
        {
            let wrapper = if standard == Standard::Foldable {
                (TyConId::LIST, &[][..])
            } else {
                (self.tree.base_tycon("Assumed"), own)
            };
            let is_assumed = assumed.has(standard) && self.tree.terms.arguments(only).is_empty();
            let wrapped = is_assumed.then(|| self.tree.terms.con(wrapper.0, wrapper.1)).ok_or(Target::Unknown)?;
            return Ok(at(&mut self.tree.terms, wrapped));
        }
        let terms = &self.tree.terms;
        let searched = if self.progress.has_overlapped { own } else { &[] };
        let mut parts = searched.iter().flat_map(|&one| terms.subterms(one, |_| true));
        if parts.any(|part| matches!(terms.head(part), Head::Opaque(classes) if classes.is_overlapped())) {
            return Err(Target::Unknown);
        }
        drop(parts);
        let Lookup::Found(id, values) = find_instance(self.tree, class, own) else { return Err(Target::Unknown) };
        need_methods(self.tree, id);
        let Instance { ref methods, ref variables, module, is_built_in, .. } = self.tree.instances[id];
        let is_structural = is_built_in && standard.is_some_and(Standard::is_structural);
        match *methods {
            Methods::Written { .. } => match written_in(self.tree, id, method.def) {
                Some(def) => Ok(Use { def, arguments: many(&mut self.tree.terms, &[&values, others]), is_structural }),
                None => match default_of(self.tree, method.def) {
                    Some(def) => Ok(Use { def, is_structural, ..*method }),
                    // A default may be hidden in a macro that we have not seen.
                    None if !self.tree.modules[module].code.missing.is_empty() => Err(Target::Unknown),
                    None => Err(Target::Missing),
                },
            },
            Methods::Via(term) => {
                let last = self.tree.terms.instantiate(term, variables, &values);
                Ok(at(&mut self.tree.terms, last))
            }
            Methods::Derived(_) | Methods::Deferred(_) | Methods::DeferredClause(..) | Methods::Unknown => {
                Err(Target::Unknown)
            }
        }
    }
}
