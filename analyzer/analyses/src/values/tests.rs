//! The laws of the three lattices, and interval arithmetic against machine integers.

use super::interval::{Bound, Interval};
use super::{Constants, Domain, Intervals, Signs};
use crate::laws;
use itertools::{Itertools, iproduct};
use std::fmt::Debug;
use strictly_base::solver::{Lattice, Narrowing};
use strictly_core::ir::{Arithmetic, Comparison};

/// Every interval with bounds among `numbers` and the infinities, the empty one first.
fn intervals(numbers: &[i64]) -> Vec<Interval> {
    let bounds = |infinity| numbers.iter().map(|&number| Bound::at(number)).chain([infinity]);
    let all = iproduct!(bounds(Bound::MinusInfinity), bounds(Bound::PlusInfinity));
    let inhabited = all.map(|(low, high)| Interval::new(low, high)).filter(|one| !one.is_none());
    [Interval::NONE].into_iter().chain(inhabited).collect()
}

fn holds(interval: &Interval, number: i64) -> bool {
    interval.bounds().is_some_and(|(low, high)| (low..=high).contains(&&Bound::at(number)))
}

fn check_domain<D: Domain<Value: Debug>>() {
    let (mut lattice, concrete) = (D::default(), intervals(&[-2, 0, 1, 3]));
    let samples: Vec<D::Value> = concrete.iter().cloned().map(D::abstraction).collect();
    assert_eq!(samples[0], lattice.bottom());
    laws::check(&mut lattice, &samples);
    for (interval, value) in concrete.iter().zip(&samples) {
        assert_eq!(D::abstraction(D::meaning(value)), *value);
        assert!((-5..=5).all(|number| !holds(interval, number) || holds(&D::meaning(value), number)));
    }
    for (a, b) in iproduct!(&samples, &samples) {
        let outcomes = [lattice.join(a, b), lattice.meet(a, b), lattice.widen(a, b), lattice.narrow(a, b)];
        for number in -5..=5 {
            let has = |value: &D::Value| holds(&D::meaning(value), number);
            let [joined, met, widened, narrowed] = outcomes.each_ref().map(has);
            assert!(joined >= (has(a) || has(b)) && widened >= joined, "{a} and {b} at {number}");
            assert_eq!(met, has(a) && has(b), "{a} and {b} at {number}");
            assert!(met <= narrowed && narrowed <= has(a), "{a} and {b} at {number}");
        }
    }
}

#[test]
fn each_domain_obeys_the_laws_of_join_meet_widening_and_narrowing() {
    check_domain::<Signs>();
    check_domain::<Constants>();
    check_domain::<Intervals>();
}

#[test]
fn widening_and_narrowing_stop_on_endless_chains() {
    let changes = |start: Interval, step: &dyn Fn(&Interval, i64) -> Interval| {
        let chain = (1..100).scan(start, |value, index| Some(std::mem::replace(value, step(value, index))));
        chain.dedup().count() - 1
    };
    let rising = |old: &Interval, index: i64| Intervals.widen(old, &Interval::between(-index / 10, index));
    let falling = |old: &Interval, index: i64| Intervals.narrow(old, &Interval::between(index - 1000, 1000 - index));
    assert_eq!(changes(Interval::NONE, &rising), 3);
    assert_eq!(changes(Interval::ANY, &falling), 1);
}

fn members(interval: &Interval) -> Vec<i64> {
    (-9..=9).chain([-1000, 1000]).filter(|&number| holds(interval, number)).collect()
}

#[test]
fn arithmetic_covers_every_outcome_and_is_exact_on_constants() {
    fn floor(x: i64, y: i64) -> Option<i64> {
        (y != 0).then(|| (x as f64 / y as f64).floor() as i64)
    }
    type Reference = fn(i64, i64) -> Option<i64>;
    let operations: [(Arithmetic, Reference); 7] = [
        (Arithmetic::Add, i64::checked_add),
        (Arithmetic::Subtract, i64::checked_sub),
        (Arithmetic::Multiply, i64::checked_mul),
        (Arithmetic::Quot, i64::checked_div),
        (Arithmetic::Rem, i64::checked_rem),
        (Arithmetic::Div, floor),
        (Arithmetic::Mod, |x, y| Some(x - y * floor(x, y)?)),
    ];
    let samples = intervals(&[-7, -2, -1, 0, 1, 3, 8]);
    for ((operation, reference), a, b) in iproduct!(operations, &samples, &samples) {
        let found = a.calculate(operation, b);
        let real: Vec<i64> = iproduct!(members(a), members(b)).filter_map(|(x, y)| reference(x, y)).collect();
        assert!(real.iter().all(|&number| holds(&found, number)), "{a} {operation:?} {b} is not {found}");
        assert_eq!(found.is_none(), real.is_empty(), "{a} {operation:?} {b}");
        if let (Some(_), Some(_), [only]) = (a.single(), b.single(), &real[..]) {
            assert_eq!(found, Interval::only(*only), "{a} {operation:?} {b}");
        }
    }
}

#[test]
fn a_comparison_keeps_exactly_the_range_of_the_members_that_can_pass() {
    type Reference = fn(&i64, &i64) -> bool;
    let comparisons: [(Comparison, Reference); 6] = [
        (Comparison::Equal, i64::eq),
        (Comparison::NotEqual, i64::ne),
        (Comparison::Less, i64::lt),
        (Comparison::LessEqual, i64::le),
        (Comparison::Greater, i64::gt),
        (Comparison::GreaterEqual, i64::ge),
    ];
    let samples = intervals(&[-2, 0, 1, 3]);
    for ((comparison, reference), a, b) in iproduct!(comparisons, &samples, &samples) {
        let passes = |x: &i64| holds(a, *x) && members(b).iter().any(|y| reference(x, y));
        let found = a.such_that(comparison, b);
        for number in -5..=5 {
            let is_inside = (-9..=number).any(|x| passes(&x)) && (number..=9).any(|x| passes(&x));
            assert_eq!(holds(&found, number), is_inside, "{number} in {a} {comparison:?} {b}");
        }
    }
}
