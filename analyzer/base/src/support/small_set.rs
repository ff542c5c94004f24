//! An ordered set that needs no allocation while it is small.

use hashbrown::HashSet;
use smallvec::SmallVec;
use std::hash::Hash;
use std::ops::Deref;

const SEARCHED: usize = 16;

/// Its members in order of insertion. The first few are searched, and only the others are hashed.
pub struct SmallSet<T> {
    members: SmallVec<[T; SEARCHED]>,
    later: Option<HashSet<T>>,
}

impl<T> Default for SmallSet<T> {
    fn default() -> SmallSet<T> {
        SmallSet { members: SmallVec::new(), later: None }
    }
}

impl<T: Copy + Eq + Hash> SmallSet<T> {
    pub fn contains(&self, wanted: &T) -> bool {
        self.iter().take(SEARCHED).any(|member| member == wanted)
            || self.later.as_ref().is_some_and(|later| later.contains(wanted))
    }

    /// Says whether it is new.
    pub fn insert(&mut self, member: T) -> bool {
        let is_new = !self.iter().take(SEARCHED).any(|&other| other == member)
            && (self.len() < SEARCHED || self.later.get_or_insert_default().insert(member));
        if is_new {
            self.members.push(member);
        }
        is_new
    }
}

impl<T> Deref for SmallSet<T> {
    type Target = [T];

    fn deref(&self) -> &[T] {
        &self.members
    }
}

impl<T> IntoIterator for SmallSet<T> {
    type Item = T;
    type IntoIter = smallvec::IntoIter<[T; SEARCHED]>;

    fn into_iter(self) -> Self::IntoIter {
        self.members.into_iter()
    }
}

impl<T: Copy + Eq + Hash> Extend<T> for SmallSet<T> {
    fn extend<I: IntoIterator<Item = T>>(&mut self, members: I) {
        members.into_iter().for_each(|member| _ = self.insert(member));
    }
}

impl<T: Copy + Eq + Hash> FromIterator<T> for SmallSet<T> {
    fn from_iter<I: IntoIterator<Item = T>>(members: I) -> SmallSet<T> {
        let mut set = SmallSet::default();
        set.extend(members);
        set
    }
}

#[test]
fn each_member_is_kept_once_and_in_order_at_any_size() {
    let members = || (0..3 * SEARCHED).rev();
    let set: SmallSet<usize> = members().chain(members()).collect();
    assert!(set.iter().copied().eq(members()));
    assert!(members().all(|member| set.contains(&member)) && !set.contains(&(3 * SEARCHED)));
}
