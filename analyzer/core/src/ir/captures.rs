//! Which variables local functions and expressions take from around them.

use super::{Expr, ExprId, FunctionId, Program, VarId};
use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{EntitySet, PrimaryMap, SecondaryMap};
use hashbrown::HashSet;
use smallvec::SmallVec;
use strictly_base::{Few, Limit, deep, id};

id!(SetId);

/// Fills in `Function::captures`.
pub fn find_captures(program: &mut Program) -> Result<(), Limit> {
    let mut callers: SecondaryMap<FunctionId, Vec<FunctionId>> = SecondaryMap::new();
    let (mut pending, mut seen) = (Vec::new(), EntitySet::new());
    let is_local = |function: FunctionId| program.functions[function].parent.is_some();
    for (function, definition) in program.functions.iter().filter(|&(function, _)| is_local(function)) {
        program.walk(definition.body, &mut seen, |expr| match *expr {
            Expr::Function(callee) if is_local(callee) && callers[callee].last() != Some(&function) => {
                callers[callee].push(function)
            }
            _ => {
                let outer = expr.read().filter(|&variable| program.variables[variable].owner != function);
                pending.extend(outer.map(|variable| (function, variable)))
            }
        });
    }
    let (mut captured, mut work) = (HashSet::new(), 0);
    while let Some((function, variable)) = pending.pop() {
        if program.variables[variable].owner != function && captured.insert((function, variable)) {
            work += 1 + callers[function].len();
            Limit::ProgramSize.check(work)?;
            pending.extend(callers[function].iter().map(|&caller| (caller, variable)));
        }
    }
    let mut captured: Vec<(FunctionId, VarId)> = captured.into_iter().collect();
    captured.sort_unstable();
    for group in captured.chunk_by(|left, right| left.0 == right.0) {
        program.functions[group[0].0].captures = group.iter().map(|&(_, variable)| variable).collect();
    }
    Ok(())
}

/// The free variables of expressions, found when first asked for.
#[derive(Default)]
pub struct FreeVariables {
    /// Dense, since neighbours in the program are asked about together: hashing would miss the cache.
    known: SecondaryMap<ExprId, PackedOption<SetId>>,
    sets: PrimaryMap<SetId, Few<VarId>>,
}

impl FreeVariables {
    /// Sorted, and with the captures of the local functions that `expr` mentions.
    pub fn of(&mut self, program: &Program, expr: ExprId) -> Few<VarId> {
        if let Some(known) = self.known[expr].expand() {
            return self.sets[known].clone();
        }
        let (mut used, mut bound) = (SmallVec::<[VarId; 16]>::new(), SmallVec::<[VarId; 16]>::new());
        let (mut pending, mut shared) = (SmallVec::<[ExprId; 16]>::from_slice(&[expr]), HashSet::new());
        while let Some(next) = pending.pop() {
            let node = &program[next];
            used.extend(node.read());
            node.for_each_binder(|variable| bound.push(variable));
            match node {
                Expr::Function(function) => used.extend(program.functions[*function].captures.iter().copied()),
                Expr::Apply(head, arguments) => {
                    pending.push(*head);
                    for &argument in arguments {
                        // Closures nest and each is asked about, so reusing their answers keeps this linear.
                        if program.types.is_function(program.type_of(argument))
                            && !matches!(program[argument], Expr::Variable(_))
                        {
                            used.extend(deep(|| self.of(program, argument)).iter().copied());
                        } else {
                            pending.push(argument);
                        }
                    }
                }
                Expr::If(..) | Expr::Case(..) | Expr::Try(..) | Expr::Primitive(super::Primitive::Seq, _) => {
                    node.for_each_child(|child| pending.extend(shared.insert(child).then_some(child)));
                }
                _ => node.for_each_child(|child| pending.push(child)),
            }
        }
        used.sort_unstable();
        used.dedup();
        bound.sort_unstable();
        used.retain(|variable| bound.binary_search(variable).is_err());
        let set = self.sets.push(used[..].into());
        self.known[expr] = set.into();
        self.sets[set].clone()
    }
}
