//! The expressions between parentheses, square brackets and braces.

use super::declarations::Parts;
use super::{Rule, by_first, commas, commas1, mark, operator, parenthesized, rare, while_next};
use crate::frontend::syntax::ast::{Expr, ExprId, Feature, Fields, Piece, Statement};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use chumsky::prelude::*;

pub(super) fn starts_operator(token: Token) -> bool {
    matches!(token, Token::Operator(_) | Token::Mark(Mark::Minus | Mark::Backtick))
}

/// An expression, or a view pattern.
fn viewed<'t>(parts: &Parts<'t>) -> Rule<'t, ExprId> {
    let builder = parts.builder;
    let more = while_next(|token| token == Token::Mark(Mark::Arrow), any().ignore_then(parts.expression.clone()));
    let chain = parts.expression.clone().then(more).map_with(|(first, mut more), extra| {
        let Some(pattern) = more.pop() else { return first };
        let views = [first].into_iter().chain(more).rev();
        views.fold(pattern, |pattern, view| builder.expr(Expr::View(view, pattern), extra.span()))
    });
    chain.boxed()
}

/// The braces of a record construction, update or pattern.
pub(super) fn record<'t>(parts: &Parts<'t>) -> Rule<'t, Fields> {
    let name = select! { Token::Lower(name) => name }.or(parenthesized(operator(parts.builder))).labelled(Phrase::Name);
    let value = mark(Mark::Equals).ignore_then(viewed(parts)).or_not();
    let field =
        name.map_with(|name, extra| (name, extra.span())).then(value).map(|((name, span), value)| (name, span, value));
    let rest = rare(Mark::Comma).or_not().ignore_then(rare(Mark::Dots).map_with(|(), extra| extra.span())).or_not();
    let fields = commas(field).then(rest).map(|(named, rest)| Fields { named, rest });
    fields.delimited_by(mark(Mark::OpenBrace), mark(Mark::CloseBrace)).boxed()
}

/// Grouping, tuples, sections and operators as names.
pub(super) fn parentheses<'t>(parts: &Parts<'t>) -> Rule<'t, Expr> {
    let builder = parts.builder;
    let alone = operator(builder).then_ignore(mark(Mark::CloseParen).rewind()).map(Expr::Name);
    let leading = mark(Mark::Minus)
        .not()
        .ignore_then(operator(builder))
        .map_with(|name, extra| Piece::Operator(name, extra.span()));
    let section = leading.then(parts.infix.clone()).map_with(|(operator, operand), extra| {
        let mut pieces = vec![operator];
        match &builder.tree.borrow().exprs[operand].0 {
            Expr::Infix(more) => pieces.extend_from_slice(more),
            _ => pieces.push(Piece::Operand(operand)),
        }
        Expr::Paren(builder.expr(Expr::Infix(pieces.into()), extra.span()))
    });
    let part = viewed(parts).or_not();
    let tuple = commas(part.clone()).map(|parts| match parts[..] {
        [Some(only)] => Expr::Paren(only),
        [None] => Expr::Tuple(Box::default()),
        _ => Expr::Tuple(parts.into()),
    });
    let separator = select! { Token::Mark(Mark::Comma | Mark::Bar) => () };
    let unboxed = rare(Mark::Hash).ignore_then(part.separated_by(separator).collect::<Vec<_>>());
    let unboxed = unboxed.map(|parts| Expr::Unknown(Feature::Unboxed, parts.into_iter().flatten().collect()));
    // A minus may also start a negation.
    let special = choice((alone, section, unboxed, tuple.clone())).boxed();
    parenthesized(by_first(|token| starts_operator(token) || token == Token::Mark(Mark::Hash), special, tuple)).boxed()
}

/// What follows the leading elements in square brackets.
enum Tail {
    To(Option<ExprId>),
    Statements(Vec<Vec<Statement>>),
}

/// Lists, ranges and comprehensions.
pub(super) fn square<'t>(parts: &Parts<'t>, statement: Rule<'t, Statement>) -> Rule<'t, Expr> {
    let element = viewed(parts);
    let to = mark(Mark::Dots).ignore_then(parts.expression.clone().or_not()).map(Tail::To);
    let statements = mark(Mark::Bar).ignore_then(commas1(statement)).repeated().at_least(1).collect();
    let next = mark(Mark::Comma).ignore_then(element.clone());
    let after_first = to.clone().or(statements.map(Tail::Statements)).map(|tail| (Vec::new(), Some(tail)));
    let others = next.clone().repeated().collect::<Vec<_>>().map(|more| (more, None));
    let longer = next.then(to.map(|to| (Vec::new(), Some(to))).or(others)).map(|(second, (mut more, tail))| {
        more.insert(0, second);
        (more, tail)
    });
    let content = element.then(after_first.or(longer).or_not()).map(|(first, rest)| match rest.unwrap_or_default() {
        (more, Some(Tail::To(to))) => Expr::Range { from: first, then: more.first().copied(), to },
        (_, Some(Tail::Statements(statements))) => Expr::Comprehension(first, statements),
        (more, None) => Expr::List([first].into_iter().chain(more).collect()),
    });
    content
        .or_not()
        .map(|content| content.unwrap_or(Expr::List(Box::default())))
        .delimited_by(mark(Mark::OpenBracket), mark(Mark::CloseBracket))
        .boxed()
}
