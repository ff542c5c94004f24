//! The symbolic backend, for the first-order variant with flat data.
//!
//! There every named function is a monotone Boolean function of its captured values and arguments, and is solved
//! whole as one BDD. Lambdas lose nothing, so they are unfolded where they are applied.

use super::oracle::Oracle;
use super::rules::{Rule, Then, rule};
use super::semantics::Evaluated;
use crate::facts::Cost;
use biodivine_lib_bdd::{Bdd, BddVariable, BddVariableSet, op_function};
use cranelift_entity::EntityRef;
use hashbrown::HashMap;
use std::rc::Rc;
use strictly_base::solver::{Exhausted, Lattice, Meter, Solver, System, Unknown};
use strictly_base::{OrderedSet, deep};
use strictly_core::ir::{Expr, ExprId, FreeVariables, FunctionId, Program, VarId};
use strictly_core::lattice::{Point, Space};

/// The most nodes in one diagram; a larger one counts as running out of steps.
const MOST_NODES: usize = 1 << 20;
/// What a node of a result costs in steps.
const NODE_COST: usize = 10;
/// The library numbers variables in 16 bits.
const MOST_VARIABLES: usize = 60_000;

type Bit = Rc<Bdd>;
type Environment = HashMap<VarId, Value>;

#[derive(Clone)]
enum Value {
    /// A flat value, or a function that was rounded to a constant.
    Bit(Bit),
    Closure(ExprId, Rc<Environment>),
}

/// When an expression returns, and when it falls through to the next clause.
struct Outcome {
    returns: Bit,
    falls: Bit,
}

pub struct BooleanFunctions;

impl Lattice for BooleanFunctions {
    type Value = Bit;

    fn join(&mut self, left: &Bit, right: &Bit) -> Bit {
        Rc::new(left.or(right))
    }

    fn is_top(&self, function: &Bit) -> bool {
        function.is_true()
    }
}

pub struct Symbolic<'p> {
    program: &'p Program,
    space: Space<'p>,
    meter: Meter,
    solver: Solver<Bit>,
    lattice: BooleanFunctions,
    functions: OrderedSet<FunctionId>,
    free: FreeVariables,
    variables: BddVariableSet,
    zero: Bit,
    one: Bit,
}

