//! Bang patterns go only where they keep the meaning, and the layout.

use strictly::{Options, Program, RunOptions, Source};
use strictly_tests::{programs_in, read};

fn annotated(name: &str, text: &str) -> String {
    let annotate = |text: &str| {
        Program::compile(&Source::new(name, text))
            .unwrap_or_else(|error| panic!("{error}"))
            .annotate(&Options::default())
            .unwrap()
    };
    let once = annotate(text);
    assert_eq!(annotate(&once), once, "a second run changes nothing");
    once
}

#[track_caller]
fn check(text: &str, expected: &str) {
    assert_eq!(annotated("test.lam", text), expected);
}

#[test]
fn strict_names_get_a_bang() {
    check("f x y z = if x then y else z -- note", "f !x y z = if x then y else z -- note");
    check("f 0 a = a\nf n a = f (n - 1) (a + 1)", "f 0 !a = a\nf !n !a = f (n - 1) (a + 1)");
    check("x <+> y = x + y\na<->b = a - b", "(!x) <+> !y = x + y\n(!a)<->(!b) = a - b");
    check("f ~x (y) = x + y", "f ~x !(y) = x + y");
}

#[test]
fn only_the_parameters_that_complete_a_call_get_one() {
    check("f x = (+) x", "f x = (+) x");
    check("f x = \\y -> x + y", "f x = \\ !y -> x + y");
    check("f = λx:Base. λy:Base. x + y", "f = λx:Base. λ!y:Base. x + y");
    check("newtype F = F (Int -> Int)\nf x = F (+ x)", "newtype F = F (Int -> Int)\nf x = F (+ x)");
}

#[test]
fn a_block_on_the_same_line_moves_as_one() {
    check(
        "f x = case x of 0 -> 1\n-- why\n                _ -> 2\n  where g = 1",
        "f !x = case x of 0 -> 1\n-- why\n                 _ -> 2\n  where g = 1",
    );
    check(
        "f x y = let a = x\n            b = y\n        in a + b",
        "f !x !y = let a = x\n              b = y\n        in a + b",
    );
}

#[test]
fn a_declaration_whose_layout_would_break_is_left_alone() {
    for text in [
        "f x = let\ta = x\n\t\tb = 1\n  in a + b",
        "g x = case x of 0 -> let {\n  a = 1 } in a\n                _ -> 2",
    ] {
        check(&format!("{text}\nh y = y"), &format!("{text}\nh !y = y"));
    }
    check("{-# LANGUAGE NoBangPatterns #-}\nh y = y", "{-# LANGUAGE NoBangPatterns #-}\nh y = y");
}

#[test]
fn a_function_that_may_meet_a_lazy_instance_is_left_alone() {
    let instance = "data Nat = Z | S Nat\ninstance Num Nat where { Z + n = n; S m + n = S (m + n) }\nadd x y = x + y\n";
    check(&format!("{instance}same x y = x == y"), &format!("{instance}same !x !y = x == y"));
    let mixed = format!("{instance}f :: (Eq b, Num a, Real a) => a -> b -> Bool\nf x y = seq (x + x) (y == y)");
    check(&mixed, &mixed);
    check("import Data.Proxy\nsize t = length t", "import Data.Proxy\nsize t = length t");
}

#[test]
fn haskell_gets_the_pragma_once() {
    assert_eq!(
        annotated("a.hs", "module A where\r\nf x = x\r\n"),
        "{-# LANGUAGE BangPatterns #-}\r\nmodule A where\r\nf !x = x\r\n"
    );
    assert_eq!(
        annotated("a.lhs", "Prose.\n\n> f x = x\n"),
        "> {-# LANGUAGE BangPatterns #-}\n\nProse.\n\n> f !x = x\n"
    );
    assert_eq!(annotated("a.hs", "f x = 1\n"), "f x = 1\n");
}

#[test]
fn realistic_programs_keep_their_values() {
    for path in programs_in("programs/realistic") {
        let (text, name) = (annotated("a.hs", &read(&path)), path.file_stem().unwrap().to_str().unwrap());
        assert_ne!(text, read(&path));
        let outcome = strictly_tests::compile(&text).run("demo", &RunOptions::default()).unwrap().outcome;
        assert_eq!(outcome.to_string(), read(format!("tests/data/realistic/{name}.out")).trim_end());
    }
}
