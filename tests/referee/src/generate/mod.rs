//! Random, well-typed functions that end on every finite input.

mod clauses;
mod defaulting;
mod expressions;
mod functions;
mod patterns;
mod templates;
mod types;

use crate::case::Case;
use crate::setting::Setting;
use crate::syntax::{Name, Separator};
use crate::types::Type;
use fastrand::Rng;
use templates::{PACKAGED, TEMPLATES, Template};

#[derive(Clone)]
struct Variable {
    name: Name,
    ty: Type,
    /// A function without a signature, whose type may be more general than `ty`.
    inferred: bool,
}

/// A recursive call that is sure to end, because one argument is part of what the clause matched.
#[derive(Clone)]
struct Descent {
    function: Name,
    parameters: Vec<Type>,
    result: Type,
    position: usize,
    smaller: Name,
}

#[derive(Clone, Default)]
struct Scope {
    variables: Vec<Variable>,
    descents: Vec<Descent>,
}

impl Scope {
    fn with(&self, variables: impl IntoIterator<Item = Variable>) -> Scope {
        let mut inner = self.clone();
        inner.variables.extend(variables);
        inner
    }

    /// For the arguments of a recursive call: calls nested in them would take exponential time.
    fn variables_only(&self) -> Scope {
        Scope { variables: self.variables.clone(), descents: vec![] }
    }
}

struct Generator {
    random: Rng,
    names: usize,
    templates: &'static [Template],
    /// Calls of the case's earlier functions.
    calls: Vec<Template>,
    /// Types that the case uses often, so that its parts fit together.
    favourites: Vec<Type>,
    /// Whether the function may have view patterns.
    views: bool,
}

impl Generator {
    fn one_in(&mut self, count: usize) -> bool {
        self.random.usize(..count) == 0
    }

    /// One of `items`, each as likely as its weight.
    fn weighted<T>(&mut self, items: Vec<T>, weight: impl Fn(&T) -> usize) -> Option<T> {
        let mut ticket = self.random.choice(0..items.iter().map(&weight).sum())?;
        items.into_iter().find(|item| {
            let found = ticket < weight(item);
            ticket = ticket.saturating_sub(weight(item));
            found
        })
    }

    fn fresh(&mut self) -> Name {
        self.names += 1;
        Name::Local(self.names)
    }

    fn block(&mut self) -> Separator {
        if self.one_in(3) { Separator::Braces } else { Separator::Layout }
    }
}

/// Cases that have `functions` functions in all.
pub fn cases(seed: u64, functions: usize, setting: Setting) -> Vec<Case> {
    let templates = if setting == Setting::Packaged { &PACKAGED } else { &TEMPLATES };
    let (mut random, mut cases, mut left) = (Rng::with_seed(seed), vec![], functions);
    while left > 0 {
        let count = random.usize(1..=3).min(left);
        let mut generator =
            Generator { random: random.fork(), names: 0, templates, calls: vec![], favourites: vec![], views: false };
        generator.favourites = (0..2).map(|_| generator.any_type(2)).collect();
        let functions = ('a'..).take(count).map(|letter| generator.function(Name::Top(letter))).collect();
        cases.push(Case { number: cases.len(), seed, setting, functions });
        left -= count;
    }
    cases
}
