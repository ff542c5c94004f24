//! Methods and local functions in baselines and expectations.

use crate::sandbox::{BASELINE, CORPUS, Sandbox, in_package};
use std::fs;

const CHECK: &str = "check --variant first-order";

/// With the frozen corpus of version 3, and the baseline of version 2 that goes with it.
fn frozen() -> Sandbox {
    let sandbox = Sandbox::new();
    for (from, to) in [("corpus.yaml", CORPUS), ("baseline.json", BASELINE)] {
        sandbox.write(to, fs::read(in_package(&format!("tests/data/version-3/{from}"))).unwrap());
    }
    sandbox
}

fn edit(sandbox: &Sandbox, from: &str, to: &str) {
    assert!(sandbox.read(CORPUS).contains(from));
    sandbox.write(CORPUS, sandbox.read(CORPUS).replace(from, to));
}

fn without_expectations() -> Sandbox {
    let sandbox = frozen();
    sandbox.write(CORPUS, sandbox.read(CORPUS).split("    expect:").next().unwrap());
    sandbox.run("check --update").ok();
    sandbox
}

#[test]
fn a_corpus_of_version_3_and_a_baseline_of_version_2_open() {
    let out = frozen().run("check --allow-gains").ok();
    assert!(out.ends_with("Programs: 1. Functions: 1. Expectations met: 3.\n"), "{out}");
}

#[test]
fn a_lazy_accumulator_fails_under_its_name() {
    let sandbox = without_expectations();
    edit(&sandbox, "go sum [] = sum", "go sum [] = choose sum 0");
    let out = sandbox.run(CHECK).fails(1, "differences");
    assert!(out.contains("lost: program `inner`, function `total.go`: strict 1 under first-order\n"), "{out}");
}

#[test]
fn a_lazy_method_fails_under_its_name() {
    let sandbox = without_expectations();
    edit(&sandbox, "m * scale", "if m == 0 then 0 else m * scale");
    let lost = "lost: program `inner`, function `area of Shape Square`: strict 2 under first-order\n";
    assert_eq!(sandbox.run(CHECK).fails(1, "differences"), lost);
}

#[test]
fn an_expectation_about_either_is_held_to() {
    let sandbox = frozen();
    edit(&sandbox, "go sum [] = sum", "go sum [] = choose sum 0");
    let out = sandbox.run("check --update").fails(1, "expectation");
    assert!(out.starts_with("unmet: program `inner`, function `total.go`: strict 1 under first-order ("), "{out}");
    edit(&sandbox, "total.go:", "go:");
    sandbox.run("check").fails(1, "did you mean `total.go`?");
    edit(&sandbox, "version: 3", "version: 2");
    sandbox.run("check").fails(1, "with `version: 3`");
}

#[test]
fn moved_code_keeps_its_names_and_namesakes_are_numbered() {
    let program = "- name: p\n  source: |\n    f x = (let go y = y in go x) + (let go y z = z + 1 in go x x)\n";
    let sandbox = Sandbox::listing(program);
    sandbox.run("check --update").ok();
    sandbox.list(&program.replace("    f x", "    -- Moved.\n    f x"));
    sandbox.run("check").ok();
    sandbox.list(&program.replace("z + 1", "choose z 1"));
    assert!(sandbox.run(CHECK).fails(1, "differences").contains("function `f.go#2`: strict 2 under"));
}

#[test]
fn a_baseline_of_version_1_checks_as_before_and_says_how_to_take_in_the_rest() {
    let sandbox = without_expectations();
    let total = r#"{"total": {"strict 1": "all", "spine 1": "all", "elements 1": "all"}}"#;
    sandbox
        .write(BASELINE, format!(r#"{{"version": 1, "variants": "first-order", "programs": {{"inner": {total}}}}}"#));
    edit(&sandbox, "m * scale", "m");
    let ran = sandbox.run("check");
    assert!(ran.err.contains("methods and local functions: 3 here. Run with --update"), "{ran:#?}");
    assert!(ran.ok().starts_with("No change."));
    sandbox.run("check --update").ok();
    assert!(sandbox.read(BASELINE).contains("\"total.go\""));
    assert_eq!(sandbox.run("check").err, "");
}
