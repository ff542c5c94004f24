//! Declaring what the outline of a built-in module lists, without reading its text.

use super::deferred::need_instances;
use super::resolver::Resolver;
use crate::library::{Chunk, InstanceChunk, Instances, Leaning, Subject};
use crate::tree::*;
use strictly_base::Symbol;
use strictly_base::text::{Problem, Span};
use strictly_syntax::ast::{Associativity, Fixity, Name, Space};

impl Resolver<'_> {
    pub fn declare_chunks(&mut self, chunks: &[Chunk]) {
        if chunks.is_empty() {
            return;
        }
        // Taken out of the scope, since finding it there again for each name would cost as much as the rest.
        let mut own = std::mem::take(self.own_mut());
        // Methods and constructors are nearly as many again.
        own.reserve(2 * chunks.len());
        for chunk in chunks {
            match *chunk {
                Chunk::Function { name, text } => _ = self.add_outlined(&mut own, name, Body::Deferred(text)),
                Chunk::Class { name, methods, text } => {
                    let class = self.tree.tycons.next_key();
                    let add = |name| self.add_outlined(&mut own, name, Body::Method { class, default: None });
                    let (standard, methods) =
                        (Standard::named(name), methods.split_ascii_whitespace().map(add).collect());
                    let kind = Kind::Class(Class { standard, methods, deferred: Some(text), ..Class::default() });
                    let name = Symbol::new(name);
                    self.tree.tycons.push(TyCon { name, module: self.module, kind });
                    own.insert((Space::Types, name), Entity::Type(class));
                }
                Chunk::Fixity { leaning, precedence, names } => {
                    let associativity = match leaning {
                        Leaning::Left => Associativity::Left,
                        Leaning::Right => Associativity::Right,
                        Leaning::Neither => Associativity::None,
                    };
                    let fixity = Fixity { associativity, precedence };
                    for name in names.split_ascii_whitespace() {
                        match own.get(&(Space::Values, Symbol::new(name))) {
                            Some(&Entity::Def(def)) => self.tree.defs[def].fixity = fixity,
                            Some(&Entity::Constructor(id)) => self.tree.constructors[id].fixity = fixity,
                            _ => self.misfit(name, "has a fixity but no definition"),
                        }
                    }
                }
            }
        }
        *self.own_mut() = own;
    }

    fn add_outlined(&mut self, own: &mut Names, text: &str, body: Body) -> DefId {
        let name = Symbol::new(text);
        let def = self.new_def((name, Span::default()), Role::Hidden);
        self.tree.defs[def].body = body;
        if own.insert((Space::Values, name), Entity::Def(def)).is_some() {
            self.misfit(text, "is defined twice");
        }
        def
    }

    /// A fault of the library, which its test shows.
    #[cold]
    fn misfit(&mut self, name: &str, fault: &str) {
        self.this_mut().warnings.push(Problem::whole(format!("`{name}` {fault}")));
    }

    pub fn defer_instances(&mut self, instances: &[(&str, Instances)]) {
        for &(class, list) in instances {
            if let Some(class) = self.tycon_named(class) {
                self.tree.unlisted_instances[class].push((self.module, list));
            }
        }
    }

    pub fn list_instance(&mut self, class: TyConId, chunk: InstanceChunk) {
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

    /// Where `Int` is `Integer`, the library gives it only the instances that `Integer` lacks.
    pub fn repeats_instance(&mut self, class: TyConId, key: Option<TyConId>) -> bool {
        need_instances(self.tree, class);
        self.this().is_built_in
            && self.tree.dialect.is_relaxed()
            && self.tree.instance_index.contains_key(&(class, key))
    }

    fn tycon_named(&mut self, name: &str) -> Option<TyConId> {
        let (dot, literals) = (name.bytes().rposition(|byte| byte == b'.'), &mut self.tree.literals);
        let (module, base) = dot.map_or((None, name), |dot| (Some(Symbol::new(&name[..dot])), &name[dot + 1..]));
        let name = Name { module, base: Symbol::new(base) };
        self.tycon(name, Span::default())
    }

    fn add_deferred(&mut self, class: TyConId, key: Option<TyConId>, methods: Methods) {
        let (module, (span, variables, context, arguments, text)) = (self.module, Default::default());
        let instance =
            Instance { class, module, span, variables, context, arguments, text, methods, is_built_in: true };
        self.tree.add_instance(key, instance);
    }
}
