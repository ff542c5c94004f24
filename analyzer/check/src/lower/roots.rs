//! Where lowering starts, and what a report needs to know about a definition besides its meaning.

use super::lowering::{Lowered, Lowering, Purpose};
use super::view::View;
use crate::tree::*;
use crate::types::{Printer, with_superclasses};
use itertools::Itertools;
use strictly_base::{Limit, Symbol};
use strictly_core::ir::{self, Assumption, FunctionId, Program, Root, TypeId, Types, find_captures};

/// Far beyond any type that a person reads; it bounds the output of a file of huge inferred types.
pub const LONGEST_TYPE: usize = 10_000;
/// A context of more constraints than this is assumed as a whole.
const MOST_TOLD_APART: usize = 8;

/// The core program for `defs` and all that they use. Each of them is its next root, or else has passed a limit.
pub fn lower(
    modules: &Modules,
    members: &[ModuleId],
    defs: &[DefId],
    purpose: Purpose,
) -> Result<(Program, Vec<Result<(), Limit>>), Limit> {
    let mut lowering = Lowering::new(modules, members, purpose);
    let roots: Vec<Lowered<Root>> = defs.iter().map(|&def| lowering.root(def)).collect();
    lowering.lower_top_level();
    let outcomes: Vec<_> = roots.into_iter().map(|root| lowering.finished(root?)).collect();
    lowering.program.is_called_back = outcomes.iter().any(Result::is_err);
    lowering.gather_locals();
    Ok((lowering.finish(defs.first().map(|def| def.module))?, outcomes))
}

/// What is to be done with the value of a question's one root.
#[derive(Clone, Copy)]
pub enum Answering {
    /// It is of this declared type, which has no `Show` instance.
    Value(TypeId),
    /// It is the text that `show` gives.
    Text,
    Action,
}

pub fn lower_question(
    modules: &Modules,
    members: &[ModuleId],
    def: DefId,
    has_show: bool,
    purpose: Purpose,
) -> Result<(Program, Answering), Limit> {
    let mut lowering = Lowering::new(modules, members, purpose);
    let mut root = lowering.root(def)?;
    let term = lowering.instance_term(def, lowering.progress.requests[root.function].arguments);
    let is_action = lowering.tree.terms.as_con(term) == Some(lowering.tree.base_tycon("IO"));

    let answering = match purpose {
        Purpose::Run if is_action => Answering::Action,
        Purpose::Run if has_show => Answering::Text,
        _ => Answering::Value(root.declared),
    };
    if let Answering::Text = answering {
        root.function = lowering.showing(root.function, term)?;
    }
    lowering.lower_top_level();
    lowering.finished(root)?;
    Ok((lowering.finish(None)?, answering))
}

/// The erased form of a type, with its variables opaque.
pub fn lower_type(modules: &Modules, members: &[ModuleId], scheme: &Kept<Scheme>) -> Result<(Types, TypeId), Limit> {
    let mut lowering = Lowering::new(modules, members, Purpose::Analysis);
    let scheme = lowering.tree.terms.read(scheme);
    let arguments = lowering.opaque_arguments(ModuleId::BASE, &scheme, &scheme.context);
    let term = lowering.tree.terms.instantiate(scheme.term, &scheme.variables, &lowering.tree.terms.parts(arguments));
    let term = lowering.filled(term);
    lowering.erased(term).map(|id| (lowering.program.types, id))
}

