//! The default backend: on demand, and never listing a function lattice.
//!
//! A closure is frozen by sampling it only at the *needs* of its type: the argument tuples at which some frozen
//! value of that type has been applied. That gives a frontier below the closure's meaning and equal to it at every
//! need. Applying a frontier at a new tuple makes that a need, and the closures of the type are sampled again. So
//! every value is a lower bound throughout, and at the fixpoint no application can tell a frontier from its closure.
//!
//! # Settled entries still make needs
//!
//! Take `tower c = c (\f -> f 1)`. While nothing applies its argument, the inner closure is unsampled and
//! `tower`'s entry makes the need "c at ⊥". If a later question passes `\m -> m id`, the inner closure grows. The
//! entry's value is exact and stays, but it must run again to make the need "c at the grown closure". Otherwise the
//! new argument stays unsampled there, and its caller is reported never to return.

use super::oracle::Oracle;
use super::semantics::{Backend, Evaluated, Semantics};
use crate::facts::Cost;
use crate::ir::{ExprId, FunctionId, TypeId};
use crate::lattice::{Frontier, Point, Points, Space, Tuple};
use crate::solver::{Meter, Signal, Solver, System, Unknown};
use crate::support::slices::{Region, Slices};
use crate::support::{deep, id};
use cranelift_entity::{EntityRef, SecondaryMap};
use hashbrown::HashMap;

id!(Need);

/// What a table entry costs in steps besides its key, so that the budget bounds memory too.
const ENTRY_COST: usize = 40;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Subject {
    /// Keyed by captured values and arguments.
    Call(FunctionId),
    /// Keyed by the values of its free variables. The unknown is its frontier.
    Closure(ExprId),
}

impl Subject {
    /// Ids follow the source, and definitions that stand close together tend to be solved together.
    fn region(self) -> Region {
        Region::new(match self {
            Subject::Call(function) => function.index() >> 7,
            Subject::Closure(closure) => closure.index() >> 10,
        })
    }
}

#[derive(Default)]
pub struct OnDemand {
    solver: Solver<Point>,
    keys: Slices<Unknown, Subject, Point>,
    tuples: Slices<Need, TypeId, Point>,
    needs: SecondaryMap<TypeId, Vec<Need>>,
    applications: HashMap<(Point, Need), Point>,
    is_needed: cranelift_entity::EntitySet<Need>,
}

fn signal(type_: TypeId) -> Signal {
    Signal::new(type_.index())
}

impl OnDemand {
    fn add(&mut self, need: Need) {
        if self.is_needed.insert(need) {
            let type_ = self.tuples.head(need);
            self.needs[type_].push(need);
            self.solver.raise(signal(type_));
        }
    }
}

impl Semantics<'_, OnDemand> {
    /// Makes the needs of function values that come with a question, and so from no closure.
    ///
    /// Applying `{{1 ↦ 1} ↦ 1}` to a closure looks at that closure at 1. Had the value been frozen from
    /// `\g -> g 1`, sampling it would have made that need.
    fn admit(&mut self, function: TypeId, arguments: &[Point]) {
        let typed = self.program.types.parameters(function).zip(arguments.iter().copied());
        let given =
            self.functions_among(typed.filter(|&(_, argument)| !matches!(argument, Point::TOP | Point::BOTTOM)));
        given.into_iter().for_each(|(type_, value)| self.admit_function(type_, value));
    }

    fn admit_function(&mut self, type_: TypeId, function: Point) {
        let types = &self.program.types;
        for (step, result) in self.steps(function) {
            for (inner, compared) in self.functions_among(types.parameters(type_).zip(step)) {
                deep(|| self.admit_compared(inner, compared));
            }
            for (inner, held) in self.functions_among([(types.result(type_), result)]) {
                deep(|| self.admit_function(inner, held));
            }
        }
    }

    /// Makes the needs that tell whether a closure is at least `compared`.
    fn admit_compared(&mut self, type_: TypeId, compared: Point) {
        let least = (compared == Point::TOP).then(|| (self.constant_arguments(type_, Point::BOTTOM), Point::TOP));
        for (tuple, result) in self.steps(compared).into_iter().chain(least) {
            self.observe(type_, &tuple);
            for (inner, held) in self.functions_among([(self.program.types.result(type_), result)]) {
                deep(|| self.admit_compared(inner, held));
            }
        }
    }

    fn steps(&self, function: Point) -> Vec<(Tuple, Point)> {
        self.space.points.steps(function).map(|(arguments, result)| (arguments.into(), result)).collect()
    }

    fn functions_among(&self, values: impl IntoIterator<Item = (TypeId, Point)>) -> Vec<(TypeId, Point)> {
        let mut found = Vec::new();
        values.into_iter().for_each(|(type_, point)| self.space.functions_in(type_, point, &mut found));
        found
    }

    fn unknown(&mut self, subject: Subject, key: &[Point], least: Point) -> Evaluated {
        let unknown = self.backend.keys.intern_in(subject.region(), subject, key);
        if self.backend.solver.declare(unknown, || least) {
            self.spend(ENTRY_COST)?;
        }
        self.get(unknown)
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
    fn entry(semantics: &mut Semantics<Self>, function: FunctionId, key: &[Point]) -> Evaluated {
        semantics.unknown(Subject::Call(function), key, Point::BOTTOM)
    }

    fn freeze(semantics: &mut Semantics<Self>, closure: ExprId) -> Evaluated {
        let key: Tuple = semantics
            .free
            .of(semantics.program, closure)
            .iter()
            .map(|&variable| semantics.environment[variable])
            .collect();
        semantics.spend(key.len())?;
        semantics.unknown(Subject::Closure(closure), &key, Point::UNSAMPLED)
    }

    fn apply(semantics: &mut Semantics<Self>, function: Point, type_: TypeId, arguments: &[Point]) -> Evaluated {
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
        match self.backend.keys.head(unknown) {
            Subject::Call(function) => self.body(function, &key),
            Subject::Closure(closure) => {
                let (variables, so_far) = (self.free.of(self.program, closure), *self.backend.solver.peek(unknown));
                self.with(&variables, &key, |this| this.sample(closure, so_far))
            }
        }
    }
}

impl<'p> Oracle<'p> for Semantics<'p, OnDemand> {
    fn ask(&mut self, function: FunctionId, arguments: &[Point]) -> Evaluated {
        let arguments = self.asked(function, arguments);
        self.admit(self.program.functions[function].type_, &arguments);
        self.solve(|this| this.call(function, &arguments))
    }

    fn observe(&mut self, type_: TypeId, arguments: &[Point]) {
        let need = self.backend.tuples.intern(type_, arguments);
        self.backend.add(need);
        self.admit(type_, arguments);
    }

    fn space(&mut self) -> &mut Space<'p> {
        &mut self.space
    }

    fn meter(&mut self) -> &mut Meter {
        &mut self.meter
    }

    fn cost(&self) -> Cost {
        Cost {
            steps: self.meter.spent(),
            evaluations: self.backend.solver.evaluations(),
            entries: self.backend.solver.len() as u64,
        }
    }
}
