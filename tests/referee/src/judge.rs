//! Holds the analyser's commands against GHC's answers.

use crate::case::{self, Case, Function};
use crate::classes::Class;
use crate::facts::{self, Report};
use crate::package::DECOY;
use crate::program::{self, Answers};
use crate::tools::{FILE, Tools};
use crate::{partial, reference, values};
use itertools::Itertools;
use std::io;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Check {
    /// `run` gives GHC's result.
    Run,
    /// `run` gives GHC's result or a more defined one.
    RunLazier,
    /// GHC refutes nothing that `analyze` reports with these options.
    Facts(String),
    /// `values` covers each integer that a function returns.
    Values,
    /// The output of `annotate` compiles and gives the same results.
    Annotate,
}

const ANALYSES: &[&str] = &[
    "--variant higher-order",
    "--variant refined",
    "--variant first-order",
    "--variant widened:2",
    "--variant widened-fast:2",
    "--variant dependence-free",
    "--variant johnsson",
    "--variant higher-order:1",
    "--data flat",
];

/// A check for each analysis that this build of the analyser offers.
pub fn analyses(tools: &Tools) -> io::Result<Vec<Check>> {
    let mut checks = vec![];
    for options in ANALYSES {
        let output =
            tools.strictly("f x = x\n", &["analyze", FILE].into_iter().chain(options.split(' ')).collect_vec())?;
        if output.success {
            checks.push(Check::Facts((*options).into()));
        } else {
            eprintln!("warning: {options} is not checked: {}", output.err.lines().next().unwrap_or_default());
        }
    }
    Ok(checks)
}

/// What shrinking must keep, so that it does not drift to another fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Symptom {
    Refused,
    WrongResult,
    FalseFact,
}

#[derive(Clone)]
pub struct Fault {
    pub case: Case,
    pub check: Check,
    pub symptom: Symptom,
    pub description: String,
}

pub struct Judge<'a> {
    pub tools: &'a Tools,
    pub expected: &'a Answers,
    /// How many reported facts have been tested.
    pub facts: usize,
}

