//! Absence: the arguments that a function can never evaluate. This is liveness, for parameters.
//!
//! The unknown of a function is the set of its slots, captured values and then arguments, that may be evaluated by
//! the call or by anything that uses its result.

mod reach;
mod slots;

pub use reach::{Observer, reach};
pub use slots::Slots;

use cranelift_entity::EntityRef;
use slots::Inclusion;
use strictly_base::solver::{Exhausted, Meter, Solver, System, Unknown};
use strictly_core::ir::{ExprId, FunctionId, Program};

pub struct Liveness<'p> {
    program: &'p Program,
    solver: Solver<Slots>,
    lattice: Inclusion,
    pub meter: Meter,
}

impl<'p> Liveness<'p> {
    pub fn new(program: &'p Program, meter: Meter) -> Liveness<'p> {
        let mut solver = Solver::default();
        for function in program.functions.keys() {
            solver.declare(Unknown::new(function.index()), || Slots::none(program.slot_count(function)));
        }
        Liveness { program, solver, lattice: Inclusion, meter }
    }

    /// The slots of `function` that may be evaluated.
    pub fn live_slots(&mut self, function: FunctionId) -> Result<Slots, Exhausted> {
        self.solve(|this| this.callee(function))
    }
}

impl Observer for Liveness<'_> {
    fn callee(&mut self, function: FunctionId) -> Result<Slots, Exhausted> {
        self.get(Unknown::new(function.index()))
    }

    fn reached(&mut self, _: ExprId) -> Result<(), Exhausted> {
        self.meter.spend(1)
    }
}

impl System for Liveness<'_> {
    type Lattice = Inclusion;

    fn parts(&mut self) -> (&mut Solver<Slots>, &mut Inclusion) {
        (&mut self.solver, &mut self.lattice)
    }

    fn evaluate(&mut self, unknown: Unknown) -> Result<Slots, Exhausted> {
        reach(self.program, FunctionId::new(unknown.index()), self)
    }
}
