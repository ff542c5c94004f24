//! Lowering each definition once for each list of type arguments at which it is used.

use super::lowering::{Group, Lowered, Lowering, Request};
use crate::tree::{Bindings, DefId, Term};
use cranelift_entity::EntityRef;
use strictly_base::support::Few;
use strictly_base::support::{ahead, deep};
use strictly_core::ir::{Expr, Function, FunctionId, Provenance, TypeId};
use strictly_syntax::preprocess::Extension;

impl Lowering<'_> {
    /// The instance of `def` at a `Many` of closed types. Its body is lowered before its group is left.
    pub fn instance(&mut self, def: DefId, mut many: Term, is_structural: bool) -> Lowered<FunctionId> {
        let place = self.progress.group_of[def] as usize;
        if let Some(&known) = self.progress.groups[place].instances.get(&(def, many)) {
            return Ok(known);
        }
        let has_arguments = !self.tree.terms.arguments(many).is_empty();
        if !self.progress.instantiated.insert(def) && has_arguments {
            self.progress.repeats += 1;
            many = self.settled(def, many);
            if let Some(&known) = self.progress.groups[place].instances.get(&(def, many)) {
                return Ok(known);
            }
        }
        let (type_, parent) = (self.instance_type(def, many)?, self.progress.groups[place].parent);
        let (name, module) = (self.tree.defs[def].name, self.tree.module_of(def));
        let provenance = match parent {
            Some(parent) => self.program.functions[parent].provenance,
            None if module.is_built_in && (is_structural || self.tree.name(def).starts_with("walk")) => {
                Provenance::Structural
            }
            None if module.is_built_in => Provenance::Library,
            None if module.has(Extension::UnliftedDeclarations) => Provenance::Unlifted,
            None if module.has(Extension::Unlifted) && self.typing.meets_unknown.contains(def) => Provenance::Unlifted,
            None => Provenance::Program,
        };
        let ((parameters, captures), body) =
            (Default::default(), self.program.exprs.push((Expr::Unknown(name), type_)));
        let function =
            self.program.functions.push(Function { name, type_, parameters, captures, body, parent, provenance });
        // A local function has the types of those around it, so growth can pass through one that has no arguments.
        let is_general = has_arguments || parent.is_some();
        let caller = (function != self.current && is_general).then_some(self.current).into();
        *ahead(&mut self.progress.requests, function) = Request { def, arguments: many, caller };
        let group = &mut self.progress.groups[place];
        group.instances.insert((def, many), function);
        group.wanted.push(function);
        Ok(function)
    }

    /// The type that the equations of `def` have at `arguments`.
    pub fn instance_term(&mut self, def: DefId, arguments: Term) -> Term {
        let scheme = self.typing.scheme(self.tree, def).cloned().unwrap_or_default();
        let general = self.typing.checked[def].expand().unwrap_or(scheme.term);
        if scheme.variables.is_empty() {
            return self.closed(general);
        }
        let general = self.typing.solved(&mut self.tree.terms, general);
        let term = self.tree.terms.instantiate(general, &scheme.variables, &self.tree.terms.parts(arguments));
        self.closed(term)
    }

    fn instance_type(&mut self, def: DefId, arguments: Term) -> Lowered<TypeId> {
        let term = self.instance_term(def, arguments);
        self.erased(term)
    }

    fn lower_instance(&mut self, function: FunctionId) -> Lowered<()> {
        let Request { def, arguments, .. } = self.progress.requests[function];
        let variables = self.typing.scheme(self.tree, def).map(|scheme| scheme.variables.clone()).unwrap_or_default();
        let (outer, clauses) = (std::mem::replace(&mut self.current, function), self.tree.defs[def].clauses());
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
        bindings.defs.iter().for_each(|&def| self.progress.group_of[def] = place as u32);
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
