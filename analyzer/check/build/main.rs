//! Outlines the built-in modules when the package is built, so that no run has to.

#[path = "../src/library/chunk.rs"]
#[expect(dead_code, reason = "the fields are only printed here")]
mod chunk;
#[path = "../src/library/lines.rs"]
mod lines;
mod modules;
mod outline;

use outline::{Outline, outline};
use std::error::Error;
use std::fmt::Write;
use std::path::Path;

/// Each outline is a function. As a table, every pointer in it would be relocated at every start.
fn main() -> Result<(), Box<dyn Error>> {
    println!("cargo::rerun-if-changed={}", modules::FOLDER);
    let (mut code, mut arms, mut names) = (String::new(), String::new(), Vec::new());
    for (place, module) in modules::modules()?.into_iter().enumerate() {
        let Outline { skeleton, exported, chunks, instances } = outline(&module.texts);
        let instances: String =
            instances.iter().map(|(class, list)| format!("({class:?}, || vec!{list:?}),")).collect();
        let texts = format!("skeleton: {skeleton:?}, exported: {exported:?}");
        let body = format!("Outline {{ {texts}, chunks: vec!{chunks:?}, instances: vec![{instances}] }}");
        writeln!(code, "#[inline(never)]\nfn module_{place}() -> Outline {{ {body} }}")?;
        writeln!(arms, "{:?} => Some(module_{place}()),", module.name)?;
        names.push(module.name);
    }
    writeln!(code, "/// None if no module of this name is built in.")?;
    writeln!(code, "pub fn outline(name: &str) -> Option<Outline> {{ match name {{ {arms} _ => None }} }}")?;
    writeln!(code, "#[cfg(test)]\npub const NAMES: &[&str] = &{names:?};")?;
    let folder = std::env::var_os("OUT_DIR").ok_or("cargo has not set OUT_DIR")?;
    Ok(std::fs::write(Path::new(&folder).join("outlines.rs"), code)?)
}
