//! The unknowns: for each function, its result and each of its slots (captured values, then arguments).
//!
//! A call contributes to the slots and reads the result. A function is reachable when its result is read.

use super::interval::Interval;
use super::walk::{Callee, Calls, Walk};
use super::{Domain, Stage};
use cranelift_entity::EntityRef;
use hashbrown::HashMap;
use strictly_base::solver::{Bounded, Bounds, Exhausted, Meter, Solver, System, Unknown};
use strictly_core::ir::{FunctionId, Program};

/// The steps charged for making an unknown and for using one, so that the budget bounds memory as well as time.
const MAKING: usize = 48;
const USING: usize = 4;

pub struct Equations<'p, D: Domain> {
    pub program: &'p Program,
    pub meter: Meter,
    solver: Solver<D::Value>,
    lattice: D,
    bounds: Bounds<D::Value>,
    /// A callee's slots are the unknowns that follow its result.
    results: HashMap<Callee, Unknown>,
    callees: HashMap<Unknown, Callee>,
}

impl<'p, D: Domain> Equations<'p, D> {
    pub fn new(program: &'p Program, meter: Meter) -> Self {
        let (solver, lattice, bounds, results, callees) = Default::default();
        Equations { program, meter, solver, lattice, bounds, results, callees }
    }

    pub fn solve_from(&mut self, entry: FunctionId, narrows: bool) -> Stage {
        let question = |this: &mut Self| {
            // Pays for resetting every unknown at the end of the round.
            this.meter.spend(this.solver.size())?;
            this.call(Callee { function: entry, site: None }, Vec::new()).map(drop)
        };
        match self.solve_in_rounds(narrows, question) {
            Ok(()) => Stage::Finished,
            Err(Exhausted) if self.bounds.rounds() == 0 => Stage::Unsolved,
            Err(Exhausted) => Stage::Narrowing,
        }
    }

    /// The solution for a top-level function of the file, unless it is never reached.
    pub fn arguments_and_result(&self, function: FunctionId) -> Option<Vec<Interval>> {
        let result = *self.results.get(&Callee { function, site: None })?;
        self.slots(function, result).chain([result]).map(|one| self.bounds.ceiling(one).map(D::meaning)).collect()
    }

    fn slots(&self, function: FunctionId, result: Unknown) -> impl Iterator<Item = Unknown> + use<D> {
        (1..=self.program.slot_count(function)).map(move |slot| Unknown::new(result.index() + slot))
    }
}

impl<D: Domain> Calls for Equations<'_, D> {
    fn spend(&mut self, steps: usize) -> Result<(), Exhausted> {
        self.meter.spend(steps)
    }

    fn rounded(&self, value: Interval) -> Interval {
        D::rounded(value)
    }

    fn call(&mut self, callee: Callee, given: Vec<Interval>) -> Result<Interval, Exhausted> {
        let count = 1 + self.program.slot_count(callee.function);
        self.meter.spend(USING * count)?;
        let result = match self.results.get(&callee) {
            Some(&known) => known,
            None => {
                self.meter.spend(MAKING * count)?;
                let result = self.add_unknown();
                (1..count).for_each(|_| _ = self.add_unknown());
                self.results.insert(callee, result);
                self.callees.insert(result, callee);
                result
            }
        };
        let values = given.into_iter().chain(std::iter::repeat(Interval::ANY));
        for (slot, value) in self.slots(callee.function, result).zip(values) {
            self.contribute(slot, &D::abstraction(value));
        }
        self.get(result).map(|value| D::meaning(&value))
    }
}

impl<D: Domain> System for Equations<'_, D> {
    type Lattice = D;

    const CONTRIBUTES: bool = true;

    fn parts(&mut self) -> (&mut Solver<D::Value>, &mut D) {
        (&mut self.solver, &mut self.lattice)
    }

    fn grown(&mut self, unknown: Unknown, found: &D::Value) -> D::Value {
        self.grown_below_ceiling(unknown, found)
    }

    fn evaluate(&mut self, unknown: Unknown) -> Result<D::Value, Exhausted> {
        // A slot has only what is contributed to it.
        let Some(&callee) = self.callees.get(&unknown) else { return Ok(self.lattice.bottom()) };
        let slots = self.slots(callee.function, unknown).map(|slot| self.get(slot).map(|value| D::meaning(&value)));
        let slots: Vec<Interval> = slots.collect::<Result<_, _>>()?;
        self.meter.spend(USING * slots.len())?;
        Walk { program: self.program, calls: self, current: callee }.body(&slots).map(D::abstraction)
    }
}

impl<D: Domain> Bounded for Equations<'_, D> {
    fn bounded_parts(&mut self) -> (&mut Solver<D::Value>, &mut D, &mut Bounds<D::Value>) {
        (&mut self.solver, &mut self.lattice, &mut self.bounds)
    }
}
