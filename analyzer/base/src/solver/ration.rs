//! Sharing one budget among jobs whose costs are unknown.

/// Half the budget is split evenly, so no job can starve another. The other half is a pool, which unspent shares
/// refill and of which a job may take half, so one job can do work that many later ones reuse.
pub struct Ration {
    share: u64,
    pool: u64,
    waiting: usize,
}

impl Ration {
    pub fn new(budget: u64, jobs: usize) -> Ration {
        let share = budget / 2 / jobs.max(1) as u64;
        Ration { share, pool: budget - share * jobs as u64, waiting: jobs }
    }

    /// The steps that the next job may take.
    pub fn allowance(&self) -> u64 {
        self.share + if self.waiting > 1 { self.pool / 2 } else { self.pool }
    }

    /// Ends a job that took `spent` steps.
    pub fn settle(&mut self, spent: u64) {
        self.pool = self.pool + self.share - spent.min(self.allowance());
        self.waiting -= 1;
    }
}
