//! Expressions, which include patterns.

use super::brackets::{parentheses, record, square, starts_operator};
use super::declarations::Parts;
use super::{Builder, Rule, block, by_first, if_next, mark, operator, rare, type_, types, while_next};
use crate::frontend::syntax::ast::{Decl, Expr, ExprId, Feature, Fields, Name, Piece, Statement};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use crate::text::Span;
use chumsky::prelude::*;

pub fn expression<'t>(builder: &'t Builder) -> Rule<'t, ExprId> {
    parts(builder).expression
}

pub(super) fn parts<'t>(builder: &'t Builder) -> Parts<'t> {
    let type_ = type_(builder);
    let around = |infix: Rule<'t, ExprId>| {
        let plain = Parts { builder, type_: type_.clone(), expression: infix.clone(), infix };
        Parts { expression: plain.annotated(if_next(Mark::HasType, any().ignore_then(type_.clone()))), ..plain }
    };
    around(recursive(|inner| infix(&around(builder.nested(inner).boxed()))).boxed())
}

fn infix<'t>(parts: &Parts<'t>) -> Rule<'t, ExprId> {
    let builder = parts.builder;
    let declarations = block(parts.declaration()).boxed();
    let statement = parts.statement(parts.expression.clone(), declarations.clone());
    let atom = atom(parts, statement.clone());
    let form = keyword_form(parts, atom.clone(), declarations, statement);
    let argument = by_first(starts_form, form.map_with(|expr, extra| builder.expr(expr, extra.span())).boxed(), atom);
    let arguments = while_next(|token| starts_atom(token) || starts_form(token), argument.clone());
    let application = argument.then(arguments).map_with(|(head, arguments), extra| {
        if arguments.is_empty() { head } else { builder.expr(Expr::Apply(head, arguments.into()), extra.span()) }
    });
    let minus = mark(Mark::Minus).map_with(|(), extra| Piece::Minus(extra.span()));
    let operand = if_next(Mark::Minus, minus.clone()).then(application).labelled(Phrase::Expression).boxed();
    let between = minus
        .or(operator(builder).map_with(|name, extra| Piece::Operator(name, extra.span())))
        .labelled(Phrase::Operator);
    // A left section ends with its operator.
    let closing = select! { Token::Mark(Mark::CloseParen) => None }.rewind();
    let rest = while_next(starts_operator, between.then(operand.clone().map(Some).or(closing)));
    let chain = operand.then(rest).map_with(|((sign, first), rest), extra| {
        if sign.is_none() && rest.is_empty() {
            return first;
        }
        let mut pieces = Vec::with_capacity(2 * rest.len() + 1);
        pieces.extend(sign.into_iter().chain([Piece::Operand(first)]));
        for (operator, operand) in rest {
            pieces.push(operator);
            if let Some((sign, operand)) = operand {
                pieces.extend(sign.into_iter().chain([Piece::Operand(operand)]));
            }
        }
        builder.expr(Expr::Infix(pieces.into()), extra.span())
    });
    chain.boxed()
}

fn starts_form(token: Token) -> bool {
    use Mark::*;
    matches!(token, Token::Mark(Lambda | If | Let | Case | Do | OtherDo | Proc))
}

fn starts_atom(token: Token) -> bool {
    use Mark::*;
    match token {
        Token::Mark(mark) => {
            matches!(mark, OpenParen | OpenBracket | Underscore | Bang | Tilde | TypeAt | Negate | Splice | Tick)
        }
        other => !matches!(other, Token::Operator(_)),
    }
}

