//! Finding what a name means.

use super::locals::Value;
use super::resolver::Resolver;
use crate::library;
use crate::tree::{ConstructorId, Entity, Found, ModuleId, Role, TyConId};
use strictly_base::support::clipped;
use strictly_base::text::characters::{is_capital, typography};
use strictly_base::text::{Problem, Span, stray_character};
use strictly_syntax::ast::{Ident, Name, Space};

use itertools::Itertools;

/// Why a name has no meaning.
pub enum Lack {
    Absent,
    Ambiguous,
}

impl Resolver<'_> {
    pub fn is_constructor(&self, name: Name) -> bool {
        self.text(name.base).starts_with(|first| first == ':' || is_capital(first))
            && !self.source.remarks.capitals.contains(&name.base)
    }

    /// Declares a name at the top level.
    pub fn declare(&mut self, space: Space, (name, span): Ident, entity: Entity) {
        let Some(earlier) = self.own_mut().insert((space, name), entity) else { return };
        let is_field =
            |entity| matches!(entity, Entity::Def(def) if matches!(self.tree.defs[def].role, Role::Selector(_)));
        if self.this().is_tolerant && is_field(entity) && (is_field(earlier) || earlier == Entity::Unknown) {
            self.own_mut().insert((space, name), Entity::Unknown);
            return;
        }
        let problem = Problem::error(span, format!("{} is defined twice", self.quoted(name)));
        let is_function = matches!(entity, Entity::Def(_)) && !is_field(entity);
        let problem =
            if is_function { problem.help("the equations of one function must stand together") } else { problem };
        let flaw = self.this_mut().flaw(problem);
        match (earlier, entity) {
            (Entity::Def(first), Entity::Def(second)) => {
                [first, second].into_iter().for_each(|def| self.tree.defs[def].flaw = Some(flaw.clone()));
            }
            _ => _ = self.own_mut().insert((space, name), Entity::Unknown),
        }
    }

    fn is_built_in(&self, entity: Entity) -> bool {
        let module = match entity {
            Entity::Def(def) => self.tree.defs[def].module,
            Entity::Constructor(constructor) => self.tree.tycons[self.tree.constructors[constructor].data].module,
            Entity::Type(tycon) => self.tree.tycons[tycon].module,
            Entity::Unknown => return false,
        };
        self.tree.modules[module].is_built_in
    }

    /// The meaning of a name at the top level. The module's own definition hides an imported one.
    #[inline]
    pub fn global(&self, space: Space, name: Name) -> Result<Entity, Lack> {
        let scope = &self.this().scope;
        let own =
            scope.own.get(&(space, name.base)).filter(|_| name.module.is_none_or(|module| module == self.this().name));
        if let Some(&own) = own {
            return Ok(own);
        }
        let mut found: Found = scope.imported(space, name);
        // In a valid program an unknown import of the name is the known one. And one of ours that clashes with the
        // program's must be one that the program's version of the library lacks.
        if found.len() > 1 {
            found.retain(|entity| *entity != Entity::Unknown);
        }
        if found.len() > 1 && !found.iter().all(|&entity| self.is_built_in(entity)) {
            found.retain(|entity| !self.is_built_in(*entity));
        }
        match (&found[..], space, self.text(name.base)) {
            (&[only], ..) => Ok(only),
            ([_, ..], ..) if self.this().is_tolerant => Ok(Entity::Unknown),
            ([_, ..], ..) => Err(Lack::Ambiguous),
            (_, Space::Values, ":") => Ok(Entity::Constructor(ConstructorId::CONS)),
            (_, Space::Types, "~") => Ok(Entity::Type(TyConId::EQUALITY)),
            _ if let Some(entity) = self.alias(space, name) => Ok(entity),
            _ if self.is_operand_sign(name) => Err(Lack::Absent),
            _ if scope.open.contains(&name.module) && !self.text(name.base).starts_with('λ') => Ok(Entity::Unknown),
            (.., text)
                if library::EXTRA.contains(&text)
                    && name.module.is_none_or(|module| self.text(module) == "Prelude") =>
            {
                let base = &self.tree.modules[ModuleId::BASE].scope.own;
                base.get(&(space, name.base)).copied().ok_or(Lack::Absent)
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
            Err(_) if self.this().is_tolerant && self.global(Space::Values, name).is_ok() => {}
            Err(lack) => self.lacking(lack, Space::Types, name, span),
        }
        None
    }

    pub fn lacking(&mut self, lack: Lack, space: Space, name: Name, span: Span) {
        let written = name.module.into_iter().chain([name.base]).map(|part| self.text(part)).join(".");
        let (quoted, scope) = (format!("`{}`", clipped(&written, 60)), &self.this().scope);
        let is_imported =
            |module| module == self.this().name || scope.imports.iter().any(|one| one.qualifier == module);
        let pasted = self.text(name.base).chars().next().filter(|&first| typography(first).is_some());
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
            _ if self.text(name.base) == "!=" => unknown.help("write `/=` for \"not equal\""),
            _ if let Some(hinted) = self.notation_hint(&unknown, space, name) => hinted,
            _ => self.suggest(unknown, name.base, |this| {
                let local = this.locals.names().filter(|_| space == Space::Values);
                this.this().scope.candidates(space, name.module).chain(local).collect()
            }),
        };
        self.report(problem);
    }
}
