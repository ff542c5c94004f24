//! What is known of the names in scope at one place in a function's body.

use super::interval::Interval;
use std::rc::Rc;
use strictly_core::ir::{FunctionId, VarId};

/// Something that is evaluated at most once, so that what a test finds out holds at its other uses, `choose` or not.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Name {
    Variable(VarId),
    /// A definition that takes no arguments.
    Constant(FunctionId),
}

/// Sorted by name. A name that is left out may be anything. Each branch takes a copy, so the values are shared.
#[derive(Clone, Default)]
pub struct Knowledge(Vec<(Name, Rc<Interval>)>);

impl Knowledge {
    /// The steps that a copy or a join costs.
    pub fn size(&self) -> usize {
        self.0.len()
    }

    fn place(&self, name: Name) -> Result<usize, usize> {
        self.0.binary_search_by_key(&name, |&(name, _)| name)
    }

    pub fn get(&self, name: Name) -> Interval {
        self.place(name).map_or(Interval::ANY, |place| Interval::clone(&self.0[place].1))
    }

    pub fn set(&mut self, name: Name, value: Interval) {
        match self.place(name) {
            Ok(place) => self.0[place].1 = value.into(),
            Err(_) if value == Interval::ANY => {}
            Err(place) => self.0.insert(place, (name, value.into())),
        }
    }

    /// What is known once `name` has been evaluated to one of `allowed`. None if that cannot happen.
    pub fn given(mut self, name: Name, allowed: &Interval) -> Option<Knowledge> {
        let value = self.get(name).intersection(allowed);
        (!value.is_none()).then(|| {
            self.set(name, value);
            self
        })
    }

    /// What is known where two paths meet. None is a path that is never taken.
    pub fn either(left: Option<Knowledge>, right: Option<Knowledge>) -> Option<Knowledge> {
        left.into_iter().chain(right).reduce(|mut left, right| {
            left.0.retain_mut(|(name, value)| {
                let Ok(place) = right.place(*name) else { return false };
                if !Rc::ptr_eq(value, &right.0[place].1) {
                    *value = value.hull(&right.0[place].1).into();
                }
                true
            });
            left
        })
    }
}
