//! On whose behalf code is lowered, where that changes what it means.
//!
//! The library is checked once, and is read with `Integer` for `Int` on behalf of a relaxed module. A module that is
//! Haskell keeps its `Int`, and casts join the two. Its own roots never meet another view, so no importer changes them.
//!
//! A tolerant module may get an instance from code that we cannot see. So an orphan counts for it only if it imports
//! that, and an instance that may be overlapped does not count.

use super::lowering::Lowering;
use crate::tree::{Integers, ModuleId, Modules};
use cranelift_entity::SecondaryMap;
use hashbrown::HashMap;
use itertools::Itertools;

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct View {
    pub reading: Reading,
    /// The innermost tolerant module among the callers, or the first that sees the same instances.
    pub sight: Option<ModuleId>,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum Reading {
    #[default]
    Haskell,
    Relaxed,
    /// Haskell that relaxed code has called, perhaps at `Integer` for `Int`.
    Called,
}

impl View {
    /// Where to look for an instance that this view lacks.
    pub fn other(self) -> Option<View> {
        match self.reading {
            Reading::Haskell => None,
            Reading::Relaxed => Some(View { reading: Reading::Called, ..self }),
            Reading::Called => Some(View { reading: Reading::Relaxed, ..self }),
        }
    }
}

/// The sight of each tolerant module. It is none where that is the same as seeing all, so that code is shared.
pub fn sights(modules: &Modules, members: &[ModuleId]) -> SecondaryMap<ModuleId, Option<ModuleId>> {
    let orphans = |id: ModuleId| modules[id].interface.orphans.iter().copied().sorted().collect_vec();
    let may_overlap = members.iter().any(|&id| modules[id].interface.instances.values().any(|one| one.may_overlap()));
    let all = members.iter().flat_map(|&id| orphans(id)).sorted().dedup().collect_vec();
    let (mut sights, mut first) = (SecondaryMap::new(), HashMap::new());
    first.extend((!may_overlap).then_some((all, None)));
    for &id in members.iter().filter(|&&id| modules[id].unit.is_tolerant) {
        sights[id] = *first.entry(orphans(id)).or_insert(Some(id));
    }
    // A question is asked in the scope of the first.
    sights[ModuleId::PROMPT] = members.first().and_then(|&target| sights[target]);
    sights
}

impl Lowering<'_> {
    /// The view of the code in `module`, when it is reached under `view`.
    pub fn entering(&self, view: View, module: ModuleId) -> View {
        let reading = match view.reading {
            _ if module.is_built_in() => return view,
            _ if self.modules[module].unit.dialect.is_relaxed() => Reading::Relaxed,
            Reading::Haskell => Reading::Haskell,
            Reading::Relaxed | Reading::Called => Reading::Called,
        };
        View { reading, sight: self.sights[module].or(view.sight) }
    }

    pub fn set_view(&mut self, view: View) {
        (self.view, self.tree.sight) = (view, view.sight);
        self.tree.terms.integers = if view.reading == Reading::Relaxed { self.unified } else { Integers::Distinct };
    }

    pub fn viewing<R>(&mut self, view: View, work: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.view;
        self.set_view(view);
        let result = work(self);
        self.set_view(outer);
        result
    }
}
