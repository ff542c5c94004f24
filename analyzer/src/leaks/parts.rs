//! The lazy fields of an accumulator, which pile up even where the accumulator itself is forced.

use super::Suspect;
use super::cure::Remedy;
use super::flow::{Flow, Parts, Reached};
use super::reading::{Call, is_thunk, shrinks, value};
use itertools::Itertools;
use strictly_check::Inspection;
use strictly_check::tree::*;

/// One field of the accumulator's next value.
struct Built {
    constructor: ConstructorId,
    place: usize,
    expr: ExprId,
    reads: Parts,
}

/// The fields that pile up, where `next` has the accumulator's next values.
pub fn suspects(tree: &Inspection, flow: &mut Flow, next: &Reached, through: DefId) -> Vec<Suspect> {
    let (mut forced, mut fields) = (next.forced, Vec::new());
    let is_product = |&one: &ConstructorId| {
        let data = tree.data(tree.constructors[one].data);
        data.constructors.len() == 1 && !data.is_newtype
    };
    for &result in &next.exprs {
        let call = Call::of(tree, result);
        match call.constructor(tree).filter(is_product) {
            Some(constructor) => {
                let built = |(place, expr)| Built { constructor, place, expr, reads: flow.reads(expr) };
                fields.extend((0..).zip(call.arguments).map(built))
            }
            None if flow.is_whole(result) => {}
            None => forced |= flow.reads(result),
        }
    }
    // Forcing a field forces what it was built from.
    let is_forced = |field: &Built, forced: Parts| {
        let declared = tree.constructors[field.constructor].fields.get(field.place);
        declared.is_none_or(|declared| declared.is_strict) || forced.meets(Parts::field(field.place))
    };
    while let Some(field) = fields.iter().find(|field| is_forced(field, forced) && forced | field.reads != forced) {
        forced |= field.reads;
    }
    let piles_up = |field: &&Built| {
        !is_forced(field, forced)
            && field.reads.meets(Parts::field(field.place))
            && is_thunk(tree, field.expr)
            && shrinks(tree, tree.type_of(field.expr))
    };
    let piling = fields.iter().filter(piles_up).unique_by(|field| field.place);
    piling.map(|field| suspect(flow, field, through)).collect()
}

fn suspect(flow: &Flow, &Built { constructor, place, expr, .. }: &Built, through: DefId) -> Suspect {
    let tree = flow.tree;
    let named = flow.clauses.iter().filter_map(|clause| field_variable(tree, clause.patterns[flow.place], place));
    let (patterns, names): (Vec<PatternId>, Vec<LocalId>) = named.unzip();
    let selector = tree.constructors[constructor].fields[place].selector;
    let name = match (selector, names.last()) {
        (Some(selector), _) => tree.name(selector).to_owned(),
        (None, Some(&name)) => tree.bodies.locals[name].text().to_owned(),
        (None, None) => format!("field {}", place + 1),
    };
    let remedies = vec![selector.map_or_else(|| Remedy::Bang(name.clone(), patterns), Remedy::StrictField)];
    Suspect { name, through, is_part: true, span: tree.bodies.exprs[value(tree, expr)].1, remedies, obligation: None }
}

/// The variable that `pattern` has for a field.
fn field_variable(tree: &Inspection, mut pattern: PatternId, place: usize) -> Option<(PatternId, LocalId)> {
    while let Pattern::Bind(_, Some(inner)) | Pattern::Bang(inner) | Pattern::Typed(inner, _) =
        tree.bodies.patterns[pattern].0
    {
        pattern = inner;
    }
    let Pattern::Constructor(_, fields) = &tree.bodies.patterns[pattern].0 else { return None };
    let &field = fields.get(place)?;
    if let Pattern::Bind(local, None) = tree.bodies.patterns[field].0 { Some((field, local)) } else { None }
}
