//! `strictly values`: signs, constants and intervals.

mod programs;
mod soundness;

use crate::command::{Output, strictly, strictly_on};
use crate::folder::Folder;
use serde_json::json;

const LOOP: &str = "start = loop 0\nloop i = if i < 100 then loop (i + 1) else i";

fn values(program: &str, domain: &str, entry: &str, more: &[&str]) -> Output {
    strictly_on(program, &[&["values", "-", "--domain", domain, "--entry", entry], more].concat())
}

/// Checks the report's lines for the program, whose first definition is the entry.
#[track_caller]
fn check(domain: &str, program: &str, expected: &[&str]) {
    let entry = program.split(' ').next().expect("a definition");
    assert_eq!(values(program, domain, entry, &[]).ok().lines().collect::<Vec<_>>(), expected, "{program}");
}

/// Checks the result of `body`, in which `x` may be any `Int`.
#[track_caller]
fn gives(domain: &str, body: &str, result: &str) {
    gives_at("Int", domain, body, result);
}

#[track_caller]
fn gives_at(type_: &str, domain: &str, body: &str, result: &str) {
    check(domain, &format!("f :: {type_} -> {type_}\nf x {body}"), &[&format!("f : any -> {result}")]);
}

#[test]
fn rosendahls_signs() {
    check("sign", "e = (0 - 413) * (2571 + 879)", &["e : neg"]);
    check("sign", "f x = if x == 0 then 0 else f (0 - x)", &["f : any -> zero"]);
}

#[test]
fn rosendahls_constants() {
    let program = "g x = f 1 x\nf x y = h x (y - 1)\nh x y = if y == 1 then x else h (x + 1) (y - 1)";
    check("constant", program, &["g : any -> any", "f : 1 -> any -> any", "h : any -> any -> any"]);
}

#[test]
fn the_cousots_loop_with_and_without_narrowing() {
    let functions = json!([
        {"name": "start", "arguments": [], "result": "[100, 100]"},
        {"name": "loop", "arguments": ["[0, 100]"], "result": "[100, 100]"},
    ]);
    let report = values(LOOP, "interval", "start", &["--format", "json"]);
    assert_eq!(report.out.lines().count(), 1);
    let expected = json!({"version": 1, "file": "-", "domain": "interval", "exact": true, "functions": functions});
    assert_eq!(report.json(), expected);
    let widened = values(LOOP, "interval", "start", &["--no-narrowing"]).ok();
    assert_eq!(widened, "start : [100, +inf]\nloop : [0, +inf] -> [100, +inf]\n");
}

#[test]
fn narrowing_reaches_nested_and_later_loops() {
    let program = "start = outer 0
outer i = if i < 10 then seq (inner i 0) (outer (i + 1)) else down i
inner i j = if j < i then inner i (j + 1) else j
down k = if k > -50 then down (k - 1) else k";
    let inner = "inner : [0, 9] -> [0, 9] -> [0, 9]";
    let expected = ["start : [-50, -50]", "outer : [0, 10] -> [-50, -50]", inner, "down : [-50, 10] -> [-50, -50]"];
    check("interval", program, &expected);
}

#[test]
fn conditions_refine_their_operands() {
    gives("interval", "= if 0 <= x && x < 10 then x else 0", "[0, 9]");
    gives("interval", "= if x < 0 || x > 9 then 0 else x", "[0, 9]");
    gives("interval", "= if not (x < 0) && (not $ x > 9) then x else 0", "[0, 9]");
    gives("interval", "= if x < 0 && x > 9 then 1 else 2", "[2, 2]");
    gives_at("Integer", "interval", "= if x - 1 > 4 && negate x > -8 then x else 6", "[6, 7]");
    gives("interval", "| x >= 0, x < 10 = x | x < 0 = 0 | otherwise = 5", "[0, 9]");
    gives("interval", "| x < 0 = 0\nf 0 = 1\nf x = x - 1", "[0, +inf]");
    gives("interval", "= let n = anyNat in if n < 5 then n else 0", "[0, 4]");
    gives("sign", "| x < 0 = 1 | x == 0 = 1 | otherwise = x", "pos");
    gives("constant", "= case x of { 3 -> x + 1; _ -> 4 }", "4");
}

