//! Hostile input ends with a result or a short message, and what is within the limits works on a small stack.

use crate::command::strictly_on;
use strictly::{Fact, Options, RunOptions};
use strictly_tests::compile;

#[track_caller]
fn refuses(text: impl AsRef<[u8]>, words: &str) {
    let output = strictly_on(text, &["analyze", "-"]);
    assert!(output.err.len() < 20_000, "{} bytes of messages", output.err.len());
    output.fails(1, words);
}

/// Checks that a limit costs only the declarations that pass it.
#[track_caller]
fn skips(text: impl std::fmt::Display, words: &str) {
    let output = strictly_on(format!("{text}\nfine x = x"), &["analyze", "-"]);
    assert!(output.err.len() < 20_000, "{} bytes of messages", output.err.len());
    assert!(output.err.contains("is skipped") && output.err.contains(words), "{}", output.err);
    assert!(output.ok().contains("fine :: a -> a\n  parameters: x\n  strict in x"));
}

/// The strictness facts of the last definition, in a program of which nothing is skipped.
#[track_caller]
fn last_facts(text: &str) -> Vec<Fact> {
    let program = compile(text);
    assert_eq!(program.skipped(), []);
    program.analyze(&Options::default().strictness_only(true)).unwrap().functions().last().unwrap().facts().to_vec()
}

fn lines(count: usize, line: impl Fn(usize) -> String) -> String {
    (1..=count).map(|number| line(number) + "\n").collect()
}

#[test]
fn deep_or_long_expressions_name_their_limit() {
    skips(format!("f = {}1{}", "(".repeat(1_000_000), ")".repeat(1_000_000)), "declaration size limit");
    skips(format!("f = {}", "(".repeat(100_000)), "nesting limit");
    skips(format!("f = 1{}", " + 1".repeat(1_000_000)), "declaration size limit");
    skips(format!("f = 1{}", " + 1".repeat(20_000)), "nesting limit");
    skips(format!("f = {}1", "\\x -> ".repeat(20_000)), "nesting limit");
    skips(format!("f :: {}Int{}", "[".repeat(20_000), "]".repeat(20_000)), "nesting limit");
    skips(format!("f = {}", "9".repeat(20_000)), "literal size limit");
}

#[test]
fn a_text_long_enough_for_a_second_thread_is_read_like_a_short_one() {
    let many = lines(1500, |n| format!("f{n} x y = if x then y else {n}"));
    let (nested, too_deep) = (5_000, 20_000);
    let deep = |depth| format!("g x = {}x{}", "(".repeat(depth), ")".repeat(depth));
    for (last, is_valid) in [
        ("g = \\x. x".into(), true),
        ("g x = [let y = x in y, case x of z -> z, do x :: Int]".into(), true),
        (deep(nested), true),
        (deep(too_deep), true),
        ("g x = (x".into(), false),
        ("g x = 'ab".into(), false),
        ("{- g x".into(), false),
    ] {
        let [short, long] = [0, 300_000].map(|pad| {
            let output =
                strictly_on(format!("--{}\n{many}{last}", " ".repeat(pad)), &["analyze", "-", "--format", "json"]);
            (output.out, output.err)
        });
        assert_eq!(short.0.contains("\"f1500\""), is_valid, "{}", short.1);
        assert!(short == long, "{:.60}: {}", last, long.1);
    }
}

#[test]
fn exploding_types_name_their_limit() {
    skips(format!("d0 x = (x, x)\n{}", lines(30, |n| format!("d{n} x = d{0} (d{0} x)", n - 1))), "type size limit");
    skips(format!("type T0 = Int\n{}", lines(40, |n| format!("type T{n} = (T{0}, T{0})", n - 1))), "type size limit");
}

#[test]
fn endlessly_many_instances_are_analysed_at_unknown_types() {
    let doubling = lines(40, |n| format!("u{n} x = u{0} [x] + u{0} (Just x)", n - 1));
    assert_eq!(last_facts(&format!("u0 x = 0 :: Int\n{doubling}f x y = u40 x + y")), [Fact::Strict(2)]);
    for larger in ["(x, x)", "[x]"] {
        let text = format!("f :: a -> Int -> Int\nf x n = if n == 0 then 0 else f {larger} (n - 1)");
        assert_eq!(last_facts(&text), [Fact::Strict(2)]);
    }
}

#[test]
fn a_match_whose_decision_tree_would_explode_is_analysed() {
    let clause = |row: usize| {
        let patterns = (1..=60).map(|column| if column % 30 == row % 30 { " True" } else { " _" });
        format!("f{} = 1", patterns.collect::<String>())
    };
    assert!(last_facts(&lines(30, clause)).contains(&Fact::Strict(1)));
}

#[test]
fn binary_and_empty_files() {
    strictly_on(b"\x7fELF\x02\x01\x01\0\0\0\xff\xfe\x03\x04", &["analyze", "-"]).fails(2, "binary");
    let empty = strictly_on("", &["analyze", "-", "--format", "json"]);
    assert!(empty.err.contains("no definitions"));
    assert_eq!(empty.json()["functions"], serde_json::json!([]));
}

#[test]
fn messages_stay_short() {
    refuses(lines(5000, |n| format!("f{n} = missing{n}")), "and 4,980 more");
    refuses(format!("f = [{}nope]", "1, ".repeat(100_000)), ":1:300006");
    refuses(format!("f = {}", "x".repeat(1_000_000)), "unknown name");
}

/// Test threads have a stack of 2 MiB.
#[test]
fn nothing_within_the_limits_overflows_the_stack() {
    let nested = |open: &str, close: &str, times| format!("f x = {}x{}", open.repeat(times), close.repeat(times));
    let programs = [
        nested("(", ")", 9000),
        nested("1 + ", "", 9000),
        nested("id $ ", "", 9000),
        nested("if x == 0 then 1 else ", "", 4000),
        nested("let y = ", " in y", 2000),
        nested("case 1 of y -> ", "", 2000),
        nested("(\\y -> ", ") 1", 2000),
        format!("f x = sum [{}x]", "1, ".repeat(30_000)),
        format!("g0 x = x :: Int\n{}f x = g10000 x", lines(10_000, |n| format!("g{n} x = g{} x", n - 1))),
    ];
    for text in programs {
        let program = compile(&text);
        let analysis = program.analyze(&Options::default()).unwrap();
        assert!(analysis.function("f").unwrap().proves(&Fact::Strict(1)), "{}", &text[..40]);
        assert!(matches!(program.run("f 1", &RunOptions::default()).unwrap().outcome, strictly::Outcome::Value(_)));
        assert!(program.export("f 1").unwrap().starts_with("%BEGING"));
    }
}
