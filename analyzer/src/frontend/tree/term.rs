//! Type terms, hash-consed: equal terms have equal ids.

use super::{Classes, TyConId};
use crate::support::slices::{Region, Slices};
use crate::support::{deep, id};
use cranelift_entity::{EntityRef, PrimaryMap};
use hashbrown::HashMap;
use smallvec::SmallVec;

id!(Term, TypeVar);

pub type Several = SmallVec<[Term; 4]>;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

#[derive(Clone, Copy)]
struct Summary {
    /// Nodes of the term written out as a tree, saturating.
    size: u32,
    is_closed: bool,
}

#[derive(Clone, Default)]
pub struct Terms {
    terms: Slices<Term, Head, Term>,
    summaries: PrimaryMap<Term, Summary>,
    variables: PrimaryMap<TypeVar, Term>,
}

impl Terms {
    pub fn make(&mut self, head: Head, arguments: &[Term]) -> Term {
        if head == Head::Apply && !matches!(self.head(arguments[0]), Head::Var(_)) {
            return self.apply(arguments[0], &arguments[1..]);
        }
        // Most terms are made of recent ones, and are looked for only while those are recent.
        let newest = arguments.iter().max().map_or(0, |term| term.index());
        let term = self.terms.intern_in(Region::new(newest >> 11), head, arguments);
        if !self.summaries.is_valid(term) {
            let add = |sum: Summary, part: Summary| Summary {
                size: sum.size.saturating_add(part.size),
                is_closed: sum.is_closed && part.is_closed,
            };
            let leaf = Summary { size: 1, is_closed: true };
            self.summaries.push(arguments.iter().map(|&part| self.summaries[part]).fold(leaf, add));
        }
        term
    }

    /// `function` with more arguments.
    pub fn apply(&mut self, function: Term, more: &[Term]) -> Term {
        match self.head(function) {
            _ if more.is_empty() => function,
            Head::Var(_) => self.make(Head::Apply, &[&[function], more].concat()),
            Head::Forall | Head::Many => self.make(Head::Unknown, more),
            head => self.make(head, &[self.arguments(function), more].concat()),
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

    pub fn new_variable(&mut self) -> (TypeVar, Term) {
        let variable = self.variables.next_key();
        let term = self.terms.add_unique(Head::Var(variable));
        self.summaries.push(Summary { size: 1, is_closed: false });
        self.variables.push(term);
        (variable, term)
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
        if variables.len() <= SEARCHED {
            return self.substitute(term, &|wanted| {
                variables.iter().zip(values).find(|pair| *pair.0 == wanted).map(|pair| *pair.1)
            });
        }
        let table: HashMap<TypeVar, Term> = variables.iter().copied().zip(values.iter().copied()).collect();
        self.substitute(term, &|wanted| table.get(&wanted).copied())
    }

    pub fn head(&self, term: Term) -> Head {
        self.terms.head(term)
    }

    pub fn arguments(&self, term: Term) -> &[Term] {
        self.terms.items(term)
    }

    /// The arguments, copied so that the table can grow while they are walked.
    pub fn parts(&self, term: Term) -> Several {
        SmallVec::from_slice(self.arguments(term))
    }

    pub fn size(&self, term: Term) -> usize {
        self.summaries[term].size as usize
    }

    pub fn is_closed(&self, term: Term) -> bool {
        self.summaries[term].is_closed
    }

    /// `term` with variables replaced at once. `replace` keeps a variable by answering `None`.
    pub fn substitute(&mut self, term: Term, replace: &impl Fn(TypeVar) -> Option<Term>) -> Term {
        self.rewrite(term, &|variable| replace(variable).map_or(Rewrite::Keep, Rewrite::To), &mut HashMap::new())
    }

    /// Rewrites the variables of `term`. The caller may keep `memo` for as long as `rule` stays the same.
    pub fn rewrite(&mut self, term: Term, rule: &impl Fn(TypeVar) -> Rewrite, memo: &mut HashMap<Term, Term>) -> Term {
        let mut term = term;
        while let Head::Var(variable) = self.head(term) {
            match rule(variable) {
                Rewrite::Keep => return term,
                Rewrite::To(result) => return result,
                Rewrite::Through(next) => term = next,
            }
        }
        if self.is_closed(term) {
            return term;
        }
        /// A term this small is rewritten faster than it is looked up.
        const SMALL: usize = 12;
        let is_remembered =
            self.size(term) > SMALL || self.arguments(term).iter().any(|&part| self.is_linked(part, rule));
        if let Some(&known) = is_remembered.then(|| memo.get(&term)).flatten() {
            return known;
        }
        let mut parts = self.parts(term);
        deep(|| parts.iter_mut().for_each(|part| *part = self.rewrite(*part, rule, memo)));
        let result = self.make(self.head(term), &parts);
        if is_remembered {
            memo.insert(term, result);
        }
        result
    }

    /// Whether `term` leads on to a compound term, which may be large and shared.
    fn is_linked(&self, term: Term, rule: &impl Fn(TypeVar) -> Rewrite) -> bool {
        matches!(self.as_variable(term).map(rule), Some(Rewrite::Through(next)) if !self.is_closed(next))
    }

    /// The distinct subterms of `term`, outermost and leftmost first, without entering those that `enter` declines.
    pub fn subterms(&self, term: Term, enter: impl Fn(Term) -> bool) -> impl Iterator<Item = Term> {
        let (mut pending, mut seen) = (vec![term], hashbrown::HashSet::new());
        std::iter::from_fn(move || {
            let next = std::iter::from_fn(|| pending.pop()).find(|&term| enter(term) && seen.insert(term))?;
            pending.extend(self.arguments(next).iter().rev());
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
