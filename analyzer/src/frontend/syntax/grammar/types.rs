//! Types.

use super::{Builder, Parse, Rule, by_first, mark, unqualified, while_next, word};
use crate::frontend::syntax::ast::{BareType, Feature, Name, Type, TypeId};
use crate::frontend::syntax::error::Phrase;
use crate::frontend::syntax::token::{Mark, Token};
use chumsky::prelude::*;

pub fn type_<'t>(builder: &'t Builder) -> Rule<'t, TypeId> {
    recursive(|type_| {
        let type_ = builder.nested(type_);
        let dot = just(Token::Operator(unqualified(builder.words.dot)));
        let forall = word(builder.words.forall)
            .then(select! { Token::Lower(_) => () }.repeated())
            .then(dot)
            .then(type_.clone())
            .map_with(|_, extra| builder.type_(Type::Unsupported(Feature::Forall), extra.span()));
        let arrow = mark(Mark::Arrow)
            .to(Type::Arrow as fn(_, _) -> _)
            .or(mark(Mark::Implies).to(Type::Qualified as fn(_, _) -> _));
        let chain = application(builder, atom(builder, type_.clone())).then(arrow.then(type_).or_not()).map_with(
            |(left, rest), extra| match rest {
                Some((join, right)) => builder.type_(join(left, right), extra.span()),
                None => left,
            },
        );
        by_first(|token| token == Token::Lower(unqualified(builder.words.forall)), forall, chain)
            .labelled(Phrase::Type)
            .boxed()
    })
    .boxed()
}

pub(super) fn application<'t>(builder: &'t Builder, atom: Rule<'t, TypeId>) -> impl Parse<'t, TypeId> {
    let starts_atom = |token| {
        matches!(token, Token::Upper(_) | Token::Lower(_) | Token::Mark(Mark::OpenParen | Mark::OpenBracket))
            || is_bang(builder, token)
    };
    atom.clone().then(while_next(starts_atom, atom)).map_with(|(head, arguments), extra| {
        if arguments.is_empty() { head } else { builder.type_(Type::Apply(head, arguments.into()), extra.span()) }
    })
}

pub(super) fn atom<'t>(builder: &'t Builder, type_: impl Parse<'t, TypeId>) -> Rule<'t, TypeId> {
    let name = select! {
        Token::Upper(name) => Type::Constructor(name),
        Token::Lower(Name { module: None, base }) => Type::Variable(base),
    };
    let list = type_.clone().or_not().delimited_by(mark(Mark::OpenBracket), mark(Mark::CloseBracket));
    let list = list.map(|element| element.map_or(Type::Bare(BareType::List), Type::List));
    let commas = mark(Mark::Comma).repeated().at_least(1).count().map(|commas| BareType::Tuple(commas + 1));
    let bare = mark(Mark::Arrow)
        .to(BareType::Arrow)
        .or(commas)
        .map_with(|bare, extra| vec![builder.type_(Type::Bare(bare), extra.span())]);
    let group =
        super::parenthesized(bare.labelled(Phrase::Type).or(type_.separated_by(mark(Mark::Comma)).collect::<Vec<_>>()));
    let group = group.map_with(|parts, extra| match parts[..] {
        [only] => only,
        _ => builder.type_(Type::Tuple(parts.into()), extra.span()),
    });
    let lazy = name.or(list).map_with(|type_, extra| builder.type_(type_, extra.span())).or(group);
    let lazy = lazy.labelled(Phrase::Type).boxed();
    let strict =
        any().ignore_then(lazy.clone()).map_with(|type_, extra| builder.type_(Type::Strict(type_), extra.span()));
    by_first(|token| is_bang(builder, token), strict, lazy).boxed()
}

/// Where spaces surround it, the lexer takes `!` for an operator.
fn is_bang(builder: &Builder, token: Token) -> bool {
    token == Token::Mark(Mark::Bang) || token == Token::Operator(unqualified(builder.words.bang))
}
