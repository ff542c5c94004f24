//! The command line: output, options and exit statuses.

use crate::command::{command, strictly, strictly_on};
use serde_json::json;

const FIRST_ORDER: &str = "programs/cases/first-order.hs";
const HIGHER_ORDER: &str = "programs/cases/higher-order.hs";

#[track_caller]
fn says(text: &str, lines: &[&str]) {
    let report = strictly_on(text, &["analyze", "-"]).ok();
    assert!(lines.iter().all(|line| report.lines().any(|found| found.trim() == *line)), "{report}");
}

#[test]
fn the_text_report_is_in_words() {
    says(
        "cond x y z = if x then y else z",
        &[
            "cond :: Bool -> a -> a -> a",
            "parameters: x, y, z",
            "strict in x",
            "jointly strict in y and z",
            "abstract function: x ∧ (y ∨ z)",
        ],
    );
    says("twice f x = f (f x)", &["abstract function: f(0) ∨ (f(1) ∧ x)"]);
    says("f a b c d = choose a b + choose c d", &["abstract function: (a ∨ b) ∧ (c ∨ d)"]);
    says("spin x = spin x", &["never returns: it loops on line 1"]);
    says("f xs = length xs", &["needs the whole spine of xs"]);
    says("f p = fst (snd p) + 1", &["needs field 2 of p", "needs field 1 of field 2 of p"]);
    says("f ps = sum (map snd ps)", &["needs field 2 of every element of ps"]);
    says(
        "f xs ys = xs ++ ys",
        &[
            "when the whole spine of its result is needed, it also needs the whole spine of xs and the whole spine of ys",
            "when every element of its result is needed, it also needs every element of xs and every element of ys",
        ],
    );
}

#[test]
fn json_is_one_object_a_file() {
    let output = strictly_on(
        "import Vendor\ncond x y z = if x then y else z\nwrong = not 'a'",
        &["analyze", "-", FIRST_ORDER, "--format", "json"],
    )
    .ok();
    let reports: Vec<serde_json::Value> = output.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let cond = json!({"name": "cond", "type": "Bool -> a -> a -> a", "exact": true, "diverges": false, "strict": [1], "joint": [[2, 3]],
        "spine": [], "elements": [], "fields": [], "terminates": true, "absent": [],
        "line": 2, "assumes": [], "unknown": [], "locals": []});
    let skipped = json!([{"name": "wrong", "reason": "expected `Bool`, found `Char`"}]);
    assert_eq!(
        reports[0],
        json!({"version": 1, "file": "-", "variant": "higher-order", "functions": [cond], "skipped": skipped,
            "methods": []})
    );
    assert_eq!((reports.len(), &reports[1]["file"]), (2, &json!(FIRST_ORDER)));
}

#[test]
fn one_bad_file_does_not_stop_the_others() {
    let output = strictly(&["analyze", "missing.hs", FIRST_ORDER, "--format", "json"]);
    assert_eq!((output.status, output.out.lines().count()), (2, 1));
    assert!(output.err.contains("cannot read missing.hs"));
}

#[test]
fn query_prints_a_value_alone() {
    let query = |expression: &str| strictly(&["query", HIGHER_ORDER, expression]);
    for (expression, value) in [
        ("g (\\z -> undefined) 1 1", "0"),
        ("g i 1 1", "1"),
        ("[1, undefined]", "0∈"),
        ("1 : undefined", "∞"),
        ("(1, undefined)", "(1, 0)"),
        ("plusFour", "{1 ↦ 1}"),
    ] {
        assert_eq!(query(expression).ok(), format!("{value}\n"));
    }
    query("g 1 1 1").fails(1, "<expression>:1:3");
    query("wide").fails(1, "too many");
    assert_eq!(strictly_on("f = 1.5", &["query", "-", "f"]).ok(), "1\n");
}

#[test]
fn frontier_refuses_a_wrong_name_and_a_vast_lattice() {
    strictly(&["frontier", FIRST_ORDER, "cnod"]).fails(2, "did you mean `cond`?");
    strictly(&["frontier", HIGHER_ORDER, "wide"]).fails(1, "at least 2^70 points");
}

#[test]
fn lattice_sizes_are_the_published_ones() {
    let sizes = [3, 6, 20, 168, 7581].into_iter().enumerate();
    let dedekind = sizes.map(|(place, size)| ("Base -> ".repeat(place + 1) + "Base", size, 2 << place));
    let others = [
        ("(Base -> Base) -> Base -> Base", 10, 6),
        ("[Int]", 4, 3),
        ("[[Int]]", 6, 5),
        ("[Int] -> [Int]", 35, 12),
        ("[Int] -> [Int] -> [Int]", 24696, 48),
    ];
    for (type_, size, height) in dedekind.chain(others.map(|(type_, size, height)| (type_.to_owned(), size, height))) {
        assert_eq!(strictly(&["lattice", &type_]).ok(), format!("points: {size}\nheight: {height}\n"));
    }
    assert!(strictly(&["lattice", "[Int]", "--data", "flat"]).ok().starts_with("points: 2\n"));
    assert!(strictly(&["lattice", "Tree Int", "--file", "programs/cases/data.hs"]).ok().starts_with("points: 4\n"));
}

