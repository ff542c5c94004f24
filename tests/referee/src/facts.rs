//! The facts that the analyser reports, and the calls that refute them.

use crate::inputs::Input;
use derive_more::Display;
use itertools::Itertools;
use serde::Deserialize;
use std::collections::BTreeMap;

/// Positions count from 1. It is shown as the JSON key, and the item under it.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord, Display)]
#[display(rename_all = "lowercase")]
pub enum Fact {
    Diverges,
    #[display("strict {_0}")]
    Strict(usize),
    #[display("joint [{}]", _0.iter().join(","))]
    Joint(Vec<usize>),
    #[display("spine {_0}")]
    Spine(usize),
    #[display("elements {_0}")]
    Elements(usize),
    #[display("fields [{_0},{_1}]")]
    Field(usize, usize),
    Terminates,
    #[display("absent {_0}")]
    Absent(usize),
}

#[derive(Deserialize)]
pub struct Report {
    pub functions: Vec<Entry>,
    #[serde(default)]
    pub methods: Vec<Entry>,
    pub skipped: Vec<Skipped>,
}

#[derive(Deserialize)]
pub struct Skipped {
    pub name: String,
    pub reason: String,
}

#[derive(Deserialize)]
pub struct Entry {
    pub name: String,
    diverges: bool,
    strict: Vec<usize>,
    joint: Vec<Vec<usize>>,
    spine: Vec<usize>,
    elements: Vec<usize>,
    fields: Vec<(usize, usize)>,
    terminates: bool,
    absent: Vec<usize>,
    #[serde(default)]
    pub assumes: Vec<String>,
    #[serde(default)]
    pub unknown: Vec<String>,
    #[serde(default)]
    pub locals: Vec<Entry>,
}

impl Entry {
    /// As facts of a function that takes `before` other arguments first.
    pub fn facts(&self, before: usize) -> impl Iterator<Item = Fact> {
        let moved = move |positions: &[usize]| positions.iter().map(|position| position + before).collect_vec();
        (self.diverges.then_some(Fact::Diverges).into_iter())
            .chain(moved(&self.strict).into_iter().map(Fact::Strict))
            .chain(self.joint.iter().map(move |set| Fact::Joint(moved(set))))
            .chain(moved(&self.spine).into_iter().map(Fact::Spine))
            .chain(moved(&self.elements).into_iter().map(Fact::Elements))
            .chain(self.fields.iter().map(move |&(position, field)| Fact::Field(position + before, field)))
            .chain(self.terminates.then_some(Fact::Terminates))
            .chain(moved(&self.absent).into_iter().map(Fact::Absent))
    }
}

/// Each fact that the answers show to be false, with the first row that does.
pub fn refuted(rows: &[Vec<&Input>], answers: &[String]) -> BTreeMap<Fact, usize> {
    let mut found = BTreeMap::new();
    // By position and the other arguments. `undefined` is the first value of each argument.
    let mut when_undefined = BTreeMap::new();
    for (index, (row, answer)) in rows.iter().zip(answers).enumerate() {
        let mut facts = if answer == "_" { vec![] } else { refuted_by_returning(row) };
        // A fact speaks of evaluating an action, never of running it.
        if answer.split("(IO ").next().is_some_and(|value| value.contains('_'))
            && !row.iter().any(|input| input.partial)
        {
            facts.push(Fact::Terminates);
        }
        for position in 0..row.len() {
            let mut others = row.iter().map(|input| input.text.as_str()).collect_vec();
            others.remove(position);
            if *when_undefined.entry((position, others)).or_insert(answer) != answer {
                facts.push(Fact::Absent(position + 1));
            }
        }
        for fact in facts {
            found.entry(fact).or_insert(index);
        }
    }
    found
}

fn refuted_by_returning(row: &[&Input]) -> Vec<Fact> {
    let undefined = row.iter().positions(|input| input.undefined).map(|index| index + 1);
    let mut facts = undefined
        .powerset()
        .map(|set| match set[..] {
            [] => Fact::Diverges,
            [position] => Fact::Strict(position),
            _ => Fact::Joint(set),
        })
        .collect_vec();
    for (position, input) in (1..).zip(row) {
        facts.extend(input.partial_spine.then_some(Fact::Spine(position)));
        facts.extend(input.undefined_element.then_some(Fact::Elements(position)));
        facts.extend(input.undefined_fields.iter().map(|&field| Fact::Field(position, field)));
    }
    facts
}
