//! Operator precedence, as in section 10.6 of the Haskell 2010 Report.

use super::resolver::Resolver;
use super::scope::DEFAULT_FIXITY;
use crate::frontend::syntax::ast::{Associativity, ExprId, Fixity, Name, Piece};
use crate::ir::IntegerId;
use crate::support::limits::Limit;
use crate::text::{Problem, Span};
use smallvec::SmallVec;

const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };

/// One step of an operator expression in postfix order.
#[derive(Clone, Copy)]
pub enum Step {
    Operand(ExprId),
    /// The missing operand of a section.
    Hole,
    Binary(Name, Span),
    Negate(Span),
}

impl Resolver<'_> {
    pub fn precedence(&mut self, written: Option<(IntegerId, Span)>) -> u8 {
        let Some((value, span)) = written else { return DEFAULT_FIXITY.precedence };
        u8::try_from(&self.tree.lexicon[value]).ok().filter(|&precedence| precedence <= 9).unwrap_or_else(|| {
            self.error(span, "a precedence is a digit, 0 to 9");
            DEFAULT_FIXITY.precedence
        })
    }

    /// The pieces in postfix order. `None` flaws the declaration.
    pub fn postfix(&mut self, pieces: &[Piece], whole: Span) -> Option<SmallVec<[Step; 8]>> {
        if let Err(limit) = Limit::Nesting.check(pieces.len() / 2) {
            self.report(Problem::limit(whole, limit).help("each operator of a chain counts as one level"));
            return None;
        }
        let mut steps = SmallVec::new();
        let mut waiting: SmallVec<[(Step, Fixity); 4]> = SmallVec::new();
        let mut after_operand = false;
        for &piece in pieces {
            let (step, span) = match piece {
                Piece::Operand(operand) => {
                    steps.push(Step::Operand(operand));
                    after_operand = true;
                    continue;
                }
                Piece::Minus(span) if !after_operand => (Step::Negate(span), span),
                Piece::Minus(span) => {
                    (Step::Binary(Name { module: None, base: self.tree.lexicon.intern("-") }, span), span)
                }
                Piece::Operator(name, span) => (Step::Binary(name, span), span),
            };
            let fixity = match step {
                Step::Binary(name, _) => self.fixity(name, span)?,
                _ => NEGATION,
            };
            if matches!(step, Step::Binary(..)) && !after_operand {
                steps.push(Step::Hole);
            }
            while let Some(&(earlier, other)) =
                waiting.last().filter(|(_, other)| other.precedence >= fixity.precedence)
            {
                let same_side =
                    other.associativity == fixity.associativity && fixity.associativity != Associativity::None;
                if matches!(step, Step::Negate(_)) || other.precedence == fixity.precedence && !same_side {
                    let message =
                        format!("{} cannot follow {} without parentheses", self.describe(step), self.describe(earlier));
                    self.error(span, message);
                    return None;
                }
                if other.precedence == fixity.precedence && fixity.associativity == Associativity::Right {
                    break;
                }
                steps.push(earlier);
                waiting.pop();
            }
            waiting.push((step, fixity));
            after_operand = false;
        }
        if !after_operand {
            steps.push(Step::Hole);
        }
        steps.extend(waiting.into_iter().rev().map(|(step, _)| step));
        Some(steps)
    }

    /// An operator that we cannot use has a fixity that we may not know, so nothing is grouped by it.
    fn fixity(&mut self, name: Name, span: Span) -> Option<Fixity> {
        self.value(name, span)?;
        Some(self.binding(name)?.fixity.unwrap_or(DEFAULT_FIXITY))
    }

    fn describe(&self, step: Step) -> String {
        if let Step::Binary(name, _) = step { self.quoted(name.base) } else { "negation".into() }
    }
}
