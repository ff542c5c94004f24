//! The checker's state, and unification.

use crate::tree::*;
use cranelift_entity::SecondaryMap;
use hashbrown::{HashMap, HashSet};
use smallvec::{SmallVec, smallvec};
use strictly_base::{Limit, Span, deep};

/// Why two types do not unify.
pub enum Clash {
    Different(Term, Term),
    Infinite,
    /// A signature's variable would have to be a type from outside its definition.
    Escape,
    Limit(Limit),
}

/// A constraint that some code needs.
#[derive(Clone, Copy)]
pub struct Wanted {
    pub constraint: Term,
    pub span: Span,
    /// The top-level definition that it is in.
    pub owner: DefId,
    pub is_literal: bool,
    /// A constructor that was matched may supply it.
    pub is_refined: bool,
    /// How many instances led to it.
    pub depth: u8,
}

pub struct Checker<'a, 'w> {
    pub tree: &'a mut Tree<'w>,
    pub bodies: &'a mut Bodies,
    pub unit: &'a mut Unit,
    pub typing: &'a mut Typing,
    pub locals: SecondaryMap<LocalId, Term>,
    /// Constraints without variables that are known to hold.
    pub holding: HashSet<Term>,
    /// The type arguments and the type of a definition at one closed type, where its constraints are among those.
    pub settled: HashMap<(DefId, Term), (Term, Term)>,
    pub owner: DefId,
    pub level: u32,
    pub work: usize,
    pub most_work: usize,
    pub wanted: Vec<Wanted>,
    /// The contexts of the signatures around, with their superclasses.
    pub given: Vec<Term>,
    /// A pattern or a context around here says something about types that we do not follow. A signature's variable
    /// may then be any type.
    pub is_refined: bool,
}

impl<'a, 'w> Checker<'a, 'w> {
    pub fn new(tree: &'a mut Tree<'w>, bodies: &'a mut Bodies, unit: &'a mut Unit, typing: &'a mut Typing) -> Self {
        Checker {
            tree,
            bodies,
            unit,
            typing,
            locals: SecondaryMap::new(),
            holding: HashSet::new(),
            settled: HashMap::new(),
            owner: DefId::default(),
            level: 0,
            work: 0,
            most_work: Limit::TypeWork.value(),
            wanted: Vec::new(),
            given: Vec::new(),
            is_refined: false,
        }
    }

    pub fn fresh(&mut self) -> Term {
        self.fresh_with(false)
    }

    pub fn fresh_with(&mut self, is_tainted: bool) -> Term {
        self.note_taint(is_tainted);
        self.tree
            .terms
            .new_variable(Variable { state: State::Flexible, level: self.level, is_tainted, ..Variable::default() })
            .1
    }

