//! `strictly explain`, and what reports say of a function that never returns.

use crate::command::{strictly, strictly_on};
use crate::folder::Folder;
use crate::readme::blocks;
use serde_json::Value;
use strictly::Fact;
use strictly_tests::random::{RandomProgram, Types};
use strictly_tests::{compile, read, seeds, variant};

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn text(value: &Value) -> &str {
    value.as_str().unwrap()
}

fn explained(program: &str, arguments: &[&str]) -> Value {
    strictly_on(program, &[&["explain", "-", "--format", "json"], arguments].concat()).json()
}

fn of_fact<'v>(report: &'v Value, fact: &str) -> &'v Value {
    let found = list(&report["explanations"]).iter().find(|one| one["fact"] == fact);
    found.unwrap_or_else(|| panic!("{fact} is not in {report}"))
}

/// The verdict, then each place's kind and text in source order.
fn outline(explanation: &Value) -> String {
    let mut places: Vec<&Value> = list(&explanation["places"]).iter().collect();
    places.sort_by_key(|place| (place["line"].as_u64(), place["column"].as_u64()));
    let places: Vec<String> =
        places.iter().map(|one| format!("{} {}", text(&one["kind"]), text(&one["text"]))).collect();
    format!("{}: {}", text(&explanation["verdict"]), places.join(", "))
}

#[track_caller]
fn check(program: &str, arguments: &[&str], fact: &str, expected: &str) -> Value {
    let explanation = of_fact(&explained(program, arguments), fact).clone();
    assert_eq!(outline(&explanation), expected, "{explanation}");
    explanation
}

#[test]
fn a_proof_shows_every_path_through_the_calls() {
    check(
        "k a b = a\nf c x = if c then k x 1 else error \"no\"",
        &["f"],
        "strict 2",
        "proved: forces a, forces x, fails error \"no\"",
    );
    check(
        "f :: Int -> Int -> Int\nf 0 r = r\nf n r = f (n - 1) r",
        &["f", "r"],
        "strict 2",
        "proved: forces r, recurs f",
    );
    check("f (a, b) = not b", &["f", "1"], "field 1.2", "proved: passes (a, b), forces b");
    check("f c x y = if c then x else y", &["f", "#3"], "joint 2 and 3", "proved: forces x, forces y");
    check("f :: [Int] -> Int\nf = foldl (-) 0", &["f"], "spine 1", "proved: passes foldl");
    let assuming = check("f x = x + 1", &["f"], "strict 1", "proved: forces x");
    assert!(text(&assuming["notes"][0]).contains("Num a"));
}

#[test]
fn nested_calls_of_one_function_are_not_recursion() {
    let proof = outline(of_fact(&explained(&read("programs/twice.hs"), &["plusFour"]), "strict 1"));
    assert!(proof.ends_with("forces x") && !proof.contains("recurs"), "{proof}");
}

#[test]
fn what_is_not_proved_has_a_path_or_something_to_blame() {
    let lazy = check("f c x = if c then f c x else True", &["f", "x"], "strict 2", "unproved: returns True");
    assert_eq!(lazy["witness"], "f False undefined");
    check("import Missing\nf x = mystery x", &["f"], "strict 1", "unproved: unknown mystery");
    check("f x = x <> x", &["f"], "strict 1", "unproved: assumption <>");
    let starved = check("f x = not x", &["f", "--budget", "1"], "strict 1", "unproved: definition f");
    assert!(starved["notes"].to_string().contains("--budget"));
}

#[test]
fn a_loss_names_the_call_and_what_was_given_up() {
    let message = |explanation: Value| text(&explanation["places"][0]["message"]).to_owned();
    let twice = read("programs/twice.hs");
    let rounded = check(&twice, &["plusFour", "--variant", "first-order"], "strict 1", "lost: loses twice");
    assert!(message(rounded).contains("rounds the function arguments `twice` and `(+ 1)`"));
    let program = "cond c x y = if c then x else y\nf c v = cond c v (not v)\nspin x = spin x";
    let widened = check(program, &["f", "--variant", "dependence-free"], "strict 2", "lost: loses cond");
    assert!(message(widened).contains("`v` and `(not v)` only 1 at a time"));
    check(program, &["spin", "--variant", "johnsson"], "diverges", "lost: loses spin");
}

