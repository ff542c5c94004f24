//! Monotone functions as frontiers.
//!
//! A frontier is a set of steps `arguments ↦ result`, and stands for the least monotone function with those steps.
//! The stored form has a step exactly where the function exceeds the join of its values below, with the function's
//! whole value there. That form is unique, so equal functions are one point.

use super::points::Kind;
use super::{Point, Points, Tuple};
use smallvec::SmallVec;

/// A frontier being built.
pub struct Frontier {
    arity: usize,
    steps: SmallVec<[Point; 16]>,
}

impl Frontier {
    pub fn new(arity: usize) -> Frontier {
        Frontier { arity, steps: SmallVec::new() }
    }

    /// The steps of `function`, which is below ⊤, to be added to.
    pub fn from_point(points: &Points, function: Point, arity: usize) -> Frontier {
        Frontier { arity, steps: SmallVec::from_slice(points.nodes.items(function)) }
    }

    /// The value so far at `arguments`.
    pub fn at(&self, points: &mut Points, arguments: &[Point]) -> Point {
        let mut value = Point::BOTTOM;
        for step in self.steps.chunks_exact(self.arity + 1) {
            if value != Point::TOP && points.all_below(&step[..self.arity], arguments) {
                value = points.join(value, step[self.arity]);
            }
        }
        value
    }

    pub fn add(&mut self, arguments: &[Point], result: Point) {
        self.steps.extend_from_slice(arguments);
        self.steps.push(result);
    }

    /// The function that the steps stand for.
    pub fn finish(mut self, points: &mut Points) -> Point {
        if !points.lifts_functions() {
            self.steps.iter_mut().filter(|item| item.is_bottom()).for_each(|item| *item = Point::BOTTOM);
        }
        let mut steps: SmallVec<[&[Point]; 8]> =
            self.steps.chunks_exact(self.arity + 1).map(|step| &step[..self.arity]).collect();
        steps.sort_unstable();
        steps.dedup();
        let mut minimal = Frontier::new(self.arity);
        for arguments in steps {
            let (mut below, mut here) = (Point::BOTTOM, Point::BOTTOM);
            for step in self.steps.chunks_exact(self.arity + 1) {
                let (other, result) = (&step[..self.arity], step[self.arity]);
                if other == arguments {
                    here = points.join(here, result);
                } else if below != Point::TOP && points.all_below(other, arguments) {
                    below = points.join(below, result);
                }
            }
            let value = points.join(below, here);
            if value != below {
                minimal.add(arguments, value);
            }
        }
        minimal.intern(points)
    }

    /// Like `finish`, for steps that are known to be those of the stored form.
    pub(super) fn intern(self, points: &mut Points) -> Point {
        let mut steps: SmallVec<[&[Point]; 8]> = self.steps.chunks_exact(self.arity + 1).collect();
        steps.sort_unstable();
        match steps[..] {
            [] if points.lifts_functions() => Point::UNSAMPLED,
            [] => Point::BOTTOM,
            [[arguments @ .., Point::TOP]] if arguments.iter().all(|&argument| argument == Point::BOTTOM) => Point::TOP,
            _ => points.nodes.intern(Kind::Steps(self.arity as u32), &steps.concat()),
        }
    }
}

impl Points {
    /// The steps of a function strictly between ⊥ and ⊤; none for another point.
    pub fn steps(&self, function: Point) -> impl Iterator<Item = (&[Point], Point)> {
        let arity = self.arity(function);
        let items = if arity == 0 { &[] } else { self.nodes.items(function) };
        items.chunks_exact(arity + 1).map(move |step| (&step[..arity], step[arity]))
    }

    fn arity(&self, function: Point) -> usize {
        if let Kind::Steps(arity) = self.nodes.head(function) { arity as usize } else { 0 }
    }

    /// The value of `function` at all its arguments.
    pub fn apply(&mut self, function: Point, arguments: &[Point]) -> Point {
        let (mut value, arity) = (Point::from_bit(function == Point::TOP), arguments.len());
        for start in (0..self.nodes.items(function).len()).step_by(arity + 1) {
            let result = self.nodes.items(function)[start + arity];
            let is_below = |(place, &argument)| self.is_below(self.nodes.items(function)[start + place], argument);
            if arguments.iter().enumerate().all(is_below) {
                value = self.join(value, result);
            }
        }
        self.work += self.nodes.items(function).len() / 8;
        value
    }

    pub(super) fn steps_below(&mut self, low: Point, high: Point) -> bool {
        let arity = self.arity(low);
        Tuple::from_slice(self.nodes.items(low)).chunks_exact(arity + 1).all(|step| {
            let value = self.apply(high, &step[..arity]);
            self.is_below(step[arity], value)
        })
    }

    pub(super) fn join_steps(&mut self, left: Point, right: Point) -> Point {
        if self.is_below(left, right) {
            return right;
        }
        let mut both = Frontier::from_point(self, left, self.arity(left));
        both.steps.extend_from_slice(self.nodes.items(right));
        both.finish(self)
    }
}
