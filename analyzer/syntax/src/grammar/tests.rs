//! Recovery, and what backtracking must not do.

use crate::ast::Item;
use crate::preprocess::Language;
use crate::{Reading, parse_module};
use strictly_base::Literals;

/// The lines of the errors of `text`, which is one broken declaration.
#[track_caller]
fn error_lines(text: &str) -> Vec<usize> {
    let language = Language::default();
    let reading = Reading { language: &language, is_guessed: false, has_lambda_signs: false, is_textbook: false };
    let module = parse_module(text, reading, &mut Literals::default());
    let [Item::Broken(broken)] = &module.items[..] else { panic!("not one broken declaration: {text:.80}") };
    let problems = [&broken.problem].into_iter().chain(&broken.further);
    problems.map(|problem| text[..problem.span.unwrap().start()].matches('\n').count() + 1).collect()
}

#[test]
fn each_broken_item_of_a_block_is_reported() {
    assert_eq!(error_lines("f = do\n  a (1 +\n  b\n  if c then d\n  e"), [2, 4]);
    assert_eq!(error_lines("f x = case x of\n  1 -> [\n  2 -> let y = in y\n where\n  z = \\ -> 1"), [2, 3, 5]);
    assert_eq!(error_lines("instance C T where\n  a = )\n  b = 1"), [2]);
    assert_eq!(error_lines("class C a where\n  a :: ->\n  b :: a\n  c :: [a"), [2, 4]);
}

#[test]
fn the_first_error_stays_first_when_the_item_around_it_is_broken_too() {
    assert_eq!(error_lines("f = do\n  g (let x = in x)\n    [1, ]"), [2, 3]);
}

#[test]
fn a_block_that_only_the_parser_can_close_is_no_further_error() {
    let closed_late = "  b = let c = do d :: Int :: Int in c";
    assert_eq!(error_lines(&format!("f = a where\n  a = 1 +\n{closed_late}")), [2]);
}

#[test]
fn a_declaration_keeps_only_its_first_errors() {
    assert_eq!(error_lines(&format!("f = do\n{}", "  a +\n".repeat(1000))).len(), 20);
}

#[test]
fn what_fails_is_not_read_again_by_the_phrase_around_it() {
    let openers = [
        "\\x -> \\y -> g (",
        "\\x -> \\y -> a + (",
        "g !x { a = ",
        "(- ",
        "(+ ",
        "[a, ",
        "[a | let b = ",
        "do let a = ",
        "let a | ",
        "(x :: a -> ",
    ];
    for opener in openers {
        assert_eq!(error_lines(&format!("f = {} =", opener.repeat(200)))[0], 1);
    }
    for opener in ["forall a. ", "forall {a :: ", "(", "T {a :: "] {
        assert_eq!(error_lines(&format!("f :: {} =", opener.repeat(200))), [1]);
    }
}

#[test]
fn what_is_no_type_does_not_end_an_annotation() {
    for text in ["f = \\x -> x :: T (\\y -> y)", "f = \\x -> x :: T $ \\y -> y", "f (x :: T -> \\y -> y) = x"] {
        assert_eq!(error_lines(text), [1]);
    }
}
