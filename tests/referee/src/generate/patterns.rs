//! Nested patterns of every kind.

use super::{Generator, Variable};
use crate::classes::Class;
use crate::data::{self, Constructor};
use crate::syntax::{Name, Separator, Syntax, syntax};
use crate::types::Type;
use itertools::Itertools;

/// What some patterns bind.
#[derive(Default)]
pub(super) struct Bound {
    pub variables: Vec<Variable>,
    /// Those that are below a constructor which the match has evaluated.
    pub smaller: Vec<Name>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    Whole,
    Part,
    /// Straight under `~`. GHC 9.0 lets `~(x@p)` capture the argument of later equations, so `@` is kept out.
    Lazy,
    /// Further under `~`, or under a view, where a match says nothing about size.
    Unrelated,
}

impl Generator {
    pub(super) fn pattern(&mut self, ty: &Type, depth: usize, bound: &mut Bound) -> Syntax {
        self.pattern_at(Place::Whole, ty, depth, bound)
    }

    pub(super) fn irrefutable(&mut self, ty: &Type, bound: &mut Bound) -> Syntax {
        match (self.random.u8(..5), ty.head(), ty.arguments()) {
            (0, ..) => syntax!["~", self.pattern_at(Place::Lazy, ty, 2, bound)],
            (1, ..) => syntax!["!", self.binder(Place::Whole, ty, bound)],
            (_, "(,)", [left, right]) => {
                syntax!["(", self.irrefutable(left, bound), ", ", self.irrefutable(right, bound), ")"]
            }
            _ => self.binder(Place::Whole, ty, bound),
        }
    }

    /// The last constructor of a recursive type, with a variable for each field.
    pub(super) fn deconstruction(&mut self, ty: &Type, bound: &mut Bound) -> Syntax {
        let constructor = data::constructors(ty).pop().expect("a recursive type has constructors");
        let fields = constructor.fields.iter().map(|field| self.binder(Place::Part, &field.ty, bound));
        Syntax::Pattern(ty.clone(), Box::new(Syntax::constructed(&constructor, fields)))
    }

    fn binder(&mut self, place: Place, ty: &Type, bound: &mut Bound) -> Syntax {
        let name = self.fresh();
        bound.variables.push(Variable { name, ty: ty.clone(), inferred: false });
        bound.smaller.extend((place == Place::Part).then_some(name));
        Syntax::Bind(name)
    }

    fn pattern_at(&mut self, place: Place, ty: &Type, depth: usize, bound: &mut Bound) -> Syntax {
        let inner = match self.random.u8(..32) {
            0..4 => "_".into(),
            4..6 => syntax!["(!", self.pattern_at(place, ty, depth, bound), ")"],
            6..8 if depth > 0 && self.views && self.random.bool() => self.view(ty, depth - 1, bound),
            6..8 => syntax!["(~", self.pattern_at(Place::Lazy, ty, depth, bound), ")"],
            8 if depth > 0 && place != Place::Lazy => {
                syntax!["(", self.binder(place, ty, bound), "@", self.pattern_at(place, ty, depth, bound), ")"]
            }
            9..26 if depth > 0 => self.test(place, ty, depth - 1, bound),
            _ => self.binder(place, ty, bound),
        };
        Syntax::Pattern(ty.clone(), Box::new(inner))
    }

    fn view(&mut self, ty: &Type, depth: usize, bound: &mut Bound) -> Syntax {
        let (function, viewed) = match ty.head() {
            "[]" => ("reverse", ty.clone()),
            _ if Class::Number.has(ty) => ("(> 0)", Type::named("Bool")),
            _ => ("Just", Type::named("Maybe").applied([ty.clone()])),
        };
        syntax!["(", function, " -> ", self.pattern_at(Place::Unrelated, &viewed, depth + 1, bound), ")"]
    }

    /// A literal or a constructor, if the type has one.
    fn test(&mut self, place: Place, ty: &Type, depth: usize, bound: &mut Bound) -> Syntax {
        let constructors = data::constructors(ty);
        if let Some(literal) = data::literal(ty, &mut self.random).filter(|_| constructors.is_empty() || self.one_in(3))
        {
            return literal.into();
        }
        let Some(constructor) = self.random.choice(&constructors) else { return self.binder(place, ty, bound) };
        let place = match place {
            Place::Whole if !data::is_newtype(ty) => Place::Part,
            Place::Lazy => Place::Unrelated,
            other => other,
        };
        if ty.head() == "[]" && self.one_in(5) {
            let elements =
                (0..self.random.usize(1..3)).map(|_| self.pattern_at(place, &ty.arguments()[0], depth, bound));
            return syntax!["[", Syntax::Items(Separator::Comma, elements.collect()), "]"];
        }
        if constructor.name.starts_with(char::is_uppercase) && self.one_in(10) {
            return format!("({} {{}})", constructor.name).into();
        }
        if constructor.fields.iter().any(|field| field.label.is_some()) && self.random.bool() {
            return self.record(place, constructor, depth, bound);
        }
        let fields = constructor.fields.iter().map(|field| self.pattern_at(place, &field.ty, depth, bound));
        Syntax::constructed(constructor, fields)
    }

    /// Some of the fields in any order, which is the order in which they are matched.
    fn record(&mut self, place: Place, constructor: &Constructor, depth: usize, bound: &mut Bound) -> Syntax {
        let mut fields = constructor.fields.iter().filter_map(|field| Some((field.label?, &field.ty))).collect_vec();
        self.random.shuffle(&mut fields);
        fields.truncate(self.random.usize(1..=fields.len()));
        let fields =
            fields.into_iter().map(|(label, ty)| syntax![label, " = ", self.pattern_at(place, ty, depth, bound)]);
        syntax!["(", constructor.name, " { ", Syntax::Items(Separator::Comma, fields.collect()), " })"]
    }
}
