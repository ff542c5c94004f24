//! Keeping the number of instances finite where a definition recurs at ever larger types.

use super::lowering::{Lowering, Purpose};
use crate::tree::{DefId, Head, Term, TyConId};
use strictly_base::{Limit, deep};

/// How far the chain of callers is searched for the same definition.
const CALLERS_SEARCHED: usize = 200;

impl Lowering<'_> {
    /// The type arguments for a new instance of `def`, with the unknown type for what keeps growing.
    pub fn settled(&mut self, def: DefId, arguments: Term) -> Term {
        let (size, turns) = (self.tree.terms.size(arguments), self.turns(def, arguments));
        let most_turns = if self.purpose == Purpose::Run { 12 } else { 4 };
        let repeats = self.progress.repeats.saturating_sub(self.size / 4);
        if turns >= most_turns || Limit::Instances.check(repeats).and(Limit::TypeSize.check(4 * size)).is_err() {
            let unknown = vec![self.tree.terms.unknown(); self.tree.terms.arguments(arguments).len()];
            return self.tree.terms.make(Head::Many, &unknown);
        }
        if turns > 0 && self.purpose != Purpose::Run { self.without_nests(arguments) } else { arguments }
    }

    /// How many of the callers are `def` at smaller types.
    fn turns(&self, def: DefId, arguments: Term) -> usize {
        let (requests, terms) = (&self.progress.requests, &self.tree.terms);
        let callers = std::iter::successors(Some(requests[self.current]), |request| {
            request.caller.map(|caller| requests[caller])
        });
        let earlier = callers.take(CALLERS_SEARCHED).filter(|other| other.def == def);
        earlier.filter(|other| terms.size(other.arguments) < terms.size(arguments)).count()
    }

    /// `Node (Node a)` becomes `Node _`. That still picks instances, and all the levels of a finger tree share it.
    fn without_nests(&mut self, term: Term) -> Term {
        let is_declared = |&tycon: &TyConId| !tycon.module.is_built_in();
        let (own, mut parts) = (self.tree.terms.as_con(term).filter(is_declared), self.tree.terms.parts(term));
        if parts.is_empty() {
            return term;
        }
        for part in &mut parts {
            let is_nest = own.is_some() && self.tree.terms.as_con(*part) == own;
            *part = if is_nest { self.tree.terms.unknown() } else { deep(|| self.without_nests(*part)) };
        }
        self.tree.terms.make(self.tree.terms.head(term), &parts)
    }
}
