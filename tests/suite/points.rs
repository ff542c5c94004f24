//! `query` reads the points that it prints.

use crate::command::{strictly, strictly_on};
use strictly::{Options, Program, Solver};
use strictly_tests::{compile, variant};

const DECLARATIONS: &str = "
data Tree a = Leaf | Node (Tree a) a (Tree a)
data Pairs = End | More Int Bool Pairs
data Rose = Rose Int [Rose]
data Nat = Zero | Next Nat
data Box = Box (Int -> Int)
data Sum = Int :+ Int | None
newtype Stack = Stack [Int]
count :: Tree a -> Int
count Leaf = 0
count (Node l _ r) = count l + 1 + count r";

const TYPES: [&str; 20] = [
    "Bool",
    "(Bool, [Int])",
    "Maybe [Int]",
    "Maybe (Maybe Int)",
    "Either Int Bool",
    "[Maybe Int]",
    "[Int -> Int]",
    "Tree Int",
    "Pairs",
    "Rose",
    "Nat",
    "Box",
    "Sum",
    "Stack",
    "(Int -> Int, Int)",
    "Bool -> Bool",
    "Int -> Int -> Int",
    "(Int -> Int) -> Int",
    "Box -> Int",
    "Int -> Maybe (Int -> Int)",
];

/// The points of a type, as its diagram labels them.
fn listed(type_: &str, variant: &str) -> Vec<String> {
    let dot = strictly_on(DECLARATIONS, &["lattice", type_, "--file", "-", "--variant", variant, "--dot"]).ok();
    dot.lines().filter_map(|line| Some(line.split_once("[label=\"")?.1.strip_suffix("\"];")?.to_owned())).collect()
}

#[track_caller]
fn value(program: &Program, expression: &str, options: Options) -> String {
    program.query(expression, &options).unwrap_or_else(|error| panic!("{expression}\n{error}")).value
}

#[test]
fn every_listed_point_reads_back_as_itself() {
    let program = compile(DECLARATIONS);
    for (type_, name) in TYPES.into_iter().flat_map(|type_| [(type_, "higher-order"), (type_, "refined")]) {
        let points = listed(type_, name);
        assert!(points.len() > 1, "{type_}");
        for point in points {
            let read = |text: &str| value(&program, &format!("{text} :: {type_}"), variant(name));
            // Where the text is an expression too, a `0` in it is a number.
            let may_be_number = point.contains('0') && !point.contains(['∈', '∞', '↦', '{']);
            if read(&point) != point {
                assert!(may_be_number, "{point} :: {type_} under {name}");
                assert_eq!(read(&format!("‹{point}›")), point, "{type_} under {name}");
            }
        }
    }
}

#[test]
fn a_point_acts_as_a_term_with_its_value_does() {
    let program = compile(DECLARATIONS);
    for (call, terms) in [
        ("(\\x -> count x)", &["Node Leaf undefined Leaf", "Node undefined () Leaf", "Leaf :: Tree ()"][..]),
        ("(\\x -> maybe 1 length x :: Int)", &["Just (undefined :: [()])", "Just [undefined :: ()]"]),
        ("(\\h -> [h (\\g -> g 1), h (\\g -> g undefined)] :: [Int])", &["\\c -> c (negate :: Int -> Int) :: Int"]),
        ("(\\h -> h (Box negate) :: Int)", &["\\(Box f) -> f 1", "\\(Box f) -> f undefined"]),
        ("(\\fs -> foldr (.) id fs (undefined :: Int))", &["[negate, abs :: Int -> Int]", "[id, const (1 :: Int)]"]),
    ] {
        for (term, name) in terms.iter().flat_map(|term| [(term, "higher-order"), (term, "refined")]) {
            let point = value(&program, term, variant(name));
            let expected = value(&program, &format!("{call} ({term})"), variant(name));
            assert_eq!(value(&program, &format!("{call} ‹{point}›"), variant(name)), expected, "{point} under {name}");
        }
    }
}

