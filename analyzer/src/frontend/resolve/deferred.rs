//! What is resolved only when it is first needed: the library's code, derived methods and selectors.

use super::bindings::Equations;
use super::derived::Binders;
use super::deriving::derived_context;
use super::locals::Value;
use super::resolver::Resolver;
use super::{classes, derived};
use crate::frontend::preprocess::Extension;
use crate::frontend::syntax::ast::{self, Decl, Ident, Item, Name, Space, TypeBody};
use crate::frontend::syntax::{Extent, Reading, parse_module};
use crate::frontend::tree::*;
use crate::ir::Primitive;
use crate::library::{Chunk, InstanceChunk, Instances, Subject, members_naming, split_code};
use crate::text::Span;
use std::sync::Arc;

/// The widest tuples that GHC has instances for.
const WIDEST: usize = 15;

impl Resolver<'_> {
    pub fn declare_chunks(&mut self, chunks: &[Chunk]) {
        // Methods and constructors are nearly as many again.
        self.own_mut().reserve(2 * chunks.len());
        for chunk in chunks {
            let mut ident = |name: &str| (self.tree.lexicon.intern(name), Span::default());
            match *chunk {
                Chunk::Function { name, text } => {
                    let name = ident(name);
                    let def = self.new_def(name, Role::Hidden);
                    self.tree.defs[def].body = Body::Deferred(text);
                    self.declare(Space::Values, name, Entity::Def(def));
                }
                Chunk::Class { name, methods, text } => {
                    let (name, methods) =
                        (ident(name), methods.split_ascii_whitespace().map(ident).collect::<Vec<_>>());
                    let class = self.new_class(name, methods.into_iter());
                    self.tree.class_mut(class).deferred = Some(text);
                }
            }
        }
    }

    pub fn defer_instances(&mut self, instances: &[(&str, Instances)]) {
        for &(class, list) in instances {
            if let Some(class) = self.tycon_named(class) {
                self.tree.unlisted_instances[class].push((self.module, list));
            }
        }
    }

    fn list_instance(&mut self, class: TyConId, chunk: InstanceChunk) {
        match chunk {
            InstanceChunk::Derived { data, clause } => {
                let Some(data) = self.tycon_named(data) else { return };
                let key = match &self.tree.tycons[data].kind {
                    Kind::Synonym(Some(synonym)) => self.tree.terms.as_con(synonym.term),
                    _ => Some(data),
                };
                if !self.repeats_instance(class, key) {
                    self.add_deferred(class, key, Methods::DeferredClause(data, clause));
                }
            }
            InstanceChunk::Written { subject, text } => {
                let key = match subject {
                    Subject::Named(name) => self.tycon_named(name),
                    Subject::List => Some(TyConId::LIST),
                    Subject::Arrow => Some(TyConId::ARROW),
                    Subject::Tuple(width) => Some(self.tree.tuple(width)),
                };
                self.add_deferred(class, key, Methods::Deferred(text));
            }
        }
    }

    fn tycon_named(&mut self, name: &str) -> Option<TyConId> {
        let (dot, lexicon) = (name.bytes().rposition(|byte| byte == b'.'), &mut self.tree.lexicon);
        let (module, base) = dot.map_or((None, name), |dot| (Some(lexicon.intern(&name[..dot])), &name[dot + 1..]));
        let name = Name { module, base: lexicon.intern(base) };
        self.tycon(name, Span::default())
    }

    fn add_deferred(&mut self, class: TyConId, key: Option<TyConId>, methods: Methods) {
        let (module, (span, variables, context, arguments, text)) = (self.module, Default::default());
        let instance =
            Instance { class, module, span, variables, context, arguments, text, methods, is_built_in: true };
        self.tree.add_instance_at(key, instance);
    }
}

/// Parses `text` and does `work` on it in the scope of a built-in module.
fn reading(tree: &mut Tree, module: ModuleId, text: &str, work: impl for<'a> FnOnce(&mut Resolver<'a>, &'a [Item])) {
    let code = tree.modules[module].code.clone();
    let reading = Reading { language: &code.language, is_guessed: false, has_lambda_signs: false, is_textbook: false };
    let syntax = parse_module(text, reading, Extent::Whole, &mut tree.lexicon);
    let broken =
        syntax.items.iter().filter_map(|item| if let Item::Broken(broken) = item { Some(broken) } else { None });
    tree.modules[module].warnings.extend(broken.map(|broken| broken.problem.clone().help(text)));
    work(&mut Resolver::new(tree, &syntax.tree, module), &syntax.items);
}

