//! Iterates, drawn frontiers, and tables in Markdown and LaTeX.

use crate::command::strictly;

/// The values in each row of a trace's tables.
#[track_caller]
fn rows(program: &str, name: &str) -> Vec<String> {
    let table = strictly(&["trace", "-e", program, name]).ok();
    let rows = table.lines().filter(|line| line.starts_with(|first: char| first.is_ascii_digit()));
    rows.map(|line| line.split_whitespace().skip(1).collect()).collect()
}

#[test]
fn fix_has_the_iterates_of_its_equation() {
    let expected = ["0000", "0011", "0111", "1111"];
    assert_eq!(rows("fix (λq. λx. λy. choose x (q y 1))", "it"), expected);
    assert_eq!(rows("q x y = choose x (q y 1)", "q"), expected);
    assert_eq!(rows("step q x y = choose x (q y 1)\nfix step", "it"), expected);
    assert_eq!(rows("letrec q = λx y. choose x (q y 1) in q", "it"), expected);
    assert_eq!(rows("fix $ \\q x y -> choose x (q y 1)", "it"), expected);
    assert_eq!(rows("import Data.Function\nq = (\\q x y -> choose x (q y 1)) & fix", "q"), expected);
    assert_eq!(rows("λa b. flip fix a (λq x y. choose x (q y 1)) b", "it")[..4], expected);
    let slow = ["00000000", "00010001", "00011111", "01011111", "11111111"];
    assert_eq!(rows("μs. λx y z. choose (y + z) (s z x (s y 1 1))", "it"), slow);
}

#[test]
fn local_library_and_mutual_functions_are_traced() {
    let nested = "f a n = go n where go k = if k == 0 then a else go (k - 1)\ng n = go n where go k = k";
    // The captured `a` comes first.
    assert_eq!(rows(nested, "f.go"), ["0000", "0001"]);
    assert_eq!(rows("λa. fix go. λk. if k = 0 then a else go (k − 1)", "it")[..2], ["0000", "0001"]);
    strictly(&["trace", "-e", nested, "go"]).fails(2, "`f.go` or `g.go`");
    strictly(&["trace", "-e", nested, "nope"]).fails(2, "no top-level definition");
    // Wadler's: `length` is undefined at ⊥ and ∞ only.
    assert_eq!(rows("", "length").last().unwrap(), "0011");
    assert_eq!(rows("a x = choose x (b x)\nb x = a 1", "a"), ["0000", "0100", "0111", "1111"]);
}

#[test]
fn iterates_are_given_as_formulas() {
    let table = strictly(&["trace", "-e", "μq. λx y. choose x (q y 1)"]).ok();
    let formulas: Vec<&str> = table.lines().filter_map(|line| line.strip_prefix("step ")).skip(1).collect();
    assert_eq!(formulas, ["0   0", "1   x", "2   x ∨ y", "3   1"]);
}

#[test]
fn a_frontier_is_drawn_with_both_borders() {
    let dot = strictly(&["frontier", "programs/tour.lam", "cond", "--dot"]).ok();
    let marked = |shape| -> Vec<&str> {
        dot.lines().filter(|line| line.contains(shape)).filter_map(|line| line.split('"').nth(1)).collect()
    };
    assert_eq!((marked("shape=box"), marked("shape=ellipse")), (vec!["1 0 1", "1 1 0"], vec!["0 1 1", "1 0 0"]));
    assert_eq!(dot.matches("->").count(), 12, "a cube has twelve edges");
    strictly(&["frontier", "-e", "λa b c d e f g h i j k. a", "--dot"]).fails(1, "at most 1,000");
}

#[test]
fn names_stay_text_in_markdown_and_latex() {
    let program = "x_1 <|> y = x_1\na &&& b = b";
    let shown = |command: &[&str], format| strictly(&[command, &["-e", program, "--format", format]].concat()).ok();
    let (markdown, latex) = (shown(&["compare"], "markdown"), shown(&["compare"], "latex"));
    assert!(markdown.contains(r"| (\<\|\>) | strict in x\_1 | yes |") && markdown.contains(r"(\&\&\&)"), "{markdown}");
    assert!(latex.contains(r"(\(<\)\(|\)\(>\)) & strict in x\_1 & yes") && latex.contains(r"(\&\&\&)"), "{latex}");
    for command in ["trace", "frontier"] {
        assert!(shown(&[command, "<|>"], "markdown").contains("|---|---|"));
        let latex = shown(&[command, "<|>"], "latex");
        assert!(latex.is_ascii() && latex.contains(r"x\_1") && latex.contains(r"\end{tabular}"), "{latex}");
    }
}
