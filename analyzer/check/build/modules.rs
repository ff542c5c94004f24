//! The text of each built-in module.

use std::io;
use std::path::Path;
use walkdir::WalkDir;

pub const FOLDER: &str = "src/library";

/// The parts of the base module. The first has its header.
const BASE: [&str; 10] =
    ["basics", "lists", "numbers", "floating", "enumerations", "show", "read", "monads", "folds", "io"];

pub struct Module {
    pub name: String,
    pub texts: Vec<&'static str>,
}

fn read(path: &Path) -> io::Result<&'static str> {
    Ok(std::fs::read_to_string(path)?.replace("\r\n", "\n").leak())
}

pub fn modules() -> io::Result<Vec<Module>> {
    let base = Path::new(FOLDER).join("base");
    let texts = BASE.iter().map(|part| read(&base.join(part).with_extension("hs"))).collect::<io::Result<_>>()?;
    let mut modules = vec![Module { name: "Strictly.Base".into(), texts }];
    for entry in WalkDir::new(FOLDER).sort_by_file_name() {
        let path = entry?.into_path();
        if path.starts_with(&base) || path.extension().is_none_or(|extension| extension != "hs") {
            continue;
        }
        let (text, stem) = (read(&path)?, path.with_extension(""));
        let parts = stem.iter().skip(Path::new(FOLDER).iter().count()).map(|part| part.to_string_lossy());
        let name = parts.collect::<Vec<_>>().join(".");
        // The `.Strict` twin of a `.Lazy` monad is the same text, with no lazy pattern.
        if let Some(monad) = name.strip_suffix(".Lazy").filter(|_| name.starts_with("Control.")) {
            let twin = text.replace(".Lazy", ".Strict").replace("~(", "(");
            modules.push(Module { name: format!("{monad}.Strict"), texts: vec![twin.leak()] });
        }
        modules.push(Module { name, texts: vec![text] });
    }
    Ok(modules)
}
