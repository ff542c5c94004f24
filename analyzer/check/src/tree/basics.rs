//! The parts of the base module that syntax refers to.

use super::{ConstructorId, DefId, Entity, ModuleId, Term, Tree, TyConId};
use strictly_base::Symbol;
use strictly_syntax::ast::Space;

/// Those that are needed too often to be found by name.
#[derive(Clone, Copy, Default)]
pub struct Basics {
    pub bool: Term,
    pub character: Term,
    pub text: Term,
    pub eq: TyConId,
    pub num: TyConId,
    pub fractional: TyConId,
    pub otherwise: DefId,
    pub hide: DefId,
    pub yes: ConstructorId,
}

impl Tree {
    /// Fills in `basics`, once the base module has declared its names.
    pub fn find_basics(&mut self) {
        let [bool, character] = ["Bool", "Char"].map(|name| self.base_type(name));
        let [eq, num, fractional] = ["Eq", "Num", "Fractional"].map(|name| self.base_tycon(name));
        let ([otherwise, hide], yes) =
            (["otherwise", "primHide"].map(|name| self.base_def(name)), self.base_constructor("True"));
        let text = self.terms.con(TyConId::LIST, &[character]);
        self.basics = Basics { bool, character, text, eq, num, fractional, otherwise, hide, yes };
    }

    fn in_base(&self, space: Space, name: &str) -> Option<Entity> {
        self.modules[ModuleId::BASE].scope.own.get(&(space, Symbol::new(name))).copied()
    }

    /// A function of the base module, which syntax refers to whatever is in scope.
    pub fn base_def(&self, name: &str) -> DefId {
        let Some(Entity::Def(def)) = self.in_base(Space::Values, name) else { unreachable!("the library has {name}") };
        def
    }

    pub fn base_constructor(&self, name: &str) -> ConstructorId {
        let Some(Entity::Constructor(found)) = self.in_base(Space::Values, name) else {
            unreachable!("the library has {name}")
        };
        found
    }

    pub fn base_tycon(&self, name: &str) -> TyConId {
        let Some(Entity::Type(found)) = self.in_base(Space::Types, name) else {
            unreachable!("the library has {name}")
        };
        found
    }

    pub fn base_type(&mut self, name: &str) -> Term {
        self.terms.con(self.base_tycon(name), &[])
    }

    /// The classes that `Num` is taken to imply, as it did in Haskell 98. A program's own Prelude may need `Ord` too.
    pub fn implied_by_num(&self, module: ModuleId) -> Vec<TyConId> {
        let is_prelude = self.dialect.is_relaxed() && self.modules[module].name.text() == "Prelude";
        ["Eq", "Show"].into_iter().chain(is_prelude.then_some("Ord")).map(|name| self.base_tycon(name)).collect()
    }
}
