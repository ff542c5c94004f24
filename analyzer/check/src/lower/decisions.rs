//! From rows of tests to a decision tree, so that one match splits a subject once.
//!
//! # A clause that cannot match still runs its earlier tests
//!
//! In `f _ False = 1; f True False = 2; f _ _ = 3` the first clause shows that the second must fail, but Haskell
//! tries it from the left all the same: `f undefined True` is undefined. So such a row stays, without its body.

use super::lowering::{Lowered, Lowering};
use super::matching::{Positions, Shape, Test, Tests};
use smallvec::{SmallVec, smallvec};
use strictly_base::{Limit, OrderedMap, deep};
use strictly_core::ir::{Arm, Comparison, Expr, ExprId, Primitive, TypeId, VarId};

/// A tree may cost this much for each test of its clauses. Past that they are tried one by one, which is less exact.
const COST_PER_TEST: usize = 400;
/// Copying a test is cheaper than making an expression by about this much.
const TESTS_PER_NODE: usize = 16;

#[derive(Clone, Copy)]
pub struct Body {
    pub expr: ExprId,
    pub may_fall_through: bool,
}

/// A clause: the tests that remain, left to right, and what follows them. Without a body, the next clause does.
#[derive(Clone)]
pub struct Row {
    pub tests: Tests,
    pub body: Option<Body>,
}

pub type Rows = SmallVec<[Row; 2]>;

/// The rows for each shape, in order of first sight.
type Cases = OrderedMap<Shape, Rows>;

struct Match<'a> {
    positions: &'a Positions,
    failure: Expr,
    type_: TypeId,
    allowance: usize,
}

impl Match<'_> {
    fn copy(&mut self, row: &Row) -> Lowered<Row> {
        self.allowance = self.allowance.checked_sub(1 + row.tests.len() / TESTS_PER_NODE).ok_or(Limit::ProgramSize)?;
        Ok(row.clone())
    }

    /// The rows that remain for each shape that `subject` is tested for, and for any other.
    fn split(&mut self, rows: Rows, subject: VarId) -> Lowered<(Cases, Rows)> {
        let (mut cases, mut others) = (Cases::default(), Rows::new());
        for mut row in rows {
            let place = row.tests.iter().position(|test| matches!(*test, Test::Is(own, _) if own == subject));
            let (own, elsewhere) = match place.map(|place| (place, row.tests.remove(place))) {
                Some((place, Test::Is(_, shape))) if shape != Shape::Evaluated => {
                    let doomed = doomed(&row.tests[..place]);
                    if !cases.contains_key(&shape) {
                        cases.insert(shape, others.iter().map(|row| self.copy(row)).collect::<Lowered<_>>()?);
                    }
                    cases[&shape].push(row);
                    (Some(shape), doomed)
                }
                _ => (None, Some(row)),
            };
            let Some(row) = elsewhere else { continue };
            for (_, rows) in cases.iter_mut().filter(|(shape, _)| Some(**shape) != own) {
                rows.push(self.copy(&row)?);
            }
            others.push(row);
        }
        Ok((cases, others))
    }
}

/// The row that runs these tests and then fails. How its last test ends makes no difference.
fn doomed(tests: &[Test]) -> Option<Row> {
    let last = tests.iter().rposition(|test| matches!(test, Test::Is(..)))?;
    let mut tests = Tests::from_slice(&tests[..=last]);
    if let Test::Is(_, shape) = &mut tests[last] {
        *shape = Shape::Evaluated;
    }
    Some(Row { tests, body: None })
}

