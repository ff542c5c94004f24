//! The commands that look inside the analysis.

use super::arguments::{Definition, Question};
use super::console::{Done, Stop, print, progress, read};
use crate::analyses::strictness::{self, Driver};
use crate::frontend::Checked;
use crate::lattice::{MOST_DRAWN, Sizes, Space, hasse};
use crate::report::{frontier_text, lattice_text, trace_text};
use crate::support::{clipped, grouped};
use crate::text::near_miss;
use crate::{Data, Error, Options, Program, Source, ir};
use std::path::Path;

/// The core program whose one root is the named definition.
pub fn lower_definition(file: &Path, name: &str) -> Done<ir::Program> {
    let checked = Checked::new(&read(file)?)?;
    let name = name.strip_prefix('(').and_then(|inner| inner.strip_suffix(')')).unwrap_or(name);
    let name_of = |def| &checked.tree().lexicon[checked.tree().defs[def].name];
    if let Some(def) = checked.supported().find(|&def| name_of(def) == name) {
        return Ok(checked.lower(&[def])?);
    }
    Err(Stop::Usage(match checked.omissions().find(|omission| omission.name == name) {
        Some(omission) => format!("`{name}` is skipped: {}", omission.reason),
        None => {
            let hint = near_miss(name, checked.supported().map(name_of))
                .map(|near| format!("; did you mean `{near}`?"))
                .unwrap_or_default();
            format!("{} has no top-level definition `{}`{hint}", file.display(), clipped(name, 60))
        }
    }))
}

pub fn frontier(definition: &Definition, options: &Options) -> Done {
    let core = lower_definition(&definition.file, &definition.name)?;
    let (root, mut driver) = (&core.roots[0], Driver::new(&core, options, progress(&definition.name))?);
    print(&driver.borders(root.function, |space, borders| frontier_text(&core, root, space, borders))?)
}

pub fn trace(definition: &Definition, options: &Options) -> Done {
    let core = lower_definition(&definition.file, &definition.name)?;
    print(&trace_text(&core, &core.roots[0], &strictness::trace(&core, core.roots[0].function, options)?))
}

pub fn lattice(written: &str, file: Option<&Path>, data: Data, as_dot: bool) -> Done {
    let source = file.map_or(Ok(Source::new("", "")), read)?;
    let (types, type_) = Checked::new(&source)?.lower_type(written)?;
    let mut space = Space::new(&types, data);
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

pub fn export(question: &Question) -> Done {
    print(&Program::compile(&read(&question.file)?)?.export(&question.expression)?)
}
