//! Least fixpoints on demand: depth first from a question, then a worklist.
//!
//! Invariant: a value only grows, and never passes the least fixpoint. A `Stable` unknown was last evaluated from
//! the values that its inputs have now. When a question is answered, every unknown that it depends on is stable,
//! so those values are exact. In a lattice that widens they may lie above the least fixpoint: see `narrowing`.
//!
//! Dependencies outlive the question that made them. An exact unknown may still have to run again after a `Signal`,
//! for what its evaluation tells the system: see the note in `strictness::frontier`.

use super::{Exhausted, Lattice};
use crate::support::{deep, id};
use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{PrimaryMap, SecondaryMap};
use std::cmp::Reverse;
use std::collections::BinaryHeap;

id! {
    Unknown,
    /// Something outside the solver that evaluations can depend on.
    Signal,
    LinkId,
}

/// Past this depth an unknown waits in the worklist, which bounds the memory that the stack takes.
const DEEPEST: usize = 2000;

pub(super) type Value<S> = <<S as System>::Lattice as Lattice>::Value;

/// A system of monotone equations, one for each unknown.
pub trait System: Sized {
    type Lattice: Lattice;

    /// Whether evaluations call `contribute`. An unknown at ⊤ is then not final: it may have more to contribute.
    const CONTRIBUTES: bool = false;

    fn parts(&mut self) -> (&mut Solver<Value<Self>>, &mut Self::Lattice);

    /// The right side of the unknown's equation, reading others through `get`.
    fn evaluate(&mut self, unknown: Unknown) -> Result<Value<Self>, Exhausted>;

    /// What `unknown` becomes when it must cover `found`.
    #[inline]
    fn grown(&mut self, unknown: Unknown, found: &Value<Self>) -> Value<Self> {
        let (solver, lattice) = self.parts();
        lattice.widen(solver.peek(unknown), found)
    }

    /// Makes `unknown` cover `found`, for an equation whose terms turn up while others are evaluated.
    fn contribute(&mut self, unknown: Unknown, found: &Value<Self>) {
        debug_assert!(Self::CONTRIBUTES);
        let value = self.grown(unknown, found);
        self.parts().0.store(unknown, value);
    }

    /// The current value of `unknown`. The caller will be evaluated again if it changes.
    #[inline]
    fn get(&mut self, unknown: Unknown) -> Result<Value<Self>, Exhausted> {
        let solver = self.parts().0;
        if solver.entries[unknown].state == State::Unsettled {
            if solver.active.len() < DEEPEST {
                deep(|| run(self, unknown))?;
            } else {
                solver.worklist.push(Reverse(unknown));
            }
        }
        Ok(self.parts().0.read(unknown))
    }

    /// What `question` gives when all that it reads is at the fixpoint. After an error, drop the system.
    fn solve<R>(&mut self, mut question: impl FnMut(&mut Self) -> Result<R, Exhausted>) -> Result<R, Exhausted> {
        loop {
            let solver = self.parts().0;
            solver.question = Status { run: solver.question.run.wrapping_add(1), is_stale: false };
            let answer = question(self).and_then(|answer| {
                while let Some(unknown) = self.parts().0.next_wanted() {
                    run(self, unknown)?;
                }
                Ok(answer)
            });
            let solver = self.parts().0;
            if std::mem::take(&mut solver.is_interrupted) {
                solver.unwind();
            } else if answer.is_err() || !solver.question.is_stale {
                return answer;
            }
        }
    }
}

