//! Properties of the analyses on seeded random programs. STRICTLY_SEEDS multiplies the number of programs.

use strictly::{Analysis, Data, Fact, Options, Outcome, Program, RunOptions, Solver};
use strictly_tests::random::{RandomProgram, Types};
use strictly_tests::{compile, seeds, summary, variant};

const VARIANTS: [&str; 11] = [
    "higher-order",
    "higher-order:2",
    "higher-order:1",
    "first-order",
    "widened:3",
    "widened:2",
    "widened-fast:2",
    "widened:1",
    "dependence-free",
    "johnsson",
    "inlining",
];

fn programs(count: u64, types: Types) -> impl Iterator<Item = (RandomProgram, Program)> {
    seeds(count).map(move |seed| RandomProgram::new(seed, types)).map(|random| {
        let program = compile(&random.text);
        (random, program)
    })
}

fn analyze(program: &Program, options: Options) -> Analysis {
    program.analyze(&options).expect("the options go together")
}

#[track_caller]
fn assert_entails(stronger: &Analysis, weaker: &Analysis, context: &str) {
    for (strong, weak) in stronger.functions().iter().zip(weaker.functions()) {
        let is_implied = weak.facts().iter().all(|fact| strong.proves(fact));
        assert!(is_implied, "{context}\n{}\n{}", summary(stronger), summary(weaker));
    }
}

fn is_value(outcome: &Outcome) -> bool {
    matches!(outcome, Outcome::Value(_))
}

#[test]
fn random_programs_pass_closures_through_recursion_up_to_order_four() {
    let all: Vec<RandomProgram> = (0..300).map(|seed| RandomProgram::new(seed, Types::Flat)).collect();
    let at_order_four = |random: &&RandomProgram| random.functions.iter().any(|function| function.order() == 4);
    assert!(all.iter().filter(|random| random.wraps_closure).count() > 200);
    assert!(all.iter().filter(at_order_four).filter(|random| random.wraps_closure).count() > 100);
    // The closures must matter: rounding them has to lose facts often.
    let loses = |random: &&RandomProgram| {
        let program = compile(&random.text);
        summary(&analyze(&program, variant("higher-order"))) != summary(&analyze(&program, variant("first-order")))
    };
    let losing = all.iter().filter(loses).count();
    assert!(losing > 30, "{losing}");
}

/// Compares the facts, and the whole abstract function of each definition.
fn solvers_agree(count: u64, types: Types, options: Options, reference: Solver) {
    let (mut compared, mut all) = (0, 0);
    for (random, program) in programs(count, types) {
        all += 1;
        // A local function that captures much has too large a table.
        let other = options.solver(reference).budget(20_000_000);
        let Some(expected) =
            program.analyze(&other).ok().filter(|found| found.functions().iter().all(|one| one.is_exact()))
        else {
            continue;
        };
        compared += 1;
        assert_eq!(summary(&analyze(&program, options)), summary(&expected), "{}", random.text);
        for function in &random.functions {
            let [value, expected] =
                [options, other].map(|options| program.query(&function.name, &options).expect("a small function"));
            let agrees = value.value == expected.value || !expected.is_exact;
            assert!(agrees, "{}: {value:?} {expected:?}\n{}", function.name, random.text);
        }
    }
    assert!(compared * 10 >= all * 9, "only {compared} of {all} programs could be compared");
}

#[test]
fn frontier_equals_kleene_on_functions() {
    solvers_agree(300, Types::Flat, Options::default(), Solver::Kleene);
}

#[test]
fn frontier_equals_kleene_on_data() {
    solvers_agree(200, Types::WithData, Options::default(), Solver::Kleene);
}

#[test]
fn frontier_equals_kleene_under_every_monotone_variant() {
    for name in
        ["higher-order:2", "higher-order:1", "inlining", "first-order", "widened:2", "dependence-free", "johnsson"]
    {
        solvers_agree(30, Types::WithData, variant(name), Solver::Kleene);
    }
}

