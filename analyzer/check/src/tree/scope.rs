//! What the names at the top level of a module refer to.

use super::{ConstructorId, DefId, TyConId};
use hashbrown::{HashMap, HashSet};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use std::sync::Arc;
use strictly_base::Symbol;
use strictly_syntax::ast::{Name, Space};

/// An import of more names than this is searched where it stands, and not copied into its importer.
const MOST_COPIED: usize = 64;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Entity {
    Def(DefId),
    Constructor(ConstructorId),
    Type(TyConId),
    Unknown,
}

impl Entity {
    pub fn is_built_in(self) -> bool {
        match self {
            Entity::Def(DefId { module, .. })
            | Entity::Constructor(ConstructorId { module, .. })
            | Entity::Type(TyConId { module, .. }) => module.is_built_in(),
            Entity::Unknown => false,
        }
    }
}

pub type Names = HashMap<(Space, Symbol), Entity>;

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Exports {
    pub names: Arc<Names>,
    /// It may export any other name too.
    pub is_open: bool,
    /// Of a built-in module: the names that GHC 9.0 lacks, each with the second part of the first version that has it.
    pub later: Vec<(Symbol, u32)>,
}

impl Exports {
    /// Those of a module that we cannot read.
    pub fn open() -> Exports {
        Exports { is_open: true, ..Exports::default() }
    }
}

/// What one import declaration brings.
#[derive(Clone)]
pub struct Imported {
    pub qualifier: Symbol,
    pub is_qualified: bool,
    pub exports: Exports,
    pub hidden: HashSet<(Space, Symbol)>,
}

impl Imported {
    pub fn names(&self) -> impl Iterator<Item = ((Space, Symbol), Entity)> {
        self.exports.names.iter().filter(|(key, _)| !self.hidden.contains(*key)).map(|(&key, &entity)| (key, entity))
    }

    fn get(&self, key: (Space, Symbol)) -> Option<Entity> {
        self.exports.names.get(&key).copied().filter(|_| !self.hidden.contains(&key))
    }
}

/// One import of a name, as its qualifier, whether it needs it, and its meaning.
type Offer = (Symbol, bool, Entity);

pub type Found = SmallVec<[Entity; 2]>;

#[derive(Clone, Default)]
pub struct Scope {
    /// A module without an export list shares them with its exports.
    pub own: Arc<Names>,
    pub imports: Vec<Imported>,
    /// The places of the large imports.
    searched: Vec<usize>,
    /// The names of the others.
    copied: HashMap<(Space, Symbol), SmallVec<[Offer; 1]>>,
    /// The qualifiers under which any name may be in scope. None is the lack of one.
    pub open: HashSet<Option<Symbol>>,
    /// What the imports would bring under a later GHC. Each counts where nothing else could supply its name.
    pub later: HashMap<(Space, Name), Entity>,
}

impl Scope {
    pub fn import(&mut self, imported: Imported) {
        if imported.exports.is_open {
            self.open.insert(Some(imported.qualifier));
            self.open.extend((!imported.is_qualified).then_some(None));
        }
        if imported.exports.names.len() > MOST_COPIED {
            self.searched.push(self.imports.len());
        } else {
            for (key, entity) in imported.names() {
                self.copied.entry(key).or_default().push((imported.qualifier, imported.is_qualified, entity));
            }
        }
        self.imports.push(imported);
    }

    fn offers(&self, key: (Space, Symbol)) -> impl Iterator<Item = Offer> {
        let searched = self.searched.iter().map(|&place| &self.imports[place]);
        let found = searched.filter_map(move |one| Some((one.qualifier, one.is_qualified, one.get(key)?)));
        found.chain(self.copied.get(&key).into_iter().flatten().copied())
    }

    /// The distinct meanings that imports give a name.
    pub fn imported(&self, space: Space, name: Name) -> Found {
        let mut found = Found::new();
        for (qualifier, is_qualified, entity) in self.offers((space, name.base)) {
            if name.module.map_or(!is_qualified, |module| module == qualifier) && !found.contains(&entity) {
                found.push(entity);
            }
        }
        found
    }

    /// Whether a value is in scope under its name, with a qualifier or without.
    pub fn has(&self, name: Symbol, entity: Entity) -> bool {
        let key = (Space::Values, name);
        self.own.get(&key) == Some(&entity) || self.offers(key).any(|(_, _, other)| other == entity)
    }

    /// The names that can be written after this qualifier, in no order.
    pub fn candidates(&self, space: Space, qualifier: Option<Symbol>) -> impl Iterator<Item = Symbol> {
        let applies = move |one: &&Imported| qualifier.map_or(!one.is_qualified, |wanted| wanted == one.qualifier);
        let imported = self.imports.iter().filter(applies).flat_map(|one| one.names().map(|(key, _)| key));
        self.own.keys().copied().chain(imported).filter(move |key| key.0 == space).map(|key| key.1)
    }
}
