//! The built-in modules are read only as far as a program needs them, so their faults would show late.

use super::modules::{Graph, Supplied};
use super::resolve::{default_of, instances_at, need_class, need_methods};
use super::tree::{Body, DefId, Dialect, Flaw};
use super::types::prepare;
use crate::library;
use cranelift_entity::EntityRef;

#[test]
fn every_built_in_definition_resolves_and_has_its_type() {
    let mut faults = Vec::new();
    for dialect in [Dialect::Haskell, Dialect::Relaxed] {
        let (mut supplied, mut loader) = (Supplied::default(), |_: &str| None);
        let mut graph = Graph::new(dialect, &mut supplied, &mut loader);
        library::names().for_each(|name| assert!(graph.built_in(&name).is_some(), "{name}"));
        let Graph { mut tree, mut typing, .. } = graph;
        tree.tycons.keys().for_each(|class| need_class(&mut tree, class));
        tree.defs.keys().for_each(|def| _ = default_of(&mut tree, def));
        for (class, key) in tree.instance_index.keys().copied().collect::<Vec<_>>() {
            instances_at(&mut tree, class, key, None).into_iter().for_each(|id| need_methods(&mut tree, id));
        }
        for def in (0..tree.defs.len()).map(DefId::new) {
            prepare(&mut tree, &mut typing, def);
            if matches!(tree.defs[def].body, Body::Method { .. }) && tree.defs[def].signature.is_none() {
                faults.push(format!("the signature of {} follows a default", tree.name(def)));
            }
            if let Some(Flaw::Skipped(problem)) = &tree.defs[def].flaw {
                let module = &tree.lexicon[tree.module_of(def).name];
                faults.push(format!("{dialect:?} {module}.{}: {}", tree.name(def), problem.message));
            }
        }
        for module in tree.modules.values() {
            let name = &tree.lexicon[module.name];
            let problems = module.errors.iter().chain(&module.warnings);
            faults
                .extend(problems.map(|problem| format!("{dialect:?} {name}: {} {:?}", problem.message, problem.help)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