/// A definition that applies one closure at 31 tuples. The solver suspends the closures of those that follow it.
fn crowd() -> String {
    let call = |mask: u32| (0..5).map(|bit| if mask >> bit & 1 == 1 { " 1" } else { " undefined" }).collect::<String>();
    let calls: String = (0..31).map(|mask| format!("choose (f{}) $ ", call(mask))).collect();
    format!("crowd = spread (\\a b c d e -> a + b + c + d + e :: Int)\nspread f = {calls}undefined\n")
}

#[test]
fn suspended_closures_give_the_facts_of_full_tabulation() {
    let mut changed = 0;
    for name in ["higher-order", "refined"] {
        let options = variant(name).strictness_only(true);
        let own_work = analyze(&compile(&crowd()), options).cost().entries;
        for (random, program) in programs(100, Types::Flat).chain(programs(50, Types::WithData)) {
            let crowded = analyze(&compile(&(crowd() + &random.text)), options);
            changed += usize::from(crowded.cost().entries - own_work != analyze(&program, options).cost().entries);
            let Ok(tabulated) = program.analyze(&options.solver(Solver::Kleene).budget(5_000_000)) else { continue };
            for expected in tabulated.functions().iter().filter(|function| function.is_exact()) {
                let found = crowded.function(expected.name()).expect("it has the same definitions");
                assert_eq!(found.facts(), expected.facts(), "{name}: {}\n{}", expected.name(), random.text);
            }
        }
    }
    assert!(changed > 100, "the crowd changes the work on only {changed} programs");
}

#[test]
fn bdd_equals_the_other_solvers() {
    let options = variant("first-order").data(Data::Flat);
    solvers_agree(200, Types::WithData, options, Solver::Bdd);
    solvers_agree(50, Types::WithData, options.solver(Solver::Kleene), Solver::Bdd);
}

#[test]
fn a_dearer_variant_proves_all_that_a_cheaper_one_does() {
    // Written out from docs/variants.md, not taken from `Variant::subsumes`.
    let chains: [&[&str]; 5] = [
        &["higher-order", "inlining", "first-order"],
        &["higher-order", "first-order", "widened:3", "widened:2", "widened-fast:2", "dependence-free", "johnsson"],
        &["higher-order", "higher-order:2", "higher-order:1", "dependence-free"],
        &["higher-order:2", "widened:2"],
        &["widened:1", "dependence-free", "widened:1"],
    ];
    for (random, program) in programs(200, Types::WithData) {
        for pair in chains.iter().flat_map(|chain| chain.windows(2)) {
            assert!(pair[0].parse::<strictly::Variant>().unwrap().subsumes(pair[1].parse().unwrap()));
            assert_entails(
                &analyze(&program, variant(pair[0])),
                &analyze(&program, variant(pair[1])),
                &format!("{pair:?}\n{}", random.text),
            );
        }
        assert_entails(
            &analyze(&program, Options::default()),
            &analyze(&program, Options::default().data(Data::Flat)),
            &random.text,
        );
    }
}

#[test]
fn no_budget_gives_a_fact_that_the_exact_analysis_lacks() {
    let (mut inexact, mut stepped_down) = (0, 0);
    for (place, (random, program)) in programs(60, Types::WithData).enumerate() {
        let options =
            variant(VARIANTS[if place % 2 == 0 { 0 } else { place / 2 % VARIANTS.len() }]).strictness_only(true);
        let options = if place % 5 == 4 { options.solver(Solver::Kleene) } else { options };
        let exact = analyze(&program, options.solver(Solver::Frontier));
        for budget in std::iter::successors(Some(1), |budget| Some(budget + 1 + budget / 3))
            .take_while(|&budget| budget < 100_000)
        {
            let Ok(limited) = program.analyze(&options.budget(budget)) else { continue };
            assert_entails(&exact, &limited, &format!("budget {budget}\n{}", random.text));
            for (limited, exact) in limited.functions().iter().zip(exact.functions()) {
                assert!(!limited.is_exact() || limited.facts() == exact.facts(), "budget {budget}\n{}", random.text);
                inexact += usize::from(!limited.is_exact());
                stepped_down += usize::from(!limited.is_exact() && !limited.facts().is_empty());
            }
        }
    }
    assert!(inexact > 1000 && stepped_down > 50, "{inexact} {stepped_down}");
}