/// Evaluates `unknown` until nothing that it read changes meanwhile.
fn run<S: System>(system: &mut S, unknown: Unknown) -> Result<(), Exhausted> {
    loop {
        let solver = system.parts().0;
        let entry = &mut solver.entries[unknown];
        (entry.state, entry.run) = (State::Active, entry.run.wrapping_add(1));
        solver.active.push(unknown);
        solver.evaluations += 1;
        let result = system.evaluate(unknown)?;
        let value = system.grown(unknown, &result);
        let (solver, lattice) = system.parts();
        solver.active.pop();
        let is_final = !S::CONTRIBUTES && lattice.is_top(&value);
        solver.store(unknown, value);
        let entry = &mut solver.entries[unknown];
        if is_final || entry.state == State::Active {
            entry.state = if is_final { State::Final } else { State::Stable };
            return Ok(());
        }
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    /// New, or something that it read has changed.
    Unsettled,
    Active,
    /// Being evaluated, and something that it already read has changed.
    ActiveStale,
    Stable,
    Final,
}

struct Entry<V> {
    value: V,
    state: State,
    /// Counts its evaluations. A link made by an earlier one is void.
    run: u32,
    readers: PackedOption<LinkId>,
}

#[derive(Clone, Copy)]
struct Link {
    /// None is the question.
    reader: PackedOption<Unknown>,
    run: u32,
    next: PackedOption<LinkId>,
}

#[derive(Default)]
struct Status {
    run: u32,
    is_stale: bool,
}

pub struct Solver<V> {
    entries: PrimaryMap<Unknown, Entry<V>>,
    links: PrimaryMap<LinkId, Link>,
    watchers: SecondaryMap<Signal, Vec<Unknown>>,
    active: Vec<Unknown>,
    /// Oldest first: a caller that runs again may no longer want its callees.
    worklist: BinaryHeap<Reverse<Unknown>>,
    question: Status,
    is_interrupted: bool,
    evaluations: u64,
}

impl<V> Default for Solver<V> {
    fn default() -> Self {
        Solver {
            entries: PrimaryMap::new(),
            links: PrimaryMap::new(),
            watchers: SecondaryMap::new(),
            active: Vec::new(),
            worklist: BinaryHeap::new(),
            question: Status::default(),
            is_interrupted: false,
            evaluations: 0,
        }
    }
}

impl<V: Clone> Solver<V> {
    /// Makes sure that `unknown` exists, and says whether it is new. Unknowns must be declared in order.
    #[inline]
    pub fn declare(&mut self, unknown: Unknown, bottom: impl FnOnce() -> V) -> bool {
        let is_new = !self.entries.is_valid(unknown);
        if is_new {
            let declared =
                self.entries.push(Entry { value: bottom(), state: State::Unsettled, run: 0, readers: None.into() });
            debug_assert_eq!(declared, unknown);
        }
        is_new
    }

    /// The value so far, without depending on it.
    pub fn peek(&self, unknown: Unknown) -> &V {
        &self.entries[unknown].value
    }

    /// Makes the unknown being evaluated depend on `signal`.
    pub fn watch(&mut self, signal: Signal) {
        self.watchers[signal].extend(self.active.last());
    }

    pub fn raise(&mut self, signal: Signal) {
        for unknown in std::mem::take(&mut self.watchers[signal]) {
            self.unsettle(unknown);
        }
    }

    /// An error for a system that has found a cheaper way to evaluate. It ends the evaluations under way, and `solve`
    /// starts the question again with all values kept.
    pub fn interrupt(&mut self) -> Exhausted {
        self.is_interrupted = true;
        Exhausted
    }

    fn unwind(&mut self) {
        for unknown in std::mem::take(&mut self.active) {
            self.entries[unknown].state = State::Stable;
            self.unsettle(unknown);
        }
    }

    pub fn is_evaluating(&self) -> bool {
        !self.active.is_empty()
    }

    pub fn evaluations(&self) -> u64 {
        self.evaluations
    }

    pub fn size(&self) -> usize {
        self.entries.len()
    }

    #[inline]
    fn read(&mut self, unknown: Unknown) -> V {
        let Entry { state, readers: next, .. } = self.entries[unknown];
        if state != State::Final {
            let reader = self.active.last().copied();
            let link = Link {
                reader: reader.into(),
                run: reader.map_or(self.question.run, |reader| self.entries[reader].run),
                next,
            };
            if next
                .map(|first| self.links[first])
                .is_none_or(|first| (first.reader, first.run) != (link.reader, link.run))
            {
                self.entries[unknown].readers = self.links.push(link).into();
            }
        }
        self.entries[unknown].value.clone()
    }

    #[inline]
    fn store(&mut self, unknown: Unknown, value: V)
    where
        V: PartialEq,
    {
        if value != self.entries[unknown].value {
            self.entries[unknown].value = value;
            self.wake_readers(unknown);
        }
    }

    fn unsettle(&mut self, unknown: Unknown) {
        let state = &mut self.entries[unknown].state;
        match state {
            State::Active => *state = State::ActiveStale,
            State::Stable => {
                *state = State::Unsettled;
                self.worklist.push(Reverse(unknown));
            }
            State::Unsettled | State::ActiveStale | State::Final => {}
        }
    }

    fn wake_readers(&mut self, unknown: Unknown) {
        let mut next = self.entries[unknown].readers.take();
        while let Some(link) = next.map(|link| self.links[link]) {
            match link.reader.expand() {
                Some(reader) if self.entries[reader].run == link.run => self.unsettle(reader),
                Some(_) => {}
                None => self.question.is_stale |= self.question.run == link.run,
            }
            next = link.next.expand();
        }
    }

    /// The next unsettled unknown that something still relies on. The others wait until they are asked for.
    fn next_wanted(&mut self) -> Option<Unknown> {
        while !self.question.is_stale {
            let Reverse(unknown) = self.worklist.pop()?;
            let relies = |link: &Link| match link.reader.map(|reader| &self.entries[reader]) {
                Some(reader) => reader.run == link.run && reader.state == State::Stable,
                None => self.question.run == link.run,
            };
            let follow = |link: PackedOption<LinkId>| link.map(|link| self.links[link]);
            let entry = &self.entries[unknown];
            if entry.state == State::Unsettled
                && std::iter::successors(follow(entry.readers), |link| follow(link.next)).any(|link| relies(&link))
            {
                return Some(unknown);
            }
        }
        None
    }
}
