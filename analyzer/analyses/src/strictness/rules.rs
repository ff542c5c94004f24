//! The abstract meaning of conditionals and primitives, in one table that every backend reads.

use strictly_base::Few;
use strictly_core::ir::{Expr, ExprId, FunctionId, Primitive, Program};

/// ⊥ if one of `forced` is ⊥, and otherwise `then`.
pub struct Rule<'p> {
    pub forced: &'p [ExprId],
    pub then: Then,
}

pub enum Then {
    Top,
    /// The join of these expressions, which is ⊥ if there are none.
    Join(Few<ExprId>),
}

/// Whether a function only builds an action or calls unknown code, so that it is ⊤ whatever its arguments are.
pub fn is_constant(program: &Program, function: FunctionId) -> bool {
    /// The library's own ways to an action are shorter than this.
    const MOST_FOLLOWED: usize = 12;
    let head = |&expr: &ExprId| match program[expr] {
        Expr::Apply(inner, _) | Expr::Lambda(_, inner) | Expr::Let(_, inner) => Some(inner),
        Expr::Function(callee) => Some(program.functions[callee].body),
        _ => None,
    };
    let mut heads = std::iter::successors(Some(program.functions[function].body), head).take(MOST_FOLLOWED);
    heads.any(|expr| {
        matches!(program[expr], Expr::Unknown(_) | Expr::Primitive(Primitive::Action(_) | Primitive::Veil, _))
    })
}

/// The rule for a literal, conditional, primitive, unknown or failed match, and for a construction of flat data.
#[inline(always)]
pub fn rule(program: &Program, expr: ExprId) -> Rule<'_> {
    let join = |branches: &[ExprId]| Then::Join(branches.into());
    let (forced, then): (&[ExprId], Then) = match &program[expr] {
        Expr::If(test, yes, no) => (std::slice::from_ref(test), join(&[*yes, *no])),
        Expr::NoMatch(_) | Expr::Primitive(Primitive::Error | Primitive::Undefined, _) => (&[], join(&[])),
        Expr::Primitive(Primitive::Choose, operands) => (&[], join(operands)),
        // The lattice cannot tell an undefined function from one that never returns, but `seq` can.
        Expr::Primitive(Primitive::Seq, operands) if program.types.is_function(program.type_of(operands[0])) => {
            (&[], join(&operands[1..]))
        }
        Expr::Primitive(Primitive::Seq, operands) => (&operands[..1], join(&operands[1..])),
        // For the same reason, a function cast to another type may be defined there.
        Expr::Primitive(Primitive::Cast, operands) if program.types.is_function(program.type_of(operands[0])) => {
            (&[], Then::Top)
        }
        Expr::Primitive(Primitive::Action(_) | Primitive::Veil | Primitive::Delay | Primitive::Point, _) => {
            (&[], Then::Top)
        }
        Expr::Primitive(_, operands) => (operands, Then::Top),
        _ => (&[], Then::Top),
    };
    Rule { forced, then }
}
