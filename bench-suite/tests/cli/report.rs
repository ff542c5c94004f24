//! `report`, on a tiny corpus and with scripts in place of the other programs.

use crate::sandbox::{BINARY, Ran, Sandbox, table_rows};
use crate::worth;
use serde_json::{Value, json};
use std::path::Path;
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

fn page(sandbox: &Sandbox, name: &str) -> Vec<Vec<String>> {
    table_rows(&sandbox.read(&format!("results/report/{name}.md")))
}

/// The text of every plot that `path` or a page that it links to shows. Each link must lead to a file.
fn labels(sandbox: &Sandbox, path: &Path) -> Vec<String> {
    let text = sandbox.read(path.to_str().unwrap());
    if path.extension().unwrap() == "svg" {
        let document = roxmltree::Document::parse(&text).unwrap();
        return document.descendants().filter_map(|node| Some(node.text()?.trim().to_owned())).collect();
    }
    let links = text.split("](").skip(1).filter_map(|rest| rest.split([')', '#']).next());
    links.filter(|link| *link != "../report.md").flat_map(|link| labels(sandbox, &path.with_file_name(link))).collect()
}

#[test]
fn a_report_without_other_programs_marks_them_absent() {
    let sandbox = sandbox();
    let ran = report(&sandbox, "--out draft");
    assert!(ran.err.contains("no `strictly` beside strictly-bench or on the PATH"), "{ran:?}");
    assert_eq!(ran.ok(), "");
    let (page, text) = (sandbox.read("draft/report.md"), sandbox.read("draft/report.json"));
    for note in ["No `strictly` binary was found", "GHC was absent", "0 met, 0 missed, 23 not measured"] {
        assert!(page.contains(note), "{note}");
    }
    let figures: Value = serde_json::from_str(&text).unwrap();
    assert_eq!(figures["precision"][0]["facts"], json!({"proved": 3, "of": 3}));
    assert_eq!(figures["timings"][1]["in_process"]["measured"]["time"]["confidence"], 0.95);
    assert_eq!(figures["families"]["trials"]["queries"][7]["run"], json!({"missing": "absent"}));
    assert!(!(page.clone() + &text).contains(env!("CARGO_TARGET_TMPDIR")));

    assert!(page.lines().count() < 60, "{page}");
    assert!(table_rows(&sandbox.read("draft/report/programs.md")).iter().any(|row| row[0] == "=1+1 <|> &&&"));
    assert!(sandbox.read("draft/report/targets.md").contains("HorSat2 was absent"));
    let labels = labels(&sandbox, Path::new("draft/report.md"));
    for label in ["=1+1 <|> &&&", "Growth of counter (a draft, from --quick)", "HorSat2 (absent)"] {
        assert!(labels.iter().any(|text| text == label), "{label}");
    }
}

#[test]
fn ghc_is_compared_and_a_run_that_fails_or_hits_a_limit_is_shown() {
    let sandbox = sandbox();
    let dump = "TYPE SIGNATURES\n  (<|>) :: Int -> Int -> Int\n  (&&&) :: Int -> Int -> Int\n\
                == Strictness signatures ==\nMain.<|>: <S,U><L,U>\nMain.&&&: <S,U><S,U>\n\
                Demand analysis [Main]: alloc=1 time=2.5";
    sandbox.script("ghc", "The Glorious Glasgow Haskell Compilation System", &format!("echo '{dump}'"));
    let inexact = r#"[ "$4" = johnsson ] && exit 3; echo '{"functions": [{"exact": false}]}'"#;
    sandbox.script("analyser", "strictly 9.9", inexact);
    report(&sandbox, "--corpus-only --ghc ghc --strictly analyser").ok();
    let rows = ["ghc", "method", "variants"].map(|name| page(&sandbox, name)).concat();
    let has = |first: &str, last: &str| rows.iter().any(|row| row[0] == first && row.last().unwrap() == last);
    assert!(rows.contains(&["=1+1 <|> &&&", "plain", "<|> 2", "&&& 2"].map(String::from).into()), "{rows:?}");
    assert!(has("=1+1 <|> &&&", "2.50 ms") && has("strictly", "strictly 9.9"), "{rows:?}");
    assert!(has("johnsson", "failed: exit status: 3") && has("first-order", "limit: budget"), "{rows:?}");
}

