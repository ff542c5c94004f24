//! Testing facts by running: false ones are caught, and witnesses work as printed.

use crate::command::{strictly, strictly_on};
use strictly::{Fact, Options, Outcome, RunOptions};
use strictly_tests::{compile, load, programs_in};

#[test]
fn a_false_fact_of_each_kind_is_caught() {
    let false_facts = [
        ("f x = x + 1", Fact::Diverges),
        ("f x y = if x == 2 then 0 else y", Fact::Strict(2)),
        ("f g x = g x + 1", Fact::Strict(2)),
        ("f a b c = if a then b + c else 0", Fact::Joint(vec![2, 3])),
        ("f xs = head xs + 1", Fact::Spine(1)),
        ("f xs = length xs", Fact::Elements(1)),
        ("f (a, b) = a + 1", Fact::Field(1, 2)),
        ("f x y = div x y", Fact::Terminates),
        ("f x y = [x, y]", Fact::Absent(2)),
    ];
    for (text, fact) in false_facts {
        let program = compile(text);
        let call = program.refute("f", &fact).unwrap_or_else(|| panic!("{fact} stands for {text}")).call;
        let returns = matches!(program.run(&call, &RunOptions::default()).unwrap().outcome, Outcome::Value(_));
        assert_eq!(returns, !matches!(fact, Fact::Terminates | Fact::Absent(_)), "{call}");
    }
    assert_eq!(compile("f x = 1").refute("f", &Fact::Strict(2)), None);
}

#[test]
fn the_named_arguments_get_witnesses() {
    for (file, name, place) in
        [("first-order.hs", "sometimes", 1), ("higher-order.hs", "twice", 1), ("higher-order.hs", "oneLazy", 1)]
    {
        let file = format!("programs/cases/{file}");
        let report = strictly(&["verify", &file, "--format", "json"]).json();
        let function =
            report["functions"].as_array().unwrap().iter().find(|function| function["name"] == name).unwrap();
        assert_eq!(function["arguments"][0]["verdict"], "strict");
        assert_eq!(function["arguments"][place]["verdict"], "lazy");
        let witness = function["arguments"][place]["witness"].as_str().unwrap();
        assert!(witness.ends_with(" undefined") && witness.len() < 40, "{witness}");
        strictly(&["run", &file, witness]).ok();
    }
}

#[test]
fn an_argument_with_no_proof_and_no_witness_is_unknown() {
    let text = strictly_on("f x y = if x == x then y else x + 0", &["verify", "-"]).ok();
    assert!(text.contains("x: strict\n  y: unknown") && text.contains("0 contradicted"), "{text}");
}

#[test]
fn no_fact_is_contradicted_and_every_witness_runs() {
    let mut witnesses = 0;
    let others = ["programs/prelude/Prelude.hs".into(), "tests/data/language.hs".into()];
    for path in programs_in("programs/cases").into_iter().chain(programs_in("programs/realistic")).chain(others) {
        let program = load(&path);
        for function in program.analyze(&Options::default()).unwrap().functions() {
            function.facts().iter().for_each(|fact| assert_eq!(program.refute(function.name(), fact), None, "{fact}"));
            let lazy = (1..=function.arity()).map(Fact::Strict).filter(|fact| !function.proves(fact));
            for witness in lazy.filter_map(|fact| program.refute(function.name(), &fact)) {
                witnesses += 1;
                let run = program
                    .run(&witness.call, &RunOptions::default().seed(witness.seed.unwrap_or(0)))
                    .unwrap_or_else(|error| panic!("{}: {error}", path.display()));
                assert!(matches!(run.outcome, Outcome::Value(_)), "{}: {}", witness.call, run.outcome);
            }
        }
    }
    assert!(witnesses > 200, "{witnesses}");
}
