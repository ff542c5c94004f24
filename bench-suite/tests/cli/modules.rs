//! Programs of several files.

use crate::sandbox::{BASELINE, Sandbox};

const APP: &str = "- name: app
  file: app/Main.hs
  run: both 1 2
  expect:
    higher-order:
      both: {strict: [1]}
      Data.Pick.pick: {strict: [1]}
";

fn app() -> Sandbox {
    let sandbox = Sandbox::listing(APP);
    sandbox.write("programs/app/Main.hs", "import Data.Pick\nboth :: Int -> Int -> Int\nboth x y = pick x y");
    sandbox.write("programs/app/Data/Pick.hs", "module Data.Pick where\nimport Same\npick x y = same x");
    sandbox.write("programs/app/Same.lhs", "> module Same where\n> same x = x");
    sandbox
}

#[test]
fn imported_definitions_are_checked_under_qualified_names() {
    let sandbox = app();
    sandbox.run("check --update").ok();
    assert!(sandbox.read(BASELINE).contains("\"Same.same\""));
    sandbox.run("check").ok();
    sandbox.write("programs/app/Same.lhs", "> module Same where\n> same x = 1");
    let out = sandbox.run("check").fails(1, "");
    for function in ["both", "Data.Pick.pick", "Same.same"] {
        assert!(out.contains(&format!("lost: program `app`, function `{function}`: strict 1")), "{out}");
    }
}

#[test]
fn the_search_starts_at_the_root_of_the_files_module() {
    let sandbox = app();
    sandbox.list("- name: p\n  file: app/Data/Pick.hs\n  expect: {higher-order: {pick: {strict: [1]}}}");
    sandbox.run("check --update").ok();
}

#[test]
fn headers_are_found_beside_their_includer() {
    let sandbox = app();
    let pick = "{-# LANGUAGE CPP #-}\nmodule Data.Pick where\n#include \"parts/pick.h\"\npick x y = PICKED";
    sandbox.write("programs/app/Data/Pick.hs", pick);
    sandbox.write("programs/app/Data/parts/pick.h", "#include \"first.h\"\n");
    sandbox.write("programs/app/Data/parts/first.h", "#define PICKED x\n");
    sandbox.run("check --update").ok();
}

#[test]
fn a_fault_in_an_imported_module_is_the_programs() {
    let sandbox = app();
    sandbox.write("programs/app/Same.lhs", "> module Same where\n> same x = nowhere");
    sandbox.run("precision").fails(1, "Same.lhs:2:12");
    sandbox.write("programs/app/Same.lhs", "> module Same where\n> import Data.Pick\n> same x = x");
    sandbox.run("precision").fails(1, "Data.Pick imports Same imports Data.Pick");
    sandbox.write("programs/app/Same.lhs", b"\x7fELF\x02\x01\0\0\0\0\0\0");
    sandbox.run("precision").fails(1, "the module `Same` cannot be read");
}

#[test]
fn an_inline_program_imports_no_file() {
    let sandbox = Sandbox::listing(
        "- name: p\n  source: |\n    import Same\n    f x = same x\n  expect: {higher-order: {f: {strict: []}}}",
    );
    for path in ["Same.hs", "programs/Same.hs"] {
        sandbox.write(path, "module Same where\nsame x = x");
    }
    sandbox.run("check --update").ok();
}

#[test]
fn glasgow_extensions_reach_the_analyser() {
    let entry =
        "{name: p, source: 'f# x = x', ghc_options: [-fglasgow-exts], expect: {higher-order: {'f#': {strict: [1]}}}}";
    let sandbox = app();
    sandbox.write("programs/corpus.yaml", format!("version: 2\nprograms: [{entry}]"));
    sandbox.run("check --update").ok();
}
