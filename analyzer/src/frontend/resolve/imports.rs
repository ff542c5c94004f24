//! Imports: which of the prelude's names a file sees, and which names come from elsewhere.

use super::Cause;
use super::resolver::Resolver;
use super::scope::{Scope, TypeName, Unusable, Value};
use crate::frontend::syntax::ast::{Import, Imported, Name};
use crate::ir::Symbol;
use crate::library;

#[derive(Clone, Default)]
pub struct Imports {
    /// The name in the module header, and the scope in which names qualified by it are found.
    pub own_name: Option<Symbol>,
    pub top_level: Scope,
    prelude_names: Vec<Symbol>,
    /// Each qualifier with its module.
    qualifiers: Vec<(Symbol, Symbol)>,
    /// A module that may bring any name, and one that may bring constructors.
    open: Option<Symbol>,
    open_constructors: Option<Symbol>,
}

impl Imports {
    pub fn names_prelude(&self, qualifier: Symbol) -> bool {
        self.prelude_names.contains(&qualifier) && !self.qualifiers.iter().any(|&(other, _)| other == qualifier)
    }

    /// Where a name that is not in scope may come from.
    pub fn origin(&self, name: Name, is_constructor: bool) -> Option<Cause> {
        match name.module {
            Some(qualifier) => {
                let found = self.qualifiers.iter().find(|&&(other, _)| other == qualifier);
                found.map(|&(_, module)| Cause::Imported { name: name.base, module })
            }
            None => {
                // `T(..)` brings methods and selectors too, but it is the likelier source of a constructor.
                let module = if is_constructor {
                    self.open_constructors.or(self.open)
                } else {
                    self.open.or(self.open_constructors)
                };
                module.map(|module| Cause::MaybeImported { name: name.base, module })
            }
        }
    }
}

impl Resolver<'_> {
    pub fn module_name(&mut self, name: Name) -> Symbol {
        match name.module {
            Some(outer) => self.tree.lexicon.intern(&format!("{}.{}", self.text(outer), self.text(name.base))),
            None => name.base,
        }
    }

    pub fn imports(&mut self, imports: &[&Import], implicit_prelude: bool) {
        let prelude = self.tree.lexicon.intern("Prelude");
        self.imports.prelude_names.push(prelude);
        let (of_prelude, others): (Vec<&Import>, Vec<&Import>) =
            imports.iter().partition(|import| import.module == Name { module: None, base: prelude });
        for alias in of_prelude.iter().filter_map(|import| import.alias) {
            let alias = self.module_name(alias);
            self.imports.prelude_names.push(alias);
        }
        if !of_prelude.is_empty() || !implicit_prelude {
            self.restrict_prelude(&of_prelude);
        }
        self.tree.has_imports = !others.is_empty();
        for import in others {
            self.foreign_import(import);
        }
    }

    fn restrict_prelude(&mut self, imports: &[&Import]) {
        let is_visible = |name: Symbol, owner: Option<Symbol>| {
            let lists = |entry: &Imported| {
                entry.name == name
                    || Some(entry.name) == owner && entry.parts.as_ref().is_none_or(|parts| parts.contains(&name))
            };
            let shows = |import: &&Import| {
                !import.qualified && import.names.as_ref().is_none_or(|names| names.iter().any(lists) != import.hiding)
            };
            imports.iter().any(shows) || self.text(name) == ":" || library::EXTRA.contains(&self.text(name))
        };
        let owner = |name: Symbol| match self.prelude.get(name)?.value {
            Value::Constructor(constructor) => Some(self.tree.datas[self.tree.constructors[constructor].data].name),
            Value::Def(def) => self.class_of_method(self.tree.defs[def].name),
            _ => None,
        };
        let values: Vec<Symbol> = self.prelude.value_names().filter(|&name| !is_visible(name, owner(name))).collect();
        let types: Vec<Symbol> = self.prelude.types.keys().copied().filter(|&name| !is_visible(name, None)).collect();
        values.into_iter().for_each(|name| self.scope.unbind(name));
        self.scope.types.retain(|name, _| !types.contains(name));
    }

    /// The class whose `(..)` in an import list covers this name.
    fn class_of_method(&self, name: Symbol) -> Option<Symbol> {
        let class = match self.text(name) {
            "==" | "/=" => "Eq",
            "<" | "<=" | ">" | ">=" | "compare" | "min" | "max" => "Ord",
            "+" | "-" | "*" | "negate" | "abs" | "signum" | "fromInteger" => "Num",
            "div" | "mod" | "quot" | "rem" | "divMod" | "quotRem" | "toInteger" => "Integral",
            "succ" | "pred" | "toEnum" | "fromEnum" => "Enum",
            "show" => "Show",
            text if text.starts_with("enumFrom") => "Enum",
            text if library::is_foldable(text) => "Foldable",
            _ => return None,
        };
        self.tree.lexicon.find(class)
    }

    fn foreign_import(&mut self, import: &Import) {
        let module = self.module_name(import.module);
        let qualifier = import.alias.map_or(module, |alias| self.module_name(alias));
        self.imports.qualifiers.push((qualifier, module));
        match &import.names {
            _ if import.qualified => {}
            Some(names) if !import.hiding => {
                for entry in names {
                    let imported = |name| Unusable::Outside(Cause::Imported { name, module });
                    if self.is_constructor(Name { module: None, base: entry.name }) {
                        self.scope.types.insert(entry.name, TypeName::Unusable(imported(entry.name)));
                    } else {
                        self.scope.bind(entry.name, Value::Unusable(imported(entry.name)));
                    }
                    match &entry.parts {
                        Some(parts) => {
                            parts.iter().for_each(|&part| self.scope.bind(part, Value::Unusable(imported(part))))
                        }
                        None => self.imports.open_constructors = self.imports.open_constructors.or(Some(module)),
                    }
                }
            }
            _ => {
                self.imports.open.get_or_insert(module);
                for name in library::EXTRA.into_iter().filter_map(|name| self.tree.lexicon.find(name)) {
                    self.scope.unbind(name);
                    self.scope.types.remove(&name);
                }
            }
        }
    }
}
