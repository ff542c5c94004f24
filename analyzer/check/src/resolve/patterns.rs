//! Reading expressions as patterns.
//!
//! A lazy pattern becomes a plain variable, and each name in it a local definition that matches when it is needed.

use super::fixity::{Step, Ungrouped};
use super::locals::{Mark, Value};
use super::records::Given;
use super::resolver::Resolver;
use crate::tree::*;
use strictly_base::{Few, Limit, Problem, Span, Symbol, counted, deep};
use strictly_syntax::ast::{self, Feature, Fields, Ident, Literal, Name, Piece};
use strictly_syntax::preprocess::Extension;

/// A pattern as written.
#[derive(Clone, Copy)]
pub enum Form<'a> {
    Whole(ast::ExprId),
    /// One side of an operator being defined.
    Side(&'a [Piece], Span),
}

/// What the variables of a pattern become.
pub enum Mode<'a> {
    /// All come into scope, but for those in the lazy parts collected here. The mark is where the patterns start.
    Bind(Vec<(LocalId, ast::ExprId)>, Mark),
    /// Only this one is wanted.
    Select(Ident, LocalId),
    /// There are none: this is inside a lazy pattern that has been searched. It holds the mode around that.
    Unmatched(&'a Mode<'a>),
}

impl Resolver<'_, '_> {
    /// Resolves the patterns of one clause and brings their names into scope.
    pub fn patterns(&mut self, forms: &[Form]) -> (Few<PatternId>, Option<Bindings>) {
        let mark = self.locals.mark();
        let mut mode = Mode::Bind(Vec::new(), mark);
        let patterns: Few<PatternId> = forms.iter().map(|&form| self.parameter(form, &mut mode)).collect();
        let lazy = match mode {
            Mode::Bind(lazy, _) if !lazy.is_empty() => Some(self.lazy_bindings(&lazy, mark)),
            _ => None,
        };
        let mut names: smallvec::SmallVec<[Symbol; 8]> = self.locals.since(mark).collect();
        names.sort_unstable();
        if let Some(pair) = names.windows(2).find(|pair| pair[0] == pair[1] && pair[0].text() != "_") {
            let span =
                patterns.iter().map(|&pattern| self.bodies.patterns[pattern].1).reduce(Span::to).unwrap_or_default();
            self.error(span, format!("{} is bound twice in these patterns", self.quoted(pair[0])));
        }
        (patterns, lazy)
    }

    /// Under `Strict` it has a bang, unless a tilde takes that away.
    fn parameter(&mut self, form: Form, mode: &mut Mode) -> PatternId {
        let pattern = match form {
            Form::Whole(written) | Form::Side(&[Piece::Operand(written)], _) => {
                match self.source.exprs[self.without_brackets(written)].0 {
                    ast::Expr::Lazy(inner) if self.has(Extension::Strict) => return self.pattern(inner, mode),
                    _ => self.pattern(written, mode),
                }
            }
            Form::Side(pieces, span) => self.infix_pattern(pieces, span, mode),
        };
        if self.has(Extension::Strict) {
            self.add_pattern(Pattern::Bang(pattern), self.bodies.patterns[pattern].1)
        } else {
            pattern
        }
    }

    pub fn without_brackets(&self, mut written: ast::ExprId) -> ast::ExprId {
        while let ast::Expr::Paren(inner) = self.source.exprs[written].0 {
            written = inner;
        }
        written
    }

    pub fn pattern(&mut self, written: ast::ExprId, mode: &mut Mode) -> PatternId {
        let &(ref expr, span) = &self.source.exprs[written];
        let pattern = match expr {
            ast::Expr::Name(_) => self.pattern_here(expr, span, mode),
            _ => deep(|| self.pattern_here(expr, span, mode)),
        };
        self.add_pattern(pattern, span)
    }

    fn each(&mut self, parts: &[ast::ExprId], mode: &mut Mode) -> Few<PatternId> {
        parts.iter().map(|&part| self.pattern(part, mode)).collect()
    }

