//! The declarations that start with `data`, `newtype` or `type`.

use super::combinators::{commas1, mark, rare, remainder, rule, word};
use super::names::variable;
use super::reader::WORDS;
use super::steps::Steps;
use super::types::{atom, kinded, type_};
use super::{Input, Parse, Parsed};
use crate::ast::{Constructor, Data, Item, Name, Strategy, Type, TypeBody, TypeId};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;

type Deriving = Vec<(Strategy, TypeId)>;

fn family<'t>() -> impl Parse<'t, Item> {
    let head = word(WORDS.family).ignore_then(rule(type_)).then_ignore(remainder());
    head.map(|head| Item::Type(head, TypeBody::Family))
}

pub(super) fn type_declaration(input: &mut Input) -> Parsed<Item> {
    let remark = rare(Mark::Instance).or(word(WORDS.role)).ignore_then(rule(type_)).then_ignore(remainder());
    let remark = remark.map(|head| Item::Type(head, TypeBody::Remark));
    let body = mark(Mark::Equals).ignore_then(rule(kinded)).map(TypeBody::Synonym);
    // In a class, this is a family. An injective one goes on after its result.
    let body = body.then_ignore(rare(Mark::Bar).then(remainder()).or_not());
    let rest = rare(Mark::HasType).then(remainder()).map(|_| TypeBody::Remark);
    let synonym = rule(type_).then(body.or(rest).or_not());
    let synonym = synonym.map(|(head, body)| Item::Type(head, body.unwrap_or(TypeBody::Family)));
    let promoted = rare(Mark::Data).ignore_then(rule(data)).map(|(head, _)| Item::Type(head, TypeBody::Family));
    input.parse(any().ignore_then(choice((family(), remark, promoted, synonym))))
}

pub(super) fn data_declaration(input: &mut Input) -> Parsed<Item> {
    let is_newtype = input.next() == Some(Token::Mark(Mark::Newtype));
    if !is_newtype && input.peek() == Some(Token::Lower(WORDS.family.into())) {
        return input.parse(family());
    }
    let (is_instance, (head, data)) = (input.take_rare(Mark::Instance), data(input)?);
    let data = Data { is_newtype, ..data };
    Ok(Item::Type(head, if is_instance { TypeBody::Instance(data) } else { TypeBody::Data(data) }))
}

fn data(input: &mut Input) -> Parsed<(TypeId, Data)> {
    let (head, has_kind) = (type_(input)?, input.take_rare(Mark::HasType));
    if has_kind {
        type_(input)?;
    }
    let (mut constructors, mut classes) = (Vec::new(), Vec::new());
    if input.take(Mark::Equals) {
        while constructors.is_empty() || input.take(Mark::Bar) {
            constructors.push(Constructor::Plain(input.labelled(Phrase::Constructor, type_)?));
        }
    } else if input.take_rare(Mark::Where) {
        for (signed, derived) in input.block(signed)? {
            constructors.extend(signed);
            classes.extend(derived);
        }
    }
    classes.extend(deriving(input)?);
    Ok((head, Data { is_newtype: false, has_kind, constructors, deriving: classes }))
}

/// Constructors with their signature. A deriving clause may line up with them.
fn signed(input: &mut Input) -> Parsed<(Vec<Constructor>, Deriving)> {
    let mut constructors = Vec::new();
    if input.next_mark() != Some(Mark::Deriving) {
        let name = select! { Token::Upper(Name { module: None, base }) = extra => (base, extra.span()) };
        let signature = commas1(name.or(rule(variable))).then_ignore(mark(Mark::HasType)).then(rule(type_));
        let (names, type_) = input.parse(signature)?;
        constructors.extend(names.into_iter().map(|name| Constructor::Signed(name, type_)));
    }
    Ok((constructors, deriving(input)?))
}

pub(super) fn strategy<'t>() -> impl Parse<'t, Strategy> {
    let stated = select! {
        Token::Lower(name) if name.base == WORDS.stock => Strategy::Stock,
        Token::Lower(name) if name.base == WORDS.anyclass => Strategy::AnyClass,
        Token::Mark(Mark::Newtype) => Strategy::Newtype,
    };
    stated.or_not().map(|stated| stated.unwrap_or(Strategy::Unstated))
}

fn deriving(input: &mut Input) -> Parsed<Deriving> {
    let mut all = Vec::new();
    while input.take(Mark::Deriving) {
        let via = word(WORDS.via).ignore_then(rule(type_)).map(Strategy::Via).or_not();
        let ((strategy, classes), via) = input.parse(strategy().then(rule(atom)).then(via))?;
        let each = |&class: &TypeId| (via.unwrap_or(strategy), class);
        match &input.state().tree.types[classes].0 {
            Type::Tuple(several) => all.extend(several.iter().map(each)),
            _ => all.push(each(&classes)),
        }
    }
    Ok(all)
}
