//! The code that the front end writes for a module: its selectors and its derived instances.
//!
//! Each method evaluates what GHC's does, in GHC's order, and calls the same methods of the fields' instances.

mod containers;
mod orders;
mod roles;
mod texts;
mod writer;

use super::locals::Value;
use super::resolver::Resolver;
use crate::tree::*;
use std::sync::Arc;
use strictly_base::Symbol;
use strictly_syntax::ast::{self, ExprId, Item};
use strictly_syntax::preprocess::Extension;
use writer::{Writer, alias};

/// Gives the unit of that code, in which the module's own names and extensions count for nothing.
pub fn generate(tree: &mut Tree, bodies: &mut Bodies, unit: &Unit) -> Unit {
    let (mut generated, nothing) = (Unit::default(), ast::Tree::default());
    let exports = Exports { names: tree.basics.names.clone(), ..Exports::default() };
    let base = Imported { qualifier: Symbol::default(), is_qualified: false, exports, hidden: Default::default() };
    Arc::make_mut(&mut generated.scope).import(base);
    for tycon in tree.tycons.own.ids() {
        if tree.as_data(tycon).is_some_and(|data| !data.selectors.is_empty()) {
            Resolver::new(tree, bodies, &mut generated, &nothing).define_selectors(tycon);
        }
    }
    for &id in &unit.instances {
        let Methods::Derived(data) = bodies.instances[id].methods else { continue };
        bodies.instances[id].methods = Methods::Unknown;
        let (class, writer) = (tree.instance(id).class, Writer::new(&mut bodies.literals));
        let Some(members) = members(tree, &writer, class, data, unit.has(Extension::Strict)) else { continue };
        // The helpers of a class are declared beside it.
        Arc::make_mut(&mut generated.scope).own =
            if class.module == tree.home { &unit.scope.own } else { &*tree.others.of(class.module).own }.clone();
        let source = writer.finish();
        let mut resolver = Resolver::new(tree, bodies, &mut generated, &source);
        for (place, constructor) in resolver.tree.data(data).constructors.clone().into_iter().enumerate() {
            resolver.locals.bind(Symbol::new(&alias(place)), Value::Constructor(constructor));
        }
        resolver.define_methods(id, &members);
    }
    generated
}

/// One instance that is being written.
struct Derivation<'a, 'w> {
    tree: &'a Tree<'a>,
    write: &'a Writer<'w>,
    data: &'a Data,
    constructors: Vec<&'a Constructor>,
    is_enumeration: bool,
    /// The variables of a lambda or an equation are evaluated.
    is_strict: bool,
}

/// None if the instance cannot be derived as GHC would.
fn members(tree: &mut Tree, write: &Writer, class: TyConId, data: TyConId, is_strict: bool) -> Option<Vec<Item>> {
    use Standard::*;
    let class = tree.standard(class)?;
    let holdings = match class {
        Functor | Foldable | Traversable => match roles::of_last_parameter(tree, data)? {
            roles::Role::Used => containers::holdings(tree, data)?,
            roles::Role::Phantom if !is_strict => return Some(containers::phantom(write, class)),
            _ => return None,
        },
        _ => Vec::new(),
    };
    let constructors: Vec<_> = tree.data(data).constructors.iter().map(|&id| &tree.constructors[id]).collect();
    let is_enumeration = constructors.iter().all(|constructor| constructor.fields.is_empty());
    let derivation = Derivation { tree, write, data: tree.data(data), constructors, is_enumeration, is_strict };
    match (class, &derivation.constructors[..]) {
        (_, []) => None,
        (Eq, _) => Some(derivation.eq()),
        (Ord, _) => Some(derivation.ord()),
        (Enum, _) if is_enumeration => Some(derivation.enumeration()),
        (Bounded, all) if is_enumeration || all.len() == 1 => Some(derivation.bounded()),
        (Ix, all) if is_enumeration || all.len() == 1 => Some(derivation.ix()),
        (Show, all) => Some(all.iter().map(|one| derivation.show(one)).collect()),
        (Read, _) => Some(vec![derivation.read()]),
        (Functor | Foldable | Traversable, _) => derivation.container(class, &holdings),
        _ => None,
    }
}

impl Derivation<'_, '_> {
    fn forcing(&self, variables: &[ExprId], body: ExprId) -> ExprId {
        variables.iter().filter(|_| self.is_strict).fold(body, |rest, &one| self.write.call("seq", &[one, rest]))
    }

    /// Under `Strict`, GHC 9.0 puts bangs in derived code too, and later versions do not. So `body` runs after
    /// `variables` are evaluated, and nothing is claimed of it.
    fn after(&self, variables: &[ExprId], body: ExprId) -> ExprId {
        if !self.is_strict {
            return body;
        }
        let field = self.write.numbered('a', self.data.is_newtype.into());
        self.write.call("primVeil", &[self.forcing(&[variables, &field].concat(), body)])
    }
}
