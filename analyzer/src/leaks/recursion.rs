//! Loops that are written as a function which calls itself.

use super::cure::Remedy;
use super::flow::{Flow, Goal, Parts, Reached};
use super::reading::{Call, equations, is_thunk, shrinks, value};
use super::safety::Obligation;
use super::{Suspect, parts};
use strictly_check::Inspection;
use strictly_check::tree::*;

/// Each parameter takes a pass over the function, so one with more is not searched.
const MOST_PARAMETERS: usize = 64;

pub fn is_recursive(tree: &Inspection, def: DefId) -> bool {
    let is_call =
        |node| matches!(node, Node::Expr(expr) if matches!(tree.bodies.exprs[expr].0, Expr::Def(used) if used == def));
    tree.defs[def].role == Role::Named && tree.bodies.nodes(Node::Def(def)).any(is_call)
}

pub fn suspects(tree: &Inspection, def: DefId) -> Vec<Suspect> {
    let clauses = equations(tree, def);
    let count = clauses.first().map_or(0, |first| first.patterns.len());
    if !(1..=MOST_PARAMETERS).contains(&count) || !is_recursive(tree, def) {
        return Vec::new();
    }
    let mut flows: Vec<Flow> =
        (0..count).map_while(|one| Flow::new(tree, &clauses, one, tree.defs[def].depth)).collect();
    let reached: Vec<Reached> = flows.iter_mut().map(|flow| flow.reach(Goal::Call(def))).collect();
    let calls: Vec<Call> = reached.iter().take(1).flat_map(|one| &one.exprs).map(|&one| Call::of(tree, one)).collect();
    // Whatever completes a partial call may force its arguments, as `$!` does.
    if calls.iter().any(|call| call.arguments.len() < count) {
        return Vec::new();
    }
    let mut forced: Vec<Parts> = reached.iter().map(|one| one.forced).collect();
    spread(&mut flows, &calls, &mut forced);
    let mut found = Vec::new();
    for (flow, forced) in flows.iter_mut().zip(forced) {
        let next: Vec<ExprId> = calls.iter().map(|call| call.arguments[flow.place]).collect();
        let obligation = Some(Obligation::Parameter(def, flow.place));
        let whole = whole(tree, flow, &next, forced, def).map(|suspect| Suspect { obligation, ..suspect });
        let mut results = flow.results(&next);
        results.forced |= forced;
        found.extend(Suspect::merged(whole.into_iter().chain(parts::suspects(tree, flow, &results, def))));
    }
    found
}

/// A parameter that is forced in one round forces the others that it was built from in the round before.
fn spread(flows: &mut [Flow], calls: &[Call], forced: &mut [Parts]) {
    let mut pending: Vec<usize> = (0..forced.len()).filter(|&place| forced[place] != Parts::NONE).collect();
    while let Some(place) = pending.pop() {
        for flow in flows.iter_mut().filter(|flow| flow.place != place) {
            let read = calls.iter().fold(Parts::NONE, |all, call| all | flow.reads(call.arguments[place]));
            pending.extend((forced[flow.place] == Parts::NONE && read != Parts::NONE).then_some(flow.place));
            forced[flow.place] |= read;
        }
    }
}

/// The parameter itself, if nothing forces it and one of its `next` values is a thunk that holds it.
pub fn whole(tree: &Inspection, flow: &mut Flow, next: &[ExprId], forced: Parts, through: DefId) -> Option<Suspect> {
    let &built = next
        .iter()
        .filter(|_| forced == Parts::NONE)
        .find(|&&expr| flow.reads(expr) != Parts::NONE && is_thunk(tree, expr) && shrinks(tree, tree.type_of(expr)))?;
    let patterns: Vec<PatternId> = flow.clauses.iter().map(|clause| clause.patterns[flow.place]).collect();
    let span = tree.bodies.exprs[value(tree, built)].1;
    let binders = patterns.iter().map(|&pattern| &tree.bodies.patterns[pattern]).filter(|one| one.1 < span);
    let name = binders.rev().find_map(|one| if let Pattern::Bind(local, _) = one.0 { Some(local) } else { None });
    let name = name.map_or_else(|| format!("#{}", flow.place + 1), |local| tree.bodies.locals[local].text().into());
    let remedies = vec![Remedy::Bang(name.clone(), patterns)];
    Some(Suspect { name, through, is_part: false, span, remedies, obligation: None })
}
