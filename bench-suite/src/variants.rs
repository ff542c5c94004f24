//! The variants that are compared.

use serde::Serializer;
use std::num::NonZeroUsize;
use strictly::Variant;

const TWO: NonZeroUsize = NonZeroUsize::new(2).unwrap();

/// The variant against which precision is measured.
pub const EXACT: Variant = Variant::HigherOrder;

/// The columns of every table and of a new baseline: one of each kind, dearest first.
pub const COMPARED: [Variant; 9] = [
    Variant::Refined,
    EXACT,
    Variant::HigherOrderBounded(TWO),
    Variant::FirstOrder,
    Variant::Widened(NonZeroUsize::new(3).unwrap()),
    Variant::Widened(TWO),
    Variant::WidenedFast(TWO),
    Variant::DependenceFree,
    Variant::Johnsson,
];

/// Where nine would crowd a plot or take too long.
pub const PLOTTED: [Variant; 3] = [EXACT, Variant::FirstOrder, Variant::DependenceFree];

/// Each kind of variant that has a bound K, at K from 1 to 5.
pub fn bounded() -> [(&'static str, Vec<Variant>); 3] {
    let sweep = |kind: fn(NonZeroUsize) -> Variant| (1..=5).filter_map(NonZeroUsize::new).map(kind).collect();
    [
        ("higher-order:K", sweep(Variant::HigherOrderBounded)),
        ("widened:K", sweep(Variant::Widened)),
        ("widened-fast:K", sweep(Variant::WidenedFast)),
    ]
}

/// The compared variants, then the other bounded ones.
pub fn swept() -> Vec<Variant> {
    let others = bounded().into_iter().flat_map(|(_, sweep)| sweep).filter(|variant| !COMPARED.contains(variant));
    COMPARED.into_iter().chain(others).collect()
}

/// For `serialize_with`: a variant by its command-line name.
pub fn by_name<S: Serializer>(variant: &Variant, out: S) -> Result<S::Ok, S::Error> {
    out.collect_str(variant)
}