    fn pattern_here(&mut self, expr: &ast::Expr, span: Span, mode: &mut Mode) -> Pattern {
        match expr {
            ast::Expr::Wildcard => Pattern::Wildcard,
            ast::Expr::Name(name) if self.is_constructor(*name) => {
                self.constructor_pattern(*name, span, Few::default())
            }
            ast::Expr::Name(Name { module: None, base }) => self.variable_pattern(*base, mode, |_, _| None),
            ast::Expr::As(name, inner) => {
                self.variable_pattern(*name, mode, |this, mode| Some(this.pattern(*inner, mode)))
            }
            ast::Expr::Literal(literal) => self.literal_pattern(*literal, false, span),
            ast::Expr::Negate(inner) => match self.source.exprs[*inner].0 {
                ast::Expr::Literal(number @ (Literal::Integer(_) | Literal::Fraction(..))) => {
                    self.literal_pattern(number, true, span)
                }
                _ => self.not_a_pattern(span),
            },
            ast::Expr::Apply(head, arguments) => {
                let fields = self.each(arguments, mode);
                match self.source.exprs[*head] {
                    (ast::Expr::Name(name), span) if self.is_constructor(name) => {
                        self.constructor_pattern(name, span, fields)
                    }
                    (ast::Expr::Tuple(ref holes), _)
                        if holes.len() == fields.len() && holes.iter().all(Option::is_none) =>
                    {
                        Pattern::Constructor(self.tree.tuple_constructor(fields.len()), fields)
                    }
                    (_, span) => self.not_a_pattern(span),
                }
            }
            ast::Expr::Infix(pieces) => {
                let pieces = self.source.pieces(*pieces);
                let pattern = self.infix_pattern(pieces, span, mode);
                self.bodies.patterns[pattern].0.clone()
            }
            ast::Expr::Paren(inner) => {
                let (inner, span) = &self.source.exprs[*inner];
                deep(|| self.pattern_here(inner, *span, mode))
            }
            ast::Expr::Tuple(parts) => match parts.iter().copied().collect::<Option<Vec<_>>>() {
                Some(parts) => Pattern::Constructor(self.tree.tuple_constructor(parts.len()), self.each(&parts, mode)),
                None => self.not_a_pattern(span),
            },
            ast::Expr::List(elements) => match self.each(elements, mode) {
                elements if self.has(Extension::OverloadedLists) => {
                    self.unread_pattern(Feature::Rebound, elements, span)
                }
                elements => self.list_pattern(&elements, span),
            },
            ast::Expr::Bang(inner) => Pattern::Bang(self.pattern(*inner, mode)),
            ast::Expr::Typed(inner, type_) => Pattern::Typed(self.pattern(*inner, mode), self.annotation(*type_)),
            ast::Expr::Lazy(inner) => self.lazy_pattern(*inner, span, mode),
            ast::Expr::View(view, inner) => Pattern::View(self.view(*view, mode), self.pattern(*inner, mode)),
            ast::Expr::Record(head, fields) => match self.source.exprs[*head] {
                (ast::Expr::Name(name), span) if self.is_constructor(name) => {
                    self.record_pattern(name, fields, span, mode)
                }
                _ => self.not_a_pattern(span),
            },
            ast::Expr::Unknown(feature, parts) => {
                let parts = self.each(parts, mode);
                let pattern = self.unread_pattern(*feature, parts, span);
                if feature.hides_names() {
                    self.veil(mode);
                }
                pattern
            }
            _ => self.not_a_pattern(span),
        }
    }

    fn veil(&mut self, mode: &Mode) {
        if let Mode::Bind(_, mark) = *mode {
            self.locals.veil(mark);
        }
    }

    fn unread_pattern(&mut self, feature: Feature, parts: Few<PatternId>, span: Span) -> Pattern {
        Pattern::Unknown(self.unread(feature, &[], span), parts)
    }

    fn not_a_pattern(&mut self, span: Span) -> Pattern {
        self.error(span, "expected a pattern, found an expression");
        // So that the names which it was meant to bind are not errors too.
        self.locals.veil(self.locals.mark());
        Pattern::Wildcard
    }

    pub fn bound_pattern(&mut self, (name, span): Ident) -> PatternId {
        let pattern = self.variable_pattern(name, &mut Mode::Bind(Vec::new(), self.locals.mark()), |_, _| None);
        self.add_pattern(pattern, span)
    }

    fn variable_pattern(
        &mut self,
        name: Symbol,
        mode: &mut Mode,
        inner: impl FnOnce(&mut Self, &mut Mode) -> Option<PatternId>,
    ) -> Pattern {
        let local = match *mode {
            Mode::Select((wanted, _), local) if wanted == name => local,
            _ => self.bodies.locals.push(name),
        };
        // Even where only one variable is wanted, a view further right may use the others.
        self.locals.bind(name, Value::Local(local));
        Pattern::Bind(local, inner(self, mode))
    }

    fn literal_pattern(&mut self, literal: Literal, is_negated: bool, span: Span) -> Pattern {
        let is_overloaded = self.has(Extension::OverloadedStrings);
        match literal {
            Literal::Char(_) => Pattern::Literal(literal, false),
            Literal::Text(text) if !is_overloaded => {
                let characters = self.bodies.literals[text].to_vec();
                let elements: Vec<_> = characters
                    .into_iter()
                    .map(|one| self.add_pattern(Pattern::Literal(Literal::Char(one), false), span))
                    .collect();
                self.list_pattern(&elements, span)
            }
            _ if self.has(Extension::RebindableSyntax) => self.unread_pattern(Feature::Rebound, Few::default(), span),
            Literal::Text(_) => {
                let (text, yes) = (self.expr(Expr::Literal(literal), span), self.tree.base_constructor("True"));
                Pattern::View(
                    self.implied("matchesString", &[text], span),
                    self.add_pattern(Pattern::Constructor(yes, Few::default()), span),
                )
            }
            _ => Pattern::Literal(literal, is_negated),
        }
    }

