//! What a report needs to know about a definition besides its meaning.

use super::instances::{Lowered, Lowering};
use crate::frontend::resolve::Term;
use crate::frontend::resolve::tree::{Clause, DefId, Expr, Origin, Pattern, PatternId, Tree};
use crate::frontend::types::Printer;
use crate::ir::Definition;
use crate::ir::Symbol;
use crate::ir::{FunctionId, Root};

/// Far beyond any type that a person reads; it bounds the output of a file of huge inferred types.
const LONGEST_TYPE: usize = 10_000;

impl Lowering<'_> {
    pub fn root(&mut self, def: DefId, term: Term) -> Lowered<Root> {
        let (tree, definition) = (self.tree, &self.tree.defs[def]);
        let written = definition.signature.as_ref().and_then(|signature| signature.text.clone());
        let inferred =
            || Printer::new(tree, &tree.terms, self.typing, LONGEST_TYPE).qualified(self.typing.schemes[def].term);
        Ok(Root {
            type_text: written.unwrap_or_else(inferred),
            function: self.instance(def, term)?,
            span: definition.span,
            declared: self.types.declared(term)?,
            parameter_names: parameter_names(tree, definition.clauses()),
        })
    }

    /// Groups the top-level `instances` that come from the file by their definitions.
    pub fn definitions(&mut self, mut instances: Vec<(DefId, FunctionId)>) -> Lowered<Vec<Definition>> {
        let defs = &self.tree.defs;
        instances.retain(|&(def, _)| defs[def].origin == Origin::File && !defs[def].is_hidden);
        instances.sort_by_key(|&(def, _)| (defs[def].span, def));
        let describe = |group: &[(DefId, FunctionId)]| {
            let general = self.types.opaque(self.typing.schemes[group[0].0].term);
            let type_ = self.types.erased(general)?;
            let instances = group.iter().map(|&(_, function)| function).collect();
            Ok(Definition { arity: self.types.types.parameters(type_).count(), instances })
        };
        instances.chunk_by(|left, right| left.0 == right.0).map(describe).collect()
    }
}

/// The names of the parameters, and of those of the lambdas that the body starts with.
fn parameter_names<'t>(tree: &'t Tree, mut clauses: &'t [Clause]) -> Vec<Option<Symbol>> {
    let (mut names, mut supplied) = (Vec::new(), 0);
    while let Some(first) = clauses.first() {
        let column = |place: usize| clauses.iter().find_map(|clause| pattern_name(tree, clause.patterns[place]));
        names.extend((supplied..first.patterns.len()).map(column));
        let ([_], [branch]) = (clauses, &first.branches[..]) else { break };
        let is_fix = |head| matches!(tree.exprs[head].0, Expr::Def(def) if tree.defs[def].origin == Origin::Prelude && &tree.lexicon[tree.defs[def].name] == "fix");
        // In `fix (λself. λx. e)` the first parameter is x.
        let body = match &tree.exprs[branch.result].0 {
            Expr::Apply(head, arguments) if arguments.len() == 1 && is_fix(*head) => (arguments[0], 1),
            _ => (branch.result, 0),
        };
        let Expr::Lambda(inner) = &tree.exprs[body.0].0 else { break };
        (clauses, supplied) = (inner, body.1);
    }
    names
}

fn pattern_name(tree: &Tree, mut pattern: PatternId) -> Option<Symbol> {
    loop {
        match tree.patterns[pattern].0 {
            Pattern::Bind(local, _) => return Some(tree.locals[local]).filter(|&name| &tree.lexicon[name] != "_"),
            Pattern::Bang(inner) | Pattern::Typed(inner, _) => pattern = inner,
            _ => return None,
        }
    }
}
