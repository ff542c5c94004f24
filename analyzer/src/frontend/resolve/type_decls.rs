//! `data`, `newtype` and `type` declarations.

use super::resolver::Resolver;
use super::scope::{DEFAULT_FIXITY, TypeName, Unusable, Value};
use super::signatures::Variables;
use super::tree::{Constructor, Data, Field};
use super::{Cause, Classes, DataId, Flaw, Head, TypeVar};
use crate::frontend::syntax::ast::{self, Decl, Name, Type, TypeBody, TypeDecl, TypeId};
use crate::ir::Symbol;
use crate::support::OrderedMap;
use crate::support::graph::components;
use crate::text::Span;
use hashbrown::{HashMap, HashSet};

struct Declared<'a> {
    span: Span,
    parameters: OrderedMap<Symbol, TypeVar>,
    body: &'a TypeBody,
}

impl Declared<'_> {
    fn constructors(&self) -> &[ast::Constructor] {
        if let TypeBody::Data { constructors, .. } = self.body { constructors } else { &[] }
    }

    fn is_synonym(&self) -> bool {
        matches!(self.body, TypeBody::Synonym(_))
    }

    /// Synonyms and newtypes vanish when types are erased.
    fn is_transparent(&self) -> bool {
        self.is_synonym() || matches!(self.body, TypeBody::Data { newtype: true, .. })
    }
}

