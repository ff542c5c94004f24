//! The differences between a stored baseline and the present facts.

use super::baseline::{Baseline, Facts, Map, programs};
use super::finding::{Change, Claim, Finding, Skip};
use crate::corpus::Unreadable;
use crate::facts::Spelled;
use crate::names::title;
use crate::survey::Survey;
use itertools::{EitherOrBoth, Itertools};
use std::collections::HashMap;
use strictly::Variant;

/// Compares under the stored baseline's variants, so that it stays valid when a release compares more.
pub fn since(stored: &Baseline, surveys: &[Survey], unreadable: &[Unreadable]) -> Vec<Finding> {
    let variants = &stored.variants.0;
    let present = programs(surveys, variants, stored.coverage());
    let mut findings = Vec::new();
    for (program, sides) in aligned(&stored.programs, &present) {
        let EitherOrBoth::Both(before, after) = sides else {
            let unreadable = unreadable.iter().find(|one| one.name == *program).cloned();
            findings.push(
                unreadable.map_or_else(|| Finding::Program(change(&sides), program.clone()), Finding::Unreadable),
            );
            continue;
        };
        let own = surveys.iter().filter(|survey| survey.entry.name == *program);
        let titled = |skip: Skip| (title(&skip.function, skip.instance.as_deref()), skip);
        let mut skipped: HashMap<String, Skip> = own.flat_map(|survey| Skip::all(survey.entry)).map(titled).collect();
        for (function, sides) in aligned(before, after) {
            if let EitherOrBoth::Both(before, after) = sides {
                findings.extend(facts(program, function, before, after, variants));
            } else if let Some(skip) = skipped.remove(function).filter(|_| sides.has_left()) {
                findings.push(Finding::Skipped(skip));
            } else {
                let (program, function) = (program.clone(), function.clone());
                findings.push(Finding::Function { change: change(&sides), program, function });
            }
        }
    }
    findings
}

fn facts(program: &str, function: &str, before: &Facts, after: &Facts, all: &[Variant]) -> Vec<Finding> {
    let mut findings = Vec::new();
    let still_holds = |fact: &Spelled, variant: &Variant| {
        after.0.iter().any(|(other, provers)| other.0.entails(&fact.0) && provers.among(all).contains(variant))
    };
    for (fact, sides) in aligned(before, after) {
        let (before, after) = sides.map_any(|provers| provers.among(all), |provers| provers.among(all)).or(&[], &[]);
        for (change, these, those) in [(Change::Lost, before, after), (Change::Gained, after, before)] {
            let variants = these.iter().filter(|variant| !those.contains(variant)).copied().collect_vec();
            if !variants.is_empty() {
                let claim = Claim { program: program.into(), function: function.into(), fact: fact.clone() };
                let still_holds = variants.iter().all(|variant| still_holds(fact, variant));
                findings.push(Finding::Fact { change, claim, variants, still_holds });
            }
        }
    }
    findings
}

fn aligned<'a, K: Ord, V>(
    before: &'a Map<K, V>,
    after: &'a Map<K, V>,
) -> impl Iterator<Item = (&'a K, EitherOrBoth<&'a V>)> {
    let merged = before.0.iter().merge_join_by(&after.0, |left, right| left.0.cmp(right.0));
    merged.map(|sides| (sides.reduce(|left, _| left).0, sides.map_any(|left| left.1, |right| right.1)))
}

fn change<T>(sides: &EitherOrBoth<T>) -> Change {
    if sides.has_left() { Change::Lost } else { Change::Gained }
}
