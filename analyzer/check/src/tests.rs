//! The built-in modules are read only as far as a program needs them, so their faults would show late.

use super::modules::{Graph, Supplied};
use super::resolve::{default_of, instances_at, need_class, need_instances, need_methods, written_in};
use super::tree::{Body, Class, DefId, Dialect, Flaw, Methods, Tree};
use super::types::prepare;
use crate::library;
use cranelift_entity::EntityRef;
use itertools::Itertools;

/// Members are picked out of `code` by their text, so each must have ended up as a clause of one that was `read`.
fn missed(tree: &Tree, code: &str, read: Vec<DefId>) -> Option<String> {
    let members = code.lines().filter(|line| line.strip_prefix("  ").is_some_and(|rest| !rest.starts_with([' ', '-'])));
    let clauses: usize = read.into_iter().map(|def| tree.defs[def].clauses().len()).sum();
    (members.count() != clauses).then(|| format!("only {clauses} clauses are read of\n{code}"))
}

#[test]
fn every_built_in_definition_resolves_and_has_its_type() {
    let mut faults = Vec::new();
    for dialect in [Dialect::Haskell, Dialect::Relaxed] {
        let (mut supplied, mut loader) = (Supplied::default(), |_: &str| None);
        let mut graph = Graph::new(dialect, &mut supplied, &mut loader);
        library::NAMES.iter().for_each(|name| assert!(graph.built_in(name).is_some(), "{name}"));
        let Graph { mut tree, mut typing, .. } = graph;
        tree.tycons.keys().for_each(|class| need_class(&mut tree, class));
        tree.tycons.keys().for_each(|class| need_instances(&mut tree, class));
        for class in tree.tycons.keys() {
            let Some(Class { methods, unread_defaults: Some(code), .. }) = tree.class(class).cloned() else { continue };
            let read = methods.into_iter().filter_map(|method| default_of(&mut tree, method)).collect_vec();
            faults.extend(missed(&tree, code, read));
        }
        for (class, key) in tree.instance_index.keys().copied().collect::<Vec<_>>() {
            let found = instances_at(&mut tree, class, key, None);
            if !found.iter().map(|&id| &tree.instances[id].arguments[..]).all_unique() {
                faults.push(format!("{dialect:?}: an instance of {} is repeated", tree.tycons[class].name.text()));
            }
            for id in found {
                need_methods(&mut tree, id);
                if tree.instances[id].arguments.is_empty() {
                    faults.push(format!("an instance of {} is not read", tree.tycons[class].name.text()));
                }
                let methods = tree.class(class).map(|class| class.methods.clone()).unwrap_or_default();
                let read = methods.into_iter().filter_map(|method| written_in(&mut tree, id, method)).collect_vec();
                if let Methods::Written { unread: Some(code), .. } = tree.instances[id].methods {
                    faults.extend(missed(&tree, code, read));
                }
            }
        }
        for def in (0..tree.defs.len()).map(DefId::new) {
            prepare(&mut tree, &mut typing, def);
            if matches!(tree.defs[def].body, Body::Method { .. }) && tree.defs[def].signature.is_none() {
                faults.push(format!("the signature of {} is not found", tree.name(def)));
            }
            if let Some(Flaw::Skipped(problem)) = &tree.defs[def].flaw {
                let module = tree.module_of(def).name.text();
                faults.push(format!("{dialect:?} {module}.{}: {}", tree.name(def), problem.message));
            }
        }
        for module in tree.modules.values() {
            let name = module.name.text();
            let problems = module.errors.iter().chain(&module.warnings);
            faults
                .extend(problems.map(|problem| format!("{dialect:?} {name}: {} {:?}", problem.message, problem.help)));
        }
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}
