//! Lazy patterns and pattern bindings, whose variables each match the whole pattern when they are needed.

use super::locals::{Mark, Value};
use super::patterns::Mode;
use super::records::Given;
use super::resolver::Resolver;
use crate::tree::*;
use std::sync::Arc;
use strictly_base::{Limit, Problem, Span};
use strictly_syntax::ast::{self, Ident, Piece};

/// The variables of a pattern.
#[derive(Default)]
pub struct Bound {
    pub names: Vec<Ident>,
    /// It may bind any other name too.
    pub is_open: bool,
}

impl Bound {
    fn is_empty(&self) -> bool {
        self.names.is_empty() && !self.is_open
    }
}

impl Resolver<'_, '_> {
    pub fn lazy_pattern(&mut self, inner: ast::ExprId, span: Span, mode: &mut Mode) -> Pattern {
        match mode {
            // Needing a variable inside a lazy pattern is what makes it match.
            Mode::Select((_, wanted), _) if span.to(*wanted) == span => {
                let pattern = self.pattern(inner, mode);
                self.bodies.patterns[pattern].0.clone()
            }
            Mode::Unmatched(_) => Pattern::Unmatched(self.pattern(inner, mode)),
            // No selector would tell its type, on which defaulting may depend.
            _ if self.pattern_variables(inner).is_empty() => {
                Pattern::Unmatched(self.pattern(inner, &mut Mode::Unmatched(mode)))
            }
            Mode::Bind(lazy, _) => {
                let (subject, _) = self.hidden_local(span);
                lazy.push((subject, inner));
                Pattern::Bind(subject, None)
            }
            Mode::Select(..) => Pattern::Wildcard,
        }
    }

    pub fn lazy_bindings(&mut self, lazy: &[(LocalId, ast::ExprId)], start: Mark) -> Bindings {
        self.inside.push(None);
        let mut defs = Vec::new();
        for &(subject, written) in lazy {
            let bound = self.pattern_variables(written);
            if bound.is_open {
                self.locals.veil(start);
                self.locals.bind(self.bodies.locals[subject], Value::Local(subject));
            }
            for (name, span) in bound.names {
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

    /// The function of a view pattern. The variables of the lazy patterns before it are in its scope, but ours are not
    /// bound until the match is over, so it gets its own.
    pub fn view(&mut self, view: ast::ExprId, mode: &Mode) -> ExprId {
        let (lazy, mark) = match mode {
            Mode::Bind(lazy, mark) if !lazy.is_empty() => (lazy, mark),
            Mode::Unmatched(outer) => return self.view(view, outer),
            _ => return self.expression(view),
        };
        self.scoped(|this| {
            let expr = Expr::Let(Arc::new(this.lazy_bindings(lazy, *mark)), this.expression(view));
            this.expr(expr, this.source.exprs[view].1)
        })
    }

    /// `case subject of pattern -> name`, as the clauses of a definition.
    pub fn selector(&mut self, pattern: ast::ExprId, (name, span): Ident, subject: ExprId) -> Arc<[Clause]> {
        // Each name of a pattern gets its own copy of it.
        if let Err(limit) = Limit::ProgramSize.check(self.bodies.patterns.len()) {
            self.report(Problem::limit(self.source.exprs[pattern].1, limit));
            return Arc::default();
        }
        let local = self.bodies.locals.push(name);
        let pattern = self.scoped(|this| this.pattern(pattern, &mut Mode::Select((name, span), local)));
        let clause = Clause::plain([pattern], self.expr(Expr::Local(local), span));
        Arc::new([Clause::plain([], self.expr(Expr::Case(subject, Arc::new([clause])), span))])
    }

    /// `case subject of whole@pattern -> whole`, which a bang on a pattern binding forces.
    pub fn matcher(&mut self, pattern: ast::ExprId, subject: ExprId, span: Span) -> ExprId {
        let (local, _) = self.hidden_local(span);
        let mut nothing = Mode::Select((self.bodies.locals[local], Span::default()), local);
        let inner = self.scoped(|this| this.pattern(pattern, &mut nothing));
        let pattern = self.add_pattern(Pattern::Bind(local, Some(inner)), span);
        let clause = Clause::plain([pattern], self.expr(Expr::Local(local), span));
        self.expr(Expr::Case(subject, Arc::new([clause])), span)
    }

    /// Left to right.
    pub fn pattern_variables(&self, pattern: ast::ExprId) -> Bound {
        let (mut pending, mut bound) = (vec![pattern], Bound::default());
        while let Some(next) = pending.pop() {
            let &(ref expr, span) = &self.source.exprs[next];
            match expr {
                ast::Expr::Name(name) if !self.is_constructor(*name) => bound.names.push((name.base, span)),
                ast::Expr::As(name, inner) => {
                    bound.names.push((*name, span));
                    pending.push(*inner);
                }
                ast::Expr::Apply(_, parts) => pending.extend(parts.iter().rev()),
                ast::Expr::List(parts) => pending.extend(parts.iter().rev()),
                ast::Expr::Tuple(parts) => pending.extend(parts.iter().rev().flatten()),
                ast::Expr::Unknown(feature, parts) => {
                    bound.is_open |= feature.hides_names();
                    pending.extend(parts.iter().rev());
                }
                ast::Expr::Record(head, fields) => {
                    pending.extend(fields.named.iter().rev().filter_map(|&(_, _, value)| value));
                    bound.names.extend(
                        fields.named.iter().filter(|field| field.2.is_none()).map(|&(name, span, _)| (name.base, span)),
                    );
                    let owner = if let ast::Expr::Name(name) = self.source.exprs[*head].0 {
                        self.lookup(name).ok()
                    } else {
                        None
                    };
                    let Some(Value::Constructor(constructor)) = owner else {
                        bound.is_open |= fields.rest.is_some();
                        continue;
                    };
                    let given = self.given(constructor, fields).unwrap_or_default().into_iter();
                    bound.names.extend(
                        given.filter_map(|(_, given)| if let Given::Implied(name) = given { Some(name) } else { None }),
                    );
                }
                ast::Expr::Infix(pieces) => {
                    let operand = |piece: &Piece| if let Piece::Operand(part) = *piece { Some(part) } else { None };
                    pending.extend(self.source.pieces(*pieces).iter().rev().filter_map(operand));
                }
                ast::Expr::Paren(inner)
                | ast::Expr::Lazy(inner)
                | ast::Expr::Bang(inner)
                | ast::Expr::Typed(inner, _)
                | ast::Expr::View(_, inner) => {
                    pending.push(*inner);
                }
                _ => {}
            }
        }
        bound
    }
}
