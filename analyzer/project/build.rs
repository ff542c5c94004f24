//! Checks the built-in modules with the front end and encodes them, so that no run has to.

use std::error::Error;
use std::fmt::Write;
use std::path::{Path, PathBuf};
use std::sync::Arc;
use strictly_base::Source;
use strictly_base::stored::encode;
use strictly_check::tree::{ModuleId, Modules};
use strictly_check::{Answer, Prepared, check};
use walkdir::WalkDir;

const FOLDER: &str = "library";

type Built<T> = Result<T, Box<dyn Error>>;

struct Library {
    /// By their ids.
    files: Vec<(String, PathBuf)>,
    modules: Modules,
}

fn read(path: &Path) -> std::io::Result<Source> {
    Ok(Source::new(&path.to_string_lossy(), &std::fs::read_to_string(path)?))
}

impl Library {
    fn find() -> Built<Library> {
        let mut files = Vec::new();
        for entry in WalkDir::new(FOLDER).sort_by_file_name() {
            let path = entry?.into_path();
            if path.extension().is_some_and(|ending| ending == "hs") {
                let stem = path.strip_prefix(FOLDER)?.with_extension("");
                files.push((stem.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("."), path));
            }
        }
        files.sort_by_key(|(name, _)| name != strictly_syntax::BASE);
        Ok(Library { files, modules: Modules::default() })
    }

    /// Checks a module after those that it imports. Any fault fails the build.
    fn check(&mut self, place: usize) -> Built<ModuleId> {
        let id = ModuleId::built_in(place);
        if self.modules.get(id).is_some() {
            return Ok(id);
        }
        let source = read(&self.files[place].1)?.extension("NoImplicitPrelude").extension("ScopedTypeVariables");
        let mut include = |path: &str, includer: &Source| {
            read(&Path::new(includer.name()).with_file_name(path)).map(Some).map_err(|error| error.to_string())
        };
        let (header, parsed) = Prepared::new(&source, &mut include).parse();
        let mut answers = Vec::new();
        for request in &header.requests {
            // A module imports one that is not built in to say that it exports more than we know.
            let found = self.files.iter().position(|file| file.0 == request.module.text());
            answers.push(found.map(|place| self.check(place)).transpose()?.map_or(Answer::Missing, Answer::Found));
        }
        let module = check(id, &header, Some(parsed), &answers, self.modules.interfaces());
        let skipped = module.bodies.defs.values().filter_map(|definition| definition.skipped());
        let faults = module
            .unit
            .code
            .diagnostics(module.unit.errors.iter().chain(&module.unit.warnings).chain(skipped).cloned());
        if faults.iter().len() > 0 {
            return Err(faults.into());
        }
        self.modules.insert(Arc::new(module));
        Ok(id)
    }
}

fn main() -> Built<()> {
    println!("cargo::rerun-if-changed={FOLDER}");
    let (mut library, out) = (Library::find()?, PathBuf::from(std::env::var_os("OUT_DIR").ok_or("no OUT_DIR")?));
    let mut table = String::new();
    for (place, (name, _)) in library.files.clone().into_iter().enumerate() {
        let id = library.check(place)?;
        std::fs::write(out.join(&name), encode(&library.modules[id]).map_err(|error| error.to_string())?)?;
        writeln!(table, "({name:?}, include_bytes!({name:?})),")?;
    }
    Ok(std::fs::write(out.join("library.rs"), format!("&[{table}]"))?)
}
