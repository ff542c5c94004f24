//! What a condition says about its operands when it holds, and when it does not.

use super::interval::Interval;
use super::knowledge::{Knowledge, Name};
use super::numbering::Numbering;
use super::walk::{Step, Walk};
use strictly_base::deep;
use strictly_core::ir::{Arithmetic, Comparison, Expr, ExprId, Literal, Primitive};

/// What is known after each outcome of a test. None is an outcome that cannot happen.
#[derive(Default)]
pub struct Outcomes {
    pub yes: Option<Knowledge>,
    pub no: Option<Knowledge>,
}

impl Outcomes {
    fn swapped(self) -> Outcomes {
        Outcomes { yes: self.no, no: self.yes }
    }
}

/// A call of the prelude's `not`, `&&` or `||`. As plain calls they would hide the comparisons inside.
pub enum Connective {
    Not(ExprId),
    And(ExprId, ExprId),
    Or(ExprId, ExprId),
}

impl Walk<'_, '_> {
    fn prelude_name(&self, expr: ExprId) -> Option<&str> {
        let Expr::Function(function) = self.program[expr] else { return None };
        let definition = &self.program.functions[function];
        (definition.is_built_in() && definition.parent.is_none()).then(|| self.program.name(function))
    }

    /// `f $ x` as `f x`, so that `f` does not escape.
    pub fn without_dollar<'e>(&self, head: ExprId, operands: &'e [ExprId]) -> (ExprId, &'e [ExprId]) {
        let is_dollar = operands.len() > 1 && self.prelude_name(head) == Some("$");
        if is_dollar { (operands[0], &operands[1..]) } else { (head, operands) }
    }

    pub fn connective(&self, expr: ExprId) -> Option<Connective> {
        let Expr::Apply(head, operands) = &self.program[expr] else { return None };
        let (head, operands) = self.without_dollar(*head, operands);
        match (self.prelude_name(head)?, operands) {
            ("not", &[only]) => Some(Connective::Not(only)),
            ("&&", &[left, right]) => Some(Connective::And(left, right)),
            ("||", &[left, right]) => Some(Connective::Or(left, right)),
            _ => None,
        }
    }

    /// A comparison or a connective as a value.
    pub fn truth(&mut self, expr: ExprId, known: &Knowledge) -> Step {
        let known = self.copy(known)?;
        let Outcomes { yes, no } = self.test(expr, known)?;
        Ok(Interval::between(u8::from(no.is_none()), u8::from(yes.is_some())))
    }

    pub fn test(&mut self, expr: ExprId, known: Knowledge) -> Step<Outcomes> {
        deep(|| match (self.connective(expr), &self.program[expr]) {
            (Some(Connective::Not(inner)), _) => self.test(inner, known).map(Outcomes::swapped),
            (Some(Connective::And(left, right)), _) => {
                let first = self.test(left, known)?;
                let second = self.test_if_reached(right, first.yes)?;
                Ok(Outcomes { yes: second.yes, no: Knowledge::either(first.no, second.no) })
            }
            (Some(Connective::Or(left, right)), _) => {
                let first = self.test(left, known)?;
                let second = self.test_if_reached(right, first.no)?;
                Ok(Outcomes { yes: Knowledge::either(first.yes, second.yes), no: second.no })
            }
            (None, Expr::Primitive(Primitive::Comparison(comparison), operands)) => {
                self.compare(*comparison, [operands[0], operands[1]], known)
            }
            (None, _) => {
                let (value, copy) = (self.value(expr, &known)?, self.copy(&known)?);
                let given = |tag: u8, known| self.assume(expr, value.intersection(&Interval::only(tag)), known);
                Ok(Outcomes { yes: given(1, copy), no: given(0, known) })
            }
        })
    }

    fn test_if_reached(&mut self, expr: ExprId, known: Option<Knowledge>) -> Step<Outcomes> {
        known.map_or(Ok(Outcomes::default()), |known| self.test(expr, known))
    }

    fn compare(&mut self, comparison: Comparison, [left, right]: [ExprId; 2], known: Knowledge) -> Step<Outcomes> {
        let (x, y, copy) = (self.value(left, &known)?, self.value(right, &known)?, self.copy(&known)?);
        let numbering = self.numbering(left);
        let given = |comparison, has_held: bool, known| {
            let comparison = match (numbering, comparison) {
                (Numbering::Unbounded | Numbering::Within(..) | Numbering::Whole, _) => Some(comparison),
                (Numbering::None, _) | (_, Comparison::NotEqual) => None,
                // NaN fails every other test, and only `any` covers it.
                (_, Comparison::Equal) => Some(comparison),
                _ if !has_held && (x == Interval::ANY || y == Interval::ANY) => None,
                (_, Comparison::Less | Comparison::LessEqual) => Some(Comparison::LessEqual),
                (_, Comparison::Greater | Comparison::GreaterEqual) => Some(Comparison::GreaterEqual),
            };
            let Some(comparison) = comparison else { return (!x.is_none() && !y.is_none()).then_some(known) };
            let known = self.assume(left, x.such_that(comparison, &y), known)?;
            self.assume(right, y.such_that(mirrored(comparison), &x), known)
        };
        Ok(Outcomes { yes: given(comparison, true, copy), no: given(opposite(comparison), false, known) })
    }

    fn numbering(&self, expr: ExprId) -> Numbering {
        Numbering::of(&self.program.types[self.program.type_of(expr)])
    }

    /// Whether a step of arithmetic can be undone, because it cannot have wrapped.
    fn is_reversible(&self, expr: ExprId, known: &Knowledge) -> bool {
        let Expr::Primitive(primitive, operands) = &self.program[expr] else { return true };
        let value = |&operand: &ExprId| match self.program[operand] {
            Expr::Variable(variable) => known.get(Name::Variable(variable)),
            _ => self.literal(operand).unwrap_or(Interval::ANY),
        };
        let (numbering, values) = (self.numbering(expr), operands.iter().map(value).collect::<Vec<_>>());
        match *primitive {
            _ if numbering == Numbering::Dense => false,
            Primitive::Arithmetic(operation) => {
                numbering.is_exact(&values, |values| values[0].calculate(operation, &values[1]))
            }
            Primitive::Negate => numbering.is_exact(&values, |values| values[0].negated()),
            Primitive::Convert => self.numbering(operands[0]).fits(numbering),
            _ => false,
        }
    }

    /// What is known once `expr` has given one of `allowed`. None if that cannot happen.
    fn assume(&self, mut expr: ExprId, mut allowed: Interval, known: Knowledge) -> Option<Knowledge> {
        while !allowed.is_none() {
            (expr, allowed) = match &self.program[expr] {
                _ if !self.is_reversible(expr, &known) => return Some(known),
                Expr::Variable(variable) => return known.given(Name::Variable(*variable), &allowed),
                Expr::Function(function) => return known.given(Name::Constant(*function), &allowed),
                Expr::Primitive(Primitive::Negate, operands) => (operands[0], allowed.negated()),
                Expr::Primitive(Primitive::Convert, operands) => (operands[0], allowed),
                Expr::Primitive(Primitive::Arithmetic(operation), operands) => {
                    match (operation, self.literal(operands[0]), self.literal(operands[1])) {
                        (Arithmetic::Add, _, Some(right)) => (operands[0], allowed.minus(&right)),
                        (Arithmetic::Add, Some(left), _) => (operands[1], allowed.minus(&left)),
                        (Arithmetic::Subtract, _, Some(right)) => (operands[0], allowed.plus(&right)),
                        (Arithmetic::Subtract, Some(left), _) => (operands[1], left.minus(&allowed)),
                        _ => return Some(known),
                    }
                }
                _ => return Some(known),
            };
        }
        None
    }

    pub fn literal(&self, expr: ExprId) -> Option<Interval> {
        let Expr::Literal(Literal::Integer(number)) = self.program[expr] else { return None };
        Some(self.numbering(expr).literal(Interval::only(self.program.literals[number].clone())))
    }
}

/// The comparison that holds when this one does not.
fn opposite(comparison: Comparison) -> Comparison {
    match comparison {
        Comparison::Equal => Comparison::NotEqual,
        Comparison::NotEqual => Comparison::Equal,
        Comparison::Less => Comparison::GreaterEqual,
        Comparison::LessEqual => Comparison::Greater,
        Comparison::Greater => Comparison::LessEqual,
        Comparison::GreaterEqual => Comparison::Less,
    }
}

/// The comparison that says the same with its operands exchanged.
fn mirrored(comparison: Comparison) -> Comparison {
    match comparison {
        Comparison::Equal | Comparison::NotEqual => comparison,
        Comparison::Less => Comparison::Greater,
        Comparison::LessEqual => Comparison::GreaterEqual,
        Comparison::Greater => Comparison::Less,
        Comparison::GreaterEqual => Comparison::LessEqual,
    }
}
