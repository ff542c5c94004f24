//! What a built-in module says of its declarations, in pragmas such as `{-# BUILTIN SEALED Map #-}`.

use super::resolver::Resolver;
use crate::tree::{Author, Body, DefId, Entity, Role};
use strictly_base::{OrderedMap, Problem, Span, Symbol};
use strictly_core::ir::Primitive;
use strictly_syntax::ast::Space;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Special {
    /// A function without equations that the core language has under this name.
    Primitive,
    /// One that it has not.
    Unknown,
    /// A function that recurs on parts of its argument alone, and so is taken to terminate.
    Structural,
    /// A type without constructors: a number, `Char`, or with a parameter an action or a reference.
    Machine,
    /// A type whose constructors are not GHC's.
    Sealed,
    /// A class that is derived, defaulted or assumed.
    Standard,
    /// A name that the module exports only from this version of GHC 9 on.
    Since(u32),
}

#[derive(Default)]
pub struct Specials(OrderedMap<(Special, Symbol), Span>);

impl Specials {
    pub fn has(&self, special: Special, name: Symbol) -> bool {
        self.0.contains_key(&(special, name))
    }

    fn all(&self) -> Vec<((Special, Symbol), Span)> {
        self.0.iter().map(|(&key, &span)| (key, span)).collect()
    }
}

impl Resolver<'_, '_> {
    pub fn read_pragma(&mut self, span: Span) {
        let mut words = self.unit.code.text()[span.range()].split([' ', '\n', ',']).filter(|word| !word.is_empty());
        let special = match words.next() {
            Some("PRIMITIVE") => Special::Primitive,
            Some("UNKNOWN") => Special::Unknown,
            Some("STRUCTURAL") => Special::Structural,
            Some("MACHINE") => Special::Machine,
            Some("SEALED") => Special::Sealed,
            Some("STANDARD") => Special::Standard,
            Some("SINCE")
                if let Some(Ok(minor)) = words.next().map(|version| version.trim_start_matches("9.").parse()) =>
            {
                Special::Since(minor)
            }
            _ => return self.unit.errors.push(Problem::error(span, "this pragma has no meaning")),
        };
        self.specials.0.extend(words.map(|name| ((special, Symbol::new(name)), span)));
    }

    /// Declares the functions that have only a signature.
    pub fn declare_primitives(&mut self) -> Vec<(Symbol, DefId)> {
        let mut declared = Vec::new();
        for ((special, name), span) in self.specials.all() {
            let body = match (special, Primitive::named(name.text())) {
                (Special::Primitive, Some(primitive)) => Body::Primitive(primitive),
                (Special::Unknown, _) => Body::Unknown,
                _ => continue,
            };
            let def = self.new_def((name, span), Role::Hidden);
            self.bodies.defs[def].body = body;
            self.declare(Space::Values, (name, span), Entity::Def(def));
            declared.push((name, def));
        }
        declared
    }

    /// Marks the structural functions, and complains of a pragma that names nothing.
    pub fn finish_specials(&mut self) {
        for ((special, name), span) in self.specials.all() {
            let own = |space| self.unit.scope.own.get(&(space, name)).copied();
            match (special, own(Space::Values), own(Space::Types)) {
                (Special::Structural, Some(Entity::Def(def)), _) => self.bodies.defs[def].author = Author::Structural,
                (Special::Since(minor), ..) if self.unit.exports.names.keys().any(|key| key.1 == name) => {
                    self.unit.exports.later.push((name, minor))
                }
                (Special::Primitive | Special::Unknown, Some(_), _) => {}
                (Special::Machine | Special::Sealed | Special::Standard, _, Some(_)) => {}
                _ => self.unit.errors.push(Problem::error(span, format!("{} is not declared here", self.quoted(name)))),
            }
        }
    }
}
