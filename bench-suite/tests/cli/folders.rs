//! Programs in folders and single files, with no YAML.

use crate::sandbox::{BASELINE, Sandbox};
use serde_json::{Value, json};

const SAME: &str = "module Lib.Same where\nsame x = x";

fn tree() -> Sandbox {
    let sandbox = Sandbox::new();
    sandbox.write("code/one/Main.hs", "import Lib.Same\nf x = same x");
    sandbox.write("code/one/Lib/Same.hs", SAME);
    sandbox.write("code/one/Spare.lhs", "> module Spare where\n> spare x y = y");
    sandbox.write("code/two/Main.hs", "{-# LANGUAGE CPP #-}\n#include \"../shared.hs\"\ng x = h x");
    sandbox.write("code/shared.hs", "h x = x\n");
    sandbox.write("code/term.lam", "k x y = x");
    sandbox.write("code/.hidden/Main.hs", "f = nowhere");
    sandbox.write("code/stack.yaml", "packages: [.]");
    sandbox
}

fn table(sandbox: &Sandbox, paths: &str) -> Value {
    serde_json::from_str(&sandbox.run(&format!("precision --variant johnsson --format json {paths}")).ok()).unwrap()
}

fn column(rows: &Value, key: &str) -> Value {
    rows.as_array().unwrap().iter().map(|row| row[key].clone()).collect()
}

#[test]
fn a_program_is_a_file_that_no_other_uses() {
    let table = table(&tree(), "code");
    assert_eq!(column(&table["programs"], "name"), json!(["one/Main.hs", "one/Spare.lhs", "term.lam", "two/Main.hs"]));
    assert_eq!(column(&table["programs"], "functions"), json!([2, 1, 1, 2]));
    assert_eq!(column(&table["groups"], "group"), json!(["real"]));
    assert_eq!(column(&table["tags"], "tag"), json!(["one", "two"]));
}

#[test]
fn single_files_are_programs_and_a_taken_name_gives_way_to_the_path() {
    let table = table(&tree(), "--corpus code/one/Main.hs code/two/Main.hs");
    assert_eq!(column(&table["programs"], "name"), json!(["Main.hs", "code/two/Main.hs"]));
}

#[test]
fn an_unreadable_program_is_named_and_loses_no_other() {
    let sandbox = tree();
    sandbox.run("check code --update").ok();
    assert!(sandbox.read(BASELINE).contains("\"Lib.Same.same\""));
    sandbox.write("code/one/Main.hs", "import Lib.Same\nf x = nowhere");
    sandbox.write("code/binary.hs", b"\x7fELF\x02\x01\0\0\0\0\0\0");
    sandbox.write("code/A.hs", "module A where\nimport B\na = 1");
    sandbox.write("code/B.hs", "module B where\nimport A\nb = 1");
    let table = table(&sandbox, "code");
    assert_eq!(column(&table["unreadable"], "name"), json!(["A.hs", "B.hs", "binary.hs", "one/Main.hs"]));
    assert_eq!(table["programs"][0]["name"], "one/Lib/Same.hs");
    let out = sandbox.run("check code").fails(1, "Warning: `binary.hs` is left out");
    assert!(out.contains("now unreadable: program `one/Main.hs`: code/one/Main.hs:2: unknown name `nowhere`"), "{out}");
    sandbox.run("precision code/one/Main.hs").fails(1, "`Main.hs` has errors");
}

#[test]
fn a_folder_with_no_readable_program_is_an_error() {
    let sandbox = Sandbox::new();
    sandbox.write("code/Main.hs", "f = nowhere");
    sandbox.run("precision code").fails(1, "is empty");
    sandbox.run("precision code/Other.hs").fails(2, "cannot read code/Other.hs");
}

#[test]
fn a_folder_with_a_corpus_file_gives_only_what_that_lists() {
    let sandbox = Sandbox::listing("- {name: p, source: f x = x}");
    sandbox.write("programs/Unlisted.hs", "g x = x");
    assert_eq!(column(&table(&sandbox, "programs")["programs"], "name"), json!(["p"]));
}

#[test]
fn a_package_and_import_folders_count_as_they_do_for_strictly() {
    let sandbox = Sandbox::new();
    sandbox.write("code/p.cabal", "library\n  default-extensions: Strict\n");
    sandbox.write("code/M.hs", "module M where\nimport Lib.Same\nf x y = same y");
    sandbox.write("far/Lib/Same.hs", SAME);
    sandbox.list(
        "- {name: m, file: ../code/M.hs, expect: {refined: {f: {strict: [1, 2]}, Lib.Same.same: {strict: [1]}}}}",
    );
    sandbox.run("check -i far --update").ok();
}
