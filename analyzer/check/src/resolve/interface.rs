//! A module's imports and exports.

use super::resolver::Resolver;
use crate::tree::{Entity, Exports, Imported, ModuleId, Names};
use strictly_syntax::ast::{self, Import, Name, Space};

use hashbrown::HashSet;
use std::sync::Arc;
use strictly_base::{Problem, Span, Symbol};

/// An import, and the module that was found for it.
pub struct Supply<'a> {
    pub import: &'a Import,
    pub module: Option<ModuleId>,
}

/// The lexer reads `Data.List` as a qualified name.
pub fn module_name(name: Name) -> Symbol {
    name.module.map_or(name.base, |front| Symbol::new(&format!("{}.{}", front.text(), name.base.text())))
}

impl Resolver<'_, '_> {
    pub fn import(&mut self, &Supply { import, module }: &Supply) {
        let name = module_name(import.module);
        let all = module.map_or(Exports::open(), |found| (*self.tree.others.of(found).exports).clone());
        let qualifier = import.alias.map_or(name, module_name);
        let (mut listed, mut is_open) = (Names::new(), false);
        for entity in import.names.iter().flatten() {
            // Hiding what is not there is harmless.
            is_open |= self.listed(entity, &all, (!import.hiding).then_some(name), &mut listed);
        }
        let (exports, mut hidden) = match import.hiding || import.names.is_none() {
            true => (all, listed.into_keys().collect()),
            false => (Exports { names: Arc::new(listed), is_open, later: Vec::new() }, HashSet::new()),
        };
        // A capital name hides a constructor too.
        let bare = import
            .names
            .iter()
            .flatten()
            .filter(|entity| import.hiding && entity.parts.is_empty() && !entity.has_all_parts);
        hidden.extend(bare.map(|entity| (Space::Values, entity.name.base)));
        let ghc = self.unit.code.source.build.ghc();
        let too_new = exports.later.iter().filter(|&&(_, since)| ghc.0[..] < [9, since][..] && !self.unit.is_built_in);
        for key in too_new.flat_map(|&(name, _)| [(Space::Values, name), (Space::Types, name)]).collect::<Vec<_>>() {
            if let Some(&entity) = exports.names.get(&key)
                && hidden.insert(key)
            {
                let qualifiers = [Some(qualifier)].into_iter().chain((!import.qualified).then_some(None));
                self.scope_mut().later.extend(qualifiers.map(|module| ((key.0, Name { module, base: key.1 }), entity)));
            }
        }
        self.scope_mut().import(Imported { qualifier, is_qualified: import.qualified, exports, hidden });
    }

    /// Adds what an entry of an import list names. Says whether it may name more than we know.
    fn listed(&mut self, entity: &ast::Entity, all: &Exports, demanded_of: Option<Symbol>, listed: &mut Names) -> bool {
        let mut take = |this: &mut Self, space, name, span| {
            let found = all.names.get(&(space, name)).copied().or(all.is_open.then_some(Entity::Unknown));
            if let Some(module) = demanded_of.filter(|_| found.is_none()) {
                this.not_exported(module, all, (space, name), span);
            }
            *listed.entry((space, name)).or_insert(found.unwrap_or(Entity::Unknown))
        };
        let name = entity.name.base;
        let is_type_operator = name.text().starts_with(':') && !all.names.contains_key(&(Space::Values, name));
        let owner = take(self, if is_type_operator { Space::Types } else { entity.space }, name, entity.span);
        entity.parts.iter().for_each(|&(part, span)| _ = take(self, Space::Values, part, span));
        match owner {
            _ if !entity.has_all_parts => false,
            Entity::Type(tycon) => {
                let parts = self.tree.subordinates(tycon).into_iter().map(|(name, part)| ((Space::Values, name), part));
                let is_exported = |found: &Entity, part| *found == part || *found == Entity::Unknown;
                listed.extend(parts.filter_map(|(key, part)| {
                    Some((key, *all.names.get(&key).filter(|found| is_exported(found, part))?))
                }));
                // A doubtful module may bundle synonyms and associated types with it.
                self.manner(tycon.module).may_bundle
            }
            _ => true,
        }
    }

