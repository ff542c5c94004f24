//! Seeing through the ways to write one call, value or function.

use std::sync::Arc;
use strictly_check::Inspection;
use strictly_check::tree::*;

/// How many names are followed to a value. Some lead round in a circle.
const LONGEST_ALIAS: usize = 20;

pub struct Call {
    pub head: ExprId,
    pub arguments: Vec<ExprId>,
}

impl Call {
    /// `expr` as a head and all its arguments, if any, with `$` read as application.
    pub fn of(tree: &Inspection, mut head: ExprId) -> Call {
        let mut reversed = Vec::new();
        loop {
            match &tree.bodies.exprs[head].0 {
                Expr::Typed(inner, _) | Expr::Specialised(inner, _) => head = *inner,
                Expr::Apply(inner, arguments) => {
                    reversed.extend(arguments.iter().rev());
                    head = *inner;
                }
                _ if reversed.len() > 1 && library_name(tree, head) == Some("$") => {
                    head = reversed.remove(reversed.len() - 1)
                }
                _ => return Call { head, arguments: reversed.into_iter().rev().collect() },
            }
        }
    }

    pub fn def(&self, tree: &Inspection) -> Option<DefId> {
        if let Expr::Def(def) = tree.bodies.exprs[self.head].0 { Some(def) } else { None }
    }

    pub fn constructor(&self, tree: &Inspection) -> Option<ConstructorId> {
        if let Expr::Constructor(constructor) = tree.bodies.exprs[self.head].0 { Some(constructor) } else { None }
    }
}

pub fn library_name(tree: &Inspection, expr: ExprId) -> Option<&'static str> {
    match tree.bodies.exprs[expr].0 {
        Expr::Def(def) | Expr::Implied(def) if def.module.is_built_in() => Some(tree.name(def)),
        _ => None,
    }
}

/// The one result of clauses that have no guards.
fn sole_result(clauses: &[Clause]) -> Option<ExprId> {
    let [Clause { branches, .. }] = clauses else { return None };
    if let [Branch { guards, result }] = &branches[..] { guards.is_empty().then_some(*result) } else { None }
}

/// The code of a variable, which has no parameters.
fn bound_value(tree: &Inspection, def: DefId) -> Option<ExprId> {
    let clauses = tree.bodies.defs[def].clauses();
    sole_result(&clauses).filter(|_| clauses[0].patterns.is_empty())
}

/// What `expr` stands for, where it only names a local variable.
pub fn value(tree: &Inspection, expr: ExprId) -> ExprId {
    let named = |&expr: &ExprId| match tree.bodies.exprs[expr].0 {
        Expr::Typed(inner, _) => Some(inner),
        Expr::Def(def) if tree.defs[def].depth > 0 => bound_value(tree, def),
        _ => None,
    };
    std::iter::successors(Some(expr), named).take(LONGEST_ALIAS).last().unwrap_or(expr)
}

/// Whether passing `expr` leaves work undone.
pub fn is_thunk(tree: &Inspection, expr: ExprId) -> bool {
    let call = Call::of(tree, value(tree, expr));
    match tree.bodies.exprs[call.head].0 {
        Expr::Constructor(constructor) => tree.constructors[constructor].fields.iter().any(|field| field.is_strict),
        Expr::Local(_) | Expr::Literal(_) | Expr::Lambda(_) | Expr::List(_) => !call.arguments.is_empty(),
        _ => true,
    }
}

/// The clauses of a definition, or of the lambda that it is.
pub fn equations(tree: &Inspection, def: DefId) -> Arc<[Clause]> {
    match bound_value(tree, def).map(|value| &tree.bodies.exprs[value].0) {
        Some(Expr::Lambda(clauses)) => clauses.clone(),
        _ => tree.bodies.defs[def].clauses(),
    }
}

/// The clauses of a function that is written in `module`, and how many of their parameters `expr` supplies.
pub fn function(tree: &Inspection, module: ModuleId, expr: ExprId) -> Option<(Arc<[Clause]>, usize)> {
    let call = Call::of(tree, value(tree, expr));
    match &tree.bodies.exprs[call.head].0 {
        Expr::Lambda(clauses) => Some((clauses.clone(), call.arguments.len())),
        &Expr::Def(def) if def.module == module => Some((equations(tree, def), call.arguments.len())),
        _ => None,
    }
}

/// Whether forcing a value of this type frees what it was made from. A list or a tree stays as large as its thunks.
pub fn shrinks(tree: &Inspection, type_: Option<Head>) -> bool {
    let (home, tycon) = match type_ {
        Some(Head::Con(tycon)) => (tycon.module, &tree.tycons[tycon]),
        other => return matches!(other, Some(Head::Var(_))),
    };
    let Kind::Data(data) = &tycon.kind else { return matches!(tycon.kind, Kind::Number(_) | Kind::Char) };
    // These are strict in their spines, and an update mostly replaces an entry.
    let is_container = home.is_built_in() && matches!(tycon.name.text(), "Map" | "Set");
    let mut fields = data.constructors.iter().flat_map(|&one| tree.constructors[one].fields.iter());
    let is_product = data.constructors.len() == 1 && !data.is_newtype;
    is_container || fields.all(|field| is_product && !field.leads_back)
}
