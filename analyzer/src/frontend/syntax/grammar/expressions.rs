//! Expressions, which include patterns.

use super::declarations::Parts;
use super::{Builder, Parse, Rule, block, by_first, if_next, mark, operator, parenthesized, type_, types, while_next};
use crate::frontend::syntax::ast::{Decl, Expr, ExprId, Feature, Name, Piece, Statement};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use chumsky::prelude::*;

pub fn expression<'t>(builder: &'t Builder) -> Rule<'t, ExprId> {
    parts(builder).expression
}

pub(super) fn parts<'t>(builder: &'t Builder) -> Parts<'t> {
    let type_ = type_(builder);
    let around = |infix: Rule<'t, ExprId>| {
        let annotation = if_next(Mark::HasType, mark(Mark::HasType).ignore_then(type_.clone()));
        let expression = infix.clone().then(annotation).map_with(|(expr, type_), extra| match type_ {
            Some(type_) => builder.expr(Expr::Typed(expr, type_), extra.span()),
            None => expr,
        });
        Parts { builder, type_: type_.clone(), infix, expression: expression.boxed() }
    };
    around(recursive(|inner| infix(&around(builder.nested(inner).boxed()))).boxed())
}

fn infix<'t>(parts: &Parts<'t>) -> Rule<'t, ExprId> {
    let builder = parts.builder;
    let declarations = block(parts.declaration()).boxed();
    let statement = parts.statement(parts.expression.clone(), declarations.clone());
    let atom = atom(parts, statement.clone());
    let application = atom.clone().then(while_next(starts_atom, atom.clone())).map_with(|(head, arguments), extra| {
        if arguments.is_empty() { head } else { builder.expr(Expr::Apply(head, arguments.into()), extra.span()) }
    });
    let form =
        keyword_form(parts, atom, declarations, statement).map_with(|expr, extra| builder.expr(expr, extra.span()));
    let minus = mark(Mark::Minus).map_with(|(), extra| Piece::Minus(extra.span()));
    let operand = if_next(Mark::Minus, minus.clone()).then(application.or(form)).labelled(Phrase::Expression).boxed();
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

/// The forms that start with a keyword and reach as far right as they can.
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
    let head = parameters.then(annotated.or(plain)).map_with(|(parameters, type_), extra| match type_ {
        Some(type_) => parameters.into_iter().map(|one| builder.expr(Expr::Typed(one, type_), extra.span())).collect(),
        None => parameters,
    });
    let lambda = head.then(expression.clone()).map(|(parameters, body)| Expr::Lambda(parameters.into(), body));
    let lambda_case = select! { Token::Mark(Mark::Case) => () }
        .ignore_then(alternatives.clone())
        .map(|alternatives| Expr::Case(None, alternatives));

    let branch = |keyword| mark(Mark::Semicolon).or_not().ignore_then(after(keyword));
    let two_way = expression
        .clone()
        .then(branch(Mark::Then))
        .then(branch(Mark::Else))
        .map(|((test, yes), no)| Expr::If(test, yes, no));
    let way = select! { Token::Mark(Mark::Bar) => () }.then(parts.infix.clone()).then(after(Mark::Arrow));
    let multi_way = way.repeated().at_least(1).map(|()| Expr::Unsupported(Feature::MultiWayIf));
    choice((
        mark(Mark::Lambda).ignore_then(lambda.or(lambda_case)),
        mark(Mark::If).ignore_then(two_way.or(multi_way)),
        mark(Mark::Let)
            .ignore_then(declarations)
            .then(after(Mark::In))
            .map(|(declarations, body)| Expr::Let(declarations, body)),
        after(Mark::Case)
            .then_ignore(mark(Mark::Of))
            .then(alternatives)
            .map(|(subject, alternatives)| Expr::Case(Some(subject), alternatives)),
        mark(Mark::Do).then(block(statement)).map(|_| Expr::Unsupported(Feature::Do)),
    ))
    .boxed()
}

fn atom<'t>(parts: &Parts<'t>, statement: Rule<'t, Statement>) -> Rule<'t, ExprId> {
    let builder = parts.builder;
    let grammar = |atom: Rule<'t, ExprId>| {
        let pattern = if_next(Mark::At, mark(Mark::At).ignore_then(atom.clone()));
        let variable = select! { Token::Lower(name) => name }.then(pattern);
        let variable = variable
            .map(|(name, pattern): (Name, _)| pattern.map_or(Expr::Name(name), |pattern| Expr::As(name.base, pattern)));
        let single = select! {
            Token::Upper(name) => Expr::Name(name),
            Token::Literal(literal) => Expr::Literal(literal),
            Token::Float => Expr::Unsupported(Feature::Float),
            Token::Mark(Mark::Underscore) => Expr::Wildcard,
        };
        let bang = mark(Mark::Bang).ignore_then(atom.clone()).map(Expr::Bang);
        let lazy = mark(Mark::Tilde).ignore_then(atom).map(Expr::Lazy);
        let type_argument = mark(Mark::TypeAt).then(types::atom(builder, parts.type_.clone()));
        let type_argument = type_argument.map(|_| Expr::Unsupported(Feature::TypeApplication));
        let rare = choice((brackets(parts, statement), bang, lazy, type_argument)).boxed();
        let plain = choice((variable, single, parentheses(parts), rare)).labelled(Phrase::Expression);
        let records = while_next(|token| token == Token::Mark(Mark::OpenBrace), record(parts));
        plain.then(records).map_with(|(expr, records), extra| {
            let expr = if records.is_empty() { expr } else { Expr::Record(records.concat().into()) };
            builder.expr(expr, extra.span())
        })
    };
    recursive(|atom| grammar(builder.nested(atom).boxed())).boxed()
}

