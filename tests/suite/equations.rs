//! First-order equations as the papers write them.

use crate::command::{strictly, strictly_on};
use strictly::{Fact, Function, Options, Program, Source};
use strictly_tests::{read, variant};

#[track_caller]
fn compiled(text: &str) -> Program {
    Program::compile(&Source::new("paper.lam", text)).unwrap_or_else(|errors| panic!("{errors}"))
}

fn summary(function: &Function) -> (String, Vec<Fact>) {
    (function.type_text().to_owned(), function.facts().to_vec())
}

#[track_caller]
fn value(program: &str, expression: &str) -> String {
    strictly(&["run", "-e", program, expression]).ok().trim_end().to_owned()
}

#[test]
fn each_equation_has_the_type_and_facts_of_its_twin_under_every_variant() {
    let program = compiled(&read("tests/data/papers.lam"));
    let variants =
        "refined higher-order higher-order:1 inlining first-order widened:2 widened-fast:2 dependence-free johnsson";
    for name in variants.split(' ') {
        let analysis = program.analyze(&variant(name)).unwrap();
        assert_eq!(analysis.functions().len(), 10);
        analysis.functions().chunks(2).for_each(|pair| assert_eq!(summary(&pair[0]), summary(&pair[1]), "{name}"));
        let keeps_dependence = !["higher-order:1", "dependence-free", "johnsson"].contains(&name);
        assert_eq!(analysis.function("both").unwrap().proves(&Fact::Strict(2)), keeps_dependence, "{name}");
    }
}

#[test]
fn each_form_means_its_plain_spelling() {
    for (written, plain) in [
        ("f(x, y) ≡ x + 1 ⊓ y", "f x y = choose (x + 1) y"),
        ("f(x, y) ≡ (x ∧ y) ? x", "f x y = choose (x && y) x"),
        ("f(x, y) ≡ ?(x) + y", "f x y = const anyNat x + y"),
        ("f(x) ≡ (x = 0 → ?, f(?(Ω)))", "f x = if x == 0 then anyNat else f anyNat"),
        ("f(x, y) ≡ ?(x, y)", "f x y = random x y"),
        ("f(x, y, z) ≡ (x → y, y → z, ff)", "f x y z = if x then y else if y then z else False"),
        ("f x y = cond(x, y, tt)", "f x y = if x then y else True"),
        ("f = λx. cond x 1 anyNat", "f = λx. if x then 1 else anyNat"),
        ("f(g, x) ≡ g(x, max(x, x))", "f g x = g x (max x x)"),
        ("f(_, (a, b)) ≡ fst(a, b)", "f _ (a, b) = a"),
        ("f = λx:A. λ(g:A→B). g x", "f = λx. λg. g x"),
        ("data A = A Int Int\nf = λx:A. x", "data A = A Int Int\nf :: A -> A\nf x = x"),
        ("type A = Bool\nf = λx:A. x", "type A = Bool\nf = λx:Bool. x"),
    ] {
        let last = |text| summary(compiled(text).analyze(&Options::default()).unwrap().functions().last().unwrap());
        assert_eq!(last(written), last(plain), "{written}");
    }
}

#[test]
fn calls_nest_and_stand_wherever_an_operand_does() {
    const PROGRAM: &str = "sub(x, y) ≡ x − y; fact(0) ≡ 1; fact(n) ≡ n × fact(n − 1); on(g, p) ≡ g(fst p, snd p)";
    for (expression, expected) in [
        ("sub(sub(9, 2), fact(3))", "1"),
        ("negate sub(1, 3)", "2"),
        ("sub (5, 3)", "2"),
        ("map (sub(10)) [1, 2]", "[9,8]"),
        ("on(sub, (5, 1))", "4"),
        ("on sub (5, 1)", "4"),
        ("sub(let a = 7; b = 1 in a + b, case (1, 2) of (c, d) -> d)", "6"),
        ("sub(case 1 of c -> c, length [1, 2])", "-1"),
        ("(λsub. sub(1, 2)) fst", "1"),
        ("let sub = snd in sub(1, 2)", "2"),
        ("sub(3, 1) ≡ 2", "True"),
    ] {
        assert_eq!(value(PROGRAM, expression), expected, "{expression}");
    }
    assert_eq!(strictly(&["query", "-e", "size(l, n) ≡ length l + n", "size(0∈, 1)"]).ok(), "1\n");
}

