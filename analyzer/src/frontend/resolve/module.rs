//! Resolving a whole module, or one more phrase in the scope of the last.

use super::imports::Imports;
use super::resolver::Resolver;
use super::scope::{Scope, TypeName, Unusable, Value};
use super::signatures::Variables;
use super::tree::{Clause, DefId, Origin, Tree};
use super::{Cause, Class, Classes, Flaw, Head, Term};
use crate::frontend::syntax::ast::{self, Associativity, Decl, Fixity, Item};
use crate::text::Problem;

/// Extensions under which the same text is a different program.
const MEANING_CHANGERS: [&str; 5] =
    ["Strict", "StrictData", "RebindableSyntax", "OverloadedStrings", "OverloadedLists"];

/// The modules resolved so far, and the scope that they leave.
#[derive(Clone, Default)]
pub struct Environment {
    pub tree: Tree,
    scope: Scope,
    prelude: Scope,
    imports: Imports,
}

impl Environment {
    /// An environment with only lists, the base types and the classes.
    pub fn new() -> Environment {
        let mut new = Environment::default();
        let Environment { tree, scope, .. } = &mut new;
        tree.declare_list();
        // For messages about instances.
        tree.lexicon.intern("->");
        tree.lexicon.intern("a");
        let cons = tree.lexicon.intern(":");
        scope.bind(cons, Value::Constructor(tree.cons()));
        scope.set_fixity(cons, Fixity { associativity: Associativity::Right, precedence: 5 });
        for (name, head) in [("Int", Head::Int), ("Integer", Head::Int), ("Base", Head::Int), ("Char", Head::Char)] {
            scope.types.insert(tree.lexicon.intern(name), TypeName::Base(head));
        }
        for class in Class::SUPPORTED {
            scope.types.insert(tree.lexicon.intern(&class.to_string()), TypeName::Class(class.into()));
        }
        scope
            .types
            .insert(tree.lexicon.intern("Real"), TypeName::Class(Classes::from(Class::Num).union(Class::Ord.into())));
        new
    }

    fn resolver<'a>(
        &'a mut self,
        source: &'a ast::Tree,
        origin: Origin,
        problems: &'a mut Vec<Problem>,
    ) -> Resolver<'a> {
        let Environment { tree, scope, prelude, imports } = self;
        let (inside, flaw, flexible, binds_unknown) = Default::default();
        Resolver {
            source,
            tree,
            scope,
            prelude,
            imports,
            problems,
            origin,
            is_prelude: origin == Origin::Prelude,
            inside,
            flaw,
            flexible,
            binds_unknown,
        }
    }

    /// Adds a built-in module and returns its definitions.
    pub fn add_prelude(&mut self, module: &ast::Module, problems: &mut Vec<Problem>) -> Vec<DefId> {
        let defs = self.resolver(&module.tree, Origin::Prelude, problems).module(module);
        let find = |name| self.tree.lexicon.find(name);
        if let Some(&TypeName::Data(bool)) = find("Bool").and_then(|name| self.scope.types.get(&name)) {
            self.tree.known.bool = bool;
        }
        self.tree.known.otherwise =
            defs.iter().copied().find(|&def| &self.tree.lexicon[self.tree.defs[def].name] == "otherwise");
        defs
    }

    /// Adds the file and returns its top-level definitions in source order.
    pub fn add_file(&mut self, module: &ast::Module, problems: &mut Vec<Problem>) -> Vec<DefId> {
        (self.prelude, self.imports) = (self.scope.clone(), Imports::default());
        self.resolver(&module.tree, Origin::File, problems).module(module)
    }

    /// Adds a closed expression as a hidden top-level definition.
    pub fn add_expression(&mut self, source: &ast::Tree, expr: ast::ExprId, problems: &mut Vec<Problem>) -> DefId {
        let mut resolver = self.resolver(source, Origin::Question, problems);
        resolver.inside.push(None);
        let def = resolver.hidden_def(source.exprs[expr].1);
        resolver.define(def, |resolver| Box::new([Clause::plain([], resolver.expression(expr))]));
        def
    }

    /// A type in which any variable may stand.
    pub fn add_type(
        &mut self,
        source: &ast::Tree,
        type_: ast::TypeId,
        problems: &mut Vec<Problem>,
    ) -> Result<Term, Flaw> {
        let mut resolver = self.resolver(source, Origin::Question, problems);
        let term = resolver.term(type_, &mut Variables::Flexible);
        resolver.flaw.map_or(Ok(term), Err)
    }
}

