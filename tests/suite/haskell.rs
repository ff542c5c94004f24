//! Haskell programs, against what GHC makes of them.

use crate::command::{Output, strictly};
use crate::folder::Folder;
use serde_json::{Value, json};
use strictly::Fact;
use strictly_tests::{compile, programs_in, read, variant};

fn report(name: &str) -> Value {
    strictly(&["analyze", &format!("tests/data/haskell/{name}.hs"), "--format", "json"]).json()
}

#[track_caller]
fn named<'r>(list: &'r Value, name: &str) -> &'r Value {
    list.as_array().unwrap().iter().find(|one| one["name"] == name).unwrap_or_else(|| panic!("no `{name}` in {list}"))
}

#[test]
fn each_case_gives_exactly_its_strict_arguments() {
    for case in ["classes", "modules/Main", "open", "modern"] {
        let expected: Value = serde_json::from_str(&read(format!("tests/data/haskell/{case}.json"))).unwrap();
        let report = report(case);
        for (name, facts) in expected["higher-order"].as_object().unwrap() {
            let function = named(&report["functions"], name);
            assert_eq!((&function["strict"], &function["exact"]), (&facts["strict"], &json!(true)), "{case}: {name}");
        }
    }
}

#[test]
fn a_function_lists_only_the_unknown_names_in_its_own_text() {
    let report = report("open");
    let unknown = |name| &named(&report["functions"], name)["unknown"];
    assert_eq!([unknown("guarded"), unknown("caller")], [&json!(["mystery"]), &json!([])]);
}

#[test]
fn run_and_verify_stop_cleanly_at_an_unknown() {
    let run = |expression| strictly(&["run", "tests/data/haskell/open.hs", expression]);
    assert_eq!(run("guarded 2 1").ok(), "2\n");
    run("guarded 0 1").fails(1, "mystery");
    assert!(strictly(&["verify", "tests/data/haskell/open.hs"]).ok().contains("0 contradicted"));
}

#[test]
fn methods_get_facts_and_assumptions_are_named() {
    let text = "data T = T Int\ninstance Eq T where\n  T a == _ = a > 0\nsize t = length t\nsame x = x";
    let folder = Folder::with(&[("A.hs", text)]);
    let report = folder.run("analyze A.hs --format json").json();
    let (method, size) = (named(&report["methods"], "=="), named(&report["functions"], "size"));
    assert_eq!([&method["instance"], &method["strict"], &method["line"]], [&json!("Eq T"), &json!([1]), &json!(3)]);
    assert_eq!([&size["spine"], &size["assumes"]], [&json!([1]), &json!(["Foldable a"])]);
    assert_eq!(named(&report["functions"], "same")["assumes"], json!([]));
    assert_eq!(folder.run("analyze A.hs").ok().matches("assum").count(), 1);
}

#[test]
fn an_assumption_is_named_even_where_another_implies_it() {
    let text = "f :: (Eq b, Num a, Real a) => a -> b -> Bool\nf x y = seq (x + x) (y == y)";
    let report = Folder::with(&[("A.hs", text)]).run("analyze A.hs --format json").json();
    let assumes = report["functions"][0]["assumes"].as_array().unwrap();
    assert!(assumes.contains(&json!("Eq b")) && assumes.contains(&json!("Num a")), "{assumes:?}");
}

#[test]
fn a_type_that_a_functional_dependency_decides_waits_for_it() {
    let text = "import Control.Monad.State\nf :: State Int Int\nf = let m = put 3 >> return 1 in m\nmain = print (runState f 2)";
    assert_eq!(Folder::with(&[("A.hs", text)]).run("run A.hs main").ok(), "(1,3)\n");
}

#[test]
fn derived_code_may_evaluate_more_under_strict() {
    let text = "{-# LANGUAGE Strict, DeriveFunctor #-}\ndata T a = L | N a deriving (Functor, Show)\nf ~g = fmap g L";
    let folder = Folder::with(&[("A.hs", text)]);
    // GHC 9.0 fails here, so the argument is not absent.
    folder.run("run A.hs f(undefined::Int->Int)").fails(1, "undefined");
    let function = &folder.run("analyze A.hs --format json").json()["functions"][0];
    assert_eq!([&function["strict"], &function["absent"]], [&json!([]), &json!([])]);
}

#[test]
fn strict_forces_what_ghc_forces() {
    let text = "{-# LANGUAGE Strict #-}\nnewtype W = W {w :: Int}\nf ~x = 1 where ~(!y) = x\ng ~x = x {w = 1}";
    let folder = Folder::with(&[("A.hs", text)]);
    folder.run("run A.hs f(undefined)").fails(1, "undefined");
    folder.run("run A.hs w(g(undefined))").fails(1, "undefined");
    let functions = &folder.run("analyze A.hs --format json").json()["functions"];
    assert_eq!([&named(functions, "f")["absent"], &named(functions, "g")["absent"]], [&json!([]); 2]);
}

