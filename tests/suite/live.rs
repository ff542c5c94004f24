//! `strictly live`: live variables of flow charts.

mod soundness;

use crate::command::{Output, strictly, strictly_on};
use serde_json::json;

const COUNTDOWN: &str = "programs/cases/countdown.flow";

fn live(chart: impl AsRef<[u8]>) -> Output {
    strictly_on(chart, &["live", "-"])
}

#[track_caller]
fn check(chart: &str, expected: &[&str]) {
    let output = live(chart);
    assert_eq!(output.err, "");
    assert_eq!(output.ok().lines().filter(|line| *line != "no assignment is dead").collect::<Vec<_>>(), expected);
}

#[test]
fn rosendahls_example() {
    let labels = json!({"l1": ["x2"], "l2": ["x1"], "l3": ["x0"]});
    let expected = json!({"version": 1, "file": COUNTDOWN, "labels": labels, "dead": []});
    assert_eq!(strictly(&["live", COUNTDOWN, "--format", "json"]).json(), expected);
}

#[test]
fn a_line_end_parts_statements_where_one_cannot_go_on() {
    let chart = "a: x1 := x2 -\n 1\nif x1 = 0\nthen x0 := x3\n goto a\nelse (x0 := x4 -- done\n x5 := 1)\nb: x0 := x0";
    check(
        chart,
        &["a: {x2, x3, x4}", "b: {x0}", "line 4: the assignment to x0 is dead", "line 7: the assignment to x5 is dead"],
    );
}

#[test]
fn dead_assignments_are_named_with_their_lines() {
    let chart = "x0 := 1;\nx1 := 2;\n\nx0 := x1;\nx2 := x0";
    check(chart, &["line 1: the assignment to x0 is dead", "line 5: the assignment to x2 is dead"]);
    let dead = json!([{"variable": "x0", "line": 1}, {"variable": "x2", "line": 5}]);
    assert_eq!(strictly_on(chart, &["live", "-", "--format", "json"]).json()["dead"], dead);
}

#[test]
fn a_repeated_label_means_the_first() {
    let output = live("s: goto a; a: x0 := x1; goto e; a: x0 := x2; e: x0 := x0");
    assert!(output.err.contains("the label `a` is repeated") && output.err.contains(":1:33"), "{}", output.err);
    assert_eq!(output.ok(), "s: {x1}\na: {x1}\ne: {x0}\nno assignment is dead\n");
}

#[test]
fn an_unknown_label_means_the_end() {
    let output = live("s: goto nowhere; x0 := x1");
    assert!(output.err.contains("the label `nowhere` is unknown"), "{}", output.err);
    assert_eq!(output.ok(), "s: {x0}\nno assignment is dead\n");
}

#[test]
fn a_chart_without_its_output_is_warned_of() {
    assert!(live("X0 := 1").err.contains("never mentions its output, `x0`"));
    let empty = strictly_on("-- nothing", &["live", "-", "--format", "json"]);
    assert!(empty.err.contains("no statements"));
    assert_eq!(empty.json()["labels"], json!({}));
}

#[test]
fn else_takes_one_statement_unless_they_are_grouped() {
    check("s: if c then x0 := 1; x0 := x0 else y := y; x0 := x0 + y", &["s: {c, x0, y}"]);
    check("s: if c then goto e else y := 1; x0 := y; e: x0 := x0", &["s: {c, x0}", "e: {x0}"]);
    check("s: if c then x0 := 1 else (y := 1; t: u: x0 := y)", &["s: {c}", "t: {y}", "u: {y}"]);
    check("x0 := x0; s: goto s", &["s: {}", "line 1: the assignment to x0 is dead"]);
}

#[test]
fn files_as_people_save_them_give_one_result() {
    let chart = "début: größe := 1; -- “café”\n  y := 2;\n  x0 := größe + n\n";
    let utf16: Vec<u8> = format!("\u{feff}{chart}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let respelt = [("\n", "\r\n"), ("\n", "\r"), (" ", "\t"), (" ", "\u{a0}"), ("n\n", "n"), ("n\n", "n;\n")];
    for bytes in respelt.map(|(old, new)| chart.replace(old, new).into_bytes()).into_iter().chain([utf16]) {
        assert_eq!(live(bytes).ok(), "début: {n}\nline 2: the assignment to y is dead\n");
    }
    assert_eq!(live(b"s: x0 := n -- \x93caf\xe9\x94").ok(), "s: {n}\nno assignment is dead\n");
    live(b"x0 := caf\xe9").fails(1, "not valid UTF-8");
}

#[test]
fn mistakes_are_named() {
    live("x0 := ’a’").fails(1, "curly quote");
    live("x0 := x1 − 1").fails(1, "typographic dash");
    live("x0 = 1").fails(1, "`:=`, found `=`");
    live("x0 := 1 x1 := 2").fails(1, "expected an operator, `;` or the end of the file, found `x1`");
    live("if x then (x0 := 1 + ) else goto a").fails(1, "expected an expression, found `)`");
    live("if x then goto a").fails(1, "`else`, found the end of the file");
    live("goto 10").fails(1, "expected a label, found `10`");
    live("x0 := 1; end:").fails(1, "expected a statement, found the end of the file");
    live(b"\x7fELF\0\0\0\x01\xff").fails(2, "binary");
}

#[test]
fn deep_nesting_is_read_up_to_the_limit() {
    let nested = |depth| format!("s: x0 := {}y{}", "(".repeat(depth), ")".repeat(depth));
    check(&nested(10_000), &["s: {y}"]);
    live(nested(10_001)).fails(1, "past the nesting limit");
    live("(".repeat(100_000)).fails(1, "past the nesting limit");
    live("if x then ".repeat(20_000)).fails(1, "past the nesting limit");
}

#[test]
fn long_charts_are_solved_or_refused_with_the_limit() {
    let copies = |form: &dyn Fn(usize) -> String| (1..50_000).rev().map(form).collect::<String>();
    check(&format!("s: {}", copies(&|n| format!("x{} := x{n};", n - 1))), &["s: {x49999}"]);
    let backwards = format!("l0: x0 := y; goto end; {} end: x0 := x0", copies(&|n| format!("l{n}: goto l{};", n - 1)));
    assert_eq!(live(backwards).ok().matches("{y}").count(), 50_000);
    live(copies(&|n| format!("l{n}: x0 := x{n} + y{n}; goto l{n};"))).fails(1, "past the liveness limit");
}
