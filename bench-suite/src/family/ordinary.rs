//! The text of the families that are ordinary programs, only wide or long.

use super::sources::module;
use itertools::Itertools;

const MIXED: [&str; 4] = ["Int", "String", "Maybe Int", "Bool"];

fn lines(n: usize, line: impl Fn(usize) -> String) -> String {
    (0..n).map(|i| line(i) + "\n").collect()
}

/// A record of n fields, and `start`, which has its argument in the first of them.
fn record(n: usize, types: &[&str], deriving: &str) -> String {
    let fields = (0..n).map(|i| format!("f{i} :: {}", types[i % types.len()])).join(", ");
    format!("data T = T {{{fields}}}{deriving}\n\nstart :: Int -> T\nstart y = T y{}\n\n", " undefined".repeat(n - 1))
}

pub fn options(n: usize) -> String {
    let clauses = lines(n - 1, |i| format!("go r (\"--o{0}\" : v : rest) = go r {{f{0} = read v}} rest", i + 1));
    let go = format!("go :: T -> [String] -> T\ngo r [] = r\n{clauses}go r (_ : rest) = go r rest\n\n");
    module(
        &format!("A loop with a clause for each field of a record but the first. Here: n = {n} fields."),
        "Options",
        &(record(n, &MIXED, "") + &go),
        "x + f0 (go (start y) (words (show x)))",
    )
}

pub fn state(n: usize) -> String {
    let steps = lines(n, |i| format!("  modify (\\r -> r {{f{i} = f{i} r + x}})"));
    let record = record(n, &["Int"], "");
    module(
        &format!("A state monad that modifies each field of a record. Here: n = {n} fields."),
        "State",
        &format!("import Control.Monad.State\n\n{record}f :: Int -> State T ()\nf x = do\n{steps}\n"),
        "f0 (execState (f x) (start y))",
    )
}

pub fn setters(n: usize) -> String {
    let setters = lines(n, |i| format!("set{i} :: Int -> T -> T\nset{i} x r = r {{f{i} = x + f{i} r}}\n"));
    module(
        &format!("A setter for each field of a record. Here: n = {n} fields."),
        "Setters",
        &(record(n, &["Int"], "") + &setters),
        &format!("f0 (set0 x (set{} x (start y)))", n - 1),
    )
}

pub fn derived(n: usize) -> String {
    module(
        &format!("A record with derived instances. Here: n = {n} fields."),
        "Derived",
        &(record(n, &MIXED, " deriving (Eq, Ord, Show, Read)") + "again :: T -> T\nagain = read . show\n\n"),
        "if start y < again (start x) then x else x + 1",
    )
}

pub fn compose(n: usize) -> String {
    let f = format!("f :: Int -> Int\nf = id\n{}\n", "  . (+ 1)\n".repeat(n));
    module(&format!("A composition of n functions. Here: n = {n}."), "Compose", &f, "x + f y")
}

pub fn lambdas(n: usize) -> String {
    let (f, main) = (format!("f = {}x\n\n", "\\x -> ".repeat(n)), format!("x + f{} y", " x".repeat(n - 1)));
    module(&format!("n lambdas inside each other. Here: n = {n}."), "Lambdas", &f, &main)
}

pub fn lets(n: usize) -> String {
    let steps = lines(n, |i| format!("  let x{} = x{i} + 1\n  print x{0}", i + 1));
    let f = format!("f :: Int -> IO ()\nf x0 = do\n{steps}\n");
    module(&format!("An action that binds and prints n variables. Here: n = {n}."), "Lets", &f, "f x `seq` x + y")
}

pub fn wheres(n: usize) -> String {
    let f = format!("f :: Int -> Int\nf x0 = x{n}\n  where\n{}\n", lines(n, |i| format!("    x{} = x{i} + 1", i + 1)));
    module(&format!("n local variables, each made from the one before. Here: n = {n}."), "Wheres", &f, "x + f y")
}
