//! Formulas of `||`, `&&` and `!`, and the ranges of versions that are written with them.

use super::entries::{DEEPEST, outside_brackets};
use strictly_base::Version;

/// What a formula can be read as.
pub trait Logic: Sized {
    fn or(self, other: Self) -> Self;
    fn and(self, other: Self) -> Self;
    fn negated(self) -> Option<Self>;
}

impl Logic for bool {
    fn or(self, other: bool) -> bool {
        self || other
    }
    fn and(self, other: bool) -> bool {
        self && other
    }
    fn negated(self) -> Option<bool> {
        Some(!self)
    }
}

/// Bounds on the versions of a range, which may have holes between them.
#[derive(Default)]
pub struct Bounds {
    pub least: Version,
    pub below: Option<Version>,
}

impl Logic for Bounds {
    fn or(self, other: Bounds) -> Bounds {
        Bounds { least: self.least.min(other.least), below: self.below.zip(other.below).map(|(one, two)| one.max(two)) }
    }
    fn and(self, other: Bounds) -> Bounds {
        Bounds { least: self.least.max(other.least), below: self.below.into_iter().chain(other.below).min() }
    }
    fn negated(self) -> Option<Bounds> {
        None
    }
}

/// `text` has no spaces.
pub fn formula<T: Logic>(text: &str, atom: &dyn Fn(&str) -> Option<T>, depth: usize) -> Option<T> {
    let inner = |part| (depth < DEEPEST).then(|| formula(part, atom, depth + 1))?;
    for (sign, join) in [("||", T::or as fn(T, T) -> T), ("&&", T::and)] {
        let parts = outside_brackets(text, sign);
        if parts.len() > 1 {
            return parts.into_iter().map(inner).collect::<Option<Vec<T>>>()?.into_iter().reduce(join);
        }
    }
    match (text.strip_prefix('!'), text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'))) {
        (Some(negated), _) => inner(negated)?.negated(),
        (_, Some(enclosed)) => inner(enclosed),
        _ => atom(text),
    }
}

pub fn bounds(range: &str) -> Option<Bounds> {
    formula(range, &|text| comparison(text)?.into_iter().reduce(Bounds::or), 0)
}

pub fn contains(range: &str, version: &Version) -> Option<bool> {
    let has = |one: &Bounds| one.least <= *version && one.below.as_ref().is_none_or(|below| version < below);
    formula(range, &|text| Some(comparison(text)?.iter().any(has)), 0)
}

/// One relation to a version, or to each of a set of them.
fn comparison(text: &str) -> Option<Vec<Bounds>> {
    match text {
        "" | "-any" => return Some(vec![Bounds::default()]),
        "-none" => return comparison("<0"),
        _ => {}
    }
    let (relation, versions) = text.split_at(text.find(|first: char| first.is_ascii_digit() || first == '{')?);
    let one = |written: &str| {
        let version: Version = written.strip_suffix(".*").unwrap_or(written).parse().ok()?;
        let after = Version([&version.0[..], &[0]].concat());
        let (least, below) = match relation {
            "==" if written.ends_with('*') => (version.clone(), Some(version.next(version.0.len()))),
            "^>=" => (version.clone(), Some(version.next(2))),
            "==" => (version, Some(after)),
            ">=" => (version, None),
            ">" => (after, None),
            "<=" => (Version::default(), Some(after)),
            "<" => (Version::default(), Some(version)),
            _ => return None,
        };
        Some(Bounds { least, below })
    };
    versions.strip_prefix('{').map_or(Some(versions), |set| set.strip_suffix('}'))?.split(',').map(one).collect()
}
