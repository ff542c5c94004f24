//! What to analyse for, and how.

use crate::variant::{Policy, Variant};
use strictly_base::Error;
use strictly_core::ir::Program;
use strictly_core::lattice::{Data, Lattices, Space};

/// A few seconds' work.
const DEFAULT_BUDGET: u64 = 150_000_000;

/// How fixpoints are found. This changes the cost, never an exact result of a monotone variant.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Solver {
    /// On demand, with function values as frontiers.
    #[default]
    Frontier,
    /// By tabulating whole functions: the plain reference, for small lattices.
    Kleene,
    /// Symbolically. Only for [`Variant::FirstOrder`] with [`Data::Flat`].
    Bdd,
}

/// The settings of an analysis. The default is the command line's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Options {
    #[doc(hidden)]
    pub variant: Variant,
    #[doc(hidden)]
    pub data: Data,
    pub(crate) solver: Solver,
    budget: Option<u64>,
    #[doc(hidden)]
    pub joint: usize,
    pub(crate) strictness_only: bool,
}

impl Default for Options {
    fn default() -> Options {
        let (variant, data, solver) = Default::default();
        Options { variant, data, solver, budget: None, joint: 3, strictness_only: false }
    }
}

impl Options {
    /// The budget. The Kleene solver is asked for when its answer is wanted even at a price, so it gets more.
    #[doc(hidden)]
    pub fn steps(&self) -> u64 {
        self.steps_under(self.variant)
    }

    /// A step of `refined` takes several times as long as another.
    pub(crate) fn steps_under(&self, variant: Variant) -> u64 {
        self.budget.unwrap_or(match (self.solver, variant.lattices()) {
            (Solver::Kleene, _) => 10 * DEFAULT_BUDGET,
            (_, Lattices::Refined) => DEFAULT_BUDGET / 6,
            _ => DEFAULT_BUDGET,
        })
    }

    pub(crate) fn space<'p>(&self, program: &'p Program) -> Space<'p> {
        Space::new(&program.types, &program.literals, self.data, self.variant.lattices())
    }

    #[doc(hidden)]
    pub fn check(&self) -> Result<(), Error> {
        if self.solver == Solver::Bdd && (self.variant, self.data) != (Variant::FirstOrder, Data::Flat) {
            let message =
                "the bdd solver handles only Boolean functions: use it with --variant first-order --data flat";
            return Err(Error::Options(message.into()));
        }
        Ok(())
    }

    /// Sets the variant.
    #[must_use]
    pub fn variant(self, variant: Variant) -> Options {
        Options { variant, ..self }
    }

    /// Sets the lattices of data types.
    #[must_use]
    pub fn data(self, data: Data) -> Options {
        Options { data, ..self }
    }

    /// Sets the solver.
    #[must_use]
    pub fn solver(self, solver: Solver) -> Options {
        Options { solver, ..self }
    }

    /// Sets the steps allowed for a file before the analysis of what is unfinished steps down to a cheaper variant.
    #[must_use]
    pub fn budget(self, steps: u64) -> Options {
        Options { budget: Some(steps), ..self }
    }

    /// Sets the size of the largest jointly strict sets that are looked for.
    #[must_use]
    pub fn joint(self, size: usize) -> Options {
        Options { joint: size, ..self }
    }

    /// Leaves out the termination and absence analyses, which are the same under every variant.
    #[must_use]
    pub fn strictness_only(self, only: bool) -> Options {
        Options { strictness_only: only, ..self }
    }
}

/// The settings of the evaluator. The default is the command line's.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct RunOptions {
    #[doc(hidden)]
    pub fuel: u64,
    #[doc(hidden)]
    pub seed: u64,
    #[doc(hidden)]
    pub by_value: Option<Options>,
}

impl Default for RunOptions {
    fn default() -> RunOptions {
        RunOptions { fuel: 100_000_000, seed: 0, by_value: None }
    }
}

impl RunOptions {
    /// Sets the steps that one run may take.
    #[must_use]
    pub fn fuel(self, steps: u64) -> RunOptions {
        RunOptions { fuel: steps, ..self }
    }

    /// Sets the seed that decides the choices of one run.
    #[must_use]
    pub fn seed(self, seed: u64) -> RunOptions {
        RunOptions { seed, ..self }
    }

    /// Passes by value the arguments that this analysis proves strict, in calls that have all their arguments.
    #[must_use]
    pub fn by_value(self, analysis: Options) -> RunOptions {
        RunOptions { by_value: Some(analysis), ..self }
    }
}