impl<'p> Symbolic<'p> {
    pub fn new(program: &'p Program, space: Space<'p>, meter: Meter) -> Symbolic<'p> {
        let widest = program.functions.keys().map(|function| program.slot_count(function)).max().unwrap_or(0);
        let variables = BddVariableSet::new_anonymous(widest.min(MOST_VARIABLES) as u16);
        let (zero, one) = (Rc::new(variables.mk_false()), Rc::new(variables.mk_true()));
        let (solver, functions, free) = Default::default();
        Symbolic { program, space, meter, solver, lattice: BooleanFunctions, functions, free, variables, zero, one }
    }

    fn operate(
        &mut self,
        left: &Bit,
        right: &Bit,
        operation: fn(Option<bool>, Option<bool>) -> Option<bool>,
    ) -> Evaluated<Bit> {
        let result = Bdd::binary_op_with_limit(MOST_NODES, left, right, operation).ok_or(Exhausted)?;
        self.meter.spend(NODE_COST * (left.size() + right.size() + result.size()))?;
        Ok(Rc::new(result))
    }

    fn and(&mut self, left: &Bit, right: &Bit) -> Evaluated<Bit> {
        match () {
            () if left.is_true() || right.is_false() => Ok(right.clone()),
            () if right.is_true() || left.is_false() => Ok(left.clone()),
            () => self.operate(left, right, op_function::and),
        }
    }

    fn or(&mut self, left: &Bit, right: &Bit) -> Evaluated<Bit> {
        match () {
            () if left.is_false() || right.is_true() => Ok(right.clone()),
            () if right.is_false() || left.is_true() => Ok(left.clone()),
            () => self.operate(left, right, op_function::or),
        }
    }

    fn diagram(&mut self, function: FunctionId) -> Evaluated<Bit> {
        let unknown = Unknown::new(self.functions.insert_full(function).0);
        self.solver.declare(unknown, || self.zero.clone());
        self.get(unknown)
    }

    /// `function` with each of its variables replaced by the matching one of `slots`.
    fn compose(&mut self, function: &Bdd, slots: &[Bit]) -> Evaluated<Bit> {
        let mut composed = vec![self.zero.clone(), self.one.clone()];
        // Children come before their parents, and in a monotone function the low one implies the high one.
        for node in function.pointers().skip(2) {
            let [low, high] = [function.low_link_of(node), function.high_link_of(node)]
                .map(|child| composed[child.to_index()].clone());
            let raised = self.and(&slots[function.var_of(node).to_index()], &high)?;
            composed.push(self.or(&low, &raised)?);
        }
        self.meter.spend(composed.len())?;
        Ok(composed[function.root_pointer().to_index()].clone())
    }

    fn value(&mut self, expr: ExprId, environment: &mut Environment) -> Evaluated<Value> {
        Ok(match self.program[expr] {
            Expr::Variable(variable) => environment[&variable].clone(),
            _ if self.program.types.is_function(self.program.type_of(expr)) => {
                let free = self.free.of(self.program, expr);
                self.meter.spend(free.len())?;
                Value::Closure(
                    expr,
                    Rc::new(free.iter().map(|variable| (*variable, environment[variable].clone())).collect()),
                )
            }
            _ => Value::Bit(self.outcome(expr, &[], environment)?.returns),
        })
    }

    fn apply(&mut self, function: &Value, arguments: &[Value]) -> Evaluated<Bit> {
        match function {
            Value::Bit(bit) => Ok(bit.clone()),
            Value::Closure(expr, captured) => {
                Ok(self.outcome(*expr, arguments, &mut Environment::clone(captured))?.returns)
            }
        }
    }

    fn round(&mut self, value: &Value) -> Evaluated<Bit> {
        let arity = if let Value::Closure(expr, _) = value {
            self.program.types.parameters(self.program.type_of(*expr)).count()
        } else {
            0
        };
        self.apply(value, &vec![Value::Bit(self.one.clone()); arity])
    }

    fn returning(&self, returns: Bit) -> Outcome {
        Outcome { returns, falls: self.zero.clone() }
    }

    fn by_rule(&mut self, rule: Rule, arguments: &[Value], environment: &mut Environment) -> Evaluated<Outcome> {
        let (least, branches) = match &rule.then {
            Then::Top => (&self.one, &[][..]),
            Then::Join(branches) => (&self.zero, &branches[..]),
        };
        let mut sum = self.returning(least.clone());
        for &branch in branches {
            let Outcome { returns, falls } = self.outcome(branch, arguments, environment)?;
            sum = Outcome { returns: self.or(&sum.returns, &returns)?, falls: self.or(&sum.falls, &falls)? };
        }
        for &operand in rule.forced {
            let condition = self.outcome(operand, &[], environment)?.returns;
            sum = self.provided(&condition, &sum)?;
        }
        Ok(sum)
    }

    fn provided(&mut self, condition: &Bit, outcome: &Outcome) -> Evaluated<Outcome> {
        Ok(Outcome { returns: self.and(condition, &outcome.returns)?, falls: self.and(condition, &outcome.falls)? })
    }

    fn outcome(&mut self, expr: ExprId, arguments: &[Value], environment: &mut Environment) -> Evaluated<Outcome> {
        self.meter.spend(NODE_COST + arguments.len())?;
        let program = self.program;
        deep(|| match &program[expr] {
            Expr::Variable(variable) => self.apply(&environment[variable], arguments).map(|bit| self.returning(bit)),
            Expr::Function(function) => {
                let captured = program.functions[*function].captures.iter().map(|variable| &environment[variable]);
                let slots = captured.chain(arguments).map(|value| self.round(value)).collect::<Evaluated<Vec<_>>>()?;
                let diagram = self.diagram(*function)?;
                self.compose(&diagram, &slots).map(|bit| self.returning(bit))
            }
            Expr::Apply(head, operands) => {
                let values =
                    operands.iter().map(|&operand| self.value(operand, environment)).collect::<Evaluated<Vec<_>>>()?;
                self.outcome(*head, &[&values, arguments].concat(), environment)
            }
            Expr::Lambda(parameters, body) => {
                environment.extend(parameters.iter().copied().zip(arguments.iter().cloned()));
                self.outcome(*body, &arguments[parameters.len()..], environment)
            }
            Expr::Let(_, body) => self.outcome(*body, arguments, environment),
            Expr::Bind(variable, value, body) => {
                let value = self.value(*value, environment)?;
                environment.insert(*variable, value);
                self.outcome(*body, arguments, environment)
            }
            Expr::Case(subject, arms, default) => {
                environment.extend(
                    arms.iter().flat_map(|arm| &arm.fields).map(|&field| (field, Value::Bit(self.one.clone()))),
                );
                let arms =
                    Rule { forced: &[], then: Then::Join(arms.iter().map(|arm| arm.body).chain(*default).collect()) };
                let (condition, outcome) =
                    (self.round(&environment[subject])?, self.by_rule(arms, arguments, environment)?);
                self.provided(&condition, &outcome)
            }
            Expr::Try(first, second) => {
                let (first, second) =
                    (self.outcome(*first, arguments, environment)?, self.outcome(*second, arguments, environment)?);
                let second = self.provided(&first.falls, &second)?;
                Ok(Outcome { returns: self.or(&first.returns, &second.returns)?, ..second })
            }
            Expr::FallThrough => Ok(Outcome { returns: self.zero.clone(), falls: self.one.clone() }),
            Expr::Literal(_)
            | Expr::Construct(..)
            | Expr::If(..)
            | Expr::NoMatch(_)
            | Expr::Primitive(..)
            | Expr::Unknown(_) => self.by_rule(rule(program, expr), arguments, environment),
        })
    }
}

