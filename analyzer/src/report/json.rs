//! The JSON report. Keys may be added; none is ever removed or changed.

use crate::{Options, program};
use serde::Serialize;
use strictly_analyses::facts::{Analysis, Fact, Function};

pub const JSON_VERSION: u32 = 1;

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    file: &'a str,
    variant: String,
    functions: Vec<Entry<'a>>,
    skipped: Vec<Skipped>,
    methods: Vec<Entry<'a>>,
}

#[derive(Serialize, Default)]
struct Entry<'a> {
    name: &'a str,
    #[serde(rename = "type")]
    type_: &'a str,
    exact: bool,
    diverges: bool,
    strict: Vec<usize>,
    joint: Vec<&'a [usize]>,
    spine: Vec<usize>,
    elements: Vec<usize>,
    fields: Vec<[usize; 2]>,
    terminates: bool,
    absent: Vec<usize>,
    line: usize,
    assumes: &'a [String],
    unknown: &'a [String],
    locals: Vec<Entry<'a>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    instance: Option<&'a str>,
}

#[derive(Serialize)]
struct Skipped {
    name: String,
    reason: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    instance: Option<String>,
}

pub fn json_line(value: &impl Serialize) -> String {
    serde_json::to_string(value).expect("reports have only string keys") + "\n"
}

pub fn json_report(file: &str, analysis: &Analysis, skipped: Vec<program::Skipped>, options: &Options) -> String {
    let skipped = skipped.into_iter().map(|one| Skipped { name: one.name, reason: one.reason, instance: one.instance });
    json_line(&Report {
        version: JSON_VERSION,
        file,
        variant: options.variant.to_string(),
        functions: analysis.functions().iter().map(entry).collect(),
        skipped: skipped.collect(),
        methods: analysis.methods().iter().map(entry).collect(),
    })
}

fn entry(function: &Function) -> Entry<'_> {
    let mut entry = Entry {
        name: function.name(),
        type_: function.type_text(),
        exact: function.is_exact(),
        line: function.line(),
        assumes: function.assumes(),
        unknown: function.unknown(),
        locals: function.locals().iter().map(entry).collect(),
        instance: function.instance(),
        ..Entry::default()
    };
    for fact in function.facts() {
        match fact {
            Fact::Diverges => entry.diverges = true,
            Fact::Strict(position) => entry.strict.push(*position),
            Fact::Joint(positions) => entry.joint.push(positions),
            Fact::Spine(position) => entry.spine.push(*position),
            Fact::Elements(position) => entry.elements.push(*position),
            Fact::Field(position, field) => entry.fields.push([*position, *field]),
            Fact::Terminates => entry.terminates = true,
            Fact::Absent(position) => entry.absent.push(*position),
            _ => {}
        }
    }
    entry
}
