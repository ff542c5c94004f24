//! Types, which include contexts, kinds and the constructors of declarations.

use super::{
    Builder, Parse, Rule, by_first, by_hand, commas, commas1, if_next, mark, operator, parenthesized, rare, take_lone,
    variable, while_next, word,
};
use crate::frontend::syntax::ast::{BareType, Name, Type, TypeId};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use chumsky::prelude::*;

pub(super) fn type_<'t>(builder: &'t Builder) -> Rule<'t, TypeId> {
    recursive(|type_| {
        let type_ = builder.nested(type_).boxed();
        let atom = atom(builder, type_.clone());
        let dot = select! {
            Token::Operator(name) if name == builder.words.dot.into() => (),
            Token::Mark(Mark::Select | Mark::Arrow) => (),
        };
        let inferred = kinded(builder, type_.clone()).delimited_by(rare(Mark::OpenBrace), mark(Mark::CloseBrace));
        let forall = word(builder.words.forall)
            .ignore_then(inferred.or(atom.clone()).repeated().collect::<Vec<_>>())
            .then_ignore(dot)
            .then(type_.clone())
            .map_with(|(binders, body), extra| builder.type_(Type::Forall(binders.into(), body), extra.span()));
        let arrow = select! {
            Token::Mark(Mark::Arrow) => Type::Arrow as fn(_, _) -> _,
            Token::Mark(Mark::Implies) => Type::Qualified as fn(_, _) -> _,
        };
        let (infix, rest) = (infix(builder, atom), arrow.then(type_));
        let chain = by_hand(move |input| {
            let start = input.cursor();
            let is_end =
                |token| matches!(token, Token::Mark(Mark::Arrow | Mark::CloseParen | Mark::CloseBracket | Mark::Comma));
            let left = match take_lone(input, lone, is_end) {
                Some((name, span)) => builder.type_(name, span),
                None => input.parse(&infix)?,
            };
            if !matches!(input.peek(), Some(Token::Mark(Mark::Arrow | Mark::Implies))) {
                return Ok(left);
            }
            let (join, right) = input.parse(&rest)?;
            Ok(builder.type_(join(left, right), input.span_since(&start)))
        });
        by_first(|token| token == Token::Lower(builder.words.forall.into()), forall.boxed(), chain)
            .labelled(Phrase::Type)
            .boxed()
    })
    .boxed()
}

/// The type that a name is by itself.
fn lone(token: Token) -> Option<Type> {
    match token {
        Token::Upper(name) => Some(Type::Constructor(name)),
        Token::Lower(Name { module: None, base }) => Some(Type::Variable(base)),
        _ => None,
    }
}

fn infix<'t>(builder: &'t Builder, atom: Rule<'t, TypeId>) -> Rule<'t, TypeId> {
    let starts_atom = |token| {
        use Mark::*;
        matches!(token, Token::Upper(_) | Token::Lower(_) | Token::Literal(_) | Token::Unknown(_))
            || matches!(
                token,
                Token::Mark(OpenParen | OpenBracket | OpenBrace | Underscore | Tilde | Tick | Splice | TypeAt)
            )
            || is_bang(builder, token)
    };
    let star = select! { Token::Operator(name) if name == builder.words.star.into() => () };
    let head = atom.clone().or(star.map_with(|(), extra| builder.type_(Type::Unknown(Box::default()), extra.span())));
    let application = head.then(while_next(starts_atom, atom)).map_with(|(head, arguments), extra| {
        if arguments.is_empty() { head } else { builder.type_(Type::Apply(head, arguments.into()), extra.span()) }
    });
    let starts_operator = |token| matches!(token, Token::Operator(_) | Token::Mark(Mark::Backtick | Mark::Minus));
    let between = operator(builder).map_with(|name, extra| builder.type_(Type::Constructor(name), extra.span()));
    let rest = while_next(starts_operator, between.then(application.clone()).boxed());
    let chain = application.then(rest).map_with(|(first, rest), extra| {
        if rest.is_empty() {
            return first;
        }
        let parts = [first].into_iter().chain(rest.into_iter().flat_map(|(operator, operand)| [operator, operand]));
        builder.type_(Type::Infix(parts.collect()), extra.span())
    });
    chain.boxed()
}

/// A type that may have a kind after it.
pub(super) fn kinded<'t>(builder: &'t Builder, type_: Rule<'t, TypeId>) -> Rule<'t, TypeId> {
    let kind = if_next(Mark::HasType, any().ignore_then(type_.clone()));
    let kinded = type_.then(kind);
    kinded
        .map_with(|(inner, kind), extra| kind.map_or(inner, |_| builder.type_(Type::Kinded(inner), extra.span())))
        .boxed()
}

