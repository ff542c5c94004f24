//! Loops that a library function makes out of a step function.

use super::cure::Remedy;
use super::flow::{Flow, Goal, Parts};
use super::reading::{Call, function, library_name, shrinks};
use super::recursion::{is_recursive, whole};
use super::safety::Obligation;
use super::{Suspect, parts};
use hashbrown::{HashMap, HashSet};
use strictly_check::Inspection;
use strictly_check::tree::*;

/// How a function carries its accumulator, which is the step's first parameter. Its twin with a prime forces that.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Carrier {
    /// With the place of the structure that it folds.
    Fold(usize),
    /// It has no twin: the step must force the accumulator.
    MonadicFold,
    /// It lists the accumulator's values, so they pile up only if the reader skips them.
    Listing,
    /// One round, with the place of the step. Something else must repeat it.
    Update(usize),
}

fn carrier(name: &str) -> Option<Carrier> {
    Some(match name.trim_end_matches('\'') {
        "foldl" => Carrier::Fold(2),
        "foldl1" => Carrier::Fold(1),
        "foldM" | "foldM_" | "foldlM" => Carrier::MonadicFold,
        "iterate" | "scanl" => Carrier::Listing,
        "modify" => Carrier::Update(0),
        "modifyIORef" => Carrier::Update(1),
        _ => return None,
    })
}

const REPEATERS: [&str; 10] =
    ["forM_", "forM", "for_", "mapM_", "mapM", "traverse_", "traverse", "replicateM_", "replicateM", "forever"];
const STATE_READERS: [&str; 6] = ["get", "gets", "state", "readIORef", "atomicModifyIORef", "atomicModifyIORef'"];

/// What lies around a piece of code.
#[derive(Clone, Copy, Default)]
struct Context {
    /// The innermost code that runs it again and again.
    repeated: Option<Node>,
    /// It is a list whose reader passes over the elements.
    is_skipped: bool,
}

pub fn suspects(tree: &Inspection, owner: DefId) -> Vec<Suspect> {
    let (mut pending, mut found) = (vec![(Node::Def(owner), Context::default())], Vec::new());
    let mut readers = HashMap::new();
    while let Some((node, context)) = pending.pop() {
        let call = match node {
            Node::Expr(expr) => Some(Call::of(tree, expr)).filter(|call| !call.arguments.is_empty()),
            _ => None,
        };
        let Some(call) = call else {
            let is_loop = matches!(node, Node::Def(def) if is_recursive(tree, def));
            let inner = Context { repeated: if is_loop { Some(node) } else { context.repeated }, is_skipped: false };
            pending.extend(tree.bodies.children(node).into_iter().map(|child| (child, inner)));
            continue;
        };
        let name = library_name(tree, call.head).unwrap_or_default();
        let is_loop = |carrier: &Carrier| match *carrier {
            Carrier::Fold(place) => !is_written_out(tree, &call, place),
            Carrier::MonadicFold => !is_written_out(tree, &call, 2),
            Carrier::Listing => context.is_skipped,
            Carrier::Update(_) => {
                context.repeated.is_some_and(|code| !*readers.entry(code).or_insert_with(|| may_read_state(tree, code)))
            }
        };
        found.extend(carrier(name).filter(is_loop).and_then(|one| in_loop(tree, owner, &call, one)));
        pending.push((Node::Expr(call.head), Context { is_skipped: false, ..context }));
        for (place, &argument) in call.arguments.iter().enumerate() {
            let repeated = if REPEATERS.contains(&name) { Some(Node::Expr(argument)) } else { context.repeated };
            let is_skipped = matches!((name, place), ("!!" | "last", 0) | ("drop", 1))
                || context.is_skipped && (name, place) == ("take", 1);
            pending.push((Node::Expr(argument), Context { repeated, is_skipped }));
        }
    }
    found
}

/// Such a list is too short to matter.
fn is_written_out(tree: &Inspection, call: &Call, place: usize) -> bool {
    call.arguments.get(place).is_some_and(|&list| matches!(tree.bodies.exprs[list].0, Expr::List(_) | Expr::Literal(_)))
}

/// Whether `code`, or a definition that it leads to, may look at the state.
fn may_read_state(tree: &Inspection, code: Node) -> bool {
    let (mut pending, mut seen) = (vec![(tree.bodies, code)], HashSet::new());
    while let Some((bodies, next)) = pending.pop() {
        for node in bodies.nodes(next) {
            let Node::Expr(expr) = node else { continue };
            match bodies.exprs[expr].0 {
                Expr::Def(def) | Expr::Implied(def)
                    if def.module.is_built_in() && STATE_READERS.contains(&tree.name(def)) =>
                {
                    return true;
                }
                Expr::Unknown(_) | Expr::Unread(_) => return true,
                Expr::Def(def) if !def.module.is_built_in() && seen.insert(def) => {
                    pending.push((&tree.modules[def.module].bodies, Node::Def(def)))
                }
                _ => {}
            }
        }
    }
    false
}

fn in_loop(tree: &Inspection, owner: DefId, call: &Call, carrier: Carrier) -> Option<Suspect> {
    let through = call.def(tree)?;
    let &step = call.arguments.get(if let Carrier::Update(place) = carrier { place } else { 0 })?;
    let written = function(tree, owner.module, step);
    let mut flow = written.as_ref().and_then(|(clauses, supplied)| Flow::new(tree, clauses, *supplied, 0));
    let (mut found, mut is_rebuilt) = (Vec::new(), !matches!(tree.bodies.exprs[step].0, Expr::Local(_)));
    if let Some(flow) = &mut flow {
        let next = if carrier == Carrier::MonadicFold {
            let returned = flow.reach(Goal::Returned);
            found.extend(whole(tree, flow, &returned.exprs, returned.forced, through));
            let mut next = flow.results(&returned.exprs);
            next.forced |= returned.forced;
            next
        } else {
            flow.reach(Goal::Result)
        };
        is_rebuilt = next.forced != Parts::NONE || next.exprs.iter().any(|&one| flow.reads(one) != Parts::NONE);
        found.extend(parts::suspects(tree, flow, &next, through));
    }
    let is_lazy = carrier != Carrier::MonadicFold && !tree.name(through).ends_with('\'');
    if is_lazy && is_rebuilt && shrinks(tree, tree.parameter_type(step, 0)) {
        // Another `Foldable` may define its two folds in any way.
        let folds_list = matches!(carrier, Carrier::Fold(place)
            if tree.parameter_type(call.head, place) == Some(Head::Con(TyConId::LIST)));
        found.push(Suspect {
            name: tree.name(through).to_owned(),
            through,
            is_part: false,
            span: tree.bodies.exprs[call.head].1,
            remedies: vec![Remedy::Twin(through, tree.bodies.exprs[call.head].1)],
            obligation: folds_list.then_some(Obligation::Step(step)),
        });
    }
    Suspect::merged(found)
}