    fn not_exported(&mut self, module: Symbol, all: &Exports, (space, name): (Space, Symbol), span: Span) {
        if self.unit.is_tolerant {
            return;
        }
        let problem = Problem::error(span, format!("{} does not export {}", self.quoted(module), self.quoted(name)));
        let problem =
            self.suggest(problem, name, |_| all.names.keys().filter(|key| key.0 == space).map(|key| key.1).collect());
        self.unit.errors.push(problem);
    }

    pub fn export(&mut self, list: Option<&[ast::Entity]>) {
        let scope = self.unit.scope.clone();
        let Some(list) = list else {
            return self.unit.exports =
                Exports { names: scope.own.clone(), is_open: self.may_declare_more(), later: Vec::new() };
        };
        let (mut names, mut is_open) = (Names::with_capacity(2 * list.len()), false);
        let mut later = Vec::new();
        for entity in list {
            if entity.space != Space::Modules {
                is_open |= self.exported(entity, &mut names);
                continue;
            }
            let module = module_name(entity.name);
            if module == self.unit.name {
                names.extend(&*scope.own);
                is_open |= self.may_declare_more();
            }
            for imported in scope.imports.iter().filter(|imported| imported.qualifier == module) {
                is_open |= imported.exports.is_open;
                later.extend(imported.exports.later.iter().filter(|_| self.unit.is_built_in));
                for (key, entity) in imported.names() {
                    let is_plain = !imported.is_qualified || scope.imported(key.0, key.1.into()).contains(&entity);
                    if is_plain && names.get(&key).is_none_or(|&other| other == Entity::Unknown) {
                        names.insert(key, entity);
                    }
                }
            }
        }
        self.unit.exports = Exports { names: Arc::new(names), is_open, later };
    }

    /// Whether a splice or an unreadable declaration may give the module names that we do not know.
    fn may_declare_more(&self) -> bool {
        self.unit.scope.open.contains(&Some(self.unit.name))
    }

    /// Adds what an entry of the export list names. Says whether it may name more than we know.
    fn exported(&mut self, entity: &ast::Entity, names: &mut Names) -> bool {
        let is_type_operator = entity.name.base.text().starts_with(':')
            && matches!(self.global(Space::Types, entity.name), Ok(Entity::Type(_)));
        let space = if is_type_operator { Space::Types } else { entity.space };
        let owner = self.global(space, entity.name).unwrap_or_else(|lack| {
            // A built-in module lists the names that it leaves out.
            if !self.unit.is_built_in && !self.unit.is_tolerant {
                self.declaration(|this| this.lacking(lack, space, entity.name, entity.span));
            }
            Entity::Unknown
        });
        names.insert((space, entity.name.base), owner);
        if entity.parts.is_empty() && !entity.has_all_parts {
            return false;
        }
        let scope = &self.unit.scope;
        let known = if let Entity::Type(tycon) = owner { self.tree.subordinates(tycon) } else { Vec::new() };
        let wanted: HashSet<Symbol> = entity.parts.iter().map(|&(name, _)| name).collect();
        for &(name, _) in &entity.parts {
            let other = self.global(Space::Values, Name { base: name, ..entity.name });
            names.insert((Space::Values, name), other.unwrap_or(Entity::Unknown));
        }
        for (name, part) in known.into_iter().filter(|(name, _)| entity.has_all_parts || wanted.contains(name)) {
            if scope.has(name, part) {
                names.insert((Space::Values, name), part);
            } else if scope.has(name, Entity::Unknown) {
                names.insert((Space::Values, name), Entity::Unknown);
            }
        }
        // A class's associated types are among the unknown types of its module.
        if let Entity::Type(class) = owner
            && self.tree.class(class).is_some()
            && !class.module.is_built_in()
            && (entity.has_all_parts || !wanted.is_empty())
        {
            let home = self.names_of(class.module);
            for (&key, &unknown) in home.iter().filter(|(key, own)| key.0 == Space::Types && **own == Entity::Unknown) {
                names.entry(key).or_insert(unknown);
            }
        }
        entity.has_all_parts
            && !matches!(owner, Entity::Type(tycon) if self.tree.as_data(tycon).is_some() || self.tree.class(tycon).is_some())
    }
}
