//! What is an error, what is skipped, and what is said about each.

use crate::command::strictly_on;
use serde_json::json;
use strictly::{Options, Program, Source};
use strictly_tests::compile;

/// Checks that `text` has one error, at `place`, whose drawn form has each of `words`.
#[track_caller]
fn check(text: &str, place: (usize, usize), words: &[&str]) {
    let errors = Program::compile(&Source::new("test.hs", text)).err().expect("an error");
    let places: Vec<_> = errors.iter().map(|error| (error.line().unwrap(), error.column().unwrap())).collect();
    assert_eq!(places, [place], "{errors}");
    assert!(words.iter().all(|word| errors.to_string().contains(word)), "{errors}");
}

#[test]
fn syntax_errors_say_what_was_expected_and_found() {
    check("f x = if x = 0 then 1 else 2", (1, 12), &["expected `then`, found `=`", "write `==`", "f x = if x = 0"]);
    check("f x | x = 0 = 1", (1, 13), &["write `==`"]);
    check("f x = (x + 1\ng = f 2", (1, 13), &["`)`", "found the end of the declaration"]);
    check("f = λx:Base x", (1, 14), &["`.`"]);
    check("a = 1\nw (x : xs = 1", (2, 11), &["2 │ w (x : xs = 1", "`)`", "found `=`"]);
    check("f = g [1, (2, let x = in x)] 3", (1, 23), &["expected an expression, found `in`"]);
    check("f = 1 +", (1, 8), &["expected an expression"]);
    check("f = \"open", (1, 5), &["no closing \""]);
    check("f = '\\q'", (1, 6), &["escape"]);
    check("f = 1 {- open", (1, 7), &["never closed"]);
    check("f = 1 == 2 == 3", (1, 12), &["without parentheses"]);
    check("f = (+ 1 + 2)", (1, 6), &["section"]);
    check("f (g x) = x", (1, 4), &["expected a pattern"]);
    check("main = do\n  print (1 +\n", (2, 13), &["expected an expression"]);
}

#[test]
fn columns_count_characters() {
    check("f = λx. λy. zz", (1, 13), &["test.hs:1:13"]);
}

#[test]
fn names_that_nearly_match_get_a_hint() {
    check("f xs = lenght xs", (1, 8), &["unknown name `lenght`", "did you mean `length`?"]);
    check("f :: Itn\nf = 1", (1, 6), &["did you mean `Int`?"]);
    check("f = Jsut 1", (1, 5), &["did you mean `Just`?"]);
    check("totl :: Int\ntotal = 1", (1, 1), &["did you mean `total`?"]);
    check("f x = x != 1", (1, 9), &["`/=`"]);
    check("import Prelude hiding (sum)\nf xs = sum xs", (2, 8), &["unknown name `sum`"]);
}

#[test]
fn definitions_must_be_well_formed() {
    check("f 0 = 1\ng = 2\nf n = 3", (3, 1), &["defined twice"]);
    check("f 0 = 1\nf = 2", (2, 1), &["defined twice"]);
    check("f 0 = 1\nf a b = 2", (2, 1), &["2 parameters, but the first has 1"]);
    check("f x x = x", (1, 3), &["bound twice"]);
    check("f (Just a b) = a", (1, 4), &["has 1 field"]);
    check("type T = [T]", (1, 6), &["defined by itself"]);
    check("data T = T a", (1, 12), &["not a parameter"]);
    check("f :: Maybe\nf = undefined", (1, 6), &["takes 1 type argument"]);
}

