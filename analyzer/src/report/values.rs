//! The values of each function's arguments and result.

use super::{JSON_VERSION, json_line};
use itertools::Itertools;
use serde::Serialize;
use std::fmt::Display;
use strictly_analyses::values::{Domain, Stage, Summary, Values};
use strictly_base::prefix_name;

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
