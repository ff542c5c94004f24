//! The default backend: on demand, and never listing a function lattice.
//!
//! A closure is frozen by sampling it only at the *needs* of its type: the argument tuples at which some frozen
//! value of that type has been applied. That gives a frontier below the closure's meaning and equal to it at every
//! need. Applying a frontier at a new tuple makes that a need, and the closures of the type are sampled again. So
//! every value is a lower bound throughout, and at the fixpoint no application can tell a frontier from its closure.
//!
//! # Suspended closures
//!
//! Sampling at every need is waste where a type has hundreds and a closure meets few, as under a continuation monad.
//! There a closure stays *suspended*: its code with the values of its free variables, run only where it is applied.
//! That is as exact, but equal functions no longer share entries, and a chain of n functions can make n² of them. So
//! it is bounded: a deeper closure is frozen, and too many entries start the question again with all closures frozen. No
//! frontier, need or data point holds one.
//!
//! # Settled entries still make needs
//!
//! Take `tower c = c (\f -> f 1)`. While nothing applies its argument, the inner closure is unsampled and
//! `tower`'s entry makes the need "c at ⊥". If a later question passes `\m -> m id`, the inner closure grows. The
//! entry's value is exact and stays, but it must run again to make the need "c at the grown closure". Otherwise the
//! new argument stays unsampled there, and its caller is reported never to return.

mod admission;
mod loops;

use self::loops::Loops;
use super::oracle::Oracle;
use super::semantics::{Backend, Evaluated, Semantics, Wanted};
use crate::facts::Cost;
use crate::variant::Policy;
use cranelift_entity::{EntityRef, SecondaryMap};
use hashbrown::HashMap;
use strictly_base::id;
use strictly_base::slices::{Region, Slices};
use strictly_base::solver::{Exhausted, Meter, Signal, Solver, System, Unknown};
use strictly_core::ir::{ExprId, FunctionId, Program, TypeId};
use strictly_core::lattice::{Frontier, Point, Points, Space, Tuple};

id!(Need);

/// What a table entry costs in steps besides its key, so that the budget bounds memory too.
const ENTRY_COST: usize = 40;

/// With fewer needs, sampling a closure costs less than the sharing that it brings.
const MANY_NEEDS: usize = 16;
/// How deep suspended closures may hold each other. Recursion would have no end of them.
const DEEPEST_SUSPENSION: u8 = 3;
/// Closures are suspended until a program's tables have had this many entries, and so many more for each expression.
const SUSPENDING_ENTRIES: (usize, usize) = (100_000, 6);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Subject {
    /// Keyed by captured values and arguments.
    Call(FunctionId, Wanted),
    /// A suspended closure, keyed by the values of its free variables and by arguments.
    Resumed(ExprId, Wanted),
    /// Keyed by the values of its free variables. The unknown is its frontier.
    Closure(ExprId),
}

impl Subject {
    /// Ids follow the source, and definitions that stand close together tend to be solved together.
    fn region(self) -> Region {
        Region::new(match self {
            Subject::Call(function, _) => function.index() >> 7,
            Subject::Closure(closure) | Subject::Resumed(closure, _) => closure.index() >> 10,
        })
    }
}

#[derive(Default)]
pub struct OnDemand {
    solver: Solver<Point>,
    loops: Loops,
    /// The closures that the evaluations under way have frozen.
    frozen: Vec<Unknown>,
    keys: Slices<Unknown, Subject, Point>,
    tuples: Slices<Need, TypeId, Point>,
    needs: SecondaryMap<TypeId, Vec<Need>>,
    /// Some type has many needs.
    is_crowded: bool,
    has_met_functions: bool,
    has_suspended: bool,
    /// The number of entries from which no closure is suspended.
    suspends_until: usize,
    applications: HashMap<(Point, Need), Point>,
    is_needed: cranelift_entity::EntitySet<Need>,
}

fn signal(type_: TypeId) -> Signal {
    Signal::new(type_.index())
}

impl OnDemand {
    /// `dropped` counts the entries of earlier solvers, which have used up some of the allowance for suspending.
    pub fn new(program: &Program, policy: &dyn Policy, dropped: u64) -> OnDemand {
        let (least, each) = SUSPENDING_ENTRIES;
        let entries = if policy.loses_nothing() || policy.unfolds() { least + each * program.exprs.len() } else { 0 };
        OnDemand { suspends_until: entries.saturating_sub(dropped as usize), ..OnDemand::default() }
    }

