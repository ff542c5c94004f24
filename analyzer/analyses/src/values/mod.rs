//! Signs, constants and intervals: what each function can be called with and can return.
//!
//! A value describes the numbers that an expression may give *if* it is evaluated, so being undefined fits every
//! value and is all that fits `none`. A character is numbered by its code, and data by its constructor's tag, which
//! is how a condition or a `case` rules a branch out.
//!
//! Every sign and every constant is an interval, so the transfer functions are written once, on intervals, and a
//! domain says how to round the outcome.

mod arithmetic;
mod conditions;
mod constant;
mod equations;
mod flat;
mod history;
mod interval;
mod knowledge;
mod numbering;
mod sign;
#[cfg(test)]
mod tests;
mod walk;

pub use constant::Constants;
pub use history::{Change, History, Operation};
pub use interval::Intervals;
pub use sign::Signs;

use equations::Equations;
use interval::Interval;
use std::fmt::Display;
use strictly_base::solver::{Meter, Narrowing};
use strictly_core::ir::{FunctionId, Program, Type, TypeId};

pub const DEFAULT_BUDGET: u64 = 50_000_000;

/// A lattice of sets of integers, each of which is an interval.
pub trait Domain: Narrowing<Value: Display> + Default {
    const NAME: &str;

    /// The least value that covers `interval`.
    fn abstraction(interval: Interval) -> Self::Value;

    fn meaning(value: &Self::Value) -> Interval;

    fn rounded(interval: Interval) -> Interval {
        Self::meaning(&Self::abstraction(interval))
    }
}

/// How far the analysis came within its budget. The values are sound in each case.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Stage {
    /// Every value is `any`.
    Unsolved,
    Narrowing,
    Finished,
}

/// The values of one top-level definition, over all its calls at all its types.
pub struct Summary<'p, V> {
    pub name: &'p str,
    pub arguments: Vec<V>,
    pub result: V,
}

pub struct Values<'p, D: Domain> {
    /// The definitions that may be reached, in source order.
    pub functions: Vec<Summary<'p, D::Value>>,
    pub stage: Stage,
}

/// The changes by which `analyze` comes to its values.
pub fn history<D: Domain>(program: &Program, entry: FunctionId, narrows: bool, meter: Meter) -> History<D::Value> {
    let mut equations = Equations::<D>::new(program, meter);
    equations.history = Some(History::new());
    equations.solve_from(entry, narrows);
    equations.history.unwrap_or_else(History::new)
}

/// The values when only `entry` is called from outside, with any arguments.
pub fn analyze<D: Domain>(program: &Program, entry: FunctionId, narrows: bool, meter: Meter) -> Values<'_, D> {
    let mut equations = Equations::<D>::new(program, meter);
    let stage = equations.solve_from(entry, narrows);
    let functions = program.definitions.iter().filter_map(|definition| {
        let columns = |&instance: &FunctionId| {
            let found = match stage {
                Stage::Unsolved => vec![Interval::ANY; program.parameter_types(instance).count() + 1],
                _ => equations.arguments_and_result(instance)?,
            };
            Some(as_declared(program, instance, definition.arity, found))
        };
        let join = |left: Vec<Interval>, right: Vec<_>| left.iter().zip(&right).map(|(a, b)| a.hull(b)).collect();
        let joined = definition.instances.iter().filter_map(columns).reduce(join)?;
        let mut arguments: Vec<D::Value> = joined.into_iter().map(D::abstraction).collect();
        Some(Summary { name: program.name(definition.instances[0]), result: arguments.pop()?, arguments })
    });
    Values { functions: functions.collect(), stage }
}

/// An instance's arguments and result as those of its definition, which takes `arity` arguments.
fn as_declared(program: &Program, instance: FunctionId, arity: usize, mut found: Vec<Interval>) -> Vec<Interval> {
    // The result of `id` at a function type is a function, whatever that goes on to return.
    if found.len() > arity + 1 {
        found.splice(arity.., [Interval::ANY]);
    }
    let result = program.types.after(program.functions[instance].type_, arity);
    let hide_tags =
        |(value, type_): (Interval, TypeId)| if is_integer(program, type_) { value } else { value.then(Interval::ANY) };
    found.into_iter().zip(program.parameter_types(instance).take(arity).chain([result])).map(hide_tags).collect()
}

/// Whether the numbers that stand for its values are those values, and no tags.
fn is_integer(program: &Program, type_: TypeId) -> bool {
    match program.types[type_] {
        Type::Number(number) => !number.is_floating(),
        Type::Opaque => true,
        _ => false,
    }
}
