//! Ordinary programs that are wide or long: exact, and cheap as they grow.

use crate::command::strictly_on;
use fastrand::Rng;
use strictly::{Analysis, Fact, Options, Solver};
use strictly_tests::{compile, seeds, summary, variant};

fn each(size: usize, line: impl Fn(usize) -> String) -> String {
    (0..size).map(line).collect()
}

fn record(size: usize, types: &[&str]) -> String {
    let fields: Vec<String> = (0..size).map(|i| format!("f{i} :: {}", types[i % types.len()])).collect();
    format!("data T = T {{{}}}\n", fields.join(", "))
}

fn options(size: usize) -> String {
    let clauses = each(size, |i| format!("go r (\"--o{i}\" : v : rest) = go r {{f{i} = read v}} rest\n"));
    record(size, &["Int", "String", "Maybe Int", "Bool"]) + "go r [] = r\n" + &clauses + "go r (_ : rest) = go r rest\n"
}

/// Options that start from known constructors, of which the last is never changed.
fn flags(size: usize) -> String {
    let clauses = each(size - 1, |i| format!("go r ({i} : ks) = go r {{f{i} = True}} ks\n"));
    let parse = format!("parse :: [Int] -> Bool\nparse ks = f0 (go (T{}) ks)\n", " False".repeat(size));
    record(size, &["Bool"]) + "go r [] = r\n" + &clauses + &parse
}

/// A loop that goes round through a second function, and never sets a field to ⊤.
fn counters(size: usize) -> String {
    let clauses = each(size, |i| format!("step x r {i} ks = go x r {{f{i} = f{i} r + x}} ks\n"));
    let go = "go :: Int -> T -> [Int] -> T\ngo x r [] = r\ngo x r (k : ks) = step x r k ks\n";
    record(size, &["Int"]) + go + &clauses + "first x r ks = f0 (go x r ks)\n"
}

fn state(size: usize) -> String {
    let steps = each(size, |i| format!("  modify (\\r -> r {{f{i} = f{i} r + x}})\n"));
    format!("import Control.Monad.State\n{}f :: Int -> State T ()\nf x = do\n{steps}", record(size, &["Int"]))
}

fn setters(size: usize) -> String {
    record(size, &["Int"]) + &each(size, |i| format!("set{i} x r = r {{f{i} = x + f{i} r}}\n"))
}

fn analysis(text: &str, options: Options) -> Analysis {
    let analysis = compile(text).analyze(&options).unwrap();
    assert!(analysis.functions().iter().all(|function| function.is_exact()), "{options:?}\n{text}");
    analysis
}

#[test]
fn wide_records_are_exact() {
    for name in ["higher-order", "refined"] {
        let shapes = [options(300), state(300), setters(300), flags(100), counters(100)];
        let [options, state, setters, flags, counters] = shapes.map(|text| summary(&analysis(&text, variant(name))));
        assert_eq!(options, "go: strict 1, strict 2, spine 2\n");
        assert_eq!(state, "f: terminates\n");
        assert!(setters.ends_with("set299: strict 2, terminates\n"), "{setters}");
        assert!(flags.ends_with("parse: strict 1, spine 1, elements 1\n"), "{flags}");
        assert!(counters.ends_with("first: strict 2, strict 3, spine 3, elements 3, field 2.1\n"), "{counters}");
    }
}

#[test]
fn narrow_records_have_the_facts_of_full_tabulation() {
    // The functions of a monad over a record are too many to list, from two fields on.
    let plain = [options(5), flags(8), counters(7), state(1), setters(10)].map(|text| ("--variant=higher-order", text));
    let refined = [options(1), flags(5), counters(7), setters(10)].map(|text| ("--variant=refined", text));
    for (flag, text) in plain.into_iter().chain(refined).chain([("--data=flat", state(5))]) {
        let report = |solver| strictly_on(&text, &["analyze", "-", "--format=json", flag, "--solver", solver]).ok();
        assert_eq!(report("frontier"), report("kleene"), "{flag}\n{text}");
    }
}

const FIELDS: usize = 6;