pub(super) fn atom<'t>(builder: &'t Builder, type_: Rule<'t, TypeId>) -> Rule<'t, TypeId> {
    let name = select! {
        Token::Upper(name) => Type::Constructor(name),
        Token::Lower(Name { module: None, base }) => Type::Variable(base),
    };
    let name = name.map_with(|type_, extra| builder.type_(type_, extra.span()));
    let lazy = by_first(|token| !matches!(token, Token::Upper(_) | Token::Lower(_)), compound(builder, type_), name);
    let lazy = lazy.labelled(Phrase::Type).boxed();
    let is_marked =
        |token| matches!(token, Token::Mark(Mark::Tilde | Mark::Tick | Mark::TypeAt)) || is_bang(builder, token);
    let promoted = operator(builder).map(|_| Type::Unknown(Box::default()));
    let marked = any().then(lazy.clone()).map(|(token, inner)| match token {
        Token::Mark(Mark::Tilde) => Type::Lazy(inner),
        Token::Mark(Mark::TypeAt) => Type::KindArgument,
        Token::Mark(Mark::Tick) => Type::Unknown(Box::new([inner])),
        _ => Type::Strict(inner),
    });
    let marked =
        marked.or(rare(Mark::Tick).ignore_then(promoted)).map_with(|type_, extra| builder.type_(type_, extra.span()));
    by_first(is_marked, marked.boxed(), lazy).boxed()
}

fn compound<'t>(builder: &'t Builder, type_: Rule<'t, TypeId>) -> Rule<'t, TypeId> {
    let part = kinded(builder, type_.clone());
    let list = commas(part.clone()).delimited_by(mark(Mark::OpenBracket), mark(Mark::CloseBracket));
    let list = list.map(|parts| match parts[..] {
        [] => Type::Bare(BareType::List),
        [element] => Type::List(element),
        _ => Type::Unknown(parts.into()),
    });
    let separator = select! { Token::Mark(Mark::Comma | Mark::Bar) => () };
    let bare = choice((
        rare(Mark::Arrow).map(|()| Type::Bare(BareType::Arrow)),
        rare(Mark::Comma).repeated().at_least(1).count().map(|commas| Type::Bare(BareType::Tuple(commas + 1))),
        operator(builder).then_ignore(rare(Mark::CloseParen).rewind()).map(Type::Constructor),
        rare(Mark::Hash)
            .ignore_then(part.clone().or_not().separated_by(separator).collect::<Vec<_>>())
            .map(|parts| Type::Unknown(parts.into_iter().flatten().collect())),
    ));
    let bare = bare.map_with(|bare, extra| vec![builder.type_(bare, extra.span())]);
    let group = parenthesized(by_first(
        |token| lone(token).is_some(),
        commas(part.clone()),
        bare.labelled(Phrase::Type).or(commas(part)),
    ));
    let group = group.map_with(|parts, extra| match parts[..] {
        [only] => only,
        _ => builder.type_(Type::Tuple(parts.into()), extra.span()),
    });
    let field = commas1(variable(builder)).then_ignore(mark(Mark::HasType)).then(type_);
    let record = commas(field).delimited_by(rare(Mark::OpenBrace), mark(Mark::CloseBrace)).map(|groups| {
        let each = |(names, type_): (Vec<_>, TypeId)| names.into_iter().map(move |name| (name, type_));
        Type::Record(groups.into_iter().flat_map(each).collect())
    });
    let single = select! {
        Token::Mark(Mark::Underscore) => Type::Wildcard,
        Token::Literal(_) => Type::Unknown(Box::default()),
        Token::Unknown(_) => Type::Unknown(Box::default()),
    };
    let splice = rare(Mark::Splice).ignore_then(balanced()).map(|()| Type::Unknown(Box::default()));
    let other = choice((list, record, single, splice)).map_with(|type_, extra| builder.type_(type_, extra.span()));
    by_first(|token| token == Token::Mark(Mark::OpenParen), group.boxed(), other.boxed()).boxed()
}

/// One token, or all up to the parenthesis that closes it.
fn balanced<'t>() -> impl Parse<'t, ()> {
    by_hand(|input| {
        let mut depth = 0usize;
        while let Some(token) = input.next() {
            depth += usize::from(token == Token::Mark(Mark::OpenParen));
            depth -= usize::from(token == Token::Mark(Mark::CloseParen) && depth > 0);
            if depth == 0 {
                break;
            }
        }
        Ok(())
    })
}

/// Where spaces surround it, the lexer takes `!` for an operator.
fn is_bang(builder: &Builder, token: Token) -> bool {
    token == Token::Mark(Mark::Bang) || token == Token::Operator(builder.words.bang.into())
}
