//! The order in which a module is resolved: imports, names, exports, types, then code.

use super::interface::Supply;
use super::resolver::Resolver;
use super::written::Position;

use crate::tree::*;
use std::sync::Arc;
use strictly_base::{Problem, Span, Symbol, listed};
use strictly_syntax::ast::{self, Broken, Decl, Ident, Item, Space, TypeBody};

/// Fills in a module from its syntax. Gives the unit of the code that the front end has written for it.
pub fn resolve_module(
    tree: &mut Tree,
    bodies: &mut Bodies,
    unit: &mut Unit,
    syntax: &ast::Module,
    imports: &[Supply],
) -> Unit {
    bodies.exprs.reserve(syntax.tree.exprs.len());
    tree.terms.reserve(2 * syntax.tree.exprs.len());
    let mut resolver = Resolver::new(tree, bodies, unit, &syntax.tree);
    resolver.unit.is_tolerant |= syntax.items.iter().any(is_doubtful);
    resolver.unit.doubts.clone_from(&syntax.tree.remarks.doubts);
    if resolver.unit.is_built_in {
        syntax.pragmas.iter().for_each(|&pragma| resolver.read_pragma(pragma));
    }
    imports.iter().for_each(|supply| resolver.import(supply));
    resolver.items(&syntax.items);
    if let Some(cause) = &unit.code.language.untrusted {
        for &def in &unit.defs {
            let problem = Problem::error(bodies.defs[def].span, format!("{cause} may change its meaning"));
            bodies.defs[def].flaw = Some(Flaw::Skipped(Box::new(problem)));
        }
        if unit.defs.is_empty() {
            unit.doubts.push(Problem::warning(
                Span::default(),
                format!("all that the module exports is unknown: {cause} may change its meaning"),
            ));
        }
        // Nor can its types, fixities and instances be trusted.
        unit.exports = Exports::open();
        unit.instances.iter().for_each(|&instance| bodies.instances[instance].methods = Methods::Unknown);
    }
    tree.list_instances(&unit.instances);
    super::derived::generate(tree, bodies, unit)
}

/// Whether only a doubtful extension allows the item, which a build tool may have turned on unseen.
fn is_doubtful(item: &Item) -> bool {
    match item {
        Item::Type(_, TypeBody::Data(data)) => {
            data.constructors.iter().any(|one| matches!(one, ast::Constructor::Signed(..)))
        }
        Item::Type(_, TypeBody::Family | TypeBody::Instance(_)) => true,
        Item::Class(_, _, members) => members.iter().any(|member| !matches!(member, Item::Decl(_))),
        _ => false,
    }
}

/// An expression in the scope of a module, as a definition of a module of its own.
pub fn resolve_question(
    tree: &mut Tree,
    bodies: &mut Bodies,
    unit: &mut Unit,
    syntax: &ast::Tree,
    expr: ast::ExprId,
) -> DefId {
    let mut resolver = Resolver::new(tree, bodies, unit, syntax);
    let name = Symbol::new("it");
    let def = resolver.new_def((name, syntax.exprs[expr].1), Role::Question);
    resolver.define(def, |this| Arc::new([Clause::plain([], this.expression(expr))]));
    resolver.unit.defs.push(def);
    def
}

pub fn resolve_type(
    tree: &mut Tree,
    bodies: &mut Bodies,
    unit: &mut Unit,
    syntax: &ast::Tree,
    written: ast::TypeId,
) -> Option<Scheme> {
    Resolver::new(tree, bodies, unit, syntax).declaration(|this| this.signature(written).scheme)
}

