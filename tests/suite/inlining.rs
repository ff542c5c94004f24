//! The variant that unfolds non-recursive functions. Each program has a twin that is unfolded by hand.

use crate::command::strictly;
use strictly::{Fact, Variant};
use strictly_tests::{compile, variant};

fn facts(program: &str, name: &str) -> Vec<Fact> {
    let analysis = compile(program).analyze(&variant(name).strictness_only(true)).unwrap();
    analysis.function("f").unwrap().facts().to_vec()
}

const RECURSIVE: &str = "iter g n = if anyNat == 0 then g n else iter g n\n";

#[test]
fn it_has_the_first_order_facts_of_the_unfolded_program() {
    for (written, unfolded) in [
        ("f x = (+ 1) . (* 2) $ x", "f x = x * 2 + 1"),
        ("twice g = g . g\nf x y = twice (+ y) x", "f x y = x + y + y"),
        ("f x y = uncurry (+) (x, y)", "f x y = x + y"),
        ("f x = let on g = g x in on (+ 1)", "f x = x + 1"),
        (
            "iter g = go where go n = if anyNat == 0 then g n else go n\nf x = iter (+ 1) x",
            "f x = go x where go n = if anyNat == 0 then n + 1 else go n",
        ),
    ] {
        assert_eq!(facts(written, "inlining"), facts(unfolded, "first-order"), "{written}");
        assert!(facts(written, "inlining").contains(&Fact::Strict(1)), "{written}");
        assert!(!facts(written, "first-order").contains(&Fact::Strict(1)), "{written}");
    }
}

#[test]
fn a_recursive_function_still_rounds_its_arguments() {
    for program in [
        format!("{RECURSIVE}f x = iter (+ 1) x"),
        format!("{RECURSIVE}apply g = iter g\nf x = apply (+ 1) $ x"),
        "ping g n = if anyNat == 0 then g n else pong g n\npong g n = ping g n\nf x = ping (+ 1) x".into(),
    ] {
        assert_eq!(facts(&program, "higher-order"), [Fact::Strict(1)], "{program}");
        assert_eq!(facts(&program, "inlining"), [], "{program}");
    }
}

#[test]
fn the_loss_is_shown_at_the_recursive_call() {
    let program = format!("{RECURSIVE}f x = negate $ iter (+ 1) x");
    let shown = strictly(&["explain", "-e", &program, "f", "x", "--variant", "inlining"]).ok();
    assert!(shown.contains("call of `iter`, inlining rounds"), "{shown}");
}

#[test]
fn only_the_exact_variants_are_sure_to_prove_as_much() {
    for (name, is_above) in
        [("refined", true), ("higher-order", true), ("higher-order:9", false), ("first-order", false)]
    {
        assert_eq!(name.parse::<Variant>().unwrap().subsumes(Variant::Inlining), is_above, "{name}");
    }
    assert!(!Variant::Inlining.subsumes("higher-order:1".parse().unwrap()));
}
