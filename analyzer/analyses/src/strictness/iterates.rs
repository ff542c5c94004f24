//! The Kleene iterates of a function, for showing.

use super::borders::Borders;
use super::formula::{Formula, from_borders, has_formula};
use super::given::check_points;
use super::kleene::{MOST_ROWS, Tabulation};
use super::oracle::Oracle;
use super::semantics::Semantics;
use crate::options::Options;
use std::rc::Rc;
use strictly_base::Error;
use strictly_base::solver::Meter;
use strictly_core::ir::{FunctionId, Program, TypeId};
use strictly_core::lattice::{Point, Space, Tuple, tuples};

/// A larger table gets no formulas, since its borders take quadratic time.
const MOST_FORMULA_ROWS: usize = 1024;

pub struct Trace<'p> {
    pub space: Space<'p>,
    /// The functions that are solved together, callees first.
    pub groups: Vec<Vec<Iterates>>,
}

/// One function's iterates, from ⊥ to the fixpoint of its group.
pub struct Iterates {
    pub function: FunctionId,
    /// Of its captured values and then its arguments.
    pub types: Vec<TypeId>,
    pub arguments: Vec<Tuple>,
    /// For each step, a value for each tuple of `arguments`.
    pub values: Vec<Vec<Point>>,
    /// For each step, where it is short.
    pub formulas: Vec<Option<Formula>>,
}

/// The iterates of `function` with its recursive group, after those of the recursive functions inside it.
pub fn trace<'p>(program: &'p Program, function: FunctionId, options: &Options) -> Result<Trace<'p>, Error> {
    let (mut space, meter) = (options.space(program), Meter::new(options.steps(), None));
    check_points(program, &mut space, None)?;
    let advice = "a trace lists every lattice, so try `--variant first-order` or `--data flat`, or ask `query` about single calls";
    let mut semantics =
        Semantics::new(program, space, Rc::new(options.variant), meter, Tabulation::new(program).advising(advice));
    let is_inside = |&member: &FunctionId| {
        std::iter::successors(Some(member), |&inner| program.functions[inner].parent).any(|outer| outer == function)
    };
    let mut groups: Vec<Vec<Iterates>> = Vec::new();
    let solved = semantics.tabulate(function, |group, backend| {
        let is_shown = group.contains(&function) || group.iter().any(is_inside) && backend.is_recursive(group);
        if !is_shown {
            return;
        }
        if groups.last().is_none_or(|last| last[0].function != group[0]) {
            groups.push(group.iter().map(|&member| Iterates::new(program, member, backend)).collect());
        }
        for member in groups.last_mut().into_iter().flatten() {
            member.values.push(backend.tables[member.function].values.clone());
        }
    });
    if solved.is_err() {
        let lack = "the budget ran out before the fixpoint; raise --budget";
        return Err(Error::TooLarge(semantics.refusal().unwrap_or(lack.into())));
    }
    let mut space = semantics.space;
    for member in groups.iter_mut().flatten() {
        let result = program.types.result(program.functions[member.function].type_);
        let is_small = member.arguments.len() <= MOST_FORMULA_ROWS && has_formula(&space, &member.types, result);
        let formula = |values: &Vec<Point>| {
            let borders = is_small.then(|| table_borders(&mut space, &member.arguments, values))?;
            from_borders(&space, &member.types, &borders)
        };
        member.formulas = member.values.iter().map(formula).collect();
    }
    Ok(Trace { space, groups })
}

impl Iterates {
    fn new(program: &Program, function: FunctionId, backend: &Tabulation) -> Iterates {
        let captured = program.functions[function].captures.iter().map(|&variable| program.variables[variable].type_);
        let types = captured.chain(program.parameter_types(function)).collect();
        let arguments = tuples(&backend.tables[function].factors, MOST_ROWS).into_iter().flatten().collect();
        Iterates { function, types, arguments, values: Vec::new(), formulas: Vec::new() }
    }
}

/// The borders of a table in which each tuple comes after those below it.
fn table_borders(space: &mut Space, arguments: &[Tuple], values: &[Point]) -> Borders {
    let (mut least, mut greatest) = (Vec::<Tuple>::new(), Vec::<Tuple>::new());
    for (tuple, _) in arguments.iter().zip(values).filter(|(_, value)| !value.is_bottom()) {
        if !least.iter().any(|other| space.points.all_below(other, tuple)) {
            least.push(tuple.clone());
        }
    }
    for (tuple, _) in arguments.iter().zip(values).rev().filter(|(_, value)| value.is_bottom()) {
        if !greatest.iter().any(|other| space.points.all_below(tuple, other)) {
            greatest.push(tuple.clone());
        }
    }
    Borders { least_returning: least, greatest_undefined: greatest }
}
