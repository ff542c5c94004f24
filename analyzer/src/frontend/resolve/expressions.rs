//! Expressions, clauses and guards.

use super::Cause;
use super::fixity::Step;
use super::patterns::Form;
use super::resolver::Resolver;
use super::scope::Value;
use super::signatures::Variables;
use super::tree::{Branch, Clause, Expr, ExprId, Guard};
use crate::frontend::syntax::ast::{self, Equation, Name, Piece, Statement};
use crate::support::deep;
use crate::text::{Problem, Span};
use smallvec::SmallVec;

impl<'a> Resolver<'a> {
    pub fn expression(&mut self, written: ast::ExprId) -> ExprId {
        deep(|| self.expression_here(written))
    }

    fn expressions(&mut self, written: &[ast::ExprId]) -> Box<[ExprId]> {
        written.iter().map(|&one| self.expression(one)).collect()
    }

    fn expression_here(&mut self, written: ast::ExprId) -> ExprId {
        let &(ref expr, span) = &self.source.exprs[written];
        let expr = match expr {
            ast::Expr::Name(name) => return self.name(*name, span),
            ast::Expr::Literal(literal) => Expr::Literal(*literal),
            ast::Expr::Apply(head, arguments) => Expr::Apply(self.expression(*head), self.expressions(arguments)),
            ast::Expr::Infix(pieces) => return self.infix(pieces, span, false),
            ast::Expr::Paren(inner) => match &self.source.exprs[*inner] {
                (ast::Expr::Infix(pieces), span) => return self.infix(pieces, *span, true),
                _ => return self.expression(*inner),
            },
            ast::Expr::Lambda(parameters, body) => {
                let parameters: Vec<Form> = parameters.iter().map(|&one| Form::Whole(one)).collect();
                let clause = self.scoped(|this| {
                    let (patterns, lazy) = this.patterns(&parameters);
                    Clause { locals: lazy.into_iter().collect(), ..Clause::plain(patterns, this.expression(*body)) }
                });
                Expr::Lambda(Box::new([clause]))
            }
            ast::Expr::If(test, yes, no) => {
                Expr::If(self.expression(*test), self.expression(*yes), self.expression(*no))
            }
            ast::Expr::Case(subject, alternatives) => {
                if alternatives.is_empty() {
                    self.report(
                        Problem::error(span, "this `case` has no alternatives")
                            .help("indent them further than the line with `case`"),
                    );
                }
                let subject = subject.map(|subject| self.expression(subject));
                let clauses = alternatives.iter().map(|one| self.clause(&[Form::Whole(one.left)], one)).collect();
                match subject {
                    Some(subject) => Expr::Case(subject, clauses),
                    None => Expr::Lambda(clauses),
                }
            }
            ast::Expr::Let(decls, body) => {
                self.scoped(|this| Expr::Let(Box::new(this.local_bindings(decls)), this.expression(*body)))
            }
            ast::Expr::Tuple(parts) if parts.is_empty() => self.tuple_constructor(0),
            ast::Expr::Tuple(parts) => {
                let constructor = self.tuple_constructor(parts.len());
                Expr::Apply(self.expr(constructor, span), self.expressions(parts))
            }
            ast::Expr::TupleConstructor(width) => self.tuple_constructor(*width),
            ast::Expr::List(elements) => Expr::List(self.expressions(elements)),
            ast::Expr::Range { from, then, to } => {
                let name = format!("enumFrom{}{}", then.map_or("", |_| "Then"), to.map_or("", |_| "To"));
                let bounds: Vec<_> = [Some(*from), *then, *to].into_iter().flatten().collect();
                Expr::Apply(self.prelude_function(&name, span), self.expressions(&bounds))
            }
            ast::Expr::Comprehension(element, statements) => return self.comprehension(*element, statements, span),
            ast::Expr::Typed(inner, type_) if self.is_polymorphic(*type_) => {
                return self.annotated(*inner, *type_, span);
            }
            ast::Expr::Typed(inner, type_) => {
                Expr::Typed(self.expression(*inner), self.term(*type_, &mut Variables::Flexible))
            }
            ast::Expr::Wildcard | ast::Expr::As(..) | ast::Expr::Lazy(_) | ast::Expr::Bang(_) => {
                self.error(span, "expected an expression, found a pattern");
                Expr::Missing
            }
            ast::Expr::Record(_) => {
                self.outside(Cause::Feature(ast::Feature::Records), span);
                Expr::Missing
            }
            ast::Expr::Unsupported(feature) => {
                self.outside(Cause::Feature(*feature), span);
                Expr::Missing
            }
        };
        self.expr(expr, span)
    }

