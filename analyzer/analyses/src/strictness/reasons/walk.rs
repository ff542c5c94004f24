//! The state of a walk, and one step through an expression.

use super::super::cases::Branch;
use super::super::frontier::OnDemand;
use super::super::rules::{Then, rule};
use super::super::semantics::{Evaluated, Semantics};
use super::marks::{Mark, Reason, Role};
use crate::variant::Policy;
use cranelift_entity::PrimaryMap;
use hashbrown::HashMap;
use std::rc::Rc;
use strictly_base::{Symbol, id};
use strictly_core::ir::{Arm, Expr, ExprId, FunctionId, Place, Primitive, Program, VarId};
use strictly_core::lattice::{Point, Tuple};

/// Far more turns than a screen can show. A walk has no table, so without a bound it could take exponential time.
const MOST_TURNS: usize = 3000;
/// A turn takes about as long as this many of the solver's steps.
const TURN_COST: usize = 30;

id!(ValueId, CallId);

/// A point, and where it comes from.
#[derive(Clone)]
pub struct Value {
    pub point: Point,
    /// It is the argument in question, or is made from it.
    pub carries: bool,
    pub origin: Origin,
}

#[derive(Clone)]
pub enum Origin {
    Question,
    Field,
    Raised,
    Code(Goal),
}

/// All that an expression is evaluated with.
#[derive(Clone, Default)]
pub struct Context {
    pub scope: Rc<HashMap<VarId, ValueId>>,
    pub arguments: Vec<ValueId>,
    /// The call whose body has the expression. A closure keeps the one that made it, so in `twice (twice f) x`
    /// the inner call is not taken for recursion.
    pub call: Option<CallId>,
    /// The last place on the way here.
    pub site: Option<Place>,
}

#[derive(Clone)]
pub struct Goal {
    pub expr: ExprId,
    pub context: Context,
    /// The function of which it is an operand.
    pub receiver: Option<Place>,
}

pub struct Call {
    pub function: FunctionId,
    pub key: Tuple,
    pub site: Option<Place>,
    pub outer: Option<CallId>,
}

pub enum Step {
    Next(Goal),
    Variable(ValueId),
    Call(FunctionId),
    /// The subject, and the branches that it can reach.
    Case(ValueId, Vec<Goal>),
    /// The operands that are forced, and then the branches.
    Choice(Vec<Goal>, Vec<Goal>),
    /// A primitive's value, once these operands are forced.
    Compute(Vec<Goal>),
    /// A value with these parts unevaluated.
    Build(Vec<Goal>),
    Unknown(Symbol),
    Fail(Role),
}

pub struct Walk<'a, 'p> {
    pub semantics: &'a mut Semantics<'p, OnDemand>,
    pub program: &'p Program,
    pub policy: &'a dyn Policy,
    pub values: PrimaryMap<ValueId, Value>,
    pub calls: PrimaryMap<CallId, Call>,
    pub reason: Reason,
    turns: usize,
}

impl<'a, 'p> Walk<'a, 'p> {
    pub fn new(semantics: &'a mut Semantics<'p, OnDemand>, policy: &'a dyn Policy) -> Self {
        let (program, (values, calls, reason)) = (semantics.program, Default::default());
        Walk { semantics, program, policy, values, calls, reason, turns: 0 }
    }

    /// The context of the call in question.
    pub fn start(&mut self, function: FunctionId, arguments: &[Point]) -> Context {
        let mut given =
            |point| self.values.push(Value { point, carries: point != Point::TOP, origin: Origin::Question });
        let captures = self.program.functions[function].captures.iter();
        let scope = Rc::new(captures.map(|&variable| (variable, given(Point::TOP))).collect());
        let arguments = arguments.iter().copied().map(given).collect();
        Context { scope, arguments, call: None, site: self.program.places.functions[function] }
    }

    /// Whether the walk may go on.
    pub fn take_turn(&mut self) -> Evaluated<bool> {
        self.turns += 1;
        self.reason.is_cut |= self.turns > MOST_TURNS;
        self.semantics.spend(TURN_COST).map(|()| !self.reason.is_cut)
    }

