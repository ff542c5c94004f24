//! `worth`, with scripts in place of GHC and `strictly`.

use crate::sandbox::{CORPUS, Ran, Sandbox};
use serde_json::{Value, json};

/// Its programs allocate half as much with a bang, but keep twice as much. They print all that they are given.
pub const GHC: &str = r#"
case "$*" in *-ddump-timings*) echo 'Demand analysis [Main]: alloc=1 time=2.5'; exit;; esac
echo "$*" >> "$(dirname "$0")/builds"
printf 'TYPE SIGNATURES\n  f :: Int -> Int\n== Strictness signatures ==\nMain.f: <1L>\n'
grep -q refused "$2" && { printf 'Main.hs:1:1: error:\n    no such thing\n' >&2; exit 1; }
bytes=1000 live=50 more=
grep -q '!' "$2" && bytes=500 live=100 more=$(sed -n 's/^-- with bangs: //p' "$2")
cat > program.exe <<END
#!/bin/sh
echo ' [("bytes allocated", "$bytes") ,("max_bytes_used", "$live")]' > "\${2#-t}"
shift 7; echo "\$@" "\$(cat - given/* 2> /dev/null)" >> "$(dirname "$0")/runs"
$more
END
chmod +x program.exe"#;

pub const ANNOTATE: &str = r#"[ "$1" = annotate ] && { sed 's/^f x/f !x/' "$3" > new; mv new "$3"; exit; }"#;
pub const MAIN: &str = "f :: Int -> Int\nf x = x\nmain = print (f 1)\n";

fn sandbox(more: &str) -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.script("ghc", "The Glorious Glasgow Haskell Compilation System", GHC);
    sandbox.script("analyser", "strictly 9.9", ANNOTATE);
    sandbox.write("programs/Main.hs", format!("{MAIN}{more}"));
    sandbox
}

fn worth(sandbox: &Sandbox) -> Ran {
    sandbox.run("worth --ghc ghc --strictly analyser --cache cache --format json")
}

fn builds(sandbox: &Sandbox) -> usize {
    sandbox.read("builds").lines().count()
}

#[test]
fn gains_and_losses_are_measured_on_a_copy_with_the_entrys_input() {
    let sandbox = sandbox("");
    let entry = "{name: p, file: Main.hs, arguments: [12, -x], input: 'in ', data: [given], ghc_options: [-cpp]}";
    sandbox.write(CORPUS, format!("version: 2\norigin: elsewhere\nprograms: [{entry}]"));
    sandbox.write("programs/given/file", "data");
    let figures: Value = serde_json::from_str(&worth(&sandbox).ok()).unwrap();
    let summary = &figures["summaries"][0];
    assert_eq!([&summary["group"], &summary["level"]], ["real", "no_strictness"]);
    assert_eq!([&summary["allocation"]["median"], &summary["peak_residency"]["median"]], [0.5, 2.0]);
    assert_eq!([&summary["allocation"]["gains"], &summary["peak_residency"]["losses"]], [1, 1]);
    assert_eq!(sandbox.read("runs"), "12 -x in data\n".repeat(4));
    assert_eq!(["-cpp", "-fno-strictness"].map(|flag| sandbox.read("builds").matches(flag).count()), [4, 2]);
    assert_eq!(sandbox.read("programs/Main.hs"), MAIN);

    worth(&sandbox).ok();
    assert_eq!(builds(&sandbox), 4);
    sandbox.write("programs/given/file", "other data");
    worth(&sandbox).ok();
    assert_eq!(builds(&sandbox), 8);
}

#[test]
fn a_program_without_bangs_is_built_once_and_a_damaged_result_again() {
    let sandbox = sandbox("");
    sandbox.write("programs/Main.hs", "main = print 1");
    let first = worth(&sandbox).ok();
    assert_eq!(builds(&sandbox), 2);
    sandbox.shell("for file in cache/*; do echo '{' > $file; done").ok();
    assert_eq!((worth(&sandbox).ok(), builds(&sandbox)), (first, 4));
}

#[test]
fn other_output_or_a_failure_with_bangs_is_an_error_and_counts_in_no_mean() {
    for (change, outcome) in [
        ("echo more", json!("output_differs")),
        ("echo more > written", json!("output_differs")),
        ("exit 3", json!({"broken": {"failed": "exit status: 3"}})),
    ] {
        let out = worth(&sandbox(&format!("-- with bangs: {change}"))).fails(1, "fail or give other output: Main.hs");
        let figures: Value = serde_json::from_str(&out).unwrap();
        assert_eq!([&figures["programs"][0]["outcome"], &figures["summaries"]], [&outcome, &json!([])]);
    }
}

#[test]
fn what_ghc_refuses_is_named_with_its_error() {
    let out = sandbox("-- refused").run("worth --ghc ghc --strictly analyser").ok();
    assert!(out.contains("failed: GHC does not compile it: no such thing"), "{out}");
}

#[test]
fn there_must_be_something_to_run() {
    let sandbox = sandbox("");
    sandbox.write("programs/Main.hs", "f x = x");
    worth(&sandbox).fails(1, "no program is a Haskell file with a `main`");
}