/// Makes sure that a top-level definition has its signature and its code.
#[inline]
pub fn need_def(tree: &mut Tree, def: DefId) {
    if !matches!(tree.defs[def].body, Body::Clauses(_) | Body::Primitive(_)) {
        read_def(tree, def);
    }
}

fn read_def(tree: &mut Tree, def: DefId) {
    match (&tree.defs[def].body, tree.defs[def].role) {
        (&Body::Method { class, .. }, _) => need_class(tree, class),
        (Body::Selector, Role::Selector(data)) => {
            Resolver::new(tree, &ast::Tree::default(), ModuleId::BASE).define_selector(def, data);
        }
        (&Body::Deferred(text), _) => {
            tree.defs[def].body = Primitive::named(tree.name(def)).map_or(Body::Unknown, Body::Primitive);
            reading(tree, tree.defs[def].module, text, |resolver, items| {
                let Some(Decl::Signature(_, written)) = classes::decls(items).next() else { return };
                let signature = resolver.within(def, |this| this.signature(*written));
                resolver.tree.defs[def].signature = Some(signature.scheme);
                if let Some((_, equations)) = resolver.method_equations(items).pop() {
                    resolver.define(def, |this| {
                        this.locals.types.extend(signature.scoped);
                        this.equations(def, &equations)
                    });
                }
            });
        }
        _ => {}
    }
}

#[inline]
pub fn need_class(tree: &mut Tree, class: TyConId) {
    if let Some(text) = tree.class(class).and_then(|class| class.deferred) {
        read_class(tree, class, text);
    }
}

fn read_class(tree: &mut Tree, class: TyConId, text: &'static str) {
    let ((text, defaults), declared) = (split_code(text), tree.class_mut(class));
    (declared.deferred, declared.unread_defaults) = (None, defaults);
    reading(tree, tree.tycons[class].module, text, |resolver, items| {
        if let [Item::Class(head, dependencies, members)] = items {
            resolver.define_class(class, *head, dependencies, members);
            resolver.define_defaults(class, members);
        }
    });
}

/// The code that a method's class gives it.
pub fn default_of(tree: &mut Tree, method: DefId) -> Option<DefId> {
    let default = |tree: &Tree| if let Body::Method { default, .. } = tree.defs[method].body { default } else { None };
    let Body::Method { class, .. } = tree.defs[method].body else { return None };
    need_class(tree, class);
    if let (None, Some(code)) = (default(tree), tree.class(class)?.unread_defaults) {
        read_method(tree, tree.tycons[class].module, code, method, |resolver, name, equations| {
            resolver.define_default(class, method, name, Some(equations));
        });
    }
    default(tree)
}

/// The code that an instance gives a method, once `need_methods` has been called.
pub fn written_in(tree: &mut Tree, id: InstanceId, method: DefId) -> Option<DefId> {
    let Instance { methods: Methods::Written { ref defs, unread }, module, .. } = tree.instances[id] else {
        return None;
    };
    let mut found = defs.get(&method).copied();
    if let (None, Some(code)) = (found, unread) {
        read_method(tree, module, code, method, |resolver, name, equations| {
            found = resolver.define_for(id, method, name, equations, &[]);
        });
    }
    if let (Methods::Written { defs, .. }, Some(def)) = (&mut tree.instances[id].methods, found) {
        Arc::make_mut(defs).insert(method, def);
    }
    found
}

/// Does `work` on the equations that the members in `code` give `method`, if there are any.
fn read_method(
    tree: &mut Tree,
    module: ModuleId,
    code: &str,
    method: DefId,
    work: impl for<'a> FnOnce(&mut Resolver<'a>, Ident, &Equations<'a>),
) {
    let (wanted, text) = (tree.defs[method].name, members_naming(code, tree.name(method)));
    if !text.is_empty() {
        reading(tree, module, &text, |resolver, items| {
            if let Some((name, equations)) =
                resolver.method_equations(items).into_iter().find(|(name, _)| name.0 == wanted)
            {
                work(resolver, name, &equations);
            }
        });
    }
}

/// Makes sure that the index has the library's instances of `class`. They come before any that is added later.
#[inline]
pub fn need_instances(tree: &mut Tree, class: TyConId) {
    if !tree.unlisted_instances[class].is_empty() {
        list_instances(tree, class);
    }
}