    fn note_taint(&mut self, is_tainted: bool) {
        if is_tainted {
            self.typing.defs[self.owner].meets_unknown = true;
        }
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Limit> {
        self.work += work;
        if self.work > self.most_work { Err(Limit::TypeWork) } else { Ok(()) }
    }

    fn link(&self, term: Term) -> Option<Term> {
        let variable = self.tree.terms.as_variable(term)?;
        if let State::Solved(next) = self.tree.terms[variable].state { Some(next) } else { None }
    }

    /// `term` with solved variables at its head replaced.
    #[inline(always)]
    pub fn find(&mut self, term: Term) -> Term {
        let next = match self.tree.terms.head(term) {
            Head::Var(variable) if let State::Solved(next) = self.tree.terms[variable].state => next,
            Head::Apply => term,
            _ => return term,
        };
        if matches!(self.tree.terms.head(next), Head::Con(_)) { next } else { self.followed(term) }
    }

    #[inline(never)]
    fn followed(&mut self, term: Term) -> Term {
        let mut end = term;
        while let Some(next) = self.link(end) {
            end = next;
        }
        if self.tree.terms.head(end) == Head::Apply && self.link(self.tree.terms.arguments(end)[0]).is_some() {
            let parts = self.tree.terms.parts(end);
            let function = deep(|| self.find(parts[0]));
            end = self.tree.terms.apply(function, &parts[1..]);
        }
        let mut step = term;
        while let (Some(variable), Some(next)) = (self.tree.terms.as_variable(step), self.link(step)) {
            self.tree.terms[variable].state = State::Solved(end);
            step = next;
        }
        end
    }

    pub fn flexible(&self, term: Term) -> Option<TypeVar> {
        self.tree.terms.as_variable(term).filter(|&variable| self.tree.terms[variable].state == State::Flexible)
    }

    /// The variables of `term` that are still to be solved.
    pub fn unsolved(&mut self, term: Term) -> SmallVec<[TypeVar; 4]> {
        /// A term is seldom large enough for sharing to matter.
        const UNSHARED: usize = 32;
        let (mut pending, mut found, mut steps) = (SmallVec::<[Term; 16]>::new(), SmallVec::new(), 0);
        let (mut first, mut seen) = (Some(term), None::<HashSet<Term>>);
        while let Some(next) = first.take().or_else(|| pending.pop()) {
            steps += 1;
            if self.tree.terms.is_closed(next) || steps > UNSHARED && !seen.get_or_insert_default().insert(next) {
                continue;
            }
            match self.tree.terms.as_variable(next).map(|variable| (variable, self.tree.terms[variable].state)) {
                Some((_, State::Solved(inner))) => first = Some(inner),
                Some((variable, _)) => SmallVec::push(&mut found, variable),
                None => self.tree.terms.arguments(next).iter().rev().for_each(|&part| pending.push(part)),
            }
        }
        self.work += steps;
        found
    }

    pub fn taint(&mut self, term: Term) {
        for variable in self.unsolved(term) {
            let variable = &mut self.tree.terms[variable];
            variable.is_tainted |= variable.state == State::Flexible;
        }
    }

    /// Lets inference solve the variables that an annotation has brought into scope.
    pub fn adopt(&mut self, annotation: Term) {
        for variable in self.unsolved(annotation) {
            if self.tree.terms[variable].state == State::Written && self.tree.terms[variable].name.is_none() {
                self.tree.terms[variable] =
                    Variable { state: State::Flexible, level: self.level, ..Variable::default() };
            }
        }
    }

    /// The body of a polymorphic type, with what `each` gives for its variables. Any other type is kept.
    #[inline(always)]
    fn opened(&mut self, term: Term, each: fn(&mut Self) -> Term) -> Term {
        if matches!(self.tree.terms.head(term), Head::Con(_)) { term } else { self.body(term, each) }
    }

    #[inline(never)]
    fn body(&mut self, term: Term, each: fn(&mut Self) -> Term) -> Term {
        let mut term = self.find(term);
        while let (Head::Forall, &[bound, _, body]) = (self.tree.terms.head(term), self.tree.terms.arguments(term)) {
            let variables: Vec<TypeVar> =
                self.tree.terms.arguments(bound).iter().filter_map(|&one| self.tree.terms.as_variable(one)).collect();
            let values: Several = variables.iter().map(|_| each(self)).collect();
            let body = self.tree.terms.instantiate(body, &variables, &values);
            term = self.find(body);
        }
        term
    }

    /// Whether a value of this type is a function of a dictionary.
    pub fn has_context(&mut self, term: Term) -> bool {
        let term = self.find(term);
        matches!((self.tree.terms.head(term), self.tree.terms.arguments(term)), (Head::Forall, &[_, context, _]) if !self.tree.terms.arguments(context).is_empty())
    }

    /// A polymorphic type for one use. Its context is not followed, so its variables are tainted.
    #[inline(always)]
    pub fn for_use(&mut self, term: Term) -> Term {
        self.opened(term, |this| this.fresh_with(true))
    }

    /// A polymorphic type for the code that must have it.
    #[inline(always)]
    pub fn for_definition(&mut self, term: Term) -> Term {
        self.opened(term, |this| this.tree.terms.unknown())
    }

    pub fn unify(&mut self, left: Term, right: Term) -> Result<(), Clash> {
        self.unify_once(left, right, &mut None)
    }

    /// Terms share subterms, so `done` keeps the work linear in their stored size.
    fn unify_once(&mut self, left: Term, right: Term, done: &mut Option<HashSet<(Term, Term)>>) -> Result<(), Clash> {
        /// The pairs of a unification this short are not worth remembering.
        const SHORT: usize = 64;
        let (left, right) = (self.find(left), self.find(right));
        let heads = (self.tree.terms.head(left), self.tree.terms.head(right));
        if left == right && heads.0 != Head::Unknown {
            return Ok(());
        }
        self.spend(1).map_err(Clash::Limit)?;
        let pairs: SmallVec<[(Term, Term); 2]> = match (heads, self.flexible(left), self.flexible(right)) {
            ((Head::Unknown, _) | (_, Head::Unknown), ..) => return self.let_pass(left, right),
            (_, Some(first), Some(second)) if first < second => return self.bind(second, left),
            (_, Some(variable), _) => return self.bind(variable, right),
            (_, _, Some(variable)) => return self.bind(variable, left),
            _ if self.work.is_multiple_of(SHORT) | done.is_some()
                && !done.get_or_insert_default().insert((left, right)) =>
            {
                return Ok(());
            }
            ((Head::Forall, _) | (_, Head::Forall), ..) => {
                smallvec![(self.for_definition(left), self.for_definition(right))]
            }
            ((Head::Apply, _) | (_, Head::Apply), ..) => {
                match (self.tree.terms.unapply(left, 1), self.tree.terms.unapply(right, 1)) {
                    (Some((this, these)), Some((that, those))) => smallvec![(this, that), (these[0], those[0])],
                    _ => return self.differ(left, right),
                }
            }
            _ if heads.0 != heads.1
                || self.tree.terms.arguments(left).len() != self.tree.terms.arguments(right).len() =>
            {
                return self.differ(left, right);
            }
            _ => {
                return (0..self.tree.terms.arguments(left).len()).try_for_each(|place| {
                    let [left, right] = [left, right].map(|whole| self.tree.terms.arguments(whole)[place]);
                    deep(|| self.unify_once(left, right, done))
                });
            }
        };
        deep(|| pairs.into_iter().try_for_each(|(left, right)| self.unify_once(left, right, done)))
    }

    fn let_pass(&mut self, left: Term, right: Term) -> Result<(), Clash> {
        self.typing.defs[self.owner].meets_unknown = true;
        self.taint(left);
        self.taint(right);
        Ok(())
    }

    fn differ(&mut self, left: Term, right: Term) -> Result<(), Clash> {
        let is_variable = |term| matches!(self.tree.terms.head(term), Head::Var(_) | Head::Apply);
        if !self.is_refined || !is_variable(left) && !is_variable(right) {
            return Err(Clash::Different(left, right));
        }
        self.let_pass(left, right)
    }

    fn bind(&mut self, variable: TypeVar, term: Term) -> Result<(), Clash> {
        let Variable { level, is_tainted, .. } = self.tree.terms[variable];
        self.note_taint(is_tainted);
        let others = if self.tree.terms.is_closed(term) { SmallVec::new() } else { self.unsolved(term) };
        for &other in &others {
            self.note_taint(self.tree.terms[other].is_tainted);
            match &mut self.tree.terms[other] {
                _ if other == variable => return Err(Clash::Infinite),
                inner if inner.state == State::Flexible => {
                    (inner.level, inner.is_tainted) = (inner.level.min(level), inner.is_tainted || is_tainted)
                }
                inner if inner.state == State::Rigid && inner.level > level && !is_tainted => {
                    return Err(Clash::Escape);
                }
                _ => {}
            }
        }
        self.tree.terms[variable].state = State::Solved(term);
        self.spend(0).map_err(Clash::Limit)
    }
}
