//! Type terms, hash-consed: equal terms have equal ids.

use super::DataId;
use crate::support::slices::Slices;
use crate::support::{deep, id};
use cranelift_entity::PrimaryMap;
use hashbrown::HashMap;
use smallvec::SmallVec;

id!(Term, TypeVar);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Head {
    Var(TypeVar),
    Int,
    Char,
    /// What a type variable stands for when a polymorphic definition is analysed by itself.
    Opaque,
    Arrow,
    Data(DataId),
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
    variables: u32,
}

impl Terms {
    pub fn make(&mut self, head: Head, arguments: &[Term]) -> Term {
        let term = self.terms.intern(head, arguments);
        if !self.summaries.is_valid(term) {
            let leaf = Summary { size: 1, is_closed: !matches!(head, Head::Var(_)) };
            let add = |sum: Summary, part: Summary| Summary {
                size: sum.size.saturating_add(part.size),
                is_closed: sum.is_closed && part.is_closed,
            };
            self.summaries.push(arguments.iter().map(|&part| self.summaries[part]).fold(leaf, add));
        }
        term
    }

    pub fn leaf(&mut self, head: Head) -> Term {
        self.make(head, &[])
    }

    pub fn arrow(&mut self, from: Term, to: Term) -> Term {
        self.make(Head::Arrow, &[from, to])
    }

    pub fn new_variable(&mut self) -> (TypeVar, Term) {
        let variable = TypeVar::from_u32(self.variables);
        self.variables += 1;
        (variable, self.leaf(Head::Var(variable)))
    }

    pub fn head(&self, term: Term) -> Head {
        self.terms.head(term)
    }

    pub fn arguments(&self, term: Term) -> &[Term] {
        self.terms.items(term)
    }

    /// The arguments, copied so that the table can grow while they are walked.
    pub fn parts(&self, term: Term) -> SmallVec<[Term; 4]> {
        SmallVec::from_slice(self.arguments(term))
    }

    pub fn size(&self, term: Term) -> usize {
        self.summaries[term].size as usize
    }

    pub fn is_closed(&self, term: Term) -> bool {
        self.summaries[term].is_closed
    }

    pub fn len(&self) -> usize {
        self.terms.len()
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
        if let Some(&known) = memo.get(&term) {
            return known;
        }
        let mut parts = self.parts(term);
        deep(|| parts.iter_mut().for_each(|part| *part = self.rewrite(*part, rule, memo)));
        let result = self.make(self.head(term), &parts);
        memo.insert(term, result);
        result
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
        let variable = |term| if let Head::Var(variable) = self.head(term) { Some(variable) } else { None };
        self.subterms(term, |term| !self.is_closed(term)).filter_map(variable).collect()
    }
}
