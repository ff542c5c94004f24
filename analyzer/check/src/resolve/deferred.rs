//! What is resolved only when it is first needed: the library's code, derived methods and selectors.

use super::bindings::Equations;
use super::derived::Binders;
use super::deriving::derived_context;
use super::locals::Value;
use super::resolver::Resolver;
use super::{classes, derived};
use crate::library::{members_naming, signature_naming, split_code};
use crate::tree::*;
use std::sync::Arc;
use strictly_base::Symbol;
use strictly_core::ir::Primitive;
use strictly_syntax::ast::{self, Decl, Ident, Item, TypeBody};
use strictly_syntax::preprocess::Extension;
use strictly_syntax::{Extent, Reading, parse_module};

/// The widest tuples that GHC has instances for.
const WIDEST: usize = 15;

/// Parses `text` and does `work` on it in the scope of a built-in module.
fn reading(tree: &mut Tree, module: ModuleId, text: &str, work: impl for<'a> FnOnce(&mut Resolver<'a>, &'a [Item])) {
    let code = tree.modules[module].code.clone();
    let reading = Reading { language: &code.language, is_guessed: false, has_lambda_signs: false, is_textbook: false };
    let syntax = parse_module(text, reading, Extent::Whole, &mut tree.literals);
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
        (&Body::Method { class, .. }, _) if tree.defs[def].signature.is_none() => read_signature(tree, class, def),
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
    let (head, signatures) = text.split_once(" where\n").unwrap_or((text, ""));
    (declared.deferred, declared.unread_signatures, declared.unread_defaults) = (None, signatures, defaults);
    reading(tree, tree.tycons[class].module, head, |resolver, items| {
        if let [Item::Class(head, dependencies, _)] = items {
            resolver.define_class(class, *head, dependencies, &[]);
        }
    });
}

fn read_signature(tree: &mut Tree, class: TyConId, method: DefId) {
    need_class(tree, class);
    let Some(Class { parameters, unread_signatures, .. }) = tree.class(class) else { return };
    let (parameters, Some(text)) = (parameters.clone(), signature_naming(unread_signatures, tree.name(method))) else {
        return;
    };
    reading(tree, tree.tycons[class].module, text, |resolver, items| {
        if let [Item::Decl(Decl::Signature(_, written))] = items {
            resolver.bind_head(&parameters);
            resolver.sign_method(class, &parameters, method, *written);
        }
    });
}

/// The code that a method's class gives it.
pub fn default_of(tree: &mut Tree, method: DefId) -> Option<DefId> {
    let default = |tree: &Tree| if let Body::Method { default, .. } = tree.defs[method].body { default } else { None };
    let Body::Method { class, .. } = tree.defs[method].body else { return None };
    need_def(tree, method);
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
    let (None, Some(code)) = (found, unread) else { return found };
    read_method(tree, module, code, method, |resolver, name, equations| {
        found = resolver.define_for(id, method, name, equations, &[]);
    });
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

/// Adds an instance after those that the library has of its class.
pub fn add_instance(tree: &mut Tree, instance: Instance) -> InstanceId {
    need_instances(tree, instance.class);
    let key = tree.key_argument(instance.class, &instance.arguments).and_then(|key| tree.terms.as_con(key));
    tree.add_instance(key, instance)
}

/// Makes sure that the index has the library's instances of `class`.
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
    reading(tree, tree.instances[id].module, &["data T deriving ", clause].concat(), |resolver, items| {
        let [Item::Type(_, TypeBody::Data(written))] = items else { return };
        let [(strategy, written)] = written.deriving[..] else { return };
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
        add_instance(tree, Instance { context, ..instance });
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
                let name = Symbol::new(&format!("C{place}"));
                resolver.locals.bind(name, Value::Constructor(constructor));
            }
            if let [Item::Instance(_, members)] = items {
                resolver.define_methods(id, members);
            }
        },
    );
}
