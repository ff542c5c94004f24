//! What is resolved only when it is first needed: the library's code, derived methods and selectors.

use super::derived::Binders;
use super::deriving::derived_context;
use super::locals::Value;
use super::resolver::Resolver;
use super::{classes, derived};
use crate::frontend::preprocess::Extension;
use crate::frontend::syntax::ast::{self, Decl, Item, Name, Space};
use crate::frontend::syntax::{Extent, Reading, parse_module};
use crate::frontend::tree::*;
use crate::ir::Primitive;
use crate::library::{Chunk, Subject, split_code};
use crate::text::Span;

/// The widest tuples that GHC has instances for.
const WIDEST: usize = 15;

impl Resolver<'_> {
    pub fn declare_chunks(&mut self, chunks: &[Chunk]) {
        // There are about as many methods as instances, which declare no name.
        self.scope_mut().own.reserve(chunks.len());
        self.tree.defs.reserve(chunks.len());
        for chunk in chunks {
            let mut ident = |name: &str| (self.tree.lexicon.intern(name), Span::default());
            match *chunk {
                Chunk::Function { name, text } => {
                    let name = ident(name);
                    let def = self.new_def(name, Role::Hidden);
                    self.tree.defs[def].body = Body::Deferred(text);
                    self.declare(Space::Values, name, Entity::Def(def));
                }
                Chunk::Class { name, ref methods, text } => {
                    let (name, methods) = (ident(name), methods.iter().map(|name| ident(name)).collect::<Vec<_>>());
                    let class = self.new_class(name, methods.into_iter());
                    self.tree.class_mut(class).deferred = Some(text);
                }
                Chunk::Instance { .. } => {}
            }
        }
    }

    pub fn declare_instance_chunks(&mut self, chunks: &[Chunk]) {
        for chunk in chunks {
            let Chunk::Instance { class, subject, text } = *chunk else { continue };
            let named = |this: &mut Self, name: &str| {
                let (module, base) = name.rsplit_once('.').map_or((None, name), |(module, base)| (Some(module), base));
                let name = Name {
                    module: module.map(|module| this.tree.lexicon.intern(module)),
                    base: this.tree.lexicon.intern(base),
                };
                this.tycon(name, Span::default())
            };
            let key = match subject {
                Subject::Named(name) => named(self, name),
                Subject::List => Some(TyConId::LIST),
                Subject::Function => Some(TyConId::ARROW),
                Subject::Tuple(width) => Some(self.tree.tuple(width)),
            };
            let Some(class) = named(self, class) else { continue };
            let (span, variables, context, arguments) = Default::default();
            let (module, methods) = (self.module, Methods::Deferred(text));
            let instance =
                Instance { class, module, span, variables, context, arguments, text: None, methods, is_built_in: true };
            self.tree.add_instance_at(key, instance);
        }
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
    let Body::Method { class, .. } = tree.defs[method].body else { return None };
    need_class(tree, class);
    if let Some(text) = tree.class_mut(class).unread_defaults.take() {
        reading(tree, tree.tycons[class].module, text, |resolver, items| resolver.define_defaults(class, items));
    }
    if let Body::Method { default, .. } = tree.defs[method].body { default } else { None }
}

/// The instances of `class` whose last argument has this constructor, or has none, but for some that the `second` key
/// rules out. Their heads are resolved.
pub fn instances_at(tree: &mut Tree, class: TyConId, key: Option<TyConId>, second: Option<TyConId>) -> Listed {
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
        let Methods::Deferred(text) = tree.instances[id].methods else { continue };
        tree.instances[id].methods = Methods::Unknown;
        let (text, code) = split_code(text);
        reading(tree, tree.instances[id].module, text, |resolver, items| {
            if let [Item::Instance(head, members)] = items {
                resolver.instance(*head, members, Some(id));
            }
        });
        if let (Methods::Written(_), Some(code)) = (&tree.instances[id].methods, code) {
            tree.instances[id].methods = Methods::Unread(code);
        }
    }
    found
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

/// Makes sure that a derived or built-in instance has its code.
pub fn need_methods(tree: &mut Tree, id: InstanceId) {
    match tree.instances[id] {
        Instance { module, methods: Methods::Unread(text), .. } => {
            reading(tree, module, text, |resolver, items| resolver.define_methods(id, items))
        }
        Instance { methods: Methods::Derived(data), .. } => derive_methods(tree, id, data),
        _ => {}
    }
}

fn derive_methods(tree: &mut Tree, id: InstanceId, data: TyConId) {
    let Instance { class, module, .. } = tree.instances[id];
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
