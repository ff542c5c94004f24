//! Basic blocks: runs of instructions that control enters only at the top and leaves only at the bottom.

use crate::live::flow::{Chart, Instruction, Place};
use cranelift_entity::EntityRef;
use smallvec::{SmallVec, smallvec};
use strictly_base::solver::Unknown;

/// Where each block starts, last first, since liveness flows backwards. The first is the empty block at the end.
pub struct Blocks(Vec<Place>);

impl Blocks {
    pub fn new(chart: &Chart) -> Blocks {
        let mut starts = vec![Place::new(0), chart.end()];
        for (place, instruction) in &chart.instructions {
            if let Instruction::Jump(target) | Instruction::Branch { otherwise: target, .. } = *instruction {
                starts.extend([target, Place::new(place.index() + 1)]);
            }
        }
        starts.sort_unstable_by(|left, right| right.cmp(left));
        starts.dedup();
        Blocks(starts)
    }

    pub fn all(&self) -> impl ExactSizeIterator<Item = Unknown> + use<> {
        (0..self.0.len()).map(Unknown::new)
    }

    /// The instructions of a block, last first.
    pub fn places(&self, block: Unknown) -> impl Iterator<Item = Place> + use<> {
        (self.0[block.index()].index()..self.0[block.index().saturating_sub(1)].index()).rev().map(Place::new)
    }

    /// The blocks that may run next. Only the end has none.
    pub fn successors(&self, chart: &Chart, block: Unknown) -> SmallVec<[Unknown; 2]> {
        let Some(last) = self.places(block).next() else { return SmallVec::new() };
        let next = Unknown::new(block.index() - 1);
        let starting_at = |target| Unknown::new(self.0.partition_point(|&start| start > target));
        match chart.instructions[last] {
            Instruction::Assign { .. } => smallvec![next],
            Instruction::Branch { otherwise, .. } => smallvec![next, starting_at(otherwise)],
            Instruction::Jump(target) => smallvec![starting_at(target)],
        }
    }
}
