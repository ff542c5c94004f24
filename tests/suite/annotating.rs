//! Bang patterns go only where they keep the meaning, and the layout.

use strictly::{Options, RunOptions};
use strictly_tests::{compile_as, programs_in, read};

fn annotated(name: &str, text: &str) -> String {
    let annotate = |text: &str| compile_as(name, text).annotate(&Options::default()).unwrap();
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
fn local_functions_and_methods_get_bangs() {
    check(
        "f :: Int -> Int\nf n = go n 0 where\n  go 0 a = a\n  go k a = go (k - 1) (a + k)",
        "f :: Int -> Int\nf !n = go n 0 where\n  go 0 !a = a\n  go !k !a = go (k - 1) (a + k)",
    );
    check("f = 1 <+> (2 :: Int) where u <+> v = u + v", "f = 1 <+> (2 :: Int) where (!u) <+> !v = u + v");
    let class = "class C a where { m :: a -> Int -> Int }\ninstance C Bool where\n";
    check(&format!("{class}  m b n = if b then n else 0"), &format!("{class}  m !b n = if b then n else 0"));
}

#[test]
fn a_variable_gets_a_bang_if_its_body_needs_it() {
    check(
        "f :: Int -> Int\nf n = let a = n + 1\n          b = n * 2\n      in if a > 0 then b else 0",
        "f :: Int -> Int\nf !n = let !a = n + 1\n           b = n * 2\n      in if a > 0 then b else 0",
    );
    check("f = h (1 :: Int) where { y = 2; h k = k + y }", "f = h (1 :: Int) where { !y = 2; h !k = k + y }");
}

#[test]
fn no_local_bang_changes_the_meaning() {
    for text in [
        // The next clause returns.
        "f :: Bool -> Int\nf !b | b = y where y = 1 + undefined\nf !_ = 0",
        "f :: Bool -> Int\nf !b | b = y where y = 1\nf !_ = 0",
        // `seq` accepts the result.
        "f :: Int -> Int -> Int\nf n = let y = n + 1 in \\z -> y + z",
        // Only the last round needs its own variable.
        "f :: Int -> Int\nf !n = let x = 1 `div` (n - 1) in if n == 0 then x else f (n - 1)",
        // A caller may have a lazy instance.
        "import Data.List\nf x = go x + z where { go y = y + 1; z = x * 2 }",
        // One use is at a lazy instance, and another takes one more argument.
        "data N = Z\ninstance Num N where { _ + _ = Z }\nf = (add Z Z, add 1 (2 :: Int)) where add x y = x + y",
        "f = (same True, same not) where same x = x",
        // A bang would be on the whole pattern, or on a polymorphic value.
        "f = a + 1 :: Int where (a, b) = (1, 2)",
        "f = length e where e = []",
    ] {
        check(text, text);
    }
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
fn blocks_inside_each_other_move_by_their_own_amounts() {
    check(
        "f :: Int -> Int\nf x = let y = case x of 0 -> 1\n                        _ -> 2\n          z = 3\n in y",
        "f :: Int -> Int\nf !x = let !y = case x of 0 -> 1\n                          _ -> 2\n           z = 3\n in y",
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
    let windows = annotated("a.hs", "module A where\r\nf x = x\r\n");
    assert_eq!(windows, "{-# LANGUAGE BangPatterns #-}\r\nmodule A where\r\nf !x = x\r\n");
    let literate = annotated("a.lhs", "Prose.\n\n> f x = x\n");
    assert_eq!(literate, "> {-# LANGUAGE BangPatterns #-}\n\nProse.\n\n> f !x = x\n");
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
