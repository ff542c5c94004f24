//! The expressions that start with a keyword.

use super::blocks::{block, braced};
use super::combinators::{mark, nested, quiet};
use super::declarations::{equation, guarded, statement};
use super::expressions::{Terms, unknown};
use super::reader::add_expr;
use super::types::Types;
use super::{Parse, Rule};
use crate::ast::{Expr, ExprId, Feature, Statement};
use crate::error::Phrase;
use crate::token::Mark;
use chumsky::prelude::*;

pub(super) fn form(terms: &Terms, atom: &Rule<ExprId>, types: &Types) -> Rule<ExprId> {
    use Mark::*;
    let Terms { infix, expression, declarations } = terms;
    let (lambda, statements) = (lambda(terms, atom, types), statements(terms));
    let alternatives = block(equation(Arrow, infix, expression, declarations));
    // In a `do` block, `then` and `else` may each start a statement.
    let branch = |keyword| quiet(Semicolon).or_not().then(mark(keyword)).ignore_then(expression.clone());
    let conditional = group((expression.clone(), branch(Then), branch(Else))).map(|(a, b, c)| Expr::If(a, b, c));
    let ways = braced(guarded(Arrow, expression, declarations)).map(Expr::MultiWayIf);
    let case = expression.clone().then_ignore(mark(Of)).then(alternatives.clone());
    let let_ = declarations.clone().then_ignore(mark(In)).then(expression.clone());
    let function = choice((
        lambda.clone(),
        quiet(Case).ignore_then(alternatives.clone()).map(|alternatives| Expr::Case(None.into(), alternatives)),
        quiet(Cases).ignore_then(alternatives).map(Expr::Cases),
    ));
    let form = choice((
        quiet(Lambda).ignore_then(function),
        quiet(If).ignore_then(conditional.or(ways)),
        quiet(Case).ignore_then(case).map(|(subject, alternatives)| Expr::Case(subject.into(), alternatives)),
        quiet(Let).ignore_then(let_).map(|(declarations, body)| Expr::Let(declarations, body)),
        quiet(Do).ignore_then(statements.clone()).map(Expr::Do),
        quiet(OtherDo).then(statements).map(|_| unknown(Feature::OtherDo)),
        // After `proc`, a command reads as an expression with `-<` for an operator.
        quiet(Proc).then(lambda).map(|_| unknown(Feature::Arrow)),
    ));
    form.map_with(add_expr).boxed()
}

/// After the lambda sign.
fn lambda(terms: &Terms, atom: &Rule<ExprId>, types: &Types) -> Rule<Expr> {
    let parameters = atom.clone().labelled(Phrase::Pattern).repeated().at_least(1).collect::<Vec<_>>();
    let typed = types.whole.clone().delimited_by(mark(Mark::BinderColon), mark(Mark::BinderDot));
    let ending = mark(Mark::Arrow).or(mark(Mark::BinderDot)).to(None).or(typed.map(Some));
    let head = parameters.then(ending).map_with(|(mut parameters, type_), parsed| {
        if let Some(type_) = type_ {
            parameters.iter_mut().for_each(|one| *one = add_expr(Expr::Typed(*one, type_), parsed));
        }
        parameters
    });
    head.then(terms.expression.clone()).map(|(parameters, body)| Expr::Lambda(parameters.into(), body)).boxed()
}

fn statements(terms: &Terms) -> impl Parse<Box<[Statement]>> + use<> {
    let plain = statement(&terms.expression, &terms.declarations);
    recursive(|statements| block(plain.or(quiet(Mark::Rec).then(nested(statements)).map(|_| Statement::Recursive))))
}
