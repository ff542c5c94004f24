//! The border between the arguments at which a function may return and those at which it cannot.

use super::oracle::Oracle;
use super::semantics::Evaluated;
use std::rc::Rc;
use strictly_core::ir::{FunctionId, TypeId};
use strictly_core::lattice::{Listing, Point, Points, Space, Tuple};

pub struct Borders {
    /// The least tuples at which the call is not ⊥.
    pub least_returning: Vec<Tuple>,
    /// The greatest tuples at which it is ⊥.
    pub greatest_undefined: Vec<Tuple>,
}

/// The points of each parameter, without those of `refined` that stand for no value but ⊥.
pub fn inhabited(space: &mut Space, function: TypeId) -> Vec<Rc<Listing>> {
    let factors = space.types.parameters(function).zip(space.list_parameters(function).unwrap_or_default());
    let kept = |(type_, all): (TypeId, Rc<Listing>)| {
        Listing::new(all.points.iter().copied().filter(|&point| !space.is_hollow(type_, point)).collect())
    };
    factors.map(kept).map(Rc::new).collect()
}

/// Finds both borders without trying every tuple. `None` if one has more than `most` points.
///
/// The candidates are always the greatest tuples above no known returning one. A candidate that is ⊥ is on the
/// border. One that is not leads down to a new least returning tuple.
pub fn borders(
    oracle: &mut dyn Oracle,
    function: FunctionId,
    factors: &[Rc<Listing>],
    most: usize,
) -> Evaluated<Option<Borders>> {
    let mut borders = Borders { least_returning: Vec::new(), greatest_undefined: Vec::new() };
    let mut candidates: Vec<Tuple> = vec![factors.iter().map(|_| Point::TOP).collect()];
    while let Some(candidate) = candidates.pop() {
        if oracle.ask(function, &candidate)? == Point::BOTTOM {
            borders.greatest_undefined.push(candidate);
            continue;
        }
        let least = descend(oracle, function, factors, candidate.clone())?;
        let points = &mut oracle.space().points;
        let above: Vec<Tuple> =
            candidates.extract_if(.., |other| points.all_below(&least, other)).chain([candidate]).collect();
        for tuple in above {
            for lowered in lowered(&mut oracle.space().points, factors, &tuple, &least) {
                let points = &mut oracle.space().points;
                if !candidates.iter().chain(&borders.greatest_undefined).any(|other| points.all_below(&lowered, other))
                {
                    candidates.retain(|other| !points.all_below(other, &lowered));
                    candidates.push(lowered);
                }
                let work = points.take_work();
                oracle.meter().spend(work)?;
            }
        }
        borders.least_returning.push(least);
        if borders.least_returning.len().max(candidates.len() + borders.greatest_undefined.len()) > most {
            return Ok(None);
        }
    }
    let rank =
        |tuple: &Tuple| factors.iter().zip(tuple).map(|(factor, point)| factor.places[point]).collect::<Vec<_>>();
    borders.least_returning.sort_by_cached_key(rank);
    borders.greatest_undefined.sort_by_cached_key(rank);
    Ok(Some(borders))
}

/// A least returning tuple below a returning one.
fn descend(
    oracle: &mut dyn Oracle,
    function: FunctionId,
    factors: &[Rc<Listing>],
    mut tuple: Tuple,
) -> Evaluated<Tuple> {
    for (place, factor) in factors.iter().enumerate() {
        let start = tuple[place];
        // A listing has the lower points first, so the first that works is minimal.
        for &point in &factor.points {
            tuple[place] = point;
            if point == start
                || oracle.space().points.is_below(point, start) && oracle.ask(function, &tuple)? != Point::BOTTOM
            {
                break;
            }
        }
    }
    Ok(tuple)
}

/// The greatest tuples below `tuple` that are not above `least`.
fn lowered(points: &mut Points, factors: &[Rc<Listing>], tuple: &Tuple, least: &Tuple) -> Vec<Tuple> {
    let mut all = Vec::new();
    for (place, factor) in factors.iter().enumerate() {
        let mut greatest: Vec<Point> = Vec::new();
        for &point in factor.points.iter().rev() {
            if points.is_below(point, tuple[place])
                && !points.is_below(least[place], point)
                && !greatest.iter().any(|&other| points.is_below(point, other))
            {
                greatest.push(point);
            }
        }
        all.extend(greatest.into_iter().map(|point| {
            let mut lowered = tuple.clone();
            lowered[place] = point;
            lowered
        }));
    }
    all
}
