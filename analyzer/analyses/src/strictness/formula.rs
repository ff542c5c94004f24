//! A whole abstract function as a short formula.

use super::borders::{Borders, borders};
use super::probes::Prober;
use super::semantics::Evaluated;
use itertools::Itertools;
use strictly_core::ir::TypeId;
use strictly_core::lattice::{Point, Space, Tuple};

const MOST_PARAMETERS: usize = 12;
const MOST_TERMS: usize = 24;
const MOST_ATOMS: usize = 12;

/// "This parameter is defined", or for a function "it may return at these arguments".
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Atom {
    pub parameter: usize,
    pub arguments: Vec<bool>,
}

/// An empty conjunction is 1 and an empty disjunction 0.
#[derive(Clone, PartialEq, Eq)]
pub enum Formula {
    Atom(Atom),
    And(Vec<Formula>),
    Or(Vec<Formula>),
}

type Connective = fn(Vec<Formula>) -> Formula;

/// The formula, if the function is over flat values and small functions of them, and the formula is short.
pub fn formula(prober: &mut Prober, type_: TypeId) -> Evaluated<Option<Formula>> {
    let space = prober.oracle.space();
    if !has_formula(space, &prober.parameters, space.types.result(type_)) {
        return Ok(None);
    }
    let Ok(factors) = space.list_parameters(type_) else { return Ok(None) };
    let Some(borders) = borders(prober.oracle, prober.function, &factors, MOST_TERMS)? else { return Ok(None) };
    Ok(from_borders(prober.oracle.space(), &prober.parameters, &borders))
}

pub fn has_formula(space: &Space, parameters: &[TypeId], result: TypeId) -> bool {
    let is_simple =
        |&parameter: &TypeId| space.types.parameters(parameter).count() <= 3 && is_first_order(space, parameter);
    // No atom says that a function is defined, which `refined` tells from its returning.
    if space.points.lifts_functions() && !parameters.iter().all(|&parameter| space.is_flat(parameter)) {
        return false;
    }
    (1..=MOST_PARAMETERS).contains(&parameters.len()) && space.is_flat(result) && parameters.iter().all(is_simple)
}

/// The formula of a function that `has_formula`, if it is short.
pub fn from_borders(space: &Space, parameters: &[TypeId], borders: &Borders) -> Option<Formula> {
    if borders.least_returning.len().max(borders.greatest_undefined.len()) > MOST_TERMS {
        return None;
    }
    let terms = borders.least_returning.iter().map(|tuple| atoms(space, parameters, tuple)).collect();
    let mut best = factored(terms, Formula::Or, Formula::And);
    if parameters.iter().all(|&parameter| space.is_flat(parameter)) {
        let atom = |parameter| Atom { parameter, arguments: Vec::new() };
        let undefined = |tuple: &Tuple| tuple.iter().positions(|point| point.is_bottom()).map(atom).collect();
        let dual = factored(borders.greatest_undefined.iter().map(undefined).collect(), Formula::And, Formula::Or);
        best = if dual.atoms() < best.atoms() { dual } else { best };
    }
    (best.atoms() <= MOST_ATOMS).then_some(best)
}

fn is_first_order(space: &Space, type_: TypeId) -> bool {
    space.types.parameters(type_).chain([space.types.result(type_)]).all(|part| space.is_flat(part))
}

/// The atoms that together say "the arguments are at least `tuple`".
fn atoms(space: &Space, types: &[TypeId], tuple: &Tuple) -> Vec<Atom> {
    let mut atoms = Vec::new();
    for (parameter, (&type_, &point)) in types.iter().zip(tuple).enumerate() {
        let bits = |arguments: &[Point]| arguments.iter().map(|&argument| argument == Point::TOP).collect();
        atoms.extend(space.points.steps(point).map(|(arguments, _)| Atom { parameter, arguments: bits(arguments) }));
        atoms.extend(
            (point == Point::TOP)
                .then(|| Atom { parameter, arguments: space.types.parameters(type_).map(|_| false).collect() }),
        );
    }
    atoms
}

/// The `outer` of the `inner` of each term, with the commonest atom taken out for as long as that shortens it.
fn factored(terms: Vec<Vec<Atom>>, outer: Connective, inner: Connective) -> Formula {
    let commonest =
        terms.iter().flatten().sorted().dedup_with_count().min_by_key(|&(count, _)| std::cmp::Reverse(count));
    let Some((2.., atom)) = commonest else {
        let term = |term: Vec<Atom>| joined(inner, term.into_iter().map(Formula::Atom).collect());
        return joined(outer, terms.into_iter().map(term).collect());
    };
    let atom = atom.clone();
    let (mut with, without): (Vec<_>, Vec<_>) = terms.into_iter().partition(|term| term.contains(&atom));
    with.iter_mut().for_each(|term| term.retain(|other| *other != atom));
    let shared = joined(inner, vec![Formula::Atom(atom), factored(with, outer, inner)]);
    joined(outer, vec![shared, factored(without, outer, inner)])
}

/// `connective` of `parts`, flattened and in parameter order.
fn joined(connective: Connective, parts: Vec<Formula>) -> Formula {
    let is_and = matches!(connective(Vec::new()), Formula::And(_));
    let mut flat = Vec::new();
    for part in parts {
        match (part, is_and) {
            (Formula::And(more), true) | (Formula::Or(more), false) => flat.extend(more),
            (other, _) => flat.push(other),
        }
    }
    flat.sort_by(|left, right| left.first().cmp(&right.first()));
    if flat.len() == 1 { flat.remove(0) } else { connective(flat) }
}

impl Formula {
    fn atoms(&self) -> usize {
        match self {
            Formula::Atom(_) => 1,
            Formula::And(parts) | Formula::Or(parts) => parts.iter().map(Formula::atoms).sum(),
        }
    }

    fn first(&self) -> Option<&Atom> {
        match self {
            Formula::Atom(atom) => Some(atom),
            Formula::And(parts) | Formula::Or(parts) => parts.first()?.first(),
        }
    }
}
