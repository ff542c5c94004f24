//! What the tests share: loading programs, and making random ones.

pub mod random;

use std::path::{Path, PathBuf};
use strictly::{Analysis, Options, Program, Source, Variant};

/// The workspace's top directory.
pub fn root() -> &'static Path {
    Path::new(env!("CARGO_MANIFEST_DIR")).parent().expect("the tests are inside the workspace")
}

pub fn read(path: impl AsRef<Path>) -> String {
    let path = root().join(path);
    std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()))
}

/// The programs in a directory of the workspace, sorted.
pub fn programs_in(directory: &str) -> Vec<PathBuf> {
    let entries = std::fs::read_dir(root().join(directory)).expect("the directory exists");
    let is_program = |path: &PathBuf| path.extension().is_some_and(|extension| extension == "hs" || extension == "lam");
    let mut paths: Vec<PathBuf> =
        entries.map(|entry| entry.expect("it can be read").path()).filter(is_program).collect();
    paths.sort();
    assert!(!paths.is_empty(), "no programs in {directory}");
    paths
}

pub fn compile(text: &str) -> Program {
    compile_as("test.hs", text)
}

pub fn compile_as(file: &str, text: &str) -> Program {
    Program::compile(&Source::new(file, text)).unwrap_or_else(|errors| panic!("{errors}\nin:\n{text}"))
}

pub fn load(path: impl AsRef<Path>) -> Program {
    compile(&read(path))
}

/// The seeds of a property test. STRICTLY_SEEDS multiplies their number.
pub fn seeds(count: u64) -> std::ops::Range<u64> {
    0..count * std::env::var("STRICTLY_SEEDS").map_or(1, |times| times.parse().expect("a number"))
}

pub fn variant(name: &str) -> Options {
    Options::default().variant(name.parse::<Variant>().expect("a variant"))
}

/// Each function's facts in their short form, one function a line.
pub fn summary(analysis: &Analysis) -> String {
    let facts = |facts: &[strictly::Fact]| facts.iter().map(ToString::to_string).collect::<Vec<_>>().join(", ");
    analysis.functions().iter().map(|function| format!("{}: {}\n", function.name(), facts(function.facts()))).collect()
}
