//! The walk over imports.

use super::reading::{self, Read, is_searched, read};
use super::{Import, Loader, Supplied};
use crate::library::{self, Outline};
use crate::resolve::{Supply, module_name, resolve_module};
use crate::tree::{Dialect, Exports, Module, ModuleId, SMALL_SIZE, Tree};
use crate::types::{Typing, check_module};
use hashbrown::HashMap;
use itertools::Itertools;
use std::sync::Arc;
use strictly_base::Symbol;
use strictly_base::support::{OrderedMap, deep};
use strictly_base::text::{Problem, Source};
use strictly_syntax::ast::{self, Item, Origin};
use strictly_syntax::preprocess::{Code, Language};
use strictly_syntax::{Extent, parse_module};

pub struct Graph<'a> {
    pub tree: Tree,
    pub typing: Typing,
    supplied: &'a mut Supplied,
    loader: &'a mut dyn Loader,
    /// The program's modules, by the names of their sources.
    loaded: HashMap<String, ModuleId>,
    built_in: HashMap<String, ModuleId>,
    /// The same for those whose imports are being followed, outermost first.
    open: OrderedMap<String, ModuleId>,
}

impl<'a> Graph<'a> {
    pub fn new(dialect: Dialect, supplied: &'a mut Supplied, loader: &'a mut dyn Loader) -> Graph<'a> {
        let (typing, (loaded, built_in, open)) = (Typing::with_room(SMALL_SIZE), Default::default());
        let mut graph = Graph { tree: Tree::new(dialect), typing, supplied, loader, loaded, built_in, open };
        graph.built_in(library::BASE);
        graph.tree.find_basics();
        graph
    }

    pub fn built_in(&mut self, name: &str) -> Option<ModuleId> {
        if let Some(&known) = self.built_in.get(name) {
            return Some(known);
        }
        let outline = library::outline(name)?;
        let mut language = Language::default();
        ["NoImplicitPrelude", "ScopedTypeVariables"].into_iter().for_each(|extension| language.apply(extension));
        let code = Code::plain(Source::new(name, ""), language);
        let syntax =
            parse_module(outline.skeleton, Dialect::Haskell.reading(&code), Extent::Whole, &mut self.tree.literals);
        let Read { code, syntax, name: symbol, .. } = Read::new(code, syntax, &mut self.tree.literals);
        let id = self.tree.modules.push(Module::new(symbol, Arc::new(code), true));
        self.built_in.insert(name.to_owned(), id);
        self.finish(id, &syntax, None, &outline);
        Some(id)
    }

    /// Loads a module of the program, and all that it imports.
    pub fn load(&mut self, source: &Source) -> ModuleId {
        if let Some(&known) = self.loaded.get(source.name()) {
            return known;
        }
        let Read { code, syntax, name, prelude } =
            read(source, self.tree.dialect, Extent::Whole, &mut self.tree.literals, self.supplied, self.loader);
        let id = self.tree.modules.push(Module::new(name, Arc::new(code), false));
        self.loaded.insert(source.name().to_owned(), id);
        let essential = syntax.items.iter().filter_map(|item| {
            if let Item::Broken(broken) = item { broken.is_essential.then_some(&broken.problem) } else { None }
        });
        let fatal: Vec<Problem> = syntax.problems.iter().chain(essential).cloned().collect();
        if !fatal.is_empty() {
            let module = &mut self.tree.modules[id];
            (module.errors, module.is_tolerant, module.exports) =
                (fatal, true, Exports { is_open: true, ..Exports::default() });
            return id;
        }
        // As much again is for the library and for types.
        self.tree.reserve(2 * syntax.tree.exprs.len());
        self.open.insert(source.name().to_owned(), id);
        deep(|| self.finish(id, &syntax, prelude.as_ref(), &Outline::default()));
        self.open.pop();
        check_module(&mut self.tree, &mut self.typing, id);
        id
    }

    fn finish(&mut self, id: ModuleId, syntax: &ast::Module, prelude: Option<&ast::Import>, outline: &Outline) {
        let mut imports = Vec::new();
        for import in reading::imports(syntax).chain(prelude) {
            let name = module_name(import.module);
            let module = self.find(id, import, name).unwrap_or_else(|problem| {
                self.tree.modules[id].errors.push(problem);
                None
            });
            let is_doubtful = module.is_none_or(|found| {
                self.tree.modules[found].is_tolerant || !self.tree.modules[found].errors.is_empty()
            });
            let importer = &mut self.tree.modules[id];
            importer.is_tolerant |= is_doubtful;
            importer
                .missing
                .extend((module.is_none() && import.origin != Origin::BootFile).then_some((name, import.span)));
            imports.push(Supply { import, module });
        }
        resolve_module(&mut self.tree, id, syntax, &imports, outline);
    }

    /// As in GHC, a module of the program hides a built-in one.
    fn find(&mut self, importer: ModuleId, import: &ast::Import, name: Symbol) -> Result<Option<ModuleId>, Problem> {
        let (own, literals) = (&self.tree.modules[importer], &self.tree.literals);
        let text = name.text().to_owned();
        if own.is_built_in {
            return Ok(self.built_in(&text));
        }
        let request = Import { module: &text, importer: &own.code.source, importer_module: own.name.text() };
        // A program's own Prelude rests on ours.
        let is_searched = is_searched(import, literals) && (name != own.name || text != "Prelude");
        let refuse = |message| Problem::error(import.span, message);
        let found = if is_searched { self.supplied.import(self.loader, &request) } else { Ok(None) };
        let Some(source) = found.map_err(|why| refuse(format!("the module `{text}` cannot be read: {why}")))? else {
            let is_visible = import.origin != Origin::BootFile && !text.starts_with(library::PRIVATE);
            return Ok(is_visible.then(|| self.built_in(&text)).flatten());
        };
        if let Some(start) = self.open.get_index_of(source.name()) {
            let names = self.open[start..].values().map(|&one| self.tree.modules[one].name.text()).chain([&*text]);
            let problem = refuse(format!("the imports form a cycle: {}", names.format(" imports ")));
            return Err(problem.help("GHC breaks a cycle at an `import {-# SOURCE #-}`, whose names are unknown here"));
        }
        let id = self.load(&source);
        let found = &self.tree.modules[id];
        if found.name != name && found.errors.is_empty() {
            return Err(refuse(format!("{} holds the module `{}`, not `{text}`", source.name(), found.name.text())));
        }
        Ok(Some(id))
    }
}
