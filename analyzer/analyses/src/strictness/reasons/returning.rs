//! How a call may return without the argument: one path is followed until it has left the argument behind.
//!
//! A path that comes back to a call under way shows nothing, so the search then tries the next branch.

use super::super::semantics::Evaluated;
use super::marks::Role;
use super::walk::{Context, Goal, Origin, Step, ValueId, Walk};
use strictly_base::deep;
use strictly_core::ir::{Expr, FunctionId, Primitive};
use strictly_core::lattice::Point;

impl Walk<'_, '_> {
    pub fn call_returns(&mut self, function: FunctionId, context: &Context) -> Evaluated<bool> {
        let key = self.points(&self.slots(function, context));
        let Some((key, _)) = self.read(self.policy, function, key, context)?.entries.into_iter().next() else {
            return Ok(self.ends(context, Role::Raised));
        };
        self.body(function, key, context).map_or(Ok(false), |body| self.returns(&body))
    }

    /// Whether a path is found. If none is, no marks are left.
    fn returns(&mut self, goal: &Goal) -> Evaluated<bool> {
        if !self.take_turn()? {
            return Ok(true);
        }
        if self.result(goal)? == Point::BOTTOM {
            return Ok(false);
        }
        if !self.carries(goal) {
            return Ok(self.ends(&goal.context, Role::Returns));
        }
        let before = self.reason.marks.len();
        let is_found = deep(|| self.path(goal))?;
        if !is_found {
            self.reason.marks.truncate(before);
        }
        Ok(is_found)
    }

    fn ends(&mut self, context: &Context, role: Role) -> bool {
        self.mark(context.site, role);
        true
    }

    fn path(&mut self, goal: &Goal) -> Evaluated<bool> {
        let context = &goal.context;
        if let Expr::Primitive(Primitive::Seq, operands) = &self.program[goal.expr]
            && !self.semantics.space.points.lifts_functions()
            && self.program.types.is_function(self.program.type_of(operands[0]))
            && self.carries(&self.operand(operands[0], goal))
        {
            self.mark(context.site, Role::ForcesFunction);
        }
        Ok(match self.step(goal)? {
            Step::Next(next) => self.returns(&next)?,
            Step::Variable(value) => self.value_returns(value, context)?,
            Step::Call(function) => {
                self.mark(self.place(goal), Role::Passes);
                self.call_returns(function, context)?
            }
            Step::Case(subject, branches) => {
                let code = self.resume(subject, &Context::default());
                self.all_return(code.as_slice())? && self.one_returns(branches)?
            }
            Step::Choice(forced, branches) => self.all_return(&forced)? && self.one_returns(branches)?,
            Step::Compute(forced) if !forced.iter().any(|one| self.carries(one)) => self.ends(context, Role::Returns),
            Step::Compute(forced) => self.all_return(&forced)?,
            Step::Build(_) => self.ends(context, Role::Delays),
            Step::Unknown(name) => self.ends(context, Role::Unknown(name)),
            Step::Fail(_) => false,
        })
    }

    fn value_returns(&mut self, value: ValueId, context: &Context) -> Evaluated<bool> {
        if let Some(code) = self.resume(value, context) {
            return self.returns(&code);
        }
        let role = match self.values[value].origin {
            Origin::Raised => Role::Raised,
            _ if context.arguments.is_empty() => Role::Returns,
            Origin::Field => Role::StoredFunction,
            _ => Role::AnyFunction,
        };
        Ok(self.ends(context, role))
    }

    /// Only the goals that could have forced the argument need a reason.
    fn all_return(&mut self, goals: &[Goal]) -> Evaluated<bool> {
        for goal in goals {
            if self.carries(goal) && !self.returns(goal)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A branch that does not mention the argument is the plainest reason, so those are tried first.
    fn one_returns(&mut self, mut branches: Vec<Goal>) -> Evaluated<bool> {
        branches.sort_by_cached_key(|branch| self.carries(branch));
        for branch in &branches {
            if self.returns(branch)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