#[test]
fn places_are_those_of_the_text_as_written() {
    let main = "{-# LANGUAGE CPP #-}\nimport Other\n#define LONG_NAME True\nf x = if LONG_NAME then g x else x";
    let folder = Folder::with(&[("Main.hs", main), ("Other.lhs", "Prose.\n\n> module Other where\n> g y = not y\n")]);
    let path = folder.path("Main.hs");
    let report = strictly(&["explain", path.to_str().unwrap(), "f", "--format", "json"]).json();
    let brief = |place: &Value| {
        let file = std::path::Path::new(text(&place["file"])).file_name().unwrap().display().to_string();
        format!("{file}:{}:{} {}", place["line"], place["column"], text(&place["text"]))
    };
    let mut places: Vec<String> = list(&of_fact(&report, "strict 1")["places"]).iter().map(brief).collect();
    places.sort();
    assert_eq!(places, ["Main.hs:4:27 x", "Main.hs:4:34 x", "Other.lhs:4:13 y"]);
    assert!(strictly(&["explain", path.to_str().unwrap(), "f"]).ok().contains("4 │ > g y = not y"));
}

#[test]
fn exponentially_many_paths_still_fit_on_a_screen() {
    let level = |n: usize| format!("f{n} c x = if c then f{0} c x else f{0} c x\n", n - 1);
    let program = "f0 c x = not x\n".to_owned() + &(1..60).map(level).collect::<String>();
    let drawn = strictly_on(program, &["explain", "-", "f59", "x"]).ok();
    assert!(drawn.lines().count() < 30 && drawn.contains("too long to follow"), "{drawn}");
}

const INSTANCES: &str = "class Shape a where area :: a -> Int -> Int
instance Shape Int where area n k = go k where go j = twice (+ n) j
instance Shape Bool where area _ k = go k where go j = limit; limit = 0
twice f x = f (f x)";

#[test]
fn a_method_is_named_with_its_line_where_there_are_several() {
    let lost = check(INSTANCES, &["area:2", "k", "--variant", "first-order"], "strict 2", "lost: loses twice");
    assert!(text(&lost["summary"]).contains("`area` of Shape Int"));
    let lazy = check(INSTANCES, &["area:3", "k"], "strict 2", "unproved: passes go, returns limit");
    assert!(text(&lazy["witness"]).starts_with("(area :: Bool -> Int -> Int)"), "{lazy}");
    strictly_on(INSTANCES, &["explain", "-", "area"]).fails(2, "`area:2` (of Shape Int) or `area:3` (of Shape Bool)");
    let pointer = strictly_on(INSTANCES, &["compare", "-", "--variant", "first-order"]).err;
    assert!(pointer.contains("explain - area:2 --variant first-order"), "{pointer}");
}

#[test]
fn a_local_function_is_explained_whatever_it_captures() {
    let program = "f a n = go n 0\n  where go k s = if k then a else seq s (go k s)";
    check(program, &["go", "k"], "strict 1", "proved: forces k");
    let open = check(program, &["f.go", "s"], "strict 2", "unproved: returns a");
    assert!(open["witness"].is_null() && open["notes"].to_string().contains("whatever it captures"), "{open}");
    check(INSTANCES, &["go:2", "--variant", "first-order"], "strict 1", "lost: loses twice");
    strictly_on(INSTANCES, &["explain", "-", "go"]).fails(2, "`area.go:2` (of Shape Int) or `area.go:3`");
    strictly_on(INSTANCES, &["explain", "-", "limit"]).fails(2, "a local variable");
    // Only at the second of its types does `seq` force nothing.
    let several = "f x = both (not x) && both not where both v = seq v True";
    let reason = outline(of_fact(&explained(several, &["both"]), "strict 1"));
    assert!(reason.starts_with("unproved: returns seq v True"), "{reason}");
}

#[test]
fn a_function_in_data_is_followed_under_refined_and_the_default_points_there() {
    let program = "call (g, y) = g y\nf x = call (not, x)";
    let expected = "proved: passes (g, y), forces g, forces y, passes not, passes x";
    check(program, &["f", "--variant", "refined"], "strict 1", expected);
    assert!(of_fact(&explained(program, &["f"]), "strict 1")["notes"].to_string().contains("--variant refined"));
}

#[test]
fn a_bare_term_needs_no_name_before_its_argument() {
    assert!(strictly(&["explain", "-e", "λx y. x", "y"]).ok().starts_with("`it` never evaluates y\n"));
}

