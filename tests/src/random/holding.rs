//! Seeded programs that keep functions inside data, branch on known constructors and `seq` functions.

use fastrand::Rng;

const HELPERS: &str = "data Ops = Ops !(Int -> Int) Bool | Loop (Int -> Ops)
run :: [Int -> Int] -> Int -> Int
run fs x = case fs of { [] -> x; f : rest -> f (run rest x) }
pick :: Ops -> Int -> Int
pick ops x = case ops of { Ops f b -> if b then f x else 0; Loop next -> pick (next x) 1 }
";

/// Each type's letter, its text, and its forms. In a form, a capital in braces is a part of that type.
const TYPES: [(char, &str, &[&str]); 7] = [
    (
        'I',
        "Int",
        &[
            "1",
            "{I} + {I}",
            "{F} {I}",
            "seq {F} {I}",
            "if {B} then {I} else {I}",
            "case {P} of (f, i) -> f {I}",
            "case {P} of (_, i) -> i",
            "run {L} {I}",
            "pick {O} {I}",
            "maybe {I} (\\f -> seq f {I}) {M}",
            "case {L} of { [] -> {I}; f : _ -> f {I} }",
        ],
    ),
    ('B', "Bool", &["True", "False", "{B} && {B}", "not {B}", "{I} > 0", "null {L}"]),
    ('F', "Int -> Int", &["id", "const {I}", "(+) {I}", "{F} . {F}", "fst {P}", "head {L}", "seq {I} {F}", "run {L}"]),
    ('P', "(Int -> Int, Int)", &["(id, 1)", "({F}, {I})", "if {B} then {P} else {P}"]),
    ('L', "[Int -> Int]", &["[]", "{F} : {L}", "[{F}, {F}]", "{L} ++ {L}", "tail {L}", "reverse {L}"]),
    ('M', "Maybe (Int -> Int)", &["Nothing", "Just {F}", "if {B} then {M} else {M}"]),
    ('O', "Ops", &["Ops id True", "Ops {F} {B}", "Loop (const {O})", "Loop undefined"]),
];

fn expression(random: &mut Rng, letter: char, parameters: &[char], depth: usize) -> String {
    let own: Vec<usize> = (0..parameters.len()).filter(|&place| parameters[place] == letter).collect();
    if let Some(place) = random.choice(own).filter(|_| depth == 0 || random.u8(..4) == 0) {
        return format!("x{place}");
    }
    if random.u8(..40) == 0 {
        let (_, text, _) = TYPES.iter().find(|one| one.0 == letter).expect("a known letter");
        return format!("(undefined :: {text})");
    }
    let (_, _, forms) = TYPES.iter().find(|one| one.0 == letter).expect("a known letter");
    let mut text = forms[if depth == 0 { 0 } else { random.usize(..forms.len()) }].to_owned();
    for (part, ..) in TYPES {
        while text.contains(&format!("{{{part}}}")) {
            text = text.replacen(&format!("{{{part}}}"), &expression(random, part, parameters, depth - 1), 1);
        }
    }
    format!("({text})")
}

/// A program whose function `f` has two integers and one other argument.
pub fn holding(seed: u64) -> String {
    let mut random = Rng::with_seed(seed);
    let (letter, text, _) = TYPES[random.usize(..TYPES.len())];
    let body = expression(&mut random, 'I', &['I', 'I', letter], 4);
    format!("{HELPERS}f :: Int -> Int -> ({text}) -> Int\nf x0 x1 x2 = {body}\n")
}
