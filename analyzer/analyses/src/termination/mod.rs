//! Termination, the dual of strictness: Rosendahl's ♭, a lower bound where strictness is an upper one.
//!
//! In ♭ a conditional is a meet, so a function's ♭ is either 0 or the meet of the slots that it may evaluate. The
//! absence analysis knows those slots, which leaves one bit to find: whether all that may be evaluated is safe. As a
//! least fixpoint it starts from "not known", so recursion that is reached is never proved to end. The one
//! exception is among derived and built-in `Eq`, `Ord` and `Show` instances, which descend into finite arguments.

use super::absence::{Liveness, Observer, Slots, reach};
use cranelift_entity::{EntityRef, EntitySet};
use hashbrown::{HashMap, HashSet};
use num_bigint::BigInt;
use num_traits::ToPrimitive;
use std::mem::replace;
use strictly_base::OrderedSet;
use strictly_base::solver::{Exhausted, Lattice, Solver, System, Unknown};
use strictly_core::ir::{
    Arithmetic, Expr, ExprId, FunctionId, Literal, Number, Primitive, Program, Provenance, Role, TypeId,
};

/// `false`, not known to return, below `true`.
pub struct Certainty;

impl Lattice for Certainty {
    type Value = bool;

    fn join(&mut self, left: &bool, right: &bool) -> bool {
        *left || *right
    }

    fn is_top(&self, returns: &bool) -> bool {
        *returns
    }
}

pub struct Termination<'p> {
    program: &'p Program,
    pub liveness: Liveness<'p>,
    solver: Solver<bool>,
    lattice: Certainty,
    /// Whether all that the current evaluation has reached is safe.
    is_safe: bool,
    /// While a structural function is evaluated: the others that it leads to, which are walked with it.
    structural: Option<OrderedSet<FunctionId>>,
    /// The structural functions that have been found to return.
    proved: EntitySet<FunctionId>,
    reflexive: HashMap<TypeId, bool>,
}

impl<'p> Termination<'p> {
    pub fn new(program: &'p Program, liveness: Liveness<'p>) -> Termination<'p> {
        let mut solver = Solver::default();
        program.functions.keys().for_each(|function| _ = solver.declare(Unknown::new(function.index()), || false));
        Termination {
            program,
            liveness,
            solver,
            lattice: Certainty,
            is_safe: true,
            structural: None,
            proved: EntitySet::new(),
            reflexive: HashMap::new(),
        }
    }

    pub fn terminates(&mut self, function: FunctionId) -> Result<bool, Exhausted> {
        self.solve(|this| this.get(Unknown::new(function.index())))
    }

    /// Whether the operation itself succeeds on all defined operands.
    fn cannot_fail(&mut self, expr: ExprId) -> bool {
        let program = self.program;
        let literal = |expr: ExprId| match program[expr] {
            Expr::Literal(Literal::Integer(value)) => Some(&program.literals[value]),
            _ => None,
        };
        match &program[expr] {
            // A cast may hide a type that holds its own functions.
            Expr::NoMatch(_)
            | Expr::Unknown(_)
            | Expr::Primitive(Primitive::Point, _)
            | Expr::Primitive(Primitive::Error | Primitive::Undefined | Primitive::ToEnum | Primitive::Cast, _) => {
                false
            }
            Expr::Primitive(
                Primitive::Arithmetic(Arithmetic::Div | Arithmetic::Mod | Arithmetic::Quot | Arithmetic::Rem),
                operands,
            ) => {
                // The least `Int` overflows when it is divided by -1. At a type variable a literal may wrap to a byte.
                let byte = Number::Sized { bits: 8, is_signed: true };
                let may_wrap = program.types.number(program.type_of(expr)) == Some(Number::Whole);
                let wrapped = |divisor: &BigInt| if may_wrap { byte.wrapped(divisor.clone()) } else { divisor.clone() };
                literal(operands[1]).is_some_and(|divisor| !matches!(wrapped(divisor).to_i8(), Some(0 | -1)))
            }
            Expr::Primitive(Primitive::Random, operands) => {
                literal(operands[0]).zip(literal(operands[1])).is_some_and(|(low, high)| low <= high)
            }
            Expr::Case(subject, ..) => {
                let type_ = program.variables[*subject].type_;
                !*self.reflexive.entry(type_).or_insert_with(|| may_be_reflexive(program, type_))
            }
            _ => true,
        }
    }
}

/// Whether a value of the type may hold a function that takes the type itself.
///
/// Such a type gives recursion without a recursive call. With `data D = D (D -> Int)` and `self d@(D f) = f d`,
/// `self (D self)` never returns.
fn may_be_reflexive(program: &Program, type_: TypeId) -> bool {
    let fields = |type_| {
        let constructors = program.types.data(type_).into_iter().flat_map(|data| data.constructors.values());
        constructors.flat_map(|constructor| &constructor.fields)
    };
    let mut pending: Vec<TypeId> =
        fields(type_).filter(|field| field.role == Role::LeadsBack).map(|field| field.erased).collect();
    let mut seen = HashSet::new();
    while let Some(next) = pending.pop() {
        if program.types.is_function(next) {
            return true;
        }
        pending.extend(fields(next).map(|field| field.erased).filter(|&inner| seen.insert(inner)));
    }
    false
}

impl Observer for Termination<'_> {
    fn callee(&mut self, function: FunctionId) -> Result<Slots, Exhausted> {
        match self.structural.as_mut().filter(|_| self.program.functions[function].provenance == Provenance::Structural)
        {
            Some(group) => group.extend((!self.proved.contains(function)).then_some(function)),
            None => self.is_safe = self.is_safe && self.get(Unknown::new(function.index()))?,
        }
        self.liveness.live_slots(function)
    }

    fn reached(&mut self, expr: ExprId) -> Result<(), Exhausted> {
        self.is_safe = self.is_safe && self.cannot_fail(expr);
        self.liveness.meter.spend(1)
    }

    fn has_seen_enough(&self) -> bool {
        !self.is_safe
    }
}

impl System for Termination<'_> {
    type Lattice = Certainty;

    fn parts(&mut self) -> (&mut Solver<bool>, &mut Certainty) {
        (&mut self.solver, &mut self.lattice)
    }

    fn evaluate(&mut self, unknown: Unknown) -> Result<bool, Exhausted> {
        let (function, program) = (FunctionId::new(unknown.index()), self.program);
        let provenance = program.functions[function].provenance;
        let group = (provenance == Provenance::Structural).then(|| [function].into_iter().collect());
        let was_safe = replace(&mut self.is_safe, provenance != Provenance::Unlifted);
        let outer = replace(&mut self.structural, group);
        let (mut next, mut walked) = (Some(function), 0);
        while let Some(member) = next.filter(|_| self.is_safe) {
            reach(program, member, self)?;
            walked += 1;
            next = self.structural.as_ref().and_then(|group| group.get_index(walked)).copied();
        }
        let (is_safe, group) = (replace(&mut self.is_safe, was_safe), replace(&mut self.structural, outer));
        self.proved.extend(group.filter(|_| is_safe).into_iter().flatten());
        Ok(is_safe)
    }
}

#[test]
fn certainty_obeys_the_lattice_laws() {
    crate::laws::check(&mut Certainty, &[false, true]);
}
