//! The call graph.

use super::{Expr, FunctionId, Program};
use cranelift_entity::{EntityRef, EntitySet, SecondaryMap};
use strictly_base::components;

/// The functions in groups that call each other, handed out once each, callees first.
pub struct CallGroups {
    callees: SecondaryMap<FunctionId, Vec<FunctionId>>,
    /// Each function's group, numbered so that callees come first.
    group: SecondaryMap<FunctionId, usize>,
    taken: EntitySet<FunctionId>,
}

impl CallGroups {
    pub fn new(program: &Program) -> CallGroups {
        let (mut callees, mut seen) = (SecondaryMap::<FunctionId, Vec<FunctionId>>::new(), EntitySet::new());
        for (function, definition) in &program.functions {
            program.walk(definition.body, &mut seen, |expr| {
                if let Expr::Function(callee) = expr {
                    callees[function].push(*callee);
                }
            });
        }
        let edges = callees
            .iter()
            .flat_map(|(caller, callees)| callees.iter().map(move |callee| (caller.index(), callee.index())));
        let mut group = SecondaryMap::new();
        for (number, members) in components(program.functions.len(), edges).into_iter().enumerate() {
            members.into_iter().for_each(|member| group[FunctionId::new(member)] = number);
        }
        CallGroups { callees, group, taken: EntitySet::new() }
    }

    pub fn calls_itself(&self, function: FunctionId) -> bool {
        self.callees[function].contains(&function)
    }

    /// The functions that can lead to a call of themselves.
    pub fn recursive(&self) -> EntitySet<FunctionId> {
        let returns = |(caller, callees): &(FunctionId, &Vec<FunctionId>)| {
            callees.iter().any(|&callee| self.group[callee] == self.group[*caller])
        };
        let mut recursive = EntitySet::new();
        self.callees.iter().filter(returns).for_each(|(caller, _)| _ = recursive.insert(caller));
        recursive
    }

    /// The groups that `function` reaches and that were not taken before.
    pub fn take_needed(&mut self, function: FunctionId) -> Vec<Vec<FunctionId>> {
        let (mut pending, mut needed) = (vec![function], Vec::new());
        while let Some(next) = pending.pop() {
            if self.taken.insert(next) {
                needed.push(next);
                pending.extend(&self.callees[next]);
            }
        }
        needed.sort_by_key(|&function| (self.group[function], function));
        needed.chunk_by(|&left, &right| self.group[left] == self.group[right]).map(<[_]>::to_vec).collect()
    }
}