#[test]
fn a_function_inside_data_is_printed_whole() {
    let program = compile(DECLARATIONS);
    for term in ["Box negate", "\\x -> Just (\\y -> x + y :: Int)", "(\\g -> g (1 :: Int) :: Int, ())"] {
        let tabulated = value(&program, term, variant("refined").solver(Solver::Kleene));
        assert_eq!(value(&program, term, variant("refined")), tabulated, "{term}");
    }
}

#[test]
fn the_type_or_else_the_form_says_which_point_is_meant() {
    let query = |expression| strictly(&["query", "programs/tour.lam", expression]);
    for point in ["∞", "0∈∈", "(0, 1)∈", "(0∈, 0)", "{1∈ ↦ 1}", "{0 1 ↦ 1, 1 0 ↦ 1}", "{⊤ 0 ↦ 1, {1 ↦ 1} 1 ↦ 1}"]
    {
        let output = query(point);
        assert_eq!((output.out.trim_end(), output.err.as_str()), (point, ""));
    }
    for (call, value) in [
        ("twice {1 ↦ 1} ⊥", "0"),
        ("twice ⊤ ⊥", "1"),
        ("size 0∈", "1"),
        ("total ⊤ (0∈)", "0"),
        ("cond 0 1 1", "0"),
        ("{⊤ ↦ 1} (λx y. y)", "0"),
        ("{⊤ ↦ 1} (λx y. 1)", "1"),
        ("{1 ↦ {1 ↦ 1}}", "{1 1 ↦ 1}"),
        ("maybe ⊥ id Nothing|Just(1)", "1"),
        ("fst ‹(0, 1)›", "0"),
        ("const ⊥ 1 = 1", "0"),
        ("flip const ⊥ [x | x <- [()]]", "1∈"),
    ] {
        let output = query(call);
        assert_eq!((output.out.trim_end(), output.err.as_str()), (value, ""), "{call}");
    }
    for call in ["plusFour 0", "fst (0, 1)", "cond 1 0 ⊥"] {
        let output = query(call);
        assert!(output.out == "1\n" && output.err.contains("a literal 0 is a defined number"), "{call}");
    }
    assert_eq!(strictly_on(DECLARATIONS, &["query", "-", "count 0∈ + length 0∈"]).ok(), "1\n");
    assert_eq!(strictly(&["query", "-e", "(λf. f ⊥) {1 ↦ 1}"]).ok(), "0\n");
    assert_eq!(strictly(&["query", "-e", "flip const ⊥ (1 = 1)"]).ok(), "1\n");
    assert_eq!(strictly(&["query", "-e", "K = λx y. x", "K 1 ⊥"]).ok(), "1\n");
}

#[test]
fn a_point_is_rounded_up_to_a_coarser_lattice_or_refused() {
    let query = |more: &[&str]| strictly(&[&["query", "programs/tour.lam"], more].concat());
    assert_eq!(query(&["size ∞", "--data", "flat"]).ok(), "1\n");
    assert_eq!(query(&["‹0∈ as (:)›"]).ok(), "0∈\n");
    query(&["size 1"]).fails(1, "between `⊥` and `1∈`");
    query(&["plusFour 0∈"]).fails(1, "no point of the type");
    query(&["{1 1 ↦ 1} :: Int -> Int"]).fails(1, "steps of 1 argument");
    query(&["‹Left(0)› :: Maybe Int"]).fails(1, "no point of the type");
    query(&["twice {1 ↦ 1} ⊥", "--solver", "bdd", "--variant", "first-order", "--data", "flat"]).fails(1, "a term");
    strictly(&["export", "programs/tour.lam", "twice {1 ↦ 1} ⊥"]).fails(1, "a term");
    strictly(&["run", "programs/tour.lam", "size 0∈"]).fails(1, "cannot be run");
}