#[test]
fn two_choices_are_not_one() {
    gives("interval", "= if anyNat < 5 then anyNat else 0", "[0, +inf]");
    gives("interval", "= let n _ = anyNat in if n x < 5 then n x else 0", "[0, +inf]");
    gives("interval", "= choose (random 1 6) (-2)", "[-2, 6]");
    gives("interval", "= choose (+ 1) negate 3", "[-3, 4]");
    gives("interval", "= random 2 1", "none");
}

#[test]
fn a_connective_of_the_file_is_not_the_preludes() {
    let program = "import Prelude hiding ((&&))\nf x = if (x > 0) && (x < 5) then x else 1\na && b = a";
    assert_eq!(values(program, "interval", "f", &[]).ok(), "f : any -> any\n(&&) : any -> any -> any\n");
}

#[test]
fn an_undefined_argument_does_not_stop_a_call() {
    check("constant", "e = k 1 undefined\nk a b = a", &["e : 1", "k : 1 -> none -> 1"]);
    check("constant", "e = k 1 (div 1 0)\nk a b = a + b", &["e : none", "k : 1 -> none -> none"]);
    check("sign", "e = k e\nk a = 0 * a", &["e : none", "k : none -> none"]);
    gives("constant", "= if False && undefined then 1 else 2", "2");
    gives("constant", "= seq (undefined, \\y -> undefined) 1", "1");
    gives("constant", "= seq (error \"no\") 1", "none");
}

#[test]
fn a_function_that_escapes_may_be_called_with_anything() {
    check("constant", "e = g 1 + sum (map g [2])\ng x = x", &["e : any", "g : any -> any"]);
    check("constant", "e = map (g 1) [2]\ng x y = x", &["e : any", "g : 1 -> any -> 1"]);
    check("constant", "e = (g, 0)\ng x = h 7\nh x = x", &["e : any", "g : any -> 7", "h : 7 -> 7"]);
    check("constant", "e = [\\y -> g y 2]\ng x y = y", &["e : any", "g : any -> 2 -> 2"]);
    check("constant", "e = g $ 3\ng = \\x -> x + 1", &["e : 4", "g : 3 -> 4"]);
}

#[test]
fn local_functions_see_what_they_capture() {
    let program = "e = f 3\nf n = go 0 where go i = if i < n then go (i + 1) else i * n";
    check("interval", program, &["e : [9, 9]", "f : [3, 3] -> [9, 9]"]);
}

#[test]
fn instances_are_one_function_with_the_definitions_own_arguments() {
    check("constant", "e = (same 1, same True)\nsame x = x", &["e : any", "same : any -> any"]);
    check("constant", "e = pick 1 'a' + pick 1 ()\npick x y = x", &["e : 2", "pick : 1 -> any -> 1"]);
    check("constant", "e = same negate 3\nsame x = x", &["e : any", "same : any -> any"]);
}

#[test]
fn only_reachable_definitions_are_reported() {
    let program = "unused = 1\nnever x = x\nlater = 2\nentry = if later > 5 then never 1 else later";
    assert_eq!(values(program, "constant", "entry", &[]).ok(), "later : 2\nentry : 2\n");
}

#[test]
fn calls_of_the_prelude_do_not_blur_each_other() {
    gives("constant", "= seq (abs x) (abs (-3) + max 1 2)", "5");
    gives("interval", "= max 0 (min x 9)", "[0, 9]");
    // In the lambda calculus a count cannot wrap.
    let count = Folder::with(&[("a.lam", "f :: Int -> Int\nf x = length (show x)")]);
    assert_eq!(count.run("values a.lam --domain interval --entry f").ok(), "f : any -> [0, +inf]\n");
}