#[test]
fn types_are_checked() {
    check("f = not 'a'", (1, 9), &["expected `Bool`, found `Char`"]);
    check("f = if 1 then 2 else 3", (1, 8), &["expected `Bool`, found a number"]);
    check("f = show (+ 1)", (1, 5), &["in class Show, found `"]);
    check("f x = x x", (1, 9), &["infinite"]);
    check("f :: a -> b\nf x = x", (2, 7), &["expected `b`, found `a`"]);
    check("f :: a -> a\nf x = x + x", (2, 9), &["add `Num a`"]);
    check("f x = g where { g :: a; g = x }", (1, 29), &["every type"]);
    check("data T = A\nf = A == A", (2, 7), &["deriving Eq"]);
    check("f = not True False", (1, 14), &["at most 1 argument"]);
    check("f g = (g 'a', g True)", (1, 17), &["expected `Char`, found `Bool`"]);
    check("f = length \"a\" + head (Just 1)", (1, 24), &["expected `["]);
}

#[test]
fn every_definitions_error_is_reported_in_one_run_without_colour() {
    let output = strictly_on("a = (\nb = nope\nc = not 1\nd = a + b + c\ne = 'xy'\n", &["analyze", "-"]);
    assert_eq!(output.err.matches("Error:").count(), 4, "{}", output.err);
    assert!(!output.err.contains('\x1b'));
    output.fails(1, "-:5:5");
}

#[test]
fn types_are_inferred_with_let_polymorphism_in_any_order() {
    let text = "both = let same x = x in (same 'a', same True)\nodds n = evens (n - 1)\nevens n = n == 0 || odds n\ncompose f g = f . g\napply = λf:a -> a. λx. f x";
    let analysis = compile(text).analyze(&Options::default()).unwrap();
    let types: Vec<&str> = analysis.functions().iter().map(|function| function.type_text()).collect();
    let number = "(Eq a, Num a) => a -> Bool";
    assert_eq!(types, ["(Char, Bool)", number, number, "(a -> b) -> (c -> a) -> c -> b", "(a -> a) -> a -> a"]);
}

#[test]
fn the_lambda_calculus_can_be_written_tightly() {
    for text in [
        "f = λx:Base.λy:Base.x",
        "f = \\x:Int.\\y:Int.x",
        "f = λx y.x + 0 * 1",
        "f = λx : Base. λg : Base → Base. x",
        "f = \\x y->x",
    ] {
        let analysis = compile(text).analyze(&Options::default().strictness_only(true)).unwrap();
        assert_eq!(analysis.functions()[0].facts(), [strictly::Fact::Strict(1)], "{text}");
    }
}

/// Checks that only `f` is skipped, for a reason with `words`, and that to its user it is unknown.
#[track_caller]
fn skips(text: &str, words: &str) {
    let output = strictly_on(format!("{text}\nuser x y = seq y (f x)"), &["analyze", "-", "--format", "json"]);
    assert!(output.err.contains("`f` is skipped") && output.err.contains(words), "{}", output.err);
    let report = output.json();
    let (skipped, user) = (report["skipped"].as_array().unwrap(), &report["functions"][0]);
    assert!(matches!(&skipped[..], [f] if f["name"] == "f" && f["reason"].to_string().contains(words)), "{report}");
    assert_eq!([&user["strict"], &user["unknown"]], [&json!([2]), &json!(["f"])]);
}

#[test]
fn beside_unknown_code_a_fault_skips_only_its_definition() {
    skips("import Vendor\nf x = seq x (not 'a')", "expected `Bool`, found `Char`");
    skips("import Vendor\nf x = (x +", "expected an expression");
}

#[test]
fn an_extension_that_is_not_known_is_not_trusted() {
    let skipped = compile("{-# LANGUAGE Wibble #-}\nf x = x").skipped();
    assert!(matches!(&skipped[..], [only] if only.reason.contains("Wibble")), "{skipped:?}");
}

#[test]
fn rare_but_legal_forms_are_analysed() {
    for text in ["f x = Main.g x; g x = x + 1", "f x | x :: Bool = 1", "f x | case x of 1 -> True = 1", "x ~ y = x"] {
        let analysis = compile(text).analyze(&Options::default()).unwrap();
        assert!(analysis.functions()[0].proves(&strictly::Fact::Strict(1)), "{text}");
    }
}
