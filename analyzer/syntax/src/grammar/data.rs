//! The declarations that start with `data`, `newtype` or `type`.

use super::blocks::{block, remainder};
use super::combinators::{commas1, flag, mark, quiet, when, word};
use super::names::{WORDS, variable};
use super::reader::with_place;
use super::types::Types;
use super::{Parse, Rule};
use crate::ast::{Constructor, Data, Item, Name, Strategy, Type, TypeBody, TypeId};
use crate::error::Phrase;
use crate::token::{Mark, Token};
use chumsky::prelude::*;

type Deriving = Vec<(Strategy, TypeId)>;

pub(super) fn type_declaration(types: &Types) -> Rule<Item> {
    let (data, head) = (data(types), types.whole.clone().then_ignore(remainder()));
    let family = word(WORDS.family).ignore_then(head.clone()).map(|head| (head, TypeBody::Family));
    let remark = quiet(Mark::Instance).or(word(WORDS.role)).ignore_then(head).map(|head| (head, TypeBody::Remark));
    let promoted = quiet(Mark::Data).ignore_then(data.clone()).map(|(head, _)| (head, TypeBody::Family));
    let after_type = choice((family.clone(), remark, promoted, synonym(types)));

    let is_newtype = quiet(Mark::Data).then(word(WORDS.family).not()).to(false).or(quiet(Mark::Newtype).to(true));
    let defined =
        group((is_newtype, flag(quiet(Mark::Instance)), data)).map(|(is_newtype, is_instance, (head, data))| {
            let data = Data { is_newtype, ..data };
            (head, if is_instance { TypeBody::Instance(data) } else { TypeBody::Data(data) })
        });
    choice((defined, quiet(Mark::Type).ignore_then(after_type), quiet(Mark::Data).ignore_then(family)))
        .map(|(head, body)| Item::Type(head, body))
        .boxed()
}

fn synonym(types: &Types) -> impl Parse<(TypeId, TypeBody)> + use<> {
    let body = mark(Mark::Equals).ignore_then(types.kinded.clone()).map(TypeBody::Synonym);
    // In a class, this is a family. An injective one goes on after its result.
    let body = body.then_ignore(quiet(Mark::Bar).then(remainder()).or_not());
    let kind = quiet(Mark::HasType).then(remainder()).map(|_| TypeBody::Remark);
    types.whole.clone().then(body.or(kind).or_not().map(|body| body.unwrap_or(TypeBody::Family)))
}

fn data(types: &Types) -> Rule<(TypeId, Data)> {
    let (type_, deriving) = (types.whole.clone(), deriving(types));
    let plain = type_.clone().labelled(Phrase::Constructor).map(Constructor::Plain);
    let plain = mark(Mark::Equals).ignore_then(plain.separated_by(mark(Mark::Bar)).at_least(1).collect());
    // A deriving clause may line up with the signatures.
    let lines = block(when(|token| token != Token::Mark(Mark::Deriving), signed(types)).then(deriving.clone()));
    let lines = quiet(Mark::Where).ignore_then(lines).map(|lines| {
        let (signed, derived): (Vec<_>, Vec<_>) = lines.into_iter().unzip();
        (signed.into_iter().flatten().flatten().collect(), derived.concat())
    });
    let body = plain.map(|plain| (plain, Deriving::new())).or(lines).or_not().map(Option::unwrap_or_default);
    group((type_.clone(), flag(quiet(Mark::HasType).then(type_)), body, deriving))
        .map(|(head, has_kind, (constructors, inside), after)| {
            (head, Data { is_newtype: false, has_kind, constructors, deriving: [inside, after].concat() })
        })
        .boxed()
}

/// Constructors with their signature.
fn signed(types: &Types) -> impl Parse<Vec<Constructor>> + use<> {
    let name = select! { Token::Upper(Name { module: None, base }) => base }.map_with(with_place);
    let signature = commas1(name.or(variable())).then_ignore(mark(Mark::HasType)).then(types.whole.clone());
    signature.map(|(names, type_)| names.into_iter().map(|name| Constructor::Signed(name, type_)).collect())
}

pub(super) fn strategy() -> impl Parse<Strategy> {
    let stated = select! {
        Token::Lower(name) if name.base == WORDS.stock => Strategy::Stock,
        Token::Lower(name) if name.base == WORDS.anyclass => Strategy::AnyClass,
        Token::Mark(Mark::Newtype) => Strategy::Newtype,
    };
    stated.or_not().map(|stated| stated.unwrap_or(Strategy::Unstated))
}

pub(super) fn via(types: &Types) -> impl Parse<Strategy> + use<> {
    word(WORDS.via).ignore_then(types.whole.clone()).map(Strategy::Via)
}

fn deriving(types: &Types) -> Rule<Deriving> {
    let clause = mark(Mark::Deriving).ignore_then(group((strategy(), types.atom.clone(), via(types).or_not())));
    let clause = clause.map_with(|(strategy, classes, via), parsed| {
        let each = |&class: &TypeId| (via.unwrap_or(strategy), class);
        match &parsed.state().tree.types[classes].0 {
            Type::Tuple(several) => several.iter().map(each).collect(),
            _ => vec![each(&classes)],
        }
    });
    clause.repeated().collect::<Vec<_>>().map(|clauses| clauses.concat()).boxed()
}
