//! Top-level functions, in each of the forms that a definition can take.

use super::clauses::Heading;
use super::templates::{Part, Template};
use super::{Generator, Scope, Variable};
use crate::case::{Alias, Function};
use crate::classes::Class;
use crate::syntax::{Name, Separator, Syntax, syntax};
use crate::types::{NUMERIC, OPAQUE, Type};
use itertools::Itertools;

const SMALL: &[&str] = &[
    "Bool",
    "Bool",
    "Bool",
    "Bool",
    "Bool",
    "Bool",
    "Colour",
    "Int",
    "()",
    "Maybe Bool",
    "(Bool, Bool)",
    "[Bool]",
    "Wrap Bool",
    "Half Bool Bool",
    "Shape",
];
const RECURSIVE: &[&str] = &["[Int]", "[Int]", "[Bool]", "[(Int, Bool)]", "[[Int]]", "Tree Int", "Chain", "Nat"];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Form {
    Signed,
    Inferred,
    Polymorphic,
    Method,
    /// `f x = g where g ...`
    Local,
    /// `f = expression`
    PointFree,
    /// Many equations over small types, with next to nothing on their right.
    Matching,
    /// Over a recursive type.
    Recursive,
}

impl Generator {
    pub(super) fn function(&mut self, name: Name) -> Function {
        let form = match self.random.u8(..19) {
            0..2 => Form::Inferred,
            2..5 => Form::Polymorphic,
            5 => Form::Method,
            6 | 17 | 18 => Form::Local,
            7 => Form::PointFree,
            8..11 => Form::Matching,
            11..14 => Form::Recursive,
            _ => Form::Signed,
        };
        self.views = self.one_in(4);
        let favourites = self.favourites.clone();
        if form == Form::Polymorphic {
            let variable = Type::named(if self.random.bool() { OPAQUE } else { NUMERIC });
            self.favourites = vec![variable.clone(), variable.clone(), Type::named("[]").applied([variable])];
        }
        let mut parameters = (0..self.random.usize(1..=3)).map(|_| self.likely_type()).collect_vec();
        if form == Form::Matching {
            parameters = (0..self.random.usize(2..=3)).map(|_| self.listed(SMALL)).collect();
            self.favourites = vec![Type::named("Int"); 8];
        } else if form == Form::Recursive {
            let position = self.random.usize(..parameters.len());
            parameters[position] = self.listed(RECURSIVE);
        }
        let result = if self.one_in(3) { parameters[parameters.len() - 1].clone() } else { self.likely_type() };
        self.favourites = favourites;
        let heading = Heading { name, parameters, result };
        let alias = (form == Form::Local)
            .then(|| Alias { name: self.fresh(), captured: self.random.usize(..heading.parameters.len()) });
        let definition = self.definition(form, &heading, alias);
        self.calls.push(call(&heading));
        let numeric = Type::named(["Int", "Integer", "Double"][self.random.usize(..3)]);
        let ty = heading.ty().instance(&Type::named("Int"), &numeric);
        let plain =
            ty.uncurried().0.iter().chain([&heading.result]).all(|ty| Class::Integral.has(ty) || ty.head() == "Bool");
        Function {
            name,
            ty,
            meets_assumptions: form != Form::Inferred || plain,
            alias,
            is_method: form == Form::Method,
            definition,
        }
    }

    fn definition(&mut self, form: Form, heading: &Heading, alias: Option<Alias>) -> Syntax {
        let (outer, rest) = heading.parameters.split_at(alias.map_or(0, |alias| alias.captured));
        let captured = outer.iter().map(|ty| Variable { name: self.fresh(), ty: ty.clone(), inferred: false });
        let (ty, scope) = (heading.ty(), Scope::default().with(captured));
        let (count, size) = match form {
            Form::Matching => (self.random.usize(2..=5), 0),
            Form::Recursive => (self.random.usize(2..=3), self.random.usize(3..10)),
            _ => (self.random.usize(1..=3), self.random.usize(1..10)),
        };
        let context = match (ty.mentions(OPAQUE), ty.mentions(NUMERIC)) {
            (true, _) => format!("forall {OPAQUE}. "),
            (_, true) => format!("forall {NUMERIC}. (Num {NUMERIC}, Ord {NUMERIC}) => "),
            _ => String::new(),
        };
        let name = Syntax::Bind(heading.name);
        let signature = syntax![Syntax::Use(heading.name), format!(" :: {context}{ty}\n")];
        let inner = Heading {
            name: alias.map_or(heading.name, |alias| alias.name),
            parameters: rest.to_vec(),
            ..heading.clone()
        };
        let equations = Syntax::Items(Separator::Layout, self.equations(&inner, &scope, count, size));
        match form {
            Form::Signed | Form::Polymorphic | Form::Matching | Form::Recursive => syntax![signature, equations],
            Form::Inferred => equations,
            Form::PointFree => syntax![signature, name, " = ", self.expression(&ty, &scope, size)],
            Form::Local => {
                let binders =
                    Syntax::Sequence(scope.variables.iter().map(|one| syntax![" ", Syntax::Bind(one.name)]).collect());
                syntax![signature, name, binders, " = ", Syntax::Use(inner.name), " where\n  ", equations]
            }
            Form::Method => {
                let class = syntax![format!("C{}", heading.name.spelled(0)), Syntax::CaseNumber];
                let rest = Type::function(&heading.parameters[1..], &heading.result);
                let declared = syntax![Syntax::Use(heading.name), format!(" :: a -> {rest}\n")];
                let instance = format!(" {} where\n  ", heading.parameters[0]);
                syntax!["class ", class.clone(), " a where ", declared, "instance ", class, instance, equations]
            }
        }
    }
}

/// A call at any instance, lazy ones among them.
fn call(heading: &Heading) -> Template {
    let general = |ty: &Type| ty.instance(&Type::of("a"), &Type::of("n"));
    let arguments = heading.parameters.iter().flat_map(|ty| [Part::Fixed(" ".into()), Part::Annotated(general(ty))]);
    let parts = [Part::Fixed(Syntax::Use(heading.name))].into_iter().chain(arguments).collect();
    Template { weight: 1, result: general(&heading.result), parts }
}
