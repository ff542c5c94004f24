//! The commands that look inside the analysis.

use super::arguments::{Definition, Question};
use super::console::{Done, Stop, print, progress};
use super::files::Files;
use crate::analyses::strictness::Driver;
use crate::frontend::Checked;
use crate::frontend::tree::{DefId, Role};
use crate::lattice::{MOST_DRAWN, Sizes, Space, hasse};
use crate::report::{Markup, frontier_dot, frontier_page, lattice_text};
use crate::support::{clipped, grouped};
use crate::text::near_miss;
use crate::{Data, Error, Options, Program, Source, Variant, ir};
use std::path::Path;

/// The core program whose first root is the named definition.
pub fn lower_definition(files: &mut Files, file: &Path, name: &str) -> Done<ir::Program> {
    lower_named(&mut files.check(file)?, file, name)
}

pub fn lower_named(checked: &mut Checked, file: &Path, name: &str) -> Done<ir::Program> {
    let (module, name) =
        (checked.targets[0], name.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(name));
    let named: Vec<DefId> =
        checked.supported(module).filter(|&def| checked.tree.defs[def].role == Role::Named).collect();
    if let Some(&def) = named.iter().find(|&&def| checked.tree.name(def) == name)
        && let (core, kept) = checked.lower(&[def])?
        && !kept.is_empty()
    {
        if !core.is_called_back {
            return Ok(core);
        }
        // Unknown code may reach the others.
        let all: Vec<DefId> = [def].into_iter().chain(named.into_iter().filter(|&other| other != def)).collect();
        return Ok(checked.lower(&all)?.0);
    }
    Err(Stop::Usage(match checked.omissions(module).find(|omission| omission.name == name) {
        Some(omission) => format!("`{name}` is skipped: {}", omission.problem.message),
        None => {
            let hint = near_miss(name, named.iter().map(|&def| checked.tree.name(def)))
                .map(|near| format!("; did you mean `{near}`?"))
                .unwrap_or_default();
            format!("{} has no top-level definition `{}`{hint}", file.display(), clipped(name, 60))
        }
    }))
}

pub fn frontier(files: &mut Files, definition: &Definition, options: &Options, markup: Markup, as_dot: bool) -> Done {
    let core = lower_definition(files, &definition.file, &definition.name)?;
    let (root, mut driver) = (&core.roots[0], Driver::new(&core, options, progress(&definition.name))?);
    let shown = driver.borders(root.function, |space, borders| match as_dot {
        true => frontier_dot(&core, root, space, borders),
        false => Some(frontier_page(&core, root, space, borders).write(markup)),
    })?;
    print(&shown.ok_or_else(|| {
        let most = grouped(MOST_DRAWN);
        Error::TooLarge(format!(
            "a diagram is drawn for at most {most} argument tuples; without --dot the borders are listed"
        ))
    })?)
}

pub fn lattice(
    files: &mut Files,
    written: &str,
    file: Option<&Path>,
    (data, variant): (Data, Variant),
    as_dot: bool,
) -> Done {
    let mut checked = match file {
        Some(file) => files.check(file)?,
        None => Checked::of(&Source::new("", ""), files)?,
    };
    let (types, type_) = checked.lower_type(written)?;
    let mut space = Space::new(&types, &checked.tree.lexicon, data, variant);
    if !as_dot {
        return print(&lattice_text(&mut space, type_));
    }
    print(&hasse(&mut space, type_, written).ok_or_else(|| {
        let size = Sizes::default().size(&mut space, type_);
        Error::TooLarge(format!(
            "the lattice has {size} points, and a diagram is drawn for at most {}",
            grouped(MOST_DRAWN)
        ))
    })?)
}

pub fn export(files: &mut Files, question: &Question) -> Done {
    print(&Program::compile_with(&files.open(&question.file)?, files)?.export(&question.expression)?)
}
