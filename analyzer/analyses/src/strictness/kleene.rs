//! The reference backend: tabulates whole functions, and iterates from ⊥ until no table changes.

use super::oracle::Oracle;
use super::semantics::{Backend, Evaluated, Semantics};
use crate::facts::Cost;
use cranelift_entity::SecondaryMap;
use std::rc::Rc;
use strictly_base::grouped;
use strictly_base::solver::{Exhausted, Meter};
use strictly_core::ir::{CallGroups, ExprId, FunctionId, Program, TypeId};
use strictly_core::lattice::{Frontier, Listing, Point, Size, Sizes, Space, TooLarge, tuples};

/// The most rows in one function's table.
pub const MOST_ROWS: usize = 1 << 20;
/// The most argument tuples of a closure, whose frontier takes quadratic time.
const MOST_SAMPLES: usize = 1 << 14;

#[derive(Clone, Default)]
pub struct Table {
    pub factors: Vec<Rc<Listing>>,
    pub values: Vec<Point>,
}

pub struct Tabulation {
    groups: CallGroups,
    pub tables: SecondaryMap<FunctionId, Table>,
    current: FunctionId,
    refusal: Option<String>,
    /// What a refusal says to do instead.
    advice: &'static str,
    cost: Cost,
}

impl Tabulation {
    pub fn new(program: &Program) -> Tabulation {
        let (tables, current, refusal, cost) = Default::default();
        let advice = "use the frontier solver, which never lists a lattice";
        Tabulation { groups: CallGroups::new(program), tables, current, refusal, advice, cost }
    }

    pub fn advising(self, advice: &'static str) -> Tabulation {
        Tabulation { advice, ..self }
    }

    pub fn is_recursive(&self, group: &[FunctionId]) -> bool {
        group.len() > 1 || self.groups.calls_itself(group[0])
    }
}

impl Semantics<'_, Tabulation> {
    /// Stops the solver, saying how large the lattices of `types` are.
    fn refuse(&mut self, types: &[TypeId], most: usize) -> Exhausted {
        let mut sizes = Sizes::default();
        let size = types.iter().fold(Size::one(), |product, &type_| product.times(&sizes.size(&mut self.space, type_)));
        let name = self.program.name(self.backend.current);
        let advice = self.backend.advice;
        self.backend.refusal = Some(format!(
            "`{name}` needs a lattice of {size} points, too large for the kleene solver to list (its limit here is {}); {advice}",
            grouped(most)
        ));
        Exhausted
    }

    /// The lattices of `types`, if their product has at most `most` points. From `rounded` on, a function is one bit.
    fn factors(&mut self, types: &[TypeId], most: usize, rounded: Option<usize>) -> Evaluated<Vec<Rc<Listing>>> {
        let bit = Rc::new(Listing::new(vec![Point::BOTTOM, Point::TOP]));
        let list = |(place, &type_): (usize, &TypeId)| {
            if rounded.is_some_and(|first| place >= first) && self.program.types.is_function(type_) {
                Ok(bit.clone())
            } else {
                self.space.list(type_)
            }
        };
        match types.iter().enumerate().map(list).collect::<Result<Vec<_>, _>>() {
            Ok(factors) if tuples(&factors, most).is_some() => Ok(factors),
            Ok(_) => Err(self.refuse(types, most)),
            Err(TooLarge(type_)) => Err(self.refuse(&[type_], strictly_core::lattice::MOST_POINTS)),
        }
    }

    /// Solves `function` and all that it calls. `watch` sees each group at each of its iterates.
    pub fn tabulate(
        &mut self,
        function: FunctionId,
        mut watch: impl FnMut(&[FunctionId], &Tabulation),
    ) -> Evaluated<()> {
        for group in self.backend.groups.take_needed(function) {
            group.iter().try_for_each(|&member| self.start(member))?;
            loop {
                watch(&group, &self.backend);
                let next = group.iter().map(|&member| self.iterate(member)).collect::<Evaluated<Vec<_>>>()?;
                let mut changed = false;
                for (&member, values) in group.iter().zip(next) {
                    changed |= std::mem::replace(&mut self.backend.tables[member].values, values)
                        != self.backend.tables[member].values;
                }
                if !changed {
                    break;
                }
            }
        }
        Ok(())
    }

    fn start(&mut self, function: FunctionId) -> Evaluated<()> {
        self.backend.current = function;
        let types: Vec<TypeId> = self.program.slot_types(function).collect();
        let factors = self.factors(&types, MOST_ROWS, self.first_rounded(&*self.policy, function))?;
        let rows = factors.iter().map(|factor| factor.points.len()).product();
        self.spend(rows)?;
        self.backend.cost.entries += rows as u64;
        self.backend.tables[function] = Table { factors, values: vec![Point::BOTTOM; rows] };
        Ok(())
    }

    /// The next iterate. It is joined with the last, since `widened-fast` is not monotone.
    fn iterate(&mut self, function: FunctionId) -> Evaluated<Vec<Point>> {
        self.backend.current = function;
        let Table { factors, mut values } = self.backend.tables[function].clone();
        let rows = tuples(&factors, MOST_ROWS).into_iter().flatten().zip(&mut values);
        for (key, value) in rows.filter(|(_, value)| **value != Point::TOP) {
            self.backend.cost.evaluations += 1;
            self.spend(key.len())?;
            let result = self.body(function, &key)?;
            *value = self.space.points.join(*value, result);
        }
        Ok(values)
    }
}

impl Backend for Tabulation {
    fn entry(semantics: &mut Semantics<Self>, function: FunctionId, key: &[Point]) -> Evaluated {
        let table = &semantics.backend.tables[function];
        let step = |row, (factor, point): (&Rc<Listing>, &Point)| row * factor.points.len() + factor.places[point];
        Ok(table.values[table.factors.iter().zip(key).fold(0, step)])
    }

    fn freeze(semantics: &mut Semantics<Self>, closure: ExprId) -> Evaluated {
        let types: Vec<TypeId> = semantics.program.types.parameters(semantics.program.type_of(closure)).collect();
        let (factors, mut frontier) = (semantics.factors(&types, MOST_SAMPLES, None)?, Frontier::new(types.len()));
        for arguments in tuples(&factors, MOST_SAMPLES).into_iter().flatten() {
            let result = semantics.as_caller(None, |this| this.result(closure, &arguments))?;
            if result != frontier.at(&mut semantics.space.points, &arguments) {
                frontier.add(&arguments, result);
            }
            semantics.spend(1)?;
        }
        Ok(frontier.finish(&mut semantics.space.points))
    }
}

impl<'p> Oracle<'p> for Semantics<'p, Tabulation> {
    fn ask(&mut self, function: FunctionId, arguments: &[Point]) -> Evaluated {
        self.tabulate(function, |_, _| {})?;
        let arguments = self.asked(function, arguments);
        self.call(function, &arguments)
    }

    fn space(&mut self) -> &mut Space<'p> {
        &mut self.space
    }

    fn meter(&mut self) -> &mut Meter {
        &mut self.meter
    }

    fn cost(&self) -> Cost {
        Cost { steps: self.meter.spent(), ..self.backend.cost }
    }

    fn refusal(&mut self) -> Option<String> {
        self.backend.refusal.take()
    }
}