    fn add(&mut self, need: Need) {
        if self.is_needed.insert(need) {
            let type_ = self.tuples.head(need);
            self.needs[type_].push(need);
            self.is_crowded |= self.needs[type_].len() >= MANY_NEEDS;
            self.solver.raise(signal(type_));
        }
    }

    /// A question gets only frontiers, which it can show.
    fn may_suspend(&self) -> bool {
        self.is_crowded && self.solver.size() < self.suspends_until && self.solver.is_evaluating()
    }
}

impl Semantics<'_, OnDemand> {
    #[inline]
    fn holds_suspended(&self, values: &[Point]) -> bool {
        self.backend.is_crowded && values.iter().any(|&value| self.space.points.is_suspended(value))
    }

    fn all_comparable(&mut self, values: &[Point]) -> Evaluated<Tuple> {
        let mut all = Tuple::new();
        for &value in values {
            all.push(OnDemand::comparable(self, value)?);
        }
        Ok(all)
    }

    /// Where a result has only two points, one entry serves whatever is wanted.
    fn wanted_of(&self, type_: TypeId) -> Wanted {
        if self.wanted == Wanted::Whole || self.space.is_flat(self.program.types.result(type_)) {
            Wanted::Whole
        } else {
            Wanted::Bit
        }
    }

    #[inline]
    fn unknown(&mut self, subject: Subject, key: &[Point], least: Point) -> Evaluated {
        self.declared(subject, key, least).and_then(|unknown| self.get(unknown))
    }

    #[inline]
    fn declared(&mut self, subject: Subject, key: &[Point], least: Point) -> Evaluated<Unknown> {
        let unknown = self.backend.keys.intern_in(subject.region(), subject, key);
        if self.backend.solver.declare(unknown, || least) {
            self.spend(ENTRY_COST)?;
            // Those that were suspended would go on making entries, all the way down a chain of calls.
            if self.backend.has_suspended && self.backend.solver.size() >= self.backend.suspends_until {
                return Err(Exhausted);
            }
        }
        Ok(unknown)
    }

    fn right_side(&mut self, unknown: Unknown, subject: Subject, key: &[Point]) -> Evaluated {
        match subject {
            Subject::Call(function, _) => self.called(function, key),
            Subject::Resumed(closure, _) => {
                let variables = self.free.of(self.program, closure);
                self.with(&variables, key, |this| this.result(closure, &key[variables.len()..]))
            }
            Subject::Closure(closure) => {
                let (variables, so_far) = (self.free.of(self.program, closure), *self.backend.solver.peek(unknown));
                self.as_caller(None, |this| this.with(&variables, key, |this| this.sample(closure, so_far)))
            }
        }
    }

    /// The closure's frontier so far, with what it gives at each need added.
    fn sample(&mut self, closure: ExprId, so_far: Point) -> Evaluated {
        let type_ = self.program.type_of(closure);
        let mut frontier =
            Frontier::from_point(&self.space.points, so_far, self.program.types.parameters(type_).count());
        let (mut next, mut has_grown) = (0, false);
        // Sampling may add needs; they are taken up in the same pass.
        while let Some(&need) = self.backend.needs[type_].get(next) {
            next += 1;
            let arguments = Tuple::from_slice(self.backend.tuples.items(need));
            let known = frontier.at(&mut self.space.points, &arguments);
            self.spend(1)?;
            if known != Point::TOP {
                let result = self.result(closure, &arguments)?;
                if !self.space.points.is_below(result, known) {
                    frontier.add(&arguments, result);
                    has_grown = true;
                }
            }
        }
        self.backend.solver.watch(signal(type_));
        Ok(if has_grown { frontier.finish(&mut self.space.points) } else { so_far })
    }
}

impl Backend for OnDemand {
    const CUTS_SHORT: bool = true;

    #[inline]
    fn entry(semantics: &mut Semantics<Self>, function: FunctionId, key: &[Point]) -> Evaluated {
        if let Some(tail) = semantics.tail {
            return semantics.tail_call(tail, function, key);
        }
        let wanted = semantics.wanted_of(semantics.program.functions[function].type_);
        semantics.unknown(Subject::Call(function, wanted), key, Point::BOTTOM)
    }

