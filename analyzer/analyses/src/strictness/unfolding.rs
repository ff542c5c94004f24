//! Which functions a call rounds, where non-recursive functions are unfolded.
//!
//! Unfolding a call puts its arguments in place of the parameters, so it has the value of the call that rounds nothing.
//! The local functions in the body then no longer capture those parameters, as `go` in `foldr k z = go` shows. So only
//! the arguments of recursive functions are rounded, and no code need be copied.

use super::semantics::Semantics;
use crate::variant::Policy;
use strictly_core::ir::{CallGroups, FunctionId};

impl<B> Semantics<'_, B> {
    /// The place, among captured values and then arguments, from which a call makes each function one bit.
    #[inline]
    pub fn first_rounded(&self, policy: &dyn Policy, function: FunctionId) -> Option<usize> {
        if !policy.unfolds() {
            return policy.rounds_functions().then_some(0);
        }
        let recursive = self.recursive.get_or_init(|| CallGroups::new(self.program).recursive());
        recursive.contains(function).then(|| self.program.functions[function].captures.len())
    }
}
