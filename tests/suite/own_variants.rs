//! Variants that another crate adds.

use strictly::{Approximation, Call, Options, Solver, Variant};
use strictly_tests::random::{RandomProgram, Types};
use strictly_tests::{compile, seeds, summary, variant};

struct Own {
    rounds: bool,
    follow: fn(&Call) -> Vec<Vec<usize>>,
}

impl Approximation for Own {
    fn rounds_functions(&self) -> bool {
        self.rounds
    }

    fn follow(&self, call: &Call) -> Vec<Vec<usize>> {
        (self.follow)(call)
    }
}

fn whole(call: &Call) -> Vec<Vec<usize>> {
    vec![call.low().to_vec()]
}

fn singly(call: &Call) -> Vec<Vec<usize>> {
    call.low().iter().map(|&position| vec![position]).chain([vec![]]).collect()
}

/// Not monotone, and with positions that no call has.
fn erratic(call: &Call) -> Vec<Vec<usize>> {
    match (call.low().len() + call.caller_low().map_or(0, <[_]>::len)) % 3 {
        0 => vec![vec![0, 1, call.arity(), call.arity() + 1, usize::MAX]],
        1 => whole(call),
        _ => Vec::new(),
    }
}

#[test]
fn built_in_variants_can_be_written_as_ones_own() {
    let twins = [
        ("higher-order", Own { rounds: false, follow: whole }),
        ("first-order", Own { rounds: true, follow: whole }),
        ("dependence-free", Own { rounds: true, follow: singly }),
    ];
    let twins = twins.map(|(name, own)| (name, Variant::register(&format!("my-{name}"), own).unwrap()));
    for random in seeds(30).map(|seed| RandomProgram::new(seed, Types::WithData)) {
        let program = compile(&random.text);
        for (name, own) in twins {
            let [expected, found] = [variant(name), Options::default().variant(own)]
                .map(|options| summary(&program.analyze(&options).unwrap()));
            assert_eq!(found, expected, "{name}\n{}", random.text);
        }
    }
}

#[test]
fn an_erratic_variant_proves_nothing_that_higher_order_does_not() {
    let erratic = [("erratic:1", true), ("erratic:2", false)]
        .map(|(name, rounds)| Variant::register(name, Own { rounds, follow: erratic }).unwrap());
    let mut proved = 0;
    for random in seeds(30).map(|seed| RandomProgram::new(seed, Types::WithData)) {
        let (program, options) = (compile(&random.text), Options::default().strictness_only(true));
        let exact = program.analyze(&options).unwrap();
        for (own, solver) in erratic.into_iter().flat_map(|own| [(own, Solver::Frontier), (own, Solver::Kleene)]) {
            // The Kleene solver refuses a large table.
            let Ok(found) = program.analyze(&options.variant(own).solver(solver).budget(2_000_000)) else { continue };
            for (found, exact) in found.functions().iter().zip(exact.functions()) {
                assert!(
                    found.facts().iter().all(|fact| exact.proves(fact)),
                    "{own}: {}\n{}",
                    found.name(),
                    random.text
                );
                proved += found.facts().len();
            }
        }
    }
    assert!(proved > 100, "only {proved} facts were compared");
}

#[test]
fn a_name_is_plain_and_taken_once() {
    let register = |name| Variant::register(name, Own { rounds: true, follow: whole });
    let own = register("mine-2").unwrap();
    assert_eq!(("mine-2".parse::<Variant>().unwrap(), own.to_string().as_str()), (own, "mine-2"));
    assert!(Variant::FirstOrder.subsumes(own) && !own.subsumes(Variant::Johnsson) && !Variant::Johnsson.subsumes(own));
    for name in ["mine-2", "johnsson", "widened:7", "all", "", "two words", "a,b", "Mine", "-x", "a/b"] {
        assert!(register(name).unwrap_err().to_string().contains("cannot name a variant"), "{name}");
    }
}
