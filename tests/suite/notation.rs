//! Lambda terms as textbooks write them.

use crate::command::{strictly, strictly_on};
use strictly::{Fact, Options};
use strictly_tests::{compile_as, read};

/// The type and the facts of each definition.
#[track_caller]
fn analysed(file: &str, text: &str) -> Vec<(String, Vec<Fact>)> {
    let analysis = compile_as(file, text).analyze(&Options::default()).unwrap();
    analysis.functions().iter().map(|function| (function.type_text().to_owned(), function.facts().to_vec())).collect()
}

/// Checks that the last definition of a textbook's program is as that of a Haskell one.
#[track_caller]
fn means(written: &str, haskell: &str) {
    let facts = |file, text| analysed(file, text).pop().unwrap().1;
    assert_eq!(facts("term.lam", written), facts("plain.hs", haskell), "{written}");
}

#[test]
fn each_textbook_term_has_the_type_and_facts_of_its_twin() {
    let all = analysed("textbook.lam", &read("tests/data/textbook.lam"));
    assert_eq!(all.len(), 24);
    all.chunks(2).for_each(|pair| assert_eq!(pair[0], pair[1]));
    assert!(all[0].1.contains(&Fact::Absent(2)));
}

#[test]
fn annotated_terms_keep_their_types_and_strictness() {
    let strictness = |text: &str| {
        let is_strictness = |fact: &Fact| !matches!(fact, Fact::Absent(_) | Fact::Terminates);
        let mut all = analysed("term.lam", text);
        all.iter_mut().for_each(|(_, facts)| facts.retain(is_strictness));
        all
    };
    let text = read("tests/data/textbook.lam") + "plus = λ(x y:Int). x + y\nsame = λ(x:a). x\n";
    let annotated = compile_as("term.lam", &text).annotate(&Options::default()).unwrap();
    assert!(annotated.contains("λ(!x:a). x"), "{annotated}");
    assert_eq!(strictness(&annotated), strictness(&text));
}

#[test]
fn a_bracketed_binder_is_typed_unless_it_can_be_a_list() {
    for term in ["λ(x y : Int). x", "λ(x:a) (y:a). x", "λ(x:[Int]) (y:(a, b)). seq x 1", "λ(x:a). λ(y:b). (λa. a) x"]
    {
        let facts = analysed("term.lam", term).pop().unwrap().1;
        assert!(facts.contains(&Fact::Strict(1)) && !facts.contains(&Fact::Strict(2)), "{term}");
    }
    means("λ(x:t). if x then t else t", "f (x:t) = if x then t else t");
    means("λ(x:y:z). y", "f (x:y:z) = y");
    means("λ(x:_). x", "f (x:_) = x");
    means("\\(x:a) -> x", "f (x:a) = x");
    assert_eq!(analysed("a.hs", "f = \\(x:a). \\(y:b). x"), analysed("a.hs", "f x y = x"));
}

#[test]
fn other_forms_mean_what_their_plain_ones_do() {
    means("S f g x = f x (g x)\nK x y := x\nS K K", "f x = x");
    means("λF x. F x", "f g x = g x");
    means("λx y. x∧¬y", "f x y = x && not y");
    means("λx. x = −1", "f x = x == -1");
    means("fix f:Nat→Nat. λx. x", "g = fix (\\f x -> x)");
    means("let rec f = λx. f x in f", "g = let f x = f x in f");
    means("let rec f = f in rec", "g x = x");
    means("μ f. λx. f x", "g = fix (\\f x -> f x)");
    means("same : ∀a. a → a\nsame x = x", "f x = x");
    means("\\lambda x.\\lambda y.x", "f x y = x");
    assert_eq!(strictly(&["run", "-e", "(fix f. λn. if n = 0 then 1 else n × f (n − 1)) 5"]).ok(), "120\n");
}

#[test]
fn what_the_file_defines_or_haskell_means_wins() {
    means("a ⊥ b = b\nf = λx y. x ⊥ y", "f x y = y");
    means("a ∧ b = b\nf = λx y. x ∧ y", "f x y = y");
    means("⊥ = 1\nf = λx. ⊥", "f x = 1");
    means("letrec a b = b\nμ a = a\nf x y = letrec x (μ y)", "f x y = y");
    means("\\lambda x. lambda", "f x y = x");
    means("μ a = a\nλf. μ f . λx. x", "g f = f . \\x -> x");
    means("λstep g. fix step . g", "f step g = fix step . g");
    means("data P = Int := Int\nf (a := b) = a", "data P = Int := Int\nf (a := b) = a");
    means("Just x = Just 1\ny : ys = [x]\nf z = y + z", "Just x = Just 1\ny : ys = [x]\nf z = y + z");
    means(
        "data Nat = Z | S Nat\nf = λ(n:Nat). case n of { Z -> 0; S m -> f m }",
        "data Nat = Z | S Nat\nf n = case n of { Z -> 0; S m -> f m }",
    );
}

#[test]
fn what_is_refused_or_doubtful_gets_the_form_to_write() {
    let analyze = |term| strictly(&["analyze", "-e", term]);
    analyze("λxy. x").fails(1, "write `λx y.`");
    analyze("λx:N. x").fails(1, "write `n`");
    strictly(&["query", "programs/tour.lam", "-e", "1"]).fails(2, "only one");
    analyze("λx. x ⊕ 1").fails(1, "define it");
    analyze("λx y. ⟨x, y⟩").fails(1, "`(x, y)`");
    analyze("Y (λf. f)").fails(1, "write `fix`");
    analyze("K ≡ λx y. x").fails(1, "`K := ");
    analyze("f x | x = True = 1").fails(1, "write `==`");
    analyze("f = id\n  g = 2").fails(1, "must line up");
    for (term, words) in [
        ("f true = 1", "write `True`"),
        ("λb. case b of false -> 1", "write `False`"),
        ("λx:bool. x + 1", "write `Bool`"),
        ("λ(xs:[a]). xs", "`(xs :: [a])`"),
    ] {
        let output = analyze(term);
        assert!(output.status == 0 && output.err.contains(words), "{}", output.err);
    }
    // The sign may be the import's operator, so it is not taken for an operand.
    let output = strictly_on("import Vendor\nf = λx y. x ⊥ y", &["analyze", "-"]);
    assert!(!output.out.contains("strict in"), "{}", output.out);
}
