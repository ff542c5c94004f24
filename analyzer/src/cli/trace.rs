//! The command that shows Kleene iterates, and how it finds its function.

use super::arguments::Definition;
use super::console::{Done, Stop, print, say};
use super::files::Files;
use super::inspect::lower_named;
use crate::analyses::strictness;
use crate::frontend::{Checked, Purpose};
use crate::ir::{Expr, Function, FunctionId, Program, fix_as_equations};
use crate::report::{Markup, trace_page};
use crate::support::listed;
use crate::text::prefix_name;
use crate::{Error, Options};
use itertools::Itertools;

/// A function, with the line that introduces it.
struct Subject {
    core: Program,
    function: FunctionId,
    heading: String,
}

pub fn trace(files: &mut Files, definition: &Definition, options: &Options, markup: Markup) -> Done {
    let mut checked = files.check(&definition.file)?;
    let name = definition.name.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(&definition.name);
    let Subject { mut core, function, heading } = match lower_named(&mut checked, &definition.file, name) {
        Ok(core) => {
            let heading = format!("{} :: {}", prefix_name(name), core.roots[0].type_text);
            Subject { function: worker(&core, core.roots[0].function, |callee| callee.parent.is_some()), core, heading }
        }
        Err(stop) if checked.omissions(checked.targets[0]).any(|omission| omission.name == name) => return Err(stop),
        Err(stop) => local(&mut checked, name)?.or_else(|| imported(&checked, name)).ok_or(stop)?,
    };
    let has_fix = fix_as_equations(&mut core).map_err(|limit| Error::TooLarge(format!("the program goes {limit}")))?;
    let trace = strictness::trace(&core, function, options)?;
    if has_fix && (options.variant.rounds_functions() || options.variant.bound().is_some()) {
        say(&format!(
            "Note: `fix` is traced as an equation. Under {} `analyze` takes it for a call, so its facts may differ\n",
            options.variant
        ));
    }
    print(&trace_page(&core, heading, &trace).write(markup))
}

/// A function of a `let` or `where`, named as `go`, or with the definitions around it, as `sum.go`.
fn local(checked: &mut Checked, name: &str) -> Done<Option<Subject>> {
    let defs = checked.supported(checked.targets[0]).collect_vec();
    let (core, _) = checked.lower(&defs)?;
    let around = |function| std::iter::successors(Some(function), |&inner: &FunctionId| core.functions[inner].parent);
    let path = |function| around(function).map(|one| core.name(one)).collect_vec().into_iter().rev().join(".");
    let suffix = format!(".{name}");
    let is_named = |&function: &FunctionId| {
        core.functions[function].parent.is_some()
            && suffix.ends_with(core.name(function))
            && format!(".{}", path(function)).ends_with(&suffix)
            && around(function).last().is_some_and(|top| core.roots.iter().any(|root| root.function == top))
    };
    // One that is used at several types is traced at the first.
    let found = core.functions.keys().filter(is_named).unique_by(|&function| path(function)).collect_vec();
    match found[..] {
        [] => Ok(None),
        [function] => {
            let heading = format!("{}, a local function", path(function));
            Ok(Some(Subject { core, function, heading }))
        }
        _ => {
            let paths = listed(found.iter().take(8).map(|&function| format!("`{}`", path(function))), "or");
            Err(Stop::Usage(format!("several local functions are named `{name}`; write {paths}")))
        }
    }
}

/// A function of the library or of another module, with its type variables at flat types.
fn imported(checked: &Checked, name: &str) -> Option<Subject> {
    let (core, _) = checked.lower_expression(&prefix_name(name), Purpose::Analysis).ok()?;
    let root = core.roots.first().filter(|root| root.unknown.is_empty())?;
    let (function, heading) =
        (worker(&core, root.function, |_| true), format!("{} :: {}", prefix_name(name), root.type_text));
    Some(Subject { core, function, heading })
}

/// The function that does the work, where `function` is only another name for one that is `wanted`.
fn worker(core: &Program, function: FunctionId, is_wanted: impl Fn(&Function) -> bool) -> FunctionId {
    let named = |&alias: &FunctionId| {
        let definition = &core.functions[alias];
        let body = if let Expr::Let(_, inner) = core[definition.body] { inner } else { definition.body };
        let Expr::Function(callee) = core[body] else { return None };
        (definition.parameters.is_empty() && is_wanted(&core.functions[callee])).then_some(callee)
    };
    // Names may stand for each other in a circle.
    std::iter::successors(Some(function), named).take(core.functions.len()).last().unwrap_or(function)
}