impl Lowering<'_> {
    pub fn decide(&mut self, rows: Rows, positions: &Positions, failure: Expr, type_: TypeId) -> Lowered {
        let tests = rows.iter().map(|row| row.tests.len()).sum::<usize>();
        // A few rows with a few tests cannot make a large tree.
        let kept = if rows.len() > 4 || rows.len() > 1 && tests > 4 { rows.to_vec() } else { Vec::new() };
        let mut whole = Match { positions, failure, type_, allowance: COST_PER_TEST * tests };
        match self.tree_of(rows, &mut whole) {
            Err(_) if !kept.is_empty() => {
                let last = self.add(whole.failure, type_)?;
                kept.into_iter().rev().try_fold(last, |rest, Row { tests, body }| {
                    let row = Row { tests, body: body.map(|body| Body { may_fall_through: false, ..body }) };
                    let first = self.decide(smallvec![row], positions, Expr::FallThrough, type_)?;
                    self.add(Expr::Try(first, rest), type_)
                })
            }
            tree => tree,
        }
    }

    /// Follows Haskell's order: always the leftmost test of the topmost row.
    fn tree_of(&mut self, mut rows: Rows, whole: &mut Match) -> Lowered {
        let is_passed = |row: &&Row| row.tests.is_empty() && row.body.is_none_or(|body| body.may_fall_through);
        let (type_, passed) = (whole.type_, rows.iter().take_while(is_passed).count());
        if passed > 0 {
            let rest = deep(|| self.tree_of(rows.drain(passed..).collect(), whole))?;
            let bodies = rows.iter().filter_map(|row| row.body);
            return bodies.rev().try_fold(rest, |rest, body| self.add(Expr::Try(body.expr, rest), type_));
        }
        let Some(first) = rows.first_mut() else { return self.add(whole.failure.clone(), type_) };
        match first.tests.first().copied() {
            None => Ok(first.body.expect("a row with neither tests nor a body is passed").expr),
            Some(Test::Bind(variable, value)) => {
                first.tests.remove(0);
                let rest = deep(|| self.tree_of(rows, whole))?;
                self.add(Expr::Bind(variable, value, rest), type_)
            }
            Some(Test::Is(subject, Shape::Evaluated)) => {
                rows.iter_mut().for_each(|row| {
                    row.tests.retain(|test| !matches!(*test, Test::Is(own, Shape::Evaluated) if own == subject))
                });
                let forced = self.at_pattern(subject, |this| this.read(subject))?;
                let rest = deep(|| self.tree_of(rows, whole))?;
                self.seq(forced, rest)
            }
            Some(Test::Is(subject, _)) => deep(|| self.switch(subject, rows, whole)),
        }
    }

    fn switch(&mut self, subject: VarId, rows: Rows, whole: &mut Match) -> Lowered {
        let (cases, others) = whole.split(rows, subject)?;
        let subject_type = self.program.variables[subject].type_;
        let is_complete =
            self.program.types.data(subject_type).is_some_and(|data| data.constructors.len() == cases.len());
        let mut default = if is_complete { None } else { Some(self.tree_of(others, whole)?) };
        let mut arms = Vec::with_capacity(cases.len());
        for (shape, rows) in cases.into_iter().rev() {
            let body = self.tree_of(rows, whole)?;
            match (shape, default) {
                (Shape::Constructor(tag), _) => {
                    arms.push(Arm { tag, fields: whole.positions[&(subject, tag)].clone(), body })
                }
                (Shape::Literal(literal), Some(otherwise)) => {
                    let tested = self.at_pattern(subject, |this| this.read(subject))?;
                    let operands = [tested, self.add(Expr::Literal(literal), subject_type)?].into();
                    let bool = self.erased(self.tree.basics.bool)?;
                    let test = self.add(Expr::Primitive(Primitive::Comparison(Comparison::Equal), operands), bool)?;
                    default = Some(self.add(Expr::If(test, body, otherwise), whole.type_)?);
                }
                _ => unreachable!("literals never cover a type, and a split drops bangs"),
            }
        }
        arms.sort_by_key(|arm| arm.tag);
        match default {
            Some(tests) if arms.is_empty() => Ok(tests),
            _ => self.at_pattern(subject, |this| this.add(Expr::Case(subject, arms.into(), default), whole.type_)),
        }
    }
}