#[test]
fn what_had_a_meaning_keeps_it() {
    for (program, expected) in [
        ("not(true) ≡ false", "True"),
        ("double x = x + x\nn = 2\ndouble(n) ≡ 4", "True"),
        ("n = 2\nnegate(n) ≡ 2", "False"),
        ("length(map succ [1]) ≡ 1", "True"),
        ("f(x, y) = x - y\nf(3, 1)", "2"),
        ("cond (a, b, c) = b\ncond(1, 2, 3)", "2"),
        ("a ? b = a * b\n2 ?(3)", "6"),
        ("a ⊓ b = min a b\ntt = 5\ntt ⊓ 3", "3"),
        ("f (succ -> a, b) = a + b\nf (1, 1)", "3"),
    ] {
        assert_eq!(value(program, "it"), expected, "{program}");
    }
}

#[test]
fn a_function_that_is_only_given_written_tuples_gets_the_other_spelling() {
    let warnings = |program| strictly(&["analyze", "-e", program]).err.matches("(…) ≡`").count();
    assert_eq!(warnings("f(x, y, z) = if x then y else z\ng(b, x) = f(b, x, x)"), 2);
    assert_eq!(warnings("f (x, y) = x\ng a = f (a, a)"), 1);
    assert_eq!(warnings("f(x, y) = x\ng = map f"), 0);
    assert_eq!(warnings("f(x, y) = x\ng p = f p"), 0);
    assert_eq!(warnings("turn (x, y) = (y, x)"), 0);
    assert!(strictly(&["trace", "-e", "f(x, y) = f(y, x)", "f"]).err.contains("write `f(…) ≡`"));
}

#[test]
fn an_annotated_equation_is_still_one() {
    let once = compiled("f(x, y) ≡ (x = 0 → y, f(x − 1, y))").annotate(&Options::default()).unwrap();
    assert_eq!(once, "f(!x, !y) ≡ (x = 0 → y, f(x − 1, y))");
    assert_eq!(compiled(&once).annotate(&Options::default()).unwrap(), once);
}

#[test]
fn slips_are_errors() {
    for program in
        ["f(x, y) ≡ f(x,, y)", "f(x, y) ≡ f(x, y", "f(x) ≡", "f(x) ≡ (x → 1)", "f(x) ≡ ?(1, 2, 3) + x", "f(x) ≡ f(x]"]
    {
        strictly(&["analyze", "-e", program]).fails(1, "Error");
    }
}

#[test]
fn a_zero_as_the_body_of_a_lambda_gets_the_note() {
    for call in ["g (λz. 0) 1 1", "g (\\z -> 0) 1 1", "g (λz → 0) 1 1"] {
        let output = strictly(&["query", "-e", "g f x y = x + f y", call]);
        assert!(output.out == "1\n" && output.err.contains("a literal 0"), "{call}: {}", output.err);
    }
    assert!(strictly(&["query", "-e", "(λf. f 1) (λz. 0)"]).err.contains("a literal 0"));
    assert_eq!(strictly(&["query", "-e", "f(x) ≡ (x → 0, 1)", "f(⊥)"]).err, "");
}

#[test]
fn values_takes_a_bare_term_for_its_entry() {
    assert_eq!(strictly(&["values", "-e", "(-413) * (2571 + 879)", "--domain", "sign"]).ok(), "it : neg\n");
    strictly(&["values", "programs/tour.lam", "--domain", "sign"]).fails(2, "--entry");
}

/// Rosendahl, section 6.5. Its least solution is y ∧ z.
const ABSTRACT: &str = "f x y z = (y ∧ z) ∨ f 0 y (f x y z)";

#[test]
fn an_abstract_equation_has_its_least_solution() {
    for (call, expected) in [("f 1 1 0", "0\n"), ("f 0 1 1", "1\n"), ("f 1 0 1 ∨ 0", "0\n"), ("0 ∧ 1 ∨ 1", "1\n")]
    {
        let output = strictly(&["query", "-e", ABSTRACT, call, "--abstract"]);
        assert_eq!((output.out.as_str(), output.err.as_str()), (expected, ""), "{call}");
    }
    assert!(strictly(&["trace", "-e", ABSTRACT, "f", "--abstract"]).ok().contains("step 1   y ∧ z\n\n"));
    let borders = strictly_on(ABSTRACT, &["frontier", "-", "f", "--abstract"]).ok();
    assert!(borders.contains("may return:\n  x  y  z\n  0  1  1\n\n"), "{borders}");
}

#[test]
fn an_abstract_equation_has_nothing_of_a_program() {
    for (body, stray) in [("x + 1", "+"), ("x ∧ 2", "2"), ("if x then 0 else 1", "if"), ("(x = 0) ∨ 1", "=")] {
        let message = format!("an abstract equation has no `{stray}`");
        strictly(&["query", "-e", &format!("f x = {body}"), "f 0", "--abstract"]).fails(1, &message);
    }
}
