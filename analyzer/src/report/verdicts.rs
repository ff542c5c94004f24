//! The result of testing every fact, and of looking for witnesses of laziness.

use super::json::{JSON_VERSION, json_line};
use super::names::Names;
use crate::facts::{Analysis, Fact};
use crate::program::Program;
use crate::support::counted;
use crate::text::prefix_name;
use crate::verify::Counterexample;
use serde::Serialize;

#[derive(Serialize)]
pub struct Verification<'a> {
    version: u32,
    file: &'a str,
    functions: Vec<Tested<'a>>,
}

#[derive(Serialize)]
struct Tested<'a> {
    name: &'a str,
    /// How many facts were tested.
    facts: usize,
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
        for (root, function) in program.core.roots.iter().zip(analysis.functions()) {
            let names = Names::new(&program.core, root);
            let contradict = |fact| {
                program.refute_at(root, fact).map(|Counterexample { call, seed }| Contradiction {
                    fact: names.fact(fact),
                    call,
                    seed,
                })
            };
            let judge = |(position, name): (usize, &String)| {
                let is_proved = function.facts().contains(&Fact::Strict(position));
                let witness = if is_proved { None } else { program.refute_at(root, &Fact::Strict(position)) };
                let verdict = if is_proved {
                    Verdict::Strict
                } else {
                    witness.as_ref().map_or(Verdict::Unknown, |_| Verdict::Lazy)
                };
                Argument {
                    name: name.clone(),
                    verdict,
                    seed: witness.as_ref().and_then(|found| found.seed),
                    witness: witness.map(|found| found.call),
                }
            };
            let (contradictions, arguments) =
                (function.facts().iter().filter_map(contradict).collect(), (1..).zip(&names.0).map(judge).collect());
            functions.push(Tested { name: function.name(), facts: function.facts().len(), contradictions, arguments });
        }
        Verification { version: JSON_VERSION, file: program.checked.source.name(), functions }
    }

    pub fn contradictions(&self) -> usize {
        self.functions.iter().map(|function| function.contradictions.len()).sum()
    }

    pub fn json(&self) -> String {
        json_line(self)
    }

    pub fn text(&self) -> String {
        let seeded = |seed: Option<u64>| seed.map(|seed| format!("  -- with --seed {seed}")).unwrap_or_default();
        let mut text = String::new();
        for function in self
            .functions
            .iter()
            .filter(|function| !function.arguments.is_empty() || !function.contradictions.is_empty())
        {
            text += &format!("{}\n", prefix_name(function.name));
            for Contradiction { fact, call, seed } in &function.contradictions {
                text += &format!("  CONTRADICTED: \"{fact}\", by {call}{}\n", seeded(*seed));
            }
            for Argument { name, verdict, witness, seed } in &function.arguments {
                text += &match (verdict, witness) {
                    (Verdict::Strict, _) => format!("  {name}: strict\n"),
                    (_, Some(call)) => format!("  {name}: lazy, witness: {call}{}\n", seeded(*seed)),
                    (_, None) => format!("  {name}: unknown\n"),
                };
            }
        }
        let count = |verdict| {
            self.functions
                .iter()
                .flat_map(|function| &function.arguments)
                .filter(|argument| argument.verdict == verdict)
                .count()
        };
        let tested = counted(self.functions.iter().map(|function| function.facts).sum(), "fact");
        let [strict, lazy, unknown] = [Verdict::Strict, Verdict::Lazy, Verdict::Unknown].map(count);
        text + &format!(
            "\n{tested} tested, {} contradicted\narguments: {strict} strict, {lazy} lazy, {unknown} unknown\n",
            self.contradictions()
        )
    }
}

#[test]
fn a_false_fact_is_printed_with_its_call() {
    let program = Program::compile(&crate::Source::new("test.hs", "first x y = x")).unwrap();
    let mut analysis = program.analyze(&crate::Options::default()).unwrap();
    analysis.functions[0].facts.push(Fact::Strict(2));
    let verification = Verification::new(&program, &analysis);
    assert_eq!(verification.contradictions(), 1);
    assert!(verification.text().contains("CONTRADICTED: \"strict in y\", by first 0 undefined"));
}