impl Lowering<'_> {
    /// A `Many` of the classes that are assumed of each variable under `context`, which is all or part of the scheme's.
    fn opaque_arguments(&mut self, module: ModuleId, scheme: &Scheme, context: &[Term]) -> Term {
        if scheme.variables.is_empty() {
            return self.tables.no_arguments;
        }
        let (assumed, stated) =
            (with_superclasses(&mut self.tree, context), with_superclasses(&mut self.tree, &scheme.context));
        let mut arguments = Several::new();
        for &variable in scheme.variables.iter() {
            let tree = &self.tree;
            let class_of = |&one: &Term| {
                tree.terms.as_con(one).filter(|_| tree.terms.arguments(one) == [tree.terms.variable(variable)])
            };
            let mut classes: Vec<TyConId> = assumed.iter().filter_map(class_of).collect();
            if classes.iter().any(|&class| tree.standard(class) == Some(Standard::Num)) {
                let implied = tree.implied_by_num(&self.modules[module].unit);
                classes
                    .extend(implied.into_iter().filter(|&class| !stated.iter().filter_map(class_of).contains(&class)));
            }
            let classes =
                classes.into_iter().filter_map(|class| tree.standard(class)).filter(|class| class.is_assumed());
            let holds_it = |&one: &Term| {
                let key = tree.terms.as_con(one).and_then(|class| tree.key_argument(class, tree.terms.arguments(one)));
                key.is_some_and(|key| tree.terms.as_con(key).is_some()) && tree.terms.variables(one).contains(&variable)
            };
            let start = if stated.iter().any(holds_it) { Classes::OVERLAPPED } else { Classes::default() };
            self.progress.has_overlapped |= start.is_overlapped();
            let head = if self.tree.terms[variable].is_tainted {
                Head::Unknown
            } else {
                Head::Opaque(classes.fold(start, Classes::with))
            };
            arguments.push(self.tree.terms.make(head, &[]));
        }
        self.tree.terms.make(Head::Many, &arguments)
    }

    fn root(&mut self, def: DefId) -> Lowered<Root> {
        let (module, view) = (def.module, self.entering(View::default(), def.module));
        self.set_view(view);
        let scheme = self.tree.scheme(def).unwrap_or_default();
        let (all, none) =
            (self.opaque_arguments(module, &scheme, &scheme.context), self.opaque_arguments(module, &scheme, &[]));
        // A root has no caller, so it is never taken for polymorphic recursion.
        self.current = self.program.functions.next_key();
        let (function, unassuming) = (self.instance(def, all, view, false)?, self.instance(def, none, view, false)?);
        let is_assumed = |&one: &Term| self.opaque_arguments(module, &scheme, &[one]) != none;
        let assumed: Vec<Term> = scheme.context.iter().copied().filter(is_assumed).collect();
        let mut withouts = Vec::new();
        for &constraint in &assumed {
            // A subclass would bring it back.
            let is_apart = |&other: &Term| {
                assumed.len() <= MOST_TOLD_APART && !with_superclasses(&mut self.tree, &[other]).contains(&constraint)
            };
            let others: Vec<Term> = assumed.iter().copied().filter(is_apart).collect();
            let arguments = self.opaque_arguments(module, &scheme, &others);
            withouts.push(self.instance(def, arguments, view, false)?);
        }
        let declared = self.instance_term(def, self.progress.requests[function].arguments);
        let (declared, term, Module { unit, bodies, .. }) =
            (self.declared(declared)?, scheme.term, &self.modules[module]);
        let (definition, mut printer) = (self.definition(def), Printer::new(&self.tree, unit, LONGEST_TYPE));
        if definition.type_text.is_none() || !assumed.is_empty() {
            [term].iter().chain(&assumed).for_each(|&part| printer.reserve(part));
        }
        let type_text =
            definition.type_text.as_deref().map_or_else(|| printer.qualified(&scheme.context, term), String::from);
        let assumptions = std::iter::zip(assumed, withouts)
            .map(|(one, without)| Assumption { constraint: printer.term(one), without });
        Ok(Root {
            function,
            name: self.tree.name(def).to_owned(),
            line: unit.code.line(definition.span),
            extent: unit.code.written(definition.extent),
            instance: self.modules[module].instance_head(def).map(String::from),
            declared,
            type_text,
            parameter_names: parameter_names(&self.tree, bodies, &definition.clauses()),
            unknown: Vec::new(),
            assumptions: assumptions.sorted_by(|left, right| left.constraint.cmp(&right.constraint)).collect(),
            unassuming,
            locals: Vec::new(),
        })
    }

    /// A function that is `show` of the constant `function`.
    fn showing(&mut self, function: FunctionId, term: Term) -> Lowered<FunctionId> {
        let (type_, definition) = (self.erased(self.tree.basics.text)?, self.program.functions[function].clone());
        let shown = self.program.functions.push(ir::Function { type_, ..definition });
        self.current = shown;
        let value = self.add(ir::Expr::Function(function), self.program.functions[function].type_)?;
        self.program.functions[shown].body = self.call_method("show", term, &[value], type_)?;
        Ok(shown)
    }

    fn finished(&mut self, root: Root) -> Lowered<()> {
        if let Some(&limit) = self.progress.abandoned.get(&root.function) {
            return Err(limit);
        }
        let names = self.progress.unknown[root.function].iter().copied().unique();
        let unknown = names.sorted().collect();
        self.program.roots.push(Root { unknown, ..root });
        Ok(())
    }

    /// The definitions that are listed are those in `module`.
    fn finish(mut self, module: Option<ModuleId>) -> Lowered<Program> {
        let defs = &self.tree.defs;
        let instances =
            self.progress.groups[0].wanted.iter().map(|&function| (self.progress.requests[function].def, function));
        let mut instances: Vec<_> =
            instances.filter(|&(def, _)| Some(def.module) == module && defs[def].role == Role::Named).collect();
        instances.sort_by_key(|&(def, _)| (self.definition(def).span, def));
        for group in instances.chunk_by(|left, right| left.0 == right.0) {
            let general = self.checked_term(group[0].0).map_or(self.tables.unknown, |term| self.filled(term));
            let arity = self.erased(general).map_or(0, |type_| self.program.types.parameters(type_).count());
            let has_arity =
                |&function: &FunctionId| self.has_arity(self.program.functions[function].type_, arity).is_ok();
            let instances: Vec<FunctionId> = group.iter().map(|&(_, function)| function).filter(has_arity).collect();
            self.program.definitions.extend((!instances.is_empty()).then_some(ir::Definition { arity, instances }));
        }
        let calls_back = |Module { unit, bodies, interface, .. }: &Module| {
            let is_hidden =
                |&def: &DefId| bodies.defs[def].flaw.is_some() || matches!(interface.defs[def].role, Role::Method(_));
            let is_written = |&id: &InstanceId| !bodies.instances[id].is_built_in;
            unit.has_unread_code || unit.instances.iter().any(is_written) || unit.defs.iter().any(is_hidden)
        };
        self.program.is_called_back |= self.members.iter().any(|&id| calls_back(&self.modules[id]));
        find_captures(&mut self.program)?;
        Ok(self.program)
    }
}

