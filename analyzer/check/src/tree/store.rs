//! The arena of type terms, in which equal terms have equal ids.

use super::{Head, Term, TyConId};
use cranelift_entity::packed_option::PackedOption;
use cranelift_entity::{PrimaryMap, SecondaryMap};
use hashbrown::{DefaultHashBuilder, HashTable};
use std::hash::BuildHasher;
use strictly_base::support::slices::{hash_with_ids, spread};

/// How many terms are listed at their newest argument. Later ones are hashed.
const MOST_LISTED: usize = 4;

#[derive(Clone, Copy)]
pub struct Node {
    pub head: Head,
    /// Nodes of the term written out as a tree, saturating.
    pub size: u32,
    pub is_closed: bool,
    start: u32,
    length: u32,
    /// The list of the terms whose newest argument this is, and its own place in such a list.
    first_user: PackedOption<Term>,
    next_user: PackedOption<Term>,
}

/// Most terms are made of a variable just made. Listing them there finds them without hashing or a cache miss.
#[derive(Clone, Default)]
pub struct Store {
    nodes: PrimaryMap<Term, Node>,
    items: Vec<Term>,
    constants: SecondaryMap<TyConId, PackedOption<Term>>,
    /// With their hashes, so that growing the table reads nothing else.
    others: HashTable<(Term, u32)>,
    hasher: DefaultHashBuilder,
}

impl Store {
    pub fn reserve(&mut self, terms: usize) {
        self.nodes.reserve(terms);
        self.items.reserve(2 * terms);
    }

    #[inline]
    pub fn node(&self, term: Term) -> &Node {
        &self.nodes[term]
    }

    #[inline]
    pub fn arguments(&self, term: Term) -> &[Term] {
        let node = &self.nodes[term];
        &self.items[node.start as usize..][..node.length as usize]
    }

    #[inline]
    fn is(&self, term: Term, head: Head, arguments: &[Term]) -> bool {
        self.nodes[term].head == head && self.arguments(term).iter().eq(arguments)
    }

    pub fn intern(&mut self, head: Head, arguments: &[Term]) -> Term {
        let Some(newest) = arguments.iter().copied().max() else {
            let Head::Con(tycon) = head else { return self.hashed(head, arguments) };
            return self.constants[tycon].expand().unwrap_or_else(|| {
                let term = self.add(head, arguments);
                self.constants[tycon] = term.into();
                term
            });
        };
        let mut next = self.nodes[newest].first_user;
        for _ in 0..MOST_LISTED {
            match next.expand() {
                Some(user) if self.is(user, head, arguments) => return user,
                Some(user) => next = self.nodes[user].next_user,
                None => {
                    let term = self.add(head, arguments);
                    self.nodes[term].next_user = std::mem::replace(&mut self.nodes[newest].first_user, term.into());
                    return term;
                }
            }
        }
        self.hashed(head, arguments)
    }

    #[inline(never)]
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
        let (start, mut size, mut is_closed) = (self.items.len() as u32, 1u32, !matches!(head, Head::Var(_)));
        for &part in arguments {
            (size, is_closed) = (size.saturating_add(self.nodes[part].size), is_closed & self.nodes[part].is_closed);
            self.items.push(part);
        }
        let (length, first_user, next_user) = (arguments.len() as u32, None.into(), None.into());
        self.nodes.push(Node { head, size, is_closed, start, length, first_user, next_user })
    }
}
