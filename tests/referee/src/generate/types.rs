//! Chooses types.

use super::{Generator, Scope};
use crate::classes::Class;
use crate::types::Type;

const COMMON: &[&str] = &["Int", "Int", "Bool", "Bool", "[Int]"];
const SIMPLE: &[&str] = &[
    "Integer",
    "Word",
    "Double",
    "Char",
    "String",
    "()",
    "Ordering",
    "Colour",
    "Nat",
    "Vague",
    "Age",
    "Chain",
    "Rose",
    "Account",
    "Shape",
    "Handler",
    "Int -> Int",
];
const COMPOUND: &[&str] = &[
    "[a]",
    "[a]",
    "[a]",
    "(a, b)",
    "(a, b)",
    "(a, Bool, b)",
    "Maybe a",
    "Maybe a",
    "Either Int a",
    "Tree a",
    "Box a",
    "Half a b",
    "Wrap a",
    "a -> b",
    "State Int a",
    "Step a",
    "Writer [Int] a",
    "Reader Int a",
    "IO a",
];

impl Generator {
    pub(super) fn listed(&mut self, types: &[&str]) -> Type {
        Type::of(types[self.random.usize(..types.len())])
    }

    pub(super) fn any_type(&mut self, depth: usize) -> Type {
        match self.random.u8(..10) {
            0..5 if depth > 0 => {
                let inner = ['a', 'b'].map(|letter| (letter, self.any_type((depth - 1) * usize::from(letter == 'a'))));
                self.listed(COMPOUND).substituted(&inner.into())
            }
            0..8 => self.listed(COMMON),
            _ => self.listed(SIMPLE),
        }
    }

    pub(super) fn likely_type(&mut self) -> Type {
        match self.random.usize(..self.favourites.len() + 2) {
            index if index < self.favourites.len() => self.favourites[index].clone(),
            _ => self.any_type(1),
        }
    }

    /// Prefers the types of variables and of their parts, so that arguments get used.
    pub(super) fn type_in(&mut self, class: Class, scope: &Scope) -> Type {
        if !class.members().is_empty() {
            return self.listed(class.members());
        }
        loop {
            let ty = match self.random.choice(&scope.variables) {
                Some(variable) if !self.one_in(4) => match self.random.choice(variable.ty.arguments()) {
                    Some(part) if self.one_in(3) => part.clone(),
                    _ => variable.ty.clone(),
                },
                _ => self.any_type(1),
            };
            if class.has(&ty) {
                return ty;
            }
        }
    }
}
