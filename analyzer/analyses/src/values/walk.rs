//! The transfer functions: one pass over a function's body.
//!
//! Arguments, fields and the bodies of lambdas are walked where they are written, whether or not they will be needed.
//! A function that is given too few arguments is called there with `any` for the rest. That covers every later use,
//! so calling a variable has nothing to record, and neither functions nor fields need to be followed.

use super::interval::{Bound, Interval};
use super::knowledge::{Knowledge, Name};
use super::numbering::Numbering;
use cranelift_entity::EntityRef;
use std::collections::BTreeMap;
use strictly_base::deep;
use strictly_base::solver::Exhausted;
use strictly_core::ir::{Arm, Expr, ExprId, FunctionId, Literal, Primitive, Program, TypeId, VarId};

pub type Step<T = Interval> = Result<T, Exhausted>;

/// A function, with calls that are analysed together.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Callee {
    pub function: FunctionId,
    /// For a built-in function, the place in the file that leads to it: one `abs x` must not blur another.
    pub site: Option<ExprId>,
}

/// What a walk needs from the equations.
pub trait Calls {
    /// Records a call with these leading slots, and gives its result. The other slots may be anything.
    fn call(&mut self, callee: Callee, given: Vec<Interval>) -> Step;

    /// The least value of the domain that covers `value`.
    fn rounded(&self, value: Interval) -> Interval;

    fn spend(&mut self, steps: usize) -> Step<()>;
}

pub struct Walk<'a, 'p> {
    pub program: &'p Program,
    pub calls: &'a mut dyn Calls,
    pub current: Callee,
}

/// The branches that are yet to be walked.
///
/// An expression has a greater id than its parts, so taking the greatest first walks a clause's body once, after all
/// the leaves that share it. Once for each leaf would be exponential in the nesting.
#[derive(Default)]
struct Branches(BTreeMap<ExprId, Knowledge>);

impl Branches {
    fn add(&mut self, expr: ExprId, known: Option<Knowledge>) {
        let both = Knowledge::either(self.0.remove(&expr), known);
        self.0.extend(both.map(|known| (expr, known)));
    }
}

impl Walk<'_, '_> {
    pub fn body(&mut self, slots: &[Interval]) -> Step {
        let function = &self.program.functions[self.current.function];
        let (named, rest) = slots.split_at(function.captures.len() + function.parameters.len());
        let mut known = Knowledge::default();
        for (&variable, value) in function.captures.iter().chain(&function.parameters).zip(named) {
            known.set(Name::Variable(variable), value.clone());
        }
        self.applied(function.body, rest, &known)
    }

    pub fn copy(&mut self, known: &Knowledge) -> Step<Knowledge> {
        self.calls.spend(1 + known.size()).map(|()| known.clone())
    }

    pub fn value(&mut self, expr: ExprId, known: &Knowledge) -> Step {
        self.applied(expr, &[], known)
    }

    fn values(&mut self, exprs: &[ExprId], known: &Knowledge) -> Step<Vec<Interval>> {
        exprs.iter().map(|&expr| self.value(expr, known)).collect()
    }

    /// `expr` applied to `arguments`, which may be fewer than it takes.
    fn applied(&mut self, expr: ExprId, arguments: &[Interval], known: &Knowledge) -> Step {
        self.calls.spend(1 + arguments.len())?;
        let program = self.program;
        let value = deep(|| match &program[expr] {
            Expr::Variable(variable) if arguments.is_empty() => Ok(known.get(Name::Variable(*variable))),
            Expr::Variable(variable) => Ok(known.get(Name::Variable(*variable)).then(Interval::ANY)),
            Expr::Function(function) => self.call(*function, expr, arguments, known),
            Expr::Literal(Literal::Char(character)) => Ok(Interval::only(character.code())),
            Expr::Literal(_) => Ok(self.literal(expr).unwrap_or(Interval::ANY)),
            Expr::Apply(..) if self.connective(expr).is_some() => self.truth(expr, known),
            Expr::Apply(head, operands) => {
                let (head, operands) = self.without_dollar(*head, operands);
                let mut all = self.values(operands, known)?;
                all.extend_from_slice(arguments);
                self.applied(head, &all, known)
            }
            Expr::Lambda(parameters, body) => {
                let mut known = self.copy(known)?;
                for (&parameter, value) in parameters.iter().zip(arguments) {
                    known.set(Name::Variable(parameter), value.clone());
                }
                match arguments.get(parameters.len()..) {
                    Some(rest) => self.applied(*body, rest, &known),
                    None => self.value(*body, &known).map(|_| Interval::ANY),
                }
            }
            Expr::Construct(tag, fields) => self.values(fields, known).map(|_| Interval::only(tag.index())),
            Expr::Unknown(_) | Expr::Primitive(Primitive::Point, _) => self.unknown(),
            Expr::NoMatch(_) | Expr::FallThrough => Ok(Interval::NONE),
            Expr::Primitive(Primitive::Comparison(_), _) => self.truth(expr, known),
            Expr::Primitive(Primitive::Seq, _)
            | Expr::Let(..)
            | Expr::Bind(..)
            | Expr::If(..)
            | Expr::Case(..)
            | Expr::Try(..) => {
                let known = self.copy(known)?;
                self.branches(expr, arguments, known).map(|(value, _)| value)
            }
            Expr::Primitive(primitive, operands) => {
                self.primitive(*primitive, operands, program.type_of(expr), arguments, known)
            }
        })?;
        // A variable keeps all that tests have found out: "not negative" and then "not zero" is a sign.
        Ok(if matches!(program[expr], Expr::Variable(_)) { value } else { self.calls.rounded(value) })
    }

