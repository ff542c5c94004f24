//! The arena of type terms and their variables, in which equal terms have equal ids.

use super::{Head, Term, TypeVar};
use cranelift_entity::PrimaryMap;
use cranelift_entity::packed_option::PackedOption;
use hashbrown::{DefaultHashBuilder, HashTable};
use serde::{Deserialize, Serialize};
use std::hash::BuildHasher;
use strictly_base::slices::{hash_with_ids, spread};
use strictly_base::stored::Arena;
use strictly_base::{Few, Symbol};

/// How many terms are listed at their newest argument. Later ones are hashed.
const MOST_LISTED: usize = 4;

#[derive(Clone, Serialize, Deserialize)]
pub struct Node {
    pub head: Head,
    pub arguments: Few<Term>,
    /// Nodes of the term written out as a tree, saturating.
    pub size: u32,
    pub is_closed: bool,
}

#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum State {
    /// Written in the source, and not yet met.
    #[default]
    Written,
    Flexible,
    /// It stands for every type.
    Rigid,
    Solved(Term),
}

#[derive(Clone, Copy, Default, Hash, Serialize, Deserialize)]
pub struct Variable {
    pub state: State,
    /// The depth of the outermost binding whose type holds it.
    pub level: u32,
    /// Unknown code may fix it.
    pub is_tainted: bool,
    /// As written, if a signature or a declaration binds it to stand for every type.
    pub name: Option<Symbol>,
    /// GHC may have another variable at its place among the type arguments.
    pub is_unordered: bool,
}

/// What a finished module keeps.
#[derive(Clone, Default, Serialize, Deserialize)]
#[serde(bound(deserialize = "'de: 'static"))]
pub struct Store {
    pub nodes: Arena<Term, Node>,
    pub variables: Arena<TypeVar, Variable>,
}

/// The start of the list of the terms whose newest argument this is, and its own place in such a list.
#[derive(Clone, Copy, Default)]
struct Users {
    first: PackedOption<Term>,
    next: PackedOption<Term>,
}

/// Most terms are made of a variable just made. Listing them there finds them without hashing or a cache miss.
#[derive(Default)]
pub struct Interner {
    pub store: Store,
    users: PrimaryMap<Term, Users>,
    /// With their hashes, so that growing the table reads nothing else.
    others: HashTable<(Term, u32)>,
    hasher: DefaultHashBuilder,
}

impl Interner {
    pub fn reserve(&mut self, terms: usize) {
        self.store.nodes.reserve(terms);
        self.store.variables.reserve(terms / 2);
        self.users.reserve(terms);
    }

    #[inline]
    fn is(&self, term: Term, head: Head, arguments: &[Term]) -> bool {
        let node = &self.store.nodes[term];
        node.head == head && node.arguments.iter().eq(arguments)
    }

    pub fn intern(&mut self, head: Head, arguments: &[Term]) -> Term {
        let Some(newest) = arguments.iter().copied().max() else { return self.hashed(head, arguments) };
        let mut next = self.users[newest].first;
        for _ in 0..MOST_LISTED {
            match next.expand() {
                Some(user) if self.is(user, head, arguments) => return user,
                Some(user) => next = self.users[user].next,
                None => {
                    let term = self.add(head, arguments);
                    self.users[term].next = std::mem::replace(&mut self.users[newest].first, term.into());
                    return term;
                }
            }
        }
        self.hashed(head, arguments)
    }

    fn hashed(&mut self, head: Head, arguments: &[Term]) -> Term {
        let hash = hash_with_ids(self.hasher.hash_one(head), arguments);
        let found = self.others.find(spread(hash), |&(term, other)| other == hash && self.is(term, head, arguments));
        found.map(|&(term, _)| term).unwrap_or_else(|| {
            let term = self.add(head, arguments);
            self.others.insert_unique(spread(hash), (term, hash), |&(_, hash)| spread(hash));
            term
        })
    }

    /// A term that the caller knows to be new.
    #[inline]
    pub fn add(&mut self, head: Head, arguments: &[Term]) -> Term {
        let (mut size, mut is_closed) = (1u32, !matches!(head, Head::Var(_)));
        for part in arguments.iter().map(|&part| &self.store.nodes[part]) {
            (size, is_closed) = (size.saturating_add(part.size), is_closed & part.is_closed);
        }
        self.users.push(Users::default());
        self.store.nodes.push(Node { head, arguments: arguments.into(), size, is_closed })
    }
}
