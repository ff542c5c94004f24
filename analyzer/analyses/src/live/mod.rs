//! Live variables of a flow chart (Rosendahl, section 4.3).
//!
//! The unknown of a basic block is the set of variables that some path from its start reads before it assigns them.
//! Only blocks keep a set, so a long straight run costs no memory however many variables it has.

mod blocks;
pub mod flow;

use crate::live::flow::{Chart, Instruction, Place, Variable};
use blocks::Blocks;
use cranelift_entity::EntityRef;
use fixedbitset::FixedBitSet;
use serde::Serialize;
use strictly_base::solver::{Exhausted, Meter, Solver, System, Unknown};
use strictly_base::{Error, counted, grouped};
use strictly_core::lattice::Powerset;

/// The limit on blocks times variables: 256 MiB of sets.
const MOST_BITS: u64 = 1 << 31;
/// The limit on work. A step is an instruction, a variable that it reads, or this many bits of a set.
const MOST_STEPS: u64 = 200_000_000;
const BITS_PER_STEP: usize = 512;
/// What reading a block's set and reporting a name cost besides, since each takes memory that is kept.
const STEPS_PER_READ: usize = 8;

/// An assignment whose value no path reads.
#[derive(Serialize)]
pub struct Dead<'s> {
    pub variable: &'s str,
    pub line: usize,
}

/// Both lists are in source order, and the variables of a label are sorted.
#[derive(Default)]
pub struct Live<'s> {
    pub labels: Vec<(&'s str, Vec<&'s str>)>,
    pub dead: Vec<Dead<'s>>,
}

pub fn analyze<'s>(chart: &Chart<'s>) -> Result<Live<'s>, Error> {
    let blocks = Blocks::new(chart);
    let size = format!("{} and {}", counted(blocks.all().len(), "block"), counted(chart.variable_count(), "variable"));
    let refuse = |limit: u64, unit| {
        Error::TooLarge(format!("a chart of {size} goes past the liveness limit of {} {unit}", grouped(limit)))
    };
    if blocks.all().len() as u64 * chart.variable_count() as u64 > MOST_BITS {
        return Err(refuse(MOST_BITS, "bits"));
    }
    let mut solver = Solver::default();
    blocks.all().for_each(|block| _ = solver.declare(block, || FixedBitSet::with_capacity(chart.variable_count())));
    let mut equations = Equations { chart, blocks, solver, lattice: Powerset, meter: Meter::new(MOST_STEPS, None) };
    equations.report().map_err(|Exhausted| refuse(MOST_STEPS, "steps"))
}

struct Equations<'c, 's> {
    chart: &'c Chart<'s>,
    blocks: Blocks,
    solver: Solver<FixedBitSet>,
    lattice: Powerset,
    meter: Meter,
}

impl<'s> Equations<'_, 's> {
    /// The variables that are live when `block` has run.
    fn after(&mut self, block: Unknown) -> Result<FixedBitSet, Exhausted> {
        let successors = self.blocks.successors(self.chart, block);
        let mut live = FixedBitSet::with_capacity(self.chart.variable_count());
        live.set(self.chart.output.index(), successors.is_empty());
        for successor in successors {
            self.meter.spend(STEPS_PER_READ + live.len() / BITS_PER_STEP)?;
            live.union_with(&self.get(successor)?);
        }
        Ok(live)
    }

    /// Turns what is live after an instruction into what is live before it.
    fn step_back(&mut self, place: Place, live: &mut FixedBitSet) -> Result<(), Exhausted> {
        let reads: &[Variable] = match &self.chart.instructions[place] {
            Instruction::Assign { target, reads, .. } => {
                live.remove(target.index());
                reads
            }
            Instruction::Branch { reads, .. } => reads,
            Instruction::Jump(_) => &[],
        };
        reads.iter().for_each(|variable| live.insert(variable.index()));
        self.meter.spend(1 + reads.len())
    }

    fn names(&mut self, live: &FixedBitSet) -> Result<Vec<&'s str>, Exhausted> {
        let mut names: Vec<&str> = live.ones().map(|index| self.chart.name(Variable::new(index))).collect();
        let printing: usize = names.iter().map(|name| STEPS_PER_READ + name.len()).sum();
        self.meter.spend(live.len() / BITS_PER_STEP + printing)?;
        names.sort_unstable();
        Ok(names)
    }

    fn report(&mut self) -> Result<Live<'s>, Exhausted> {
        let (chart, mut report) = (self.chart, Live::default());
        let mut labels = chart.labels.iter().rev().peekable();
        for block in self.blocks.all() {
            let mut live = self.solve(|this| this.after(block))?;
            for place in self.blocks.places(block) {
                if let Instruction::Assign { target, line, .. } = chart.instructions[place]
                    && !live.contains(target.index())
                {
                    report.dead.push(Dead { variable: chart.name(target), line });
                }
                self.step_back(place, &mut live)?;
                while let Some((label, _)) = labels.next_if(|(_, labelled)| **labelled == place) {
                    report.labels.push((label, self.names(&live)?));
                }
            }
        }
        report.labels.reverse();
        report.dead.reverse();
        Ok(report)
    }
}

impl System for Equations<'_, '_> {
    type Lattice = Powerset;

    fn parts(&mut self) -> (&mut Solver<FixedBitSet>, &mut Powerset) {
        (&mut self.solver, &mut self.lattice)
    }

    fn evaluate(&mut self, block: Unknown) -> Result<FixedBitSet, Exhausted> {
        let mut live = self.after(block)?;
        self.blocks.places(block).try_for_each(|place| self.step_back(place, &mut live))?;
        Ok(live)
    }
}
