//! What to analyse for, and how.

use std::fmt;
use std::num::NonZeroUsize;
use std::str::FromStr;
use strictly_base::Error;

/// A few seconds' work.
const DEFAULT_BUDGET: u64 = 150_000_000;

/// How much an analysis may lose at calls of named functions. docs/variants.md defines each.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Variant {
    /// `higher-order`: nothing is lost.
    #[default]
    HigherOrder,
    /// `higher-order:K`: at most K arguments below ⊤ are followed at once.
    HigherOrderBounded(NonZeroUsize),
    /// `first-order`: a function argument is one bit.
    FirstOrder,
    /// `widened:K`: first-order, with at most K arguments below ⊤ followed at once.
    Widened(NonZeroUsize),
    /// `widened-fast:K`: first-order; past K arguments below ⊤, they are followed one at a time.
    WidenedFast(NonZeroUsize),
    /// `dependence-free`: the same as `widened:1`.
    DependenceFree,
    /// `johnsson`: dependence-free, and a call whose arguments are all ⊤ is ⊤.
    Johnsson,
    /// `refined`: as `higher-order`, over lattices that follow functions inside data, know constructors, and tell an
    /// undefined function from one that never returns.
    Refined,
}

impl Variant {
    #[doc(hidden)]
    pub const WIDENED_2: Variant = Variant::Widened(NonZeroUsize::new(2).unwrap());

    /// The variants that reports compare by default, most precise first.
    #[doc(hidden)]
    pub const LADDER: [Variant; 7] = [
        Variant::Refined,
        Variant::HigherOrder,
        Variant::FirstOrder,
        Variant::Widened(NonZeroUsize::new(3).unwrap()),
        Variant::WIDENED_2,
        Variant::DependenceFree,
        Variant::Johnsson,
    ];

    /// Whether this variant is certain to prove every fact that `other` proves, when both are exact.
    pub fn subsumes(self, other: Variant) -> bool {
        let bound = |variant: Variant| variant.bound().unwrap_or(usize::MAX);
        match self {
            _ if self == other => true,
            Variant::Refined => true,
            _ if other == Variant::Refined => false,
            Variant::Johnsson => false,
            Variant::WidenedFast(_) => other.rounds_functions() && bound(other) == 1,
            _ => bound(self) >= bound(other) && (other.rounds_functions() || !self.rounds_functions()),
        }
    }

    #[doc(hidden)]
    pub fn rounds_functions(self) -> bool {
        !matches!(self, Variant::Refined | Variant::HigherOrder | Variant::HigherOrderBounded(_))
    }

    /// The most arguments below ⊤ that one call may have.
    #[doc(hidden)]
    pub fn bound(self) -> Option<usize> {
        match self {
            Variant::Refined | Variant::HigherOrder | Variant::FirstOrder => None,
            Variant::HigherOrderBounded(bound) | Variant::Widened(bound) | Variant::WidenedFast(bound) => {
                Some(bound.get())
            }
            Variant::DependenceFree | Variant::Johnsson => Some(1),
        }
    }

    /// How many of them a call past the bound follows at once.
    #[doc(hidden)]
    pub fn kept(self) -> usize {
        if let Variant::WidenedFast(_) = self { 1 } else { self.bound().unwrap_or(usize::MAX) }
    }

    /// What to try when the budget runs out.
    #[doc(hidden)]
    pub fn cheaper(self) -> Option<Variant> {
        [Variant::HigherOrder, Variant::FirstOrder, Variant::WIDENED_2, Variant::DependenceFree]
            .into_iter()
            .find(|&other| self.subsumes(other) && !other.subsumes(self))
    }
}

impl fmt::Display for Variant {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        out.pad(&match self {
            Variant::Refined => "refined".into(),
            Variant::HigherOrder => "higher-order".into(),
            Variant::HigherOrderBounded(bound) => format!("higher-order:{bound}"),
            Variant::FirstOrder => "first-order".into(),
            Variant::Widened(bound) => format!("widened:{bound}"),
            Variant::WidenedFast(bound) => format!("widened-fast:{bound}"),
            Variant::DependenceFree => "dependence-free".into(),
            Variant::Johnsson => "johnsson".into(),
        })
    }
}

impl FromStr for Variant {
    type Err = Error;

    fn from_str(text: &str) -> Result<Variant, Error> {
        Ok(match text.split_once(':').map_or((text, None), |(name, bound)| (name, Some(bound.parse()))) {
            ("refined", None) => Variant::Refined,
            ("higher-order", None) => Variant::HigherOrder,
            ("first-order", None) => Variant::FirstOrder,
            ("dependence-free", None) => Variant::DependenceFree,
            ("johnsson", None) => Variant::Johnsson,
            ("higher-order", Some(Ok(bound))) => Variant::HigherOrderBounded(bound),
            ("widened", Some(Ok(bound))) => Variant::Widened(bound),
            ("widened-fast", Some(Ok(bound))) => Variant::WidenedFast(bound),
            _ => {
                let known = "refined, higher-order, first-order, dependence-free, johnsson, or widened:K, widened-fast:K or higher-order:K with K at least 1";
                return Err(Error::Options(format!(
                    "unknown variant `{}`: expected {known}",
                    strictly_base::support::clipped(text, 40)
                )));
            }
        })
    }
}

/// The lattices of data types.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Data {
    /// Spines, elements and fields are followed.
    #[default]
    Deep,
    /// Every data type is 0 < 1.
    Flat,
}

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
    #[doc(hidden)]
    pub solver: Solver,
    budget: Option<u64>,
    #[doc(hidden)]
    pub joint: usize,
    #[doc(hidden)]
    pub strictness_only: bool,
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
    #[doc(hidden)]
    pub fn steps_under(&self, variant: Variant) -> u64 {
        self.budget.unwrap_or(match (self.solver, variant) {
            (Solver::Kleene, _) => 10 * DEFAULT_BUDGET,
            (_, Variant::Refined) => DEFAULT_BUDGET / 6,
            _ => DEFAULT_BUDGET,
        })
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
