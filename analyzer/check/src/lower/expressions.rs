//! Lowering expressions.

use super::calls::Argument;
use super::lowering::{Lowered, Lowering};
use crate::tree::{self, ConstructorId, Head, Kind, Standard, Term, TyConId};
use num_bigint::BigInt;
use num_integer::Integer;
use strictly_base::{Few, deep};
use strictly_core::ir::{Expr, ExprId, Literal, Number, Primitive, TypeId};
use strictly_syntax::ast;

impl Lowering<'_> {
    /// `expr` at its own type.
    pub fn expression(&mut self, expr: tree::ExprId) -> Lowered {
        self.undelayed(expr).and_then(|lowered| self.delayed(expr, lowered))
    }

    /// A value whose place wants a context is a function of its dictionary, whatever its code does.
    fn delayed(&mut self, expr: tree::ExprId, lowered: ExprId) -> Lowered {
        if !self.module.typing.delayed.contains(&expr) || matches!(self.program[lowered], Expr::Lambda(..)) {
            return Ok(lowered);
        }
        self.add(Expr::Primitive(Primitive::Delay, [lowered].into()), self.program.type_of(lowered))
    }

    fn undelayed(&mut self, expr: tree::ExprId) -> Lowered {
        if let tree::Expr::Local(local) = self.module.bodies.exprs[expr].0 {
            return self.in_expression(expr, |this| this.read(this.locals[local]));
        }
        let type_ = self.type_of(self.module.typing.exprs[expr])?;
        deep(|| self.near(expr, type_))
    }

    pub fn at(&mut self, expr: tree::ExprId, wanted: TypeId) -> Lowered {
        let lowered = match self.module.bodies.exprs[expr].0 {
            tree::Expr::Local(_) => self.undelayed(expr)?,
            _ => deep(|| self.near(expr, wanted))?,
        };
        self.fit(lowered, wanted).and_then(|fitted| self.delayed(expr, fitted))
    }

    /// `expr` at the type `wanted`, or at its own where it has one.
    fn near(&mut self, expr: tree::ExprId, wanted: TypeId) -> Lowered {
        self.in_expression(expr, |this| this.form(expr, wanted))
    }

    fn form(&mut self, expr: tree::ExprId, wanted: TypeId) -> Lowered {
        let lowered = match self.module.bodies.exprs[expr].0 {
            tree::Expr::Local(local) => return self.read(self.locals[local]),
            tree::Expr::Literal(literal) => {
                let term = self.closed(self.module.typing.exprs[expr]);
                return self.literal(literal, term);
            }
            tree::Expr::Lambda(ref clauses) => {
                let fits = self.has_arity(wanted, clauses[0].patterns.len()).is_ok();
                let type_ = if fits { wanted } else { self.type_of(self.module.typing.exprs[expr])? };
                let (parameters, body) = self.function(clauses, type_)?;
                return self.add(Expr::Lambda(parameters, body), type_);
            }
            tree::Expr::If(test, yes, no) => Expr::If(self.test(test)?, self.at(yes, wanted)?, self.at(no, wanted)?),
            tree::Expr::Case(subject, ref clauses) => {
                let subject = self.expression(subject)?;
                return self.named(subject, |this, subject| this.clauses(&[subject], clauses, wanted));
            }
            tree::Expr::Let(ref bindings, body) => {
                return self.with_bindings(bindings, |this| this.at(body, wanted));
            }
            tree::Expr::List(ref elements) => return self.list(elements, self.module.typing.exprs[expr]),
            tree::Expr::Typed(inner, _) => return deep(|| self.near(inner, wanted)),
            _ => return self.call(expr, &[], wanted).map(|call| self.placed(call)),
        };
        self.add(lowered, wanted)
    }

    pub fn test(&mut self, test: tree::ExprId) -> Lowered {
        let bool = self.erased(self.tree.basics.bool)?;
        self.at(test, bool)
    }

    fn list(&mut self, elements: &[tree::ExprId], term: Term) -> Lowered {
        let type_ = self.type_of(term)?;
        let element = self.field_types(type_, strictly_core::ir::Tag::from_u32(1))?[0];
        let elements: Vec<_> = elements.iter().map(|&one| self.at(one, element)).collect::<Lowered<_>>()?;
        let nil = self.construct(ConstructorId::NIL, Few::default(), type_)?;
        elements.iter().try_rfold(nil, |rest, &head| self.construct(ConstructorId::CONS, [head, rest].into(), type_))
    }

    /// The literal itself, if its closed type is one whose values the core language has.
    pub fn plain_literal(&mut self, literal: ast::Literal, is_negated: bool, term: Term) -> Option<Literal> {
        let (digits, exponent) = match literal {
            ast::Literal::Char(character) => return Some(Literal::Char(character)),
            ast::Literal::Text(text) => {
                let characters = self.module.bodies.literals[text].iter().copied();
                return Some(Literal::Text(self.program.literals.intern_text(characters)));
            }
            ast::Literal::Integer(digits) => (digits, None),
            ast::Literal::Fraction(digits, exponent) => (digits, Some(exponent)),
        };
        let number = match (self.tree.terms.head(term), exponent) {
            (Head::Con(tycon), _) if let Kind::Number(number) = self.tree.tycons[tycon].kind => number,
            (Head::Opaque(assumed), None) if assumed.has(Standard::Num) => Number::Integer,
            _ => return None,
        };
        let value = &self.module.bodies.literals[digits];
        let value = if is_negated { -value } else { value.clone() };
        let text = || format!("{value}e{}", exponent.unwrap_or(0));
        match number {
            Number::Float => text().parse::<f32>().ok().map(|near| Literal::Float(f64::from(near).to_bits())),
            Number::Double => text().parse::<f64>().ok().map(|near| Literal::Float(near.to_bits())),
            _ if exponent.is_some() => None,
            _ => Some(Literal::Integer(self.program.literals.intern_integer(number.wrapped(value)))),
        }
    }

    /// A literal at a closed type. One that is not plain goes through `fromInteger` or `fromRational`.
    pub fn literal(&mut self, literal: ast::Literal, term: Term) -> Lowered {
        let type_ = self.erased(term)?;
        let (digits, exponent) = match (self.plain_literal(literal, false, term), literal) {
            (Some(plain), _) => return self.add(Expr::Literal(plain), type_),
            (_, ast::Literal::Fraction(digits, exponent)) => (digits, exponent),
            (_, ast::Literal::Integer(digits)) => {
                let integer = self.integer(self.module.bodies.literals[digits].clone())?;
                return self.call_method("fromInteger", term, &[integer], type_);
            }
            _ => unreachable!("characters and strings are plain"),
        };
        let (digits, scale) = (&self.module.bodies.literals[digits], BigInt::from(10).pow(exponent.unsigned_abs()));
        let (above, below) = if exponent < 0 { (digits.clone(), scale) } else { (digits * scale, 1.into()) };
        let common = above.gcd(&below);
        let (fields, constructor) =
            ([self.integer(above / &common)?, self.integer(below / common)?], self.tree.base_constructor("Ratio'"));
        let (integer, ratio): (Term, TyConId) =
            (self.tree.base_type("Integer"), self.tree.constructors[constructor].data);
        let rational = self.tree.terms.con(ratio, &[integer]);
        let rational =
            self.erased(rational).and_then(|rational| self.construct(constructor, fields.into(), rational))?;
        self.call_method("fromRational", term, &[rational], type_)
    }

    fn integer(&mut self, value: BigInt) -> Lowered {
        let (literal, type_) =
            (Literal::Integer(self.program.literals.intern_integer(value)), self.base_type("Integer")?);
        self.add(Expr::Literal(literal), type_)
    }

    /// `function` applied to the value of a variable.
    pub fn call_on(&mut self, function: tree::ExprId, subject: strictly_core::ir::VarId, result: TypeId) -> Lowered {
        let subject = self.read(subject)?;
        self.call(function, &[Argument::Lowered(subject)], result).and_then(|call| self.fit(call, result))
    }
}
