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