#[test]
fn a_hasse_diagram_has_the_covering_edges() {
    // 0 < x ∧ y < x, y < x ∨ y < 1.
    let dot = strictly(&["lattice", "Base -> Base -> Base", "--dot"]).ok();
    assert_eq!((dot.matches("[label=").count(), dot.matches(" -> p").count()), (6, 6));
    let dot = strictly(&["lattice", "Int {- \"<|>\" &&& \\N -}", "--dot"]).ok();
    assert!(dot.contains(r#"label="Int {- \"<|>\" &amp;&amp;&amp; \\N -}";"#), "{dot}");
    strictly(&["lattice", "[Int] -> [Int] -> [Int]", "--dot"]).fails(1, "24,696 points");
}

#[test]
fn solvers_refuse_what_they_cannot_do() {
    strictly(&["analyze", HIGHER_ORDER, "--solver", "kleene"])
        .fails(1, "`wide` needs a lattice of at least 2^70 points");
    strictly(&["analyze", HIGHER_ORDER, "--solver", "bdd"]).fails(2, "--variant first-order --data flat");
    strictly(&["analyze", HIGHER_ORDER, "--solver", "bdd", "--variant", "first-order"]).fails(2, "--data flat");
    strictly(&["analyze", HIGHER_ORDER, "--variant", "widened:0"]).fails(2, "K at least 1");
}

/// `costly` visits every placing of seven undefined arguments among twenty before it can say 0.
fn costly_program() -> String {
    let names: Vec<String> = (0..20).map(|place| format!("x{place}")).collect();
    let (all, rotated, rest) = (names.join(" "), names[1..].join(" "), names[2..].join(" "));
    let sum = names.join(" + ");
    format!(
        "early x = x + 1\nmix {all} = choose ({sum}) (choose (mix {rotated} x0) (mix x1 x0 {rest}))\ncostly x y = x + mix {}{}\nlate f x = f (f x)\nlater x = late early x\n",
        "y ".repeat(7),
        "1 ".repeat(13)
    )
}

#[test]
fn a_spent_budget_steps_down_only_what_is_affected() {
    let output = strictly_on(costly_program(), &["analyze", "-", "--budget", "1000000", "--format", "json"]);
    assert!(output.err.contains("`costly`") && output.err.contains("stepped down to widened:2"), "{}", output.err);
    let report = output.json();
    let exact: Vec<_> =
        report["functions"].as_array().unwrap().iter().map(|function| function["exact"].as_bool().unwrap()).collect();
    assert_eq!(exact, [true, true, false, true, true]);
    assert_eq!(report["functions"][4]["strict"], json!([1]));
}

#[test]
fn a_run_that_met_no_function_is_not_repeated_under_first_order() {
    let program = strictly_tests::compile(&costly_program());
    let steps = |name| {
        let answer = program.query("costly 1 undefined", &strictly_tests::variant(name).budget(1_000_000)).unwrap();
        assert!(!answer.is_exact);
        answer.cost.steps
    };
    assert_eq!(steps("higher-order"), steps("first-order"));
}

#[test]
fn with_no_budget_at_all_a_query_is_top() {
    let output = strictly(&["query", FIRST_ORDER, "spin 1", "--budget", "1"]);
    assert!(output.err.contains("not exact"));
    assert_eq!(output.ok(), "1\n");
}

#[test]
fn export_writes_a_recursion_scheme() {
    let scheme = strictly_on("f x y = if x then y else f x y", &["export", "-", "f True undefined"]).ok();
    let rules: Vec<&str> = scheme.lines().take(5).collect();
    assert_eq!(
        rules,
        ["%BEGING", "S -> F0.", "F0 -> F1 (one) (zero).", "F1 x0 x1 -> and (x0) (or (x1) (F1 (x0) (x1))).", "%ENDG"]
    );
    let automaton = "q0 and -> (1,q0) \\/ (2,q0).\nq0 or -> (1,q0) /\\ (2,q0).\nq0 zero -> true.\nq0 one -> false.";
    assert!(scheme.contains(automaton));
    strictly(&["export", FIRST_ORDER, "add 1"]).fails(1, "found a function");
}

#[test]
fn every_command_has_an_example() {
    let help = strictly(&["--help"]).ok();
    let commands =
        help.lines().skip_while(|line| *line != "Commands:").skip(1).map_while(|line| line.split_whitespace().next());
    let commands: Vec<&str> = commands.filter(|name| *name != "help").collect();
    assert!(commands.len() >= 11);
    for name in commands {
        let help = strictly(&[name, "--help"]).ok();
        let (_, example) = help.split_once("Example").expect(name);
        assert!(example.contains(&format!("strictly {name} ")), "{name}");
    }
    assert_eq!(strictly(&["--version"]).ok(), format!("strictly {}\n", env!("CARGO_PKG_VERSION")));
    assert!(strictly(&["completions", "zsh"]).ok().starts_with("#compdef strictly"));
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command(&["analyze", FIRST_ORDER]).stdout(writer).output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}