impl<'a> Resolver<'a, '_> {
    fn items(&mut self, items: &'a [Item]) {
        let (mut decls, mut datas, mut classes) = (Vec::<&Decl>::new(), Vec::new(), Vec::new());
        for item in items {
            match item {
                Item::Decl(decl) => decls.push(decl),
                Item::Type(head, body) => datas.extend(self.declare_type(*head, body)),
                Item::Class(head, dependencies, members) => {
                    classes
                        .extend(self.declare_class(*head, members).map(|class| (class, *head, dependencies, members)));
                    let fixities = members.iter().filter_map(|one| {
                        if let Item::Decl(decl @ Decl::Fixity(..)) = one { Some(decl) } else { None }
                    });
                    decls.extend(fixities);
                }
                Item::Instance(_, members) => self.declare_associated(members),
                Item::Foreign(Some((name, _))) => _ = self.declare_unknown(*name),
                Item::Synonym(names) => names.iter().for_each(|&name| _ = self.declare_unknown(name)),
                Item::Splice => self.open_up(),
                _ => {}
            }
        }

        let broken: Vec<&Broken> = items
            .iter()
            .filter_map(|item| if let Item::Broken(broken) = item { Some(&**broken) } else { None })
            .collect();
        let group = self.declare_group(&decls, &broken.iter().flat_map(|broken| &broken.names).copied().collect());
        broken.into_iter().for_each(|broken| self.broken(broken));
        items.iter().for_each(|item| self.remark(item));
        let exports =
            items.iter().find_map(|item| if let Item::Header(_, list) = item { list.as_deref() } else { None });
        self.export(exports);
        self.finish_specials();
        self.tree.named = self.tree.defs.own.count();
        if self.tree.home == ModuleId::BASE {
            self.tree.find_basics(self.unit.scope.own.clone());
        }

        self.define_synonyms();
        datas.iter().for_each(|&(data, body)| self.define_data(data, body));
        self.find_recursion(&datas.iter().map(|&(data, ..)| data).collect::<Vec<_>>());
        for &(class, head, dependencies, members) in &classes {
            self.define_class(class, head, dependencies, members);
        }
        classes.iter().for_each(|&(class, _, _, members)| self.define_defaults(class, members));
        datas.iter().for_each(|&(data, body)| self.derive_clauses(data, body));
        classes.iter().for_each(|&(class, ..)| self.derive_for_tuples(class));
        let defs = self.define_group(group).defs;
        self.unit.defs.extend(defs);
        items.iter().for_each(|item| self.define_other(item));
    }

    /// Notes a role annotation or a kind signature, which may give a type or a class variables that we do not see.
    fn remark(&mut self, item: &Item) {
        let &Item::Type(head, TypeBody::Remark) = item else { return };
        let own = self.head(head).and_then(|(name, ..)| self.unit.scope.own.get(&(Space::Types, name.base)));
        let Some(&Entity::Type(tycon)) = own else { return };
        self.remarked.insert(tycon);
        if let Kind::Data(data) = &mut self.tree.tycons[tycon].kind {
            data.has_remark = true;
        }
        let parameters = self.tree.parameters(tycon);
        self.unorder(&parameters);
    }

    fn define_other(&mut self, item: &'a Item) {
        match *item {
            Item::Instance(head, ref members) => self.instance(head, members),
            Item::Deriving(strategy, head) => self.derive_standalone(strategy, head),
            Item::Foreign(Some(((name, _), written))) => {
                let scheme = self.declaration(|this| this.signature(written).scheme);
                if let Ok(Entity::Def(def)) = self.global(Space::Values, name.into()) {
                    self.tree.sign(def, scheme);
                }
            }
            Item::Default(written) => {
                let types = match &self.source.types[written].0 {
                    ast::Type::Tuple(types) => types,
                    _ => std::slice::from_ref(&written),
                };
                let terms = self.declaration(|this| types.iter().map(|&one| this.term(one, Position::Value)).collect());
                self.unit.defaults = Some(self.tree.terms.keep(terms.unwrap_or_default()));
            }
            _ => {}
        }
    }

    /// A value whose code is unknown. Its fixity and type may yet be given.
    pub fn declare_unknown(&mut self, name: Ident) -> DefId {
        if let Some(&Entity::Def(def)) = self.unit.scope.own.get(&(Space::Values, name.0)) {
            return def;
        }
        let def = self.new_def(name, Role::Hidden);
        self.declare(Space::Values, name, Entity::Def(def));
        def
    }

    /// From here on the module may define any name, and use any.
    pub fn open_up(&mut self) {
        let name = self.unit.name;
        self.scope_mut().open.extend([None, Some(name)]);
        (self.unit.has_unread_code, self.unit.is_tolerant) = (true, true);
    }

    fn broken(&mut self, broken: &Broken) {
        let mut problem = broken.problem.clone();
        if !self.unit.code.language.doubtful.is_empty() && !problem.is_limit {
            let extensions = listed(self.unit.code.language.doubtful.iter().take(8), "or");
            problem.message = format!("{}; it may be syntax of {extensions} that is not read", problem.message);
        }
        let flaw = self.unit.flaw(problem);
        if let Flaw::Broken = flaw {
            self.unit.errors.extend(broken.further.iter().cloned());
        }
        self.unit.has_unread_code = true;
        let function = broken.function.filter(|(name, _)| !self.unit.scope.own.contains_key(&(Space::Values, *name)));
        if let Some(name) = function {
            let def = self.new_def(name, Role::Named);
            self.declare(Space::Values, name, Entity::Def(def));
            self.unit.defs.push(def);
        }
        for &name in &broken.names {
            match self.unit.scope.own.get(&(Space::Values, name)) {
                Some(&Entity::Def(def)) if self.tree.defs[def].role == Role::Named => {
                    self.bodies.defs[def].flaw.get_or_insert_with(|| flaw.clone());
                }
                _ => {}
            }
            for space in [Space::Values, Space::Types] {
                if self.global(space, name.into()).is_err() {
                    self.own_mut().insert((space, name), Entity::Unknown);
                }
            }
        }
        for &name in broken.names.iter().filter(|_| broken.is_fixity) {
            self.own_mut().insert((Space::Values, name), Entity::Unknown);
        }
        if let (None, Flaw::Skipped(problem)) = (broken.function, flaw) {
            self.unit.warnings.push(*problem);
            self.open_up();
        }
    }
}
