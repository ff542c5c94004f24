//! The expressions between parentheses, square brackets and braces.

use super::combinators::{commas, commas1, is, many, mark, quiet, unboxed, unless};
use super::declarations::statement;
use super::expressions::{Terms, joint};
use super::names::{operator, operator_in_parentheses};
use super::reader::{add_expr, place, with_place};
use super::{Parse, Rule};
use crate::ast::{Expr, ExprId, Feature, Fields, Piece, Statement};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;
use smallvec::SmallVec;

/// An expression, or a view pattern.
pub(super) fn viewed(terms: &Terms) -> Rule<ExprId> {
    let views = terms.expression.clone().then(many(is(Mark::Arrow), any().ignore_then(terms.expression.clone())));
    let viewed = views.map_with(|(first, others), parsed| {
        let mut nest = |pattern, view| add_expr(Expr::View(view, pattern), parsed);
        let inner = others.and_then(|others| others.into_iter().rev().reduce(&mut nest));
        inner.map_or(first, |inner| nest(inner, first))
    });
    viewed.boxed()
}

/// The braces of a record construction, update or pattern.
pub(super) fn record(viewed: &Rule<ExprId>) -> Rule<Box<Fields>> {
    let name = select! { Token::Lower(name) => name }.or(operator_in_parentheses()).labelled(Phrase::Name);
    let value = mark(Mark::Equals).ignore_then(viewed.clone()).or_not();
    let field = name.map_with(with_place).then(value).map(|((name, span), value)| (name, span, value));
    let rest = quiet(Mark::Comma).or_not().ignore_then(quiet(Mark::Dots).map_with(|(), parsed| place(parsed)));
    let fields = commas(field).then(rest.or_not()).map(|(named, rest)| Box::new(Fields { named, rest }));
    fields.delimited_by(quiet(Mark::OpenBrace), mark(Mark::CloseBrace)).boxed()
}

/// Grouping, tuples, sections and operators as names.
pub(super) fn parentheses(terms: &Terms, viewed: &Rule<ExprId>) -> impl Parse<Expr> + use<> {
    let parts = viewed.clone().or_not().separated_by(mark(Mark::Comma)).collect::<SmallVec<[_; 2]>>();
    let tuple = parts.map(|parts| match parts[..] {
        [None] => Expr::Tuple(Box::default()),
        [Some(only)] => Expr::Paren(only),
        _ => Expr::Tuple(parts[..].into()),
    });
    let unboxed = unboxed(viewed.clone()).map(|parts| Expr::Unknown(Feature::Unboxed, parts));
    let rarer = choice((right_section(terms), operator().map(Expr::Name), unboxed)).boxed();
    let close = mark(Mark::CloseParen);
    quiet(Mark::OpenParen).ignore_then(tuple.then_ignore(close.clone()).or(rarer.then_ignore(close)))
}

fn right_section(terms: &Terms) -> impl Parse<Expr> + use<> {
    // A minus starts a negation.
    unless(is(Mark::Minus)).ignore_then(joint()).then(terms.infix.clone()).map_with(|(joint, operand), parsed| {
        let (tree, mut pieces) = (&mut parsed.state().tree, vec![joint]);
        match tree.exprs[operand].0 {
            Expr::Infix(more) => pieces.extend_from_slice(tree.pieces(more)),
            _ => pieces.push(Piece::Operand(operand)),
        }
        Expr::Paren(add_expr(Expr::Infix(tree.add_pieces(&pieces)), parsed))
    })
}

/// What follows the first one or two expressions between square brackets.
enum Rest {
    Elements(Vec<ExprId>),
    Range(Option<ExprId>),
    Comprehension(Box<[Vec<Statement>]>),
}

/// Lists, ranges and comprehensions.
pub(super) fn square(terms: &Terms, viewed: &Rule<ExprId>) -> impl Parse<Expr> + use<> {
    let branch = mark(Mark::Bar).ignore_then(commas1(statement(&terms.expression, &terms.declarations)));
    let branches = branch.repeated().at_least(1).collect().map(Rest::Comprehension);
    let element = mark(Mark::Comma).ignore_then(viewed.clone());
    let bound = mark(Mark::Dots).ignore_then(terms.expression.clone().or_not());
    let rest = bound.map(Rest::Range).or(element.clone().repeated().collect().map(Rest::Elements));
    // A second element that fails must not be tried again as one of the rest.
    let second = element.map(Some).or(unless(is(Mark::Comma)).to(None));
    let tail = branches.map(|branches| (None, branches)).or(second.then(rest));
    let filled = viewed.clone().then(tail).map(|(from, (then, rest))| match rest {
        Rest::Elements(others) => Expr::List([from].into_iter().chain(then).chain(others).collect()),
        Rest::Range(to) => Expr::Range { from, then, to },
        Rest::Comprehension(branches) => Expr::Comprehension(from, branches),
    });
    let close = mark(Mark::CloseBracket);
    let empty = close.clone().map(|()| Expr::List(Box::default()));
    quiet(Mark::OpenBracket).ignore_then(empty.or(filled.then_ignore(close)).boxed())
}
