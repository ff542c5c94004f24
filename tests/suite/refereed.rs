//! Generated programs against what GHC made of them. `strictly-referee sample` writes the files.

use crate::command::{strictly, strictly_on};
use serde_json::Value;
use strictly_tests::read;

const PROGRAM: &str = "tests/data/refereed/sample.hs";
const PRINTED: &str = "tests/data/refereed/sample.out";
const REFUTED: &str = "tests/data/refereed/sample.refuted";

/// Line by line, so that a failure names one function.
#[track_caller]
fn assert_printed_as_by_ghc(found: &str) {
    let expected = read(PRINTED);
    for (found, expected) in found.lines().zip(expected.lines()) {
        assert_eq!(found, expected);
    }
    assert_eq!(found.lines().count(), expected.lines().count());
}

/// Spelled as in `REFUTED`: the key, and the item under it.
fn facts(entry: &Value) -> Vec<String> {
    let keys = ["diverges", "strict", "joint", "spine", "elements", "fields", "terminates", "absent"];
    let under = |key: &str| match &entry[key] {
        Value::Bool(holds) => Vec::from_iter(holds.then(|| key.to_owned())),
        Value::Array(items) => items.iter().map(|item| format!("{key} {item}")).collect(),
        other => panic!("{key} is {other}"),
    };
    keys.into_iter().flat_map(under).collect()
}

#[test]
fn run_gives_ghcs_partial_results() {
    assert_printed_as_by_ghc(&strictly(&["run", PROGRAM, "main"]).ok());
}

#[test]
fn the_annotated_program_gives_them_too() {
    let annotated = strictly(&["annotate", PROGRAM]).ok();
    assert_ne!(annotated, read(PROGRAM));
    assert_printed_as_by_ghc(&strictly_on(annotated, &["run", "-", "main"]).ok());
}

#[test]
fn ghc_refutes_no_fact() {
    let table = read(REFUTED);
    for variant in
        ["refined", "higher-order", "first-order", "widened:2", "widened-fast:2", "dependence-free", "johnsson"]
    {
        let report = strictly(&["analyze", PROGRAM, "--format", "json", "--variant", variant]).json();
        let entries = || ["functions", "methods"].into_iter().flat_map(|key| report[key].as_array().unwrap());
        for (name, refuted) in table.lines().map(|line| line.split_once('\t').unwrap()) {
            let entry = entries().find(|entry| entry["name"] == name).unwrap_or_else(|| panic!("{name} is skipped"));
            for fact in facts(entry) {
                assert!(!refuted.split('\t').any(|other| other == fact), "{variant} says of {name}: {fact}");
            }
        }
    }
}