#[test]
fn a_wrong_answer_from_the_binary_leaves_the_old_report() {
    let sandbox = sandbox();
    sandbox.write("results/report.md", "old");
    sandbox.script("analyser", "strictly 9.9", r#"echo '{"value": "1", "exact": true, "functions": []}'"#);
    report(&sandbox, "--strictly analyser --variant higher-order").fails(1, "the wrong answer, 1, for rotate 256");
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
fn a_program_of_several_modules_is_timed_and_compared_whole() {
    let sandbox = Sandbox::listing("- name: app\n  file: Main.hs\n");
    sandbox.write("programs/Main.hs", "import Same\nf x = same x");
    sandbox.write("programs/Same.hs", "module Same where\nsame x = x");
    let each_file =
        r#"[ -f "$2" ] && echo '{"functions": []}'; [ -f "$3" ] && echo '{"functions": [{"exact": false}]}'"#;
    sandbox.script("analyser", "strictly 9.9", each_file);
    let module = |module: &str, name: &str, demand: &str| {
        format!(
            "TYPE SIGNATURES\n  {name} :: a -> a\n== signatures ==\n{module}.{name}: {demand}\n\nDemand analysis [{module}]: time=2\n"
        )
    };
    let dump = module("Same", "same", "<L>") + &module("Main", "f", "<1L>");
    sandbox.script("ghc", "The Glorious Glasgow Haskell Compilation System", &format!("echo '{dump}'"));
    report(&sandbox, "--corpus-only --ghc ghc --strictly analyser --variant johnsson").ok();
    let rows = page(&sandbox, "ghc");
    let is_app = |row: &Vec<String>| row[..2] == ["app", "1 / 1 / 0"] && row[6..] == ["limit: budget", "4.00 ms"];
    assert!(rows.iter().any(is_app), "{rows:?}");
    assert!(rows.contains(&["app", "plain", "Same.same 1", ""].map(String::from).into()), "{rows:?}");
}

#[test]
fn real_programs_have_their_own_totals_and_targets() {
    let sandbox = Sandbox::listing("- {name: p, source: f x y = x + y}\n- {name: q, family: {name: rotate, size: 3}}");
    sandbox.write("code/Main.hs", worth::MAIN);
    sandbox.write("code/Broken.hs", "f = nowhere");
    sandbox.script("ghc", "The Glorious Glasgow Haskell Compilation System", worth::GHC);
    sandbox.script("analyser", "strictly 9.9", &format!(r#"{}; echo '{{"functions": []}}'"#, worth::ANNOTATE));
    let options = "--quick --corpus-only --ghc ghc --strictly analyser --variant first-order --origin a<b>@1";
    sandbox.run(&format!("report programs code {options}")).ok();
    let first = sandbox.read("results/report.md");
    for finding in [
        r"(a\<b\>\@1): 1,",
        "strictly finds 1 (100.0%)",
        "by -50.0% (median -50.0%, best -50.0%; 1 gain, 0 lose)",
        "unreadable: 1",
        "1 not measured",
    ] {
        assert!(first.contains(finding), "{finding}: {first}");
    }
    let totals: Vec<String> = table_rows(&first).iter().map(|row| format!("{} {:.7}", row[0], row[2])).collect();
    assert_eq!(totals[..3], ["group higher-", "real 1 facts", "written 2 facts"]);
    assert!(labels(&sandbox, Path::new("results/report.md")).contains(&"ghc -O -fno-strictness".into()));
    let figures: Value = serde_json::from_str(&sandbox.read("results/report.json")).unwrap();
    assert_eq!((&figures["programs"], figures["precision"].as_array().unwrap().len()), (&json!(["p", "q"]), 2));
    assert!(figures["real_targets"][0]["figures"].as_str().unwrap().ends_with("÷ 2.50 ms"));
}
