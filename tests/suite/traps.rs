//! Places where a plausible analysis claims too much, or needlessly little. The facts follow from Haskell's semantics.

use strictly::{Data, Fact, Options};
use strictly_tests::{compile, summary};

/// Checks the strictness facts of the last definition, and that no run contradicts any fact.
#[track_caller]
fn check(text: &str, expected: &str) {
    let program = compile(text);
    let analysis = program.analyze(&Options::default().strictness_only(true)).unwrap();
    assert_eq!(summary(&analysis).lines().last().unwrap().split_once(':').unwrap().1.trim(), expected);
    for function in program.analyze(&Options::default()).unwrap().functions() {
        function.facts().iter().for_each(|fact| assert_eq!(program.refute(function.name(), fact), None));
    }
}

#[track_caller]
fn proves(text: &str, fact: Fact) -> bool {
    compile(text).analyze(&Options::default()).unwrap().functions().last().unwrap().proves(&fact)
}

#[test]
fn seq_on_a_function_in_a_newtype_forces_no_call() {
    check("newtype F = F (Int -> Int)\nf :: Int -> Int -> Int\nf x y = F (\\_ -> x) `seq` y", "strict 2");
    check("newtype F = F (Int -> Int)\ng :: F -> Int -> Int\ng !p y = y\nf x y = g (F (\\_ -> x)) y", "strict 2");
    check("newtype F = F (Int -> Int)\nf :: Int -> Int -> Int\nf x y = const y $! F (\\_ -> x)", "strict 2");
}

#[test]
fn a_strict_field_of_function_type_forces_no_call() {
    check("data S = S !(Int -> Int)\nf :: Int -> Int -> Int\nf x y = case S (\\_ -> x) of S _ -> y", "strict 2");
    check(
        "newtype F = F (Int -> Int)\ndata S a = S !a\nf :: Int -> Int -> Int\nf x y = S (F (\\_ -> x)) `seq` y",
        "strict 2",
    );
    check("data S = S !Int Int\nf x y = S x y", "strict 1");
}

#[test]
fn show_is_strict_only_where_it_is() {
    check("f :: Show a => a -> String\nf x = show x", "");
    check("f :: Show a => [a] -> String\nf x = show x", "");
    check("f :: String -> String\nf x = show x", "");
    check("newtype N = N Int deriving Show\nf :: N -> String\nf x = show x", "");
    check("f :: Int -> Bool -> String\nf x y = seq (show x) (show y)", "strict 1, strict 2");
}

#[test]
fn a_power_is_lazy_in_its_base() {
    check("f :: Int -> Int -> Int\nf x n = x ^ n", "strict 2");
    check("f :: Int\nf = undefined ^ 0", "");
}

#[test]
fn newtypes_lazy_patterns_and_let_patterns_force_nothing() {
    check("newtype N = N Int\nf (N x) = 1", "");
    check("f ~(a, b) = 1", "");
    check("f p = let (a, b) = p in 1", "");
    check("f p = [a] where (a, b) = p", "");
    check("f ~(a, b) = a + 1", "strict 1, field 1.1");
    check("f p = let !(a, b) = p in 1", "strict 1");
    check("f !x y = y", "strict 1, strict 2");
}

#[test]
fn patterns_match_left_to_right_and_guards_fall_through() {
    check("f [] _ = 0\nf _ [] = 1\nf _ _ = 2", "strict 1");
    check("f _ [] = 1\nf [] _ = 0\nf _ _ = 2", "strict 2");
    check("f x y | x > 0 = y\nf x y = 0", "strict 1");
    check("f x y | x > 0 = y | otherwise = y\nf x y = 0", "strict 1, strict 2");
    check("otherwise = False\nf x y | otherwise = y\nf x y = 0", "");
    check("f x y | Just z <- x, z > 0 = y\nf _ y = y + 1", "strict 1, strict 2");
}

#[test]
fn the_prelude_has_haskells_strictness() {
    check("f xs = length xs", "strict 1, spine 1");
    check("f z xs = foldl (+) z xs", "strict 1, strict 2, spine 2, elements 2");
    check("f n xs = take n xs", "strict 1");
    check("f a b = a && b", "strict 1");
    check("f n = sum [x * x | x <- [1 .. n], odd x]", "strict 1");
    check("sum xs = 0\nf xs = sum xs", "");
}

#[test]
fn a_type_that_recurs_through_another_has_no_spine() {
    check("data A = A Int B\ndata B = B A | End\nf (A x _) = x", "strict 1, field 1.1");
    check("data L = Nil | Cons Int N\nnewtype N = N L\nf Nil = 0\nf (Cons _ (N l)) = f l", "strict 1, spine 1");
}

#[test]
fn flat_data_has_no_inside_but_newtypes_are_still_erased() {
    let flat = Options::default().data(Data::Flat).strictness_only(true);
    let program = compile("newtype N = N Int\nf x = N x\ng xs = sum xs\nh (a, b) = a");
    assert_eq!(summary(&program.analyze(&flat).unwrap()), "f: strict 1\ng: strict 1\nh: strict 1\n");
}

#[test]
fn what_can_fail_does_not_terminate() {
    for text in [
        "f x y = div x y",
        "f (x : _) = x",
        "f x | x > 0 = 1",
        "f x = [undefined]",
        "f x = toEnum x :: Bool",
        "f x y = random x y",
        "f x = mod x 0",
    ] {
        assert!(!proves(text, Fact::Terminates), "{text}");
    }
    for text in
        ["f x = div x 2", "f x = const x (f x)", "f g x = g (g x)", "f [] = 0\nf (x : _) = x", "f x = choose x anyNat"]
    {
        assert!(proves(text, Fact::Terminates), "{text}");
    }
}

#[test]
fn a_type_that_holds_its_own_functions_can_loop_without_recursion() {
    assert!(!proves("data D = D (D -> Int)\nself d@(D f) = f d\nomega = self (D self)", Fact::Terminates));
    assert!(!proves(
        "data Test a = Test (a -> Int)\ndata D = D (Test D)\nself d@(D (Test f)) = f d\nomega = self (D (Test self))",
        Fact::Terminates
    ));
}

#[test]
fn an_argument_that_may_be_reached_is_not_absent() {
    for text in [
        "f x = [x]",
        "f x = error x",
        "f x g = g x",
        "f x = seq x 1",
        "f x = let g y = x in g",
        "f x = Just (\\_ -> x)",
    ] {
        assert!(!proves(text, Fact::Absent(1)), "{text}");
    }
    for text in [
        "f x = let y = x in 1",
        "f x = const 1 x",
        "f x = (\\_ -> 1) x",
        "f x y = g y x where g a b = if a then 1 else f b a",
    ] {
        assert!(proves(text, Fact::Absent(1)), "{text}");
    }
}
