//! Expressions.

use super::fixity::{Step, Ungrouped};
use super::patterns::Form;
use super::resolver::Resolver;
use super::written::Position;
use crate::tree::*;
use smallvec::SmallVec;
use std::sync::Arc;
use strictly_base::{Problem, Span, Symbol, deep};
use strictly_syntax::ast::{self, Branches, Equation, Feature, Literal, Name, Piece, Statement};
use strictly_syntax::preprocess::Extension::*;

impl<'a> Resolver<'a, '_> {
    pub fn expression(&mut self, written: ast::ExprId) -> ExprId {
        match self.source.exprs[written] {
            (ast::Expr::Name(name), span) => self.name(name, span),
            _ => deep(|| self.expression_here(written)),
        }
    }

    pub fn expressions(&mut self, written: &[ast::ExprId]) -> SmallVec<[ExprId; 4]> {
        written.iter().map(|&one| self.expression(one)).collect()
    }

    /// Whether an extension gives the form a meaning that we do not follow.
    fn is_rebound(&self, expr: &ast::Expr) -> bool {
        use ast::Expr::*;
        match expr {
            Literal(ast::Literal::Char(_)) => false,
            Literal(ast::Literal::Text(_)) => self.has(RebindableSyntax) && self.has(OverloadedStrings),
            Literal(_) | If(..) | Negate(_) => self.has(RebindableSyntax),
            Do(_) => self.has(RebindableSyntax) || self.has(ApplicativeDo),
            List(_) => self.has(OverloadedLists),
            Range { .. } => self.has(OverloadedLists) || self.has(RebindableSyntax),
            Comprehension(_, branches) => {
                self.has(MonadComprehensions) && (self.has(RebindableSyntax) || branches.len() > 1)
            }
            _ => false,
        }
    }

    fn expression_here(&mut self, written: ast::ExprId) -> ExprId {
        let &(ref expr, span) = &self.source.exprs[written];
        if self.is_rebound(expr) {
            return self.unread(Feature::Rebound, &[], span);
        }
        let expr = match expr {
            ast::Expr::Name(name) => return self.name(*name, span),
            ast::Expr::Literal(text @ Literal::Text(_)) if self.has(OverloadedStrings) => {
                let text = self.expr(Expr::Literal(*text), span);
                return self.implied("fromString", &[text], span);
            }
            ast::Expr::Literal(literal) => Expr::Literal(*literal),
            ast::Expr::Apply(head, arguments) => return self.application(*head, arguments, span),
            ast::Expr::Infix(pieces) => return self.infix(self.source.pieces(*pieces), span, false),
            ast::Expr::Negate(inner) => {
                let inner = self.expression(*inner);
                return self.implied("negate", &[inner], span);
            }
            ast::Expr::Paren(inner) => match &self.source.exprs[*inner] {
                (ast::Expr::Infix(pieces), span) => return self.infix(self.source.pieces(*pieces), *span, true),
                _ => return self.expression(*inner),
            },
            ast::Expr::Lambda(parameters, body) => {
                let parameters: SmallVec<[Form; 2]> = parameters.iter().map(|&one| Form::Whole(one)).collect();
                Expr::Lambda(Arc::new([self.clause_with(&parameters, |this| this.expression(*body))]))
            }
            ast::Expr::If(test, yes, no) => {
                Expr::If(self.expression(*test), self.expression(*yes), self.expression(*no))
            }
            ast::Expr::MultiWayIf(branches) => {
                let (unit, wildcard) = (self.tree.tuple_constructor(0), self.add_pattern(Pattern::Wildcard, span));
                let clause =
                    Clause { patterns: [wildcard].into(), locals: Vec::new(), branches: self.branches(branches) };
                Expr::Case(self.construct(unit, &[], span), Arc::new([clause]))
            }
            ast::Expr::Case(subject, alternatives) if alternatives.is_empty() => {
                let subject = self.expressions(subject.expand().as_slice());
                return self.implied("emptyCase", &subject, span);
            }
            ast::Expr::Case(subject, alternatives) => {
                let subject = subject.expand().map(|subject| self.expression(subject));
                let clauses = alternatives.iter().map(|one| self.clause(&[Form::Whole(one.left)], one)).collect();
                subject.map_or(Expr::Lambda(Arc::clone(&clauses)), |subject| Expr::Case(subject, clauses))
            }
            ast::Expr::Cases(alternatives) => self.cases(alternatives, span),
            ast::Expr::Let(decls, body) => {
                self.scoped(|this| Expr::Let(Arc::new(this.local_bindings(decls)), this.expression(*body)))
            }
            ast::Expr::Do(statements) => return self.block(statements, None, span),
            ast::Expr::Tuple(parts) if let Some(conditional) = self.conditional(parts, span) => return conditional,
            ast::Expr::Tuple(parts) => return self.tuple(parts, span),
            ast::Expr::List(elements) => Expr::List(self.expressions(elements)[..].into()),
            ast::Expr::Range { from, then, to } => {
                let name = format!("enumFrom{}{}", then.map_or("", |_| "Then"), to.map_or("", |_| "To"));
                let bounds = self.expressions(&[Some(*from), *then, *to].into_iter().flatten().collect::<Vec<_>>());
                return self.implied(&name, &bounds, span);
            }
            ast::Expr::Comprehension(element, branches) => return self.comprehension(*element, branches, span),
            ast::Expr::Typed(inner, type_) if self.is_polymorphic(*type_) => {
                return self.annotated(*inner, *type_, span);
            }
            ast::Expr::Typed(inner, type_) => Expr::Typed(self.expression(*inner), self.term(*type_, Position::Value)),
            ast::Expr::Record(head, fields) => return self.record(*head, fields, span),
            ast::Expr::Unknown(feature, parts) => {
                let parts = self.expressions(parts);
                return self.unread(*feature, &parts, span);
            }
            ast::Expr::Wildcard
            | ast::Expr::As(..)
            | ast::Expr::Lazy(_)
            | ast::Expr::Bang(_)
            | ast::Expr::View(..)
            | ast::Expr::TypeArgument(_) => {
                let problem = Problem::error(span, "expected an expression, found a pattern");
                let is_operator = matches!(expr, ast::Expr::Bang(_) | ast::Expr::Lazy(_));
                self.report(if is_operator { problem.help("for an operator, put a space after it") } else { problem });
                Expr::Unknown(Default::default())
            }
        };
        self.expr(expr, span)
    }

    pub fn name(&mut self, name: Name, span: Span) -> ExprId {
        if self.is_veiled(name) {
            let mut around = self.surroundings(span);
            around.extend(self.lookup(name).ok().map(|value| self.value_expr(value, (name.base, span))));
            let head = self.expr(Expr::Unknown(name.base), span);
            return self.apply(head, &around, span);
        }
        match (self.value(name, span), name.module) {
            (super::locals::Value::Unknown, Some(module)) => {
                let whole = Symbol::new(&format!("{}.{}", module.text(), name.base.text()));
                self.expr(Expr::Unknown(whole), span)
            }
            (value, _) => self.value_expr(value, (name.base, span)),
        }
    }

    fn application(&mut self, head: ast::ExprId, arguments: &[ast::ExprId], span: Span) -> ExprId {
        let (mut function, mut values, mut types) = (self.expression(head), SmallVec::<[ExprId; 4]>::new(), Vec::new());
        for (place, &argument) in arguments.iter().enumerate() {
            let ast::Expr::TypeArgument(written) = self.source.exprs[argument].0 else {
                values.push(self.expression(argument));
                continue;
            };
            types.push(self.term(written, Position::Other));
            if !arguments
                .get(place + 1)
                .is_some_and(|&next| matches!(self.source.exprs[next].0, ast::Expr::TypeArgument(_)))
            {
                let inner = self.apply(function, &std::mem::take(&mut values), span);
                function = self.expr(Expr::Specialised(inner, std::mem::take(&mut types).into()), span);
            }
        }
        self.apply(function, &values, span)
    }

    fn cases(&mut self, alternatives: &'a [Equation], span: Span) -> Expr {
        let row = |left: ast::ExprId| match &self.source.exprs[left].0 {
            ast::Expr::Apply(first, others) => [first].into_iter().chain(others).map(|&one| Form::Whole(one)).collect(),
            _ => vec![Form::Whole(left)],
        };
        let rows: Vec<Vec<Form>> = alternatives.iter().map(|one| row(one.left)).collect();
        if rows.is_empty() || rows.iter().any(|row| row.len() != rows[0].len()) {
            self.error(span, "`\\cases` needs alternatives with equally many patterns");
        }
        Expr::Lambda(rows.iter().zip(alternatives).map(|(row, one)| self.clause(row, one)).collect())
    }

    fn infix(&mut self, pieces: &[Piece], whole: Span, may_be_section: bool) -> ExprId {
        // One operator needs no fixity.
        if let [Piece::Operand(left), Piece::Operator(name, span), Piece::Operand(right)] = *pieces {
            let (left, right, operator) = (self.expression(left), self.expression(right), self.name(name, span));
            return self.binary(operator, left, right);
        }
        let unknown = match self.postfix(pieces, whole) {
            Ok(steps) => return self.grouped(&steps, whole, may_be_section),
            Err(Ungrouped::Unknown(name)) => name.base,
            Err(Ungrouped::Invalid) => Default::default(),
        };
        let part = |this: &mut Self, piece: &Piece| match *piece {
            Piece::Operand(operand) => Some(this.expression(operand)),
            Piece::Operator(name, span) => Some(this.name(name, span)),
            Piece::Negation(_) => None,
        };
        let parts: Vec<ExprId> = pieces.iter().filter_map(|piece| part(self, piece)).collect();
        let head = self.expr(Expr::Unread(unknown), whole);
        self.apply(head, &parts, whole)
    }

    fn binary(&mut self, operator: ExprId, left: ExprId, right: ExprId) -> ExprId {
        self.apply(operator, &[left, right], self.bodies.exprs[left].1.to(self.bodies.exprs[right].1))
    }

    fn grouped(&mut self, steps: &[Step], whole: Span, may_be_section: bool) -> ExprId {
        // `None` is a section's hole.
        let mut stack: SmallVec<[Option<ExprId>; 4]> = SmallVec::new();
        for (place, &step) in steps.iter().enumerate() {
            let is_section = may_be_section && place + 1 == steps.len();
            let result = match step {
                Step::Hole => None,
                Step::Operand(operand) => Some(self.expression(operand)),
                Step::Negate(span) => {
                    stack.pop().flatten().map(|operand| match span.to(self.bodies.exprs[operand].1) {
                        span if self.has(RebindableSyntax) => self.unread(Feature::Rebound, &[operand], span),
                        span => self.implied("negate", &[operand], span),
                    })
                }
                Step::Binary(name, span) => {
                    let (right, left, operator) = (stack.pop().flatten(), stack.pop().flatten(), self.name(name, span));
                    Some(match (left, right) {
                        (Some(left), Some(right)) => self.binary(operator, left, right),
                        (Some(left), None) if is_section => self.left_section(operator, left, whole),
                        (None, Some(right)) if is_section => self.right_section(operator, right, whole),
                        _ => {
                            let problem = Problem::error(span, format!("{} lacks an operand", self.quoted(name.base)));
                            self.report(problem.help("in a section, put the other operand in parentheses"));
                            return operator;
                        }
                    })
                }
            };
            stack.push(result);
        }
        stack.pop().flatten().unwrap_or_else(|| {
            self.error(whole, "the negation lacks an operand");
            self.expr(Expr::Unknown(Default::default()), whole)
        })
    }

    /// A clause of one branch, whose `result` is resolved in the scope of its parameters.
    pub fn clause_with(&mut self, parameters: &[Form], result: impl FnOnce(&mut Self) -> ExprId) -> Clause {
        self.scoped(|this| {
            let (patterns, lazy) = this.patterns(parameters);
            Clause { locals: lazy.into_iter().collect(), ..Clause::plain(patterns, result(this)) }
        })
    }

    pub fn clause(&mut self, parameters: &[Form<'a>], equation: &'a Equation) -> Clause {
        self.scoped(|this| {
            let (patterns, lazy) = this.patterns(parameters);
            let mut locals: Vec<_> = lazy.into_iter().collect();
            if !equation.locals.is_empty() {
                locals.push(this.local_bindings(&equation.locals));
            }
            Clause { patterns, locals, branches: this.branches(&equation.branches) }
        })
    }

    fn branches(&mut self, branches: &'a Branches) -> Box<[Branch]> {
        branches.iter().map(|(guards, result)| self.scoped(|this| this.branch(guards, *result))).collect()
    }

    fn branch(&mut self, statements: &'a [Statement], result: ast::ExprId) -> Branch {
        let mut guards = Vec::new();
        for statement in statements {
            match statement {
                Statement::Test(test) => guards.push(Guard::Test(self.expression(*test))),
                Statement::Let(decls) => guards.push(Guard::Let(self.local_bindings(decls))),
                Statement::Bind(pattern, subject) => {
                    let subject = self.expression(*subject);
                    let (patterns, lazy) = self.patterns(&[Form::Whole(*pattern)]);
                    guards.push(Guard::Match(patterns[0], subject));
                    guards.extend(lazy.map(Guard::Let));
                }
                Statement::Recursive => {}
            }
        }
        Branch { guards, result: self.expression(result) }
    }
}
