//! Kleene iterates as tables.

use super::page::Page;
use super::text::formula_text;
use hashbrown::HashSet;
use itertools::Itertools;
use strictly_analyses::strictness::{Iterates, Trace};
use strictly_base::{listed, prefix_name};
use strictly_core::ir::{Expr, FunctionId, Program, VarId};
use strictly_core::lattice::{Space, Tuple};

/// For each group, a row for each iterate and a column for each function and tuple of arguments.
pub fn trace_page(program: &Program, heading: String, trace: &Trace) -> Page {
    let (mut page, mut heading) = (Page::default(), Some(heading));
    for group in &trace.groups {
        let is_alone = trace.groups.len() == 1 && group.len() == 1;
        let name = |member: &Iterates| prefix_name(program.name(member.function));
        let together =
            (group.len() > 1).then(|| format!("{} are solved together", listed(group.iter().map(name), "and")));
        let key = |member: &Iterates| match slot_names(program, member.function).join(", ") {
            names if is_alone => (!names.is_empty()).then(|| format!("each column is a value of {names}")),
            names if names.is_empty() => Some(format!("{} has one column", name(member))),
            names => Some(format!("each column of {} is a value of {names}", name(member))),
        };
        page.lines(heading.take().into_iter().chain(together).chain(group.iter().filter_map(key)));

        let labels = group.iter().flat_map(|member| {
            let prefix = if group.len() > 1 { name(member) + " " } else { String::new() };
            member.arguments.iter().map(move |tuple| prefix.clone() + &label(&trace.space, member, tuple))
        });
        let values = |step: usize| {
            group.iter().flat_map(move |member| {
                let result = program.types.result(program.functions[member.function].type_);
                member.values[step].iter().map(move |&value| trace.space.show(result, value))
            })
        };
        let steps = 0..group[0].values.len();
        let rows = steps.clone().map(|step| [step.to_string()].into_iter().chain(values(step)).collect());
        page.table([["step".to_owned()].into_iter().chain(labels).collect()].into_iter().chain(rows));

        // The first iterate is always 0.
        let short = group.iter().filter(|member| member.formulas.iter().skip(1).any(Option::is_some)).collect_vec();
        let formula = |member: &Iterates, step: usize| match &member.formulas[step] {
            Some(formula) => formula_text(&slot_names(program, member.function), formula, false),
            None => "too long".into(),
        };
        let row = |step| {
            [format!("step {step}")].into_iter().chain(short.iter().map(|member| formula(member, step))).collect()
        };
        if !short.is_empty() {
            let header = ["formula".to_owned()].into_iter().chain(short.iter().map(|member| name(member))).collect();
            page.table([header].into_iter().chain(steps.map(row)));
        }
    }
    let rows = if trace.groups.len() > 1 { "the last row of each table" } else { "the last row" };
    page.lines([format!("{rows} is the least fixpoint")]);
    page
}

fn label(space: &Space, member: &Iterates, tuple: &Tuple) -> String {
    let separator = if member.types.iter().all(|&type_| space.is_flat(type_)) { "" } else { "," };
    let points = member.types.iter().zip(tuple).map(|(&type_, &point)| space.show(type_, point)).join(separator);
    if tuple.is_empty() { "value".into() } else { points }
}

/// What to call the values that a function captures, and then its arguments.
pub(super) fn slot_names(program: &Program, function: FunctionId) -> Vec<String> {
    let definition = &program.functions[function];
    let mut variables: Vec<VarId> = definition.captures.iter().chain(&definition.parameters).copied().collect();
    let mut body = definition.body;
    while let Expr::Lambda(_, inner) | Expr::Let(_, inner) = program[body] {
        program[body].for_each_binder(|variable| variables.push(variable));
        body = inner;
    }
    let mut taken = HashSet::new();
    let name = |place: usize| {
        let written = variables.get(place).and_then(|&variable| program.variable_names[variable]);
        match (written.map(|name| name.text()), place.checked_sub(definition.captures.len())) {
            (Some(name), _) if name != "_" && taken.insert(name) => prefix_name(name),
            (_, Some(argument)) => format!("#{}", argument + 1),
            (_, None) => format!("captured#{}", place + 1),
        }
    };
    (0..program.slot_count(function)).map(name).collect()
}
