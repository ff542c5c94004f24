//! Finding what a name means.

use super::locals::Value;
use super::resolver::Resolver;
use crate::tree::{ConstructorId, Entity, Found, Role, TyConId};
use strictly_base::characters::{is_capital, typography};
use strictly_base::{Problem, Span, clipped, stray_character};
use strictly_syntax::ast::{Ident, Name, Space};

use itertools::Itertools;

/// Names of the base module that GHC 9.0's Prelude lacks. Each is in scope where nothing else could supply it.
const EXTRA: [&str; 8] = ["fix", "choose", "random", "anyNat", "Base", "foldl'", "liftA2", "primInRange"];

/// Why a name has no meaning.
pub enum Lack {
    Absent,
    Ambiguous,
}

impl Resolver<'_, '_> {
    pub fn is_constructor(&self, name: Name) -> bool {
        name.base.text().starts_with(|first| first == ':' || is_capital(first))
            && !self.source.remarks.capitals.contains(&name.base)
    }

    /// Declares a name at the top level.
    pub fn declare(&mut self, space: Space, (name, span): Ident, entity: Entity) {
        let Some(earlier) = self.own_mut().insert((space, name), entity) else { return };
        let is_field =
            |entity| matches!(entity, Entity::Def(def) if matches!(self.tree.defs[def].role, Role::Selector(_)));
        if self.unit.is_tolerant && is_field(entity) && (is_field(earlier) || earlier == Entity::Unknown) {
            self.own_mut().insert((space, name), Entity::Unknown);
            return;
        }
        let problem = Problem::error(span, format!("{} is defined twice", self.quoted(name)));
        let is_function = matches!(entity, Entity::Def(_)) && !is_field(entity);
        let problem =
            if is_function { problem.help("the equations of one function must stand together") } else { problem };
        let flaw = self.unit.flaw(problem);
        match (earlier, entity) {
            (Entity::Def(first), Entity::Def(second)) => {
                [first, second].into_iter().for_each(|def| self.bodies.defs[def].flaw = Some(flaw.clone()));
            }
            _ => _ = self.own_mut().insert((space, name), Entity::Unknown),
        }
    }

    /// The meaning of a name at the top level. The module's own definition hides an imported one.
    #[inline]
    pub fn global(&self, space: Space, name: Name) -> Result<Entity, Lack> {
        let scope = &self.unit.scope;
        let own =
            scope.own.get(&(space, name.base)).filter(|_| name.module.is_none_or(|module| module == self.unit.name));
        if let Some(&own) = own {
            return Ok(own);
        }
        let mut found: Found = scope.imported(space, name);
        // In a valid program an unknown import of the name is the known one. And one of ours that clashes with the
        // program's must be one that the program's version of the library lacks.
        if found.len() > 1 {
            found.retain(|entity| *entity != Entity::Unknown);
        }
        if found.len() > 1 && !found.iter().all(|&entity| entity.is_built_in()) {
            found.retain(|entity| !entity.is_built_in());
        }
        match (&found[..], space, name.base.text()) {
            (&[only], ..) => Ok(only),
            ([_, ..], ..) if self.unit.is_tolerant => Ok(Entity::Unknown),
            ([_, ..], ..) => Err(Lack::Ambiguous),
            (_, Space::Values, ":") => Ok(Entity::Constructor(ConstructorId::CONS)),
            (_, Space::Types, "~") => Ok(Entity::Type(TyConId::EQUALITY)),
            _ if let Some(entity) = self.alias(space, name) => Ok(entity),
            _ if self.is_operand_sign(name) => Err(Lack::Absent),
            _ if scope.open.contains(&name.module) && !name.base.text().starts_with('λ') => Ok(Entity::Unknown),
            _ if let Some(&entity) = scope.later.get(&(space, name)) => Ok(entity),
            (.., text) if EXTRA.contains(&text) && name.module.is_none_or(|module| module.text() == "Prelude") => {
                self.tree.in_base(space, text).ok_or(Lack::Absent)
            }
            _ => Err(Lack::Absent),
        }
    }

    pub fn lookup(&self, name: Name) -> Result<Value, Lack> {
        if let Some(local) = self.locals.get(name.base).filter(|_| name.module.is_none()) {
            return Ok(local);
        }
        Ok(match self.global(Space::Values, name)? {
            Entity::Def(def) => Value::Def(def),
            Entity::Constructor(constructor) => Value::Constructor(constructor),
            Entity::Type(_) | Entity::Unknown => Value::Unknown,
        })
    }

    /// Whether a pattern that we cannot read may have bound this name.
    pub fn is_veiled(&self, name: Name) -> bool {
        name.module.is_none() && self.locals.is_veiled(name.base) && !self.is_constructor(name)
    }

    /// The meaning of a name in an expression. One that has none is reported.
    pub fn value(&mut self, name: Name, span: Span) -> Value {
        self.lookup(name).unwrap_or_else(|lack| {
            self.lacking(lack, Space::Values, name, span);
            Value::Unknown
        })
    }

    /// None where the type is unknown. A name that has no meaning is reported too.
    pub fn tycon(&mut self, name: Name, span: Span) -> Option<TyConId> {
        match self.global(Space::Types, name) {
            Ok(Entity::Type(tycon)) => return Some(tycon),
            Ok(_) => {}
            // It may be a promoted constructor.
            Err(_) if self.unit.is_tolerant && self.global(Space::Values, name).is_ok() => {}
            Err(lack) => self.lacking(lack, Space::Types, name, span),
        }
        None
    }

    pub fn lacking(&mut self, lack: Lack, space: Space, name: Name, span: Span) {
        let written = name.module.into_iter().chain([name.base]).map(|part| part.text()).join(".");
        let (quoted, scope) = (format!("`{}`", clipped(&written, 60)), &self.unit.scope);
        let is_imported = |module| module == self.unit.name || scope.imports.iter().any(|one| one.qualifier == module);
        let pasted = name.base.text().chars().next().filter(|&first| typography(first).is_some());
        let kind = match space {
            Space::Values if self.is_constructor(name) => "constructor",
            Space::Values => "name",
            _ => "type",
        };
        let unknown = Problem::error(span, format!("unknown {kind} {quoted}"));
        let problem = match (lack, name.module, pasted) {
            (Lack::Ambiguous, ..) => {
                Problem::error(span, format!("{quoted} is ambiguous: two imports give it different meanings"))
                    .help("qualify it, or hide it from one of the imports")
            }
            (_, Some(module), _) if !is_imported(module) => {
                Problem::error(span, format!("no module {} is imported", self.quoted(module)))
                    .help("to compose with a constructor, put spaces around the dot")
            }
            (.., Some(pasted)) => stray_character(pasted, span, false),
            _ if name.base.text() == "!=" => unknown.help("write `/=` for \"not equal\""),
            _ if let Some(hinted) = self.notation_hint(&unknown, space, name) => hinted,
            _ => self.suggest(unknown, name.base, |this| {
                let local = this.locals.names().filter(|_| space == Space::Values);
                this.unit.scope.candidates(space, name.module).chain(local).collect()
            }),
        };
        self.report(problem);
    }
}
