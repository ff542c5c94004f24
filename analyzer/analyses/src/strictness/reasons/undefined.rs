//! Why a call is undefined: every path is followed to what forces the argument, fails or recurs.
//!
//! Data that holds the argument is below ⊤ without being ⊥, and is followed in the same way. The walk is breadth
//! first, so that one which is cut has the places nearest to the question.

use super::super::semantics::Evaluated;
use super::marks::Role;
use super::walk::{Context, Goal, Origin, Step, Value, ValueId, Walk};
use std::collections::VecDeque;
use strictly_core::ir::FunctionId;
use strictly_core::lattice::{Point, Tuple};

impl Walk<'_, '_> {
    pub fn undefined(&mut self, function: FunctionId, context: &Context) -> Evaluated<()> {
        let mut pending: VecDeque<Goal> = self.low_bodies(function, context)?.into();
        while let Some(goal) = pending.pop_front() {
            if !self.take_turn()? {
                break;
            }
            pending.extend(self.causes(&goal)?);
        }
        Ok(())
    }

    /// Marks what the goal itself does to stay below ⊤, and gives the goals that do the rest.
    fn causes(&mut self, goal: &Goal) -> Evaluated<Vec<Goal>> {
        let (place, context) = (self.place(goal), &goal.context);
        Ok(match self.step(goal)? {
            Step::Next(next) => vec![next],
            Step::Variable(value)
                if matches!(self.values[value].origin, Origin::Field)
                    && !matches!(self.values[value].point, Point::TOP | Point::BOTTOM)
                    && let needed @ [_, ..] = &self.needed_by(value, goal)?[..] =>
            {
                self.mark(context.site, Role::Relays);
                needed.iter().filter_map(|&argument| self.resume(argument, &Context::default())).collect()
            }
            Step::Variable(value) => {
                self.mark_unnamed(value, goal);
                let is_undefined = self.values[value].point.is_bottom();
                if self.values[value].carries && context.arguments.is_empty() {
                    self.mark(place, if is_undefined { Role::Forces } else { Role::Opens }(goal.receiver));
                } else if self.values[value].carries && is_undefined {
                    self.mark(place, if goal.receiver.is_some() { Role::Forces(goal.receiver) } else { Role::Applies });
                }
                self.resume(value, context).into_iter().collect()
            }
            Step::Call(function) => {
                let bodies = self.low_bodies(function, context)?;
                let captured = self.slots(function, &Context { arguments: Vec::new(), ..context.clone() });
                if !bodies.is_empty() && captured.iter().any(|&value| self.values[value].carries) {
                    self.mark(place, Role::Uses);
                }
                bodies
            }
            Step::Case(subject, mut branches) => {
                self.mark_unnamed(subject, goal);
                let point = self.values[subject].point;
                if point != Point::TOP {
                    if self.values[subject].carries {
                        self.mark(place, if point == Point::BOTTOM { Role::Forces(None) } else { Role::Opens(None) });
                    }
                    branches.splice(..0, self.resume(subject, &Context::default()));
                }
                branches
            }
            Step::Choice(forced, branches) => self.first_undefined(&forced)?.map_or(branches, |first| vec![first]),
            // A cast hands on data that is not ⊥.
            Step::Compute(forced) => self.first_undefined(&forced)?.map_or(forced, |first| vec![first]),
            Step::Build(parts) => {
                let mut low = Vec::new();
                for part in parts {
                    let is_function = self.program.types.is_function(self.program.type_of(part.expr));
                    if !is_function && self.result(&part)? != Point::TOP {
                        low.push(part);
                    } else if is_function && self.carries(&part) {
                        self.mark(self.place(&part), Role::Stores);
                    } else if is_function
                        && self.semantics.space.points.lifts_functions()
                        && self.value(&part)? != Point::TOP
                    {
                        self.mark(self.place(&part), Role::Holds);
                    }
                }
                for part in &low {
                    if self.carries(part) && self.result(part)? == Point::BOTTOM {
                        self.mark(self.place(part), Role::Stores);
                    }
                }
                low
            }
            Step::Fail(role) => {
                self.mark(context.site, role);
                Vec::new()
            }
            Step::Unknown(_) => Vec::new(),
        })
    }

    /// The arguments that keep the call of a function from data as low as it is: one alone if it can, or else all.
    fn needed_by(&mut self, function: ValueId, call: &Goal) -> Evaluated<Vec<ValueId>> {
        let (arguments, type_) = (&call.context.arguments, self.program.type_of(call.expr));
        let carriers: Vec<ValueId> = arguments.iter().copied().filter(|&one| self.values[one].carries).collect();
        let exact = self.result(call)?;
        for &kept in &carriers {
            let point = |&one: &ValueId| {
                if one == kept || !self.values[one].carries { self.values[one].point } else { Point::TOP }
            };
            let alone: Tuple = arguments.iter().map(point).collect();
            if self.semantics.apply(self.values[function].point, type_, &alone)? == exact {
                return Ok(vec![kept]);
            }
        }
        Ok(carriers)
    }

    /// In `f = sum` the argument reaches built-in code without the program naming it, so the call stands for it.
    fn mark_unnamed(&mut self, value: ValueId, goal: &Goal) {
        if self.place(goal).is_none()
            && matches!(self.values[value], Value { carries: true, origin: Origin::Question, .. })
        {
            self.mark(goal.context.site, Role::Uses);
        }
    }

    fn first_undefined(&mut self, goals: &[Goal]) -> Evaluated<Option<Goal>> {
        for goal in goals {
            if self.result(goal)? == Point::BOTTOM {
                return Ok(Some(goal.clone()));
            }
        }
        Ok(None)
    }

    /// The bodies that keep a call as low as it is. There are none if it recurs, or if the policy loses its value.
    fn low_bodies(&mut self, function: FunctionId, context: &Context) -> Evaluated<Vec<Goal>> {
        let slots = self.slots(function, context);
        let exact = self.read(&*self.semantics.policy.clone(), function, self.points(&slots), context)?.value;
        let mut reading = self.read(self.policy, function, self.points(&slots), context)?;
        if reading.value != exact {
            let loss = self.loss(function, &slots, exact, context)?;
            self.mark(context.site, Role::Loses(function, loss));
            return Ok(Vec::new());
        }
        reading.entries.retain(|&(_, value)| value != Point::TOP);
        if let Some(enough) = reading.entries.iter().position(|&(_, value)| value == exact) {
            reading.entries = vec![reading.entries.swap_remove(enough)];
        }
        let mut bodies = Vec::new();
        for (key, value) in reading.entries {
            match self.body(function, key, context) {
                Ok(body) => bodies.push(body),
                Err(recurs) if value == Point::BOTTOM => self.mark(context.site, recurs),
                Err(_) => {}
            }
        }
        Ok(bodies)
    }
}
