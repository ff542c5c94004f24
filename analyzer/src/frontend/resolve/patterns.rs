//! Reading expressions as patterns.
//!
//! A lazy pattern becomes a plain variable, and each name in it a local definition that matches when it is needed.

use super::Cause;
use super::fixity::Step;
use super::resolver::Resolver;
use super::scope::Value;
use super::signatures::Variables;
use super::tree::{Bindings, Clause, Expr, ExprId, LocalId, Pattern, PatternId};
use crate::frontend::syntax::ast::{self, Ident, Literal, Name, Piece};
use crate::ir::Symbol;
use crate::support::limits::Limit;
use crate::support::{counted, deep};
use crate::text::{Problem, Span};

/// A pattern as written.
#[derive(Clone, Copy)]
pub enum Form<'a> {
    Whole(ast::ExprId),
    /// One side of an operator being defined.
    Side(&'a [Piece], Span),
}

/// What the variables of a pattern become.
enum Mode {
    /// All come into scope, but for those in the lazy parts collected here.
    Bind(Vec<(LocalId, ast::ExprId)>),
    /// Only this one is wanted.
    Select(Ident, LocalId),
}

impl<'a> Resolver<'a> {
    /// Resolves the patterns of one clause and brings their names into scope.
    pub fn patterns(&mut self, forms: &[Form]) -> (Box<[PatternId]>, Option<Bindings>) {
        let mark = self.scope.mark();
        let mut mode = Mode::Bind(Vec::new());
        let resolve = |form: &Form| match *form {
            Form::Whole(written) | Form::Side(&[Piece::Operand(written)], _) => self.pattern(written, &mut mode),
            Form::Side(pieces, span) => self.infix_pattern(pieces, span, &mut mode),
        };
        let patterns: Box<[PatternId]> = forms.iter().map(resolve).collect();
        let lazy = match mode {
            Mode::Bind(lazy) if !lazy.is_empty() => Some(self.lazy_bindings(&lazy)),
            _ => None,
        };
        let mut names: smallvec::SmallVec<[Symbol; 8]> = self.scope.since(&mark).collect();
        names.sort_unstable();
        if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1]) {
            let span =
                patterns.iter().map(|&pattern| self.tree.patterns[pattern].1).reduce(Span::to).unwrap_or_default();
            self.error(span, format!("{} is bound twice in these patterns", self.quoted(pair[0])));
        }
        (patterns, lazy)
    }

    fn lazy_bindings(&mut self, lazy: &[(LocalId, ast::ExprId)]) -> Bindings {
        self.inside.push(None);
        let mut defs = Vec::new();
        for &(subject, written) in lazy {
            for (name, span) in self.pattern_variables(written) {
                let def = self.named_def((name, span));
                self.define(def, |this| {
                    let subject = this.expr(Expr::Local(subject), span);
                    this.selector(written, (name, span), subject)
                });
                defs.push(def);
            }
        }
        Bindings { defs, forced: Vec::new() }
    }

    /// `case subject of pattern -> name`, as the clauses of a definition.
    pub fn selector(&mut self, pattern: ast::ExprId, (name, span): Ident, subject: ExprId) -> Box<[Clause]> {
        // Each name of a pattern gets its own copy of it.
        if let Err(limit) = Limit::ProgramSize.check(self.tree.patterns.len()) {
            self.report(Problem::limit(self.source.exprs[pattern].1, limit));
            return Box::default();
        }
        let local = self.tree.locals.push(name);
        let pattern = self.pattern(pattern, &mut Mode::Select((name, span), local));
        let clause = Clause::plain([pattern], self.expr(Expr::Local(local), span));
        Box::new([Clause::plain([], self.expr(Expr::Case(subject, Box::new([clause])), span))])
    }

    /// `case subject of !pattern -> subject`, which a bang on a pattern binding forces.
    pub fn matcher(&mut self, pattern: ast::ExprId, subject: ExprId, span: Span) -> ExprId {
        let (local, _) = self.hidden_local(span);
        let inner = self.pattern(pattern, &mut Mode::Select((self.tree.locals[local], Span::default()), local));
        let pattern = self.add_pattern(Pattern::Bind(local, Some(inner)), span);
        let clause = Clause::plain([pattern], self.expr(Expr::Local(local), span));
        self.expr(Expr::Case(subject, Box::new([clause])), span)
    }

    /// The variables of a pattern, left to right.
    pub fn pattern_variables(&self, pattern: ast::ExprId) -> Vec<Ident> {
        let (mut pending, mut names) = (vec![pattern], Vec::new());
        while let Some(next) = pending.pop() {
            let &(ref expr, span) = &self.source.exprs[next];
            match expr {
                ast::Expr::Name(name) if !self.is_constructor(*name) => names.push((name.base, span)),
                ast::Expr::As(name, inner) => {
                    names.push((*name, span));
                    pending.push(*inner);
                }
                ast::Expr::Apply(_, parts)
                | ast::Expr::Tuple(parts)
                | ast::Expr::List(parts)
                | ast::Expr::Record(parts) => pending.extend(parts.iter().rev()),
                ast::Expr::Infix(pieces) => pending.extend(
                    pieces
                        .iter()
                        .rev()
                        .filter_map(|piece| if let Piece::Operand(part) = piece { Some(part) } else { None }),
                ),
                ast::Expr::Paren(inner)
                | ast::Expr::Lazy(inner)
                | ast::Expr::Bang(inner)
                | ast::Expr::Typed(inner, _) => pending.push(*inner),
                _ => {}
            }
        }
        names
    }

    fn pattern(&mut self, written: ast::ExprId, mode: &mut Mode) -> PatternId {
        let &(ref expr, span) = &self.source.exprs[written];
        let pattern = deep(|| self.pattern_here(expr, span, mode));
        self.add_pattern(pattern, span)
    }

    fn pattern_here(&mut self, expr: &ast::Expr, span: Span, mode: &mut Mode) -> Pattern {
        let mut each = |this: &mut Self, parts: &[ast::ExprId]| {
            parts.iter().map(|&part| this.pattern(part, mode)).collect::<Box<[_]>>()
        };
        match expr {
            ast::Expr::Wildcard => Pattern::Wildcard,
            ast::Expr::Name(name) if self.is_constructor(*name) => {
                self.constructor_pattern(*name, span, Box::default())
            }
            ast::Expr::Name(Name { module: None, base }) => self.variable_pattern(*base, None, mode),
            ast::Expr::As(name, inner) => {
                let inner = self.pattern(*inner, mode);
                self.variable_pattern(*name, Some(inner), mode)
            }
            ast::Expr::Literal(Literal::Text(text)) => {
                let characters: Vec<char> = self.text(*text).chars().collect();
                let elements: Vec<PatternId> = characters
                    .into_iter()
                    .map(|one| self.add_pattern(Pattern::Literal(Literal::Char(one)), span))
                    .collect();
                self.list_pattern(&elements, span)
            }
            ast::Expr::Literal(literal) => Pattern::Literal(*literal),
            ast::Expr::Apply(head, arguments) => {
                let fields = each(self, arguments);
                match self.source.exprs[*head] {
                    (ast::Expr::Name(name), span) if self.is_constructor(name) => {
                        self.constructor_pattern(name, span, fields)
                    }
                    (ast::Expr::TupleConstructor(width), _) if width == fields.len() => self.tuple_pattern(fields),
                    (_, span) => self.not_a_pattern(span),
                }
            }
            ast::Expr::Infix(pieces) => {
                let pattern = self.infix_pattern(pieces, span, mode);
                self.tree.patterns[pattern].0.clone()
            }
            ast::Expr::Paren(inner) => {
                let (inner, span) = &self.source.exprs[*inner];
                deep(|| self.pattern_here(inner, *span, mode))
            }
            ast::Expr::Tuple(parts) => {
                let fields = each(self, parts);
                self.tuple_pattern(fields)
            }
            ast::Expr::List(elements) => {
                let elements = each(self, elements);
                self.list_pattern(&elements, span)
            }
            ast::Expr::Bang(inner) => Pattern::Bang(self.pattern(*inner, mode)),
            ast::Expr::Typed(inner, type_) => {
                Pattern::Typed(self.pattern(*inner, mode), self.term(*type_, &mut Variables::Flexible))
            }
            ast::Expr::Lazy(inner) => match mode {
                Mode::Bind(lazy) => {
                    let (subject, _) = self.hidden_local(span);
                    lazy.push((subject, *inner));
                    Pattern::Bind(subject, None)
                }
                // Needing a variable inside a lazy pattern is what makes it match.
                Mode::Select((_, wanted), _) if span.to(*wanted) == span => {
                    let pattern = self.pattern(*inner, mode);
                    self.tree.patterns[pattern].0.clone()
                }
                Mode::Select(..) => Pattern::Wildcard,
            },
            ast::Expr::Record(_) => self.unsupported_pattern(ast::Feature::Records, span),
            ast::Expr::Unsupported(feature) => self.unsupported_pattern(*feature, span),
            _ => self.not_a_pattern(span),
        }
    }

    fn unsupported_pattern(&mut self, feature: ast::Feature, span: Span) -> Pattern {
        self.outside(Cause::Feature(feature), span);
        self.binds_unknown = true;
        Pattern::Wildcard
    }

    fn not_a_pattern(&mut self, span: Span) -> Pattern {
        self.error(span, "expected a pattern, found an expression");
        self.binds_unknown = true;
        Pattern::Wildcard
    }

    fn variable_pattern(&mut self, name: Symbol, inner: Option<PatternId>, mode: &Mode) -> Pattern {
        let local = match *mode {
            Mode::Select((wanted, _), local) if wanted == name => local,
            Mode::Select(..) => return inner.map_or(Pattern::Wildcard, |inner| self.tree.patterns[inner].0.clone()),
            Mode::Bind(_) => {
                let local = self.tree.locals.push(name);
                self.scope.bind(name, Value::Local(local));
                local
            }
        };
        Pattern::Bind(local, inner)
    }

    fn constructor_pattern(&mut self, name: Name, span: Span, fields: Box<[PatternId]>) -> Pattern {
        let Some(Value::Constructor(constructor)) = self.value(name, span) else { return Pattern::Wildcard };
        let wanted = self.tree.constructors[constructor].fields.len();
        if wanted != fields.len() {
            let problem = Problem::error(
                span,
                format!(
                    "{} has {}, but this pattern gives it {}",
                    self.quoted(name.base),
                    counted(wanted, "field"),
                    fields.len()
                ),
            );
            self.report(if fields.is_empty() {
                problem.help("put a constructor and its fields in parentheses")
            } else {
                problem
            });
        }
        Pattern::Constructor(constructor, fields)
    }

    fn tuple_pattern(&mut self, fields: Box<[PatternId]>) -> Pattern {
        let tuple = self.tree.tuple(fields.len());
        Pattern::Constructor(self.tree.datas[tuple].constructors[0], fields)
    }

    fn list_pattern(&mut self, elements: &[PatternId], span: Span) -> Pattern {
        if let Err(limit) = Limit::Nesting.check(elements.len()) {
            self.report(Problem::limit(span, limit));
        }
        let nil = Pattern::Constructor(self.tree.nil(), Box::default());
        elements.iter().rev().fold(nil, |tail, &head| {
            Pattern::Constructor(self.tree.cons(), Box::new([head, self.add_pattern(tail, span)]))
        })
    }

    fn infix_pattern(&mut self, pieces: &[Piece], whole: Span, mode: &mut Mode) -> PatternId {
        self.try_infix_pattern(pieces, whole, mode).unwrap_or_else(|| {
            self.binds_unknown = true;
            self.add_pattern(Pattern::Wildcard, whole)
        })
    }

    fn try_infix_pattern(&mut self, pieces: &[Piece], whole: Span, mode: &mut Mode) -> Option<PatternId> {
        let mut stack: Vec<PatternId> = Vec::new();
        for step in self.postfix(pieces, whole)? {
            let pattern = match (step, stack.last().map(|&last| &self.tree.patterns[last].0)) {
                (Step::Operand(operand), _) => {
                    stack.push(self.pattern(operand, mode));
                    continue;
                }
                (Step::Negate(_), Some(&Pattern::Literal(Literal::Integer(value)))) => {
                    stack.pop();
                    Pattern::Literal(Literal::Integer(self.tree.lexicon.intern_integer(-&self.tree.lexicon[value])))
                }
                // A negative floating-point literal.
                (Step::Negate(_), Some(Pattern::Wildcard)) if self.flaw.is_some() => continue,
                (Step::Binary(name, span), _) if self.is_constructor(name) => {
                    let (right, left) = (stack.pop()?, stack.pop()?);
                    self.constructor_pattern(name, span, Box::new([left, right]))
                }
                _ => {
                    self.not_a_pattern(whole);
                    return None;
                }
            };
            stack.push(self.add_pattern(pattern, whole));
        }
        stack.pop()
    }
}
