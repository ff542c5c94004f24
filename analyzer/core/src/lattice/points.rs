//! The points of every lattice, interned in one table so that equal points have equal ids.

use super::Lattices;
use crate::ir::ExprId;
use cranelift_entity::EntityRef;
use hashbrown::HashMap;
use smallvec::SmallVec;
use strictly_base::slices::Slices;
use strictly_base::solver::Lattice;
use strictly_base::{deep, id};

id!(Point);

pub type Tuple = SmallVec<[Point; 8]>;

/// The least and greatest points are the same at every type, so most operations need no type.
impl Point {
    pub const BOTTOM: Point = Point(0);
    /// A closure that is undefined wherever it has been sampled, and may yet grow. It is ordered as `BOTTOM`, but
    /// for `refined`, where `BOTTOM` is the undefined function and this is the one that never returns.
    pub const UNSAMPLED: Point = Point(1);
    pub const TOP: Point = Point(2);
    /// A partial or infinite value of a recursive type.
    pub const INFINITE: Point = Point(3);

    pub fn is_bottom(self) -> bool {
        self <= Point::UNSAMPLED
    }

    pub fn from_bit(defined: bool) -> Point {
        if defined { Point::TOP } else { Point::BOTTOM }
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Kind {
    Constant(Point),
    /// A data value with a defined, finite spine. Some slot is below ⊤.
    Slots,
    /// A data value of `refined`: its plain point, then its flags and slots, of which some are below ⊤.
    Known,
    /// A function of this arity, as its sorted steps: the arguments of each, then its result.
    Steps(u32),
    /// A closure as its code and its depth, with the values of its free variables. It is never compared or joined.
    Suspended(ExprId, u8),
}

/// A tuple of one point.
#[inline]
pub fn repeated(point: Point, length: usize) -> Tuple {
    if length <= 8 { Tuple::from_buf_and_len([point; 8], length) } else { Tuple::from_elem(point, length) }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Operation {
    Join,
    Meet,
    Below,
}

pub struct Points {
    pub(super) nodes: Slices<Point, Kind, Point>,
    memo: HashMap<(Operation, Point, Point), Point>,
    pub(super) lattices: Lattices,
    /// Steps taken since the last `take_work`.
    pub(super) work: usize,
}

impl Points {
    pub fn new(lattices: Lattices) -> Points {
        let mut nodes = Slices::default();
        for index in 0..=Point::INFINITE.index() {
            nodes.intern(Kind::Constant(Point::new(index)), &[]);
        }
        Points { nodes, memo: HashMap::new(), lattices, work: 0 }
    }

    /// Whether the undefined function is told from the one that never returns.
    #[inline]
    pub fn lifts_functions(&self) -> bool {
        self.lattices == Lattices::Refined
    }

    pub fn take_work(&mut self) -> usize {
        std::mem::take(&mut self.work)
    }

    pub fn with_slots(&mut self, slots: &[Point]) -> Point {
        self.work += slots.len();
        if slots.iter().all(|&slot| slot == Point::TOP) { Point::TOP } else { self.nodes.intern(Kind::Slots, slots) }
    }

    /// The closure with this code and these values, unless closures would then nest more than `deepest`.
    pub fn suspend(&mut self, code: ExprId, values: &[Point], deepest: u8) -> Option<Point> {
        let depth = |&value: &Point| if let Kind::Suspended(_, depth) = self.nodes.head(value) { depth } else { 0 };
        let inner = values.iter().map(depth).max().unwrap_or(0);
        (inner < deepest).then(|| self.nodes.intern(Kind::Suspended(code, inner + 1), values))
    }

    #[inline]
    pub fn is_suspended(&self, point: Point) -> bool {
        point > Point::INFINITE && matches!(self.nodes.head(point), Kind::Suspended(..))
    }

    #[inline]
    pub fn suspended(&self, point: Point) -> Option<(ExprId, Tuple)> {
        let Kind::Suspended(code, _) = self.nodes.head(point) else { return None };
        Some((code, self.nodes.items(point).into()))
    }

    /// The slots of a data value strictly between ∞ (or ⊥) and ⊤; none for another point.
    pub fn slots(&self, point: Point) -> &[Point] {
        if self.nodes.head(point) == Kind::Slots { self.nodes.items(point) } else { &[] }
    }

    /// The point of `refined` with these items, of which the first is its plain point.
    pub(super) fn known(&mut self, items: &[Point]) -> Point {
        self.work += items.len();
        if items[1..].iter().all(|&item| item == Point::TOP) { items[0] } else { self.nodes.intern(Kind::Known, items) }
    }

    /// What the other variants know of a point of a recursive type.
    pub fn plain(&self, point: Point) -> Point {
        if self.is_known(point) { self.nodes.items(point)[0] } else { point }
    }

    /// The items of a point of `refined`. A plain one has none.
    #[inline]
    pub(super) fn items(&self, point: Point) -> &[Point] {
        if self.is_known(point) { self.nodes.items(point) } else { &[] }
    }

    /// The `width` items of a point of `refined`, which may be a plain one.
    fn widened(&self, point: Point, width: usize) -> Tuple {
        if self.nodes.head(point) == Kind::Known {
            return self.nodes.items(point).into();
        }
        [point].into_iter().chain(std::iter::repeat(Point::TOP)).take(width).collect()
    }

    /// The items of both points, if either knows more than a plain one.
    fn known_pair(&self, pair: [Point; 2]) -> Option<[Tuple; 2]> {
        let known = pair.into_iter().find(|&point| self.is_known(point))?;
        Some(pair.map(|point| self.widened(point, self.nodes.items(known).len())))
    }

    #[inline]
    fn is_known(&self, point: Point) -> bool {
        point > Point::INFINITE && matches!(self.nodes.head(point), Kind::Known)
    }

    fn memoized(&mut self, key: (Operation, Point, Point), compute: impl FnOnce(&mut Self) -> Point) -> Point {
        self.work += 1;
        if let Some(&known) = self.memo.get(&key) {
            return known;
        }
        let result = deep(|| compute(self));
        self.work += 8;
        self.memo.insert(key, result);
        result
    }

    /// The order of two points, where their ids alone tell it.
    #[inline]
    fn evident(&self, low: Point, high: Point) -> Option<bool> {
        match () {
            () if low == high || low == Point::BOTTOM || high == Point::TOP => Some(true),
            () if low == Point::UNSAMPLED => Some(high != Point::BOTTOM || !self.lifts_functions()),
            () if high.is_bottom() || low == Point::TOP => Some(false),
            () if high == Point::INFINITE => (!self.is_known(low)).then_some(false),
            () => (low == Point::INFINITE && !self.is_known(high)).then_some(true),
        }
    }

    #[inline]
    pub fn is_below(&mut self, low: Point, high: Point) -> bool {
        self.evident(low, high).unwrap_or_else(|| self.compare(low, high))
    }

    fn compare(&mut self, low: Point, high: Point) -> bool {
        let answer = self.memoized((Operation::Below, low, high), |this| {
            Point::from_bit(match this.nodes.head(low) {
                Kind::Steps(_) => this.steps_below(low, high),
                _ if let Some([low, high]) = this.known_pair([low, high]) => this.all_below(&low, &high),
                _ => this.all_below(&Tuple::from_slice(this.slots(low)), &Tuple::from_slice(this.slots(high))),
            })
        });
        answer == Point::TOP
    }

    pub fn all_below(&mut self, low: &[Point], high: &[Point]) -> bool {
        self.work += 1 + low.len() / 4;
        low.iter().zip(high).all(|(&low, &high)| self.is_below(low, high))
    }

    #[inline]
    pub fn join(&mut self, left: Point, right: Point) -> Point {
        match () {
            () if self.evident(left, right) == Some(true) => right,
            () if self.evident(right, left) == Some(true) => left,
            () => self.combine(Operation::Join, left, right),
        }
    }

    /// For data and flat types; nothing takes the meet of two functions.
    #[inline]
    pub fn meet(&mut self, left: Point, right: Point) -> Point {
        match () {
            () if self.evident(left, right) == Some(true) => left,
            () if self.evident(right, left) == Some(true) => right,
            () => self.combine(Operation::Meet, left, right),
        }
    }

    fn combine(&mut self, operation: Operation, left: Point, right: Point) -> Point {
        self.memoized((operation, left.min(right), left.max(right)), |this| {
            if let Kind::Steps(_) = this.nodes.head(left) {
                return this.join_steps(left, right);
            }
            // Only plain points are ever met.
            if let Some([left, right]) = this.known_pair([left, right]) {
                let items: Tuple = left.into_iter().zip(right).map(|(left, right)| this.join(left, right)).collect();
                return this.known(&items);
            }
            let mut slots = Tuple::from_slice(this.slots(left));
            for (place, slot) in slots.iter_mut().enumerate() {
                let other = this.slots(right)[place];
                *slot = if operation == Operation::Join { this.join(*slot, other) } else { this.meet(*slot, other) };
            }
            this.with_slots(&slots)
        })
    }
}

impl Lattice for Points {
    type Value = Point;

    fn join(&mut self, left: &Point, right: &Point) -> Point {
        Points::join(self, *left, *right)
    }

    fn is_top(&self, point: &Point) -> bool {
        *point == Point::TOP
    }
}