    pub fn mark(&mut self, place: Option<Place>, role: Role) {
        self.reason.marks.extend(place.map(|place| Mark { place, role }));
    }

    pub fn place(&self, goal: &Goal) -> Option<Place> {
        self.program.places.exprs[goal.expr]
    }

    pub fn goal(&self, expr: ExprId, context: Context) -> Goal {
        let site = self.program.places.exprs[expr].or(context.site);
        Goal { expr, context: Context { site, ..context }, receiver: None }
    }

    /// A part of `whole` that takes none of its arguments.
    pub fn operand(&self, expr: ExprId, whole: &Goal) -> Goal {
        self.goal(expr, Context { arguments: Vec::new(), ..whole.context.clone() })
    }

    pub fn points(&self, values: &[ValueId]) -> Tuple {
        values.iter().map(|&value| self.values[value].point).collect()
    }

    fn in_scope<R>(
        &mut self,
        goal: &Goal,
        work: impl FnOnce(&mut Semantics<'p, OnDemand>) -> Evaluated<R>,
    ) -> Evaluated<R> {
        let (variables, points): (Vec<VarId>, Tuple) =
            goal.context.scope.iter().map(|(&variable, &value)| (variable, self.values[value].point)).unzip();
        self.semantics.spend(variables.len())?;
        self.semantics.caller = self.caller(&goal.context).filter(|_| self.semantics.policy.sees_callers());
        let result = self.semantics.with(&variables, &points, work);
        self.semantics.caller = None;
        result
    }

    /// The solver's value for the goal.
    pub fn result(&mut self, goal: &Goal) -> Evaluated {
        let arguments = self.points(&goal.context.arguments);
        self.in_scope(goal, |semantics| semantics.result(goal.expr, &arguments))
    }

    /// The same for something to pass on, which may be a function.
    pub fn value(&mut self, goal: &Goal) -> Evaluated {
        self.in_scope(goal, |semantics| semantics.value(goal.expr))
    }

    pub fn carries(&mut self, goal: &Goal) -> bool {
        let free = self.semantics.free.of(self.program, goal.expr);
        let read = free.iter().filter_map(|variable| goal.context.scope.get(variable));
        read.chain(&goal.context.arguments).any(|&value| self.values[value].carries)
    }

    fn suspend(&mut self, goal: Goal) -> Evaluated<ValueId> {
        let (point, carries) = (self.value(&goal)?, self.carries(&goal));
        Ok(self.values.push(Value { point, carries, origin: Origin::Code(goal) }))
    }

    /// The code of a value, as it runs when `user` needs it.
    pub fn resume(&self, value: ValueId, user: &Context) -> Option<Goal> {
        let Origin::Code(code) = &self.values[value].origin else { return None };
        let mut goal = code.clone();
        if !user.arguments.is_empty() {
            (goal.context.arguments, goal.context.site) = (user.arguments.clone(), self.place(code).or(user.site));
        }
        Some(goal)
    }

    /// `body`, with its parameters bound to the first arguments of `context`.
    pub fn enter(&self, parameters: &[VarId], body: ExprId, mut context: Context) -> Goal {
        let bound = parameters.iter().copied().zip(context.arguments.drain(..parameters.len()));
        Rc::make_mut(&mut context.scope).extend(bound);
        self.goal(body, context)
    }

    fn binding(&self, variables: &[VarId], values: Vec<ValueId>, body: ExprId, whole: &Goal) -> Goal {
        let arguments = [&values[..], &whole.context.arguments].concat();
        self.enter(variables, body, Context { arguments, ..whole.context.clone() })
    }

    pub fn step(&mut self, goal: &Goal) -> Evaluated<Step> {
        let (program, context) = (self.program, &goal.context);
        let operands = |this: &Self, all: &[ExprId]| all.iter().map(|&one| this.operand(one, goal)).collect();
        let branches = |this: &Self, all: &[ExprId]| all.iter().map(|&one| this.goal(one, context.clone())).collect();
        Ok(match &program[goal.expr] {
            Expr::Variable(variable) => Step::Variable(context.scope[variable]),
            Expr::Function(function) => Step::Call(*function),
            Expr::Apply(head, own) => {
                let receiver = program.places.exprs[*head];
                let suspend = |&one: &ExprId| self.suspend(Goal { receiver, ..self.operand(one, goal) });
                let mut arguments: Vec<ValueId> = own.iter().map(suspend).collect::<Evaluated<_>>()?;
                arguments.extend(&context.arguments);
                Step::Next(self.goal(*head, Context { arguments, ..context.clone() }))
            }
            Expr::Lambda(parameters, body) => Step::Next(self.enter(parameters, *body, context.clone())),
            Expr::Let(_, body) => Step::Next(self.goal(*body, context.clone())),
            Expr::Bind(variable, value, body) => {
                let value = self.suspend(self.operand(*value, goal))?;
                Step::Next(self.binding(&[*variable], vec![value], *body, goal))
            }
            Expr::Case(subject, arms, default) => {
                Step::Case(context.scope[subject], self.arms(*subject, arms, *default, goal)?)
            }
            Expr::Try(first, second) => {
                let arguments = self.points(&context.arguments);
                let (_, falls_through) = self.in_scope(goal, |semantics| semantics.attempt(*first, &arguments))?;
                Step::Choice(Vec::new(), branches(self, &[*first, *second][..1 + usize::from(falls_through)]))
            }
            Expr::FallThrough => Step::Choice(Vec::new(), Vec::new()),
            Expr::Construct(_, parts) | Expr::Primitive(Primitive::Action(_), parts) => {
                Step::Build(operands(self, parts))
            }
            Expr::Unknown(name) => Step::Unknown(*name),
            Expr::NoMatch(_) => Step::Fail(Role::NoMatch),
            Expr::Primitive(Primitive::Error | Primitive::Undefined, _) => Step::Fail(Role::Fails),
            Expr::If(test, yes, no) if self.semantics.space.shape(program.type_of(*test)).is_some() => {
                let taken = self.in_scope(goal, |semantics| semantics.taken(*test, [*yes, *no]))?;
                Step::Choice(operands(self, &[*test]), branches(self, &taken))
            }
            Expr::Primitive(Primitive::Seq | Primitive::Cast, _)
                if self.in_scope(goal, |semantics| semantics.forces_undefined_function(goal.expr))? =>
            {
                Step::Fail(Role::Forces(None))
            }
            Expr::Literal(_) | Expr::If(..) | Expr::Primitive(..) => {
                let rule = rule(program, goal.expr);
                match rule.then {
                    Then::Top => Step::Compute(operands(self, rule.forced)),
                    Then::Join(all) => Step::Choice(operands(self, rule.forced), branches(self, &all)),
                }
            }
        })
    }

    /// Each arm at each way to split the subject, and the default if it is reached.
    fn arms(&mut self, subject: VarId, arms: &[Arm], default: Option<ExprId>, goal: &Goal) -> Evaluated<Vec<Goal>> {
        let (Value { point, carries, .. }, mut found) = (self.values[goal.context.scope[&subject]].clone(), Vec::new());
        let type_ = self.program.variables[subject].type_;
        self.semantics.branches((type_, point), (arms, default), |semantics, Branch { variables, values, body }| {
            semantics.spend(goal.context.scope.len() + values.len())?;
            found.push((variables.to_vec(), Tuple::from_slice(values), body));
            Ok(found.len() <= MOST_TURNS)
        })?;
        self.reason.is_cut |= found.len() > MOST_TURNS;
        // Under `refined` a field may be below ⊤ only because its constructor is known.
        let may_carry = carries || self.semantics.space.shape(type_).is_none();
        let branch = |(variables, points, body): (Vec<VarId>, Tuple, ExprId)| {
            let field = |point| {
                self.values.push(Value { point, carries: may_carry && point != Point::TOP, origin: Origin::Field })
            };
            let fields = points.into_iter().map(field).collect();
            self.binding(&variables, fields, body, goal)
        };
        Ok(found.into_iter().map(branch).collect())
    }
}