#[test]
fn under_strict_a_bang_under_a_tilde_matches_its_pattern() {
    let text = "{-# LANGUAGE Strict #-}\nf x = 1 where ~(!False) = x\ng x = 1 where ~(~(!False)) = x";
    let folder = Folder::with(&[("A.hs", text)]);
    folder.run("run A.hs f(True)").fails(1, "match");
    let functions = &folder.run("analyze A.hs --format json").json()["functions"];
    assert_eq!(["f", "g"].map(|name| &named(functions, name)["terminates"]), [false, true]);
}

#[test]
fn a_pattern_that_is_never_tried_still_gives_its_type() {
    let text = "{-# LANGUAGE ScopedTypeVariables #-}
a = 1; b = 2; c = 3; d = 4; e = 5
(_ :: Double) = e
shown = [ (\\ ~(_ :: Double) -> show a) a, let (_ :: Double) = b in show b, let [2.5] = [c] in show c
        , let (x, ~(_ :: Double)) = (show d, d) in x, show e ]
main = putStrLn (unwords shown)";
    let folder = Folder::with(&[("A.hs", text)]);
    assert_eq!(folder.run("run A.hs main").out, "1.0 2.0 3.0 4.0 5.0\n");
}

#[test]
fn a_lazy_pattern_in_a_do_block_needs_no_fail() {
    let text = "import Data.Functor.Identity\nv = runIdentity (do { ~(Just _) <- pure Nothing; pure 1 })";
    assert_eq!(Folder::with(&[("A.hs", text)]).run("run A.hs v").out, "1\n");
}

#[test]
fn a_continuation_monad_is_analysed_exactly_on_a_small_budget() {
    let file = "tests/data/haskell/continuations.hs";
    let report = strictly(&["analyze", file, "--format", "json", "--budget", "4000000"]).json();
    let run = named(&report["functions"], "run");
    assert_eq!([&run["strict"], &run["fields"]], [&json!([1, 2]), &json!([[2, 1], [2, 2], [2, 6]])]);
    assert!(report["functions"].as_array().unwrap().iter().all(|function| function["exact"] == true));
}

/// What a program printed, in the form of the `.out` files.
fn printed(output: Output) -> String {
    if output.status == 0 {
        return output.out;
    }
    assert!(output.status == 1 && output.err.starts_with("run-time error"), "{}", output.err);
    output.out + "(fails)\n"
}

#[test]
fn programs_that_are_easily_misread_print_what_ghc_prints_annotated_or_not() {
    for path in programs_in("tests/data/faults") {
        let (file, expected) = (path.to_str().unwrap(), read(path.with_extension("out")));
        assert_eq!(printed(strictly(&["run", file, "main"])), expected, "{file}");
        let annotated = strictly(&["annotate", file]).ok();
        assert_eq!(printed(Folder::with(&[("A.hs", &annotated)]).run("run A.hs main")), expected, "{annotated}");
    }
}

#[test]
fn a_clause_that_fails_late_still_runs_its_earlier_tests() {
    let folder = Folder::with(&[("A.hs", "f :: Bool -> Bool -> Int\nf _ False = 1\nf True False = 2\nf _ _ = 3")]);
    let function = &folder.run("analyze A.hs --format json").json()["functions"][0];
    assert_eq!([&function["strict"], &function["absent"]], [&json!([2]), &json!([])]);
}

/// Under GHC the sum wraps. A `main` of no known monad once sent the program to a dialect in which it does not.
#[test]
fn main_is_an_io_action_though_nothing_in_it_says_so() {
    let text = "import Control.Monad\nwrapped = maxBound + (1 :: Int) < 0\nmain = forM_ [wrapped] (\\_ -> return ())";
    let folder = Folder::with(&[("A.hs", text), ("B.hs", "main = 3")]);
    assert_eq!(named(&folder.run("analyze A.hs --format json").json()["functions"], "main")["type"], "IO ()");
    assert_eq!(folder.run("run A.hs wrapped").ok(), "True\n");
    assert_eq!(folder.run("run B.hs main").ok(), "3\n");
}

/// `analyze` leaves out the code behind `read` and a float's digits, which the library's `Program` keeps for runs.
#[test]
fn hidden_library_code_changes_no_fact() {
    let text = "number :: String -> Int -> Int\nnumber s n = n + read s\nshown :: Double -> ShowS\nshown x rest = shows x rest";
    let (folder, program) = (Folder::with(&[("A.hs", text)]), compile(text));
    for name in ["higher-order", "refined"] {
        let report = folder.run(&format!("analyze A.hs --format json --variant {name}")).json();
        for function in program.analyze(&variant(name)).unwrap().functions() {
            let places =
                |kind: fn(usize) -> Fact| (1..=2).filter(|&place| function.proves(&kind(place))).collect::<Vec<_>>();
            let listed = named(&report["functions"], function.name());
            assert_eq!(listed["strict"], json!(places(Fact::Strict)));
            assert_eq!(listed["absent"], json!(places(Fact::Absent)));
            assert_eq!(listed["terminates"], function.proves(&Fact::Terminates));
        }
    }
    assert!(program.refute("number", &Fact::Absent(1)).is_some(), "a run still reads the string");
}
