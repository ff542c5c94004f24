//! The built-in modules, which the build script has checked and encoded.

use std::sync::{Arc, OnceLock};
use strictly_base::stored::decode;
use strictly_check::tree::{Module, ModuleId, Modules};

/// Names and modules, in the order of their ids.
const ENCODED: &[(&str, &[u8])] = include!(concat!(env!("OUT_DIR"), "/library.rs"));

static DECODED: [OnceLock<Arc<Module>>; ENCODED.len()] = [const { OnceLock::new() }; ENCODED.len()];

/// The modules under `Strictly` are for the library alone.
pub fn find(name: &str) -> Option<ModuleId> {
    ENCODED.iter().position(|entry| entry.0 == name && !name.starts_with("Strictly.")).map(ModuleId::built_in)
}

/// The package that a built-in module comes from.
pub fn package(module: &str) -> &'static str {
    let is_under = |names: &[&str]| {
        names.iter().any(|name| module.strip_prefix(name).is_some_and(|rest| rest.is_empty() || rest.starts_with('.')))
    };
    match () {
        () if is_under(&["Data.Map", "Data.Set"]) => "containers",
        () if is_under(&["Data.Array"]) => "array",
        () if is_under(&["Control.DeepSeq"]) => "deepseq",
        () if module.starts_with("Control.Monad.Trans.") => "transformers",
        () if is_under(&[
            "Control.Monad.State",
            "Control.Monad.Reader",
            "Control.Monad.Writer",
            "Control.Monad.Identity",
            "Control.Monad.Trans",
        ]) =>
        {
            "mtl"
        }
        () => "base",
    }
}

pub fn library_name(id: ModuleId) -> &'static str {
    ENCODED[id.library_place()].0
}

/// Adds a built-in module, and those under it.
pub fn load(id: ModuleId, modules: &mut Modules) {
    if modules.get(id).is_none() {
        let module = DECODED[id.library_place()].get_or_init(|| Arc::new(decode(ENCODED[id.library_place()].1)));
        modules.insert(module.clone());
        module.imports.iter().for_each(|&imported| load(imported, modules));
    }
}
