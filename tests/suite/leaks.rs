//! Space leaks: what is found, what is not, and what is said about the edit.

use crate::command::{strictly, strictly_on};
use serde_json::Value;
use strictly_tests::read;

const IMPORTS: &str = "import Data.List\nimport Data.IORef\nimport Control.Monad\nimport qualified Data.Map as M\n";

fn findings(text: &str) -> Vec<Value> {
    strictly_on(text, &["leaks", "-", "--format", "json"]).json()["leaks"].as_array().unwrap().clone()
}

fn brief(leak: &Value) -> String {
    let safety = if leak["safe"] == true { " safe" } else { "" };
    format!("{} {}{safety}", leak["function"].as_str().unwrap(), leak["name"].as_str().unwrap())
}

/// `text` with the insertions of every finding.
fn cured(text: &str) -> String {
    let mut lines: Vec<String> = text.lines().map(String::from).collect();
    let mut insertions: Vec<Value> =
        findings(text).iter().flat_map(|leak| leak["insertions"].as_array().unwrap().clone()).collect();
    let number = |value: &Value| value.as_u64().unwrap() as usize - 1;
    insertions.sort_by_key(|one| number(&one["column"]));
    for one in insertions.iter().rev() {
        lines[number(&one["line"])].insert_str(number(&one["column"]), one["text"].as_str().unwrap());
    }
    lines.join("\n")
}

/// Also checks that the edits leave nothing to find.
#[track_caller]
fn check(definitions: &str, expected: &[&str]) {
    let text = format!("{IMPORTS}{definitions}");
    assert_eq!(findings(&text).iter().map(brief).collect::<Vec<_>>(), expected, "{definitions}");
    assert!(expected.is_empty() || findings(&cured(&text)).is_empty(), "{}", cured(&text));
}

#[test]
fn each_leaky_function_is_named_and_the_unproved_come_first() {
    let text = read("tests/data/leaks/leaky.hs");
    let found = findings(&text);
    let expected =
        ["average t", "scan column", "tally modify", "sometimes acc", "triangle acc safe", "lazyFold foldl safe"];
    assert_eq!(found.iter().map(brief).collect::<Vec<_>>(), expected);
    assert_eq!(found[3]["witness"], "sometimes False 0 undefined");
    assert_eq!(found[4]["line"], 13);
    let cured = cured(&text.replace("modify)", "modify, modify')"));
    for edit in ["step (!t, !c) y", "column :: !Int", "modify' (+ k)", "n !acc", "loop k !acc", "foldl' (+)"] {
        assert!(cured.contains(edit), "{edit}\n{cured}");
    }
    assert_eq!(findings(&cured), [Value::Null; 0]);
}

#[test]
fn only_a_finding_under_check_fails_the_run() {
    assert_eq!(strictly(&["leaks", "tests/data/leaks/tight.hs", "--check"]).ok(), "");
    let shown = strictly(&["leaks", "tests/data/leaks"]).ok();
    assert!(shown.contains("leaky.hs:13:32: in triangle") && shown.contains("13 |     loop k !acc ="), "{shown}");
    assert_eq!(strictly(&["leaks", "tests/data/leaks", "--check"]).status, 1);
}

#[test]
fn the_manual_shows_a_real_finding() {
    let page = read("docs/leaks.md");
    let example = page.split("```").nth(1).unwrap().lines().skip(2).collect::<Vec<_>>().join("\n");
    assert!(example.len() > 100 && strictly(&["leaks", "tests/data/leaks/leaky.hs"]).ok().contains(&example));
}

#[test]
fn loops_through_the_library_are_found() {
    check("f n = iterate (+ 1) (0 :: Int) !! n", &["f iterate"]);
    check("f xs = last $ scanl (+) (0 :: Int) xs", &["f scanl"]);
    check("f r xs = forM_ xs $ \\x -> modifyIORef r (+ (x :: Int))", &["f modifyIORef"]);
    check("f :: [Int] -> IO Int\nf = foldM (\\a x -> print x >> return (a + x)) 0", &["f a"]);
    check("f :: [Int] -> M.Map Int Int\nf = foldl (\\m x -> M.insert x x m) M.empty", &["f foldl safe"]);
    check("f :: [Int] -> (Int, Int)\nf = foldl (\\(a, b) x -> (a + x, b + 1)) (0, 0)", &["f a"]);
}

#[test]
fn recursion_is_followed_through_variables_fields_and_actions() {
    check("f :: Int -> Int -> Int\nf 0 a = a\nf n a = f (n - 1) b where b = a + n", &["f a safe"]);
    check("f :: [Int] -> (Int, Int) -> Int\nf [] p = fst p\nf (x : xs) (a, b) = f xs (a + x, b)", &["f a"]);
    check("f :: Int -> IO ()\nf k = do { l <- getLine; if null l then print k else f (k + 1) }", &["f k"]);
}

#[test]
fn an_edit_is_safe_only_if_nothing_is_assumed_or_dropped() {
    check("f :: [Int] -> Int\nf = foldl (\\a x -> if x > 0 then a + x else a) 0", &["f foldl safe"]);
    check("f :: [Int] -> Int\nf = foldl (\\a x -> if x > 0 then a + x else 0) 0", &["f foldl"]);
    check("f :: Num a => [a] -> a\nf = foldl (+) 0", &["f foldl"]);
    check("f :: Foldable t => t Int -> Int\nf = foldl (+) 0", &["f foldl"]);
    check("f [] a = a\nf (x : xs) a = f xs (a + x)", &["f a"]);
    check("f :: Int -> Int -> Int -> Int\nf 0 a = (+ a)\nf n a = f (n - 1) (a + n)", &["f a"]);
}

#[test]
fn what_may_be_forced_or_stays_short_is_not_reported() {
    for text in [
        "f :: Int -> [Int]\nf n = n : f (n + 1)",
        "f :: Int -> Int -> Int\nf 0 a = a\nf n a = f (n - 1) $! a + n",
        "f :: Int -> IO ()\nf k = print k >> f (k + 1)",
        "f :: [Int] -> [Int] -> [Int]\nf [] a = a\nf (x : xs) a = f xs (x : a)",
        "f :: Int -> Int -> Int\nf a b = if a > 9 then a else f (a + b) (b + 1)",
        "f :: [Int] -> Int -> Int\nf [] a = a\nf (x : xs) a = case f xs (a + 1) + a of { 0 -> 0; _ -> x }",
        "f = take 5 (iterate (+ 1) (0 :: Int))",
        "f x = foldl (+) x [1, 2 :: Int]",
        "f :: [Int] -> [Int]\nf = foldl (flip (:)) []",
        "f :: [Int] -> (Int, Int)\nf = foldl' (\\(a, b) x -> if a > b then (a, b + x) else (a + x, b)) (0, 0)",
        "f r = modifyIORef r (+ (1 :: Int))",
        "f r = forever (modifyIORef r (+ (1 :: Int)) >> readIORef r >>= print)",
    ] {
        check(text, &[]);
    }
}

#[test]
fn an_edit_is_judged_under_refined_unless_another_variant_is_named() {
    let text = "count :: Int -> Int -> Int
count n acc = if n == 0 then apply ((+ 1), acc) else count (n - 1) (acc + n)
apply (f, x) = f x";
    assert_eq!(brief(&findings(text)[0]), "count acc safe");
    let plain = strictly_on(text, &["leaks", "-", "--format", "json", "--variant", "higher-order"]).json();
    assert_eq!(brief(&plain["leaks"][0]), "count acc");
}
