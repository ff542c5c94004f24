//! The instances that `deriving` asks for. Their code is written in `derived`, when it is first needed.

use super::deferred::{add_instance, need_class, need_def};
use super::resolver::Resolver;
use super::written::Position;
use crate::tree::*;
use hashbrown::HashMap;
use strictly_base::support::Few;
use strictly_base::support::SmallSet;
use strictly_base::text::Span;
use strictly_syntax::ast::{self, Strategy, TypeId};
use strictly_syntax::preprocess::Extension;

impl Resolver<'_> {
    pub fn derive_clauses(&mut self, tycon: TyConId, data: &ast::Data) {
        for &(strategy, written) in &data.deriving {
            if let Some(instance) = self.derived(tycon, strategy, written) {
                self.add_derived(instance);
            }
        }
    }

    fn add_derived(&mut self, instance: Instance) {
        let key = instance.arguments.last().and_then(|&last| self.tree.terms.as_con(last));
        if !self.repeats_instance(instance.class, key) {
            add_instance(self.tree, instance);
        }
    }

    /// The instance that one class of a type's clause asks for.
    pub fn derived(&mut self, tycon: TyConId, strategy: Strategy, written: TypeId) -> Option<Instance> {
        self.declaration(|this| this.derive_clause(tycon, strategy, written)).flatten()
    }

    fn derive_clause(&mut self, tycon: TyConId, strategy: Strategy, written: TypeId) -> Option<Instance> {
        self.bind_parameters(tycon);
        let (own, _, body) = self.quantify(written);
        let (partial, span) = (self.term(body, Position::Other), self.source.types[written].1);
        let class = self.tree.terms.as_con(partial)?;
        if self.tree.class(class).is_none() {
            self.error(span, format!("{} is a type, not a class", self.quoted(self.tree.tycons[class].name)));
            return None;
        }
        let parameters = self.tree.as_data(tycon).map(|data| data.parameters.clone()).unwrap_or_default();
        let kept = &parameters[..parameters.len().checked_sub(self.last_arity(class))?];
        let subject = match &self.tree.tycons[tycon].kind {
            Kind::Synonym(Some(synonym)) => synonym.term,
            _ => self.tree.terms.con(tycon, &self.tree.terms.variable_terms(kept)),
        };
        let (variables, arguments) = (
            kept.iter().chain(&own).copied().collect(),
            self.tree.terms.arguments(partial).iter().copied().chain([subject]).collect(),
        );
        let (module, context, methods) = (self.module, Few::default(), Methods::Unknown);
        let mut instance =
            Instance { class, module, span, variables, context, arguments, text: None, methods, is_built_in: true };
        self.choose_methods(&mut instance, strategy);
        Some(Instance { context: derived_context(self.tree, &instance), ..instance })
    }

    pub fn derive_standalone(&mut self, strategy: Strategy, written: TypeId) {
        let derived = self.declaration(|this| {
            let mut instance = Instance { is_built_in: true, ..this.instance_head(written)? };
            this.choose_methods(&mut instance, strategy);
            Some(instance)
        });
        derived.flatten().into_iter().for_each(|instance| self.add_derived(instance));
    }

    /// How many arguments the types in the class take.
    fn last_arity(&mut self, class: TyConId) -> usize {
        if let Some(standard) = self.tree.standard(class) {
            return matches!(standard, Standard::Functor | Standard::Foldable | Standard::Traversable).into();
        }
        let (mut pending, mut seen) = (vec![class], SmallSet::default());
        while let Some(class) = pending.pop() {
            need_class(self.tree, class);
            let methods = self.tree.class(class).map(|class| class.methods.clone());
            methods.into_iter().flatten().for_each(|method| need_def(self.tree, method));
            let (terms, Some(declared)) = (&self.tree.terms, self.tree.class(class).filter(|_| seen.insert(class)))
            else {
                continue;
            };
            let Some(last) = declared.parameters.last().map(|&last| terms.variable(last)) else { continue };
            let types = declared.methods.iter().filter_map(|&method| self.tree.defs[method].signature.as_ref());
            let mut uses = types.flat_map(|scheme| terms.subterms(scheme.term, |_| true));
            if let Some(used) = uses.find(|&part| terms.head(part) == Head::Apply && terms.arguments(part)[0] == last) {
                return terms.arguments(used).len() - 1;
            }
            let above = declared.superclasses.iter().filter(|&&one| terms.arguments(one).last() == Some(&last));
            pending.extend(above.filter_map(|&one| terms.as_con(one)));
        }
        0
    }

    fn choose_methods(&mut self, instance: &mut Instance, strategy: Strategy) {
        use Standard::*;
        let Some(&subject) = instance.arguments.last() else { return };
        let data = self.tree.terms.as_con(subject).filter(|&tycon| self.tree.as_data(tycon).is_some());
        let (stock, wrapped) =
            (self.tree.standard(instance.class).filter(|class| class.is_derivable()), self.wrapped(subject));
        let is_newtype = data.is_some_and(|data| self.tree.data(data).is_newtype);
        let generalised = self.has(Extension::NewtypeDeriving) && !self.has(Extension::DeriveAnyClass);
        let strategy = match (strategy, stock) {
            (Strategy::Unstated, Some(Eq | Ord | Ix | Bounded | Enum)) if is_newtype => Strategy::Newtype,
            (Strategy::Unstated, Some(Functor | Foldable)) if generalised && wrapped.is_some() => Strategy::Newtype,
            (Strategy::Unstated, Some(_)) => Strategy::Stock,
            (Strategy::Unstated, None) if self.has(Extension::DeriveAnyClass) => Strategy::AnyClass,
            (Strategy::Unstated, None) if is_newtype => Strategy::Newtype,
            (stated, _) => stated,
        };
        instance.methods = match (strategy, data) {
            (Strategy::Stock, Some(data)) if stock.is_some() => Methods::Derived(data),
            (Strategy::Newtype, _) => wrapped.map_or(Methods::Unknown, Methods::Via),
            (Strategy::Via(written), _) => {
                let (own, _, body) = self.quantify(written);
                instance.variables = instance.variables.iter().chain(&own).copied().collect();
                Methods::Via(self.term(body, Position::Other))
            }
            (Strategy::AnyClass, _) => {
                instance.is_built_in = false;
                HashMap::new().into()
            }
            _ => {
                self.cannot_derive(instance.class, instance.span);
                Methods::Unknown
            }
        };
    }

    fn cannot_derive(&mut self, class: TyConId, span: Span) {
        if !self.this().is_tolerant {
            self.error(span, format!("{} cannot be derived for this type", self.quoted(self.tree.tycons[class].name)));
        }
    }

    /// The type inside a newtype, without the arguments that `subject` lacks.
    fn wrapped(&mut self, subject: Term) -> Option<Term> {
        let data = self.tree.as_data(self.tree.terms.as_con(subject)?).filter(|data| data.is_newtype)?;
        let (field, terms) = (self.tree.constructors[data.constructors[0]].fields[0].term, &self.tree.terms);
        let (arguments, parameters) = (terms.parts(subject), data.parameters.clone());
        let dropped = terms.variable_terms(parameters.get(arguments.len()..)?);
        let (inner, last) = self.tree.terms.unapply(field, dropped.len())?;
        (last == dropped).then(|| self.tree.terms.instantiate(inner, &parameters, &arguments))
    }
}

/// The instances that a derived one needs. They are not simplified: the checker does that at each use.
pub fn derived_context(tree: &mut Tree, instance: &Instance) -> Few<Term> {
    let Some((&subject, others)) = instance.arguments.split_last() else { return Few::default() };
    let needed: Few<Term> = match instance.methods {
        Methods::Via(term) => [term].into(),
        Methods::Derived(data) if tree.terms.arguments(subject).len() == tree.data(data).parameters.len() => {
            let fields = tree.data(data).constructors.iter().flat_map(|&one| tree.constructors[one].fields.iter());
            fields
                .map(|field| field.kept)
                .filter(|&term| term != subject)
                .collect::<SmallSet<_>>()
                .into_iter()
                .collect()
        }
        _ => Few::default(),
    };
    let arguments = |&last: &Term| others.iter().copied().chain([last]).collect::<Few<Term>>();
    needed.iter().map(|term| tree.terms.con(instance.class, &arguments(term))).collect()
}