impl System for Symbolic<'_> {
    type Lattice = BooleanFunctions;

    fn parts(&mut self) -> (&mut Solver<Bit>, &mut BooleanFunctions) {
        (&mut self.solver, &mut self.lattice)
    }

    fn evaluate(&mut self, unknown: Unknown) -> Evaluated<Bit> {
        let id = self.functions[unknown.index()];
        let (function, count) = (&self.program.functions[id], self.program.slot_count(id));
        if count > MOST_VARIABLES {
            return Err(Exhausted);
        }
        let mut slots =
            (0..count).map(|slot| Value::Bit(Rc::new(self.variables.mk_var(BddVariable::from_index(slot)))));
        let mut environment = function.captures.iter().chain(&function.parameters).copied().zip(&mut slots).collect();
        let rest: Vec<Value> = slots.collect();
        Ok(self.outcome(function.body, &rest, &mut environment)?.returns)
    }
}

impl<'p> Oracle<'p> for Symbolic<'p> {
    fn ask(&mut self, function: FunctionId, arguments: &[Point]) -> Evaluated {
        self.meter.spend(1 + arguments.len())?;
        let diagram = self.solve(|this| this.diagram(function))?;
        let (mut node, captured) = (diagram.root_pointer(), self.program.functions[function].captures.len());
        while !node.is_terminal() {
            let is_undefined =
                diagram.var_of(node).to_index().checked_sub(captured).is_some_and(|place| arguments[place].is_bottom());
            node = if is_undefined { diagram.low_link_of(node) } else { diagram.high_link_of(node) };
        }
        Ok(Point::from_bit(node.is_one()))
    }

    fn space(&mut self) -> &mut Space<'p> {
        &mut self.space
    }

    fn meter(&mut self) -> &mut Meter {
        &mut self.meter
    }

    fn cost(&self) -> Cost {
        Cost { steps: self.meter.spent(), evaluations: self.solver.evaluations(), entries: self.solver.size() as u64 }
    }
}

#[test]
fn boolean_functions_obey_the_lattice_laws() {
    let variables = BddVariableSet::new(&["x", "y", "z"]);
    let samples =
        ["false", "x", "y", "x & z", "x | y & z", "true"].map(|text| Rc::new(variables.eval_expression_string(text)));
    crate::laws::check(&mut BooleanFunctions, &samples);
}
