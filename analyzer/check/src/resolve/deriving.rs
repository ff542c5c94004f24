//! The instances that `deriving` asks for. Their code is written in `derived`, once the rest of the module is resolved.

use super::resolver::Resolver;
use super::written::Position;
use crate::tree::*;

use strictly_base::{Few, SmallSet, Span};
use strictly_syntax::ast::{self, Strategy, TypeId};
use strictly_syntax::preprocess::Extension;

/// The widest tuples that GHC has instances for.
const WIDEST_TUPLE: usize = 15;

impl Resolver<'_, '_> {
    pub fn derive_clauses(&mut self, tycon: TyConId, data: &ast::Data) {
        for &(strategy, written) in &data.deriving {
            let derived = self.declaration(|this| this.derive_clause(tycon, strategy, written));
            derived.flatten().into_iter().for_each(|(head, rest)| _ = self.add_instance(head, rest));
        }
    }

    /// Gives the tuples the instances that GHC has of a built-in class, where that class is declared.
    pub fn derive_for_tuples(&mut self, class: TyConId) {
        use Standard::*;
        let widest = match self.tree.standard(class) {
            Some(Eq | Ord | Show | Read | Bounded | Ix) => WIDEST_TUPLE,
            Some(Enum) => 0,
            _ => return,
        };
        for width in 0..=widest {
            let tuple = self.tree.tuple(width);
            let (variables, parts) = (self.tree.parameters(tuple), self.tree.parameter_terms(tuple));
            let arguments = [self.tree.terms.con(tuple, &parts)].into();
            let head = Instance { class, variables, arguments, ..Instance::default() };
            let rest = Implementation { text: None, methods: Methods::Derived(tuple), is_built_in: true };
            let context = self.derived_context(&head, &rest.methods);
            self.add_instance(Instance { context, ..head }, rest);
        }
    }

    /// The instance that one class of a type's clause asks for.
    fn derive_clause(
        &mut self,
        tycon: TyConId,
        strategy: Strategy,
        written: TypeId,
    ) -> Option<(Instance, Implementation)> {
        self.bind_parameters(tycon);
        let (own, _, body) = self.quantify(written);
        let (partial, span) = (self.term(body, Position::Other), self.source.types[written].1);
        let class = self.tree.terms.as_con(partial)?;
        if self.tree.class(class).is_none() {
            self.error(span, format!("{} is a type, not a class", self.quoted(self.tree.tycons[class].name)));
            return None;
        }
        let parameters = self.tree.parameters(tycon);
        let kept = &parameters[..parameters.len().checked_sub(self.last_arity(class))?];
        let subject = self.tree.terms.con(tycon, &self.tree.terms.variable_terms(kept));
        let (variables, arguments) = (
            kept.iter().chain(&own).copied().collect(),
            self.tree.terms.arguments(partial).iter().copied().chain([subject]).collect(),
        );
        let mut head = Instance { class, variables, arguments, ..Instance::default() };
        let rest = self.implement(&mut head, strategy, span)?;
        Some((Instance { context: self.derived_context(&head, &rest.methods), ..head }, rest))
    }

    pub fn derive_standalone(&mut self, strategy: Strategy, written: TypeId) {
        let derived = self.declaration(|this| {
            let (mut head, span) = (this.instance_head(written)?, this.source.types[this.unqualified(written).0].1);
            this.implement(&mut head, strategy, span).map(|rest| (head, rest))
        });
        derived.flatten().into_iter().for_each(|(head, rest)| _ = self.add_instance(head, rest));
    }

    /// How many arguments the types in the class take.
    fn last_arity(&mut self, class: TyConId) -> usize {
        if let Some(standard) = self.tree.standard(class) {
            return matches!(standard, Standard::Functor | Standard::Foldable | Standard::Traversable).into();
        }
        let (mut pending, mut seen) = (vec![class], SmallSet::default());
        while let Some(class) = pending.pop() {
            let Some(&last) = self.tree.parameter_terms(class).last().filter(|_| seen.insert(class)) else { continue };
            let methods = self.tree.class(class).map(|class| class.methods.clone()).unwrap_or_default();
            let types: Vec<Scheme> = methods.into_iter().filter_map(|method| self.tree.scheme(method)).collect();
            let (superclasses, terms) = (self.tree.superclasses(class), &self.tree.terms);
            let mut uses = types.iter().flat_map(|scheme| terms.subterms(scheme.term, |_| true));
            if let Some(used) = uses.find(|&part| terms.head(part) == Head::Apply && terms.arguments(part)[0] == last) {
                return terms.arguments(used).len() - 1;
            }
            let above = superclasses.iter().filter(|&&one| terms.arguments(one).last() == Some(&last));
            pending.extend(above.filter_map(|&one| terms.as_con(one)));
        }
        0
    }

    fn implement(&mut self, instance: &mut Instance, strategy: Strategy, span: Span) -> Option<Implementation> {
        use Standard::*;
        let &subject = instance.arguments.last()?;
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
        let methods = match (strategy, data) {
            (Strategy::Stock, Some(data)) if stock.is_some() => Methods::Derived(data),
            (Strategy::Newtype, _) => wrapped.map_or(Methods::Unknown, Methods::Via),
            (Strategy::Via(written), _) => {
                let (own, _, body) = self.quantify(written);
                instance.variables = instance.variables.iter().chain(&own).copied().collect();
                Methods::Via(self.term(body, Position::Other))
            }
            (Strategy::AnyClass, _) => Methods::Written(Default::default()),
            _ => {
                self.cannot_derive(instance.class, span);
                Methods::Unknown
            }
        };
        Some(Implementation { text: None, methods, is_built_in: !matches!(strategy, Strategy::AnyClass) })
    }

    fn cannot_derive(&mut self, class: TyConId, span: Span) {
        if !self.unit.is_tolerant {
            self.error(span, format!("{} cannot be derived for this type", self.quoted(self.tree.tycons[class].name)));
        }
    }

    /// The type inside a newtype, without the arguments that `subject` lacks.
    fn wrapped(&mut self, subject: Term) -> Option<Term> {
        let tycon = self.tree.terms.as_con(subject)?;
        let only = self.tree.as_data(tycon).filter(|data| data.is_newtype)?.constructors[0];
        let field = self.tree.terms.read(&self.tree.constructors[only].fields[0].term);
        let (arguments, parameters) = (self.tree.terms.parts(subject), self.tree.parameters(tycon));
        let dropped = self.tree.terms.variable_terms(parameters.get(arguments.len()..)?);
        let (inner, last) = self.tree.terms.unapply(field, dropped.len())?;
        (last == dropped).then(|| self.tree.terms.instantiate(inner, &parameters, &arguments))
    }

    /// The instances that a derived one needs. They are not simplified: the checker does that at each use.
    fn derived_context(&mut self, instance: &Instance, methods: &Methods) -> Few<Term> {
        let (tree, Some((&subject, others))) = (&mut *self.tree, instance.arguments.split_last()) else {
            return Few::default();
        };
        let needed: SmallSet<Term> = match *methods {
            Methods::Via(term) => [term].into_iter().collect(),
            Methods::Derived(data) if tree.terms.arguments(subject).len() == tree.data(data).parameters.count() => tree
                .fields(data)
                .iter()
                .map(|field| tree.terms.read(&field.kept))
                .filter(|&term| term != subject)
                .collect(),
            _ => SmallSet::default(),
        };
        let arguments = |&last: &Term| others.iter().copied().chain([last]).collect::<Few<Term>>();
        needed.iter().map(|term| tree.terms.con(instance.class, &arguments(term))).collect()
    }
}
