//! Saying why types do not fit.

use super::Printer;
use super::unify::{Checker, Clash};
use crate::frontend::resolve::{Cause, Class, Head, Term};
use crate::support::counted;
use crate::support::limits::Limit;
use crate::text::{Problem, Span};

const LONGEST_TYPE: usize = 200;

/// Why checking a top-level definition stopped.
pub enum Failure {
    /// With the heads of the two types, where they differ.
    Error(Problem, Option<(Head, Head)>),
    Outside(Cause, Span),
}

pub type Checked<T = ()> = Result<T, Box<Failure>>;

pub fn past(limit: Limit, span: Span) -> Box<Failure> {
    Box::new(Failure::Error(Problem::limit(span, limit), None))
}

impl Checker<'_> {
    /// Makes what was `found` at `span` be what is `expected` there.
    pub fn expect(&mut self, expected: Term, found: Term, span: Span) -> Checked {
        self.unify(expected, found).map_err(|clash| self.explain(clash, expected, found, span))
    }

    pub fn explain(&mut self, clash: Clash, expected: Term, found: Term, span: Span) -> Box<Failure> {
        let culprit = if let Clash::NoInstance(_, term) = clash { term } else { found };
        let [expected, found, culprit] = [expected, found, culprit].map(|term| self.typing.solved(self.terms, term));
        let mut printer = Printer::new(self.tree, self.terms, self.typing, LONGEST_TYPE);
        [expected, found].into_iter().for_each(|term| printer.reserve(term));
        let mut describe = |term| match self.flexible(term) {
            Some(variable) if self.typing.variables[variable].classes.implies(Class::Num) => "a number".to_owned(),
            _ => format!("`{}`", printer.term(term)),
        };
        let mismatch = Problem::error(span, format!("expected {}, found {}", describe(expected), describe(found)));
        let is_rigid = |term| matches!(self.terms.head(term), Head::Var(_)) && self.flexible(term).is_none();
        let is_function = |term| self.terms.head(term) == Head::Arrow;
        let mut heads = None;
        let problem = match clash {
            Clash::Outside(cause) => return Box::new(Failure::Outside(cause, span)),
            Clash::Limit(limit) => return past(limit, span),
            Clash::Infinite => mismatch.help("the one contains the other, so the type would be infinite"),
            Clash::Escape => mismatch
                .help("a variable in a signature stands for every type, not for one fixed outside the definition"),
            Clash::NoInstance(class, _) if is_rigid(culprit) => {
                let name = printer.term(culprit);
                Problem::error(span, format!("expected a type in class {class}, found `{name}`"))
                    .help(format!("add `{class} {name}` to the signature's context"))
            }
            Clash::NoInstance(Class::Num | Class::Integral, _) | Clash::Different(..)
                if is_function(found) && !is_function(expected) =>
            {
                mismatch.help("an argument may be missing")
            }
            Clash::NoInstance(Class::Num | Class::Integral, _) => mismatch,
            Clash::NoInstance(class, _) => {
                let problem = Problem::error(
                    span,
                    format!("expected a type in class {class}, found `{}`", printer.term(culprit)),
                );
                if matches!(self.terms.head(culprit), Head::Data(_)) && class != Class::Enum {
                    problem.help(format!("add `deriving {class}` to its declaration"))
                } else {
                    problem
                }
            }
            Clash::Different(left, right) if is_rigid(left) || is_rigid(right) => {
                mismatch.help("a variable in a signature stands for every type")
            }
            Clash::Different(left, right) => {
                heads = Some((self.terms.head(left), self.terms.head(right)));
                mismatch
            }
        };
        Box::new(Failure::Error(problem, heads))
    }

    /// A function of type `term`, which takes `most` arguments, is given another `what` at `span`.
    pub fn too_many(&mut self, what: &str, most: usize, term: Term, span: Span) -> Box<Failure> {
        let term = self.typing.solved(self.terms, term);
        let text = Printer::new(self.tree, self.terms, self.typing, LONGEST_TYPE).qualified(term);
        let expected = if most == 0 { format!("no {what}s") } else { format!("at most {}", counted(most, what)) };
        Box::new(Failure::Error(
            Problem::error(span, format!("expected {expected} for the type `{text}`, found more")),
            None,
        ))
    }
}
