//! The command that shows iterations, and how it finds its function.

use super::analyze::note_literal_zero;
use super::console::{Done, Stop, print, say};
use super::files::Files;
use super::subject::{Subject, bare, find, not_found};
use crate::report::{Markup, graph_page, root_title, trace_page};
use crate::{Error, Options};
use std::path::Path;
use strictly_analyses::strictness;
use strictly_analyses::variant::Policy;
use strictly_base::prefix_name;
use strictly_check::{Checked, Purpose};
use strictly_core::ir::{Expr, Function, FunctionId, Program, fix_as_equations};

/// A function, with the line that introduces it.
struct Traced {
    core: Program,
    function: FunctionId,
    heading: String,
}

pub fn trace(files: &mut Files, file: &Path, name: &str, options: &Options, markup: Markup) -> Done {
    let mut checked = files.check(file)?;
    let Traced { mut core, function, heading } = match find(&mut checked, name)? {
        Some(Subject { core, root, within: Some(_) }) => {
            Traced { core, function: root.function, heading: format!("{}, a local function", root_title(&root)) }
        }
        Some(Subject { core, root, .. }) => {
            let heading = format!("{} :: {}", root_title(&root), root.type_text);
            Traced { function: worker(&core, root.function, |callee| callee.parent.is_some()), core, heading }
        }
        None => imported(&checked, bare(name)).ok_or_else(|| not_found(&checked, file, name))?,
    };
    as_equations(&mut core, options)?;
    print(&trace_page(&core, heading, &strictness::trace(&core, function, options)?).write(markup))
}

pub fn demand(files: &mut Files, file: &Path, expression: &str, options: &Options, markup: Markup) -> Done {
    let (mut core, _) = files.check(file)?.lower_expression(expression, Purpose::Facts)?;
    let (question, type_text) = (core.roots[0].function, &core.roots[0].type_text);
    if core.types.is_function(core.functions[question].type_) {
        return Err(Stop::Usage(format!(
            "--demand takes a call with all its arguments, not a function of type `{type_text}`"
        )));
    }
    note_literal_zero(&core);
    as_equations(&mut core, options)?;
    print(&graph_page(&core, expression, &strictness::graph(&core, question, options)?).write(markup))
}

fn as_equations(core: &mut Program, options: &Options) -> Done {
    let has_fix = fix_as_equations(core).map_err(|limit| Error::TooLarge(format!("the program goes {limit}")))?;
    if has_fix && !options.variant.loses_nothing() {
        say(&format!(
            "Note: `fix` is traced as an equation. Under {} `analyze` takes it for a call, so its facts may differ\n",
            options.variant
        ));
    }
    Ok(())
}

/// A function of the library or of another module, with its type variables at flat types.
fn imported(checked: &Checked, name: &str) -> Option<Traced> {
    if checked.omissions(checked.targets[0]).any(|omission| omission.name == name) {
        return None;
    }
    let (core, _) = checked.lower_expression(&prefix_name(name), Purpose::Analysis).ok()?;
    let root = core.roots.first().filter(|root| root.unknown.is_empty())?;
    let (function, heading) =
        (worker(&core, root.function, |_| true), format!("{} :: {}", prefix_name(name), root.type_text));
    Some(Traced { core, function, heading })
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