/// Its clauses set, copy and test fields. Most go round by a tail call, of the loop itself or of a helper.
fn random_loop(random: &mut Rng) -> String {
    let clause = |number| {
        let [i, j] = [(); 2].map(|()| random.usize(..FIELDS));
        let values = ["x".into(), "1".into(), format!("f{j} r"), format!("f{i} r + x"), format!("g (f{j} r)")];
        let next = format!("r {{f{i} = {}}}", random.choice(values).unwrap());
        let body = match random.usize(..12) {
            0 => format!("seq (f{j} r) (go g x {next} ks)"),
            1 => format!("(go g x {next} ks) {{f{j} = 1}}"),
            2 => format!("go (\\y -> g y + x) x {next} ks"),
            3 => format!("go g (f{j} r) {next} ks"),
            4 => format!("go g x r {{flag = True, f{i} = x}} ks"),
            5 => format!("if flag r then go g x {next} ks else undefined"),
            6 | 7 => format!("again g x {next} ks"),
            _ => format!("go g x {next} ks"),
        };
        format!("go g x r ({number} : ks) = {body}\n")
    };
    let clauses: String = (0..12).map(clause).collect();
    let go = "go :: (Int -> Int) -> Int -> T -> [Int] -> T\ngo g x r [] = r\n";
    record(FIELDS, &["Int"]).replace('}', ", flag :: Bool}") + go + &clauses + "again g x r ks = go g x r ks\n"
}

#[test]
fn random_loops_have_the_values_of_full_tabulation() {
    for seed in seeds(30) {
        let mut random = Rng::with_seed(seed);
        let mut call = || {
            let mut pick = |among: &[&'static str]| *random.choice(among).unwrap();
            let (g, x) = (pick(&["id", "(const 1)", "(const undefined)"]), pick(&["1", "undefined"]));
            let fields: String = (0..FIELDS).map(|_| pick(&[" 1", " undefined"])).collect();
            format!("go {g} {x} (T{fields} False) {}", pick(&["[1]", "[undefined]", "(1 : undefined)", "[1, 2]"]))
        };
        let calls = format!("({})", [(); 6].map(|()| call()).join(", "));
        let text = random_loop(&mut random);
        let (program, options) = (compile(&text), variant(["higher-order", "refined", "widened:2"][seed as usize % 3]));
        let [found, tabulated] =
            [Solver::Frontier, Solver::Kleene].map(|one| program.query(&calls, &options.solver(one)).unwrap());
        assert!(found.is_exact && tabulated.is_exact);
        assert_eq!(found.value, tabulated.value, "{options:?} {calls}\n{text}");
    }
}

#[test]
fn the_few_needed_among_many_are_found() {
    let parameters = each(100, |i| format!(" x{i}"));
    let text = record(100, &["Int"]) + &format!("f r{parameters} = f9 r + f60 r + f61 r + x50 + x99 + choose x20 x80");
    let found = analysis(&text, Options::default().strictness_only(true));
    let expected = "f: strict 1, strict 52, strict 101, joint 22 and 82, field 1.10, field 1.61, field 1.62\n";
    assert_eq!(summary(&found), expected);
}

#[test]
fn steps_grow_no_faster_than_a_chain_of_lambdas() {
    let steps = |size| {
        let found = analysis(&format!("f = {}x", "\\x -> ".repeat(size)), Options::default());
        assert!(found.functions()[0].proves(&Fact::Strict(size)));
        found.cost().steps
    };
    assert!(steps(3000) < 15 * steps(300));
}

#[test]
fn each_of_many_local_variables_is_judged_within_a_small_budget() {
    let bangs =
        |text: String| compile(&text).annotate(&Options::default().budget(3_000_000)).unwrap().matches("!x").count();
    let wheres = |uses: &dyn Fn(usize) -> String| {
        format!("f :: Int -> Int\nf x0 = x1000\n  where\n{}", each(1000, |i| format!("    x{} = {}\n", i + 1, uses(i))))
    };
    assert_eq!(bangs(wheres(&|i| format!("x{i} + 1"))), 1001);
    assert_eq!(bangs(wheres(&|i| format!("x{i} + x{}", i / 2))), 1001);
    assert_eq!(bangs(wheres(&|i| if i == 500 { "choose 1 x500".into() } else { format!("x{i} + 1") })), 500);
    let lets = each(1000, |i| format!("  let x{} = x{i} + 1\n  print x{0}\n", i + 1));
    assert_eq!(bangs(format!("f :: Int -> IO ()\nf x0 = do\n{lets}")), 0);
}

#[test]
fn a_module_of_too_many_declarations_is_refused() {
    strictly_on("x = 1\n".repeat(300_010), &["analyze", "-"]).fails(1, "module size limit of 300,000");
}
