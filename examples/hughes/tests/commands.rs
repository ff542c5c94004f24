//! The variant is in every command that takes one.

use std::fs;
use std::process::Command;
use tempfile::TempDir;

const HUGHES: &str = env!("CARGO_BIN_EXE_hughes");
const BENCH: &str = env!("CARGO_BIN_EXE_hughes-bench");

/// By Cousot and Cousot (1993), section 3.3, Hughes's equations find that `f` needs x but not y, and theirs find both.
/// Both kinds find that `add` needs both, as their introduction shows.
const PROGRAM: &str = "f(x, y) ≡ (x → y, f(y, x))\nadd(x, y) ≡ (x = 0 → y, 1 + add(x − 1, y))\n";

fn folder() -> TempDir {
    let folder = TempDir::new().unwrap();
    fs::write(folder.path().join("paper.lam"), PROGRAM).unwrap();
    fs::write(folder.path().join("paper.yaml"), "version: 1\nprograms: [{name: paper, file: paper.lam}]").unwrap();
    folder
}

/// Standard output, with single spaces.
#[track_caller]
fn run(folder: &TempDir, binary: &str, arguments: &[&str]) -> String {
    let output = Command::new(binary).args(arguments).current_dir(folder.path()).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().split(' ').filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ")
}

#[test]
fn compare_and_explain_show_the_fact_that_it_loses() {
    let folder = folder();
    let table = run(&folder, HUGHES, &["compare", "paper.lam", "--variant", "dependence-free,hughes"]);
    let rows =
        "f strict in x yes yes yes\n strict in y yes yes LOST\nadd strict in x yes yes yes\n strict in y yes yes yes\n";
    assert_eq!(table, format!("function fact higher-order dependence-free hughes\n{rows}total 4 4 3\n"));
    assert!(run(&folder, HUGHES, &["compare", "paper.lam"]).contains("johnsson hughes\n"));
    let reason = run(&folder, HUGHES, &["explain", "paper.lam", "f", "y", "--variant", "hughes"]);
    assert!(reason.contains("at this call of `f`, hughes follows too few"), "{reason}");
}

#[test]
fn it_is_in_the_precision_table_and_the_baseline() {
    let folder = folder();
    assert!(run(&folder, BENCH, &["precision", "paper.yaml"]).contains("\npaper hughes 3/4 "));
    run(&folder, BENCH, &["check", "paper.yaml", "--update"]);
    let baseline = fs::read_to_string(folder.path().join("results/baseline.json")).unwrap();
    assert!(baseline.contains("johnsson hughes\",") && baseline.contains("dependence-free johnsson\""), "{baseline}");
    assert!(run(&folder, BENCH, &["check", "paper.yaml"]).starts_with("No change."));
}

#[test]
fn it_is_timed_in_the_report() {
    let folder = folder();
    let options = ["--quick", "--corpus-only", "--variant", "hughes", "--strictly", HUGHES];
    run(&folder, BENCH, &[&["report", "paper.yaml"], &options[..]].concat());
    let report = fs::read_to_string(folder.path().join("results/report.json")).unwrap();
    assert!(report.contains("variant/hughes"), "{report}");
}
