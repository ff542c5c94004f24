//! Clauses and their guards.

use super::decisions::{Body, Row, Rows};
use super::lowering::{Lowered, Lowering};
use super::matching::{Positions, Tests};
use crate::tree::{self, Bindings, Branch, Clause, Guard};
use smallvec::smallvec;
use strictly_base::{Few, deep};
use strictly_core::ir::{Expr, ExprId, TypeId, VarId};

impl Lowering<'_> {
    /// The parameters and body of a definition or lambda of type `type_`.
    pub fn function(&mut self, clauses: &[Clause], type_: TypeId) -> Lowered<(Few<VarId>, ExprId)> {
        let arity = clauses.first().map_or(0, |first| first.patterns.len());
        self.has_arity(type_, arity)?;
        let parameters = self.parameters(type_, arity);
        let body = self.clauses(&parameters, clauses, self.program.types.after(type_, arity))?;
        Ok((parameters, body))
    }

    pub fn clauses(&mut self, subjects: &[VarId], clauses: &[Clause], type_: TypeId) -> Lowered {
        let (mut positions, mut rows) = (Positions::new(), Rows::new());
        let outer = std::mem::take(&mut self.cursor.tested);
        for clause in clauses {
            let mut tests = Tests::new();
            for (&pattern, &subject) in clause.patterns.iter().zip(subjects) {
                self.tests(pattern, subject, &mut positions, &mut tests)?;
            }
            let may_fall_through = clause.branches.iter().all(|branch| self.may_fail(branch));
            let expr = self.clause_body(&clause.locals, &clause.branches, type_)?;
            if clauses.len() == 1 && tests.is_empty() && !may_fall_through {
                self.cursor.tested = outer;
                return Ok(expr);
            }
            rows.push(Row { tests, body: Some(Body { expr, may_fall_through }) });
        }
        let tree = self.decide(rows, &positions, Expr::NoMatch(self.program.functions[self.current].name), type_);
        self.cursor.tested = outer;
        tree
    }

    fn clause_body(&mut self, locals: &[Bindings], branches: &[Branch], type_: TypeId) -> Lowered {
        if let Some((bindings, inner)) = locals.split_first() {
            return self.with_bindings(bindings, |this| this.clause_body(inner, branches, type_));
        }
        let reached = branches.iter().position(|branch| !self.may_fail(branch)).map_or(branches.len(), |last| last + 1);
        let mut rest = None;
        for branch in branches[..reached].iter().rev() {
            rest = Some(match (&branch.guards[..], rest) {
                (&[Guard::Test(test)], Some(rest)) => {
                    let lowered = Expr::If(self.test(test)?, self.at(branch.result, type_)?, rest);
                    self.add(lowered, type_)?
                }
                (guards, rest) => {
                    let first = self.guarded(guards, branch.result, type_)?;
                    rest.map_or(Ok(first), |rest| self.add(Expr::Try(first, rest), type_))?
                }
            });
        }
        Ok(rest.expect("a clause has a branch"))
    }

    fn guarded(&mut self, guards: &[Guard], result: tree::ExprId, type_: TypeId) -> Lowered {
        let Some((first, others)) = guards.split_first() else { return self.at(result, type_) };
        let inner = |this: &mut Self| deep(|| this.guarded(others, result, type_));
        match first {
            Guard::Test(test) if self.is_otherwise(*test) => inner(self),
            Guard::Test(test) => {
                let lowered = Expr::If(self.test(*test)?, inner(self)?, self.add(Expr::FallThrough, type_)?);
                self.add(lowered, type_)
            }
            Guard::Let(bindings) => self.with_bindings(bindings, inner),
            Guard::Match(pattern, subject) => {
                let subject = self.expression(*subject)?;
                self.named(subject, |this, subject| {
                    let (mut positions, mut tests) = (Positions::new(), Tests::new());
                    this.tests(*pattern, subject, &mut positions, &mut tests)?;
                    let row = Row { tests, body: Some(Body { expr: inner(this)?, may_fall_through: false }) };
                    this.decide(smallvec![row], &positions, Expr::FallThrough, type_)
                })
            }
        }
    }

    fn may_fail(&self, branch: &Branch) -> bool {
        branch.guards.iter().any(|guard| match guard {
            Guard::Test(test) => !self.is_otherwise(*test),
            Guard::Match(..) => true,
            Guard::Let(_) => false,
        })
    }

    /// The library's `otherwise`, or `True`.
    fn is_otherwise(&self, test: tree::ExprId) -> bool {
        match self.module.bodies.exprs[test].0 {
            tree::Expr::Def(def) => def == self.tree.basics.otherwise,
            tree::Expr::Constructor(constructor) => constructor == self.tree.basics.yes,
            _ => false,
        }
    }
}
