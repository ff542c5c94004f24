//! The values of each function's arguments and result.

use super::iterates::slot_names;
use super::tables::columns;
use super::{JSON_VERSION, json_line};
use itertools::Itertools;
use serde::Serialize;
use std::fmt::Display;
use strictly_analyses::values::{Change, Domain, History, Operation, Stage, Summary, Values};
use strictly_base::{grouped, prefix_name};
use strictly_core::ir::Program;

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    file: &'a str,
    domain: &'a str,
    exact: bool,
    functions: Vec<Entry<'a>>,
}

#[derive(Serialize)]
struct Entry<'a> {
    name: &'a str,
    arguments: Vec<String>,
    result: String,
}

fn entry<'a>(summary: &Summary<'a, impl Display>) -> Entry<'a> {
    let arguments = summary.arguments.iter().map(ToString::to_string).collect();
    Entry { name: summary.name, arguments, result: summary.result.to_string() }
}

pub fn values_json<D: Domain>(file: &str, values: &Values<D>) -> String {
    let (exact, functions) = (values.stage == Stage::Finished, values.functions.iter().map(entry).collect());
    json_line(&Report { version: JSON_VERSION, file, domain: D::NAME, exact, functions })
}

/// A line for each function, in the shape of its type.
pub fn values_text<D: Domain>(values: &Values<D>) -> String {
    let line = |summary: &Summary<D::Value>| {
        format!("{} : {}\n", prefix_name(summary.name), summary.arguments.iter().chain([&summary.result]).join(" -> "))
    };
    values.functions.iter().map(line).collect()
}

/// A line for each change, in the order in which the solver made them.
pub fn history_text<V: Display>(program: &Program, history: &History<V>) -> String {
    let row = |Change { round, function, slot, operation, value }: &Change<V>| {
        let part = slot.map_or("result".into(), |slot| slot_names(program, *function).swap_remove(slot));
        let operation = match operation {
            Operation::Join => "join",
            Operation::Widen => "widen",
            Operation::Cap => "cap",
            Operation::Narrow => "narrow",
        };
        vec![round.to_string(), prefix_name(program.name(*function)), part, operation.into(), value.to_string()]
    };
    let header = ["round", "function", "of", "step", "value"].map(String::from).to_vec();
    let more = (history.left_out > 0).then(|| format!("… and {} more\n", grouped(history.left_out)));
    columns([header].into_iter().chain(history.changes.iter().map(row)), "") + &more.unwrap_or_default()
}
