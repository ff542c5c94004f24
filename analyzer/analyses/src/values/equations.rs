//! The unknowns: for each function, its result and each of its slots (captured values, then arguments).
//!
//! A call contributes to the slots and reads the result. A function is reachable when its result is read.

use super::history::{Change, History, Operation};
use super::interval::Interval;
use super::walk::{Callee, Calls, Walk};
use super::{Domain, Stage, is_integer};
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
    /// Kept only if it is asked for.
    pub history: Option<History<D::Value>>,
}

impl<'p, D: Domain> Equations<'p, D> {
    pub fn new(program: &'p Program, meter: Meter) -> Self {
        let (solver, lattice, bounds, results, callees) = Default::default();
        Equations { program, meter, solver, lattice, bounds, results, callees, history: None }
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

    /// Adds to the history, if the unknown is a number of one of the program's own functions.
    fn note(&mut self, unknown: Unknown, operation: Operation, value: &D::Value) {
        let Some(history) = &mut self.history else { return };
        let owner = |back: usize| Some((back, self.callees.get(&Unknown::new(unknown.index() - back))?.function));
        let Some((back, function)) = (0..=unknown.index()).find_map(owner) else { return };
        let (program, slot) = (self.program, back.checked_sub(1));
        let definition = &program.functions[function];
        let captured = definition.captures.iter().map(|&variable| program.variables[variable].type_);
        let type_ = slot.and_then(|slot| captured.chain(program.parameter_types(function)).nth(slot));
        if !definition.is_built_in() && is_integer(program, type_.unwrap_or(program.types.result(definition.type_))) {
            history.add(Change { round: self.bounds.rounds() + 1, function, slot, operation, value: value.clone() });
        }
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
        let value = self.grown_below_ceiling(unknown, found);
        if self.history.is_some() && value != *self.solver.peek(unknown) {
            let operation = match self.bounds.ceiling(unknown) {
                _ if value == self.lattice.join(self.solver.peek(unknown), found) => Operation::Join,
                Some(ceiling) if *ceiling == value => Operation::Cap,
                _ => Operation::Widen,
            };
            self.note(unknown, operation, &value);
        }
        value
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

    fn narrowed(&mut self, unknown: Unknown, ceiling: &D::Value) {
        self.note(unknown, Operation::Narrow, ceiling);
    }
}
