//! `report`, on a tiny corpus and with scripts in place of the other programs.

use crate::sandbox::{BINARY, Ran, Sandbox, table_rows};
use serde_json::{Value, json};
use std::process::Command;

const PROGRAM: &str = "- name: '=1+1 <|> &&&'\n  file: ops.hs\n";

fn sandbox() -> Sandbox {
    let sandbox = Sandbox::listing(PROGRAM);
    sandbox.write("programs/ops.hs", "(<|>), (&&&) :: Int -> Int -> Int\na <|> b = a + b\na &&& b = a");
    sandbox
}

/// Runs a report from a place with no `strictly` beside it, and with nothing on the PATH.
fn report(sandbox: &Sandbox, options: &str) -> Ran {
    let alone = sandbox.path("strictly-bench");
    std::fs::hard_link(BINARY, &alone).unwrap();
    sandbox.finish(Command::new(alone).args(["report", "--quick"]).args(options.split(' ')).env("PATH", ""))
}

/// A script that answers `--version` with `banner`. A shell writes it, as a file that this process had open for
/// writing while another test forked could not be run.
fn script(sandbox: &Sandbox, name: &str, banner: &str, body: &str) {
    sandbox.write("text", format!("#!/bin/sh\nif [ \"$1\" = --version ]; then echo '{banner}'; exit; fi\n{body}\n"));
    sandbox.shell(&format!("cp text {name} && chmod +x {name}")).ok();
}

#[test]
fn a_report_without_other_programs_marks_them_absent() {
    let sandbox = sandbox();
    let ran = report(&sandbox, "--out draft");
    assert!(ran.err.contains("no `strictly` beside strictly-bench or on the PATH"), "{ran:?}");
    assert_eq!(ran.ok(), "");
    let (page, text) = (sandbox.read("draft/report.md"), sandbox.read("draft/report.json"));
    for note in
        ["No `strictly` binary was found", "HorSat2 was absent", "GHC was absent", "0 met, 0 missed, 18 not measured"]
    {
        assert!(page.contains(note), "{note}");
    }
    let figures: Value = serde_json::from_str(&text).unwrap();
    assert_eq!(figures["precision"][0]["facts"], json!({"proved": 3, "of": 3}));
    assert_eq!(figures["timings"][1]["in_process"]["measured"]["time"]["confidence"], 0.95);
    assert_eq!(figures["families"]["trials"]["queries"][7]["run"], json!({"missing": "absent"}));
    assert!(!(page.clone() + &text).contains(env!("CARGO_TARGET_TMPDIR")));

    assert!(table_rows(&page).iter().any(|row| row[0] == "=1+1 <|> &&&"));
    let plots = page.lines().filter_map(|line| line.strip_prefix("![")?.rsplit_once("](")?.1.strip_suffix(')'));
    let mut labels = Vec::new();
    for plot in plots {
        let svg = sandbox.read(&format!("draft/{plot}"));
        let document = roxmltree::Document::parse(&svg).unwrap();
        labels.extend(document.descendants().filter_map(|node| Some(node.text()?.trim().to_owned())));
    }
    for label in ["=1+1 <|> &&&", "Precision against time", "Growth of counter", "HorSat2 (absent)"] {
        assert!(labels.iter().any(|text| text == label), "{label}");
    }
}

#[test]
fn ghc_is_compared_and_a_run_that_fails_or_hits_a_limit_is_shown() {
    let sandbox = sandbox();
    let dump = "TYPE SIGNATURES\n  (<|>) :: Int -> Int -> Int\n  (&&&) :: Int -> Int -> Int\n\
                == Strictness signatures ==\nMain.<|>: <S,U><L,U>\nMain.&&&: <S,U><S,U>\n\
                Demand analysis [Main]: alloc=1 time=2.5";
    script(&sandbox, "ghc", "The Glorious Glasgow Haskell Compilation System", &format!("echo '{dump}'"));
    let inexact = r#"[ "$4" = johnsson ] && exit 3; echo '{"functions": [{"exact": false}]}'"#;
    script(&sandbox, "analyser", "strictly 9.9", inexact);
    report(&sandbox, "--corpus-only --ghc ghc --strictly analyser").ok();
    let rows = table_rows(&sandbox.read("results/report.md"));
    let has = |first: &str, last: &str| rows.iter().any(|row| row[0] == first && row.last().unwrap() == last);
    assert!(rows.contains(&["=1+1 <|> &&&", "<|> 2", "&&& 2"].map(String::from).into()), "{rows:?}");
    assert!(has("=1+1 <|> &&&", "2.50 ms") && has("strictly", "strictly 9.9"), "{rows:?}");
    assert!(has("johnsson", "failed: exit status: 3") && has("first-order", "limit: budget"), "{rows:?}");
}

#[test]
fn a_wrong_answer_from_the_binary_leaves_the_old_report() {
    let sandbox = sandbox();
    sandbox.write("results/report.md", "old");
    script(&sandbox, "analyser", "strictly 9.9", r#"echo '{"value": "1", "exact": true, "functions": []}'"#);
    report(&sandbox, "--strictly analyser").fails(1, "the wrong answer, 1, for rotate 256");
    assert_eq!(sandbox.read("results/report.md"), "old");
}

#[test]
fn a_process_that_never_ends_is_stopped() {
    assert_eq!(Sandbox::new().run("watch 1 output -- tail -f /dev/null").ok(), "\"TimedOut\"\n");
}

#[test]
fn what_would_spoil_a_report_is_refused_before_measuring() {
    report(&sandbox(), "--horsat2 nowhere").fails(2, "cannot run nowhere");
    report(&sandbox(), "--strictly strictly-bench").fails(2, "does not answer --version as strictly does");
    report(&sandbox(), "--out programs/ops.hs").fails(2, "cannot write");
    let sandbox = sandbox();
    sandbox.list(&format!("{PROGRAM}  expect: {{johnsson: {{'&&&': {{strict: [1, 2]}}}}}}"));
    report(&sandbox, "--corpus-only").fails(1, "nothing is timed");
}

#[test]
fn a_program_of_several_modules_is_timed_whole_and_not_given_to_ghc() {
    let sandbox = Sandbox::listing("- name: app\n  file: Main.hs\n");
    sandbox.write("programs/Main.hs", "import Same\nf x = same x");
    sandbox.write("programs/Same.hs", "module Same where\nsame x = x");
    let each_file =
        r#"[ -f "$2" ] && echo '{"functions": []}'; [ -f "$3" ] && echo '{"functions": [{"exact": false}]}'"#;
    script(&sandbox, "analyser", "strictly 9.9", each_file);
    script(&sandbox, "ghc", "The Glorious Glasgow Haskell Compilation System", "exit 1");
    report(&sandbox, "--corpus-only --ghc ghc --strictly analyser").ok();
    let page = sandbox.read("results/report.md");
    assert!(page.contains("limit: budget") && !page.contains("failed"), "{page}");
}
