//! What the solvers have in common: they answer calls of named functions, with any captured values at ⊤.

use super::semantics::Evaluated;
use crate::facts::Cost;
use strictly_base::solver::Meter;
use strictly_core::ir::{FunctionId, TypeId};
use strictly_core::lattice::{Point, Space};

pub trait Oracle<'p> {
    /// The exact value of a call. After an error the oracle must be dropped.
    fn ask(&mut self, function: FunctionId, arguments: &[Point]) -> Evaluated;

    /// Makes later answers exact at this call of every function of the type that they hold.
    fn observe(&mut self, _: TypeId, _: &[Point]) {}

    /// Whether a call is ⊥, which may be far less work than its value.
    fn is_undefined(&mut self, function: FunctionId, arguments: &[Point]) -> Evaluated<bool> {
        Ok(self.ask(function, arguments)? == Point::BOTTOM)
    }

    /// False only if no function has been a value so far, when `first-order` would have taken the same steps.
    fn has_met_functions(&self) -> bool {
        true
    }

    fn space(&mut self) -> &mut Space<'p>;

    fn meter(&mut self) -> &mut Meter;

    fn cost(&self) -> Cost;

    /// Why the last call failed, if it was not for lack of steps.
    fn refusal(&mut self) -> Option<String> {
        None
    }
}
