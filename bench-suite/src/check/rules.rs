//! What must hold whatever the baseline says: the corpus's expectations, and the order of the variants.

use super::finding::{Change, Claim, Finding};
use crate::corpus::Expectation;
use crate::facts::{Kind, Spelled};
use crate::names::{Coverage, named, title};
use crate::survey::Survey;
use itertools::Itertools;
use std::collections::{BTreeSet, HashMap};
use strictly::{Analysis, Fact, Function, Variant};

pub fn broken(surveys: &[Survey]) -> Vec<Finding> {
    let mut findings = Vec::new();
    for survey in surveys {
        let mut listings = HashMap::new();
        for expectation in &survey.entry.expectations {
            let variant = expectation.variant;
            let listing = listings.entry(variant).or_insert_with(|| named(survey.expected(variant), Coverage::All));
            findings.extend(unmet(&survey.entry.name, expectation, listing[expectation.index].1.facts()));
        }
        findings.extend(out_of_order(&survey.entry.name, survey.analyses()));
    }
    findings
}

fn claim(program: &str, function: &str, fact: &Fact) -> Claim {
    Claim { program: program.into(), function: function.into(), fact: Spelled(fact.clone()) }
}

fn unmet(program: &str, expectation: &Expectation, reported: &[Fact]) -> Vec<Finding> {
    let Expectation { variant, function, facts, place, .. } = expectation;
    let finding = |change, fact| Finding::Expectation(change, claim(program, function, fact), *variant, place.clone());
    let mut findings = Vec::new();
    for (&kind, expected) in facts {
        let expected: BTreeSet<&Fact> = expected.iter().collect();
        let reported: BTreeSet<&Fact> = reported.iter().filter(|fact| Kind::of(fact) == Some(kind)).collect();
        findings.extend(expected.difference(&reported).map(|&fact| finding(Change::Lost, fact)));
        findings.extend(reported.difference(&expected).map(|&fact| finding(Change::Gained, fact)));
    }
    findings
}

fn definitions(analysis: &Analysis) -> impl Iterator<Item = &Function> {
    analysis.functions().iter().chain(analysis.methods())
}

/// A dearer variant that ran out of budget promises nothing, so it is passed over.
fn out_of_order(program: &str, analyses: &[(Variant, Analysis)]) -> Vec<Finding> {
    let mut findings = Vec::new();
    for (cheaper, analysis) in analyses {
        for (index, function) in definitions(analysis).enumerate() {
            for fact in function.facts() {
                let misses = |(dearer, analysis): &&(Variant, Analysis)| {
                    let same = definitions(analysis).nth(index);
                    dearer.subsumes(*cheaper) && same.is_some_and(|same| same.is_exact() && !same.proves(fact))
                };
                let dearer = analyses.iter().filter(misses).map(|(dearer, _)| *dearer).collect_vec();
                if !dearer.is_empty() {
                    let claim = claim(program, &title(function.name(), function.instance()), fact);
                    findings.push(Finding::Order { claim, cheaper: *cheaper, dearer });
                }
            }
        }
    }
    findings
}

#[cfg(test)]
mod tests {
    use super::*;
    use strictly::{Options, Program, Source};

    /// The analyser keeps the order, so a broken one is played by the analysis of another program.
    fn findings(dearer: &str, budget: u64, cheaper: &str) -> Vec<String> {
        let analysis = |body: &str, budget| {
            let source = Source::new("f.hs", &format!("f :: Int -> Int -> Int\nf x y = {body}"));
            let options = Options::default().strictness_only(true).budget(budget);
            Program::compile(&source).unwrap().analyze(&options).unwrap()
        };
        let analyses =
            [(Variant::HigherOrder, analysis(dearer, budget)), (Variant::FirstOrder, analysis(cheaper, u64::MAX))];
        out_of_order("p", &analyses).iter().map(Finding::to_string).collect()
    }

    #[test]
    fn a_fact_that_only_the_cheaper_variant_proves_is_found() {
        let found = "out of order: program `p`, function `f`: strict 2 under first-order but not under higher-order";
        assert_eq!(findings("x", u64::MAX, "x + y"), [found]);
    }

    #[test]
    fn strictness_in_one_argument_covers_a_joint_set() {
        assert_eq!(findings("x", u64::MAX, "choose x y"), [""; 0]);
    }

    #[test]
    fn a_variant_that_ran_out_of_budget_is_not_held_to_the_order() {
        assert_eq!(findings("if x == 0 then y else f (x - 1) y", 1, "x + y"), [""; 0]);
    }
}
