//! The facts of local functions: those that hold at every type at which one is used, whatever it captures.

use super::all::{Analyser, Proofs, Resting};
use crate::facts::{Fact, Function};
use itertools::Itertools;
use strictly_base::Error;
use strictly_core::ir::{FunctionId, Local, Root};

impl Analyser<'_> {
    /// The local functions of each root.
    pub(super) fn locals(&mut self, roots: &[Root]) -> Result<Vec<Vec<Function>>, Error> {
        let locals = roots.iter().flat_map(Root::local_functions);
        let functions: Vec<FunctionId> = locals.flat_map(|local| &local.instances).map(|one| one.1).collect();
        let proved: Proofs = functions.iter().copied().zip(self.prove(&functions)?).collect();
        let of_root = |root: &Root| root.local_functions().map(|local| self.local(root, local, &proved)).collect();
        Ok(roots.iter().map(of_root).collect())
    }

    fn local(&self, root: &Root, local: &Local, proved: &Proofs) -> Function {
        let holds = |top: FunctionId, fact: &Fact| {
            let proves = |one: FunctionId| proved[&one].facts.iter().any(|kept| kept.entails(fact));
            local.within(top).next().is_some() && local.within(top).all(proves)
        };
        let is_in_range = |fact: &Fact| fact.positions().iter().all(|&position| position <= local.arity);
        let candidates = local.within(root.function).take(1).flat_map(|first| &proved[&first].facts);
        let facts = candidates.filter(|fact| is_in_range(fact) && holds(root.function, fact)).cloned().collect_vec();
        let Resting { mut certain, assumes, assumable } = Resting::new(root, &facts, holds);
        // A call of an instance that takes more arguments is not complete where the others are.
        if local.instances.iter().any(|one| self.program.parameter_types(one.1).count() != local.arity) {
            certain.clear();
        }
        Function {
            name: local.name.text().to_owned(),
            type_text: local.type_text.clone(),
            line: local.line,
            extent: local.extent,
            instance: None,
            arity: local.arity,
            facts,
            is_exact: local.within(root.function).all(|one| proved[&one].is_exact),
            assumes,
            assumable,
            certain,
            unknown: local.unknown.iter().map(|&name| name.text().to_owned()).collect(),
            locals: Vec::new(),
        }
    }
}
