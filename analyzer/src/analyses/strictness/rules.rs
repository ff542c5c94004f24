//! The abstract meaning of conditionals and primitives, in one table that every backend reads.

use crate::ir::{Expr, ExprId, Notation, Primitive, Program, Type, TypeId};
use smallvec::SmallVec;

/// ⊥ if one of `forced` is ⊥, and otherwise `then`.
pub struct Rule<'p> {
    pub forced: &'p [ExprId],
    pub then: Then,
}

pub enum Then {
    Top,
    /// The join of these expressions, which is ⊥ if there are none.
    Join(SmallVec<[ExprId; 2]>),
}

/// The rule for a literal, conditional, primitive or failed match, and for a construction of flat data.
#[inline]
pub fn rule(program: &Program, expr: ExprId) -> Rule<'_> {
    let join = |branches: &[ExprId]| Then::Join(SmallVec::from_slice(branches));
    let (forced, then): (&[ExprId], Then) = match &program[expr] {
        Expr::If(test, yes, no) => (std::slice::from_ref(test), join(&[*yes, *no])),
        Expr::NoMatch(_) | Expr::Primitive(Primitive::Error | Primitive::Undefined, _) => (&[], join(&[])),
        Expr::Primitive(Primitive::Choose, operands) => (&[], join(operands)),
        // The lattice cannot tell an undefined function from one that never returns, but `seq` can.
        Expr::Primitive(Primitive::Seq, operands) if program.types.is_function(program.type_of(operands[0])) => {
            (&[], join(&operands[1..]))
        }
        Expr::Primitive(Primitive::Seq, operands) => (&operands[..1], join(&operands[1..])),
        Expr::Primitive(Primitive::InRange, operands) => (&operands[1..], Then::Top),
        Expr::Primitive(_, operands) => (operands, Then::Top),
        Expr::Show(type_, operand) if shows_strictly(program, *type_) => (std::slice::from_ref(operand), Then::Top),
        _ => (&[], Then::Top),
    };
    Rule { forced, then }
}

/// Whether `show` needs its operand before it yields a character. A string starts with a quote, a newtype with its
/// constructor, and a type variable may be either.
fn shows_strictly(program: &Program, declared: TypeId) -> bool {
    match (&program.types[declared], program.types.element(declared)) {
        (_, Some(element)) => !matches!(program.types[element], Type::Char | Type::Opaque),
        (Type::Data(data), None) => data.notation != Notation::Newtype,
        (other, None) => matches!(other, Type::Int | Type::Char),
    }
}
