//! The effect of the bangs over many programs.

use super::{Outcome, Row};
use crate::corpus::Group;
use crate::output::units::{Bytes, Ratio};
use crate::tools::ghc::executable::{Heap, Level};
use itertools::{Itertools, iproduct};
use serde::Serialize;

/// A smaller change counts as neither a gain nor a loss.
pub const NOTICEABLE: f64 = 0.01;

#[derive(Serialize)]
pub struct Summary {
    pub group: Group,
    pub level: Level,
    /// Those that were compared, with bangs or not.
    pub programs: usize,
    pub allocation: Effect,
    pub peak_residency: Effect,
}

/// Ratios are annotated ÷ plain.
#[derive(Debug, PartialEq, Serialize)]
pub struct Effect {
    pub geometric_mean: Ratio,
    /// One program can move a mean by itself.
    pub median: Ratio,
    pub gains: u64,
    pub losses: u64,
    pub best: Ratio,
    pub worst: Ratio,
}

impl Row {
    fn ratio(&self, part: fn(&Heap) -> Bytes) -> Option<Ratio> {
        let Outcome::Compared { plain, annotated } = &self.outcome else { return None };
        Some(Ratio(part(annotated).0 as f64 / part(plain).0 as f64))
    }

    pub fn allocation(&self) -> Option<Ratio> {
        self.ratio(|heap| heap.allocated_bytes)
    }

    pub fn peak_residency(&self) -> Option<Ratio> {
        self.ratio(|heap| heap.peak_residency_bytes)
    }
}

impl Summary {
    pub(super) fn all(rows: &[Row]) -> Vec<Summary> {
        let summary = |(group, level)| {
            let rows = || rows.iter().filter(move |row| row.group == group && row.level == level);
            Some(Summary {
                group,
                level,
                programs: rows().filter_map(Row::allocation).count(),
                allocation: Effect::new(rows().filter_map(Row::allocation))?,
                peak_residency: Effect::new(rows().filter_map(Row::peak_residency))?,
            })
        };
        iproduct!(Group::ALL, Level::ALL).filter_map(summary).collect()
    }
}

impl Effect {
    fn new(ratios: impl Iterator<Item = Ratio>) -> Option<Effect> {
        let ratios = ratios.map(|ratio| ratio.0).sorted_by(f64::total_cmp).collect_vec();
        let (best, worst, count) = (*ratios.first()?, *ratios.last()?, ratios.len());
        Some(Effect {
            geometric_mean: Ratio((ratios.iter().map(|ratio| ratio.ln()).sum::<f64>() / count as f64).exp()),
            median: Ratio(ratios[(count - 1) / 2].midpoint(ratios[count / 2])),
            gains: ratios.iter().filter(|&&ratio| ratio < 1.0 - NOTICEABLE).count() as u64,
            losses: ratios.iter().filter(|&&ratio| ratio > 1.0 + NOTICEABLE).count() as u64,
            best: Ratio(best),
            worst: Ratio(worst),
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_mean_is_geometric_and_small_changes_are_neither_gains_nor_losses() {
        let effect = Effect::new([2.0, 0.125, 1.005, 1.0 / 1.005, 0.125].map(Ratio).into_iter()).unwrap();
        let shown = [effect.geometric_mean, effect.median, effect.best, effect.worst].map(|ratio| ratio.to_string());
        assert_eq!(shown, ["-50.0%", "-0.5%", "-87.5%", "+100.0%"]);
        assert_eq!((effect.gains, effect.losses), (2, 1));
        assert_eq!(Effect::new([].into_iter()), None);
    }
}
