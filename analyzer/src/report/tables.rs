//! Two views inside: frontiers and lattices.

use super::names::{Names, root_title};
use super::page::Page;
use comfy_table::{Table, presets};
use strictly_analyses::strictness::Borders;
use strictly_core::ir::{Program, Root, TypeId};
use strictly_core::lattice::{Diagram, Mark, Size, Sizes, Space, Tuple, argument_hasse};

/// Rows in aligned columns, with no borders.
pub fn columns(rows: impl IntoIterator<Item = Vec<String>>, indent: &str) -> String {
    let mut table = Table::new();
    table.load_style(presets::NOTHING).add_rows(rows);
    table.column_iter_mut().for_each(|column| _ = column.set_padding((0, 2)));
    table.lines().map(|line| format!("{indent}{}\n", line.trim_end())).collect()
}

fn points(program: &Program, root: &Root, space: &Space, tuple: &Tuple) -> Vec<String> {
    program.parameter_types(root.function).zip(tuple).map(|(type_, &point)| space.show(type_, point)).collect()
}

pub fn frontier_page(program: &Program, root: &Root, space: &Space, borders: &Borders) -> Page {
    let (names, mut page) = (Names::new(program, root).0, Page::default());
    page.lines([format!("{} :: {}", root_title(root), root.type_text)]);
    for (title, tuples) in [
        ("least arguments at which it may return", &borders.least_returning),
        ("greatest arguments at which it cannot return", &borders.greatest_undefined),
    ] {
        let rows = tuples.iter().map(|tuple| points(program, root, space, tuple));
        match tuples[..] {
            [] => page.lines([format!("{title}: none")]),
            _ if names.is_empty() => page.lines([format!("{title}: the empty tuple")]),
            _ => page.titled(format!("{title}:"), [names.clone()].into_iter().chain(rows)),
        }
    }
    page
}

/// The lattice of the arguments, with both borders marked. `None` if it is too large to draw.
pub fn frontier_diagram(program: &Program, root: &Root, space: &mut Space, borders: &Borders) -> Option<Diagram> {
    let title = format!("{} {}", root_title(root), Names::new(program, root).0.join(" "));
    let mut lines = vec![
        &title,
        "green: may return; in a heavy box if least",
        "red: cannot return; in a heavy ellipse if greatest",
    ];
    lines.extend(space.points.lifts_functions().then_some("grey: has a point that no value has"));
    argument_hasse(space, program.functions[root.function].type_, &lines, |space, tuple| {
        if program.parameter_types(root.function).zip(tuple).any(|(type_, &point)| space.is_hollow(type_, point)) {
            return Mark::Hollow;
        }
        let may_return = borders.least_returning.iter().any(|least| space.points.all_below(least, tuple));
        match (may_return, borders.least_returning.contains(tuple) || borders.greatest_undefined.contains(tuple)) {
            (true, true) => Mark::LeastReturning,
            (true, false) => Mark::Returning,
            (false, true) => Mark::GreatestUndefined,
            (false, false) => Mark::Undefined,
        }
    })
}

pub fn lattice_text(space: &mut Space, type_: TypeId) -> String {
    let mut sizes = Sizes::default();
    let plain = |size: Size| if size.is_exact { size.count.to_string() } else { size.to_string() };
    format!("points: {}\nheight: {}\n", plain(sizes.size(space, type_)), plain(sizes.height(space, type_)))
}
