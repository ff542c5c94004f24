//! Checking one module: a function of its text, its settings and the interfaces under it.

use crate::reading::{Header, Parsed, Reach, Request, Text};
use crate::resolve::{Supply, resolve_module};
use crate::tree::*;
use crate::types::check_module;
use hashbrown::HashMap;
use itertools::Itertools;
use strictly_base::{Problem, Span};
use strictly_syntax::ast::Item;
use strictly_syntax::preprocess::may_need_magic_hash;

/// What the search for an imported module gave.
#[derive(Clone, PartialEq, Eq)]
pub enum Answer {
    Found(ModuleId),
    Missing,
    /// To be reported at the import.
    Refused(Problem),
}

struct Inputs<'a> {
    id: ModuleId,
    answers: HashMap<Request, &'a Answer>,
    interfaces: Interfaces<'a>,
}

/// The module in the first dialect that has no fault with it. There is an answer for each of the header's requests.
///
/// `parsed` is the syntax that came with the header, if that is still at hand.
pub fn check(
    id: ModuleId,
    header: &Header,
    parsed: Option<Parsed>,
    answers: &[Answer],
    interfaces: Interfaces,
) -> Module {
    let inputs = Inputs { id, answers: header.requests.iter().copied().zip(answers).collect(), interfaces };
    let (text, first) = (&header.text, Dialect::first(&header.text.code.source));
    let mut parsed = parsed.unwrap_or_else(|| text.parse(first));
    let mut best = inputs.attempt(text, first, &parsed);
    // Code that names a doubtful extension was written for GHC.
    let is_open = text.code.language.is_plain() && !id.is_built_in();
    let Some(cause) = best.faults().filter(|_| is_open).min_by_key(|problem| problem.span).cloned() else {
        return best;
    };
    let others = [Dialect::Unboxed, Dialect::Modern, Dialect::Relaxed, Dialect::Unrestricted];
    for dialect in others.into_iter().filter(|&later| later > first) {
        if dialect == Dialect::Relaxed {
            parsed = text.parse(dialect);
        }
        let mut other = match dialect {
            Dialect::Unboxed if !may_need_magic_hash(&text.code) => continue,
            Dialect::Unboxed => {
                let text = text.with_extension("MagicHash");
                inputs.attempt(&text, dialect, &text.parse(dialect))
            }
            _ => inputs.attempt(text, dialect, &parsed),
        };
        let faults = other.faults().count();
        if faults == 0 {
            let follows = other.imports.iter().any(|&module| interfaces.of(module).manner.is_relaxed);
            other.unit.departure = (first == Dialect::Haskell).then(|| departure(&cause, dialect, follows));
            return other;
        }
        // A module that stays refused is told its fewest errors. One that has only skips must lose them all.
        if faults < best.faults().count() && !best.unit.errors.is_empty() && !other.unit.errors.is_empty() {
            best = other;
        }
    }
    best
}

/// The warning that a Haskell file is read in another `dialect`, at the first place that needed it.
fn departure(cause: &Problem, dialect: Dialect, follows_import: bool) -> Problem {
    let (manner, help) = match dialect {
        Dialect::Unboxed => ("with MagicHash", "-XMagicHash or a LANGUAGE pragma says so"),
        Dialect::Modern => ("as GHC2021", "-XGHC2021 or a LANGUAGE pragma says so"),
        _ if follows_import => ("in a relaxed dialect", "a module that it imports is relaxed, so mend that first"),
        _ => (
            "in a relaxed dialect",
            "its facts take `Int` for `Integer`, so they need not hold of what GHC makes of it",
        ),
    };
    let message = format!("the module is read {manner}, because of this: {}", cause.message);
    Problem { is_error: false, message, ..cause.clone() }.help(help)
}

impl Module {
    /// What another dialect might cure.
    fn faults(&self) -> impl Iterator<Item = &Problem> {
        let is_reported = |&&def: &&DefId| matches!(self.interface.defs[def].role, Role::Named | Role::Method(_));
        let skipped = self.unit.defs.iter().filter(is_reported).filter_map(|&def| self.bodies.defs[def].skipped());
        self.unit.errors.iter().chain(&self.unit.warnings).chain(skipped).filter(|problem| !problem.is_limit)
    }
}

impl Inputs<'_> {
    fn attempt(&self, text: &Text, dialect: Dialect, parsed: &Parsed) -> Module {
        let (id, syntax, prelude) = (self.id, &parsed.syntax, parsed.implied_prelude(&text.code));
        let mut unit = Unit { is_built_in: id.is_built_in(), ..Unit::new(parsed.name(), text.code.clone(), dialect) };
        let essential = syntax.items.iter().filter_map(|item| match item {
            Item::Broken(broken) if broken.is_essential => Some(&broken.problem),
            _ => None,
        });
        unit.errors = syntax.problems.iter().chain(essential).cloned().collect();
        let is_readable = unit.errors.is_empty();
        if text.code.language.untrusted.is_some() {
            // It need not be Haskell as it stands.
            unit.warnings.append(&mut unit.errors);
        }
        let supply = |import| Supply { import, module: self.supply(&mut unit, parsed.request(import), import.span) };
        let supplies = parsed.imports().chain(&prelude).filter(|_| is_readable).map(supply).collect_vec();
        let imports = supplies.iter().filter_map(|supply| supply.module).unique().collect_vec();

        let (mut tree, mut bodies) =
            (Tree::new(id, self.interfaces, &imports), Bodies::new(id, parsed.literals.clone()));
        if dialect.is_relaxed() {
            tree.terms.integers = tree.unified_integers();
        }
        let mut generated = if is_readable {
            resolve_module(&mut tree, &mut bodies, &mut unit, syntax, &supplies)
        } else {
            (unit.is_tolerant, unit.exports) = (true, Exports::open());
            Unit::default()
        };
        let typing = check_module(&mut tree, &mut bodies, &mut unit, &mut generated);
        tree.terms.shorten_all();
        Module { id, imports, interface: tree.finish(&unit), bodies, typing, unit }
    }

    /// The module for one import, whose lack or doubt is noted in `unit`.
    fn supply(&self, unit: &mut Unit, request: Request, span: Span) -> Option<ModuleId> {
        let found = match self.answers.get(&request) {
            Some(&&Answer::Found(module)) => Some(module),
            Some(Answer::Refused(problem)) => {
                unit.errors.push(Problem { span: Some(span), ..problem.clone() });
                None
            }
            _ => None,
        };
        unit.is_tolerant |= found.is_none_or(|module| self.interfaces.of(module).manner.is_doubtful);
        unit.integer_name =
            unit.integer_name.or(found.and_then(|module| self.interfaces.of(module).manner.integer_name));
        unit.missing.extend((found.is_none() && request.reach != Reach::Nowhere).then_some((request.module, span)));
        found
    }
}