impl<'a> Resolver<'a> {
    fn module(&mut self, module: &'a ast::Module) -> Vec<DefId> {
        let (mut imports, mut types, mut decls, mut broken) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
        for item in &module.items {
            match item {
                Item::Header(name) => self.imports.own_name = Some(self.module_name(*name)),
                Item::Import(import) => imports.push(import),
                Item::Type(decl) => types.push(decl),
                Item::Decl(decl) => decls.push(decl),
                Item::Broken(names) => broken.extend(names),
                Item::Class(..) | Item::Instance(_) | Item::Foreign(_) | Item::Default(_) => {}
            }
        }
        if self.origin == Origin::File {
            self.imports.own_name.get_or_insert(self.tree.lexicon.intern("Main"));
            self.is_prelude = self.imports.own_name.is_some_and(|name| self.text(name) == "Prelude");
            if !self.is_prelude {
                self.scope.unbind(self.tree.lexicon.intern("primInRange"));
            }
            let has = |extension| module.extensions.iter().any(|&(name, _)| self.text(name) == extension);
            let (implicit_prelude, restricts) = (!has("NoImplicitPrelude"), !has("NoMonomorphismRestriction"));
            self.tree.restricts_monomorphism = restricts;
            self.imports(&imports, implicit_prelude);
        }
        let own = self.scope.mark();
        for &name in &broken {
            self.scope.bind(name, Value::Unusable(Unusable::Broken));
            self.scope.types.insert(name, TypeName::Unusable(Unusable::Broken));
        }
        module.items.iter().for_each(|item| self.declare_outside(item));
        self.type_decls(&types, &decls);
        for item in &module.items {
            if let Item::Instance(head) = item {
                self.instance(*head);
            }
        }
        let group = self.declare_group(&decls, &own, &broken.into_iter().collect());
        if self.origin == Origin::File {
            self.imports.top_level = self.scope.clone();
        }
        let defs = self.define_group(group).defs;
        if let Some(flaw) = self.changed_meaning(module) {
            defs.iter().for_each(|&def| _ = self.tree.defs[def].flaw.get_or_insert(flaw));
        }
        defs
    }

    /// What, if anything, makes every definition mean something else than it seems to.
    fn changed_meaning(&self, module: &ast::Module) -> Option<Flaw> {
        let extension = module.extensions.iter().find(|&&(name, _)| MEANING_CHANGERS.contains(&self.text(name)));
        let default = module.items.iter().find_map(|item| {
            let &Item::Default(types) = item else { return None };
            let first = if let ast::Type::Tuple(all) = &self.source.types[types].0 { *all.first()? } else { types };
            let meaning = self.applied_name(first).and_then(|(name, _)| self.find_type_name(name));
            (meaning != Some(&TypeName::Base(Head::Int)))
                .then_some(Flaw::Outside(Cause::Default, self.source.types[types].1))
        });
        extension.map(|&(name, span)| Flaw::Outside(Cause::Extension(name), span)).or(default)
    }

    /// Binds the names of classes, methods and foreign imports, so that their users are skipped.
    fn declare_outside(&mut self, item: &Item) {
        match item {
            Item::Class(head, members) => {
                if let Some((class, _)) = self.applied_name(*head) {
                    self.scope
                        .types
                        .insert(class.base, TypeName::Unusable(Unusable::Outside(Cause::Class(class.base))));
                }
                for member in members {
                    let Decl::Signature(names, _) = member else { continue };
                    for &(name, _) in names {
                        self.scope.bind(name, Value::Unusable(Unusable::Outside(Cause::Method(name))));
                    }
                }
            }
            Item::Foreign(Some((name, _))) => {
                self.scope.bind(*name, Value::Unusable(Unusable::Outside(Cause::Foreign(*name))))
            }
            _ => {}
        }
    }
}
