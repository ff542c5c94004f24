//! The source with a bang pattern on each parameter that is proved strict.

mod edits;

use crate::facts::{Analysis, Fact, Function};
use crate::frontend::Checked;
use crate::frontend::tree::{Clause, DefId, Expr, InstanceId, ModuleId, Pattern, PatternId, Standard, Tree};
use crate::text::Span;

/// The source of `module`. `defs` are the definitions that `analysis` is about.
pub fn annotate(checked: &Checked, module: ModuleId, defs: &[DefId], analysis: &Analysis) -> String {
    let (tree, code, mut places) = (&checked.tree, &checked.tree.modules[module].code, Vec::new());
    for (&def, function) in defs.iter().zip(analysis.functions()).filter(|&(&def, _)| tree.defs[def].module == module) {
        let facts = if may_assume(checked, module, function) { function.facts() } else { &function.certain };
        let own = tree.defs[def].clauses();
        let mut groups = vec![(&own[..], 0)];
        while let Some((clauses, before)) = groups.pop() {
            for clause in clauses {
                let after = before + clause.patterns.len();
                // A fact is about calls with every argument. With `f x = \y -> x + y`, `f undefined` is a function
                // that `seq` accepts, and a bang on x would change that.
                if after < function.arity() {
                    groups.extend(lambdas(tree, clause).map(|inner| (inner, after)));
                    continue;
                }
                let strict = (before + 1..)
                    .zip(&clause.patterns)
                    .filter(|&(position, _)| facts.contains(&Fact::Strict(position)));
                places.extend(strict.filter_map(|(_, &pattern)| lazy_name(tree, pattern, code.text())));
            }
        }
    }
    places.sort_unstable();
    edits::with_bangs(code, tree.dialect.reading(code), places)
}

/// Whether no caller can break what the facts assume. Nothing imports a file of the lambda calculus, so its instances
/// are its own, its imports' and the Prelude's. Of the last, only a `Foldable` can be lazy.
fn may_assume(checked: &Checked, module: ModuleId, function: &Function) -> bool {
    let (tree, module) = (&checked.tree, &checked.tree.modules[module]);
    // No instance of a numeric class decides how strict a comparison is.
    let only_compares = function.assumable.iter().all(|one| one.starts_with("Eq ") || one.starts_with("Ord "));
    let is_numeric = |id: InstanceId| tree.standard(tree.instances[id].class).is_some_and(Standard::is_numeric);
    let has_instance = |&id: &InstanceId| !(tree.instances[id].is_built_in || only_compares && is_numeric(id));
    let is_alone = module.code.source.is_lambda_calculus() && module.scope.imports.len() == 1 && !module.is_tolerant;
    is_alone
        && !module.instances.iter().any(has_instance)
        && !function.assumes().iter().any(|one| one.starts_with("Foldable") || one.starts_with("Traversable"))
}

/// The lambdas that are results of a clause.
fn lambdas<'t>(tree: &'t Tree, clause: &'t Clause) -> impl Iterator<Item = &'t [Clause]> {
    clause.branches.iter().filter_map(|branch| {
        if let Expr::Lambda(clauses) = &tree.exprs[branch.result].0 { Some(&clauses[..]) } else { None }
    })
}

/// The place of a pattern that is only a name or `_`. Any other already forces its argument, or is lazy on purpose.
fn lazy_name(tree: &Tree, mut pattern: PatternId, text: &str) -> Option<Span> {
    loop {
        match tree.patterns[pattern] {
            (Pattern::Typed(inner, _), _) => pattern = inner,
            (Pattern::Bind(_, None) | Pattern::Wildcard, span) => {
                return (!text[span.range()].contains('~')).then_some(span);
            }
            _ => return None,
        }
    }
}
