//! The lattices against their definitions.

use crate::laws;
use fixedbitset::FixedBitSet;
use itertools::Itertools;
use strictly_base::Source;
use strictly_check::Checked;
use strictly_core::ir::{Field, TypeId};
use strictly_core::lattice::{
    Data, Frontier, Lattices, Listing, Point, Powerset, Sizes, Space, Storage, Tuple, tuples,
};

const DECLARATIONS: &str = "
data Tree a = Leaf | Node (Tree a) a (Tree a)
data Rose = Rose Int [Rose]
data Nat = Zero | Next Nat
data Term = Number Int | Name [Char] | Add Term Term | Let Bool Term Term";

const DATA: [&str; 11] = [
    "Int",
    "(Int, Int)",
    "[Int]",
    "[[Int]]",
    "[(Int, Int)]",
    "Maybe (Int -> Int)",
    "Either [Int] Int",
    "Tree [Int]",
    "Rose",
    "Nat",
    "Term",
];
const REFINED: [&str; 11] = [
    "Bool",
    "Maybe Bool",
    "Either [Int] Int",
    "(Int -> Int, Int)",
    "[Int -> Int]",
    "[(Bool, Int)]",
    "Rose",
    "Nat",
    "Int -> Bool",
    "(Int -> Int) -> Int",
    "Int -> Maybe (Int -> Int)",
];
const FUNCTIONS: [&str; 6] = [
    "Int -> Int",
    "Int -> Int -> Int -> Int",
    "(Int -> Int) -> Int -> Int",
    "[Int] -> [Int]",
    "Int -> (Int, Int)",
    "((Int -> Int) -> Int) -> [Int]",
];

/// Calls `test` with the listed lattice of each type.
fn each(types: &[&str], test: impl Fn(&mut Space, TypeId, &[Point])) {
    each_under(Lattices::Plain, types, test);
}

fn each_under(lattices: Lattices, types: &[&str], test: impl Fn(&mut Space, TypeId, &[Point])) {
    let sources = [Source::new("types.hs", DECLARATIONS)];
    let (modules, targets) = strictly_project::Cache::default().update(&sources, &mut |_: &str| None);
    let (checked, literals) = (Checked::new(modules, targets), Default::default());
    for written in types {
        let (types, type_) = checked.lower_type(written).unwrap();
        let mut space = Space::new(&types, &literals, Data::Deep, lattices);
        let listing = space.list(type_).unwrap();
        test(&mut space, type_, &listing.points);
    }
}

#[test]
fn every_strictness_lattice_obeys_the_laws() {
    let check = |space: &mut Space, type_, points: &[Point]| {
        laws::check(&mut space.points, points);
        assert!(points.iter().all_unique() && points.last() == Some(&Point::TOP));
        assert_eq!(Sizes::default().size(space, type_).count, points.len().into());
        for (&a, &b) in points.iter().cartesian_product(points) {
            let join = space.points.join(a, b);
            assert!(points.contains(&join));
            assert_eq!(space.points.is_below(a, b), join == b, "the order is that of join");
        }
        // Each point comes after all those below it, and is told apart in print.
        assert!(points.iter().array_combinations().all(|[&early, &late]| !space.points.is_below(late, early)));
        assert!(points.iter().map(|&point| space.show(type_, point)).all_unique());
    };
    each(&[&DATA[..], &FUNCTIONS].concat(), check);
    each_under(Lattices::Refined, &REFINED, check);
}

#[test]
fn sets_obey_the_laws() {
    let sets: Vec<FixedBitSet> = (0..8).map(|bits| FixedBitSet::with_capacity_and_blocks(3, [bits])).collect();
    laws::check(&mut Powerset, &sets);
}

#[test]
fn meet_is_the_greatest_lower_bound() {
    each(&DATA, |space, _, points| {
        for (&a, &b, &c) in itertools::iproduct!(points, points, points) {
            let meet = space.points.meet(a, b);
            assert_eq!(space.points.is_below(c, meet), space.points.is_below(c, a) && space.points.is_below(c, b));
        }
    });
}

#[test]
fn frontiers_are_functions_ordered_pointwise() {
    each(&FUNCTIONS, |space, type_, functions| {
        let factors = space.list_parameters(type_).unwrap();
        let (arguments, points): (Vec<Tuple>, _) = (tuples(&factors, 100).unwrap().collect(), &mut space.points);
        for (&f, &g) in functions.iter().cartesian_product(functions) {
            let (mut is_below, mut rebuilt) = (true, Frontier::new(factors.len()));
            for tuple in arguments.iter().rev() {
                let (left, right) = (points.apply(f, tuple), points.apply(g, tuple));
                is_below &= points.is_below(left, right);
                rebuilt.add(tuple, points.join(left, right));
            }
            assert_eq!(points.is_below(f, g), is_below);
            assert_eq!(rebuilt.finish(points), points.join(f, g));
        }
    });
}

#[test]
fn splits_are_the_maximal_tuples_that_a_search_finds() {
    each(&DATA[1..], |space, type_, subjects| {
        let (layout, data) = (space.layout(type_).unwrap(), space.types.data(type_).unwrap());
        for (tag, constructor) in &data.constructors {
            let values = |(field, place): (&Field, &Storage)| match *place {
                Storage::Slot(slot) if layout.slots[slot].is_none() => {
                    Listing::new(vec![Point::BOTTOM, Point::TOP]).into()
                }
                _ => space.list(field.erased).unwrap(),
            };
            let factors: Vec<_> = constructor.fields.iter().zip(&layout.constructors[tag]).map(values).collect();
            let points = &mut space.points;
            for &subject in &subjects[1..] {
                let fits = |fields: &Tuple| {
                    let built = layout.construct(points, tag, fields);
                    points.is_below(built, subject)
                };
                let fitting: Vec<Tuple> = tuples(&factors, 10_000).unwrap().filter(fits).collect();
                let is_maximal =
                    |fields: &&Tuple| !fitting.iter().any(|other| other != *fields && points.all_below(fields, other));
                let expected: Vec<Tuple> = fitting.iter().filter(is_maximal).cloned().sorted().collect();
                let mut splits = layout.splits(points, tag, subject);
                assert_eq!(std::iter::from_fn(|| splits.next(points)).sorted().collect_vec(), expected);
            }
        }
    });
}
