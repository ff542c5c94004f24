//! Compiling clauses to decision trees, so that one match splits a subject once.
//!
//! Each position inside a subject has one variable for the whole match. A pattern variable is then just a name for
//! a position, and a clause's body is lowered once however many leaves reach it.

use super::instances::{Lowered, Lowering};
use crate::frontend::resolve::tree::{self, Bindings, Branch, Clause, Guard, Pattern, PatternId};
use crate::ir::{Arm, Comparison, Expr, ExprId, Literal, Primitive, Tag, TypeId, VarId};
use crate::support::limits::Limit;
use crate::support::{OrderedMap, deep};
use cranelift_entity::EntityRef;
use hashbrown::HashMap;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Shape {
    Constructor(Tag),
    Literal(Literal),
    /// Anything, once it is evaluated: a bang pattern.
    Evaluated,
}

/// A clause: the tests that remain, left to right, and what follows them.
#[derive(Clone)]
struct Row {
    tests: Vec<(VarId, Shape)>,
    body: ExprId,
    may_fall_through: bool,
}

type Cases = OrderedMap<Shape, Vec<Row>>;

/// The variables for the fields of each position that is split.
type Positions = HashMap<(VarId, Tag), Box<[VarId]>>;

impl Lowering<'_> {
    /// The parameters and body of a definition or lambda of type `type_`.
    pub fn function(&mut self, clauses: &[Clause], type_: TypeId) -> Lowered<(Box<[VarId]>, ExprId)> {
        let parameters = self.parameters(type_, clauses[0].patterns.len());
        let body = self.clauses(&parameters, clauses, self.types.types.after(type_, parameters.len()))?;
        Ok((parameters, body))
    }

    pub fn clauses(&mut self, subjects: &[VarId], clauses: &[Clause], type_: TypeId) -> Lowered {
        let (mut positions, mut rows) = (Positions::new(), Vec::with_capacity(clauses.len()));
        for clause in clauses {
            let mut tests = Vec::new();
            clause
                .patterns
                .iter()
                .zip(subjects)
                .for_each(|(&pattern, &subject)| self.tests(pattern, subject, &mut positions, &mut tests));
            let may_fall_through = clause.branches.iter().all(|branch| self.may_fail(branch));
            rows.push(Row {
                tests,
                body: self.clause_body(&clause.locals, &clause.branches, type_)?,
                may_fall_through,
            });
        }
        let failure = Expr::NoMatch(self.program.functions[self.current].name);
        self.decide(rows, &positions, &failure, type_)
    }

    /// Flattens `pattern` into tests, and names positions by its variables.
    fn tests(
        &mut self,
        pattern: PatternId,
        subject: VarId,
        positions: &mut Positions,
        tests: &mut Vec<(VarId, Shape)>,
    ) {
        let tree = self.tree;
        self.overhead += 1;
        deep(|| match &tree.patterns[pattern].0 {
            Pattern::Wildcard => {}
            Pattern::Bind(local, inner) => {
                self.locals[*local] = subject;
                inner.iter().for_each(|&inner| self.tests(inner, subject, positions, tests));
            }
            Pattern::Typed(inner, _) => self.tests(*inner, subject, positions, tests),
            Pattern::Literal(literal) => tests.push((subject, Shape::Literal(*literal))),
            Pattern::Bang(inner) => {
                let before = tests.len();
                self.tests(*inner, subject, positions, tests);
                if tests.len() == before {
                    tests.push((subject, Shape::Evaluated));
                }
            }
            Pattern::Constructor(constructor, fields)
                if tree.datas[tree.constructors[*constructor].data].is_newtype =>
            {
                self.tests(fields[0], subject, positions, tests);
            }
            Pattern::Constructor(constructor, fields) => {
                let tag = Tag::new(tree.constructors[*constructor].index);
                tests.push((subject, Shape::Constructor(tag)));
                let variables =
                    positions.entry((subject, tag)).or_insert_with(|| self.field_variables(subject, tag)).clone();
                fields
                    .iter()
                    .zip(variables)
                    .for_each(|(&field, variable)| self.tests(field, variable, positions, tests));
            }
        });
    }

    fn field_variables(&mut self, subject: VarId, tag: Tag) -> Box<[VarId]> {
        let data = self
            .types
            .types
            .data(self.program.variables[subject].type_)
            .expect("a constructor pattern has a data type");
        let types: Vec<TypeId> = data.constructors[tag].fields.iter().map(|field| field.erased).collect();
        types.into_iter().map(|type_| self.variable(type_)).collect()
    }

    /// Follows Haskell's order: always the leftmost test of the topmost row.
    fn decide(&mut self, mut rows: Vec<Row>, positions: &Positions, failure: &Expr, type_: TypeId) -> Lowered {
        let Some(first) = rows.first() else { return self.add(failure.clone(), type_) };
        let decide = |this: &mut Self, rows| deep(|| this.decide(rows, positions, failure, type_));
        let Some(&(subject, shape)) = first.tests.first() else {
            let complete = rows.iter().take_while(|row| row.tests.is_empty() && row.may_fall_through).count();
            if complete == 0 {
                return Ok(first.body);
            }
            let rest = decide(self, rows.split_off(complete))?;
            return rows.iter().rev().try_fold(rest, |rest, row| self.add(Expr::Try(row.body, rest), type_));
        };
        if shape == Shape::Evaluated {
            rows[0].tests.remove(0);
            let (forced, rest) = (self.read(subject)?, decide(self, rows)?);
            return self.seq(forced, rest);
        }
        let (cases, others) = self.split(rows, subject)?;
        let subject_type = self.program.variables[subject].type_;
        let is_complete =
            self.types.types.data(subject_type).is_some_and(|data| data.constructors.len() == cases.len());
        let mut default = if is_complete { None } else { Some(decide(self, others)?) };
        let mut arms = Vec::new();
        for (shape, rows) in cases.into_iter().rev() {
            let body = decide(self, rows)?;
            match (shape, default) {
                (Shape::Constructor(tag), _) => {
                    arms.push(Arm { tag, fields: positions[&(subject, tag)].clone(), body })
                }
                (Shape::Literal(literal), Some(otherwise)) => {
                    let operands = Box::new([self.read(subject)?, self.add(Expr::Literal(literal), subject_type)?]);
                    let bool = self.types.bool()?;
                    let test = self.add(Expr::Primitive(Primitive::Comparison(Comparison::Equal), operands), bool)?;
                    default = Some(self.add(Expr::If(test, body, otherwise), type_)?);
                }
                _ => unreachable!("literals never cover a type, and a split drops bangs"),
            }
        }
        arms.sort_by_key(|arm| arm.tag);
        match default {
            Some(tests) if arms.is_empty() => Ok(tests),
            _ => self.add(Expr::Case(subject, arms.into(), default), type_),
        }
    }

    /// The rows that remain for each shape that `subject` is tested for, and for any other.
    fn split(&mut self, rows: Vec<Row>, subject: VarId) -> Lowered<(Cases, Vec<Row>)> {
        /// Copying a test is cheaper than making an expression by about this much.
        const TESTS_PER_NODE: usize = 16;
        let (mut cases, mut others): (Cases, Vec<Row>) = Default::default();
        for mut row in rows {
            let cost = 1 + row.tests.len() / TESTS_PER_NODE;
            let shape = row.tests.iter().position(|test| test.0 == subject).map(|place| row.tests.remove(place).1);
            match shape {
                None | Some(Shape::Evaluated) => {
                    self.overhead += cost * (1 + cases.len());
                    cases.values_mut().for_each(|rows| rows.push(row.clone()));
                    others.push(row);
                }
                Some(shape) => {
                    let copied = if cases.contains_key(&shape) { &[][..] } else { &others };
                    self.overhead +=
                        cost + copied.iter().map(|row| 1 + row.tests.len() / TESTS_PER_NODE).sum::<usize>();
                    cases.entry(shape).or_insert_with(|| others.clone()).push(row);
                }
            }
            Limit::ProgramSize.check(self.overhead)?;
        }
        Ok((cases, others))
    }

    fn clause_body(&mut self, locals: &[Bindings], branches: &[Branch], type_: TypeId) -> Lowered {
        if let Some((bindings, inner)) = locals.split_first() {
            return self.with_bindings(bindings, |this| this.clause_body(inner, branches, type_));
        }
        let reached = branches.iter().position(|branch| !self.may_fail(branch)).map_or(branches.len(), |last| last + 1);
        let mut rest = None;
        for branch in branches[..reached].iter().rev() {
            rest = Some(match (&branch.guards[..], rest) {
                (&[Guard::Test(test)], Some(rest)) => {
                    let lowered = Expr::If(self.expression(test)?, self.expression(branch.result)?, rest);
                    self.add(lowered, type_)?
                }
                (guards, rest) => {
                    let first = self.guarded(guards, branch.result, type_)?;
                    rest.map_or(Ok(first), |rest| self.add(Expr::Try(first, rest), type_))?
                }
            });
        }
        Ok(rest.expect("a clause has a branch"))
    }

    fn guarded(&mut self, guards: &[Guard], result: tree::ExprId, type_: TypeId) -> Lowered {
        let Some((first, others)) = guards.split_first() else { return self.expression(result) };
        let inner = |this: &mut Self| deep(|| this.guarded(others, result, type_));
        match first {
            Guard::Test(test) if self.is_otherwise(*test) => inner(self),
            Guard::Test(test) => {
                let lowered = Expr::If(self.expression(*test)?, inner(self)?, self.add(Expr::FallThrough, type_)?);
                self.add(lowered, type_)
            }
            Guard::Let(bindings) => self.with_bindings(bindings, inner),
            Guard::Match(pattern, subject) => {
                let subject = self.expression(*subject)?;
                self.named(subject, |this, subject| {
                    let (mut positions, mut tests) = Default::default();
                    this.tests(*pattern, subject, &mut positions, &mut tests);
                    let row = Row { tests, body: inner(this)?, may_fall_through: false };
                    this.decide(vec![row], &positions, &Expr::FallThrough, type_)
                })
            }
        }
    }

    fn may_fail(&self, branch: &Branch) -> bool {
        branch.guards.iter().any(|guard| match guard {
            Guard::Test(test) => !self.is_otherwise(*test),
            Guard::Match(..) => true,
            Guard::Let(_) => false,
        })
    }

    /// The prelude's `otherwise`, or `True`.
    fn is_otherwise(&self, test: tree::ExprId) -> bool {
        let tree = self.tree;
        match tree.exprs[test].0 {
            tree::Expr::Def(def) => tree.known.otherwise == Some(def),
            tree::Expr::Constructor(constructor) => constructor == tree.datas[tree.known.bool].constructors[1],
            _ => false,
        }
    }
}