    fn constructor_pattern(&mut self, name: Name, span: Span, fields: Few<PatternId>) -> Pattern {
        let Value::Constructor(constructor) = self.value(name, span) else {
            return Pattern::Unknown(self.expr(Expr::Unknown(name.base), span), fields);
        };
        let wanted = self.tree.constructors[constructor].fields.len();
        if wanted != fields.len() {
            let (name, given) = (self.quoted(name.base), fields.len());
            let problem = Problem::error(
                span,
                format!("{name} has {}, but this pattern gives it {given}", counted(wanted, "field")),
            );
            self.report(if fields.is_empty() {
                problem.help("put a constructor and its fields in parentheses")
            } else {
                problem
            });
        }
        Pattern::Constructor(constructor, fields)
    }

    fn field_pattern(&mut self, given: Given, span: Span, mode: &mut Mode) -> PatternId {
        let (pattern, span) = match given {
            Given::Written(written) => return self.pattern(written, mode),
            Given::Pun((name, span)) | Given::Implied((name, span)) => {
                (self.variable_pattern(name, mode, |_, _| None), span)
            }
            Given::Nothing => (Pattern::Wildcard, span),
        };
        self.add_pattern(pattern, span)
    }

    fn record_pattern(&mut self, name: Name, fields: &Fields, span: Span, mode: &mut Mode) -> Pattern {
        let Value::Constructor(constructor) = self.value(name, span) else {
            let given = |&(name, span, value): &(Name, Span, Option<_>)| {
                value.map_or(Given::Pun((name.base, span)), Given::Written)
            };
            let parts = fields.named.iter().map(|field| self.field_pattern(given(field), span, mode)).collect();
            if fields.rest.is_some() {
                self.veil(mode);
            }
            return Pattern::Unknown(self.expr(Expr::Unknown(name.base), span), parts);
        };
        let Ok(given) = self.given(constructor, fields).map_err(|name| self.not_a_field(name, constructor)) else {
            self.locals.veil(self.locals.mark());
            return Pattern::Wildcard;
        };
        let parts: Vec<(usize, PatternId)> =
            given.into_iter().map(|(place, given)| (place, self.field_pattern(given, span, mode))).collect();
        if parts.is_sorted_by_key(|&(place, _)| place) {
            return Pattern::Constructor(constructor, parts.into_iter().map(|(_, part)| part).collect());
        }
        Pattern::Record(constructor, parts.into())
    }

    fn list_pattern(&mut self, elements: &[PatternId], span: Span) -> Pattern {
        if let Err(limit) = Limit::Nesting.check(elements.len()) {
            self.report(Problem::limit(span, limit));
        }
        elements.iter().rev().fold(Pattern::Constructor(ConstructorId::NIL, Few::default()), |tail, &head| {
            Pattern::Constructor(ConstructorId::CONS, [head, self.add_pattern(tail, span)].into())
        })
    }

    fn infix_pattern(&mut self, pieces: &[Piece], whole: Span, mode: &mut Mode) -> PatternId {
        let pattern = match self.postfix(pieces, whole) {
            Ok(steps) => match self.grouped_pattern(&steps, whole, mode) {
                Some(pattern) => return pattern,
                None => self.not_a_pattern(whole),
            },
            Err(ungrouped) => {
                let operands: Vec<_> = pieces
                    .iter()
                    .filter_map(|piece| if let Piece::Operand(part) = *piece { Some(part) } else { None })
                    .collect();
                let name = if let Ungrouped::Unknown(name) = ungrouped { name.base } else { Symbol::default() };
                Pattern::Unknown(self.expr(Expr::Unknown(name), whole), self.each(&operands, mode))
            }
        };
        self.add_pattern(pattern, whole)
    }

    fn grouped_pattern(&mut self, steps: &[Step], whole: Span, mode: &mut Mode) -> Option<PatternId> {
        let mut stack: Vec<PatternId> = Vec::new();
        for &step in steps {
            let pattern = match (step, stack.last().map(|&last| self.bodies.patterns[last].0.clone())) {
                (Step::Operand(operand), _) => {
                    stack.push(self.pattern(operand, mode));
                    continue;
                }
                (
                    Step::Negate(_),
                    Some(Pattern::Literal(number @ (Literal::Integer(_) | Literal::Fraction(..)), false)),
                ) => {
                    stack.pop();
                    Pattern::Literal(number, true)
                }
                (Step::Negate(_), Some(Pattern::Unknown(..))) => continue,
                (Step::Binary(name, span), _) if self.is_constructor(name) => {
                    let (right, left) = (stack.pop()?, stack.pop()?);
                    self.constructor_pattern(name, span, [left, right].into())
                }
                (Step::Binary(name, span), Some(Pattern::Literal(number @ Literal::Integer(_), false)))
                    if name.base.text() == "+" =>
                {
                    let (_, variable, amount) = (stack.pop()?, stack.pop()?, self.expr(Expr::Literal(number), span));
                    let just = Pattern::Constructor(self.tree.base_constructor("Just"), [variable].into());
                    Pattern::View(self.implied("matchesSum", &[amount], span), self.add_pattern(just, whole))
                }
                _ => return None,
            };
            stack.push(self.add_pattern(pattern, whole));
        }
        stack.pop()
    }
}
