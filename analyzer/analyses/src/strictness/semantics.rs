//! The abstract meaning of expressions.
//!
//! An expression is always evaluated together with every argument that its type allows, so the result is a point of
//! a flat or data lattice. A function is a value only where it is passed on, and the backend then freezes it.

use super::cases::Branch;
use super::rules::{Rule, Then, is_constant, rule};
use crate::variant::Policy;
use cranelift_entity::{EntitySet, SecondaryMap};
use std::cell::OnceCell;
use std::rc::Rc;
use strictly_base::deep;
use strictly_base::solver::{Exhausted, Meter};
use strictly_core::ir::{
    Arm, Expr, ExprId, FreeVariables, FunctionId, Literal, Primitive, Program, Tag, TypeId, VarId,
};
use strictly_core::lattice::{Point, Space, Storage, Tuple};

pub type Evaluated<T = Point> = Result<T, Exhausted>;

/// So many fields are bound or copied in the time of a step.
const FIELDS_PER_STEP: usize = 4;

/// How much of a result is looked at.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Wanted {
    Whole,
    /// Only whether it is ⊥. Any other point may stand for one that is not.
    Bit,
}

/// A place whose value is only joined into that of a loop's body. See `frontier/loops.rs`.
#[derive(Clone, Copy)]
pub struct Tail {
    pub function: FunctionId,
    /// The calls of other functions on the way here.
    pub helpers: u8,
    /// The loop's next turn is not wanted.
    pub is_last: bool,
}

/// A way to find fixpoints and to turn closures into points.
pub trait Backend: Sized {
    /// Whether its entries take account of what is wanted.
    const CUTS_SHORT: bool = false;

    /// Whether every branch of a join is evaluated, even after one is ⊤.
    const JOINS_ALL: bool = false;

    /// The value of a named function at its captured values followed by its arguments.
    fn entry(semantics: &mut Semantics<Self>, function: FunctionId, key: &[Point]) -> Evaluated;

    /// The point that stands for `closure`, an expression of function type, in the current environment.
    fn freeze(semantics: &mut Semantics<Self>, closure: ExprId) -> Evaluated;

    /// `value`, which may come from `freeze`, as a point that can be compared and joined.
    fn comparable(_: &mut Semantics<Self>, value: Point) -> Evaluated {
        Ok(value)
    }

    /// The value of a frozen function, of type `type_` and strictly between ⊥ and ⊤.
    fn apply(semantics: &mut Semantics<Self>, function: Point, _: TypeId, arguments: &[Point]) -> Evaluated {
        let value = semantics.space.points.apply(function, arguments);
        semantics.spend(1).map(|()| value)
    }

    /// Prepares for a value that is written as a point, and so comes from no closure.
    fn admit_value(_: &mut Semantics<Self>, _: TypeId, _: Point) {}
}

pub struct Semantics<'p, B> {
    pub program: &'p Program,
    pub space: Space<'p>,
    pub policy: Rc<dyn Policy>,
    /// Two answers of the policy that nearly every step needs.
    pub loses_nothing: bool,
    may_cut: bool,
    pub meter: Meter,
    pub backend: B,
    pub free: FreeVariables,
    pub recursive: OnceCell<EntitySet<FunctionId>>,
    pub wanted: Wanted,
    pub tail: Option<Tail>,
    /// The arguments below ⊤ of the call whose body is being evaluated, if the policy asks.
    pub caller: Option<Box<[usize]>>,
    /// Each variable's value in the innermost activation of its binder. `trail` has the values that these hide.
    pub environment: SecondaryMap<VarId, Point>,
    trail: Vec<(VarId, Point)>,
    constant: SecondaryMap<FunctionId, Option<bool>>,
    /// The first expression of the innermost `Try` can reach `FallThrough`.
    falls_through: bool,
}

