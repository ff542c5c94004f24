//! Type terms, hash-consed: equal terms have equal ids.

use super::store::Interner;
use super::{Classes, Integers, Interfaces, ModuleId, State, Store, TyConId, Variable};
use cranelift_entity::{PrimaryMap, SecondaryMap};
use hashbrown::HashMap;
use serde::{Deserialize, Serialize};
use smallvec::SmallVec;
use strictly_base::{SmallSet, Symbol, ahead, deep, id};

id!(Term, TypeVar);

pub type Several = SmallVec<[Term; 4]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Head {
    Var(TypeVar),
    /// A type constructor or a class, with as many arguments as it has been given.
    Con(TyConId),
    /// A variable, then its arguments.
    Apply,
    /// It may be any type. Its arguments are kept only for their variables.
    Unknown,
    /// What a type variable stands for when a definition is analysed by itself, with the classes assumed of it.
    Opaque(Classes),
    /// Of its variables and its context, each a `Many`, and its body.
    Forall,
    /// No type, but a row of them.
    Many,
}

/// What becomes of a variable.
pub enum Rewrite {
    Keep,
    To(Term),
    /// This term, itself rewritten.
    Through(Term),
}

/// A series of rewritings under one rule, which share their results.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub struct Pass(u32);

/// The terms of one piece of work. Those of finished modules are copied in as they are met.
pub struct Terms<'a> {
    pub(super) home: ModuleId,
    pub(super) others: Interfaces<'a>,
    /// How the copies are read.
    pub integers: Integers,
    pub(super) imported: HashMap<(ModuleId, Term, bool), Term>,
    pub(super) imported_variables: HashMap<(ModuleId, TypeVar), TypeVar>,
    interner: Interner,
    variables: PrimaryMap<TypeVar, Term>,
    /// What each term became when it was last rewritten. Terms share parts, so this keeps a pass linear.
    images: SecondaryMap<Term, (Pass, Term)>,
    last_pass: Pass,
}

impl std::ops::Index<TypeVar> for Terms<'_> {
    type Output = Variable;

    #[inline]
    fn index(&self, variable: TypeVar) -> &Variable {
        &self.interner.store.variables[variable]
    }
}

impl std::ops::IndexMut<TypeVar> for Terms<'_> {
    #[inline]
    fn index_mut(&mut self, variable: TypeVar) -> &mut Variable {
        &mut self.interner.store.variables[variable]
    }
}

