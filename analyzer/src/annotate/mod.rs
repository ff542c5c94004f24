//! Bang patterns on what is proved strict: parameters, and the local variables that their body needs.

mod edits;

pub use edits::{BangSite, Kind, unchecked_bangs};

use crate::{Error, Options};
use hashbrown::HashMap;
use strictly_analyses::facts::{Fact, Function};
use strictly_analyses::strictness::needed_bindings;
use strictly_base::solver::Progress;
use strictly_base::{Insertion, Span, is_operator_name};
use strictly_check::tree::{Clause, DefId, Expr, InstanceId, ModuleId, Pattern, PatternId, Standard};
use strictly_check::{Checked, Inspection};
use strictly_core::ir::{self, Local};
use strictly_syntax::preprocess::Extension;

/// A module with its facts. The three lists run in step.
pub struct Analysed<'a> {
    pub checked: &'a Checked,
    pub module: ModuleId,
    pub core: &'a ir::Program,
    pub defs: &'a [DefId],
    pub roots: &'a [ir::Root],
    pub functions: &'a [Function],
}

impl Analysed<'_> {
    pub fn inspect(&self) -> Inspection<'_> {
        Inspection::new(&self.checked.modules, self.module)
    }

    /// The places in the lists of the module's own definitions.
    pub fn own(&self) -> impl Iterator<Item = usize> {
        (0..self.defs.len()).filter(|&place| self.defs[place].module == self.module)
    }

    /// The local functions of one definition that have facts.
    pub fn locals(&self, place: usize) -> impl Iterator<Item = (DefId, &Function)> {
        let (bodies, spans) =
            (&self.checked.modules[self.module].bodies, self.roots[place].local_functions().map(|local| local.span));
        let by_span: HashMap<Span, &Function> = spans.zip(self.functions[place].locals()).collect();
        bodies.local_defs(self.defs[place]).filter_map(move |def| Some((def, *by_span.get(&bodies.defs[def].span)?)))
    }
}

pub struct Annotation {
    /// What to insert in the module's source.
    pub insertions: Vec<Insertion>,
    /// A limit was met before every local variable was judged.
    pub is_cut: bool,
}

pub fn annotate(analysed: &Analysed, options: &Options, progress: Progress) -> Result<Annotation, Error> {
    let (mut places, is_cut) = bindings(analysed, options, progress)?;
    let tree = &analysed.inspect();
    for place in analysed.own() {
        let (def, function) = (analysed.defs[place], &analysed.functions[place]);
        let may_assume = function.instance().is_none() && may_assume(tree, function);
        let facts = if may_assume { function.facts() } else { &function.certain };
        let own = parameters(tree, def, function.arity(), facts);
        places.extend(own.into_iter().map(|span| BangSite { span, kind: Kind::Parameter }));
        let inner =
            analysed.locals(place).flat_map(|(def, local)| parameters(tree, def, local.arity(), &local.certain));
        places.extend(inner.map(|span| BangSite { span, kind: Kind::LocalParameter }));
    }
    places.sort_unstable();
    places.dedup();
    Ok(Annotation { insertions: edits::with_bangs(&tree.unit.code, tree.unit.reading(), places), is_cut })
}

/// The parameters of `def` that are strict and not yet forced.
fn parameters(tree: &Inspection, def: DefId, arity: usize, facts: &[Fact]) -> Vec<Span> {
    let (own, text, mut places) = (tree.bodies.defs[def].clauses(), tree.unit.code.text(), Vec::new());
    let mut groups = vec![(&own[..], 0)];
    while let Some((clauses, before)) = groups.pop() {
        for clause in clauses {
            let after = before + clause.patterns.len();
            // A fact is about calls with every argument. With `f x = \y -> x + y`, `f undefined` is a function
            // that `seq` accepts, and a bang on x would change that.
            if after < arity {
                groups.extend(lambdas(tree, clause).map(|inner| (inner, after)));
                continue;
            }
            let strict =
                (before + 1..).zip(&clause.patterns).filter(|&(position, _)| facts.contains(&Fact::Strict(position)));
            places.extend(strict.filter_map(|(_, &pattern)| lazy_name(tree, pattern, text)));
        }
    }
    places
}

/// The local variables that every instance of their `let` needs, with nothing assumed, and whether a limit was met.
fn bindings(analysed: &Analysed, options: &Options, progress: Progress) -> Result<(Vec<BangSite>, bool), Error> {
    if analysed.checked.unit(analysed.module).has(Extension::Strict) {
        return Ok((Vec::new(), false));
    }
    let is_candidate = |local: &&Local| local.is_variable && !is_operator_name(local.name.text());
    let mut candidates: Vec<(Span, Vec<ir::FunctionId>)> = Vec::new();
    for root in analysed.own().map(|place| &analysed.roots[place]) {
        let locals = root.locals.iter().filter(is_candidate);
        candidates.extend(locals.map(|local| (local.span, local.within(root.unassuming).collect())));
    }
    let all = candidates.iter().flat_map(|one| &one.1).copied().collect();
    let needed = needed_bindings(analysed.core, &all, options, progress)?;
    candidates
        .retain(|(_, instances)| !instances.is_empty() && instances.iter().all(|one| needed.bindings.contains(one)));
    Ok((candidates.into_iter().map(|(span, _)| BangSite { span, kind: Kind::Binding }).collect(), needed.is_cut))
}

/// Whether no caller can break what the facts assume. Nothing imports a file of the lambda calculus, so its instances
/// are its own, its imports' and the Prelude's. Of the last, only a `Foldable` can be lazy.
fn may_assume(tree: &Inspection, function: &Function) -> bool {
    let module = tree.unit;
    // No instance of a numeric class decides how strict a comparison is.
    let only_compares = function.assumable.iter().all(|one| one.starts_with("Eq ") || one.starts_with("Ord "));
    let is_numeric = |id: InstanceId| tree.standard(tree.instances[id].class()).is_some_and(Standard::is_numeric);
    let has_instance = |&id: &InstanceId| !(tree.bodies.instances[id].is_built_in || only_compares && is_numeric(id));
    let is_alone = module.code.source.is_lambda_calculus() && module.scope.imports.len() == 1 && !module.is_tolerant;
    is_alone
        && !module.instances.iter().any(has_instance)
        && !function.assumes().iter().any(|one| one.starts_with("Foldable") || one.starts_with("Traversable"))
}

/// The lambdas that are results of a clause.
fn lambdas<'t>(tree: &'t Inspection, clause: &'t Clause) -> impl Iterator<Item = &'t [Clause]> {
    clause.branches.iter().filter_map(|branch| {
        if let Expr::Lambda(clauses) = &tree.bodies.exprs[branch.result].0 { Some(&clauses[..]) } else { None }
    })
}

/// The place of a pattern that is only a name or `_`. Any other already forces its argument, or is lazy on purpose.
pub fn lazy_name(tree: &Inspection, mut pattern: PatternId, text: &str) -> Option<Span> {
    loop {
        match tree.bodies.patterns[pattern] {
            (Pattern::Typed(inner, _), _) => pattern = inner,
            (Pattern::Bind(_, None) | Pattern::Wildcard, span) => {
                return (!text[span.range()].contains('~')).then_some(span);
            }
            _ => return None,
        }
    }
}
