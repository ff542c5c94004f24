//! What a corpus says that a variant must prove.

use super::format::{Expected, Record, VariantKey};
use crate::error::{Place, Result};
use crate::facts::Kind;
use crate::names::{Coverage, named, title};
use crate::yaml::Node;
use itertools::Itertools;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::num::NonZeroUsize;
use strictly::{Fact, Function, Options, Program, Skipped, Variant};

pub struct Expectation {
    pub variant: Variant,
    pub function: String,
    /// The function's index among all that are `named` in its program.
    pub index: usize,
    /// For each kind that is checked, exactly the facts to be reported.
    pub facts: BTreeMap<Kind, BTreeSet<Fact>>,
    pub place: Place,
}

/// Resolves the variants and functions that `expected`, which stands at `node`, names.
pub fn resolve(expected: &Expected, node: Node, program: &Program, coverage: Coverage) -> Result<Vec<Expectation>> {
    if expected.is_empty() {
        return Ok(Vec::new());
    }
    // Only names and arities are wanted, and they cost no steps.
    let listing = program.analyze(&Options::default().strictness_only(true).budget(1));
    let listing = listing.map_err(|error| node.place().error(error))?;
    let (all, covered) = (named(&listing, Coverage::All), named(&listing, coverage).len());
    let indices: HashMap<&str, usize> = all.iter().map(|(name, _)| name.as_str()).zip(0..).collect();
    let mut expectations = Vec::new();
    for (VariantKey(variant), functions) in expected {
        let node = node.key(variant);
        let variant = variant.parse().map_err(|error| node.place().error(error))?;
        for (function, record) in functions {
            let place = node.key(function).place();
            let &index = indices.get(function.as_str()).ok_or_else(|| place.error(unknown(function, program, &all)))?;
            if index >= covered {
                return Err(place.error(format!(
                    "for `{function}`, which is not top-level, start the corpus file with `version: 3`"
                )));
            }
            let facts = facts(record, all[index].1.arity());
            let facts = facts.map_err(|problem| place.error(format!("`{function}`: {problem}")))?;
            expectations.push(Expectation { variant, function: function.clone(), index, facts, place });
        }
    }
    expectations.sort_by_key(|expectation| expectation.place.line);
    Ok(expectations)
}

fn unknown(function: &str, program: &Program, all: &[(String, &Function)]) -> String {
    let is_meant =
        |skipped: &&Skipped| skipped.name == function || title(&skipped.name, skipped.instance.as_deref()) == function;
    let inner = all.iter().find(|(_, other)| other.name() == function);
    match program.skipped().iter().find(is_meant) {
        Some(skipped) => format!("`{function}` is not analysed: {}", skipped.reason),
        None if function.starts_with('(') => format!("no function `{function}`; name an operator without parentheses"),
        None if let Some((name, _)) = inner => {
            format!("the program has no top-level function `{function}`; did you mean `{name}`?")
        }
        None => format!("the program has no top-level function `{function}`"),
    }
}

type Checked<T> = Result<T, String>;

fn facts(record: &Record, arity: usize) -> Checked<BTreeMap<Kind, BTreeSet<Fact>>> {
    let position = |position: &NonZeroUsize| match position.get() {
        position if position <= arity => Ok(position),
        position => Err(format!("there is no argument {position}, as its type allows {arity}")),
    };
    let joint =
        |set: &Vec<NonZeroUsize>| match set.iter().sorted().dedup().map(position).collect::<Checked<Vec<_>>>()? {
            set if set.len() >= 2 => Ok(Fact::Joint(set)),
            _ => Err("a joint set has at least two arguments".to_owned()),
        };
    let field = |(argument, field): &(NonZeroUsize, NonZeroUsize)| Ok(Fact::Field(position(argument)?, field.get()));
    let flag = |given: Option<bool>, fact| given.map(|holds| Ok(holds.then_some(fact).into_iter().collect()));
    let single = |given, make: fn(usize) -> Fact| each(given, |argument| position(argument).map(make));
    let kinds = [
        (Kind::Diverges, flag(record.diverges, Fact::Diverges)),
        (Kind::Strict, single(&record.strict, Fact::Strict)),
        (Kind::Joint, each(&record.joint, joint)),
        (Kind::Spine, single(&record.spine, Fact::Spine)),
        (Kind::Elements, single(&record.elements, Fact::Elements)),
        (Kind::Fields, each(&record.fields, field)),
        (Kind::Terminates, flag(record.terminates, Fact::Terminates)),
        (Kind::Absent, single(&record.absent, Fact::Absent)),
    ];
    let given: Vec<_> = kinds.into_iter().filter_map(|(kind, facts)| Some(facts?.map(|facts| (kind, facts)))).collect();
    if given.is_empty() {
        return Err("the expectation checks nothing; write `strict: []` for no strict argument".into());
    }
    given.into_iter().collect()
}

fn each<T>(given: &Option<Vec<T>>, fact: impl Fn(&T) -> Checked<Fact>) -> Option<Checked<BTreeSet<Fact>>> {
    given.as_ref().map(|items| items.iter().map(fact).collect())
}
