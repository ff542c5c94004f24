//! The result of testing every fact, and of looking for witnesses of laziness.

use super::json::{JSON_VERSION, json_line};
use super::names::{Names, title};
use crate::program::Program;
use serde::Serialize;
use strictly_analyses::facts::{Analysis, Fact};
use strictly_analyses::verify::{Counterexample, Finding};
use strictly_base::counted;

#[derive(Serialize)]
pub struct Verification<'a> {
    version: u32,
    file: &'a str,
    functions: Vec<Tested<'a>>,
    methods: Vec<Tested<'a>>,
}

#[derive(Serialize)]
struct Tested<'a> {
    name: &'a str,
    #[serde(skip_serializing_if = "Option::is_none")]
    instance: Option<&'a str>,
    #[serde(skip)]
    title: String,
    /// How many facts were tested.
    facts: usize,
    /// How many could not be.
    untested: usize,
    contradictions: Vec<Contradiction>,
    arguments: Vec<Argument>,
}

#[derive(Serialize)]
struct Contradiction {
    fact: String,
    call: String,
    seed: Option<u64>,
}

#[derive(Serialize)]
struct Argument {
    name: String,
    verdict: Verdict,
    /// It is strict only because the function never returns, and is never evaluated.
    #[serde(skip)]
    is_idle: bool,
    witness: Option<String>,
    seed: Option<u64>,
}

#[derive(Serialize, Clone, Copy, PartialEq, Eq)]
#[serde(rename_all = "lowercase")]
enum Verdict {
    Strict,
    Lazy,
    Unknown,
}

impl<'a> Verification<'a> {
    pub fn new(program: &'a Program, analysis: &'a Analysis) -> Verification<'a> {
        let mut functions = Vec::new();
        for (root, function) in program.core.roots.iter().zip(&analysis.all) {
            let names = Names::new(&program.core, root);
            let (mut contradictions, mut untested) = (Vec::new(), 0);
            for fact in function.facts() {
                match program.test(root, fact) {
                    Finding::Contradicted(Counterexample { call, seed, .. }) => {
                        contradictions.push(Contradiction { fact: names.fact(fact), call, seed })
                    }
                    Finding::Untested => untested += 1,
                    Finding::Upheld => {}
                }
            }
            let judge = |(position, name): (usize, &String)| {
                let is_proved = function.facts().contains(&Fact::Strict(position));
                let witness =
                    if is_proved { None } else { program.test(root, &Fact::Strict(position)).counterexample() };
                let unproved = if witness.is_some() { Verdict::Lazy } else { Verdict::Unknown };
                Argument {
                    name: name.clone(),
                    verdict: if is_proved { Verdict::Strict } else { unproved },
                    is_idle: function.proves(&Fact::Diverges) && function.proves(&Fact::Absent(position)),
                    seed: witness.as_ref().and_then(|found| found.seed),
                    witness: witness.map(|found| found.call),
                }
            };
            let (facts, arguments) = (function.facts().len() - untested, (1..).zip(&names.0).map(judge).collect());
            let (name, instance, title) = (function.name(), function.instance(), title(function));
            functions.push(Tested { name, instance, title, facts, untested, contradictions, arguments });
        }
        let methods = functions.split_off(analysis.functions().len());
        Verification { version: JSON_VERSION, file: program.checked.source().name(), functions, methods }
    }

    fn all(&self) -> impl Iterator<Item = &Tested<'a>> {
        self.functions.iter().chain(&self.methods)
    }

    pub fn contradictions(&self) -> usize {
        self.all().map(|function| function.contradictions.len()).sum()
    }

    pub fn json(&self) -> String {
        json_line(self)
    }

    pub fn text(&self) -> String {
        let seeded = |seed: Option<u64>| seed.map(|seed| format!("  -- with --seed {seed}")).unwrap_or_default();
        let mut text = String::new();
        for function in
            self.all().filter(|function| !function.arguments.is_empty() || !function.contradictions.is_empty())
        {
            text += &format!("{}\n", function.title);
            for Contradiction { fact, call, seed } in &function.contradictions {
                text += &format!("  CONTRADICTED: \"{fact}\", by {call}{}\n", seeded(*seed));
            }
            for Argument { name, verdict, is_idle, witness, seed } in &function.arguments {
                text += &match (verdict, witness) {
                    _ if *is_idle => format!("  {name}: never evaluated, and the function never returns\n"),
                    (Verdict::Strict, _) => format!("  {name}: strict\n"),
                    (_, Some(call)) => format!("  {name}: lazy, witness: {call}{}\n", seeded(*seed)),
                    (_, None) => format!("  {name}: unknown\n"),
                };
            }
        }
        let (idle, others): (Vec<_>, Vec<_>) =
            self.all().flat_map(|function| &function.arguments).partition(|argument| argument.is_idle);
        let count = |verdict| others.iter().filter(|argument| argument.verdict == verdict).count();
        let idle = if idle.is_empty() { String::new() } else { format!(", {} never evaluated", idle.len()) };
        let tested = counted(self.all().map(|function| function.facts).sum(), "fact");
        let untested = match self.all().map(|function| function.untested).sum() {
            0 => String::new(),
            count => format!(
                "{} not tested: each call meets something unknown, or has an argument that cannot be made\n",
                counted(count, "fact")
            ),
        };
        let [strict, lazy, unknown] = [Verdict::Strict, Verdict::Lazy, Verdict::Unknown].map(count);
        text + &format!(
            "\n{tested} tested, {} contradicted\n{untested}arguments: {strict} strict, {lazy} lazy, {unknown} unknown{idle}\n",
            self.contradictions()
        )
    }
}

#[test]
fn a_false_fact_is_printed_with_its_call() {
    let program = Program::compile(&crate::Source::new("test.hs", "first x y = x")).unwrap();
    let mut analysis = program.analyze(&crate::Options::default()).unwrap();
    analysis.all[0].facts.push(Fact::Strict(2));
    let verification = Verification::new(&program, &analysis);
    assert_eq!(verification.contradictions(), 1);
    assert!(verification.text().contains("CONTRADICTED: \"strict in y\", by first 0 undefined"));
}
