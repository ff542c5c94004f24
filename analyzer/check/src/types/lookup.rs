//! Finding the instance for some types, and the superclasses of a constraint.

use crate::tree::{Head, InstanceId, Listed, Several, Term, Terms, Tree, TyConId, TypeVar};
use smallvec::{SmallVec, smallvec};
use strictly_base::{SmallSet, deep};

/// A bound on superclasses that lead on for ever.
const MOST_SUPERCLASSES: usize = 200;

pub enum Lookup {
    /// With a type for each of its variables. One that its head lacks is unknown.
    Found(InstanceId, Several),
    /// It depends on types that are not known, or instances overlap.
    Undecided,
    Missing,
}

/// Whether a head fits some types.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    No,
    Maybe,
    Yes,
}

pub struct Matcher<'a> {
    variables: &'a [TypeVar],
    pub values: SmallVec<[Option<Term>; 4]>,
    /// How an unknown type in the head fits. Unless instances may overlap, it is no type that has another instance.
    unknown: Fit,
}

impl<'a> Matcher<'a> {
    pub fn new(variables: &'a [TypeVar]) -> Matcher<'a> {
        Matcher { variables, values: smallvec![None; variables.len()], unknown: Fit::No }
    }

    pub fn all(&mut self, terms: &mut Terms, pairs: impl IntoIterator<Item = (Term, Term)>) -> Fit {
        pairs.into_iter().map(|(pattern, term)| deep(|| self.one(terms, pattern, term))).min().unwrap_or(Fit::Yes)
    }

    fn one(&mut self, terms: &mut Terms, pattern: Term, term: Term) -> Fit {
        let place = terms.as_variable(pattern).and_then(|own| self.variables.iter().position(|&other| other == own));
        match (place, terms.head(pattern), terms.head(term)) {
            (Some(place), ..) => match *self.values[place].get_or_insert(term) {
                earlier if earlier == term => Fit::Yes,
                earlier => Matcher::new(&[]).one(terms, earlier, term).max(Matcher::new(&[]).one(terms, term, earlier)),
            },
            _ if pattern == term && terms.head(term) != Head::Unknown => Fit::Yes,
            (_, Head::Unknown, _) => self.unknown,
            (_, Head::Apply, Head::Con(_) | Head::Apply | Head::Opaque(_)) => {
                match (terms.unapply(pattern, 1), terms.unapply(term, 1)) {
                    (Some((this, these)), Some((that, those))) => self.all(terms, [(this, that), (these[0], those[0])]),
                    _ if terms.as_con(term).is_some() => Fit::No,
                    _ => Fit::Maybe,
                }
            }
            (_, Head::Con(this), Head::Con(that))
                if this == that && terms.arguments(pattern).len() == terms.arguments(term).len() =>
            {
                let pairs = terms.parts(pattern).into_iter().zip(terms.parts(term));
                self.all(terms, pairs)
            }
            (_, Head::Con(_), Head::Con(_)) => Fit::No,
            _ => Fit::Maybe,
        }
    }
}

/// The instances that may be meant, if the key argument is known well enough to list them.
pub fn candidates(tree: &mut Tree, class: TyConId, arguments: &[Term]) -> Option<Listed> {
    let key = tree.key_argument(class, arguments);
    let second = tree.second_key(class, arguments);
    let mut found = tree.instances_at(class, None, second);
    match key.map(|key| tree.terms.head(key)) {
        Some(Head::Con(tycon)) => found.extend(tree.instances_at(class, Some(tycon), second)),
        Some(_) => return None,
        None => {}
    }
    Some(found)
}

/// Overlapping instances are left undecided: GHC chooses where the code is, and we would where it is used.
pub fn find_instance(tree: &mut Tree, class: TyConId, arguments: &[Term]) -> Lookup {
    let Some(candidates) = candidates(tree, class, arguments) else { return Lookup::Undecided };
    let mut lookup = Lookup::Missing;
    let may_overlap = candidates.iter().any(|&id| tree.instances[id].may_overlap());
    for id in candidates {
        let (instance, unknown) = (tree.instance(id), tree.terms.unknown());
        let mut matcher =
            Matcher { unknown: if may_overlap { Fit::Maybe } else { Fit::No }, ..Matcher::new(&instance.variables) };
        // What the key argument decides need not be known.
        let declared = tree.class(class).and_then(|class| class.dependencies.first());
        let is_decided = |place: &usize| declared.is_some_and(|(_, to)| to.contains(place));
        let pairs = |decided: bool| {
            let all = instance.arguments.iter().copied().zip(arguments.iter().copied()).enumerate();
            all.filter(|(place, _)| is_decided(place) == decided).map(|(_, pair)| pair).collect::<SmallVec<[_; 2]>>()
        };
        let (others, decided) = (pairs(false), pairs(true));
        let fit = matcher.all(&mut tree.terms, others);
        matcher.all(&mut tree.terms, decided);
        lookup = match (fit, lookup) {
            (Fit::No, so_far) => so_far,
            (Fit::Yes, Lookup::Missing) => {
                Lookup::Found(id, matcher.values.iter().map(|value| value.unwrap_or(unknown)).collect())
            }
            _ => return Lookup::Undecided,
        };
    }
    lookup
}

/// The constraints, and all that they imply through superclasses.
pub fn with_superclasses(tree: &mut Tree, constraints: &[Term]) -> SmallSet<Term> {
    let (mut all, mut next): (SmallSet<Term>, _) = (constraints.iter().copied().collect(), 0);
    while let Some(&constraint) = all.get(next).filter(|_| next < constraints.len() + MOST_SUPERCLASSES) {
        next += 1;
        let Some(class) = tree.terms.as_con(constraint) else { continue };
        let (parameters, above) = (tree.parameters(class), tree.superclasses(class));
        let arguments = tree.terms.parts(constraint);
        all.extend(above.iter().map(|&one| tree.terms.instantiate(one, &parameters, &arguments)));
    }
    all
}
