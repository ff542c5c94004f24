//! The text of each family's members. Sizes and orders have been checked.

use itertools::Itertools;
use std::ops::RangeInclusive;

const CONTINUED: &str = "Int -> Int -> (Int -> Int) -> Int";

/// A module whose `main` has two arguments. `definitions` ends in a line break unless it is empty.
pub fn module(about: &str, name: &str, definitions: &str, main: &str) -> String {
    format!("-- {about}\nmodule {name} where\n\n{definitions}main :: Int -> Int -> Int\nmain x y = {main}\n")
}

/// Numbered variables, each after a space.
fn variables(stem: &str, numbers: RangeInclusive<usize>) -> String {
    numbers.map(|number| format!(" {stem}{number}")).collect()
}

fn first_order_type(arity: usize) -> String {
    "Int -> ".repeat(arity) + "Int"
}

/// Function `i` of a chain or a ring: it leaves through function `i - 1` and loops through function `next`.
fn link(stem: char, i: usize, next: usize) -> String {
    let (leave, again) = (format!("{stem}{} n a k", i - 1), format!("{stem}{next} (n - 1) a (\\r -> k (r + n))"));
    format!("{stem}{i} :: {CONTINUED}\n{stem}{i} n a k = if n == 0 then {leave} else {again}\n")
}

pub fn chain(n: usize) -> String {
    let links: String = (1..=n).map(|i| link('c', i, i)).collect();
    module(
        &format!("n recursive continuation-passing functions, each calling the one before. Here: n = {n}."),
        "Chain",
        &format!("c0 :: {CONTINUED}\nc0 n a k = k (n + a)\n{links}"),
        &format!("c{n} x y (\\r -> r)"),
    )
}

pub fn ring(n: usize) -> String {
    let links: String = (1..=n).map(|i| link('r', i, n - i)).collect();
    module(
        &format!("n mutually recursive continuation-passing functions with one way out. Here: n = {n}."),
        "Ring",
        &format!("r0 :: {CONTINUED}\nr0 n a k = if n == 0 then k a else r{n} n a k\n{links}"),
        &format!("r{n} x y (\\r -> r)"),
    )
}

/// Bit `i` is the pair `bi`, `ci`, of which one is defined. With `+` as "and" and `pick` as "or", a call adds one.
pub fn counter(n: usize) -> String {
    let (mut carry, mut no_carry, mut next) = ("1".to_owned(), "undefined".to_owned(), String::new());
    for i in 1..=n {
        next += &format!(" (pick (b{i} + {no_carry}) (c{i} + {carry})) (pick (c{i} + {no_carry}) (b{i} + {carry}))");
        (carry, no_carry) = (format!("({carry} + b{i})"), format!("(pick {no_carry} c{i})"));
    }
    let bits: String = (1..=n).map(|i| format!(" b{i} c{i}")).collect();
    let full = (1..=n).map(|i| format!("b{i}")).join(" + ");
    module(
        &format!(
            "An n-bit counter in pairs of arguments: 2^n distinct calls, the honest worst case. Strict in x only. \
             Here: n = {n}."
        ),
        "Counter",
        &format!(
            "pick :: Int -> Int -> Int\npick a b = if 0 == 1 then a else b\n\n\
             f :: {}\nf{bits} = pick ({full}) (f{next})\n\n",
            first_order_type(2 * n)
        ),
        &format!("x + f{}", " y 1".repeat(n)),
    )
}

pub fn nest(n: usize) -> String {
    let open: String = (1..=n).map(|i| format!("let {{ g{i} n{i} a{i} = if n{i} == 0 then (")).collect();
    let start = |i: usize| if i == 1 { "x 0".to_owned() } else { format!("n{0} a{0}", i - 1) };
    let close: String =
        (1..=n).rev().map(|i| format!(") else g{i} (n{i} - 1) (a{i} + 1) }} in g{i} {}", start(i))).collect();
    module(
        &format!("Local recursive functions nested n deep, each reading its parent's parameters. Here: n = {n}."),
        "Nest",
        "",
        &format!("{open}a{n} + y{close}"),
    )
}

pub fn pairs(n: usize) -> String {
    let sum = (1..=n).map(|i| format!("(if c == 0 then a{i} else b{i})")).join(" + ");
    let (left, right) = (variables("a", 1..=n), variables("b", 1..=n));
    module(
        &format!(
            "A sum of n choices between two arguments: n joint sets, but 2^n least ways to return. Here: n = {n}."
        ),
        "Pairs",
        &format!("f :: {}\nf c{left}{right} = {sum}\n\n", first_order_type(2 * n + 1)),
        &format!("f x{0} y{0} y", " 1".repeat(n - 1)),
    )
}

pub fn rotate(n: usize) -> String {
    let rest = variables("x", 2..=n - 1);
    module(
        &format!(
            "A recursive function of n arguments that rotates them, jointly strict in all but the first. Here: n = {n}."
        ),
        "Rotate",
        &format!("f :: {}\nf c x1{rest} = if c == 0 then x1 else f (c - 1){rest} x1\n\n", first_order_type(n)),
        &format!("f x{}", " y".repeat(n - 1)),
    )
}

/// A rotation and a swap generate every permutation.
pub fn shuffle(n: usize) -> String {
    let rest = variables("a", 3..=n);
    let needed: String = (4..=n).map(|i| format!(" + a{i}")).collect();
    let lines = [
        format!("f :: ({}) -> Int -> Int -> Int", first_order_type(n)),
        "f g c y".to_owned(),
        format!("  | c == 0 = g y y{}", " 1".repeat(n - 2)),
        format!("  | c == 1 = f (\\a1 a2{rest} -> g a2{rest} a1) (c - 1) y"),
        format!("  | otherwise = f (\\a1 a2{rest} -> g a2 a1{rest}) (c - 2) y\n\n"),
    ];
    module(
        &format!(
            "Recursion that wraps an n-argument function in every permutation of its arguments. Strict in x only. \
             Here: n = {n}."
        ),
        "Shuffle",
        &lines.join("\n"),
        &format!("f (\\a1 a2{rest} -> (if 0 == 1 then a1 else a2){needed}) x y"),
    )
}

pub fn tower(order: usize, n: usize) -> String {
    let (mut type_, mut definitions) = ("(Int -> Int)".to_owned(), String::new());
    for k in 2..=order {
        type_ = format!("({type_} -> {type_})");
        definitions += &format!("t{k} :: {type_}\nt{k} f z = f (f z)\n");
    }
    definitions += &format!("d0 :: {type_}\nd0 f = t{order} f\n");
    definitions.extend((1..=n).map(|i| format!("d{i} f = d{0} (d{0} f)\n", i - 1)));
    let lower: String = (2..order).rev().map(|k| format!(" t{k}")).collect();
    module(
        &format!(
            "n doublings of a function of the given order, then `twice` at every order below it. \
             Here: order {order}, n = {n}."
        ),
        "Tower",
        &definitions,
        &format!("d{n}{lower} (\\v -> v + y) x"),
    )
}
