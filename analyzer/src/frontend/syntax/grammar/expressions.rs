//! Expressions, which include patterns.

use super::brackets::{parentheses, record, square, starts_operator};
use super::declarations::Parts;
use super::{
    Builder, Rule, block, by_first, by_hand, if_next, mark, operator, rare, take_lone, type_, types, while_next,
};
use crate::frontend::syntax::ast::{Decl, Expr, ExprId, Feature, Fields, Name, Piece, Statement};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use crate::text::Span;
use chumsky::input::InputRef;
use chumsky::prelude::*;
use smallvec::SmallVec;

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
    let application = by_hand(move |input| {
        let start = input.cursor();
        let next =
            |input: &mut _| match take_lone(input, lone, |after| !is_suffix(after) && after != Token::Mark(Mark::At)) {
                Some((expr, span)) => Ok(builder.expr(expr, span)),
                None => InputRef::parse(input, &argument),
            };
        let (head, mut arguments) = (next(input)?, SmallVec::<[ExprId; 8]>::new());
        while input.peek().is_some_and(|token| starts_atom(token) || starts_form(token)) {
            arguments.push(next(input)?);
        }
        Ok(if arguments.is_empty() {
            head
        } else {
            builder.expr(Expr::Apply(head, arguments[..].into()), input.span_since(&start))
        })
    });
    let minus = mark(Mark::Minus).map_with(|(), extra| Piece::Minus(extra.span()));
    let operand = if_next(Mark::Minus, minus.clone()).then(application.clone()).labelled(Phrase::Expression).boxed();
    let between = minus
        .or(operator(builder).map_with(|name, extra| Piece::Operator(name, extra.span())))
        .labelled(Phrase::Operator);
    // A left section ends with its operator.
    let closing = select! { Token::Mark(Mark::CloseParen) => None }.rewind();
    let after = operand.clone().map(Some).or(closing);
    let rest = by_hand(move |input| {
        let mut pieces = SmallVec::<[Piece; 4]>::new();
        while input.peek().is_some_and(starts_operator) {
            let symbol = |token| if let Token::Operator(name) = token { Some(name) } else { None };
            pieces.push(match take_lone(input, symbol, |_| true) {
                Some((name, span)) => Piece::Operator(name, span),
                None => input.parse(&between)?,
            });
            if let Some((sign, operand)) = input.parse(&after)? {
                pieces.extend(sign.into_iter().chain([Piece::Operand(operand)]));
            }
        }
        Ok(pieces)
    });
    let chain = by_hand(move |input| {
        let start = input.cursor();
        let is_plain = input.peek().is_some_and(|token| lone(token).is_some() || token == Token::Mark(Mark::OpenParen));
        let (sign, first) = if is_plain { (None, input.parse(&application)?) } else { input.parse(&operand)? };
        if sign.is_none() && !input.peek().is_some_and(starts_operator) {
            return Ok(first);
        }
        let pieces = sign.into_iter().chain([Piece::Operand(first)]).chain(input.parse(&rest)?).collect();
        Ok(builder.expr(Expr::Infix(pieces), input.span_since(&start)))
    });
    chain.boxed()
}

/// The operand that a name or a literal is by itself.
fn lone(token: Token) -> Option<Expr> {
    match token {
        Token::Lower(name) | Token::Upper(name) => Some(Expr::Name(name)),
        Token::Literal(literal) => Some(Expr::Literal(literal)),
        _ => None,
    }
}

fn is_suffix(token: Token) -> bool {
    matches!(token, Token::Mark(Mark::OpenBrace | Mark::Select))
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
        let suffixes = while_next(is_suffix, suffix.boxed());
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