    fn call(&mut self, function: FunctionId, site: ExprId, arguments: &[Interval], known: &Knowledge) -> Step {
        let definition = &self.program.functions[function];
        let site = definition.is_built_in().then(|| self.current.site.unwrap_or(site));
        let captured = definition.captures.iter().map(|&variable| known.get(Name::Variable(variable)));
        let result = self.calls.call(Callee { function, site }, captured.chain(arguments.to_vec()).collect())?;
        let is_partial = arguments.len() < self.program.parameter_types(function).count();
        Ok(if is_partial { Interval::ANY } else { result.intersection(&known.get(Name::Constant(function))) })
    }

    fn unknown(&mut self) -> Step {
        let program = self.program;
        for &function in program.definitions.iter().filter(|_| program.is_called_back).flat_map(|one| &one.instances) {
            self.calls.call(Callee { function, site: None }, Vec::new())?;
        }
        Ok(Interval::ANY)
    }

    fn primitive(
        &mut self,
        primitive: Primitive,
        operands: &[ExprId],
        type_: TypeId,
        arguments: &[Interval],
        known: &Knowledge,
    ) -> Step {
        // `choose` may be between functions.
        let passed = if primitive == Primitive::Choose { arguments } else { &[] };
        let values = operands.iter().map(|&operand| self.applied(operand, passed, known)).collect::<Step<Vec<_>>>()?;
        let (types, result) = (&self.program.types, Numbering::of(&self.program.types[type_]));
        Ok(match primitive {
            Primitive::Arithmetic(operation) => {
                result.wrapping(&values, |values| values[0].calculate(operation, &values[1]))
            }
            Primitive::Negate => result.wrapping(&values, |values| values[0].negated()),
            Primitive::Convert | Primitive::ToEnum => {
                result.converted(&values[0], Numbering::of(&types[self.program.type_of(operands[0])]))
            }
            Primitive::Extent(extent) => result.extent(extent),
            Primitive::Compare => values[0].then(values[1].then(Interval::between(0, 2))),
            Primitive::Choose => values[0].hull(&values[1]),
            Primitive::Random => {
                values[0].with(&values[1], |[low, _], [_, high]| Interval::new(low.clone(), high.clone()))
            }
            Primitive::AnyNat => Interval::at_least(Bound::ZERO),
            Primitive::Error | Primitive::Undefined => Interval::NONE,
            Primitive::Unary(_)
            | Primitive::Binary(_)
            | Primitive::Action(_)
            | Primitive::Cast
            | Primitive::Veil
            | Primitive::Delay => Interval::ANY,
            Primitive::Comparison(_) | Primitive::Seq | Primitive::Point => unreachable!("`applied` handles these"),
        })
    }

    /// The join of the branches of `start`, and what is known where a guard fails out of it.
    fn branches(
        &mut self,
        start: ExprId,
        arguments: &[Interval],
        known: Knowledge,
    ) -> Step<(Interval, Option<Knowledge>)> {
        let (mut value, mut failed, mut branches) = (Interval::NONE, None, Branches::default());
        branches.add(start, Some(known));
        while let Some((expr, mut known)) = branches.0.pop_last() {
            self.calls.spend(1)?;
            match &self.program[expr] {
                Expr::Let(_, body) => branches.add(*body, Some(known)),
                Expr::Bind(variable, bound, body) => {
                    let bound = self.value(*bound, &known)?;
                    known.set(Name::Variable(*variable), bound);
                    branches.add(*body, Some(known));
                }
                Expr::Primitive(Primitive::Seq, operands) => {
                    let returns = !self.value(operands[0], &known)?.is_none();
                    branches.add(operands[1], returns.then_some(known));
                }
                Expr::If(test, yes, no) => {
                    let outcomes = self.test(*test, known)?;
                    branches.add(*yes, outcomes.yes);
                    branches.add(*no, outcomes.no);
                }
                Expr::Case(subject, arms, default) => self.case(*subject, arms, *default, &known, &mut branches)?,
                Expr::Try(first, second) => {
                    let (first, failed) = deep(|| self.branches(*first, arguments, known))?;
                    value = value.hull(&first);
                    branches.add(*second, failed);
                }
                Expr::FallThrough => failed = Knowledge::either(failed, Some(known)),
                _ => value = value.hull(&self.applied(expr, arguments, &known)?),
            }
        }
        Ok((value, failed))
    }

    fn case(
        &mut self,
        subject: VarId,
        arms: &[Arm],
        default: Option<ExprId>,
        known: &Knowledge,
        branches: &mut Branches,
    ) -> Step<()> {
        let data = self.program.types.data(self.program.variables[subject].type_);
        for tag in data.into_iter().flat_map(|data| data.constructors.keys()) {
            let arm = arms.binary_search_by_key(&tag, |arm| arm.tag).ok().map(|place| arms[place].body);
            let known = self.copy(known)?.given(Name::Variable(subject), &Interval::only(tag.index()));
            if let Some(body) = arm.or(default) {
                branches.add(body, known);
            }
        }
        Ok(())
    }
}