    fn tuple_constructor(&mut self, width: usize) -> Expr {
        let tuple = self.tree.tuple(width);
        Expr::Constructor(self.tree.datas[tuple].constructors[0])
    }

    fn name(&mut self, name: Name, span: Span) -> ExprId {
        let expr = match self.value(name, span) {
            Some(Value::Def(def)) => return self.mention(def, span),
            Some(Value::Local(local)) => Expr::Local(local),
            Some(Value::Constructor(constructor)) => Expr::Constructor(constructor),
            Some(Value::Unusable(_)) | None => Expr::Missing,
        };
        self.expr(expr, span)
    }

    fn infix(&mut self, pieces: &[Piece], whole: Span, may_be_section: bool) -> ExprId {
        self.try_infix(pieces, whole, may_be_section).unwrap_or_else(|| {
            // The operands may have errors of their own.
            for piece in pieces {
                if let Piece::Operand(operand) = piece {
                    self.expression(*operand);
                }
            }
            self.expr(Expr::Missing, whole)
        })
    }

    fn try_infix(&mut self, pieces: &[Piece], whole: Span, may_be_section: bool) -> Option<ExprId> {
        let steps = self.postfix(pieces, whole)?;
        // `None` is a section's hole.
        let mut stack: SmallVec<[Option<ExprId>; 4]> = SmallVec::new();
        for (place, &step) in steps.iter().enumerate() {
            let is_section = may_be_section && place + 1 == steps.len();
            let result = match step {
                Step::Hole => None,
                Step::Operand(operand) => Some(self.expression(operand)),
                Step::Negate(span) => {
                    let (negate, operand) = (self.prelude_function("negate", span), stack.pop()??);
                    Some(self.expr(Expr::Apply(negate, Box::new([operand])), span.to(self.tree.exprs[operand].1)))
                }
                Step::Binary(name, span) => {
                    let (right, left, operator) = (stack.pop()?, stack.pop()?, self.name(name, span));
                    Some(match (left, right) {
                        (Some(left), Some(right)) => {
                            let span = self.tree.exprs[left].1.to(self.tree.exprs[right].1);
                            self.expr(Expr::Apply(operator, Box::new([left, right])), span)
                        }
                        (Some(left), None) if is_section => self.expr(Expr::Apply(operator, Box::new([left])), whole),
                        (None, Some(right)) if is_section => self.right_section(operator, right, whole),
                        _ => {
                            let problem = Problem::error(span, format!("{} lacks an operand", self.quoted(name.base)));
                            self.report(problem.help("in a section, put the other operand in parentheses"));
                            return None;
                        }
                    })
                }
            };
            stack.push(result);
        }
        stack.pop()?
    }

    pub fn clause(&mut self, parameters: &[Form<'a>], equation: &'a Equation) -> Clause {
        self.scoped(|this| {
            let (patterns, lazy) = this.patterns(parameters);
            let mut locals: Vec<_> = lazy.into_iter().collect();
            if !equation.locals.is_empty() {
                locals.push(this.local_bindings(&equation.locals));
            }
            let branches = equation.branches.iter().map(|(guards, result)| this.branch(guards, *result)).collect();
            Clause { patterns, locals, branches }
        })
    }

    fn branch(&mut self, statements: &'a [Statement], result: ast::ExprId) -> Branch {
        self.scoped(|this| {
            let mut guards = Vec::new();
            for statement in statements {
                match statement {
                    Statement::Test(test) => guards.push(Guard::Test(this.expression(*test))),
                    Statement::Let(decls) => guards.push(Guard::Let(this.local_bindings(decls))),
                    Statement::Bind(pattern, subject) => {
                        let subject = this.expression(*subject);
                        let (patterns, lazy) = this.patterns(&[Form::Whole(*pattern)]);
                        guards.push(Guard::Match(patterns[0], subject));
                        guards.extend(lazy.map(Guard::Let));
                    }
                }
            }
            Branch { guards, result: this.expression(result) }
        })
    }
}
