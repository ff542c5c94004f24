//! Finding the function that a command names: a top-level definition, an instance's method, or a local function.

use super::console::{Done, Stop};
use itertools::Itertools;
use std::path::Path;
use strictly_base::{clipped, listed, near_miss};
use strictly_check::Checked;
use strictly_check::tree::{DefId, Role};
use strictly_core::ir::{FunctionId, Local, Program, Root};

pub struct Subject {
    pub core: Program,
    /// A local function is presented as a root, at an instance with the fewest arguments.
    pub root: Root,
    /// For a local function, the places of its root and of itself among that root's locals.
    pub within: Option<(usize, usize)>,
}

/// An operator may be given in parentheses.
pub fn bare(name: &str) -> &str {
    name.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(name)
}

/// The core program whose first root is the named top-level definition.
pub fn top_level(checked: &mut Checked, name: &str) -> Done<Option<Program>> {
    let named = checked.supported(checked.targets[0]).filter(|&def| checked.role(def) == Role::Named);
    let (own, others): (Vec<DefId>, Vec<DefId>) = named.partition(|&def| checked.name(def) == bare(name));
    let (core, kept) = checked.lower(&own)?;
    if kept.is_empty() {
        return Ok(None);
    }
    // Unknown code may reach the others.
    Ok(Some(if core.is_called_back { checked.lower(&[own, others].concat())?.0 } else { core }))
}

/// A top-level name wins. Any other may be qualified as `sum.go`, or by its line as `go:12`.
pub fn find(checked: &mut Checked, name: &str) -> Done<Option<Subject>> {
    if let Some(core) = top_level(checked, name)? {
        return Ok(Some(Subject { root: core.roots[0].clone(), core, within: None }));
    }
    if checked.omissions(checked.targets[0]).any(|one| one.name == bare(name) && one.instance.is_none()) {
        return Ok(None);
    }
    let (core, _) = checked.lower(&checked.supported(checked.targets[0]).collect_vec())?;
    let numbered = name.rsplit_once(':').and_then(|(name, line)| Some((name, Some(line.parse::<usize>().ok()?))));
    let (name, line) = numbered.map_or((bare(name), None), |(name, line)| (bare(name), line));
    let mut found = Vec::new();
    for (place, root) in core.roots.iter().enumerate() {
        found.extend((root.name == name).then(|| (root.clone(), None)));
        for (inner, local) in root.locals.iter().enumerate().filter(|(_, one)| name.ends_with(one.name.text())) {
            let view =
                as_root(&core, root, local).filter(|view| format!(".{}", view.name).ends_with(&format!(".{name}")));
            found.extend(view.map(|view| (view, Some((place, inner)))));
        }
    }
    found.retain(|(root, _)| line.is_none_or(|line| line == root.line));
    // Nothing tells apart two of one path on one line, so the first is meant.
    let mut found = found.into_iter().unique_by(|(root, _)| (root.name.clone(), root.line)).collect_vec();
    if found.len() > 1 {
        return Err(ambiguous(name, &found.iter().map(|(root, _)| root).collect_vec()));
    }
    Ok(found.pop().map(|(root, within)| Subject { core, root, within }))
}

fn as_root(core: &Program, root: &Root, local: &Local) -> Option<Root> {
    let function = local.within(root.function).min_by_key(|&one| core.parameter_types(one).count())?;
    let around = std::iter::successors(Some(function), |&inner: &FunctionId| core.functions[inner].parent);
    Some(Root {
        function,
        name: around.map(|one| core.name(one)).collect_vec().into_iter().rev().join("."),
        line: local.line,
        extent: local.extent,
        instance: root.instance.clone(),
        declared: core.functions[function].type_,
        type_text: local.type_text.clone(),
        parameter_names: local.parameter_names.clone(),
        unknown: local.unknown.clone(),
        assumptions: Vec::new(),
        unassuming: function,
        locals: Vec::new(),
    })
}

fn ambiguous(name: &str, found: &[&Root]) -> Stop {
    const MOST_NAMED: usize = 8;
    let choice = |root: &&Root| {
        let is_shared = root.name == name || found.iter().filter(|other| other.name == root.name).count() > 1;
        let line = if is_shared { format!(":{}", root.line) } else { String::new() };
        let instance = root.instance.as_ref().map(|instance| format!(" (of {instance})")).unwrap_or_default();
        format!("`{}{line}`{instance}", root.name)
    };
    let choices = listed(found.iter().take(MOST_NAMED).map(choice), "or");
    Stop::Usage(format!("several functions are named `{name}`; write {choices}"))
}

/// Why the file gives nothing of this name. `others` are the kinds that were searched besides top-level ones.
pub fn absent(checked: &Checked, file: &Path, name: &str, others: &str) -> Stop {
    let (module, name) = (checked.targets[0], bare(name));
    Stop::Usage(match checked.omissions(module).find(|omission| omission.name == name) {
        Some(omission) => format!("`{name}` is skipped: {}", omission.problem.message),
        None => {
            let names = checked.supported(module).map(|def| checked.name(def)).filter(|&other| other != name);
            let hint = near_miss(name, names).map(|near| format!("; did you mean `{near}`?")).unwrap_or_default();
            format!("{} has no top-level definition `{}`{others}{hint}", file.display(), clipped(name, 60))
        }
    })
}

/// The same, after `find`.
pub fn not_found(checked: &Checked, file: &Path, name: &str) -> Stop {
    absent(checked, file, name, ", nor such a method or local function in use")
}
