//! Finding the few needed ones among many arguments or fields.

use super::semantics::Evaluated;
use std::ops::Range;

/// Places are asked about together only after this many in a row that are not needed.
const LEAST_RUN: usize = 8;

/// Goes through places in order. A call that returns with a group of them undefined needs none of the group, so after
/// a run of such answers all the rest are tried at once, and then halves. Where most places are needed, each is asked about alone.
pub struct Sieve {
    waiting: Range<usize>,
    may_group: bool,
    /// Those found not to be needed.
    pub passed: Vec<usize>,
}

impl Sieve {
    pub fn new(count: usize, may_group: bool) -> Sieve {
        Sieve { waiting: 0..count, may_group, passed: Vec::new() }
    }

    /// The next place at which alone the call `fails`.
    pub fn next(&mut self, mut fails: impl FnMut(Range<usize>) -> Evaluated<bool>) -> Evaluated<Option<usize>> {
        let (mut run, mut most) = (0, usize::MAX);
        while !self.waiting.is_empty() {
            let size = if self.may_group && run >= LEAST_RUN { most.min(self.waiting.len()) } else { 1 };
            let group = self.waiting.start..self.waiting.start + size;
            if !fails(group.clone())? {
                (self.waiting.start, run) = (group.end, run + size);
                self.passed.extend(group);
            } else if size == 1 {
                return Ok(self.waiting.next());
            } else {
                most = size / 2;
            }
        }
        Ok(None)
    }
}
