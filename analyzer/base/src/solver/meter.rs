//! Counting steps, so that a limit on work gives the same result on every machine.

use std::rc::Rc;

/// The allowed steps ran out. Whatever was being solved is a lower bound, and must be dropped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Exhausted;

/// Told, now and then, how many more steps have been taken.
pub type Progress = Option<Rc<dyn Fn(u64)>>;

const REPORT_EVERY: u64 = 1 << 20;

#[derive(Default)]
pub struct Meter {
    spent: u64,
    limit: u64,
    reported: u64,
    /// The count at which to look at the limit and report.
    checkpoint: u64,
    progress: Progress,
}

impl Meter {
    pub fn new(allowance: u64, progress: Progress) -> Meter {
        Meter { limit: allowance, progress, ..Meter::default() }
    }

    /// Allows this many steps from now on.
    pub fn allow(&mut self, steps: u64) {
        (self.limit, self.checkpoint) = (self.spent.saturating_add(steps), 0);
    }

    pub fn spent(&self) -> u64 {
        self.spent
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Result<(), Exhausted> {
        self.spent += steps as u64;
        if self.spent > self.checkpoint { self.pause() } else { Ok(()) }
    }

    #[cold]
    fn pause(&mut self) -> Result<(), Exhausted> {
        if let Some(progress) = self.progress.as_ref().filter(|_| self.spent - self.reported >= REPORT_EVERY) {
            progress(self.spent - self.reported);
            self.reported = self.spent;
        }
        self.checkpoint = self.limit.min(self.spent + REPORT_EVERY);
        if self.spent > self.limit { Err(Exhausted) } else { Ok(()) }
    }
}
