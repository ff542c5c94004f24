//! Small lattices, listed point by point. The default solver never comes here.

use super::{Frontier, Point, Space, Tuple};
use crate::ir::TypeId;
use hashbrown::HashMap;
use std::cell::OnceCell;
use std::ops::ControlFlow;
use std::rc::Rc;
use strictly_base::deep;

/// The most points that are listed.
pub const MOST_POINTS: usize = 200_000;
/// The most argument tuples of a function type whose points are listed or counted.
pub const MOST_TUPLES: usize = 2048;

/// The lattice of this type has too many points to list.
#[derive(Clone, Copy, Debug)]
pub struct TooLarge(pub TypeId);

/// A lattice's points, each after all those below it.
pub struct Listing {
    pub points: Vec<Point>,
    pub places: HashMap<Point, usize>,
    covers: OnceCell<Vec<Vec<usize>>>,
}

#[derive(Default)]
pub struct Listings(HashMap<TypeId, Result<Rc<Listing>, TooLarge>>);

/// The argument tuples of a function type, each after all those below it.
pub struct Domain {
    pub tuples: Vec<Tuple>,
    /// For each tuple, those directly below it.
    pub covers: Vec<Vec<usize>>,
}

impl Listing {
    pub fn new(points: Vec<Point>) -> Listing {
        Listing { places: points.iter().copied().zip(0..).collect(), points, covers: OnceCell::new() }
    }

    /// For each point, the places of those directly below it. Quadratic the first time.
    pub fn covers(&self, space: &mut Space) -> &[Vec<usize>] {
        self.covers.get_or_init(|| {
            let (mut ranks, mut covers) = (Vec::new(), Vec::new());
            for (place, &point) in self.points.iter().enumerate() {
                let mut below: Vec<usize> =
                    (0..place).filter(|&other| space.points.is_below(self.points[other], point)).collect();
                // A distributive lattice is graded, so the covers are those of the rank before.
                let rank = below.iter().map(|&other| ranks[other] + 1).max().unwrap_or(0);
                below.retain(|&other| ranks[other] + 1 == rank);
                ranks.push(rank);
                covers.push(below);
            }
            covers
        })
    }
}

/// Every tuple of points, the last position varying fastest. `None` if there are more than `most`.
pub fn tuples(factors: &[Rc<Listing>], most: usize) -> Option<impl Iterator<Item = Tuple> + use<'_>> {
    let count = factors
        .iter()
        .try_fold(1usize, |count, factor| count.checked_mul(factor.points.len()))
        .filter(|&count| count <= most)?;
    Some((0..count).map(|mut number| {
        let digit = |factor: &Rc<Listing>| {
            let point = factor.points[number % factor.points.len()];
            number /= factor.points.len();
            point
        };
        let mut tuple: Tuple = factors.iter().rev().map(digit).collect();
        tuple.reverse();
        tuple
    }))
}

impl Space<'_> {
    pub fn list(&mut self, type_: TypeId) -> Result<Rc<Listing>, TooLarge> {
        if let Some(known) = self.listings.0.get(&type_) {
            return known.clone();
        }
        let listing =
            deep(|| self.all_points(type_)).map(|points| Rc::new(Listing::new(points))).ok_or(TooLarge(type_));
        self.listings.0.insert(type_, listing.clone());
        listing
    }

    /// The listings of the lattices of a function type's parameters.
    pub fn list_parameters(&mut self, function: TypeId) -> Result<Vec<Rc<Listing>>, TooLarge> {
        self.types.parameters(function).map(|parameter| self.list(parameter)).collect()
    }

    fn all_points(&mut self, type_: TypeId) -> Option<Vec<Point>> {
        match self.shape(type_) {
            Some(shape) => self.shaped_points(type_, &shape),
            None if self.types.is_function(type_) => self.all_functions(type_),
            None => self.plain_points(Some(type_)),
        }
    }

    /// The points that the variants other than `refined` have for a data type, or for one bit.
    pub(super) fn plain_points(&mut self, type_: Option<TypeId>) -> Option<Vec<Point>> {
        let Some(layout) = type_.and_then(|type_| self.layout(type_)) else {
            return Some(vec![Point::BOTTOM, Point::TOP]);
        };
        let slot = |&slot: &Option<TypeId>| deep(|| self.plain_points(slot)).map(Listing::new).map(Rc::new);
        let slots: Vec<_> = layout.slots.iter().map(slot).collect::<Option<_>>()?;
        let least = [Point::BOTTOM].into_iter().chain(layout.is_recursive.then_some(Point::INFINITE));
        Some(least.chain(tuples(&slots, MOST_POINTS)?.map(|slots| self.points.with_slots(&slots))).collect())
    }

    pub(super) fn domain(&mut self, function: TypeId) -> Option<Domain> {
        let factors = self.list_parameters(function).ok()?;
        let tuples: Vec<Tuple> = tuples(&factors, MOST_TUPLES)?.collect();
        let (mut covers, mut stride) = (vec![Vec::new(); tuples.len()], 1);
        for factor in factors.iter().rev() {
            let lower = factor.covers(self);
            for (number, covers) in covers.iter_mut().enumerate() {
                let digit = number / stride % factor.points.len();
                covers.extend(lower[digit].iter().map(|&below| number - (digit - below) * stride));
            }
            stride *= factor.points.len();
        }
        Some(Domain { tuples, covers })
    }

    fn all_functions(&mut self, function: TypeId) -> Option<Vec<Point>> {
        // Counting is much cheaper than interning, so find out first whether the list would be too long.
        self.count_functions(function, MOST_POINTS)?;
        let (domain, results) = (self.domain(function)?, self.list(self.types.result(function)).ok()?);
        let mut functions = Vec::from_iter(self.points.lifts_functions().then_some(Point::BOTTOM));
        let _ = self.each_function(&domain, &results, |space, values, floors| {
            let mut frontier = Frontier::new(domain.tuples[0].len());
            for ((tuple, &value), _) in
                domain.tuples.iter().zip(values).zip(floors).filter(|((_, value), floor)| value != floor)
            {
                frontier.add(tuple, results.points[value]);
            }
            functions.push(frontier.intern(&mut space.points));
            ControlFlow::Continue(())
        });
        Some(functions)
    }

    /// Visits each monotone function as its result at every tuple, with the join of its results below that tuple.
    pub(super) fn each_function(
        &mut self,
        domain: &Domain,
        results: &Listing,
        mut visit: impl FnMut(&mut Self, &[usize], &[usize]) -> ControlFlow<()>,
    ) -> ControlFlow<()> {
        let (count, is_chain) = (domain.tuples.len(), results.points.len() <= 3);
        let (mut values, mut floors, mut next) = (vec![0; count], vec![0; count], 0);
        loop {
            for place in next..count {
                let lower = domain.covers[place].iter().map(|&below| values[below]);
                floors[place] = if is_chain {
                    lower.max().unwrap_or(0)
                } else {
                    results.places
                        [&lower.fold(Point::BOTTOM, |sum, value| self.points.join(sum, results.points[value]))]
                };
                values[place] = floors[place];
            }
            visit(self, &values, &floors)?;
            let raise = |place: usize| {
                let allowed =
                    |&value: &usize| self.points.is_below(results.points[floors[place]], results.points[value]);
                (values[place] + 1..results.points.len()).find(allowed).map(|value| (place, value))
            };
            let Some((place, value)) = (0..count).rev().find_map(raise) else { return ControlFlow::Continue(()) };
            (values[place], next) = (value, place + 1);
        }
    }
}