/// The braces of a record construction, update or pattern, as what stands after each `=`.
fn record<'t>(parts: &Parts<'t>) -> Rule<'t, Vec<ExprId>> {
    let name = select! { Token::Lower(_) => (), Token::Mark(Mark::Dots) => () };
    let field = name.ignore_then(mark(Mark::Equals).ignore_then(parts.expression.clone()).or_not());
    let fields =
        field.separated_by(mark(Mark::Comma)).collect::<Vec<_>>().map(|values| values.into_iter().flatten().collect());
    fields.delimited_by(mark(Mark::OpenBrace), mark(Mark::CloseBrace)).boxed()
}

fn starts_operator(token: Token) -> bool {
    matches!(token, Token::Operator(_) | Token::Mark(Mark::Minus | Mark::Backtick))
}

fn starts_atom(token: Token) -> bool {
    use Mark::*;
    match token {
        Token::Mark(mark) => matches!(mark, OpenParen | OpenBracket | Underscore | Bang | Tilde | TypeAt),
        other => !matches!(other, Token::Operator(_)),
    }
}

/// Grouping, tuples, sections and operators as names.
fn parentheses<'t>(parts: &Parts<'t>) -> Rule<'t, Expr> {
    let builder = parts.builder;
    let closing = mark(Mark::CloseParen).rewind();
    let alone = operator(builder).then_ignore(closing).map(Expr::Name);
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
    let view = select! { Token::Mark(Mark::Arrow) => () }.then(parts.expression.clone()).or_not();
    let part = parts.expression.clone().then(view).map_with(|(expr, view), extra| match view {
        Some(_) => builder.expr(Expr::Unsupported(Feature::ViewPattern), extra.span()),
        None => expr,
    });
    let tuple = part.or_not().separated_by(mark(Mark::Comma)).collect::<Vec<_>>().map(|parts| match parts[..] {
        [Some(only)] => Expr::Paren(only),
        [None] => Expr::Tuple(Box::default()),
        _ if parts.iter().all(Option::is_none) => Expr::TupleConstructor(parts.len()),
        _ => parts.into_iter().collect::<Option<_>>().map_or(Expr::Unsupported(Feature::TupleSection), Expr::Tuple),
    });
    // A minus may also start a negation.
    parenthesized(by_first(starts_operator, choice((alone, section, tuple.clone())), tuple)).boxed()
}

/// What follows the leading elements in square brackets.
enum Tail {
    To(Option<ExprId>),
    Statements(Vec<Statement>),
}

/// Lists, ranges and comprehensions.
fn brackets<'t>(parts: &Parts<'t>, statement: Rule<'t, Statement>) -> impl Parse<'t, Expr> + use<'t> {
    let expression = &parts.expression;
    let to = mark(Mark::Dots).ignore_then(expression.clone().or_not());
    let statements = mark(Mark::Bar).ignore_then(statement.separated_by(mark(Mark::Comma)).at_least(1).collect());
    let next = mark(Mark::Comma).ignore_then(expression.clone());
    let after_first =
        to.clone().map(Tail::To).or(statements.map(Tail::Statements)).map(|tail| (Vec::new(), Some(tail)));
    let after_second = to.map(|to| (Vec::new(), Some(Tail::To(to)))).or(next
        .clone()
        .repeated()
        .collect::<Vec<_>>()
        .map(|more| (more, None)));
    let longer = next.then(after_second).map(|(second, (mut more, tail))| {
        more.insert(0, second);
        (more, tail)
    });
    let content =
        expression.clone().then(after_first.or(longer).or_not()).map(|(first, rest)| match rest.unwrap_or_default() {
            (more, Some(Tail::To(to))) => Expr::Range { from: first, then: more.first().copied(), to },
            (_, Some(Tail::Statements(statements))) => Expr::Comprehension(first, statements.into()),
            (more, None) => Expr::List([first].into_iter().chain(more).collect()),
        });
    content
        .or_not()
        .map(|content| content.unwrap_or(Expr::List(Box::default())))
        .delimited_by(mark(Mark::OpenBracket), mark(Mark::CloseBracket))
}
