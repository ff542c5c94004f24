//! What an importer's check can see of a module.

use super::{
    Constructor, ConstructorId, Declared, Def, DefId, Exports, Instance, InstanceId, Interfaces, Kept, Kind, Listing,
    ModuleId, Names, Ordinal, Portable, Store, Terms, TyCon, TyConId,
};
use itertools::Itertools;
use serde::{Deserialize, Serialize};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::sync::Arc;
use strictly_base::Symbol;
use strictly_base::stored::{Arena, Lazy, encode};

#[derive(Clone, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Interface {
    pub manner: Manner,
    pub own: Lazy<Arc<Names>>,
    pub exports: Lazy<Exports>,
    /// The first definitions are all that a name can refer to. An edit of code leaves their ids alone.
    pub named: usize,
    pub defs: Declared<DefId, Def>,
    pub tycons: Declared<TyConId, TyCon>,
    pub constructors: Declared<ConstructorId, Constructor>,
    pub instances: Declared<InstanceId, Kept<Instance>>,
    pub index: Arena<Ordinal, Listing>,
    /// It or the modules under it that have an instance away from its class and its type.
    pub orphans: Vec<ModuleId>,
    /// The tuples that are too wide for the base module, which it or a module under it has declared.
    pub tuples: Vec<(usize, TyConId)>,
    pub store: Store,
}

/// How far a module's declarations can be taken at their word.
#[derive(Clone, Copy, Hash, Serialize, Deserialize)]
pub struct Manner {
    /// It is tolerant, or has errors.
    pub is_doubtful: bool,
    /// It has an extension that may bundle synonyms and associated types with a type.
    pub may_bundle: bool,
    pub is_relaxed: bool,
    pub has_selectors: bool,
    /// The first name that it, or a module under it, gives the integers.
    pub integer_name: Option<Symbol>,
}

/// Equal for two versions of a module, over the same imports, that no importer's check can tell apart.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Fingerprint(u64);

impl Interfaces<'_> {
    pub fn fingerprint(self, module: ModuleId) -> Fingerprint {
        let Interface {
            manner,
            own,
            exports,
            named,
            defs,
            tycons,
            constructors,
            instances,
            index,
            orphans,
            tuples,
            store: _,
        } = self.of(module);
        let mut print = Print { terms: Terms::new(ModuleId::NONE, self), hasher: DefaultHasher::new() };
        let names = [&**own, &exports.names].map(|names| names.iter().sorted_by_key(|entry| entry.0).collect_vec());
        (manner, names, exports.is_open, index.values().collect_vec(), orphans, tuples).hash(&mut print.hasher);
        for def in defs.values().take(*named) {
            print.entity(def, &def.scheme);
        }
        for tycon in tycons.values() {
            match &tycon.kind {
                Kind::Data(data) => print.entity(tycon, [&data.parameters]),
                Kind::Synonym(scheme) => print.entity(tycon, scheme),
                Kind::Class(class) => {
                    print.entity(tycon, [&class.parameters]);
                    print.entity((), [&class.superclasses]);
                }
                _ => tycon.hash(&mut print.hasher),
            }
        }
        for constructor in constructors.values() {
            print.entity(constructor, &constructor.scheme);
            print.entity((), constructor.fields.iter().flat_map(|field| [&field.term, &field.kept]));
        }
        print.entity((), instances.values());
        encode(&print.terms.finish()).ok().hash(&mut print.hasher);
        Fingerprint(print.hasher.finish())
    }
}

/// Types are copied to a store of their own, where their numbers depend on nothing else.
struct Print<'a> {
    terms: Terms<'a>,
    hasher: DefaultHasher,
}

impl Print<'_> {
    fn entity<'k, T: Portable + Serialize + 'k>(
        &mut self,
        rest: impl Hash,
        types: impl IntoIterator<Item = &'k Kept<T>>,
    ) {
        let copies = types.into_iter().map(|kept| self.terms.read(kept)).collect_vec();
        (rest, encode(&copies).ok()).hash(&mut self.hasher);
    }
}