#[test]
fn a_wrong_name_or_argument_is_refused() {
    strictly_on("f x y = x", &["explain", "-", "f", "z"]).fails(2, "give x or y, or a position");
    strictly_on("f x y = x", &["explain", "-", "f", "0"]).fails(2, "no argument `0`");
    strictly_on("f x y = x", &["explain", "-", "g"]).fails(2, "no top-level definition `g`");
}

#[test]
fn a_function_that_never_returns_says_where_and_is_strict_only_in_what_it_evaluates() {
    let program = "f x y\n  | x = error \"no\"\n  | otherwise = f (not x) y";
    let expected =
        "  never returns: it fails on line 2 or loops on line 3\n  so it is strict in x\n  never evaluates y\n";
    assert!(strictly_on(program, &["analyze", "-"]).ok().contains(expected));
    let report = strictly_on(program, &["analyze", "-", "--format", "json"]).json();
    assert_eq!(report["functions"][0]["strict"].to_string(), "[1,2]");
    let verified = strictly_on(program, &["verify", "-"]).ok();
    assert!(verified.contains("x: strict\n  y: never evaluated") && verified.contains(": 1 strict"), "{verified}");
    let verified = strictly_on(program, &["verify", "-", "--format", "json"]).json();
    assert_eq!(verified["functions"][0]["arguments"][1]["verdict"], "strict");
    for command in [&["compare", "-"][..], &["explain", "-", "f"]] {
        let report = strictly_on(program, command).ok();
        assert!(report.contains("never returns") && !report.contains("strict in y"), "{report}");
    }
}

#[test]
fn the_walkthrough_shows_real_output() {
    let page = read("docs/walkthrough.md");
    let examples: Vec<&str> =
        blocks(&page, "console").into_iter().flat_map(|block| block.split("$ strictly ").skip(1)).collect();
    assert!(examples.len() > 5);
    for example in examples {
        let (command, expected) = example.split_once('\n').unwrap();
        let words = |(place, part)| if place % 2 == 1 { vec![part] } else { str::split_whitespace(part).collect() };
        let output = strictly(&command.split('\'').enumerate().flat_map(words).collect::<Vec<_>>());
        assert_eq!(output.out + &output.err, expected, "{command}");
    }
}

#[track_caller]
fn assert_in_source(place: &Value, source: &str) {
    let [line, column] = ["line", "column"].map(|key| place[key].as_u64().unwrap() as usize - 1);
    let rest: String = source.split_inclusive('\n').skip(line).flat_map(str::chars).skip(column).collect();
    assert!(!text(&place["text"]).is_empty() && rest.starts_with(text(&place["text"])), "{place}\n{source}");
}

#[test]
fn every_fact_and_argument_of_a_random_program_is_explained_in_its_source() {
    const VARIANTS: [&str; 5] = ["higher-order", "first-order", "dependence-free", "johnsson", "higher-order:1"];
    let mut losses = 0;
    for seed in seeds(15) {
        let random = RandomProgram::new(seed, if seed % 2 == 0 { Types::WithData } else { Types::Flat });
        let (source, name) = (&random.text, VARIANTS[seed as usize % VARIANTS.len()]);
        let program = compile(source);
        let [own, exact] = [name, "higher-order"].map(|name| program.analyze(&variant(name)).unwrap());
        for (function, finer) in own.functions().iter().zip(exact.functions()) {
            let report = explained(source, &[function.name(), "--variant", name]);
            let arguments: Vec<Fact> = (1..=function.arity()).map(Fact::Strict).collect();
            for fact in function.facts().iter().chain(finer.facts()).chain(&arguments) {
                let explanation = of_fact(&report, &fact.to_string());
                let (verdict, kinds): (_, &[&str]) = match fact {
                    Fact::Terminates => ("proved", &["definition"]),
                    Fact::Absent(_) => ("proved", &["returns", "passes", "loses", "recurs", "fails"]),
                    _ if function.proves(fact) => ("proved", &["forces", "passes", "recurs", "fails"]),
                    _ if finer.proves(fact) => ("lost", &["loses"]),
                    _ => ("unproved", &["returns", "passes"]),
                };
                let places = list(&explanation["places"]);
                let is_reason = places.iter().any(|place| kinds.contains(&text(&place["kind"])));
                assert!(explanation["verdict"] == verdict && is_reason, "{name}: {explanation}\n{source}");
                places.iter().for_each(|place| assert_in_source(place, source));
                losses += usize::from(verdict == "lost");
            }
        }
    }
    assert!(losses > 5, "{losses}");
}