fn list_instances(tree: &mut Tree, class: TyConId) {
    let source = ast::Tree::default();
    for (module, list) in std::mem::take(&mut tree.unlisted_instances[class]) {
        let mut resolver = Resolver::new(tree, &source, module);
        list().into_iter().for_each(|chunk| resolver.list_instance(class, chunk));
    }
}

/// The instances of `class` whose last argument has this constructor, or has none, but for some that the `second` key
/// rules out. Their heads are resolved.
pub fn instances_at(tree: &mut Tree, class: TyConId, key: Option<TyConId>, second: Option<TyConId>) -> Listed {
    need_instances(tree, class);
    if let Some(tuple) = key.filter(|&key| tree.is_tuple(key) && !tree.instance_index.contains_key(&(class, Some(key))))
    {
        derive_for_tuple(tree, class, tuple);
    }
    let lists = match second {
        Some(_) => [None, second].map(|second| tree.finer_index.get(&(class, key, second))),
        None => [tree.instance_index.get(&(class, key)), None],
    };
    let found: Listed = lists.into_iter().flatten().flatten().copied().collect();
    for &id in &found {
        match tree.instances[id].methods {
            Methods::Deferred(text) => read_head(tree, id, text),
            Methods::DeferredClause(data, clause) => read_clause(tree, id, data, clause),
            _ => {}
        }
    }
    found
}

fn read_head(tree: &mut Tree, id: InstanceId, text: &'static str) {
    tree.instances[id].methods = Methods::Unknown;
    let (text, code) = split_code(text);
    reading(tree, tree.instances[id].module, text, |resolver, items| {
        if let [Item::Instance(head, members)] = items {
            resolver.instance(*head, members, Some(id));
        }
    });
    if let Methods::Written { unread, .. } = &mut tree.instances[id].methods {
        *unread = code;
    }
}

fn read_clause(tree: &mut Tree, id: InstanceId, data: TyConId, clause: &str) {
    tree.instances[id].methods = Methods::Unknown;
    let Instance { class, module, .. } = tree.instances[id];
    reading(tree, module, &["data T deriving ", clause].concat(), |resolver, items| {
        let [Item::Type(_, TypeBody::Data(written))] = items else { return };
        let name = resolver.tree.tycons[class].name;
        let is_wanted = |one| matches!(resolver.source.types[one].0, ast::Type::Constructor(own) if own.base == name);
        let Some(&(strategy, written)) = written.deriving.iter().find(|&&(_, one)| is_wanted(one)) else { return };
        if let Some(instance) = resolver.derived(data, strategy, written) {
            resolver.tree.instances[id] = instance;
        }
    });
}

fn derive_for_tuple(tree: &mut Tree, class: TyConId, tuple: TyConId) {
    use Standard::*;
    let variables = tree.data(tuple).parameters.clone();
    let is_derived =
        |class| matches!(class, Eq | Ord | Show | Read | Bounded | Ix) || class == Enum && variables.is_empty();
    if tree.standard(class).is_some_and(is_derived) && variables.len() <= WIDEST {
        let arguments = [tree.terms.con(tuple, &tree.parameter_terms(tuple))].into();
        let ((span, context, text), methods) = (Default::default(), Methods::Derived(tuple));
        let instance = Instance {
            class,
            module: ModuleId::BASE,
            span,
            variables,
            context,
            arguments,
            text,
            methods,
            is_built_in: true,
        };
        let context = derived_context(tree, &instance);
        tree.add_instance(Instance { context, ..instance });
    }
}

/// Makes sure that a derived instance has its code.
pub fn need_methods(tree: &mut Tree, id: InstanceId) {
    let Instance { class, module, methods: Methods::Derived(data), .. } = tree.instances[id] else { return };
    tree.instances[id].methods = Methods::Unknown;
    let binders = if tree.modules[module].has(Extension::Strict) { Binders::Strict } else { Binders::Lazy };
    let Some(equations) = tree.standard(class).and_then(|class| derived::equations(tree, class, data, binders)) else {
        return;
    };
    need_class(tree, class);
    reading(
        tree,
        tree.tycons[class].module,
        &format!("instance C where {{ {} }}", equations.join("; ")),
        |resolver, items| {
            for (place, constructor) in resolver.tree.data(data).constructors.clone().into_iter().enumerate() {
                let name = resolver.tree.lexicon.intern(&format!("C{place}"));
                resolver.locals.bind(name, Value::Constructor(constructor));
            }
            if let [Item::Instance(_, members)] = items {
                resolver.define_methods(id, members);
            }
        },
    );
}