/// The forms that start with a keyword.
fn keyword_form<'t>(
    parts: &Parts<'t>,
    atom: Rule<'t, ExprId>,
    declarations: Rule<'t, Box<[Decl]>>,
    statement: Rule<'t, Statement>,
) -> Rule<'t, Expr> {
    let (builder, expression) = (parts.builder, &parts.expression);
    let after = |keyword| mark(keyword).ignore_then(expression.clone());
    let alternatives = block(parts.equation(Mark::Arrow, declarations.clone())).boxed();

    let parameters = atom.labelled(Phrase::Pattern).repeated().at_least(1).collect::<Vec<_>>();
    let annotated =
        mark(Mark::BinderColon).ignore_then(parts.type_.clone()).then_ignore(mark(Mark::BinderDot)).map(Some);
    let plain = mark(Mark::Arrow).or(mark(Mark::BinderDot)).to(None);
    let head = parameters.then(plain.or(annotated)).map_with(|(parameters, type_), extra| match type_ {
        Some(type_) => parameters.into_iter().map(|one| builder.expr(Expr::Typed(one, type_), extra.span())).collect(),
        None => parameters,
    });
    let lambda = head.then(expression.clone()).map(|(parameters, body)| Expr::Lambda(parameters.into(), body)).boxed();
    let lambda_case =
        rare(Mark::Case).ignore_then(alternatives.clone()).map(|alternatives| Expr::Case(None, alternatives));
    let lambda_cases = rare(Mark::Cases).ignore_then(alternatives.clone()).map(Expr::Cases);

    let branch = |keyword| rare(Mark::Semicolon).or_not().ignore_then(after(keyword));
    let two_way = expression.clone().then(branch(Mark::Then)).then(branch(Mark::Else));
    let ways = parts.guarded(Mark::Arrow, declarations.clone()).delimited_by(
        rare(Mark::BlockStart).or(rare(Mark::OpenBrace)),
        mark(Mark::BlockEnd).or(mark(Mark::CloseBrace)),
    );
    let statements = recursive(|statements| {
        let recursive = rare(Mark::Rec).then(builder.nested(statements)).map(|_| Statement::Recursive);
        block(by_first(|token| token == Token::Mark(Mark::Rec), recursive, statement).boxed()).boxed()
    });
    let unknown = |feature| Expr::Unknown(feature, Box::default());
    let conditional = two_way.map(|((test, yes), no)| Expr::If(test, yes, no)).or(ways.map(Expr::MultiWayIf));
    let let_ = declarations.then(after(Mark::In)).map(|(declarations, body)| Expr::Let(declarations, body));
    let case = expression.clone().then_ignore(mark(Mark::Of)).then(alternatives);
    choice((
        mark(Mark::Lambda).ignore_then(choice((lambda.clone(), lambda_case, lambda_cases))).boxed(),
        mark(Mark::If).ignore_then(conditional).boxed(),
        mark(Mark::Let).ignore_then(let_).boxed(),
        mark(Mark::Case)
            .ignore_then(case)
            .map(|(subject, alternatives)| Expr::Case(Some(subject), alternatives))
            .boxed(),
        mark(Mark::Do).ignore_then(statements.clone()).map(Expr::Do).boxed(),
        rare(Mark::OtherDo).then(statements).map(move |_| unknown(Feature::OtherDo)).boxed(),
        // A command reads as an expression, with `-<` for an operator.
        rare(Mark::Proc).then(lambda).map(move |_| unknown(Feature::Arrow)).boxed(),
    ))
    .boxed()
}

/// What can follow an atom and bind tighter than application.
enum Suffix {
    Record(Fields),
    Selection,
}

fn atom<'t>(parts: &Parts<'t>, statement: Rule<'t, Statement>) -> Rule<'t, ExprId> {
    let builder = parts.builder;
    let grammar = |atom: Rule<'t, ExprId>| {
        let pattern = if_next(Mark::At, any().ignore_then(atom.clone()));
        let variable = select! { Token::Lower(name) => name }.then(pattern);
        let variable = variable
            .map(|(name, pattern): (Name, _)| pattern.map_or(Expr::Name(name), |pattern| Expr::As(name.base, pattern)));
        let single = select! {
            Token::Upper(name) => Expr::Name(name),
            Token::Literal(literal) => Expr::Literal(literal),
            Token::Unknown(feature) => Expr::Unknown(feature, Box::default()),
            Token::Mark(Mark::Underscore) => Expr::Wildcard,
        };
        let prefix = select! {
            Token::Mark(Mark::Bang) => Expr::Bang as fn(_) -> _,
            Token::Mark(Mark::Tilde) => Expr::Lazy as fn(_) -> _,
            Token::Mark(Mark::Negate) => Expr::Negate as fn(_) -> _,
            Token::Mark(Mark::Splice) => (|_| Expr::Unknown(Feature::Splice, Box::default())) as fn(_) -> _,
        };
        let type_atom = types::atom(builder, parts.type_.clone());
        let others = choice((
            square(parts, statement),
            prefix.then(atom).map(|(build, inner)| build(inner)),
            rare(Mark::TypeAt).ignore_then(type_atom.clone()).map(Expr::TypeArgument),
            rare(Mark::Tick)
                .then(select! { Token::Lower(_) => () }.or(type_atom.ignored()))
                .map(|_| Expr::Unknown(Feature::Quote, Box::default())),
        ));
        let compound =
            by_first(|token| token == Token::Mark(Mark::OpenParen), parentheses(parts), single.or(others.boxed()));
        let plain =
            by_first(|token| !matches!(token, Token::Lower(_)), compound, variable).labelled(Phrase::Expression);
        let suffix = record(parts).map(Suffix::Record).or(rare(Mark::Select).then(any()).map(|_| Suffix::Selection));
        let suffixes = while_next(|token| matches!(token, Token::Mark(Mark::OpenBrace | Mark::Select)), suffix.boxed());
        plain.then(suffixes).map_with(|(expr, suffixes), extra| {
            let span: Span = extra.span();
            suffixes.into_iter().fold(builder.expr(expr, span), |inner, suffix| match suffix {
                Suffix::Record(fields) => builder.expr(Expr::Record(inner, fields), span),
                Suffix::Selection => builder.expr(Expr::Unknown(Feature::RecordDot, Box::new([inner])), span),
            })
        })
    };
    recursive(|atom| grammar(builder.nested(atom).boxed())).boxed()
}
