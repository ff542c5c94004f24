//! Unification.

use super::Typing;
use super::typing::Variable;
use crate::frontend::resolve::tree::Tree;
use crate::frontend::resolve::{Cause, Class, Classes, Head, Term, Terms, TypeVar};
use crate::support::deep;
use crate::support::limits::Limit;
use hashbrown::HashSet;
use smallvec::SmallVec;

/// Why two types do not unify.
pub enum Clash {
    Different(Term, Term),
    Infinite,
    /// A signature's variable would have to be a type from outside its definition.
    Escape,
    NoInstance(Class, Term),
    Outside(Cause),
    Limit(Limit),
}

pub struct Checker<'a> {
    pub tree: &'a Tree,
    pub terms: &'a mut Terms,
    pub typing: &'a mut Typing,
    pub level: u32,
    pub work: usize,
    /// Instances found, or being looked for, in the current top-level definition.
    pub instances: HashSet<(Class, Term)>,
    /// Whether the monomorphism restriction applies, and whether it has held any variable back.
    pub restricts: bool,
    pub has_restricted: bool,
    /// Functions that fold may have any type.
    pub is_relaxed: bool,
}

impl<'a> Checker<'a> {
    pub fn new(tree: &'a Tree, terms: &'a mut Terms, typing: &'a mut Typing, restricts: bool) -> Checker<'a> {
        let (level, work, instances, has_restricted, is_relaxed) = Default::default();
        Checker { tree, terms, typing, level, work, instances, restricts, has_restricted, is_relaxed }
    }

    pub fn fresh(&mut self, classes: Classes) -> Term {
        let (variable, term) = self.terms.new_variable();
        self.typing.variables[variable] = Variable { level: self.level, classes, ..Variable::default() };
        term
    }

    pub fn spend(&mut self, work: usize) -> Result<(), Limit> {
        self.work += work;
        Limit::TypeWork.check(self.work).and(Limit::ProgramSize.check(self.terms.len()))
    }

    /// `term` with solved variables at its head replaced.
    pub fn find(&mut self, term: Term) -> Term {
        let link = |this: &Self, term| {
            if let Head::Var(variable) = this.terms.head(term) { this.typing.variables[variable].link } else { None }
        };
        let end = std::iter::successors(Some(term), |&term| link(self, term)).last().unwrap_or(term);
        let mut step = term;
        while let (Head::Var(variable), Some(next)) = (self.terms.head(step), link(self, step)) {
            self.typing.variables[variable].link = Some(end);
            step = next;
        }
        end
    }

    /// Points every variable at the end of its chain, for the stages that only read.
    pub fn shorten_links(&mut self) {
        for variable in self.typing.variables.keys() {
            if let Some(link) = self.typing.variables[variable].link {
                self.typing.variables[variable].link = Some(self.find(link));
            }
        }
    }

    pub fn unify(&mut self, left: Term, right: Term) -> Result<(), Clash> {
        self.unify_once(left, right, &mut HashSet::new())
    }

    /// Terms share subterms, so `done` keeps the work linear in their stored size.
    fn unify_once(&mut self, left: Term, right: Term, done: &mut HashSet<(Term, Term)>) -> Result<(), Clash> {
        let (left, right) = (self.find(left), self.find(right));
        if left == right {
            return Ok(());
        }
        self.spend(1).map_err(Clash::Limit)?;
        match (self.flexible(left), self.flexible(right)) {
            (Some(first), Some(second)) if first < second => self.bind(second, left),
            (Some(variable), _) => self.bind(variable, right),
            (_, Some(variable)) => self.bind(variable, left),
            _ if self.terms.head(left) != self.terms.head(right) => Err(Clash::Different(left, right)),
            _ if !done.insert((left, right)) => Ok(()),
            _ => {
                let mut pairs = self.terms.parts(left).into_iter().zip(self.terms.parts(right));
                deep(|| pairs.try_for_each(|(left, right)| self.unify_once(left, right, done)))
            }
        }
    }

    pub fn flexible(&self, term: Term) -> Option<TypeVar> {
        match self.terms.head(term) {
            Head::Var(variable) if !self.typing.variables[variable].is_rigid => Some(variable),
            _ => None,
        }
    }

    fn bind(&mut self, variable: TypeVar, term: Term) -> Result<(), Clash> {
        let Variable { level, classes, .. } = self.typing.variables[variable];
        let (mut pending, mut seen): (SmallVec<[Term; 8]>, _) = (smallvec::smallvec![term], HashSet::new());
        while let Some(next) = pending.pop() {
            self.spend(1).map_err(Clash::Limit)?;
            match self.terms.head(next) {
                _ if self.terms.is_closed(next) => {}
                Head::Var(other) if other == variable => return Err(Clash::Infinite),
                Head::Var(other) => match &mut self.typing.variables[other] {
                    Variable { link: Some(link), .. } => pending.push(*link),
                    state if state.is_rigid && state.level > level => return Err(Clash::Escape),
                    state => state.level = state.level.min(level),
                },
                _ if seen.insert(next) => pending.extend_from_slice(self.terms.arguments(next)),
                _ => {}
            }
        }
        classes.iter().try_for_each(|class| self.require(class, term))?;
        self.typing.variables[variable].link = Some(term);
        Ok(())
    }
}
