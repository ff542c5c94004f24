//! The changes that the solver makes to the values of the program's own functions, for showing.

use strictly_core::ir::FunctionId;

/// The changes that are kept.
const MOST_CHANGES: usize = 10_000;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Operation {
    Join,
    Widen,
    /// A join or a widening, cut off at the ceiling that narrowing has set.
    Cap,
    Narrow,
}

pub struct Change<V> {
    /// From 1.
    pub round: usize,
    pub function: FunctionId,
    /// Among its captured values and then its arguments. `None` is its result.
    pub slot: Option<usize>,
    pub operation: Operation,
    pub value: V,
}

pub struct History<V> {
    pub changes: Vec<Change<V>>,
    /// How many more there were.
    pub left_out: usize,
}

impl<V> History<V> {
    pub(super) fn new() -> History<V> {
        History { changes: Vec::new(), left_out: 0 }
    }

    pub(super) fn add(&mut self, change: Change<V>) {
        if self.changes.len() < MOST_CHANGES {
            self.changes.push(change);
        } else {
            self.left_out += 1;
        }
    }
}
