//! Lowering each definition once for each list of type arguments at which it is used.

use super::lowering::{Group, Lowered, Lowering, Request};
use super::view::View;
use crate::tree::{Author, Bindings, DefId, Term};
use cranelift_entity::EntityRef;
use strictly_base::{Few, ahead, deep};
use strictly_core::ir::{Expr, Function, FunctionId, Provenance};
use strictly_syntax::preprocess::Extension;

impl Lowering<'_> {
    /// The instance of `def` at a `Many` of closed types. Its body is lowered before its group is left.
    pub fn instance(&mut self, def: DefId, mut many: Term, view: View, is_structural: bool) -> Lowered<FunctionId> {
        let (place, view) = (self.progress.group_of.get(&def).copied().unwrap_or(0), self.entering(view, def.module));
        if let Some(&known) = self.progress.groups[place].instances.get(&(def, many, view)) {
            return Ok(known);
        }
        let has_arguments = !self.tree.terms.arguments(many).is_empty();
        if !self.progress.instantiated.insert(def) && has_arguments {
            self.progress.repeats += 1;
            many = self.settled(def, many);
            if let Some(&known) = self.progress.groups[place].instances.get(&(def, many, view)) {
                return Ok(known);
            }
        }
        let term = self.viewing(view, |this| this.instance_term(def, many));
        let (type_, parent) = (self.erased(term)?, self.progress.groups[place].parent);
        let name = self.tree.defs[def].name;
        let provenance = parent
            .map_or_else(|| self.provenance(def, is_structural), |parent| self.program.functions[parent].provenance);
        let (parameters, captures, body) =
            (Few::default(), Few::default(), self.program.exprs.push((Expr::Unknown(name), type_)));
        let function =
            self.program.functions.push(Function { name, type_, parameters, captures, body, parent, provenance });
        // A local function has the types of those around it, so growth can pass through one that has no arguments.
        let is_general = has_arguments || parent.is_some();
        let caller = (function != self.current && is_general).then_some(self.current).into();
        *ahead(&mut self.progress.requests, function) = Request { def, arguments: many, view, caller };
        let group = &mut self.progress.groups[place];
        group.instances.insert((def, many, view), function);
        group.wanted.push(function);
        Ok(function)
    }

    fn provenance(&self, def: DefId, is_structural: bool) -> Provenance {
        let (unit, typed) = (&self.modules[def.module].unit, self.modules[def.module].typing.defs[def]);
        match self.definition(def).author {
            Author::Structural => Provenance::Structural,
            Author::Library if is_structural => Provenance::Structural,
            Author::Library => Provenance::Library,
            Author::Program if unit.has(Extension::UnliftedDeclarations) => Provenance::Unlifted,
            Author::Program if unit.has(Extension::Unlifted) && typed.meets_unknown => Provenance::Unlifted,
            Author::Program => Provenance::Program,
        }
    }

    /// The type that the equations of `def` have, if they have been checked.
    pub fn checked_term(&mut self, def: DefId) -> Option<Term> {
        self.modules[def.module].typing.defs[def].checked.map(|term| self.tree.terms.import(def.module, term))
    }

    /// The same at `arguments`.
    pub fn instance_term(&mut self, def: DefId, arguments: Term) -> Term {
        let scheme = self.tree.scheme(def).unwrap_or_default();
        let general = self.checked_term(def).unwrap_or(scheme.term);
        let term = self.tree.terms.instantiate(general, &scheme.variables, &self.tree.terms.parts(arguments));
        self.filled(term)
    }

    fn lower_instance(&mut self, function: FunctionId) -> Lowered<()> {
        let Request { def, arguments, view, .. } = self.progress.requests[function];
        // A local function has the module and the view of the one around it.
        self.module = &self.modules[def.module];
        self.set_view(view);
        let variables = self.tree.scheme(def).unwrap_or_default().variables;
        let (outer, clauses) = (std::mem::replace(&mut self.current, function), self.definition(def).clauses());
        self.bind(&variables, &self.tree.terms.parts(arguments));
        let type_ = self.program.functions[function].type_;
        let lowered = deep(|| self.in_definition(function, def, |this| this.function(&clauses, type_)));
        self.bind(&variables, &[]);
        self.current = outer;
        let function = &mut self.program.functions[function];
        lowered.map(|code| (function.parameters, function.body) = code)
    }

    /// Lowers the top-level instances, which may ask for more. One that passes a limit keeps its unknown body.
    pub fn lower_top_level(&mut self) {
        let mut next = 0;
        while let Some(&function) = self.progress.groups[0].wanted.get(next) {
            (next, self.outermost) = (next + 1, function);
            let first_new = self.program.functions.len();
            let Err(limit) = self.lower_instance(function) else { continue };
            self.progress.abandoned.insert(function, limit);
            self.progress.groups.truncate(1);
            // Its local functions read variables that nothing binds any more.
            for place in first_new..self.program.functions.len() {
                let Function { name, type_, parent, .. } = self.program.functions[FunctionId::new(place)];
                if parent.is_some() {
                    let body = self.program.exprs.push((Expr::Unknown(name), type_));
                    let local = &mut self.program.functions[FunctionId::new(place)];
                    (local.parameters, local.body) = (Few::default(), body);
                }
            }
        }
    }

    /// `body` under `bindings`. Only the instances that are used exist.
    pub fn with_bindings(&mut self, bindings: &Bindings, body: impl FnOnce(&mut Self) -> Lowered) -> Lowered {
        let (place, mut next) = (self.progress.groups.len(), 0);
        self.progress.group_of.extend(bindings.defs.iter().map(|&def| (def, place)));
        self.overhead += bindings.defs.len();
        self.progress.groups.push(Group { parent: Some(self.current), ..Group::default() });
        let mut body = deep(|| body(self))?;
        for &forced in bindings.forced.iter().rev() {
            let forced = self.expression(forced)?;
            body = self.seq(forced, body)?;
        }
        while let Some(&function) = self.progress.groups[place].wanted.get(next) {
            next += 1;
            self.lower_instance(function)?;
        }
        let functions: Box<[FunctionId]> =
            self.progress.groups.pop().into_iter().flat_map(|group| group.wanted).collect();
        if functions.is_empty() { Ok(body) } else { self.add(Expr::Let(functions, body), self.program.type_of(body)) }
    }
}
