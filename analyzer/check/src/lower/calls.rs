//! Applications, of functions and of what the core language has only with all its operands.

use super::lowering::{Lowered, Lowering, Purpose};
use super::methods::Target;
use crate::tree::{self, ConstructorId, DefId, Head, Term};
use cranelift_entity::EntityRef;
use smallvec::SmallVec;
use strictly_base::{Few, Limit, Symbol, deep};
use strictly_core::ir::{Expr, ExprId, Literal, Primitive, Tag, Type, TypeId};

#[derive(Clone, Copy)]
pub enum Argument {
    Written(tree::ExprId),
    Lowered(ExprId),
}

impl Lowering<'_> {
    fn argument(&mut self, argument: Argument, wanted: Option<TypeId>) -> Lowered {
        match (argument, wanted) {
            (Argument::Written(expr), Some(wanted)) => self.at(expr, wanted),
            (Argument::Written(expr), None) => self.expression(expr),
            (Argument::Lowered(expr), _) => wanted.map_or(Ok(expr), |wanted| self.fit(expr, wanted)),
        }
    }

    /// The arguments for the parameters of a function type, of which there may be fewer.
    fn operands(&mut self, function: TypeId, arguments: &[Argument]) -> Lowered<Few<ExprId>> {
        let (mut operands, mut rest) = (SmallVec::<[ExprId; 8]>::new(), function);
        for &argument in arguments {
            let Type::Function(parameter, result) = self.program.types.0[rest] else { break };
            operands.push(self.argument(argument, Some(parameter))?);
            rest = result;
        }
        Ok(operands[..].into())
    }

    /// `function` applied. If its type has too few arrows, it is cast to one that ends in `result`.
    pub fn apply(&mut self, function: ExprId, arguments: &[Argument], result: TypeId) -> Lowered {
        if arguments.is_empty() {
            return Ok(function);
        }
        let type_ = self.program.type_of(function);
        let operands = self.operands(type_, arguments)?;
        let (rest, after) = (&arguments[operands.len()..], self.program.types.after(type_, operands.len()));
        let applied = if operands.is_empty() { function } else { self.add(Expr::Apply(function, operands), after)? };
        if rest.is_empty() {
            return Ok(applied);
        }
        self.apply_at_any_type(Expr::Primitive(Primitive::Cast, [applied].into()), rest, result)
    }

    fn apply_at_any_type(&mut self, head: Expr, arguments: &[Argument], result: TypeId) -> Lowered {
        let operands: Few<ExprId> =
            arguments.iter().map(|&argument| self.argument(argument, None)).collect::<Lowered<_>>()?;
        let types: Vec<TypeId> = operands.iter().map(|&operand| self.program.type_of(operand)).collect();
        let type_ = self.function_type(types.into_iter(), result)?;
        let head = self.add(head, type_)?;
        if operands.is_empty() { Ok(head) } else { self.add(Expr::Apply(head, operands), result) }
    }

    pub fn unknown(&mut self, name: Symbol, is_written: bool, arguments: &[Argument], result: TypeId) -> Lowered {
        for function in [self.outermost, self.current] {
            self.progress.unknown[function].extend(is_written.then_some(name));
        }
        self.apply_at_any_type(Expr::Unknown(name), arguments, result)
    }

    /// `head` applied to any number of arguments. The call has the type `result` where the head has none of its own.
    pub fn call(&mut self, head: tree::ExprId, arguments: &[Argument], result: TypeId) -> Lowered {
        let (target, name, is_written) = match self.module.bodies.exprs[head].0 {
            tree::Expr::Def(def)
                if matches!(self.purpose, Purpose::Facts | Purpose::Report)
                    && def == self.tree.basics.hide
                    && arguments.len() == 1 =>
            {
                let hidden = self.add(Expr::Unknown(self.tree.defs[def].name), result)?;
                return self.add(Expr::Primitive(Primitive::Veil, [hidden].into()), result);
            }
            tree::Expr::Def(def)
                if def == self.tree.basics.type_tag
                    && arguments.len() == 1
                    && let Some(tag) = self.type_tag(head) =>
            {
                return self.add(tag, result);
            }
            tree::Expr::Def(def) => (self.used(def, head)?, self.tree.defs[def].name, true),
            tree::Expr::Implied(def) => (self.used(def, head)?, self.tree.defs[def].name, false),
            tree::Expr::Constructor(constructor) => (Target::Constructor(constructor), Symbol::default(), true),
            tree::Expr::Unknown(name) => (Target::Unknown, name, true),
            tree::Expr::Unread(words) => (Target::Unknown, words, false),
            tree::Expr::Specialised(inner, _) => return deep(|| self.call(inner, arguments, result)),
            tree::Expr::Apply(inner, ref first)
                if arguments.is_empty()
                    || matches!(self.module.bodies.exprs[inner].0, tree::Expr::Unknown(_) | tree::Expr::Unread(_)) =>
            {
                let written = first.iter().map(|&one| Argument::Written(one));
                let all: SmallVec<[Argument; 6]> = written.chain(arguments.iter().copied()).collect();
                return deep(|| self.call(inner, &all, result));
            }
            _ => return self.expression(head).and_then(|function| self.apply(function, arguments, result)),
        };
        self.in_expression(head, |this| match target {
            Target::Unknown => this.unknown(name, is_written && name.text() != "_", arguments, result),
            _ => {
                let whole = this.module.typing.exprs[head];
                this.call_target(target, name, |this| this.type_of(whole), arguments, result)
            }
        })
    }

    /// A number for the type argument of a use, if that is wholly known. Only equal types have equal numbers.
    fn type_tag(&mut self, used: tree::ExprId) -> Option<Expr> {
        let (many, terms) = (self.closed(self.module.typing.arguments[used]?), &self.tree.terms);
        let is_known = terms.subterms(many, |_| true).skip(1).all(|part| terms.as_con(part).is_some());
        is_known.then(|| Expr::Literal(Literal::Integer(self.program.literals.intern_integer(many.index()))))
    }

    fn used(&mut self, def: DefId, expr: tree::ExprId) -> Lowered<Target> {
        let arguments = match self.module.typing.arguments[expr] {
            Some(many) => self.closed(many),
            None => {
                let variables = self.tree.scheme(def).unwrap_or_default().variables;
                let own = self.tree.terms.make(Head::Many, &self.tree.terms.variable_terms(&variables));
                self.filled(own)
            }
        };
        self.target(def, arguments)
    }

    /// A call of a method of the base module, whose one type argument is the closed type `at`.
    pub fn call_method(&mut self, name: &str, at: Term, operands: &[ExprId], result: TypeId) -> Lowered {
        let (def, arguments) =
            (self.tree.base_def(name), operands.iter().map(|&one| Argument::Lowered(one)).collect::<Vec<_>>());
        let many = self.tree.terms.make(Head::Many, &[at]);
        let (target, name) = (self.target(def, many)?, self.tree.defs[def].name);
        let scheme = self.tree.scheme(def).unwrap_or_default();
        let whole = self.tree.terms.instantiate(scheme.term, &scheme.variables, &[at]);
        self.call_target(target, name, |this| this.erased(whole), &arguments, result)
            .and_then(|call| self.fit(call, result))
    }

    fn call_target(
        &mut self,
        target: Target,
        name: Symbol,
        whole: impl FnOnce(&mut Self) -> Lowered<TypeId>,
        arguments: &[Argument],
        result: TypeId,
    ) -> Lowered {
        let arity = match target {
            Target::Function(function) => {
                let head = self.add(Expr::Function(function), self.program.functions[function].type_)?;
                return self.apply(head, arguments, result);
            }
            Target::Unknown => return self.unknown(name, false, arguments, result),
            Target::Missing => return self.add(Expr::NoMatch(name), result),
            Target::Primitive(primitive) => primitive.arity(),
            Target::Constructor(constructor) => self.tree.constructors[constructor].fields.len(),
        };
        let whole = whole(self)?;
        self.has_arity(whole, arity)?;
        let after = self.program.types.after(whole, arity);
        let (function, rest) = match arguments.split_at_checked(arity) {
            Some((own, rest)) => {
                (self.operands(whole, own).and_then(|operands| self.saturated(target, operands, after))?, rest)
            }
            None => {
                let parameters = self.parameters(whole, arity);
                let operands = parameters.iter().map(|&parameter| self.read(parameter)).collect::<Lowered<_>>()?;
                let body = self.saturated(target, operands, after)?;
                (self.add(Expr::Lambda(parameters, body), whole)?, arguments)
            }
        };
        self.apply(function, rest, result)
    }

    /// Only a type that was given up as too large has lost its arrows.
    pub fn has_arity(&self, type_: TypeId, arity: usize) -> Lowered<()> {
        if self.program.types.parameters(type_).take(arity).count() == arity { Ok(()) } else { Err(Limit::TypeSize) }
    }

    fn saturated(&mut self, target: Target, operands: Few<ExprId>, type_: TypeId) -> Lowered {
        match target {
            Target::Constructor(constructor) => self.construct(constructor, operands, type_),
            Target::Primitive(Primitive::Cast) => self.fit(operands[0], type_),
            Target::Primitive(primitive) => self.add(Expr::Primitive(primitive, operands), type_),
            _ => unreachable!("the others take any number of arguments"),
        }
    }

    /// The types of a constructor's fields, as its data type keeps them.
    pub fn field_types(&self, type_: TypeId, tag: Tag) -> Lowered<SmallVec<[TypeId; 4]>> {
        let constructor =
            self.program.types.data(type_).and_then(|data| data.constructors.get(tag)).ok_or(Limit::TypeSize)?;
        Ok(constructor.fields.iter().map(|field| field.erased).collect())
    }

    pub fn construct(&mut self, constructor: ConstructorId, fields: Few<ExprId>, type_: TypeId) -> Lowered {
        let tree::Constructor { data, index, fields: ref declared, .. } = self.tree.constructors[constructor];
        if self.tree.data(data).is_newtype {
            return self.fit(fields[0], type_);
        }
        let (declared, tag, mut strict) = (declared.clone(), Tag::new(index), Vec::new());
        let mut fields = SmallVec::<[ExprId; 4]>::from_slice(&fields);
        for ((value, field), kept) in fields.iter_mut().zip(declared.iter()).zip(self.field_types(type_, tag)?) {
            if field.is_strict {
                let variable = self.variable(self.program.type_of(*value));
                strict.push((variable, std::mem::replace(value, self.read(variable)?)));
            }
            *value = self.fit(*value, kept)?;
        }
        let mut result = self.add(Expr::Construct(tag, fields[..].into()), type_)?;
        for (variable, value) in strict.into_iter().rev() {
            let forced = self.read(variable)?;
            let body = self.seq(forced, result)?;
            result = self.add(Expr::Bind(variable, value, body), type_)?;
        }
        Ok(result)
    }
}
