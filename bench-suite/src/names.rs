//! What baselines and expectations call functions, methods and local functions. No name has a line number in it, so
//! that moving code changes nothing.

use std::collections::HashMap;
use strictly::{Analysis, Function};

/// Which functions a stored format has.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Coverage {
    TopLevel,
    /// Methods and local functions too.
    All,
}

/// `area of Shape Square` for a method.
pub fn title(name: &str, instance: Option<&str>) -> String {
    instance.map_or(name.to_owned(), |instance| format!("{name} of {instance}"))
}

/// The top-level functions, then the methods, then the local functions of both: `sum.go`, and `sum.go#2` for a second
/// of that name. Every analysis of a program gives the same names in the same order.
pub fn named(analysis: &Analysis, coverage: Coverage) -> Vec<(String, &Function)> {
    if coverage == Coverage::TopLevel {
        return analysis.functions().iter().map(|function| (function.name().to_owned(), function)).collect();
    }
    let owners = || analysis.functions().iter().chain(analysis.methods());
    let locals = owners().flat_map(|owner| {
        let path = |local: &Function| title(&format!("{}.{}", owner.name(), local.name()), owner.instance());
        owner.locals().iter().map(move |local| (path(local), local))
    });
    let mut counts = HashMap::<String, usize>::new();
    let numbered = |(name, function): (String, _)| {
        let count = *counts.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1);
        (if count == 1 { name } else { format!("{name}#{count}") }, function)
    };
    owners().map(|owner| (title(owner.name(), owner.instance()), owner)).chain(locals).map(numbered).collect()
}
