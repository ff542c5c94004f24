//! Widening and then narrowing (Cousot and Cousot, "Abstract Interpretation Frameworks", 6.20 and 6.21).
//!
//! A round solves the system with widening. Each unknown's value is then narrowed by what its equation really gave,
//! and becomes its ceiling. The next round starts again from ⊥ and stays below the ceilings.
//!
//! Why start again: `r = r ⊔ x` holds of every `r` above `x`, so once `r` has overshot, no descent brings it back.
//! The result of a loop has that shape.
//!
//! Invariant: the ceilings are sound after every round. Meeting with a sound bound loses no real behaviour, so the
//! next round is sound too.

use super::demand::Value;
use super::{Exhausted, Lattice, Narrowing, Solver, System, Unknown};
use cranelift_entity::PrimaryMap;

/// The times that an unknown grows by a plain join before it is widened. Many stop by then.
const JOINS: u8 = 5;
/// The rounds that end with a plain meet before narrowing is used to make them stop.
const MEETS: usize = 4;

struct Record<V> {
    /// None until a round ends.
    ceiling: Option<V>,
    /// The join of all that the equation gave in this round. None if it gave nothing.
    found: Option<V>,
    joins: u8,
    /// It goes straight to its ceiling, so that its readers do not use up their joins on the way.
    has_overshot: bool,
}

/// What is kept of each unknown from round to round.
pub struct Bounds<V> {
    records: PrimaryMap<Unknown, Record<V>>,
    rounds: usize,
}

impl<V> Default for Bounds<V> {
    fn default() -> Self {
        Bounds { records: PrimaryMap::new(), rounds: 0 }
    }
}

impl<V> Bounds<V> {
    /// The rounds that have ended. Before the first has, nothing is known.
    pub fn rounds(&self) -> usize {
        self.rounds
    }

    /// A sound value, or None if the last round that ended never came to `unknown`.
    pub fn ceiling(&self, unknown: Unknown) -> Option<&V> {
        self.records[unknown].ceiling.as_ref()
    }
}

/// A system that is solved in rounds. Its `System::grown` must be `grown_below_ceiling`.
pub trait Bounded: System<Lattice: Narrowing> {
    fn bounded_parts(&mut self) -> (&mut Solver<Value<Self>>, &mut Self::Lattice, &mut Bounds<Value<Self>>);

    /// Is told of each ceiling that lies below the value at which the round ended.
    fn narrowed(&mut self, _: Unknown, _ceiling: &Value<Self>) {}

    /// A new unknown. It keeps its number in later rounds.
    fn add_unknown(&mut self) -> Unknown {
        let (solver, lattice, bounds) = self.bounded_parts();
        let unknown = bounds.records.push(Record { ceiling: None, found: None, joins: 0, has_overshot: false });
        solver.declare(unknown, || lattice.bottom());
        unknown
    }

    fn grown_below_ceiling(&mut self, unknown: Unknown, found: &Value<Self>) -> Value<Self> {
        let (solver, lattice, bounds) = self.bounded_parts();
        let (old, record) = (solver.peek(unknown), &mut bounds.records[unknown]);
        record.found = Some(lattice.join(record.found.as_ref().unwrap_or(found), found));
        let is_patient = record.joins < JOINS && !record.has_overshot;
        let grown = if is_patient { lattice.join(old, found) } else { lattice.widen(old, found) };
        let value = record.ceiling.as_ref().map(|ceiling| lattice.meet(&grown, ceiling)).unwrap_or(grown);
        record.joins += u8::from(is_patient && value != *old);
        value
    }

    /// Solves what `question` reads and leaves the answers as ceilings. They stay sound after an error.
    fn solve_in_rounds(
        &mut self,
        narrows: bool,
        mut question: impl FnMut(&mut Self) -> Result<(), Exhausted>,
    ) -> Result<(), Exhausted> {
        loop {
            self.solve(&mut question)?;
            let (solver, lattice, bounds) = self.bounded_parts();
            let (solved, mut fallen) = (std::mem::take(solver), Vec::new());
            for (unknown, record) in &mut bounds.records {
                let value = solved.peek(unknown);
                record.ceiling = record.found.take().map(|found| match () {
                    () if !narrows => value.clone(),
                    () if bounds.rounds < MEETS => lattice.meet(value, &found),
                    () => lattice.narrow(value, &found),
                });
                let lower = record.ceiling.as_ref().filter(|&ceiling| ceiling != value);
                (record.joins, record.has_overshot) = (0, record.has_overshot || lower.is_some());
                fallen.extend(lower.map(|ceiling| (unknown, ceiling.clone())));
                solver.declare(unknown, || lattice.bottom());
            }
            fallen.iter().for_each(|(unknown, ceiling)| self.narrowed(*unknown, ceiling));
            self.bounded_parts().2.rounds += 1;
            if fallen.is_empty() {
                return Ok(());
            }
        }
    }
}
