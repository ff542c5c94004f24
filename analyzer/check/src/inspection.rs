//! What a tool that reads the source may ask about one expression.

use super::Checked;
use super::tree::{Bindings, Body, Clause, Def, DefId, Expr, ExprId, Head, Role, Term};
use super::types::State;
use std::sync::Arc;
use strictly_base::support::deep;

impl Checked {
    /// The type of `expr`, solved at its head. None if unknown code may fix that.
    pub fn type_of(&self, expr: ExprId) -> Option<Term> {
        self.solved_head(self.typing.exprs[expr])
    }

    /// The same for an argument of `function`, counted from 0.
    pub fn parameter_type(&self, function: ExprId, place: usize) -> Option<Term> {
        let split = |term: Term| self.tree.terms.as_arrow(self.solved_head(term)?);
        let rest = (0..place).try_fold(self.typing.exprs[function], |term, _| Some(split(term)?.1))?;
        self.solved_head(split(rest)?.0)
    }

    fn solved_head(&self, mut term: Term) -> Option<Term> {
        while let Some(variable) = self.tree.terms.as_variable(term) {
            match self.typing.variables[variable].state {
                State::Solved(next) => term = next,
                _ => return (!self.typing.variables[variable].is_tainted).then_some(term),
            }
        }
        if self.tree.terms.head(term) != Head::Apply {
            return Some(term);
        }
        // Of `t a`, only the constructor that `t` stands for.
        deep(|| self.solved_head(self.tree.terms.arguments(term)[0]))
            .filter(|&head| self.tree.terms.as_con(head).is_some())
    }

    /// Makes `expr`, inside `owner`, into `let f = expr in f`. Lowering then lists `f` as a local with its place.
    pub fn name_expression(&mut self, owner: DefId, expr: ExprId) {
        let (tree, typing) = (&mut self.tree, &mut self.typing);
        let (span, term, moved) = (tree.exprs[expr].1, typing.exprs[expr], tree.exprs.push(tree.exprs[expr].clone()));
        let body = Body::Clauses(Arc::new([Clause::plain([], moved)]));
        let (signature, type_text, uses, flaw) = Default::default();
        let def = Def { span, depth: 1, role: Role::Named, signature, type_text, body, uses, flaw, ..tree.defs[owner] };
        let def = tree.defs.push(def);
        let mention = tree.exprs.push((Expr::Def(def), span));
        tree.exprs[expr].0 = Expr::Let(Arc::new(Bindings { defs: vec![def], forced: Vec::new() }), mention);
        (typing.exprs[moved], typing.exprs[mention]) = (term, term);
        typing.arguments[moved] = typing.arguments[expr];
        (typing.inferred[def], typing.checked[def]) = (Some(term.into()), term.into());
        typing.prepared.insert(def);
    }
}