impl<'a> Terms<'a> {
    pub fn new(home: ModuleId, others: Interfaces<'a>) -> Terms<'a> {
        Terms {
            home,
            others,
            integers: Integers::Distinct,
            imported: HashMap::new(),
            imported_variables: HashMap::new(),
            interner: Interner::default(),
            variables: PrimaryMap::new(),
            images: SecondaryMap::new(),
            last_pass: Pass::default(),
        }
    }

    pub fn finish(self) -> Store {
        self.interner.store
    }

    pub fn reserve(&mut self, terms: usize) {
        self.interner.reserve(terms);
        self.variables.reserve(terms / 2);
    }

    #[inline]
    pub fn make(&mut self, head: Head, arguments: &[Term]) -> Term {
        if matches!(head, Head::Apply) && !matches!(self.head(arguments[0]), Head::Var(_)) {
            return self.apply(arguments[0], &arguments[1..]);
        }
        self.interner.intern(head, arguments)
    }

    /// `function` with more arguments.
    pub fn apply(&mut self, function: Term, more: &[Term]) -> Term {
        match self.head(function) {
            _ if more.is_empty() => function,
            Head::Var(_) => self.make(Head::Apply, &[function].iter().chain(more).copied().collect::<Several>()),
            Head::Forall | Head::Many => self.make(Head::Unknown, more),
            head => {
                let mut parts = self.parts(function);
                parts.extend(more.iter().copied());
                self.make(head, &parts)
            }
        }
    }

    /// `term` without its last `count` arguments, and those. None if it has fewer.
    pub fn unapply(&mut self, term: Term, count: usize) -> Option<(Term, Several)> {
        let (head, mut parts) = (self.head(term), self.parts(term));
        let kept = parts.len().checked_sub(count).filter(|&kept| kept > 0 || head != Head::Apply)?;
        let last = parts.drain(kept..).collect();
        match head {
            _ if count == 0 => Some((term, last)),
            Head::Forall | Head::Many => None,
            Head::Apply if kept == 1 => Some((parts[0], last)),
            _ => Some((self.make(head, &parts), last)),
        }
    }

    pub fn con(&mut self, constructor: TyConId, arguments: &[Term]) -> Term {
        self.make(Head::Con(constructor), arguments)
    }

    pub fn unknown(&mut self) -> Term {
        self.make(Head::Unknown, &[])
    }

    pub fn arrow(&mut self, from: Term, to: Term) -> Term {
        self.con(TyConId::ARROW, &[from, to])
    }

    pub fn function(&mut self, parameters: &[Term], result: Term) -> Term {
        parameters.iter().rev().fold(result, |result, &parameter| self.arrow(parameter, result))
    }

    pub fn as_arrow(&self, term: Term) -> Option<(Term, Term)> {
        match (self.head(term), self.arguments(term)) {
            (Head::Con(TyConId::ARROW), &[from, to]) => Some((from, to)),
            _ => None,
        }
    }

    pub fn new_variable(&mut self, what: Variable) -> (TypeVar, Term) {
        let variable = self.interner.store.variables.push(what);
        let term = self.interner.add(Head::Var(variable), &[]);
        self.variables.push(term);
        (variable, term)
    }

    /// A variable that stands for every type.
    pub fn rigid_variable(&mut self, name: Symbol) -> TypeVar {
        self.new_variable(Variable { name: Some(name), ..Variable::default() }).0
    }

    /// The name of such a variable.
    pub fn name(&self, rigid: TypeVar) -> Symbol {
        self[rigid].name.unwrap_or_default()
    }

    pub fn variable(&self, variable: TypeVar) -> Term {
        self.variables[variable]
    }

    pub fn variable_terms(&self, variables: &[TypeVar]) -> Several {
        variables.iter().map(|&variable| self.variables[variable]).collect()
    }

    pub fn as_variable(&self, term: Term) -> Option<TypeVar> {
        if let Head::Var(variable) = self.head(term) { Some(variable) } else { None }
    }

    pub fn as_con(&self, term: Term) -> Option<TyConId> {
        if let Head::Con(constructor) = self.head(term) { Some(constructor) } else { None }
    }

    /// `term` with each of `variables` replaced by its value.
    pub fn instantiate(&mut self, term: Term, variables: &[TypeVar], values: &[Term]) -> Term {
        const SEARCHED: usize = 16;
        if variables.is_empty() {
            return term;
        }
        if variables.len() <= SEARCHED {
            return self.substitute(term, &|wanted| {
                variables.iter().zip(values).find(|pair| *pair.0 == wanted).map(|pair| *pair.1)
            });
        }
        let table: HashMap<TypeVar, Term> = variables.iter().copied().zip(values.iter().copied()).collect();
        self.substitute(term, &|wanted| table.get(&wanted).copied())
    }

    pub fn head(&self, term: Term) -> Head {
        self.interner.store.nodes[term].head
    }

    pub fn arguments(&self, term: Term) -> &[Term] {
        &self.interner.store.nodes[term].arguments
    }

    /// The arguments, copied so that the table can grow while they are walked.
    #[inline]
    pub fn parts(&self, term: Term) -> Several {
        match *self.arguments(term) {
            // A copy of unknown length would be a call.
            [only] => SmallVec::from_buf_and_len([only; 4], 1),
            [first, second] => SmallVec::from_buf_and_len([first, second, second, second], 2),
            ref others => SmallVec::from_slice(others),
        }
    }

    pub fn size(&self, term: Term) -> usize {
        self.interner.store.nodes[term].size as usize
    }

    pub fn is_closed(&self, term: Term) -> bool {
        self.interner.store.nodes[term].is_closed
    }

    /// `term` with variables replaced at once. `replace` keeps a variable by answering `None`.
    pub fn substitute(&mut self, term: Term, replace: &impl Fn(TypeVar) -> Option<Term>) -> Term {
        let pass = self.new_pass();
        self.rewrite(term, &|variable, _| replace(variable).map_or(Rewrite::Keep, Rewrite::To), pass)
    }

    /// `term` with no solved variable left in it.
    pub fn solved(&mut self, term: Term) -> Term {
        let pass = self.new_pass();
        let rule = |_, what: &Variable| {
            if let State::Solved(next) = what.state { Rewrite::Through(next) } else { Rewrite::Keep }
        };
        self.rewrite(term, &rule, pass)
    }

    fn solution(&self, term: Term) -> Option<(TypeVar, Term)> {
        let variable = self.as_variable(term)?;
        if let State::Solved(next) = self[variable].state { Some((variable, next)) } else { None }
    }

    /// The end of the chain of solved variables from `term`. Each of them then leads straight there.
    pub fn shorten(&mut self, mut term: Term) -> Term {
        let mut end = term;
        while let Some((_, next)) = self.solution(end) {
            end = next;
        }
        while let Some((variable, next)) = self.solution(term) {
            (self[variable].state, term) = (State::Solved(end), next);
        }
        end
    }

    /// For a module that is finished, since its readers cannot shorten a chain.
    pub fn shorten_all(&mut self) {
        for variable in self.variables.keys() {
            self.shorten(self.variable(variable));
        }
    }

    pub fn new_pass(&mut self) -> Pass {
        self.last_pass.0 += 1;
        self.last_pass
    }

    /// Rewrites the variables of `term`. The caller may keep `pass` for as long as `rule` stays the same.
    pub fn rewrite(&mut self, term: Term, rule: &impl Fn(TypeVar, &Variable) -> Rewrite, pass: Pass) -> Term {
        if self.is_closed(term) {
            return term;
        }
        if let Head::Var(variable) = self.head(term) {
            return match rule(variable, &self[variable]) {
                Rewrite::Keep => term,
                Rewrite::To(result) => result,
                Rewrite::Through(next) => {
                    let end = self.shorten(next);
                    deep(|| self.rewrite(end, rule, pass))
                }
            };
        }
        if self.images[term].0 != pass {
            let mut parts = self.parts(term);
            deep(|| parts.iter_mut().for_each(|part| *part = self.rewrite(*part, rule, pass)));
            let image = if parts[..] == *self.arguments(term) { term } else { self.make(self.head(term), &parts) };
            *ahead(&mut self.images, term) = (pass, image);
        }
        self.images[term].1
    }

    /// The distinct subterms of `term`, outermost and leftmost first, without entering those that `enter` declines.
    pub fn subterms(&self, term: Term, enter: impl Fn(Term) -> bool) -> impl Iterator<Item = Term> {
        let (mut pending, mut seen) = (SmallVec::<[Term; 8]>::from_slice(&[term]), SmallSet::default());
        std::iter::from_fn(move || {
            let next = std::iter::from_fn(|| pending.pop()).find(|&term| enter(term) && seen.insert(term))?;
            pending.extend(self.arguments(next).iter().rev().copied());
            Some(next)
        })
    }

    /// The variables of `term`, in order of first occurrence.
    pub fn variables(&self, term: Term) -> Vec<TypeVar> {
        if self.is_closed(term) {
            return Vec::new();
        }
        self.subterms(term, |term| !self.is_closed(term)).filter_map(|term| self.as_variable(term)).collect()
    }
}
