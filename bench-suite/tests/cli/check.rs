//! `check`, and the baseline that it keeps.

use crate::sandbox::{BASELINE, BINARY, Ran, Sandbox, in_package};
use serde_json::{Value, json};
use std::process::Command;

const EVERY: &str = "refined, higher-order, higher-order:2, inlining, first-order, widened:3, widened:2, widened-fast:2, dependence-free, johnsson";

/// A program whose `f` has two arguments, and neither terminates for sure nor has an absent one.
fn program(name: &str, body: &str) -> String {
    format!("- name: {name}\n  source: |\n    f :: Int -> Int -> Int\n    f x y = {body}\n")
}

const NEEDS_X: &str = "if x == 0 then 1 else div x y";
const NEEDS_BOTH: &str = "div x y";

fn accepted(programs: &str) -> Sandbox {
    let sandbox = Sandbox::listing(programs);
    sandbox.run("check --update").ok();
    sandbox
}

#[test]
fn an_unchanged_corpus_passes() {
    let out = accepted(&program("p", NEEDS_X)).run("check").ok();
    assert_eq!(out, "No change. Programs: 1. Functions: 1. Expectations met: 0.\n");
}

#[test]
fn a_lost_fact_fails() {
    let sandbox = accepted(&program("p", NEEDS_BOTH));
    sandbox.list(&program("p", NEEDS_X));
    let out = sandbox.run("check").fails(1, "--update");
    assert_eq!(out, format!("lost: program `p`, function `f`: strict 2 under {EVERY}\n"));
}

#[test]
fn a_gained_fact_fails_until_it_is_accepted() {
    let sandbox = accepted(&program("p", NEEDS_X));
    sandbox.list(&program("p", NEEDS_BOTH));
    let gained = format!("gained: program `p`, function `f`: strict 2 under {EVERY}\n");
    assert_eq!(sandbox.run("check").fails(1, "--update"), gained);
    assert_eq!(sandbox.run("check --update").ok(), gained);
    sandbox.run("check").ok();
}

#[test]
fn a_change_under_one_variant_names_only_that_one() {
    let sandbox = accepted(&program("p", NEEDS_X));
    let others = EVERY.replace(", johnsson", "").replace(',', "");
    sandbox.write(BASELINE, sandbox.read(BASELINE).replace("\"all\"", &format!("\"{others}\"")));
    let out = sandbox.run("check").fails(1, "differences");
    assert_eq!(out, "gained: program `p`, function `f`: strict 1 under johnsson\n");
}

#[test]
fn termination_and_absence_are_checked_too() {
    let sandbox = accepted(&program("p", "x"));
    sandbox.list(&program("p", NEEDS_X));
    let lost = |fact| format!("lost: program `p`, function `f`: {fact} under {EVERY}\n");
    assert_eq!(sandbox.run("check").fails(1, "differences"), lost("terminates") + &lost("absent 2"));
}

#[test]
fn programs_and_functions_that_come_or_go_fail() {
    let sandbox = accepted(&(program("kept", NEEDS_X) + &program("old", NEEDS_X)));
    sandbox.list(&(program("kept", NEEDS_X).replace("f ", "g ").replace("ig ", "if ") + &program("young", NEEDS_X)));
    assert_eq!(
        sandbox.run("check").fails(1, "differences"),
        "gone: program `kept`, function `f`\nnew: program `kept`, function `g`\ngone: program `old`\nnew: program `young`\n"
    );
}

/// With an unknown import, a definition that cannot be typed is skipped.
fn importing(definitions: &str) -> String {
    format!("- name: p\n  source: \"import Unknown\\n{definitions}\"\n")
}

const ILL_TYPED: &str = "f x = x x";

