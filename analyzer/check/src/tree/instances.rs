//! The heads of instances, and the index that finds them.
//!
//! An instance is looked for where its class or its key's type is declared, and in the few modules that have others.

use super::{InstanceId, Integers, ModuleId, Term, Tree, TyConId, TypeVar};
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use strictly_base::{Few, SmallSet};

#[derive(Clone, Default, Serialize, Deserialize)]
pub struct Instance {
    pub class: TyConId,
    pub variables: Few<TypeVar>,
    pub context: Few<Term>,
    pub arguments: Few<Term>,
    /// A pragma or an extension lets it overlap another.
    pub may_overlap: bool,
}

/// An entry of a module's index, which is sorted.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Listing {
    class: TyConId,
    /// The constructor of the class's key argument.
    key: Option<TyConId>,
    /// By `Tree::second_key`, so that a lookup does not try thousands of heads.
    second: Option<TyConId>,
    instance: InstanceId,
}

pub type Listed = SmallVec<[InstanceId; 4]>;

impl Tree<'_> {
    pub fn instance(&mut self, id: InstanceId) -> Instance {
        self.terms.read(&self.instances[id])
    }

    /// The argument by which the instances of a class are found: one that decides the others, or else the last.
    pub fn key_argument(&self, class: TyConId, arguments: &[Term]) -> Option<Term> {
        let deciding = self.class(class)?.dependencies.first().and_then(|(from, _)| from.last());
        deciding.map_or(arguments.last(), |&place| arguments.get(place)).copied()
    }

    /// Another constructor in which a head and a constraint must agree, if both have one there.
    pub fn second_key(&self, class: TyConId, arguments: &[Term]) -> Option<TyConId> {
        let is_plain = self.class(class)?.dependencies.is_empty();
        let part = match arguments {
            [first, _, ..] if is_plain => *first,
            _ => *self.terms.arguments(self.key_argument(class, arguments)?).first()?,
        };
        self.terms.as_con(part)
    }

    /// Makes the index of the module's own instances, once it has them all.
    pub fn list_instances(&mut self, ids: &[InstanceId]) {
        let mut index = Vec::new();
        for &instance in ids {
            let Instance { class, arguments, .. } = self.instance(instance);
            let key = self.key_argument(class, &arguments).and_then(|key| self.terms.as_con(key));
            if class.module != self.home && key.is_none_or(|key| key.module != self.home) {
                self.orphans.insert(self.home);
            }
            index.push(Listing { class, key, second: self.second_key(class, &arguments), instance });
        }
        index.sort_unstable();
        self.index = index.into();
    }

    /// The instances of `class` whose key argument has this constructor, or has none, but for some that the `second`
    /// key rules out.
    pub fn instances_at(&self, class: TyConId, key: Option<TyConId>, second: Option<TyConId>) -> Listed {
        let Integers::Unified { int, integer } = self.terms.integers else { return self.listed(class, key, second) };
        let second = second.filter(|&second| second != integer);
        // Where `Int` is `Integer`, it adds only the instances that `Integer` lacks.
        match self.listed(class, key, second) {
            found if found.is_empty() && key == Some(integer) => self.listed(class, Some(int), second),
            found => found,
        }
    }

    fn listed(&self, class: TyConId, key: Option<TyConId>, second: Option<TyConId>) -> Listed {
        let near = [class].into_iter().chain(key).map(|tycon| tycon.module);
        let mut homes: SmallSet<ModuleId> = near.collect();
        match self.sight {
            Some(module) => homes.extend(self.others.of(module).orphans.iter().copied()),
            None => homes.extend(self.orphans.iter().copied()),
        }
        let mut found = Listed::new();
        for home in homes {
            let index = if home == self.home { &self.index } else { &self.others.of(home).index };
            for start in [None].into_iter().chain(second.map(Some)) {
                let run = index.starting(|one| (one.class, one.key, one.second) < (class, key, start));
                let fits =
                    |one: &&Listing| (one.class, one.key) == (class, key) && (second.is_none() || one.second == start);
                found.extend(run.take_while(fits).map(|one| one.instance));
            }
        }
        found
    }
}
