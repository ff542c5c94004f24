//! Programs whose meaning depends on how they are built. `expected.json` says what must and must not be claimed.

use crate::command::strictly;
use serde_json::Value;
use strictly_tests::{read, root};

#[test]
fn each_case_is_read_as_it_is_built() {
    let cases: Value = serde_json::from_str(&read(root().join("tests/data/builds/expected.json"))).unwrap();
    let mut faults = Vec::new();
    for (name, case) in cases.as_object().unwrap() {
        let path = format!("tests/data/builds/{name}");
        let options = case["options"].as_array().into_iter().flatten().map(|option| option.as_str().unwrap());
        let output = strictly(&["analyze", &path, "--format", "json"].into_iter().chain(options).collect::<Vec<_>>());
        let reports: Vec<Value> =
            serde_json::Deserializer::from_str(&output.out).into_iter().map(Result::unwrap).collect();
        let all =
            |key: &'static str| reports.iter().flat_map(move |report| report[key].as_array().into_iter().flatten());
        if output.status != 0 || all("skipped").count() > 0 || case["warns"] == true && output.err.is_empty() {
            faults.push(format!("{name}: {}", output.err));
        }
        for (key, is_claimed) in [("strict", true), ("lazy", false)] {
            for (function, positions) in case[key].as_object().into_iter().flatten() {
                let strict =
                    all("functions").find(|one| one["name"] == **function).and_then(|one| one["strict"].as_array());
                let holds = |position| strict.is_some_and(|strict| strict.contains(position) == is_claimed);
                if !positions.as_array().unwrap().iter().all(holds) {
                    faults.push(format!("{name}: `{function}` is {key} in {positions}, and has {strict:?}"));
                }
            }
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
