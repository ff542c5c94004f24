//! Knowing less never proves more: with part of a program moved to a module that is not found, no new fact appears.

use fastrand::Rng;
use strictly::{Analysis, Function, Options};
use strictly_tests::random::{RandomProgram, Types, overloaded};
use strictly_tests::{compile_as, seeds, summary};

/// The top-level declarations, each function together with its signature.
fn declarations(text: &str) -> Vec<String> {
    let (mut all, mut function) = (Vec::<String>::new(), None);
    for line in text.lines() {
        let name =
            line.split(' ').next().filter(|word| !["data", "newtype", "type", "class", "instance"].contains(word));
        if !line.starts_with(' ') && (name.is_none() || name != function) {
            all.push(String::new());
            function = name;
        }
        *all.last_mut().expect("the first line starts a declaration") += &format!("{line}\n");
    }
    all
}

fn analyze(text: &str) -> Analysis {
    compile_as("Main.hs", text).analyze(&Options::default()).expect("default options")
}

fn all(analysis: &Analysis) -> impl Iterator<Item = &Function> {
    analysis.functions().iter().chain(analysis.methods())
}

/// Hides random declarations of each program, and counts the facts that are kept and lost.
fn check(programs: impl Iterator<Item = (u64, String)>) -> (usize, usize) {
    let (mut kept, mut lost) = (0, 0);
    for (seed, text) in programs {
        let (whole, declarations, mut random) = (analyze(&text), declarations(&text), Rng::with_seed(seed));
        for one_in in [2, 4, 8] {
            let shown: String = declarations.iter().filter(|_| random.u8(..one_in) > 0).cloned().collect();
            let part = analyze(&format!("import Hidden\n{shown}"));
            for less in all(&part) {
                let is_same = |more: &&Function| (more.name(), more.instance()) == (less.name(), less.instance());
                let more = all(&whole).find(is_same).expect("the whole program skips nothing");
                for fact in less.facts() {
                    let (name, whole) = (less.name(), summary(&whole));
                    assert!(more.proves(fact), "seed {seed}: `{name}` gains {fact} in\n{shown}\nof\n{text}\n{whole}");
                }
                kept += less.facts().len();
                lost += more.facts().iter().filter(|fact| !less.proves(fact)).count();
            }
        }
    }
    (kept, lost)
}

#[test]
fn hiding_definitions_and_data_types_proves_nothing_new() {
    let (kept, lost) = check(seeds(60).map(|seed| (seed, RandomProgram::new(seed, Types::WithData).text)));
    assert!(kept > 300 && lost > 100, "{kept} {lost}");
}

#[test]
fn hiding_instances_classes_newtypes_and_operators_proves_nothing_new() {
    let (kept, lost) = check(seeds(60).map(|seed| (seed, overloaded(seed))));
    assert!(kept > 300 && lost > 100, "{kept} {lost}");
}