#[test]
fn no_run_contradicts_a_fact() {
    let mut kinds = std::collections::HashSet::new();
    for (random, program) in programs(150, Types::WithData).chain(programs(60, Types::Flat)) {
        // Every variant's facts are among these.
        for function in analyze(&program, Options::default()).functions() {
            for fact in function.facts() {
                kinds.insert(std::mem::discriminant(fact));
                assert_eq!(program.refute(function.name(), fact), None, "{} {fact}\n{}", function.name(), random.text);
            }
        }
    }
    assert_eq!(kinds.len(), 8, "every kind of fact must be tested");
}

#[test]
fn a_call_whose_value_is_bottom_never_returns_and_a_terminating_one_always_does() {
    let (mut undefined, mut terminating) = (0, 0);
    for (mut random, program) in programs(300, Types::WithData) {
        let call = random.call();
        let with_call = compile(&format!("{}it = {call}\n", random.text));
        let facts = analyze(&with_call, Options::default()).function("it").expect("it is defined").facts().to_vec();
        let run = |expression: &str| {
            program.run_all(expression, &RunOptions::default().fuel(2000)).expect("the call is well typed")
        };
        if facts.contains(&Fact::Diverges) && !random.text.contains("choose True False") {
            undefined += 1;
            let outcomes = run(&format!("seq ({call}) ()"));
            assert!(!outcomes.found.iter().any(is_value), "{call}\n{}", random.text);
        }
        if facts.contains(&Fact::Terminates) {
            terminating += 1;
            let outcomes = run(&call);
            assert!(outcomes.is_complete && outcomes.found.iter().all(is_value), "{call}\n{}", random.text);
        }
    }
    assert!(undefined >= 5 && terminating >= 3, "{undefined} {terminating}");
}

/// The values that a call can give and whether it can be undefined, if every run ends within the fuel.
fn outcomes(program: &Program, call: &str, options: RunOptions) -> Option<(Vec<Outcome>, bool)> {
    let outcomes = program.run_all(call, &options.fuel(5000)).expect("the call is well typed");
    let (values, others): (Vec<_>, Vec<_>) = outcomes.found.into_iter().partition(is_value);
    outcomes.is_complete.then_some((values, !others.is_empty()))
}

#[test]
fn annotating_and_passing_by_value_keep_every_outcome() {
    let (mut changed, mut returned) = (0, 0);
    // A free choice at each recursive call would have endlessly many runs.
    for (mut random, program) in
        programs(400, Types::WithData).filter(|(random, _)| !random.text.contains("choose True False"))
    {
        let text = program.annotate(&Options::default()).expect("default options");
        let annotated = compile(&text);
        assert_eq!(annotated.annotate(&Options::default()).expect("default options"), text);
        changed += usize::from(text != random.text);
        for _ in 0..3 {
            let call = random.call();
            let Some(original) = outcomes(&program, &call, RunOptions::default()) else { continue };
            returned += usize::from(!original.0.is_empty());
            let others = [
                outcomes(&annotated, &call, RunOptions::default()),
                outcomes(&program, &call, RunOptions::default().by_value(Options::default())),
            ];
            others.into_iter().flatten().for_each(|other| assert_eq!(other, original, "{call}\n{text}"));
        }
    }
    assert!(changed > 100 && returned > 200, "{changed} {returned}");
}