impl<'p, B: Backend> Semantics<'p, B> {
    /// `space` has the policy's lattices.
    pub fn new(program: &'p Program, space: Space<'p>, policy: Rc<dyn Policy>, meter: Meter, backend: B) -> Self {
        Semantics {
            program,
            space,
            loses_nothing: policy.loses_nothing(),
            // What a variant that is not monotone proves depends on the order of evaluation, so that order is kept.
            may_cut: B::CUTS_SHORT && policy.is_monotone(),
            policy,
            meter,
            backend,
            free: FreeVariables::default(),
            recursive: OnceCell::new(),
            wanted: Wanted::Whole,
            tail: None,
            caller: None,
            // So a question about a local function holds whatever it captures.
            environment: SecondaryMap::with_default(Point::TOP),
            trail: Vec::new(),
            constant: SecondaryMap::new(),
            falls_through: false,
        }
    }

    #[inline]
    pub fn spend(&mut self, steps: usize) -> Evaluated<()> {
        self.meter.spend(steps + self.space.points.take_work())
    }

    /// Does `work` with each of `variables` bound to its value.
    pub fn with<R>(&mut self, variables: &[VarId], values: &[Point], work: impl FnOnce(&mut Self) -> R) -> R {
        let mark = self.trail.len();
        for (&variable, &value) in variables.iter().zip(values) {
            self.trail.push((variable, std::mem::replace(&mut self.environment[variable], value)));
        }
        let result = work(self);
        for (variable, hidden) in self.trail.drain(mark..) {
            self.environment[variable] = hidden;
        }
        result
    }

