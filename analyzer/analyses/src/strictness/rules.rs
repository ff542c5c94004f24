//! The abstract meaning of conditionals and primitives, in one table that every backend reads.

use strictly_base::Few;
use strictly_core::ir::{Expr, ExprId, Primitive, Program};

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