impl<'a> Resolver<'a> {
    pub fn type_decls(&mut self, decls: &[&'a TypeDecl], others: &[&Decl]) {
        let mut declared = OrderedMap::default();
        for decl in decls {
            if let Some((name, one)) = self.declared(decl)
                && let Some(_) = declared.insert(name, one)
            {
                self.error(self.source.types[decl.head].1, format!("the type {} is declared twice", self.quoted(name)));
            }
        }
        let mentions = |(from, one): (usize, &Declared)| {
            self.mentioned(one)
                .into_iter()
                .filter_map(|name| declared.get_index_of(&name))
                .map(move |to| (from, to))
                .collect::<Vec<_>>()
        };
        let edges: Vec<(usize, usize)> = declared.values().enumerate().flat_map(mentions).collect();
        let among = |kind: fn(&Declared<'a>) -> bool| {
            edges.iter().copied().filter(|&(from, to)| kind(&declared[from]) && kind(&declared[to])).collect::<Vec<_>>()
        };
        let in_cycles = |edges: Vec<(usize, usize)>| {
            let loops = edges.iter().filter(|(from, to)| from == to).map(|&(node, _)| node);
            components(declared.len(), edges.clone())
                .into_iter()
                .filter(|nodes| nodes.len() > 1)
                .flatten()
                .chain(loops)
                .collect::<HashSet<usize>>()
        };
        let (cyclic_synonyms, cyclic_newtypes) =
            (in_cycles(among(Declared::is_synonym)), in_cycles(among(Declared::is_transparent)));
        let synonym_order: HashMap<usize, usize> =
            components(declared.len(), among(Declared::is_synonym)).into_iter().flatten().zip(0..).collect();
        let precedences = self.declared_precedences(others);
        let mut constructor_names = HashSet::new();
        for mut group in components(declared.len(), edges.iter().copied()) {
            // A synonym is expanded where it is used, so it comes before its users.
            group.sort_by_key(|node| (!declared[*node].is_synonym(), synonym_order[node]));
            self.flaw = None;
            for node in &group {
                let (&name, one) = declared.get_index(*node).expect("a node is a declaration");
                if cyclic_synonyms.contains(node) {
                    self.error(one.span, format!("the type synonym {} is defined by itself", self.quoted(name)));
                } else if cyclic_newtypes.contains(node) {
                    self.outside(Cause::RecursiveNewtype(name), one.span);
                }
                for &ast::Constructor { name: (name, span), .. } in one.constructors() {
                    if !constructor_names.insert(name) {
                        self.error(span, format!("the constructor {} is declared twice", self.quoted(name)));
                    }
                }
            }
            let group: Vec<_> =
                group.iter().filter_map(|&node| declared.get_index(node)).map(|(&name, one)| (name, one)).collect();
            if self.flaw.is_none() {
                self.type_group(&group, &precedences);
            }
            self.finish_group(&group);
        }
    }

    fn declared(&mut self, decl: &'a TypeDecl) -> Option<(Symbol, Declared<'a>)> {
        let span = self.source.types[decl.head].1;
        let Some((name, arguments)) = self.applied_name(decl.head) else {
            self.error(span, "expected the name of the new type, which starts with a capital");
            return None;
        };
        let mut parameters = OrderedMap::default();
        for &argument in arguments {
            match self.source.types[argument] {
                (Type::Variable(name), _) if !parameters.contains_key(&name) => {
                    parameters.insert(name, self.tree.terms.new_variable().0);
                }
                (_, span) => self.error(span, "the parameters of a type must be distinct variables"),
            }
        }
        Some((name.base, Declared { span, parameters, body: &decl.body }))
    }

    /// The type names in a declaration's right side.
    fn mentioned(&self, declared: &Declared) -> Vec<Symbol> {
        let mut pending: Vec<TypeId> =
            declared.constructors().iter().flat_map(|constructor| constructor.fields.iter().copied()).collect();
        if let TypeBody::Synonym(body) = declared.body {
            pending.push(*body);
        }
        let mut names = Vec::new();
        while let Some(next) = pending.pop() {
            match &self.source.types[next].0 {
                Type::Constructor(name) if name.module.is_none() || name.module == self.imports.own_name => {
                    names.push(name.base)
                }
                Type::Apply(head, arguments) => pending.extend(arguments.iter().chain([head])),
                Type::Arrow(left, right) | Type::Qualified(left, right) => pending.extend([left, right]),
                Type::List(inner) | Type::Strict(inner) => pending.push(*inner),
                Type::Tuple(parts) => pending.extend(parts),
                Type::Constructor(_) | Type::Variable(_) | Type::Bare(_) | Type::Unsupported(_) => {}
            }
        }
        names
    }

    fn declared_precedences(&mut self, decls: &[&Decl]) -> HashMap<Symbol, u8> {
        let mut precedences = HashMap::new();
        for decl in decls {
            if let Decl::Fixity(_, written, names) = decl {
                let precedence = self.precedence(*written);
                precedences.extend(names.iter().map(|&(name, _)| (name, precedence)));
            }
        }
        precedences
    }

    /// Declares types that may all mention each other.
    fn type_group(&mut self, group: &[(Symbol, &Declared)], precedences: &HashMap<Symbol, u8>) {
        let first = self.tree.datas.next_key();
        for &(name, one) in group {
            if let TypeBody::Data { newtype, constructors, .. } = one.body {
                let is_record = constructors.iter().any(|constructor| constructor.selectors.is_some());
                let parameters = one.parameters.values().copied().collect();
                let data = Data {
                    name,
                    parameters,
                    constructors: Vec::new(),
                    is_newtype: *newtype,
                    is_record,
                    derived: Classes::default(),
                };
                self.scope.types.insert(name, TypeName::Data(self.tree.datas.push(data)));
            }
        }
        let members = first..self.tree.datas.next_key();
        for &(name, one) in group {
            match (one.body, self.scope.types.get(&name)) {
                (TypeBody::Synonym(body), _) => {
                    let head = if let Type::Apply(head, _) = self.source.types[*body].0 { head } else { *body };
                    let partial_at = Some(self.source.types[head].1);
                    let term = self.term(*body, &mut Variables::Parameters { names: &one.parameters, partial_at });
                    self.scope.types.insert(name, TypeName::Synonym(one.parameters.values().copied().collect(), term));
                }
                (TypeBody::Data { deriving, .. }, Some(&TypeName::Data(data))) => {
                    self.constructors(data, one, &members, precedences);
                    deriving.iter().for_each(|&class| self.derive(data, class));
                }
                (TypeBody::Unsupported(feature, _), _) => self.outside(Cause::Feature(*feature), one.span),
                (TypeBody::Data { .. }, _) => unreachable!("declared above"),
            }
        }
    }

    fn constructors(
        &mut self,
        data: DataId,
        declared: &Declared,
        members: &std::ops::Range<DataId>,
        precedences: &HashMap<Symbol, u8>,
    ) {
        let name = self.tree.datas[data].name;
        match declared.constructors() {
            [only] if only.fields.len() == 1 && !matches!(self.source.types[only.fields[0]].0, Type::Strict(_)) => {}
            _ if self.tree.datas[data].is_newtype => {
                self.error(declared.span, "a newtype has one constructor with one field, which is not marked strict")
            }
            [] => self.outside(Cause::EmptyType(name), declared.span),
            _ => {}
        }
        for (index, constructor) in declared.constructors().iter().enumerate() {
            let (name, span) = constructor.name;
            if !self.is_constructor(Name { module: None, base: name }) || self.text(name) == ":" {
                self.error(
                    span,
                    format!("{} cannot be a constructor: it must start with a capital or a colon", self.quoted(name)),
                );
            }
            let fields = constructor.fields.iter().map(|&field| self.field(data, field, declared, members)).collect();
            let infix = constructor.infix.then(|| precedences.get(&name).copied().unwrap_or(DEFAULT_FIXITY.precedence));
            let id = self.tree.constructors.push(Constructor { name, data, index, fields, infix });
            self.tree.datas[data].constructors.push(id);
            self.scope.bind(name, Value::Constructor(id));
        }
    }

    fn field(
        &mut self,
        data: DataId,
        written: TypeId,
        declared: &Declared,
        members: &std::ops::Range<DataId>,
    ) -> Field {
        let (is_strict, written) =
            if let Type::Strict(inner) = self.source.types[written].0 { (true, inner) } else { (false, written) };
        let term = self.term(written, &mut Variables::Parameters { names: &declared.parameters, partial_at: None });
        let terms = &self.tree.terms;
        let is_member = |&part: &_| matches!(terms.head(part), Head::Data(other) if members.contains(&other));
        let recurrences: Vec<_> = terms.subterms(term, |_| true).filter(is_member).collect();
        // Such a type has infinitely many instances among its own fields.
        let grows = |&argument: &_| !terms.is_closed(argument) && !matches!(terms.head(argument), Head::Var(_));
        if recurrences.iter().any(|&part| terms.arguments(part).iter().any(grows)) {
            self.outside(Cause::NestedType(self.tree.datas[data].name), declared.span);
        }
        Field { term, is_strict, leads_back: !recurrences.is_empty() }
    }

    /// Binds what a group defines but the language cannot use: everything, if the group has a flaw.
    fn finish_group(&mut self, group: &[(Symbol, &Declared)]) {
        let unusable = self
            .flaw
            .take()
            .map(|flaw| if let Flaw::Outside(cause, _) = flaw { Unusable::Outside(cause) } else { Unusable::Broken });
        for &(name, one) in group {
            for &(selector, _) in
                one.constructors().iter().flat_map(|constructor| constructor.selectors.iter().flatten())
            {
                self.scope.bind(selector, Value::Unusable(Unusable::Outside(Cause::Selector(selector))));
            }
            let Some(unusable) = unusable else { continue };
            self.scope.types.insert(name, TypeName::Unusable(unusable));
            one.constructors()
                .iter()
                .for_each(|constructor| self.scope.bind(constructor.name.0, Value::Unusable(unusable)));
            if let TypeBody::Unsupported(_, names) = one.body {
                names.iter().for_each(|&name| self.scope.bind(name, Value::Unusable(unusable)));
            }
        }
    }
}
