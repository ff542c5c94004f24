//! Points that a question spells out, and the value that answers it.

use super::frontier::OnDemand;
use super::oracle::Oracle;
use super::probes::Prober;
use super::semantics::{Backend, Evaluated, Semantics};
use crate::variant::Policy;
use hashbrown::HashSet;
use std::rc::Rc;
use strictly_base::solver::{Meter, System};
use strictly_base::{Diagnostics, Error, Problem, Source, TextId, clipped, counted};
use strictly_core::ir::{Expr, ExprId, FunctionId, Literal, Primitive, Program, TypeId};
use strictly_core::lattice::{Frontier, Misfit, Point, Space, Tuple, tuples};

/// The text of the point that `expr` is.
fn spelling(program: &Program, expr: ExprId) -> Option<TextId> {
    let Expr::Primitive(Primitive::Point, operands) = &program[expr] else { return None };
    if let Expr::Literal(Literal::Text(text)) = program[operands[0]] { Some(text) } else { None }
}

impl<B: Backend> Semantics<'_, B> {
    /// The value of a written point at all its arguments.
    pub fn given(&mut self, expr: ExprId, arguments: &[Point]) -> Evaluated {
        let type_ = self.program.type_of(expr);
        let read = spelling(self.program, expr).and_then(|text| self.space.literal(type_, text).ok());
        let point = read.unwrap_or(Point::TOP);
        B::admit_value(self, type_, point);
        if arguments.is_empty() { Ok(point) } else { self.apply(point, type_, arguments) }
    }
}

/// Refuses a written point that the lattice of its type lacks. A `symbolic` reader takes every one for ⊤.
pub fn check_points(program: &Program, space: &mut Space, symbolic: Option<&str>) -> Result<(), Error> {
    for (expr, text) in program.exprs.keys().filter_map(|expr| Some((expr, spelling(program, expr)?))) {
        let (message, help) = match (space.literal(program.type_of(expr), text), symbolic) {
            (Err(Misfit(part)), _) => (
                "this is no point of the type that it has here".to_owned(),
                format!("{}; `(POINT :: TYPE)` says which type is meant", outline(space, part)),
            ),
            (Ok(point), Some(reader)) if point != Point::TOP => (
                format!("{reader} cannot read this point"),
                "write a term with that value, such as `⊥` or `λx. x`".into(),
            ),
            _ => continue,
        };
        let (source, problem) = match program.places.exprs[expr] {
            Some(place) => (program.places.sources[place.source].clone(), Problem::error(place.span, message)),
            None => (Source::new("<expression>", ""), Problem::whole(message)),
        };
        return Err(Diagnostics::new(&source, vec![problem.help(help)]).into());
    }
    Ok(())
}

/// What the points of a type look like.
fn outline(space: &Space, type_: TypeId) -> String {
    let [least, greatest] = [Point::BOTTOM, Point::TOP].map(|point| space.show(type_, point));
    match space.types.parameters(type_).count() {
        0 => format!("one part must lie between `{least}` and `{}`", clipped(&greatest, 200)),
        count => format!("one part must be `⊥`, `⊤` or steps of {}", counted(count, "argument")),
    }
}

/// The function types that a value is or gives or holds, each with all its argument tuples. Otherwise a type that
/// has more than `most` of them.
pub fn tables(space: &mut Space, type_: TypeId, most: usize) -> Result<Vec<(TypeId, Vec<Tuple>)>, TypeId> {
    let (mut tables, mut pending, mut seen) = (Vec::new(), vec![(type_, Point::TOP)], HashSet::new());
    while let Some((next, _)) = pending.pop() {
        if seen.insert(next) {
            let factors = space.list_parameters(next).map_err(|_| next)?;
            tables.push((next, tuples(&factors, most).ok_or(next)?.collect()));
            space.functions_in(space.types.result(next), Point::TOP, &mut pending);
        }
    }
    Ok(tables)
}

/// The whole value of a function or constant whose `tables` are within `most`, as text.
pub fn whole_value(prober: &mut Prober, program: &Program, policy: Rc<dyn Policy>, most: usize) -> Evaluated<String> {
    let (oracle, function) = (&mut *prober.oracle, prober.function);
    let type_ = program.functions[function].type_;
    let tables = tables(oracle.space(), type_, most).unwrap_or_default();
    // A function inside data is otherwise known only where the program applies it.
    for (held, tuples) in tables.iter().skip(1) {
        tuples.iter().for_each(|tuple| oracle.observe(*held, tuple));
    }
    let (mut frontier, mut value) = (Frontier::new(program.parameter_types(function).count()), Point::BOTTOM);
    for arguments in tables.iter().take(1).flat_map(|(_, tuples)| tuples) {
        value = oracle.ask(function, arguments)?;
        frontier.add(arguments, value);
    }
    if program.types.is_function(type_) {
        value = frontier.finish(&mut oracle.space().points);
        if value == Point::UNSAMPLED && !is_defined(oracle, program, function, policy) {
            value = Point::BOTTOM;
        }
    }
    Ok(oracle.space().show(type_, value))
}

/// Whether `seq` may accept a function under `refined`, which its calls do not tell.
fn is_defined(oracle: &mut dyn Oracle, program: &Program, function: FunctionId, policy: Rc<dyn Policy>) -> bool {
    const STEPS: u64 = 1_000_000;
    let (definition, space) = (&program.functions[function], oracle.space().anew(policy.lattices()));
    let mut semantics = Semantics::new(program, space, policy, Meter::new(STEPS, None), OnDemand::default());
    !definition.parameters.is_empty() || semantics.solve(|this| this.is_defined(definition.body)).unwrap_or(true)
}
