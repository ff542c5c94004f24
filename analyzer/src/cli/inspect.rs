//! The commands that look inside the analysis.

use super::arguments::{Definition, Question};
use super::console::{Done, print};
use super::files::Files;
use super::progress::progress;
use super::subject::{Subject, absent, find, not_found, top_level};
use crate::report::{Drawing, Markup, frontier_diagram, frontier_page, lattice_text};
use crate::{Data, Error, Module, Options, Source, Variant};
use std::path::Path;
use strictly_analyses::strictness::Driver;
use strictly_analyses::variant::Policy;
use strictly_base::grouped;
use strictly_core::ir;
use strictly_core::lattice::{MOST_DRAWN, Sizes, Space, hasse};

/// The core program whose first root is the named definition.
pub fn lower_definition(files: &mut Files, file: &Path, name: &str) -> Done<ir::Program> {
    let mut checked = files.check(file)?;
    top_level(&mut checked, name)?.ok_or_else(|| absent(&checked, file, name, ""))
}

pub fn frontier(
    files: &mut Files,
    definition: &Definition,
    options: &Options,
    markup: Markup,
    drawing: Option<Drawing>,
) -> Done {
    let (Definition { file, name }, mut checked) = (definition, files.check(&definition.file)?);
    let Subject { core, root, .. } = &find(&mut checked, name)?.ok_or_else(|| not_found(&checked, file, name))?;
    let mut driver = Driver::new(core, options, progress(name))?;
    let Some(drawing) = drawing else {
        return print(
            &driver.borders(root.function, |space, borders| frontier_page(core, root, space, borders))?.write(markup),
        );
    };
    let diagram = driver.borders(root.function, |space, borders| frontier_diagram(core, root, space, borders))?;
    let diagram = diagram.ok_or_else(|| {
        let most = grouped(MOST_DRAWN);
        Error::TooLarge(format!(
            "a diagram is drawn for at most {most} argument tuples; without --dot or --tikz the borders are listed"
        ))
    })?;
    print(&drawing.of(&diagram)?)
}

pub fn lattice(
    files: &mut Files,
    written: &str,
    file: Option<&Path>,
    (data, variant): (Data, Variant),
    drawing: Option<Drawing>,
) -> Done {
    let checked = match file {
        Some(file) => files.check(file)?,
        None => Module::check(&Source::new("", ""), &mut |_: &str| None).checked(),
    };
    let (types, type_) = checked.lower_type(written)?;
    let literals = Default::default();
    let mut space = Space::new(&types, &literals, data, variant.lattices());
    let Some(drawing) = drawing else { return print(&lattice_text(&mut space, type_)) };
    let diagram = hasse(&mut space, type_, written).ok_or_else(|| {
        let size = Sizes::default().size(&mut space, type_);
        let most = grouped(MOST_DRAWN);
        Error::TooLarge(format!("the lattice has {size} points, and a diagram is drawn for at most {most}"))
    })?;
    print(&drawing.of(&diagram)?)
}

pub fn export(files: &mut Files, question: &Question) -> Done {
    print(&files.0.module(&question.file)?.program()?.export(&question.expression)?)
}
