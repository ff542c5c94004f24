//! The class for which each letter stands in a template, and which types are in it.

use crate::types::{NUMERIC, Type};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Class {
    Any,
    Ordered,
    Shown,
    Number,
    Integral,
    Enumeration,
    Monoid,
    Sized,
    Monad,
    Traversable,
    MonadPlus,
}

impl Class {
    pub fn of(letter: char) -> Class {
        match letter {
            'e' => Class::Ordered,
            's' => Class::Shown,
            'n' => Class::Number,
            'i' | 'j' => Class::Integral,
            'k' => Class::Enumeration,
            'w' => Class::Monoid,
            'z' => Class::Sized,
            'm' => Class::Monad,
            't' => Class::Traversable,
            'f' => Class::MonadPlus,
            _ => Class::Any,
        }
    }

    /// Every member, for the classes that have only a few.
    pub fn members(self) -> &'static [&'static str] {
        match self {
            Class::Integral => &["Int", "Int", "Integer", "Word"],
            Class::Enumeration => &["Int", "Bool", "Char", "Colour", "Word", "Vague"],
            Class::Monad => {
                &["Maybe", "[]", "Either Int", "State Int", "Step", "Box", "Writer [Int]", "Reader Int", "IO"]
            }
            Class::Traversable => &["[]", "Maybe", "Tree", "Either Int", "(,) Int", "Box"],
            Class::MonadPlus => &["Maybe", "[]"],
            _ => &[],
        }
    }

    pub fn has(self, ty: &Type) -> bool {
        let (head, inner) = (ty.head(), ty.arguments());
        let throughout = || inner.iter().all(|argument| self.has(argument));
        let derives = !["->", "State", "Step", "Writer", "Reader", "Handler", "IO"].contains(&head);
        match self {
            Class::Any => true,
            Class::Ordered => head == NUMERIC || derives && !head.starts_with(char::is_lowercase) && throughout(),
            Class::Shown => derives && !head.starts_with(char::is_lowercase) && throughout(),
            Class::Number => ["Int", "Integer", "Word", "Double", "Nat", "Vague", "Age", NUMERIC].contains(&head),
            Class::Monoid => {
                head == "[]" || ["()", "Ordering", "Vague", "Maybe", "(,)"].contains(&head) && throughout()
            }
            Class::Sized => ["Int", "Bool", "Vague", "[]", "Maybe", "(,)"].contains(&head) && throughout(),
            _ => self.members().iter().any(|member| Type::of(member) == *ty),
        }
    }
}
