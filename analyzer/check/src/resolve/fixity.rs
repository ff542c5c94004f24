//! Operator precedence, as in section 10.6 of the Haskell 2010 Report.

use super::locals::Value;
use super::resolver::Resolver;
use itertools::Itertools;
use smallvec::SmallVec;
use strictly_base::{Limit, Problem, Span};
use strictly_syntax::ast::{Associativity, ExprId, Fixity, Name, Piece};

const NEGATION: Fixity = Fixity { associativity: Associativity::Left, precedence: 6 };
/// Every fixity is tried for a chain with at most this many unknown operators, and this many pieces.
const MOST_UNKNOWN: usize = 2;
const LONGEST_TRIED: usize = 24;

/// One step of an operator expression in postfix order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Operand(ExprId),
    /// The missing operand of a section.
    Hole,
    Binary(Name, Span),
    Negate(Span),
}

pub type Steps = SmallVec<[Step; 8]>;

/// Why a chain has no one grouping.
pub enum Ungrouped {
    /// It depends on this operator's fixity, which is unknown.
    Unknown(Name),
    /// An error, which has been reported.
    Invalid,
}

impl Resolver<'_, '_> {
    /// The pieces in postfix order.
    pub fn postfix(&mut self, pieces: &[Piece], whole: Span) -> Result<Steps, Ungrouped> {
        if let Err(limit) = Limit::Nesting.check(pieces.len() / 2) {
            self.report(Problem::limit(whole, limit).help("each operator of a chain counts as one level"));
            return Err(Ungrouped::Invalid);
        }
        let (mut chain, mut unknown) = (SmallVec::<[(Step, Option<Fixity>); 8]>::new(), SmallVec::<[Name; 2]>::new());
        for &piece in pieces {
            let step = match piece {
                Piece::Operand(operand) => Step::Operand(operand),
                Piece::Negation(span) => Step::Negate(span),
                Piece::Operator(name, span) => Step::Binary(name, span),
            };
            let fixity = if let Step::Binary(name, _) = step { self.fixity(name) } else { Some(NEGATION) };
            if let (Step::Binary(name, _), None) = (step, fixity)
                && unknown.len() <= MOST_UNKNOWN
                && !unknown.contains(&name)
            {
                unknown.push(name);
            }
            chain.push((step, fixity));
        }
        let is_single = chain.iter().filter(|(step, _)| !matches!(step, Step::Operand(_))).count() == 1;
        if let Some(&first) = unknown.first().filter(|_| !is_single) {
            return agreed(&chain, &unknown).ok_or(Ungrouped::Unknown(first));
        }
        grouped(chain.iter().map(|&(step, fixity)| (step, fixity.unwrap_or(Fixity::DEFAULT)))).map_err(
            |(earlier, later)| {
                let describe =
                    |step| if let Step::Binary(name, _) = step { self.quoted(name.base) } else { "negation".into() };
                let message = format!("{} cannot follow {} without parentheses", describe(later), describe(earlier));
                self.error(if let Step::Binary(_, span) | Step::Negate(span) = later { span } else { whole }, message);
                Ungrouped::Invalid
            },
        )
    }

    fn fixity(&self, name: Name) -> Option<Fixity> {
        match self.lookup(name).ok().filter(|_| !self.is_veiled(name))? {
            Value::Local(_) => Some(Fixity::DEFAULT),
            Value::Def(def) => Some(self.tree.defs[def].fixity),
            Value::Constructor(constructor) => Some(self.tree.constructors[constructor].fixity),
            Value::Unknown => None,
        }
    }
}

/// The grouping, if it is the same under all the fixities of the `unknown` operators that make the chain valid.
fn agreed(chain: &[(Step, Option<Fixity>)], unknown: &[Name]) -> Option<Steps> {
    if unknown.len() > MOST_UNKNOWN || chain.len() > LONGEST_TRIED {
        return None;
    }
    let sides = [Associativity::Left, Associativity::Right, Associativity::None];
    let all = (0..=9).cartesian_product(sides).map(|(precedence, associativity)| Fixity { associativity, precedence });
    let grouping = |guess: Vec<Fixity>| {
        let guessed = |step| unknown.iter().position(|&name| matches!(step, Step::Binary(own, _) if own == name));
        let steps = grouped(
            chain.iter().map(|&(step, known)| (step, known.unwrap_or_else(|| guess[guessed(step).unwrap_or(0)]))),
        );
        // A section's hole belongs to the outermost operator.
        let is_section = |steps: &Steps| match (steps.first(), steps.get(steps.len().wrapping_sub(2))) {
            (Some(Step::Hole), _) => steps.last() == Some(&chain[0].0),
            (_, last_operand) => !steps.contains(&Step::Hole) || last_operand == Some(&Step::Hole),
        };
        steps.ok().filter(is_section)
    };
    unknown.iter().map(|_| all.clone()).multi_cartesian_product().filter_map(grouping).all_equal_value().ok()
}

/// The error is an operator, and a later one that cannot follow it.
fn grouped(chain: impl Iterator<Item = (Step, Fixity)>) -> Result<Steps, (Step, Step)> {
    let (mut steps, mut waiting, mut after_operand) = (Steps::new(), SmallVec::<[(Step, Fixity); 4]>::new(), false);
    for (step, fixity) in chain {
        match step {
            Step::Operand(_) => {
                steps.push(step);
                after_operand = true;
                continue;
            }
            Step::Binary(..) if !after_operand => steps.push(Step::Hole),
            _ => {}
        }
        while let Some(&(earlier, other)) = waiting.last().filter(|(_, other)| other.precedence >= fixity.precedence) {
            let same_side = other.associativity == fixity.associativity && fixity.associativity != Associativity::None;
            if matches!(step, Step::Negate(_)) || other.precedence == fixity.precedence && !same_side {
                return Err((earlier, step));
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
    steps.extend((!after_operand).then_some(Step::Hole));
    steps.extend(waiting.into_iter().rev().map(|(step, _)| step));
    Ok(steps)
}