#[test]
fn a_skipped_definition_is_named_and_told_from_one_that_is_gone() {
    let sandbox = accepted(&importing(r"f x = x\ng x = x\nh x = x"));
    sandbox.list(&importing(&format!(r"{ILL_TYPED}\nh x = x")));
    let out = sandbox.run("check").fails(1, "Warning: skipped: program `p`, function `f`: ");
    let lines: Vec<&str> = out.lines().collect();
    assert!(lines[0].starts_with("now skipped: program `p`, function `f`: expected"), "{out}");
    assert_eq!(lines[1..], ["gone: program `p`, function `g`"]);
    sandbox.run("check --update").ok();
    assert!(sandbox.run("check").ok().ends_with("Definitions skipped: 1.\n"));
}

#[test]
fn a_corpus_whose_every_definition_is_skipped_fails_and_is_not_accepted() {
    let sandbox = Sandbox::listing(&importing(ILL_TYPED));
    sandbox.run("check --update").fails(1, "there is nothing to check");
    assert!(!sandbox.path(BASELINE).exists());
}

#[test]
fn json_has_each_finding_in_parts() {
    let expect = "  expect: {johnsson: {f: {strict: [1, 2]}}}";
    let sandbox = accepted(&(program("p", NEEDS_BOTH) + expect));
    let outcome: Value = serde_json::from_str(&sandbox.run("check --format json").ok()).unwrap();
    assert_eq!(json!([outcome["passed"], outcome["findings"], outcome["functions"]]), json!([true, [], 1]));
    sandbox.list(&(program("p", NEEDS_X) + expect));
    let outcome: Value = serde_json::from_str(&sandbox.run("check --format json").fails(1, "expectation")).unwrap();
    let unmet = json!({
        "kind": "unmet", "program": "p", "function": "f", "fact": "strict 2", "variants": ["johnsson"],
        "file": "programs/corpus.yaml", "line": 7,
        "message": "unmet: program `p`, function `f`: strict 2 under johnsson (programs/corpus.yaml:7)",
    });
    let findings = &outcome["findings"];
    assert_eq!(json!([outcome["passed"], findings[0], findings[1]["kind"]]), json!([false, unmet, "lost"]));
}

#[test]
fn an_empty_corpus_fails_and_is_not_accepted() {
    let sandbox = accepted(&program("p", NEEDS_X));
    sandbox.list("  []");
    sandbox.run("check").fails(1, "is empty");
    sandbox.run("check --update").fails(1, "is empty");
    sandbox.run("check --corpus results").fails(1, "is empty");
}

#[test]
fn update_never_overrides_an_expectation() {
    let expect = "  expect:\n    johnsson:\n      f: {strict: [1, 2], diverges: false}\n";
    let sandbox = accepted(&(program("p", NEEDS_BOTH) + expect));
    let before = sandbox.read(BASELINE);
    sandbox.list(&(program("p", NEEDS_X) + expect));
    let out = sandbox.run("check --update").fails(1, "nothing was written");
    assert!(out.starts_with("unmet: program `p`, function `f`: strict 2 under johnsson (programs/corpus.yaml:9)\n"));
    assert_eq!(sandbox.read(BASELINE), before);
}

#[test]
fn a_fact_beyond_an_expectation_fails_under_any_variant_named() {
    let sandbox = Sandbox::listing(&(program("p", NEEDS_BOTH) + "  expect: {'widened:7': {f: {strict: [1]}}}"));
    let out = sandbox.run("check --update").fails(1, "expectation");
    assert_eq!(out, "unexpected: program `p`, function `f`: strict 2 under widened:7 (programs/corpus.yaml:7)\n");
}

#[test]
fn update_writes_the_same_bytes_every_time() {
    let programs = program("p", NEEDS_X) + "- {name: q, family: {name: shuffle, size: 5}}";
    let [first, second] = [accepted(&programs), accepted(&programs)];
    for file in [BASELINE, "results/precision.md"] {
        assert_eq!(first.read(file), second.read(file));
    }
}