    fn freeze(semantics: &mut Semantics<Self>, closure: ExprId) -> Evaluated {
        semantics.backend.has_met_functions = true;
        let free = semantics.free.of(semantics.program, closure);
        let key: Tuple = free.iter().map(|&variable| semantics.environment[variable]).collect();
        semantics.spend(key.len())?;
        if semantics.backend.may_suspend()
            && let Some(suspended) = semantics.space.points.suspend(closure, &key, DEEPEST_SUSPENSION)
        {
            semantics.backend.has_suspended = true;
            return Ok(suspended);
        }
        let unknown = semantics.declared(Subject::Closure(closure), &key, Point::UNSAMPLED)?;
        semantics.backend.frozen.push(unknown);
        semantics.get(unknown)
    }

    #[inline]
    fn comparable(semantics: &mut Semantics<Self>, value: Point) -> Evaluated {
        match semantics.space.points.suspended(value) {
            Some((closure, key)) => semantics.unknown(Subject::Closure(closure), &key, Point::UNSAMPLED),
            None => Ok(value),
        }
    }

    fn apply(semantics: &mut Semantics<Self>, function: Point, type_: TypeId, arguments: &[Point]) -> Evaluated {
        if let Some((closure, mut key)) = semantics.space.points.suspended(function) {
            arguments.iter().for_each(|&argument| key.push(argument));
            semantics.spend(key.len())?;
            return semantics.unknown(Subject::Resumed(closure, semantics.wanted_of(type_)), &key, Point::BOTTOM);
        }
        if semantics.holds_suspended(arguments) {
            return semantics.all_comparable(arguments).and_then(|all| Self::apply(semantics, function, type_, &all));
        }
        let Semantics { backend, space, .. } = semantics;
        let need = backend.tuples.intern(type_, arguments);
        let mut steps = arguments.len();
        let value = *backend.applications.entry((function, need)).or_insert_with(|| {
            steps += ENTRY_COST / 2;
            space.points.apply(function, arguments)
        });
        // No sample can raise ⊤.
        if value != Point::TOP {
            backend.add(need);
        }
        semantics.spend(steps).map(|()| value)
    }

    fn admit_value(semantics: &mut Semantics<Self>, type_: TypeId, value: Point) {
        semantics.backend.has_met_functions = true;
        for (type_, function) in semantics.functions_among([(type_, value)]) {
            semantics.admit_function(type_, function);
        }
    }
}

impl System for Semantics<'_, OnDemand> {
    type Lattice = Points;

    fn parts(&mut self) -> (&mut Solver<Point>, &mut Points) {
        (&mut self.backend.solver, &mut self.space.points)
    }

    fn evaluate(&mut self, unknown: Unknown) -> Evaluated {
        let key = Tuple::from_slice(self.backend.keys.items(unknown));
        self.spend(key.len())?;
        let subject = self.backend.keys.head(unknown);
        let wanted =
            if let Subject::Call(_, wanted) | Subject::Resumed(_, wanted) = subject { wanted } else { Wanted::Whole };
        let mark = self.backend.frozen.len();
        let value = self.wanting(wanted, |this| this.right_side(unknown, subject, &key))?;
        let value = if wanted == Wanted::Bit { Point::from_bit(value != Point::BOTTOM) } else { value };
        // Its closures catch up with the needs that it made, or its caller would build keys from too low a value.
        while self.backend.frozen.len() > mark
            && let Some(closure) = self.backend.frozen.pop()
        {
            if value != Point::TOP {
                self.get(closure)?;
            }
        }
        Ok(value)
    }
}

impl<'p> Oracle<'p> for Semantics<'p, OnDemand> {
    fn ask(&mut self, function: FunctionId, arguments: &[Point]) -> Evaluated {
        let arguments = self.asked(function, arguments);
        self.admit(self.program.functions[function].type_, &arguments);
        self.backend.frozen.clear();
        self.solve(|this| this.call(function, &arguments))
    }

    fn is_undefined(&mut self, function: FunctionId, arguments: &[Point]) -> Evaluated<bool> {
        Ok(self.wanting(Wanted::Bit, |this| this.ask(function, arguments))? == Point::BOTTOM)
    }

    fn observe(&mut self, type_: TypeId, arguments: &[Point]) {
        let need = self.backend.tuples.intern(type_, arguments);
        self.backend.add(need);
        self.admit(type_, arguments);
    }

    fn has_met_functions(&self) -> bool {
        self.backend.has_met_functions
    }

    fn space(&mut self) -> &mut Space<'p> {
        &mut self.space
    }

    fn meter(&mut self) -> &mut Meter {
        &mut self.meter
    }

    fn cost(&self) -> Cost {
        let solver = &self.backend.solver;
        Cost { steps: self.meter.spent(), evaluations: solver.evaluations(), entries: solver.size() as u64 }
    }
}
