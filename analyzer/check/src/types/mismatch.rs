//! Saying why types do not fit.

use super::Printer;
use super::unify::{Checker, Clash, Wanted};
use crate::tree::{DefId, Head, Standard, Term, TyConId};
use strictly_base::{Limit, Problem, Span, counted};

const LONGEST_TYPE: usize = 200;

/// Why checking a top-level definition stopped.
pub struct Failure {
    pub problem: Problem,
    /// The definition to blame, where it may not be the one being checked.
    pub owner: Option<DefId>,
}

pub type Checked<T = ()> = Result<T, Box<Failure>>;

fn failure(problem: Problem) -> Box<Failure> {
    Box::new(Failure { problem, owner: None })
}

pub fn past(limit: Limit, span: Span) -> Box<Failure> {
    failure(Problem::limit(span, limit))
}

impl Checker<'_, '_> {
    /// Makes what was `found` at `span` be what is `expected` there.
    pub fn expect(&mut self, expected: Term, found: Term, span: Span) -> Checked {
        self.unify(expected, found).map_err(|clash| self.explain(clash, expected, found, span))
    }

    /// The types in backticks, with the same names for the same variables.
    fn shown<const N: usize>(&mut self, terms: [Term; N]) -> [String; N] {
        let terms = terms.map(|term| self.tree.terms.solved(term));
        let mut printer = Printer::new(self.tree, self.unit, LONGEST_TYPE);
        terms.iter().for_each(|&term| printer.reserve(term));
        terms.map(|term| format!("`{}`", printer.term(term)))
    }

    pub fn explain(&mut self, clash: Clash, expected: Term, found: Term, span: Span) -> Box<Failure> {
        let [wanted, given] = self.shown([expected, found]);
        let mismatch = Problem::error(span, format!("expected {wanted}, found {given}"));
        let [is_wanted, is_given] =
            [expected, found].map(|term| self.find(term)).map(|term| self.tree.terms.as_arrow(term).is_some());
        let is_rigid = |term| matches!(self.tree.terms.head(term), Head::Var(_));
        failure(match clash {
            Clash::Limit(limit) => Problem::limit(span, limit),
            Clash::Infinite => mismatch.help("the one contains the other, so the type would be infinite"),
            Clash::Escape => mismatch
                .help("a variable in a signature stands for every type, not for one fixed outside the definition"),
            Clash::Different(..) if wanted == given => mismatch.help("two different types have the same name"),
            Clash::Different(..) if is_given && !is_wanted => mismatch.help("an argument may be missing"),
            Clash::Different(left, right) if is_rigid(left) || is_rigid(right) => {
                mismatch.help("a variable in a signature stands for every type")
            }
            Clash::Different(..) => mismatch,
        })
    }

    pub fn no_instance(&mut self, wanted: Wanted, class: TyConId) -> Box<Failure> {
        let subject =
            self.tree.key_argument(class, self.tree.terms.arguments(wanted.constraint)).unwrap_or(wanted.constraint);
        let [constraint, shown] = self.shown([wanted.constraint, subject]);
        let (name, standard) = (self.tree.tycons[class].name.text(), self.tree.standard(class));
        let lacking = Problem::error(wanted.span, format!("expected a type in class {name}, found {shown}"));
        let is_own = |tycon: TyConId| !tycon.module.is_built_in();
        let problem = match self.tree.terms.as_con(subject) {
            None => lacking.help(format!("add {constraint} to the signature's context")),
            Some(TyConId::ARROW) => lacking.help("an argument may be missing, or there is one too many"),
            Some(_) if wanted.is_literal && standard.is_some_and(Standard::is_numeric) => {
                let found = if standard == Some(Standard::Num) { "number" } else { "fraction" };
                Problem::error(wanted.span, format!("expected {shown}, found a {found}"))
            }
            Some(tycon) if is_own(tycon) && standard.is_some_and(Standard::is_derivable) => {
                lacking.help(format!("add `deriving {name}` to its declaration"))
            }
            Some(_) => lacking,
        };
        Box::new(Failure { problem, owner: Some(wanted.owner) })
    }

    pub fn ambiguous(&mut self, wanted: Wanted) -> Box<Failure> {
        let [constraint] = self.shown([wanted.constraint]);
        let problem = Problem::error(wanted.span, format!("nothing says which type is meant in {constraint}"));
        let help = "a definition without parameters has one type, unless it has a signature";
        Box::new(Failure { problem: problem.help(help), owner: Some(wanted.owner) })
    }

    /// A function of type `term`, which takes `most` arguments, is given another `what` at `span`.
    pub fn too_many(&mut self, what: &str, most: usize, term: Term, span: Span) -> Box<Failure> {
        let [shown] = self.shown([term]);
        let expected = if most == 0 { format!("no {what}s") } else { format!("at most {}", counted(most, what)) };
        failure(Problem::error(span, format!("expected {expected} for the type {shown}, found more")))
    }
}
