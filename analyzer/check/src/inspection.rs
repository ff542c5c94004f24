//! What a tool that reads or edits the source may ask about one module.

use crate::Checked;
use crate::tree::*;
use derive_more::Deref;
use std::sync::Arc;
use strictly_base::deep;

/// A module's code, over the declarations of all.
#[derive(Deref)]
pub struct Inspection<'a> {
    #[deref]
    tree: Tree<'a>,
    pub modules: &'a Modules,
    pub module: ModuleId,
    pub unit: &'a Unit,
    pub bodies: &'a Bodies,
}

impl<'a> Inspection<'a> {
    pub fn new(modules: &'a Modules, module: ModuleId) -> Inspection<'a> {
        let (tree, Module { unit, bodies, .. }) =
            (Tree::new(ModuleId::NONE, modules.interfaces(), &[]), &modules[module]);
        Inspection { tree, modules, module, unit, bodies }
    }

    /// What the type of `expr` is at its head. None if unknown code may fix that.
    pub fn type_of(&self, expr: ExprId) -> Option<Head> {
        Some(self.solved(self.modules[self.module].typing.exprs[expr])?.0)
    }

    /// The same for an argument of `function`, counted from 0.
    pub fn parameter_type(&self, function: ExprId, place: usize) -> Option<Head> {
        let split = |term| {
            if let (Head::Con(TyConId::ARROW), &[from, to]) = self.solved(term)? { Some((from, to)) } else { None }
        };
        let whole = self.modules[self.module].typing.exprs[function];
        let rest = (0..place).try_fold(whole, |term, _| Some(split(term)?.1))?;
        Some(self.solved(split(rest)?.0)?.0)
    }

    fn solved(&self, term: Term) -> Option<(Head, &[Term])> {
        let store = &self.modules[self.module].interface.store;
        let (head, arguments) = (store.nodes[term].head, &store.nodes[term].arguments[..]);
        match head {
            Head::Var(variable) => match store.variables[variable] {
                Variable { state: State::Solved(next), .. } => deep(|| self.solved(next)),
                Variable { is_tainted, .. } => (!is_tainted).then_some((head, arguments)),
            },
            // Of `t a`, only the constructor that `t` stands for.
            Head::Apply => deep(|| self.solved(arguments[0])).filter(|(head, _)| matches!(head, Head::Con(_))),
            _ => Some((head, arguments)),
        }
    }
}

impl Checked {
    /// A program in which each of these expressions of `module` is `let f = expr in f`. Lowering then lists `f` as a
    /// local with its place.
    pub fn with_named(&self, module: ModuleId, exprs: impl IntoIterator<Item = (DefId, ExprId)>) -> Checked {
        let (mut checked, mut copy) = (self.clone(), self.modules[module].clone());
        let Module { interface, bodies, typing, .. } = &mut copy;
        for (owner, expr) in exprs {
            let (span, term, moved) =
                (bodies.exprs[expr].1, typing.exprs[expr], bodies.exprs.push(bodies.exprs[expr].clone()));
            let body = Body::Clauses(Arc::new([Clause::plain([], moved)]));
            let scheme = Some(Kept::new(module, term.into()));
            let local = Def { depth: 1, role: Role::Named, scheme, is_signed: false, ..interface.defs[owner] };
            let def = interface.defs.push(local);
            bodies.defs.push(Definition { span, extent: span, body, ..Definition::default() });
            typing.defs.push(Typed { checked: Some(term), meets_unknown: false });
            let mention = bodies.exprs.push((Expr::Def(def), span));
            bodies.exprs[expr].0 = Expr::Let(Arc::new(Bindings { defs: vec![def], forced: Vec::new() }), mention);
            for arguments in [typing.arguments[expr], None] {
                typing.exprs.push(term);
                typing.arguments.push(arguments);
            }
        }
        Arc::make_mut(&mut checked.modules).insert(copy.into());
        checked
    }
}
