//! `refined`, against its cases, the variant below it, full tabulation and real runs.

use crate::command::strictly;
use serde_json::{Value, json};
use strictly::{Fact, Options, Program, Solver};
use strictly_tests::random::{RandomProgram, Types, holding};
use strictly_tests::{compile, read, seeds, summary, variant};

fn programs() -> impl Iterator<Item = (String, Program)> {
    let recursive = seeds(40).map(|seed| RandomProgram::new(seed, Types::WithData).text);
    seeds(400).map(holding).chain(recursive).map(|text| {
        let program = compile(&text);
        (text, program)
    })
}

#[test]
fn the_cases_give_exactly_their_strict_arguments() {
    let expected: Value = serde_json::from_str(&read("tests/data/haskell/refined.json")).unwrap();
    let report =
        strictly(&["analyze", "tests/data/haskell/refined.hs", "--variant", "refined", "--format", "json"]).json();
    for (name, facts) in expected["refined"].as_object().unwrap() {
        let function = report["functions"].as_array().unwrap().iter().find(|one| one["name"] == **name).unwrap();
        assert_eq!((&function["strict"], &function["exact"]), (&facts["strict"], &json!(true)), "{name}");
    }
}

#[test]
fn it_proves_all_that_higher_order_does_and_no_run_contradicts_the_rest() {
    let mut gains = 0;
    for (text, program) in programs() {
        let [refined, plain] = ["refined", "higher-order"].map(|name| program.analyze(&variant(name)).unwrap());
        for (refined, plain) in refined.functions().iter().zip(plain.functions()) {
            assert!(plain.facts().iter().all(|fact| refined.proves(fact)), "{}\n{text}", plain.name());
            for fact in refined.facts().iter().filter(|fact| !plain.proves(fact)) {
                gains += 1;
                assert_eq!(program.refute(refined.name(), fact), None, "{} {fact}\n{text}", refined.name());
            }
        }
    }
    assert!(gains > 100, "{gains}");
}

#[test]
fn it_agrees_with_full_tabulation() {
    let (mut compared, options) = (0, variant("refined"));
    for (text, program) in programs().step_by(3) {
        let tabulating = options.solver(Solver::Kleene).budget(5_000_000);
        let Ok(expected) = program.analyze(&tabulating) else { continue };
        if expected.functions().iter().all(|function| function.is_exact()) {
            compared += 1;
            assert_eq!(summary(&program.analyze(&options).unwrap()), summary(&expected), "{text}");
            let [found, expected] = [options, tabulating].map(|options| program.query("f", &options).ok());
            if let (Some(found), Some(expected)) = (found, expected.filter(|answer| answer.is_exact)) {
                assert_eq!(found.value, expected.value, "{text}");
            }
        }
    }
    assert!(compared > 80, "{compared}");
}

#[test]
fn it_steps_down_to_higher_order() {
    // Every pair of constructors is a call of its own, where `higher-order` has one.
    let names: Vec<String> = (0..40).map(|number| format!("C{number}")).collect();
    let steps: String = names.windows(2).map(|pair| format!("next {} = {}\n", pair[0], pair[1])).collect();
    let text = format!(
        "data T = {}\n{steps}twice g x = g (g x)
go :: T -> T -> Int -> Int
go a b n = if n == 0 then undefined else go (next a) b n + go a (next b) n
f :: Int -> Int -> Int
f x y = twice (+ 1) x + (if y > 0 then 1 else choose (go C0 C0 y) (go C1 C0 y))",
        names.join(" | ")
    );
    let analysis = compile(&text).analyze(&variant("refined").budget(8_000)).unwrap();
    let function = analysis.function("f").unwrap();
    assert!(function.proves(&Fact::Strict(1)), "first-order would lose this");
    assert!(compile(&text).analyze(&Options::default().budget(8_000)).unwrap().function("f").unwrap().is_exact());
}

#[test]
fn its_points_are_shown() {
    let query = |term| strictly(&["query", "tests/data/haskell/refined.hs", term, "--variant", "refined"]).ok();
    assert_eq!(query("True && False"), "False\n");
    assert_eq!(query("Just (undefined :: Int)"), "Just(0)\n");
    assert_eq!(query("(negate :: Int -> Int, 1 :: Int)"), "({1 ↦ 1}, 1)\n");
    assert_eq!(query("undefined :: Int -> Int"), "⊥\n");
    let borders = strictly(&["frontier", "tests/data/haskell/refined.hs", "twoItems", "--variant", "refined"]).ok();
    assert!(borders.ends_with("cannot return:\n  #1\n  ⊥\n"), "{borders}");
    assert!(strictly(&["lattice", "Maybe Bool", "--variant", "refined", "--dot"]).ok().contains("Nothing|Just(True)"));
}

#[test]
fn its_facts_are_explained() {
    for name in ["viaPair", "pipeline", "twoItems", "afterTrue", "onceAtLeast", "forceFunction"] {
        let text = strictly(&["explain", "tests/data/haskell/refined.hs", name, "1", "--variant", "refined"]).ok();
        assert!(text.contains("strict in") && text.contains("refined.hs:") && !text.contains("not proved"), "{text}");
        assert!(!text.contains("defined here"), "{text}");
    }
}

#[test]
fn it_knows_how_literals_compare_and_that_an_open_range_has_a_first_element() {
    for body in ["if 0 == 1 then 0 else head xs", "sum (zipWith (+) [1 ..] xs)"] {
        let program = compile(&format!("f :: [Int] -> Int\nf xs = {body}"));
        let proves = |name| program.analyze(&variant(name)).unwrap().function("f").unwrap().proves(&Fact::Strict(1));
        assert!(proves("refined"), "{body}");
    }
    let wrapping = compile("f :: Integral a => a -> Int -> Int\nf n x = if 256 == 0 `asTypeOf` n then 0 else x");
    assert!(!wrapping.analyze(&variant("refined")).unwrap().function("f").unwrap().proves(&Fact::Strict(2)));
}

#[test]
fn falling_back_costs_what_higher_order_does_alone() {
    const BUDGET: u64 = 30_000_000;
    const BITS: usize = 24;
    // One closure is applied at 256 tuples. The others of its type are cheap only while they stay suspended.
    let call = |mask: u32| (0..8).map(|bit| if mask >> bit & 1 == 1 { " 1" } else { " undefined" }).collect::<String>();
    let calls: String = (0..256).map(|mask| format!("choose (f{}) $ ", call(mask))).collect();
    let closure = "(\\a b c d e f g h -> a + b + c + d + e + f + g + h :: Int)";
    // Only `refined` tells the states of this counter apart.
    let from = |first| (first..BITS).map(|bit| format!("b{bit} ")).collect::<String>();
    let step = |bit| format!("if not b{bit} then count {}True {}else ", "False ".repeat(bit), from(bit + 1));
    let lines = [
        format!(
            "main = spread {closure} + {}count {}",
            format!("once {closure} + ").repeat(100),
            "False ".repeat(BITS)
        ),
        format!("spread f = {calls}undefined"),
        "once f = f 1 1 1 1 1 1 1 1".into(),
        format!("count {}= {}1", from(0), (0..BITS).map(step).collect::<String>()),
    ];
    let program = compile(&lines.join("\n"));
    let [refined, alone] =
        ["refined", "higher-order"].map(|name| program.query("main", &variant(name).budget(BUDGET)).unwrap());
    assert!(!refined.is_exact && alone.is_exact);
    let (steps, most) = (refined.cost.steps, BUDGET + alone.cost.steps * 11 / 10);
    assert!(steps <= most, "{steps} > {most}");
}
