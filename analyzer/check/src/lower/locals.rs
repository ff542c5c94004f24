//! Gathering the instances of each root's `let` and `where` definitions.

use super::lowering::Lowering;
use super::roots::{LONGEST_TYPE, parameter_names};
use crate::tree::{Head, Role, Term, TypeVar};
use crate::types::Printer;
use cranelift_entity::SecondaryMap;
use itertools::Itertools;
use strictly_base::Symbol;
use strictly_core::ir::{FunctionId, Local, Root};

/// What lies inside each function, at any depth.
#[derive(Default)]
struct Contents {
    /// Of a top-level function: the local ones that have names.
    named: SecondaryMap<FunctionId, Vec<FunctionId>>,
    /// Of a local function: the unknown names in its text.
    unknown: SecondaryMap<FunctionId, Vec<Symbol>>,
}

impl Lowering<'_> {
    /// Fills in `Root::locals`.
    pub fn gather_locals(&mut self) {
        let (contents, mut roots) = (self.contents(), std::mem::take(&mut self.program.roots));
        roots.iter_mut().for_each(|root| root.locals = self.locals_of(root, &contents));
        self.program.roots = roots;
    }

    fn contents(&self) -> Contents {
        let (mut contents, mut outermost) = (Contents::default(), SecondaryMap::<FunctionId, FunctionId>::new());
        // A parent comes before its local functions.
        for (id, function) in &self.program.functions {
            outermost[id] = function.parent.map_or(id, |parent| outermost[parent]);
            if function.parent.is_some() && self.tree.defs[self.progress.requests[id].def].role == Role::Named {
                contents.named[outermost[id]].push(id);
            }
        }
        for (id, function) in self.program.functions.iter().rev() {
            let Some(parent) = function.parent else { continue };
            let names: Vec<Symbol> =
                contents.unknown[id].iter().chain(&self.progress.unknown[id]).copied().unique().collect();
            contents.unknown[parent].extend(&names);
            contents.unknown[id] = names;
        }
        contents
    }

    fn locals_of(&mut self, root: &Root, contents: &Contents) -> Vec<Local> {
        let inside = |top| contents.named[top].iter().map(move |&function| (top, function));
        // A view in a lazy pattern is resolved once for each variable, so only its place tells a definition.
        let place = |function: FunctionId| self.definition(self.progress.requests[function].def).span;
        let groups = root.instances().unique().flat_map(inside).into_group_map_by(|&(_, function)| place(function));
        let groups = groups.into_iter().sorted_by_key(|&(span, _)| span);
        groups.filter_map(|(_, instances)| self.local(root, instances, contents)).collect()
    }

    fn local(&mut self, root: &Root, instances: Vec<(FunctionId, FunctionId)>, contents: &Contents) -> Option<Local> {
        let own: Vec<FunctionId> = instances.iter().filter(|one| one.0 == root.function).map(|one| one.1).collect();
        let def = self.progress.requests[*own.first()?].def;
        let arity = own.iter().map(|&function| self.program.parameter_types(function).count()).min()?;
        let type_text = if arity > 0 { self.local_type(&own) } else { String::new() };
        let (module, definition, clauses) =
            (&self.modules[def.module], self.definition(def), self.definition(def).clauses());
        let first = clauses.first()?;
        // The code that selects a variable of a pattern has that variable's place.
        let is_selected = first.branches.iter().any(|branch| module.bodies.exprs[branch.result].1 == definition.span);
        let has_one_type =
            self.tree.scheme(def).is_some_and(|scheme| scheme.variables.is_empty() && scheme.context.is_empty());
        let unknown = own.iter().flat_map(|&function| &contents.unknown[function]).copied().unique();
        Some(Local {
            name: self.tree.defs[def].name,
            span: definition.span,
            line: module.unit.code.line(definition.span),
            extent: module.unit.code.written(definition.extent),
            type_text,
            arity,
            parameter_names: parameter_names(&self.tree, &module.bodies, &clauses),
            unknown: unknown.sorted().collect(),
            is_variable: first.patterns.is_empty() && !is_selected && has_one_type,
            instances,
        })
    }

    /// The definition's type, with each variable filled in at which all `instances` have the same known type.
    fn local_type(&mut self, instances: &[FunctionId]) -> String {
        let def = self.progress.requests[instances[0]].def;
        let scheme = self.tree.scheme(def).unwrap_or_default();
        let (requests, terms) = (&self.progress.requests, &self.tree.terms);
        let settled = |(place, &variable): (usize, &TypeVar)| {
            let mut used = instances.iter().map(|&one| terms.arguments(requests[one].arguments).get(place).copied());
            let first = used.next().flatten().filter(|&first| used.all(|other| other == Some(first)))?;
            let is_known = terms.subterms(first, |_| true).all(|part| matches!(terms.head(part), Head::Con(_)));
            is_known.then_some((variable, first))
        };
        let (variables, values): (Vec<TypeVar>, Vec<Term>) =
            scheme.variables.iter().enumerate().filter_map(settled).unzip();
        let mut filled = |term: Term| self.tree.terms.instantiate(term, &variables, &values);
        let (term, mut context) = (filled(scheme.term), scheme.context.iter().copied().map(filled).collect_vec());
        context.retain(|&constraint| !self.tree.terms.is_closed(constraint));
        let mut printer = Printer::new(&self.tree, &self.modules[def.module].unit, LONGEST_TYPE);
        printer.reserve(term);
        printer.qualified(&context, term)
    }
}