#[test]
fn division_rounds_as_in_haskell() {
    for (operation, result) in [("div", "-4"), ("mod", "1"), ("quot", "-3"), ("rem", "-1")] {
        gives("constant", &format!("= {operation} (-7) 2"), result);
    }
    gives("interval", "= mod x 10", "[0, 9]");
    gives("interval", "= rem x 10", "[-9, 9]");
    gives("sign", "= div 1 2", "any");
}

#[test]
fn integers_are_unbounded_but_constants_are_not() {
    gives_at("Integer", "constant", "= 100000000000000000000 * 100000000000000000000", &format!("1{}", "0".repeat(40)));
    let squarings: String = (0..60).map(|step| format!("n{step} = n{0} * n{0}\n", step + 1)).collect();
    let first = |domain| values(&format!("{squarings}n60 = 3"), domain, "n0", &[]).ok();
    assert!(first("constant").starts_with("n0 : any\n"));
    assert!(first("interval").lines().next().is_some_and(|line| line.ends_with(", +inf]") && line.len() < 400));
}

#[test]
fn an_int_may_wrap() {
    gives_at("Integer", "sign", "| x > 0 = x + 1 | otherwise = 1", "pos");
    gives("sign", "| x > 0 = x + 1 | otherwise = 1", "any");
    gives("interval", "| x > 0, x < 9 = x + 1 | otherwise = 1", "[1, 9]");
    // The least `Int` passes this test.
    gives("interval", "= if x - 1 > 4 then x else 6", "any");
}

#[test]
fn an_overloaded_entry_may_be_called_at_any_type_of_numbers() {
    // GHC gives 255 at `Word8` for the first, 44 for the second, and 2 at an infinite `Double` for the third.
    check("sign", "f _ = 0 - 1", &["f : any -> any"]);
    check("constant", "f _ = 300", &["f : any -> any"]);
    check("constant", "f x = if x * 0 == 0 then 1 else 2", &["f : any -> any"]);
    check("interval", "f x = if x > 0 then mod (x - 1) 10 else 3 + 4", &["f : any -> [0, 9]"]);
    // 2^63 is positive as an `Integer`, and the least `Int`.
    check("sign", "f x = if odd x && x > 0 then fromIntegral x else 1 :: Int", &["f : any -> any"]);
}

#[test]
fn shared_clause_bodies_are_walked_once() {
    let nested = "case (x, x + 1) of { (0, 0) -> 1; _ -> ".repeat(60) + "2" + &"}".repeat(60);
    gives("interval", &format!("= {nested}"), "[1, 2]");
}

#[test]
fn a_long_chain_of_calls_is_followed() {
    let chain: String = (0..5000).map(|step| format!("f{step} x = f{} (x + 1)\n", step + 1)).collect();
    let report = values(&format!("e = f0 0\n{chain}f5000 x = x"), "constant", "e", &[]).ok();
    assert_eq!(report.lines().next(), Some("e : 5000"));
}

#[test]
fn a_small_budget_claims_less_and_says_so() {
    let mut answers = Vec::new();
    for budget in (0..12).map(|power| (1 << power).to_string()).chain((3..12).map(|step| (step * 80).to_string())) {
        let output = values(LOOP, "interval", "start", &["--budget", &budget, "--format", "json"]);
        let has_warned = output.err.contains("--budget raises the limit");
        let report = output.json();
        assert_eq!(report["exact"], !has_warned);
        answers.push((report["functions"][1]["result"].as_str().expect("a result").to_owned(), has_warned));
    }
    answers.sort();
    answers.dedup();
    assert_eq!(answers, [("[100, +inf]".into(), true), ("[100, 100]".into(), false), ("any".into(), true)]);
}

#[test]
fn mistakes_are_named() {
    values(LOOP, "sign", "strat", &[]).fails(2, "did you mean `start`?");
    values(LOOP, "parity", "start", &[]).fails(2, "sign, constant, interval");
    values("f = 1 +", "sign", "f", &[]).fails(1, "expected");
    strictly(&["values", "missing.hs", "--domain", "sign", "--entry", "f"]).fails(2, "cannot read");
}
