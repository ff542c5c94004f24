//! Why a call is undefined, or may return.
//!
//! A walk follows the call through the program as a lazy run would, and asks the solver at each turn which way has
//! the value in question. It decides nothing itself, so it cannot disagree with the facts.

mod calls;
mod marks;
mod returning;
mod undefined;
mod walk;

pub use marks::{Loss, Mark, Reason, Role};

use super::frontier::OnDemand;
use super::semantics::{Evaluated, Semantics};
use crate::facts::Fact;
use crate::options::Options;
use crate::variant::Policy;
use std::rc::Rc;
use strictly_base::solver::{Meter, System};
use strictly_core::ir::{FunctionId, Program};
use strictly_core::lattice::{Point, Tuple};
use walk::Walk;

/// Finds reasons under the variant of its options, within their budget.
pub struct Reasoner<'p> {
    /// None once it has run out of steps.
    semantics: Option<Semantics<'p, OnDemand>>,
}

impl<'p> Reasoner<'p> {
    pub fn new(program: &'p Program, options: &Options) -> Reasoner<'p> {
        let (policy, meter) = (Rc::new(options.variant), Meter::new(options.steps(), None));
        let backend = OnDemand::new(program, &*policy, 0);
        Reasoner { semantics: Some(Semantics::new(program, options.space(program), policy, meter, backend)) }
    }

    /// Why the call that `fact` speaks of is undefined, or else how it may return. None if the steps ran out.
    ///
    /// Calls are made as under `policy`. If that is cheaper than the solver's variant, its losses are marked.
    pub fn reason(&mut self, function: FunctionId, fact: &Fact, policy: &dyn Policy) -> Option<Reason> {
        let reason = follow(self.semantics.as_mut()?, function, fact, policy);
        self.semantics.take_if(|_| reason.is_err());
        reason.ok()
    }
}

fn follow(
    semantics: &mut Semantics<OnDemand>,
    function: FunctionId,
    fact: &Fact,
    policy: &dyn Policy,
) -> Evaluated<Reason> {
    let plain = arguments(semantics, function, fact);
    let arguments = semantics.asked(function, &plain);
    let is_undefined = semantics.solve(|this| this.call(function, &arguments))? == Point::BOTTOM;
    // A walk may make needs, and so raise the frontiers that it holds. As a question, it runs again until they stay.
    semantics.solve(|this| {
        let mut walk = Walk::new(this, policy);
        let goal = walk.start(function, &arguments);
        if is_undefined {
            walk.undefined(function, &goal)?;
        } else {
            walk.call_returns(function, &goal)?;
        }
        Ok(walk.reason)
    })
}

/// The greatest arguments that the fact speaks of.
fn arguments(semantics: &mut Semantics<OnDemand>, function: FunctionId, fact: &Fact) -> Tuple {
    let (program, space) = (semantics.program, &mut semantics.space);
    let argument = |(position, type_)| {
        let width = space.layout(type_).map_or(0, |layout| layout.slots.len());
        match *fact {
            _ if !fact.positions().contains(&position) => Point::TOP,
            Fact::Spine(_) => Point::INFINITE,
            Fact::Elements(_) => space.points.with_slot(width, 0, Point::BOTTOM),
            Fact::Field(_, field) => space.points.with_slot(width, field - 1, Point::BOTTOM),
            _ => Point::BOTTOM,
        }
    };
    (1..).zip(program.parameter_types(function)).map(argument).collect()
}
