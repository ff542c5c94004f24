//! Derived `Eq`, `Ord`, `Enum`, `Bounded` and `Ix`.

use super::Derivation;
use crate::tree::Constructor;
use strictly_base::Symbol;
use strictly_syntax::ast::{Expr, ExprId, Item};

/// GHC writes `<` out for a type with at most this many constructors.
const FEW: usize = 6;

impl Derivation<'_, '_> {
    /// An equation for each constructor that has fields, and `otherwise` where that leaves any pair out. The last
    /// fields go to the method itself, and `step` puts each earlier pair before the rest.
    fn pairwise(&self, method: &str, step: impl Fn([ExprId; 2], ExprId) -> ExprId, otherwise: &str) -> Vec<Item> {
        let write = self.write;
        let equation = |one: &&Constructor| {
            let [(left, these), (right, those)] = ['a', 'b'].map(|letter| write.spread(one, letter));
            let mut pairs = these.into_iter().zip(those).map(<[ExprId; 2]>::from).rev();
            let last = write.call(method, &pairs.next()?);
            Some(write.equation(method, &[left, right], pairs.fold(last, |rest, pair| step(pair, rest))))
        };
        let both = ["a", "b"].map(|name| write.name(name));
        let rest = (self.constructors.len() > 1).then(|| write.equation(method, &both, write.call(otherwise, &both)));
        self.constructors.iter().filter_map(equation).chain(rest).collect()
    }

    pub(super) fn eq(&self) -> Vec<Item> {
        let write = self.write;
        if self.is_enumeration {
            return write.synonyms(&[("==", "primEqual"), ("/=", "primNotEqual")]);
        }
        self.pairwise("==", |pair, rest| write.choose(write.call("==", &pair), rest, write.name("False")), "primEqual")
    }

    pub(super) fn ord(&self) -> Vec<Item> {
        let write = self.write;
        if self.is_enumeration {
            return write.synonyms(&[
                ("compare", "primCompare"),
                ("<", "primLess"),
                ("<=", "primLessEqual"),
                (">", "primGreater"),
                (">=", "primGreaterEqual"),
            ]);
        }
        let step = |less, greater| {
            let [less, greater] = [less, greater].map(|name| write.name(name));
            move |pair: [ExprId; 2], rest| {
                write.case(write.call("compare", &pair), &[("LT", less), ("GT", greater), ("EQ", rest)])
            }
        };
        let mut all = self.pairwise("compare", step("LT", "GT"), "primCompare");
        if self.constructors.len() <= FEW {
            let [a, b] = ["a", "b"].map(|name| write.name(name));
            let (below, above) = (write.call("<", &[a, b]), write.call("<", &[b, a]));
            let others = [("<=", write.call("not", &[above])), (">", above), (">=", write.call("not", &[below]))];
            all.extend(self.pairwise("<", step("True", "False"), "primLess"));
            all.extend(others.map(|(method, result)| write.equation(method, &[a, b], result)));
        }
        all
    }

    fn ends(&self) -> [&Constructor; 2] {
        [self.constructors[0], self.constructors[self.constructors.len() - 1]]
    }

    pub(super) fn enumeration(&self) -> Vec<Item> {
        let write = self.write;
        let ([a, b], [first, last]) =
            (["a", "b"].map(|name| write.name(name)), self.ends().map(|one| write.construct(one, &[])));
        let end = write.choose(write.call("primGreater", &[a, b]), first, last);
        let mut all = write.synonyms(&[("fromEnum", "primConvert"), ("toEnum", "primToEnum")]);
        all.push(write.equation("enumFrom", &[a], write.call("enumFromTo", &[a, last])));
        all.push(write.equation("enumFromThen", &[a, b], write.call("enumFromThenTo", &[a, b, end])));
        all
    }

    pub(super) fn bounded(&self) -> Vec<Item> {
        let write = self.write;
        let bound = |(method, one): (&str, &Constructor)| {
            write.equation(method, &[], write.construct(one, &vec![write.name(method); one.fields.len()]))
        };
        ["minBound", "maxBound"].into_iter().zip(self.ends()).map(bound).collect()
    }

    pub(super) fn ix(&self) -> Vec<Item> {
        let write = self.write;
        if self.is_enumeration {
            return write.synonyms(&[("range", "rangeOfTags"), ("index", "indexOfTags"), ("inRange", "inRangeOfTags")]);
        }
        let [(low, lows), (high, highs), (value, values)] =
            ['l', 'u', 'i'].map(|letter| write.spread(self.constructors[0], letter));
        let bounds = write.tuple(&[low, high]);
        let axes: Vec<[ExprId; 2]> =
            (0..values.len()).map(|at| [write.tuple(&[lows[at], highs[at]]), values[at]]).collect();
        let range = write.comprehension(value, axes.iter().map(|&[ends, one]| (one, write.call("range", &[ends]))));
        let tests: Vec<ExprId> = axes.iter().map(|axis| write.call("inRange", axis)).collect();
        let offset = axes.iter().fold(write.number(0), |sum, axis| {
            let below = write.call("*", &[write.call("rangeSize", &axis[..1]), sum]);
            write.call("+", &[write.call("index", axis), below])
        });
        let named = [("b", bounds), ("i", value)].map(|(name, inner)| write.add(Expr::As(Symbol::new(name), inner)));
        let is_inside = write.call("inRange", &[write.name("b"), write.name("i")]);
        vec![
            write.equation("range", &[bounds], range),
            write.equation("inRange", &[bounds, value], write.chain("&&", &tests, "True")),
            write.equation("index", &named, write.choose(is_inside, offset, write.name("outOfRange"))),
        ]
    }
}