#[cfg(unix)]
#[test]
fn a_write_that_is_cut_short_leaves_the_old_files_whole() {
    let sandbox = accepted(&program("p", NEEDS_X));
    let files = || [BASELINE, "results/precision.md"].map(|file| sandbox.read(file));
    let before = files();
    sandbox.list(&program("p", NEEDS_BOTH));
    // With its signal ignored, a file size limit acts as a full disk; without, it kills the process in mid-write.
    sandbox.shell(r#"trap '' XFSZ; ulimit -f 1; "$0" check --update"#).fails(2, "cannot write");
    assert_eq!(std::fs::read_dir(sandbox.path("results")).unwrap().count(), 2);
    assert_eq!(sandbox.shell(r#"ulimit -c 0; ulimit -f 1; exec "$0" check --update"#).status, None);
    assert_eq!(files(), before);
}

#[test]
fn a_closed_pipe_does_not_hide_a_failure() {
    let sandbox = accepted(&program("p", NEEDS_X));
    sandbox.list(&program("p", NEEDS_BOTH));
    let (_, writer) = std::io::pipe().unwrap();
    sandbox.finish(Command::new(BINARY).arg("check").stdout(writer)).fails(1, "differences");
}

#[test]
fn a_baseline_that_is_missing_newer_or_damaged_is_refused_and_kept() {
    let sandbox = accepted(&program("p", NEEDS_X));
    sandbox.run("check --baseline none.json").fails(2, "run with --update");
    let good = sandbox.read(BASELINE);
    let fact = r#""strict 1": "all""#;
    for (from, to, status, message) in [
        (r#""version": 2,"#, r#""version": 3, "more": 0,"#, 2, "baseline.json:2: this baseline has version 3"),
        (fact, &format!("{fact},\n{fact}"), 1, "baseline.json:8: not a baseline: repeated key `strict 1`"),
        (fact, r#""strict 0": "all""#, 1, "baseline.json:7: not a baseline: unknown fact `strict 0`"),
        (fact, r#""strict 1": "widened:9""#, 1, "baseline.json:7: `widened:9` is not one of this baseline's variants"),
        (fact, "<<<<<<< HEAD", 1, "baseline.json:7: not a baseline"),
    ] {
        sandbox.write(BASELINE, good.replace(from, to));
        sandbox.run("check").fails(status, message);
        sandbox.run("check --update").fails(status, message);
        assert_eq!(sandbox.read(BASELINE), good.replace(from, to));
    }
}

fn check_in(directory: &str, arguments: &[&str]) -> Ran {
    Ran::of(Command::new(BINARY).arg("check").args(arguments).current_dir(in_package(directory)))
}

#[test]
fn a_corpus_and_a_baseline_of_version_1_still_open() {
    let ran = check_in("tests/data/version-1", &["--corpus", ".", "--baseline", "baseline.json"]);
    // Strictness is fixed by the variants' definitions, but a later release may prove more of the other two kinds.
    let is_progress =
        |line: &str| line.starts_with("gained") && (line.contains(": terminates") || line.contains(": absent"));
    let is_unchanged = ran.out == "No change. Programs: 3. Functions: 9. Expectations met: 9.\n";
    assert!(is_unchanged || (ran.err.contains("differences") && ran.out.lines().all(is_progress)), "{ran:#?}");
}

#[test]
fn a_corpus_of_version_2_opens_beside_one_of_version_1() {
    let (sandbox, [first, second]) =
        (Sandbox::new(), ["1", "2"].map(|n| in_package(&format!("tests/data/version-{n}"))));
    let check =
        |more: &[&str]| sandbox.finish(Command::new(BINARY).arg("check").args([&first, &second]).args(more)).ok();
    check(&["--update"]);
    assert_eq!(check(&[]), "No change. Programs: 5. Functions: 11. Expectations met: 11.\n");
}

#[test]
fn the_repositorys_corpus_is_large_and_matches_its_baseline() {
    let out = check_in("..", &[]).ok();
    let counts: Vec<u32> = out.split([' ', '.']).filter_map(|word| word.parse().ok()).collect();
    assert!(counts[0] >= 40 && counts[1] >= 400, "{out}");
}
