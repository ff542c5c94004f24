//! The minimal function graph as a table.

use super::page::Page;
use itertools::Itertools;
use strictly_analyses::strictness::{Graph, Step};
use strictly_base::prefix_name;
use strictly_core::ir::{FunctionId, Program};
use strictly_core::lattice::Tuple;

/// A row for each call and a column for each step.
pub fn graph_page(program: &Program, question: &str, graph: &Graph) -> Page {
    let mut page = Page::default();
    let row = |(place, (function, key)): (usize, &(FunctionId, Tuple))| {
        let result = program.types.result(program.functions[*function].type_);
        let cell = |step: &Step| match step.values.get(place).map(|&value| graph.space.show(result, value)) {
            Some(value) if step.needed.contains(&place) => value,
            Some(_) => "-".into(),
            None => String::new(),
        };
        [call_text(program, graph, *function, key)].into_iter().chain(graph.steps.iter().map(cell)).collect()
    };
    if !graph.calls.is_empty() {
        page.lines([
            "each column is a step, with the values of the calls that it needs; - marks one that it has dropped".into(),
        ]);
        let header = ["call".into()].into_iter().chain((0..graph.steps.len()).map(|step| step.to_string())).collect();
        page.table([header].into_iter().chain(graph.calls.iter().enumerate().map(row)));
    }
    let answer = graph.space.show(program.functions[program.roots[0].function].type_, graph.answer);
    page.lines([format!("{} = {answer}", question.split_whitespace().join(" "))]);
    page
}

/// `f(0, 1)`, or `go[1](0)` with what a local function captures.
fn call_text(program: &Program, graph: &Graph, function: FunctionId, key: &Tuple) -> String {
    let captures = &program.functions[function].captures;
    let types =
        captures.iter().map(|&variable| program.variables[variable].type_).chain(program.parameter_types(function));
    let points = types.zip(key).map(|(type_, &point)| graph.space.show(type_, point)).collect_vec();
    let enclosed = |open, points: &[String], close| match points {
        [] => String::new(),
        _ => format!("{open}{}{close}", points.join(", ")),
    };
    let (captured, arguments) = points.split_at(captures.len());
    prefix_name(program.name(function)) + &enclosed('[', captured, ']') + &enclosed('(', arguments, ')')
}
