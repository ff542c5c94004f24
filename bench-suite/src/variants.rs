//! The variants that are compared.

use crate::corpus::Group;
use itertools::Itertools;
use serde::Serializer;
use std::num::NonZeroUsize;
use strictly::Variant;

const TWO: NonZeroUsize = NonZeroUsize::new(2).unwrap();

/// The variant against which precision is measured.
pub const EXACT: Variant = Variant::HigherOrder;

/// One of each kind, dearest first.
const BUILT_IN: [Variant; 10] = [
    Variant::Refined,
    EXACT,
    Variant::HigherOrderBounded(TWO),
    Variant::Inlining,
    Variant::FirstOrder,
    Variant::Widened(NonZeroUsize::new(3).unwrap()),
    Variant::Widened(TWO),
    Variant::WidenedFast(TWO),
    Variant::DependenceFree,
    Variant::Johnsson,
];

/// The columns of every table and of a new baseline.
pub fn compared() -> Vec<Variant> {
    [&BUILT_IN[..], &Variant::registered()].concat()
}

const PLOTTED: [Variant; 3] = [EXACT, Variant::FirstOrder, Variant::DependenceFree];

/// Each kind of variant that has a bound K, at K from 1 to 5.
pub fn bounded() -> [(&'static str, Vec<Variant>); 3] {
    let sweep = |kind: fn(NonZeroUsize) -> Variant| (1..=5).filter_map(NonZeroUsize::new).map(kind).collect();
    [
        ("higher-order:K", sweep(Variant::HigherOrderBounded)),
        ("widened:K", sweep(Variant::Widened)),
        ("widened-fast:K", sweep(Variant::WidenedFast)),
    ]
}

/// The variants of one run.
pub struct Selection {
    /// The exact variant is always among them.
    pub compared: Vec<Variant>,
    /// The compared variants, then any other bounded ones.
    pub swept: Vec<Variant>,
    /// Where all would crowd a plot or take too long.
    pub plotted: Vec<Variant>,
    /// False where the user chose the variants, and so wants no sweep of K and no contest of solvers.
    pub is_whole: bool,
}

impl Selection {
    pub fn whole() -> Selection {
        let swept = compared().into_iter().chain(bounded().into_iter().flat_map(|(_, sweep)| sweep)).unique().collect();
        // A plot has room for no more, so a registered variant takes the last place.
        let mut plotted = Vec::from(PLOTTED);
        if let Some(&own) = Variant::registered().first() {
            plotted[PLOTTED.len() - 1] = own;
        }
        Selection { compared: compared(), swept, plotted, is_whole: true }
    }

    /// With none asked for, the whole selection.
    pub fn new(asked: &[Variant]) -> Selection {
        if asked.is_empty() {
            return Selection::whole();
        }
        let compared = [EXACT].iter().chain(asked).copied().unique().collect_vec();
        let plotted = compared.iter().copied().take(PLOTTED.len()).collect();
        Selection { swept: compared.clone(), compared, plotted, is_whole: false }
    }

    /// Real programs are too many and too large to sweep.
    pub fn of(&self, group: Group) -> &[Variant] {
        if group == Group::Real { &self.compared } else { &self.swept }
    }
}

/// For `serialize_with`: a variant by its command-line name.
pub fn by_name<S: Serializer>(variant: &Variant, out: S) -> Result<S::Ok, S::Error> {
    out.collect_str(variant)
}
