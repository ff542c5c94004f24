//! The three views inside: frontiers, Kleene iterates and lattices.

use super::names::Names;
use crate::analyses::strictness::{Borders, Trace};
use crate::ir::{Program, Root, TypeId};
use crate::lattice::{Size, Sizes, Space, Tuple};
use crate::text::prefix_name;
use comfy_table::{Table, presets};
use itertools::Itertools;

/// Rows in aligned columns, with no borders.
pub fn columns(rows: impl IntoIterator<Item = Vec<String>>, indent: &str) -> String {
    let mut table = Table::new();
    table.load_style(presets::NOTHING).add_rows(rows);
    table.column_iter_mut().for_each(|column| _ = column.set_padding((0, 2)));
    table.lines().map(|line| format!("{indent}{}\n", line.trim_end())).collect()
}

fn heading(program: &Program, root: &Root) -> String {
    format!("{} :: {}\n", prefix_name(program.name(root.function)), root.type_text)
}

fn points(program: &Program, root: &Root, space: &Space, tuple: &Tuple) -> Vec<String> {
    program.parameter_types(root.function).zip(tuple).map(|(type_, &point)| space.show(type_, point)).collect()
}

pub fn frontier_text(program: &Program, root: &Root, space: &Space, borders: &Borders) -> String {
    let names = Names::new(program, root).0;
    let section = |title: &str, tuples: &[Tuple]| match tuples {
        [] => format!("\n{title}: none\n"),
        _ if names.is_empty() => format!("\n{title}: the empty tuple\n"),
        _ => format!(
            "\n{title}:\n{}",
            columns(
                [names.clone()].into_iter().chain(tuples.iter().map(|tuple| points(program, root, space, tuple))),
                "  "
            )
        ),
    };
    heading(program, root)
        + &section("least arguments at which it may return", &borders.least_returning)
        + &section("greatest arguments at which it cannot return", &borders.greatest_undefined)
}

/// A row for each iterate and a column for each tuple of arguments.
pub fn trace_text(program: &Program, root: &Root, trace: &Trace) -> String {
    let result = program.types.result(program.functions[root.function].type_);
    let separator =
        if program.parameter_types(root.function).all(|type_| trace.space.is_flat(type_)) { "" } else { "," };
    let label = |tuple: &Tuple| {
        if tuple.is_empty() { "value".into() } else { points(program, root, &trace.space, tuple).join(separator) }
    };
    let header = ["step".to_owned()].into_iter().chain(trace.arguments.iter().map(label)).collect();
    let row = |(step, values): (usize, &Vec<_>)| {
        [step.to_string()].into_iter().chain(values.iter().map(|&value| trace.space.show(result, value))).collect()
    };
    let names = Names::new(program, root).0;
    let key = if names.is_empty() {
        String::new()
    } else {
        format!("each column is a value of {}\n", names.iter().join(", "))
    };
    let table = columns([header].into_iter().chain(trace.iterates.iter().enumerate().map(row)), "");
    format!("{}{key}\n{table}\nthe last row is the least fixpoint\n", heading(program, root))
}

pub fn lattice_text(space: &mut Space, type_: TypeId) -> String {
    let mut sizes = Sizes::default();
    let plain = |size: Size| if size.is_exact { size.count.to_string() } else { size.to_string() };
    format!("points: {}\nheight: {}\n", plain(sizes.size(space, type_)), plain(sizes.height(space, type_)))
}
