//! The live variables of a flow chart.

use super::{JSON_VERSION, json_line};
use serde::{Serialize, Serializer};
use strictly_analyses::live::{Dead, Live};

#[derive(Serialize)]
struct Report<'a> {
    version: u32,
    file: &'a str,
    #[serde(serialize_with = "in_source_order")]
    labels: &'a [(&'a str, Vec<&'a str>)],
    dead: &'a [Dead<'a>],
}

fn in_source_order<S: Serializer>(labels: &[(&str, Vec<&str>)], serializer: S) -> Result<S::Ok, S::Error> {
    serializer.collect_map(labels.iter().map(|(label, variables)| (label, variables)))
}

pub fn live_json(file: &str, live: &Live) -> String {
    json_line(&Report { version: JSON_VERSION, file, labels: &live.labels, dead: &live.dead })
}

pub fn live_text(live: &Live) -> String {
    let labels = live.labels.iter().map(|(label, variables)| format!("{label}: {{{}}}\n", variables.join(", ")));
    let dead =
        live.dead.iter().map(|dead| format!("line {}: the assignment to {} is dead\n", dead.line, dead.variable));
    labels.chain(dead).chain(live.dead.is_empty().then(|| "no assignment is dead\n".into())).collect()
}
