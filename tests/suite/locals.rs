//! The facts of `let` and `where` functions.

use crate::command::strictly_on;
use serde_json::json;
use strictly::{Fact, Options};
use strictly_tests::random::{RandomProgram, Types};
use strictly_tests::{compile, seeds};

/// The local functions of `f`, one a line.
#[track_caller]
fn check(text: &str, expected: &[&str]) {
    let analysis = compile(text).analyze(&Options::default()).unwrap();
    let line = |local: &strictly::Function| {
        let facts: Vec<String> = local.facts().iter().map(ToString::to_string).collect();
        format!("{} :: {}: {}", local.name(), local.type_text(), facts.join(", "))
    };
    assert_eq!(analysis.function("f").unwrap().locals().iter().map(line).collect::<Vec<_>>(), expected);
}

#[test]
fn functions_at_any_depth_are_listed_in_source_order() {
    check(
        "f :: Int -> Int\nf n = go n c where\n  c = 0\n  go 0 a = a\n  go k a = let add x _ = x + 1 in go (k - 1) (add a k)",
        &["go :: Int -> Int -> Int: strict 1, strict 2", "add :: Int -> Int -> Int: strict 1, terminates, absent 2"],
    );
}

#[test]
fn facts_hold_whatever_is_captured() {
    check(
        "f :: (Int -> Int) -> Int -> Int\nf h n = g 1 + k 1 2 where { g x = h (x :: Int); k x y = seq (y :: Int) n `const` (x :: Int) }",
        &["g :: Int -> Int: ", "k :: Int -> Int -> Int: strict 2, absent 1"],
    );
}

#[test]
fn facts_hold_at_every_type_that_is_used() {
    check(
        "data N = Z | S N\ninstance Num N where { Z + n = n; S m + n = S (m + n) }\n\
         f = (add Z Z, add 1 (2 :: Int)) where add x y = x + y",
        &["add :: Num a => a -> a -> a: strict 1"],
    );
}

#[test]
fn reports_have_them_with_their_assumptions_and_unknown_names() {
    let text = "import Elsewhere\nf :: Num a => a -> a\nf n = g n where\n  g x = x + other\n";
    let report = strictly_on(text, &["analyze", "-", "--format", "json"]).json();
    let local = &report["functions"][0]["locals"][0];
    let found = ["name", "line", "strict", "assumes", "unknown"].map(|key| local[key].clone());
    assert_eq!(found, [json!("g"), json!(4), json!([1]), json!(["Num a"]), json!(["other"])]);
    let shown = strictly_on(text, &["analyze", "-"]).ok();
    assert!(shown.contains("\n    parameters: x\n    strict in x\n") && shown.contains("\n  local g :: "), "{shown}");
}

#[test]
fn a_random_function_keeps_its_facts_under_where_and_no_run_contradicts_them() {
    let mut tested = 0;
    for random in seeds(25).map(|seed| RandomProgram::new(seed, Types::WithData)) {
        let start = random.text.find("f0 ::").unwrap();
        let inner: String = random.text[start..].lines().map(|line| format!("  {line}\n")).collect();
        let program = compile(&format!("{}\nouter = f0 where\n{inner}", random.text));
        let analysis = program.analyze(&Options::default()).unwrap();
        let local = analysis.function("outer").unwrap().locals().iter().find(|one| one.name() == "f0").unwrap();
        assert_eq!(local.facts(), analysis.function("f0").unwrap().facts(), "{}", random.text);
        for fact in local.facts().iter().filter(|fact| **fact != Fact::Strict(1)) {
            assert_eq!(program.refute("outer", fact), None, "{fact}\n{}", random.text);
            tested += 1;
        }
    }
    assert!(tested > 10, "{tested}");
}