/// The names of the parameters, and of those of the lambdas that the body starts with.
pub fn parameter_names<'t>(tree: &Tree, bodies: &'t Bodies, mut clauses: &'t [Clause]) -> Vec<Option<Symbol>> {
    let (mut names, mut supplied) = (Vec::new(), 0);
    while let Some(first) = clauses.first() {
        let column = |place: usize| clauses.iter().find_map(|clause| pattern_name(bodies, clause.patterns[place]));
        names.extend((supplied..first.patterns.len()).map(column));
        let ([_], [branch]) = (clauses, &first.branches[..]) else { break };
        let is_fix = |head| matches!(bodies.exprs[head].0, Expr::Def(def) if def == tree.base_def("fix"));
        // In `fix (λself. λx. e)` the first parameter is x.
        let body = match &bodies.exprs[branch.result].0 {
            Expr::Apply(head, arguments) if arguments.len() == 1 && is_fix(*head) => (arguments[0], 1),
            _ => (branch.result, 0),
        };
        let Expr::Lambda(inner) = &bodies.exprs[body.0].0 else { break };
        (clauses, supplied) = (inner, body.1);
    }
    names
}

fn pattern_name(bodies: &Bodies, mut pattern: PatternId) -> Option<Symbol> {
    loop {
        match bodies.patterns[pattern].0 {
            Pattern::Bind(local, _) => return Some(bodies.locals[local]).filter(|&name| name.text() != "_"),
            Pattern::Bang(inner) | Pattern::Typed(inner, _) => pattern = inner,
            _ => return None,
        }
    }
}