impl Judge<'_> {
    /// At most one fault for each case.
    pub fn check(&mut self, check: &Check, cases: &[Case]) -> io::Result<Vec<Fault>> {
        if cases.is_empty() {
            return Ok(vec![]);
        }
        let source = program::source(cases);
        let arguments = match check {
            Check::Run | Check::RunLazier => vec!["run", FILE, "main"],
            Check::Facts(options) => {
                let others = self.tools.packaged.as_ref().map(|_| DECOY);
                ["analyze"]
                    .into_iter()
                    .chain(others)
                    .chain([FILE, "--format", "json"])
                    .chain(options.split(' '))
                    .collect()
            }
            Check::Annotate => vec!["annotate", FILE],
            Check::Values => return self.values(cases),
        };
        let output = self.tools.strictly(&source, &arguments)?;
        let fault = |case: &Case, (symptom, description)| Fault {
            case: case.clone(),
            check: check.clone(),
            symptom,
            description,
        };
        if !output.success {
            if let [case] = cases {
                return Ok(vec![fault(
                    case,
                    (Symptom::Refused, format!("GHC runs it; {} fails: {}", arguments[0], output.err)),
                )]);
            }
            let (front, back) = cases.split_at(cases.len() / 2);
            return Ok([self.check(check, front)?, self.check(check, back)?].concat());
        }
        let verdicts = match check {
            Check::Run | Check::RunLazier => {
                let found = program::answers(&output.out);
                let agree = if *check == Check::Run { str::eq } else { partial::approximates };
                cases.iter().map(|case| self.difference(case, &found, "run", agree)).collect_vec()
            }
            Check::Facts(options) => {
                let last = serde_json::Deserializer::from_str(&output.out).into_iter().last();
                let report: Report = last.ok_or_else(|| io::Error::other("analyze prints no report"))??;
                cases.iter().map(|case| self.false_fact(case, &report, options)).collect()
            }
            _ => self.annotated(cases, output.out)?,
        };
        Ok(cases.iter().zip(verdicts).filter_map(|(case, verdict)| Some(fault(case, verdict?))).collect())
    }

    /// Each function is the entry of a run of its own, so each case gets a small program.
    fn values(&mut self, cases: &[Case]) -> io::Result<Vec<Fault>> {
        let mut faults = vec![];
        for case in cases {
            for function in case.functions.iter().filter(|function| function.meets_assumptions && !function.is_method) {
                if !Class::Integral.has(&function.ty.uncurried().1) {
                    continue;
                }
                if let Some((symptom, description)) = self.uncovered(case, function)? {
                    faults.push(Fault { case: case.clone(), check: Check::Values, symptom, description });
                    break;
                }
            }
        }
        Ok(faults)
    }

    fn uncovered(&mut self, case: &Case, function: &Function) -> io::Result<Option<(Symptom, String)>> {
        let (source, name) = (program::source(std::slice::from_ref(case)), function.name.spelled(case.number));
        for domain in values::DOMAINS {
            let output = self
                .tools
                .strictly(&source, &["values", FILE, "--format", "json", "--domain", domain, "--entry", &name])?;
            if !output.success {
                return Ok(Some((Symptom::Refused, format!("GHC runs it; values fails: {}", output.err))));
            }
            let report: values::Report = serde_json::from_str(&output.out)?;
            let claim = report.functions.iter().find(|entry| entry.name == name).map_or("none", |entry| &entry.result);
            self.facts += usize::from(claim != "any");
            if let Some((row, answer)) =
                self.expected[&name].iter().find_position(|answer| !values::covers(claim, answer))
            {
                let call = function.call(case.number, &case::rows(&function.inputs(case.seed))[row]);
                return Ok(Some((
                    Symptom::FalseFact,
                    format!("{call}: GHC gives {answer}; values --domain {domain} says {claim}"),
                )));
            }
        }
        Ok(None)
    }

    fn annotated(&self, cases: &[Case], whole: String) -> io::Result<Vec<Option<(Symptom, String)>>> {
        let mut whole = Some(whole);
        let found = reference::ask(self.tools, cases, |cases| match whole.take() {
            Some(text) => Ok(text),
            None => Ok(self.tools.strictly(&program::source(cases), &["annotate", FILE])?.out),
        })?;
        let verdict = |case: &Case| match found.failed.get(&case.number) {
            Some(message) => Some((Symptom::Refused, format!("GHC runs it, but not once annotated: {message}"))),
            None => self.difference(case, &found.answers, "the annotated program", str::eq),
        };
        Ok(cases.iter().map(verdict).collect())
    }

    fn difference(
        &self,
        case: &Case,
        found: &Answers,
        who: &str,
        agree: fn(&str, &str) -> bool,
    ) -> Option<(Symptom, String)> {
        case.functions.iter().zip(case.names()).find_map(|(function, name)| {
            let answer = |row| found.get(&name).and_then(|all| all.get(row)).map_or("nothing", String::as_str);
            let mut expected = self.expected[&name].iter().enumerate();
            let (row, expected) = expected.find(|(row, expected)| !agree(expected, answer(*row)))?;
            let call = function.call(case.number, &case::rows(&function.inputs(case.seed))[row]);
            Some((Symptom::WrongResult, format!("{call}: GHC gives {expected}; {who} gives {}", answer(row))))
        })
    }

    fn false_fact(&mut self, case: &Case, report: &Report, options: &str) -> Option<(Symptom, String)> {
        let verdicts = case.functions.iter().zip(case.names()).filter_map(|(function, name)| {
            let Some(entry) = report.functions.iter().chain(&report.methods).find(|entry| entry.name == name) else {
                let skipped = report.skipped.iter().find(|skipped| skipped.name == name);
                let reason = skipped.map_or("no reason is given", |skipped| &skipped.reason);
                return Some((Symptom::Refused, format!("GHC runs {name}; analyze leaves it out: {reason}")));
            };
            let local = function.alias.and_then(|alias| {
                let name = alias.name.spelled(case.number);
                Some((entry.locals.iter().find(|local| local.name == name)?, alias.captured))
            });
            let entries = local.into_iter().chain([(entry, 0)]);
            let claims = entries
                .filter(|(entry, _)| function.meets_assumptions || entry.assumes.is_empty())
                .flat_map(|(entry, captured)| entry.facts(captured).map(move |fact| (&entry.name, fact)))
                .collect_vec();
            self.facts += claims.len();
            let (inputs, answers) = (function.inputs(case.seed), &self.expected[&name]);
            let rows = case::rows(&inputs);
            let refuted = facts::refuted(&rows, answers);
            claims.iter().find_map(|(owner, fact)| {
                let row = *refuted.get(fact)?;
                let (call, answer) = (function.call(case.number, &rows[row]), &answers[row]);
                Some((
                    Symptom::FalseFact,
                    format!("{call}: GHC gives {answer}; analyze {options} says of {owner}: {fact}"),
                ))
            })
        });
        // A function that is skipped must not hide a false fact about its neighbour.
        verdicts.min_by_key(|(symptom, _)| *symptom == Symptom::Refused)
    }
}
