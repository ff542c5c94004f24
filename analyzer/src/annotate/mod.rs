//! The source with a bang pattern on each parameter that is proved strict.

mod edits;

use crate::facts::{Analysis, Fact};
use crate::frontend::Checked;
use crate::frontend::resolve::tree::{Clause, Expr, Pattern, PatternId, Tree};
use crate::text::Span;

pub fn annotate(checked: &Checked, analysis: &Analysis) -> String {
    let (tree, mut places) = (checked.tree(), Vec::new());
    for (def, function) in
        checked.supported().zip(analysis.functions()).filter(|&(def, _)| !checked.may_meet_lazy_instance(def))
    {
        let mut groups = vec![(tree.defs[def].clauses(), 0)];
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
                    .filter(|&(position, _)| function.facts().contains(&Fact::Strict(position)));
                places.extend(strict.filter_map(|(_, &pattern)| lazy_name(tree, pattern, checked.source.text())));
            }
        }
    }
    places.sort_unstable();
    edits::with_bangs(&checked.source, places)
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
