//! Lowering expressions.

use super::instances::{Lowered, Lowering};
use crate::frontend::resolve::ConstructorId;
use crate::frontend::resolve::tree::{self, Body};
use crate::ir::{Expr, ExprId, Primitive, Tag, TypeId, VarId};
use crate::support::deep;
use cranelift_entity::EntityRef;

/// Something that the core language has only with all its operands.
#[derive(Clone, Copy)]
enum Operator {
    Primitive(Primitive),
    Constructor(ConstructorId),
}

impl Lowering<'_> {
    pub fn expression(&mut self, expr: tree::ExprId) -> Lowered {
        deep(|| self.expression_here(expr))
    }

    fn type_of(&mut self, expr: tree::ExprId) -> Lowered<TypeId> {
        let term = self.types.closed(self.typing.exprs[expr]);
        self.types.erased(term)
    }

    fn expressions(&mut self, exprs: &[tree::ExprId]) -> Lowered<Box<[ExprId]>> {
        exprs.iter().map(|&expr| self.expression(expr)).collect()
    }

    fn expression_here(&mut self, expr: tree::ExprId) -> Lowered {
        let tree = self.tree;
        if let tree::Expr::Local(local) = tree.exprs[expr].0 {
            return self.read(self.locals[local]);
        }
        let type_ = self.type_of(expr)?;
        if let Some(operator) = self.operator(expr) {
            return self.operation(operator, expr, Box::default(), type_);
        }
        let lowered = match &tree.exprs[expr].0 {
            tree::Expr::Def(def) => {
                let term = self.types.closed(self.typing.exprs[expr]);
                Expr::Function(self.instance(*def, term)?)
            }
            tree::Expr::Literal(literal) => Expr::Literal(*literal),
            tree::Expr::Apply(head, arguments) => {
                let arguments = self.expressions(arguments)?;
                match self.operator(*head) {
                    Some(operator) => return self.operation(operator, *head, arguments, type_),
                    None => Expr::Apply(self.expression(*head)?, arguments),
                }
            }
            tree::Expr::Lambda(clauses) => {
                let (parameters, body) = self.function(clauses, type_)?;
                Expr::Lambda(parameters, body)
            }
            tree::Expr::If(test, yes, no) => {
                Expr::If(self.expression(*test)?, self.expression(*yes)?, self.expression(*no)?)
            }
            tree::Expr::Case(subject, clauses) => {
                let subject = self.expression(*subject)?;
                return self.named(subject, |this, subject| this.clauses(&[subject], clauses, type_));
            }
            tree::Expr::Let(bindings, body) => return self.with_bindings(bindings, |this| this.expression(*body)),
            tree::Expr::List(elements) => {
                let mut list = self.add(Expr::Construct(Tag::new(0), Box::default()), type_)?;
                for &element in self.expressions(elements)?.iter().rev() {
                    list = self.add(Expr::Construct(Tag::new(1), Box::new([element, list])), type_)?;
                }
                return Ok(list);
            }
            tree::Expr::Typed(inner, _) => return self.expression(*inner),
            tree::Expr::Local(_) | tree::Expr::Constructor(_) | tree::Expr::Missing => {
                unreachable!("handled above, or in a flawed definition")
            }
        };
        self.add(lowered, type_)
    }

    pub fn read(&mut self, variable: VarId) -> Lowered {
        self.add(Expr::Variable(variable), self.program.variables[variable].type_)
    }

    pub fn seq(&mut self, first: ExprId, then: ExprId) -> Lowered {
        self.add(Expr::Primitive(Primitive::Seq, Box::new([first, then])), self.program.type_of(then))
    }

    /// `body` with a variable for `value`.
    pub fn named(&mut self, value: ExprId, body: impl FnOnce(&mut Self, VarId) -> Lowered) -> Lowered {
        if let Expr::Variable(variable) = self.program[value] {
            return body(self, variable);
        }
        let variable = self.variable(self.program.type_of(value));
        let body = body(self, variable)?;
        self.add(Expr::Bind(variable, value, body), self.program.type_of(body))
    }

    fn operator(&self, expr: tree::ExprId) -> Option<Operator> {
        match self.tree.exprs[expr].0 {
            tree::Expr::Constructor(constructor) => Some(Operator::Constructor(constructor)),
            tree::Expr::Def(def) => {
                if let Body::Primitive(primitive) = self.tree.defs[def].body {
                    Some(Operator::Primitive(primitive))
                } else {
                    None
                }
            }
            _ => None,
        }
    }

    /// `head`, which is `operator`, applied to any number of arguments, giving `type_`.
    fn operation(
        &mut self,
        operator: Operator,
        head: tree::ExprId,
        arguments: Box<[ExprId]>,
        type_: TypeId,
    ) -> Lowered {
        let arity = match operator {
            Operator::Primitive(primitive) => primitive.arity(),
            Operator::Constructor(constructor) => self.tree.constructors[constructor].fields.len(),
        };
        if arguments.len() == arity {
            return self.saturated(operator, head, arguments, type_);
        }
        let whole = self.type_of(head)?;
        let result = self.types.types.after(whole, arity);
        let (function, rest) = match arguments.split_at_checked(arity) {
            Some((operands, rest)) => (self.saturated(operator, head, operands.into(), result)?, rest),
            None => {
                let parameters = self.parameters(whole, arity);
                let operands = parameters.iter().map(|&parameter| self.read(parameter)).collect::<Lowered<_>>()?;
                let body = self.saturated(operator, head, operands, result)?;
                (self.add(Expr::Lambda(parameters, body), whole)?, &arguments[..])
            }
        };
        if rest.is_empty() { Ok(function) } else { self.add(Expr::Apply(function, rest.into()), type_) }
    }

    fn saturated(&mut self, operator: Operator, head: tree::ExprId, operands: Box<[ExprId]>, type_: TypeId) -> Lowered {
        match operator {
            Operator::Primitive(Primitive::Show) => {
                let term = self.types.closed(self.typing.exprs[head]);
                let shown = self.types.declared_parameter(term)?;
                self.add(Expr::Show(shown, operands[0]), type_)
            }
            Operator::Primitive(primitive) => self.add(Expr::Primitive(primitive, operands), type_),
            Operator::Constructor(constructor) => self.construct(constructor, operands, type_),
        }
    }

    fn construct(&mut self, constructor: ConstructorId, mut fields: Box<[ExprId]>, type_: TypeId) -> Lowered {
        let constructor = &self.tree.constructors[constructor];
        if self.tree.datas[constructor.data].is_newtype {
            return Ok(fields[0]);
        }
        let mut strict = Vec::new();
        for (value, _) in fields.iter_mut().zip(&constructor.fields).filter(|(_, field)| field.is_strict) {
            let variable = self.variable(self.program.type_of(*value));
            strict.push((variable, std::mem::replace(value, self.read(variable)?)));
        }
        let mut result = self.add(Expr::Construct(Tag::new(constructor.index), fields), type_)?;
        for (variable, value) in strict.into_iter().rev() {
            let forced = self.read(variable)?;
            let body = self.seq(forced, result)?;
            result = self.add(Expr::Bind(variable, value, body), type_)?;
        }
        Ok(result)
    }
}
