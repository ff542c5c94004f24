//! `Project` and `Module`, and the dialect of each module.

use crate::command::{command, finish};
use crate::folder::Folder;
use strictly::{Module, Options, Outcome, Project, RunOptions, Source};
use strictly_tests::summary;

const WRAPS: &str = "module Wraps where\nover = maxBound + (1 :: Int)\nnext :: Int -> Int\nnext n = n + 1";

#[test]
fn a_relaxed_importer_is_named_and_leaves_its_import_alone() {
    let folder =
        Folder::with(&[("Wraps.hs", WRAPS), ("Main.hs", "import Wraps\nslip :: Integer\nslip = length \"a\"")]);
    let warning = folder.run("analyze Main.hs").err;
    assert!(warning.contains("relaxed dialect") && warning.contains("Main.hs:3:8"), "{warning}");
    let program = Project::new().module(folder.path("Main.hs")).unwrap().program().unwrap();
    let value = |expression| program.run(expression, &RunOptions::default()).unwrap().outcome;
    let mixed = value("[over, next (2 ^ 64), 2 ^ 63 + slip]");
    assert_eq!(mixed, Outcome::Value("[-9223372036854775808,1,9223372036854775809]".into()));
    let (alone, both) =
        (folder.run("analyze Wraps.hs --format json"), folder.run("analyze Main.hs Wraps.hs --format json"));
    assert!(alone.err.is_empty() && both.ok().ends_with(&alone.out));
}

#[test]
fn a_project_sees_edits_and_the_disk() {
    let folder = Folder::with(&[("A.hs", "module A where\na x y = x"), ("Main.hs", "import A\nf x y = a x y")]);
    let (mut project, options) = (Project::new(), Options::default().strictness_only(true));
    let facts = |project: &mut Project| {
        summary(&project.module(folder.path("Main.hs")).unwrap().program().unwrap().analyze(&options).unwrap())
    };
    assert_eq!(facts(&mut project), "f: strict 1\n");
    project.edit(Source::new(&folder.path("A.hs").to_string_lossy(), "module A where\na x y = seq y x"));
    assert_eq!(facts(&mut project), "f: strict 1, strict 2\n");
    folder.write("A.hs", "module A where\na x y = y");
    project.revert(folder.path("A.hs"));
    assert_eq!(facts(&mut project), "f: strict 2\n");
}

#[test]
fn a_file_with_errors_has_facts_and_whole_spans() {
    let text = "good 0 = 1\ngood n = n\n  where m = n\nbad x = not x && \"no\"\nuser x y = seq y (bad x)";
    let module = Module::check(&Source::new("a.hs", text), &mut |_: &str| None);
    let errors = module.errors().unwrap();
    assert_eq!(errors.iter().map(|one| &text[one.span().unwrap()]).collect::<Vec<_>>(), ["\"no\""]);
    let analysis = module.sound_program().unwrap().analyze(&Options::default().strictness_only(true)).unwrap();
    assert_eq!(summary(&analysis), "good: strict 1\nuser: strict 2\n");
    assert_eq!(&text[analysis.functions()[0].span()], "good 0 = 1\ngood n = n\n  where m = n");
}

#[test]
fn the_output_is_the_same_on_any_number_of_threads() {
    let on =
        |threads| finish(command(&["analyze", "programs", "tests/data/haskell"]).env("RAYON_NUM_THREADS", threads), "");
    let (one, many) = (on("1"), on("7"));
    assert!(one.out.contains("strict in") && (one.out, one.err) == (many.out, many.err));
}