    /// Does `work` for a value that is looked at, and so in no tail position.
    #[inline]
    pub fn wanting<R>(&mut self, wanted: Wanted, work: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.wanted, if self.may_cut { wanted } else { Wanted::Whole });
        let result = self.in_tail(None, work);
        self.wanted = outer;
        result
    }

    #[inline]
    pub fn in_tail<R>(&mut self, tail: Option<Tail>, work: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.tail, tail);
        let result = work(self);
        self.tail = outer;
        result
    }

    pub fn whole(&mut self, expr: ExprId) -> Evaluated {
        self.wanting(Wanted::Whole, |this| this.result(expr, &[]))
    }

    pub fn returns(&mut self, expr: ExprId, arguments: &[Point]) -> Evaluated<bool> {
        Ok(self.wanting(Wanted::Bit, |this| this.result(expr, arguments))? != Point::BOTTOM)
    }

    /// The body of `function` at its captured values followed by its arguments.
    pub fn body(&mut self, function: FunctionId, key: &[Point]) -> Evaluated {
        let function = &self.program.functions[function];
        let (captured, arguments) = key.split_at(function.captures.len());
        let enter = |this: &mut Self| this.enter(&function.parameters, function.body, arguments);
        self.as_caller(Some(arguments), |this| this.with(&function.captures, captured, enter))
    }

    fn enter(&mut self, parameters: &[VarId], body: ExprId, arguments: &[Point]) -> Evaluated {
        self.with(parameters, arguments, |this| this.result(body, &arguments[parameters.len()..]))
    }

    /// The value of `expr` applied to all the arguments that it takes.
    #[inline(always)]
    pub fn result(&mut self, expr: ExprId, arguments: &[Point]) -> Evaluated {
        self.meter.spend(1)?;
        match self.program[expr] {
            Expr::Literal(Literal::Text(text)) => Ok(self.text(expr, text)),
            Expr::Literal(_) => Ok(Point::TOP),
            Expr::Variable(variable) if arguments.is_empty() => Ok(self.environment[variable]),
            _ => self.deeper(expr, arguments),
        }
    }

    #[inline(never)]
    fn deeper(&mut self, expr: ExprId, arguments: &[Point]) -> Evaluated {
        deep(|| self.compound(expr, arguments))
    }

    fn compound(&mut self, expr: ExprId, arguments: &[Point]) -> Evaluated {
        let program = self.program;
        match &program[expr] {
            Expr::Variable(variable) => self.apply(self.environment[*variable], program.type_of(expr), arguments),
            Expr::Function(function) => self.call(*function, arguments),
            Expr::Apply(head, operands) => self.application(*head, operands, arguments),
            Expr::Lambda(parameters, body) => self.enter(parameters, *body, arguments),
            Expr::Let(_, body) => self.result(*body, arguments),
            Expr::Bind(variable, value, body) => {
                let value = self.value(*value)?;
                self.with(&[*variable], &[value], |this| this.result(*body, arguments))
            }
            Expr::Construct(..) if self.wanted == Wanted::Bit => Ok(Point::TOP),
            Expr::Construct(tag, fields) => self.construct(program.type_of(expr), *tag, fields),
            Expr::Case(subject, arms, default) => self.case(*subject, arms, *default, arguments),
            Expr::Try(first, second) => match self.attempt(*first, arguments)? {
                (value, true) => self.join_with(value, *second, arguments),
                (value, false) => Ok(value),
            },
            Expr::FallThrough => {
                self.falls_through = true;
                Ok(Point::BOTTOM)
            }
            Expr::Primitive(Primitive::Cast, operands) if self.space.layout(program.type_of(operands[0])).is_some() => {
                let (from, to, mut value) =
                    (program.type_of(operands[0]), program.type_of(expr), self.whole(operands[0])?);
                if self.space.shape(from).is_some() {
                    value = self.plain(from, value)?;
                }
                Ok(match self.space.cast(value, from, to) {
                    plain if plain == Point::BOTTOM || self.space.shape(to).is_none() => plain,
                    plain => self.space.restricted(to, Point::TOP, plain, Point::UNSAMPLED),
                })
            }
            Expr::Primitive(Primitive::Point, _) => self.given(expr, arguments),
            Expr::If(test, yes, no) if self.space.shape(program.type_of(*test)).is_some() => {
                let then = Then::Join(self.taken(*test, [*yes, *no])?);
                self.by_rule(Rule { forced: &[], then }, arguments)
            }
            Expr::Primitive(..) if let Some(outcome) = self.compared(expr) => Ok(outcome),
            Expr::Primitive(..) if self.forces_undefined_function(expr)? => Ok(Point::BOTTOM),
            Expr::Literal(_) | Expr::If(..) | Expr::NoMatch(_) | Expr::Primitive(..) | Expr::Unknown(_) => {
                self.by_rule(rule(program, expr), arguments)
            }
        }
    }

    /// The value of a `Try`'s first expression, and whether it can fall through.
    pub fn attempt(&mut self, first: ExprId, arguments: &[Point]) -> Evaluated<(Point, bool)> {
        let outer = std::mem::take(&mut self.falls_through);
        let value = self.result(first, arguments)?;
        Ok((value, std::mem::replace(&mut self.falls_through, outer)))
    }

    #[inline(always)]
    fn by_rule(&mut self, rule: Rule, arguments: &[Point]) -> Evaluated {
        for &operand in rule.forced {
            if !self.returns(operand, &[])? {
                return Ok(Point::BOTTOM);
            }
        }
        match rule.then {
            Then::Top => Ok(Point::TOP),
            Then::Join(branches) => {
                branches.iter().try_fold(Point::BOTTOM, |value, &branch| self.join_with(value, branch, arguments))
            }
        }
    }

    pub fn join_with(&mut self, value: Point, expr: ExprId, arguments: &[Point]) -> Evaluated {
        if value == Point::TOP && !B::JOINS_ALL {
            return Ok(Point::TOP);
        }
        let other = self.result(expr, arguments)?;
        Ok(self.joined(value, other))
    }

    #[inline]
    pub fn joined(&mut self, value: Point, other: Point) -> Point {
        if self.wanted == Wanted::Bit && other != Point::BOTTOM {
            Point::TOP
        } else {
            self.space.points.join(value, other)
        }
    }

    /// `expr` as something to pass on.
    #[inline]
    pub fn value(&mut self, expr: ExprId) -> Evaluated {
        match self.program[expr] {
            Expr::Variable(variable) => Ok(self.environment[variable]),
            _ if !self.program.types.is_function(self.program.type_of(expr)) => self.whole(expr),
            _ => self.closure(expr),
        }
    }

    #[inline(never)]
    fn closure(&mut self, expr: ExprId) -> Evaluated {
        if self.is_undefined_function(expr)? { Ok(Point::BOTTOM) } else { B::freeze(self, expr) }
    }

    /// `expr` as one bit: ⊥ if it is the least value of its type, and otherwise ⊤.
    pub fn bit(&mut self, expr: ExprId) -> Evaluated {
        let tops = self.constant_arguments(self.program.type_of(expr), Point::TOP);
        self.returns(expr, &tops).map(Point::from_bit)
    }

    pub fn constant_arguments(&self, type_: TypeId, point: Point) -> Tuple {
        self.program.types.parameters(type_).map(|_| point).collect()
    }

    pub fn apply(&mut self, function: Point, type_: TypeId, arguments: &[Point]) -> Evaluated {
        if function == Point::TOP || function == Point::BOTTOM {
            Ok(function)
        } else {
            B::apply(self, function, type_, arguments)
        }
    }

    #[inline(never)]
    fn application(&mut self, head: ExprId, operands: &[ExprId], more: &[Point]) -> Evaluated {
        let program = self.program;
        let rounds = match program[head] {
            Expr::Variable(variable) if matches!(self.environment[variable], Point::TOP | Point::BOTTOM) => {
                return Ok(self.environment[variable]);
            }
            Expr::Unknown(_) => return Ok(Point::TOP),
            // The rest of a `do` block is an operand, and need not be looked at.
            Expr::Function(callee) if *self.constant[callee].get_or_insert_with(|| is_constant(program, callee)) => {
                return Ok(Point::TOP);
            }
            Expr::Function(callee) if self.tail.is_some_and(|tail| tail.is_last && tail.function == callee) => {
                return Ok(Point::BOTTOM);
            }
            Expr::Function(function) => !self.loses_nothing && self.first_rounded(&*self.policy, function).is_some(),
            _ => false,
        };
        let mut arguments = Tuple::new();
        for &operand in operands {
            // The call would round it anyway, and rounding first needs no frontier.
            let is_rounded = rounds && program.types.is_function(program.type_of(operand));
            arguments.push(if is_rounded { self.bit(operand)? } else { self.value(operand)? });
        }
        more.iter().for_each(|&argument| arguments.push(argument));
        match program[head] {
            Expr::Function(function) => self.meter.spend(1).and_then(|()| self.call(function, &arguments)),
            _ => self.result(head, &arguments),
        }
    }

    #[inline(never)]
    fn construct(&mut self, type_: TypeId, tag: Tag, fields: &[ExprId]) -> Evaluated {
        self.meter.spend(fields.len() / FIELDS_PER_STEP)?;
        if let Some(shape) = self.space.shape(type_) {
            return self.construct_shaped(&shape, tag, fields);
        }
        let Some(layout) = self.space.layout(type_) else { return Ok(Point::TOP) };
        let mut values = Tuple::new();
        for (&place, &field) in layout.constructors[tag].iter().zip(fields) {
            values.push(if matches!(place, Storage::Slot(slot) if layout.slots[slot].is_none()) {
                self.bit(field)?
            } else {
                self.value(field)?
            });
        }
        Ok(layout.construct(&mut self.space.points, tag, &values))
    }

    #[inline(never)]
    fn case(&mut self, subject: VarId, arms: &[Arm], default: Option<ExprId>, arguments: &[Point]) -> Evaluated {
        let (subject, mut value) = ((self.program.variables[subject].type_, self.environment[subject]), Point::BOTTOM);
        // A selector need not split the whole of a wide record.
        if let [Arm { fields, body, .. }] = arms
            && let Expr::Variable(selected) = self.program[*body]
            && let Some(place) = fields.iter().position(|&field| field == selected)
            && let Some(field) = self.space.selected(subject.0, subject.1, place)
        {
            self.meter.spend(place / 32)?;
            return self.with(&[selected], &[field], |this| this.join_with(value, *body, arguments));
        }
        self.branches(subject, (arms, default), |this, Branch { variables, values, body }| {
            this.meter.spend(variables.len() / FIELDS_PER_STEP)?;
            value = this.with(variables, values, |this| this.join_with(value, body, arguments))?;
            Ok(value != Point::TOP)
        })?;
        Ok(value)
    }
}
