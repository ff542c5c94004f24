//! Code of different dialects in one program.
//!
//! The library is checked once, and is read with `Integer` for `Int` on behalf of a relaxed module. A module that is
//! Haskell keeps its `Int`, and casts join the two. Its own roots never meet another view, so no importer changes them.

use super::lowering::Lowering;
use crate::tree::{Integers, ModuleId};

/// On whose behalf code is lowered.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub enum View {
    #[default]
    Haskell,
    Relaxed,
    /// Haskell that relaxed code has called, perhaps at `Integer` for `Int`.
    Called,
}

impl View {
    /// Where to look for an instance that this view lacks.
    pub fn other(self) -> Option<View> {
        match self {
            View::Haskell => None,
            View::Relaxed => Some(View::Called),
            View::Called => Some(View::Relaxed),
        }
    }
}

impl Lowering<'_> {
    /// The view of the code in `module`, when it is reached under `view`.
    pub fn entering(&self, view: View, module: ModuleId) -> View {
        match view {
            _ if module.is_built_in() => view,
            _ if self.modules[module].unit.dialect.is_relaxed() => View::Relaxed,
            View::Haskell => View::Haskell,
            View::Relaxed | View::Called => View::Called,
        }
    }

    pub fn set_view(&mut self, view: View) {
        self.view = view;
        self.tree.terms.integers = if view == View::Relaxed { self.unified } else { Integers::Distinct };
    }

    pub fn viewing<R>(&mut self, view: View, work: impl FnOnce(&mut Self) -> R) -> R {
        let outer = self.view;
        self.set_view(view);
        let result = work(self);
        self.set_view(outer);
        result
    }
}
