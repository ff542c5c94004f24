//! The reference cases and the papers' examples.

use crate::command::{strictly, strictly_on};
use serde_json::Value;
use strictly::{Fact, Options};
use strictly_tests::{compile, load, programs_in, read, variant};

/// Checks a case against the facts stored beside it, under one variant.
fn check(file: &str, variant: &str, more: &[&str]) {
    let expected: Value = serde_json::from_str(&read(std::path::Path::new(file).with_extension("json"))).unwrap();
    let expected = expected[variant].as_object().unwrap();
    let report = strictly(&[&["analyze", file, "--format", "json", "--variant", variant], more].concat()).json();
    let functions = report["functions"].as_array().unwrap();
    assert_eq!(functions.len(), expected.len(), "{file}");
    for function in functions {
        assert_eq!(function["exact"], true, "{file} {variant} {function}");
        for (key, value) in expected[function["name"].as_str().unwrap()].as_object().unwrap() {
            assert_eq!(&function[key], value, "{file}, {variant}, {}: {key}", function["name"]);
        }
    }
}

#[test]
fn every_case_gives_its_facts_under_every_variant() {
    for file in programs_in("programs/cases") {
        for variant in ["higher-order", "first-order", "widened:3", "widened:2", "dependence-free", "johnsson"] {
            check(file.to_str().unwrap(), variant, &[]);
        }
    }
}

#[test]
fn the_other_solvers_give_the_same_facts() {
    for file in ["programs/cases/first-order.hs", "programs/cases/widening.hs", "programs/cases/lambda.lam"] {
        check(file, "higher-order", &["--solver", "kleene"]);
        check(file, "first-order", &["--solver", "bdd", "--data", "flat"]);
    }
    check("programs/cases/higher-order.hs", "first-order", &["--solver", "bdd", "--data", "flat"]);
}

#[test]
fn widened_fast_sees_two_undefined_arguments_but_not_two_of_three() {
    let analysis =
        load("programs/cases/widening.hs").analyze(&variant("widened-fast:2").strictness_only(true)).unwrap();
    assert_eq!(analysis.function("need2").unwrap().facts(), [Fact::Strict(1), Fact::Strict(2)]);
    assert_eq!(analysis.function("crowded").unwrap().facts(), [Fact::Strict(1)]);
}

#[test]
fn termination_and_absence() {
    let analysis = load("programs/cases/first-order.hs").analyze(&Options::default()).unwrap();
    for (name, terminates) in [("cond", true), ("same", true), ("add", false), ("spin", false)] {
        assert_eq!(analysis.function(name).unwrap().proves(&Fact::Terminates), terminates, "{name}");
    }
    let report =
        strictly_on("f n a b = if n == 0 then a else f (n - 1) a (b + 1)", &["analyze", "-", "--format", "json"])
            .json();
    assert_eq!(report["functions"][0]["absent"], serde_json::json!([3]));
    assert_eq!(report["functions"][0]["terminates"], false);
}

/// The new closure is sampled at an argument that an entry settled for an earlier function must still enlarge.
#[test]
fn an_earlier_question_does_not_hide_a_later_need() {
    let program = compile(
        "tower :: (((Int -> Int) -> Int) -> Int) -> Int\ntower c = tower' (\\m -> c m)\ntower' c = c (\\f -> f 1)\nclimb :: Int\nclimb = tower (\\m -> m id)",
    );
    assert!(!program.analyze(&Options::default()).unwrap().function("climb").unwrap().proves(&Fact::Diverges));
}

#[test]
fn a_listed_function_sees_all_of_a_closure() {
    // With k = {1 ↦ 1}, the closure is g itself, so c is applied to g.
    let program = compile(
        "f :: (((Int -> Int) -> Int) -> Int) -> ((Int -> Int) -> Int) -> Int\nf c g = c (\\k -> g k)\napply :: (((Int -> Int) -> Int) -> Int) -> ((Int -> Int) -> Int) -> Int\napply c g = c g",
    );
    let [wrapped, direct] = ["f", "apply"].map(|name| program.query(name, &Options::default()).unwrap().value);
    assert_eq!(wrapped, direct);
}

/// `f` rotates all its arguments, so any of them may be the result.
fn rotation(arity: usize) -> String {
    let names: Vec<String> = (0..arity).map(|place| format!("x{place}")).collect();
    format!("f {} = choose x0 (f {} x0)", names.join(" "), names[1..].join(" "))
}

#[test]
fn dependence_free_makes_entries_linear_in_arity() {
    for arity in [10, 40, 160] {
        let entries = compile(&rotation(arity)).analyze(&variant("dependence-free")).unwrap().cost().entries;
        assert!(entries <= arity as u64 + 1, "{entries} entries at arity {arity}");
    }
}

#[test]
fn joint_sets_of_any_size_are_found() {
    let analysis = compile(&rotation(40)).analyze(&Options::default().joint(40).strictness_only(true)).unwrap();
    assert_eq!(analysis.functions()[0].facts(), [Fact::Joint((1..=40).collect())]);
    let analysis = compile("f a b c d e = choose a (choose b c) + choose d e")
        .analyze(&Options::default().strictness_only(true))
        .unwrap();
    assert_eq!(analysis.functions()[0].facts(), [Fact::Joint(vec![4, 5]), Fact::Joint(vec![1, 2, 3])]);
}
