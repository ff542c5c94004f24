//! The evaluator, against values from GHC and from the Cousots' relational semantics.

use crate::command::strictly_on;
use strictly::{Outcome, RunOptions};
use strictly_tests::{compile, load, programs_in, read};

fn run(text: &str, expression: &str) -> Outcome {
    compile(text).run(expression, &RunOptions::default()).unwrap().outcome
}

fn value(text: &str) -> Outcome {
    Outcome::Value(text.into())
}

/// Lines of an expression and what GHC shows for it, or `error`.
fn check_table(program: &strictly::Program, table: &str) {
    for line in read(table).lines().filter(|line| !line.starts_with('#')) {
        let (expression, expected) = line.split_once('\t').unwrap();
        let found =
            match program.run(expression, &RunOptions::default()).unwrap_or_else(|error| panic!("{error}")).outcome {
                Outcome::Error(_) => "error".to_owned(),
                other => other.to_string(),
            };
        assert_eq!(found, expected, "{expression}");
    }
}

#[test]
fn the_prelude_gives_ghcs_values() {
    check_table(&compile(""), "tests/data/prelude.tsv");
}

#[test]
fn every_form_of_the_language_gives_ghcs_value() {
    check_table(&load("tests/data/language.hs"), "tests/data/language.tsv");
}

#[test]
fn realistic_programs_give_ghcs_values_and_skip_nothing() {
    for path in programs_in("programs/realistic") {
        let (program, name) = (load(&path), path.file_stem().unwrap().to_str().unwrap());
        assert_eq!(program.skipped(), []);
        let expected = value(read(format!("tests/data/realistic/{name}.out")).trim_end());
        let by_need = program.run("demo", &RunOptions::default()).unwrap();
        let by_value = program.run("demo", &RunOptions::default().by_value(Default::default())).unwrap();
        assert_eq!([&by_need.outcome, &by_value.outcome], [&expected; 2], "{name}");
        assert!(by_value.thunks < by_need.thunks, "{name}");
    }
}

#[test]
fn recursion_a_million_calls_deep() {
    assert_eq!(run("depth n = if n == 0 then 0 else 1 + depth (n - 1)", "depth 1000000"), value("1000000"));
    assert_eq!(run("", "foldl (+) 0 [1 .. 1000000]"), value("500000500000"));
}

#[test]
fn integers_are_unbounded() {
    let large = run("", "(2 ^ 100, negate (2 ^ 63) `div` (-1))");
    assert_eq!(large, value("(1267650600228229401496703205376,9223372036854775808)"));
}

#[test]
fn the_endings_are_told_apart() {
    let ending = |expression: &str| strictly_on("spin x = spin x", &["run", "-", expression, "--fuel", "10000"]);
    assert_eq!(ending("-1 + 3").ok(), "2\n");
    ending("error (\"bad \" ++ show 1)").fails(1, "run-time error: bad 1");
    ending("head []").fails(1, "run-time error");
    ending("let x = x + 1 in x").fails(1, "depends on itself");
    ending("spin 1").fails(1, "out of fuel");
    ending("[1 ..]").fails(1, "out of fuel");
    ending("2 ^ (2 ^ 40)").fails(1, "out of fuel");
}

#[test]
fn stats_count_steps_and_thunks() {
    let output = strictly_on("f x = x + x", &["run", "-", "f (1 + 2)", "--stats"]);
    assert!(output.err.starts_with("steps: ") && output.err.ends_with("thunks: 1\n"), "{}", output.err);
    let by_value = strictly_on("f x = x + x", &["run", "-", "f (1 + 2)", "--stats", "--by-value", "higher-order"]);
    assert!(by_value.err.ends_with("thunks: 0\n"));
}

#[track_caller]
fn check_all(expression: &str, expected: &[Outcome], is_complete: bool) {
    let outcomes = compile("f x = x + x\nspin x = spin x\ncoin = choose 0 1")
        .run_all(expression, &RunOptions::default().fuel(50_000))
        .unwrap();
    assert_eq!((&outcomes.found[..], outcomes.is_complete), (expected, is_complete));
}

#[test]
fn a_choice_is_made_once_per_thunk() {
    check_all("f (choose 1 2)", &[value("2"), value("4")], true);
    check_all("coin + coin", &[value("0"), value("2")], true);
    check_all("let x = random 1 3 in x - x", &[value("0")], true);
    check_all("let (a, b) = choose (1, 1) (2, 2) in a - b", &[value("0")], true);
    check_all("let g = (+ choose 1 2) in g 0 - g 0", &[value("0")], true);
    check_all("choose 1 2 + choose 1 2", &[value("2"), value("3"), value("4")], true);
}

#[test]
fn every_outcome_is_listed_even_beside_endless_ones() {
    check_all("div 6 (random 0 2)", &[value("3"), value("6"), Outcome::Error("divide by zero".into())], true);
    check_all("choose (spin 1) 2", &[value("2"), Outcome::OutOfFuel], false);
    check_all("choose (length [1 .. 500]) 2", &[value("2"), value("500")], true);
    let naturals = compile("").run_all("anyNat", &RunOptions::default()).unwrap();
    assert!(!naturals.is_complete && naturals.found[..3] == [value("0"), value("1"), value("2")]);
}

#[test]
fn a_seed_picks_one_run() {
    let program = compile("");
    let throw = |seed| program.run("random 1 6", &RunOptions::default().seed(seed)).unwrap().outcome.to_string();
    assert_eq!(throw(7), throw(7));
    let faces: std::collections::BTreeSet<_> = (0..100).map(throw).collect();
    assert_eq!(String::from_iter(faces), "123456");
}
