//! The minimal function graph, the steps of `values`, and the forms of output for papers.

use crate::command::{strictly, strictly_on};
use std::collections::HashMap;
use strictly_tests::random::{RandomProgram, Types};
use strictly_tests::{compile, seeds, variant};

/// The lines of a command's output, with single spaces.
#[track_caller]
fn lines(arguments: &[&str]) -> Vec<String> {
    strictly(arguments).ok().lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect()
}

#[test]
fn a_call_is_needed_for_a_while_as_in_rosendahls_section_6_5() {
    let shown = lines(&["trace", "-e", "f x y z = (y ∧ z) ∨ f 0 y (f x y z)", "--demand", "f 0 1 1", "--abstract"]);
    assert_eq!(shown[2..], ["call 0 1 2", "f(0, 1, 1) 0 1 1", "f(0, 1, 0) 0 -", "", "f 0 1 1 = 1"]);
}

#[test]
fn the_graph_ends_at_the_value_that_query_gives() {
    let mut compared = 0;
    for (seed, random) in seeds(12).map(|seed| (seed, RandomProgram::new(seed, Types::WithData))) {
        let (program, name) =
            (compile(&random.text), ["higher-order", "refined", "inlining", "widened:2"][seed as usize % 4]);
        for function in program.analyze(&variant(name)).unwrap().functions() {
            let arguments = (0..function.arity()).map(|place| if place == 1 { " ⊥" } else { " ⊤" });
            let call = function.name().to_owned() + &arguments.collect::<String>();
            let output = strictly_on(&random.text, &["trace", "-", "--demand", &call, "--variant", name]);
            if !output.err.contains("too many to show") && !output.err.contains("traced as an equation") {
                let value = program.query(&call, &variant(name)).unwrap().value;
                assert!(output.ok().ends_with(&format!("{call} = {value}\n")), "{call}, {name}\n{}", random.text);
                compared += 1;
            }
        }
    }
    assert!(compared >= 24, "only {compared} calls were compared");
}

#[test]
fn the_graph_has_local_functions_and_no_basic_operations() {
    let program = "f a = go where go k = if k = 0 ∧ k < 9 then a else go (k − 1)";
    let shown = lines(&["trace", "-e", program, "--demand", "f ⊥ 1"]);
    assert_eq!(shown[3..], ["f(0, 1) 0 0", "go[0](1) 0", "", "f ⊥ 1 = 0"]);
    assert_eq!(lines(&["trace", "-e", program, "--demand", "not ⊥"]), ["not ⊥ = 0"]);
    strictly(&["trace", "-e", program, "--demand", "f 1"]).fails(2, "all its arguments");
    strictly(&["trace", "-e", program, "f", "--demand", "f 1 1"]).fails(2, "cannot be used with");
    strictly(&["trace", "-e", program, "--demand", "f 1 1", "--budget", "3"]).fails(1, "raise --budget");
}

#[test]
fn a_loop_is_widened_and_then_narrowed() {
    let program = "start = loop 0; loop i = if i < 100 then loop (i + 1) else i";
    let steps = |more: &[&str]| {
        let shown =
            lines(&[&["values", "-e", program, "--domain", "interval", "--entry", "start", "--trace"], more].concat());
        shown.iter().filter_map(|line| Some(line.strip_prefix("1 loop i ")?.to_owned())).collect::<Vec<_>>()
    };
    let rising = ["join [0, 0]", "join [0, 1]", "join [0, 2]", "join [0, 3]", "join [0, 4]", "widen [0, +inf]"];
    assert_eq!(steps(&["--no-narrowing"]), rising);
    assert_eq!(steps(&[]), [&rising[..], &["narrow [0, 100]"]].concat());
}

/// Each node's label, position and style, and the edges.
type Picture = (HashMap<String, (String, f64, f64, String)>, Vec<(String, String)>);

fn picture(arguments: &[&str]) -> Picture {
    let tikz = strictly(&[arguments, &["--tikz"]].concat()).ok();
    assert!(
        tikz.is_ascii() && tikz.starts_with("\\begin{tikzpicture}\n") && tikz.ends_with("\\end{tikzpicture}\n"),
        "{tikz}"
    );
    let node = |line: &str| {
        let (style, rest) = line.strip_prefix("  \\node")?.split_once(" (p")?;
        let (name, rest) = rest.split_once(") at (")?;
        let (position, label) = rest.strip_suffix("};")?.split_once(") {")?;
        let (x, y) = position.split_once(", ")?;
        Some((name.into(), (label.into(), x.parse().ok()?, y.parse().ok()?, style.into())))
    };
    let edge = |line: &str| {
        let (below, above) = line.strip_prefix("  \\draw (p")?.strip_suffix(");")?.split_once(") -- (p")?;
        Some((below.into(), above.into()))
    };
    (tikz.lines().filter_map(node).collect(), tikz.lines().filter_map(edge).collect())
}

#[test]
fn tikz_draws_each_point_apart_and_above_those_below_it() {
    // The monotone functions of two bits, and a cube.
    for (arguments, size) in
        [(&["lattice", "Int -> Int -> Int"][..], (6, 6)), (&["frontier", "programs/tour.lam", "cond"], (8, 12))]
    {
        let (nodes, edges) = picture(arguments);
        assert_eq!((nodes.len(), edges.len()), size);
        assert!(edges.iter().all(|(below, above)| nodes[below].2 < nodes[above].2));
        let is_near = |a: &String, b: &String| nodes[a].2 == nodes[b].2 && (nodes[a].1 - nodes[b].1).abs() < 1.0;
        assert!(nodes.keys().all(|a| nodes.keys().all(|b| a == b || !is_near(a, b))));
    }
    let (nodes, _) = picture(&["frontier", "programs/tour.lam", "cond"]);
    let mut least: Vec<&str> =
        nodes.values().filter(|node| node.3.contains("fill=green")).map(|node| &*node.0).collect();
    least.sort();
    assert_eq!(least, ["1 0 1", "1 1 0"]);
    strictly(&["lattice", "Int", "--tikz", "--dot"]).fails(2, "cannot be used with");
    strictly(&["frontier", "programs/tour.lam", "cond", "--tikz", "--format", "latex"]).fails(2, "cannot be used with");
}

#[test]
fn analyze_has_a_table_in_markdown_and_latex() {
    let program =
        "pick_1 b x y = if b then x else y\nspin x = go 1 where go k = seq k (go k)\nsize = length . (++ \"\")";
    let markdown = lines(&["analyze", "-e", program, "--format", "markdown"]);
    assert_eq!(markdown[0], "| function | type | strict in | other facts |");
    assert_eq!(markdown[2], r"| pick\_1 | Bool -\> a -\> a -\> a | b | jointly strict in x and y; terminates |");
    assert!(markdown[3].ends_with("| | never returns; never evaluates x |") && markdown[4].starts_with("| spin.go |"));
    let latex = strictly(&["analyze", "-e", program, "--format", "latex"]).ok();
    assert!(latex.starts_with("\\begin{tabular}{llll}\n") && latex.contains(r"& \#1 & spine of \#1"), "{latex}");
    let assuming = lines(&["analyze", "-e", "double x = x + x", "--format", "markdown"]);
    assert!(assuming[2].ends_with("| assumes Num a |"), "{assuming:?}");
}
